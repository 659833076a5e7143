"""The files around the translated rules: the alphabet, the way from text to words, and from signs to speech."""

import unicodedata
from collections.abc import Collection, Iterable

from rulsys.importing.epitran.alphabet import JOINERS, Alphabet
from rulsys.importing.epitran.notation import any_of, each_quoted, new_name, statement
from rulsys.importing.epitran.regular_expressions import CLASSES

MAIN = """\
// {code}, imported from Epitran's files. It speaks with the lengths and tunes of no language in particular.

include "transcription.rul"

// Here the words are phones with features. Passes of your own, such as one for stress, go in this place.

include "common/durations.rul"
include "ipa/syllables.rul"

// Epitran seldom knows a word's stress. For the tune alone, the last syllable but one stands in for it.
pass word_accents
  last_but_one: Peak -> [+accented] when count([+stress] in word) = 0 and count_after(Peak in word) = 1
  last_word: Peak -> [+accented] when count(Peak in word) = 1 and count_after(Peak in phrase) = 0

include "ipa/durations.rul"
include "common/timing.rul"
include "ipa/tunes.rul"
include "ipa/tones.rul"
include "ipa/voice.rul"
"""
_KINDS = {"L": "Letters", "M": "Accents and vowel signs", "N": "Digits", "C": "Invisible signs"}


def transcription(code: str, files: Iterable[str]) -> str:
    includes = "".join(f'include "{name}"\n' for name in files)
    return (
        f"// {code} from text to phones, for `rulsys apply`. main.rul goes on to speech.\n\n"
        f'include "common/ipa.rul"\ninclude "common/structure.rul"\n\n{includes}'
    )


def letters(alphabet: Alphabet, classes: Collection[str]) -> str:
    lines = [
        '// What can be typed, and what the rules write. An accent is a letter of its own: "á" is "a" and an acute.'
    ]
    kinds = {sign: _KINDS.get(unicodedata.category(sign)[0], "Other signs") for sign in alphabet.all}
    kinds |= dict.fromkeys(alphabet.capitals, "Capitals that rules write as signs of their own")
    for kind in dict.fromkeys([*_KINDS.values(), *kinds.values()]):
        if signs := [sign for sign in alphabet.all if kinds[sign] == kind]:
            names = ": " + ", ".join(map(_name, signs)).replace("_", " ") if kind == _KINDS["C"] else ""
            lines += ["", f"// {kind}{names}", *statement(f"letter {each_quoted(signs)}")]
    for name in sorted(classes):
        inside = [sign for sign in alphabet.all if CLASSES[name](sign)]
        outside = [sign for sign in alphabet.all if not CLASSES[name](sign)]
        members = f"Letter - {each_quoted(outside)}" if len(outside) < len(inside) else each_quoted(inside)
        lines += ["", *statement(f"class {name} = {members}")]
    return "\n".join(lines) + "\n"


def text(alphabet: Alphabet) -> str:
    rules = [f"{mark}_sign: {any_of(signs)} -> # {mark} #" for mark, signs in alphabet.stops.items() if signs]
    rules += [f"silent_sign: {any_of(alphabet.separators)} -> #"] * bool(alphabet.separators)
    rules += ['spaced_hyphen: "-" -> dash / # _ #'] * ("-" in alphabet.joiners)
    rules += ["outside_a_word: Joiner -> 0 / # Joiner* _ / _ Joiner* #"] * bool(alphabet.joiners)
    rules += ["one_boundary: # -> 0 / # _", "last_boundary: # -> 0 / _ edge"]
    rules += ['test "a,b" has "a" # comma # "b"'] * ("," in alphabet.stops["comma"])
    plain = ["small_letters: Letter -> [-upper]"]
    if {"σ", "ς"} <= set(alphabet.all):
        plain.insert(0, 'final_sigma: "Σ" -> "ς" / Letter _ !Letter')
    if alphabet.capitals:
        plain.append(f"typed_capitals: {any_of(alphabet.capitals)} -> {any_of(map(str.lower, alphabet.capitals))}")
    if alphabet.jamo:
        plain.append(f"hangul_letters: {any_of(alphabet.jamo)} -> {any_of(alphabet.jamo.values())}")
    if alphabet.stripped:
        plain.append(f"strip: {any_of(alphabet.stripped)} -> 0")
    lines = [
        "// From typed text to words in small letters, and punctuation marks. Later rules take each word by itself.",
        "",
    ]
    lines += [f"class Joiner = {each_quoted(alphabet.joiners)}", ""] * bool(alphabet.joiners)
    lines += [
        *_pass("punctuation", rules),
        "",
        "output sentences marking SentenceEnd",
        "output words showing Letter",
        "",
    ]
    return "\n".join([*lines, *_pass("plain_letters", plain)]) + "\n"


def phones(symbols: Iterable[str], unspoken: list[str], taken: set[str]) -> str:
    """`symbols` are declarations."""
    lines = ["// From the signs of Epitran's transcription to phones with features."]
    if declared := list(symbols):
        lines += [
            "",
            "// Phones that the map spells in its own way. Delete a line to have the usual spelling.",
            *declared,
        ]
    lines += [
        "",
        "// Signs that are no IPA. If one is left over, it is printed as Epitran prints it, but makes no sound.",
    ]
    lines.append("flags soundless")
    for signs in unspoken:
        # Nobody expects a sound of a hyphen or a joiner.
        is_missed = signs[0] not in JOINERS and unicodedata.category(signs[0]) != "Cf"
        name = new_name("_with_".join(map(_name, signs)), taken)
        lines.append(f"mark {name} {each_quoted([signs])}{' [+soundless]' * is_missed} floating")
    rules = [
        "cutting: signs={Letter Phone}+ -> phones(signs)",
        'no_sound: Mark[+soundless]+ -> warn "this leaves a sign that is no IPA; it is printed, but not spoken"',
    ]
    return "\n".join([*lines, "", *_pass("signs_to_phones seeing []", rules)]) + "\n"


def _pass(name: str, rules: list[str]) -> list[str]:
    return [f"pass {name}", *(line for rule in rules for line in statement(rule, 2))]


def _name(sign: str) -> str:
    return unicodedata.name(sign, f"u{ord(sign):04x}").lower().replace(" ", "_").replace("-", "_")
