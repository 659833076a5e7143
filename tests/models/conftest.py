import json

import pytest
from support import ROOT

import rulsys
from rulsys import concept


@pytest.fixture(scope="session")
def grammar():
    return concept.load_grammar(ROOT / "rules" / "german" / "concept")


@pytest.fixture(scope="session")
def words_of(grammar):
    """Generates from a structure given as Python data or JSON text, and raises its fault if it has one."""

    def generate(structure, notation=None):
        text = structure if isinstance(structure, str) else json.dumps(structure, ensure_ascii=False)
        (read,) = concept.read_structures(grammar, text, "input.json")
        if isinstance(read.content, Exception):
            raise read.content
        return list(concept.generate(grammar, read.content, notation=notation))

    return generate


@pytest.fixture(scope="session")
def focus():
    return rulsys.load("german/focus")


@pytest.fixture(scope="session")
def levels():
    return rulsys.load("german/levels")
