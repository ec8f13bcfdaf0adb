"""How a certificate writes an integer combination of permutations.

Written term by term, a balancing of an n×n matrix would have some n² terms of n images each. Two
devices keep it to O(n²) numbers. A `Table` gives only where a few points go. A `Product` multiplies
two tables in the group ring ℤ[S_n]. A *combination* is a sum of products, and a file lists them
under the key "blocks".
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain

from .errors import InvalidCertificate, need
from .json_text import Json, JsonObject, each, fail, vector, vectors
from .matrices import Tuples, integers, transposed
from .statement import listed

# Only a table with so few points may write its columns as runs, so runs cannot blow a file up.
RUN_POINTS = 4
MOST_PRODUCTS = 64
# A long table is read in batches of so many consecutive terms. In the tables that balindex writes,
# most points keep one place throughout a batch, which saves work. No result depends on this number.
BATCH = 128


@dataclass(frozen=True)
class Table:
    """A sum Σ c·σ in ℤ[S_n], stored in columns, one for each of the `points`.

    Term t has the coefficient `coefficients[t]`. Its σ sends `places[a][t]` to `points[a]`, so the
    copy A^σ shows that point of A at that place. `moves` says what σ does elsewhere. For example,
    `Table((0,), (1, -1), ((0, 1),))` is the identity minus the transposition (0 1).
    """

    points: tuple[int, ...]
    coefficients: tuple[int, ...]
    places: tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Product:
    """The product gadget·placements in ℤ[S_n].

    Typically the gadget makes from A a matrix with few entries other than 0, such as a box, and
    the placements put multiples of that matrix in many places.
    """

    gadget: Table
    placements: Table


def moves(points: Sequence[int], places: Sequence[int]) -> list[tuple[int, int]]:
    """The pairs (x, σ(x)) with σ(x) ≠ x, for the σ that sends each place to its point.

    The points that are not places go, in order, to the places that are not points.

    >>> moves(points=(0, 1), places=(1, 3))
    [(1, 0), (3, 1), (0, 3)]
    """
    pairs, spare_points, spare_places = [], [], []
    for place, point in zip(places, points):
        if place != point:
            pairs.append((place, point))
            if point not in places:
                spare_points.append(point)
            if place not in points:
                spare_places.append(place)
    return [*pairs, *zip(spare_points, spare_places)]


def check_table(table: Table, n: int, name: str) -> None:
    """Check that every term has an integer coefficient and is a permutation of 0..n−1."""
    points, places = table.points, table.places
    fit = list(map(len, places)) == [len(table.coefficients)] * len(points)
    need(fit, "shape", f"{name}: the columns do not fit together")
    whole = integers(chain(points, table.coefficients, *places))
    need(whole, "shape", f"{name}: an entry is not an integer")
    # Check the range before building a set, which huge integers with equal hashes would make slow.
    inside = all(min(part) >= 0 and max(part) < n for part in (points, *places) if part)
    message = f"{name}: not permutations: a point repeats or lies outside 0..{n - 1}"
    need(inside and len(set(points)) == len(points), "permutation", message)
    for start in range(0, len(table.coefficients), BATCH):
        columns = [column[start : start + BATCH] for column in places]
        # Two points of a term can share a place only if that place is in two of the columns.
        if len(set().union(*columns)) < sum(map(len, map(set, columns))):
            for t, term in enumerate(transposed(columns), start):
                if len(set(term)) != len(points):
                    message = f"{name}: term {t} is not a permutation: two points share a place"
                    raise InvalidCertificate("permutation", message)


def _column(terms: int, value: Json, where: str) -> tuple[int, ...]:
    """Decode a column of places: a list, or runs as {"values": […], "counts": […]}."""
    if not isinstance(value, dict):
        return vector(value, where)
    runs = JsonObject(value, where)
    values, counts = runs.close((runs.take("values", vector), runs.take("counts", vector)))
    if len(values) != len(counts) or any(count < 1 for count in counts) or sum(counts) != terms:
        fail(where, "has runs that do not give one place for each coefficient")
    return listed(zip(values, counts))


def _places(terms: int, value: Json, where: str) -> Tuples:
    if isinstance(value, list) and len(value) <= RUN_POINTS:
        return each(partial(_column, terms), value, where)
    return vectors(value, where)


def _table(value: Json, where: str) -> Table:
    keys = JsonObject(value, where)
    points, coefficients = keys.take("points", vector), keys.take("coefficients", vector)
    places = keys.take("places", partial(_places, len(coefficients)))
    return keys.close(Table(points, coefficients, places))


def _product(value: Json, where: str) -> Product:
    keys = JsonObject(value, where)
    return keys.close(Product(keys.take("gadget", _table), keys.take("placements", _table)))


def decode_products(value: Json, where: str) -> tuple[Product, ...]:
    products = each(_product, value, where)
    if len(products) > MOST_PRODUCTS:
        fail(where, f"has more than {MOST_PRODUCTS} members")
    return products
