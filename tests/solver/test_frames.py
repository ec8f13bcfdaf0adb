"""The rows and the columns of a table are matched by name."""

import io
from random import Random

import numpy as np
import pandas as pd
import pytest

from balindex import InvalidInput, balance
from balindex.objects import intake
from balindex.objects.axes import BY_POSITION, by_name
from tests.support import lists

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

A = [[1, 2, 3], [4, 5, 6], [7, 8, 10]]
SWAPPED = [[2, 1, 3], [5, 4, 6], [8, 7, 10]]
SHIFTED = [[0, 1, 2, 3], [0, 4, 5, 6], [0, 7, 8, 10], [0, 0, 0, 0]]
PATH = [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [0, 0, 0, 0]]


def read(value):
    return intake(value, None, "weight", 100)


def csv(text, **options):
    return pd.read_csv(io.StringIO(text), **options)


@pytest.mark.parametrize(
    ("rows", "columns", "expected", "note"),
    [
        ("a,b,c", "a,b,c", A, None),
        ("a,a,b", "a,a,b", A, None),
        ("a,a,b", "a,a.1,b", A, None),
        ("a,b,c", "b,a,c", SWAPPED, "columns put in the order of the rows"),
        ("0,00,1", "00,0,1", SWAPPED, "columns put in the order of the rows"),
        ("a,b,c", "b,c,d", SHIFTED, "union of their 4 names"),
        ("a,b,c", "x,y,z", A, "paired by position"),
        ("1,2,3", "X2,X1,X3", SWAPPED, "the column 'X2' taken for the row '2'"),
        ("2,1,3", "V1,V2,V3", SWAPPED, "the column 'V1' taken for the row '1'"),
        ("0,1,2", "V1,V2,V3", A, "paired by position"),
        ("a b,c,d", "c,a.b,d", SWAPPED, "the column 'a.b' taken for the row 'a b'"),
        ("a,b,c", " b, a, c", SWAPPED, "the column ' b' taken for the row 'b'"),
        ("-1,2,3", "2.0,3.0,4.0", SHIFTED, "the column '2.0' taken for the row '2'"),
    ],
)
def test_names(rows, columns, expected, note):
    matrix, labels, notes = by_name(A, rows.split(","), columns.split(","), 4)
    assert (lists(matrix), labels[:3]) == (expected, tuple(rows.split(",")))
    assert note in "; ".join(notes) if note else notes == ()


@pytest.mark.parametrize(
    ("rows", "columns", "words"),
    [
        ("a,a,b", "a,b,a", "names: 'a' repeats among the rows"),
        ("a,b,c", "a,b,b", "names: 'b' repeats among the columns"),
        ("1,2,3", "X2,X3,X4", "one vertex or two"),
        ("0,1,2", "00,1,3", "one vertex or two"),
        ("a,b,c", "c,d,e", "past the limit"),
        ("a,b", "a,b,c", "do not fit the names"),
    ],
)
def test_names_that_are_refused(rows, columns, words):
    with pytest.raises(InvalidInput, match=words):
        by_name(A, rows.split(","), columns.split(","), 4)


@pytest.mark.parametrize("names", ["abcd", [0, 1, 2, 3], [1, 2, 3, 4]], ids=str)
def test_the_crosstab_of_a_path(names):
    frame = pd.crosstab(list(names[:3]), list(names[1:]))
    for form in (frame, csv(frame.to_csv(), index_col=0)):
        certificate = balance(form)
        assert (lists(certificate.matrix), certificate.index) == (PATH, 4)
        assert certificate.labels == tuple(map(str, names))
        assert "matched by name" in read(form).describe()


@pytest.mark.sampled(3)
@pytest.mark.filterwarnings("ignore:.*(holds the sums|by position)")
@pytest.mark.parametrize("names", [list("qwert"), [0, 1, 2, 3, 4], [10, 9, -1, 0, 7]], ids=str)
def test_random_lists_of_arcs(names):
    random = Random(0)
    for _ in range(25):
        arcs = [random.choices(names, k=2) for _ in range(6)] + [[names[0]] * 2]
        table = pd.DataFrame(arcs, columns=["s", "t"]).assign(w=1)
        for frame in (
            pd.crosstab(table.s, table.t),
            pd.crosstab(table.s, table.t.astype(str)),
            table.pivot_table(["w"], "s", "t", "sum", fill_value=0),
            table.groupby(["s", "t"]).size().unstack().fillna(0),
        ):
            reading = read(frame)
            vertices = [next(x for x in names if str(x) == name) for name in reading.labels]
            assert set(vertices) == {*table.s, *table.t}
            assert lists(reading) == [[arcs.count([u, v]) for v in vertices] for u in vertices]


