"""Certificates with few terms and small coefficients, for people to read."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from flint import fmpz_mat

from ..algebra.group_ring import flat_products
from ..algebra.lattice import Vector, shorten
from ..algebra.matrix import Rows, flatten, from_flint
from ..algebra.permutations import Term, symmetric_generators
from ..certificate import Certificate
from ..progress import report
from .span import CopySpan

_SPARES = (8, 16, 24, 32, 48, 64)


def _cost(coefficients: Iterable[int]) -> int:
    """A term costs as much as six bits of its coefficient."""
    return sum(6 + c.bit_length() for c in coefficients if c)


def merged_copies(certificate: Certificate) -> list[Term]:
    """The same combination, with equal copies in one term."""
    a = certificate.function()
    found: dict[Vector, Term] = {}
    for c, sigma in certificate.terms():
        copy = tuple(a.moved([a.values], sigma)[0])
        before, first = found.get(copy, (0, sigma))
        found[copy] = before + c, first
    return [term for term in found.values() if term[0]]


def _descend(solution: Sequence[int], relations: Rows) -> list[int]:
    """Add or take away relations for as long as that lowers the cost."""
    best, improved = list(solution), True
    supports = [[(k, x) for k, x in enumerate(row) if x] for row in relations]
    while improved:
        improved = False
        for support in supports:
            for sign in (1, -1):
                if _cost(best[k] + sign * x for k, x in support) < _cost(
                    best[k] for k, _ in support
                ):
                    for k, x in support:
                        best[k] += sign * x
                    improved = True
    return best


def shortened(certificate: Certificate) -> Certificate:
    """The cheapest combination found; it never has more terms, nor a higher cost, than before."""
    a, terms = certificate.function(), merged_copies(certificate)
    group = certificate.group
    generators = group.generators if group else symmetric_generators(a.order)
    best = replace(certificate, products=flat_products(terms, a.order))
    cost = _cost(c for c, _ in terms)
    goal = [certificate.index, *flatten(certificate.target())]
    for trial, spare in enumerate(_SPARES):
        copies = CopySpan(a, generators, True, spare, seed=trial)
        (found,) = copies.solutions([goal])
        report("lattice reduction", trial, len(_SPARES))
        if kernel := copies.rows.kernel():
            kernel = from_flint(fmpz_mat(kernel).lll())
            found = _descend(shorten(found, kernel), kernel)
        if _cost(found) < cost and sum(map(bool, found)) <= len(terms):
            subgroup = group and copies.words.subgroup()
            best, cost = (
                replace(best, products=copies.products(found), group=subgroup),
                _cost(found),
            )
    return best
