"""Gives a rule set's program, from the cache if none of its files has changed."""

import os
from pathlib import Path

from rulsys.compiler import cache
from rulsys.compiler.locating import SHIPPED, Request, fingerprint
from rulsys.compiler.program import Program


def build(request: Request) -> Program:
    """Raises RuleError with every fault of the set, or InputError for a bad option."""
    lexicons = [os.path.abspath(path) for path in request.lexicons]
    identity = (str(request.entry), str(SHIPPED), sorted(request.settings.items()), lexicons, request.encoding)
    key = cache.program_key(ascii(identity).encode())
    if stored := cache.fetch(key):
        program: Program = stored[1]
        if all(fingerprint(request.read(Path(path))) == known for path, known in stored[0].items()):
            return program

    from rulsys.compiler.linker import Linker

    with cache.no_collection():
        linker = Linker(request, reuse=True)
        program = linker.link()
        cache.store(key, (linker.sources.seen, program))
    return program
