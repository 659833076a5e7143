import re
import subprocess

import pytest
from support import require, rulsys_cli

from rulsys import stimuli


def in_praat(folder, script):
    (folder / "test.praat").write_text(script, encoding="utf-8")
    command = [require("praat"), "--no-pref-files", "--utf8", "--run", "test.praat"]
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, encoding="utf-8").stdout


def as_praat_reads_it(folder):
    """The values of each field, from the copy that Praat writes."""
    script = 'Read from file: "experiment.MFC"\nSave as text file: "copy"\nwriteInfo: readFile$ ("copy")\n'
    fields = {}
    for name, text, plain in re.findall(r'(\w+) = (?:"((?:[^"]|"")*)"|(\S+))', in_praat(folder, script)):
        fields.setdefault(name, []).append(plain or text.replace('""', '"'))
    return fields


@pytest.mark.parametrize(("task", "trials"), [("identification", 3), ("ax", 8), ("abx", 8)])
def test_praat_opens_the_experiment_and_its_sounds(small, tmp_path, task, trials):
    texts = ["--label", 'früh "σ" !', "--label", "50% a_b \\FI", "--question", "Τι άκουσες; #1"]
    arguments = ["ˈta", "--vary", "height=100:120:3", "--experiment", task, *texts, "--repeats", 2]
    assert f"For {2 * trials} trials" in rulsys_cli("sweep", "-r", small, *arguments, "-o", tmp_path / "made").out
    folder = (tmp_path / "made").rename(tmp_path / "moved")

    fields = as_praat_reads_it(folder)
    assert fields["numberOfDifferentStimuli"] == [str(trials)]
    assert fields["numberOfReplicationsPerStimulus"] == ["2"]
    assert fields["runText"] == ["Τι άκουσες; \\# 1"]
    assert fields["label"] == ['früh "σ" !', "50\\%  a\\_ b \\bsFI"]
    names = list(filter(None, fields["name"]))
    assert names[trials:] == ['früh "σ" !', "50% a_b \\FI"]
    head, tail = fields["stimulusFileNameHead"][0], fields["stimulusFileNameTail"][0]
    files = {f"{head}{name}{tail}" for trial in names[:trials] for name in trial.split(",")}
    script = "".join(f'Read from file: "{file}"\nappendInfoLine: selected$ ("Sound")\n' for file in sorted(files))
    assert in_praat(folder, script).split() == ["step-001", "step-002", "step-003"]


def test_the_pairs_of_a_grid_differ_along_one_range_and_the_answers_are_balanced(rules):
    made = stimuli.sweep(rules, "ˈta", ["height=100:120:3", "gap=10:30:3"]).stimuli
    values = {own.name: list(own.values.values()) for own in made}
    ax, abx = (stimuli.Experiment(task, distance=2).trials(made) for task in ("ax", "abx"))
    assert {tuple(abs(x - y) for x, y in zip(values[a], values[b], strict=True)) for a, b, _ in abx} == {
        (20, 0),
        (0, 20),
    }
    assert sum(a == x for a, x in ax) == sum(a == x for a, _, x in abx) == len(ax) / 2 == len(set(abx)) / 2 == 12
