"""A small language with one of each thing that can be edited."""

import json

from support import rulsys_cli

RULES = """\
features syl voice lab
flags stressed
letter "a" "i" "p" "b" "t" "d" "<" ">" "/"
symbol a i [+syl +voice]
symbol p [-syl -voice +lab]
symbol b [-syl +voice +lab]
symbol t [-syl -voice -lab]
symbol d [-syl +voice -lab]
span word = #
print "ˈ" before word with [+stressed]
const first_peak = 130 Hz
const fall = first_peak - 30 Hz
class Lenis = b d
table phones
  symbol inherent F1
  a      103      700
  i      80       300
  [-syl] 61       250
lexicon Odd
  didi = /dada/
pass spelling first-match
  listed: w=Odd -> entry(w) / # _ #
  letters: {"a" "i" "p" "b" "t" "d"} -> {a i p b t d}
  signs: Letter -> 0
pass sandhi
  stress: a -> [+stressed] / # [-syl] _
  devoicing: Lenis -> [-voice] / _ #
  raising: a -> i / _ p #
pass length
  final: [+syl] -> [factor *= 1.5] / _ edge
pass tracks
  peak: [+syl] -> point f0 H at start + 20 = first_peak, point f0 L at start + 70 = fall
  dip: [-syl +voice] -> add f0 from start to end = -5
  targets: Phone -> point F1 at start + duration / 2 = F1
  voicing: [+voice] -> set AV from start to end = 60
"""
SENTENCES = ["tad bi tita", "didi tib", "pab pi", "ti ti"]


def place(fragment, text=RULES):
    return f"main.rul:{next(n for n, line in enumerate(text.splitlines(), 1) if fragment in line)}"


def blamed(record):
    return {(c["level"], *c["rules"]) for sentence in record["changed"] for c in sentence["changes"]}


def changes(sides, *edits, options=()):
    result = rulsys_cli("diff", *sides(*edits), "--json", *options)
    assert result.status == bool(json.loads(result.out)["changed"]), result.err
    return json.loads(result.out)


EDITS = {
    "rule": (("a -> i / _ p #", "a -> i / _ t #"), "phones", "raising"),
    "removal": (("  devoicing: Lenis -> [-voice] / _ #", ""), "phones", "devoicing"),
    "class": (("Lenis = b d", "Lenis = b"), "phones", "class Lenis"),
    "entry": (("/dada/", "/data/"), "phones", "didi ="),
    "stress": (("stress: a ->", "stress: [+syl] ->"), "stress", "stress:"),
    "row": (("i      80 ", "i      93 "), "duration", "i      80"),
    "factor": (("*= 1.5", "*= 1.77"), "duration", "final:"),
    "constant": (("= 130 Hz", "= 140 Hz"), "f0", "const first_peak"),
    "timing": (("start + 70", "start + 55"), "f0", "peak: ["),
    "overlay": (("= -5", "= -9"), "f0", "dip:"),
    "formant": (("700", "800"), "spectrum", "a      103"),
}
