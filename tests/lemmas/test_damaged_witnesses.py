"""Each check, on honest witnesses damaged in every field: it rejects, or the witness is true."""

from collections import defaultdict
from dataclasses import fields, is_dataclass, replace
from fractions import Fraction
from random import Random
from types import SimpleNamespace

import numpy as np
import pytest

from balindex import CheckFailed, balance
from balindex.algebra.matrix import Matrix
from tests.lemmas import module_oracles, module_witnesses, oracles, shadow_witnesses
from tests.lemmas.public import CHECKS, PUBLIC
from tests.support import PAPER_4, PAPER_5, TRIANGLE, bipartite, cycle_matrix, random_matrix

L = SimpleNamespace(**PUBLIC)
WHOLE, INSIDE = 16, 20  # changes to each field of each witness: the first ones, and a sample


def mixed(a, x, y):
    """xA + yAᵀ."""
    return [[x * p + y * q for p, q in zip(row, column)] for row, column in zip(a, zip(*a))]


ZERO, LOOPS = [[0] * 4 for _ in range(4)], mixed(random_matrix(4, 1), 3, 3)
SKEW = mixed(PAPER_4, 1, -1)
# Sums of potentials, blurred by multiples of 5: Φ is of rank 2, and far from all of ℤ².
COARSE = [
    [5 * x + i * i + 3 * j + 7 for j, x in enumerate(row)] for i, row in enumerate(random_matrix(5))
]
GRAPHS = [
    bipartite(2, 3),
    bipartite(1, 3),
    [[0, 1, 4, 7], [1, 0, 1, 1], [4, 1, 0, 1], [7, 1, 1, 0]],
]
LARGE = [PAPER_4, PAPER_5, COARSE, SKEW, LOOPS, cycle_matrix(4), ZERO]
TWOS = [[[0, 1], [0, 0]], [[1, 2], [2, 3]], [[1, 2], [2, 1]]]
THREES = [TRIANGLE, cycle_matrix(3), *(random_matrix(3, seed, 2) for seed in range(4))]
ALL = [*LARGE, *THREES[:3], TWOS[0], [[5]]]
LATTICES = [
    *((a, L.local_lattice) for a in ALL),
    (LOOPS, L.symmetric_lattice),
    (SKEW, L.skew_lattice),
    (THREES[2], L.three_by_three_lattice),
    *((g, L.multigraph_lattice) for g in GRAPHS),
]


def made(make, matrices, *more):
    return [(a, make(a, *more)) for a in matrices]


def at_points(make, matrices):
    return [(a, make(a, k % len(a))) for k, a in enumerate(matrices)]


def members():
    for a in (PAPER_4, THREES[2], [[1, 0], [0, -1]], [[2]]):
        least = balance(a).target()
        on, off = least[0][0], least[0][-1]
        for mu, lam in ((2 * (on - off), 2 * off), (on - off, off + 1)):
            yield a, L.symmetric_member(a, mu, lam)


# For each check, lists of arguments that end in an honest witness.
HONEST = {
    "check_alpha_action": lambda: at_points(L.alpha_action, ALL),
    "check_balancing": lambda: [(a, L.balancing(a, make(a))) for a, make in LATTICES],
    "check_bound": lambda: made(L.bound_balancing, TWOS) + made(L.affine_balancing, [PAPER_4]),
    "check_box_triangle": lambda: made(L.box_triangle, LARGE, (2, 0, 3, 1)),
    "check_cyclic_balancing": lambda: made(L.cyclic_balancing, [[[1, 0], [0, 2]], [[3]]]),
    "check_f_feature": lambda: at_points(L.fz_features, LARGE),
    "check_z_feature": lambda: at_points(L.fz_features, LARGE),
    "check_graph_decomposition": lambda: made(L.graph_decomposition, GRAPHS),
    "check_h_divides_differences": lambda: made(L.smallest_triangle, LARGE),
    "check_h_pair_in_lattice": lambda: made(L.smallest_triangle, LARGE),
    "check_index_of_primitivity": lambda: [
        (g, L.index_of_primitivity(g), L.primitivity_lattice(g)) for g in (*GRAPHS, LOOPS)
    ],
    "check_local_index": lambda: [(make(a), L.local_index(make(a))) for a, make in LATTICES],
    "check_local_lattice": lambda: [(a, make(a)) for a, make in LATTICES],
    "check_local_shadow": lambda: [
        (make(a), L.local_shadow(make(a), balance(a).terms())) for a, make in LATTICES
    ],
    "check_matrix_decomposition": lambda: made(L.matrix_decomposition, LARGE),
    "check_parity": lambda: made(L.parity, ALL),
    "check_parity_3x3": lambda: made(L.three_by_three, THREES),
    "check_theta": lambda: made(L.three_by_three, THREES),
    "check_plane_basis": lambda: [
        (*x, L.plane_basis(*x)) for x in ((5, [1, 7, 10]), (-2, [4, 4]), (1, [3]))
    ],
    "check_plane_multiple": lambda: [
        (*x, L.plane_multiple(*x)) for x in ((4, 1, 3, 2, 1), (-6, 4, 0, 3, -2), (2, 5, 1, 1, 1))
    ],
    "check_primitivity_lattice": lambda: made(L.primitivity_lattice, ALL),
    "check_symmetric_member": members,
    "check_ternary_triple": lambda: [
        (L.ternary_triple(*x),) for x in ((1, 2, 3), (0, 0, 1), (4, 4, 4), (0, 3, 9), (2, 11, 20))
    ],
    "check_transversal": lambda: made(L.transversal, [bipartite(1, 3), *THREES[:3], [[5]]]),
    "check_triangle_index": lambda: made(L.triangle_index, ALL),
    "check_two_by_two": lambda: made(L.two_by_two, TWOS),
    **module_witnesses.HONEST,
    **shadow_witnesses.HONEST,
}


