import math
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import rulsys

TIMED = """
span word = #
counter syllables = [+syl]
variable top
table lengths
  symbol inherent minimum
  V      100      40
  [-syl] 50       50
"""


@pytest.fixture
def timed(compiled):
    return lambda text, **options: compiled(TIMED + text, **options)


def tops(rules, text):
    utterance = rules.run(text)
    return [utterance.value(segment, "top") for segment in utterance.segments if segment.ipa in "aeiou"]


def test_the_klatt_loop_lays_segments_end_to_end(timed):
    utterance = timed("pass p\n  a -> [factor *= 0.5, stretch = 2, extra = 3]").run("tate")
    assert [(segment.start, segment.end) for segment in utterance.segments] == [
        (0, 50),
        (50, 193),
        (193, 243),
        (243, 343),
    ]


@pytest.mark.parametrize(
    ("expression", "wanted"),
    [
        ("2 + 3 * 2 ^ 2 - -1", [15, 15, 15]),
        ("syllables_after(word) + 10 * syllables_before(utterance)", [1, 10, 20]),
        ("count([-syl] in word)", [2, 2, 1]),
        ("next(V in word).start otherwise -1", [200, -1, -1]),
        ("previous.inherent + previous(V).end otherwise 0", [0, 200, 350]),
        ("word.end - word.start", [300, 300, 150]),
        ("last(V in word).word.duration", [300, 300, 150]),
        ("if this is {a i} and not next is m then 1 else 2", [1, 2, 1]),
        ("clamp(start, 100, 300) + mod(7, 4)", [103, 203, 303]),
        ("next(V).start", [200, 350, 0]),
    ],
)
def test_an_expression(timed, expression, wanted):
    assert tops(timed(f"pass p\n  V -> [top = {expression}]"), "tate pi") == wanted


def test_a_slash_is_a_division_until_the_context_begins(timed):
    rules = timed("pass p\n  a -> point f0 at start / 2 = 300 / 2 / t _")
    assert [point[:2] for point in rules.run("ta pa").f0_points] == [(25, 150)]


def test_only_a_directional_pass_sees_its_own_variables(timed):
    rule = "\n  V -> [top = last.top + 1] / last=V [-syl]* _"
    assert tops(timed("pass p" + rule), "tatata") == [0, 1, 1]
    assert tops(timed("pass p left-to-right" + rule), "tatata") == [0, 1, 2]


def test_a_table_value_follows_the_symbol_until_a_rule_sets_it(timed):
    rules = timed("pass p\n  e -> [inherent = 70]\n  V -> t")
    assert [segment.end - segment.start for segment in rules.run("ae").segments] == [50, 70]


def test_settings_override_constants_and_switches(timed):
    text = "const base = 2\nconst twice = 2 * base\nswitch high = off\n"
    text += "pass p\n  V -> [top = twice]\n  V -> [top += 1] when high"
    assert tops(timed(text), "a") == [4]
    assert tops(timed(text, settings={"base": 5, "high": "on"}), "a") == [11]


@pytest.mark.parametrize(
    ("shape", "quarter"), [("linear", 125), ("step", 100), ("cosine", 150 - 50 * math.cos(math.pi / 4))]
)
def test_a_track_is_interpolated_as_declared(timed, shape, quarter):
    rules = timed(f"track f0 {shape}\npass p\n  a -> point f0 at start = 100, point f0 at end = 200")
    assert rules.run("tat").track("f0")[[0, 15, 35]] == pytest.approx([100, quarter, 200], abs=0.01)


def test_later_points_replace_and_clear_earlier_ones(timed):
    rules = timed("""
pass p
  V -> point f0 first at start = 100
  e -> point f0 second at start = 110
  i -> clear f0 from start to end, point f0 third at end = 120
""")
    points = rules.run("aei").f0_points
    assert [(point.label, point.value) for point in points] == [("first", 100), ("second", 110), ("third", 120)]
    assert points[1].rule.line == points[0].rule.line + 1


def test_overlays_change_the_frames_but_not_the_points(timed):
    rules = timed(
        "pass p\n  a -> point f0 at start = 100, add f0 from start to end = 20 to 0, set AV from start to end = 60"
    )
    utterance = rules.run("tat")
    assert [point.value for point in utterance.f0_points] == [100]
    assert list(utterance.f0[[9, 10, 20, 30]]) == [0, 120, 110, 0]


def test_a_group_repeats_an_action_for_each_member(timed):
    rules = timed("group Pair = F1 F2\npass p\n  a -> point Pair at start = 100 * {4 15}")
    utterance = rules.run("a")
    assert (utterance.track("F1")[0], utterance.track("F2")[0]) == (400, 1500)


def test_values_set_by_hand_win(timed):
    rules = timed("pass p\n  a -> point f0 at end = 100")
    unit = rules.run("ta").segments[0].unit
    assert rules.run("ta", edits=rulsys.Edits({unit: 80})).f0_points[0].time == 180
    assert rules.run("ta", edits=rulsys.Edits(f0=[(0, 150)])).track("f0")[5] == 150


def test_a_rule_set_can_be_pickled_and_shared_between_threads(timed):
    rules = pickle.loads(
        pickle.dumps(timed("pass p\n  t -> d / V _ V\npass q\n  V -> point f0 at end = 100 + syllables(word)"))
    )
    texts = ["ata" * size for size in range(1, 200)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda text: rules.run(text).frames.tobytes(), texts))
    assert together == [rules.run(text).frames.tobytes() for text in texts]


def test_the_record_names_the_rule_behind_each_change(timed):
    rules = timed(
        "pass p\n  soften: t -> d\n  prop: 0 -> e / # _\n  raise: a -> [top = inherent]\n"
        "pass q\n  tone: a -> point f0 at end = top"
    )
    derivation = rules.run("ta", record=True).derivation
    soften, prop, rise, tone = derivation.applications
    assert [rules.program.details.rules[step.rule].label for step in derivation.applications] == [
        "soften",
        "prop",
        "raise",
        "tone",
    ]
    assert [derivation.spelling(form) for form in soften.before + soften.after + prop.after] == ["t", "d", "e"]
    assert (rise.assigned[0][2:], rise.origin) == ((0, 100), (1, 2))
    assert [mark.application for mark in derivation.marks("f0")] == [tone.number]
    assert [form.symbol for form in derivation.string(2)] == [
        form.symbol for form in prop.after + soften.after + rise.after
    ]


def test_failed_inline_tests_say_what_came_out(timed):
    rules = timed(
        "pass p\n  t -> d\n  test ta => ta\n  test ta has t\n  test ta lacks t\n  test ta has d when duration > 60"
    )
    assert [result.passed for result in rules.test()] == [False, False, True, False]
    assert rules.test()[0].message == '"ta" gives da, not ta'
