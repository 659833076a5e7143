// Renders a plan as LANES stretches side by side. Each lane starts early by the filters' ringing time and discards
// that output, so it meets the lane before it in the same state. Phase and noise depend on the frame alone.

inline void read_setting(const Frames& frames, const std::size_t* frame, std::size_t ahead, Setting& setting) {
    float values[ROW_COUNT][LANES];
    for (int lane = 0; lane < LANES; ++lane) {
        const float* column = frames.values + std::min(frame[lane] + ahead, frames.count - 1);
        for (int row = 0; row < ROW_COUNT; ++row) values[row][lane] = column[row * frames.count];
    }
    Lanes rows[ROW_COUNT];
    for (int row = 0; row < ROW_COUNT; ++row) rows[row] = load(values[row]);
    make_setting(rows, setting);
}

// MurmurHash3's finaliser: neighbouring frames get unrelated noise.
inline std::uint32_t seed_of(std::size_t frame) {
    std::uint32_t bits = static_cast<std::uint32_t>(frame) + 1;
    bits = (bits ^ (bits >> 16)) * 0x85ebca6bu;
    bits = (bits ^ (bits >> 13)) * 0xc2b2ae35u;
    return bits ^ (bits >> 16);
}

// Writes the samples times `gain`, and returns their largest magnitude. Past 16 bits the samples are of no use.
inline float render(const Frames& frames, const Plan& plan, float gain, std::int16_t* samples, std::size_t count) {
    const std::size_t total = plan.steps.size();
    // Lane 0 starts from rest and keeps all its output.
    const std::size_t stride = total > plan.ringing ? (total - plan.ringing + LANES - 1) / LANES : 0;
    const std::size_t turns = std::min(total, stride + plan.ringing);
    Voice voice{};
    Setting settings[2];
    std::size_t frame[LANES] = {};
    float peak = 0;
    for (std::size_t turn = 0; turn < turns; ++turn) {
        float phase[LANES], increment[LANES], peaks[LANES];
        std::uint32_t seeds[LANES];
        bool unbroken = turn > 0;
        for (int lane = 0; lane < LANES; ++lane) {
            const Step& step = plan.steps[std::min(lane * stride + turn, total - 1)];
            unbroken = unbroken && step.frame == frame[lane] + 1;
            frame[lane] = step.frame, phase[lane] = step.phase, increment[lane] = step.increment;
            seeds[lane] = seed_of(step.frame);
        }
        Setting &from = settings[turn % 2], &to = settings[1 - turn % 2];
        if (!unbroken) read_setting(frames, frame, 0, from);
        read_setting(frames, frame, 1, to);

        Lanes signal[FRAME], loudest = 0.0f;
        voice.speak(from, to, phase, increment, seeds, signal);
        std::int16_t rounded[LANES][FRAME];
        for (int n = 0; n < FRAME; n += LANES) {
            Lanes square[LANES];
            for (int i = 0; i < LANES; ++i) square[i] = signal[n + i] * gain;
            for (int i = 0; i < LANES; i += 2)
                loudest = greater(greater(magnitude(square[i]), magnitude(square[i + 1])), loudest);
            store_by_lane(square, &rounded[0][n]);
        }
        store(loudest, peaks);

        for (int lane = 0; lane < LANES; ++lane) {
            if ((lane > 0 && turn < plan.ringing) || lane * stride + turn >= total) continue;
            peak = std::max(peak, peaks[lane]);
            const std::size_t start = frame[lane] * FRAME, length = std::min<std::size_t>(FRAME, count - start);
            std::copy_n(rounded[lane], length, samples + start);
        }
    }
    return peak;
}
