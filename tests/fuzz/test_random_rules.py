"""Whatever a rule file holds, the only exception is a RulsysError, and every tool copes with what compiles."""

import json
import re
import shutil
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from fuzz.rule_maker import RuleMaker
from support import ROOT

import rulsys
from rulsys import RuleError, RulsysError, compare, concept
from rulsys.compare.diffing.mixtures import Mixtures
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compiler.locating import Request
from rulsys.concept.loading import parse_grammar
from rulsys.formats import FORMATS, render
from rulsys.language.errors import SourceFile

INVENTORY = Path(__file__).with_name("inventory.rul")
SCRAPS = [*'[]{}()"/\\#!*+=,|_0-.:%@^<\t\n\0\u0301\u2028\x85ßİ²٣😀', "->", "\n  ", "1e999", "9" * 400, '""', "//"]
LONGEST_SOUND_MS = 20_000


@pytest.fixture
def save(tmp_path):
    shutil.copy(INVENTORY, tmp_path)

    def write(lines, name="main.rul"):
        (tmp_path / name).write_text("\n".join(lines), encoding="utf-8")
        return tmp_path / name

    return write


def load_without_mistakes(save, lines):
    """Blanks the lines that the compiler refuses. None if that does not help."""
    for _ in range(4):
        try:
            return rulsys.load(save(lines))
        except RuleError as error:
            assert str(error)
            for problem in error.problems:
                if problem.location.path.endswith("main.rul"):
                    lines[problem.location.line - 1] = ""
    return None


def speak(rules, text):
    """Whether the text was spoken."""
    with suppress(RulsysError):
        assert rules.apply_lines([text, text])[1].text == rules.apply(text).text
    try:
        plain = rules.run(text)
        frames = plain.frames if plain.duration < LONGEST_SOUND_MS else None
    except RulsysError:
        return False
    if frames is None:
        return False
    recorded = rules.run(text, record=True)
    assert np.isfinite(frames).all()
    assert (recorded.segments, recorded.frames.tobytes()) == (plain.segments, frames.tobytes())
    for name, format in FORMATS.items():
        with suppress(RulsysError):
            content = render(plain, format, rate=16000)
            assert name != "json" or json.loads(content, parse_constant=pytest.fail)
    with suppress(RulsysError):
        assert all(isinstance(plain.output(name), str) for name in rules.outputs)
    return True


def test_random_rules_run_or_are_refused(campaign, save):
    def trial(random):
        maker = RuleMaker(random)
        lines = maker.lines()
        rules = load_without_mistakes(save, lines)
        if rules is None:
            return False
        spoken = [text for text in (maker.text() for _ in range(6)) if speak(rules, text)]
        try:
            rules.test()
        except RuleError:  # A test's own settings may switch on a pass that cannot stand where it does.
            return bool(spoken)
        if random.random() < 0.6:  # The tools take most of the time.
            return bool(spoken)
        compare.check(save(lines))
        short = [text for text in spoken if len(text) < 50]
        compare.coverage(rules, short)
        with suppress(RulsysError):
            assert compare.derivation_table(rules, short[:3]) and all(
                rules.variants(text[:5]).texts for text in short[:1]
            )
        for text in short[:2]:
            list(compare.trace(rules, text, every_track=True))
            with suppress(RulsysError):
                list(compare.why_not(rules, text, f"r{random.randrange(6)}"))
        edited = lines[:]
        edited[random.randrange(1, len(lines))] = random.choice(["", maker.rule(), maker.rule(tracks=True)])
        with suppress(RulsysError):
            found = compare.diff(save(lines), save(edited, "edited.rul"), short)
            json.dumps([found.as_json(), list(found.lines(None))], allow_nan=False)
        return bool(spoken)

    spoke = campaign(trial, 16)
    assert sum(spoke) > len(spoke) / 2


def test_all_the_edits_between_random_rules_lead_from_one_version_to_the_other(campaign, save):
    def outcome(speaker, text):
        try:
            utterance = speaker.rules.run(text)
        except RulsysError:
            return None
        return utterance.ipa, utterance.frames.tobytes()

    def trial(random):
        maker = RuleMaker(random)
        lines = maker.lines()
        if load_without_mistakes(save, lines) is None:
            return False
        edited = lines[:]
        for _ in range(random.randint(1, 4)):
            line = edited.pop(random.randrange(1, len(edited))) if len(edited) > 1 else ""
            edited.insert(random.randint(1, len(edited)), random.choice(["", line, line, maker.rule()]))
        try:
            paths = save(lines), save(edited, "edited.rul")
            speakers = [Speaker.of(Request(path)) for path in paths]
        except RuleError:
            return False
        mixtures, texts = Mixtures(*speakers), [maker.text()[:40] for _ in range(4)]
        for base in (0, 1):
            mixed = mixtures.mixed(base, frozenset(range(len(mixtures.edits))))
            assert [outcome(mixed, text) for text in texts] == [outcome(speakers[1 - base], text) for text in texts]
        with suppress(RulsysError):
            assert list(compare.diff(*paths, texts).lines())
        return True

    assert any(campaign(trial, 16))


def damage(text, random):
    pieces = re.findall(r"\w+|\s+|.", text)
    for _ in range(random.choice([1, 1, 2, 5])):
        start = random.randrange(len(pieces))
        new = [random.choice(random.choice([pieces, pieces, SCRAPS])) for _ in range(random.choice([0, 1, 1, 2]))]
        pieces[start : start + random.choice([0, 1, 1, 3])] = new
    return "".join(pieces)


def test_damaged_rule_files_run_or_are_refused(campaign, save):
    manual = (ROOT / "docs" / "language.md").read_text(encoding="utf-8")
    samples = re.findall(r"```rul\n(.*?)```", manual, re.DOTALL)
    samples += [path.read_text(encoding="utf-8") for path in (INVENTORY, INVENTORY, ROOT / "tests" / "toy.rul")]

    def trial(random):
        maker = RuleMaker(random)
        sample = random.choice(samples) if random.random() < 0.8 else "\n".join(maker.lines())
        # A sound file now and then keeps the check below true of any few seeds.
        path = save([damage(sample, random) if random.random() < 0.8 else sample])
        compare.check(path)
        try:
            rules = rulsys.load(path)
        except RulsysError as error:
            assert re.match(r".*\.rul:\d+:\d+: ", str(error))
            return False
        rules.test()
        speak(rules, maker.text())
        return True

    assert set(campaign(trial, 20)) == {True, False}


def test_damaged_grammar_files_are_read_or_refused(campaign):
    files = concept.load_grammar(ROOT / "rules" / "german" / "concept").files

    def trial(random):
        chosen = random.choice(files)
        edited = SourceFile(chosen.path, damage(chosen.text, random) if random.random() < 0.8 else chosen.text)
        try:
            grammar = parse_grammar([edited if file is chosen else file for file in files])
        except RuleError as error:
            assert re.match(r".*\.gram:\d+:\d+: ", str(error))
            return False
        concept.check(grammar)
        assert all(result.passed != bool(result.message) for result in concept.run_tests(grammar))
        return True

    assert set(campaign(trial, 10)) == {True, False}
