"""The engine's linear algebra, against FLINT's own Hermite form."""

from random import Random

import pytest
from flint import fmpz, fmpz_mat
from hypothesis import given
from hypothesis import strategies as st

from balindex import Certificate, balance, module_structure, verify
from balindex.algebra.hermite.minor import primes
from balindex.algebra.hermite.modular import ModularForm
from balindex.algebra.hermite.reduction import reduced
from balindex.algebra.hermite.row_lattice import RowLattice
from balindex.algebra.lattice import span
from balindex.groups.generators import generators_of
from balindex.reference import index_by_closure

PRIME = next(primes())


def drawn(random, height, width, bound):
    return [[random.randint(-bound, bound) for _ in range(width)] for _ in range(height)]


def times(left, right):
    return [[int(x) for x in row] for row in (fmpz_mat(left) * fmpz_mat(right)).tolist()]


@st.composite
def row_lists(draw):
    """Of any rank, with invariant factors that are small, long or the engine's own prime."""
    random = Random(draw(st.integers(0, 10**6)))
    height, inner, width = (random.randint(1, 8) for _ in range(3))
    scales = random.choices([0, 1, 1, 1, 2, 4, 6, 10**30, PRIME], k=inner)
    right = drawn(random, inner, width, random.choice([1, 9, 10**30]))
    left = drawn(random, height, inner, random.choice([1, 9, 10**100]))
    return times(left, [[s * x for x in row] for s, row in zip(scales, right)])


def check(rows):
    lattice, expected, random = RowLattice(rows), span(rows), Random(0)
    assert lattice.echelon().basis == expected.basis
    targets = [*expected.basis, *times(drawn(random, 2, len(rows), 10**40), rows)]
    assert times(lattice.solutions(targets), rows) == targets
    _, transform = fmpz_mat(rows).hnf(True)
    relations = transform.tolist()[len(expected.basis) :]
    assert fmpz_mat(lattice.kernel()).hnf() == fmpz_mat(relations).hnf()
    others = [[x // 2 for x in row] for row in targets] + drawn(random, 2, len(rows[0]), 1)
    tried = [*targets, *others]
    assert lattice.outside(tried) == [i for i, row in enumerate(tried) if row not in expected]


@given(row_lists())
def test_the_form_the_solutions_and_the_relations(rows):
    check(rows)


@pytest.mark.parametrize(
    "rows", [[[0, 0]], [[PRIME, 1]], [[1, 1], [1, 1 + PRIME]], [[PRIME, 0], [0, PRIME], [1, 1]]]
)
def test_a_prime_that_hides_the_rank_or_a_pivot(rows):
    check(rows)


def test_a_probe_that_misses_a_factor():
    """Whatever the probe is, some of these small moduli divide one of its entries."""
    for modulus in range(2, 40):
        for k in range(4):
            check([[(i == j) * (modulus if i == k else 1) for j in range(4)] for i in range(4)])


@given(row_lists(), st.sampled_from([1, 2, 12, 64, 10**30]))
def test_the_form_modulo_a_number(rows, modulus):
    width = len(rows[0])
    units = [[modulus * (i == j) for j in range(width)] for i in range(width)]
    found = ModularForm(rows, width, fmpz(modulus)).matrix()
    assert found == fmpz_mat(span(rows + units).basis)


def test_long_columns_are_reduced_and_the_lattice_is_kept():
    hermite = fmpz_mat(drawn(Random(0), 12, 12, 2**300)).hnf()
    found = reduced(hermite)
    assert found.hnf() == hermite
    assert max(x.bit_length() for x in found.entries()) < 310


@pytest.mark.slow
@pytest.mark.parametrize("group", ["alternating", "affine", "PSL(2,4)"])
def test_long_entries_from_end_to_end(group, tmp_path):
    a = drawn(Random(1), 5, 5, 10**30)
    index = index_by_closure(a, generators_of(group, 5))
    for short in (False, True):
        balance(a, group=group, short=short).save(tmp_path / "saved")
        loaded = Certificate.load(tmp_path / "saved")
        verify(loaded)
        assert loaded.index == index
    assert module_structure(a, group=group).rank == (20 if group == "affine" else 24)
