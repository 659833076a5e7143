"""Reads sound files as one channel, a few seconds at a time."""

import math
import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile
from numpy.typing import NDArray

from rulsys.language.errors import InputError
from rulsys.recordings import mp3

Floats = NDArray[np.float64]

STEP_MS = 5.0
ANALYSIS_RATE = 16000
LONGEST_WHOLE_MINUTES = 5
SOUND_SUFFIXES = frozenset(
    {".wav", ".flac", ".ogg", ".oga", ".opus", ".mp3", ".aif", ".aiff", ".aifc", ".au", ".caf", ".w64", ".sph"}
)

# Sound that libsndfile cannot decode: its endings, and how each kind begins.
_FOREIGN_SUFFIXES = frozenset({".m4a", ".m4b", ".mp4", ".mov", ".3gp", ".aac", ".webm", ".mka", ".mkv", ".wma", ".amr"})
_FOREIGN_KINDS = {
    rb"....ftyp": "an M4A or MP4",
    rb"\xff[\xf0\xf1\xf8\xf9]": "an AAC",
    rb"\x1a\x45\xdf\xa3": "a WebM or Matroska",
    rb"\x30\x26\xb2\x75": "a WMA",
    rb"#!AMR": "an AMR",
}
_FRAMES_A_SECOND = round(1000 / STEP_MS)
_BLOCK_SECONDS = 10
_RATES = range(2000, 768_001)
# A program that writes to a pipe cannot know the length, and puts about 2 or 4 GB in the header.
_UNKNOWN_SIZES = (range(0x7F00_0000, 0x8000_0100), range(0xFFFF_0000, 0x1_0000_0000))
_UNKNOWN_FRAMES = 2**63 - 1
_SHORT_CHUNK = re.compile(r"^\s*(?:data|SSND|Data Size|riff)\s*: (\d+) \(should be (\d+)\)", re.MULTILINE)


class Block(NamedTuple):
    """Samples at ANALYSIS_RATE from time 0 of frame 0. Frames outside `own` are context from the neighbours."""

    samples: Floats
    own: slice


@dataclass(frozen=True)
class Recording:
    """Mono sound with full scale at 1: the file `name`, or `samples` if they are given."""

    name: str
    rate: int
    samples: Floats | None = None

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> "Recording":
        name = os.fspath(path)
        with _sound_file(name) as file:
            _check_header(name, file)
            return cls(name, file.samplerate)

    def seconds(self) -> Iterator[Floats]:
        """The samples, a second at a time. The last piece may be shorter."""
        if self.samples is None:
            return _read_seconds(self.name)
        return (self.samples[start : start + self.rate] for start in range(0, len(self.samples), self.rate))

    def whole(self) -> Floats:
        """All samples, for the jobs that cannot stream."""
        pieces = []
        for piece in self.seconds():
            pieces.append(piece)
            if len(pieces) > 60 * LONGEST_WHOLE_MINUTES:
                raise InputError(
                    f"{self.name}: error: alignment and resynthesis take at most {LONGEST_WHOLE_MINUTES} minutes; "
                    "cut the recording into parts"
                )
        return np.concatenate(pieces)

    def blocks(self) -> Iterator[Block]:
        """Blocks whose own frames tile the recording, each with a second of context where there is any."""
        held: list[Floats] = []
        first = 0
        for piece in self.seconds():
            held.append(piece)
            if len(held) == _BLOCK_SECONDS:
                last = (_BLOCK_SECONDS - 1) * _FRAMES_A_SECOND
                yield Block(resample(np.concatenate(held), self.rate, ANALYSIS_RATE), slice(first, last))
                held, first = held[-2:], _FRAMES_A_SECOND
        yield Block(resample(np.concatenate(held), self.rate, ANALYSIS_RATE), slice(first, None))


