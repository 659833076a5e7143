"""The list of the names in a release's shipped sets, and dialects that use every one of them."""

import textwrap
from collections import Counter, defaultdict

COMMON = ["phones", "structure", "durations", "timing", "voice"]
HEAD = """\
// The names in the shipped sets. A heading lists the entry files that have all the names below it.
// A line is a kind and its names; `rules PASS` has that pass's labels. A switch's first value is its default.
"""


def write(path, owners):
    """`owners` gives the entry files for each pair of kind and name."""
    sections = defaultdict(lambda: defaultdict(list))
    for (kind, name), entries in sorted(owners.items()):
        sections[" ".join(entries)][kind].append(name)
    lines = []
    for heading, kinds in sorted(sections.items()):
        lines.append(f"\n[{heading}]")
        for kind, names in kinds.items():
            wrapped = textwrap.wrap(" ".join(names), 118 - len(kind), break_long_words=False, break_on_hyphens=False)
            lines += [f"{kind}: {line}" for line in wrapped]
    path.write_text(HEAD + "\n".join(lines) + "\n", encoding="utf-8")


def read(path):
    """For each entry file its sections, each of which gives the names of each kind."""
    entries = defaultdict(list)
    for block in path.read_text(encoding="utf-8").strip().split("\n\n")[1:]:
        heading, *lines = block.split("\n")
        section = defaultdict(list)
        for line in lines:
            kind, _, names = line.partition(": ")
            section[kind] += names.split()
        for entry in heading.strip("[]").split():
            entries[entry].append(section)
    return entries


def include(entry):
    files = [f"common/{name}" for name in COMMON] if entry == "common" else [entry + "/main" * ("/" not in entry)]
    return "".join(f'include "{file}.rul"\n' for file in files)


def _with_values(section, kind):
    return [(name, values.split("|")) for name, _, values in (item.partition("=") for item in section[kind])]


def _rules(section):
    return [(kind.split()[1], label) for kind in section if kind.startswith("rules ") for label in section[kind]]


def _batches(items, joint=" "):
    return [joint.join(items[start : start + 25]) for start in range(0, len(items), 25)]


def settings(sections):
    """`--set` for every constant and switch."""
    pairs = (pair for section in sections for pair in _with_values(section, "const") + _with_values(section, "switch"))
    return {name: values[-1] for name, values in pairs}


def uses(section):
    """Includes each file, has a pass before each pass, and has each other name in a rule."""
    files = [f'"{file}"' for file in section["file"] if file.endswith(".rul")]
    lexicons = [file for file in section["file"] if file.endswith(".lex")]
    yield from (f"include {batch}" for batch in _batches(files))
    yield from (f'lexicon Own_{file[:-4].replace("/", "_")} from "{file}"' for file in lexicons)
    yield from (f"extend lexicon {name}" for name in section["lexicon"])
    yield from (f"pass own_{name} before {name}" for name in section["pass"])
    yield from (f"pass own_output for {name}" for name in section["output"])

    yield "pass own_uses"
    elements = [name for kind in ("symbol", "silence", "mark", "letter") for name in section[kind]]
    elements += [f"[{sign}{name}]" for name in section["features"] for sign in "+-"]
    elements += [f"[+{name}]" for name in section["flags"]]
    elements += [f"[{name}={'|'.join(values)}]" for name, values in _with_values(section, "feature")]
    elements += section["class"] + section["pattern"] + section["lexicon"]
    yield from (f'  {{{batch}}} -> warn "used"' for batch in _batches(elements))
    numbers = [name for name, _ in _with_values(section, "const")] + section["variable"]
    numbers += [f"count(Phone in {name})" for name in section["span"]]
    numbers += [f"{name}(word)" for name in section["counter"]]
    conditions = [f"{batch} > 0" for batch in _batches(numbers, " + ")]
    conditions += [f"{name} = {value}" for name, values in _with_values(section, "switch") for value in values]
    yield from (f'  Phone -> warn "used" when {condition}' for condition in conditions)
    yield from (f"  Phone -> [{batch}]" for batch in _batches([f"{name} += 0" for name in section["variable"]], ", "))
    yield from (f"  Phone -> [{name} = {name}]" for name in section["group"])


def changes(section):
    """Replaces each constant, switch and track, and removes each rule and pass."""
    yield from (f"replace const {name} = {value}" for name, (value,) in _with_values(section, "const"))
    for name, values in _with_values(section, "switch"):
        yield f"replace switch {name} = {values[-1]} of {' '.join(values)}"
    yield from (f"replace track {name} step" for name in section["track"])
    yield from (f"remove {batch}" for batch in _batches([f"{owner}.{label}" for owner, label in _rules(section)]))
    yield from (f"remove {batch}" for batch in _batches(section["pass"]))


def short_forms(sections):
    """Labels without their pass, and values without their feature, where the release had no second one."""
    labels = Counter(label for section in sections for _, label in _rules(section))
    passes = {name for section in sections for name in section["pass"]}
    bare = [label for label, count in labels.items() if count == 1 and label not in passes]
    yield from (f"remove {batch}" for batch in _batches(bare))
    values = Counter(
        value for section in sections for _, values in _with_values(section, "feature") for value in values
    )
    yield "pass own_values"
    matrices = [f"[{value}]" for value, count in values.items() if count == 1]
    yield from (f'  {{{batch}}} -> warn "used"' for batch in _batches(matrices))
