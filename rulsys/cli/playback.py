"""Plays sound through whichever player the system has."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from rulsys.language.errors import RulsysError

_PLAYERS = (
    ("afplay",),
    ("pw-play",),
    ("paplay",),
    ("aplay", "-q"),
    ("play", "-q"),
    ("ffplay", "-nodisp", "-autoexit", "-loglevel", "error"),
)


def play(wav: bytes) -> None:
    """Returns when the sound has ended; raises RulsysError with the reason if it cannot be played."""
    if reason := _try_to_play(wav):
        raise RulsysError(f"rulsys: error: cannot play sound: {reason}\nWrite a file instead with -o FILE.wav")


def _try_to_play(wav: bytes) -> str | None:
    if sys.platform == "win32":
        import winsound

        try:
            winsound.PlaySound(wav, winsound.SND_MEMORY)
        except RuntimeError as error:
            return str(error)
        return None
    complaints = []
    with tempfile.TemporaryDirectory(prefix="rulsys-") as folder:
        path = Path(folder, "speech.wav")
        path.write_bytes(wav)
        for player, *options in _PLAYERS:
            if shutil.which(player):
                result = subprocess.run([player, *options, path], stdin=subprocess.DEVNULL, capture_output=True)
                if result.returncode == 0:
                    return None
                last_line = result.stderr.decode(errors="replace").strip().rpartition("\n")[2]
                complaints.append(f"{player} failed ({last_line or f'status {result.returncode}'})")
    return "; ".join(complaints) or f"no player is installed (looked for {', '.join(p[0] for p in _PLAYERS)})"
