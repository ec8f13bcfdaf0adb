"""The bound on work: it refuses what is costly for its size, and admits what balindex writes."""

import gzip
import json
import re
from dataclasses import replace
from functools import partial
from types import SimpleNamespace

import pytest

from balindex import (
    Certificate,
    InvalidInput,
    balance,
    decompose,
    export,
    find_design,
    load_all,
    module_structure,
    verify,
    wilson_design,
)
from balindex.certificate import work
from balindex.certificate.encoding import dumps
from balindex.certificate.work import Cost, allowance, check_work, cost, credit, least_size, length
from balindex.checker import Product, Table
from balindex.checker.decode import decode
from balindex.checker.design import DesignClaim
from balindex.reports import sizes
from proofs_checks.costly import FAMILIES, text_of
from tests.support import (
    PAPER_4,
    PETERSEN,
    ROOT,
    TRIANGLE,
    bipartite,
    changed,
    random_matrix,
    rejected,
)

# The bound decides which saved files open, so an estimate must not rise, nor change unseen.
ESTIMATES = json.loads((ROOT / "tests" / "checker" / "estimates.json").read_text())


@pytest.mark.sampled(4)
@pytest.mark.parametrize("name", ESTIMATES)
def test_the_estimates(name):
    family, _, k = name.partition(" at ")
    text = text_of(FAMILIES[family](int(k))) if k else (ROOT / "tests/golden" / name).read_text()
    assert cost(decode(text)) == Cost(*ESTIMATES[name])


def test_every_family_has_an_estimate():
    assert {name.partition(" at ")[0] for name in ESTIMATES} > FAMILIES.keys()
    with pytest.raises(InvalidInput, match=r"^no bound on work is known for this kind of claim$"):
        cost(SimpleNamespace())


@pytest.mark.parametrize("basis", [[[1], [1]], [[0]], [[1], [0, 1]], [[], [1]]], ids=str)
def test_a_malformed_basis_is_left_to_the_checker(basis):
    answer = decompose([[2]], [[1]])
    false = replace(answer, obstruction=replace(answer.obstruction, basis=basis))
    check_work(false.as_claim(), 1, 1)
    with rejected("shape"):
        verify(false)


def test_the_length_of_numbers():
    assert [length(), length([2**63 - 1]), length([], [1, -(2**63)])] == [1, 1, 2]


def test_exactly_the_allowance_is_admitted(monkeypatch):
    claim = balance(PAPER_4).as_claim()
    wanted = cost(claim)
    monkeypatch.setattr(work, "credit", lambda claim: Cost(0))
    monkeypatch.setattr(work, "allowance", lambda size: wanted)
    check_work(claim, 1, 1)
    monkeypatch.setattr(work, "allowance", lambda size: replace(wanted, memory=wanted.memory - 1))
    with pytest.raises(InvalidInput, match="--work-factor 2 "):
        check_work(claim, 1, 1)


def test_the_allowance_is_that_of_the_docs():
    assert allowance(10**4) == Cost(2**25 + 10**6, 2**28 + 512 * 10**4)


@pytest.mark.sampled(3)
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
        lambda: module_structure(random_matrix(5, bound=10**50), group="A5"),
        lambda: module_structure(random_matrix(8, bound=10**1000)),
        lambda: module_structure(TRIANGLE, order=300),
        lambda: decompose(PETERSEN, random_matrix(10), group="A10"),
        lambda: decompose(a := random_matrix(6, bound=10**300), [row[::-1] for row in a[::-1]]),
        lambda: wilson_design(TRIANGLE, order=12),
    ],
)
def test_our_own_certificates_are_admitted(make):
    answer = make()
    assert check_work(answer.as_claim(), len(dumps(answer)), 1) is None


@pytest.mark.parametrize(("name", "k"), [("a long coefficient", 900), ("whole permutations", 900)])
def test_a_refusal_names_the_least_factor_that_admits(name, k):
    text = text_of(FAMILIES[name](k))
    claim, size = decode(text), len(text)
    with pytest.raises(InvalidInput) as caught:
        check_work(claim, size, 1)
    factor = int(re.search(r"--work-factor (\d+) ", str(caught.value))[1])
    assert str(caught.value) == (
        f"checking this certificate could take {factor} times the work or memory that its size of "
        f"{size:,} allows; if you trust its source, pass --work-factor {factor} "
        "(in Python, work_factor= when loading)"
    )
    check_work(claim, size, factor)
    with pytest.raises(InvalidInput, match="work or memory"):
        check_work(claim, size, factor - 1)


def test_compressed_padding_buys_no_work(cli):
    text = text_of(FAMILIES["a long coefficient"](900)) + " " * 2**22
    assert check_work(decode(text), len(text), 1) is None
    result = cli("verify", "-", stdin=gzip.compress(text.encode()))
    assert (result.status, "--work-factor" in result.err) == (2, True)


