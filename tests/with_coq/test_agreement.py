"""The Python checker gives the proved checker's verdicts."""

import json
import os
from collections import Counter
from dataclasses import replace
from itertools import islice
from pathlib import Path
from random import Random

import pytest

from balindex import balance
from balindex.certificate.encoding import dumps
from balindex.checker import index, obstruction
from proofs_checks import agreement, campaign
from proofs_checks.agreement import OUTCOMES, disagreements, proved_verdicts

from .support import proved


def test_the_same_verdicts_with_each_check_failing_in_turn():
    reached = Counter()
    assert list(disagreements(1500, 0, reached)) == []
    assert [name for name in OUTCOMES if reached[name] < 2] == []
    assert min(reached[kind] for kind in ("honest", "odd-shaped", "damaged", "mangled")) > 100


@pytest.mark.parametrize(
    ("module", "name", "fault"),
    [
        (index, "check_positive", lambda index: None),
        (obstruction, "triangle_values", lambda a, *rest: [0] * len(a)),
        (obstruction, "pair_values", lambda a, *rest: [0] * len(a)),
    ],
)
def test_a_fault_of_the_python_checker_is_found(monkeypatch, module, name, fault):

    cases = list(islice(agreement.certificates(Random(0)), 400))  # the solver needs a sound checker
    monkeypatch.setattr(agreement, "certificates", lambda random: iter(cases))
    monkeypatch.setattr(module, name, fault)
    assert list(disagreements(400, 0, Counter()))


def test_the_campaign_saves_a_disagreement(monkeypatch, tmp_path, capsys):
    assert campaign.checkers_agree(900, 0, tmp_path)
    monkeypatch.setattr(index, "check_positive", lambda index: None)
    assert not campaign.checkers_agree(900, 0, tmp_path)
    assert "FAILED  the two checkers" in capsys.readouterr().out
    (saved,) = tmp_path.iterdir()
    assert "FALSE (index)" in proved(saved.read_bytes()).err


def doubled(certificate):
    return replace(certificate, index=2 * certificate.index, products=2 * certificate.products)


@pytest.mark.skipif("BALINDEX_CASES" not in os.environ, reason="no outside cases")
def test_outside_matrices_pass_and_are_refused_when_doubled():
    path = Path(os.environ["BALINDEX_CASES"], "cases", "matrices.jsonl")
    cases = [json.loads(line) for line in path.read_text().splitlines()]
    found = [balance(case["matrix"]) for case in cases]
    verdicts = proved_verdicts([dumps(certificate) for certificate in found])
    assert [v.get("index") for v in verdicts] == [case["index"] for case in cases] != []
    refusals = proved_verdicts([dumps(doubled(certificate)) for certificate in found])
    assert {v.get("reason") for v in refusals} == {"minimality"}
