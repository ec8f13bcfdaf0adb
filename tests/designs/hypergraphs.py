"""Some hypergraphs as lists of edges, and a count of their blocks that uses no library code."""

from collections import Counter
from itertools import combinations


def complete(k, size=3):
    return list(combinations(range(k), size))


def tight_cycle(k):
    return [(i, (i + 1) % k, (i + 2) % k) for i in range(k)]


def loose_cycle(k):
    return [(2 * i, 2 * i + 1, (2 * i + 2) % (2 * k)) for i in range(k)]


K4 = complete(4)
FANO = [(i, (i + 1) % 7, (i + 3) % 7) for i in range(7)]


def weighted(edges):
    return edges if isinstance(edges, dict) else dict.fromkeys(edges, 1)


def copy_of(edges, block, vertices=None):
    """The weighted edges of a block, which lists the `vertices`, or else those of the edges."""
    vertices = vertices or sorted({v for edge in edges for v in edge})
    assert len(set(block)) == len(block) == len(vertices)
    at = dict(zip(vertices, block))
    return frozenset((tuple(sorted(at[v] for v in e)), w) for e, w in weighted(edges).items())


def covered(edges, blocks, vertices=None):
    """The weight that the blocks put on each set of points, unless that is 0."""
    total = Counter()
    for block in blocks:
        total.update(dict(copy_of(edges, block, vertices)))
    return {edge: weight for edge, weight in total.items() if weight}


def confirm(found, edges, host=None, vertices=None):
    """The search found blocks that cover each edge of the host, by default every set, λ times."""
    assert found.outcome == "found"
    host = complete(found.order, len(next(iter(edges)))) if host is None else host
    blocks = list(found.design.copies())
    assert len(blocks) == found.design.size
    assert covered(edges, blocks, vertices) == dict.fromkeys(host, found.multiplicity)


def transverse(*sizes):
    """The triples with their points in three different parts, which are runs of these sizes."""
    part = [k for k, size in enumerate(sizes) for _ in range(size)]
    return [x for x in complete(len(part)) if len({part[v] for v in x}) == 3]
