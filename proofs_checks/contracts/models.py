"""Python models of the C functions that the checker calls, since CrossHair cannot see into C.

`outcome` puts the models in place while a contract runs the checker. tests/project/test_gate.py
compares each model with the real function.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import ParamSpec, TypeVar
from unittest.mock import patch

from balindex.algebra.matrix import Rows
from balindex.checker import InvalidCertificate, combination, errors, obstruction

P = ParamSpec("P")
T = TypeVar("T")


def gcd(fixed: int, *others: int) -> int:
    """`math.gcd`, if the first number is positive and not symbolic."""
    divisors = [d for d in range(fixed, 0, -1) if fixed % d == 0]
    return next(d for d in divisors if all([x % d == 0 for x in others]))


def any_nonzero(numbers: Iterable[int]) -> bool:
    """`any` on integers, as one question for the solver instead of one for each."""
    return any([x != 0 for x in numbers])


class Matrix:
    """As much of `fmpz_mat` as checker/combination.py uses."""

    def __init__(self, rows: Rows | int, width: int = 0, entries: Sequence[int] = ()) -> None:
        if isinstance(rows, int):
            rows = [entries[i * width : (i + 1) * width] for i in range(rows)]
        self.rows = [list(row) for row in rows]

    def __getitem__(self, cell: tuple[int, int]) -> int:
        return self.rows[cell[0]][cell[1]]

    def __setitem__(self, cell: tuple[int, int], entry: int) -> None:
        self.rows[cell[0]][cell[1]] = entry

    def __mul__(self, other: "Matrix") -> "Matrix":
        columns = list(zip(*other.rows))
        return Matrix([[sum(x * y for x, y in zip(r, c)) for c in columns] for r in self.rows])

    def __ne__(self, other: object) -> bool:
        if not isinstance(other, Matrix):
            return NotImplemented
        return any([x != y for x, y in zip(chain(*self.rows), chain(*other.rows), strict=True)])

    def nrows(self) -> int:
        return len(self.rows)


def outcome(check: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T | None:
    """Call a function of the checker with the models in place. Returns None if it rejects.

    The numbers in a message are left out, because printing one would fix its symbolic value.
    """
    with (
        patch.object(obstruction, "gcd", gcd),
        patch.object(combination, "fmpz_mat", Matrix),
        patch.object(combination, "any", any_nonzero),
        patch.object(errors, "fmpz", lambda number: "?"),
    ):
        try:
            return check(*arguments, **options)
        except InvalidCertificate:
            return None
