"""Files in. Internal, but for `read`; docs/input.md says what each format means."""

from collections.abc import Iterator
from typing import Literal, TypedDict, Unpack, overload

from .. import limits
from ..objects.cellular import Cellular
from ..objects.conversion import Subject
from ..objects.reading import Reading
from ..system.source import Path
from .parsing import parse
from .records import records
from .text.options import Options

__all__ = ["read"]


Kind = Literal["hypergraph", "tensor", "matrices", "polynomial"]


class _Keywords(TypedDict, total=False):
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
    """Each matrix of a file, or each object of that `kind`, one at a time; "-" is standard input.

    The arguments are the command line's options of the same names. The first record that cannot
    be used raises `InvalidInput`.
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
