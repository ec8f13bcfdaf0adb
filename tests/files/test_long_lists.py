"""Long lists are read many lines at a time, and give what single lines would give."""

import gzip
import pickle
import warnings
from random import Random

import pytest

from balindex import InvalidInput, balance, read, uncertified_index
from balindex.formats.edge_rows import Rows, edge_fields
from balindex.formats.records import Record
from balindex.system import source

PLAIN = ["1", "23", "a", "b_2", "é", "GO:7", "http://a/b", "-3", "1.0", "New York", "x 1", "none 2"]
ODD = [*'#%/;,"([{}]|⎡⎤²\t \x0c\xa0', "", "//", "1 2", "nan 1", "(1, 2)", "{'weight': 2}", "A :="]
# Lines 1 to 12,000 of a path. They are longer than one chunk of a file.
PATH = [f"{k} {k + 1}" for k in range(12_000)]


def one(tmp_path, lines, **options):
    path = tmp_path / "graph.edges"
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    (reading,) = read(path, **options)
    return reading


def random_line(random):
    names = random.choices(PLAIN, k=random.randint(1, 3))
    if random.random() < 0.5:
        k = random.randrange(len(names))
        names[k] = random.choice([names[k], ""]) + random.choice(ODD)
    if random.random() < 0.2:
        names = [f'"{name}"' for name in names]
    if random.random() < 0.2:
        names.append(random.choice(["{}", "{'a': 1, 'b': 2}", '{"a": {}}']))
    before, after = random.choices(["", " ", "\t"], [8, 1, 1], k=2)
    return before + random.choice([" ", "  ", "\t", ",", ", "]).join(names) + after


def test_rows_are_the_fields_of_each_line():
    random = Random(0)
    lines = [x for _ in range(10_000) for x in [random_line(random) + "\n"] * random.randint(1, 2)]
    record = Record(((3, "".join(lines)),))
    assert list(record.numbered()) == list(enumerate(lines, 3))
    expected = [(k, fields) for k, line in enumerate(lines, 3) if (fields := edge_fields(line))]
    assert list(Rows(record)()) == expected


@pytest.mark.parametrize("text", ["", "# a", "a b", "a b\nb c\nc d", "a b\n\n# c\nb c\n"])
@pytest.mark.parametrize("skipped", [0, 1])
def test_rows_are_counted(text, skipped):
    rows = Rows(Record(((1, text),)), skipped)
    count = len(list(rows()))
    assert [k for k in range(6) if rows.are_exactly(k)] == [count]
    assert [k for k in range(6) if rows.are_more_than(k)] == list(range(count))


@pytest.mark.parametrize("chunk", [1, 2, 3, 7, 100])
def test_lines_do_not_depend_on_the_chunks(tmp_path, monkeypatch, chunk):
    monkeypatch.setattr(source, "_CHUNK", chunk)
    path = tmp_path / "text"
    path.write_bytes("\ufeffa b\r\n\r\nc\r\ufeffd\ufeff\n\nlong line\né\x1a".encode())
    texts = ["a b", "", "c", "d\ufeff", "", "long line", "é"]
    assert list(source.lines_of(path, 9)) == list(enumerate(texts, 1))
    with pytest.raises(InvalidInput, match="line 6 is past the limit"):
        list(source.lines_of(path, 8))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("1 2 3", "line 11001: expected 2 fields"),
        ("6 5", "line 11001: the pair '6' '5' is listed twice or both ways"),
        ("05 9", "line 11001: the names '5' and '05' may be one vertex or two"),
        ("a: 9", "line 11001: the name 'a:' has a stray"),
        ("# Edges: 5", "line 11001: the file counts 5 edges, but it lists 12,000"),
        ("Graph 2", "line 11001: 'Graph' is a word among numbers"),
    ],
)
def test_a_fault_deep_in_a_list_is_found(tmp_path, line, message):
    with pytest.raises(InvalidInput, match=message):
        one(tmp_path, [*PATH[:11_000], line, *PATH[11_000:]])


