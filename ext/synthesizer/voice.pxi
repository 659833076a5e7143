# The Klatt synthesizer's signal path, one frame at a time:
#
#   glottal pulse -> tilt -+-> F3 F4 F5 -> nasal zero, pole -> F7 F2 -> F6 F1 F8 -+
#   noise -> aspiration ---+                                                      |
#   glottal pulse -> voice bar ---------------------------------------------------+-> out
#   noise -> frication -> peaks at F2, F3, F4 and FS, treble, bypass -------------+
#
# A loop holds about three resonators, in local variables: enough to hide each one's latency, and few enough to stay
# in registers.

cdef enum:
    BLOCK = 20  # samples between updates of the low formants

cdef struct Voice:
    # All zeros is at rest.
    Lanes tilted
    Memory bar, zero, past_noise
    Memory cascade[CASCADE]
    Memory peaks[PEAKS]
    Glottis glottis
    Lanes noise[FRAME]
    Lanes tract[FRAME]

cdef struct Ramp:
    # A value that moves in a straight line over one frame.
    Lanes value, slope


cdef inline Ramp ramp(Lanes early, Lanes late) noexcept nogil:
    return Ramp(early, (late - early) * (1.0 / <int>FRAME))


cdef inline Lanes advance(Ramp* line) noexcept nogil:
    cdef Lanes now = line.value
    line.value = now + line.slope
    return now


cdef void speak(Voice* voice, const Setting* early, const Setting* late, const float* phase, const float* increment,
                const uint32_t* seeds, Lanes* out) noexcept nogil:
    """Writes FRAME samples."""
    cdef int index
    vibrate(&voice.glottis, phase, increment, early.open_quotient)
    make_noise(voice, early, late, seeds)
    add_voicing(voice, early, late, out)
    run_cascade(voice, early, late)
    mix_with_frication(voice, early, late, out)
    for index in range(CASCADE):
        restrain(&voice.cascade[index])
    for index in range(PEAKS):
        restrain(&voice.peaks[index])


cdef inline void make_noise(Voice* voice, const Setting* early, const Setting* late, const uint32_t* seeds) noexcept nogil:
    """aspiration = w (AH + ATU AV x), frication = w AF (0.6 + x): w is white noise, and x the glottal opening.

    Frication pulses like that only while the folds vibrate.
    """
    cdef Generators generators = Generators(seeds)
    cdef float unit = 1 / 2147483648.0
    cdef Lanes depth = if_positive(early.voicing + early.bar - 1e-3, every(1), every(0)), shut = 1.0 - 0.4 * depth
    cdef Ramp aspiration = ramp(early.aspiration * unit, late.aspiration * unit)
    cdef Ramp level = ramp(early.frication * unit, late.frication * unit)
    cdef Lanes breath = early.breath * unit, white
    cdef int n
    for n in range(FRAME):
        white = generators.next()
        voice.tract[n] = white * (advance(&aspiration) + breath * voice.glottis.opening[n])
        voice.noise[n] = white * advance(&level) * (shut + depth * voice.glottis.opening[n])


cdef inline void add_voicing(Voice* voice, const Setting* early, const Setting* late, Lanes* out) noexcept nogil:
    """y[n] = (1 - p) AV pulse[n] + p y[n-1] goes into the tract; the voice bar goes out through the throat's walls."""
    cdef Coefficients walls = formant(every(190), every(160))
    cdef Lanes pole = between(early.tilt, late.tilt, 0.5), low = voice.tilted, pulse
    cdef Ramp voicing = ramp(early.voicing * (1.0 - pole), late.voicing * (1.0 - pole))
    cdef Ramp murmur = ramp(early.bar * walls.a, late.bar * walls.a)
    cdef Memory throat = voice.bar
    cdef int n
    for n in range(FRAME):
        pulse = load(voice.glottis.pulse[n])
        low = pulse * advance(&voicing) + pole * low
        voice.tract[n] = voice.tract[n] + low
        out[n] = ring(&throat, &walls, pulse * advance(&murmur))
    voice.tilted, voice.bar = low, throat


