"""A hypergraph's design as it is printed, saved, exported and checked again."""

import json
import subprocess
from functools import cache
from pathlib import Path

import pytest

from balindex import (
    Design,
    Hypergraph,
    InvalidCertificate,
    InvalidInput,
    check_design,
    export,
    find_design,
    verify,
)
from tests.designs.hypergraphs import K4, complete, copy_of, covered, transverse
from tests.support import ROOT, compile_latex, program, rejected

SQS_8 = "(0, 1, 3, ∞), (2, 4, 5, 6) mod 7"
BOOK = [("a", "b", "<i>&$"), ("a", "b", "z")]
HOLED = [edge for edge in complete(8) if edge not in K4]
KIND = ("--kind", "hypergraph")


@cache
def sqs():
    return check_design(Hypergraph(K4), SQS_8)


def write(name, edges, first=0):
    Path(name).write_text("".join(" ".join(str(v + first) for v in e) + "\n" for e in edges))
    return name


def test_base_blocks_from_a_paper():
    design = sqs()
    assert covered(K4, design.copies()) == design.target() == dict.fromkeys(complete(8), 1)
    assert (design.size, design.point_labels[-1]) == (14, "∞")


def test_the_terms_are_the_blocks():
    copies = {copy_of(K4, block) for block in sqs().copies()}
    terms = [(c, copy_of(K4, [sigma.index(v) for v in range(4)])) for c, sigma in sqs().terms()]
    assert len(terms) == 14 and set(terms) == {(1, copy) for copy in copies}


def test_the_faults_are_triples():
    with pytest.raises(InvalidCertificate) as caught:
        check_design(Hypergraph(K4), "(0, 1, 3, ∞), (0, 1, 2, 3) mod 7")
    often, seldom = str(caught.value).split("; ")[1:3]
    assert "the triple {0, 1, 2} with its orbit (2 times, not 1) in (0, 1, 2, 3)" in often
    assert seldom.startswith("covered too seldom: the triple {0, 1, 4} with its orbit (0 times")


def test_the_parts_of_a_type_are_found_from_the_blocks():
    blocks = [
        (a, 1 + b, 2 + c, 3 + (a + b + c) % 8) for a in (0, 4) for b in (0, 4) for c in (0, 4)
    ]
    assert check_design(Hypergraph(K4), blocks, host="2^4").parts[0] == (0, 4)
    with pytest.raises(InvalidCertificate, match=r"too seldom: the triple \{0, 1, 2\}"):
        check_design(Hypergraph(K4), blocks[1:], host="2^4")


def test_check_design_has_the_limit_on_cells():
    with pytest.raises(InvalidInput, match="56 cells"):
        check_design(Hypergraph(K4), SQS_8, 1, max_cells=55)


@pytest.mark.sampled(3)
@pytest.mark.parametrize("form", [(), ("--blocks",), ("--json",), ("--count-from", 1)])
@pytest.mark.parametrize("place", [("--order", 10), ("--order", 7), ("--host", "2^4"), ()])
def test_the_output_reads_back(cli, place, form):
    k4 = write("k4.txt", K4, 1)
    own = () if place else ("--host", write("host.txt", HOLED, 1))
    found = cli("design", k4, *KIND, *place, *own, *form, "-o", "found.json")
    again = cli("check-design", k4, "-", *KIND, *own, "-o", "again.json", stdin=found.out)
    assert (found.status, again.status, found.err + again.err) == (0, 0, "")
    designs = [Design.load(name) for name in ("found.json", "again.json")]
    assert designs[0].statement == designs[1].statement
    assert len({frozenset(map(frozenset, x.copies())) for x in designs}) == 1
    assert cli("verify", "found.json", "--against", k4, *place, *own).status == 0


def test_the_text_names_the_edges_and_the_order_of_a_block(cli):
    Path("book.txt").write_text("5 1 2\n1 2 3\n")
    lines = cli("design", "book.txt", *KIND, "--order", 6).out.splitlines()
    assert lines[1] == "edges    {1, 2, 3}  {1, 2, 5}"
    assert "where the vertices (1, 2, 3, 5) go among the points 0 to 5" in lines[2]
    values = json.loads(cli("design", "book.txt", *KIND, "--order", 6, "--json").out)
    assert covered([(1, 2, 3), (1, 2, 5)], values["blocks"]) == dict.fromkeys(complete(6), 1)


def test_the_command_lists_the_faults(cli):
    done = cli("check-design", write("k4.txt", K4), "-", *KIND, stdin="(0, 1, 3, ∞) mod 7")
    assert done.status == 1 and "the triple {0, 1, 2} with its orbit (0 times, not 1)" in done.out


@pytest.mark.parametrize("option", [("--wilson",), ("--plot", "design.png")])
def test_options_that_are_for_graphs(cli, option):
    done = cli("design", write("k4.txt", K4), *KIND, *option)
    assert (done.status, done.out) == (2, "") and "only" in done.err and "hypergraph" in done.err


def test_the_code_of_a_graph_is_no_host(cli):
    done = cli("design", write("k4.txt", K4), *KIND, "--host", "IheA@GUAo")
    assert done.status == 2 and "is not a file, or a type such as '2^4'" in done.err


def test_another_hypergraph_or_host_is_a_mismatch():
    with rejected("mismatch"):
        verify(sqs(), against=Hypergraph(K4[:3], 8))
    differ = "the certificate's host and yours differ at the triple (0, 1, 2), counted from 0"
    with rejected("mismatch", differ):
        verify(sqs(), host=Hypergraph(HOLED))
    with rejected("mismatch"):
        verify(sqs(), host="2^4")


@pytest.mark.parametrize("to", ["table", "gap", "latex"])
def test_each_export_reads_back(to):
    again = check_design(Hypergraph(K4), export(sqs(), to))
    assert again.statement == sqs().statement


def test_the_golden_design_can_be_exported():
    design = Design.load(ROOT / "tests" / "golden" / "v4-hypergraph.json")
    assert "^{(3)}" in export(design, "latex")


def test_names_stay_text():
    found = find_design(Hypergraph(BOOK), order=6)
    assert "&lt;i&gt;&amp;$" in found._repr_html_() and "<i>" not in found.design._repr_html_()
    assert "{&lt;i&gt;&amp;$, a, b}" in found.design._repr_html_()
    assert r"\&\$" in export(found.design, "latex")


def test_coq_is_refused():
    with pytest.raises(InvalidInput, match="hypergraph is outside the proof in Coq"):
        export(sqs(), "coq")


def documents():
    k4 = Hypergraph(K4)
    hosts = ["2^4", Hypergraph(HOLED), Hypergraph(transverse(2, 2, 2, 2) + K4)]
    others = [find_design(k4, host=host) for host in (*hosts, "2^5")]
    return [sqs(), find_design(Hypergraph(BOOK), order=6).design] + [
        x.design or x.proof for x in others
    ]


@pytest.mark.slow
def test_the_appendix_compiles(tmp_path):
    text = export(documents(), "latex")
    assert "complete multipartite 3-uniform hypergraph" in text and "no decomposition" in text
    compile_latex(text, tmp_path)


@pytest.mark.slow
def test_gap_confirms_the_designs(tmp_path):
    for design in (x for x in documents() if isinstance(x, Design)):
        (tmp_path / "d.g").write_text(export(design, "gap"))
        command = [program("gap"), "-q", "-b", "-A", "d.g"]
        done = subprocess.run(command, cwd=tmp_path, input="", capture_output=True, text=True)
        assert done.stdout.strip() == f"VERIFIED: {design.statement.sentence(1)}"
