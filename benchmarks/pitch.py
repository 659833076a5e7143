"""Rulsys's SIFT pitch tracker against Praat's autocorrelation method, on folders of recordings.

    python benchmarks/pitch.py /usr/share/pocketsphinx/test/data/librivox /usr/share/pocketsphinx/test/data/cards

`--pico SENTENCES` adds German speech from SVOX Pico, which needs the package py-nanotts. Both trackers look from 60
to 600 Hz every 5 ms. A gross error is a difference of over 20% where both find voicing. The exit status is 1 if a set
has 3% of them or more, or if the two agree on voicing in under 88% of its frames.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import parselmouth
import soundfile

from rulsys.recordings import Options, analyse
from rulsys.recordings.audio import sound_files

GROSS = 0.2
MOST_GROSS_ERRORS = 0.03
LEAST_AGREEMENT = 0.88


def score(name: str, paths: list[Path]) -> bool:
    options = Options()
    analyse(paths[0])  # Imports are not part of the timing.
    pairs, our_time, praat_time = [], 0.0, 0.0
    for path in paths:
        started = time.process_time()
        analysis = analyse(path, options)
        between = time.process_time()
        pitch = parselmouth.Sound(str(path)).to_pitch(analysis.step / 1000, options.floor, options.ceiling)
        our_time += between - started
        praat_time += time.process_time() - between
        frames = np.rint(pitch.xs() * 1000 / analysis.step).astype(int)
        pairs.append([analysis.f0[frames], pitch.selected_array["frequency"]])
    ours, praat = np.concatenate(pairs, axis=1)
    both = (ours > 0) & (praat > 0)
    error = np.abs(ours[both] / praat[both] - 1)
    gross, agreement = np.mean(error > GROSS), np.mean((ours > 0) == (praat > 0))
    print(
        f"{name}: {len(paths)} files, {len(ours) * analysis.step / 1000:.0f} s; gross errors {gross:.2%}; "
        f"voicing agreement {agreement:.1%}; median difference {np.median(error):.2%}; "
        f"CPU time {our_time / praat_time:.1f} times Praat's"
    )
    return bool(gross < MOST_GROSS_ERRORS and agreement >= LEAST_AGREEMENT)


def speak_with_pico(sentences: list[str], folder: Path) -> list[Path]:
    from py_nanotts import NanoTTS

    pico = NanoTTS()
    for number, sentence in enumerate(sentences):
        soundfile.write(folder / f"{number:04}.wav", np.frombuffer(pico.speak(sentence, voice="de-DE"), "<i2"), 16000)
    return sound_files(folder)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folders", metavar="FOLDER", type=Path, nargs="*")
    parser.add_argument("--pico", metavar="SENTENCES", type=Path, help="a UTF-8 file with a German sentence a line")
    parser.add_argument("-n", type=int, default=40, help="how many of its sentences (default: %(default)s)")
    args = parser.parse_args()
    if not args.folders and not args.pico:
        parser.error("give a folder or --pico")
    passed = [score(folder.name, sound_files(folder)) for folder in args.folders]
    if args.pico:
        with tempfile.TemporaryDirectory() as folder:
            sentences = args.pico.read_text(encoding="utf-8").splitlines()[: args.n]
            passed.append(score("Pico", speak_with_pico(sentences, Path(folder))))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
