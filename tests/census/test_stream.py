"""A census that runs to its end."""

import csv
import io
import json
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import nullcontext
from itertools import count, islice
from pathlib import Path

import networkx as nx
import pytest

from balindex import InvalidInput, balance, load_all, run_census, verify
from tests.support import PAPER_4, random_matrix

GRAPHS = nx.graph_atlas_g()[1:500]
CODES = b"".join(nx.to_graph6_bytes(g, header=False) for g in GRAPHS)
INDICES = [balance(g).index for g in GRAPHS]


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize("jobs", [1, 3])
def test_rows_come_in_order_and_end_with_the_distribution(cli, jobs):
    result = cli("census", "-", "--jobs", jobs, stdin=CODES)
    rows = table(result.out)
    assert result.status == 0
    assert [(int(r["record"]), int(r["index"])) for r in rows] == list(enumerate(INDICES, 1))
    assert [r["code"] for r in rows[:3]] == ["'@", "A?", "A_"]
    *counts, last = result.err.splitlines()[1:]
    assert dict(map(int, line.split()) for line in counts) == Counter(INDICES)
    assert last == "499 certified, 0 refused"


def test_json_lines_and_kept_certificates(cli):
    assert (
        cli("census", "-", "-o", "rows.jsonl", "--certificates", "c.jsonl", stdin=CODES).out == ""
    )
    rows = [json.loads(line) for line in Path("rows.jsonl").read_text().splitlines()]
    assert [r["index"] for r in rows] == [c.index for c in load_all("c.jsonl")] == INDICES
    assert cli("verify", "c.jsonl").out.endswith("499 verified, 0 false, 0 unreadable\n")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("Bw\nB!\nBw\n", 2),
        ("[[1]]\n[[1, 2], [3]]\n[[1]]\n", 2),
        ("[[1]]\n[[1, 2], [3, 4]\n[[1]]\n", 2),
        ("1 2\n2 1\n\n1 2\n3 =x\n\n5 6\n6 5\n", 5),
        ('{"matrix": [[1]]}\n{"matrix": [[1\n{"matrix": [[1]]}\n', 2),
    ],
)
def test_a_bad_record_is_reported_and_the_rest_go_on(cli, text, line):
    result = cli("census", "-", stdin=text)
    assert result.status == 2
    assert [r["verified"] for r in table(result.out)] == ["true", "false", "true"]
    assert result.err.startswith(f"balindex: line {line}")
    assert result.err.endswith("2 certified, 1 refused\n")


def test_outputs_are_not_overwritten_unasked(cli):
    Path("rows.csv").write_text("precious")
    for extra in ([], ["--resume"]):
        assert cli("census", "-", "-o", "rows.csv", *extra, stdin="Bw").status == 2
    assert Path("rows.csv").read_text() == "precious"
    assert cli("census", "-", "-o", "rows.csv", "--overwrite", stdin="Bw").status == 0
    assert len(table(Path("rows.csv").read_text())) == 1


@pytest.mark.parametrize("pool", [nullcontext, ThreadPoolExecutor, ProcessPoolExecutor])
def test_any_executor_from_python(pool):
    with pool() as executor:
        source = [*GRAPHS[:50], [[1.5]], PAPER_4]
        rows = list(run_census(source, executor=executor, certificates=True))
    assert [row.index for row in rows] == [*INDICES[:50], None, 3]
    assert "1.5 is not an integer" in rows[50].error
    verify(rows[51].certificate)


def test_a_file_from_python(tmp_path):
    (tmp_path / "graphs").write_text("Bw\n\nB!\n")
    assert [(r.line, r.index) for r in run_census(tmp_path / "graphs", order=7)] == [
        (1, 7),
        (3, None),
    ]
    with pytest.raises(InvalidInput, match="cannot read"):
        run_census(tmp_path / "missing")


def test_an_endless_source_is_read_only_a_little_ahead():
    taken = count()
    with ThreadPoolExecutor(2) as executor:
        rows = run_census((random_matrix(3, k) for k in taken), executor=executor, window=4)
        assert len(list(islice(rows, 200))) == 200
    assert next(taken) <= 240
