"""Lowers `test` lines. A test of a pattern becomes a probe: a pass of one rule that only notes a match."""

from rulsys.compiler.parameters import TRACK_INDEX
from rulsys.compiler.passes import Passes
from rulsys.compiler.program import InlineTest, PassInfo
from rulsys.compiler.scope import Scope
from rulsys.compiler.tables import PassKind, PassRow
from rulsys.language import syntax
from rulsys.language.errors import InputError, error_at
from rulsys.language.hints import undeclared


def lower_test(test: syntax.Test, stop: int, output: str, scope: Scope, passes: Passes) -> InlineTest:
    """`stop` passes are run, with those of `output`, unless the test asks for something else."""
    for name, value in test.settings:
        try:
            scope.vocabulary.constants.read_setting(name.text, value)
        except InputError as error:
            raise error_at(name.at, str(error).removeprefix(f"--set {name.text}: ")) from None
    settings = tuple((name.text, value) for name, value in test.settings)
    return _lower(test, stop, output, scope, passes)._replace(settings=settings)


def _track_name(track: syntax.Name) -> str:
    if track.text not in TRACK_INDEX:
        raise error_at(track.at, undeclared("track", track.text, TRACK_INDEX))
    return track.text


def _lower(test: syntax.Test, stop: int, output: str, scope: Scope, passes: Passes) -> InlineTest:
    if isinstance(test, syntax.PointsTest):
        values = tuple(map(scope.vocabulary.evaluate, test.values))
        return InlineTest(
            "points", test.at, test.text, stop, "", test.label, -1, _track_name(test.track), values, test.tolerance
        )
    if isinstance(test, syntax.PatternTest):
        number = passes.add_rule(_probe(test), "", False, False, None)
        rules = (number,) * passes.lowered[number][1].can_apply
        passes.add_row(PassRow(PassKind.ORDERED), PassInfo("", test.at, "", rules, frozenset(), ""))
        kind, probe = "has" if test.present else "lacks", len(passes.rows) - 1
        track, tolerance = (_track_name(test.reading.track), test.reading.tolerance) if test.reading else ("", 0.0)
        return InlineTest(kind, test.at, test.text, stop, output, probe=probe, track=track, tolerance=tolerance)
    if isinstance(test, syntax.WarningTest):
        return InlineTest("warns", test.at, test.text, stop, expected=test.message)
    if not test.output:
        return InlineTest("text", test.at, test.text, stop, output, test.expected)
    known = {"ipa", "words", *passes.outputs}
    if test.output not in known:
        raise error_at(test.at, undeclared("output", test.output, known))
    return InlineTest("output", test.at, test.text, stop, test.output, test.expected)


def _probe(test: syntax.PatternTest) -> syntax.Rule:
    # As a context, unlike a target, the pattern can match the ends of the input.
    first = test.pattern[0]
    opens_at_end = isinstance(first, syntax.Boundary) or first == syntax.Name(test.at, "edge")
    context = syntax.Context(test.at, test.pattern[:opens_at_end], test.pattern[opens_at_end:])
    note: syntax.Message | syntax.TrackAction = syntax.Message(test.at, "warn", "")
    if reading := test.reading:
        note = syntax.TrackAction(test.at, "point", reading.track, "", reading.times, reading.values)
    return syntax.Rule(test.at, "", (syntax.Nothing(test.at),), None, (note,), (context,), condition=test.condition)