def test_every_way_to_check_a_file_is_bounded(cli, monkeypatch):
    certificate = balance(PAPER_4)
    certificate.save("c.json")
    wanted = cost(certificate.as_claim())
    tight = Cost(wanted.steps - 1, wanted.memory)
    monkeypatch.setattr("balindex.certificate.work.allowance", lambda size: tight)
    monkeypatch.setattr(work, "credit", lambda claim: Cost(0))
    exports = [["export", "--to", to] for to in ("gap", "latex", "table")]
    for command in (["verify"], ["verify", "--literal"], *exports):
        refused = cli(*command, "c.json")
        assert (refused.status, refused.out, "--work-factor 2" in refused.err) == (2, "", True)
        assert cli(*command, "c.json", "--work-factor", 2).status == 0
    for load in (Certificate.load, lambda *path, **options: next(load_all(*path, **options))):
        opened = load("c.json")
        assert opened == certificate
        assert all("not checked" in shown for shown in (repr(opened), opened._repr_html_()))
        for use in (verify, partial(export, to="gap")):
            with pytest.raises(InvalidInput, match="work or memory"):
                use(opened)
        verify(load("c.json", work_factor=2))
        with pytest.raises(InvalidInput, match="work_factor must be at least 1"):
            load("c.json", work_factor=0)


def test_products_that_multiply_out_to_very_many_terms():
    good, nothing = balance(PAPER_4), Table((), (1, -1) * 5000, ())
    padded = replace(good, products=(Product(nothing, nothing), *good.products))
    assert padded.verified() == good.verified()
    assert "100,000,0" in padded._repr_html_()
    for refused in (
        lambda: verify(padded, literal=True),
        lambda: export(padded, "table"),
        lambda: export(padded, "latex"),
    ):
        with pytest.raises(InvalidInput, match=r"terms|too large"):
            refused()


@pytest.mark.parametrize(
    ("gadget", "placements", "label", "formats"),
    [
        ((1, -1) * 1500, (1, -1) * 1500, "a", ["table", "latex"]),
        ((10**20000, -(10**20000)), (1, -1) * 2400, "a", ["table", "latex"]),
        ((1, -1) * 40, (1, -1) * 40, "a" * 10**5, ["table"]),
    ],
    ids=["terms", "digits", "labels"],
)
def test_an_export_out_of_all_proportion(cli, gadget, placements, label, formats):
    good = balance(PAPER_4)
    product = Product(Table((0,), gadget, ((1,) * len(gadget),)), Table((), placements, ()))
    replace(good, products=(product, *good.products), labels=(label, *"bcd")).save("c.json")
    assert cli("verify", "c.json").status == 0
    for to in formats:
        result = cli("export", "c.json", "--to", to)
        assert (result.status, result.out, "export" in result.err or "table" in result.err) == (
            2,
            "",
            True,
        )


def test_the_work_factor_admits_a_larger_table(cli, monkeypatch):
    monkeypatch.setattr(sizes, "_FREE", 500)
    monkeypatch.setattr(sizes, "_GROWTH", 0)
    balance(PAPER_4).save("c.json")
    factor = re.search(r"--work-factor (\d+)", cli("export", "c.json", "--to", "table").err)[1]
    table = cli("export", "c.json", "--to", "table", "--work-factor", factor).out
    assert table == export(balance(PAPER_4), "table")


def test_the_least_size_that_admits_a_claim():
    claim = decode(text_of(FAMILIES["a long coefficient"](900)))
    size = least_size(claim, 0)
    assert size == 2180055  # The same claim must always be saved as the same bytes.
    check_work(claim, size, 1)
    with pytest.raises(InvalidInput, match="work or memory"):
        check_work(claim, size * 10 // 11 - 1, 1)
    assert least_size(claim, size) is None


@pytest.mark.parametrize(("n", "entries"), [(4, 16), (2000, 2000**2), (2001, 2000**2)])
def test_the_credit_is_that_of_the_docs(n, entries):
    claim = replace(balance(PAPER_4).as_claim(), matrix=((0,) * n,) * n)
    assert credit(claim) == Cost(64 * entries, 128 * entries)


def test_only_a_sure_scatter_is_estimated_as_one():
    stars = find_design(bipartite(1, 10), order=20).design
    design = DesignClaim(stars.matrix, stars.multiplicity, stars.products)
    (product,) = design.products
    general = work._add_copies(product.placements, 20)
    moving = replace(product, gadget=Table((0,), (1,), ((19,),)))
    assert cost(design).steps < general
    for other in (
        replace(design, matrix=changed(design.matrix, 19, 0)),
        replace(design, matrix=changed(design.matrix, 0, 19)),
        replace(design, products=(moving,)),
    ):
        assert cost(other).steps > general
