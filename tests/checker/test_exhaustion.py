"""The checker's exhaustive search: its automorphisms, its loops and its count of steps."""

from dataclasses import replace

import pytest

from balindex.checker.exhaustion import ExhaustionClaim, Search
from balindex.checker.hosts import Host
from tests.checker.host_claims import (
    CYCLIC_TRIPLE,
    DIAMOND,
    EDGE,
    K3,
    PATH,
    PETERSEN,
    PETERSEN_GROUP,
    STAR,
    complete,
    listed_host,
    multipartite,
    pattern,
)
from tests.checker.last_item import tells_apart
from tests.support import rejected


def check(claim):
    claim.check()


@pytest.mark.parametrize(
    "last", [(1, 0, 2, 3), (0, 1, 2), (0, 1, 2, 3, 4), (0, 1, 2, 2), (0, 1, 2, -1)], ids=str
)
def test_the_last_automorphism(last):
    first = ((0, 2, 1, 3), (0, 1, 3, 2))
    true, false = (
        ExhaustionClaim(STAR, Host(4), 1, (*first, g), 999) for g in ((0, 3, 1, 2), last)
    )
    message = "a permutation is not an automorphism of the pattern"
    tells_apart(check, true, false, "permutation", message)


@pytest.mark.parametrize(
    "own",
    [pattern({(0, 1): 1, (1, 2): 2}), replace(PATH, kind="digraph"), pattern([*PATH.cells, (0,)])],
)
def test_an_automorphism_keeps_weights_directions_and_loops(own):
    with rejected("permutation"):
        ExhaustionClaim(own, Host(3), 1, ((2, 1, 0),), 999).check()


def test_the_last_cell_of_the_search():
    edges = {(0, 1): 1, (0, 2): 1, (1, 2): 1}
    true, false = (
        ExhaustionClaim(K3, listed_host(5, x), 1, (), 999) for x in (edges | {(3, 4): 1}, edges)
    )
    tells_apart(check, true, false, "obstruction", "the search finds a design")


def test_the_last_plan_and_the_last_point_of_the_search():
    """Only the pattern's last edge, reversed, fits the first cell. Then only point 5 fits."""
    own = pattern({(0, 1): 3, (1, 2): 2, (2, 3): 1})
    true, false = (
        ExhaustionClaim(own, listed_host(6, {(0, 1): 1, (1, 5): 2, cell: 3}), 1, (), 9999)
        for cell in ((3, 4), (4, 5))
    )
    tells_apart(check, true, false, "obstruction", "the search finds a design")


def test_the_empty_host_has_the_empty_design():
    with rejected("obstruction", "the search finds a design"):
        ExhaustionClaim(K3, multipartite(3), 1, (), 999).check()


def test_a_deep_search_needs_no_recursion():
    search = Search(claim := ExhaustionClaim(EDGE, Host(2), 2000, (), 0), claim.demands(), abs)
    assert (search.finds_a_design(), search.blocks) == (True, [(0, 1)] * 2000)


@pytest.mark.parametrize(
    ("own", "host", "multiplicity", "automorphisms", "steps", "tried"),
    [
        (PETERSEN, Host(10), 1, PETERSEN_GROUP, 36703, 13),
        (STAR, Host(4), 1, (), 1060, 2),
        (CYCLIC_TRIPLE, Host(6), 1, ((1, 2, 0),), 1743, 25),
        (DIAMOND, multipartite(2, 2, 2), 1, ((1, 0, 2, 3),), 2131, 4),
        (
            pattern({(0, 2): 2, (2, 3): 1, (3,): 1}),
            Host(4, (), ((1, 3),), (1,), 1),
            2,
            (),
            6498,
            56,
        ),
        (complete(4, 3), Host(6), 1, ((1, 2, 3, 0),), 2285, 2),
    ],
)
def test_the_count_of_steps_never_changes(own, host, multiplicity, automorphisms, steps, tried):
    """A saved file states exactly the steps that its search took, so these must never rise."""
    claim = ExhaustionClaim(own, host, multiplicity, automorphisms, steps)
    assert f"It tries {tried} copies in all" in claim.check().explanation
    with rejected("obstruction", "the search does not end within the steps allowed"):
        replace(claim, steps=steps - 1).check()
