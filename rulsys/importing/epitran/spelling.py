"""Writes the map as one pass, in which the longest spelling wins."""

import math
from collections.abc import Callable
from itertools import product

from rulsys.importing.epitran.alphabet import Alphabet
from rulsys.importing.epitran.files import Files
from rulsys.importing.epitran.notation import any_of, each_quoted, quoted, statement
from rulsys.language.errors import Problems, error_at

_TONE_LETTERS = "˥˦˧˨˩"
_MOST_CASES = 256


class Spelling:
    def __init__(self, files: Files, alphabet: Alphabet, notes: Problems) -> None:
        self._alphabet = alphabet
        present = set(alphabet.before_map)
        self.rows = [row for row in files.rows if present.issuperset(row.spelling)]
        self._unreachable = [row.spelling for row in files.rows if not present.issuperset(row.spelling)]
        keys = {row.spelling for row in self.rows}
        # Epitran finds a spelling in any case, but then knows its sound only in the case that the map has.
        self._other_cases: dict[str, None] = {}
        for row in (row for row in files.rows if len(row.spelling) > 1):
            cases = [sorted({sign, sign.lower(), sign.upper()} & present) for sign in row.spelling]
            if math.prod(map(len, cases)) > _MOST_CASES:
                raise error_at(row.at, "the rules before the map write capitals of too many letters of this spelling")
            self._other_cases |= {text: None for text in map("".join, product(*cases)) if text not in keys}
        self.unmapped = [sign for sign in alphabet.before_map if sign not in keys]
        # The signs that may go through as they are.
        self.passed = {*self.unmapped, *"".join(self._other_cases)}
        toned = [row for row in self.rows if set(row.sound) & set(_TONE_LETTERS)]
        self._tones = [sign for sign in _TONE_LETTERS if any(sign in row.sound for row in toned)]
        if toned:
            notes.add(toned[0].at, "the map's tone letters are left out, as in Epitran; --set tones=on keeps them")

    def write(self, sound: Callable[[str], list[str]], doubtful: list[str]) -> str:
        """`sound` gives the elements of a result. The `doubtful` letters give a warning if no spelling takes them."""
        rules = [(row.spelling, " ".join(sound(row.sound)) or "0") for row in self.rows]
        lines = [
            "// From letters to sounds. At each letter the first rule that fits wins, so longer spellings come first."
        ]
        if self._unreachable:
            lines.append("// These spellings of the map can never be met, and are left out:")
            lines += [f"//   {line.strip()}" for line in statement(" ".join(self._unreachable), 5)]
        lines += ["", *self._tone_switch(), "pass spelling first-match"]
        for length in sorted({*(len(key) for key, _ in rules), *map(len, self._other_cases)}, reverse=True):
            lines += [f"  {' '.join(quoted(key))} -> {result}" for key, result in rules if len(key) == length]
            if others := [text for text in self._other_cases if len(text) == length]:
                lines.append("  // Epitran passes a spelling on unchanged if its capitals are not those of the map.")
                lines += statement(f"other_case_{length}: same={any_of(others)} -> same", 2)
            lines.append("")
        if kept_tones := [sign for sign in self._tones if sign in self._alphabet.written_by_pre]:
            lines.append(f"  tone_from_pre: {any_of(kept_tones)} -> [+from_pre]")
        if doubtful:
            lines.append('  unmapped: Unmapped -> warn "the map has no sound for this letter, so it is read as IPA"')
            lines += ["", *statement(f"class Unmapped = {each_quoted(doubtful)}")]
        if self._tones:
            lines += [
                "",
                "pass toneless when not tones",
                f"  no_tone: {any_of(self._tones)}{'[-from_pre]' * bool(kept_tones)} -> 0",
            ]
        return "\n".join(lines).rstrip() + "\n"

    def _tone_switch(self) -> list[str]:
        if not self._tones:
            return []
        flag = ["flags from_pre"] * bool(self._alphabet.written_by_pre.intersection(self._tones))
        return [
            f"// Epitran drops the map's {each_quoted(self._tones)} unless asked for tones.",
            "switch tones = off",
            *flag,
            "",
        ]
