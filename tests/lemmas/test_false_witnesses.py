"""Each lemma's check rejects a witness that is wrong in one place, and says how."""

import pkgutil
from dataclasses import replace
from importlib import import_module

import pytest

from balindex import CheckFailed, balance, lemmas
from balindex.algebra.pairs import PairLattice
from balindex.lemmas.completely_symmetric import symmetric_member
from balindex.lemmas.local_lattice import local_lattice
from balindex.lemmas.primitivity import PrimitivityLattice
from balindex.lemmas.triangles import TriangleIndex
from tests.support import PAPER_4, TRIANGLE, bipartite, changed, cycle_matrix

PUBLIC = {
    name: getattr(module, name)
    for info in pkgutil.iter_modules(lemmas.__path__)
    for module in [import_module(f"balindex.lemmas.{info.name}")]
    for name in getattr(module, "__all__", ())
}
A, G, ARC, DIAGONAL = PAPER_4, bipartite(2, 3), [[0, 1], [0, 0]], [[1, 0], [0, 0]]
LATTICE, TERMS = local_lattice(A), list(balance(A).terms())
ONE_BOX = PrimitivityLattice(PairLattice(), ())


def off(name, i=1, j=2):
    return lambda w: {name: changed(getattr(w, name), i, j)}


# For each check: the function that makes its witness, that function's arguments, the check's
# arguments before the witness; then changes to the witness, with words of the rejection.
CASES = {
    "check_primitivity_lattice": (
        ("primitivity_lattice", [A], [A]),
        ({"lattice": PairLattice(1, 0, 1)}, "do not generate"),
        ({"sources": ((0, 1, 2, 2),)}, "four distinct points"),
        (vars(ONE_BOX), "lies outside"),
    ),
    "check_index_of_primitivity": (
        ("primitivity_lattice", [G], [G, 2]),
        (vars(ONE_BOX), "lies outside"),
    ),
    "check_triangle_index": (
        ("triangle_index", [A], [A]),
        ({"h": 1}, "do not add up"),
        ({"h": 6, "recipe": ((-1, (0, 1, 2)),)}, "does not divide"),
        ({"recipe": ((1, (0, 1, 4)),)}, "out of range"),
    ),
    "check_parity": (
        ("parity", [A], [A]),
        ({"vector": (1, 1, 0, 0)}, "not the parity"),
        ({"triangles": TriangleIndex(0, ())}, "does not divide"),
    ),
    "check_graph_decomposition": (
        ("graph_decomposition", [G], [G]),
        (off("primitive"), r"G ≠ F \+ kH at \(1, 2\)"),
        (off("primitive", 1, 1), "loop"),
        ({"k": -2}, "does not fit"),
        (lambda w: {"k": 1, "primitive": [[2 * x for x in r] for r in w.primitive]}, "primitive"),
    ),
    "check_matrix_decomposition": (
        ("matrix_decomposition", [A], [A]),
        (off("b"), r"A ≠ B \+ F \+ Z"),
        ({"out_potentials": (0, 0, 0, 0)}, "sum of potentials"),
        ({"constants": (0, 0)}, "Z is not constant"),
        ({"out_potentials": (0,)}, "orders differ"),
        (
            {"b": A, "f": [[0] * 4] * 4, "z": [[0] * 4] * 4, "constants": (0, 0)}
            | {"out_potentials": (0,) * 4, "in_potentials": (0,) * 4},
            "not in Φ",
        ),
    ),
    "check_f_feature": (
        ("fz_features", [A, 2], [A]),
        (off("f_image"), "not the image"),
        ({"r": 4}, "not a point"),
    ),
    "check_z_feature": (("fz_features", [A, 2], [A]), (off("z_image"), "not the image")),
    "check_alpha_action": (
        ("alpha_action", [A, 2], [A]),
        ({"r": 1}, "not isolated in the row sums"),
        (off("image"), "do not give"),
        (lambda w: {"terms": w.terms[1:]}, "do not sum to 1"),
    ),
    "check_box_triangle": (
        ("box_triangle", [A], [A]),
        (off("value"), "another sum"),
        ({"points": (0, 1, 2, 2)}, "distinct"),
    ),
    "check_h_divides_differences": (
        ("smallest_triangle", [A], [A]),
        ({"quotients": (1, 1)}, "not that multiple"),
    ),
    "check_h_pair_in_lattice": (
        ("smallest_triangle", [A], [A]),
        (lambda w: {"boxes": w.boxes[1:]}, "do not add up"),
        ({"boxes": ((1, (0, 0, 1, 2)),)}, "degenerate"),
    ),
    "check_local_index": (
        ("local_index", [LATTICE], [LATTICE]),
        ({"order": 0}, "not positive"),
        ({"order": 6}, "miss the multiple"),
        ({"weights": (1,)}, "does not fit"),
        ({"weights": (1, 0, 0, 0, 0, 0, 0), "modulus": 3}, "not an integer on generator"),
        (
            lambda w: {"order": 6, "coefficients": [(i, 2 * c) for i, c in w.coefficients]},
            "does not rule out",
        ),
    ),
    "check_local_shadow": (
        ("local_shadow", [LATTICE, TERMS], [LATTICE]),
        ({"coefficients": (3, 0, 0, 0)}, "do not reach"),
        ({"total": 1}, "not an integer vector"),
        ({"coefficients": (3,)}, "for each point"),
    ),
    "check_balancing": (
        ("balancing", [A, LATTICE], [A]),
        (lambda w: {"blocks": w.blocks[:1]}, "of the combination is"),
        ({"total": 0, "blocks": ()}, "not a positive"),
    ),
    "check_symmetric_member": (
        ("symmetric_member", [A, -10, 10], [A]),
        ({"mu": -5, "lam": 5}, "of the combination is"),
        ({"member": False}, "so it is in M_A"),
        ({"member": False, "certificate": balance(TRIANGLE)}, "not of bal"),
        ({"member": False, "certificate": replace(balance(A), index=6)}, "sum to 3"),
        (vars(symmetric_member(A, -1, 1)) | {"member": True}, "of the combination is"),
    ),
    "check_bound": (
        ("affine_balancing", [A], [A]),
        ({"total": 3}, "not n"),
        ({"blocks": ()}, "sum to 0"),
    ),
    "check_cyclic_balancing": (
        ("cyclic_balancing", [DIAGONAL], [DIAGONAL]),
        ({"total": 1}, "not n"),
        ({"blocks": ()}, "sum to 0"),
    ),
    "check_transversal": (
        ("transversal", [G], [G]),
        (lambda w: {"permutations": w.permutations[1:]}, "missing"),
        (lambda w: {"permutations": w.permutations * 2}, "same copy"),
        ({"permutations": ((0,) * 5,)}, "not all are permutations"),
    ),
    "check_two_by_two": (
        ("two_by_two", [ARC], [ARC]),
        ({"index": 1, "terms": ((1, (0, 1)),)}, "not completely symmetric"),
        ({"index": 1}, "total is not"),
        (lambda w: {"index": 4, "terms": w.terms * 2}, "not the least"),
    ),
    "check_parity_3x3": (
        ("three_by_three", [cycle_matrix(3)], [cycle_matrix(3)]),
        ({"triangle": 0}, "another value"),
    ),
    "check_theta": (
        ("three_by_three", [TRIANGLE], [TRIANGLE]),
        ({"rank": 3}, "another rank"),
        (off("theta"), "not Θ"),
        ({"triples": ()}, "other triples"),
    ),
    "check_ternary_triple": (
        ("ternary_triple", [1, 2, 3], []),
        ({"solution": None}, r"\(c\) disagrees"),
        ({"solution": (1, 0, 0)}, r"condition \(b\)"),
    ),
    "check_plane_basis": (
        ("plane_basis", [5, [1, 7, 10]], [5, [1, 7, 10]]),
        ({"r": 0}, "outside"),
        ({"q": 1}, "does not make"),
        ({"m": 1}, "does not fit"),
    ),
    "check_plane_multiple": (
        ("plane_multiple", [4, 1, 3, 2, 1], [4, 1, 3, 2, 1]),
        ({"multiple": 2}, "coordinates are wrong"),
        (lambda w: {name: 2 * x for name, x in vars(w).items()}, "smaller multiple"),
        ({"multiple": 0, "x": 0, "y": 0}, "not positive"),
    ),
}


def test_every_check_has_cases():
    assert set(CASES) == {name for name in PUBLIC if name.startswith("check_")}


@pytest.mark.parametrize("name", CASES)
def test_a_check_rejects(name):
    (maker, arguments, before), *faults = CASES[name]
    witness = PUBLIC[maker](*arguments)
    PUBLIC[name](*before, witness)
    for change, words in faults:
        with pytest.raises(CheckFailed, match=words):
            changes = change(witness) if callable(change) else change
            PUBLIC[name](*before, replace(witness, **changes))


def test_a_wrong_index_of_primitivity():
    with pytest.raises(CheckFailed, match="not generated by"):
        PUBLIC["check_index_of_primitivity"](G, 1, PUBLIC["primitivity_lattice"](G))
