"""Matrices as people, programs and spreadsheets write them."""

import codecs
import gzip

import numpy as np
import pandas as pd
import pytest
import sympy

from balindex import InvalidInput
from tests.support import lists, random_matrix

A = [[0, 1, -4], [2, 0, 0], [10, 3, 7]]
NAMED = ",x,y,z\nx,0,1,-4\ny,2,0,0\nz,10,3,7\n"


@pytest.mark.parametrize(
    "text",
    [
        "0 1 -4\n2 0 0\n10 3 7",
        "  0   1  -4\n  2   0   0\n 10   3   7\n\n\n",
        "0,1,-4\n2,0,0\n10,3,7\n",
        "0, 1, -4,\n2, 0, 0,\n10, 3, 7,\n",
        "0;1;-4\n2;0;0\n10;3;7\n",
        "0,0;1,00;-4,0\n2;0;0\n10;3;7\n",
        "0\t1\t-4\n2\t0\t0\n10\t3\t7\n",
        '"0","1","-4"\n"2","0","0"\n"10","3","7"\n',
        "0 +1 −4\n2.0 0e5 -0\n1e+1 3.000 70e-1\n",
        "# comment\n0 1 -4  # more\n% another\n2 0 0\n10 3 7\n",
        "0 1 -4\n\n2 0 0\n\n10 3 7\n",
        "My matrix\n\n0 1 -4\n2 0 0\n10 3 7\n",
        "My matrix,,\n,,\n0,1,-4\n2,0,0\n10,3,7\n,,\n",
        "sep=;\n0;1;-4\n2;0;0\n10;3;7\n",
        "3\n0 1 -4\n2 0 0\n10 3 7\n",
        "3 3\n0 1 -4\n2 0 0\n10 3 7\n",
        str(A),
        repr(np.array(A)),
        str(np.array(A, dtype=float)),
        repr(np.array(A, dtype=np.int8)),
        repr(sympy.Matrix(A)),
        "m := [ [ 0, 1, -4 ],\n  [ 2, 0, 0 ], [ 1\\\n0, 3, 7 ] ];;",
        "[ 0  1 -4]\n[ 2  0  0]\n[10  3  7]\n",
        "A = [0 1 -4; 2 0 0; 10 3 7];",
        "A = [0 1 -4\n     2 0 0\n     10 3 7]",
        "A =\n\n     0     1    -4\n     2     0     0\n    10     3     7\n",
        "{{0, 1, -4}, {2, 0, 0}, {10, 3, 7}}",
        '{"matrix": [[0, 1, -4], [2, 0, 0], [1e1, 3, 7.0]]}',
        '{\n "name": "m",\n "matrix": [\n  [0, 1, -4],\n  [2, 0, 0],\n  [10, 3, 7]\n ]\n}',
        pd.DataFrame(A).to_csv(),
        str(pd.DataFrame(A)),
    ],
)
def test_one_matrix(read_text, text):
    assert [lists(found) for found in read_text(text)] == [A]


@pytest.mark.parametrize(
    "text",
    [
        NAMED,
        "Trade in 2020\n" + NAMED,
        "name" + NAMED,
        NAMED.replace(",", "\t"),
        NAMED.replace(",", " "),
        "x,y,z\n0,1,-4\n2,0,0\n10,3,7\n",
        "x,0,1,-4\ny,2,0,0\nz,10,3,7\n",
        '"","x","y","z"\n"x",0,1,-4\n"y",2,0,0\n"z",10,3,7\n',
        ",z,x,y\nx,-4,0,1\ny,0,2,0\nz,7,10,3\n",
        '{"labels": ["x", "y", "z"], "matrix": [[0, 1, -4], [2, 0, 0], [10, 3, 7]]}',
    ],
)
def test_names(read_text, text):
    (found,) = read_text(text)
    assert (lists(found), found.labels) == (A, ("x", "y", "z"))


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode() + b"\x1a",
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.encode("utf-32"),
        lambda text: text.encode("cp1252"),
        lambda text: gzip.compress(text.encode("utf-16")),
        lambda text: gzip.compress(text[:9].encode()) + gzip.compress(text[9:].encode()),
    ],
)
def test_encodings(read_text, cli, save):
    data = save(NAMED.replace("x", "é"))
    (found,) = read_text(data)
    assert (lists(found), found.labels) == (A, ("é", "y", "z"))
    assert cli("solve", "-", stdin=data).out.endswith(
        cli("solve", "-", stdin=NAMED).out.partition("\n")[2]
    )


