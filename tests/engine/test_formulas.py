"""Named formulas, and sums over a span."""

import pytest

LENGTHS = """
span word = #
variable x = -1
table lengths
  symbol  inherent
  Phone   50
  a       100
  i       70
"""


@pytest.fixture
def values(compiled):
    def of(expression, lines="", text="pati ta"):
        utterance = compiled(f"{LENGTHS}{lines}\npass p\n  v=V -> [x = {expression}]").run(text)
        return [utterance.value(segment, "x") for segment in utterance.segments if segment.ipa in "ai"]

    return of


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sum(duration of Phone in word)", [270, 270, 150]),
        ("mean(inherent of V)", [90, 90, 90]),
        ("least(duration - v.duration of V in word)", [-30, 0, 0]),
        ("greatest(next(V in word).duration of V in word)", [70, 70, -1]),
        ("sum(1 of m)", [0, 0, 0]),
        ("next(V).sum(1 of Phone in word)", [4, 2, -1]),
    ],
)
def test_a_value_is_gathered_over_a_span(values, expression, expected):
    assert values(expression) == expected


FORMULAS = """
formula midpoint = start + duration / 2
formula between(low, high, share) = low + share * (high - low)
formula gap(unit) = unit.start - end
formula share(Kind, stretch) = count(Kind in stretch) / count(Phone in stretch)
formula halfway(low, high) = between(high, low, 0.5)
const fixed = halfway(10, 30)
"""


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("midpoint", [100, 235, 370]),
        ("between(start, end, 1 - 0.9)", [60, 207, 330]),
        ("gap(next(V))", [50, 50, -1]),
        ("share(a, word)", [0.25, 0.25, 0.5]),
        ("fixed", [20, 20, 20]),
    ],
)
def test_a_formula_is_written_out_with_its_arguments(values, expression, expected):
    assert values(expression, FORMULAS) == pytest.approx(expected)


def test_a_dialect_may_replace_a_formula_and_the_cache_notices(values):
    padding = "pass many\n" + "".join(f"  a -> [x = {n}]\n" for n in range(50))
    for line, expected in [("", 20), ("replace formula between(low, high, share) = low", 30)]:
        assert values("halfway(10, 30) + 0 * start", FORMULAS + padding + line)[0] == expected


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("formula f(n) = f(n)\nconst c = f(1)", "in terms of itself"),
        ("formula f(n) = n\nconst c = f(1, 2)", "takes 1 argument"),
        ("formula f(n) = n + lost\nconst c = f(1)", "undeclared constant or variable 'lost'"),
        (
            "formula f0 = 1\n" + "".join(f"formula f{n + 1} = f{n} + f{n}\n" for n in range(40)) + "const c = f40",
            "times",
        ),
        ("formula f(n) = n + n\nconst c = " + "f(" * 40 + "1" + ")" * 40, "times"),
    ],
)
def test_a_faulty_formula_is_named(problems, lines, message):
    assert message in problems(lines)[0].message
