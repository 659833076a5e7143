// Filters and the arithmetic for their coefficients, on Lanes. Frequencies are in Hz.

inline Lanes clamped(const Lanes& x, float low, float high) { return lesser(greater(x, low), high); }
inline Lanes between(const Lanes& from, const Lanes& to, float share) { return from + (to - from) * share; }

// e^x for x from -1 to 1, by its series.
inline Lanes exp_small(const Lanes& x) {
    return 1.0f + x * (1.0f + x * (1 / 2.0f + x * (1 / 6.0f + x * (1 / 24.0f + x * (1 / 120.0f + x * (1 / 720.0f))))));
}

// The amplitude ratio of -60 to 60 dB.
inline Lanes ratio_of(const Lanes& decibels) {
    Lanes ratio = exp_small(decibels * (2.302585f / 20 / 8));
    for (int squaring = 0; squaring < 3; ++squaring) ratio = ratio * ratio;
    return ratio;
}

// 60 dB is 1. Off is far below the last bit, but not 0: filters left to decay would reach the slow denormal floats.
inline Lanes gain_of(const Lanes& level) { return if_positive(level, ratio_of(clamped(level, 0, 90) - 60.0f), 1e-9f); }

// sin(pi * hz / SAMPLE_RATE) up to half the sample rate, by its series.
inline Lanes half_angle_sine(const Lanes& hz) {
    const Lanes x = hz * static_cast<float>(PI / SAMPLE_RATE), q = x * x;
    return x * (1.0f - q * (1 / 6.0f - q * (1 / 120.0f - q * (1 / 5040.0f - q * (1 / 362880.0f - q * 2.5e-8f)))));
}

// y[n] = a x[n] + b y[n-1] + c y[n-2]
struct Coefficients {
    Lanes a, b, c;
};

inline Coefficients between(const Coefficients& from, const Coefficients& to, float share) {
    return {between(from.a, to.a, share), between(from.b, to.b, share), between(from.c, to.c, share)};
}

// Klatt (1980): r = exp(-pi B / fs), c = -r^2, b = 2 r cos(2 pi F / fs), and gain 1 at 0 Hz.
inline Coefficients formant(const Lanes& frequency, const Lanes& bandwidth) {
    const Lanes radius = exp_small(clamped(bandwidth, 10, 5000) * static_cast<float>(-PI / SAMPLE_RATE));
    const Lanes sine = half_angle_sine(clamped(frequency, 100, SAMPLE_RATE / 2));
    const Lanes b = radius * (2.0f - 4.0f * sine * sine), c = 0.0f - radius * radius;
    return {1.0f - b - c, b, c};
}

// The inverse of a formant, for Antiresonator.
inline Coefficients antiformant(const Lanes& frequency, const Lanes& bandwidth) {
    const Coefficients pole = formant(frequency, bandwidth);
    const Lanes a = 1.0f / pole.a;
    return {a, 0.0f - pole.b * a, 0.0f - pole.c * a};
}

// For the input x[n] - x[n-2]: a band-pass whose peak has this gain.
inline Coefficients band_peak(const Lanes& frequency, const Lanes& bandwidth, const Lanes& gain) {
    const Coefficients pole = formant(frequency, bandwidth);
    return {gain * (1.0f + pole.c) * 0.5f, pole.b, pole.c};
}

// For the input x[n] - 2 x[n-1] + x[n-2]: a high-pass that has this gain at its resonance.
inline Coefficients high_peak(const Lanes& frequency, const Lanes& bandwidth, const Lanes& gain) {
    const Coefficients pole = formant(frequency, bandwidth);
    const Lanes sine = half_angle_sine(clamped(frequency, 100, SAMPLE_RATE / 2)), square = sine * sine;
    const Lanes real = (1.0f - pole.c) * (1.0f - 2.0f * square) - pole.b, width = 1.0f + pole.c;
    const Lanes loss = root(real * real + width * width * 4.0f * square * magnitude(1.0f - square));
    return {gain * loss / (4.0f * square), pole.b, pole.c};
}

// The pole p of y[n] = (1 - p) x[n] + p y[n-1] that loses so many decibels at 3 kHz.
inline Lanes tilt_pole(const Lanes& decibels) {
    constexpr float COSINE_AT_3_KHZ = 0.38268343f;
    const Lanes loss = ratio_of(clamped(decibels, 0, 60)), power = loss * loss;
    const Lanes u = (power - 1.0f) / (power - COSINE_AT_3_KHZ);
    return u / (1.0f + root(magnitude(1.0f - u * u)));
}

struct Resonator {
    Lanes y1, y2;

    // For an input that has been multiplied by k.a already.
    Lanes ring(const Coefficients& k, const Lanes& x) {
        const Lanes y = x + k.c * y2 + k.b * y1;
        y2 = y1;
        return y1 = y;
    }

    Lanes operator()(const Coefficients& k, const Lanes& x) { return ring(k, k.a * x); }

    // A narrow resonance that is thrown about at its own frequency can pump itself up without bound.
    void restrain() {
        y1 = clamped(y1, -1e9f, 1e9f);
        y2 = clamped(y2, -1e9f, 1e9f);
    }
};

struct Antiresonator {
    Lanes x1, x2;

    Lanes operator()(const Coefficients& k, const Lanes& x) {
        const Lanes y = k.a * x + k.b * x1 + k.c * x2;
        x2 = x1;
        x1 = x;
        return y;
    }
};
