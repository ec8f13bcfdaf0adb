"""Runs a format's code: `cut` calls its `split`, and `parse` calls its `parse`.

What is the same for all formats happens here. Comments are assigned to records and checked against
the result, options are checked against the format, and the hints of a refusal are tried out.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from .. import limits
from ..errors import InvalidInput, printable
from ..objects.cellular import Cellular
from ..objects.conversion import Subject
from ..objects.hypergraphs import Hypergraph, edge_size
from ..objects.reading import Reading, noted
from ..objects.vertex_names import warn_of_lookalikes
from ..objects.warning import warn
from ..system.source import Piece
from .format import Format, load
from .options import Options
from .records import COMMENT_MARKS, Comment, Record, whole
from .refusals import NEEDS_OPTION, Fit, Hint, Refusal, as_refusal, conflict, without_line

_MOST_COMMENTS = 10_000  # that are kept for one record; the same goes for titles
_RETRIED_UP_TO = 2**20  # characters; a longer record is not parsed again to try out a hint
_NOT_UTF8 = re.compile("[\udc80-\udcff]")  # `pieces_of` keeps such bytes as lone surrogates
_WINDOWS = "names are not UTF-8, and are shown as Windows-1252 (see --encoding)"

Read = TypeVar("Read")


def cut(
    pieces: Iterable[Piece],
    format: Format,
    options: Options,
    declared: bool,
    notes: tuple[str, ...] = (),
) -> Iterator[Record]:
    """Split the text into records of this format, each with its comments and titles.

    A comment or a title belongs to the record that it stands in or above. Those at the end of the
    file belong to the last record, so each record is held back until the next one is known.
    """
    comments: list[Comment] = []
    titles: list[Comment] = []
    split = load(format.split)

    def collecting_comments() -> Iterator[Piece]:
        """Yield single lines, except that `whole` is given a piece if none of its lines matters.

        A line matters if it is a comment, or if it is the one that passes --max-bytes.
        """
        size = 0
        for piece in pieces:
            size += len(piece[1]) + 1
            marked = any(map(piece[1].__contains__, COMMENT_MARKS))
            if split is whole and size <= options.max_bytes and not marked:
                yield piece
                continue
            for line in enumerate(piece[1].split("\n"), piece[0]):
                if line[1].lstrip().startswith(COMMENT_MARKS) and len(comments) < _MOST_COMMENTS:
                    comments.append(Comment(*line))
                yield line

    held: Record | None = None
    try:
        for record in split(collecting_comments(), options):
            if record.role == "title":
                if len(titles) < _MOST_COMMENTS:
                    titles += (Comment(*line) for line in record.lines)
                continue
            if held:
                yield held
            own: tuple[Comment, ...] = ()
            if comments:
                end = record.lines[-1][0] + record.lines[-1][1].count("\n")
                own = tuple(comment for comment in comments if comment.line <= end)
                del comments[: len(own)]
            if not own and held and format.inherits_comments:
                own = tuple(comment._replace(certain=False) for comment in held.comments)
            held = Record(record.lines, record.role, format, own, tuple(titles), notes, declared)
            titles.clear()
    except InvalidInput:
        if held:
            yield held
        raise
    if held:
        yield held._replace(comments=(*held.comments, *comments), titles=(*held.titles, *titles))


def _as_windows(match: re.Match[str]) -> str:
    byte = bytes([ord(match[0]) - 0xDC00])
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1")


def _prepared(record: Record) -> tuple[Record, Format, bool]:
    """Return the record ready to be parsed, its format, and whether it had non-UTF-8 bytes.

    Such bytes are taken as Windows-1252. A record that stands for an error raises that error.
    """
    if (format := record.format) is None or record.role == "error":
        raise InvalidInput(record.lines[0][1])
    recoded = [k for k, text in record.lines if not text.isascii() and _NOT_UTF8.search(text)]
    if recoded:
        lines = tuple((line, _NOT_UTF8.sub(_as_windows, text)) for line, text in record.lines)
        record = record._replace(lines=lines)
    return record, format, bool(recoded)


def _check_options(record: Record, format: Format, reading: Reading, options: Options) -> None:
    """Refuse options that the format does not accept, or that the result goes against."""
    if options.weight != "weight" and "weight" not in format.options:
        raise conflict(record.line, "--weight and --unweighted are for edge lists, GML and GraphML")
    if options.bipartite and "bipartite" not in format.options:
        raise conflict(record.line, "--bipartite is for edge lists")
    if None not in (options.directed, reading.directed) and options.directed != reading.directed:
        kind = "directed" if reading.directed else "undirected"
        flag = "--directed" if options.directed else "--no-directed"
        raise conflict(record.line, f"the input ({reading.source}) is {kind}; leave out {flag}")


def _read(record: Record, options: Options) -> Reading:
    record, format, recoded = _prepared(record)
    reading: Reading = load(format.parse)(record, options)
    _check_options(record, format, reading, options)
    if recoded and reading.own_labels:
        reading = noted(reading, _WINDOWS)
    if record.titles or (record.comments and not format.reads_comments):
        from .comments import checked_against, said_in, with_titles

        reading = checked_against(reading, said_in(record.comments, options), options)
        reading = with_titles(reading, record.titles, options)
    return reading


def _obstacle(
    read: Callable[[Record, Options], object],
    record: Record,
    options: Options,
    way: Hint,
    depth: int,
) -> Refusal | None:
    """The error that remains if the user follows this hint, or None if the record is then read.

    Where the hint leads to further hints, up to `depth` of them are followed in a row.
    """
    if not way.retry:
        return None
    options = replace(options, **way.options)  # type: ignore[arg-type]
    try:
        read(record._replace(declared=record.declared or "format" in way.options), options)
    except InvalidInput as error:
        refusal = as_refusal(error)
        later = (_obstacle(read, record, options, each, depth - 1) for each in refusal.hints)
        return None if depth > 0 and None in later else refusal
    return None


def _with_tried_hints(
    read: Callable[[Record, Options], Read], record: Record, options: Options
) -> Read:
    """Parse the record with `read`. A refusal keeps its fit, and only those hints that work.

    If no hint settles a doubt, the error that lies behind the first hint is raised instead.
    """
    try:
        return read(record, options)
    except Refusal as refusal:
        if not refusal.hints or sum(len(text) for _, text in record.lines) > _RETRIED_UP_TO:
            raise
        obstacles = [_obstacle(read, record, options, way, 3) for way in refusal.hints]
        working = [way for way, obstacle in zip(refusal.hints, obstacles) if obstacle is None]
        if not working and refusal.fit is Fit.DOUBT and (deeper := obstacles[0]):
            if deeper.fit in NEEDS_OPTION:
                raise conflict(deeper.line, deeper.problem) from None
            raise deeper from None
        raise Refusal(refusal.fit, refusal.line, refusal.problem, *working) from None


def read_matrix(record: Record, options: Options) -> Reading:
    """Parse the record of a matrix."""
    return _with_tried_hints(_read, record, options)


def _read_other_kind(record: Record, options: Options) -> Cellular:
    """Parse the record of a hypergraph, a tensor, a polynomial or a list of matrices."""
    if record.parts:
        from ..objects.matrix_lists import Matrices

        if len(record.parts) == 1 and record.parts[0].role != "error":
            raise InvalidInput(
                "--kind matrices needs two or more matrices, but this input holds only one; a "
                "list of edges counts as one graph, so write each graph as a matrix, or in "
                "brackets as in [(0, 1), (1, 2)]"
            )
        each = replace(options, kind=None, order=None)
        return Matrices((parse(part, each) for part in record.parts), options.order)
    record, format, recoded = _prepared(record)
    found: Cellular = load(format.parse)(record, options)
    return found.noted(_WINDOWS) if recoded else found


def parse_to_solve(record: Record, options: Options) -> Subject:
    """As `parse`, but refuse an object with more cells than the solver takes, and do so early."""
    if not options.kind:
        return parse(record, options)
    usual = limits.SHADOW_CELLS if options.kind == "hypergraph" else limits.CELLS
    limit = limits.cell_limit(options.max_cells, usual)
    found = parse(record, replace(options, max_cells=limit))
    # The limit for a uniform hypergraph depends on the question, so the solver applies that one.
    if isinstance(found, Cellular) and not edge_size(found):
        limit = limits.cell_limit(options.max_cells)
        found.check_size(limit)
    return found


def parse(record: Record, options: Options) -> Subject:
    """Return the record's matrix or other object, padded to the order that the options ask for.

    An error is a plain `InvalidInput`, whose message starts with a line's number where there is
    one.
    """
    try:
        found: Subject
        if options.kind:
            found = _with_tried_hints(_read_other_kind, record, options)
        else:
            found = noted(record.reading or read_matrix(record, options), *record.notes)
        warn_of_lookalikes(found.own_labels)
        if isinstance(found, Hypergraph) and found.families() == {(1,)}:
            warn(
                f"line {record.line}: every block of this hypergraph has one point; is that meant?"
            )
        return found.padded(options.order, options.max_order)
    except InvalidInput as error:
        message = printable(str(error))
        if record.format and record.format.flag:
            message = f"{record.format.flag}: {without_line(message)}"
        elif not (message.startswith("line ") or record.parts):
            message = f"line {record.line}: {message}"
        raise InvalidInput(message) from None
