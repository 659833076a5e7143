// Whether this processor can run the module that is compiled for AVX2.
#pragma once

#if defined(_MSC_VER) && defined(_M_X64) && !defined(_M_ARM64EC)
#include <intrin.h>

inline bool has_avx2() {
    constexpr int FMA_OSXSAVE_AVX = 1 << 12 | 1 << 27 | 1 << 28, AVX2 = 1 << 5, SAVES_YMM = 6;
    int basic[4], extended[4];
    __cpuid(basic, 1);
    __cpuidex(extended, 7, 0);
    return (basic[2] & FMA_OSXSAVE_AVX) == FMA_OSXSAVE_AVX && (extended[1] & AVX2) &&
           (_xgetbv(0) & SAVES_YMM) == SAVES_YMM;
}
#elif defined(__x86_64__)
inline bool has_avx2() { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
#else
inline bool has_avx2() { return false; }
#endif
