"""Files in. Internal, but for `read`; docs/input.md says what each format means."""

from collections.abc import Iterator
from typing import Literal

from ... import limits
from ...streams.source import Path
from ..reading import Reading
from ..text.options import Options
from .parsing import parse
from .records import records

__all__ = ["read"]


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
) -> Iterator[Reading]:
    """Each matrix of a file, one at a time; "-" is standard input.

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
    )
    return (parse(record, options) for record in records(path, options))
