"""The time and memory of the uncertified index of a large sparse graph.

From Python it is compared with SciPy's `A + A.T`, which takes linear time. From the shell it is
compared with building the same graph in networkx.

The work is linear in the number of vertices and edges. The measured time grows faster than that, as
it does for SciPy and networkx. The likely cause is tables that outgrow the processor's cache.
"""

import json
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from networkx import Graph
from scipy.sparse import coo_array  # type: ignore[import-untyped]

from balindex import uncertified_index

from . import inputs
from .measure import BALINDEX, Row, agree, in_turns, once, python_peak, shown, with_peak

Edges = list[tuple[int, int]]


def _arcs(n: int, edges: Edges, weights: Any = 1) -> Any:
    """The digraph with these arcs, as a SciPy array. `weights` is one number, or one for each."""
    return coo_array((np.ones(len(edges), int) * weights, np.array(edges).T), (n, n))


def _graph(n: int, edges: Edges, weight: int = 1) -> Any:
    return _arcs(n, edges + [(j, i) for i, j in edges], weight)


def _against_scipy(array: Any, rounds: int) -> list[float]:
    """The seconds of `uncertified_index`, and of `A + A.T`."""
    return in_turns(rounds, partial(uncertified_index, array), lambda: array + array.T)


def _ratio(ours: float, theirs: float) -> str:
    return f"{ours / theirs:.1f}× `A + A.T` ({shown(ours)} against {shown(theirs)})"


def _random_graph(n: int, few: Edges, edges: Edges, rounds: int) -> Iterator[Row]:
    """A row for each SciPy format. `few` has the edges of a graph a tenth the size."""
    for form in ("csr", "coo"):
        small, large = _graph(n // 10, few).asformat(form), _graph(n, edges).asformat(form)
        before, after = _against_scipy(small, rounds), _against_scipy(large, rounds)
        peak = python_peak(partial(uncertified_index, large)) / 10**6
        yield Row(
            f"Uncertified, {n:,} vertices and {3 * n:,} edges, SciPy's {form.upper()}",
            f"{_ratio(*after)}, {peak:,.0f} MB; {after[0] / before[0]:.1f}× a graph a tenth the "
            f"size, and SciPy {after[1] / before[1]:.1f}×",
        )


def _without_early_stop(n: int, edges: Edges, rounds: int) -> Iterator[Row]:
    """Rows for inputs on which the solver must examine every box.

    It can stop early once the boxes span all of ℤ², or all symmetric pairs for a graph. On these
    inputs they span a smaller lattice Φ.
    """
    weights = 6 * np.random.default_rng(0).integers(1, 10**9, len(edges))
    star = [(0, j) for j in range(1, n)]
    for name, make in (
        ("all weights 2", partial(_graph, n, edges, 2)),
        (
            "directed, with multiples of 6 up to 6·10⁹ for weights",
            partial(_arcs, n, edges, weights),
        ),
        ("a star", partial(_graph, n, star)),
        ("a directed star", partial(_arcs, n, star)),
    ):
        measured = _ratio(*_against_scipy(make().tocsr(), rounds))
        yield Row(f"Uncertified, {n:,} vertices, CSR, {name}", measured)


def _from_a_list(n: int, edges: Edges) -> list[tuple[float, float]]:
    """(seconds, MB) for the command on an edge list, and then for networkx to store those edges."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "graph.edges")
        path.write_text("".join(f"{i} {j}\n" for i, j in edges))
        start = time.perf_counter()
        output, peak = with_peak([BALINDEX, "solve", str(path), "--uncertified", "--json"])
        seconds = time.perf_counter() - start
    agree(json.loads(output)["index"], uncertified_index(_graph(n, edges)))

    def store() -> object:
        return Graph(edges)

    return [(seconds, peak), (once(store), python_peak(store) / 10**6)]


def rows(quick: bool) -> Iterator[Row]:
    n, rounds = (2_000, 1) if quick else (1_000_000, 7)
    few, edges = inputs.sparse_edges(n // 10), inputs.sparse_edges(n)
    yield from _random_graph(n, few, edges, rounds)
    yield from _without_early_stop(n, edges, rounds)
    ways = [
        f"Uncertified, {n:,} vertices and {3 * n:,} edges, from the shell, reading an edge list",
        "For scale: `networkx.Graph` of the same edges, which is linear",
    ]
    for way, small, large in zip(ways, _from_a_list(n // 10, few), _from_a_list(n, edges)):
        slower, larger = large[0] / small[0], large[1] / small[1]
        yield Row(
            way,
            f"{shown(large[0])}, {large[1]:,.0f} MB: "
            f"{slower:.1f}× and {larger:.1f}× a graph a tenth the size",
        )
