"""What balindex writes verifies when it is gzipped, and a small costly file is still refused."""

import gzip
from dataclasses import replace
from functools import cache
from itertools import combinations

import pytest

from balindex import (
    Design,
    Hypergraph,
    InvalidInput,
    balance,
    decompose,
    find_design,
    limits,
    module_structure,
    wilson_design,
)
from balindex.certificate import files
from balindex.certificate.document import document_of, saved_line
from balindex.certificate.files import texts_in
from balindex.certificate.work import check_work
from balindex.objects.polynomials import Polynomial
from proofs_checks.costly import repeated_terms, text_of
from tests.checker.host_claims import zigzag_paths
from tests.support import PAPER_4, TRIANGLE, bipartite

ARC, PATH = [[0, 1], [0, 0]], bipartite(1, 2)
THREE_CYCLES = [f"({i} {j} {k})" for i, j, k in combinations(range(12), 3)]


def complete(n, weight=1):
    return [[weight * (i != j) for j in range(n)] for i in range(n)]


def variable(n):
    """The polynomial x0, in n variables."""
    return Polynomial([({0: 1}, 1)], [f"x{i}" for i in range(n)])


@cache
def stars():
    return find_design(bipartite(1, 300), order=600, time_limit=600).design


def listed(design):
    """The design with a list of all its blocks, as format version 1 has it."""
    return replace(design, evidence=design.products)


def gzipped(answer):
    return gzip.compress(saved_line(answer), 9)


HONEST = {
    "structure of K3 at 1000": lambda: module_structure(TRIANGLE, order=1000),
    "structure of a digraph at 2000": lambda: module_structure(PAPER_4, order=2000),
    "structure with 100 digits": lambda: module_structure(complete(3, 10**100), order=1200),
    "index of K2000": lambda: balance(complete(2000)),
    "index of a heavy K2000": lambda: balance(complete(2000, 10**9)),
    "non-member at 2000": lambda: decompose(TRIANGLE, PATH, order=2000),
    "stars in K600": stars,
    "listed stars in K600": lambda: listed(stars()),
    "Wilson's design": lambda: wilson_design(TRIANGLE, order=40),
    "220 generators": lambda: decompose([[0, 2], [0, 0]], ARC, order=12, group=THREE_CYCLES),
    "structure of a variable": lambda: module_structure(variable(400)),
    "structure of a triple": lambda: module_structure(Hypergraph([(0, 1, 2)], 17)),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", HONEST)
def test_a_gzipped_certificate_verifies(cli, name):
    answer = HONEST[name]()
    result = cli("verify", "-", stdin=gzipped(answer))
    assert (result.status, result.out) == (0, answer.statement.verdict() + "\n")
    # The credit alone covers these, so their files from earlier releases verify too.
    if name in (
        "structure of K3 at 1000",
        "structure of a digraph at 2000",
        "listed stars in K600",
    ):
        check_work(answer.as_claim(), 1, 1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make", "size", "most"),
    [
        (lambda: find_design(TRIANGLE, order=301).design, 15_050, 10_000),
        (lambda: find_design(TRIANGLE, order=999, time_limit=600).design, 166_167, 20_000),
        (lambda: document_of(zigzag_paths(3001)), 300_100, 30_000),
    ],
)
def test_a_large_design_verifies_from_a_small_file(tmp_path, make, size, most):
    make().save(tmp_path / "c.json")
    assert (tmp_path / "c.json").stat().st_size < most
    (tmp_path / "c.gz").write_bytes(gzip.compress((tmp_path / "c.json").read_bytes()))
    assert Design.load(tmp_path / "c.gz").statement.size == size


@pytest.mark.parametrize(
    ("n", "points", "terms"),
    [
        (120, 60, 12_000),
        pytest.param(8, 4, 10**6, marks=pytest.mark.slow),
        pytest.param(2000, 1000, 2000, marks=pytest.mark.slow),
    ],
)
def test_repeated_terms_buy_little_work(cli, n, points, terms):
    data = gzip.compress(text_of(repeated_terms(n, points, terms)).encode(), 6)
    result = cli("verify", "-", stdin=data)
    assert (result.status, "--work-factor" in result.err) == (2, True)


@pytest.fixture
def unpacked(monkeypatch, tmp_path):
    """The texts in a gzipped file, under a limit on growth that small files can reach."""
    monkeypatch.setattr(limits, "GZIP_FREE_BYTES", 2**21)

    def texts(text):
        (tmp_path / "c.gz").write_bytes(gzip.compress(text.encode(), 6))
        return [found.text for found in texts_in(tmp_path / "c.gz", limits.RECORD_BYTES)]

    return texts


@pytest.mark.parametrize(("entries", "copies"), [(10, 50_000), (2**20, 5)])
def test_growth_is_counted_for_each_certificate(unpacked, entries, copies):
    text = '{"format":"balindex-certificate","matrix":[' + "0," * entries + "0]}"
    assert unpacked(f"{text}\n" * copies) == [text] * copies


def test_a_boundary_may_be_split_anywhere():
    boundary = b'0]}\n{"format":"balindex-certificate"'
    for k in range(len(boundary)):
        growth = files._Growth()
        assert growth(growth(99, boundary[:k]), boundary[k:]) == 0


def test_digits_are_no_growth(unpacked):
    text = '{"matrix":[' + f'"-1{"0" * 9000}",' * 1000 + "0]}"
    assert unpacked(text) == [text]


@pytest.mark.parametrize("piece", ["0,", "0", "[],", " ", "\n", "{}\n"])
def test_a_bomb_is_refused(unpacked, piece):
    with pytest.raises(InvalidInput, match="grows more than 200-fold"):
        unpacked('{"matrix":[' + piece * 2**22)
