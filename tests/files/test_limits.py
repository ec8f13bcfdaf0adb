"""Small files that promise enormous work are refused before memory is spent."""

import gzip
import tracemalloc

import pytest

BILLION = 10**9
SIZE = "~~" + "".join(chr(63 + (BILLION >> shift & 63)) for shift in range(30, -1, -6))
HEAD = '{"format":"balindex-certificate","version":1,"claim":"index","matrix":'
BOMB = gzip.compress(b" " * 2**24) * 64

MATRICES = {
    "graph6": (SIZE, "past the limit"),
    "sparse6": (":" + SIZE, "past the limit"),
    "digraph6": ("&" + SIZE, "past the limit"),
    "market": (f"%%MatrixMarket matrix array integer general\n{BILLION} {BILLION}", "the limit"),
    "entries": (f"%%MatrixMarket matrix coordinate real general\n2 2 {BILLION}", "promises"),
    "dimacs": (f"p edge {BILLION} 0", "past the limit"),
    "showg": (f"Graph 1, order {BILLION}.\n0 : 1;", "past the limit"),
    "directg": (f"{BILLION} 1 0 1\n{BILLION} 1 0 2", "past the limit"),
    "counts": (f"{BILLION} 2\n0 1  1 2", "past the limit"),
    "order line": (f"{BILLION}\n1 2\n2 3", "past the limit"),
    "comment": (f"# {BILLION} nodes\n1 2\n2 3\n3 4\n4 5", "past the limit"),
    "sides": (f"% bip unweighted\n% 1 {BILLION} 2\n1 1", "past the limit"),
    "long order": (f"p edge {'9' * 9000} 0", "far too large"),
    "exponent": ("1e999999999", "exponent past 10,000"),
    "long exponent": ("1e-" + "9" * 9000, "exponent past 10,000"),
    "brackets": ("[" * 100_000 + "1", "nested too deeply"),
    "json": ('{"matrix":' + "[" * 100_000 + "}", "nested too deeply"),
    "gml": ("graph [ " + "a [ " * 100_000, "nested more than 32"),
    "graphml": ("<graphml>" + "<a>" * 100_000, "nested more than 32"),
    "gzip": (BOMB, "grows more than 200-fold"),
}
CERTIFICATES = {
    "nesting": (HEAD + "[" * 100_000 + "}", "nested too deeply"),
    "exponent": (
        HEAD + '[[1e999999999]],"index":1,"blocks":[],"obstruction":{}}',
        "not an integer",
    ),
    "runs": (
        HEAD + '[[1]],"index":1,"blocks":[{"gadget":{"points":[0],"coefficients":[1],"places":'
        '[{"values":[0],"counts":[10000000000]}]},"placements":{}}],"obstruction":{}}',
        "runs",
    ),
    "gzip": (BOMB, "grows more than 200-fold"),
}


def refused_cheaply(cli, command, content, words):
    tracemalloc.start()
    try:
        result = cli(command, "-", stdin=content)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert result.status == 2
    assert words in result.err
    assert peak < 60 * 2**20


@pytest.mark.sampled(4)
@pytest.mark.parametrize("command", ["solve", "census"])
@pytest.mark.parametrize("name", MATRICES)
def test_a_matrix_file(cli, command, name):
    refused_cheaply(cli, command, *MATRICES[name])


@pytest.mark.parametrize("name", CERTIFICATES)
def test_a_certificate_file(cli, name):
    refused_cheaply(cli, "verify", *CERTIFICATES[name])


@pytest.mark.parametrize("command", ["solve", "verify"])
@pytest.mark.parametrize("text", ["{" + " " * 999, "{\n" + "1 2 3 4\n" * 999])
def test_the_limit_on_bytes(cli, command, text):
    assert "--max-bytes" in cli(command, "-", "--max-bytes", 500, stdin=text).err


@pytest.mark.parametrize(
    ("name", "line"), [("nauty", "1 2  1 3"), ("adjlist", "1: 2"), ("edgelist", "(1, 2)")]
)
def test_the_limit_on_bytes_holds_for_lists(cli, name, line):
    text = "9 999\n" * (name == "nauty") + f"{line}\n" * 999
    assert "--max-bytes" in cli("solve", "-", "--format", name, "--max-bytes", 500, stdin=text).err


def test_the_limit_on_order_can_be_moved(cli):
    assert cli("solve", "-", "--max-order", 2, stdin="Bw").status == 2
    assert cli("solve", "-", "--max-order", 3, stdin="Bw").status == 0
    assert cli("solve", "-", "--short", "--order", 25, stdin="Bw").status == 2
    assert cli("solve", "-", "--short", "--order", 25, "--max-order", 25, stdin="Bw").status == 0


def test_many_exponents_are_bounded_together(cli, monkeypatch):
    monkeypatch.setattr("balindex.limits.EXPONENT_DIGITS", 30_000)
    assert "exponents add more" in cli("solve", "-", stdin="1e9999 1e9999\n1e9999 1e9999").err
