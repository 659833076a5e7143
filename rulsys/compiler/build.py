"""Gives a rule set's program, from the cache if none of its files has changed."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from rulsys.compiler import cache
from rulsys.compiler.locating import SHIPPED, Request, fingerprint
from rulsys.compiler.program import Program

if TYPE_CHECKING:
    from rulsys.compiler.plan import Plan


def build(request: Request, plan: "Plan | None" = None) -> Program:
    """Raises RuleError with every fault of the set, or InputError for a bad option. Give its `plan` if it is read."""
    lexicons = [os.path.abspath(path) for path in request.lexicons]
    options = (sorted(request.settings.items()), lexicons, request.encoding)
    key = cache.program_key(ascii((str(request.entry), str(SHIPPED), request.files.name, *options)).encode())
    if stored := cache.fetch(key):
        seen: dict[str, bytes | None] = stored[0]
        program: Program = stored[1]
        if seen == plan.seen if plan else all(fingerprint(request.files.read(Path(p))) == seen[p] for p in seen):
            return program

    from rulsys.compiler.linker import Linker
    from rulsys.compiler.plan import read_plan

    with cache.no_collection():
        plan = plan or read_plan(request)
        program = Linker(plan, reuse=True).link()
        cache.store(key, (plan.seen, program))
    return program
