"""Short ways to write the claims of format version 4, for the tests of their checks."""

from itertools import combinations

from balindex.checker.base_blocks import BaseBlock, BaseBlockClaim
from balindex.checker.hosts import Host, Pattern


def pattern(cells, kind="graph", order=None):
    """The pattern with these cells. They are a list, or a dictionary that gives their weights."""
    weights = cells if isinstance(cells, dict) else dict.fromkeys(cells, 1)
    order = order or 1 + max(map(max, weights))
    return Pattern(kind, order, tuple(weights), tuple(weights.values()))


def complete(k, rank=2):
    return pattern(combinations(range(k), rank), "graph" if rank == 2 else "hypergraph")


def multipartite(*sizes):
    starts = [sum(sizes[:k]) for k in range(len(sizes))]
    parts = [tuple(range(x, x + size)) for x, size in zip(starts, sizes) if size > 1]
    return Host(sum(sizes), tuple(parts))


def listed_host(n, weights, loops=0):
    """The host on n points that has exactly these weights, given as {cell: weight}."""
    return Host(n, (tuple(range(n)),), tuple(weights), tuple(weights.values()), loops)


def rotation(n):
    return (*range(1, n), 0)


def design(own, host, generators, *bases, multiplicity=1):
    """The claim of a design. Each base block is (images, length) or (images, length, times)."""
    blocks = tuple(BaseBlock(*(*base, 1)[:3]) for base in bases)
    return BaseBlockClaim(own, host, multiplicity, tuple(generators), blocks)


def zigzag_paths(n):
    """The cyclic design of paths with 15 edges. Path k has the differences 15k + 1 to 15k + 15."""
    steps = [(v + 1) // 2 if v % 2 else -(v // 2) for v in range(16)]
    blocks = (
        tuple((x + 15 * k * (v % 2)) % n for v, x in enumerate(steps)) for k in range(n // 30)
    )
    path = pattern([(v, v + 1) for v in range(15)])
    return design(path, Host(n), [rotation(n)], *[(block, n) for block in blocks])


EDGE, K3, K4 = complete(2), complete(3), complete(4)
PATH = pattern([(0, 1), (1, 2)])
STAR = pattern([(0, 1), (0, 2), (0, 3)])
DIAMOND = pattern([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3)])
CYCLIC_TRIPLE = pattern([(0, 1), (1, 2), (2, 0)], "digraph")
K33 = pattern([(x, y) for x in range(3) for y in range(3, 6)])
PETERSEN = pattern(
    sorted(
        tuple(sorted(edge))
        for i in range(5)
        for edge in ((i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5))
    )
)
PETERSEN_GROUP = ((1, 2, 3, 4, 0, 6, 7, 8, 9, 5), (0, 1, 2, 7, 5, 4, 6, 3, 9, 8))
FANO = design(K3, Host(7), [rotation(7)], ((0, 1, 3), 7))
