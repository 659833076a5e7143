// The Klatt synthesizer's signal path, one frame at a time:
//
//   glottal pulse -> tilt -+-> F3 F4 F5 -> nasal zero, pole -> F7 F2 -> F6 F1 F8 -+
//   noise -> aspiration ---+                                                      |
//   glottal pulse -> voice bar ---------------------------------------------------+-> out
//   noise -> frication -> peaks at F2, F3, F4 and FS, treble, bypass -------------+
//
// A loop holds about three resonators: enough to hide each one's latency, few enough to stay in registers.

constexpr int BLOCK = 20;  // samples between updates of the low formants, whose steps would be heard

// The sources' amplitudes at 60 dB, against full scale. Each then has about the power of a vowel.
constexpr float PULSE_SCALE = 0.14f, BAR_SCALE = 0.16f, ASPIRATION_SCALE = 0.06f, FRICATION_SCALE = 0.2f;

// One frame's parameters, turned into gains and coefficients.
struct Setting {
    Lanes voicing, bar, aspiration, frication, breath, open_quotient, tilt, treble, bypass;
    Coefficients upper[6], zero, lower[3], peaks[4];
};

// Formants above F5 go on at the spacing of a uniform tube. Without them the spectrum would sag from F3 up.
// One that a short tract pushes past half the sample rate fades away.
inline Coefficients high_formant(const Lanes& f5, const Lanes& b5, int number) {
    const Lanes frequency = f5 * ((2 * number - 1) / 9.0f);
    const Coefficients pole = formant(frequency, b5 * (number / 5.0f));
    const Lanes kept = clamped((8400.0f - frequency) * (1 / 800.0f), 0, 1), b = pole.b * kept, c = pole.c * kept * kept;
    return {1.0f - b - c, b, c};
}

