"""What the page can ask for. Each action takes a JSON object, and gives one or else a file's content."""

import base64
import math
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from rulsys.api import RuleSet, load
from rulsys.compiler.locating import SHIPPED
from rulsys.formats import FORMATS, render
from rulsys.language.errors import InputError, Problem, RuleError, RulsysError
from rulsys.workbench import sentences, signal
from rulsys.workbench.builds import Builds
from rulsys.workbench.explaining import Explainer
from rulsys.workbench.hand_edits import HandEdits, Take, perform
from rulsys.workbench.workspace import Workspace

Json = dict[str, Any]
T = TypeVar("T")


class Actions:
    """`home` is where a copy of a shipped set goes; `given_sentences` stand in for the set's own."""

    def __init__(
        self, workspace: Workspace, home: Path, given_sentences: bytes | None = None, given_name: str = ""
    ) -> None:
        self._given_name = given_name
        self._workspace, self._builds = workspace, Builds(workspace)
        self._home = home
        self._given_sentences = given_sentences

    @property
    def by_name(self) -> dict[str, Callable[[Json], Json | bytes]]:
        on_files = (self.state, self.open, self.save, self.copy, self.compile, self.check, self.declaration)
        on_texts = (self.sentences, self.speak, self.explain, self.changes, self.export, self.sample)
        return {action.__name__: action for action in (*on_files, *on_texts)}

    def state(self, _: Json) -> Json:
        workspace = self._workspace
        return {
            "title": workspace.title,
            "folder": str(workspace.root),
            "home": str(self._home),
            "shipped": workspace.is_shipped,
            "versions": workspace.versions(),
        }

    def open(self, body: Json) -> Json:
        return self._workspace.open(_field(body, "file", str))

    def save(self, body: Json) -> Json:
        file, text, version = (_field(body, name, str) for name in ("file", "text", "version"))
        return {"version": self._workspace.save(file, text, version)}

    def copy(self, body: Json) -> Json:
        self._workspace = self._workspace.copy(self._home, _field(body, "name", str))
        self._builds = Builds(self._workspace)
        return {"folder": str(self._workspace.root)}

    def compile(self, body: Json) -> Json:
        drafts = _field(body, "drafts", dict)
        try:
            build, problems = self._builds.make({name: _field(drafts, name, str) for name in drafts}), []
        except RuleError as error:
            build, problems = None, error.problems
        return {"build": build, "problems": self._problems(problems)}

    def check(self, body: Json) -> Json:
        return {"problems": self._problems(self._builds.findings(_field(body, "build", str)))}

    def declaration(self, body: Json) -> Json:
        name, declared = (
            _field(body, "name", str),
            self._builds[_field(body, "build", str)].rules.program.details.declarations,
        )
        found = next((declared[key].location for key in declared if key[1] == name), None)
        return {"place": found and self._workspace.place(found)}

    def _problems(self, problems: list[Problem]) -> list[Json]:
        hint = " (after naming a file from outside the folder, save and start the workbench again)"
        return [
            {"message": message + hint * message.startswith("cannot find"), "place": self._workspace.place(location)}
            for location, message in problems
        ]

    def sentences(self, body: Json) -> Json:
        """Reads `data`, a file in base64; without it, the sentences to begin with."""
        rules = self._builds[_field(body, "build", str)].rules if body.get("build") else None
        if "data" in body:
            try:
                data = base64.b64decode(_field(body, "data", str))
            except ValueError:
                raise InputError("'data' must be in base64") from None
        else:
            data = self._given_sentences or sentences.own_sentences(self._workspace)
            data = data or (sentences.examples(rules).encode() if rules else b"")
        name = _checked(body.get("name", "" if "data" in body else self._given_name), "name", str)
        return sentences.sentence_set(data, name or "sentences", self._workspace.encoding, rules)

    def _take(self, body: Json, *, record: bool = False) -> Take:
        speaker = self._builds[_field(body, "build", str)]
        return perform(
            speaker.rules, speaker.worded(_field(body, "text", str)).marked, _hand_edits(body), record=record
        )

    def speak(self, body: Json) -> Json:
        old, reference = self._builds[_field(body, "reference", str)], None
        take = self._take(body)
        with suppress(RulsysError):  # The edit may be what mended this text.
            reference = perform(old.rules, old.worded(_field(body, "text", str)).marked, HandEdits()).heard
        return signal.view(take, _hand_edits(body), reference)

    def explain(self, body: Json) -> Json:
        explainer = Explainer(self._take(body, record=True).by_rule, self._workspace.place)
        explain = explainer.point if _field(body, "kind", str) == "point" else explainer.segment
        groups = explain(_field(body, "key", str))
        return {"groups": [{"title": title, "steps": steps} for title, steps in groups.items() if steps]}

    def changes(self, body: Json) -> Json:
        comparison = self._builds.comparison(_field(body, "reference", str), _field(body, "build", str))
        texts = [_checked(text, "texts", str) for text in _field(body, "texts", list)]
        return {"results": [sentences.changes(self._workspace, comparison, text) for text in texts]}

    def export(self, body: Json) -> bytes:
        format = _field(body, "format", str)
        if format not in FORMATS:
            raise InputError(f"there is no format '{format}'")
        return render(self._take(body).heard, format)

    def sample(self, body: Json) -> Json:
        """The palette's sound for a transcription, which does not depend on the rules being edited."""
        return signal.sound(self._any_ipa.run(_field(body, "text", str)))

    @cached_property
    def _any_ipa(self) -> RuleSet:
        return load(SHIPPED / "ipa")


def _field(body: Json, name: str, kind: type[T]) -> T:
    return _checked(body.get(name), name, kind)


def _checked(value: object, name: str, kind: type[T]) -> T:
    if not isinstance(value, kind) or (isinstance(value, float) and not math.isfinite(value)):
        raise InputError(f"the request needs '{name}' as a {kind.__name__}")
    return value


def _hand_edits(body: Json) -> HandEdits:
    lengths, points = (_checked(body.get(name, {}), name, dict) for name in ("lengths", "points"))
    moves = {key: _field(points, key, dict) for key in points}
    return HandEdits(
        {key: _field(lengths, key, float) for key in lengths},
        {key: (_field(move, "shift", float), _field(move, "value", float)) for key, move in moves.items()},
    )
