"""A set that makes no sound, but has an output `transcription`, is heard through the shipped set `ipa`."""

from functools import cache

from rulsys import RuleSet, Utterance, load
from rulsys.compiler.locating import SHIPPED

_OUTPUT = "transcription"


@cache
def _speaker() -> RuleSet:
    return load(SHIPPED / "ipa")


def audible(rules: RuleSet, utterance: Utterance) -> Utterance:
    """The utterance itself, or its transcription spoken. What cannot be spoken of that joins its warnings."""
    program = rules.program
    if program.first_track_pass < program.pass_count or _OUTPUT not in rules.outputs:
        return utterance
    spoken = _speaker().run(transcription := utterance.output(_OUTPUT), id=utterance.id)
    utterance.warnings += [
        notice._replace(message=f"in speaking '{transcription}': {notice.message}") for notice in spoken.warnings
    ]
    return spoken
