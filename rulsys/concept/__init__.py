"""Concept to speech: deep structures in JSON become words with stress and boundary indices.

The generator knows no language. Features, word order, inflection and the lexicon come from a folder of `.gram` files.
"""

from rulsys.concept.generator import Word, generate, marked_text, markers, plain_text
from rulsys.concept.grammar import Grammar
from rulsys.concept.loading import grammar_folder, load_grammar, notation_for
from rulsys.concept.structures import Block, Structure, read_structures
from rulsys.concept.tools.checking import check, run_tests

__all__ = [
    "Block",
    "Grammar",
    "Structure",
    "Word",
    "check",
    "generate",
    "grammar_folder",
    "load_grammar",
    "marked_text",
    "markers",
    "notation_for",
    "plain_text",
    "read_structures",
    "run_tests",
]
