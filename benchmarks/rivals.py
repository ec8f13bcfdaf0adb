"""The time of `balance`, against the ways to compute the index without the paper's lemmas.

These are a Hermite form of all n! copies, in FLINT and in PARI/GP, and closure under generators.
"""

import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from itertools import count
from statistics import median

from balindex import balance
from balindex.reference import index_by_closure, index_by_definition

from . import inputs
from .inputs import Lists
from .measure import Row, agree, once, shown

# This is `index_by_definition` in GP. PARI's Hermite form is upper triangular and works on columns,
# so here the total of the coefficients is the first coordinate instead of the last.
_PARI = r"""
A = {rows}; n = #A; copies = List();
entry(s, i, j) = A[s[i]][s[j]] - A[s[1]][s[1 + (i != j)]];
forperm(n, s, listput(copies, concat(1, vector(n^2, k, entry(s, (k-1)\n + 1, (k-1)%n + 1)))~));
print(mathnf(Mat(Vec(copies)))[1, 1]);
"""


def _by_pari(a: Lists) -> int:
    command = ["gp", "-q", "-f", "-D", "parisizemax=8G"]
    script = _PARI.format(rows=a)
    return int(subprocess.run(command, input=script, capture_output=True, text=True).stdout)


def _ours(n: int, seed: int) -> float:
    """The mean seconds of `balance` on 500 matrices. They are new, so that no cache can help."""
    fresh = [inputs.matrix(n, seed=500 * seed + k) for k in range(500)]
    return once(lambda: [balance(a).index for a in fresh]) / len(fresh)


def rows(quick: bool) -> Iterator[Row]:
    """A row for each rival. Every method is timed from a list of lists to the index."""
    n, seeds = 5 if quick else 8, count(1)
    name = f"Certified, random {n}×{n}, entries −9..9"
    rivals: dict[str, Callable[[Lists], int | None]] = {
        "FLINT's Hermite form of the n! copies": index_by_definition,
        "PARI/GP's `mathnf` of the n! copies": _by_pari,
        "closure under generators": index_by_closure,
    }
    for rival, method in rivals.items():
        if method is _by_pari and not shutil.which("gp"):
            yield Row(f"{name}, against {rival}", "not measured: `gp` is not installed")
            continue
        times = []
        for seed in range(1 if quick else 5):
            a, start = inputs.matrix(n, seed=seed), time.perf_counter()
            index = method(a)
            times.append((time.perf_counter() - start, _ours(n, next(seeds))))
            agree(index, balance(a).index)
        theirs, ours = map(median, zip(*times))
        measured = f"{theirs / ours:,.0f}× faster ({shown(ours)} against {shown(theirs)})"
        yield Row(f"{name}, against {rival}", measured)
