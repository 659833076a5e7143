# The synthesizer's input: a row for each parameter of rulsys/compiler/parameters.py, and a column every 5 ms.

cpdef enum Row:
    f0, AV, AVS, AH, AF, ATU, OQ, TL, FL
    F1, F2, F3, F4, F5, B1, B2, B3, B4, B5, FNP, BNP, FNZ, BNZ
    A2, A3, A4, AS, FS, BS, A6, AB
    JI
    ROW_COUNT

cdef enum:
    SAMPLE_RATE = 16000
    FRAME = 80  # samples

cdef struct Frames:
    const float* values
    size_t count


cdef inline const float* row_of(const Frames* frames, Row name) noexcept nogil:
    return frames.values + <size_t>name * frames.count
