# The whole synthesizer as one unit, so that the filters inline into their loops.

from libc.math cimport M_PI, ceil, cos, fabsf, log, sin
from libc.stdint cimport int16_t, uint32_t
from libc.string cimport memcpy, memset
from libcpp.vector cimport vector

include "lanes.pxi"
include "frames.pxi"
include "plan.pxi"
include "filters.pxi"
include "glottis.pxi"
include "setting.pxi"
include "voice.pxi"
include "render.pxi"

cdef float FULL_SCALE = 32768
cdef float LOUDEST = 29000  # 1 dB of room, for the overshoot of resampling


def fill(const float[:, ::1] values, int16_t[::1] samples):
    """`samples` must be zeros. The gain is fixed, so utterances are equally loud; one that would clip is turned down."""
    cdef Frames frames = Frames(&values[0, 0], values.shape[1])
    cdef Plan plan
    cdef size_t count = samples.shape[0]
    cdef float peak
    with nogil:
        make_plan(&frames, count, &plan)
        peak = render(&frames, &plan, FULL_SCALE, &samples[0], count)
        if peak > LOUDEST:
            render(&frames, &plan, FULL_SCALE * (LOUDEST / peak), &samples[0], count)
