"""Turns a file into a stream of records: opens it, has its format chosen, and splits it.

Records are parsed in a separate step, so that a census can go on past a bad record, and can parse
in its worker processes.
"""

import os
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from .. import limits
from ..errors import InvalidInput, printable
from ..system.source import Path, pieces_of
from .catalogue import TYPED_GRAPH
from .choice import choose
from .choice.trial import Sample
from .options import Options
from .parsing import cut
from .records import Record
from .refusals import Fit, Refusal


class Typed(tuple[str, ...]):
    """The values of --graph, which stand in the place of a file: graphs by name or by code."""


def _file_records(path: Path, options: Options) -> Iterator[Record]:
    pieces = pieces_of(path, options.max_bytes, options.encoding)
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else ""
    suffix = os.path.splitext(name.lower().removesuffix(".gz"))[1]
    sample = Sample(pieces, suffix, options.max_bytes)
    if not sample.lines:
        raise InvalidInput("the input is empty")
    if not sample.filled():
        raise InvalidInput(f"the input is empty: it holds no {options.kind or 'matrix'}")
    try:
        format, declared, notes, parsed = choose(sample, options)
    except Refusal as refusal:
        if refusal.fit is not Fit.NO_FORMAT:
            raise
        yield Record(((sample.lines[0][0], str(refusal)),), "error")
        return
    if parsed and sample.ended:
        yield from (record._replace(notes=notes) for record in parsed)
        return
    found = cut(chain(sample.lines, sample.rest()), format, options, declared, notes)
    if first := next(found, None):
        yield first
        yield from found
    elif not options.kind:
        raise InvalidInput("the input is empty: it holds no matrix")


def records(source: Path | Typed, options: Options) -> Iterator[Record]:
    """Yield the records of a file, or of the graphs that were typed in its place.

    With --kind matrices, all the matrices of the file make up one record. Every error of a reader
    passes through this function or through `parse`, and both make its message printable.
    """
    if options.kind == "matrices":
        parts = tuple(islice(records(source, replace(options, kind=None)), limits.HELD_CELLS + 1))
        lines = tuple(line for part in parts for line in part.lines)
        yield Record(lines, parts=parts)
        return
    if isinstance(source, Typed):
        if options.kind:
            raise InvalidInput(
                f"--graph gives a graph, so it does not go with --kind {options.kind}"
            )
        for number, text in enumerate(source, 1):
            yield Record(((number, text.strip()),), format=TYPED_GRAPH)
        return
    try:
        yield from _file_records(source, options)
    except InvalidInput as error:
        raise InvalidInput(printable(str(error))) from error.__cause__
