"""`rulsys import` beside Epitran itself, on each of its maps. Needs the extra `epitran`.

The words are real where wordfreq has the language in the map's script, and else are made of the map's spellings.
Agreement is counted twice: in NFC alone, and with g folded to ɡ, : to ː, spaces dropped and each phone's diacritics
sorted. A set speaks if none of a few texts fails, and each gives sound of a likely length.
"""

import argparse
import csv
import logging
import os
import random
import re
import tempfile
import unicodedata
from collections import Counter
from functools import cache
from pathlib import Path
from typing import NamedTuple

import epitran
import langcodes
import numpy as np
import panphon
import wordfreq

import rulsys
from rulsys.importing import import_rules

MAPS = Path(epitran.__file__).parent / "data" / "map"
ENOUGH = 0.98
SPOKEN_TEXTS, WORDS_A_TEXT = 5, 6
LIKELY_PHONE_MS = (50, 200)
LEAST_LOUDNESS = 300  # the root mean square of 16-bit samples


class Figures(NamedTuple):
    is_real: bool
    exact: float
    folded: float
    unwarned: float
    speaks: bool


@cache
def script_of(text: str) -> str:
    names = Counter(unicodedata.name(sign, "?").split()[0] for sign in text if sign.isalpha())
    return names.most_common(1)[0][0] if names else ""


def real_words(code: str, script: str, ranks: int) -> list[str]:
    """Words of letters and accents, with an apostrophe or hyphen inside at most."""
    try:
        language = langcodes.Language.get(code.split("-")[0]).language
    except ValueError:
        return []
    language = {"hr": "sh", "sr": "sh", "tl": "fil"}.get(language, language)
    if language not in wordfreq.available_languages():
        return []

    def is_word(word: str) -> bool:
        signs = re.sub(r"(?<=\w)['’-](?=\w)", "", word)
        scripts = {script_of(sign) for sign in signs} - {"", "MODIFIER", "KATAKANA-HIRAGANA"}
        return scripts == {script} and all(unicodedata.category(sign)[0] in "LM" for sign in signs)

    words = list(filter(is_word, wordfreq.top_n_list(language, ranks)))
    # The Chinese list has Latin words, but they are no pinyin.
    return words if len(words) > ranks / 50 and (language, script) != ("zh", "LATIN") else []


def made_up_words(spellings: list[str], count: int, rng: random.Random) -> list[str]:
    words = ("".join(rng.choices(spellings, k=rng.randint(1, 7))) for _ in range(count))
    return [unicodedata.normalize("NFC", word) for word in words]


def fold(text: str) -> str:
    text = "".join(unicodedata.normalize("NFD", text).split()).replace("g", "ɡ").replace(":", "ː")
    phones = [""]
    for sign in text:
        phones += [""] * (unicodedata.category(sign) not in ("Mn", "Lm"))
        phones[-1] += sign
    return "".join(phone[:1] + "".join(sorted(phone[1:])) for phone in phones)


def speaks(rules: rulsys.RuleSet, words: list[str]) -> bool:
    for start in range(0, SPOKEN_TEXTS * WORDS_A_TEXT, WORDS_A_TEXT):
        first, second, *others = words[start : start + WORDS_A_TEXT]
        utterance = rules.run(f"{first.title()} {second}, {' '.join(others)}.")
        lengths = [segment.end - segment.start for segment in utterance.segments if segment.ipa != "_"]
        loudness = np.sqrt(np.mean(utterance.audio().astype(float) ** 2))
        if not (lengths and LIKELY_PHONE_MS[0] < np.mean(lengths) < LIKELY_PHONE_MS[1] and loudness > LEAST_LOUDNESS):
            return False
    return True


def measure(path: Path, folder: Path, args: argparse.Namespace) -> Figures:
    rules = rulsys.load(import_rules(path, folder).entry)
    peer = epitran.Epitran(path.stem)
    with path.open(encoding="utf-8") as file:
        spellings = [row[0] for row in csv.reader(file) if len(row[0].split()) == 1 and row[0] == row[0].strip()][1:]
    rng = random.Random(f"{args.seed} {path.stem}")
    real = real_words(path.stem, script_of("".join(spellings)), args.ranks)
    words = rng.sample(real, min(args.words, len(real))) or made_up_words(spellings, args.words, rng)
    exact = folded = unwarned = 0
    for word in words:
        utterance, theirs = rules.run(word, tracks=False), peer.transliterate(word)
        ours = unicodedata.normalize("NFC", utterance.ipa)
        exact += ours == theirs
        folded += fold(ours) == fold(theirs)
        unwarned += not utterance.warnings
        if ours != theirs and args.show:
            print(f"    {word}\t{theirs}\t{ours}\t{'warned' * bool(utterance.warnings)}")
    return Figures(bool(real), *(count / len(words) for count in (exact, folded, unwarned)), speaks(rules, words))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("codes", nargs="*", help="such as deu-Latn (default: every map)")
    parser.add_argument("--words", type=int, default=1000, help="how many a set")
    parser.add_argument("--ranks", type=int, default=50_000, help="real words are drawn from so many of the commonest")
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--show", action="store_true", help="print each word that differs: Epitran's, then ours")
    args = parser.parse_args()
    logging.disable()
    # Epitran loads these tables three times a set, which takes seconds. It transcribes without them.
    panphon.FeatureTable = panphon.featuretable.FeatureTable = cache(panphon.FeatureTable)
    paths = [MAPS / f"{code}.csv" for code in args.codes] or sorted(MAPS.glob("*.csv"))
    results = []
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["RULSYS_CACHE"] = f"{scratch}/cache"
        print(f"{'':24}{'words':8}{'NFC':>7}{'folded':>8}{'no warning':>12}")
        for path in paths:
            try:
                found = measure(path, Path(scratch, path.stem), args)
            except rulsys.RulsysError as error:
                print(f"{path.stem:24}refused: {str(error).splitlines()[0]}", flush=True)
                continue
            results.append(found)
            figures = f"{found.exact:7.1%}{found.folded:8.1%}{found.unwarned:12.1%}"
            kind = "real" if found.is_real else "made up"
            print(f"{path.stem:24}{kind:8}{figures}{'' if found.speaks else '  does not speak'}", flush=True)
    print(f"\n{len(paths)} sets, {len(results)} imported, {sum(found.speaks for found in results)} speak")
    for name, group in (("all", results), ("with real words", [found for found in results if found.is_real])):
        exact, folded = (sum(found[column] >= ENOUGH and found.speaks for found in group) for column in (1, 2))
        print(f"Agree on {ENOUGH:.0%} and speak, {name}: {exact} of {len(group)} in NFC, {folded} folded")


if __name__ == "__main__":
    main()
