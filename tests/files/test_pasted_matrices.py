"""Matrices copied from catalogues, papers and other programs' screens."""

import pytest

from balindex import InvalidInput
from tests.support import lists, random_matrix

A = [[1, -2, 0], [3, 4, 5], [0, 7, 8]]
SIGNS = [[1, 1, 0], [1, -1, 1], [0, -1, -1]]
ARCS = [[0, 1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 0, 0]]
BODY = r"1 & -2 & 0 \\ 3 & 4 & 5 \\ 0 & 7 & 8"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0110\n0010\n0001\n1000\n", [ARCS]),
        ("4\n0110\n0010\n0001\n1000\n\nnext\n0110\n0010\n0001\n1000\n", [ARCS, ARCS]),
        ("++0\n+-+\n0--\n", [SIGNS]),
        ("+ + 0\n+ − +\n0 - -\n\n++0\n+-+\n0--\n", [SIGNS, SIGNS]),
        ("++\n+-\n++\n-+\n", [[[1, 1], [1, -1]], [[1, 1], [-1, 1]]]),
        ("1\n" + "000001\n" * 6 + "\n2\n" + "000001\n" * 6, [[[0] * 5 + [1]] * 6] * 2),
        ("     [1  -2  0]\n     [       ]\nA := [3   4  5]\n     [       ]\n     [0   7  8]", [A]),
        ("⎡1  -2  0⎤\n⎢        ⎥\n⎢3  4   5⎥\n⎢        ⎥\n⎣0  7   8⎦\n", [A]),
        ("3\n1 -2 0\n3 4 5\n0 7 8\n", [A]),
        ("3 3\n\n1 -2 0\n3 4 5\n0 7 8\n", [A]),
        (rf"\begin{{pmatrix}}{BODY}\end{{pmatrix}}", [A]),
        (rf"\[ A_1 = \begin{{bmatrix}} {BODY} \\ \end{{bmatrix}}. \] % x", [A]),
        (rf"$\left(\begin{{array}}{{r|rr}}\hline {BODY}\end{{array}}\right)$" * 2, [A, A]),
        ("     [,1] [,2] [,3]\n[1,]  1  -2  0\n[2,]  3  4  5\n[3,]  0  7  8\n", [A]),
        ("> m\n      a  b c\n[1,]  1 -2 0\n[2,]  3  4 5\n[3,]  0  7 8\n" * 2, [A, A]),
        ("A := Matrix(3, 3, [[1, -2, 0], [3, 4, 5], [0, 7, 8]]);", [A]),
        ("[ 1|-2  0]\n[--+-----]\n[ 3| 4  5]\n[ 0| 7  8]\n", [A]),
        (str(list(map(tuple, ARCS))), [ARCS]),
        ("```json\n[[1, -2, 0], [3, 4, 5], [0, 7, 8]]\n```\n", [A]),
        ("Table 1\n,7,8,9\n7,1,-2,0\n8,3,4,5\n9,0,7,8\n", [A]),
        ("My own first try\n,9,8,7\n7,0,-2,1\n8,5,4,3\n9,8,7,0\n", [A]),
    ],
)
def test_what_is_read(read_text, text, expected):
    assert list(map(lists, read_text(text))) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0110\n0010\n001\n1000\n", "line 3: .* ragged"),
        ("++0\n+-+\n012\n", "line 3: this number follows"),
        ("++0\n012\n+-+\n", "signs and rows of digits are mixed"),
        ("4\n1 -2 0 1 1\n3 4 5 1 1\n0 7 8 1 1\n1 1 1 1 1\n1 1 1 1 1\n", "the order as 4"),
        (rf"2\begin{{pmatrix}}{BODY}\end{{pmatrix}}", "'2' stands beside"),
        (rf"\begin{{pmatrix}}{BODY}\end{{pmatrix}}^T", "stands beside"),
        (rf"\begin{{pmatrix}}{BODY}\end{{pmatrix}}" * 2, "as a product"),
        (rf"\begin{{pmatrix}}{BODY}", "does not end"),
        (r"\begin{pmatrix} 1 & \cdots \\ 2 & 3 \end{pmatrix}", "not an integer"),
        ("     [,1] [,2]\n[1,]  1  2\n[3,]  3  4\n", "not numbered"),
        ("     [,1] [,2]\n[1,]  1  2\n[2,]  3\n", "line 3: expected"),
        ("[(1, 2, 6), (3, 4, 5), (0, 7, 8)]", "2 ways"),
        ("matrix of order 8\n" + "1 1 1 1\n" * 4, "order as 8"),
        ("Matrix(2, 2, [[1, -2, 0], [3, 4, 5], [0, 7, 8]])", "given as 2 by 2"),
        ("   a  b\na  0  1\nb  1  0\nc  1  1\n", "last 1 columns may have been cut off"),
        ("x  a  b \\\na  0  1\nb  1  0\nc  1  1\n\nx  c\na  1\nb  1\nc  0\n", "blocks|ragged"),
    ],
)
def test_what_is_refused(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text)


def in_groups(a, row, column, width):
    """As R prints it."""
    for start in range(0, len(a), width):
        part = range(start, min(start + width, len(a)))
        yield " " * 6 + "".join(column.format(j + 1).rjust(6) for j in part)
        for i, entries in enumerate(a):
            yield row.format(i + 1).ljust(6) + "".join(f"{entries[j]:6}" for j in part)


@pytest.mark.parametrize("n", [13, 30, 50])
@pytest.mark.parametrize(
    ("row", "column"),
    [("[{},]", "[,{}]"), ("v{}", "[,{}]"), ("[{},]", "v{}"), ("v{}", "v{}"), ("{}", "{}")],
)
def test_groups_of_columns_are_one_matrix(read_text, n, row, column):
    both = [random_matrix(n, seed) for seed in (1, 2)]
    text = "\n\n".join("\n".join(in_groups(a, row, column, 12)) for a in both)
    assert list(map(lists, read_text(text))) == both


def test_pandas_wraps_a_wide_frame(read_text):
    import pandas as pd

    a, names = random_matrix(30), [f"v{k}" for k in range(30)]
    (reading,) = read_text(pd.DataFrame(a, names, names).to_string(line_width=80))
    assert (lists(reading), list(reading.labels)) == (a, names)


def test_a_cross_table_is_matched_by_name(read_text):
    (reading,) = read_text("from,b,c,d\na,1,0,0\nb,0,2,0\nc,0,0,3\n")
    assert reading.labels == ("a", "b", "c", "d")
    assert lists(reading) == [[0, 1, 0, 0], [0, 0, 2, 0], [0, 0, 0, 3], [0, 0, 0, 0]]
