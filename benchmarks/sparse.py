"""The time and memory of the uncertified index of a large sparse graph.

From Python it is compared with SciPy's `A + A.T`, which takes linear time. From the shell it is
compared with `networkx.read_edgelist`, which only reads the file.

The work is linear in the number of vertices and edges. The measured time grows faster than that, as
it does for SciPy and networkx. The likely cause is tables that outgrow the processor's cache.
"""

import json
import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from scipy.sparse import coo_array  # type: ignore[import-untyped]

from balindex import uncertified_index

from . import inputs
from .measure import Row, agree, in_turns, python_peak, shown, with_peak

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


# The command as in the core install, which has neither NumPy nor SciPy.
_BALINDEX = """
import sys
sys.modules["numpy"] = sys.modules["scipy"] = None
from balindex.cli import main
sys.exit(main())
"""
# This ends at once, so that networkx is not charged for freeing its graph.
_NETWORKX = """
import os, sys, networkx
kind = networkx.DiGraph if "--directed" in sys.argv else networkx.Graph
networkx.read_edgelist(sys.argv[1], create_using=kind, data=[("weight", int)])
os._exit(0)
"""


def _in_a_fresh_process(program: str, *arguments: str) -> tuple[str, float, int]:
    """The output of a Python program, its seconds, and its peak memory in MB."""
    start = time.perf_counter()
    output, peak = with_peak([sys.executable, "-c", program, *arguments])
    return output, time.perf_counter() - start, peak


def _from_a_list(lines: Iterator[str], array: Any, *flags: str) -> str:
    """The whole command against `read_edgelist`, on a file with these lines.

    `array` is the same graph, and must have the same index.
    """
    with TemporaryDirectory() as folder:
        path = Path(folder, "graph.edges")
        path.write_text("\n".join(lines) + "\n")
        command = ("solve", str(path), "--uncertified", "--json", *flags)
        output, ours, our_peak = _in_a_fresh_process(_BALINDEX, *command)
        _, theirs, their_peak = _in_a_fresh_process(_NETWORKX, str(path), *flags)
    agree(json.loads(output)["index"], uncertified_index(array))
    return (
        f"{ours / theirs:.2f}× `read_edgelist` ({shown(ours)} against {shown(theirs)}; "
        f"{our_peak:,} MB against {their_peak:,} MB)"
    )


def _from_the_shell(n: int, edges: Edges) -> Iterator[Row]:
    """A row for each kind of edge list."""
    work = f"Uncertified, {n:,} vertices and {3 * n:,} edges, from the shell"
    graph, weights = _graph(n, edges), np.random.default_rng(0).integers(1, 1000, len(edges))
    arcs = _arcs(n, edges, weights)
    yield Row(f"{work}, an edge list", _from_a_list((f"{i} {j}" for i, j in edges), graph))
    weighted = (f"{i} {j} {w}" for (i, j), w in zip(edges, weights.tolist()))
    yield Row(f"{work}, with weights", _from_a_list(weighted, arcs + arcs.T))
    named = (f"user_{i:x} user_{j:x}" for i, j in edges)
    yield Row(f"{work}, with named vertices", _from_a_list(named, graph))
    tabbed = (f"{i}\t{j}" for i, j in edges)
    yield Row(f"{work}, directed", _from_a_list(tabbed, _arcs(n, edges), "--directed"))


def rows(quick: bool) -> Iterator[Row]:
    n, rounds = (2_000, 1) if quick else (1_000_000, 7)
    few, edges = inputs.sparse_edges(n // 10), inputs.sparse_edges(n)
    yield from _random_graph(n, few, edges, rounds)
    yield from _without_early_stop(n, edges, rounds)
    yield from _from_the_shell(n, edges)
