"""Which of two readers goes first when both fit a file. docs/input.md has the same table."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from ..algebra.matrix import stored
from .sample import Sample
from .text.agreement import said_in
from .text.delimited import is_data
from .text.edge_columns import edge_cells, known_header, names_columns
from .text.numerals import looks_numeric
from .text.options import Options
from .text.record import COMMENT_MARKS
from .text.refusals import Conflict, Doubt
from .text.remarks import on
from .text.table_names import counts_up
from .trial import Trial


@dataclass
class Case:
    """The trials that fit, by their readers' names, and what the rules ask of the lines."""

    trials: dict[str, Trial]
    sample: Sample
    options: Options

    @cached_property
    def lines(self) -> list[list[str]]:
        return [edge_cells(text.strip()) for _, text in self.sample.lines]

    @cached_property
    def rows(self) -> list[list[str]]:
        return list(filter(None, self.lines))

    @property
    def header(self) -> int | None:
        known = known_header(list(enumerate(self.rows[:9])))
        return None if self.options.header is False else known

    @property
    def no_pair_repeats(self) -> bool:
        return len({tuple(row[:2]) for row in self.rows}) == len(self.rows)

    @property
    def is_like_a_graph(self) -> bool:
        """No loop, no pair twice, and few enough vertices to be connected."""
        pairs = {frozenset(row[:2]) for row in self.rows if len(set(row[:2])) == 2}
        return len(pairs) == len(self.rows) >= len(frozenset().union(*pairs)) - 1

    @cached_property
    def is_scattered(self) -> bool:
        """There are several matrices, but blank lines and comments do not divide them so."""
        runs = [list(run) for data, run in groupby(self.lines, is_data) if data]
        squares = sum(len(run) - len(run[0]) in (0, bool(self.options.header)) for run in runs)
        bare = all(looks_numeric(row[0]) for row in self.rows[1:]) and not self.options.labels
        return bare and len(self.trials["table"].records) > 1 and 2 * squares < len(runs)


def _says_edges(case: Case) -> bool:
    rows, header, table = case.rows, case.header, case.trials["table"]
    if header is not None:
        return len(rows[header]) <= 3 or len(rows) - header - 1 != len(rows[header])
    comments = [line for line in case.sample.lines if line[1].startswith(COMMENT_MARKS)]
    return (
        (names_columns(comments) and case.options.comments is not False)
        or all(len(cells) == 3 and cells[2].startswith("{") for cells in rows)
        or bool(on("edge list", said_in(comments, case.options)))
        or (bool(case.options.repeats) and len(table.records) == 1)
        or (case.options.directed is not None and bool(table.errors) and table.stands)
    )


def _not_in_squares(case: Case) -> bool:
    return case.trials["edge_list"].stands and case.is_scattered and case.no_pair_repeats


def _simple_graph(case: Case) -> bool:
    """Against a table that needs --header. A weighted list under 0 1 2 or 1 2 3 must be a walk."""
    rows = case.rows
    if case.trials["edge_list"].errors or not case.trials["table"].errors:
        return False
    walk = all(row[1:2] == after[:1] for row, after in pairwise(rows))
    return (
        len(rows) == len(rows[0]) + 1
        and case.is_like_a_graph
        and all("".join(row[:2]).isdecimal() for row in rows)
        and (walk or len(rows[0]) == 2 or not counts_up(rows[0]))
    )


def _order_first(case: Case) -> bool:
    return len(case.rows[0]) == 1 or not (case.sample.ended or case.sample.can_grow)


def _colons(case: Case) -> bool:
    """For a file too long to see whole. A wide matrix would repeat an entry in a row."""
    return not case.sample.ended and all(len(set(row)) == len(row) for row in case.rows)


def _adjacency(case: Case) -> bool:
    matrices = [stored(reading.entries) for reading in case.trials["digits"].readings]
    return bool(matrices) and all(
        len(a) > 2 and (a.symmetric or not any(a.diagonal)) for a in matrices
    )


def _square(case: Case) -> bool:
    """Even with a bad entry, or in a stream with some bad records."""
    table = case.trials["table"]
    alone = len(table.records) == 1
    return (
        not any(type(error) is Doubt for error in table.errors)
        and (alone or not table.errors or table.mostly_reads)
        and case.header is None
    )


def _square_and_no_edges(case: Case) -> bool:
    """A square, unless something speaks as much for the edges."""
    table, edges, rows = case.trials["table"], case.trials["edge_list"], case.rows
    if not edges.stands:
        return _square(case)
    if len(table.records) > 1:
        graph = case.no_pair_repeats if table.errors else case.is_like_a_graph
        doubt = case.is_scattered or (graph and not edges.errors)
    else:
        titles = sum(not is_data(row) for row in rows) * any(r.notes for r in table.readings)
        denied = any(isinstance(error, Conflict) for error in table.errors)
        doubt = (
            (case.options.directed is not None and not case.options.labels)
            or (len(rows) == 3 and rows[0] == ["2", "2"])  # its sizes, or a loop
            or (not edges.errors and (denied or 2 * titles >= len(rows)))
        )
    return not doubt and _square(case)


def _square_past_edges(case: Case) -> bool:
    """While a plain list of edges is in the running, so is one under counts."""
    return "edge_list" not in case.trials and _square(case)


class Rule(NamedTuple):
    first: str
    others: tuple[str, ...]
    reason: str
    holds: Callable[[Case], bool]


_SQUARE = "a square is a matrix"
RULES = (
    Rule("edge_list", ("table",), "the file or an option speaks of edges", _says_edges),
    Rule("edge_list", ("table",), "lines not set out in squares are edges", _not_in_squares),
    Rule("edge_list", ("table",), "a simple graph is taken as one", _simple_graph),
    Rule("edge_list", ("adjlist",), "edges go before lists of neighbours", _order_first),
    Rule("neighbours", ("table",), "a colon marks a list of neighbours", _colons),
    Rule("digits", ("tournaments", "table"), "an adjacency matrix is taken as one", _adjacency),
    Rule("table", ("edge_list",), _SQUARE, _square_and_no_edges),
    Rule("table", ("adjlist", "neighbours"), _SQUARE, _square),
    Rule("table", ("counted_edges",), _SQUARE, _square_past_edges),
    Rule("table", ("digits",), _SQUARE, lambda case: case.trials["table"].stands),
    Rule("brackets", ("pairs",), _SQUARE, lambda case: True),
)


def settle(trials: list[Trial], sample: Sample, options: Options) -> tuple[list[Trial], list[str]]:
    """The trials that no rule puts after another, and a note on each sound one that is dropped."""
    left, notes = {trial.reader.name: trial for trial in trials}, []
    case = Case(left, sample, options)
    for rule in RULES:
        for other in rule.others:
            if rule.first in left and other in left and rule.holds(case):
                dropped = left.pop(other)
                name, kept = dropped.reader.format, left[rule.first].reader.format
                also = f", though --format {name} fits too" * (name != kept)
                notes += [rule.reason + also] * dropped.stands
    return list(left.values()), notes
