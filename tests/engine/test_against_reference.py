"""Random rules with wide targets and nested repeats, compared with a slow matcher that follows the manual."""

import random

import pytest

EDGE = "#"


def pattern(rng, depth=0):
    """The rule text, and a function from a set of start positions to the set of end positions."""
    kind = rng.choice(["unit", "unit", "not", "series", "choice", "star", "optional"][: 3 if depth > 2 else 7])
    if kind in ("unit", "not"):
        symbol = rng.choice("aab")
        wanted = kind == "unit"

        def step(text, starts, way):
            return {
                s + way for s in starts if 0 <= s - (way < 0) < len(text) and (text[s - (way < 0)] == symbol) == wanted
            }

        return ("" if wanted else "!") + symbol, step
    (first_text, first), (second_text, second) = pattern(rng, depth + 1), pattern(rng, depth + 1)
    if kind == "series":
        return (
            f"{first_text} {second_text}",
            lambda text, starts, way: (
                second(text, first(text, starts, way), way) if way > 0 else first(text, second(text, starts, way), way)
            ),
        )
    if kind == "choice":
        return f"{{{first_text}, {second_text}}}", lambda *given: first(*given) | second(*given)
    if kind == "optional":
        return f"({first_text})", lambda text, starts, way: starts | first(text, starts, way)

    def closure(text, starts, way):
        reached, fresh = set(starts), starts
        while fresh := first(text, fresh, way) - reached:
            reached |= fresh
        return reached

    return f"({first_text})*", closure


def reference(word, target, left, right, blocker, reads_output):
    text, output, position = EDGE + word + EDGE, EDGE, 1
    while position <= len(word):
        behind = output if reads_output else text[:position]
        # A target may match the ends of the input, which stay where they are.
        starts = {0, 1} if position == 1 else {position}
        ends = [
            end
            for end in {min(end, len(text) - 1) for end in target(text, starts, 1)} - {0, position}
            if left(behind, {len(behind)}, -1) and right(text, {end}, 1) and not (blocker and blocker(text, {end}, 1))
        ]
        output += "c" if ends else text[position]
        position = max(ends, default=position + 1)
    return output[1:]


@pytest.mark.parametrize("mode", ["", "left-to-right", "first-match"])
def test_random_patterns_agree_with_the_reference(mode, compiled):
    rng = random.Random(mode)
    changed = 0
    for _ in range(70):
        (target, matches), (left, before), (right, after) = (pattern(rng) for _ in range(3))
        exception, blocker = pattern(rng) if rng.random() < 0.3 else ("", None)
        text = f"{target} -> c / {left} _ {right}" + (f" except _ {exception}" if blocker else "")
        rules = compiled(f"symbol a b c\npass p {mode}\n{text}", bare=True)
        # Long runs of one symbol make the matcher use its memory.
        for word in (
            "".join(rng.choices("abc", [weight, 1, 0.2], k=size)) for weight, size in ((1, 8), (3, 30), (40, 90))
        ):
            wanted = reference(word, matches, before, after, blocker, mode == "left-to-right")
            assert rules.apply(word).text == wanted, (text, word)
            changed += wanted != word
    assert changed > 60
