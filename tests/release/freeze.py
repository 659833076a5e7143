"""Stores what the installed release does, so that every later one can be held to it.

To freeze a release as v2, beside v1:

1. Put in `tests/release/v2/` what a user of that release would have stored, under the names that v1 has:
   `own_common/` (from `rulsys init`) and `shared_common/`, each with a `sentences.txt`, and `concept/`.
   Add a `test_*.py` for its dialects and a `calls.py` for the calls that are new.
2. Install the release itself, not in editable form, in an environment of its own with the extras `test` and `vocoder`.
3. With that environment's Python, in the folder `tests/`, run `python -m release.freeze v2`, which writes
   `v2/expected/`, and then `python -m pytest release`.

A frozen folder is never edited or made again: when a test on it fails, the fault is in the change.
"""

import json
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np
import soundfile
from release import shipped_names, surface
from support import rulsys_cli

import rulsys
from rulsys.cli import COMMANDS
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import SHIPPED, Request, find_entry
from rulsys.compiler.parameters import PARAMETERS
from rulsys.compiler.plan import read_plan
from rulsys.language import syntax

ENTRIES = ["common", "german", "german/concept", "german/focus", "german/levels", "greek", "starter"]


def freeze(release, scratch):
    expected = release / "expected"
    expected.mkdir()
    for name in ("own_common", "shared_common"):
        run("run", "-r", release / name, release / name / "sentences.txt", "-f", "json", "-o", expected / name)
    store_sound(release / "own_common", expected)
    concept = release / "concept"
    words = run("concept", *concept.glob("*.json"), "--grammar", *concept.glob("*.gram"), "-f", "text,markers")
    (expected / "concept.txt").write_text(words, encoding="utf-8")

    owners = defaultdict(list)
    for entry in ENTRIES:
        for name in names_of(entry, scratch):
            owners[name].append(entry)
    shipped_names.write(expected / "names.txt", owners)

    own = release / "own_common"
    write_json(expected / "commands.json", {command: surface.options(command) for command in sorted(COMMANDS)})
    write_json(expected / "reports.json", surface.reports(own, own / "sentences.txt", scratch))
    write_json(expected / "signatures.json", surface.signatures())
    write_json(expected / "installation.json", surface.installation())
    write_json(expected / "routes.json", surface.routes(scratch))


def run(*arguments):
    result = rulsys_cli(*arguments)
    assert result.status == 0, result.err
    return result.out


def store_sound(rules, expected):
    """The frames of every sentence, and the samples of the first."""
    runs = sorted((expected / rules.name).glob("*.json"))
    spoken = {path.stem: rulsys.load(rules).run(json.loads(path.read_bytes())["text"]) for path in runs}
    frames = {id: np.array([said.track(track.name) for track in PARAMETERS]) for id, said in spoken.items()}
    np.savez_compressed(expected / "frames.npz", tracks=[track.name for track in PARAMETERS], **frames)
    soundfile.write(expected / f"{runs[0].stem}.flac", spoken[runs[0].stem].audio(), 16_000)


def names_of(entry, scratch):
    """Pairs of a kind and a name. This alone reads the compiler's own records, and may have to follow them."""
    path = scratch / "common.rul"
    path.write_text(shipped_names.include(entry), encoding="utf-8")
    linker = Linker(read_plan(Request(path if entry == "common" else find_entry(entry))))
    program = linker.link()

    files = [Path(file) for file in program.files if Path(file) != path]
    files += (SHIPPED / entry).rglob("*.gram") if entry == "german/concept" else []
    names = {("file", file.relative_to(SHIPPED).as_posix()) for file in files}
    for (space, name), declared in program.details.declarations.items():
        if declared.keyword == "const":
            names.add(("const", f"{name}={declared.value:.6g}"))
        elif declared.keyword == "switch":
            names.add(("switch", f"{name}={'|'.join(linker.scope.names.definitions[space, name].choices)}"))
        elif declared.keyword == "feature" and "=" in declared.meaning:
            names.add(("feature", f"{name}={'|'.join(value.split('=')[1] for value in declared.meaning.split())}"))
        elif declared.keyword == "letter":
            names.add(("letter", json.dumps(name[1:-1], ensure_ascii=False)))
        elif space != "statement":
            names.add(({"feature": "features", "flag": "flags"}.get(declared.keyword, declared.keyword), name))
    names |= {("table", table.name.text) for table in linker.scope.statements(syntax.Table)}
    names |= {("output", name) for name in program.outputs}
    steps = [step for step in linker.plan.steps if isinstance(step.header, syntax.Pass)]
    passes = [(step.header.name.text, step.rules) for step in steps]
    # No dialect can name a pass that has a namesake.
    names |= {("pass", name) for name, count in Counter(name for name, _ in passes).items() if count == 1}
    names |= {(f"rules {name}", rule.label) for name, rules in passes for rule in rules if rule.label}
    return names


def write_json(path, data):
    """A line for each entry, or for each entry of an entry."""

    def lines(value, indent):
        if not isinstance(value, dict) or len(indent) > 1:
            return json.dumps(value, ensure_ascii=False)
        entries = (f"{indent} {json.dumps(key)}: {lines(part, indent + ' ')}" for key, part in value.items())
        return "{\n" + ",\n".join(entries) + f"\n{indent}}}"

    path.write_text(lines(data, "") + "\n", encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        freeze(Path(__file__).resolve().parent / sys.argv[1], Path(folder))
