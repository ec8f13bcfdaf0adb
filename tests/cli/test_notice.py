"""Slow work is announced before it starts, once, and cheap work is not."""

import json
from pathlib import Path
from random import Random

import pytest

from balindex.cli import notice
from balindex.groups import span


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
    assert line.startswith(
        "balindex: order 6 with 4,000-digit entries is slow here: expect roughly"
    )
    assert said_before(drawn(6, 3), *arguments.split()) == []


def test_the_group_and_the_rank_count(said_before):
    a, big = drawn(20, 60), 10**30
    assert len(said_before(a, "solve", "--group", "alternating")) == 1
    assert said_before(a, "solve", "--group", "(0 1 2)", "--target", "average") == []
    for cheap in (
        [[row[0]] * 20 for row in a],
        [[big + x % 2 for x in row] for row in a],
        [[big * (x % 2) for x in row] for row in a],
    ):
        assert said_before(cheap, "solve", "--group", "alternating") == []


@pytest.mark.parametrize("entry", [lambda x: (10**300 + 7) * x, lambda x: 10**300 + x])
def test_a_very_long_factor_or_constant_counts_too(said_before, entry):
    a = [list(map(entry, row)) for row in drawn(24, 1)]
    assert len(said_before(a, "solve", "--group", "alternating")) == 1


def test_once_for_many_matrices_and_not_among_the_answers(cli, monkeypatch):
    monkeypatch.setattr("balindex.groups.effort.seconds", lambda work, **job: 100 * work.order**4)
    lines = "".join(f"{drawn(n, 1)}\n" for n in (3, 3, 2, 4, 4))
    result = cli("solve", "-", "--short", "--json", stdin=lines)
    assert [json.loads(line)["n"] for line in result.out.splitlines()] == [3, 3, 2, 4, 4]
    assert [line.split()[2] for line in result.err.splitlines()] == ["3", "4"]


@pytest.mark.parametrize(
    ("seconds", "words"),
    [
        (5, "5 seconds"),
        (27, "30 seconds"),
        (200, "3 minutes"),
        (9000, "2 hours"),
        (10**7, "100 days"),
    ],
)
def test_the_time_is_rounded(seconds, words):
    assert notice._roughly(seconds) == words
