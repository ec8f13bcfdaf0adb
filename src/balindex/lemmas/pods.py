"""The pod relation: 2ᵏ copies of a k-uniform hypergraph add up to a multiple of a pod (Lemma 7).

Take k disjoint pairs of points (a_1, b_1), …, (a_k, b_k). Their *pod* is the hypergraph that is ±1
on the 2ᵏ sets with one point from each pair, and 0 elsewhere. It is 1 on {a_1, …, a_k}, and changes
sign whenever one choice changes. For k = 2 it is the paper's box. For any k-uniform hypergraph H,

    H^((1 − (a_1 b_1))⋯(1 − (a_k b_k))) = ⟨H, pod⟩·pod,

where ⟨H, pod⟩ is the inner product. The combination on the left has the total 0. This statement is
not in the paper, and docs/mathematics/shadows.md proves it.

In code, a pod is written as the tuple of its 2k points (a_1, b_1, a_2, b_2, …).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from ..algebra.group_ring import table_terms
from ..checker.kinds import Cell
from ..checker.shadows import Edges
from ..checker.tables import Table
from ..errors import InvalidInput, require
from ..limits import whole_number
from ..objects.placement import exact_hypergraph
from .gadgets import Pattern, Recipe, alternating_sum
from .witness_types import require_points, well_formed

__all__ = ["PodRelation", "check_pod_relation", "pod_relation"]

Pod = tuple[int, ...]


@cache
def _alternation(k: int) -> Pattern:
    """The 2ᵏ terms of (1 − (0 1))(1 − (2 3))⋯, as signs and permutations of 0..2k−1."""
    return tuple(
        ((-1) ** sum(swaps), tuple(x ^ swaps[x // 2] for x in range(2 * k)))
        for swaps in product((0, 1), repeat=k)
    )


def pod_edges(pod: Pod) -> Iterator[tuple[Cell, int]]:
    """The edges of a pod, each with its sign.

    >>> dict(pod_edges((0, 1, 2, 3)))
    {(0, 2): 1, (0, 3): -1, (1, 2): -1, (1, 3): 1}
    """
    choices = product(*zip(pod[::2], pod[1::2]))
    for choice, (sign, _) in zip(choices, _alternation(len(pod) // 2)):
        yield tuple(sorted(choice)), sign


def inner_product(h: Edges, pod: Pod) -> int:
    return sum([sign * h.get(edge, 0) for edge, sign in pod_edges(pod)])


def pod_gadget(recipe: Recipe) -> Table:
    """A combination whose value is the recipe's first pod, times Σ c·⟨H, pod⟩ over the recipe."""
    return alternating_sum(recipe, _alternation(len(recipe[0][1]) // 2))


@dataclass(frozen=True)
class PodRelation:
    """The 2ᵏ copies add up to `multiple` times the pod on these `points`, (a_1, b_1, a_2, …)."""

    points: tuple[int, ...]
    multiple: int


def pod_relation(hypergraph: object, points: Sequence[int] | None = None) -> PodRelation:
    """The relation for the pod on these 2k points, which are by default 0, 1, …, 2k − 1.

    >>> from balindex import Hypergraph
    >>> pod_relation(Hypergraph({(0, 2, 4): 5, (1, 2, 4): 2, (0, 1, 5): 7}, order=6))
    PodRelation(points=(0, 1, 2, 3, 4, 5), multiple=3)
    """
    h, n, k = exact_hypergraph(hypergraph)
    pod = tuple(whole_number(x, "a point") for x in (range(2 * k) if points is None else points))
    if len(pod) != 2 * k or len({x for x in pod if 0 <= x < n}) != 2 * k:
        raise InvalidInput(f"a pod needs {2 * k} distinct points among 0..{n - 1}")
    return PodRelation(pod, inner_product(h, pod))


def check_pod_relation(hypergraph: object, witness: PodRelation) -> None:
    """Add up the 2ᵏ copies one by one, and compare the sum with the multiple of the pod."""
    (h, n, k), witness = exact_hypergraph(hypergraph), well_formed(witness, PodRelation)
    require(len(witness.points) == 2 * k, "a pod has two points for each point of an edge")
    require_points(n, witness.points)
    total = dict.fromkeys(h, 0)
    for c, sigma in table_terms(pod_gadget([(1, witness.points)]), n):
        for edge in total:
            total[edge] += c * h[tuple(sorted([sigma[x] for x in edge]))]
    wanted = {edge: sign * witness.multiple for edge, sign in pod_edges(witness.points)}
    require(total == dict.fromkeys(h, 0) | wanted, "the copies have another sum")
