"""The uncertified index of a large sparse graph, from Python and from the shell."""

import json
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from networkx import Graph
from scipy.sparse import coo_array  # type: ignore[import-untyped]

from balindex import uncertified_index

from . import inputs
from .measure import BALINDEX, Row, agree, once, python_peak, shown, with_peak


def _measure(n: int) -> list[tuple[float, float]]:
    """Seconds and MB from Python, from the shell, and for networkx to store the same edges."""
    edges = inputs.sparse_edges(n)
    tails, heads = zip(*edges)
    work = partial(uncertified_index, coo_array(([1] * 6 * n, (tails + heads, heads + tails))))
    with TemporaryDirectory() as folder:
        path = Path(folder, "graph.edges")
        path.write_text("".join(f"{i} {j}\n" for i, j in edges))
        start = time.perf_counter()
        output, peak = with_peak([BALINDEX, "solve", str(path), "--uncertified", "--json"])
        seconds = time.perf_counter() - start
    agree(json.loads(output)["index"], work())
    ours, storing = ((once(w), python_peak(w) / 10**6) for w in (work, lambda: Graph(edges)))
    return [ours, (seconds, peak), storing]


def rows(quick: bool) -> Iterator[Row]:
    n = 2_000 if quick else 1_000_000
    ways = [
        f"Uncertified, {n:,} vertices and {3 * n:,} edges, from a SciPy array",
        "The same from the shell, reading an edge list",
        "For scale: `networkx.Graph` of the same edges, which is linear",
    ]
    for way, small, large in zip(ways, _measure(n // 10), _measure(n)):
        slower, larger = large[0] / small[0], large[1] / small[1]
        yield Row(
            way,
            f"{shown(large[0])}, {large[1]:,.0f} MB: "
            f"{slower:.1f}× and {larger:.1f}× a graph a tenth the size",
        )
