"""Matrices and tables of permutations, and the checks that they are well formed."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from .errors import InvalidCertificate

Rows = Sequence[Sequence[int]]
Tuples = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Table:
    """Σ c·σ in ℤ[S_n], in columns: term t has σ(places[a][t]) = points[a]. See `moves`."""

    points: tuple[int, ...]
    coefficients: tuple[int, ...]
    places: tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Product:
    """The product gadget·placements in ℤ[S_n]."""

    gadget: Table
    placements: Table


def moves(points: Sequence[int], places: Sequence[int]) -> list[tuple[int, int]]:
    """The pairs (x, σ(x)) with σ(x) ≠ x, for the σ that sends each place to its point.

    The points that are not places go, in order, to the places that are not points.
    """
    pairs, spare_points, spare_places = [], [], []
    for place, point in zip(places, points):
        if place != point:
            pairs.append((place, point))
            if point not in places:
                spare_points.append(point)
            if place not in points:
                spare_places.append(place)
    pairs += zip(spare_points, spare_places)
    return pairs


def integers(values: Iterable[object]) -> bool:
    # The ignore is for the built-in `type`, whose own signature mentions Any.
    return {int}.issuperset(map(type, values))  # type: ignore[misc]


def transposed(rows: Rows) -> Iterator[tuple[int, ...]]:
    columns: Iterator[tuple[int, ...]] = zip(*rows)
    return columns


def check_matrix(matrix: Rows) -> None:
    if set(map(len, matrix)) != {len(matrix)} or not integers(chain(*matrix)):
        raise InvalidCertificate("shape", "the matrix is not a square matrix of integers")


def check_table(table: Table, n: int, name: str) -> None:
    """Every term of the table has an integer coefficient and is a permutation of 0..n−1."""
    points, places = table.points, table.places
    if list(map(len, places)) != [len(table.coefficients)] * len(points):
        raise InvalidCertificate("shape", f"{name}: the columns do not fit together")
    if not integers(chain(points, table.coefficients, *places)):
        raise InvalidCertificate("shape", f"{name}: an entry is not an integer")
    used, size = [*chain(points, *places)], len(points)
    if (used and (min(used) < 0 or max(used) >= n)) or len(set(points)) != size:
        message = f"{name}: not permutations: a point repeats or lies outside 0..{n - 1}"
        raise InvalidCertificate("permutation", message)
    for t, term in enumerate(transposed(places)):
        if len(set(term)) != size:
            message = f"{name}: term {t} is not a permutation: two points share a place"
            raise InvalidCertificate("permutation", message)
