# What must be known in time order before stretches of an utterance can be rendered side by side:
# which frames sound, the glottal phase at each, and how long the filters ring.

cdef struct Step:
    # The samples from one frame to the next.
    size_t frame
    float phase  # of the glottal cycle at the first sample, 0 to 1; the folds close at 0
    float increment  # of the phase, per sample

cdef cppclass Plan:
    vector[Step] steps  # those that sound or still ring; all else is silence
    size_t ringing  # frames in which the narrowest resonance dies away

cdef struct Wave:
    # A point on the unit circle, and the turn that it takes each frame.
    double x, y, turn_x, turn_y


cdef inline float within(float value, float low, float high) noexcept nogil:
    """NaN gives `low`."""
    return (value if value < high else high) if value > low else low


cdef size_t ringing_frames(const Frames* frames) noexcept nogil:
    """A resonance decays as exp(-pi B t), so it loses 60 dB in t = ln(1000) / (pi B)."""
    cdef Row[7] bandwidths = [B1, B2, B3, B4, B5, BNP, BS]
    cdef float narrowest = 100
    cdef const float* row
    cdef size_t frame
    cdef int index
    for index in range(7):
        row = row_of(frames, bandwidths[index])
        for frame in range(frames.count):
            if row[frame] < narrowest:
                narrowest = within(row[frame], 10, 100)
    return <size_t>ceil(log(1000.0) * <int>SAMPLE_RATE / (M_PI * narrowest * <int>FRAME))


cdef inline Wave wave_of(double hertz) noexcept nogil:
    cdef double angle = 2 * M_PI * hertz * <int>FRAME / <int>SAMPLE_RATE
    return Wave(1, 0, cos(angle), sin(angle))


cdef inline double next_flutter(Wave* waves) noexcept nogil:
    """dF0 / F0 = FL (sin 2 pi 12.7 t + sin 2 pi 7.1 t + sin 2 pi 4.7 t) / 50 (Klatt & Klatt 1990).

    The three never line up, so no two periods are alike.
    """
    cdef double total = 0
    cdef Wave* wave
    cdef int index
    for index in range(3):
        wave = waves + index
        wave.x, wave.y = wave.x * wave.turn_x - wave.y * wave.turn_y, wave.x * wave.turn_y + wave.y * wave.turn_x
        total += wave.y
    return total / 50


cdef inline uint32_t seed_of(size_t frame) noexcept nogil:
    """MurmurHash3's finaliser: neighbouring frames get unrelated noise."""
    cdef uint32_t bits = <uint32_t>frame + 1
    bits = (bits ^ bits >> 16) * 0x85ebca6bU
    bits = (bits ^ bits >> 13) * 0xc2b2ae35U
    return bits ^ bits >> 16


cdef inline double jitter(size_t frame) noexcept nogil:
    """dF0 / F0 = JI u / 3, with u drawn anew from -1 to 1 every other frame, which is about a period."""
    return (seed_of(~(frame >> 1)) / 2147483648.0 - 1) / 3


cdef inline bint sounds(const Frames* frames, size_t frame) noexcept nogil:
    return (row_of(frames, AV)[frame] > 0 or row_of(frames, AVS)[frame] > 0
            or row_of(frames, AH)[frame] > 0 or row_of(frames, AF)[frame] > 0)


cdef int make_plan(const Frames* frames, size_t sample_count, Plan* plan) except -1 nogil:
    cdef size_t step_count = (sample_count + <size_t>FRAME - 1) // <size_t>FRAME, last = frames.count - 1
    cdef size_t frame, here, following, silent_from = 0
    cdef const float* pitch = row_of(frames, f0)
    cdef Wave[3] flutter = [wave_of(12.7), wave_of(7.1), wave_of(4.7)]
    cdef double phase = 0, wobble, increment
    plan.ringing = ringing_frames(frames)
    plan.steps.reserve(step_count)
    for frame in range(step_count):
        here, following = min(frame, last), min(frame + 1, last)
        if sounds(frames, here) or sounds(frames, following):
            silent_from = frame + 1 + plan.ringing
        if frame >= silent_from:
            continue
        wobble = 1 + within(row_of(frames, FL)[here], 0, 1) * next_flutter(flutter)
        if row_of(frames, JI)[here] > 0:
            wobble += within(row_of(frames, JI)[here], 0, 1) * jitter(frame)
        increment = within((pitch[here] + pitch[following]) / 2, 20, 1000) * wobble / <int>SAMPLE_RATE
        plan.steps.push_back(Step(frame, phase, increment))
        phase += increment * <int>FRAME
        phase -= <int>phase
    return 0
