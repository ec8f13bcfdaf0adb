"""How many designs the search finds and how fast, and the length of short certificates.

If `make sage` has installed Sage, the search is compared with Sage's constructions for cliques.
Each of the two *builders* runs in a process of its own, and they take each case in turn.
"""

import json
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple, Protocol

import networkx as nx

from balindex import DesignSearch, balance, find_design, spectrum
from balindex.objects.graph_names import named_graph

from .measure import Row, in_turns, shown

ROOT = Path(__file__).parents[1]
SAGE = ROOT / ".venv-sage" / "bin" / "python"

GRAPHS: dict[str, "nx.Graph[int]"] = {
    **{f"P{k}": nx.path_graph(k) for k in (3, 4)},
    **{f"K{k}": nx.complete_graph(k) for k in (3, 4, 5)},
    **{f"C{k}": nx.cycle_graph(k) for k in range(4, 9)},
    **{f"K{a},{b}": nx.complete_bipartite_graph(a, b) for a, b in ((1, 3), (2, 3), (3, 3))},
    "paw": nx.lollipop_graph(3, 1),
    "K4−e": nx.diamond_graph(),
    "cube": nx.cubical_graph(),
    "octahedron": nx.octahedral_graph(),
    "Petersen": nx.petersen_graph(),
    "Heawood": nx.heawood_graph(),
}
# The directed triangle, whose designs are the Mendelsohn triple systems.
CYCLE = [[0, 1, 0], [0, 0, 1], [1, 0, 0]]
# These cases (graph, n) have a signed design, and are believed to have no real one.
WITHOUT = {("K4−e", 5), ("K2,3", 9), ("K2,3", 12), ("K3,3", 10), ("octahedron", 9)}
# These cases defeat a plain search under cyclic groups.
HARD = {("K4−e", 20), ("K5", 45), ("Petersen", 16), ("Heawood", 49)}
HARD |= {("K2,3", n) for n in (24, 36, 48)}
HOSTS = [
    ("K4−e", "5^3"),
    ("K4", "3^5"),
    ("K3", "K15-K7"),
    ("Petersen", "15^3 9"),
    ("cube", "24^2 15"),
]
# These cases (graph, n) have a signed design, and a proof that no real one exists.
REFUTED = [("Moser", 11), ("Moser", 12), ("Moser", 33), ("K6", 16), ("K6", 21), ("Petersen", 10)]
REFUTED += [("K3,3", 10), ("K2,3", 9), ("octahedron", 9), ("K4−e", 5)]

# A builder's script defines `build`, and ends with this loop, which answers one case to a line.
_LOOP = """
import json, sys, time
for line in sys.stdin:
    a, n, limit = json.loads(line)
    start = time.perf_counter()
    outcome = build(a, n, limit)
    print(json.dumps([outcome, time.perf_counter() - start]), flush=True)
"""
SEARCH = """
from balindex import InvalidInput, find_design
def build(a, n, limit):
    try:
        return find_design(a, 1, order=n, time_limit=limit).outcome
    except InvalidInput:
        return "refused"
"""
# This hides the `designs` extra, so that the search in Python is measured alone.
NO_EXTRA = "import sys; sys.modules['ortools'] = sys.modules['numba'] = None"
_SAGE = """
import sage.all__sagemath_graphs, sage.all__sagemath_groups, sage.all__sagemath_modules
from sage.combinat.designs.bibd import balanced_incomplete_block_design
def build(a, n, limit):
    try:
        blocks = balanced_incomplete_block_design(n, len(a)).blocks()
    except ImportError:
        return "lack a package"
    return "found" if len(blocks) * len(a) * (len(a) - 1) == n * (n - 1) else "wrong"
"""


class Result(NamedTuple):
    outcome: str
    seconds: float

    def __str__(self) -> str:
        return shown(self.seconds) if self.outcome == "found" else self.outcome


class Builder(Protocol):
    """Tries to build a design of the matrix on n points with λ = 1, within `limit` seconds."""

    def __call__(self, a: Sequence[Sequence[int]], n: int, limit: int) -> Result: ...


def matrix_of(graph: "nx.Graph[int]") -> list[list[int]]:
    return [[int(graph.has_edge(u, v)) for v in sorted(graph)] for u in sorted(graph)]


@contextmanager
def builder(python: str | Path, *script: str) -> Iterator[Builder]:
    """A builder in a process of this Python, which runs the parts of `script` and then `_LOOP`."""
    command, pipe = [str(python), "-c", "\n".join([*script, _LOOP])], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as process:

        def build(a: Sequence[Sequence[int]], n: int, limit: int) -> Result:
            if process.stdin is None or process.stdout is None:
                raise SystemExit("no pipe to a builder of the benchmark")
            print(json.dumps([a, n, limit]), file=process.stdin, flush=True)
            return Result(*json.loads(process.stdout.readline()))

        for name, n in (("K3", 7), ("K3", 9)):  # imports are not timed
            build(matrix_of(GRAPHS[name]), n, 10)
        yield build


def _tally(results: Sequence[Result]) -> str:
    """How many cases were built and how fast, and how the others ended."""
    found = [x.seconds for x in results if x.outcome == "found"]
    others = Counter(x.outcome for x in results if x.outcome != "found")
    times = f": median {shown(median(found))}, slowest {shown(max(found))}" if found else ""
    rest = "".join(f"; {count} {outcome}" for outcome, count in sorted(others.items()))
    return f"{len(found)} of {len(results)} built{times}{rest}"


