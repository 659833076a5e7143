"""The Klatt synthesizer: frames of parameters in, 16 kHz samples out. The signal path is in synthesizer_voice.h."""

from libc.stdint cimport int16_t

import numpy


cdef extern from "synthesizer_core.h" namespace "klatt" nogil:
    const int ROW_COUNT
    bint has_avx2()
    void render "klatt::synthesize"(const float*, size_t, int16_t*, size_t, bint) except +


cdef bint AVX2 = has_avx2()
INSTRUCTION_SET = "avx2" if AVX2 else "portable"


def synthesize(const float[:, ::1] frames not None, Py_ssize_t sample_count, *, bint portable=False):
    """Frame k holds at 5k ms, and the last one from there on. `portable` forgoes the processor's own instructions."""
    if frames.shape[0] != ROW_COUNT:
        raise ValueError(f"frames have {frames.shape[0]} rows, not {ROW_COUNT}")
    result = numpy.zeros(sample_count, numpy.int16)
    cdef int16_t[::1] samples = result
    if sample_count and frames.shape[1]:
        with nogil:
            render(&frames[0, 0], frames.shape[1], &samples[0], sample_count, AVX2 and not portable)
    return result
