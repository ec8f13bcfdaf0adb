"""The time to certify the index and the module structure of hypergraphs and tensors.

The first rows compare it with `index_by_closure`, which applies the generators of S_n to a basis
and takes a Hermite form, again and again until the lattice stops growing. Unlike `balance`, it
gives no certificate.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations
from random import Random

from balindex import Hypergraph, Tensor, balance, module_structure
from balindex.reference import index_by_closure

from . import inputs
from .measure import Row, agree, once, shown

# The `max_cells` that admits the largest of these objects.
_CELLS = 10_000


def random_triples(n: int) -> Hypergraph:
    """A 3-uniform hypergraph in which each triple is an edge with probability 1/2."""
    random = Random(n)
    return Hypergraph([e for e in combinations(range(n), 3) if random.getrandbits(1)], n)


def tetrahedron(n: int) -> Hypergraph:
    """The four triples on four points, padded to n points."""
    return Hypergraph(combinations(range(4), 3), n)


def _tensor(n: int) -> Tensor:
    return Tensor([inputs.matrix(n, seed=k) for k in range(n)])


def _against_closure(name: str, x: Hypergraph) -> Row:
    found: list[int | None] = []
    ours = once(lambda: found.append(balance(x).index))
    theirs = once(lambda: found.append(index_by_closure(x)))
    agree(*found)
    return Row(
        f"Certified, {name} on {x.order} points, against closure",
        f"{theirs / ours:.0f}× faster ({shown(ours)} against {shown(theirs)})",
    )


def rows(quick: bool) -> Iterator[Row]:
    for name, make in (("random 3-graph", random_triples), ("tetrahedron", tetrahedron)):
        yield _against_closure(name, make(5 if quick else 12))
    solve = partial(balance, max_cells=_CELLS)
    works: list[tuple[str, Callable[[int], object], tuple[int, ...]]] = [
        ("Certified, random 3-graph", lambda n: solve(random_triples(n)), (16, 20, 24)),
        ("Certified, padded tetrahedron", lambda n: solve(tetrahedron(n)), (16, 20, 24)),
        ("Certified, random n×n×n tensor", lambda n: solve(_tensor(n)), (8, 10)),
        ("Structure, random 3-graph", lambda n: module_structure(random_triples(n)), (12, 16)),
    ]
    for work, function, orders in works:
        sizes = (4,) if quick else orders
        yield Row(work, "; ".join(f"n = {n}: {shown(once(partial(function, n)))}" for n in sizes))