def _ratio(ours: Sequence[Result], theirs: Sequence[Result]) -> str:
    """How their time compares with ours, on the cases that both build."""
    both = [(x, y) for x, y in zip(ours, theirs) if x.outcome == y.outcome == "found"]
    ratio = median(y.seconds / x.seconds for x, y in both)
    return f"on the {len(both)} that both build, it takes a median {ratio:.2g}× as long"


def _table_rows(ours: Builder, quick: bool) -> Iterator[Row]:
    """The rows for `GRAPHS` with λ = 1, and for one large Steiner triple system."""
    cases = [
        (name, n)
        for name, graph in GRAPHS.items()
        for n in spectrum(graph).up_to(8 if quick else 50)
        if n > len(graph) and (name, n) not in WITHOUT
    ]
    with ExitStack() as stack:
        sage = stack.enter_context(builder(SAGE, _SAGE)) if SAGE.exists() and not quick else None
        found: dict[tuple[str, int], Result] = {}
        by_sage: dict[tuple[str, int], Result] = {}
        for case in cases:
            a, n = matrix_of(GRAPHS[case[0]]), case[1]
            found[case] = ours(a, n, 60 if case in HARD else 10)
            if sage and case[0] in ("K3", "K4", "K5"):
                by_sage[case] = sage(a, n, 0)
        usual = [found[case] for case in cases if case not in HARD]
        yield Row(
            "Designs of 19 graphs to order 50, 10 s each, but for the hard ones", _tally(usual)
        )
        each = (f"{name} at {n}: {found[name, n]}" for name, n in cases if (name, n) in HARD)
        yield Row("The hard ones, 60 s each", "; ".join(each))
        if by_sage:
            theirs = list(by_sage.values())
            ratio = _ratio([found[case] for case in by_sage], theirs)
            yield Row("Sage, on the cliques", f"{_tally(theirs)}; {ratio}")
        n = 15 if quick else 999
        results = [build(matrix_of(GRAPHS["K3"]), n, 60) for build in (ours, sage) if build]
        yield Row(f"Steiner triple system on {n} points", "; Sage: ".join(map(str, results)))


def rows(quick: bool) -> Iterator[Row]:
    with builder(sys.executable, NO_EXTRA, SEARCH) as ours:
        yield from _table_rows(ours, quick)
        orders = [n for n in spectrum(CYCLE).up_to(7 if quick else 50) if n != 6]
        results = [ours(CYCLE, n, 10) for n in orders]
        yield Row("Mendelsohn triple systems to order 50", _tally(results))
    (seconds,) = in_turns(3, partial(find_design, GRAPHS["Petersen"], 3))
    yield Row("The Petersen graph in 3K_10", shown(seconds))
    n = 13 if quick else 105
    search = partial(find_design, GRAPHS["K4" if quick else "K5"], 1, order=n, time_limit=600)
    one, two = in_turns(1 if quick else 3, search, partial(search, jobs=2))
    yield Row(f"K_5 in K_{n}, two jobs", f"{one / two:.2f}× one job ({shown(two)})")
    limit = 0 if quick else 15
    (seconds,) = in_turns(1, partial(find_design, GRAPHS["K5"], 2, order=15, time_limit=limit))
    yield Row(f"K_5 in 2K_15, which has no design, with a limit of {limit} s", shown(seconds))
    yield from _host_rows(quick)
    if not quick:
        yield from _short_rows()


def _host_rows(quick: bool) -> Iterator[Row]:
    """Designs on other hosts, over several seeds, and the proofs that no design exists."""
    for name, host in HOSTS[:1] if quick else HOSTS:
        search = partial(find_design, GRAPHS[name], host=host)
        results = [_timed(partial(search, seed=seed)) for seed in range(1 if quick else 10)]
        yield Row(f"{name} on the host {host}, ten seeds", _tally(results))
    graphs: dict[str, object] = {
        **GRAPHS,
        "K6": nx.complete_graph(6),
        "Moser": named_graph("moser", 7),
    }
    proofs = [_timed(partial(find_design, graphs[name], 1, order=n)) for name, n in REFUTED]
    proved = [x.seconds for x in proofs if x.outcome == "impossible"]
    yield Row(
        "Proofs that no design exists",
        f"{len(proved)} of {len(proofs)}, slowest {shown(max(proved))}",
    )


def _timed(search: Callable[[], DesignSearch]) -> Result:
    start = time.perf_counter()
    return Result(search().outcome, time.perf_counter() - start)


def _short_rows() -> Iterator[Row]:
    """The number of terms with `short=True`, against the number without.

    The two random graphs have 100 and 144 edges, and their indices are 19 and 23.
    """
    graphs = {
        "the Petersen graph": GRAPHS["Petersen"],
        "the dodecahedron": nx.dodecahedral_graph(),
        **{f"a random graph, n = {n}": nx.gnm_random_graph(n, n * n // 4, 0) for n in (20, 24)},
        "a random digraph, n = 20": nx.gnm_random_graph(20, 191, 0, directed=True),
    }
    for name, graph in graphs.items():
        start = time.perf_counter()
        terms = [abs(c) for c, _ in balance(graph, short=True).terms()]
        seconds, plain = time.perf_counter() - start, len(list(balance(graph).terms()))
        measured = f"{len(terms)} terms against {plain:,}, coefficients to {max(terms):,}"
        yield Row(f"`--short`, {name}", f"{measured}, {shown(seconds)}")
