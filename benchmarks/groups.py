"""The time to certify the index and the module structure under groups other than S_n.

The first rows compare it with `index_by_closure`, which applies the group's generators to a basis
and takes a Hermite form, again and again until the lattice stops growing.
"""

from collections.abc import Iterator
from functools import partial

from balindex import balance, module_structure
from balindex.groups.generators import generators_of
from balindex.reference import index_by_closure

from . import inputs
from .measure import Row, agree, in_turns, once, shown


def rows(quick: bool) -> Iterator[Row]:
    n = 5 if quick else 12
    a = inputs.matrix(n)
    for name in ("A5",) if quick else ("A12", "M12"):
        rival = partial(index_by_closure, a, generators_of(name, n))
        agree(rival(), balance(a, group=name).index)
        ours, theirs = in_turns(3, partial(balance, a, group=name), rival)
        yield Row(
            f"Certified over {name}, random {n}×{n}, against closure",
            f"{theirs / ours:.0f}× faster ({shown(ours)} against {shown(theirs)})",
        )
    for work, function, orders in (
        ("Certified over A_n", balance, (16, 20, 24)),
        ("Structure of M_A over A_n", module_structure, (12, 16, 20)),
    ):
        sizes, solve = (4,) if quick else orders, partial(function, group="alternating")
        times = (f"n = {k}: {shown(once(partial(solve, inputs.matrix(k))))}" for k in sizes)
        yield Row(f"{work}, random matrix", "; ".join(times))
