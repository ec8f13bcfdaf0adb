"""Rewrites the combination of a certificate with few terms and small coefficients.

A *relation* is a combination of some copies that has total 0 and sum 0, so adding one changes
nothing. This module draws a set of copies, reduces their relations with LLL, and uses those to
shorten a solution. It keeps the best result of several such draws.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from flint import fmpz_mat

from ..algebra.group_ring import flat_products
from ..algebra.lattice import Vector, shorten
from ..algebra.matrix import Rows, from_flint
from ..algebra.permutations import Term, symmetric_generators
from ..certificate import Certificate, Symmetric
from ..checker.matrices import flat
from ..progress import report
from .span import CopySpan

# How many copies beyond the rank each draw takes. More copies have more relations.
_SPARES = (8, 16, 24, 32, 48, 64)


def _cost(coefficients: Iterable[int]) -> int:
    """The length of a combination: six for each term, and one for each bit of a coefficient."""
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
    """The certificate with the cheapest combination found. It never has more terms than before."""
    a, terms = certificate.function(), merged_copies(certificate)
    # Only the general engine's certificate has to list the group elements that it uses.
    group = None if isinstance(certificate.group, Symmetric) else certificate.group
    generators = group.generators if group else symmetric_generators(a.order)
    best = replace(certificate, products=flat_products(terms, a.order))
    cost = _cost(c for c, _ in terms)
    goal = [certificate.index, *flat(certificate.target())]
    for trial, spare in enumerate(_SPARES):
        copies = CopySpan(a, generators, True, spare, seed=trial)
        (found,) = copies.solutions([goal])
        report("lattice reduction", trial, len(_SPARES))
        if kernel := copies.rows.kernel():
            kernel = from_flint(fmpz_mat(kernel).lll())
            found = _descend(shorten(found, kernel), kernel)
        if _cost(found) < cost and sum(map(bool, found)) <= len(terms):
            subgroup = copies.words.subgroup() if group else certificate.group
            best, cost = (
                replace(best, products=copies.products(found), group=subgroup),
                _cost(found),
            )
    return best
