"""The signal path once more, compiled for AVX2. Only `synthesizer` imports it, and only where it can run."""

include "signal_path.pxi"