def mapped(value, number, row=tuple):
    """The same structure, with `number` applied to each integer and `row` to each tuple."""
    if is_dataclass(value):
        parts = {f.name: mapped(getattr(value, f.name), number, row) for f in fields(value)}
        return replace(value, **parts)
    if isinstance(value, tuple):
        return row([mapped(x, number, row) for x in value])
    return number(value) if type(value) is int else value


def substitutes(value):
    """Pairs of another value, and whether its type alone condemns it."""
    yield object(), True
    if value is not None:
        yield None, False
    if isinstance(value, bool):
        yield from ((not value, False), ("no", True))
    elif isinstance(value, int | Fraction):
        # −4 and −5 turn a point into the negative index that Python reads as the same point.
        steps = (1, -1, 2, -4, -5, 100)
        yield from ((x, False) for x in (0, -value, 2 * value, *(value + s for s in steps)))
        yield value + Fraction(1, 2), isinstance(value, int)
        yield from ((float(value), True), (str(value), True))
    elif isinstance(value, tuple):
        others = (), value[1:], value[:-1], value[::-1], value + value[-1:], (*value, 0)
        yield from ((type(value)(x), False) for x in others)
        yield 1, True
    if isinstance(value, Matrix):
        yield Matrix(row[:-1] for row in value[:-1]), False
        yield Matrix((*row, 0) for row in (*value, (0,) * len(value))), False
    if isinstance(value, tuple) or is_dataclass(value):
        yield from ((mapped(value, k.__mul__), False) for k in (0, -1, 2))


def places(value, put=lambda x: x, path=()):
    """Each part of a value: the names of its fields, the part, and how to put another there."""
    yield path, value, put
    if is_dataclass(value):
        for name in (f.name for f in fields(value)):
            inner = lambda x, name=name: put(replace(value, **{name: x}))  # noqa: E731
            yield from places(getattr(value, name), inner, (*path, name))
    elif isinstance(value, tuple):
        for i, part in enumerate(value):
            inner = lambda x, i=i: put(type(value)((*value[:i], x, *value[i + 1 :])))  # noqa: E731
            yield from places(part, inner, path)


def damaged(witness, random):
    by_field = defaultdict(list)
    for path, part, put in places(witness):
        by_field[path] += [(put, *pair) for pair in substitutes(part)]
    for changes in by_field.values():
        # The changes to a field as a whole come first, and all are tried.
        first, rest = changes[:WHOLE], changes[WHOLE:]
        for put, other, condemned in first + random.sample(rest, min(len(rest), INSIDE)):
            yield put(other), condemned


def accepts(check, *arguments):
    try:
        check(*arguments)
    except CheckFailed:
        return False
    return True


@pytest.mark.sampled(8)
@pytest.mark.parametrize(
    "name",
    [pytest.param(x, marks=[pytest.mark.slow] * (x == "check_shadow_descent")) for x in CHECKS],
)
def test_a_damaged_witness_is_rejected_or_still_true(name):
    check, random = PUBLIC[name], Random(name)
    (oracle,) = [
        vars(x)[name] for x in (oracles, module_oracles, shadow_witnesses) if name in vars(x)
    ]
    cases = list(HONEST[name]())
    assert cases
    for *before, honest in cases:
        check(*before, honest)
        assert oracle(*before, honest)
        foreign = [(case[-1], False) for case in cases]
        for witness, condemned in (*foreign, *damaged(honest, random)):
            if witness != honest or condemned:
                accepted = accepts(check, *before, witness)
                assert not accepted or (not condemned and oracle(*before, witness)), witness


@pytest.mark.parametrize("name", CHECKS)
def test_lists_and_numpy_integers_will_do(name):
    for *before, honest in HONEST[name]():
        assert accepts(PUBLIC[name], *before, mapped(honest, np.int64, list))


@pytest.mark.parametrize("name", ["check_local_index", "check_local_shadow"])
def test_a_damaged_lattice_is_rejected_or_fits_the_witness(name):
    check, oracle = PUBLIC[name], getattr(oracles, name)
    for honest, witness in HONEST[name]()[::4]:
        for lattice, condemned in damaged(honest, Random(name)):
            accepted = accepts(check, lattice, witness)
            assert not accepted or (not condemned and oracle(lattice, witness)), lattice
