import numpy as np
import pytest

import rulsys
from rulsys.compiler.adjustable import Adjustable
from rulsys.compiler.locating import Request

TOY = """
include "common/ipa.rul"
const size = 1
const double = 2 * size
const choice = if size > 2 then 7 else size
variable weight = double + 1
table lengths
  symbol  inherent
  Phone   double
pass large when size > 3
  a -> o
pass timing
  [+syl] -> [extra = choice + weight + 1 / (size - 9)]
  t -> d when size = 5
"""
OWN = 'include "toy.rul"\nreplace const size = {}\ntable own\n  symbol inherent\n  t {}\n'


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def test_other_numbers_give_what_linking_gives_even_where_they_decide_what_is_compiled(tmp_path):
    write(tmp_path / "toy.rul", TOY)
    adjustable = Adjustable(Request(write(tmp_path / "free.rul", OWN.format(1, 1))))
    for values in ([1, 1], [1.5, 80], [2.5, 80], [4, 60], [5, 60], [1, 70]):
        linked = rulsys.load(write(tmp_path / "fixed.rul", OWN.format(*values)))
        warm = rulsys.RuleSet(adjustable.program(values))
        assert warm.run("tatʰãp").segments == linked.run("tatʰãp").segments
    with pytest.raises(rulsys.RuleError, match="division by zero"):
        rulsys.RuleSet(adjustable.program([9, 1])).run("a")


@pytest.mark.parametrize(("name", "text"), [("german", "Kommt Paula, oder nicht?"), ("ipa", "ˈtʰaːbʲõ, ˈɕi?")])
def test_every_constant_of_a_shipped_set_can_be_free(tmp_path, name, text):
    declarations = rulsys.load(name).program.details.declarations
    old = {key[1]: d.value for key, d in declarations.items() if d.keyword == "const" and not d.uses}
    new = {
        constant: value * np.random.default_rng(n).uniform(1, 1.05) for n, (constant, value) in enumerate(old.items())
    }
    lines = "".join(f"replace const {constant} = 0\n" for constant in old)
    adjustable = Adjustable(Request(write(tmp_path / "free.rul", f'include "{name}/main.rul"\n{lines}')))
    adjustable.program(list(old.values()))
    warm = rulsys.RuleSet(adjustable.program(list(new.values()))).run(text)
    assert np.array_equal(warm.frames, rulsys.load(name, settings=new).run(text).frames)
