"""The local lattices worked out from their definitions, for `check_local_lattice`.

`local_lattice` and `special_lattices` describe the lattices, and the names of a lattice's
coordinates tell which of them is meant. So that the check is independent, this module shares
nothing with the code that builds the lattices, except the definitions of a triangle and of the
average Ā.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations
from math import gcd

from ..algebra.matrix import Matrix, Rows, averages
from .parity import parity_by_counting
from .primitivity import phi_by_residues
from .triangles import triangle

# A coordinate's value at each point, and in the test vector.
Column = tuple[Sequence[int], Fraction | int]


def has_lattice(a: Matrix, coordinates: tuple[str, ...]) -> bool:
    """Whether the paper has a lattice with these coordinates, and A meets its hypotheses."""
    large = len(a) >= 4
    skew = all(x == -y for row, column in zip(a, a.columns) for x, y in zip(row, column))
    hypotheses: dict[tuple[str, ...], bool] = {
        ("1", "s", "A_rr", "d+", "d-", "e+", "e-"): large,
        ("1", "s", "A_rr", "d+", "d-"): not large,
        ("1", "A_rr", "d", "2f"): large and a.symmetric,
        ("1", "d", "2f"): large and a.symmetric and not any(a.diagonal),
        ("1", "s", "d+", "e+"): large and skew,
        ("1", "ε", "A_rr", "d+", "d-"): len(a) == 3,
    }
    return coordinates in hypotheses and hypotheses[coordinates]


def _potentials(a: Rows) -> list[int]:
    """e_r⁺ = A_rj + A_kr − A_kj, for the first two points j and k other than r."""
    points, found = range(len(a)), []
    for r in points:
        j, k, *_ = (x for x in points if x != r)
        found.append(a[r][j] + a[k][r] - a[k][j])
    return found


def defined_columns(a: Matrix, coordinates: tuple[str, ...]) -> list[Column]:
    """For each named coordinate, its values at the points and its value in the test vector."""
    n, (on, off) = len(a), averages(a)
    h = gcd(*(triangle(a, *triple) for triple in combinations(range(n), 3)))
    columns: dict[str, Column] = {
        "1": ([1] * n, 1),
        "s": (parity_by_counting(a, h), 0),
        "A_rr": (a.diagonal, on),
    }
    if n >= 4:
        columns["e+"] = columns["2f"] = _potentials(a), off
        columns["e-"] = _potentials(a.columns), off
    loops = "ε" in coordinates  # The lattice for order 3 counts the diagonal in the line sums.
    for name, lines in (("d+", a), ("d-", a.columns)):
        sums = [sum(line) - (0 if loops else line[r]) for r, line in enumerate(lines)]
        columns[name] = sums, Fraction(sum(sums), n)
    columns |= {"ε": columns["s"], "d": columns["d+"]}
    return [columns[name] for name in coordinates]


def defined_relations(a: Matrix, coordinates: tuple[str, ...]) -> list[list[int]]:
    """The relations: 2 in the parity coordinate, and Φ in the coordinates of the potentials."""
    pairs = [{"e+": b, "e-": c, "2f": b} for b, c in phi_by_residues(a).basis]
    return [[row.get(name, 0) for name in coordinates] for row in ({"s": 2, "ε": 2}, *pairs)]
