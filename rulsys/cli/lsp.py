"""`rulsys lsp`."""

import argparse
import importlib.util

from rulsys.language.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="talk over standard input and output (the default)")
    # VS Code's client may add this to the command.
    parser.add_argument("--clientProcessId", help=argparse.SUPPRESS)


def execute(args: argparse.Namespace) -> int:
    if importlib.util.find_spec("pygls") is None:
        raise InputError("rulsys: error: the language server needs pygls: pip install 'rulsys[lsp]'")
    from rulsys.lsp.server import serve

    return serve()
