"""Short combinations for a graph: a real design if one turns up, or else one with few debts."""

from contextlib import suppress
from dataclasses import replace

from ..algebra.group_ring import count_terms, placed_blocks
from ..algebra.matrix import is_graph
from ..certificate import Certificate
from ..module.short import merged_copies, shortened
from .automorphisms import Automorphisms
from .develop import developed
from .effort import SECOND, Effort, Exhausted
from .problem import Problem, Solution
from .rounds import Rounds, one_by_one
from .shape import Shape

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
    """With the first combination that the search finds, if it has fewer terms. Not checked yet."""
    a, effort = certificate.matrix, Effort()
    if certificate.group or not is_graph(a) or not any(a.out_sums):
        return certificate
    shape, own = Shape.of(a), len(merged_copies(certificate))
    automorphisms = Automorphisms(shape, effort)
    for debts, grouped, work in _TRIES:
        if own <= 2 * debts + 1:
            break
        problem = Problem(shape, len(a), certificate.index, None if grouped else (), debts)
        if found := _solution(problem, automorphisms, work):
            orbits = developed(shape, found, automorphisms, effort)
            terms = sorted((-c, block) for c, orbit in orbits for block in orbit)
            if len(terms) < own:
                blocks = placed_blocks(shape.points, [(-c, block) for c, block in terms])
                return replace(certificate, blocks=blocks)
            break
    return certificate


def shortest(certificate: Certificate) -> Certificate:
    """Lattice reduction leaves about a term for each pair, so it follows only a search that did."""
    found, n = searched(certificate), len(certificate.matrix)
    if found is not certificate and count_terms(found.blocks) <= n * (n - 1) // 2:
        return found
    return shortened(found)
