// The operations of lanes_portable.h, in AVX2 instructions.

struct Lanes {
    __m256 v;

    Lanes() = default;
    Lanes(__m256 values) : v(values) {}
    Lanes(float value) : v(_mm256_set1_ps(value)) {}
};

inline Lanes load(const float* values) { return _mm256_loadu_ps(values); }
inline void store(const Lanes& a, float* values) { _mm256_storeu_ps(values, a.v); }
inline Lanes operator+(const Lanes& a, const Lanes& b) { return _mm256_add_ps(a.v, b.v); }
inline Lanes operator-(const Lanes& a, const Lanes& b) { return _mm256_sub_ps(a.v, b.v); }
inline Lanes operator*(const Lanes& a, const Lanes& b) { return _mm256_mul_ps(a.v, b.v); }
inline Lanes operator/(const Lanes& a, const Lanes& b) { return _mm256_div_ps(a.v, b.v); }
inline Lanes lesser(const Lanes& a, const Lanes& b) { return _mm256_min_ps(a.v, b.v); }
inline Lanes greater(const Lanes& a, const Lanes& b) { return _mm256_max_ps(a.v, b.v); }
inline Lanes magnitude(const Lanes& a) { return _mm256_andnot_ps(_mm256_set1_ps(-0.0f), a.v); }
inline Lanes root(const Lanes& a) { return _mm256_sqrt_ps(a.v); }
inline Lanes truncated(const Lanes& a) { return _mm256_round_ps(a.v, _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC); }
inline Lanes if_positive(const Lanes& test, const Lanes& yes, const Lanes& no) {
    return _mm256_blendv_ps(no.v, yes.v, _mm256_cmp_ps(test.v, _mm256_setzero_ps(), _CMP_GT_OQ));
}

// Transposes in each 128-bit half: the low halves hold lanes 0 to 3, the high halves 4 to 7.
inline void store_by_lane(const Lanes* samples, std::int16_t* rows, int row_length) {
    __m256i packed[4];
    for (int n = 0; n < 4; ++n)
        packed[n] = _mm256_packs_epi32(_mm256_cvtps_epi32(samples[n].v), _mm256_cvtps_epi32(samples[n + 4].v));
    const __m256i at01 = _mm256_unpacklo_epi16(packed[0], packed[1]),
                  at45 = _mm256_unpackhi_epi16(packed[0], packed[1]),
                  at23 = _mm256_unpacklo_epi16(packed[2], packed[3]),
                  at67 = _mm256_unpackhi_epi16(packed[2], packed[3]);
    const __m256i early[2] = {_mm256_unpacklo_epi32(at01, at23), _mm256_unpackhi_epi32(at01, at23)},
                  late[2] = {_mm256_unpacklo_epi32(at45, at67), _mm256_unpackhi_epi32(at45, at67)};
    for (int lane = 0; lane < 4; ++lane) {
        const __m256i both = lane % 2 ? _mm256_unpackhi_epi64(early[lane / 2], late[lane / 2])
                                      : _mm256_unpacklo_epi64(early[lane / 2], late[lane / 2]);
        _mm_storeu_si128(reinterpret_cast<__m128i*>(rows + lane * row_length), _mm256_castsi256_si128(both));
        _mm_storeu_si128(reinterpret_cast<__m128i*>(rows + (lane + 4) * row_length), _mm256_extracti128_si256(both, 1));
    }
}

struct Generators {
    __m256i state;

    Generators() = default;
    explicit Generators(const std::uint32_t* seeds)
        : state(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(seeds))) {}
    Lanes next() {
        state = _mm256_add_epi32(_mm256_mullo_epi32(state, _mm256_set1_epi32(1664525)), _mm256_set1_epi32(1013904223));
        return _mm256_cvtepi32_ps(state);
    }
};
