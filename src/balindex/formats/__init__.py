"""Reading files into matrices and other objects. Only `read` is public.

docs/reference/files.md says what each format means. A file is cut into *records*, each the text of
one matrix or other object, and each record is then parsed by itself.

    format.py      `Format`, the description of one format
    catalogue.py   the list of all formats; start here
    readers/       the code that splits and parses, with a module for each family of formats
    choice/        decides which format a file is in
    foreign.py     formats that are recognised only to be refused
    files.py       from a file to its records
    parsing.py     from a record to a matrix or other object

The readers share these modules:

    options.py     the user's options
    records.py     `Record`, and the plainest ways to split a file
    refusals.py    errors that say how well the text fitted a format
    numerals.py    exact numbers
    delimited.py   the fields of a line, and rows of fields as a matrix
    edge_rows.py   the fields of the lines of an edge list
    literals.py    lists, tuples and dictionaries in Python's notation, and JSON
    comments.py    what comments and titles say of a matrix
    vertices.py    which names are the same vertex
    edges.py       from named vertices and edges to a matrix
    blocks.py      from blocks to a hypergraph
"""

from collections.abc import Iterator
from typing import Literal, TypedDict, Unpack, overload

from .. import limits
from ..objects.cellular import Cellular
from ..objects.conversion import Subject
from ..objects.reading import Reading
from ..system.source import Path
from .files import records
from .options import Options
from .parsing import parse

__all__ = ["read"]


Kind = Literal["hypergraph", "tensor", "matrices", "polynomial"]


class _Keywords(TypedDict, total=False):
    """The keywords of `read` other than `kind`, for its overloads."""

    format: str | None
    directed: bool | None
    repeats: Literal["add", "merge"] | None
    weight: str | None
    header: bool | None
    labels: bool | None
    encoding: str | None
    max_order: int
    max_bytes: int
    names: Literal["text", "numbers", "position"] | None
    bipartite: bool | None
    comments: bool | None


@overload
def read(path: Path, *, kind: None = None, **options: Unpack[_Keywords]) -> Iterator[Reading]: ...
@overload
def read(path: Path, *, kind: Kind, **options: Unpack[_Keywords]) -> Iterator[Cellular]: ...
def read(
    path: Path,
    *,
    format: str | None = None,
    directed: bool | None = None,
    repeats: Literal["add", "merge"] | None = None,
    weight: str | None = "weight",
    header: bool | None = None,
    labels: bool | None = None,
    encoding: str | None = None,
    max_order: int = limits.UNCERTIFIED_ORDER,
    max_bytes: int = limits.RECORD_BYTES,
    names: Literal["text", "numbers", "position"] | None = None,
    bipartite: bool | None = None,
    comments: bool | None = None,
    kind: Kind | None = None,
) -> Iterator[Subject]:
    """Yield each matrix of a file as a `Reading`, which you can pass to `balance`.

    Most files need none of the keywords. When a file could be read in two ways, balindex refuses it
    and names the option that settles the matter. Each option of the command line is the keyword of
    the same name, so `--directed` is `directed=True`, and `--no-header` is `header=False`.

    Args:
        path: The file, or "-" for standard input. It may be gzipped.
        format: The name of the file's format. By default the format is recognised.
        directed: Whether a list of pairs holds arcs.
        repeats: When a pair is listed twice, "add" adds the two and "merge" keeps one.
        weight: The attribute or column that holds the weights. None ignores all weights.
        header: Whether the first line holds names or counts.
        labels: Whether the first column names the rows.
        encoding: The text encoding, if it is not UTF-8, UTF-16 or UTF-32.
        max_order: The largest order to accept.
        max_bytes: The most bytes that one matrix may have.
        names: "text" makes `7` and `07` two vertices, and "numbers" makes them one. "position"
            pairs the rows of a table with its columns in order, whatever their names.
        bipartite: Whether each column of an edge list has its own set of vertices.
        comments: True obeys all that comments say about the order and direction, and False none.
        kind: "hypergraph", "tensor", "matrices" or "polynomial", to yield objects of that kind.

    Raises:
        InvalidInput: On reaching the first matrix that cannot be read.
    """
    options = Options(
        format=format,
        directed=directed,
        repeats=repeats,
        weight=weight,
        header=header,
        labels=labels,
        names=names,
        bipartite=bipartite,
        comments=comments,
        encoding=encoding,
        max_order=max_order,
        max_bytes=max_bytes,
        kind=kind,
    )
    return (parse(record, options) for record in records(path, options))