@pytest.mark.parametrize("less", [0, 1])
def test_the_line_that_passes_the_limit_is_named(tmp_path, less):
    limit = len("\n".join(PATH[:11_000])) - less
    with pytest.raises(InvalidInput, match=f"line {11_001 - less}: the record is past the limit"):
        one(tmp_path, PATH, max_bytes=limit)


def test_a_long_list_may_be_fenced_and_packed(tmp_path):
    path = tmp_path / "graph.gz"
    path.write_bytes(gzip.compress("\r\n".join(["```text", *PATH, "``` "]).encode()))
    (reading,) = read(path)
    assert reading.facts() == (12_000, 0, False, False)


def test_counts_are_borne_out_by_every_edge(tmp_path):
    edges = [*PATH[:600], *(f"{k} {k + 2}" for k in range(400))]
    assert one(tmp_path, ["700 1000", *edges]).order == 700
    edges[900] = "5 701"
    assert one(tmp_path, ["700 1000", *edges]).facts()[0] == 1001


@pytest.mark.parametrize("names", [("x_1", "x_{1}"), ("7", "7.0"), ("é", "e\u0301")])
@pytest.mark.parametrize("step", [1, -1])
def test_two_spellings_are_one_vertex_in_either_order(tmp_path, names, step):
    first, second = names[::step]
    reading = one(tmp_path, [f"{first} a", "a b", f"b {second}"], header=False, names="numbers")
    assert reading.order == 3
    assert "taken as one vertex" in reading.describe()


@pytest.mark.parametrize(("name", "warns"), [("V[12]", True), ("ｖ12", True), ("v1.2", False)])
def test_lookalikes_draw_a_warning(tmp_path, name, warns):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        one(tmp_path, ["a b", "b v_12", f"a {name}"])
    assert len(caught) == warns


def test_a_repeated_weight_counts_against_the_limit_on_exponents(tmp_path, monkeypatch):
    monkeypatch.setattr("balindex.limits.EXPONENT_DIGITS", 25)
    with pytest.raises(InvalidInput, match="line 3: the exponents add more than 25 digits"):
        one(tmp_path, ["a b 1e10", "b c 1e10", "c a 1e10", "c d 1"])


def test_numbered_vertices_are_put_in_order(tmp_path):
    reading = one(tmp_path, ["9 2 5", "2 4 6", "4 4 7", "9 4 8"], directed=True)
    for a in (reading.entries, pickle.loads(pickle.dumps(reading)).entries):
        assert a.dense() == ((0, 6, 0), (0, 7, 0), (5, 8, 0))
        assert (a[2][0], a[0][2], a.diagonal, a.in_sums) == (5, 0, [0, 7, 0], [5, 14, 0])


@pytest.mark.parametrize("seed", range(150))
def test_the_index_of_a_list_is_the_certified_one(tmp_path, monkeypatch, seed):
    """The weights have a common factor, which the loops and the last edge may not share."""
    random = Random(seed)
    monkeypatch.setattr("balindex.shortcuts.sparse_lattice._FEW", random.choice([1, 3, 5]))
    n, directed, factor = random.randint(4, 11), seed % 3 > 0, random.choice([1, 2, 3, 4])
    pairs = [(i, j) for i in range(n) for j in range(n) if directed or i <= j]
    chosen = random.sample(pairs, random.randint(5, 10))
    weights = [random.randint(-2, 4) * (1 if i == j else factor) for i, j in chosen]
    weights[-1] += seed % 5 == 0
    lines = [f"{i} {j} {weight}" for (i, j), weight in zip(chosen, weights)]
    reading = one(tmp_path, lines, directed=directed, header=False, format="edgelist")
    order = reading.order + random.choice([0, 0, 1, 6, 7])
    assert uncertified_index(reading, order=order) == balance(reading, order=order).index
