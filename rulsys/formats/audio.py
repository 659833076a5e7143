"""WAV files."""

import io

import numpy as np
import soundfile
from numpy.typing import NDArray


def wav(samples: NDArray[np.int16], rate: int) -> bytes:
    """Mono, 16 bits."""
    # In memory: given a path, soundfile waits for the disk, which takes longer than making the sound.
    buffer = io.BytesIO()
    with soundfile.SoundFile(buffer, "w", rate, 1, "PCM_16", format="WAV") as file:
        file.buffer_write(np.ascontiguousarray(samples), "int16")
    return buffer.getvalue()
