"""Scores a rule set's pronunciations against a dictionary, beside eSpeak NG's.

The word list has a word a line, then its accepted transcriptions, separated by tabs. Differences of mere
notation are folded away on both sides. German keeps tenseness, the length of a stressed a, ä or ü, and the
main stress. Greek is scored on its phones alone, since WikiPron's Greek has no stress marks.

    python benchmarks/pronounce.py german words.tsv --skip 20000
"""

import argparse
import re
import shutil
import subprocess
import sys
import unicodedata
from pathlib import Path

import rulsys

ESPEAK_VOICES = {"german": "de", "greek": "el"}

# The capitals stand for the diphthongs and for the three long vowels that differ only in length.
VOWELS = "aeiouyøɛɪɔʊœʏəAIUOÄY"

TYPOGRAPHY = [
    (r"\([a-z-]+\)", ""),  # eSpeak NG's switches of language
    (r"[\s.‿ˌʔʰ\u035c\u0361_|‖,?!-]", ""),
    ("g", "ɡ"),
]
FOLDS = {
    "german": [
        (r"\?\?", "ʊʁ"),  # how eSpeak NG 1.51 prints "ur"
        *TYPOGRAPHY,
        # One r, whether consonant or vowel.
        ("[rɾʀ]|ɐ̯", "ʁ"),
        ("[ɐɜ]", "əʁ"),
        ("ʁʁ", "ʁ"),
        ("ɑ", "a"),
        ("χ", "x"),
        # A syllabic consonant is a schwa and a consonant.
        ("[ŋm]̩|ŋ̍", "ən"),
        ("(.)̩", r"ə\1"),
        ("əm$", "ən"),
        # Diphthongs and glides.
        ("a[ɪi]̯?", "I"),
        ("a[ʊu]̯?", "U"),
        ("ɔ[ɪʏøy]̯?", "O"),
        ("[iɪ]̯", "j"),
        ("̯", ""),
        # Stress belongs to the vowel, so syllable boundaries do not count.
        (f"ˈ([^{VOWELS}]*)", r"\1ˈ"),
        ("ˈaː", "ˈA"),
        ("ˈɛː", "ˈÄ"),
        ("ˈyː", "ˈY"),
        ("ː", ""),
        ("y", "ʏ"),
        (f"[iɪ](?=ˈ?[{VOWELS}])", "j"),
        (r"([^\Wəaeiou])\1", r"\1"),
        ("(?<=ɪ)k$", "ç"),
    ],
    "greek": [
        *TYPOGRAPHY,
        ("[ˈː̠]", ""),
        ("ɾ", "r"),
        ("ɛ", "e"),
        ("ɔ", "o"),
        ("[ɐɑ]", "a"),
        ("ɪ", "i"),
        ("ɱ", "m"),
        # Palatals before a front vowel are predictable.
        ("(?<=[aeou])i̯", "i"),
        ("i̯|ʝ|ɣ(?=[ei])", "j"),
        ("ɟ(?=[ei])", "ɡ"),
        ("c(?=[ei])", "k"),
        ("ç(?=[ei])", "x"),
        # Prenasalisation is optional.
        ("mb", "b"),
        ("nd", "d"),
        ("[ŋɲn](?=[ɡɟ])", ""),
        ("[ŋɲ](?=[kcxç])", "n"),
    ],
}


def fold(ipa: str, language: str) -> str:
    ipa = unicodedata.normalize("NFC", ipa.strip())
    is_monosyllable = len(re.findall(f"[{VOWELS}ɐɜɑ](?!̯)|[̩̍]", ipa)) == 1
    if is_monosyllable and "ˈ" not in ipa:
        ipa = "ˈ" + ipa
    for notation, plain in FOLDS[language]:
        ipa = re.sub(notation, plain, ipa)
    return ipa


def stress_pattern(folded: str) -> list[int]:
    """The number of vowels between one main stress and the next, from the start of the word."""
    return [sum(symbol in VOWELS for symbol in stretch) for stretch in folded.split("ˈ")[:-1]]


def ask_rulsys(rules: str, words: list[str]) -> list[str]:
    rule_set = rulsys.load(rules)
    return [rule_set.run(word, tracks=False).ipa for word in words]


def ask_espeak(language: str, words: list[str]) -> list[str]:
    # With -l, each line shorter than that is a clause of its own, and gives one line.
    command = ["espeak-ng", "-q", "--ipa", "-v", ESPEAK_VOICES.get(language, language), "-l", "200"]
    return subprocess.check_output(command, input="\n".join(words) + "\n", encoding="utf-8").splitlines()


def report(name: str, language: str, entries: list[list[str]], answers: list[str], show_misses: bool) -> None:
    words_right = stresses_right = 0
    for (word, *accepted), answer in zip(entries, answers, strict=True):
        given = fold(answer, language)
        wanted = [fold(form, language) for form in accepted]
        words_right += given in wanted
        stresses_right += stress_pattern(given) in map(stress_pattern, wanted)
        if show_misses and given not in wanted:
            print(word, answer, " ".join(accepted), sep="\t")
    stress = f", main stress in {stresses_right / len(entries):.1%}" if language == "german" else ""
    print(f"{name}: {words_right / len(entries):.1%} of {len(entries)} words right{stress}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language", choices=ESPEAK_VOICES)
    parser.add_argument("words", type=Path, help="the word list")
    parser.add_argument("--rules", help="a rule set other than the language's own")
    parser.add_argument("--skip", type=int, default=0, help="leave out this many lines, on which the rules were tuned")
    parser.add_argument("--show", action="store_true", help="print each of the rule set's misses")
    args = parser.parse_args()

    lines = args.words.read_text(encoding="utf-8-sig").splitlines()[args.skip :]
    entries = [line.split("\t") for line in lines if "\t" in line]
    if not entries:
        parser.error(f"{args.words} has no words to score")
    words = [entry[0] for entry in entries]
    report("Rulsys", args.language, entries, ask_rulsys(args.rules or args.language, words), args.show)
    if shutil.which("espeak-ng"):
        report("eSpeak NG", args.language, entries, ask_espeak(args.language, words), show_misses=False)
    else:
        print("espeak-ng is not installed, so there is no comparison", file=sys.stderr)


if __name__ == "__main__":
    main()
