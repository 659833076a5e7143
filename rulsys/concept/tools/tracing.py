"""How a grammar turns a deep structure into words."""

from collections import defaultdict
from collections.abc import Iterator

from rulsys.concept.generator import markers, plain_text
from rulsys.concept.tools.structure_files import Generated

_MAIN_KINDS = ("add", "word")


def trace_generation(found: Generated, *, detail: bool = False) -> Iterator[str]:
    """Block by block, the lines that gave words. With `detail`, also entries and each feature worked out."""
    by_block = defaultdict(list)
    for use in found.uses:
        by_block[use.block.location].append(use)
    for uses in by_block.values():
        shown = [use for use in uses if use.kind in _MAIN_KINDS or (detail and use.kind in ("entry", "value"))]
        orders = [use for use in uses if use.kind == "order"]
        head = (orders or uses)[0].block
        yield f"{head.kind} {head.lemma}" + "".join(f" (order at {use.location})" for use in orders[:1])
        for use in shown:
            owner = f"{use.block.lemma}: " * (use.block.lemma != head.lemma)
            yield f"  {owner}{use.effect} ({use.location})"
    yield f"text: {plain_text(found.words)}"
    yield f"markers: {markers(found.words)}"