@pytest.mark.parametrize(
    ("frame", "expected"),
    [
        pytest.param(csv(",2,1,3\n1,1,2,3\n2,4,5,6\n3,7,8,10", index_col=0), SWAPPED, id="text"),
        pytest.param(pd.DataFrame(A, [1, 2, 3], [2.0, 3.0, 4.0]), SHIFTED, id="floats"),
        pytest.param(
            pd.DataFrame(
                A, *map(pd.MultiIndex.from_arrays, ([[*"aab"], [1, 2, 1]], [[*"aab"], [2, 1, 1]]))
            ),
            SWAPPED,
            id="levels",
        ),
        pytest.param(pd.DataFrame(A, columns=[*"abc"]), A, id="default rows"),
        pytest.param(csv(",NA,b,c\nNA,1,2,3\nb,4,5,6\nc,7,8,10", index_col=0), A, id="NA"),
        pytest.param(pd.DataFrame(A, [1, "1", 2], [1, "1", 2]), A, id="alike"),
        pytest.param(pd.DataFrame(A, dtype="Int64"), A, id="nullable"),
        pytest.param(
            [row for _, row in pd.DataFrame(A, [*"abc"], [*"abc"]).iterrows()], A, id="rows"
        ),
    ],
)
def test_frames(frame, expected):
    assert lists(read(frame)) == expected


@pytest.mark.parametrize(
    "frame",
    [
        pd.DataFrame(A, columns=[1, 2, 3]),
        pd.DataFrame(A, index=[1, 2, 3]),
        csv("1,2,3\n1,2,3\n4,5,6\n7,8,10"),
    ],
)
def test_a_default_numbering_that_meets_the_other_side_draws_a_warning(frame):
    with pytest.warns(UserWarning, match="own numbering, so rows and columns are paired by"):
        assert lists(read(frame)) == A


def test_only_real_names_get_the_note_on_position():
    assert read(pd.DataFrame(A, [*"abc"], [*"xyz"])).notes == (BY_POSITION,)
    assert read(pd.DataFrame(A, columns=[*"xyz"])).notes == ()
    with pytest.warns(UserWarning, match="paired by position"):
        balance(pd.crosstab([*"ac"], [*"bd"]))


@pytest.mark.parametrize(
    "text", [",1,0,2\n0,1,2,3\n1,4,5,6\n2,7,8,10", "1,0,2\n1,2,3\n4,5,6\n7,8,10"]
)
def test_a_numbering_that_may_be_names(text):
    frame = csv(text).iloc[:, -3:]
    with pytest.raises(InvalidInput, match=r"rename\(index=str, columns=str\).*to_numpy"):
        read(frame)
    assert lists(read(frame.rename(index=str, columns=str))) == SWAPPED
    assert lists(read(frame.to_numpy())) == A


def test_margins():
    frame = pd.crosstab([*"abc"], [*"bcd"], margins=True)
    for form in (frame, frame.iloc[:-1], frame.iloc[:, :-1], frame.reset_index(drop=True)):
        with pytest.raises(InvalidInput, match="'All', holds the sums"):
            balance(form)
    with pytest.warns(UserWarning, match="'Gesamt', holds the sums of the others, and is taken"):
        balance(frame.rename(index={"All": "Gesamt"}, columns={"All": "Gesamt"}))
    assert lists(read(pd.DataFrame(A, ["a", "b", "All"], ["a", "b", "All"]))) == A


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (pd.DataFrame(A[:2], [*"ab"], [*"xyz"]), "not square"),
        (pd.DataFrame(A[:2]), "not square"),
        (pd.DataFrame(), "empty"),
        (pd.Series([1]), "dimensions"),
        (pd.DataFrame(A, [1, "1", 2], ["1", 1, 2]), "distinct names print the same"),
        (pd.DataFrame(A, [np.nan, "a", "b"], ["a", "NA", "b"]), "a row has none"),
        (pd.DataFrame(A, columns=["Source", "Target", "Weight"]), "lists edges"),
        (pd.DataFrame([[2**60 + 1, 0], [None, 1]], dtype="Int64"), r"\[1\]\[0\] is missing"),
        (pd.DataFrame([[True, None], [True, True]], dtype="boolean"), r"\[0\]\[1\] is missing"),
        (pd.DataFrame(A).astype("m8[ns]"), "not an integer"),
        ([pd.Series({"a": 0, "b": 1}), pd.Series({"b": 0, "a": 2})], "do not line up"),
        ([row for _, row in pd.crosstab([*"ab"], [*"bc"]).iterrows()], "do not line up"),
    ],
)
def test_frames_that_are_refused(frame, words):
    with pytest.raises(InvalidInput, match=words):
        balance(frame)
