"""The CrossHair gate can fail. `make proofs` runs it on the real contracts."""

import math
from itertools import product

import pytest
from flint import fmpz_mat

from proofs_checks import gate
from proofs_checks.contracts import models

pytestmark = pytest.mark.slow

SAMPLES = '''
def true(x: int) -> bool:
    """post: _"""
    return x + x == 2 * x

def false(x: int) -> bool:
    """post: _"""
    return x != 41

def endless(x: int) -> bool:
    """post: _"""
    while x > 0:
        x -= 1
    return True

def vacuous(x: int) -> bool:
    """
    pre: x != x
    post: _
    """
    return False

def crashes(x: int) -> bool:
    """post: _"""
    return [][x]

def silent(x: int) -> bool:
    return True
'''
SOUND = {"samples.true": "confirmed", "samples.false": "refuted"}


@pytest.fixture(autouse=True)
def samples(tmp_path, monkeypatch):
    (tmp_path / "samples.py").write_text(SAMPLES)
    monkeypatch.chdir(tmp_path)


def test_it_passes_sound_contracts_if_there_are_enough():
    assert gate.passes(SOUND, 1, 30)
    assert not gate.passes(SOUND, 2, 30)
    assert not gate.passes({"samples.true": "confirmed"}, 1, 30)


@pytest.mark.parametrize("name", ["false", "endless", "vacuous", "silent", "missing"])
def test_only_a_confirmation_confirms(name):
    assert gate.verdict(f"samples.{name}", 1)[0] != "confirmed"


@pytest.mark.parametrize("name", ["true", "crashes", "missing"])
def test_only_a_counterexample_refutes(name):
    assert gate.verdict(f"samples.{name}", 5)[0] != "refuted"


def test_one_undecided_contract_fails_it():
    assert not gate.passes(SOUND | {"samples.vacuous": "confirmed"}, 1, 5)


def test_a_time_out_fails_it(monkeypatch):
    def hang(command, timeout, **options):
        raise gate.subprocess.TimeoutExpired(command, timeout)

    monkeypatch.setattr(gate.subprocess, "run", hang)
    assert not gate.passes(SOUND, 1, 1)


def test_the_models_of_gcd_and_any():
    for numbers in product(range(-6, 7), repeat=2):
        assert models.any_nonzero(numbers) == any(numbers)
        for fixed in range(1, 50):
            assert models.gcd(fixed, *numbers) == math.gcd(fixed, *numbers)


@pytest.mark.parametrize("n", [1, 2, 3])
def test_the_model_of_flint(n):
    def observed(matrix):
        outer = matrix(n, 1, [2, 3, 5][:n]) * matrix(1, n, [-1, 0, 7][:n])
        cells = list(product(range(n), repeat=2))
        rows = [[outer[i, j] for j in range(n)] for i in range(n)]
        seen = [outer.nrows(), rows, outer != matrix(rows)]
        for cell in cells:
            changed = matrix(rows)
            changed[cell] = 10**30
            seen += [changed != outer, [changed[other] for other in cells]]
        return seen

    assert observed(models.Matrix) == observed(fmpz_mat)


def test_the_real_contracts_are_all_listed():
    verdicts = list(gate.listed().values())
    assert verdicts.count("confirmed") >= 25
    assert verdicts.count("refuted") >= 3
