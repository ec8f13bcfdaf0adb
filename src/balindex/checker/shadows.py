"""The claim of the index of a uniform hypergraph, checked through its shadows.

A k-uniform hypergraph H is an integer function on the sets of k points. Its *shadow* gives each set
of k − 1 points the sum of H over the edges that contain that set. Taking shadows again and again
ends at a graph. A combination that balances H also balances each of its shadows, so the obstruction
of the paper's claim can be applied to that graph. Each larger size of edge forces one more divisor,
which the checker works out by itself. docs/mathematics/shadows.md has the proof.

The check of a certificate that balindex wrote takes O(nᵏ) operations.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, combinations, islice
from math import gcd, lcm
from typing import ClassVar, Self

from .claims import MatrixClaim
from .combination import check_total
from .errors import need
from .group_index import GroupIndexStatement
from .index import check_positive
from .json_text import Decoder, JsonObject, integer
from .kinds import Cell, Domain, decode_domain
from .matrices import Rows, Tuples, check_shape, integers, transposed
from .obstruction import Weights, decode_weights, forced_divisor
from .tables import Product, Table, check_table, decode_products, moves

# A uniform hypergraph, as the weight of each edge. An edge lists its points in increasing order.
Edges = Mapping[Cell, int]


def uniform_edges(rows: Rows, domain: Domain) -> dict[Cell, int]:
    """Check that the domain lists all sets of k ≥ 1 points in order, and return their weights."""
    n, cells = domain.order, domain.cells
    k = len(cells[0]) if cells else 0
    # These tests come first, so that the list of sets made below is no larger than the domain.
    sound = integers(chain([n], *cells)) and set(map(len, cells)) == {k} and 0 < n <= k * len(cells)
    every = tuple(islice(combinations(range(n), k), len(cells) + 1)) if sound else None
    uniform = domain.kind == "hypergraph" and cells == every
    need(uniform, "shape", "the cells are not all the edges of one size, in order")
    check_shape(rows, len(cells), "the row of values", 1)
    return dict(zip(combinations(range(n), k), rows[0]))


def smaller_side(h: Edges, n: int, k: int) -> tuple[Edges, int]:
    """H and k, or if k > (n + 1)/2, the complements of the edges and their size n − k.

    Permutations commute with taking complements, so both sides have the same balancings. No shadow
    of the smaller side has more sets than H.
    """
    if 2 * k <= n + 1:
        return h, k
    return {tuple(sorted(set(range(n)).difference(edge))): x for edge, x in h.items()}, n - k


def shadow(h: Edges) -> dict[Cell, int]:
    """The shadow of H. It lists each set that lies in an edge which H lists.

    >>> shadow({(0, 1, 2): 1, (0, 1, 3): 5})
    {(0, 1): 6, (0, 2): 1, (1, 2): 1, (0, 3): 5, (1, 3): 5}
    """
    below: dict[Cell, int] = {}
    for edge, weight in h.items():
        for face in combinations(edge, len(edge) - 1):
            below[face] = below.get(face, 0) + weight
    return below


def graph_matrix(h: Edges, n: int) -> list[list[int]]:
    """The adjacency matrix of H, if its edges have two points. An edge of one point is a loop."""
    rows = [[0] * n for _ in range(n)]
    for edge, weight in h.items():
        if edge:  # The complement of an edge that has all n points is empty.
            rows[edge[0]][edge[-1]] = rows[edge[-1]][edge[0]] = weight
    return rows


def divisor_from_values(values: Sequence[int]) -> int:
    """The denominator of (mean − first value)/d, where d is the gcd of the values' differences.

    Every entry of a combination of total C is C times the first value, modulo d. In a balancing,
    every entry is also C times the mean. So this denominator divides C.

    >>> divisor_from_values([1, 1, 1, 3])
    4
    """
    differences = [x - values[0] for x in values]
    scale = len(values) * gcd(*differences) or 1
    return scale // gcd(scale, sum(differences))


def add_copies(total: dict[Cell, int], h: Edges, table: Table) -> None:
    """Add Σ c·H^σ to `total`, over the terms c·σ of the table.

    H^σ has the edge σ⁻¹(e) for each edge e of H. So H^σ is H itself, except that the edges through
    a point which σ moves are taken away and put in their new places.
    """
    copies, through = sum(table.coefficients), defaultdict[int, list[Cell]](list)
    for edge, weight in h.items():
        if weight:
            total[edge] += copies * weight
            for x in edge:
                through[x].append(edge)
    for c, places in zip(table.coefficients, transposed(table.places)):
        inverse = {image: x for x, image in moves(table.points, places)}
        for edge in {edge for x in inverse for edge in through[x]}:
            change = c * h[edge]
            total[edge] -= change
            total[tuple(sorted([inverse.get(x, x) for x in edge]))] += change


def evaluate(h: Edges, n: int, products: Sequence[Product]) -> tuple[int, dict[Cell, int]]:
    """Return Σc and Σ c·H^σ over all terms. H must list every set of its size, even of weight 0."""
    copies, total = 0, dict.fromkeys(h, 0)
    for number, product in enumerate(products):
        check_table(product.gadget, n, f"product {number}, gadget")
        check_table(product.placements, n, f"product {number}, placements")
        copies += sum(product.gadget.coefficients) * sum(product.placements.coefficients)
        value = dict.fromkeys(h, 0)
        add_copies(value, h, product.gadget)
        add_copies(total, value, product.placements)
    return copies, total


@dataclass(frozen=True)
class ShadowIndexClaim(MatrixClaim):
    """The uniform hypergraph has this `index`, where all permutations are allowed.

    `matrix` is one row, with the weight of each cell of the `domain`. The `obstruction` is about
    the graph in which the shadows end.
    """

    name: ClassVar[str] = GroupIndexStatement.claim

    index: int
    products: tuple[Product, ...]
    obstruction: Weights
    domain: Domain = field(kw_only=True)

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("index", integer),
            keys.take("blocks", decode_products),
            keys.take("obstruction", decode_weights),
            domain=keys.take("domain", decode_domain),
        )

    def order(self) -> int:
        return self.domain.order

    def check(self) -> GroupIndexStatement:
        given, n, index = uniform_edges(self.matrix, self.domain), self.order(), self.index
        edge = self.domain.cells[0]
        h, k = smaller_side(given, n, len(edge))
        check_positive(index)
        copies, total = evaluate(h, n, self.products)
        check_total(copies, index)
        # A combination that is constant is its total times the average copy.
        multiplicity = next(iter(total.values()))
        need(all(x == multiplicity for x in total.values()), "identity", "the sum is not constant")
        divisor = 1
        for _ in range(k - 2):
            divisor, h = lcm(divisor, divisor_from_values(list(h.values()))), shadow(h)
        divisor = lcm(divisor, forced_divisor(graph_matrix(h, n), self.obstruction))
        need(divisor == index, "minimality", "the index is not shown to be least")
        orbits = ((edge, multiplicity),) if multiplicity else ()
        return GroupIndexStatement(n, None, index, multiplicity, False, orbits, kind="hypergraph")
