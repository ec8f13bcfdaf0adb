"""Which of two readers goes first when both fit a file. docs/input.md has the same table."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ..text.cells import Row, is_data
from ..text.edge_columns import edge_cells, known_header, names_columns
from ..text.options import Options
from ..text.record import COMMENT_MARKS
from ..text.refusals import Doubt
from ..text.remarks import on, remarks_in
from ..text.table_names import counts_up
from .sample import Sample
from .trial import Trial


class Case(NamedTuple):
    first: Trial
    second: Trial
    sample: Sample
    options: Options

    @property
    def rows(self) -> list[Row]:
        return list(enumerate(filter(None, map(edge_cells, self.sample.filled()))))


def _says_edges(case: Case) -> bool:
    rows, header = case.rows, known_header(case.rows)
    if header is not None and case.options.header is not False:
        return len(rows[header][1]) <= 3 or len(rows) - header - 1 != len(rows[header][1])
    comments = [line for line in case.sample.lines if line[1].startswith(COMMENT_MARKS)]
    return (
        names_columns(comments)
        or all(len(cells) == 3 and cells[2].startswith("{") for _, cells in rows)
        or bool(on("edge list", remarks_in(comments)))
        or (bool(case.options.repeats) and len(case.second.records) == 1)
        or (case.options.directed is not None and bool(case.second.errors) and case.second.stands)
    )


def _loses_lines(case: Case) -> bool:
    """Of the lines that are edges to the other, the table takes half as text, or one as sizes."""
    rows, tables = case.rows, case.first.readings
    text = sum(not is_data(cells) for _, cells in rows)
    titled = len(tables) == 1 and bool(tables[0].notes)
    edges = case.second.reader.name == "edge_list" and case.second.stands
    sizes = len(rows) == 3 and rows[0][1] == ["2", "2"]
    return titled and edges and (sizes or (2 * text >= len(rows) and not case.second.errors))


def _connected(case: Case) -> bool:
    """Against a table that needs --header. A weighted list under 0 1 2 or 1 2 3 must be a walk."""
    rows = [cells for _, cells in case.rows]
    if case.first.errors or not case.second.errors or len(rows) != len(rows[0]) + 1:
        return False
    pairs, reached = [set(row[:2]) for row in rows], set(rows[0][:2])
    for pair in pairs * len(pairs):
        reached |= pair if reached & pair else set()
    walk = all(row[1] == after[0] for row, after in pairwise(rows))
    simple = all(len(pair) == 2 and pair <= reached and "".join(pair).isdecimal() for pair in pairs)
    return simple and (walk or len(rows[0]) == 2 or not counts_up(rows[0]))


def _square(case: Case) -> bool:
    """Even with a bad entry. But --directed means nothing for one matrix, so it leaves a doubt."""
    table, alone = case.first, len(case.first.records) == 1
    asked = case.options.directed is not None and not case.options.labels
    return (
        not any(isinstance(error, Doubt) for error in table.errors)
        and (alone or not table.errors or table.mostly_reads)
        and not (alone and asked and case.second.stands)
        and not _loses_lines(case)
        and (known_header(case.rows) is None or case.options.header is False)
    )


def _adjacency(case: Case) -> bool:
    matrices = [reading.entries for reading in case.first.readings]
    return bool(matrices) and all(a.symmetric or not any(a.diagonal) for a in matrices)


def _order_first(case: Case) -> bool:
    return len(case.rows[0][1]) == 1 or not (case.sample.ended or case.sample.can_grow)


class Rule(NamedTuple):
    first: str
    others: tuple[str, ...]
    reason: str
    holds: Callable[[Case], bool]


RULES = (
    Rule("edge_list", ("table",), "the file or an option speaks of edges", _says_edges),
    Rule("edge_list", ("table",), "a connected simple graph is taken as one", _connected),
    Rule("edge_list", ("adjlist",), "edges go before lists of neighbours", _order_first),
    Rule(
        "table",
        ("edge_list", "adjlist", "neighbours", "counted_edges"),
        "a square is a matrix",
        _square,
    ),
    Rule("brackets", ("pairs",), "a square is a matrix", lambda case: case.first.fits),
    Rule("digits", ("tournaments",), "an adjacency matrix is taken as one", _adjacency),
)


def settle(trials: list[Trial], sample: Sample, options: Options) -> tuple[list[Trial], list[str]]:
    """The trials that no rule puts after another, and a note on each sound one that is dropped."""
    left, notes = {trial.reader.name: trial for trial in trials}, []
    for rule in RULES:
        for other in rule.others:
            both = rule.first in left and other in left
            if both and rule.holds(Case(left[rule.first], left[other], sample, options)):
                dropped = left.pop(other)
                if dropped.stands:
                    notes.append(f"{rule.reason}, though --format {dropped.reader.format} fits too")
    return list(left.values()), notes
