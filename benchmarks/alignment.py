"""How well a text is lined up with another voice: eSpeak NG's, which reports when each word starts.

    python benchmarks/alignment.py german de SENTENCES.txt

The baseline stretches the rules' timing evenly between the recording's end points. Needs libespeak-ng.
"""

import argparse
import ctypes
import ctypes.util
import tempfile
from pathlib import Path

import numpy as np
import soundfile

import rulsys
from rulsys.recordings import analyse, compare

# From eSpeak NG's speak_lib.h.
SYNCHRONOUS, BY_CHARACTER, UTF8 = 2, 1, 1
END_OF_LIST, WORD = 0, 1


class Event(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_int) for name in ("type", "identifier", "text_position", "length", "ms", "sample")),
        ("user_data", ctypes.c_void_p),
        ("id", ctypes.c_void_p),
    )


class Espeak:
    def __init__(self) -> None:
        self._library = ctypes.CDLL(ctypes.util.find_library("espeak-ng"))
        self._rate = self._library.espeak_Initialize(SYNCHRONOUS, 0, None, 0)
        signature = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.POINTER(ctypes.c_short), ctypes.c_int, ctypes.POINTER(Event))
        self._callback = signature(self._receive)
        self._library.espeak_SetSynthCallback(self._callback)

    def speak(self, text: str, voice: str, path: Path) -> dict[int, int]:
        """Writes the sound, and gives the time in ms at which the word at each offset of the text starts."""
        self._samples: list[int] = []
        self._starts: dict[int, int] = {}
        if self._library.espeak_SetVoiceByName(voice.encode()):
            raise SystemExit(f"eSpeak NG has no voice '{voice}'")
        data = text.encode()
        self._library.espeak_Synth(data, ctypes.c_size_t(len(data) + 1), 0, BY_CHARACTER, 0, UTF8, None, None)
        soundfile.write(path, np.array(self._samples, dtype=np.int16), self._rate)
        return self._starts

    def _receive(self, samples, count, events) -> int:
        self._samples += samples[:count]
        for event in events:
            if event.type == END_OF_LIST:
                break
            if event.type == WORD:
                self._starts.setdefault(event.text_position - 1, event.ms)
        return 0


def summary(errors: list[float]) -> str:
    sizes = np.abs(errors)
    shares = ", ".join(f"{np.mean(sizes <= limit):.0%} within {limit} ms" for limit in (50, 100))
    return f"median error {np.median(sizes):.0f} ms, {shares}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("rules", metavar="SET")
    parser.add_argument("voice", metavar="VOICE", help="eSpeak NG's name for the language")
    parser.add_argument("sentences", metavar="SENTENCES", type=Path)
    parser.add_argument("-n", type=int, default=40, help="how many sentences (default: %(default)s)")
    args = parser.parse_args()
    rules, espeak = rulsys.load(args.rules), Espeak()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "spoken.wav")
        for voice in (args.voice, f"{args.voice}+f3"):
            aligned, even = [], []
            for text in args.sentences.read_text(encoding="utf-8").splitlines()[-args.n :]:
                starts = espeak.speak(text, voice, path)
                analysis, utterance = analyse(path), rules.run(text)
                span = (utterance.words[0].start, utterance.words[-1].end)
                for found in compare(analysis, utterance).words[1:]:
                    word = utterance.words[found.word]
                    if (truth := starts.pop(word.origin[0], None)) is not None:
                        aligned.append(found.start - truth)
                        even.append(np.interp(word.start, span, analysis.speech) - truth)
            print(f"{voice}, {len(aligned)} word starts\n  aligned:  {summary(aligned)}\n  baseline: {summary(even)}")


if __name__ == "__main__":
    main()
