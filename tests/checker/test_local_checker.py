"""The checks of members and structure under S_n: each rejects, and what they accept is true."""

from dataclasses import replace
from itertools import permutations
from random import Random
from types import SimpleNamespace

import pytest
from flint import fmpz_mat

from balindex import InvalidCertificate, decompose, module_structure, verify
from balindex.certificate import loads
from balindex.certificate.encoding import dumps
from balindex.checker.group import Subgroup
from balindex.checker.measurements import MEASUREMENTS, MeasuredMatrix
from balindex.checker.membership import Failure, Separator, check_member, check_non_member
from balindex.checker.statement import listed, runs_of
from balindex.checker.structure import check_structure, with_factor
from proofs_checks.corruption import corrupted
from tests.lemmas import module_oracles as oracles
from tests.lemmas.module_witnesses import COARSE
from tests.lemmas.oracles import hermite
from tests.support import PAPER_4, PETERSEN, changed, combination, random_matrix, rejected

ZERO = [[0] * 5] * 5
# Every measurement of it is even, and each of its lattices has a vector that 4 does not divide.
EVEN = [[2 * x for x in row] for row in random_matrix(5)]


@pytest.mark.parametrize("n", [4, 6])
@pytest.mark.parametrize("kind", MEASUREMENTS)
def test_the_measurements_are_those_of_the_docs(kind, n):
    for seed in range(4):
        a = random_matrix(n, seed, 99)
        places = list(permutations(range(n), MEASUREMENTS[kind].points))
        defined = [oracles.DEFINITIONS[kind](a, *points) for points in places]
        assert [MeasuredMatrix(a).measure(kind, points) for points in places] == defined
        assert hermite(MeasuredMatrix(a).spanning(kind)) == hermite(defined)


@pytest.mark.parametrize("kind", ["box", "triangle"])
def test_no_entry_escapes_the_spanning_vectors(kind):
    potentials = [[7 * i - j * j + 100 * (i == j) for j in range(5)] for i in range(5)]
    assert hermite(MeasuredMatrix(potentials).spanning(kind)) == []
    for i, j in permutations(range(5), 2):
        found = hermite(MeasuredMatrix(changed(potentials, i, j, 3)).spanning(kind))
        assert found == ([[3, 0], [0, 3]] if kind == "box" else [[3]])


def unit(width, k):
    return tuple(int(j == k) for j in range(width))


@pytest.mark.parametrize(
    ("kind", "k"), [(kind, k) for kind, shape in MEASUREMENTS.items() for k in range(shape.width)]
)
def test_each_coordinate_separates_and_is_checked(kind, k):
    shape, random = MEASUREMENTS[kind], Random(k)
    points = (4, 1, 3, 2)[: shape.points]
    targets = (random_matrix(5, random.random()) for _ in range(99))
    target = next(b for b in targets if MeasuredMatrix(b).measure(kind, points)[k] % 2)
    phi = Separator(5, kind, points, 2, tuple(x + 2 for x in unit(shape.width, k)))
    said = check_non_member(EVEN, target, phi)
    assert vars(said) == {
        "order": 5,
        "group": None,
        "kind": "matrix",
        "member": False,
        "failure": said.failure,
    }
    assert said.failure == Failure(kind, points, (k,))
    with rejected("obstruction", f"the function is not an integer on the {kind} lattice"):
        check_non_member(target, target, phi)
    with rejected("obstruction", "the function is an integer on the target too"):
        check_non_member(EVEN, EVEN, phi)


@pytest.mark.parametrize(
    ("kind", "k", "relation"),
    [
        ("difference", 3, "box"),
        ("difference", 4, "box"),
        ("anchor", 4, "box"),
        ("anchor", 5, "box"),
        ("anchor", 0, "triangle"),
    ],
)
def test_a_function_must_respect_the_relations(kind, k, relation):
    """The odd entry is in no measurement of this kind, but it is in those of other copies."""
    a = changed([[0] * 6] * 6, 5, 4)
    phi = Separator(6, kind, (1,), 2, unit(MEASUREMENTS[kind].width, k))
    with rejected("obstruction", f"the function is not an integer on the {relation} lattice"):
        check_non_member(a, a, phi)


UNFIT = "the modulus is not positive, or the obstruction does not fit this order"
WIDTH = "the obstruction has not one integer for each coordinate"
POINT = "a point of the box repeats or is none"
TARGET = "the target is not an integer matrix of the right size"


