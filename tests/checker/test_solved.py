"""Both checkers on the solver's certificates, whole and damaged."""

import pytest

from balindex import balance, verify
from tests.checker.damage import survivors
from tests.support import PAPER_4, PAPER_5, bipartite, cycle_matrix, random_matrix

SMALL = [PAPER_4, PAPER_5, cycle_matrix(4), bipartite(1, 3), *map(random_matrix, range(1, 6))]


@pytest.mark.parametrize("a", [*SMALL, cycle_matrix(3, 3), bipartite(3, 3), random_matrix(7)])
def test_the_literal_checker_accepts_what_the_trusted_one_does(a):
    certificate = balance(a)
    assert verify(certificate) is verify(certificate, literal=True) is None


@pytest.mark.sampled(3)
@pytest.mark.parametrize("a", SMALL)
def test_damage_that_passes_is_still_true(a):
    for damaged in survivors(balance(a), tries=60, fewer_than=30):
        verify(damaged, literal=True)
