"""WAV files."""

import io
from functools import cache

import numpy as np
import soundfile
from numpy.typing import NDArray


@cache
def _empty_file(rate: int) -> bytes:
    buffer = io.BytesIO()
    soundfile.write(buffer, np.zeros(0, np.int16), rate, "PCM_16", format="WAV")
    return buffer.getvalue()


def wav(samples: NDArray[np.int16], rate: int) -> bytes:
    """Mono, 16 bits."""
    # Opening a sound file costs a third as much as making the sound, so soundfile's header is kept and its two sizes,
    # of the whole and of the data that follows it, are filled in.
    header, data = _empty_file(rate), np.ascontiguousarray(samples, "<i2").view(np.uint8).data
    whole, rest = (size.to_bytes(4, "little") for size in (len(header) - 8 + len(data), len(data)))
    return b"".join([header[:4], whole, header[8:-4], rest, data])
