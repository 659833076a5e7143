// Eight floats as one value, for any processor. lanes_avx2.h offers the same operations.

// GCC and Clang compute four lanes at a time, in SSE or NEON. Other compilers get plain floats.
#if defined(__GNUC__) && !defined(LANES_OF_PLAIN_FLOATS)
typedef float Part __attribute__((vector_size(16)));
typedef std::int32_t Integers __attribute__((vector_size(16)));
typedef std::uint32_t Bits __attribute__((vector_size(16)));
#define CONVERTED(value, Type) __builtin_convertvector(value, Type)
#else
typedef float Part;
typedef std::int32_t Integers;
typedef std::uint32_t Bits;
#define CONVERTED(value, Type) static_cast<Type>(value)
#endif

constexpr int PARTS = LANES * sizeof(float) / sizeof(Part);

#define EACH_PART(expression)                                 \
    Lanes result;                                             \
    for (int i = 0; i < PARTS; ++i) result.v[i] = expression; \
    return result

struct Lanes {
    Part v[PARTS];

    Lanes() = default;
    Lanes(float value) {
        for (Part& part : v) part = value - Part{};
    }
};

inline Lanes load(const float* values) {
    Lanes result;
    std::memcpy(result.v, values, sizeof result.v);
    return result;
}
inline void store(const Lanes& a, float* values) { std::memcpy(values, a.v, sizeof a.v); }
inline Lanes operator+(const Lanes& a, const Lanes& b) { EACH_PART(a.v[i] + b.v[i]); }
inline Lanes operator-(const Lanes& a, const Lanes& b) { EACH_PART(a.v[i] - b.v[i]); }
inline Lanes operator*(const Lanes& a, const Lanes& b) { EACH_PART(a.v[i] * b.v[i]); }
inline Lanes operator/(const Lanes& a, const Lanes& b) { EACH_PART(a.v[i] / b.v[i]); }
// Both give `b` where `a` is NaN.
inline Lanes lesser(const Lanes& a, const Lanes& b) { EACH_PART(a.v[i] < b.v[i] ? a.v[i] : b.v[i]); }
inline Lanes greater(const Lanes& a, const Lanes& b) { EACH_PART(a.v[i] > b.v[i] ? a.v[i] : b.v[i]); }
inline Lanes magnitude(const Lanes& a) { return greater(a, 0.0f - a); }
inline Lanes truncated(const Lanes& a) { EACH_PART(CONVERTED(CONVERTED(a.v[i], Integers), Part)); }
inline Lanes if_positive(const Lanes& test, const Lanes& yes, const Lanes& no) {
    EACH_PART(test.v[i] > Part{} ? yes.v[i] : no.v[i]);
}

inline Lanes root(const Lanes& a) {
    float values[LANES];
    store(a, values);
    for (float& value : values) value = std::sqrt(value);
    return load(values);
}

// Rounds LANES successive samples into a row for each lane.
inline void store_by_lane(const Lanes* samples, std::int16_t* rows, int row_length) {
    for (int n = 0; n < LANES; ++n) {
        float positive[LANES];
        store(lesser(greater(samples[n] + 32768.5f, 0.0f), 65535.0f), positive);
        for (int lane = 0; lane < LANES; ++lane)
            rows[lane * row_length + n] = static_cast<std::int16_t>(static_cast<std::int32_t>(positive[lane]) - 32768);
    }
}

// A linear congruential generator a lane (Numerical Recipes' constants), uniform over the 32-bit integers.
struct Generators {
    Bits state[PARTS];

    Generators() = default;
    explicit Generators(const std::uint32_t* seeds) { std::memcpy(state, seeds, sizeof state); }
    Lanes next() { EACH_PART(CONVERTED(CONVERTED(state[i] = state[i] * 1664525u + 1013904223u, Integers), Part)); }
};

#undef EACH_PART
#undef CONVERTED
