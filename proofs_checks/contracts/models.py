"""Python models of the C functions that the checker calls, since CrossHair cannot see into C.

`outcome` puts the models in place while a contract runs the checker. tests/project/test_gate.py
compares each model with the real function.
"""

from collections.abc import Callable, Iterable
from typing import ParamSpec, TypeVar
from unittest.mock import patch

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


def outcome(check: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T | None:
    """Call a function of the checker with the models in place. Returns None if it rejects.

    The numbers in a message are left out, because printing one would fix its symbolic value.
    """
    with (
        patch.object(obstruction, "gcd", gcd),
        patch.object(combination, "any", any_nonzero),
        patch.object(errors, "fmpz", lambda number: "?"),
    ):
        try:
            return check(*arguments, **options)
        except InvalidCertificate:
            return None
