"""Runs the `test` lines of a rule set."""

from rulsys.compiler.parameters import FRAME_MS, PARAMETERS, TRACK_INDEX
from rulsys.compiler.program import InlineTest
from rulsys.compiler.tables import NONE
from rulsys.engine.parts import TestResult
from rulsys.engine.runner import Runner, prepare
from rulsys.engine.string import POINT_ROW, String
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import RulsysError


def run_test(runner: Runner, test: InlineTest) -> TestResult:
    try:
        run = _whole_run if test.kind in ("output", "points", "warns") else _read_track if test.track else _part_run
        failure = run(runner, test)
    except RulsysError as error:
        failure = f"stops with: {error}"
    return TestResult(test.location, not failure, failure and f'"{test.text}" {failure}')


def _compare(got: str, expected: str) -> str:
    got, expected = " ".join(got.split()), " ".join(expected.split())
    return "" if got == expected else f"gives {got or 'nothing'}, not {expected or 'nothing'}"


def _whole_run(runner: Runner, test: InlineTest) -> str:
    utterance = Utterance(runner, test.text, "test", tracks=test.kind == "points", record=False, edits=None)
    if test.kind == "points":
        values = [point.value for point in utterance.points(test.track) if test.expected in ("", point.label)]
        pairs = zip(values, test.values, strict=False)
        if len(values) == len(test.values) and all(abs(got - wanted) <= test.tolerance for got, wanted in pairs):
            return ""
        return _compare(*(" ".join(f"{value:.6g}" for value in side) for side in (values, test.values)))
    if test.kind == "warns":
        messages = [notice.message for notice in utterance.warnings]
        is_given = any(test.expected in message for message in messages)
        return "" if is_given else f"gives {'; '.join(messages) or 'no warning'}, not a warning with '{test.expected}'"
    if test.output == "words":
        return _compare(" ".join(word.text for word in utterance.words), test.expected)
    return _compare(utterance.ipa if test.output == "ipa" else utterance.output(test.output), test.expected)


def _part_run(runner: Runner, test: InlineTest) -> str:
    program, text = runner.program, prepare(test.text)
    with runner.running(text) as (machine, _):
        machine.advance(0, test.stop, program.outputs.get(test.output, (NONE, 0))[0])
        string = String(program, machine, text)
        if test.kind == "text":
            return _compare(string.spelled(like=test.expected), test.expected)
        notices = len(machine.notices())
        machine.advance(test.probe, test.probe + 1, NONE)
        if (len(machine.notices()) > notices) == (test.kind == "has"):
            return ""
    return f"gives {string.spelled()}, which {'lacks' if test.kind == 'has' else 'has'} the pattern"


def _read_track(runner: Runner, test: InlineTest) -> str:
    row = TRACK_INDEX[test.track]
    with runner.running(prepare(test.text)) as (machine, _):
        machine.advance(0, runner.program.pass_count, NONE)
        frames = memoryview(machine.render(None, True)).cast("f")
        known = len(machine.points()[row])
        machine.advance(test.probe, test.probe + 1, NONE)
        expected = [point[:2] for point in POINT_ROW.iter_unpack(machine.points()[row][known:])]
    count = len(frames) // len(PARAMETERS)
    pairs = [(frames[row * count + min(max(round(time / FRAME_MS), 0), count - 1)], value) for time, value in expected]
    if any(abs(got - wanted) <= test.tolerance for got, wanted in pairs) == (test.kind == "has"):
        return ""
    verb = "wants" if test.kind == "has" else "rules out"
    found = "; ".join(f"{got:.5g}, where the test {verb} {wanted:.5g}" for got, wanted in pairs)
    return f"has {test.track} = {found}" if pairs else "lacks the pattern"