inline void make_setting(const Lanes* rows, Setting& setting) {
#define ROW(name) rows[static_cast<int>(Row::name)]
    const Lanes voicing = gain_of(ROW(AV));
    setting.voicing = voicing * PULSE_SCALE;
    setting.bar = gain_of(ROW(AVS)) * BAR_SCALE;
    setting.aspiration = gain_of(ROW(AH)) * ASPIRATION_SCALE;
    setting.frication = gain_of(ROW(AF)) * FRICATION_SCALE;
    setting.breath = gain_of(ROW(ATU)) * voicing * ASPIRATION_SCALE;
    setting.open_quotient = clamped(ROW(OQ), 0.1f, 0.99f);
    setting.tilt = tilt_pole(ROW(TL));
    setting.upper[0] = formant(ROW(F3), ROW(B3));
    setting.upper[1] = formant(ROW(F4), ROW(B4));
    setting.upper[2] = formant(ROW(F5), ROW(B5));
    for (int number = 6; number <= 8; ++number) setting.upper[number - 3] = high_formant(ROW(F5), ROW(B5), number);
    setting.zero = antiformant(ROW(FNZ), ROW(BNZ));
    setting.lower[0] = formant(ROW(FNP), ROW(BNP));
    setting.lower[1] = formant(ROW(F2), ROW(B2));
    setting.lower[2] = formant(ROW(F1), ROW(B1));
    // Neighbouring peaks have opposite signs, or they would cancel in between (Klatt 1980).
    setting.peaks[0] = band_peak(ROW(F2), 200.0f, gain_of(ROW(A2)));
    setting.peaks[1] = band_peak(ROW(F3), 300.0f, 0.0f - gain_of(ROW(A3)));
    setting.peaks[2] = band_peak(ROW(F4), 450.0f, gain_of(ROW(A4)));
    setting.peaks[3] = high_peak(ROW(FS), ROW(BS), 0.0f - gain_of(ROW(AS)));
    setting.treble = gain_of(ROW(A6)) * -0.25f;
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

class Voice {
    Lanes tilted, noise1, noise2;
    Resonator bar, upper[6], lower[3], peaks[4];
    Antiresonator zero;
    Glottis glottis;
    Lanes noise[FRAME], tract[FRAME];

    void make_noise(const Setting& from, const Setting& to, Generators generators) {
        // While the folds vibrate, frication pulses with the flow.
        const Lanes depth = if_positive(from.voicing + from.bar - 1e-3f, 1.0f, 0.0f), shut = 1.0f - 0.4f * depth;
        constexpr float UNIT = 1 / 2147483648.0f;
        Ramp aspiration(from.aspiration * UNIT, to.aspiration * UNIT);
        Ramp level(from.frication * UNIT, to.frication * UNIT);
        const Lanes breath = from.breath * UNIT;
        for (int n = 0; n < FRAME; ++n) {
            const Lanes white = generators.next();
            tract[n] = white * (aspiration.next() + breath * glottis.opening[n]);
            noise[n] = white * level.next() * (shut + depth * glottis.opening[n]);
        }
    }

    void add_voicing(const Setting& from, const Setting& to, Lanes* out) {
        const Coefficients walls = formant(190.0f, 160.0f);
        const Lanes pole = between(from.tilt, to.tilt, 0.5f);
        Ramp voicing(from.voicing * (1.0f - pole), to.voicing * (1.0f - pole));
        Ramp murmur(from.bar * walls.a, to.bar * walls.a);
        Lanes low = tilted;
        Resonator throat = bar;
        for (int n = 0; n < FRAME; ++n) {
            const Lanes pulse = load(glottis.pulse[n]);
            low = pulse * voicing.next() + pole * low;
            tract[n] = tract[n] + low;
            out[n] = throat.ring(walls, pulse * murmur.next());
        }
        tilted = low, bar = throat;
    }

    // The order matters while formants move. A step in a filter whose input is all treble splashes into the bass,
    // and a step before filters that lift the treble splashes into that. So F2 and F1 stand among the top three.
    void resonate(const Setting& from, const Setting& to) {
        Coefficients k[6];
        for (int i = 0; i < 6; ++i) k[i] = between(from.upper[i], to.upper[i], 0.5f);
        const Lanes middle_gain = k[0].a * k[1].a * k[2].a, top_gain = k[3].a * k[4].a * k[5].a;
        Resonator f3 = upper[0], f4 = upper[1], f5 = upper[2];
        for (Lanes& x : tract) x = f5.ring(k[2], f4.ring(k[1], f3.ring(k[0], middle_gain * x)));
        upper[0] = f3, upper[1] = f4, upper[2] = f5;

        for (int start = 0; start < FRAME; start += BLOCK) {
            const float share = (start + BLOCK / 2.0f) / FRAME;
            const Coefficients notch = between(from.zero, to.zero, share),
                               nose = between(from.lower[0], to.lower[0], share),
                               second = between(from.lower[1], to.lower[1], share);
            Antiresonator anti = zero;
            Resonator pole = lower[0], f7 = upper[4], f2 = lower[1];
            for (int n = start; n < start + BLOCK; ++n)
                tract[n] = f2(second, f7.ring(k[4], pole(nose, anti(notch, tract[n]))));
            zero = anti, lower[0] = pole, upper[4] = f7, lower[1] = f2;

            Coefficients first = between(from.lower[2], to.lower[2], share);
            first.a = first.a * top_gain;
            Resonator f6 = upper[3], f1 = lower[2], f8 = upper[5];
            for (int n = start; n < start + BLOCK; ++n)
                tract[n] = f8.ring(k[5], f1(first, f6.ring(k[3], tract[n])));
            upper[3] = f6, lower[2] = f1, upper[5] = f8;
        }
    }

    // The peaks take the louder frame's setting, so that the edge of a noise has the spectrum of that noise.
    void mix_with_frication(const Setting& from, const Setting& to, Lanes* out) {
        const Lanes rising = to.frication - from.frication;
        Coefficients k[4];
        for (int i = 0; i < 4; ++i) {
            const Coefficients &early = from.peaks[i], &late = to.peaks[i];
            k[i] = {if_positive(rising, late.a, early.a), if_positive(rising, late.b, early.b),
                    if_positive(rising, late.c, early.c)};
        }
        const Lanes treble = if_positive(rising, to.treble, from.treble);
        const Lanes bypass = if_positive(rising, to.bypass, from.bypass);
        Resonator r0 = peaks[0], r1 = peaks[1], r2 = peaks[2], r3 = peaks[3];
        Lanes x1 = noise1, x2 = noise2;
        for (int n = 0; n < FRAME; ++n) {
            const Lanes x = noise[n], band = x - x2, high = x + x2 - 2.0f * x1;
            out[n] = out[n] + tract[n] + bypass * x + treble * high + (r0(k[0], band) + r1(k[1], band)) +
                     (r2(k[2], band) + r3(k[3], high));
            x2 = x1;
            x1 = x;
        }
        peaks[0] = r0, peaks[1] = r1, peaks[2] = r2, peaks[3] = r3, noise1 = x1, noise2 = x2;
    }

public:
    // Writes FRAME samples. A Voice starts at rest when it is zero-initialised.
    void speak(const Setting& from, const Setting& to, const float* phase, const float* increment,
               const std::uint32_t* seeds, Lanes* out) {
        glottis.vibrate(phase, increment, from.open_quotient);
        make_noise(from, to, Generators(seeds));
        add_voicing(from, to, out);
        resonate(from, to);
        mix_with_frication(from, to, out);
        for (Resonator& resonator : upper) resonator.restrain();
        for (Resonator& resonator : lower) resonator.restrain();
        for (Resonator& resonator : peaks) resonator.restrain();
    }
};
