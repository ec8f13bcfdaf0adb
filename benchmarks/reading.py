"""Times `read`, including its choice of a format, against simpler ways to read the same files.

Most of the time to read a small file goes to trying it on every reader that might take it.
"""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from networkx import read_edgelist

from balindex import read

from .inputs import matrix, sparse_edges
from .measure import Row, in_turns, shown


def _split(path: Path) -> list[list[int]]:
    """The baseline for a matrix: bare `split` and `int`, with no checks."""
    return [list(map(int, line.split())) for line in path.read_text().splitlines()]


def _matrix(path: Path, n: int, rounds: int) -> Row:
    path.write_text("\n".join(" ".join(map(str, row)) for row in matrix(n)))
    ours, bare = in_turns(rounds, lambda: list(read(path)), lambda: _split(path))
    measured = f"{ours / bare:.1f}× `split` and `int` ({shown(ours)} against {shown(bare)})"
    return Row(f"`read` of a text matrix, n = {n}", measured)


def _edges(path: Path, n: int, rounds: int) -> Row:
    path.write_text("".join(f"{i} {j}\n" for i, j in sparse_edges(n)))
    ours, theirs = in_turns(rounds, lambda: list(read(path)), lambda: read_edgelist(path))
    measured = f"{ours / theirs:.1f}× `read_edgelist` ({shown(ours)} against {shown(theirs)})"
    return Row(f"`read` of {3 * n:,} edges", measured)


def rows(quick: bool) -> Iterator[Row]:
    rounds = 1 if quick else 7
    with TemporaryDirectory() as folder:
        path = Path(folder, "input.txt")
        yield _matrix(path, 8, rounds)
        yield _matrix(path, 20 if quick else 1000, rounds)
        yield _edges(path, 20 if quick else 100_000, rounds)
