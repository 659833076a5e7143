// The Klatt synthesizer's signal path, one frame at a time:
//
//   glottal pulse -> tilt -+-> nasal zero -> F2 ... F8 -> nasal pole -> F1 -+
//   noise -> aspiration ---+                                                |
//   glottal pulse -> voice bar ---------------------------------------------+-> out
//   noise -> frication -> peaks at F2, F3, F4, FS and 7 kHz, and bypass ----+

constexpr int CASCADE = 9;   // resonators
constexpr int PARALLEL = 5;  // resonators
constexpr int BLOCK = 20;    // samples between updates of the cascade's coefficients

// The sources' amplitudes at 60 dB, against full scale. Each then has about the power of a vowel.
constexpr float PULSE_SCALE = 0.14f, BAR_SCALE = 0.16f, ASPIRATION_SCALE = 0.09f, FRICATION_SCALE = 0.2f;

// One frame's parameters, turned into gains and coefficients.
struct Setting {
    Lanes voicing, bar, aspiration, frication, breath, open_quotient, tilt, bypass;
    Coefficients zero, cascade[CASCADE], parallel[PARALLEL];
};

// Formants above F5 go on at the spacing of a uniform tube. Without them the spectrum would sag from F3 up.
// One that a short tract pushes past half the sample rate stays there and fades by growing wide.
inline Coefficients high_formant(const Lanes& f5, const Lanes& b5, int number) {
    const Lanes frequency = f5 * ((2 * number - 1) / 9.0f);
    const Lanes excess = greater(frequency - 0.47f * SAMPLE_RATE, 0.0f);
    return formant(frequency, b5 * (number / 5.0f) + 4.0f * excess);
}

inline void make_setting(const Lanes* rows, Setting& setting) {
#define ROW(name) rows[static_cast<int>(Row::name)]
    setting.voicing = gain_of(ROW(AV)) * PULSE_SCALE;
    setting.bar = gain_of(ROW(AVS)) * BAR_SCALE;
    setting.aspiration = gain_of(ROW(AH)) * ASPIRATION_SCALE;
    setting.frication = gain_of(ROW(AF)) * FRICATION_SCALE;
    setting.breath = gain_of(ROW(ATU)) * gain_of(ROW(AV)) * ASPIRATION_SCALE;
    setting.open_quotient = clamped(ROW(OQ), 0.1f, 0.99f);
    setting.tilt = tilt_pole(ROW(TL));
    setting.zero = antiformant(ROW(FNZ), ROW(BNZ));
    // High and low take turns: the top three in a row would lift the treble so far that rounding drowned the bass.
    setting.cascade[0] = formant(ROW(F4), ROW(B4));
    setting.cascade[1] = high_formant(ROW(F5), ROW(B5), 8);
    setting.cascade[2] = formant(ROW(F3), ROW(B3));
    setting.cascade[3] = high_formant(ROW(F5), ROW(B5), 7);
    setting.cascade[4] = formant(ROW(F5), ROW(B5));
    setting.cascade[5] = high_formant(ROW(F5), ROW(B5), 6);
    setting.cascade[6] = formant(ROW(F2), ROW(B2));
    setting.cascade[7] = formant(ROW(FNP), ROW(BNP));
    setting.cascade[8] = formant(ROW(F1), ROW(B1));
    // Neighbouring peaks have opposite signs, or they would cancel in between (Klatt 1980).
    setting.parallel[0] = band_peak(ROW(F2), 200.0f, gain_of(ROW(A2)));
    setting.parallel[1] = band_peak(ROW(F3), 300.0f, 0.0f - gain_of(ROW(A3)));
    setting.parallel[2] = band_peak(ROW(F4), 450.0f, gain_of(ROW(A4)));
    setting.parallel[3] = high_peak(ROW(FS), ROW(BS), 0.0f - gain_of(ROW(AS)));
    setting.parallel[4] = high_peak(7000.0f, 1800.0f, gain_of(ROW(A6)));
    setting.bypass = gain_of(ROW(AB));
#undef ROW
}

// A value that moves in a straight line over one frame.
struct Ramp {
    Lanes value, slope;

    Ramp(const Lanes& from, const Lanes& to) : value(from), slope((to - from) * (1.0f / FRAME)) {}
    Lanes next() {
        const Lanes now = value;
        value = value + slope;
        return now;
    }
};

// What a unit step gains from smoothing with a cubic B-spline, `distance` samples after it.
// Adding this at the glottal closure keeps the pulse from aliasing.
inline Lanes step_smoothing(const Lanes& distance) {
    const Lanes far = greater(2.0f - magnitude(distance), 0.0f), near_by = greater(far - 1.0f, 0.0f);
    const Lanes far2 = far * far, near2 = near_by * near_by;
    return (far2 * far2 - 4.0f * near2 * near2) * if_positive(0.0f - distance, 1 / 24.0f, -1 / 24.0f);
}

class Voice {
    Lanes tilted, noise1, noise2, hiss1, hiss2;
    Resonator bar, breath, cascade[CASCADE], parallel[PARALLEL];
    Antiresonator zero;
    Lanes pulse[FRAME], opening[FRAME], noise[FRAME];

