"""Slow work is announced before it starts, once, and cheap work is not."""

import json
from pathlib import Path
from random import Random

import pytest

from balindex.solve import span


def drawn(n, digits):
    random = Random(n)
    return [[random.randrange(10 ** (digits - 1), 10**digits) for _ in range(n)] for _ in range(n)]


@pytest.fixture
def said_before(cli, monkeypatch):
    """The messages up to the point at which the long work would start."""

    def stop(rows):
        raise KeyboardInterrupt

    def run(a, command, *options):
        monkeypatch.setattr(span, "RowLattice", stop)
        Path("a").write_text(str(a))
        result = cli(command, "a", *options)
        assert (result.status, result.out) == (130, "")
        return result.err.splitlines()[:-1]

    return run


@pytest.mark.sampled(6)
@pytest.mark.parametrize(
    "arguments",
    [
        "solve --group alternating",
        "solve --short",
        "explain --short",
        "decompose a --group alternating",
        "structure --group alternating",
        "design --wilson",
    ],
)
def test_each_command_names_the_cause_first(said_before, arguments):
    (line,) = said_before(drawn(6, 4000), *arguments.split())
    assert line.startswith("balindex: this may be slow: at order 6 ")
    assert line.endswith("entries of up to 4,000 digits")
    assert said_before(drawn(6, 3), *arguments.split()) == []


def test_the_group_and_the_rank_count(said_before):
    a = drawn(20, 60)
    assert len(said_before(a, "solve", "--group", "alternating")) == 1
    assert said_before(a, "solve", "--group", "(0 1 2)", "--target", "average") == []
    assert said_before([[row[0]] * 20 for row in a], "solve", "--group", "alternating") == []


def test_a_large_rank_is_enough(said_before):
    (line,) = said_before(drawn(24, 1), "solve", "--group", "alternating")
    assert line.endswith("a lattice of rank 575, with entries of up to 1 digit")
    assert said_before(drawn(20, 1), "solve", "--group", "alternating") == []


def test_once_for_many_matrices_and_not_among_the_answers(cli, monkeypatch):
    monkeypatch.setattr("balindex.limits.SLOW_RANK", 3)
    lines = "".join(f"{drawn(n, 1)}\n" for n in (2, 3, 3, 4))
    result = cli("solve", "-", "--short", "--json", stdin=lines)
    assert [json.loads(line)["n"] for line in result.out.splitlines()] == [2, 3, 3, 4]
    (line,) = result.err.splitlines()
    assert "at order 3 " in line
