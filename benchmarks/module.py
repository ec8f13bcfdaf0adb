"""The time and memory of `decompose` and `module_structure` under S_n.

Both concern M_A, the module that the copies of A span. They are compared with `balance` on the same
matrix, and `module_structure` also with the slower engine that works for any group.
"""

import sys
from collections.abc import Iterator
from functools import partial
from random import Random

from balindex import balance, decompose, module_structure
from balindex.algebra.permutations import act, symmetric_generators
from balindex.certificate import checked
from balindex.checker.cells import CellFunction
from balindex.solve.general import GeneralEngine

from . import inputs
from .measure import Row, agree, in_turns, shown, with_peak


def member(a: inputs.Lists) -> inputs.Lists:
    """A member of M_A: a combination of three random copies of A."""
    random, n = Random(1), len(a)
    return act(a, [(c, tuple(random.sample(range(n), n))) for c in (2, -1, 3)])


def _peak(kind: str, n: int, call: str) -> int:
    """The peak MB of a new process that runs `call`, with `a` an input of this kind and order."""
    script = (
        "from balindex import *; from benchmarks import inputs, module; "
        f"a = inputs.{kind}({n}); {call}"
    )
    return with_peak([sys.executable, "-c", script])[1]


def _large(kind: str, n: int) -> Iterator[Row]:
    a = inputs.DENSE[kind](n)
    inside, outside = member(a), member(a)
    outside[0][1] += 1
    agree(True, decompose(a, inside).member, not decompose(a, outside).member)
    index, smith, yes, no = in_turns(
        5,
        partial(balance, a),
        partial(module_structure, a),
        partial(decompose, a, inside),
        partial(decompose, a, outside),
    )
    name, peak = f"random {kind}, n = {n}", _peak(kind, n, "module_structure(a)")
    yield Row(f"`structure`, {name}", f"{smith / index:.2f}× `balance` ({shown(smith)}), {peak} MB")
    peak = _peak(kind, n, "decompose(a, module.member(a))")
    yield Row(
        f"`decompose`, a member; no member; {name}",
        f"{yes / index:.2f}× `balance` ({shown(yes)}), {peak} MB; {no / index:.2f}×",
    )


def _against_the_engine(n: int, rounds: int) -> Row:
    a, found = inputs.matrix(n), []

    def ours() -> None:
        found.extend([module_structure(a).factors for _ in range(rounds)])

    def engine() -> None:
        general = GeneralEngine(CellFunction(a), None, symmetric_generators(n))
        found.append(checked(general.structure()).factors)

    many, theirs = in_turns(3, ours, engine)
    agree(*found)
    return Row(
        f"`structure`, random {n}×{n}, against the engine for any group",
        f"{theirs * rounds / many:,.0f}× faster ({shown(many / rounds)} against {shown(theirs)})",
    )


def rows(quick: bool) -> Iterator[Row]:
    for kind in inputs.DENSE:
        yield from _large(kind, 30 if quick else 1000)
    yield _against_the_engine(*((5, 1) if quick else (20, 200)))