@pytest.mark.parametrize("separator", [",", " "])
def test_points_named_like_the_columns_of_an_edge_list(read_text, separator):
    text = NAMED.replace("x", "source").replace("z", "target").replace(",", separator)
    assert lists(read_text(text)[0]) == A


def test_a_named_encoding(read_text):
    (found,) = read_text(NAMED.replace("x", "ж").encode("cp1251"), encoding="cp1251")
    assert found.labels[0] == "ж"


@pytest.mark.parametrize("n", [1, 2, 3, 4, 30])
@pytest.mark.parametrize("count", [1, 2, 5])
def test_what_programs_print(read_text, n, count):
    matrices = [random_matrix(n, seed, 10**seed) for seed in range(count)]
    tables = ["\n".join(" ".join(map(str, row)) for row in a) for a in matrices]
    for text in (
        "\n\n".join(tables),
        "".join(f"Matrix {k}\n{table}\n" for k, table in enumerate(tables)),
        "\n".join(map(str, matrices)),
        str(matrices),
        "\n".join(repr(np.array(a)) for a in matrices),
        "\n\n".join(str(np.array(a)) for a in matrices),
        "\n".join(f'{{"matrix": {a}}}' for a in matrices),
        str([{"matrix": a} for a in matrices]).replace("'", '"'),
    ):
        assert [lists(found) for found in read_text(text)] == matrices, text


def test_a_header_of_numbers_needs_an_option(read_text):
    text = "1,2,3\n0,1,-4\n2,0,0\n10,3,7\n"
    with pytest.raises(InvalidInput, match=r"line 1: .*--header"):
        read_text(text)
    assert lists(read_text(text, header=True)[0]) == A
    text = "0,1,2,3\n1,0,1,-4\n2,2,0,0\n3,10,3,7\n"
    with pytest.raises(InvalidInput, match="--header or --no-header"):
        read_text(text)
    assert lists(read_text(text, header=True)[0]) == A
    assert len(lists(read_text(text, header=False)[0])) == 4


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("# only a comment\n", "empty"),
        ("[]", "empty"),
        ("[[]]", "empty"),
        ("1 2 3 4\n5 6 7\n1 2 3 4\n1 2 3 4", "line 2: the matrix is ragged"),
        ("1 2 3 4\n5 6 7 8", "not square: 2 rows of 4"),
        ("\n1 2\n3 1.5", r"line 3 \(row 2, column 2\): '1.5' is not an integer"),
        ("1 2\n3 nan", "row 2, column 2"),
        ("1 2\n3 1_0", "row 2, column 2"),
        ("1 2\n3 ４", "row 2, column 2"),
        ("1,2,3\n4,,6\n7,8,9", "row 2, column 2.*empty"),
        (",1,4\n0,0,1\n0,3,0", "names or entries; --header takes"),
        (",1,1\n1,0,1\n1,1,0", "names or entries; --header takes"),
        ("#DIV/0!,1\n0,0\n", "'#DIV/0!' is not an integer|ragged|not square"),
        ("source a b target\n0 1 0 0\n0 0 1 0\n0 0 0 1\n0 2 0 5", "--format matrix .* edgelist"),
        ("1;2\n3;1,5", "'1.5' is not an integer"),
        ("1;2\n3;1.000", "thousands mark"),
        ('1,2\n3,"1,000"', "row 2, column 2"),
        ("[[1, 2], [3, 4]", "not closed"),
        ("[[1, 2], [3, 4]]]", "closes no bracket"),
        ("2 * [[1, 2], [3, 4]]", "line 1"),
        ("[[1, 2], [3, 4]] / 2", "beside a matrix"),
        ("[[1 - 2, 3], [3, 4]]", "ragged"),
        (str(np.zeros((40, 40), dtype=int)), "not printed"),
        ("   1.0e+03 *\n\n  1.0 2.0\n  3.0 4.0\n", "MATLAB scaled"),
        ('{"matrix": [["12"]]}', "not an integer"),
        ('{"rows": [[1]]}', 'the key "matrix"'),
        ('{"matrix": [[1]], "labels": []}', "one name for each row"),
        (b"PK\x03\x04rest of a workbook", "save the sheet as CSV"),
        (b"\x00\x00\x00\x01\x02", "not a text file"),
        (gzip.compress(b"1 2\n3 4\n", mtime=0)[:-6], "cut short"),
        (b"\x1f\x8b" + b"x" * 20, "damaged"),
    ],
)
def test_refusals(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text)
