"""Text to WAV beside eSpeak NG: whole processes, on one core."""

import argparse
import tempfile
from pathlib import Path

from timing import RULSYS, print_figures, race, seconds, use_one_core, write_sentences

ESPEAK_VOICES = {"german": "de", "greek": "el"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=ESPEAK_VOICES)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("-n", type=int, help="repeat or cut the set to this many sentences")
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()

    use_one_core()
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "sentences.txt")
        count = write_sentences(args.sentences, args.n, source)

        def espeak() -> float:
            voice = ESPEAK_VOICES[args.language]
            with tempfile.TemporaryDirectory() as out:
                # -l makes each line a clause of its own.
                return seconds(["espeak-ng", "-v", voice, "-l", 200, "-f", source, "-w", Path(out, "all.wav")])

        def rulsys() -> float:
            with tempfile.TemporaryDirectory() as out:
                return seconds([*RULSYS, "run", "-r", args.language, source, "-o", out, "--jobs", 1])

        peer, ours, ratio = race(espeak, rulsys, args.rounds)
    print_figures(sentences=count, rulsys_s=ours, espeak_s=peer, times_faster=ratio)


if __name__ == "__main__":
    main()
