"""For each check of the paper's lemmas: witnesses that are wrong in one place, with the message."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from balindex import balance
from balindex.algebra.pairs import PairLattice
from balindex.lemmas.triangles import TriangleIndex
from tests.lemmas.public import PUBLIC
from tests.support import PAPER_4, TRIANGLE, bipartite, changed, cycle_matrix

L = SimpleNamespace(**PUBLIC)
A, G, ARC, DIAGONAL = PAPER_4, bipartite(2, 3), [[0, 1], [0, 0]], [[1, 0], [0, 0]]
CYCLE, STAR, ZERO = cycle_matrix(4), bipartite(1, 3), [[0] * 4] * 4
LATTICE, CERTIFICATE = L.local_lattice(A), balance(A)
NO_BOX = {"lattice": PairLattice(), "sources": ()}
ORDER, POINT = "a part of the witness is not of order 4", "a point repeats or lies outside 0..3"


def off(name, i=1, j=2, by=1):
    return lambda w: {name: changed(getattr(w, name), i, j, by)}


def inner(name, **changes):
    return lambda w: {name: replace(getattr(w, name), **changes)}


def case(check, before, witness, *faults):
    """A check, its arguments, an honest witness; then changes to it, each with its message."""
    return pytest.param(check, before, witness, faults, id=check)


CASES = [
    case(
        "check_primitivity_lattice",
        [A],
        L.primitivity_lattice(A),
        ({"lattice": PairLattice(1, 0, 1)}, "the named boxes do not generate the stated lattice"),
        ({"sources": ((0, 1, 2, 2),)}, POINT),
        ({"sources": ((0, 1, 2, 4),)}, POINT),
        ({"sources": ((0, 1, 2, -1),)}, POINT),
        ({"sources": ((0, 1, 2, 3, 3),)}, "sources: expected 4 entries"),
        ({"sources": 0}, "sources: expected a tuple"),
        ({"lattice": (1, 0, 1)}, "lattice: expected a PairLattice"),
        (inner("lattice", a=1.0), "a: expected an integer"),
        (NO_BOX, "a box lies outside the stated lattice"),
    ),
    case(
        "check_index_of_primitivity",
        [G, 2],
        L.primitivity_lattice(G),
        (NO_BOX, "a box lies outside the stated lattice"),
    ),
    case(
        "check_triangle_index",
        [A],
        L.triangle_index(A),
        ({"h": 1}, "the named triangles do not add up to h"),
        ({"h": 6, "recipe": ((-1, (0, 1, 2)),)}, "h does not divide t(0,1,3)"),
        ({"recipe": ((1, (0, 1, 4)),)}, POINT),
    ),
    case(
        "check_parity",
        [A],
        L.parity(A),
        ({"vector": (1, 1, 0, 0)}, "the vector is not the parity of the bad triples"),
        ({"triangles": TriangleIndex(0, ())}, "h does not divide t(0,1,2)"),
    ),
    case(
        "check_graph_decomposition",
        [G],
        L.graph_decomposition(G),
        (off("primitive"), "G ≠ F + kH at (1, 2)"),
        (off("primitive", 1, 1), "H has a loop"),
        ({"k": -2}, "k is negative"),
        ({"potentials": (0.5,) * 5}, "potentials: expected a fraction"),
        ({"primitive": ((0.5,),)}, "primitive: expected an integer"),
        ({"primitive": ((0, 0),)}, "primitive: expected a square matrix"),
        (
            lambda w: {"k": 1, "primitive": [[2 * x for x in r] for r in w.primitive]},
            "H is not primitive",
        ),
    ),
    case(
        "check_graph_decomposition",
        [STAR],
        L.graph_decomposition(STAR),
        (off("primitive"), "k is 0, and H is not"),
    ),
    case(
        "check_matrix_decomposition",
        [A],
        L.matrix_decomposition(A),
        (off("b"), "A ≠ B + F + Z at (1, 2)"),
        ({"out_potentials": (0, 0, 0, 0)}, "F is not a sum of potentials at (0, 0)"),
        ({"constants": (0, 0)}, "Z is not constant at (0, 1)"),
        ({"constants": (1, 0)}, "(z⁺, z⁻) and its swap differ modulo Φ"),
        ({"out_potentials": (0,)}, ORDER),
        (
            {"b": A, "f": ZERO, "z": ZERO, "constants": (0, 0)}
            | {"out_potentials": (0,) * 4, "in_potentials": (0,) * 4},
            "the pair of B at (0, 1) is not in Φ",
        ),
    ),
    case(
        "check_f_feature",
        [A],
        L.fz_features(A, 2),
        (off("f_image"), "part (a) fails at (1, 2)"),
        (off("f_image", 0, 1), "this is not the image of F under α_r"),
        (off("z_image"), "this is not the image of Z under α_r"),
        ({"r": 4}, POINT),
        ({"f_image": [[0]]}, ORDER),
        ({"z_image": [[0]]}, ORDER),
    ),
    case(
        "check_z_feature",
        [A],
        L.fz_features(A, 2),
        (off("z_image"), "part (b) fails at (1, 2)"),
        (off("z_image", 1, 1), "this is not the image of Z under α_r"),
        (off("f_image"), "this is not the image of F under α_r"),
    ),
    case(
        "check_alpha_action",
        [A],
        L.alpha_action(A, 2),
        ({"r": 1}, "point r is not isolated in the row sums"),
        (off("image", 1, 1), "point r is not isolated in the diagonal"),
        (
            lambda w: {"image": changed(changed(w.image, 1, 2), 1, 3, -1)},
            "point r is not isolated in the column sums",
        ),
        (
            lambda w: {"image": np.add(w.image, L.box_triangle(A).value)},
            "the terms do not give the stated matrix",
        ),
        (lambda w: {"terms": w.terms[1:]}, "the terms are not those of α_r"),
    ),
    case(
        "check_alpha_action",
        [CYCLE],
        L.alpha_action(CYCLE, 1),
        ({"terms": ((1, (0, 1, 2, 3)),), "image": CYCLE}, "the terms are not those of α_r"),
        (lambda w: {"terms": (*w.terms, (0, (0, 0, 1, 2)))}, "not all are permutations of 0..3"),
    ),
    case(
        "check_box_triangle",
        [A],
        L.box_triangle(A),
        (off("value"), "the boxes or the triangles have another sum"),
        ({"points": (0, 1, 2, 2)}, POINT),
        ({"points": (0, 1, 2)}, "the relation is on four points"),
    ),
    case(
        "check_h_divides_differences",
        [A],
        L.smallest_triangle(A),
        ({"quotients": (1, 1)}, "b − c is not that multiple of h"),
        ({"boxes": ()}, "the boxes do not add up to (h, −h)"),
    ),
    case(
        "check_h_pair_in_lattice",
        [A],
        L.smallest_triangle(A),
        ({"quotients": ()}, "b − c is not that multiple of h"),
        (lambda w: {"boxes": w.boxes[1:]}, "the boxes do not add up to (h, −h)"),
        ({"boxes": ((1, (0, 0, 1, 2)),)}, POINT),
    ),
    case(
        "check_local_lattice",
        [A],
        LATTICE,
        (
            {"coordinates": tuple("abcdefg")},
            "the matrix has no local lattice with these coordinates",
        ),
        ({"test": (1,)}, "a vector of the lattice has not one entry for each coordinate"),
        ({"denominator": 0}, "the denominator of the test vector is not positive"),
        ({"denominator": 1}, "the matrix has another test vector"),
        (lambda w: {"vectors": w.vectors[1:]}, ORDER),
        (lambda w: {"relations": w.relations[1:]}, "the relations span another lattice"),
        (off("vectors", 3, 6), "point 3 has another vector"),
    ),
    case(
        "check_local_index",
        [LATTICE],
        L.local_index(LATTICE),
        ({"order": 0}, "the order or the modulus is not positive"),
        ({"modulus": 0}, "the order or the modulus is not positive"),
        ({"order": 6}, "the coefficients miss in coordinate 0"),
        ({"weights": (1,)}, "not one weight for each coordinate"),
        (
            lambda w: {"coefficients": ((w.coefficients[0][0], 0), *w.coefficients)},
            "a generator repeats or does not exist",
        ),
        (
            {"weights": (1, 0, 0, 0, 0, 0, 0), "modulus": 3},
            "the dual vector is not an integer on generator 3",
        ),
        (
            lambda w: {"order": 6, "coefficients": [(i, 2 * c) for i, c in w.coefficients]},
            "the dual vector does not rule out a smaller multiple",
        ),
    ),
    case(
        "check_local_shadow",
        [LATTICE],
        L.local_shadow(LATTICE, CERTIFICATE.terms()),
        ({"coefficients": (3, 0, 0, 0)}, "the C_r do not reach this multiple of the test vector"),
        ({"total": 1}, "the C_r do not sum to the total"),
        (
            {"total": 1, "coefficients": (1, 0, 0, 0)},
            "this multiple of the test vector is not an integer vector",
        ),
        ({"total": 0, "coefficients": (0, 0, 0, 0)}, "the total is 0"),
        ({"coefficients": (3,)}, ORDER),
    ),
    case(
        "check_balancing",
        [A],
        L.balancing(A, LATTICE),
        (
            lambda w: {"products": w.products[:1]},
            "entry (0, 1) of the combination is 15, where the target has 5",
        ),
        ({"total": 0, "products": ()}, "the index is not a positive integer"),
        ({"n": 5}, "n is not the order of the matrix"),
    ),
    case(
        "check_symmetric_member",
        [A],
        L.symmetric_member(A, -10, 10),
        ({"mu": -5, "lam": 5}, "entry (0, 1) of the combination is 10, where the target has 5"),
        ({"member": False}, "a matrix outside M_A has no combination"),
        ({"member": False, "products": ()}, "μI + λJ is a multiple of bal(A)·Ā, so it is in M_A"),
        ({"member": 1}, "member: expected a bool"),
        ({"certificate": balance(TRIANGLE)}, "the certificate is not of bal(A)"),
        ({"certificate": balance(A, group="alternating")}, "the certificate is not of bal(A)"),
        (inner("certificate", index=6), "the coefficients sum to 3, not to 6"),
    ),
    case(
        "check_bound",
        [A],
        L.affine_balancing(A),
        ({"total": 3}, "the total is not n(n−1)"),
        ({"products": ()}, "the coefficients sum to 0, not to 12"),
    ),
    case(
        "check_cyclic_balancing",
        [DIAGONAL],
        L.cyclic_balancing(DIAGONAL),
        ({"total": 1}, "the total is not n"),
        ({"products": ()}, "the coefficients sum to 0, not to 2"),
    ),
    case(
        "check_transversal",
        [G],
        L.transversal(G),
        (lambda w: {"permutations": w.permutations[1:]}, "the copies do not balance"),
        ({"permutations": ()}, "the copies do not balance"),
        (lambda w: {"permutations": w.permutations * 2}, "two permutations give the same copy"),
        ({"permutations": ((0,) * 5,)}, "not all are permutations of 0..4"),
    ),
    case(
        "check_transversal",
        [A],
        L.transversal(A),
        (
            {"permutations": [sigma for _, sigma in L.affine_balancing(A).terms()]},
            "a copy is missing",
        ),
    ),
    case(
        "check_two_by_two",
        [ARC],
        L.two_by_two(ARC),
        ({"index": 1, "terms": ((1, (0, 1)),)}, "the combination is not completely symmetric"),
        ({"index": 1}, "the total is not the index"),
        (lambda w: {"index": 4, "terms": w.terms * 2}, "the index is not the least total"),
    ),
    case(
        "check_parity_3x3",
        [cycle_matrix(3)],
        L.three_by_three(cycle_matrix(3)),
        ({"triangle": 0}, "bal(A) disagrees at 2"),
        ({"triangle": 1}, "the triangle has another value"),
        ({"rank": 2}, "Θ(A) has another rank"),
    ),
    case(
        "check_theta",
        [TRIANGLE],
        L.three_by_three(TRIANGLE),
        ({"rank": 3}, "bal(A) disagrees at 3"),
        ({"triangle": 1}, "the triangle has another value"),
        (off("theta"), "this is not Θ(A)"),
        ({"triples": ()}, "the triples are not the rows of Θ(A)"),
    ),
    case(
        "check_ternary_triple",
        [],
        L.ternary_triple(1, 2, 3),
        ({"solution": None}, "condition (c) disagrees"),
        ({"solution": (1, 0, 0)}, "(x, y, z) does not satisfy condition (b)"),
        ({"solution": (1, 0)}, "solution: expected 3 entries"),
    ),
    case(
        "check_plane_basis",
        [5, [1, 7, 10]],
        L.plane_basis(5, [1, 7, 10]),
        ({"r": 0}, "some (m, d) is outside"),
        ({"q": 1}, "the recipe does not make q, or q is negative"),
        (
            lambda w: {"q": -w.q, "recipe": [-c for c in w.recipe]},
            "the recipe does not make q, or q is negative",
        ),
        ({"m": 1}, "the witness does not fit"),
    ),
    case(
        "check_plane_multiple",
        [4, 1, 3, 2, 1],
        L.plane_multiple(4, 1, 3, 2, 1),
        ({"multiple": 2}, "the coordinates are wrong"),
        (
            lambda w: {name: 2 * x for name, x in vars(w).items()},
            "a smaller multiple lies in the lattice",
        ),
        ({"multiple": 0, "x": 0, "y": 0}, "the multiple is not positive, or y is idle"),
    ),
]