def resample(samples: Floats, rate: int, new_rate: int) -> Floats:
    if rate == new_rate:
        return samples
    from scipy.signal import resample_poly

    common = math.gcd(rate, new_rate)
    return np.asarray(resample_poly(samples, new_rate // common, rate // common, padtype="edge"), dtype=np.float64)


def windows(samples: Floats, width: int, hop: int) -> Floats:
    """A row for each `hop` samples, centred on that sample. A view: do not write to it."""
    padded = np.pad(samples, (width // 2, width))
    return np.lib.stride_tricks.sliding_window_view(padded, width)[: len(samples) : hop]


def runs(mask: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """The start and end (exclusive) of each stretch of True."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def sound_files(folder: Path) -> list[Path]:
    """The recordings in a folder, by name. Hidden files, such as macOS's `._x.wav`, are not recordings.

    Those of a kind that cannot be read are included, to be refused when opened, unless a converted copy is there.
    """
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: error: {error.strerror}") from None
    files = [path for path in paths if not path.name.startswith(".") and path.is_file()]
    readable = {readable_name(path.stem) for path in files if path.suffix.lower() in SOUND_SUFFIXES}
    found = [
        path
        for path in files
        if path.suffix.lower() in SOUND_SUFFIXES
        or (path.suffix.lower() in _FOREIGN_SUFFIXES and readable_name(path.stem) not in readable)
    ]
    if not found:
        raise InputError(f"{folder}: error: there are no sound files in this folder")
    return found


def readable_name(name: str) -> str:
    """A file's name as it is typed. macOS stores accents apart, and an ASCII locale leaves them undecoded."""
    return unicodedata.normalize("NFC", name.encode(errors="surrogateescape").decode(errors="replace"))


class _ForwardFile(soundfile.SoundFile):  # type: ignore[misc]
    """soundfile seeks after each read if it can. That makes an MP3 drop out, and fails in a FLAC of unstated length."""

    def seekable(self) -> bool:
        return False


@contextmanager
def _sound_file(name: str) -> Iterator[soundfile.SoundFile]:
    try:
        if os.path.exists(name) and not os.path.isfile(name):
            raise InputError(
                f"{name}: error: this is a {'folder' if os.path.isdir(name) else 'stream'}, not a sound file"
            )
        # By descriptor, so that the content decides the format and any file name will do.
        with open(name, "rb") as stream:
            if os.fstat(stream.fileno()).st_size == 0:
                raise InputError(f"{name}: error: the file is empty")
            with mp3.with_true_length(stream, name) as source:
                try:
                    file = _ForwardFile(os.dup(source.fileno()))
                except soundfile.SoundFileError:
                    stream.seek(0)
                    raise InputError(f"{name}: error: {_why_unreadable(stream.read(8))}") from None
                with file:
                    yield file
    except OSError as error:
        raise InputError(f"{name}: error: {error.strerror}") from None
    except soundfile.SoundFileError:
        raise InputError(f"{name}: error: the file is truncated or damaged") from None


def _why_unreadable(head: bytes) -> str:
    if head.startswith((b"RIFF", b"FORM", b"fLaC", b"OggS", b"riff", b".snd", b"caff", b"ID3")):
        return "the file is truncated or damaged, or its coding is unknown"
    for beginning, kind in _FOREIGN_KINDS.items():
        if re.match(beginning, head, re.DOTALL):
            return (
                f"this is {kind} file, which cannot be read; "
                "save it as WAV from a sound editor, or with: ffmpeg -i FILE NEW.wav"
            )
    return "this is not a sound file (WAV, FLAC, AIFF, Ogg or MP3)"


def _check_header(name: str, file: soundfile.SoundFile) -> None:
    # libsndfile reads a cut file as if it were whole, and says so only in its log.
    for chunk in _SHORT_CHUNK.finditer(file.extra_info):
        promised, present = int(chunk[1]), int(chunk[2])
        if promised > present + 8 and not any(promised in sizes for sizes in _UNKNOWN_SIZES):
            raise InputError(
                f"{name}: error: the file is truncated: it holds {present:,} of {promised:,} bytes of sound. "
                "Copy it again, or save what is left from a sound editor"
            )
    if "lacks an end-of-stream bit" in file.extra_info and "Junk after the last page" in file.extra_info:
        raise InputError(f"{name}: error: the file is truncated: its last page is cut off")
    if file.samplerate not in _RATES:
        raise InputError(
            f"{name}: error: a sampling rate of {file.samplerate} Hz is outside {_RATES[0]} to {_RATES[-1]} Hz"
        )


def _read_seconds(name: str) -> Iterator[Floats]:
    with _sound_file(name) as file:
        count = 0
        agreement = np.zeros((file.channels, file.channels))
        while len(piece := file.read(file.samplerate, always_2d=True)):
            if not (np.abs(piece) < 1e12).all():
                raise InputError(
                    f"{name}: error: the file is damaged: second {count // file.samplerate} holds no numbers"
                )
            count += len(piece)
            # A channel wired the other way round would cancel its partner in a plain mean.
            agreement += piece.T @ piece
            power = agreement.diagonal()
            loudest = power.argmax()
            opposed = agreement[loudest] < -0.5 * np.sqrt(power * power[loudest])
            yield piece @ np.where(opposed != opposed[0], -1.0, 1.0) / file.channels
        # A FLAC written to a pipe states no length, and that of an MPEG file may be an estimate.
        is_stated = file.format != "FLAC" or file.frames != _UNKNOWN_FRAMES
        if is_stated and count < file.frames - (file.samplerate if file.format == "MP3" else 0):
            raise InputError(
                f"{name}: error: the file is truncated: the sound breaks off at {count / file.samplerate:.1f} s"
            )
        if count == 0:
            raise InputError(f"{name}: error: the file is empty or truncated: it has a header but no sound")