@pytest.mark.parametrize(
    ("changes", "reason", "message"),
    [
        (
            {"condition": "parity"},
            "shape",
            "the condition is none of: box, triangle, difference, anchor",
        ),
        ({"coefficients": (1,)}, "shape", WIDTH),
        ({"coefficients": (1, 0.0)}, "shape", WIDTH),
        ({"modulus": 2.0}, "shape", WIDTH),
        ({"order": 5.0}, "shape", WIDTH),
        ({"modulus": 0}, "obstruction", UNFIT),
        ({"modulus": -2}, "obstruction", UNFIT),
        ({"modulus": 1}, "obstruction", "the function is an integer on the target too"),
        ({"order": 4}, "obstruction", UNFIT),
        ({"points": (0, 1, 2)}, "shape", "the box is not measured at 4 integers"),
        ({"points": (0, 1, 2, 3.0)}, "shape", "the box is not measured at 4 integers"),
        ({"points": (0, 1, 2, 2)}, "permutation", POINT),
        ({"points": (0, 1, 2, 5)}, "permutation", POINT),
        ({"points": (0, 1, 2, -1)}, "permutation", POINT),
    ],
)
def test_a_false_separator(changes, reason, message):
    phi, target = Separator(5, "box", (0, 1, 2, 3), 2, (1, 0)), changed(ZERO, 0, 2)
    assert not check_non_member(EVEN, target, phi).member
    with rejected(reason, message):
        check_non_member(EVEN, target, replace(phi, **changes))


def test_matrices_that_do_not_fit():
    phi = Separator(3, "triangle", (0, 1, 2), 2, (1,))
    with rejected("obstruction", UNFIT):
        check_non_member([[0] * 3] * 3, changed([[0] * 3] * 3, 0, 1), phi)
    for check, evidence in ((check_non_member, replace(phi, order=5)), (check_member, ())):
        for target in (PAPER_4, ZERO[:4], [row[:4] for row in ZERO]):
            with rejected("shape", TARGET):
                check(ZERO, target, evidence)
        with rejected("shape", "the matrix is not a square matrix of integers"):
            check(ZERO[:4], ZERO, evidence)
    with rejected("identity"):
        check_member(EVEN, EVEN, ())


def test_evidence_of_the_wrong_kind_for_the_group():
    b, other = changed(COARSE, 0, 1), Subgroup(((1, 2, 3, 4, 0),))
    local, listed_ = decompose(COARSE, b), decompose(COARSE, b, group="C5")
    for false in (replace(local, group=other), replace(listed_, group=local.group)):
        with rejected("shape", "the obstruction is of the wrong kind for the group"):
            verify(false)
    found = module_structure(COARSE)
    for false in (replace(found, group=other), replace(found, lattices=None)):
        with rejected("shape", "the small lattices go with S_n, and with no other group"):
            verify(false)
    with rejected("group"):
        verify(replace(decompose(COARSE, oracles.copy(COARSE, (1, 0, 2, 3, 4))), group=other))


@pytest.mark.parametrize(
    ("failure", "words"),
    [
        (("box", (4, 0, 2, 1), (0,)), "box on the rows 5, 1 and the columns 3, 2, counted from 1"),
        (("triangle", (0, 1, 2), (0,)), "triangle on the points 1, 2, 3, counted from 1"),
        (
            ("difference", (3,), (0, 1, 2, 3, 4)),
            "difference in diagonal entry and row sum d⁺ and column sum d⁻ and entry in column 3 "
            "and entry in row 3 between the points 4 and 1, counted from 1",
        ),
        (
            ("difference", (2,), (4,)),
            "difference in entry in row 4 between the points 3 and 1, counted from 1",
        ),
        (
            ("anchor", (2,), (0, 1, 2, 3, 4)),
            "ordered sum m and diagonal entry and row sum d⁺ and column sum d⁻ and potential e⁺ "
            "at the point 3, counted from 1",
        ),
        (
            ("anchor", (0,), (5, 6)),
            "trace and the same potential e⁻ at the point 1, counted from 1",
        ),
        (
            ("anchor", (0,), (1, 6, 7)),
            "trace and the same off-diagonal sum S and the same diagonal entry at the point 1, "
            "counted from 1",
        ),
        (("anchor", (0,), (7,)), "off-diagonal sum S"),
        (("anchor", (0,), (6, 7)), "trace and the same off-diagonal sum S"),
    ],
)
def test_the_words_of_a_failure(failure, words):
    expected = f"no such combination has the same {words} (the {failure[0]} condition)"
    assert Failure(*failure).words(1) == expected


def test_the_points_that_a_difference_mentions():
    found = [Failure("difference", (4,), (k,)).mentioned() for k in range(5)]
    assert found == [(4, 0)] * 3 + [(4, 0, 2)] * 2


def test_a_sentence_counts_points_as_asked():
    for group, words in (
        (None, "counted from 1 (the"),
        ("C5", "(1 2 3 4 5) on points counted from 1"),
    ):
        assert words in decompose(COARSE, changed(COARSE, 0, 1), group=group).verified().sentence(1)


