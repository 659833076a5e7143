"""The Klatt synthesizer: frames of parameters in, 16 kHz samples out. The signal path is in voice.pxi."""

import numpy

include "signal_path.pxi"


cdef extern from "processor.h":
    bint has_avx2()


ROWS = tuple(row.name for row in Row if row.name != "ROW_COUNT")
INSTRUCTION_SET, fill_fastest = "portable", fill
if has_avx2():
    try:
        from rulsys._ext.synthesizer_avx2 import fill as fill_fastest
        INSTRUCTION_SET = "avx2"
    except ModuleNotFoundError:  # A build for several kinds of processor has none.
        pass


def synthesize(const float[:, ::1] frames not None, Py_ssize_t sample_count, *, bint portable=False):
    """Frame k holds at 5k ms, and the last one from there on. `portable` forgoes the processor's own instructions."""
    if frames.shape[0] != ROW_COUNT:
        raise ValueError(f"frames have {frames.shape[0]} rows, not {<int>ROW_COUNT}")
    samples = numpy.zeros(sample_count, numpy.int16)
    if sample_count and frames.shape[1]:
        (fill if portable else fill_fastest)(frames.base, samples)
    return samples
