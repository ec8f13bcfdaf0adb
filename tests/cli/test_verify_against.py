"""`verify --against` confirms what a certificate is about, and `verify` takes many files."""

import gzip
import json
import subprocess
import sys
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest

from balindex import (
    Hypergraph,
    InvalidCertificate,
    InvalidInput,
    Matrices,
    Tensor,
    balance,
    decompose,
    module_structure,
    verify,
    wilson_design,
)
from tests.support import PAPER_4, TRIANGLE, changed, graph, rejected

PATH = "a b\nb c\nc d\nd e\n"


@pytest.mark.parametrize(
    ("command", "options", "text", "other", "words"),
    [
        ("solve", [], PATH, PATH.replace("d e", "c e"), "entry ('c', 'e') has the value 0 in"),
        ("solve", [], PATH, PATH.replace("e", "z"), "b has a point named 'z'"),
        ("solve", [], "0 1\n0 0", "0 2\n0 0", "entry (0, 1), counted from 0, has the value 1"),
        ("structure", ["--order", 6], PATH, PATH + "e a", "entry ('a', 'e')"),
        ("design", ["--order", 7], "Bw", "Bg", "entry (0, 2)"),
        ("solve --kind hypergraph", [], "0 1 2\n0 1 3", "0 1 2\n0 2 3", "edge {'0', '1', '3'}"),
        ("solve --kind hypergraph", [], "0 1 2", "0 1 2\n0 1", "edge {'0', '1'} has the value 0"),
        ("solve --kind polynomial", [], "x^2*y", "x*y^2", "monomial 'x'^1·'y'^2"),
        ("solve --kind tensor", [], "[[1, 2], [3, 4]]", "[1, 2]", "has 2 indices, and b has 1"),
        ("solve --kind matrices", [], "[[1]]\n[[2]]", "[[1]]\n[[3]]", "(0, 0) of matrix 1"),
        ("solve --kind matrices", [], "[[1]]\n[[0]]", "[[1]]\n[[0]]\n[[0]]", "has 2 matrices"),
        ("solve --group C7", ["--order", 7], "0 1\n1 3\n0 3", "0 1\n1 2\n0 2", "entry ('0', '2')"),
        ("solve --group C7", ["--order", 7], "0 1\n1 2\n0 2", "0 1\n1 3\n0 3", "entry ('0', '2')"),
        ("structure --group D5", [], PATH, "b c\na b\nc d\nd e", "must be in its place"),
    ],
    ids=range(14),
)
def test_a_match_and_a_mismatch(cli, command, options, text, other, words):
    Path("a").write_text(text)
    Path("b").write_text(other)
    cli(*command.split(), "a", *options, "-o", "c")
    same = cli("verify", "c", "--against", "a", *options)
    assert (same.status, same.err, " as a, read as " in same.out) == (0, "", True)
    result = cli("verify", "c", "--against", "b", *options)
    assert (result.status, result.out) == (1, "")
    assert result.err.startswith("balindex: line 1: MISMATCH: ") and words in result.err
    values = json.loads(cli("verify", "c", "--against", "b", "--json", *options).out)
    assert (values["verified"], values["reason"]) == (False, "mismatch")


def test_the_order_must_be_asked_for(cli):
    balance(TRIANGLE, order=7).save("c")
    result = cli("verify", "c", "--graph", "K3")
    assert (result.status, "order 7, but --graph has order 3; --order 7" in result.err) == (1, True)
    values = json.loads(cli("verify", "c", "--graph", "K3", "--order", 7, "--json").out)
    assert (values["index"], values["against"]["read"][:12]) == (7, "K3: order 7,")


def test_every_entry_is_compared():
    certificate = balance(PAPER_4)
    for literal in (False, True):
        verify(certificate, against=PAPER_4, literal=literal)
    for i in range(4):
        for j in range(4):
            with pytest.raises(InvalidCertificate, match=rf"entry \({i}, {j}\)"):
                verify(certificate, against=changed(PAPER_4, i, j))


def test_a_false_certificate_about_the_right_matrix():
    with rejected("total"):
        verify(replace(balance(PAPER_4), index=6), against=PAPER_4)


