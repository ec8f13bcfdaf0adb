"""A form of file, a file in that form, and what the file says of its matrices."""

from collections.abc import Callable
from dataclasses import dataclass, field

from tests.files.writers.samples import samples


@dataclass(frozen=True)
class Meaning:
    """One matrix, less whatever its form loses."""

    matrix: list
    names: list | None = None
    # What else the same text means if the user does not say whether it is directed. If there is
    # anything, each of these readings and `matrix` must say what it assumed.
    by_direction: tuple = ()
    # Whether `matrix` is the one that takes every pair for an arc, which assumes nothing.
    literal: bool = False
    lost_isolated: bool = False
    # Whether the text leaves open if vertices count from 0 or from 1.
    any_base: bool = False


@dataclass(frozen=True)
class File:
    content: str | bytes
    meanings: list
    # Options that a user who knows the form would pass. The file is read without them too.
    options: list = field(default_factory=list)
    # False for awkward names, and for whatever else need not be read.
    plain: bool = True
    # "square" or "edges": a bare table of integers in this form is, byte for byte, also that.
    twin: str | None = None


@dataclass(frozen=True)
class Form:
    name: str
    suffix: str
    must_read: bool
    files: Callable


def each_sample(name, suffix, must_read, kinds, write):
    """A form with a file for each sample. `write` gives a File, the content of one that holds just
    the matrix, or None for a sample that the form cannot hold."""

    def files():
        for sample in samples(name, kinds):
            made = write(sample)
            if isinstance(made, File):
                yield made
            elif made is not None:
                yield File(made, [Meaning(sample.matrix)])

    return Form(name, suffix, must_read, files)


def mirrored(arcs):
    """The undirected graph with an edge for each arc; None if some pair is joined both ways."""
    points = range(len(arcs))
    if any(arcs[i][j] and arcs[j][i] for i in points for j in range(i)):
        return None
    return [[arcs[i][j] or arcs[j][i] for j in points] for i in points]


def upper(matrix, diagonal=True):
    return [[x * (j + diagonal > i) for j, x in enumerate(row)] for i, row in enumerate(matrix)]


def pairs_listed_once(matrix, names, directed, **details):
    """A list of edges or of arcs, which does not say which."""
    undirected = mirrored(matrix) if directed else matrix
    open_question = undirected is not None and any(map(any, upper(undirected, False)))
    return Meaning(matrix, names, (undirected,) * open_question, directed, **details)


def without_isolated(sample):
    a = sample.matrix
    kept = [i for i, row in enumerate(a) if any(row) or any(other[i] for other in a)]
    return [[a[i][j] for j in kept] for i in kept], [sample.names[i] for i in kept]


def edge_file(content, sample, format=None):
    """A file that lists a sample's edges, and nothing of its vertices or its direction."""
    matrix, names = without_isolated(sample)
    lost = len(names) < len(sample.names)
    needed = {"directed": sample.directed}
    if sample.kind.startswith("multi"):
        needed["repeats"] = "add"
    options = [needed, *([needed | {"format": format}] if format else [])]
    meaning = pairs_listed_once(matrix, names, sample.directed, lost_isolated=lost)
    return File(content, [meaning], options, sample.plain, "square")
