// Eight floats as one value, in standard C++. Compilers turn most of these loops into SSE or NEON.
// synthesizer_lanes_avx2.h offers the same operations.

#define EACH_LANE(expression)                                  \
    Lanes result;                                              \
    for (int i = 0; i < LANES; ++i) result.v[i] = expression;  \
    return result

struct Lanes {
    float v[LANES];

    Lanes() = default;
    Lanes(float value) {
        for (float& lane : v) lane = value;
    }
};

inline Lanes load(const float* values) { EACH_LANE(values[i]); }
inline void store(const Lanes& a, float* values) { std::copy(a.v, a.v + LANES, values); }
inline Lanes operator+(const Lanes& a, const Lanes& b) { EACH_LANE(a.v[i] + b.v[i]); }
inline Lanes operator-(const Lanes& a, const Lanes& b) { EACH_LANE(a.v[i] - b.v[i]); }
inline Lanes operator*(const Lanes& a, const Lanes& b) { EACH_LANE(a.v[i] * b.v[i]); }
inline Lanes operator/(const Lanes& a, const Lanes& b) { EACH_LANE(a.v[i] / b.v[i]); }
// Both give `b` where `a` is NaN.
inline Lanes lesser(const Lanes& a, const Lanes& b) { EACH_LANE(a.v[i] < b.v[i] ? a.v[i] : b.v[i]); }
inline Lanes greater(const Lanes& a, const Lanes& b) { EACH_LANE(a.v[i] > b.v[i] ? a.v[i] : b.v[i]); }
inline Lanes magnitude(const Lanes& a) { EACH_LANE(std::fabs(a.v[i])); }
inline Lanes root(const Lanes& a) { EACH_LANE(std::sqrt(a.v[i])); }
inline Lanes truncated(const Lanes& a) { EACH_LANE(static_cast<float>(static_cast<std::int32_t>(a.v[i]))); }
inline Lanes if_positive(const Lanes& test, const Lanes& yes, const Lanes& no) {
    EACH_LANE(test.v[i] > 0 ? yes.v[i] : no.v[i]);
}

// Rounds LANES successive samples into a row for each lane; the rows are FRAME apart.
inline void store_by_lane(const Lanes* samples, std::int16_t* rows) {
    for (int n = 0; n < LANES; ++n) {
        const Lanes positive = lesser(greater(samples[n] + 32768.5f, 0.0f), 65535.0f);
        for (int i = 0; i < LANES; ++i)
            rows[i * FRAME + n] = static_cast<std::int16_t>(static_cast<std::int32_t>(positive.v[i]) - 32768);
    }
}

// A linear congruential generator a lane (Numerical Recipes' constants), uniform over the 32-bit integers.
struct Generators {
    std::uint32_t state[LANES];

    explicit Generators(const std::uint32_t* seeds) { std::copy(seeds, seeds + LANES, state); }
    Lanes next() {
        EACH_LANE(static_cast<float>(static_cast<std::int32_t>(state[i] = state[i] * 1664525u + 1013904223u)));
    }
};

#undef EACH_LANE
