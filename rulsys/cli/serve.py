"""`rulsys serve`."""

import argparse
import importlib.util
import threading
import webbrowser
from pathlib import Path

from rulsys.api import request_for
from rulsys.cli import console, options
from rulsys.compiler.locating import find_entry
from rulsys.language.errors import InputError

_LIBRARIES = ("rocher", "starlette", "uvicorn")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sentences", metavar="FILE", nargs="?", type=Path, help="a sentence set (default: the set's sentences.txt)"
    )
    options.add_rules(parser)
    parser.add_argument(
        "--port", metavar="N", type=options.whole_number(0, 65535), help="the port (default: 8765, or any free one)"
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def execute(args: argparse.Namespace) -> int:
    if not all(map(importlib.util.find_spec, _LIBRARIES)):
        raise InputError("rulsys: error: the workbench needs its extra: pip install 'rulsys[workbench]'")
    from rulsys.workbench import server
    from rulsys.workbench.actions import Actions
    from rulsys.workbench.workspace import Workspace

    settings = dict(args.settings)
    request = request_for(find_entry(args.rules), settings=settings, lexicons=args.lexicons, encoding=args.encoding)
    sentences = args.sentences.read_bytes() if args.sentences else None
    with server.listen(args.port) as listener:
        actions = Actions(Workspace(request), Path.cwd(), sentences, args.sentences.name if args.sentences else "")
        address = server.address(listener)
        print(f"The workbench is at {address} (Ctrl-C stops it)", flush=True)
        if not args.no_browser:
            # A text browser would not return until it is closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.make_server(actions, listener).run([listener])
    return console.FINE
