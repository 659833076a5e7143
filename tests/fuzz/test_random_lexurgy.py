"""Random Lexurgy files: a sound one is refused or gives what the manual says; a damaged one never gives a traceback."""

import itertools
import re

from lexurgy_reference import NoResult, Reference

import rulsys
from rulsys.importing import import_rules

DECLARATIONS = """\
Feature kind(*other, vowel, stop), place(lips, tongue), high, voice, +long, +stress, tense
Diacritic ː [+long]
Diacritic ' (floating) [+stress]
Diacritic ~ (floating) [+tense]
Symbol a [vowel -high]
Symbol i [vowel +high]
Symbol p [stop lips -voice]
Symbol b [stop lips +voice]
Symbol t [stop tongue -voice]
Symbol d [stop tongue +voice]
Class V {a, i, aː}
Class C {p, t, s}
"""
SOUNDS = ["a", "a", "i", "p", "t", "t", "s", "d", "aː", "a'", "sː", "i~"]
SETS = [
    "@V",
    "@C",
    "[]",
    "[stop]",
    "[vowel]",
    "[-long]",
    "[!+high]",
    "[*place]",
    "{a, t}",
    "!a",
    "!@C",
    "a!",
    "[+stress]",
]
SETS += ["@V&[-stress]", "@C&!t", "[!lips stop]"]
PAIRS = [
    ("{p, t}", "{b, d}"),
    ("@V", "@C"),
    ("@C&!t", "@V"),
    ("{a', i}&[-long]", "{i, *}"),
    ("[stop]", "[+voice]"),
    ("[]", "[+long]"),
    ("@V", "[+stress]"),
    ("[]", "[-long -stress]"),
    ("{ta, t, a}", "{d, p, it}"),
    ("{t, ta}", "{d, p}"),
    ("[vowel]+", "[+stress]"),
    ("at", "ti"),
    ("ta", "s"),
    ("{ai, i}", "{i, ta}"),
]
SIGNS = [
    "=>",
    "/",
    "//",
    "_",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    ",",
    "$",
    "$$",
    "$1",
    "~$1",
    "$.1",
    ".",
    "!.",
    "<syl>",
    "!",
]
SIGNS += [
    "&",
    "*",
    "+",
    "?",
    "*2",
    "\\",
    "\\#",
    "#",
    ":",
    "::",
    "\n",
    "\nThen:",
    "\nElse:",
    "ltr",
    "propagate",
    "defer",
    "\u0301",
]
SIGNS += [
    "cleanup",
    "\nSyllables:\n",
    "\nromanizer literal:\n",
    "\nromanizer-a:\n",
    ":r0",
    "off",
    "unchanged",
    "(first)",
    "0",
    '"',
]


