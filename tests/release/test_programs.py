"""A program written against a release goes on working: later ones may add, but never lose or change."""

import runpy
from itertools import takewhile

import pytest
from release import surface
from release.surface import RELEASES, stored

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


def lost(old, new):
    return [f"{key}: {item}" for key, items in old.items() for item in items if item not in new.get(key, ())]


def takes_as_many(flag, then, now):
    """A positional argument may become optional."""
    return then == now or (flag.startswith("#") and (then, now) in ((None, "?"), ("+", "*")))


def option_breaks(old, new):
    old, new = ({flag: facts for flags, facts in side.items() for flag in flags.split()} for side in (old, new))
    yield from (f"{flag} is now required" for flag in new.keys() - old.keys() if new[flag].get("required"))
    for flag, then in old.items():
        now = new.get(flag)
        if now is None:
            yield f"{flag} is gone"
        elif (
            any(now.get(fact) != then.get(fact) for fact in ("is", "default"))
            or not takes_as_many(flag, then.get("nargs"), now.get("nargs"))
            or now.get("required", False) > then.get("required", False)
            or now.get("repeatable", False) < then.get("repeatable", False)
            or ("choices" in now and not set(now["choices"]) >= set(then.get("choices", [None])))
        ):
            yield f"{flag} was {then} and is {now}"


def takes_the_same_calls(old, new):
    def is_kept(then, now):
        return then in (now, now.partition("=")[0])

    ordered, now_ordered = (list(takewhile("*".__ne__, side)) for side in (old, new))
    return (
        len(ordered) <= len(now_ordered)
        and all(map(is_kept, ordered, now_ordered))
        and all(any(is_kept(then, now) for now in new) for then in old if then != "*")
        and all("=" in now or now.startswith("*") or now in old for now in new)
    )


def test_every_command_keeps_its_options(release):
    commands = stored(release, "commands")
    breaks = [f"{name}: {fault}" for name in commands for fault in option_breaks(commands[name], surface.options(name))]
    assert breaks == []


def test_every_report_keeps_its_keys(release, tmp_path):
    rules = release / "own_common"
    assert lost(stored(release, "reports"), surface.reports(rules, rules / "sentences.txt", tmp_path)) == []


def test_every_public_name_keeps_its_parameters(release):
    old, new = stored(release, "signatures"), surface.signatures()
    assert sorted(old.keys() - new.keys()) == []
    called = [name for name in old if old[name] is not None]
    assert {name: (old[name], new[name]) for name in called if not takes_the_same_calls(old[name], new[name])} == {}


def test_the_scripts_and_extras_stay(release):
    assert lost(stored(release, "installation"), surface.installation()) == []


def test_every_route_of_the_workbench_keeps_its_answers(release, tmp_path):
    assert lost(stored(release, "routes"), surface.routes(tmp_path)) == []


def test_a_script_with_every_documented_call_runs(release, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(release / "calls.py"), run_name="__main__")
    assert capsys.readouterr().out == "All calls hold.\n"
