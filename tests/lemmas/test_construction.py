"""The paper's construction, called directly, so that no shortcut can answer in its place."""

import networkx as nx
import pytest

from balindex import balance, verify
from balindex.lemmas.construction import construct
from balindex.objects import exact
from balindex.shortcuts.near_twins import near_twins


@pytest.fixture(scope="module")
def atlas():
    return [exact(g) for g in nx.graph_atlas_g() if len(g)]


@pytest.mark.parametrize(
    ("n", "count"),
    [
        (1, 1),
        (2, 2),
        (3, 4),
        (4, 11),
        (5, 34),
        (6, 156),
        pytest.param(7, 1044, marks=pytest.mark.slow),
    ],
)
def test_all_graphs(atlas, n, count):
    graphs = [a for a in atlas if len(a) == n]
    assert len(graphs) == count
    for a in graphs:
        certificate = construct(a, None)
        verify(certificate)
        assert certificate.index == balance(a).index


def test_most_graphs_on_7_vertices_have_near_twins(atlas):
    """So a test that calls `balance` on small graphs seldom reaches the construction."""
    assert sum(near_twins(a) is not None for a in atlas if len(a) == 7) == 880
