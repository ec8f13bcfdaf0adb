"""The time to certify the index of a uniform hypergraph by its shadows, and how that time grows.

The first row compares it with the general engine, which `balance` uses where the shadow theorem
does not apply.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations
from math import comb

from balindex import Hypergraph, balance, spectrum, uncertified_index
from balindex.certificate.encoding import dumps
from proofs_checks.hypergraphs import general_certificate

from .inputs import hypergraph
from .measure import Row, agree, in_turns, once, python_peak, shown


def _against_the_general_engine(n: int) -> Row:
    x, found = hypergraph(n, 3), list[int]()
    theirs = once(lambda: found.append(general_certificate(x).index))
    (ours,) = in_turns(5, lambda: found.append(balance(x).index))
    agree(*found)
    return Row(
        f"Certified, random 3-graph on {n} points, against the general engine",
        f"{theirs / ours:.0f}× faster ({shown(ours)} against {shown(theirs)})",
    )


def _growth(small: int, large: int) -> Row:
    samples = [hypergraph(n, 3) for n in (small, large)]
    curves: dict[str, Sequence[float]] = {
        "time": in_turns(5, *(partial(balance, x) for x in samples)),
        "memory": [python_peak(partial(balance, x)) for x in samples],
        "file size": [len(dumps(balance(x))) for x in samples],
        "cells": [comb(x.order, 3) for x in samples],
    }
    ratios = ", ".join(f"{name} {last / first:.0f}×" for name, (first, last) in curves.items())
    return Row(f"Growth from n = {small} to {large}, random 3-graph", ratios)


def rows(quick: bool) -> Iterator[Row]:
    yield _against_the_general_engine(7 if quick else 24)
    for k, orders in ((3, (30, 60, 90, 145)), (4, (20, 40))):
        samples = [hypergraph(n, k) for n in ((9,) if quick else orders)]
        times = (f"n = {x.order}: {shown(once(partial(balance, x)))}" for x in samples)
        yield Row(f"Certified, random {k}-graph", "; ".join(times))
    yield _growth(7, 9) if quick else _growth(30, 90)
    faces, n = Hypergraph(combinations(range(4), 3)), 8 if quick else 60
    padded, alone, every = in_turns(
        5,
        partial(balance, faces, order=n),
        partial(uncertified_index, faces, order=10**7),
        partial(spectrum, faces),
    )
    yield Row(
        "The faces of a tetrahedron",
        f"certified on {n} points: {shown(padded)}; uncertified on 10⁷ points: {shown(alone)}; "
        f"spectrum: {shown(every)}",
    )
