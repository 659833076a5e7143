"""How much of a voice a recogniser writes down right, beside other synthesizers, and which phones it confuses."""

import argparse
import io
import subprocess
import unicodedata
from collections.abc import Callable
from pathlib import Path

import numpy as np
import soundfile
from confusions import Confusions
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from recogniser import RATE, Recogniser
from scipy.signal import resample_poly
from timing import print_figures

import rulsys
from rulsys.formats import read_sentences

Speaker = Callable[[str], NDArray[np.floating]]
LANGUAGE_CODES = {"german": "de", "greek": "el", "spanish": "es"}
PEERS = ("espeak", "espeak-klatt", "pico")


def peer(name: str, code: str) -> Speaker:
    if name == "pico":
        from py_nanotts import NanoTTS

        pico = NanoTTS()
        return lambda text: np.frombuffer(pico.speak(text, voice="de-DE"), np.int16).astype(float)

    def espeak(text: str) -> NDArray[np.floating]:
        command = ["espeak-ng", "-v", code + name.removeprefix("espeak").replace("-", "+"), "--stdin", "--stdout"]
        samples, rate = soundfile.read(io.BytesIO(subprocess.check_output(command, input=text.encode())))
        return resample_poly(samples, RATE, rate)

    return espeak


def letters_of(text: str) -> str:
    return "".join(filter(str.isalpha, unicodedata.normalize("NFC", text.casefold())))


def measure(speak: Speaker, recogniser: Recogniser, texts: list[str], *, show: bool) -> list[str]:
    """Prints the figures, and returns what was heard."""
    transcripts = []
    wrong = letters = surprise = seconds = 0.0
    for text in texts:
        samples = speak(text)
        hearing = recogniser.hear(samples, text)
        truth = letters_of(text)
        # A transcript that runs away costs one sentence, no more.
        wrong += min(Levenshtein.distance(truth, letters_of(hearing.text)), len(truth))
        letters += len(truth)
        surprise += hearing.surprise
        seconds += len(samples) / RATE
        transcripts.append(hearing.text)
        if show and letters_of(hearing.text) != truth:
            print(f"  said  {text}\n  heard {hearing.text}")
    print_figures(cer=100 * wrong / letters, surprise=surprise / len(texts), letters_per_second=letters / seconds)
    return transcripts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=LANGUAGE_CODES)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("model", type=Path, help="a folder with a Whisper model in CTranslate2's format")
    parser.add_argument("-r", "--rules", help="a rule set other than the language's own")
    parser.add_argument("--voice", choices=("male", "female"), default="male")
    parser.add_argument("--peers", nargs="+", choices=PEERS, default=[])
    parser.add_argument("-n", type=int, default=100, help="how many sentences")
    parser.add_argument("--skip", type=int, default=0, help="start after this many")
    parser.add_argument("--confusions", type=int, default=0, metavar="N", help="rank the N commonest")
    parser.add_argument("--show", action="store_true", help="print the sentences that were misheard")
    args = parser.parse_args()
    if "pico" in args.peers and args.language != "german":
        parser.error("only Pico's German voice is set up")

    texts = [sentence.text for sentence in read_sentences(args.sentences)][args.skip : args.skip + args.n]
    if not texts:
        parser.error("no sentences are left")
    code = LANGUAGE_CODES[args.language]
    recogniser = Recogniser(args.model, code)
    rules = rulsys.load(args.rules or args.language, settings={"voice": args.voice})

    print("rulsys")
    heard = measure(lambda text: rules.run(text).audio(RATE).astype(float), recogniser, texts, show=args.show)
    confusions = Confusions(rules)
    for pair in zip(texts, heard, strict=True):
        confusions.add(*pair)
    for line in confusions.report(args.confusions):
        print(line)
    for name in args.peers:
        print(name)
        measure(peer(name, code), recogniser, texts, show=args.show)


if __name__ == "__main__":
    main()
