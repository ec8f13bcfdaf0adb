"""The time for groups other than S_n, and for short certificates, with entries of 30 digits."""

from collections.abc import Callable, Iterator
from functools import partial

from balindex import balance, decompose, module_structure

from . import inputs
from .measure import Row, once, shown

_BOUND = 10**30 - 1


def _decompose(a: inputs.Lists) -> object:
    return decompose(a, inputs.matrix(len(a), _BOUND, seed=1), group="alternating")


def rows(quick: bool) -> Iterator[Row]:
    works: list[tuple[str, Callable[[inputs.Lists], object], tuple[int, ...]]] = [
        ("Certified over A_n", partial(balance, group="alternating"), (12, 16, 24)),
        ("Certified over AGL(1,n)", partial(balance, group="affine"), (7, 11)),
        ("Membership over A_n", _decompose, (12, 16)),
        ("Structure over A_n", partial(module_structure, group="alternating"), (8, 12, 16)),
        ("Short certificate", partial(balance, short=True), (6, 8, 10)),
    ]
    for work, function, orders in works:
        matrices = (inputs.matrix(n, _BOUND) for n in ((4,) if quick else orders))
        times = (f"n = {len(a)}: {shown(once(partial(function, a)))}" for a in matrices)
        yield Row(f"{work}, random 30-digit entries", "; ".join(times))
