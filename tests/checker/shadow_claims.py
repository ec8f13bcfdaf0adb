"""Claims of format version 6, and the small hypergraphs that their tests share."""

from itertools import combinations
from random import Random

from balindex import Hypergraph, balance
from balindex.checker.decode import decode
from balindex.checker.hypergraph_spectrum import HypergraphSpectrumClaim
from balindex.checker.kinds import Domain
from balindex.reference import index_by_closure
from tests.support import ROOT


def golden(name):
    return decode((ROOT / "tests" / "golden" / f"v6-{name}.json").read_text())


# Four triples on 7 points, with the index 35. Its products are the copies, the boxes and the pods.
TRIPLES = golden("index")
# The four triples on 4 points, with λ = 1 and the indices of the orders 4 to 8.
TETRAHEDRON = golden("spectrum")
# Twelve triples on 6 points, with λ = 3. The shadow theorem does not apply at the order 6.
IMPRIMITIVE = golden("spectrum-general")


def domain(n, k):
    return Domain("hypergraph", n, tuple(combinations(range(n), k)))


def row(edges, n, k):
    """The `matrix` of the hypergraph that has these weights on its edges."""
    return (tuple(edges.get(cell, 0) for cell in combinations(range(n), k)),)


def edges_of(claim):
    return {cell: x for cell, x in zip(claim.domain.cells, claim.matrix[0]) if x}


def random_edges(v, k, seed):
    """A plain or weighted hypergraph on at most v points, with at least one edge."""
    random = Random(seed)
    weights = random.choice([[0, 1], [0, 0, 0, 1], [0, 2, 6], [1, 3], range(-3, 5)])
    edges = {cell: x for cell in combinations(range(v), k) if (x := random.choice(weights))}
    return edges or {tuple(range(k)): 1}


def hypergraph(edges, n):
    return Hypergraph(edges, vertices=range(n))


def index_claim(edges, n, **options):
    return balance(hypergraph(edges, n), **options).as_claim()


def spectrum_claim(edges, v, count, multiplicity=1):
    """The claim with the indices of so many orders."""
    k, indices = len(next(iter(edges))), [index_claim(edges, v + j) for j in range(count)]
    return HypergraphSpectrumClaim(
        row(edges, v, k), multiplicity, tuple(indices), domain=domain(v, k)
    )


def by_closure(edges, n):
    """The index and its λ, from the reference solver, which knows nothing of shadows."""
    if not edges:
        return 1, 0
    index, cells = index_by_closure(hypergraph(edges, n)), domain(n, len(next(iter(edges)))).cells
    return index, index * sum(edges.values()) // len(cells)
