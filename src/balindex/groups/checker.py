"""The trusted checker for claims about a group Γ, the module M_A and designs.

Like the core's checker it searches for nothing, and it never lists Γ. It imports only the core's
checker, FLINT and the standard library. docs/certificate-groups.md holds the proofs.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import gcd, lcm

from flint import fmpz_mat

from ..checker import check_index
from ..checker.claim import (
    Block,
    InvalidCertificate,
    Rows,
    check_matrix,
    integers,
    moves,
    transposed,
)
from ..checker.combination import balanced, check_equal, check_total, evaluate

Tuples = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Subgroup:
    """Γ = ⟨generators⟩. After the identity and the generators, step (i, j) lists element i∘j."""

    generators: Tuples
    steps: Tuples = ()


@dataclass(frozen=True)
class InvariantLattice:
    """φ(X) = function·X/modulus, and in echelon form a lattice that holds each A^γ − A."""

    modulus: int
    function: Tuples
    basis: Tuples


def _need(condition: bool, reason: str, message: str) -> None:
    if not condition:
        raise InvalidCertificate(reason, message)


def _flint(rows: Rows, width: int) -> fmpz_mat:
    return fmpz_mat(len(rows), width, _flat(rows))


def _shaped(rows: Rows, width: int, name: str, height: int | None = None) -> fmpz_mat:
    fits = height in (None, len(rows)) and all(len(r) == width and integers(r) for r in rows)
    _need(fits, "shape", f"{name} is not an integer matrix of the right size")
    return _flint(rows, width)


def _moved(rows: Rows, sigma: Sequence[int]) -> list[list[int]]:
    """X^σ for each row, a matrix X written as its n² entries."""
    cells = [x * len(sigma) + y for x in sigma for y in sigma]
    return [[row[k] for k in cells] for row in rows]


def _flat(matrix: Rows) -> list[int]:
    return [x for row in matrix for x in row]


def elements(matrix: Rows, group: Subgroup) -> list[tuple[int, ...]]:
    """The listed members of Γ, each one a product of generators."""
    check_matrix(matrix)
    points = tuple(range(len(matrix)))
    for k, g in enumerate(group.generators):
        valid = integers(g) and tuple(sorted(g)) == points
        _need(valid, "permutation", f"generator {k} is not a permutation")
    found = [points, *map(tuple, group.generators)]
    for k, step in enumerate(group.steps):
        valid = len(step) == 2 and integers(step) and all(0 <= i < len(found) for i in step)
        _need(valid, "group", f"step {k} does not name two earlier elements")
        found.append(tuple(found[step[0]][x] for x in found[step[1]]))
    return found


def _sum_in_group(matrix: Rows, blocks: Sequence[Block], group: Subgroup) -> tuple[int, fmpz_mat]:
    known = {frozenset(enumerate(sigma)) for sigma in elements(matrix, group)}
    result = evaluate(matrix, blocks)
    for b, block in enumerate(blocks):
        for table in (block.gadget, block.placements):
            for t, places in enumerate(transposed(table.places)):
                images = {x: x for x in range(len(matrix))} | dict(moves(table.points, places))
                message = f"block {b}, term {t} is not shown to be in the group"
                _need(frozenset(images.items()) in known, "group", message)
    return result


def mean(matrix: Rows, generators: Rows | None) -> tuple[list[list[int]], int]:
    """Numerators and denominator of the average copy under Γ, or under S_n for None.

    Each entry of it is the mean of A over that cell's orbit.
    """
    n = len(matrix)
    if generators is None:
        points = list(range(n))
        generators = [points[1:] + points[:1], points[1::-1] + points[2:]]
    unseen, orbits = {(i, j) for i in range(n) for j in range(n)}, []
    while unseen:
        orbit = [unseen.pop()]
        for i, j in orbit:
            fresh = unseen.intersection((g[i], g[j]) for g in generators)
            unseen -= fresh
            orbit += fresh
        orbits.append(orbit)
    denominator, rows = lcm(*map(len, orbits)), [[0] * n for _ in range(n)]
    for orbit in orbits:
        value = sum(matrix[i][j] for i, j in orbit) * (denominator // len(orbit))
        for i, j in orbit:
            rows[i][j] = value
    return rows, denominator


def _check_inside(basis: Rows, vectors: Rows, width: int) -> None:
    """Each vector is an integer combination of the basis, which must be in echelon form."""
    lattice, wanted = _flint(basis, width), _flint(vectors, width)
    pivots = [next((j for j, x in enumerate(row) if x), width) for row in basis]
    _need(all(map(int.__lt__, pivots, [*pivots[1:], width])), "shape", "no echelon form")
    square = _flint([[row[j] for row in basis] for j in pivots], len(pivots))
    sides = _flint([[row[j] for row in vectors] for j in pivots], len(vectors))
    coordinates, denominator = square.solve(sides).numer_denom()
    inside = int(denominator) == 1 and coordinates.transpose() * lattice == wanted
    _need(inside, "obstruction", "the lattice is not closed under the group, or misses A^g − A")


def _values(phi: InvariantLattice, rows: Iterable[Sequence[int]]) -> list[int]:
    weights = _flat(phi.function)
    return [sum(w * x for w, x in zip(weights, row) if x) for row in rows]


def _check_constant(matrix: Rows, phi: InvariantLattice, group: Subgroup) -> int:
    """φ(A^γ) ≡ φ(A) modulo 1 for all γ in Γ. Returns the numerator of φ(A)."""
    n, a = len(matrix), _flat(matrix)
    _shaped(phi.function, n, "the function", n)
    _shaped(phi.basis, n * n, "the basis")
    _need(integers([phi.modulus]) and phi.modulus > 0, "obstruction", "no positive modulus")
    vectors = []
    for g in group.generators:
        copy, *images = _moved([a, *phi.basis], g)
        vectors += [[x - y for x, y in zip(copy, a)], *images]
    _check_inside(phi.basis, vectors, n * n)
    whole = all(value % phi.modulus == 0 for value in _values(phi, phi.basis))
    _need(whole, "obstruction", "the function is not an integer on the lattice")
    return _values(phi, [a])[0]


def check_group_index(
    matrix: Rows,
    index: int,
    blocks: Sequence[Block],
    phi: InvariantLattice,
    group: Subgroup,
    average: bool,
) -> None:
    """`index` is the least total with which copies under Γ give that multiple of the target."""
    check_index(index)
    copies, total = _sum_in_group(matrix, blocks, group)
    check_total(copies, index)
    target, denominator = mean(matrix, group.generators if average else None)
    _need(total * denominator == fmpz_mat(target) * index, "identity", "the sum is not the target")
    gap = _check_constant(matrix, phi, group) * denominator - _values(phi, [_flat(target)])[0]
    scale = phi.modulus * denominator
    _need(scale == index * gcd(scale, gap), "minimality", "the index is not shown to be least")


def check_unbalanceable(matrix: Rows, group: Subgroup, cells: Rows) -> None:
    """Γ keeps this set of cells, so A's sum over it is kept too; and Ā's sum is another."""
    elements(matrix, group)
    _shaped(cells, 2, "the list of cells")
    chosen = {(cell[0], cell[1]) for cell in cells}
    _need(all(0 <= x < len(matrix) for x in _flat(cells)), "shape", "a cell is out of range")
    kept = all((g[i], g[j]) in chosen for g in group.generators for i, j in chosen)
    _need(kept, "obstruction", "the group does not keep the set of cells")
    target, denominator = mean(matrix, None)
    gap = sum(matrix[i][j] * denominator - target[i][j] for i, j in chosen)
    _need(gap != 0, "obstruction", "the matrix and its average agree on the set of cells")


def check_member(matrix: Rows, target: Rows, blocks: Sequence[Block], group: Subgroup) -> None:
    """The target is an integer combination of copies under Γ."""
    _, total = _sum_in_group(matrix, blocks, group)
    check_equal(total, _shaped(target, len(matrix), "the target", len(matrix)))


def check_separated(matrix: Rows, target: Rows, phi: InvariantLattice, group: Subgroup) -> None:
    """φ is an integer on every copy under Γ, and not on the target."""
    elements(matrix, group)
    _shaped(target, len(matrix), "the target", len(matrix))
    whole = _check_constant(matrix, phi, group) % phi.modulus == 0
    _need(whole, "obstruction", "the function is not an integer on the matrix")
    apart = _values(phi, [_flat(target)])[0] % phi.modulus != 0
    _need(apart, "obstruction", "the function is an integer on the target too")


def check_structure(
    matrix: Rows, factors: Sequence[int], group: Subgroup, recipe: Rows, dual: Rows
) -> None:
    """M_A has these invariant factors.

    Row i of `recipe` combines the listed copies into b_i. Then b_i/factors[i] must be part of a
    basis of ℤ^(n²), with `dual` as its dual rows, and the b_i must span a Γ-module that holds A.
    """
    listed, a, rank = elements(matrix, group), _flat(matrix), len(factors)
    chain = integers(factors) and all(d > 0 for d in factors)
    chain = chain and all(e % d == 0 for d, e in pairwise(factors))
    _need(chain, "factors", "the factors are not positive, each dividing the next")
    copies = fmpz_mat([_moved([a], sigma)[0] for sigma in listed])
    product = _shaped(recipe, len(listed), "the recipe", rank) * copies
    basis = [list(map(int, row)) for row in product.tolist()]
    whole = all(x % d == 0 for d, row in zip(factors, basis) for x in row)
    _need(whole, "factors", "a basis vector is not a multiple of its factor")
    frame = _flint([[x // d for x in row] for d, row in zip(factors, basis)], len(a))
    reader = _shaped(dual, len(a), "the dual basis", rank).transpose()
    _need(rank == 0 or (frame * reader).is_one(), "factors", "the dual basis is not dual")
    vectors = fmpz_mat([a, *(row for g in group.generators for row in _moved(basis, g))])
    coordinates = vectors * reader
    whole = all(int(x) % d == 0 for row in coordinates.tolist() for x, d in zip(row, factors))
    message = "the basis does not span all of the module"
    _need(whole and coordinates * frame == vectors, "obstruction", message)


def check_design(matrix: Rows, multiplicity: int, blocks: Sequence[Block]) -> None:
    """Copies with no negative coefficient sum to aI + bJ, with b = `multiplicity`."""
    check_matrix(matrix)
    copies, total = evaluate(matrix, blocks)
    tables = (table for block in blocks for table in (block.gadget, block.placements))
    signs = all(c >= 0 for table in tables for c in table.coefficients)
    _need(signs and copies > 0, "negative", "a coefficient is negative, or there is no copy")
    check_equal(total, balanced(matrix, copies))
    reached = int(total[0, 1]) if len(matrix) > 1 else 0
    _need(reached == multiplicity, "identity", "the copies cover each pair another number of times")


def check_no_design(matrix: Rows, index: int, multiplicity: int) -> None:
    """Given bal(A) = `index`: no combination aI + bJ of positive total has b = `multiplicity`."""
    step = int(balanced(matrix, index)[0, 1]) if len(matrix) > 1 else 0
    reachable = multiplicity % step == 0 and multiplicity // step > 0 if step else not multiplicity
    _need(not reachable, "obstruction", "a signed design with this λ exists")