    // KLGLOTT88: the flow is x^2 - x^3 over the open phase. Its derivative includes the radiation at the lips.
    void make_pulse(const Setting& from, const Setting& to, const Lanes& phase, const Lanes& increment) {
        const Lanes period = 1.0f / increment;
        Ramp cycles(phase, phase + increment * static_cast<float>(FRAME));
        Ramp speed(1.0f / from.open_quotient, 1.0f / to.open_quotient);
        for (int n = 0; n < FRAME; ++n) {
            const Lanes total = cycles.next(), to_close = 1.0f - (total - truncated(total));
            const Lanes x = greater(1.0f - to_close * speed.next(), 0.0f);
            const Lanes since_closure = if_positive(to_close - 0.5f, 1.0f, 0.0f) - to_close;
            pulse[n] = x * (2.0f - 3.0f * x) + step_smoothing(since_closure * period);
            opening[n] = x;
        }
    }

    void excite(const Setting& from, const Setting& to, Generators& generators, Lanes* out) {
        const Coefficients breath_band = band_peak(1500.0f, 3500.0f, 1.0f);
        Ramp voicing(from.voicing, to.voicing), aspiration(from.aspiration, to.aspiration), tilt(from.tilt, to.tilt);
        Lanes low = tilted, x1 = noise1, x2 = noise2;
        Resonator band = breath;
        for (int n = 0; n < FRAME; ++n) {
            const Lanes white = noise[n] = generators.next() * (1 / 2147483648.0f);
            const Lanes voiced = pulse[n] * voicing.next(), pole = tilt.next();
            low = (voiced - pole * voiced) + pole * low;
            out[n] = low + band(breath_band, white - x2) * (aspiration.next() + from.breath * opening[n]);
            x2 = x1;
            x1 = white;
        }
        tilted = low, noise1 = x1, noise2 = x2, breath = band;
    }

    // Three resonators to a loop: enough to hide each one's latency, few enough to stay in registers.
    void resonate(const Setting& from, const Setting& to, Lanes* signal) {
        for (int start = 0; start < FRAME; start += BLOCK) {
            const float share = (start + BLOCK / 2.0f) / FRAME;
            const Coefficients notch = between(from.zero, to.zero, share);
            Antiresonator anti = zero;
            for (int n = start; n < start + BLOCK; ++n) signal[n] = anti(notch, signal[n]);
            zero = anti;
            for (int i = 0; i < CASCADE; i += 3) {
                const Coefficients k0 = between(from.cascade[i], to.cascade[i], share),
                                   k1 = between(from.cascade[i + 1], to.cascade[i + 1], share),
                                   k2 = between(from.cascade[i + 2], to.cascade[i + 2], share);
                Resonator r0 = cascade[i], r1 = cascade[i + 1], r2 = cascade[i + 2];
                for (int n = start; n < start + BLOCK; ++n) signal[n] = r2(k2, r1(k1, r0(k0, signal[n])));
                cascade[i] = r0, cascade[i + 1] = r1, cascade[i + 2] = r2;
            }
        }
    }

    // The peaks take the louder frame's setting, so that the edge of a noise has the spectrum of that noise.
    void add_frication(const Setting& from, const Setting& to, Lanes* out) {
        const Lanes rising = to.frication - from.frication;
        Coefficients k[PARALLEL];
        for (int i = 0; i < PARALLEL; ++i) {
            const Coefficients &early = from.parallel[i], &late = to.parallel[i];
            k[i] = {if_positive(rising, late.a, early.a), if_positive(rising, late.b, early.b),
                    if_positive(rising, late.c, early.c)};
        }
        const Lanes bypass = if_positive(rising, to.bypass, from.bypass);
        // While the folds vibrate, the noise is halved as they shut.
        const Lanes shut = if_positive(from.voicing + from.bar - 1e-3f, 0.5f, 1.0f);
        Ramp level(from.frication, to.frication);
        for (int n = 0; n < FRAME; ++n) noise[n] = noise[n] * level.next() * if_positive(opening[n], 1.0f, shut);

        Resonator r0 = parallel[0], r1 = parallel[1], r2 = parallel[2];
        Lanes x1 = hiss1, x2 = hiss2;
        for (int n = 0; n < FRAME; ++n) {
            const Lanes band = noise[n] - x2;
            out[n] = out[n] + r0(k[0], band) + r1(k[1], band) + r2(k[2], band);
            x2 = x1;
            x1 = noise[n];
        }
        parallel[0] = r0, parallel[1] = r1, parallel[2] = r2;

        Resonator r3 = parallel[3], r4 = parallel[4];
        x1 = hiss1, x2 = hiss2;
        for (int n = 0; n < FRAME; ++n) {
            const Lanes high = noise[n] - 2.0f * x1 + x2;
            out[n] = out[n] + r3(k[3], high) + r4(k[4], high) + bypass * noise[n];
            x2 = x1;
            x1 = noise[n];
        }
        parallel[3] = r3, parallel[4] = r4, hiss1 = x1, hiss2 = x2;
    }

    void add_voice_bar(const Setting& from, const Setting& to, Lanes* out) {
        const Coefficients walls = formant(190.0f, 160.0f);
        Ramp level(from.bar, to.bar);
        Resonator throat = bar;
        for (int n = 0; n < FRAME; ++n) out[n] = out[n] + throat(walls, pulse[n] * level.next());
        bar = throat;
    }

public:
    // Writes FRAME samples. A Voice starts at rest when it is zero-initialised.
    void speak(const Setting& from, const Setting& to, const Lanes& phase, const Lanes& increment,
               Generators generators, Lanes* out) {
        make_pulse(from, to, phase, increment);
        excite(from, to, generators, out);
        resonate(from, to, out);
        add_frication(from, to, out);
        add_voice_bar(from, to, out);
        for (Resonator& resonator : cascade) resonator.restrain();
        for (Resonator& resonator : parallel) resonator.restrain();
    }
};
