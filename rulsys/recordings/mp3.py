"""Gives an MP3 file a header that states its true length.

libsndfile stops at the length in the Xing header, or else at a guess from the first frame's bit rate. Either can be
far too short: without a header if the bit rate varies, and with one if files were joined. So the frames are counted.
"""

import mmap
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, NamedTuple

from rulsys.language.errors import InputError

# The frame header of layer III (ISO 11172-3 and 13818-3). Versions 3, 2 and 0 are MPEG-1, MPEG-2 and MPEG-2.5.
_RATES = {3: (44100, 48000, 32000), 2: (22050, 24000, 16000), 0: (11025, 12000, 8000)}
_MPEG1_KBITS = (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0)
_MPEG2_KBITS = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0)
_FRAME_OR_TAG = re.compile(rb"\xff[\xe2\xe3\xf2\xf3\xfa\xfb]|ID3")
_TAG = re.compile(rb"ID3[\x02-\x04]\0.([\0-\x7f]{4})", re.DOTALL)
_PADDING = re.compile(rb"\0*")
# Amid other data, it takes this many frames in a row to be believed.
_RUN = 3

_Data = bytes | mmap.mmap


class _Frame(NamedTuple):
    start: int
    end: int
    rate: int
    is_mono: bool
    samples: int

    @property
    def content(self) -> int:
        """Where the side information ends."""
        mono, stereo = (17, 32) if self.samples == 1152 else (9, 17)
        return self.start + 4 + (mono if self.is_mono else stereo)


@contextmanager
def with_true_length(stream: IO[bytes], name: str) -> Iterator[IO[bytes]]:
    """The stream itself, or a temporary copy if it is an MP3 that needs a new header. It must not be empty.

    Raises InputError if an MP3 is cut short, or joined from parts that do not fit.
    """
    try:
        data: _Data = mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError:  # Some file systems cannot map.
        data = stream.read()
        stream.seek(0)
    first = _frame_at(data, _after_tags(data, 0))
    if first is None or not _begins_run(data, first):
        yield stream
        return
    count, stated = _count_frames(data, first, name), _stated_frames(data, first)
    # Some encoders count the header's own frame.
    if stated and count < stated - 1:
        raise _truncated(name, count, first)
    if stated and count <= stated:
        yield stream
        return
    with tempfile.TemporaryFile() as copy:
        copy.write(_header(data, first, count))
        copy.writelines(data[frame.start : frame.end] for frame in _sound_frames(data, first))
        copy.seek(0)
        yield copy


def _count_frames(data: _Data, first: _Frame, name: str) -> int:
    count = 0
    for frame in _sound_frames(data, first):
        if frame.end > len(data):
            raise _truncated(name, count, first)
        if (frame.rate, frame.is_mono) != (first.rate, first.is_mono):
            raise InputError(
                f"{name}: error: the sampling rate or the number of channels changes at "
                f"{count * first.samples / first.rate:.1f} s; save it as WAV from a sound editor"
            )
        count += 1
    return count


def _truncated(name: str, count: int, first: _Frame) -> InputError:
    return InputError(
        f"{name}: error: the file is truncated: the sound breaks off at {count * first.samples / first.rate:.1f} s. "
        "Copy it again, or save what is left from a sound editor"
    )


def _sound_frames(data: _Data, first: _Frame) -> Iterator[_Frame]:
    """Without headers, tags and other data. The last may reach beyond the end."""
    frame: _Frame | None = first
    while frame:
        if _stated_frames(data, frame) is None:
            yield frame
        frame = _frame_at(data, frame.end) or _next_run(data, frame.end)


def _frame_at(data: _Data, start: int) -> _Frame | None:
    head = data[start : start + 4]
    if len(head) < 4 or head[0] != 0xFF or head[1] & 0xE6 != 0xE2:
        return None
    version, rate_index, padding = head[1] >> 3 & 3, head[2] >> 2 & 3, head[2] >> 1 & 1
    samples, kbits = (1152, _MPEG1_KBITS[head[2] >> 4]) if version == 3 else (576, _MPEG2_KBITS[head[2] >> 4])
    if version not in _RATES or rate_index == 3 or not kbits:
        return None
    rate = _RATES[version][rate_index]
    return _Frame(start, start + samples * kbits * 125 // rate + padding, rate, head[3] >> 6 == 3, samples)


def _begins_run(data: _Data, frame: _Frame) -> bool:
    for _ in range(_RUN - 1):
        following = _frame_at(data, frame.end)
        if following is None or following.rate != frame.rate:
            return False
        frame = following
    return True


def _next_run(data: _Data, position: int) -> _Frame | None:
    while found := _FRAME_OR_TAG.search(data, position):
        if (frame := _frame_at(data, found.start())) and _begins_run(data, frame):
            return frame
        position = max(_after_tags(data, found.start()), found.start() + 1)
    return None


def _after_tags(data: _Data, position: int) -> int:
    """Skips ID3v2 tags, whose size is written with seven bits a byte."""
    while tag := _TAG.match(data, position):
        position = tag.end() + sum(byte << 7 * place for place, byte in enumerate(reversed(tag[1])))
        position = max(position, padding.end()) if (padding := _PADDING.match(data, position)) else position
    return position


def _stated_frames(data: _Data, frame: _Frame) -> int | None:
    """None for a frame of sound, and 0 for a header that gives libsndfile no length."""
    fields = data[frame.content : frame.content + 12]
    if fields[:4] in (b"Xing", b"Info"):
        return int.from_bytes(fields[8:]) if int.from_bytes(fields[4:8]) & 1 else 0
    return 0 if data[frame.start + 36 : frame.start + 40] == b"VBRI" else None


def _header(data: _Data, first: _Frame, count: int) -> bytes:
    """A Xing frame like the first frame, but with no checksum and at the highest bit rate, so that there is room."""
    sync, version, rates, mode = data[first.start : first.start + 4]
    head = bytes([sync, version | 1, 0xE0 | rates & 0x0C, mode])
    frame = _frame_at(head, 0)
    assert frame
    return (head.ljust(frame.content, b"\0") + b"Xing" + (1).to_bytes(4) + count.to_bytes(4)).ljust(frame.end, b"\0")
