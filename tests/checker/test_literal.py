"""The second checker: each of its rejections, its limits, and its matrix of weights."""

from dataclasses import replace

import pytest

from balindex import InvalidInput, balance, module_structure, verify
from balindex.certificate import Certificate, LatticeObstruction, LocalObstruction, literal
from balindex.certificate.literal import literal_steps, numerators
from balindex.checker import Product, Table
from balindex.checker.group import Subgroup
from tests.checker.test_against_literal import phi
from tests.support import PAPER_4, PETERSEN, TRIANGLE, random_matrix, rejected

ONCE, BOTH = Table((), (1,), ()), Table((0,), (1, 1), ((0, 1),))
SIX, LATTICE = LocalObstruction(2, 1, 1, 0, 0, 0, 0, 0), LatticeObstruction(1, ((1, 0), (0, 0)), ())
GOOD = Certificate(((1, 0), (0, 0)), 2, (Product(BOTH, ONCE),), SIX)
TRIVIAL = {"group": Subgroup(()), "obstruction": LATTICE}
OUTSIDE = "product 0, gadget: not permutations: a point repeats or lies outside 0..1"
MISFIT = "the obstruction does not fit the matrix"
NOT_AVERAGE = "the combination is not the index times the average"


@pytest.mark.parametrize(
    ("changes", "reason", "message"),
    [
        ({"products": (Product(Table((2,), (1,), ((0,),)), ONCE),)}, "permutation", OUTSIDE),
        (
            TRIVIAL | {"group": Subgroup(((0, 0),))},
            "permutation",
            "a generator is not a permutation",
        ),
        (TRIVIAL, "group", "(1, 0) is not in the group"),
        ({"index": 4}, "total", "the coefficients do not sum to the index"),
        ({"products": (Product(ONCE, ONCE),) * 2}, "identity", NOT_AVERAGE),
        (TRIVIAL | {"index": 1, "products": (Product(ONCE, ONCE),)}, "identity", NOT_AVERAGE),
        ({"obstruction": replace(SIX, order=-1)}, "obstruction", MISFIT),
        ({"obstruction": replace(SIX, forward=5)}, "obstruction", MISFIT),
        ({"obstruction": replace(SIX, modulus=0)}, "obstruction", MISFIT),
        (TRIVIAL | {"obstruction": replace(LATTICE, function=((1, 0),))}, "obstruction", MISFIT),
        (
            {"obstruction": replace(SIX, modulus=2)},
            "obstruction",
            "the obstruction changes under (1, 0)",
        ),
        (
            {"obstruction": replace(SIX, diagonal=0)},
            "minimality",
            "the obstruction does not force the index",
        ),
    ],
)
def test_each_rejection(changes, reason, message):
    verify(GOOD, literal=True)
    with rejected(reason, message):
        verify(replace(GOOD, **changes), literal=True)


def test_a_term_that_is_never_used_may_lie_outside_the_group():
    products = (Product(ONCE, replace(BOTH, coefficients=(1, 0))),)
    alone = replace(GOOD, **TRIVIAL, index=1, products=products, average=True)
    assert literal.check_literally(alone.as_claim()).index == 1


@pytest.mark.parametrize(
    "changes",
    [{"average": True}, {"group": Subgroup(((1, 0),))}, {"obstruction": LATTICE}],
    ids=lambda changes: next(iter(changes)),
)
def test_the_first_checker_needs_the_obstruction_of_its_group(changes):
    with rejected("shape", "the obstruction is of the wrong kind for the group"):
        verify(replace(GOOD, **changes))


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5])
def test_the_weights_are_the_function(n):
    weights, x = LocalObstruction(n, 1, 2, 3, 5, 7, 11, 13), random_matrix(n, n, 10**6)
    total = sum(w * entry for rows in zip(numerators(weights), x) for w, entry in zip(*rows))
    assert total == phi(weights, x)


def refusal(certificate):
    with pytest.raises(InvalidInput) as caught:
        verify(certificate, literal=True)
    return str(caught.value)


def test_what_it_takes():
    other = "the literal checker takes only the certificate of an index"
    assert refusal(module_structure(PAPER_4)) == other
    assert refusal(balance(PETERSEN)).endswith("lists all n! copies, so it stops at order 8")
    with rejected("index"):
        verify(replace(balance(TRIANGLE, order=8), index=0), literal=True)


def test_its_bound_on_work(monkeypatch):
    long = Table((), (2**900, 1, 1), ())
    dear = Certificate(
        random_matrix(3, bound=2**1500),
        1,
        (Product(long, long), Product(ONCE, BOTH)),
        replace(SIX, modulus=2**700),
    )
    assert literal_steps(dear, [[2**2000]], [(0, 1, 2)] * 2) == 33960
    steps = literal_steps(GOOD, numerators(SIX), [(1, 0)] * 2)
    monkeypatch.setattr(literal, "STEPS", steps)
    verify(GOOD, literal=True)
    monkeypatch.setattr(literal, "STEPS", steps - 1)
    assert refusal(GOOD) == (
        "this certificate has too many terms, or numbers too long, for the literal checker, "
        "which multiplies everything out; check it without --literal"
    )
