"""Random marks for the shipped sets, and random parameters for the synthesizer."""

import re
from itertools import pairwise

import numpy as np
import pytest
from support import ROOT

import rulsys
from rulsys._ext.synthesizer import synthesize
from rulsys.compiler.parameters import PARAMETERS

SIGNS = [*"####  .,;:?!-'\"()+=*%$&/[]0123459pwLˈˌːəaʔ€\t\u0301\u200d😀", "p:#", "#w=", "9" * 30, "1e9", ",.", "?.."]


@pytest.mark.parametrize(
    ("name", "examples"),
    [
        ("german", "kiel"),
        ("german", "german"),
        ("german/focus", "focus"),
        ("german/levels", "levels"),
        ("greek", "greek"),
    ],
)
def test_any_marks_are_spoken_or_refused_as_bad_input(campaign, monkeypatch, name, examples):
    monkeypatch.undo()  # The usual cache has the shipped sets already.
    rules = rulsys.load(name)
    lines = (ROOT / "examples" / f"{examples}.txt").read_text(encoding="utf-8").splitlines()
    sentences = [line.split("\t")[-1] for line in lines if line and not line.startswith("//")]
    marks = sorted({mark for sentence in sentences for mark in re.findall(r"#\S+#", sentence)})

    def trial(random):
        pieces = re.findall(r"\w+|.", random.choice(sentences))
        for _ in range(random.choice([1, 2, 4, 12])):
            start = random.randrange(len(pieces) + 1)
            mark = random.choice(marks or SIGNS)
            new = [mark, f" {mark} ", re.sub(r"\d", lambda _: str(random.randrange(10)), mark), random.choice(SIGNS)]
            pieces[start : start + random.choice([0, 0, 0, 1, 20])] = [random.choice(new)]
        text = "".join(pieces)
        try:
            # A RuleError here would blame a shipped rule for the user's text.
            utterance = rules.run(text, record=random.random() < 0.2)
            assert np.isfinite(utterance.frames).all()
            assert all(before.end == after.start for before, after in pairwise(utterance.segments))
            assert all(isinstance(utterance.output(output), str) for output in rules.outputs)
            assert np.abs(utterance.audio().astype(int)).max(initial=0) < 32767
        except rulsys.InputError:
            return False
        except Exception as error:
            error.add_note(f"The text: {text!r}")
            raise
        return True

    assert any(campaign(trial, 30))


def test_no_parameters_make_the_synthesizer_clip_or_vary(campaign):
    def trial(random):
        numbers = np.random.default_rng(random.getrandbits(32))
        count = random.choice([1, 2, 3, 17, 64, 300])
        frames = np.empty((len(PARAMETERS), count), np.float32)
        wild = [np.nan, np.inf, -np.inf, 0, -1, 1e38, -1e38, 1e-42, 8000] if random.random() < 0.3 else []
        for row, (_, default, low, high, *_) in zip(frames, PARAMETERS, strict=True):
            values = [default, low, high, *numbers.uniform(low, high, 3), *random.sample(wild, len(wild) // 4)]
            row[:] = np.repeat(numbers.choice(values, count), random.choice([1, 5, count]))[:count]
        length = max(0, 80 * count + random.choice([0, 0, -79, -81, 1, 1000]))
        portable = random.random() < 0.5
        samples = synthesize(frames, length, portable=portable)
        assert len(samples) == length
        assert np.abs(samples.astype(int)).max(initial=0) < 32767
        assert np.array_equal(samples, synthesize(frames, length, portable=portable))
        return samples.any()

    assert any(campaign(trial, 60))
