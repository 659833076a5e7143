// The KLGLOTT88 voice source (Klatt & Klatt 1990). The flow is x^2 - x^3 as x runs from 0 to 1 over the open phase.
// The pulse is its derivative, 2x - 3x^2, which includes the radiation at the lips.

// What a unit step gains from smoothing with a cubic B-spline, `distance` samples after it.
inline float step_smoothing(float distance) {
    const float outer = std::max(2 - std::fabs(distance), 0.0f), inner = std::max(outer - 1, 0.0f);
    const float change = (outer * outer * outer * outer - 4 * inner * inner * inner * inner) / 24;
    return distance < 0 ? change : -change;
}

struct Glottis {
    float pulse[FRAME][LANES];
    Lanes opening[FRAME];  // x, and 0 while the folds are shut

    void vibrate(const float* phase, const float* increment, const Lanes& open_quotient) {
        const Lanes step = load(increment), speed = 1.0f / open_quotient, offset = 1.0f - speed;
        Lanes cycles = load(phase);
        for (int n = 0; n < FRAME; ++n) {
            const Lanes x = opening[n] = greater(offset + speed * (cycles - truncated(cycles)), 0.0f);
            store(x * (2.0f - 3.0f * x), pulse[n]);
            cycles = cycles + step;
        }
        float speeds[LANES];
        store(speed, speeds);
        for (int lane = 0; lane < LANES; ++lane) smooth_closures(lane, phase[lane], increment[lane], speeds[lane]);
    }

    // The pulse jumps from -1 to 0 at closure. Rewriting the four samples around the jump keeps it from aliasing.
    void smooth_closures(int lane, float phase, float increment, float speed) {
        const float period = 1 / increment;
        for (float closure = -phase * period; closure < FRAME + 1; closure += period) {
            if (closure <= -2) continue;
            const int after = static_cast<int>(closure + 2) - 1;
            for (int n = std::max(after - 2, 0); n < std::min(after + 2, FRAME); ++n) {
                const float distance = static_cast<float>(n) - closure;
                const float x = std::max(1 + speed * (distance * increment - (distance < 0 ? 0 : 1)), 0.0f);
                pulse[n][lane] = x * (2 - 3 * x) + step_smoothing(distance);
            }
        }
    }
};
