"""The commands, with --kind."""

import json
from pathlib import Path

import pytest

from balindex import run_census
from tests.kinds.support import hif


def test_the_same_file_without_the_option_is_as_it_was(cli):
    text = "0 1 2\n1 2 3\n2 3 4\n3 4 5\n"
    assert "edge list" in cli("solve", "-", stdin=text).out
    assert "4 edges of size 3" in cli("solve", "-", "--kind", "hypergraph", stdin=text).out
    assert "pass --kind hypergraph" in cli("solve", "-", stdin=hif((0, 1))).err


@pytest.mark.parametrize(
    ("kind", "text", "labels"),
    [
        ("hypergraph", "2 4", ["1", "2", "3", "4"]),
        ("hypergraph", hif((0, 2), (0, 4)), ["1", "2", "3", "4"]),
        ("hypergraph", "0 2", ["0", "1", "2", "3"]),
        ("hypergraph", "7 9", ["7", "9", "+1", "+2"]),
        ("polynomial", "x4*x2^2", ["x1", "x2", "x3", "x4"]),
        ("polynomial", "b + a", ["a", "b", "+1", "+2"]),
        ("tensor", "[[0, 1], [0, 0]]", None),
        ("matrices", "[[1]]\n[[0, 1], [0, 0]]", None),
    ],
)
def test_solve_with_an_order_and_verify(cli, kind, text, labels):
    solved = cli("solve", "-", "--kind", kind, "--order", 4, "--json", "-o", "c", stdin=text)
    values = json.loads(solved.out)
    assert (values["n"], values["kind"]) == (4, kind)
    assert json.loads(Path("c").read_text()).get("labels") == labels
    del values["read"]
    assert json.loads(cli("verify", "c", "--json").out) == {"line": 1, **values}
    assert f"the certificate's {kind} of order 4" in cli("verify", "c").out
    assert "is not a matrix" in cli("solve", "c").err


@pytest.mark.parametrize("text", [hif((0, 1)), "[[1]]"])
@pytest.mark.parametrize("option", ["--header", "--labels"])
def test_an_option_that_is_for_lines(cli, text, option):
    assert option in cli("solve", "-", "--kind", "hypergraph", option, stdin=text).err


def test_gaps_are_stated_and_a_target_keeps_its_numbers(cli):
    Path("a").write_text("0 1 2")
    Path("b").write_text("1 2 3")
    options = ("--kind", "hypergraph", "--order", 4, "--group", "(0 1)")
    assert "member   no" in cli("decompose", "a", "b", *options).out
    assert "member   no" in cli("decompose", "b", "a", *options).out
    assert "member   yes" in cli("decompose", "b", "a", *options[:-1], "(0 3)").out
    assert "up to 9, only those that appear" in cli("solve", "-", *options[:4], stdin="1 2 9").out
    assert "goes with --kind" in cli("solve", "a", "--max-cells", 5).err


def test_the_other_commands(cli):
    Path("a").write_text("1 2 3")
    Path("b").write_text("1 2 4 : 3\n2 3 4 : -1")
    kind = ("--kind", "hypergraph", "--order", 4)
    assert "member   yes" in cli("decompose", "a", "b", *kind).out
    assert "member   no" in cli("decompose", "b", "a", *kind).out
    assert "rank 4, with invariant factors 1^4" in cli("structure", "a", *kind).out
    for command in ("solve a", "structure a", "decompose a b", "census a"):
        refused = cli(*command.split(), *kind, "--max-cells", 3)
        assert (refused.status, "4 cells, which is past the limit of 3" in refused.err) == (2, True)
    assert "cannot balance this hypergraph" in cli("solve", "a", *kind, "--group", "(0 1)").err
    assert "index    4 (uncertified)" in cli("solve", "a", *kind, "--uncertified").out
    assert "does not go with --kind" in cli("solve", "--graph", "K3", *kind).err
    assert (
        "2 of order 4"
        in cli(*["solve", "--graph", "C4", "--graph", "P4", "--kind", "matrices"]).out
    )


def test_a_census_with_workers_a_bad_record_and_a_resumption(cli):
    lines = ["x*y", "x^2*y + z", "x/2", "x + y + z"]
    options = (
        "--kind",
        "polynomial",
        "--order",
        3,
        "-o",
        "o.jsonl",
        "--certificates",
        "c",
        "-j",
        2,
    )
    assert cli("census", "-", *options, stdin="\n".join(lines[:2])).status == 0
    assert cli("census", "-", *options, "--resume", stdin="\n".join(lines)).status == 2
    rows = list(map(json.loads, Path("o.jsonl").read_text().splitlines()))
    expected = [(3, 1), (6, None), (None, None), (1, 1)]
    assert [(row["index"], row["lambda"]) for row in rows] == expected
    assert cli("verify", "c").out.endswith("3 verified, 0 false, 0 unreadable\n")
    Path("f").write_text("\n".join(lines))
    assert [
        (r.index, r.multiplicity) for r in run_census("f", kind="polynomial", order=3)
    ] == expected
