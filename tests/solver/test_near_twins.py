"""The shortcut for near twins gives the index of the local lattice, and knows when it applies."""

from itertools import permutations
from random import Random

import networkx as nx
import pytest

from balindex import balance, uncertified_index, verify
from balindex.objects import exact
from balindex.shortcuts.near_twins import near_twins

PATH = [[0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 1, 0]]


def by_definition(a):
    points = range(len(a))
    return {
        (p, q, x)
        for p, q, x in permutations(points, 3)
        if all(a[p][y] - a[q][y] == (y == x) for y in points if y not in (p, q))
    }


def test_all_graphs_on_up_to_six_vertices():
    taken = 0
    for a in map(exact, nx.graph_atlas_g()[1:209]):
        assert near_twins(a) in (by_definition(a) or {None})
        assert balance(a).index == uncertified_index(a)
        taken += near_twins(a) is not None
    assert 100 < taken < 208


@pytest.mark.parametrize("n", [3, 4, 5, 6, 16])
@pytest.mark.parametrize("size", [2, 10**30])
def test_any_weights_and_equal_loops(n, size):
    random = Random(n)
    for _ in range(5):
        a, loop = [[0] * n for _ in range(n)], random.randint(-size, size)
        for i in range(n):
            for j in range(i):
                a[i][j] = a[j][i] = random.randint(-size, size)
            a[i][i] = loop
        p, q, x = random.sample(range(n), 3)
        for y in set(range(n)) - {p, q}:
            a[p][y] = a[y][p] = a[q][y] + (y == x)
        assert near_twins(exact(a)) in by_definition(a)
        certificate = balance(a)
        assert certificate.index == uncertified_index(a)
        if n <= 5:
            verify(certificate, literal=True)


@pytest.mark.parametrize("cell", [(0, 0), (3, 3), (3, 0)])
def test_unequal_loops_and_arcs_take_the_long_way(cell):
    a = [row[:] for row in PATH]
    assert near_twins(exact(a))
    a[cell[0]][cell[1]] += 1
    assert near_twins(exact(a)) is None
    assert balance(a).index == uncertified_index(a)
