"""Random cascades, compared with foma's `||`, `//` and `\\\\`."""

import random
import subprocess

import pytest
from support import require

SYMBOLS = "abcd"
MODES = {"": "||", "left-to-right": "//", "right-to-left": "\\\\"}


def one_unit(rng):
    members = rng.sample(SYMBOLS, rng.choice([1, 1, 2, 3]))
    return "{" + " ".join(members) + "}", "[" + "|".join(members) + "]"


def context(rng, is_left):
    ours, theirs = [], []
    for _ in range(rng.choice([0, 1, 1, 2, 3])):
        mine, other = one_unit(rng)
        form = rng.choice(["{}", "{}", "{}", "({})", "{}*", "{}+"])
        ours.append(form.format(mine))
        theirs.append(form.format(other))
    outermost = rng.choice([None, None, None, "edge", "not"])
    if outermost:
        symbol = rng.choice(SYMBOLS)
        mine, other = ("#", ".#.") if outermost == "edge" else (f"!{symbol}", f"[\\{symbol}|.#.]")
        ours.insert(0 if is_left else len(ours), mine)
        theirs.insert(0 if is_left else len(theirs), other)
    return " ".join(ours), " ".join(theirs)


def rule(rng, mode):
    kind = rng.choice(["one", "one", "delete", "insert", "sequence"])
    result = " ".join(rng.choices(SYMBOLS, k=rng.choice([1, 1, 2])))
    target, theirs = one_unit(rng)
    if kind == "delete":
        result = "0"
    elif kind == "insert":
        target, theirs = "0", "[..]"
    elif kind == "sequence":
        # Two different symbols cannot overlap themselves, so foma has just one answer.
        target = theirs = " ".join(rng.sample(SYMBOLS, 2))
    (left, their_left), (right, their_right) = context(rng, True), context(rng, False)
    where = f" {MODES[mode]} {their_left} _ {their_right}" if left or right else ""
    return f"{target} -> {result} / {left} _ {right}", f"[{theirs} -> {result}{where}]"


def foma_outputs(expressions, words, folder):
    script = folder / "cascade.foma"
    script.write_text(f"regex {' .o. '.join(expressions)};\nsave stack {folder / 'cascade.bin'}\n")
    subprocess.run([require("foma"), "-q", "-f", script], check=True, capture_output=True)
    lookup = [require("flookup"), "-i", "-x", "-w", "==\n", folder / "cascade.bin"]
    printed = subprocess.run(lookup, input="\n".join(words) + "\n", text=True, capture_output=True, check=True).stdout
    return [set(block.split("\n")[:-1]) for block in printed.split("==\n")[: len(words)]]


@pytest.mark.parametrize("mode", MODES)
def test_random_cascades_agree_with_foma(mode, compiled, tmp_path):
    rng = random.Random(mode)
    compared = changed = 0
    for _ in range(40):
        ours, theirs = zip(*(rule(rng, mode) for _ in range(3)), strict=True)
        rules = compiled(f"symbol a b c d\npass p {mode}\n" + "\n".join(ours), bare=True)
        words = ["".join(rng.choices(SYMBOLS, k=rng.randint(1, 9))) for _ in range(40)]
        for word, got, wanted in zip(
            words, rules.apply_lines(words), foma_outputs(theirs, words, tmp_path), strict=True
        ):
            assert {got.text} == wanted, (ours, word)
            compared += 1
            changed += got.text != word
    assert changed > compared / 3
