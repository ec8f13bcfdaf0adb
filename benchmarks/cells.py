"""The time that the general engine takes for hypergraphs and tensors.

`shadows.py` measures the quicker way to the index of a uniform hypergraph. The first row here
compares the general engine with `index_by_closure`, which applies the generators of S_n to a basis
and takes a Hermite form, again and again until the lattice stops growing. Unlike `balance`, it
gives no certificate.
"""

from collections.abc import Callable, Iterator
from functools import partial

from balindex import Hypergraph, Tensor, balance, module_structure
from balindex.reference import index_by_closure

from . import inputs
from .measure import Row, agree, once, shown


def _two_sizes(n: int) -> Hypergraph:
    """A random hypergraph with edges of two points and of three."""
    return Hypergraph([*inputs.hypergraph(n, 2).entries, *inputs.hypergraph(n, 3).entries], n)


def _tensor(n: int) -> Tensor:
    return Tensor([inputs.matrix(n, seed=k) for k in range(n)])


def _against_closure(x: Hypergraph) -> Row:
    found: list[int | None] = []
    ours = once(lambda: found.append(balance(x).index))
    theirs = once(lambda: found.append(index_by_closure(x)))
    agree(*found)
    return Row(
        f"Certified, random pairs and triples on {x.order} points, against closure",
        f"{theirs / ours:.0f}× faster ({shown(ours)} against {shown(theirs)})",
    )


def rows(quick: bool) -> Iterator[Row]:
    yield _against_closure(_two_sizes(5 if quick else 11))
    works: list[tuple[str, Callable[[int], object], tuple[int, ...]]] = [
        ("Certified, random pairs and triples", lambda n: balance(_two_sizes(n)), (15, 19)),
        ("Certified, random n×n×n tensor", lambda n: balance(_tensor(n)), (8, 10)),
        (
            "Structure, random 3-graph",
            lambda n: module_structure(inputs.hypergraph(n, 3)),
            (12, 16),
        ),
    ]
    for work, function, orders in works:
        sizes = (4,) if quick else orders
        yield Row(work, "; ".join(f"n = {n}: {shown(once(partial(function, n)))}" for n in sizes))
