"""The claims that a target is, or is not, an integer combination of copies of A.

The evidence for a member is the combination. The evidence against one is a linear function φ that
is an integer on every copy of A, and is not an integer on the target. Each answer comes in two
forms: one for any object under any group, and a much smaller one for a matrix under S_n.

Every such file has the key "blocks". For a target that is not a member, it plays no part.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from flint import fmpz_mat

from .cells import CellFunction
from .claims import MatrixClaim
from .combination import check_equal, evaluate
from .errors import need
from .group import GroupClaim, Subgroup, decode_group, elements, stated, sum_in_group
from .json_text import Decoder, Json, JsonObject, integer, string, vector
from .lattice import InvariantLattice, check_constant, decode_lattice, numerator
from .matrices import Rows, Tuples, check_matrix, check_shape, integers
from .measurements import MEASUREMENTS, MeasuredMatrix
from .statement import Statement
from .tables import Product, decode_products

# The measurements need four points.
LEAST_MEMBERSHIP_ORDER = 4

_LINES = ("diagonal entry", "row sum d⁺", "column sum d⁻")
_SIDES, _SUMS = ("entry in column {2}", "entry in row {2}"), ("trace", "off-diagonal sum S")
# For each measurement: what it is, where it is taken, and the names of its coordinates there.
_WORDS: dict[str, tuple[str, str, tuple[str, ...]]] = {
    "box": ("box", " on the rows {}, {} and the columns {}, {}", ()),
    "triangle": ("triangle", " on the points {}, {}, {}", ()),
    "difference": ("difference in ", " between the points {0} and {1}", (*_LINES, *_SIDES)),
    "anchor": ("", " at the point {}", ("ordered sum m", *_LINES, "potential e⁺", "potential e⁻")),
}


@dataclass(frozen=True)
class Failure:
    """Why a target is not a member under S_n.

    Take the measurement `condition` at `points`. No combination of copies agrees with the target
    in all the coordinates that are listed in `used`.
    """

    condition: str
    points: tuple[int, ...]
    used: tuple[int, ...]

    def mentioned(self) -> tuple[int, ...]:
        """The points on which the used coordinates depend."""
        if self.condition == "anchor" and min(self.used) >= 6:
            return ()  # Coordinates 6 and 7 are sums over the whole matrix.
        if self.condition != "difference":
            return self.points
        third = 3 if self.points == (2,) else 2  # Coordinates 3 and 4 are taken at this point.
        return (*self.points, 0, third) if max(self.used) >= 3 else (*self.points, 0)

    def words(self, first: int) -> str:
        """The reason in words, with points counted from `first`."""
        (what, place, names), points = _WORDS[self.condition], self.mentioned()
        own = [names[k] for k in self.used if names and k < 6]
        parts = [_SUMS[k - 6] for k in self.used if k >= 6]
        if points:
            where = what + " and ".join(own) + place
            parts.append(where.format(*[x + first for x in points]) + f", counted from {first}")
        same = " and the same ".join(parts)
        return f"no such combination has the same {same} (the {self.condition} condition)"


@dataclass(frozen=True)
class MembershipStatement(Statement):
    """Whether the target is a `member`. Under S_n, `failure` says why it is not."""

    claim: ClassVar[str] = "membership"
    beside: ClassVar[str] = " and target"

    member: bool
    failure: Failure | None = None

    def sentence(self, first: int = 0) -> str:
        return super().sentence(first) + (f": {self.failure.words(first)}" if self.failure else "")

    def _words(self) -> str:
        return f"the target {'is' if self.member else 'is not'} an integer combination of copies"

    def _numbers(self) -> dict[str, object]:
        if self.failure is None:
            return {"member": self.member}
        why = self.failure
        return {"member": self.member, "fails": why.condition, "points": why.mentioned()}


# Any object, under any group.


@dataclass(frozen=True)
class GroupMemberClaim(GroupClaim):
    """The products use only permutations of the group, and their sum is the target."""

    name: ClassVar[str] = MembershipStatement.claim

    target: Tuples
    group: Subgroup
    products: tuple[Product, ...]

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("target", rows),
            keys.take("group", decode_group),
            keys.take("blocks", decode_products),
        )

    def check(self) -> MembershipStatement:
        return check_group_member(self.function(), self.target, self.products, self.group)


def check_group_member(
    a: CellFunction, target: Rows, products: Sequence[Product], group: Subgroup
) -> MembershipStatement:
    _, total = sum_in_group(a, products, group)
    need(total == a.vector(target, "the target"), "identity", "the sum is not the target")
    return MembershipStatement(a.order, stated(group.generators, a.order), True, kind=a.kind)


@dataclass(frozen=True)
class GroupNonMemberClaim(GroupClaim):
    """The obstruction is an integer on every copy under the group, and not on the target."""

    name: ClassVar[str] = MembershipStatement.claim

    target: Tuples
    group: Subgroup
    products: tuple[Product, ...]
    obstruction: InvariantLattice

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("target", rows),
            keys.take("group", decode_group),
            keys.take("blocks", decode_products),
            keys.take("obstruction", decode_lattice),
        )

    def check(self) -> MembershipStatement:
        return check_group_non_member(self.function(), self.target, self.obstruction, self.group)


def check_group_non_member(
    a: CellFunction, target: Rows, phi: InvariantLattice, group: Subgroup
) -> MembershipStatement:
    elements(a.order, group)  # This checks that the generators are permutations.
    goal = a.vector(target, "the target")
    whole = check_constant(a, phi, group.generators) % phi.modulus == 0
    need(whole, "obstruction", f"the function is not an integer on the {a.kind}")
    apart = numerator(phi, goal) % phi.modulus != 0
    need(apart, "obstruction", "the function is an integer on the target too")
    return MembershipStatement(a.order, stated(group.generators, a.order), False, kind=a.kind)


# A matrix, under S_n.


@dataclass(frozen=True)
class MemberClaim(MatrixClaim):
    """The sum of the products is the target."""

    name: ClassVar[str] = MembershipStatement.claim

    target: Tuples
    products: tuple[Product, ...]

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("target", rows),
            keys.take("blocks", decode_products),
        )

    def check(self) -> MembershipStatement:
        return check_member(self.matrix, self.target, self.products)


def check_member(matrix: Rows, target: Rows, products: Sequence[Product]) -> MembershipStatement:
    check_matrix(matrix)
    check_shape(target, len(matrix), "the target", len(matrix))
    check_equal(evaluate(matrix, products)[1], fmpz_mat(target))
    return MembershipStatement(len(matrix), None, member=True)


@dataclass(frozen=True)
class Separator:
    """A linear function φ on the matrices X of one order, made from one measurement.

    Take the measurement `condition` of X at `points`. φ(X) is its dot product with `coefficients`,
    divided by `modulus`.
    """

    order: int
    condition: str
    points: tuple[int, ...]
    modulus: int
    coefficients: tuple[int, ...]


def _separator(value: Json, where: str) -> Separator:
    keys = JsonObject(value, where)
    place = keys.take("order", integer), keys.take("condition", string), keys.take("points", vector)
    modulus, coefficients = keys.take("modulus", integer), keys.take("coefficients", vector)
    return keys.close(Separator(*place, modulus, coefficients))


@dataclass(frozen=True)
class NonMemberClaim(MatrixClaim):
    """The obstruction is an integer on every copy, and not on the target."""

    name: ClassVar[str] = MembershipStatement.claim

    target: Tuples
    products: tuple[Product, ...]
    obstruction: Separator

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("target", rows),
            keys.take("blocks", decode_products),
            keys.take("obstruction", _separator),
        )

    def check(self) -> MembershipStatement:
        return check_non_member(self.matrix, self.target, self.obstruction)


def _is_integer(weights: Sequence[int], measured: Sequence[int], modulus: int) -> bool:
    """Whether weights·measured/modulus is an integer."""
    return sum(map(int.__mul__, weights, measured)) % modulus == 0


def check_non_member(matrix: Rows, target: Rows, phi: Separator) -> MembershipStatement:
    """Check that φ is an integer on the lattice of its measurement, and not on the target.

    That lattice holds the measurement of every copy, by Lemma 1 of docs/mathematics/module.md.
    """
    check_matrix(matrix)
    n, weights, modulus = len(matrix), phi.coefficients, phi.modulus
    check_shape(target, n, "the target", n)
    known = phi.condition in MEASUREMENTS
    need(known, "shape", "the condition is none of: " + ", ".join(MEASUREMENTS))
    measurement = MEASUREMENTS[phi.condition]
    fits = integers([phi.order, modulus, *weights]) and len(weights) == measurement.width
    need(fits, "shape", "the obstruction has not one integer for each coordinate")
    message = "the modulus is not positive, or the obstruction does not fit this order"
    need(modulus > 0 and phi.order == n >= LEAST_MEMBERSHIP_ORDER, "obstruction", message)
    a, measured = MeasuredMatrix(matrix), MeasuredMatrix(target).measure(phi.condition, phi.points)
    for kind, start in ((phi.condition, 0), *measurement.relations):
        part = [w % modulus for w in weights[start : start + MEASUREMENTS[kind].width]]
        whole = not any(part) or all(_is_integer(part, v, modulus) for v in a.spanning(kind))
        need(whole, "obstruction", f"the function is not an integer on the {kind} lattice")
    apart = not _is_integer(weights, measured, modulus)
    need(apart, "obstruction", "the function is an integer on the target too")
    used = tuple([k for k, w in enumerate(weights) if w % modulus])
    return MembershipStatement(n, None, False, Failure(phi.condition, tuple(phi.points), used))
