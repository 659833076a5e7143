# The filters, and the arithmetic for their coefficients. Frequencies (F) and bandwidths (B) are in Hz.

cdef struct Coefficients:
    Lanes a, b, c

cdef struct Memory:
    # The last two values: a resonator's outputs, or an antiresonator's inputs.
    Lanes one, two


cdef inline Lanes ring(Memory* y, const Coefficients* k, Lanes x) noexcept nogil:
    """y[n] = x[n] + b y[n-1] + c y[n-2]: a resonator whose input has been multiplied by `a` already."""
    cdef Lanes output = x + k.c * y.two + k.b * y.one
    y.two = y.one
    y.one = output
    return output


cdef inline Lanes resonate(Memory* y, const Coefficients* k, Lanes x) noexcept nogil:
    """y[n] = a x[n] + b y[n-1] + c y[n-2]"""
    return ring(y, k, k.a * x)


cdef inline Lanes antiresonate(Memory* past, const Coefficients* k, Lanes x) noexcept nogil:
    """y[n] = a x[n] + b x[n-1] + c x[n-2]"""
    cdef Lanes output = k.a * x + k.b * past.one + k.c * past.two
    past.two = past.one
    past.one = x
    return output


cdef inline void restrain(Memory* y) noexcept nogil:
    """A narrow resonance that is thrown about at its own frequency can pump itself up without bound."""
    y.one = clamped(y.one, -1e9, 1e9)
    y.two = clamped(y.two, -1e9, 1e9)


cdef inline Coefficients formant(Lanes frequency, Lanes bandwidth) noexcept nogil:
    """r = exp(-pi B / fs), c = -r^2, b = 2 r cos(2 pi F / fs), a = 1 - b - c: gain 1 at 0 Hz (Klatt 1980)."""
    cdef Lanes radius = exp_small(clamped(bandwidth, 10, 5000) * <float>(-M_PI / <int>SAMPLE_RATE))
    cdef Lanes sine = half_angle_sine(frequency)
    cdef Lanes b = radius * (2.0 - 4.0 * sine * sine), c = 0.0 - radius * radius
    return Coefficients(1.0 - b - c, b, c)


cdef inline Coefficients antiformant(Lanes frequency, Lanes bandwidth) noexcept nogil:
    """a' = 1 / a, b' = -b / a, c' = -c / a: the inverse of a formant."""
    cdef Coefficients pole = formant(frequency, bandwidth)
    cdef Lanes a = 1.0 / pole.a
    return Coefficients(a, 0.0 - pole.b * a, 0.0 - pole.c * a)


cdef inline Coefficients band_peak(Lanes frequency, Lanes bandwidth, Lanes gain) noexcept nogil:
    """a = gain (1 - r^2) / 2, for the input x[n] - x[n-2]: a band-pass whose peak has this gain."""
    cdef Coefficients pole = formant(frequency, bandwidth)
    return Coefficients(gain * (1.0 + pole.c) * 0.5, pole.b, pole.c)


cdef inline Coefficients high_peak(Lanes frequency, Lanes bandwidth, Lanes gain) noexcept nogil:
    """a = gain |1 - b/z - c/z^2| / |1 - 1/z|^2 at z = exp(2 pi i F / fs), for the input x[n] - 2 x[n-1] + x[n-2].

    It is a high-pass that has this gain at its resonance.
    """
    cdef Coefficients pole = formant(frequency, bandwidth)
    cdef Lanes sine = half_angle_sine(frequency), square = sine * sine
    cdef Lanes real = (1.0 - pole.c) * (1.0 - 2.0 * square) - pole.b, width = 1.0 + pole.c
    cdef Lanes loss = root(real * real + width * width * 4.0 * square * magnitude(1.0 - square))
    return Coefficients(gain * loss / (4.0 * square), pole.b, pole.c)


cdef inline Lanes tilt_pole(Lanes decibels) noexcept nogil:
    """The p of y[n] = (1 - p) x[n] + p y[n-1] that loses so many decibels, 0 to 60, at 3 kHz."""
    cdef float cosine_at_3_khz = 0.38268343
    cdef Lanes loss = ratio_of(clamped(decibels, 0, 60)), power = loss * loss
    cdef Lanes u = (power - 1.0) / (power - cosine_at_3_khz)
    return u / (1.0 + root(magnitude(1.0 - u * u)))


cdef inline Coefficients blend(const Coefficients* early, const Coefficients* late, float share) noexcept nogil:
    return Coefficients(between(early.a, late.a, share), between(early.b, late.b, share), between(early.c, late.c, share))


cdef inline Lanes gain_of(Lanes level) noexcept nogil:
    """10^((level - 60) / 20). Off is far below the last bit, but not 0: a decay would reach the slow denormals."""
    return if_positive(level, ratio_of(clamped(level, 0, 90) - 60.0), every(1e-9))


cdef inline Lanes ratio_of(Lanes decibels) noexcept nogil:
    """10^(dB / 20), from -60 to 60 dB."""
    cdef Lanes ratio = exp_small(decibels * (<float>2.302585 / 20 / 8))
    cdef int squaring
    for squaring in range(3):
        ratio = ratio * ratio
    return ratio


cdef inline Lanes exp_small(Lanes x) noexcept nogil:
    """e^x for x from -1 to 1, by its series."""
    return 1.0 + x * (1.0 + x * (1 / 2.0 + x * (1 / 6.0 + x * (1 / 24.0 + x * (1 / 120.0 + x * (1 / 720.0))))))


cdef inline Lanes half_angle_sine(Lanes frequency) noexcept nogil:
    """sin(pi F / fs) from 100 Hz to half the sample rate, by its series."""
    cdef Lanes x = clamped(frequency, 100, <int>SAMPLE_RATE // 2) * <float>(M_PI / <int>SAMPLE_RATE), q = x * x
    return x * (1.0 - q * (1 / 6.0 - q * (1 / 120.0 - q * (1 / 5040.0 - q * (1 / 362880.0 - q * 2.5e-8)))))
