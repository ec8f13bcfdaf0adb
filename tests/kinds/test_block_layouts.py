"""Lists of blocks are read as NumPy prints them, under counts, and with columns of labels."""

import io

import numpy as np
import pytest

from balindex import InvalidInput
from tests.files.hints import hints
from tests.kinds.blocks import (
    FANO,
    FROM_0,
    WEIGHTED,
    WORDS,
    expected,
    lines,
    meaning,
)


def saved(array):
    np.savetxt(file := io.StringIO(), array)
    return file.getvalue()


@pytest.mark.parametrize("write", [str, repr, saved, lambda a: str(list(a))])
@pytest.mark.parametrize("kind", [int, float, "int8"])
def test_what_numpy_prints(read_text, write, kind):
    (found,) = read_text(write(np.array(FANO, kind) * 3), kind="hypergraph")
    assert meaning(found) == expected(np.array(FANO) * 3)


@pytest.mark.parametrize("write", [str, repr])
def test_numpys_words_and_ragged_arrays(read_text, write):
    for blocks in (WORDS, [[1, 2], [2, 3, 4, 5, 6, 7]]):
        text = write(np.array(blocks, str if blocks is WORDS else object))
        assert meaning(*read_text(text, kind="hypergraph")) == expected(blocks)


@pytest.mark.parametrize("counts", ["8 7\n", "7 8\n", "7,8\n", "8\n7\n", "7 8\n\n"])
@pytest.mark.parametrize("blocks", [FANO, FROM_0, WORDS], ids=["1", "0", "words"])
def test_counts_in_either_order(read_text, counts, blocks):
    (found,) = read_text(counts + lines(blocks), kind="hypergraph")
    assert meaning(found) == expected(blocks, 8)


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("7 7 1\n" + WEIGHTED, expected(FANO, 7, range(2, 9))),
        ("3 4\n1 2\n2 3\n1 2 3\n", expected([[1, 2], [2, 3], [1, 2, 3]], 4)),
        ("7 8 0\n" + lines(FANO), expected(FANO, 8)),
        ("8\n" + lines(FANO), expected(FANO, 8)),
        ("3 9 7\n" + lines(FANO), expected(FANO)),
        (lines([k, *block] for k, block in enumerate(FANO, 1)), expected(FANO)),
        (lines([k, *block] for k, block in enumerate(FANO, 101)), expected(FANO)),
        (lines([3, *block] for block in FANO), expected(FANO)),
        (lines(["e", *block] for block in FANO), expected(FANO)),
        (lines([k, *block[::-1]] for k, block in enumerate(FANO, 101)), expected(FANO)),
        ("".join(f"{k}: {lines([block], ',')}" for k, block in enumerate(FANO)), expected(FANO)),
        ("3 0 1 2\n3 0 4 5\n3 1 4 6\n", expected([[0, 1, 2], [0, 4, 5], [1, 4, 6]], 6)),
        ("7 8\n" + lines(FANO[:-1]), expected(FANO[:-1])),
        (lines([x, *block] for x, block in zip("ABCDEFG", FANO)), expected(FANO)),
        (lines([f"B{k}", *block] for k, block in enumerate(WORDS)), expected(WORDS)),
    ],
    ids=range(15),
)
def test_the_first_advice_leads_to_the_right_reading(read_text, text, result):
    with pytest.raises(InvalidInput) as caught:
        read_text(text, kind="hypergraph")
    (found,) = read_text(text, kind="hypergraph", **hints(str(caught.value))[0])
    assert meaning(found) == result


def test_a_lone_block_is_not_joined_to_the_next_hypergraph(read_text):
    found = read_text("1 2 3\n\n1 4 5\n2 5 6\n3 6 4\n", kind="hypergraph")
    assert [each.order for each in found] == [3, 6]


def test_a_header_does_not_make_points_of_weights(read_text):
    with pytest.raises(InvalidInput, match="--format hmetis"):
        read_text("7 7 1\n" + WEIGHTED, kind="hypergraph", header=True)


@pytest.mark.parametrize(
    "write",
    [lines, str, lambda blocks: f"{len(blocks)} 40\n" + lines(blocks)],
    ids=["lines", "brackets", "counts"],
)
def test_a_long_list_is_refused_before_it_is_built(cli, monkeypatch, write):
    monkeypatch.setattr("balindex.objects.hypergraphs.Hypergraph.from_file", None)
    blocks = [[i, j, k] for i in range(1, 41) for j in range(i + 1, 41) for k in range(j + 1, 41)]
    result = cli("solve", "-", "--kind", "hypergraph", "--max-cells", 1200, stdin=write(blocks))
    assert "at order 40, would have 9,880 cells, which is past the limit" in result.err
