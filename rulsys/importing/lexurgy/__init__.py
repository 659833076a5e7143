"""Translates the sound changes of a Lexurgy `.lsc` file. docs/importing.md says what is refused.

The file is read into statements (`reading`), whose expressions become rewrites (`pairing`, `rewrites`, `breaks`). These
are put into passes (`simultaneous`, `directed`, `blocks`), and the passes in their running order (`history`).
"""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from rulsys.compiler.build import build
from rulsys.compiler.files import Overlay
from rulsys.compiler.locating import Request
from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy import statements as st
from rulsys.importing.lexurgy.cautions import caution, check_diacritics
from rulsys.importing.lexurgy.declarations import Declarations
from rulsys.importing.lexurgy.elements import Refusal, refusing_at
from rulsys.importing.lexurgy.history import History, writes_breaks
from rulsys.importing.lexurgy.inventory import Inventory
from rulsys.importing.lexurgy.names import Names
from rulsys.importing.lexurgy.passes import Line, Writer, comment
from rulsys.importing.lexurgy.reading import read
from rulsys.importing.lexurgy.resolving import Resolver
from rulsys.importing.lexurgy.scope import Shared
from rulsys.importing.lexurgy.spelling import detaches_signs
from rulsys.importing.lexurgy.syllables import without_idle_flags
from rulsys.importing.translation import ENTRY, Translation, read_source
from rulsys.language.errors import Location, Problems, RuleError

_SOUNDS = "sounds.rul"


def translate(path: Path) -> Translation:
    file, notes = read_source(path), Problems()
    statements, last_comments = read(file, notes)
    rules = [statement for statement in statements if isinstance(statement, st.Rule)]
    declared = [statement for statement in statements if not isinstance(statement, st.Rule)]
    start, has_syllables = (
        st.Place(Location(file, 1)),
        any(rule.kind == "syllables" or writes_breaks(rule) for rule in rules),
    )

    if not rules:
        notes.add(start.at, "this file has no rules, so no word will change")
    inventory, resolver = _declare(declared)
    names = Names(inventory, file.text, detaches_signs=detaches_signs(inventory, statements, notes))
    shared = Shared(inventory, names, resolver, notes)
    classes = _classes(shared, has_syllables)
    history, writer = History(shared, rules, start), Writer()
    steps = [*history.steps(notes), *comment(start._replace(comments=last_comments))]
    changes = without_idle_flags([*writer.lines([history.syllables.shelf, *steps])])
    text = "\n".join(line.text for line in changes if not line.text.lstrip().startswith("//"))
    sounds = Declarations(shared, declared, has_syllables=has_syllables).lines(start, text, classes)
    title = "".join(filter(str.isprintable, path.name))
    files = {
        ENTRY: [
            *_lines(start, f"// The sound changes of {title}, in their order.", "", f'include "{_SOUNDS}"'),
            *changes,
        ],
        _SOUNDS: [*_lines(start, f"// The features, sounds and classes of {title}."), *sounds],
    }
    caution(shared, statements, notes)
    return Translation(_compiled(path, files), notes.in_order())


def _lines(place: st.Place, *texts: str) -> Iterable[Line]:
    return (Line(place, text) for text in texts)


def _declare(statements: list[st.Statement]) -> tuple[Inventory, Resolver]:
    inventory, problems = Inventory(), Problems()
    resolver = Resolver(inventory)
    for kinds in (st.Features, st.Symbols | st.DiacriticLine, st.Definition):
        for statement in (it for it in statements if isinstance(it, kinds)):
            with problems.gathering(statement.place.at), refusing_at(statement.place.at):
                resolver.define(statement) if isinstance(statement, st.Definition) else inventory.declare(statement)
        problems.raise_any()
    check_diacritics(inventory, statements)
    return inventory, resolver


def _classes(shared: Shared, has_syllables: bool) -> dict[str, str]:
    """The members of each class. An element that needs its rule around it is written out where it is used."""
    classes = {}
    for name, choice in shared.resolver.as_written.items():
        parts = [*el.walk(choice)]
        has_variable = any(value.is_variable for it in parts if isinstance(it, el.Matrix) for value in it.values)
        if not has_variable and not any(isinstance(it, el.Capture | el.Again | el.Sign) for it in parts):
            with suppress(Refusal):
                classes[name] = shared.notation(sees_breaks=has_syllables).members(choice)
                shared.names.add_class(name)
    return classes


def _compiled(path: Path, files: dict[str, list[Line]]) -> dict[str, str]:
    """The text of each file. What the rule language has no room for is refused at the line that it came from."""
    texts = {name: "".join(f"{line.text}\n" for line in lines) for name, lines in files.items()}
    home = path.absolute().with_suffix(".imported")
    try:
        build(Request(home / ENTRY, files=Overlay({str(home / name): text.encode() for name, text in texts.items()})))
    except RuleError as error:
        problems = Problems()
        for location, message in error.problems:
            line = files[location.file.name][location.line - 1]
            problems.add(line.place.at, f"this would become '{line.text.strip()[:80]}', which fails: {message}")
        problems.raise_any()
    return texts
