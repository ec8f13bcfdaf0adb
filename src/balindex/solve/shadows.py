"""The index of a uniform hypergraph under S_n, by the shadow theorem of `lemmas/shadows.py`.

`ShadowEngine` makes a certificate, and `sparse_index` gives the number alone. Where the theorem
does not apply, the general engine must answer instead.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from math import comb, lcm

from .. import limits
from ..algebra.matrix import SparseMatrix
from ..certificate import Certificate, ShadowObstruction, Symmetric
from ..checker.cells import symmetric_generators
from ..checker.kinds import Domain
from ..checker.shadows import Edges, shadow, smaller_side
from ..errors import InvalidInput
from ..lemmas.pod_basis import basic_pods
from ..lemmas.pods import Pod
from ..lemmas.shadows import Imprimitive, descend, step_of
from ..progress import warn_slow
from .general import GeneralEngine
from .paper_index import index_alone


def check_fallback(reason: Imprimitive, n: int, k: int, max_cells: int) -> None:
    """Refuse an imprimitive hypergraph that is too large for the general engine, and say why."""
    what = f"{reason}; at order {n:,}, the general method would have to handle"
    limits.check_cells(comb(n, k), max_cells, what)


@dataclass(frozen=True)
class ShadowEngine(GeneralEngine):
    """The general engine for a k-uniform hypergraph, except that it tries the shadows first.

    The generators must include the usual ones of S_n. `max_cells` limits the general engine.
    """

    domain: Domain
    max_cells: int

    def _by_shadows(self, n: int, k: int, average: bool) -> Certificate:
        domain, values = self.domain, tuple(self.a.values)
        if len(values) * 3 ** min(k, n - k) >= limits.SLOW_SHADOWS:
            warn_slow(f"this may be slow: there are {len(values):,} possible edges of size {k}")
        found = descend(dict(zip(domain.cells, values)), n, k)
        obstruction = ShadowObstruction(found.obstruction, domain, values)
        evidence = found.products, obstruction, Symmetric(self.generators), average
        return Certificate((values,), found.index, *evidence, labels=self.labels, domain=domain)

    def index(self, average: bool) -> Certificate:
        n, k = self.domain.order, len(self.domain.cells[0])
        # Only the general engine's file records other generators, or the target "average". So such
        # a question stays with that engine for as long as it is within the usual limit.
        recorded = average or self.generators != symmetric_generators(n)
        try:
            if not recorded or comb(n, k) > limits.CELLS:
                return self._by_shadows(n, k, average)
        except Imprimitive as reason:
            check_fallback(reason, n, k, self.max_cells)
        return super().index(average)


def _every_basic_pod(n: int, size: int, max_cells: int) -> Iterator[Pod]:
    """The basic pods. If they are too many, this is refused only when the first one is needed."""
    if n >= 2 * size:
        what = f"the test that the hypergraph is primitive would go through, at order {n:,},"
        limits.check_cells(comb(n, size), max_cells, what)
        yield from basic_pods(n, size)


def sparse_index(h: Edges, n: int, k: int, max_cells: int) -> int:
    """bal(H) without a certificate. This raises `Imprimitive` if the theorem does not apply.

    H lists only its edges, so isolated points cost nothing. `max_cells` limits the test of
    primitivity, if that has to go through all the basic pods.
    """
    h, k = smaller_side(h, n, k)
    if not k:
        return 1
    index, sizes = 1, range(2, k)
    if any(min(comb(n, j), len(h) * comb(k, j)) > limits.SHADOW_EDGES for j in sizes):
        raise InvalidInput(
            f"a shadow of this hypergraph could have more than {limits.SHADOW_EDGES:,} edges, "
            "which is too many; the hypergraph's own edges are too large or too numerous"
        )
    for size in range(k, 2, -1):
        step = step_of(h, n, size, _every_basic_pod(n, size, max_cells))
        index, h = lcm(index, step.denominator), shadow(h)
    graph = SparseMatrix(n)
    for edge, weight in h.items():
        graph.add_edge(edge[0], edge[-1], weight, directed=False)
    return lcm(index, index_alone(graph))
