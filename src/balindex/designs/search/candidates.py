"""The groups that the search tries for a hypergraph, unless the user prescribes one.

Each is an abelian group in one of its `arrangements` on the host, alone or with a multiplier. For
example, on 14 points Z_7 has two runs, and with the multiplier 2 it makes a group of order 21.
"""

from collections.abc import Iterator
from dataclasses import replace
from math import comb, gcd
from typing import NamedTuple

from ...algebra.integers import divisors
from ...algebra.permutations import Permutation
from ...groups.modular import ModularGroup, renumbered
from ..question import Question
from .abelian import abelian_groups, cyclic_multipliers
from .arrangements import Arrangement, arrangements
from .budget import Budget


class Candidate(NamedTuple):
    """A group, its order or else 0, and about how many orbits it has on the host's edges."""

    generators: tuple[Permutation, ...]
    order: int
    rows: int


def _rows(question: Question, group: ModularGroup, order: int) -> int:
    """Count the orbits as if all were full, except on the cells with at most one moving point."""
    host, fixed = question.graph, group.fixed or 0
    few = comb(fixed, host.rank) + comb(fixed, host.rank - 1) * group.runs(host.n)
    return few + 1 + question.graph.edge_count // order


def _extensions(
    arrangement: Arrangement, multipliers: list[tuple[int, int]]
) -> Iterator[tuple[ModularGroup, int]]:
    """Yield the abelian group with each multiplier, and the order of the whole group."""
    group = ModularGroup.of(arrangement.factors, arrangement.fixed)
    for u, order in multipliers:
        for cycle in divisors(gcd(order, group.runs(arrangement.n))):
            yield replace(group, multiplier=u, cycle=cycle), group.run_length * order


def candidates(question: Question, automorphisms: int, budget: Budget) -> Iterator[Candidate]:
    """Yield the groups, for a pattern with so many automorphisms. Some may not keep the host."""
    host, n = question.graph, question.graph.n
    yield Candidate((), 1, question.graph.edge_count)
    for factors in (factors for m in range(2, n + 1) for factors in abelian_groups(m)):
        multipliers = cyclic_multipliers(factors)
        for arrangement in (x for x in arrangements(host, factors) if 2 * x.fixed <= n):
            for group, order in _extensions(arrangement, multipliers):
                # This divides the length of each orbit, if each stabiliser acts faithfully.
                if question.size % (order // gcd(order, automorphisms)) == 0:
                    budget.spend(20 + 2 * n)
                    generators = renumbered(group.generators(n), arrangement.places())
                    yield Candidate(generators, order, _rows(question, group, order))
