// Compiles the synthesizer once for each instruction set, and chooses between them at run time.
#pragma once

#include <cstring>

#include "synthesizer_plan.h"

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define KLATT_AVX2
#include <immintrin.h>
#ifdef _MSC_VER
#include <intrin.h>
#endif
#endif

namespace klatt {

constexpr float FULL_SCALE = 32768;
constexpr float LOUDEST = 29000;  // 1 dB of room, for the overshoot of resampling

namespace portable {
#include "synthesizer_lanes_portable.h"
#include "synthesizer_filters.h"
#include "synthesizer_glottis.h"
#include "synthesizer_voice.h"
#include "synthesizer_render.h"
}  // namespace portable

#ifdef KLATT_AVX2

#if defined(__clang__)
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#elif defined(__GNUC__)
#pragma GCC push_options
#pragma GCC target("avx2,fma")
#endif
namespace avx2 {
#include "synthesizer_lanes_avx2.h"
#include "synthesizer_filters.h"
#include "synthesizer_glottis.h"
#include "synthesizer_voice.h"
#include "synthesizer_render.h"
}  // namespace avx2
#if defined(__clang__)
#pragma clang attribute pop
#elif defined(__GNUC__)
#pragma GCC pop_options
#endif

inline bool has_avx2() {
#ifdef _MSC_VER
    constexpr int FMA_OSXSAVE_AVX = 1 << 12 | 1 << 27 | 1 << 28, AVX2 = 1 << 5, SAVES_YMM = 6;
    int basic[4], extended[4];
    __cpuid(basic, 1);
    __cpuidex(extended, 7, 0);
    return (basic[2] & FMA_OSXSAVE_AVX) == FMA_OSXSAVE_AVX && (extended[1] & AVX2) &&
           (_xgetbv(0) & SAVES_YMM) == SAVES_YMM;
#else
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#endif
}

#else

namespace avx2 = portable;
inline bool has_avx2() { return false; }

#endif

// `samples` must be zeros. The gain is fixed, so that utterances are equally loud; one that would clip is turned down.
inline void synthesize(const float* values, std::size_t frame_count, std::int16_t* samples, std::size_t sample_count,
                       bool use_avx2) {
    const Frames frames{values, frame_count};
    const Plan plan = make_plan(frames, sample_count);
    const auto render = use_avx2 ? avx2::render : portable::render;
    const float peak = render(frames, plan, FULL_SCALE, samples, sample_count);
    if (peak > LOUDEST) render(frames, plan, FULL_SCALE * (LOUDEST / peak), samples, sample_count);
}

}  // namespace klatt
