import numpy as np
from numpy.typing import NDArray

INSTRUCTION_SET: str
ROWS: tuple[str, ...]

def synthesize(frames: NDArray[np.float32], sample_count: int, *, portable: bool = False) -> NDArray[np.int16]: ...
