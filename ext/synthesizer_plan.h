// What must be known in time order before stretches of an utterance can be rendered side by side:
// which frames sound, the glottal phase at each, and how long the filters ring.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace klatt {

// The rows of the frames, as in rulsys/compiler/parameters.py.
enum class Row {
    f0, AV, AVS, AH, AF, ATU, OQ, TL, FL,
    F1, F2, F3, F4, F5, B1, B2, B3, B4, B5, FNP, BNP, FNZ, BNZ,
    A2, A3, A4, AS, FS, BS, A6, AB, count
};

constexpr int ROW_COUNT = static_cast<int>(Row::count);
constexpr int SAMPLE_RATE = 16000;
constexpr int FRAME = 80;  // samples
constexpr int LANES = 8;
constexpr double PI = 3.14159265358979323846;

struct Frames {
    const float* values;
    std::size_t count;

    const float* row(Row name) const { return values + static_cast<std::size_t>(name) * count; }
};

// The samples from one frame to the next.
struct Step {
    std::size_t frame;
    float phase;      // of the glottal cycle at the first sample, 0 to 1; the folds close at 0
    float increment;  // of the phase, per sample
};

struct Plan {
    std::vector<Step> steps;  // those that sound or still ring; all else is silence
    std::size_t ringing;      // frames in which the narrowest resonance dies away
};

// NaN gives `low`.
inline float within(float value, float low, float high) { return value > low ? (value < high ? value : high) : low; }

// A resonance decays as exp(-pi * bandwidth * t); this is the time for 60 dB.
inline std::size_t ringing_frames(const Frames& frames) {
    float narrowest = 100;
    for (Row name : {Row::B1, Row::B2, Row::B3, Row::B4, Row::B5, Row::BNP, Row::BS}) {
        const float* row = frames.row(name);
        for (std::size_t frame = 0; frame < frames.count; ++frame)
            if (row[frame] < narrowest) narrowest = within(row[frame], 10, 100);
    }
    return static_cast<std::size_t>(std::ceil(std::log(1000.0) * SAMPLE_RATE / (PI * narrowest * FRAME)));
}

// Klatt & Klatt (1990): three slow sines that never line up, so that no two periods are alike.
class Flutter {
    static std::complex<double> turn(double hz) { return std::polar(1.0, 2 * PI * hz * FRAME / SAMPLE_RATE); }
    const std::complex<double> turns[3] = {turn(12.7), turn(7.1), turn(4.7)};
    std::complex<double> waves[3] = {1.0, 1.0, 1.0};

public:
    // The next frame's relative change of F0 at full flutter.
    double next() {
        double sum = 0;
        for (int index = 0; index < 3; ++index) sum += (waves[index] *= turns[index]).imag();
        return sum / 50;
    }
};

inline Plan make_plan(const Frames& frames, std::size_t sample_count) {
    Plan plan{{}, ringing_frames(frames)};
    const std::size_t step_count = (sample_count + FRAME - 1) / FRAME, last = frames.count - 1;
    const auto sounds = [&frames](std::size_t frame) {
        return frames.row(Row::AV)[frame] > 0 || frames.row(Row::AVS)[frame] > 0 ||
               frames.row(Row::AH)[frame] > 0 || frames.row(Row::AF)[frame] > 0;
    };
    const float* f0 = frames.row(Row::f0);
    plan.steps.reserve(step_count);
    Flutter flutter;
    double phase = 0;
    std::size_t silent_from = 0;
    for (std::size_t frame = 0; frame < step_count; ++frame) {
        const std::size_t here = std::min(frame, last), next = std::min(frame + 1, last);
        if (sounds(here) || sounds(next)) silent_from = frame + 1 + plan.ringing;
        if (frame >= silent_from) continue;
        const double wobble = 1 + within(frames.row(Row::FL)[here], 0, 1) * flutter.next();
        const double increment = within((f0[here] + f0[next]) / 2, 20, 1000) * wobble / SAMPLE_RATE;
        plan.steps.push_back({frame, static_cast<float>(phase), static_cast<float>(increment)});
        phase += increment * FRAME;
        phase -= static_cast<int>(phase);
    }
    return plan;
}

}  // namespace klatt