def test_points_are_matched_by_name_or_else_by_position():
    certificate = balance(nx.path_graph("abc"))
    for same in (nx.path_graph("cba"), nx.Graph(["bc", "ab"]), graph(3, [(0, 1), (1, 2)])):
        verify(certificate, against=same)
    verify(balance(nx.path_graph(3)), against=nx.path_graph([1, 2, 3]))
    verify(balance(Hypergraph([(1, 2)], 4)), against=Hypergraph([(1, 2)], 4))
    for other in (nx.path_graph("bac"), Hypergraph([("a", "b"), ("b", "c")])):
        with rejected("mismatch"):
            verify(certificate, against=other)
    with rejected("mismatch"):
        verify(balance(Tensor([[1]])), against=Matrices([[[1]]]))


def test_the_same_places_under_other_names():
    certificate = module_structure(nx.path_graph("abc"), group="C3")
    verify(certificate, against=nx.path_graph("xyz"))
    with pytest.raises(InvalidCertificate, match="'b' is the point 1 of the certificate"):
        verify(certificate, against=nx.path_graph("bac"))


def test_a_target_that_lists_its_numbers_in_its_own_order():
    a, target = Hypergraph([(1, 2, 4)], 7), Hypergraph([(1, 2, 4)], vertices=[4, 1, 2])
    verify(decompose(a, target, order=7), against=a, against_target=target, order=7)


def test_labels_cannot_hide_a_renumbering_under_a_group():
    """Release 1.1.0 packed the vertices 0, 1, 3 into the points 0, 1, 2, and kept their names."""
    packed = module_structure(TRIANGLE, order=7, group="C7")
    difference_set = nx.cycle_graph([0, 1, 3])
    for labels in (("0", "1", "3", "+1", "+2", "+3", "+4"), tuple("0132456"), None):
        with rejected("mismatch"):
            verify(replace(packed, labels=labels), against=difference_set, order=7)
    everywhere = replace(module_structure(TRIANGLE, order=7), labels=tuple("0132456"))
    verify(everywhere, against=difference_set, order=7)


@pytest.mark.parametrize("group", [None, "C5"])
@pytest.mark.parametrize("names", [range(5), range(1, 6), "abcde"], ids=str)
def test_a_target(group, names):
    a, target, other = (nx.path_graph(names[k]) for k in (slice(3), slice(1, 5), slice(2, 5)))
    found = decompose(a, target, order=5, group=group)
    verify(found, against=a, against_target=target, order=5)
    with pytest.raises(InvalidCertificate, match="in the certificate's target"):
        verify(found, against=a, against_target=other, order=5)


def test_a_shifted_object_is_another_object_under_a_group():
    a, group = Hypergraph([(0, 1, 2)]), [[2, 3, 4, 5, 0, 1]]
    found = decompose(a, Hypergraph([(2, 3, 4)], 6), order=6, group=group)
    with rejected("mismatch"):
        verify(found, against=a, against_target=Hypergraph([(3, 4, 5)], 6), order=6)
    certificate = balance(graph(6, [(1, 2)]), group="(0 1)", target="average")
    with rejected("mismatch"):
        verify(certificate, against=nx.Graph([(2, 3)]), order=6)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("group", [None, "A5", "C5", "(1 2)", "Group([ (1,2,3) ])"])
def test_every_fresh_certificate_is_about_its_own_input(group):
    first = 1 if "Group" in str(group) else 0
    paths = [[0, 1, 3], [3, 1, 2], [2, 4], [1, 2, 3, 4, 5], [4, 0, 2, 1, 3], "bac", ["∞", 0, 1]]
    for make in (nx.path_graph, lambda path: Hypergraph(pairwise(path))):
        for a in map(make, paths):
            verify(module_structure(a, order=5, group=group), against=a, order=5)
            for target in map(make, paths):
                with suppress(InvalidInput):  # Some pairs cannot be matched under a group.
                    found = decompose(a, target, order=5, group=group)
                    verify(found, against=a, against_target=target, order=5, count_from=first)


def test_a_target_in_the_shell(cli):
    Path("a").write_text("Bw")
    Path("b").write_text("Bg")
    cli("decompose", "a", "b", "-o", "c")
    assert "target not compared" in cli("verify", "c", "--against", "a").out
    assert cli("verify", "c", "--against", "a", "--against-target", "b").status == 0
    assert cli("verify", "c", "--against", "a", "--against-target", "a").status == 1
    for form in (["--against", "a"], ["--graph", "Bw"]):
        assert "same target as --graph" in cli("verify", "c", *form, "--graph", "Bg").out
    with pytest.raises(InvalidInput, match="has no target"):
        verify(wilson_design(TRIANGLE), against=TRIANGLE, against_target=TRIANGLE)


