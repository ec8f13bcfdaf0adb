"""A layout that may not be a list of blocks is refused, and a plain list is not."""

import numpy as np
import pandas as pd
import pytest
import xgi

from balindex import InvalidInput
from tests.files.hints import hints
from tests.kinds.blocks import CYCLIC, FANO, FROM_0, LETTERS, WORDS, expected, lines, meaning

INCIDENCE = np.array([[int(x in block) for x in range(7)] for block in FROM_0])


def incidences(blocks, pair):
    return lines(pair(x, k) for k, block in enumerate(blocks) for x in block)


OTHER_LAYOUTS = {
    "incidence matrix": [
        lines(INCIDENCE),
        lines([k, "".join(map(str, row))] for k, row in enumerate(INCIDENCE, 1)),
        lines(INCIDENCE, ""),
        "7 7\n" + lines(INCIDENCE, ""),
        lines(np.where(INCIDENCE, "x", "."), ""),
        lines(INCIDENCE.astype(bool), ","),
        str(INCIDENCE.astype(float)),
        pd.DataFrame(INCIDENCE).to_csv(),
    ],
    "whole block": [
        lines(FROM_0, ""),
        lines(CYCLIC, "", " ") * 2,
        lines(LETTERS, "", ", ") * 2,
        "{124, 235, 346}\n{124, 236, 345}",
        "012 034 056 078 09a 0bc\n012 035 046 079 08b 0ac\n",
    ],
    "hyphens": [lines(FANO, "-"), lines(FANO, ".", " "), lines(WORDS, "-"), "a-b, b-c"],
    "one point": ["1\n2\n3\n", "ann\nbob\nann\n", lines(FANO, "_"), "1 : 2\n2 : 3\n"],
    "incidence": [
        incidences(LETTERS, lambda x, k: (x, k)),
        incidences(WORDS, lambda x, k: (f"e{k}", x)),
        incidences(FANO, lambda x, k: (x, k + 10)),
        incidences(FANO, lambda x, k: (k, x)),
        incidences(LETTERS, lambda x, k: (x, k, k + 2)),
        "Node ID,Edge ID\n1,5\n",
        str([(x, k) for k, block in enumerate(LETTERS) for x in block]),
    ],
    "remarks": [
        lines([*block, "checked"] for block in WORDS),
        lines([*block, "yn"[k % 2]] for k, block in enumerate(FANO)),
        lines([*block, 0] for block in FANO),
        "8 7\n" + lines([*block, 0] for block in FANO),
        "7 7\n" + lines([*block, 0] for block in FANO),
        "1 2 3 10\n2 3 4 20\n1 3 5 10\n",
        "ann bob cy ok\nbob cy dee new\nann cy eve old\n",
        "p1,p2,p3,who\n" + lines(([*block, "ann"] for block in FANO), ","),
    ],
    "PACE": ["p hs 7 7\n" + lines(FANO), "p tw 2 1\n1 2\n", "p ocr 1 1 1\n1 2\n"],
    "METIS, which": ["4 4\n2 4\n1 3\n2 4\n1 3\n"],
    "in one field": ["e1\ta b c\ne2\ta d e\n"],
    "one name or several": ["Ann Lee,Bob Ray\nBob Ray,Cy Fox\nAnn Lee\n"],
    "lists all the points": [lines(zip(*CYCLIC))],
    "fill a short row": [lines(FANO) + "-1\n", "0 1 2 -1\n2 3 4 5\n"],
    "several hypergraphs": [("7 7\n" + lines(FANO)) * 2],
    "hMETIS": ["7 7 10\n" + lines(FANO) + "5\n" * 6, "7 7 110 2\n" + lines(FANO) + "5 1\n" * 7],
    "leave out --kind": ["p edge 2 1\ne 1 2\n", "%%MatrixMarket matrix array real general\n2 2\n"],
    "not printed": [str(np.arange(3000).reshape(-1, 3))],
}


@pytest.mark.parametrize(
    ("words", "text"),
    [(words, text) for words, texts in OTHER_LAYOUTS.items() for text in texts],
    ids=lambda text: text[:16],
)
def test_another_layout_is_named_and_no_option_is_offered(read_text, words, text):
    with pytest.raises(InvalidInput, match=words) as caught:
        read_text(text, kind="hypergraph")
    assert hints(str(caught.value)) == []


def test_what_xgi_writes_as_incidences(read_text, tmp_path):
    xgi.write_bipartite_edgelist(xgi.Hypergraph(FANO), tmp_path / "pairs")
    with pytest.raises(InvalidInput, match="may be an incidence"):
        read_text((tmp_path / "pairs").read_text(), kind="hypergraph")


def test_a_column_of_numbers_under_a_header(read_text):
    text = "p1,p2,p3,times\n" + lines(([*block, 9] for block in FANO), ",")
    with pytest.raises(InvalidInput, match=r"'times' is unlike the others.* --weight times"):
        read_text(text, kind="hypergraph", header=True)
    (found,) = read_text(text, kind="hypergraph", header=True, weight="times")
    assert meaning(found) == expected(FANO, 7, [9] * 7)


@pytest.mark.parametrize(
    "blocks",
    [
        CYCLIC,
        LETTERS,
        [[10, 20, 30], [10, 20, 40]],
        [[12, 13, 14], [12, 13, 15]],
        [["00", "01", "02"], ["00", "10", "20"]],
        [["Jean-Luc", "Mary-Ann", "Li-Wei"], ["Jean-Luc", "Mary-Ann", "Jo-Jo"]],
        [["ali", "eva", "tom"], ["ali", "eva", "sue"]],
        [["0_0", "1_0", "2_1"], ["0_0", "1_1", "2_1"]],
        [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3]],
        [list("axp"), list("ayq"), list("bxq"), list("byp")],
        [[0, 1, "∞"], [1, 2, "∞"], [0, 2, "∞"]],
    ],
    ids=range(11),
)
def test_plain_blocks_are_not_questioned(read_text, blocks):
    assert meaning(*read_text(lines(blocks), kind="hypergraph"))[1] == expected(blocks)[1]


def test_braces_and_an_option_settle_the_layout(read_text):
    pairs = [["a", 0], ["b", 0], ["a", 1]]
    in_braces = "".join(f"{{{x}, {y}}}\n" for x, y in pairs)
    for text, options in ((in_braces, {}), (lines(pairs), {"format": "blocks"})):
        assert meaning(*read_text(text, kind="hypergraph", **options)) == expected(pairs, 4)


@pytest.mark.parametrize(
    ("text", "name"), [("{1}\n{2}", "h"), ("[[123], [145]]", "h"), ("2 2\n1\n2", "h.hgr")]
)
def test_blocks_of_one_point_always_draw_a_question(read_text, text, name):
    with pytest.warns(UserWarning, match="every block of this hypergraph has one point"):
        read_text(text, name, kind="hypergraph")
