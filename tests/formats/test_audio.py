import io

import numpy as np
import pytest
import soundfile

from rulsys.formats.audio import wav


@pytest.mark.parametrize(("count", "rate"), [(0, 16_000), (1, 16_000), (5001, 44_100)])
def test_a_wav_has_the_bytes_that_soundfile_writes(count, rate):
    samples = np.random.default_rng(1).integers(-30_000, 30_000, count, dtype=np.int16)
    whole = io.BytesIO()
    soundfile.write(whole, samples, rate, "PCM_16", format="WAV")
    assert wav(samples, rate) == whole.getvalue()
