"""Whatever balindex prints as a group or as base blocks can be pasted back in."""

import json
import re
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest

from balindex import Design, InvalidInput, balance, check_design, export, find_design, wilson_design
from balindex.groups.generators import generators_of
from balindex.groups.modular import ModularGroup, recognised
from balindex.groups.printing import group_text
from tests.designs.support import CYCLE, arcs, clique, named
from tests.support import PAPER_4, ROOT, TRIANGLE, compile_latex, graph

QUESTIONS = [
    (TRIANGLE, "--order 31"),
    (named("petersen"), "--order 16"),
    (clique(4), "--order 25"),
    (named("K4-e"), "--order 20"),
    (CYCLE, "--order 12"),
    (TRIANGLE, "--order 7 --lambda 1000000"),
    (TRIANGLE, "--order 9 --symmetry trivial"),
    (TRIANGLE, "--order 19 --lambda 6 --symmetry affine"),
    (TRIANGLE, "--order 37 --symmetry Z_37,multiplier~10"),
    (TRIANGLE, "--order 25 --symmetry GF(25),multiplier~11"),
    (clique(5), "--order 11 --lambda 12 --symmetry M11"),
    (graph(5, [(1, 3), (3, 4)]), "--order 8"),
    ([[1, 1, 0], [1, 0, 1], [0, 1, 0]], "--order 9"),
    (named("K4-e"), "--host 5^3"),
    (TRIANGLE, "--host K15-K7 --lambda 2"),
    (TRIANGLE, "--host K11-C4"),
    (named("C4"), "--host Q4"),
]


def copies(a, design):
    return Counter({arcs(a, block): times for times, block in design.counted_blocks()})


@pytest.mark.sampled(3)
@pytest.mark.parametrize(("a", "options"), QUESTIONS, ids=[x for _, x in QUESTIONS])
def test_each_form_of_output(cli, a, options):
    Path("g.txt").write_text(str(a))
    options = [x.replace("~", " ") for x in options.split()]
    host = options[options.index("--host") :][:2] if "--host" in options else []
    if host and host[1] not in ("Q4", "K11-C4"):
        host = []  # The text names a type.
    for style in ([], ["--count-from", 1], ["--blocks"], ["--json"]):
        if style == ["--blocks"] and "1000000" in options:
            continue
        text = cli("design", "g.txt", *options, *style, "-o", "d.json").out
        result = cli("check-design", "g.txt", "-", *host, "-o", "e.json", stdin=text)
        assert (result.status, result.err) == (0, "")
        assert copies(a, Design.load("e.json")) == copies(a, Design.load("d.json"))
    listed = ["--host", options[options.index("--host") + 1]] if "--host" in options else []
    script = cli("export", "d.json", "--to", "gap").out
    assert cli("check-design", "g.txt", "-", *listed, "--count-from", 0, stdin=script).status == 0
    latex = cli("export", "d.json", "--to", "latex").out
    again = cli("check-design", "g.txt", "-", *host, stdin=latex)
    assert again.out.endswith(f"verified: {Design.load('d.json').summary()}\n")
    assert cli("check-design", "g.txt", "-", *host, stdin=again.out).status == 0


@pytest.mark.parametrize(
    ("a", "options"),
    [(TRIANGLE, {"order": 13}), (named("K4-e"), {"order": 20}), (clique(4), {"host": "3^5"})],
)
def test_the_members_of_a_search(a, options):
    found = find_design(a, **options)
    for blocks in (
        found.base_blocks,
        repr(found.base_blocks),
        [x.images for x in found.base_blocks],
    ):
        for group in (found.group, found.generators, repr(found.generators)):
            assert copies(a, check_design(a, blocks, group=group, **options)) == copies(
                a, found.design
            )
    assert check_design(a, found.design.copies(), **options).size == found.design.size
    assert find_design(a, symmetry=found.group, **options).symmetry == found.generators


@pytest.mark.parametrize("first", [0, 1])
def test_the_printed_group_is_a_symmetry(cli, first):
    question = "design", "--graph", "K4", "--order", 25, "--count-from", first
    wanted = json.loads(cli(*question, "--json").out)["generators"]
    text = re.search(r"^group.*\n(?: .*\n)*", cli(*question).out, re.M)[0]
    asked = re.search("^symmetry (.*)", cli(*question, "--symmetry", text).out, re.M)[1]
    for group in (
        text,
        text.split("\n", 1)[1],
        text.split("\n")[0],
        asked,
        str(wanted) * (1 - first) or asked,
    ):
        assert json.loads(cli(*question, "--json", "--symmetry", group).out)["generators"] == wanted


def test_a_host_file_with_the_same_options_both_times(cli):
    for edges in ("0 1\n0 3\n1 2\n2 3\n", "1 2\n1 4\n2 3\n3 4\n", "a b\na d\nb c\nc d\n"):
        Path("h.txt").write_text(edges)
        for counting in ([], ["--count-from", 0], ["--count-from", 1]):
            question = "--graph", "P3", "--host", "h.txt", *counting
            texts = [cli("design", *question, *x, "-o", "d.json").out for x in ([], ["--json"])]
            texts += [cli("export", "d.json", "--to", to).out for to in ("latex", "table")]
            assert [cli("check-design", *question, "-", stdin=x).status for x in texts] == [0] * 4


def test_the_name_of_a_group_on_a_host():
    found = find_design(clique(4), host="3^5", symmetry="Z_15")
    assert check_design(clique(4), found.base_blocks, host="3^5", group="Z_15").size == 15


