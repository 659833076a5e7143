"""The top-down algorithms against Kiparsky's and Bierwisch's bottom-up originals."""

import random
from itertools import pairwise
from typing import NamedTuple

from rulsys.concept.indices import Branch, Leaf, Weight, assign_indices


class Tree(NamedTuple):
    daughters: list  # of trees, and of weights that stand for words
    tail_rule: bool
    significant: bool
    loses: bool  # like a modifier after the head


def random_tree(rng, depth):
    daughters = [
        random_tree(rng, depth - 1) if depth and rng.random() < 0.5 else rng.choices(list(Weight), [3, 1, 6, 1])[0]
        for _ in range(rng.randrange(5))
    ]
    return Tree(daughters, tail_rule=rng.random() < 0.5, significant=rng.random() < 0.7, loses=rng.random() < 0.2)


def weight(node):
    if not isinstance(node, Tree):
        return node
    heaviest = max(map(weight, node.daughters), default=Weight.NONE)
    return min(heaviest, Weight.WEAK) if node.loses else heaviest


def top_down(tree):
    def convert(node):
        if not isinstance(node, Tree):
            return Leaf(None, node)
        return Branch(lambda: (list(map(convert, node.daughters)), node.tail_rule), weight(node), node.significant)

    return list(assign_indices(convert(tree)))


def kiparsky(node):
    """Each stressable word starts at 1. At each node, the winner's 1 stays and all other indices grow by 1."""
    if not isinstance(node, Tree):
        return [1 if node else None]
    parts = [kiparsky(daughter) for daughter in node.daughters]
    rivals = [at for at, part in enumerate(parts) if any(part)]
    if len(rivals) > 1:
        heaviest = max(weight(node.daughters[at]) for at in rivals)
        winner = [at for at in rivals if weight(node.daughters[at]) == heaviest][-1 if node.tail_rule else 0]
        parts = [
            [index and (1 if at == winner and index == 1 else index + 1) for index in part]
            for at, part in enumerate(parts)
        ]
    return [index for part in parts for index in part]


def bierwisch(tree):
    """Between two words, the number of significant nodes that dominate both."""

    def ancestors_of_words(node, path):
        if not isinstance(node, Tree):
            return [set()]
        own = {path} if node.significant or not path else set()
        below = (ancestors_of_words(daughter, (*path, at)) for at, daughter in enumerate(node.daughters))
        return [ancestors | own for words in below for ancestors in words]

    return [len(left & right) for left, right in pairwise(ancestors_of_words(tree, ()))]


def test_top_down_indices_equal_the_bottom_up_ones_on_random_trees():
    rng = random.Random(1)
    for _ in range(600):
        tree = random_tree(rng, depth=6)
        words = top_down(tree)
        stresses = [word.stress for word in words]
        assert stresses == kiparsky(tree), tree
        assert [word.boundary_before for word in words[1:]] == bierwisch(tree), tree
        assert stresses.count(1) == any(stresses), tree


def test_a_word_comes_out_before_the_nodes_after_it_are_unfolded():
    def unfold_later():
        raise AssertionError("unfolded too early")

    later = Branch(unfold_later, Weight.NORMAL, significant=True)
    root = Branch(lambda: ([Leaf("first", Weight.NORMAL), later], True), Weight.NORMAL, significant=True)
    assert next(assign_indices(root)) == ("first", 2, 0)
