"""Whatever the bytes, only our own errors come out."""

import gzip
import os
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from balindex import InvalidCertificate, InvalidInput, balance, load_all, verify
from balindex.formats.catalogue import FORMAT_NAMES
from balindex.formats.options import NAMES
from balindex.groups.generators import generators_of
from tests.support import ROOT, edited

thorough = settings(max_examples=int(os.environ.get("BALINDEX_FUZZ_EXAMPLES", "200")))

SEEDS = [
    "title\n,a,b\na,0,1\nb,2,3\n",
    "1;2,0\n3;4\n\n5 6\n7 8e1 # c\n",
    "m := [[1, 2],\n [3, 4]];\narray([[1]], dtype=int8)\n[1 2; 3 4]",
    "[1 2]\n[3 4]\n",
    '[{"matrix": [[1, 2], [3, 4.0]], "labels": ["a", "b"]},\n{"matrix": [[true]]}]',
    ">>graph6<<IheA@GUAo\n:Fa@x^\n&BP_\n~??@\n",
    "%%MatrixMarket matrix coordinate integer symmetric\n3 3 2\n2 1 5\n3 3 -1\n",
    "%%MatrixMarket matrix array real skew-symmetric\n2 2\n1.0\n",
    "c x\np edge 3 2\ne 1 2\ne 2 3\n",
    "source,target,weight,type\na,b,2,Undirected\nb,c,3,Undirected\n",
    "5 4\n0 1\n1 2\n2 3\n3 4\n",
    "0 1 {'weight': 3}\n1 2 {}\n",
    "Graph 1, order 3.\n  0 : 1 2;\n  1 : 0;\n  2 : 0;\n\nGraph 2, order 2.\n01\n10\n",
    "Graph 1, order 3.\n3 2\n0 1  0 2\n\nGraph 2, order 3.\n11\n0\n",
    "4 3\n0 1  1 2  2 3\n3 0\n\n",
    "3 2 0 1 1 2\n3 1  0 2 4\n",
    "111011\n101\n",
    "3\n011\n101\n110\n\nH\n++\n+-\n",
    "3\n1: 2 3\n2: [1]\n3: 1\n",
    "#x\n# GMT Mon Jan 1\na b c\nb c\nc\n",
    "[(0, 1, {'weight': 2}), ('a', (1, 2), None)]\n[(1, 2), (3, 4)]\n",
    "# Directed graph: x\n# Nodes: 5 Edges: 2\nn = 5\na -> b\nb -> c\n",
    "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n",
    "3 2\n2\n1 3\n2\n",
    "$A = \\left(\\begin{array}{r|r} 1 & -2 \\\\ \\hline 3 & {4} \\end{array}\\right)$\n",
    "     [,1]\n[1,]    1\n[2,]    3\n     [,2]\n[1,]    2\n[2,]    4\n",
    "   a  b \\\na  0  1\nb  1  0\nc  1  1\n\n   c\na  1\nb  1\nc  0\n",
    "Matrix(2, 2, [[1, 2], [3, 4]]);\n",
    "[1|2]\n[-+-]\n[3|4]\n",
    "x,b,c\na,1,0\nb,0,1\n",
    'graph [ directed 1 node [ id 1 label "a" ] edge [ source 1 target 1 weight 2 ] ]',
    '<?xml version="1.0" encoding="latin-1"?><graphml><key id="w" attr.name="weight"/>'
    '<graph edgedefault="directed"><node id="a"/><edge source="a" target="a">'
    '<data key="w">2</data></edge></graph></graphml>',
]
PIECES = st.sampled_from([*'\n\n\t ,;"#%[]{}()<>-+.e019~:&|\\\r−²٣é', "", "", "[]", "9" * 5000])
EDITS = st.lists(st.tuples(st.integers(0, 400), st.integers(0, 4), PIECES), max_size=5)
SWITCH = st.sampled_from([None, None, True, False])
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "format": st.sampled_from(FORMAT_NAMES),
        "repeats": st.sampled_from(["add", "merge"]),
        "weight": st.sampled_from([None, "a"]),
        "names": st.sampled_from(NAMES),
    }
    | dict.fromkeys(("directed", "header", "labels", "bipartite", "comments"), SWITCH),
)
GOLDEN = [path.read_text() for path in sorted((ROOT / "tests" / "golden").glob("*.json"))]


def usable_or_refused(read_text, content, options):
    try:
        for reading in read_text(content, max_order=50, **options):
            assert len(balance(reading).matrix) == len(reading.labels or reading.entries)
    except InvalidInput as error:
        assert str(error)


@pytest.mark.sampled(16)
@pytest.mark.parametrize("seed", SEEDS, ids=lambda seed: seed[:12])
@thorough
@given(edits=EDITS, options=OPTIONS)
def test_damaged_files(read_text, seed, edits, options):
    usable_or_refused(read_text, edited(seed, edits), options)


@thorough
@given(st.binary() | st.lists(PIECES).map("".join).map(str.encode), st.integers(0, 3), OPTIONS)
def test_arbitrary_bytes(read_text, data, wrap, options):
    content = [data, gzip.compress(data), b"\xff\xfe" + data, b"\x1f\x8b" + data][wrap]
    usable_or_refused(read_text, content, options)


@thorough
@given(st.sampled_from(GOLDEN), EDITS)
def test_damaged_certificate_text(tmp_path, text, edits):
    (tmp_path / "c.json").write_text(edited(text, edits), "utf-8")
    with suppress(InvalidInput, InvalidCertificate):
        for document in load_all(tmp_path / "c.json"):
            assert verify(document) is None


@pytest.mark.slow
@thorough
@given(st.sampled_from(["K3,3", "K_{2,2}", "C7", "Q3", "petersen", "IheA@GUAo", ":An"]), EDITS)
def test_damaged_names_of_graphs(cli, text, edits):
    result = cli("solve", "--graph=" + edited(text, edits), "--max-order", 40)
    assert (result.status, bool(result.out), bool(result.err)) in (
        (0, True, False),
        (2, False, True),
    )


@thorough
@given(st.sampled_from(["(0 1 2)(3,4), (0 1)", "[1,0,2,3,4,5]", "S3 wr C2", "PSL(2,5)"]), EDITS)
def test_damaged_groups(text, edits):
    with suppress(InvalidInput):
        assert all(sorted(g) == list(range(6)) for g in generators_of(edited(text, edits), 6))
