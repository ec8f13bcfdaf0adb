"""The bound on work: it refuses what is dear for its size, and admits what balindex writes."""

import json
import re
from dataclasses import replace
from types import SimpleNamespace

import pytest

from balindex import (
    Certificate,
    InvalidInput,
    balance,
    decompose,
    export,
    load_all,
    module_structure,
    verify,
    wilson_design,
)
from balindex.certificate.encoding import dumps
from balindex.checker import Block, Table, work
from balindex.checker.decode import decode
from balindex.checker.work import Cost, allowance, cost, length
from proofs_checks.costly import FAMILIES, text_of
from tests.support import PAPER_4, PETERSEN, ROOT, TRIANGLE, changed, random_matrix

# The bound decides which saved files open, so an estimate must not rise, nor change unseen.
ESTIMATES = json.loads((ROOT / "tests" / "checker" / "estimates.json").read_text())


@pytest.mark.parametrize("name", ESTIMATES)
def test_the_estimates(name):
    family, _, k = name.partition(" at ")
    text = text_of(FAMILIES[family](int(k))) if k else (ROOT / "tests/golden" / name).read_text()
    assert cost(decode(text, 10**9)) == Cost(*ESTIMATES[name])


def test_every_family_has_an_estimate():
    assert {name.partition(" at ")[0] for name in ESTIMATES} > FAMILIES.keys()
    with pytest.raises(InvalidInput, match=r"^no bound on work is known for this kind of claim$"):
        cost(SimpleNamespace(matrix=[[1]]))


def test_the_length_of_numbers():
    assert [length(), length([2**63 - 1]), length([], [1, -(2**63)])] == [1, 1, 2]


def test_by_default_the_allowance_is_not_multiplied(monkeypatch):
    text = dumps(balance(PAPER_4))
    wanted = cost(decode(text))
    monkeypatch.setattr(work, "allowance", lambda size: wanted)
    assert decode(text).index == 3
    monkeypatch.setattr(work, "allowance", lambda size: replace(wanted, memory=wanted.memory - 1))
    with pytest.raises(InvalidInput, match="--work-factor 2 "):
        decode(text)


def test_the_allowance_is_that_of_the_docs():
    assert allowance(10**4) == Cost(2**25 + 10**6, 2**28 + 512 * 10**4)


@pytest.mark.parametrize(
    "make",
    [
        lambda: balance(TRIANGLE, order=150),
        lambda: balance(random_matrix(12, bound=10**1000)),
        lambda: balance(changed(random_matrix(100), 3, 3, 10**5000)),
        lambda: balance(changed([[0] * 100] * 100, 3, 4, 10**1000)),
        lambda: balance(PETERSEN, group="S2 wr S5", target="average"),
        lambda: decompose(PETERSEN, random_matrix(10)),
        lambda: module_structure(random_matrix(5, bound=10**50)),
        lambda: wilson_design(TRIANGLE, order=12),
    ],
)
def test_our_own_certificates_are_admitted(make):
    answer = make()
    assert decode(dumps(answer)).matrix == answer.matrix


@pytest.mark.parametrize(("name", "k"), [("a long coefficient", 900), ("whole permutations", 900)])
def test_a_refusal_names_the_least_factor_that_admits(name, k):
    text = text_of(FAMILIES[name](k))
    with pytest.raises(InvalidInput) as caught:
        decode(text)
    factor = int(re.search(r"--work-factor (\d+) ", str(caught.value))[1])
    assert str(caught.value) == (
        f"checking this certificate could take {factor} times the work or memory that its "
        f"{len(text):,} characters are allowed; if you trust its source, pass "
        f"--work-factor {factor} (work_factor= in Python)"
    )
    assert decode(text, factor).index == 1
    with pytest.raises(InvalidInput, match="work or memory"):
        decode(text, factor - 1)


def test_every_way_to_open_a_file_is_bounded(cli, monkeypatch):
    certificate = balance(PAPER_4)
    certificate.save("c.json")
    wanted = cost(certificate)
    tight = Cost(wanted.steps - 1, wanted.memory)
    monkeypatch.setattr("balindex.checker.work.allowance", lambda size: tight)
    exports = [["export", "--to", to] for to in ("gap", "latex", "table")]
    for command in (["verify"], ["verify", "--literal"], *exports, [*exports[0], "--unchecked"]):
        refused = cli(*command, "c.json")
        assert (refused.status, refused.out, "--work-factor 2" in refused.err) == (2, "", True)
        assert cli(*command, "c.json", "--work-factor", 2).status == 0
    for load in (Certificate.load, lambda *path, **options: next(load_all(*path, **options))):
        with pytest.raises(InvalidInput, match="work or memory"):
            load("c.json")
        assert load("c.json", work_factor=2) == certificate
        with pytest.raises(InvalidInput, match="work_factor must be at least 1"):
            load("c.json", work_factor=0)


def test_blocks_that_multiply_out_to_very_many_terms():
    good, nothing = balance(PAPER_4), Table((), (1, -1) * 5000, ())
    padded = replace(good, blocks=(Block(nothing, nothing), *good.blocks))
    assert padded.check() == good.check()
    assert "100,000,0" in padded._repr_html_()
    for refused in (
        lambda: verify(padded, literal=True),
        lambda: export(padded, "table"),
        lambda: export(padded, "latex"),
    ):
        with pytest.raises(InvalidInput, match=r"terms|too large"):
            refused()


def test_a_table_of_very_many_terms_is_not_streamed(cli):
    good, nothing = balance(PAPER_4), Table((), (1, -1) * 600, ())
    replace(good, blocks=(Block(nothing, nothing), *good.blocks)).save("c.json")
    result = cli("export", "c.json", "--to", "table")
    assert (result.status, result.out, "1,003,200" in result.err) == (2, "", True)
