"""The obstruction under a group Γ: a linear function φ that is constant modulo 1 on the copies.

The evidence is a lattice L that holds A^g − A for each generator g, and that each generator maps
into itself. By induction L then holds A^γ − A for every γ in Γ. So if φ is an integer on a basis
of L, then φ(A^γ) − φ(A) is an integer for every γ.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from .cells import CellFunction
from .errors import need
from .json_text import Json, JsonObject, integer, vectors
from .matrices import Rows, Tuples, check_shape, flat, integers, to_flint


@dataclass(frozen=True)
class InvariantLattice:
    """φ(X) = function·X/modulus, together with a basis of the lattice L in echelon form."""

    modulus: int
    function: Tuples
    basis: Tuples


def decode_lattice(value: Json, where: str) -> InvariantLattice:
    keys = JsonObject(value, where)
    modulus, function = keys.take("modulus", integer), keys.take("function", vectors)
    return keys.close(InvariantLattice(modulus, function, keys.take("basis", vectors)))


def pivots_of(basis: Rows) -> list[int]:
    """The position of each vector's first entry other than 0, or its length if it has none."""
    return [next((j for j, x in enumerate(row) if x), len(row)) for row in basis]


def _coordinates(basis: Rows, targets: Rows) -> fmpz_mat:
    """Integer coordinates of each target in an echelon basis, found pivot by pivot.

    A target outside the lattice gets wrong coordinates, so the caller must multiply them out.
    """
    found: list[list[int]] = []
    for row, j in zip(basis, pivots_of(basis)):
        rest = [target[j] for target in targets]
        for earlier, known in zip(basis, found):
            if earlier[j]:
                rest = [x - earlier[j] * y for x, y in zip(rest, known)]
        found.append([x // row[j] for x in rest])
    return to_flint(found, len(targets)).transpose()


def numerator(phi: InvariantLattice, vector: Sequence[int]) -> int:
    """φ(vector), times the modulus."""
    return sum(w * x for w, x in zip(flat(phi.function), vector))


def check_constant(a: CellFunction, phi: InvariantLattice, generators: Rows) -> int:
    """Check that φ(A^γ) − φ(A) is an integer for all γ in Γ, and return the numerator of φ(A)."""
    width, basis = len(a.vector(phi.function, "the function")), phi.basis
    check_shape(basis, width, "the basis")
    need(integers([phi.modulus]) and phi.modulus > 0, "obstruction", "no positive modulus")
    pivots, lattice = pivots_of(basis), to_flint(basis, width)
    need(all(map(int.__lt__, pivots, [*pivots[1:], width])), "shape", "no echelon form")
    for g in generators:
        copy, *images = a.moved([a.values, *basis], g)
        members = [[x - y for x, y in zip(copy, a.values)], *images]
        inside = _coordinates(basis, members) * lattice == fmpz_mat(members)
        need(inside, "obstruction", "the lattice is not closed under the group, or misses A^g − A")
    whole = all(numerator(phi, vector) % phi.modulus == 0 for vector in basis)
    need(whole, "obstruction", "the function is not an integer on the lattice")
    return numerator(phi, a.values)
