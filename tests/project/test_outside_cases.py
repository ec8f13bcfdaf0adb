"""Cases that are not part of this repository. BALINDEX_CASES names their folder."""

import csv
import json
import os
from pathlib import Path

import pytest

from balindex import NotBalanceable, balance, verify

pytestmark = pytest.mark.skipif("BALINDEX_CASES" not in os.environ, reason="no outside cases")
FOLDER = Path(os.environ.get("BALINDEX_CASES", "")).resolve()


def cases(name):
    found = [json.loads(line) for line in (FOLDER / "cases" / name).read_text().splitlines()]
    assert found
    return found


def test_matrices_under_both_checkers():
    for case in cases("matrices.jsonl"):
        certificate = balance(case["matrix"])
        verify(certificate, literal=True)
        assert certificate.index == case["index"], case


def test_groups():
    for case in cases("groups.jsonl"):
        try:
            index = balance(case["matrix"], group=case["generators"]).index
        except NotBalanceable as error:
            index = verify(error.certificate)
        assert index == case["index"], case


def test_files_from_the_command_line(cli):
    with (FOLDER / "inputs" / "EXPECTED.tsv").open(newline="") as file:
        table = list(csv.DictReader(file, delimiter="\t"))
    assert table
    for row in table:
        path = FOLDER / "inputs" / row["file"]
        if "refuse" in row["note"]:
            assert cli("solve", path).status == 2, row
        if row["matrices"]:
            result = cli("solve", path, "--json", *row["options"].split())
            answers = [json.loads(line) for line in result.out.splitlines()]
            found = [len(answers), *(sum(a[key] for a in answers) for key in ("index", "lambda"))]
            assert result.status == 0, row
            assert found == [int(row[k]) for k in ("matrices", "sum_of_index", "sum_of_lambda")], (
                row
            )