class Maker:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.has_syllables = random.random() < 0.35

    def several(self, make, counts, between=" "):
        return between.join(make() for _ in range(self.pick(counts)))

    def unit(self):
        return self.pick(self.pick([SOUNDS, SETS]))

    def item(self):
        unit, other = self.unit(), self.unit()
        rare = [f"({unit}){self.pick(['?', '*', '+', '*2', '*(-2)'])}", f"({unit} {other})?", f"{{{unit} {other}, t}}"]
        return self.pick([unit] * 8 + rare + [".", ".", "!.", "<syl>"] * self.has_syllables)

    def side(self, step):
        row = [self.item() for _ in range(self.pick([0, 0, 1, 1, 2]))]
        row += self.pick([[]] * 12 + [["$"], ["$"], ["{$, t}"], ["!ta"], ["!$"], ["$$", self.unit()]])
        return " ".join(row[::step])

    def context(self):
        return f"{self.side(-1)} _ {self.side(1)}"

    def piece(self):
        simple = self.unit(), self.pick([*SOUNDS, "*", "*", "*", "ti", "[]"])
        return self.pick([simple, simple, self.pick(PAIRS)])

    def expression(self):
        targets, results = zip(*(self.piece() for _ in range(self.pick([1, 1, 1, 2, 2, 3]))), strict=True)
        change = f"{' '.join(targets)} => {' '.join(results)}"
        environment = self.pick(
            ["", f" / {self.context()}", f" / {self.context()}", f" / {{{self.context()}, {self.context()}}}"]
        )
        environment += self.pick(["", "", "", f" // {self.context()}"])
        special = [
            f"({self.unit()})$1 ({self.unit()})$2 => $2 $1{environment}",
            f"({self.unit()})$1 {self.pick(['$1', '~$1'])} => $1 *{environment}",
            f"[stop] => [$voice] / _ {self.pick(['', '[]* ', '@V? '])}[stop $voice]",
            f"{self.unit()} => $1 / @V$1 {self.pick(['', '[]* '])}_",
            "@C$1 => * / _ !~$1&[stop]",
            f"[$place] => s / {self.unit()} _ // _ [$place]",
            f"{self.unit()} => s / [$high] _ [$high]",
            f"@V => [$tense] / {{[$tense] _, _ {self.unit()} [$tense]}}",
        ]
        if not self.has_syllables:
            special += [f"* => i / {self.unit()} _ {self.unit()}", "$$ => * / a _", "{(t / a _), p} => s"]
        return self.pick([change + environment] * 4 + [self.pick(special)])

    def block(self):
        return self.several(self.expression, [1, 1, 2, 3], "\n")

    def rule(self, name):
        modifiers = self.pick([""] * 6 + [" propagate", " ltr", " rtl", " @V", " [stop] ltr", " @V propagate"])
        joint = self.pick(["\nThen:\n", "\nElse:\n", "\nThen propagate:\n"])
        body = self.several(self.block, [1, 1, 1, 2, 3], joint)
        # Under a filter, the reference sees no syllables.
        return f"{name}{'' if '<syl>' in body and re.search('@V|stop', modifiers) else modifiers}:\n{body}\n"

    def file(self):
        return DECLARATIONS + "Syllables:\nexplicit\n" * self.has_syllables + self.rule("r0")

    def word(self):
        return self.several(
            lambda: self.several(lambda: self.pick(SOUNDS), [1, 2, 3], ""), [1, 2, 3], "." * self.has_syllables
        )


def imported(text, folder):
    folder.mkdir()
    (folder / "random.lsc").write_text(text, encoding="utf-8")
    try:
        return rulsys.load(import_rules(folder / "random.lsc", folder / "set").entry)
    except rulsys.RuleError as error:
        assert all(problem.location.path.endswith("random.lsc") for problem in error.problems), text
        return None


def test_a_translation_gives_what_the_manual_says(campaign, tmp_path):
    folders = (tmp_path / str(number) for number in itertools.count())

    def trial(random):
        maker = Maker(random)
        text = maker.file()
        if (rules := imported(text, next(folders))) is None:
            return 0
        reference, changed = Reference(text), 0
        for line in (maker.several(maker.word, [1, 1, 2]) for _ in range(40)):
            try:
                wanted = reference.apply(line)
            except NoResult:
                continue
            assert rules.apply(line).text == wanted, f"{text.removeprefix(DECLARATIONS)}on {line}"
            changed += wanted != line
        return changed

    assert sum(map(bool, campaign(trial, 40))) > 12


def test_a_damaged_file_is_refused_at_its_line_or_compiles(campaign, tmp_path):
    folders = (tmp_path / str(number) for number in itertools.count())

    def trial(random):
        words = Maker(random).file().split(" ")
        for _ in range(random.choice([1, 1, 2, 3])):
            place = random.randrange(random.choice([0, 1, 1]) * DECLARATIONS.count(" "), len(words))
            words[place : place + random.randrange(2)] = [random.choice([*SIGNS, random.choice(words)])]
        return imported(" ".join(words), next(folders)) is not None

    assert 0 < sum(campaign(trial, 80)) < 80