def test_a_saved_answer_comes_back_the_same():
    for found in (module_structure(COARSE), decompose(COARSE, COARSE), decompose(COARSE, EVEN)):
        assert loads(dumps(found)) == found


def test_factors_are_joined_as_a_smith_form_joins_them():
    random = Random(0)
    for _ in range(200):
        runs, diagonal = (), []
        for _ in range(random.randint(1, 5)):
            d, count = random.choice([1, 2, 3, 4, 6, 9, 10, 12, 35]), random.randint(1, 3)
            runs, diagonal = with_factor(runs, d, count), diagonal + [d] * count
        square = [[d * x for x in unit(len(diagonal), k)] for k, d in enumerate(diagonal)]
        assert runs == runs_of(int(x) for x in fmpz_mat(square).snf().entries() if x)


@pytest.mark.parametrize("a", [COARSE, EVEN, ZERO, [row[:6] for row in PETERSEN[:6]]])
def test_a_structure_is_that_of_all_copies(a):
    found = module_structure(a)
    said = check_structure(a, found.factors, found.lattices)
    assert vars(said) == {
        "order": len(a),
        "group": None,
        "kind": "matrix",
        "factors": found.factors,
    }
    assert found.factors == oracles.factors(oracles.frozen(a))


def structure_with(kind, change):
    found = module_structure(COARSE)
    part = getattr(found.lattices, kind)
    return replace(found, lattices=replace(found.lattices, **{kind: replace(part, **change(part))}))


def doubled(part):
    """A true frame of twice the lattice."""
    recipe = [[2 * c for c in row] for row in part.recipe]
    return {"factors": tuple(2 * d for d in part.factors), "recipe": recipe}


@pytest.mark.parametrize("kind", MEASUREMENTS)
def test_a_false_small_lattice(kind):
    missed = f"relations of the {kind}" if MEASUREMENTS[kind].relations else kind
    for change, reason, message in (
        (doubled, "obstruction", f"the basis does not span all of the {missed} lattice"),
        (lambda p: {"factors": doubled(p)["factors"]}, "factors", None),
        (lambda p: {"recipe": doubled(p)["recipe"]}, "factors", "the dual basis is not dual"),
        (
            lambda p: {"recipe": p.recipe[1:]},
            "shape",
            "the recipe is not an integer matrix of the right size",
        ),
        (lambda p: {"sources": p.sources[1:]}, "shape", None),
        (lambda p: {"sources": [(5, *s[1:]) for s in p.sources]}, "permutation", None),
    ):
        with rejected(reason, message):
            verify(structure_with(kind, change))


@pytest.mark.parametrize(("kind", "cell"), [("box", (70, 69)), ("difference", (70, 70))])
def test_the_lattices_of_another_matrix(kind, cell):
    """The odd box comes last, after more measurements than the checker takes at once."""
    a = [[2 * x for x in row] for row in random_matrix(71, bound=10**6)]
    with rejected("obstruction", f"the basis does not span all of the {kind} lattice"):
        verify(replace(module_structure(a), matrix=changed(a, *cell)))


def test_the_identity_is_not_zero():
    identity = [unit(5, k) for k in range(5)]
    with rejected("obstruction", "the basis does not span all of the anchor lattice"):
        verify(replace(module_structure(ZERO), matrix=identity))


def test_false_factors_and_orders():
    found = module_structure(COARSE)
    for factors in (found.invariant_factors[1:], listed([(1, found.rank)])):
        with rejected("factors", "the factors are not those that the small lattices give"):
            verify(replace(found, invariant_factors=factors))
    with rejected("shape", "the small lattices need order 5 or more"):
        verify(replace(found, matrix=PAPER_4))
    with rejected("shape", "the matrix is not a square matrix of integers"):
        verify(replace(found, matrix=changed(COARSE, 0, 0, 0.0)))


def survivors(answer):
    random = Random(0)
    for _ in range(200):
        try:
            verify(damaged := corrupted(answer, random))
        except InvalidCertificate:
            continue
        yield damaged


@pytest.mark.sampled(3)
@pytest.mark.parametrize("target", [COARSE, changed(COARSE, 0, 1), changed(COARSE, 2, 2)])
def test_a_damaged_membership_that_passes_is_still_true(target):
    for damaged in survivors(decompose(COARSE, target)):
        if damaged.member:
            total = combination(damaged.matrix, damaged.terms())[1]
            assert oracles.frozen(total) == oracles.frozen(damaged.target)
        else:
            witness = SimpleNamespace(separator=damaged.obstruction)
            assert oracles.check_decision(damaged.matrix, damaged.target, witness)


def test_a_damaged_structure_that_passes_is_still_true():
    for damaged in survivors(module_structure(COARSE)):
        assert damaged.factors == oracles.factors(oracles.frozen(damaged.matrix))
