"""Applies the rules of precedence, which decide between formats that fit the same file.

Three lines of three numbers, for instance, are both a matrix and three weighted edges. The rules
are listed with their formats in catalogue.py, and for users in docs/reference/files.md. This module
has their conditions. Each condition is given the sample, the trial of the format that would win,
and the trial of its rival.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

from ...algebra.matrix import stored
from ..comments import about, said_in
from ..delimited import is_data
from ..edge_rows import edge_fields
from ..edges import ARROWS
from ..format import load
from ..numerals import counts_up, looks_numeric
from ..options import Options
from ..readers.edge_lists.heading import known_header, names_columns
from ..records import COMMENT_MARKS, Comment
from ..refusals import Fit
from .trial import Sample, Trial


def apply_rules(
    trials: list[Trial], sample: Sample, options: Options
) -> tuple[list[Trial], list[str]]:
    """Return the trials that lose to no other, and a note on each viable trial that lost."""
    left, notes = {trial.format.key: trial for trial in trials}, []
    case = Case(sample, options)
    rules = [(trial, rule) for trial in trials for rule in trial.format.before]
    for winner, rule in sorted(rules, key=lambda pair: pair[1].row):
        rival = left.get(rule.rival)
        if rival is None or winner.format.key not in left or rule.unless in left:
            continue
        if rule.holds is None or load(rule.holds)(case, winner, rival):
            del left[rule.rival]
            if rival.viable and rival.format.name != winner.format.name:
                notes.append(f"{rule.reason}, though --format {rival.format.name} fits too")
            elif rival.viable:
                notes.append(rule.reason)
    return list(left.values()), notes


@dataclass
class Case:
    """A sample with its lines split into fields, and what the conditions ask about them."""

    sample: Sample
    options: Options

    @cached_property
    def lines(self) -> list[list[str]]:
        return [edge_fields(text.strip()) for _, text in self.sample.lines]

    @cached_property
    def rows(self) -> list[list[str]]:
        """The lines that have any fields."""
        return list(filter(None, self.lines))

    @property
    def header(self) -> int | None:
        """The index in `rows` of a header such as `source,target`, if there is one."""
        known = known_header(list(enumerate(self.rows[:9])))
        return None if self.options.header is False else known

    @property
    def no_pair_repeats(self) -> bool:
        return len({tuple(row[:2]) for row in self.rows}) == len(self.rows)

    @property
    def is_like_a_graph(self) -> bool:
        """Whether the rows, as edges, have no loop or repeat, and are enough to be connected."""
        pairs = {frozenset(row[:2]) for row in self.rows if len(set(row[:2])) == 2}
        return len(pairs) == len(self.rows) >= len(frozenset().union(*pairs)) - 1

    def is_scattered(self, table: Trial) -> bool:
        """Whether the table is several matrices that blank lines and comments do not divide."""
        runs = [list(run) for data, run in groupby(self.lines, is_data) if data]
        squares = sum(len(run) - len(run[0]) in (0, bool(self.options.header)) for run in runs)
        bare = all(looks_numeric(row[0]) for row in self.rows[1:]) and not self.options.labels
        return bare and len(table.records) > 1 and 2 * squares < len(runs)


def speaks_of_edges(case: Case, edges: Trial, table: Trial) -> bool:
    """Whether a header, a comment, attributes, arrows or an option suggest an edge list.

    The edge list also wins if both readings fail and its error says that this is a hypergraph,
    because that is the more useful error.
    """
    rows, header = case.rows, case.header
    if header is not None:
        return len(rows[header]) <= 3 or len(rows) - header - 1 != len(rows[header])
    comments = [Comment(*line) for line in case.sample.lines if line[1].startswith(COMMENT_MARKS)]
    return (
        (names_columns(comments) and case.options.comments is not False)
        or all(len(fields) == 3 and fields[2].startswith("{") for fields in rows)
        or any(len(fields) == 3 and fields[1] in ARROWS for fields in rows)
        or (bool(table.errors) and any("kind" in h.options for e in edges.errors for h in e.hints))
        or bool(about("edge list", said_in(comments, case.options)))
        or (bool(case.options.repeats) and len(table.records) == 1)
        or (case.options.directed is not None and bool(table.errors) and table.viable)
    )


def not_in_squares(case: Case, edges: Trial, table: Trial) -> bool:
    """Whether distinct edges would make several matrices only by chance."""
    return edges.viable and case.is_scattered(table) and case.no_pair_repeats


def is_simple_graph(case: Case, edges: Trial, table: Trial) -> bool:
    """Whether the lines are a simple graph, and would be a matrix only with --header.

    A first line 0 1 2 or 1 2 3 is very likely a header. It counts as a weighted edge only if the
    edges form a walk.
    """
    rows = case.rows
    if edges.errors or not table.errors:
        return False
    walk = all(row[1:2] == after[:1] for row, after in pairwise(rows))
    return (
        len(rows) == len(rows[0]) + 1
        and case.is_like_a_graph
        and all("".join(row[:2]).isdecimal() for row in rows)
        and (walk or len(rows[0]) == 2 or not counts_up(rows[0]))
    )


def counted_or_long(case: Case, edges: Trial, lists: Trial) -> bool:
    """Whether the first line is a lone count, or the file goes on past the largest sample."""
    return len(case.rows[0]) == 1 or not (case.sample.ended or case.sample.can_grow)


def long_lists(case: Case, lists: Trial, table: Trial) -> bool:
    """Whether the file goes on past the sample and no line repeats a field, as a wide row would."""
    return not case.sample.ended and all(len(set(row)) == len(row) for row in case.rows)


def is_adjacency_matrix(case: Case, digits: Trial, rival: Trial) -> bool:
    """Whether each matrix has order 3 or more, and is symmetric or has a zero diagonal."""
    matrices = [stored(reading.entries) for reading in digits.readings]
    return bool(matrices) and all(
        len(a) > 2 and (a.symmetric or not any(a.diagonal)) for a in matrices
    )


def is_viable(case: Case, winner: Trial, rival: Trial) -> bool:
    return winner.viable


def is_square(case: Case, table: Trial, rival: Trial) -> bool:
    """Whether the table is square with no option, though it may have bad entries or records."""
    return (
        not any(error.fit is Fit.DOUBT for error in table.errors)
        and (len(table.records) == 1 or not table.errors or table.mostly_reads)
        and case.header is None
    )


def square_rather_than_edges(case: Case, table: Trial, edges: Trial) -> bool:
    """Whether the table is square, and nothing speaks as strongly for an edge list."""
    rows = case.rows
    if not edges.viable:
        for_edges = False
    elif len(table.records) > 1:
        graph = case.no_pair_repeats if table.errors else case.is_like_a_graph
        for_edges = case.is_scattered(table) or (graph and not edges.errors)
    else:
        has_notes = any(reading.notes for reading in table.readings)
        titles = sum(not is_data(row) for row in rows) if has_notes else 0
        contradicted = any(error.fit is Fit.CONFLICT for error in table.errors)
        for_edges = (
            (case.options.directed is not None and not case.options.labels)
            or (len(rows) == 3 and rows[0] == ["2", "2"])  # the matrix's sizes, or a loop at 2
            or (not edges.errors and (contradicted or 2 * titles >= len(rows)))
        )
    return not for_edges and is_square(case, table, edges)
