"""SciPy's arrays give what the exact path gives, on both sides of the bound."""

import pickle
from random import Random

import numpy as np
import pytest
from scipy import sparse

from balindex import InvalidInput, balance, uncertified_index
from balindex.algebra.compressed import BOUND, CompressedMatrix
from balindex.algebra.lattice import span
from balindex.algebra.matrix import SparseMatrix
from balindex.lemmas.local_lattice import local_lattice
from balindex.objects import arrays, intake
from balindex.shortcuts import array_lattice
from balindex.shortcuts.array_span import enlarging, outside
from tests.support import lists

FORMATS = ["coo", "csr", "csc", "bsr", "dia", "dok", "lil"]


@pytest.fixture(autouse=True)
def small_arrays_too(monkeypatch):
    monkeypatch.setattr(arrays, "_LEAST_COMPRESSED", 4)
    monkeypatch.setattr(array_lattice, "_CELLS_AT_ONCE", 16)


def entries(array):
    return intake(array, None, None, 10**6).entries


def structured(random, n):
    """Potentials, a multiple of anything, and a few stray entries: Φ and h are seldom trivial."""
    k, density = random.choice([0, 1, 2, 3, 4, 6]), random.choice([1, 3, 10])

    def some(chance):
        value = random.randint(-3, 3)
        return value if random.randrange(10) < chance else 0

    u, v = ([some(density) for _ in range(n)] for _ in range(2))
    kind = random.choice(
        [lambda x, y: x, lambda x, y: x + y, lambda x, y: x - y, lambda x, y: 3 * x + y]
    )
    chance, step = random.choice([0, 1, 5]), random.choice([0, 0, 1, 2])
    b = [
        [u[i] + v[j] + k * some(chance) + (step if i < j else 0) for j in range(n)]
        for i in range(n)
    ]
    if random.randrange(3) == 0:
        b[random.randrange(n)][random.randrange(n)] += random.choice([1, 2, 3])
    a = [[kind(b[i][j], b[j][i]) for j in range(n)] for i in range(n)]
    loops = random.choice([0, 0, 3])
    for i in range(n):
        a[i][i] = some(loops)
    return a


@pytest.mark.sampled(4)
@pytest.mark.parametrize("seed", range(4))
def test_the_lattice_is_that_of_the_exact_path(seed):
    random = Random(seed)
    for _ in range(100):
        a = structured(random, random.choice([4, 5, 6, 7, 8, 11, 14]))
        array, order = sparse.csr_array(a), len(a) + random.randrange(9)
        ours, theirs = array_lattice.array_lattice(entries(array), len(a)), local_lattice(a)
        assert (ours.relations, ours.test) == (theirs.relations, theirs.test)
        assert span(ours.generators).basis == span(theirs.generators).basis
        assert uncertified_index(array, order=order) == balance(a, order=order).index


def test_one_odd_cell_among_many_is_found():
    random, n = Random(0), 60
    for _ in range(20):
        a = np.zeros((n, n), int)
        a[0, 1:] = a[1:, 0] = 1
        a[range(n), np.roll(range(n), 1)] += 6
        a[random.randrange(n), random.randrange(n)] += random.choice([2, 3])
        ours, theirs = (
            array_lattice.array_lattice(entries(sparse.coo_array(a)), n),
            local_lattice(a),
        )
        assert span(ours.generators).basis == span(theirs.generators).basis


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("kind", ["bool", "int8", "uint8", "uint64", "float32", "longdouble"])
def test_every_format_and_type(form, kind):
    a = (np.random.default_rng(1).integers(0, 3, (6, 6)) * 60).astype(kind)
    for make in (sparse.coo_array, sparse.coo_matrix):
        array = make(a).asformat(form)
        assert isinstance(entries(array), CompressedMatrix)
        assert balance(array) == balance(a)
        assert uncertified_index(array) == balance(a).index


