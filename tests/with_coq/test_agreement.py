"""The Python checker gives the proved checker's verdicts."""

import json
import os
import re
from collections import Counter
from dataclasses import replace
from itertools import islice
from pathlib import Path
from random import Random

import pytest
from flint import fmpz_mpoly_ctx

from balindex import Hypergraph, NotBalanceable, Tensor, balance, decompose, module_structure
from balindex.certificate.encoding import dumps
from balindex.checker import group_index, index, obstruction, shadows
from balindex.checker.decode import decode
from balindex.checker.smith_basis import SmithBasis
from proofs_checks import agreement, campaign, odd_certificates, odd_claims
from proofs_checks.agreement import FURTHER_OUTCOMES, OUTCOMES, disagreements, proved_verdicts
from proofs_checks.odd_objects import honest_claims
from tests.support import ROOT

from .support import proved

outside = pytest.mark.skipif("BALINDEX_CASES" not in os.environ, reason="no outside cases")


@pytest.mark.parametrize(
    ("maker", "count", "outcomes"),
    [(odd_certificates, 1500, OUTCOMES), (odd_claims, 6000, FURTHER_OUTCOMES)],
    ids=["indices and designs", "the other claims"],
)
def test_the_same_verdicts_with_each_check_failing_in_turn(maker, count, outcomes):
    reached = Counter()
    assert list(disagreements(maker.certificates(Random(0)), count, reached)) == []
    assert [name for name in outcomes if reached[name] < 2] == []
    assert min(reached[kind] for kind in ("honest", "odd-shaped", "damaged", "mangled")) > 100


def test_every_flaw_of_the_coq_checker_is_an_outcome():
    source = (ROOT / "proofs_checks/coq/checker/certificate.v").read_text("utf-8")
    flaws = re.sub(r"\(\*.*?\*\)", "", source).split("Inductive flaw :=")[1].split(".")[0]
    names = re.findall(r"\w+", flaws)
    first = names.index("WrongShape")  # The earlier flaws go by other names in REFUSALS.
    assert (first, names[first:]) == (list(agreement.REFUSALS).index("λ"), list(agreement.FLAWS))


@pytest.mark.parametrize(
    ("maker", "module", "name", "fault"),
    [
        (odd_certificates, index, "check_positive", lambda index: None),
        (odd_certificates, obstruction, "triangle_values", lambda a, *rest: [0] * len(a)),
        (odd_certificates, obstruction, "pair_values", lambda a, *rest: [0] * len(a)),
        (odd_claims, SmithBasis, "check_spans", lambda *given: None),
        (odd_claims, group_index, "multiplicity_of", lambda a, total: max(total)),
        (odd_claims, shadows, "check_total", lambda *given: None),
    ],
)
def test_a_fault_of_the_python_checker_is_found(monkeypatch, maker, module, name, fault):
    cases = list(islice(maker.certificates(Random(0)), 600))  # the solver needs a sound checker
    monkeypatch.setattr(module, name, fault)
    assert list(disagreements(cases, 600, Counter()))


def test_the_campaign_saves_a_disagreement(monkeypatch, tmp_path, capsys):
    assert campaign.checkers_agree(4000, 0, tmp_path)
    monkeypatch.setattr(index, "check_positive", lambda index: None)
    assert not campaign.checkers_agree(900, 0, tmp_path)
    assert "FAILED  the two checkers" in capsys.readouterr().out
    (saved,) = tmp_path.iterdir()
    assert "FALSE (index)" in proved(saved.read_bytes()).err


def test_the_words_are_those_of_python_less_what_is_not_proved():
    texts = [dumps(claim) for claim in islice(honest_claims(Random(1)), 400)]
    said = proved("\n".join(texts)).out.splitlines()[:-1]
    for text, line in zip(texts, said, strict=True):
        full = decode(text).check().verdict().replace("verified", "proved")
        assert line == re.sub(": (no such combination|the group preserves) .*", "", full)


def doubled(certificate):
    return replace(certificate, index=2 * certificate.index, products=2 * certificate.products)


def outside_cases(name):
    path = Path(os.environ["BALINDEX_CASES"], "cases", name)
    return [json.loads(line) for line in path.read_text().splitlines()]


@outside
def test_outside_matrices_pass_and_are_refused_when_doubled():
    cases = outside_cases("matrices.jsonl")
    found = [balance(case["matrix"]) for case in cases]
    verdicts = proved_verdicts([dumps(certificate) for certificate in found])
    assert [v.get("index") for v in verdicts] == [case["index"] for case in cases] != []
    refusals = proved_verdicts([dumps(doubled(certificate)) for certificate in found])
    assert {v.get("reason") for v in refusals} == {"minimality"}


def proved_values(answers, key):
    verdicts = proved_verdicts([dumps(answer) for answer in answers])
    assert verdicts and all(verdict.get("proved") for verdict in verdicts)
    return [verdict[key] for verdict in verdicts]


def index_or_proof(case):
    try:
        return balance(case["matrix"], group=case["generators"])
    except NotBalanceable as error:
        return error.certificate


@outside
def test_outside_groups():
    cases = outside_cases("groups.jsonl")
    assert proved_values(map(index_or_proof, cases), "index") == [case["index"] for case in cases]


@outside
def test_the_outside_cases_of_the_module():
    cases = outside_cases("module.jsonl")
    structures = [module_structure(case["matrix"]) for case in cases]
    assert proved_values(structures, "factors") == [case["invariant_factors"] for case in cases]
    pairs = [(case["matrix"], target) for case in cases for target in case["targets"]]
    answers = [decompose(a, target["matrix"]) for a, target in pairs]
    assert proved_values(answers, "member") == [target["member"] for _, target in pairs]


def object_of(case):
    if case["kind"] == "polynomial":
        ring = fmpz_mpoly_ctx.get(("x", case["order"]))
        return sum(ring.from_dict({tuple(e): c}) for c, e in case["terms"])
    if case["kind"] == "tensor":
        return Tensor(case["array"])
    return Hypergraph(case["edges"], order=case["order"])


@outside
def test_outside_hypergraphs_tensors_and_polynomials():
    cases = outside_cases("higher_rank.jsonl")
    objects = list(map(object_of, cases))
    assert proved_values(map(balance, objects), "index") == [case["index"] for case in cases]
    factors = proved_values(map(module_structure, objects), "factors")
    assert factors == [case["invariant_factors"] for case in cases]


@outside
def test_outside_files_get_the_same_verdicts():
    paths = Path(os.environ["BALINDEX_CASES"], "verdicts").glob("*.json")
    texts = [("any", path.read_text().replace("\n", " ")) for path in paths]
    assert texts and list(disagreements(texts, len(texts), Counter())) == []
