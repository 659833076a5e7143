"""The examples in the README and in docs/ are tests.

A `rul` block is a whole rule file whose `test` lines must pass. A `python` block is run. In a `console` block, each
`$ rulsys ...` line is run and must print what follows it, where a line `...` stands for any lines. A block after a
line `<!-- file: NAME -->` is written to that file instead. A page runs from top to bottom in one scratch folder that
holds a copy of examples/. A block of an unknown kind, or one that cannot be read, fails.
"""

import re
import shlex
import shutil
import textwrap
import traceback
from pathlib import Path
from typing import NamedTuple

import pytest
from support import ROOT, rulsys_cli

import rulsys

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/**/*.md")])
NOT_RUN = {"sh", "text", "json", "toml", "lua", "lisp", "r", "praat"}


class Block(NamedTuple):
    line: int
    kind: str
    text: str
    file: str | None


def read_blocks(page):
    blocks, file = [], None
    lines = enumerate(page.split("\n"), 1)
    for number, line in lines:
        if opening := re.fullmatch(r"\s*(```+|~~~+)([^`]*)", line):
            body = []
            for _, inner in lines:
                if inner.strip() == opening[1]:
                    break
                body.append(inner + "\n")
            else:
                raise AssertionError(f"the block at line {number} is never closed")
            blocks.append(Block(number, opening[2].strip(), textwrap.dedent("".join(body)), file))
            file = None
        elif line.strip():
            assert file is None, f"line {number}: no block follows the comment for {file}"
            named = re.fullmatch(r"\s*<!--\s*file:\s*(\S+)\s*-->\s*", line)
            file = named and named[1]
    return blocks


def run_rules(block):
    path = Path(f"example_{block.line}.rul")
    path.write_text(block.text, encoding="utf-8")
    failures = [f"{test.location}: {test.message}" for test in rulsys.load(path).test() if not test.passed]
    assert not failures, "\n".join(failures)


def run_console(block):
    before, *steps = re.split(r"(?m)^\$ ", block.text.replace("\\\n", " "))
    assert steps and not before.strip(), "a console block starts with '$ '"
    for step in steps:
        command, *expected = step.rstrip().split("\n")
        result = run_command(command)
        # A page may leave out warnings, but not an error.
        shown = [result.err + result.out, result.out + result.err, *([result.out] if result.status != 2 else [])]
        assert any(matches(expected, text) for text in shown), f"$ {command}\nprinted:\n{shown[0]}"
        errors_shown = result.status != 2 or any(line.strip() != "..." for line in expected)
        assert errors_shown, f"$ {command}\nfailed:\n{result.err}"


def run_command(command):
    """Understands `rulsys ...`, `rulsys-run ...`, and `echo TEXT |` in front of either."""
    words, stdin = shlex.split(command), ""
    if words[0] == "echo" and "|" in words:
        pipe = words.index("|")
        stdin, words = " ".join(words[1:pipe]) + "\n", words[pipe + 1 :]
    assert words[0] in ("rulsys", "rulsys-run"), f"only rulsys can be run; put '{command}' in an sh block"
    return rulsys_cli(*(["run"] if words[0] == "rulsys-run" else []), *words[1:], stdin=stdin)


def matches(expected, printed):
    """Tabs and runs of spaces count as one space."""
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(" ".join(line.split())) + "\n" for line in expected
    )
    return re.fullmatch(pattern, "".join(" ".join(line.split()) + "\n" for line in printed.rstrip().splitlines()))


def run_page(text):
    """Runs a page in the current folder, and returns all its failures."""
    failures = []
    names = {"__name__": "__main__"}
    for block in read_blocks(text):
        try:
            if block.file:
                Path(block.file).parent.mkdir(parents=True, exist_ok=True)
                Path(block.file).write_text(block.text, encoding="utf-8")
            elif block.kind == "rul":
                run_rules(block)
            elif block.kind == "python":
                exec(compile("\n" * block.line + block.text, "<page>", "exec"), names)
            elif block.kind == "console":
                run_console(block)
            else:
                assert block.kind in NOT_RUN, f"unknown kind of block '{block.kind}'; use text for one that is not run"
        except (AssertionError, rulsys.RulsysError) as error:
            failures.append(f"line {block.line}: {error}")
        except Exception:
            failures.append(f"line {block.line}: {traceback.format_exc()}")
    return failures


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_examples_of_a_page_hold(page):
    failures = run_page(page.read_text(encoding="utf-8"))
    if failures:
        pytest.fail("\n\n".join(f"{page.name}, {failure}" for failure in failures), pytrace=False)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_links_of_a_page_lead_to_files(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)[^)]*\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


RULES = "<!-- file: a.rul -->\n```rul\nsymbol a b\npass p\n  a -> b\n```\n"


@pytest.mark.parametrize(
    "page",
    [
        "```rul\nsymbol a\npass p\n  a -> -> a\n```",
        "```rul\nsymbol a b\npass p\n  a -> b\n  test a => a\n```",
        "```python\nprint(\n```",
        "```rull\nsymbol a\n```",
        "```\nsymbol a\n```",
        "```console\nrulsys --version\n```",
        "```console\n$ ls\n```",
        "```console\n$ rulsys apply missing.rul a\n...\n```",
        RULES + "```console\n$ rulsys apply a.rul aa\naa\n```",
        RULES + "```console\n$ rulsys apply a.rul aa ab\nbb\n```",
    ],
)
def test_a_faulty_example_fails(page):
    assert len(run_page(page)) == 1


def test_a_block_that_is_never_closed_fails():
    with pytest.raises(AssertionError, match="never closed"):
        run_page("```rul\nsymbol a\n")


def test_three_dots_stand_for_any_lines():
    assert run_page(RULES + "```console\n$ rulsys apply a.rul a aa aaa\n...\nbbb\n...\n```") == []
