"""What other programs see of the installed Rulsys, as plain data. freeze.py stores it, and the tests compare."""

import argparse
import base64
import dataclasses
import importlib
import importlib.metadata
import inspect
import json
import re
import subprocess
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

from support import RULSYS, rulsys_cli

RELEASES = sorted(Path(__file__).parent.glob("v[0-9]*"))
PACKAGES = ["rulsys", "rulsys.compare", "rulsys.concept", "rulsys.formats", "rulsys.recordings"]
OTHER_CALLS = ["rulsys.formats.picture.plot", "rulsys.recordings.picture.plot"]
# Programs are given these, and never make one.
RESULTS = {"Analysis", "Comparison", "Coverage", "Diff", "Grammar", "RuleSet", "Score", "Utterance"}
INTERNAL = {"Coverage.add", "Diff.add", "Utterance.derivation"}


def stored(release, name):
    return json.loads((release / "expected" / f"{name}.json").read_text(encoding="utf-8"))


def installation():
    distribution = importlib.metadata.distribution("rulsys")
    return {
        "scripts": sorted(point.name for point in distribution.entry_points.select(group="console_scripts")),
        "extras": sorted(distribution.metadata.get_all("Provides-Extra")),
    }


# Commands


def options(command):
    """Each spelling of an option, and `#1`, `#2` and on for the positional arguments."""
    with mock.patch.object(argparse.ArgumentParser, "print_help", autospec=True) as print_help:
        result = rulsys_cli(command, "--help")
    assert result.status == 0, result.err
    actions = print_help.call_args.args[0]._actions
    positional = [action for action in actions if not action.option_strings]
    found = {f"#{number}": _option(action) | {"is": action.metavar} for number, action in enumerate(positional, 1)}
    return found | {" ".join(action.option_strings): _option(action) for action in actions if action.option_strings}


def _option(action):
    """Leaves out what is as usual: one value, given once if at all, and no default."""
    is_blank = action.default is False or action.default in (None, [], argparse.SUPPRESS)
    facts = {
        "nargs": action.nargs,
        "required": (action.required if action.option_strings else action.nargs not in ("?", "*")) or None,
        "repeatable": isinstance(action, argparse._AppendAction) or None,
        "choices": action.choices and sorted(action.choices),
        "default": None if is_blank else re.sub(r"^(\d+)\.0$", r"\1", str(action.default)),
    }
    return {name: fact for name, fact in facts.items() if fact is not None}


def reports(rules, sentences, folder):
    """The shape of what each command prints with `--json`."""
    edited, gold, sound = folder / "edited.rul", folder / "gold.tsv", folder / "sound.wav"
    edited.write_text(f'include "{rules.as_posix()}/main.rul"\nremove nasal_assimilation\n', encoding="utf-8")
    gold.write_text("tanka\tˈtanka\n", encoding="utf-8")
    rulsys_cli("say", "-r", rules, "Mano, lumi.", "-o", sound)
    calls = {
        "diff": ["diff", rules, edited, sentences, "--gold", gold],
        "coverage": ["coverage", "-r", rules, sentences],
        "score": ["score", "-r", rules, gold],
        "analyse": ["analyse", sound],
        "analyse --text": ["analyse", sound, "-r", rules, "--text", "Mano, lumi."],
    }
    return {name: shape(json.loads(rulsys_cli(*call, "--json").out)) for name, call in calls.items()}


def shape(value, path=""):
    """The path and type of each value in some JSON, such as `.words[].start:number`. A null says nothing."""
    if isinstance(value, dict):
        return sorted({leaf for key, part in value.items() for leaf in shape(part, f"{path}.{key}")})
    if isinstance(value, list):
        return sorted({f"{path}[]", *(leaf for part in value for leaf in shape(part, f"{path}[]"))})
    kind = {str: "text", bool: "truth", int: "number", float: "number"}.get(type(value))
    return [f"{path}:{kind}"] if kind else []


# Python


