"""The claim that M_A, the lattice of the copies under Γ, has certain invariant factors."""

from collections.abc import Sequence
from itertools import pairwise

from .errors import need
from .lattice import check_shape, flat, moved, to_flint
from .statement import StructureStatement
from .subgroup import Subgroup, elements, stated
from .tables import Rows, integers, transposed


def used_columns(recipe: Rows) -> list[int]:
    """The listed elements whose copies the recipe needs."""
    return [k for k, column in enumerate(transposed(recipe)) if any(column)]


def check_structure(
    matrix: Rows, factors: Sequence[int], group: Subgroup, recipe: Rows, dual: Rows
) -> StructureStatement:
    """Row i of `recipe` combines the listed copies into b_i.

    Then b_i/factors[i] must be part of a basis of ℤ^(n²), with `dual` as its dual rows, and the b_i
    must span a Γ-module that holds A.
    """
    listed, a, rank = elements(matrix, group), flat(matrix), len(factors)
    chain = integers(factors) and all(d > 0 for d in factors)
    chain = chain and all(e % d == 0 for d, e in pairwise(factors))
    need(chain, "factors", "the factors are not positive, each dividing the next")
    check_shape(recipe, len(listed), "the recipe", rank)
    check_shape(dual, len(a), "the dual basis", rank)
    used = used_columns(recipe)
    copies = to_flint([moved([a], listed[k])[0] for k in used], len(a))
    product = to_flint([[row[k] for k in used] for row in recipe], len(used)) * copies
    basis = [list(map(int, row)) for row in product.tolist()]
    whole = all(x % d == 0 for d, row in zip(factors, basis) for x in row)
    need(whole, "factors", "a basis vector is not a multiple of its factor")
    frame = to_flint([[x // d for x in row] for d, row in zip(factors, basis)], len(a))
    reader = to_flint(dual, len(a)).transpose()
    need(rank == 0 or (frame * reader).is_one(), "factors", "the dual basis is not dual")

    def check_spanned(rows: Rows) -> None:
        vectors = to_flint(rows, len(a))
        coordinates = vectors * reader
        whole = all(int(x) % d == 0 for row in coordinates.tolist() for x, d in zip(row, factors))
        message = "the basis does not span all of the module"
        need(whole and coordinates * frame == vectors, "obstruction", message)

    check_spanned([a])
    for g in group.generators:
        check_spanned(moved(basis, g))
    return StructureStatement(len(matrix), stated(group.generators, len(matrix)), tuple(factors))
