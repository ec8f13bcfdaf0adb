"""Short combinations for a graph: a real design if one turns up, or else one with few debts."""

from contextlib import suppress
from dataclasses import replace
from math import comb

from ..algebra.group_ring import flat_products, placed_products
from ..algebra.matrix import is_graph
from ..certificate import Certificate
from ..solve.short import merged_copies, shortened
from .automorphisms import Automorphisms
from .budget import SECOND, Effort, Exhausted
from .develop import developed
from .pattern import Shape
from .problem import Problem, Solution
from .search.schedule import Rounds, one_by_one

# The orbits that are taken away; whether a group may be used, which makes each |Γ| terms; the work.
_TRIES = (
    (0, True, SECOND // 2),
    (1, False, SECOND // 10),
    (2, False, SECOND // 10),
    (1, True, SECOND // 4),
    (2, True, SECOND // 4),
)


def _solution(problem: Problem, automorphisms: Automorphisms, work: int) -> Solution | None:
    with suppress(Exhausted):
        rounds = Rounds(problem, automorphisms, 0, Effort(most=work))
        while rounds.layouts and not rounds.solution:
            rounds.advance(one_by_one)
        return rounds.solution
    return None


def searched(certificate: Certificate) -> Certificate:
    """For a graph, with no group: fewer terms from the search, or else equal copies merged."""
    a, effort, own = certificate.matrix, Effort(), merged_copies(certificate)
    if any(a.out_sums):
        shape = Shape.of(a)
        automorphisms = Automorphisms(shape, effort)
        for debts, grouped, work in _TRIES:
            problem = Problem(shape, len(a), certificate.index, None if grouped else (), debts)
            if len(own) > 2 * debts + 1 and (found := _solution(problem, automorphisms, work)):
                orbits = developed(shape, found, automorphisms, effort)
                terms = [(c, block) for c, orbit in orbits for block in orbit]
                if len(terms) > len(own):
                    break
                terms.sort(key=lambda term: (-term[0], term[1]))
                return replace(certificate, products=placed_products(shape.points, terms))
    return replace(certificate, products=flat_products(own, len(a)))


def shortest(certificate: Certificate) -> Certificate:
    """Lattice reduction leaves about a term for each pair, so it is spared after a good search."""
    a = certificate.matrix
    if certificate.group or not is_graph(a):
        return shortened(certificate)
    found = searched(certificate)
    sizes = [abs(c) for c, _ in found.terms()]
    return found if len(sizes) <= comb(len(a), 2) and max(sizes) <= 2 else shortened(found)
