"""The command line.

A command is a module of this package with `configure(parser)` and `execute(args) -> exit status`, and a line in
COMMANDS. Only the module of the command in use is imported.
"""

import argparse
import atexit
import contextlib
import gc
import importlib
import os
import sys
from collections.abc import Sequence

from rulsys.cli import console
from rulsys.language.errors import RulsysError

COMMANDS = {
    "run": "Speak or transcribe a sentence set",
    "say": "Speak one text",
    "apply": "Apply symbolic rules to words: a line in, a line out",
    "plot": "Draw a text's spectrogram, segments and F0",
    "diff": "Compare two versions of the rules, and name the edit behind each change",
    "concept": "Speak deep structures: concept to speech",
    "trace": "Show the derivation of a text, rule by rule",
    "check": "Look for mistakes in a rule set without running it",
    "coverage": "Count where each rule fires on a sentence set",
    "score": "Measure pronunciations against a word list",
    "init": "Make a small new language, or an editable copy of a shipped one",
    "import": "Translate the rules of Lexurgy or Epitran into a rule set",
    "test": "Run the test lines of a rule set",
    "analyse": "Measure a recording's pitch and pauses, and compare them with the rules'",
    "resynth": "Put new prosody on a recording, or on a string of recorded words",
    "fit": "Find the constants and table cells that bring the rules closest to recordings",
    "sweep": "Make stimuli for listeners: a text in equal steps of some constants",
    "serve": "Open the workbench: edit rules in the browser and hear the result",
    "lsp": "Run the language server, for an editor",
}


def main(argv: Sequence[str] | None = None) -> int:
    """The `rulsys` command. Returns its exit status."""
    if argv is None:
        _tune_process()
    # Commands make many short-lived tuples and hardly any cycles, so it pays to look for cycles less often.
    gc.set_threshold(50_000)
    gc.enable()
    console.use_utf8()
    try:
        try:
            return _dispatch(list(sys.argv[1:] if argv is None else argv))
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        return console.INTERRUPTED
    except BrokenPipeError:
        console.drop_unwritable_output()
        return console.PIPE_CLOSED
    except RulsysError as error:
        message = str(error)
    except OSError as error:
        message = _describe(error)
    except MemoryError:
        message = "rulsys: error: out of memory"
    with contextlib.suppress(OSError):
        console.report(message)
    console.drop_unwritable_output()
    return console.BAD_INPUT


def _describe(error: OSError) -> str:
    try:
        os.getcwd()
    except FileNotFoundError:
        if isinstance(error, FileNotFoundError):
            return "rulsys: error: the working folder has been deleted; change to another"
    return f"{error.filename or 'rulsys'}: error: {error.strerror or error}"


def _tune_process() -> None:
    """For a process that is ours alone."""
    # No command multiplies large matrices, and starting numpy's threads costs as much as speaking a page.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and rule sets make many objects and hardly any garbage, so collect seldom, and not at all on exit.
    gc.set_threshold(50_000)
    gc.enable()
    atexit.register(gc.freeze)


def _dispatch(argv: list[str]) -> int:
    if not argv or argv[0] not in COMMANDS:
        return _answer_without_command(argv)
    name, *arguments = argv
    command = importlib.import_module(f"{__name__}.{name}")
    parser = argparse.ArgumentParser(prog=f"rulsys {name}", description=f"{COMMANDS[name]}.")
    parser.add_argument("--version", action=_Version)
    command.configure(parser)
    # Intermixed parsing lets options stand between positional arguments, but mishandles "--".
    parse = parser.parse_args if "--" in arguments else parser.parse_intermixed_args
    status: int = command.execute(parse(arguments))
    return status


def _answer_without_command(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="rulsys",
        usage="rulsys [-h] [--version] COMMAND ...",
        description="Write a language's sound system as rules, and hear the result.",
        epilog="commands:\n"
        + "".join(f"  {name:<10}{summary}\n" for name, summary in COMMANDS.items())
        + "\n`rulsys COMMAND --help` lists a command's options.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version)
    if not argv:
        parser.print_help(sys.stderr)
        return console.BAD_INPUT
    parser.parse_known_args(argv[:1])
    import difflib

    nearest = difflib.get_close_matches(argv[0], COMMANDS, n=1)
    hint = f"did you mean '{nearest[0]}'?" if nearest else f"the commands are {', '.join(COMMANDS)}"
    parser.error(f"there is no command '{argv[0]}'; {hint}")


class _Version(argparse.Action):
    def __init__(self, option_strings: Sequence[str], dest: str) -> None:
        super().__init__(option_strings, argparse.SUPPRESS, nargs=0, help="show the version and exit")

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from rulsys import __version__

        print(f"rulsys {__version__}")
        parser.exit()
