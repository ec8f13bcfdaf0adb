"""The claim that M_A, the lattice spanned by the copies of A, has certain invariant factors.

The claim comes in two forms. For any object under any group, the evidence is a basis of M_A that
shows the factors, as `smith_basis.py` describes. For a matrix under S_n, the evidence is such a
basis for each of the four small lattices of `measurements.py`. That second form rests on Theorem 6
of docs/mathematics/module.md: for n ≥ 5, the integer matrices modulo M_A are

    (ℤ²/Φ)^(C(n−2,2) − 2)  ⊕  (ℤ⁵/D)^(n − 2)  ⊕  ℤ⁸/Λ.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, islice, pairwise
from math import comb, gcd, lcm
from typing import ClassVar, Self

from .cells import CellFunction
from .claims import MatrixClaim
from .errors import need
from .group import GroupClaim, Subgroup, decode_group, elements, stated
from .json_text import Decoder, Json, JsonObject, fail, vector, vectors
from .matrices import Rows, Tuples, check_matrix, check_shape, transposed
from .measurements import MEASUREMENTS, MeasuredMatrix, relations
from .smith_basis import SmithBasis
from .statement import Runs, Statement, digits, json_integer, runs_of

# Theorem 6 holds from this order on.
LEAST_STRUCTURE_ORDER = 5
# The spanning vectors of a small lattice are checked this many at a time, to bound the memory.
AT_ONCE = 4096


@dataclass(frozen=True)
class StructureStatement(Statement):
    """M_A has these invariant `factors`, each given with its multiplicity."""

    claim: ClassVar[str] = "structure"

    factors: Runs

    def _words(self) -> str:
        powers = ", ".join(f"{digits(d)}^{k}" if k > 1 else digits(d) for d, k in self.factors)
        rank = sum(k for _, k in self.factors)
        factors = f", with invariant factors {powers}" if powers else ""
        return f"the copies span a lattice of rank {rank}{factors}"

    def _numbers(self) -> dict[str, object]:
        runs = [(json_integer(d), k) for d, k in self.factors]
        each = [d for d, k in runs for _ in range(k)]
        return {"rank": len(each), "factors": runs, "invariant_factors": each}


# Any object, under any group.


@dataclass(frozen=True)
class GroupStructureClaim(GroupClaim):
    """M_A under the group has these invariant factors.

    Row i of `recipe` has a coefficient for each listed element of the group, and that combination
    of copies is the basis vector b_i. `dual` is the dual that `SmithBasis` asks for.
    """

    name: ClassVar[str] = StructureStatement.claim

    invariant_factors: tuple[int, ...]
    group: Subgroup
    recipe: Tuples
    dual: Tuples

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("invariant_factors", vector),
            keys.take("group", decode_group),
            keys.take("recipe", vectors),
            keys.take("dual", vectors),
        )

    def check(self) -> StructureStatement:
        a, factors = self.function(), self.invariant_factors
        return check_group_structure(a, factors, self.group, self.recipe, self.dual)


def used_columns(recipe: Rows) -> list[int]:
    """The numbers of the listed elements whose copies the recipe uses."""
    return [k for k, column in enumerate(transposed(recipe)) if any(column)]


def check_group_structure(
    a: CellFunction, factors: Sequence[int], group: Subgroup, recipe: Rows, dual: Rows
) -> StructureStatement:
    """Check that the recipe gives a basis of M_A, and that this basis shows the factors.

    The basis lies in M_A because it is made of copies. It spans M_A because its lattice holds A
    and is closed under the generators.
    """
    listed = elements(a.order, group)
    check_shape(recipe, len(listed), "the recipe", len(factors))
    used = used_columns(recipe)
    copies = [a.moved([a.values], listed[k])[0] for k in used]
    coefficients = [[row[k] for k in used] for row in recipe]
    smith = SmithBasis(factors, coefficients, copies, dual, len(a.cells))
    smith.check_spans([a.values], "module")
    for g in group.generators:
        smith.check_spans(a.moved(smith.basis, g), "module")
    named = stated(group.generators, a.order)
    return StructureStatement(a.order, named, runs_of(factors), kind=a.kind)


# A matrix, under S_n.


@dataclass(frozen=True)
class SmallLattice:
    """The lattice of one measurement, as the arguments of a `SmithBasis`.

    Each of the `sources` is a list of points at which A is measured. The recipe has a column for
    each relation, and then a column for each source.
    """

    sources: Tuples
    factors: tuple[int, ...]
    recipe: Tuples
    dual: Tuples


@dataclass(frozen=True)
class SmallLattices:
    """The lattices Φ, hℤ, D and Λ of the four measurements."""

    box: SmallLattice
    triangle: SmallLattice
    difference: SmallLattice
    anchor: SmallLattice

    def by_kind(self) -> dict[str, SmallLattice]:
        return dict(zip(MEASUREMENTS, (self.box, self.triangle, self.difference, self.anchor)))


def _small_lattice(value: Json, where: str) -> SmallLattice:
    keys = JsonObject(value, where)
    sources, factors = keys.take("sources", vectors), keys.take("factors", vector)
    recipe, dual = keys.take("recipe", vectors), keys.take("dual", vectors)
    return keys.close(SmallLattice(sources, factors, recipe, dual))


def _small_lattices(value: Json, where: str) -> SmallLattices:
    keys = JsonObject(value, where)
    return keys.close(SmallLattices(*(keys.take(kind, _small_lattice) for kind in MEASUREMENTS)))


def _factors(most: int, value: Json, where: str) -> Runs:
    """Decode pairs [factor, multiplicity], whose multiplicities add up to `most` or less."""
    runs = vectors(value, where)
    if any(len(run) != 2 or run[1] < 1 for run in runs) or sum(run[1] for run in runs) > most:
        fail(where, "is not a list of factors with positive multiplicities, n² in all at most")
    if any(first[0] >= second[0] for first, second in pairwise(runs)):
        fail(where, "does not have its factors in increasing order, each once")
    return tuple([(factor, count) for factor, count in runs])


@dataclass(frozen=True)
class StructureClaim(MatrixClaim):
    """M_A under S_n has these invariant `factors`, each given with its multiplicity."""

    name: ClassVar[str] = StructureStatement.claim

    lattices: SmallLattices
    factors: Runs

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        matrix = keys.take("matrix", rows)
        factors = keys.take("factors", partial(_factors, len(matrix) ** 2))
        return cls(matrix, keys.take("lattices", _small_lattices), factors)

    def check(self) -> StructureStatement:
        return check_structure(self.matrix, self.factors, self.lattices)


def with_factor(runs: Runs, d: int, count: int) -> Runs:
    """The invariant factors of an abelian group, after `count` summands ℤ/d are added to it.

    If the factors were c_i, they become lcm(c_(i − count), gcd(c_i, d)), with c_i = 1 before the
    first and 0 after the last. That value can change only where a run ends.

    >>> with_factor(((2, 1),), 3, 1)
    ((1, 1), (6, 1))
    """
    ends, values = [0, *accumulate(k for _, k in runs)], [1, *(c for c, _ in runs), 0]
    found: dict[int, int] = {}
    for i, end in pairwise(sorted({*ends, *(end + count for end in ends)})):
        value = lcm(values[bisect_right(ends, i - count)], gcd(values[bisect_right(ends, i)], d))
        found[value] = found.get(value, 0) + end - i
    return tuple(found.items())


def joined_factors(n: int, lattices: SmallLattices) -> Runs:
    """The invariant factors of M_A that Theorem 6 gives, from those of Λ, D and Φ."""
    runs = runs_of(lattices.anchor.factors)
    for part, copies in ((lattices.difference, n - 2), (lattices.box, comb(n - 2, 2) - 2)):
        for d, count in runs_of(part.factors):
            runs = with_factor(runs, d, count * copies)
    return runs


def _checked_basis(a: MeasuredMatrix, kind: str, claimed: SmallLattice, related: Rows) -> Rows:
    """Check the factors of one small lattice, whose relations are `related`. Returns its basis."""
    known = [*related, *(a.measure(kind, points) for points in claimed.sources)]
    check_shape(claimed.recipe, len(known), "the recipe", len(claimed.factors))
    width = MEASUREMENTS[kind].width
    smith = SmithBasis(claimed.factors, claimed.recipe, known, claimed.dual, width)
    smith.check_spans(related, f"relations of the {kind} lattice")
    waiting = a.spanning(kind)
    while some := list(islice(waiting, AT_ONCE)):
        smith.check_spans(some, f"{kind} lattice")
    return smith.basis


def check_structure(matrix: Rows, factors: Runs, lattices: SmallLattices) -> StructureStatement:
    """Check the four small lattices, and that Theorem 6 gives these factors from them."""
    check_matrix(matrix)
    message = f"the small lattices need order {LEAST_STRUCTURE_ORDER} or more"
    need(len(matrix) >= LEAST_STRUCTURE_ORDER, "shape", message)
    a, bases = MeasuredMatrix(matrix), dict[str, Rows]()
    for kind, claimed in lattices.by_kind().items():
        bases[kind] = _checked_basis(a, kind, claimed, relations(kind, bases))
    runs = joined_factors(len(matrix), lattices)
    need(factors == runs, "factors", "the factors are not those that the small lattices give")
    return StructureStatement(len(matrix), None, runs)