@pytest.mark.parametrize(
    ("kind", "value", "total"),
    [
        ("bool", True, 1),
        ("int8", -128, -384),
        ("uint8", 255, 765),
        ("float32", 2**24 - 1, 3 * 2**24 - 3),
    ],
)
@pytest.mark.parametrize("form", ["coo", "csr", "csc"])
def test_repeated_unsorted_and_zero_cells_and_the_array_is_left_alone(form, kind, value, total):
    data, places = np.array([value, 0, value, 1, value, 0], kind), [3, 2, 3, 1, 3, 3]
    if form == "coo":
        array = sparse.coo_array((data, ([0] * 6, places)), (4, 4))
    else:
        array = sparse.csr_array((data, places, [0, 6, 6, 6, 6]), (4, 4))
    expected = [[0, 1, 0, total]] + [[0] * 4] * 3
    if form == "csc":
        array, expected = array.T, [list(column) for column in zip(*expected)]
    before, reading = pickle.dumps(array), intake(array, None, None, 4)
    assert (lists(reading), reading.facts()[0]) == (expected, 2)
    assert uncertified_index(array, order=11) == balance(expected, order=11).index
    assert pickle.dumps(array) == before


@pytest.mark.parametrize("signs", [(1, 1), (-1, -1), (1, -1)])
@pytest.mark.parametrize("cells", [1, 2, 4, 16])
@pytest.mark.parametrize(("less", "kind"), [(1, CompressedMatrix), (0, SparseMatrix)])
def test_both_sides_of_the_bound(signs, cells, less, kind):
    random, most = Random(cells), BOUND // cells - less
    for repeats in (False, False, True):
        values = [most * signs[0]] + [
            (most - random.randrange(9)) * random.choice(signs) for _ in range(cells - 1)
        ]
        places = [
            divmod(k, 5) for k in ([7] * cells if repeats else random.sample(range(25), cells))
        ]
        a = [[0] * 5 for _ in range(5)]
        for (i, j), value in zip(places, values):
            a[i][j] += value
        array = sparse.coo_array((values, tuple(zip(*places))), (5, 5))
        assert isinstance(entries(array), kind)
        assert uncertified_index(array) == balance(a).index
        assert uncertified_index(array, order=12) == balance(a, order=12).index


@pytest.mark.parametrize("size", [2**20, 2**31, 2**32, 2**61, 2**62])
def test_membership_where_64_bits_would_wrap(size):
    lattice = span([(1, size)])
    vectors = [(0, 0), (1, size), (-1, -size), (2**64 // size, 0), (1, size - 1)]
    columns = [np.array(column, np.int64) for column in zip(*vectors)]
    assert outside(lattice, columns).tolist() == [3, 4]
    assert outside(span([(2**70, 0), (0, 1)]), columns).tolist() == [1, 2, 3, 4]


def test_a_rare_vector_is_among_the_few():
    columns = [np.arange(5000) * 6, np.zeros(5000, np.int64)]
    columns[0][1234], columns[1][4321] = 3, 5
    chosen = enlarging([], columns)
    assert {1234, 4321} < set(chosen)
    assert len(chosen) < 100


@pytest.mark.parametrize(
    ("value", "kind", "words"),
    [
        (0.5, float, "0.5 is not an integer"),
        (np.nan, float, "nan is not a finite number"),
        (-np.inf, float, "-inf is not a finite number"),
        (2.0**53, float, r"at or above 2\^53"),
        (-(2.0**24), "float32", r"at or above 2\^24"),
        (1j, complex, "is not an integer"),
    ],
)
@pytest.mark.parametrize("form", ["coo", "csr", "csc"])
def test_refusals_name_the_entry(value, kind, words, form):
    array = sparse.coo_array((np.array([value], kind), ([1], [2])), (5, 5)).asformat(form)
    with pytest.raises(InvalidInput, match=rf"entry \[1\]\[2\]: .*{words}"):
        uncertified_index(array)


@pytest.mark.parametrize(("form", "part"), [("csr", "indices"), ("csc", "indices"), ("coo", "col")])
def test_an_index_outside_the_array_is_refused(form, part):
    array = sparse.eye_array(5, format=form)
    getattr(array, part)[2] = 99
    with pytest.raises(InvalidInput, match="damaged"):
        uncertified_index(array)


def test_an_array_without_entries():
    assert uncertified_index(sparse.csr_array((9, 9))) == 1
    assert uncertified_index(sparse.coo_array((9, 9), dtype=bool), order=100) == 1
