"""Short certificates for a graph, found by the search for designs.

A real design is a combination of copies with few terms and no negative coefficient. The next best
is a signed design that takes only one or two orbits of blocks away. If the search finds neither
within a small budget, the lattice reduction of `solve.short` shortens the certificate instead.
"""

from contextlib import suppress
from dataclasses import replace
from math import comb

from ..algebra.group_ring import flat_products, placed_products
from ..algebra.matrix import is_graph
from ..certificate import Certificate, Symmetric
from ..checker.hosts import Host
from ..solve.short import merged_copies, shortened
from .host_graph import HostGraph
from .pattern import PatternGraph
from .problem import Problem, Solution
from .search.automorphisms import Automorphisms
from .search.budget import SECOND, Budget, Exhausted
from .search.develop import developed
from .search.runners import one_by_one
from .search.schedule import Schedule

# The searches, in order. Each has the number of orbits to take away, whether it may use a group Γ,
# and its limit on work. Under Γ an orbit that is taken away costs |Γ| terms, so those come last.
_SEARCHES = (
    (0, True, SECOND // 2),
    (1, False, SECOND // 10),
    (2, False, SECOND // 10),
    (1, True, SECOND // 4),
    (2, True, SECOND // 4),
)


def _solution(problem: Problem, automorphisms: Automorphisms, work: int) -> Solution | None:
    """What the local search finds with the seed 0 and at most this much work."""
    with suppress(Exhausted):
        schedule = Schedule(problem, automorphisms, 0, Budget(limit=work))
        while schedule.layouts and not schedule.solution:
            schedule.run_round(one_by_one)
        return schedule.solution
    return None


def searched(certificate: Certificate) -> Certificate:
    """The certificate of a graph's index under S_n, with a combination that the search found.

    If the search finds none, or a longer one, the certificate keeps its own combination, with
    equal copies merged into one term.
    """
    a, budget, own = certificate.square(), Budget(), merged_copies(certificate)
    if any(a.out_sums):
        pattern = PatternGraph.of(a)
        automorphisms, host = (
            Automorphisms(pattern, budget),
            HostGraph(Host(len(a)), pattern.directed),
        )
        for negative, with_group, work in _SEARCHES:
            symmetry = None if with_group else ()
            problem = Problem(pattern, host, certificate.index, symmetry, negative)
            if len(own) > 2 * negative + 1 and (found := _solution(problem, automorphisms, work)):
                orbits = developed(pattern, found, automorphisms, budget)
                terms = [(c, block) for c, orbit in orbits for block in orbit]
                if len(terms) > len(own):
                    break
                terms.sort(key=lambda term: (-term[0], term[1]))
                return replace(certificate, products=placed_products(pattern.points, terms))
    return replace(certificate, products=flat_products(own, len(a)))


def shortest(certificate: Certificate) -> Certificate:
    """The certificate with the shortest combination that we can find, for `short=True`.

    Lattice reduction leaves about one term for each pair of points. It is skipped if the search
    already does as well as that, with small coefficients.
    """
    restricted = certificate.group is not None and not isinstance(certificate.group, Symmetric)
    if restricted or certificate.domain or not is_graph(certificate.square()):
        return shortened(certificate)
    found = searched(certificate)
    sizes = [abs(c) for c, _ in found.terms()]
    return (
        found if len(sizes) <= comb(certificate.order, 2) and max(sizes) <= 2 else shortened(found)
    )
