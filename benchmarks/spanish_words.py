"""How often examples/spanish agrees with eSpeak NG on the commonest words of wordfreq.

Agreement is not accuracy: either side may be the wrong one. Differences of notation are folded away, and so are ʎ
against ʝ, and the stress of a monosyllable.

    python benchmarks/spanish_words.py --skip 1000 -n 10000
"""

import argparse
import re
from pathlib import Path

from pronounce import TYPOGRAPHY, ask_espeak, ask_rulsys
from timing import print_figures
from wordfreq import top_n_list

RULES = Path(__file__).parent.parent / "examples" / "spanish"
NOTATION = [
    *TYPOGRAPHY,
    ("ː", ""),
    ("ɛ", "e"),
    ("ɔ", "o"),
    ("jj|ʎ|ɟʝ", "ʝ"),
    ("ɪ|i̯", "j"),
    ("ʊ|u̯", "w"),
    ("ˈ(?=.*ˈ)", ""),  # eSpeak NG gives an adverb in -mente two main stresses
    # Stress belongs to the vowel, so syllable boundaries do not count.
    ("ˈ([^aeiou]*)", r"\1ˈ"),
    ("^([^aeiou]*)ˈ(?=[aeiou][^aeiou]*$)", r"\1"),
]
ALLOPHONES = [("β", "b"), ("ð", "d"), ("ɣ", "ɡ"), ("z", "s"), ("ŋ", "n"), ("[mɱ](?=[pbfm])", "n")]


def fold(ipa: str, folds: list[tuple[str, str]]) -> str:
    for notation, plain in folds:
        ipa = re.sub(notation, plain, ipa)
    return ipa


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("-n", type=int, default=10_000, help="how many words")
    parser.add_argument("--skip", type=int, default=0, help="leave out this many, on which the rules were tuned")
    parser.add_argument("--show", action="store_true", help="print the words whose phonemes or stress differ")
    args = parser.parse_args()

    spelled = [word for word in top_n_list("es", 2 * (args.skip + args.n)) if re.fullmatch("[a-zñáéíóúü]+", word)]
    words = spelled[args.skip : args.skip + args.n]
    same_phonemes = same_phones = 0
    for word, ours, theirs in zip(words, ask_rulsys(str(RULES), words), ask_espeak("es", words), strict=True):
        agrees = fold(ours, NOTATION + ALLOPHONES) == fold(theirs, NOTATION + ALLOPHONES)
        same_phonemes += agrees
        same_phones += fold(ours, NOTATION) == fold(theirs, NOTATION)
        if args.show and not agrees:
            print(word, ours, theirs.strip(), sep="\t")
    print_figures(
        words=len(words),
        phonemes_and_stress=100 * same_phonemes / len(words),
        allophones_too=100 * same_phones / len(words),
    )


if __name__ == "__main__":
    main()
