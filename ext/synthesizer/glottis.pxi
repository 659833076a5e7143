# The KLGLOTT88 voice source (Klatt & Klatt 1990). The flow is x^2 - x^3 as x runs from 0 to 1 over the open phase.
# The pulse is its derivative, 2x - 3x^2, which includes the radiation at the lips.

cdef struct Glottis:
    float pulse[FRAME][LANES]
    Lanes opening[FRAME]  # x, and 0 while the folds are shut


cdef inline void vibrate(Glottis* glottis, const float* phase, const float* increment, Lanes open_quotient) noexcept nogil:
    cdef Lanes step = load(increment), speed = 1.0 / open_quotient, offset = 1.0 - speed, cycles = load(phase), x
    cdef float speeds[LANES]
    cdef int n, lane
    for n in range(FRAME):
        x = greater(offset + speed * (cycles - truncated(cycles)), every(0))
        glottis.opening[n] = x
        store(x * (2.0 - 3.0 * x), glottis.pulse[n])
        cycles = cycles + step
    store(speed, speeds)
    for lane in range(LANES):
        smooth_closures(glottis, lane, phase[lane], increment[lane], speeds[lane])


cdef inline void smooth_closures(Glottis* glottis, int lane, float phase, float increment, float speed) noexcept nogil:
    """The pulse jumps from -1 to 0 at closure. Rewriting the four samples around the jump keeps it from aliasing."""
    cdef float period = 1 / increment, closure = -phase * period, distance, x
    cdef int after, n
    while closure < <int>FRAME + 1:
        if closure > -2:
            after = <int>(closure + 2) - 1
            for n in range(max(after - 2, 0), min(after + 2, <int>FRAME)):
                distance = n - closure
                x = positive_part(1 + speed * (distance * increment - (0 if distance < 0 else 1)))
                glottis.pulse[n][lane] = x * (2 - 3 * x) + step_smoothing(distance)
        closure += period


cdef inline float step_smoothing(float distance) noexcept nogil:
    """What a unit step gains from smoothing with a cubic B-spline, `distance` samples after it."""
    cdef float outer = positive_part(2 - fabsf(distance)), inner = positive_part(outer - 1)
    cdef float change = (outer * outer * outer * outer - 4 * inner * inner * inner * inner) / 24
    return change if distance < 0 else -change


cdef inline float positive_part(float value) noexcept nogil:
    return 0 if value < 0 else value
