# One frame's parameters, turned into gains and coefficients.

# The resonators of the cascade. Those up to FIRST_SLOW change within a frame, as their steps would be heard.
cdef enum:
    NOSE, FIRST, SECOND, THIRD, FOURTH, FIFTH, SIXTH, SEVENTH, EIGHTH, CASCADE
    FIRST_SLOW = THIRD
    PEAKS = 4

cdef struct Setting:
    Lanes voicing, bar, aspiration, frication, breath, open_quotient, tilt, treble, bypass
    Coefficients cascade[CASCADE]
    Coefficients zero
    Coefficients peaks[PEAKS]


cdef void make_setting(const Lanes* rows, Setting* setting) noexcept nogil:
    # The sources' amplitudes at 60 dB, against full scale. Each then has about the power of a vowel.
    cdef float pulse_scale = 0.14, bar_scale = 0.16, aspiration_scale = 0.06, frication_scale = 0.2
    cdef Lanes voicing = gain_of(rows[<int>AV])
    cdef int index
    setting.voicing = voicing * pulse_scale
    setting.bar = gain_of(rows[<int>AVS]) * bar_scale
    setting.aspiration = gain_of(rows[<int>AH]) * aspiration_scale
    setting.frication = gain_of(rows[<int>AF]) * frication_scale
    setting.breath = gain_of(rows[<int>ATU]) * voicing * aspiration_scale
    setting.open_quotient = clamped(rows[<int>OQ], 0.1, 0.99)
    setting.tilt = tilt_pole(rows[<int>TL])
    for index in range(5):
        setting.cascade[FIRST + index] = formant(rows[<int>F1 + index], rows[<int>B1 + index])
    for index in range(SIXTH, CASCADE):
        setting.cascade[index] = high_formant(rows[<int>F5], rows[<int>B5], index)
    setting.cascade[NOSE] = formant(rows[<int>FNP], rows[<int>BNP])
    setting.zero = antiformant(rows[<int>FNZ], rows[<int>BNZ])
    # Neighbouring peaks have opposite signs, or they would cancel in between (Klatt 1980).
    setting.peaks[0] = band_peak(rows[<int>F2], every(200), gain_of(rows[<int>A2]))
    setting.peaks[1] = band_peak(rows[<int>F3], every(300), 0.0 - gain_of(rows[<int>A3]))
    setting.peaks[2] = band_peak(rows[<int>F4], every(450), gain_of(rows[<int>A4]))
    setting.peaks[3] = high_peak(rows[<int>FS], rows[<int>BS], 0.0 - gain_of(rows[<int>AS]))
    setting.treble = gain_of(rows[<int>A6]) * -0.25
    setting.bypass = gain_of(rows[<int>AB])


cdef inline Coefficients high_formant(Lanes f5, Lanes b5, int number) noexcept nogil:
    """Fn = F5 (2n - 1) / 9, the spacing of a uniform tube. Without these the spectrum would sag from F3 up.

    One that a short tract pushes past half the sample rate fades away.
    """
    cdef Lanes frequency = f5 * (<float>(2 * number - 1) / 9)
    cdef Coefficients pole = formant(frequency, b5 * (<float>number / 5))
    cdef Lanes kept = clamped((8400.0 - frequency) * (1 / 800.0), 0, 1), b = pole.b * kept, c = pole.c * kept * kept
    return Coefficients(1.0 - b - c, b, c)
