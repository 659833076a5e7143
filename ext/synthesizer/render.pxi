# Renders a plan as LANES stretches side by side. Each lane starts early by the filters' ringing time and discards
# that output, so it meets the lane before it in the same state. Phase and noise depend on the frame alone.


cdef void read_setting(const Frames* frames, const size_t* frame, size_t ahead, Setting* setting) noexcept nogil:
    cdef float values[<int>ROW_COUNT][LANES]
    cdef Lanes rows[<int>ROW_COUNT]
    cdef const float* column
    cdef int lane, row
    for lane in range(LANES):
        column = frames.values + min(frame[lane] + ahead, frames.count - 1)
        for row in range(<int>ROW_COUNT):
            values[row][lane] = column[row * frames.count]
    for row in range(<int>ROW_COUNT):
        rows[row] = load(values[row])
    make_setting(rows, setting)


cdef inline Lanes round_samples(const Lanes* signal, float gain, int16_t* rows) noexcept nogil:
    """Writes a row of FRAME samples for each lane, and returns their largest magnitudes."""
    cdef Lanes square[LANES]
    cdef Lanes loudest = every(0)
    cdef int block, n
    for block in range(<int>FRAME // <int>LANES):
        for n in range(LANES):
            square[n] = signal[block * LANES + n] * gain
        for n in range(0, LANES, 2):
            loudest = greater(greater(magnitude(square[n]), magnitude(square[n + 1])), loudest)
        store_by_lane(square, rows + block * LANES, FRAME)
    return loudest


cdef float render(const Frames* frames, const Plan* plan, float gain, int16_t* samples, size_t count) noexcept nogil:
    """Writes the samples times `gain`, and returns their largest magnitude. Past 16 bits the samples are of no use."""
    cdef size_t total = plan.steps.size(), lanes = LANES, turn, lane, start
    # Lane 0 starts from rest and keeps all its output.
    cdef size_t stride = (total - plan.ringing + lanes - 1) // lanes if total > plan.ringing else 0
    cdef Voice voice
    cdef Setting settings[2]
    cdef Lanes signal[FRAME]
    cdef int16_t rounded[LANES][FRAME]
    cdef size_t frame[LANES]
    cdef uint32_t seeds[LANES]
    cdef float[LANES] phase, increment, peaks
    cdef const Step* step
    cdef float peak = 0
    cdef bint unbroken
    memset(<void*>&voice, 0, sizeof(Voice))
    for turn in range(min(total, stride + plan.ringing)):
        unbroken = turn > 0
        for lane in range(lanes):
            step = plan.steps.const_data() + min(lane * stride + turn, total - 1)
            unbroken = unbroken and step.frame == frame[lane] + 1
            frame[lane], phase[lane], increment[lane] = step.frame, step.phase, step.increment
            seeds[lane] = seed_of(step.frame)
        if not unbroken:
            read_setting(frames, frame, 0, &settings[turn % 2])
        read_setting(frames, frame, 1, &settings[1 - turn % 2])
        speak(&voice, &settings[turn % 2], &settings[1 - turn % 2], phase, increment, seeds, signal)
        store(round_samples(signal, gain, rounded[0]), peaks)
        for lane in range(lanes):
            if (lane == 0 or turn >= plan.ringing) and lane * stride + turn < total:
                peak = max(peak, peaks[lane])
                start = frame[lane] * <size_t>FRAME
                memcpy(samples + start, rounded[lane], min(<size_t>FRAME, count - start) * sizeof(int16_t))
    return peak
