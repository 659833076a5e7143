# The Klatt duration loop: (minimum + (inherent - minimum) * factor) * stretch + extra, laid end to end.

cdef enum:
    INHERENT, MINIMUM, FACTOR, STRETCH, EXTRA, TIMING_VARIABLES

cdef enum:
    LONGEST_SEGMENT_MS = 60_000
    LONGEST_UTTERANCE_MS = 18_000_000


cdef inline int lay_out(State* m) except -1 nogil:
    return lay_out_anew(m) if m.times_are_stale else 0


cdef int lay_out_anew(State* m) except -1 nogil:
    # Whole tenths of a millisecond, so that no rounding error builds up along the utterance.
    cdef int64_t tenths = 0
    cdef int position, unit
    cdef double minimum, duration
    for position in range(1, string_length(m) + 1):
        unit = m.string[position]
        m.units[unit].start = tenths / 10.0
        if is_phone(m, unit):
            minimum = variable_of(m, unit, MINIMUM)
            duration = minimum + (variable_of(m, unit, INHERENT) - minimum) * variable_of(m, unit, FACTOR)
            duration = duration * variable_of(m, unit, STRETCH) + variable_of(m, unit, EXTRA)
            if not m.fixed_durations.empty() and m.fixed_durations.count(unit):
                duration = m.fixed_durations[unit]
            if not -0.05 < duration <= LONGEST_SEGMENT_MS:
                fail(m, FAULT_SEGMENT, unit, unit, duration)
            tenths += <int64_t>(10 * duration + 0.5)
        m.units[unit].end = tenths / 10.0
    if tenths > <int64_t>10 * LONGEST_UTTERANCE_MS:
        fail(m, FAULT_LENGTH, 0, 0, tenths / 10.0)
    m.times_are_stale = False
    return 0


cdef inline double total_duration(State* m) noexcept nogil:
    return m.units[m.string[string_length(m)]].end
