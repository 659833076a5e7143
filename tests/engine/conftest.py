import itertools
import textwrap

import pytest

import rulsys

CORE = """
features syl son voice lab cor
flags stress
symbol a e i o u [+syl +son +voice]
symbol p [-syl -son -voice +lab -cor]
symbol b [-syl -son +voice +lab -cor]
symbol t [-syl -son -voice -lab +cor]
symbol d [-syl -son +voice -lab +cor]
symbol m [-syl +son +voice +lab -cor]
symbol n [-syl +son +voice -lab +cor]
symbol h ts s x
class V = a e i o u
"""


@pytest.fixture
def compiled(tmp_path):
    """Loads a rule text. Unless `bare`, a small inventory is included on its first line."""
    numbers = itertools.count()
    (tmp_path / "core.rul").write_text(CORE, encoding="utf-8")

    def load(text, bare=False, **options):
        path = tmp_path / f"rules{next(numbers)}.rul"
        path.write_text(("" if bare else 'include "core.rul"\n') + textwrap.dedent(text).strip("\n"), encoding="utf-8")
        return rulsys.load(path, **options)

    return load


@pytest.fixture
def problems(compiled):
    def faults(text, **options):
        with pytest.raises(rulsys.RuleError) as caught:
            compiled(text, **options)
        return caught.value.problems

    return faults
