"""For each check of the statements about M_A: honest witnesses, and ones wrong in one place."""

from dataclasses import replace

from balindex.algebra.group_ring import ONE
from balindex.checker import Product, Table
from tests.lemmas.false_witnesses import ORDER, L, case, inner
from tests.lemmas.module_oracles import copy, difference
from tests.support import PAPER_4, PAPER_5, bipartite, changed, combination, cycle_matrix

A = PAPER_4
COARSE = [[3 * x + i * i % 3 + 2 * j for j, x in enumerate(row)] for i, row in enumerate(PAPER_5)]
MATRICES = [A, COARSE, bipartite(2, 3), cycle_matrix(4)]


def turn(a):
    return (*range(1, len(a)), 0)


def null(a):
    """A box and a triangle of the matrix."""
    box = [(1, (0, 1, 2, 3)), (-1, (1, 0, 2, 3)), (-1, (0, 1, 3, 2)), (1, (1, 0, 3, 2))]
    turns = [(0, 1, 2, 3), (0, 2, 3, 1), (0, 3, 1, 2)]
    triangle = [(1, s) for s in turns] + [(-1, (0, s[2], s[1], s[3])) for s in turns]
    return combination(a, [(c, (*s, *range(4, len(a)))) for c, s in box + triangle])[1]


def differences(a):
    return [difference(copy(a, turn(a)), x) for x in range(2, len(a))]


def decisions():
    for a in (A, COARSE):
        for b in (copy(a, turn(a)), changed(a, 0, 1), changed(a, 2, 2)):
            yield a, b, L.decision(a, b)


HONEST = {
    "check_coordinates": lambda: [(L.coordinates(COARSE),), (L.from_coordinates(range(36)),)],
    "check_copy_readings": lambda: [(a, L.copy_readings(a, turn(a))) for a in MATRICES],
    "check_decision": decisions,
    "check_null_combination": lambda: [
        (a, null(a), L.null_combination(a, null(a))) for a in MATRICES[:2]
    ],
    "check_smith_form": lambda: [(a, L.smith_form(a)) for a in MATRICES[1:3]],
    "check_swap_combination": lambda: [
        (a, differences(a), L.swap_combination(a, differences(a))) for a in MATRICES[:2]
    ],
}


def plus(points, coefficients, places):
    return lambda w: {"products": (*w.products, Product(Table(points, coefficients, places), ONE))}


NOT_N = "n is not the order of the matrix"
OUTSIDE = "product 0, gadget: not permutations: a point repeats or lies outside 0..3"
STRAY = {"products": (Product(Table((4,), (1,), ((0,),)), ONE),)}
CASES = [
    case(
        "check_copy_readings",
        [A],
        L.copy_readings(A, (2, 0, 3, 1)),
        ({"sigma": (0, 1, 2, 2)}, "not all are permutations of 0..3"),
        (lambda w: {"differences": w.differences[:3]}, ORDER),
        (lambda w: {"anchors": w.anchors[:3]}, ORDER),
        (
            lambda w: {"differences": changed(w.differences, 3, 3)},
            "the copy has another difference",
        ),
        (lambda w: {"anchors": changed(w.anchors, 1, 0)}, "the copy has another anchor"),
        (lambda w: {"anchors": [(*x, 0) for x in w.anchors]}, "the copy has another anchor"),
    ),
    case(
        "check_null_combination",
        [A, null(A)],
        L.null_combination(A, null(A)),
        ({"n": 5}, NOT_N),
        (STRAY, OUTSIDE),
        (plus((), (1,), ()), "the total is not 0"),
        ({"products": ()}, "the combination is not the target"),
    ),
    case(
        "check_swap_combination",
        [A, differences(A)],
        L.swap_combination(A, differences(A)),
        ({"products": ()}, "the combination has other differences"),
        (plus((3,), (1, -1), ((1, 3),)), "the combination has other differences"),
    ),
    case(
        "check_swap_combination",
        [[[1, 0, 0, 0], *[[0] * 4] * 3], [[0] * 5] * 2],
        L.Combination(4, ()),
        (plus((0,), (1, 1, 1, -3), ((0, 2, 3, 1),)), "its anchor is not 0"),
    ),
    case(
        "check_decision",
        [A, A],
        L.decision(A, A),
        ({"n": 5}, NOT_N),
        (STRAY, OUTSIDE),
        ({"products": ()}, "entry (0, 1) of the combination is 0, where the target has 1"),
    ),
    case(
        "check_decision",
        [A, changed(A, 2, 2)],
        L.decision(A, changed(A, 2, 2)),
        (plus((), (1,), ()), "there is a combination beside the separating function"),
        (inner("separator", modulus=1), "the function is an integer on the target too"),
    ),
    case(
        "check_coordinates",
        [],
        L.coordinates(PAPER_5),
        ({"matrix": A}, "the order is less than 5"),
        ({"matrix": changed(PAPER_5, 3, 4)}, "the matrix has other coordinates"),
    ),
    case(
        "check_smith_form",
        [COARSE],
        L.smith_form(COARSE),
        ({"factors": ((1, 24),)}, "the factors are not those that the small lattices give"),
        (
            lambda w: {
                "lattices": replace(w.lattices, box=L.smith_form([[0] * 5] * 5).lattices.box)
            },
            "the basis does not span all of the box lattice",
        ),
    ),
]