def signatures():
    """Each public name with its parameters, or with None if it is not to be called."""
    found = {name: _parameters(_imported(name)) for name in OTHER_CALLS}
    for package in PACKAGES:
        for name in importlib.import_module(package).__all__:
            value = _imported(f"{package}.{name}")
            is_called = callable(value) and name not in RESULTS and not name.endswith("Error")
            found[f"{package}.{name}"] = _parameters(value) if is_called else None
            for member in _members(value) if inspect.isclass(value) else ():
                method = getattr(value, member, None)
                if f"{name}.{member}" not in INTERNAL:
                    found[f"{package}.{name}.{member}"] = _parameters(method) if inspect.isfunction(method) else None
    return dict(sorted(found.items()))


def _imported(name):
    module, _, attribute = name.rpartition(".")
    return getattr(importlib.import_module(module), attribute)


def _members(kind):
    """A grammar's fields are its compiled form."""
    has_fields = dataclasses.is_dataclass(kind) and kind.__name__ != "Grammar"
    own = [name for base in kind.__mro__ if base.__module__.startswith("rulsys") for name in vars(base)]
    fields = [field.name for field in dataclasses.fields(kind)] if has_fields else []
    return {name for name in own + fields if not name.startswith("_")}


def _parameters(function):
    """As they are written, without types: `text`, `*`, `id='0001'`."""
    signature = inspect.signature(function)
    plain = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
    written = [str(parameter) for parameter in plain]
    keywords = [number for number, parameter in enumerate(plain) if parameter.kind == parameter.KEYWORD_ONLY]
    return [*written[: keywords[0]], "*", *written[keywords[0] :]] if keywords else written


# The workbench


@contextmanager
def _workbench(folder):
    command = [*RULSYS, "serve", "-r", "starter", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


def routes(folder):
    """Goes through a session at the workbench. Gives the shape of each route's answers, or their media type."""
    found = {}
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def ask(route, **body):
        method, path = route.split()
        data = json.dumps(body).encode() if method == "POST" else None
        request = urllib.request.Request(address + path, data, {"Content-Type": "application/json"})
        with opener.open(request, timeout=120) as response:
            kind = response.headers.get_content_type()
            answer = json.load(response) if kind == "application/json" else None
        # The keys of `versions` are the names of files.
        leaves = [kind] if answer is None else [re.sub(r"^\.versions\..*", ".versions", leaf) for leaf in shape(answer)]
        found[route] = sorted({*found.get(route, ()), *leaves})
        return answer

    with _workbench(folder) as address:
        ask("GET /")
        ask("POST /api/copy", name="mine")
        ask("POST /api/state")
        main = ask("POST /api/open", file="main.rul")
        reference = ask("POST /api/compile", drafts={})["build"]
        ask("POST /api/compile", drafts={"main.rul": main["text"] + "remove no_such_rule\n"})
        edited = main["text"] + "replace const first_peak = 171 Hz\nconst never_used = 1\n"
        build = ask("POST /api/compile", drafts={"main.rul": edited})["build"]
        ask("POST /api/check", build=build)
        ask("POST /api/declaration", build=build, name="first_peak")
        ask("POST /api/sentences", build=build)
        ask("POST /api/sentences", build=build, data=base64.b64encode(b"one\tMano.\n").decode())
        take = {"build": build, "text": "Mano lumi."}
        view = ask("POST /api/speak", **take, reference=reference)
        segment, point = view["segments"][2]["key"], view["points"][1]["key"]
        by_hand = {"lengths": {segment: 200}, "points": {point: {"shift": 5, "value": 150}}}
        moved = ask("POST /api/speak", **take, **by_hand, reference=reference)
        assert moved["segments"][2]["byHand"] and moved["points"][1]["value"] == 150
        ask("POST /api/explain", **take, kind="segment", key=segment)
        ask("POST /api/explain", **take, kind="point", key=point)
        ask("POST /api/changes", reference=reference, build=build, texts=[take["text"]])
        for format in ("wav", "textgrid", "pitchtier", "klattgrid", "csv"):
            ask("POST /api/export", **take, **by_hand, format=format)
        ask("POST /api/save", file="main.rul", text=edited, version=main["version"])
        assert (folder / "mine" / "main.rul").read_text(encoding="utf-8") == edited
    return found
