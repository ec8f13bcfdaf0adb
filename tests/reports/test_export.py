"""LaTeX and the table of terms."""

import csv
import io
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest

from balindex import InvalidCertificate, InvalidInput, balance, export, module_structure
from tests.support import PAPER_4, PETERSEN, compile_latex, random_matrix

LABELS = [r"\input{missing}", "50% $x_1^2$ & #~", "é ж 中 <|>", "=1+1", 'a,"b"\n\n]']
HOSTILE = balance(nx.path_graph(LABELS))


@pytest.mark.parametrize(
    "certificate",
    [
        HOSTILE,
        balance([[3]]),
        balance(PETERSEN),
        balance(PAPER_4, group="A4"),
        balance(PAPER_4, group="C4", target="average"),
    ],
    ids=repr,
)
def test_latex_compiles(certificate, tmp_path):
    body = export(certificate, "latex")
    compile_latex(body, tmp_path)
    assert f"(A) = {certificate.index}$" in body


def test_labels_are_escaped_for_latex():
    body = export(HOSTILE, "latex")
    assert r"\textbackslash{}input\{missing\}" in body
    assert r"50\% \$x\_1\textasciicircum{}2\$ \& \#" in body


def test_the_table_holds_the_terms_and_no_formula():
    rows = list(csv.DictReader(io.StringIO(export(HOSTILE, "table"))))
    terms = [(int(row["coefficient"]), tuple(map(int, row["images"].split()))) for row in rows]
    assert terms == list(HOSTILE.terms())
    assert {row["cycles"][0] for row in rows} == {"("}
    assert any("=1+1" in row["cycles"] for row in rows)


def test_refusals():
    with pytest.raises(InvalidCertificate):
        export(replace(HOSTILE, index=1), "latex")
    for document, to, words in [
        (HOSTILE, "pdf", "'latex', 'table', 'gap' or 'coq'"),
        (balance(random_matrix(25)), "latex", "fit in a paper"),
        (module_structure(PAPER_4), "gap", "GAP takes an index or a design"),
        (module_structure(PAPER_4), "table", "no terms"),
    ]:
        with pytest.raises(InvalidInput, match=words):
            export(document, to)


@pytest.mark.parametrize("to", ["latex", "table", "gap"])
def test_from_the_shell(cli, to):
    HOSTILE.save("c.json")
    assert cli("export", "c.json", "--to", to).out == export(HOSTILE, to)
    replace(HOSTILE, index=1).save("false.json")
    assert cli("export", "false.json", "--to", to, "-o", "out").status == 1
    assert not Path("out").exists()
