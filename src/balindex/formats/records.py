"""A file as a stream of records.

Cutting and parsing are apart so that a census can pass a bad record, and parse in its workers.
"""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from .. import limits
from ..errors import InvalidInput, printable
from ..system.source import Path, lines_of
from .choice import Unread, choose
from .cutting import cut
from .sample import Sample
from .text.options import Options
from .text.record import Record

_HIF = r'\{\s*"[^"]*"\s*:'


class Typed(tuple[str, ...]):
    """Graphs given by name or by code, in the place of a file."""


def _reader_of_kind(sample: Sample, kind: str) -> str:
    if kind == "hypergraph":
        return "hif" if re.match(_HIF, "".join(sample.filled())) else "blocks"
    return "json_tensors" if kind == "tensor" else "polynomial_text"


def _records(path: Path, options: Options) -> Iterator[Record]:
    lines = lines_of(path, options.max_bytes, options.encoding)
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else ""
    suffix = os.path.splitext(name.lower().removesuffix(".gz"))[1]
    sample = Sample(lines, suffix, options.max_bytes)
    if not sample.filled():
        raise InvalidInput(
            "the input is empty" + f": it holds no {options.kind or 'matrix'}" * bool(sample.lines)
        )
    if options.kind not in (None, "matrices"):
        name = _reader_of_kind(sample, str(options.kind))
        yield from cut(chain(sample.lines, sample.rest), name, options, sure=True)
        return
    try:
        reader, sure, notes, parsed = choose(sample, options)
    except Unread as error:
        yield Record(((sample.lines[0][0], str(error)),), "error")
        return
    if parsed and sample.ended:
        yield from (record._replace(notes=notes) for record in parsed)
        return
    found = cut(chain(sample.lines, sample.rest), reader.name, options, sure, notes)
    first = next(found, None)
    if first is None:
        raise InvalidInput("the input is empty: it holds no matrix")
    yield first
    yield from found


def records(source: Path | Typed, options: Options) -> Iterator[Record]:
    """Every message of every reader leaves through here or `parse`, and is made printable."""
    if options.kind == "matrices":
        parts = tuple(islice(records(source, replace(options, kind=None)), limits.HELD_CELLS + 1))
        lines = tuple(line for part in parts for line in part.lines)
        yield Record(lines, "matrices", parts=parts)
        return
    if isinstance(source, Typed):
        if options.kind:
            raise InvalidInput(
                f"--graph gives a graph, so it does not go with --kind {options.kind}"
            )
        yield from (Record(((k, x.strip()),), "usual_graphs") for k, x in enumerate(source, 1))
        return
    try:
        yield from _records(source, options)
    except InvalidInput as error:
        raise InvalidInput(printable(str(error))) from error.__cause__