def test_the_order_in_a_title_is_read(cli):
    latex = export(find_design(TRIANGLE, order=7).design, "latex").replace("K_{7}", "K_{8}")
    assert cli("check-design", "--graph", "K3", "-", stdin=latex).status == 1


def test_the_latex_states_the_loops():
    for design in (find_design([[1, 1], [1, 0]], order=5).design, wilson_design([[1, 1], [1, 0]])):
        assert f"loops of weight ${design.target()[0][0]}$" in export(design, "latex")


def test_the_group_of_a_statement():
    certificate = balance(PAPER_4, group="A4")
    for first in (0, 1):
        text = certificate.statement.group_name(first)
        assert generators_of(text, 4) == certificate.group.generators
    assert generators_of("the trivial group", 2) == ((0, 1),)


@pytest.mark.parametrize(
    ("text", "n", "generators"),
    [
        ("Z_3", 7, [[1, 2, 0, 4, 5, 3, 6]]),
        ("Z_3 with 4 fixed points", 7, [[1, 2, 0, 3, 4, 5, 6]]),
        ("1-rotational", 4, [[1, 2, 0, 3]]),
        ("2-rotational", 5, [[1, 0, 3, 2, 4]]),
        ("Z2xZ2", 4, [[2, 3, 0, 1], [1, 0, 3, 2]]),
        (r"$\mathbb{Z}_{2} \times \mathbb{Z}_2$", 4, [[2, 3, 0, 1], [1, 0, 3, 2]]),
        ("ℤ₂²", 4, [[2, 3, 0, 1], [1, 0, 3, 2]]),
        ("mod (2, -)", 4, [[1, 0, 3, 2]]),
        ("x -> x + 2 (mod 6)", 6, [[2, 3, 4, 5, 0, 1]]),
        ("x ↦ 2x mod 5", 5, [[0, 2, 4, 1, 3]]),
        ("mod 3, x ↦ -x", 3, [[1, 2, 0], [0, 2, 1]]),
        ("(x, y) ↦ (2x, y + 1) mod (3, 2)", 6, [[1, 0, 5, 4, 3, 2]]),
        ("Z_3 with the multiplier 2 cycling 2 orbits", 6, [[1, 2, 0, 4, 5, 3], [3, 5, 4, 0, 2, 1]]),
        ("(0 2 … 6)(1, 3, ..., 7)", 8, [[2, 3, 4, 5, 6, 7, 0, 1]]),
    ],
)
def test_modular_groups(text, n, generators):
    found = generators_of(text, n)
    assert list(map(list, found)) == generators
    assert generators_of(group_text(found, n), n) == found


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Z_8", "orbits of 8"),
        ("Z_999999999 x Z_999999999", "does not fit"),
        ("Z_3 with 2 fixed points", "with 2 fixed points"),
        ("4-rotational", "1 modulo 4"),
        ("Z_7 or so", "cannot read 'or so'"),
        ("GF(6)", "not a prime power"),
        ("Z_7 with the multiplier 3 cycling 2 orbits", "cycles of 2"),
        ("mod 7, mod 5", "exactly one modulus"),
        ("(0 … 6)", "continue a progression"),
        ("(0 1 …)", "between numbers"),
    ],
)
def test_groups_that_are_refused(text, words):
    with pytest.raises(InvalidInput, match=words):
        generators_of(text, 7)


def test_only_a_modular_group_is_recognised():
    assert recognised(generators_of("dihedral", 7), 7).group == ModularGroup(
        (7,), ModularGroup.of((7,)).maps, 0, 6
    )
    for text in ("A7", "(0 1)(2 3 4)", "(0 1), (2 3)", "(0 1 2), (0 2 1)", "()"):
        assert recognised(generators_of(text, 7), 7) is None


def test_an_appendix(cli, tmp_path):
    hostile = nx.path_graph(["$x_1$", r"\input{y}", "50%"])
    documents = [
        find_design(TRIANGLE, order=9).design,
        find_design(hostile, host=nx.cycle_graph(["a_b", "#", "}", "~"])).design,
        find_design(clique(6), order=16).proof,
        find_design(TRIANGLE, host="K6,6").proof,
        find_design(named("C4"), host=nx.cycle_graph(8)).proof,
        find_design(TRIANGLE, host="K11-C4").design,
        find_design(clique(4), order=25).design,
        Design.load(ROOT / "tests/golden/v1-design.json"),
        wilson_design(PAPER_4),
    ]
    body = export(documents, "latex")
    compile_latex(body, tmp_path)
    assert (body.count(r"\paragraph"), body.count(r"\item[Graph]")) == (9, 6)
    assert body.index("$K_{7}$") < body.index("$K_{9}$") < body.index("$G_{2}$ has")
    assert r"(\infty," in body or r",\infty)" in body
    for k, document in enumerate(documents):
        document.save(f"{k}.json")
    assert cli("export", *(f"{k}.json" for k in range(9)), "--to", "latex").out == body
    assert cli("export", "0.json", "1.json", "--to", "gap").status == 2
    with pytest.raises(InvalidInput, match="one at a time"):
        check_design(TRIANGLE, body)


def test_what_is_not_exported_to_latex():
    fano = find_design(TRIANGLE, order=7).design
    with pytest.raises(InvalidInput, match="fit in a paper"):
        export(check_design(clique(2), [(x, y) for x in range(145) for y in range(x)]), "latex")
    with pytest.raises(InvalidInput, match="an appendix takes"):
        export([fano, balance(TRIANGLE)], "latex")
    with pytest.raises(InvalidInput, match="only the export to LaTeX"):
        export([fano], "gap")
