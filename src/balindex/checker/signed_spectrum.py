"""The claim that lists every order n at which a matrix has a signed design with a given λ.

The matrix is padded to order n with isolated points. Once n ≥ 4 and two points have been added, the
conditions of `divisibility.py` are sufficient as well as necessary. docs/mathematics/spectrum.md
proves this from the paper's Theorem 4.5. For each smaller order, the claim has a certificate of
the index.
"""

from dataclasses import dataclass
from functools import partial
from typing import ClassVar, Self

from .claims import MatrixClaim
from .divisibility import Admissible, Orders, divisors_of, is_multiple
from .errors import need
from .index import IndexClaim, IndexStatement
from .json_text import Decoder, Json, JsonObject, each, integer, square_matrix
from .matrices import Tuples, check_matrix, integers
from .nested import check_nested, decode_nested
from .no_design import NoDesignStatement
from .statement import Statement, digits


def decode_indices(value: Json, where: str) -> tuple[IndexClaim, ...]:
    index = partial(decode_nested, partial(IndexClaim.from_json, rows=square_matrix))
    return each(index, value, where)


def check_padded(claim: IndexClaim, matrix: Tuples, n: int) -> IndexStatement:
    """Check the claim, which must be the index of the matrix with isolated points up to order n."""
    name, added = f"the index of order {n}", claim.order() - len(matrix)
    need(isinstance(claim, IndexClaim), "shape", f"{name} is another kind of claim")
    padded = (*[(*row, *[0] * added) for row in matrix], *[(0,) * claim.order()] * added)
    need(claim.order() == n and claim.matrix == padded, "shape", f"{name} is about another matrix")
    return check_nested(claim.check, name)


def check_agreement(admissible: Orders, least: tuple[int, ...], start: int, first: int) -> None:
    """Check that every order below `first` has an index, and that the conditions agree with each.

    `least` has the least λ that an index has proved, for the orders from `start` on. From the order
    `first` on, a theorem says that the conditions are sufficient.
    """
    need(start + len(least) >= first, "missing", f"an order below {first} has no index")
    for n, proved in enumerate(least, start):
        by_theorem = admissible.least_multiplicity(n)
        # This is a test of the theorem, and of its code. No certificate can fail it otherwise.
        agrees = proved == by_theorem or (n < first and is_multiple(proved, by_theorem))
        need(agrees, "identity", f"the conditions disagree with the index at order {n}")


@dataclass(frozen=True)
class SignedSpectrumStatement(Statement):
    """The orders from `order` on with a signed design are the admissible ones but `exceptions()`.

    `least[i]` is the least λ at the order `order + i`, as a certificate of the index has shown.
    """

    claim: ClassVar[str] = "signed spectrum"

    admissible: Orders
    least: tuple[int, ...]

    def exceptions(self) -> tuple[int, ...]:
        wanted, orders = self.admissible.multiplicity, enumerate(self.least, self.order)
        return tuple([n for n, x in orders if n in self.admissible and not is_multiple(wanted, x)])

    def orders_text(self) -> str:
        """The orders in words, such as "n ≡ 0, 1 (mod 3), n ≥ 4, except 4"."""
        if self.admissible.is_empty():
            return f"no order: {self.admissible.why_none()}"
        classes, exceptions = self.admissible.words(), " and ".join(map(str, self.exceptions()))
        but = f", except {exceptions}" if exceptions else ""
        return f"{f'{classes},' if classes else 'every'} n ≥ {self.order}{but}"

    def no_design(self, n: int) -> NoDesignStatement:
        """Check that the order n is not admissible, and say that it has no design."""
        need(n >= self.order, "shape", "the order is less than that of the matrix")
        need(n not in self.admissible, "obstruction", "the order is admissible")
        least, wanted = self.admissible.least_multiplicity(n), self.admissible.multiplicity
        why = f"On {digits(n)} points, λ must be a positive multiple of {digits(least)}."
        return NoDesignStatement(n, None, wanted, "signed", why, kind=self.kind)

    def _words(self) -> str:
        wanted = digits(self.admissible.multiplicity)
        return f"a signed design with λ = {wanted} exists exactly for {self.orders_text()}"

    def _numbers(self) -> dict[str, object]:
        words = {"spectrum": self.orders_text(), "start": self.order}
        return {**self.admissible.values(), **words, "exceptions": self.exceptions()}


@dataclass(frozen=True)
class SignedSpectrumClaim(MatrixClaim):
    """`indices` has the index of the matrix at its own order, and then at each next order."""

    name: ClassVar[str] = SignedSpectrumStatement.claim

    multiplicity: int
    indices: tuple[IndexClaim, ...]

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        matrix, multiplicity = keys.take("matrix", rows), keys.take("multiplicity", integer)
        return cls(matrix, multiplicity, keys.take("indices", decode_indices))

    def check(self) -> SignedSpectrumStatement:
        check_matrix(self.matrix)
        need(integers([self.multiplicity]), "shape", "λ is not an integer")
        k, admissible = self.order(), Admissible(divisors_of(self.matrix), self.multiplicity)
        proved = (check_padded(claim, self.matrix, n) for n, claim in enumerate(self.indices, k))
        least = tuple([statement.multiplicity or 0 for statement in proved])
        check_agreement(admissible, least, k, max(4, k + 2))
        return SignedSpectrumStatement(k, None, admissible, least)