cdef inline void run_cascade(Voice* voice, const Setting* early, const Setting* late) noexcept nogil:
    """The order matters while formants move. A step in a filter whose input is all treble splashes into the bass,
    and a step before filters that lift the treble splashes into that. So F2 and F1 stand among the top three.
    """
    cdef Coefficients k[CASCADE]
    cdef Coefficients notch
    cdef Memory* memory = voice.cascade
    cdef Memory f1, f2, f3 = memory[THIRD], f4 = memory[FOURTH], f5 = memory[FIFTH], f6, f7, f8, nose, zero
    cdef Lanes* tract = voice.tract
    cdef Lanes x
    cdef float share
    cdef int index, start, n
    for index in range(FIRST_SLOW, CASCADE):
        k[index] = blend(&early.cascade[index], &late.cascade[index], 0.5)
    cdef Lanes middle_gain = k[THIRD].a * k[FOURTH].a * k[FIFTH].a, top_gain = k[SIXTH].a * k[SEVENTH].a * k[EIGHTH].a
    for n in range(FRAME):
        tract[n] = ring(&f5, &k[FIFTH], ring(&f4, &k[FOURTH], ring(&f3, &k[THIRD], middle_gain * tract[n])))
    memory[THIRD], memory[FOURTH], memory[FIFTH] = f3, f4, f5

    for index in range(<int>FRAME // <int>BLOCK):
        start = index * BLOCK
        share = (start + <int>BLOCK / 2.0) / <int>FRAME
        notch = blend(&early.zero, &late.zero, share)
        k[NOSE] = blend(&early.cascade[NOSE], &late.cascade[NOSE], share)
        k[SECOND] = blend(&early.cascade[SECOND], &late.cascade[SECOND], share)
        zero, nose, f7, f2 = voice.zero, memory[NOSE], memory[SEVENTH], memory[SECOND]
        for n in range(start, start + BLOCK):
            x = resonate(&nose, &k[NOSE], antiresonate(&zero, &notch, tract[n]))
            tract[n] = resonate(&f2, &k[SECOND], ring(&f7, &k[SEVENTH], x))
        voice.zero, memory[NOSE], memory[SEVENTH], memory[SECOND] = zero, nose, f7, f2

        k[FIRST] = blend(&early.cascade[FIRST], &late.cascade[FIRST], share)
        k[FIRST].a = k[FIRST].a * top_gain
        f6, f1, f8 = memory[SIXTH], memory[FIRST], memory[EIGHTH]
        for n in range(start, start + BLOCK):
            tract[n] = ring(&f8, &k[EIGHTH], resonate(&f1, &k[FIRST], ring(&f6, &k[SIXTH], tract[n])))
        memory[SIXTH], memory[FIRST], memory[EIGHTH] = f6, f1, f8


cdef inline void mix_with_frication(Voice* voice, const Setting* early, const Setting* late, Lanes* out) noexcept nogil:
    """The peaks take the louder frame's setting, so that the edge of a noise has the spectrum of that noise."""
    cdef Lanes rising = late.frication - early.frication, x, band, high
    cdef Coefficients k[PEAKS]
    cdef int index, n
    for index in range(PEAKS):
        k[index] = Coefficients(if_positive(rising, late.peaks[index].a, early.peaks[index].a),
                                if_positive(rising, late.peaks[index].b, early.peaks[index].b),
                                if_positive(rising, late.peaks[index].c, early.peaks[index].c))
    cdef Lanes treble = if_positive(rising, late.treble, early.treble)
    cdef Lanes bypass = if_positive(rising, late.bypass, early.bypass)
    cdef Memory f2 = voice.peaks[0], f3 = voice.peaks[1], f4 = voice.peaks[2], hiss = voice.peaks[3]
    cdef Memory past = voice.past_noise
    for n in range(FRAME):
        x = voice.noise[n]
        band, high = x - past.two, x + past.two - 2.0 * past.one
        out[n] = (out[n] + voice.tract[n] + bypass * x + treble * high
                  + (resonate(&f2, &k[0], band) + resonate(&f3, &k[1], band))
                  + (resonate(&f4, &k[2], band) + resonate(&hiss, &k[3], high)))
        past.two = past.one
        past.one = x
    voice.peaks[0], voice.peaks[1], voice.peaks[2], voice.peaks[3], voice.past_noise = f2, f3, f4, hiss, past
