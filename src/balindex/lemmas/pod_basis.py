"""A triangular basis of the pods, and the two things that it is used for.

Call a set b_1 < … < b_k a *ballot set* if each b_i exceeds a_i, the i-th smallest point outside the
set. The *basic pod* of a ballot set has the pairs (b_i, a_i). Its last edge in lexicographic order
is the ballot set itself. Every integer hypergraph whose shadow is 0 is an integer combination of
basic pods, as docs/mathematics/shadows.md proves. So:

- `pod_sum` writes such a hypergraph as basic pods, by elimination from the last edge to the first.
  It does for hypergraphs what `elimination` does for matrices.
- `pod_recipe` finds the gcd of a hypergraph's inner products with all pods, from the basic ones.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from heapq import nsmallest
from itertools import chain, combinations, islice
from math import gcd

from ..algebra.integers import bezout_all
from ..checker.kinds import Cell
from ..checker.shadows import Edges
from .pods import Pod, inner_product, pod_edges

# Pods, each with a coefficient.
PodRecipe = tuple[tuple[int, Pod], ...]


def _paired(edge: Cell, partners: Iterable[int]) -> Pod:
    """The pod that pairs the points of the edge with the first partners that lie outside it."""
    return tuple(chain(*zip(edge, [x for x in partners if x not in edge])))


def _is_ballot_set(edge: Cell) -> bool:
    return all(x > 2 * i for i, x in enumerate(edge))


def basic_pods(n: int, k: int) -> Iterator[Pod]:
    """The basic pods on n points. There are C(n, k) − C(n, k − 1), or none if n < 2k.

    >>> list(basic_pods(4, 2))
    [(1, 0, 3, 2), (2, 0, 3, 1)]
    """
    ballot_sets = filter(_is_ballot_set, combinations(range(n), k))
    return (_paired(edge, range(2 * k)) for edge in ballot_sets)


def pod_sum(h: Edges) -> list[tuple[int, Pod]]:
    """Basic pods with coefficients other than 0, whose sum is H. The shadow of H must be 0.

    H must list every set of its size, even those of weight 0.
    """
    left, found = dict(h), []
    for edge in sorted(h, reverse=True):
        if (amount := left[edge]) and _is_ballot_set(edge):
            pod = _paired(edge, range(2 * len(edge)))
            found.append((amount, pod))
            for member, sign in pod_edges(pod):
                left[member] -= sign * amount
    return found


def pods_through_edges(h: Edges, n: int, k: int) -> Iterator[Pod]:
    """For each edge of H, the pod that pairs it with the points that lie in the fewest edges.

    If H has k isolated points, then the inner product with this pod is the weight of the edge. For
    any sparse H that is likely, whereas most basic pods miss all its edges.
    """
    if n < 2 * k:
        return
    edges = [edge for edge, weight in h.items() if weight]
    degrees = Counter(chain.from_iterable(edges))
    isolated = islice((x for x in range(n) if x not in degrees), 2 * k)
    partners = [*isolated, *nsmallest(2 * k, degrees, key=degrees.__getitem__)]
    yield from (_paired(edge, partners) for edge in edges)


def pod_recipe(h: Edges, pods: Iterable[Pod], least: int) -> tuple[int, PodRecipe]:
    """The gcd of the inner products of H with these pods, and a few pods that combine to give it.

    `least` must divide every inner product. The search stops as soon as the gcd falls to `least`.
    """
    found, kept = 0, dict[Pod, int]()
    for pod in pods if least else ():
        value = inner_product(h, pod)
        if gcd(found, value) != found:
            found = gcd(found, value)
            kept = {pod: value} if abs(value) == found else {**kept, pod: value}
            if found == least:
                break
    _, coefficients = bezout_all(list(kept.values()))
    return found, tuple((c, pod) for c, pod in zip(coefficients, kept) if c)
