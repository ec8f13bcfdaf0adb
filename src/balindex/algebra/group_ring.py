"""Converts between the two ways of writing an element Σ c·σ of the group ring ℤ[S_n].

One is a list of *terms* (c, σ), in which each σ lists all n images. The other is that of a
certificate: a sum of `Product`s of two `Table`s, which checker/tables.py describes.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress, repeat, tee

from ..checker import Product, Table, group
from ..checker.tables import moves
from .matrix import Matrix, support
from .permutations import Permutation, Term, inverse

# The identity of the group ring.
ONE = Table((), (1,), ())


class HasProducts:
    """The base of answers and witnesses that hold a combination as a sum of `products`."""

    products: tuple[Product, ...]

    @property
    def blocks(self) -> tuple[Product, ...]:
        """The products, under the name that they have in a file. Users' programs may use it."""
        return self.products


def transpositions(coefficients: Mapping[int, int]) -> Table:
    """The sum Σ c_r·(0 r) of transpositions. `coefficients` maps r to c_r."""
    return Table((0,), tuple(coefficients.values()), (tuple(coefficients),))


def table_terms(table: Table, n: int) -> Iterator[Term]:
    """The terms of a table at order n, without those whose coefficient is 0."""
    return group.table_terms(without_zeros(table.points, table.coefficients, table.places), n)


def multiply_out(products: Iterable[Product], n: int) -> Iterator[Term]:
    """Yield the terms of a sum of products at order n. A permutation may come more than once."""
    for product in products:
        gadget: Iterator[Term] = table_terms(product.gadget, n)
        for c, tau in table_terms(product.placements, n):
            # A long gadget is spelled out only as far as it is read, and only once.
            gadget, again = tee(gadget)
            for g, gamma in again:
                yield g * c, tuple([gamma[x] for x in tau])


def count_terms(products: Iterable[Product]) -> int:
    """How many terms `multiply_out` yields."""
    return sum(
        sum(map(bool, product.gadget.coefficients))
        * sum(map(bool, product.placements.coefficients))
        for product in products
    )


def merged(terms: Iterable[Term]) -> list[Term]:
    """The same element, with each permutation once and no coefficient 0.

    >>> merged([(1, (0, 1)), (2, (1, 0)), (-1, (0, 1))])
    [(2, (1, 0))]
    """
    total: dict[Permutation, int] = {}
    for c, sigma in terms:
        total[sigma] = total.get(sigma, 0) + c
    return [(c, sigma) for sigma, c in total.items() if c]


def flat_products(terms: Iterable[Term], n: int) -> tuple[Product, ...]:
    """A list of terms as a single product, whose gadget has all the terms and is placed once."""
    kept = [(c, inverse(sigma)) for c, sigma in terms if c]
    if not kept:
        return ()
    coefficients, rows = zip(*kept)
    return (Product(Table(tuple(range(n)), coefficients, tuple(zip(*rows))), ONE),)


def placed_products(points: Sequence[int], terms: Sequence[Term]) -> tuple[Product, ...]:
    """A single product, from terms (c, places) that give only where these points are placed.

    The terms become the placements, so the checker never reads the other points' rows.
    """
    coefficients, rows = zip(*terms)
    return (Product(ONE, Table(tuple(points), coefficients, tuple(zip(*rows)))),)


def _preimages(table: Table, wanted: Sequence[int]) -> Iterator[Term]:
    """For each term (c, σ) of the table, yield c and the preimages under σ of `wanted`."""
    table = without_zeros(table.points, table.coefficients, table.places)
    rows = zip(*table.places) if table.points else repeat(())
    if table.points == tuple(wanted):
        yield from zip(table.coefficients, rows)
        return
    for c, places in zip(table.coefficients, rows):
        back = {image: x for x, image in moves(table.points, places)}
        yield c, tuple([back.get(v, v) for v in wanted])


def block_length(a: Matrix) -> int:
    """How many vertices a block of a design lists: those up to the last that is not isolated."""
    return max(support(a), default=-1) + 1


def counted_blocks(products: Iterable[Product], a: Matrix) -> Iterator[Term]:
    """The blocks of a design: each term's coefficient, and where its copy puts each vertex of A."""
    vertices = range(block_length(a))
    for product in products:
        for g, images in _preimages(product.gadget, vertices):
            yield from ((g * c, final) for c, final in _preimages(product.placements, images))


def without_zeros(
    points: Sequence[int], coefficients: Sequence[int], places: Iterable[Iterable[int]]
) -> Table:
    """The `Table` with these fields, less the terms whose coefficient is 0."""
    if all(coefficients):
        return Table(tuple(points), tuple(coefficients), tuple(map(tuple, places)))
    columns = tuple([tuple(compress(column, coefficients)) for column in places])
    return Table(tuple(points), tuple(filter(None, coefficients)), columns)