def test_a_path_in_python(tmp_path):
    (tmp_path / "h").write_text("1 2 3\n1 2 4\n")
    verify(balance(Hypergraph([(1, 2, 3), (1, 2, 4)])), against=tmp_path / "h")
    (tmp_path / "g").write_text("Bw\nBg\n")
    with pytest.raises(InvalidInput, match="more than one object"):
        verify(balance(TRIANGLE), against=str(tmp_path / "g"))
    with pytest.raises(InvalidInput, match="go with against="):
        verify(balance(TRIANGLE), order=3)


@pytest.mark.parametrize(
    ("codes", "status", "words"),
    [
        ("Bw Bg B?", 0, "3 verified, 0 false, 0 about another object, 0 unreadable"),
        ("Bw B? Bg", 1, "1 verified, 0 false, 2 about another object"),
        ("Bw", 1, "1 verified, 0 false, 2 about another object"),
        ("Bw Bg", 1, "certificate 3, and b.g6 holds fewer objects"),
        ("Bw Bg B? Bw", 1, "b.g6 holds more objects than the 3 certificates"),
        ("Bw B Bg B?", 0, "b.g6: skipping an unreadable object"),
    ],
)
def test_a_collection_is_paired_in_order(cli, codes, status, words):
    cli("solve", "-", "-o", "c", stdin="Bw\nBg\nB?\n")
    Path("b.g6").write_text(codes.replace(" ", "\n"))
    result = cli("verify", "c", "--against", "b.g6")
    assert (result.status, words in result.out + result.err) == (status, True)


def test_a_damaged_certificate_uses_up_its_object(cli):
    cli("solve", "-", "-o", "c", stdin="Bw\nBg\nB?\n")
    Path("c").write_text(Path("c").read_text().replace('"index":', '"junk":', 1))
    result = cli("verify", "c", "--against", "-", stdin="Bw\nBg\nB?\n")
    assert (result.status, "2 verified, 0 false, 0 about" in result.out) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("c --against missing", "cannot read missing"),
        ("c --order 7", "need --against FILE"),
        ("c --against c --against-target c --graph K3", "both name files"),
        ("c --against-target c", "need --against FILE"),
        ("- --against -", "only once"),
        ("c --proved --graph K3", "once with --proved"),
        (".", "no file in the folder"),
    ],
)
def test_what_cannot_be_done(cli, arguments, words):
    balance(TRIANGLE).save("c")
    result = cli("verify", *arguments.split())
    assert (result.status, result.out, words in result.err) == (2, "", True)


def test_several_files_and_a_folder(cli):
    Path("d/inner").mkdir(parents=True)
    balance(TRIANGLE).save("d/a.json")
    text = Path("d/a.json").read_text()
    Path("d/inner/b.jsonl.gz").write_bytes(gzip.compress(2 * text.encode()))
    Path("d/notes.txt").write_text("no certificate")
    Path("false").write_text(text.replace('"index":1', '"index":2'))
    result = cli("verify", "d")
    assert (result.status, "passing over 1 file" in result.err) == (0, True)
    names = [line.partition(": ")[0] for line in result.out.splitlines()]
    assert names == ["d/a.json", *["d/inner/b.jsonl.gz"] * 2, "3 verified, 0 false, 0 unreadable"]
    assert cli("verify", "missing", "d/a.json").status == 2
    assert cli("verify", "d", "--graph", "K3").status == 0
    result = cli("verify", "missing", "false", "d/a.json", "--json")
    rows = [(x["file"], x["verified"]) for x in map(json.loads, result.out.splitlines())]
    assert (result.status, rows) == (1, [("missing", False), ("false", False), ("d/a.json", True)])


def test_the_library_is_imported_only_for_a_comparison(tmp_path):
    balance([[0, 1], [0, 0]]).save(path := tmp_path / "c.json")
    script = "import sys; from balindex.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    for options in ([], ["--graph", "K2"]):
        command = [sys.executable, "-c", script, "verify", path, *options]
        loaded = subprocess.check_output(command, text=True).split()
        assert ("balindex.api" in loaded) == bool(options)
