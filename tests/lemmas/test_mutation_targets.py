"""`make mutants` finds every check and the helpers that only checks use, and no other code."""

import pytest

from proofs_checks.mutation import chosen, targets
from tests.lemmas.public import CHECKS, PUBLIC


def test_the_targets():
    names = {name.rpartition(".")[2] for name in targets("lemmas")}
    assert names & set(PUBLIC) == set(CHECKS)
    assert {"_converted", "_check_images", "phi_by_residues", "box_terms"} <= names
    assert not {"gather_boxes", "box", "_theta", "alpha_sum", "_not_zero"} & names


@pytest.mark.parametrize(
    ("patterns", "expected"),
    [
        (["lemmas"], [0, 1]),
        (["lemmas.bound"], [0]),
        (["bound", "checker"], [0, 2]),
        (["check_b*"], [0, 1]),
        (["check"], [2]),
        (["lemma"], []),
    ],
)
def test_patterns(patterns, expected):
    names = ["lemmas.bound.check_bound", "lemmas.sufficiency.check_balancing", "checker.check"]
    assert chosen(names, patterns) == [names[i] for i in expected]
