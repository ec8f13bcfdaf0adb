"""`run_census`, which certifies a stream of matrices on any executor.

Results come in the order of the input, and only a bounded number of matrices are held at a time.
"""

import logging
import os
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import TypeVar

from .. import limits
from ..algebra.integers import abridged
from ..api import balance
from ..certificate import Certificate
from ..display import card
from ..errors import InvalidInput, printable
from ..formats.files import Typed, records
from ..formats.options import Options
from ..formats.parsing import parse_to_solve
from ..formats.records import Record
from ..objects import any_intake
from .workers import DaskClient, workers_of

Item = TypeVar("Item")
# Items that go to a worker together, each with its number in the census.
Batch = list[tuple[int, Item]]

# A batch is closed at this cost, which is roughly the number of characters in its records.
_BATCH_COST = 2048


@dataclass(frozen=True)
class CensusRow:
    """The result of `run_census` for one matrix.

    Attributes:
        record: The position of the matrix in the input, counted from 1.
        line: The line of the file on which the matrix starts, or None if there is no file.
        n: The order of the matrix.
        index: Its balancing index, whose certificate has been checked.
        multiplicity: Its λ.
        error: None, or the reason why the matrix could not be used. In that case `n`, `index` and
            `multiplicity` are None.
        certificate: The `Certificate` if `certificates=True` was given, and otherwise None.
    """

    record: int
    line: int | None
    n: int | None = None
    index: int | None = None
    multiplicity: int | None = None
    error: str | None = None
    certificate: Certificate | None = None

    def _repr_html_(self) -> str:
        place = f"Record {self.record:,}" + (f", line {self.line:,}" if self.line else "")
        if self.n is None or self.index is None:
            return card(f"{place} could not be used: {self.error}")
        covered = "" if self.multiplicity is None else f", λ = {abridged(self.multiplicity)}"
        return card(f"{place}: order {self.n:,}, bal = {abridged(self.index)}{covered}")


def certify(
    number: int, item: object, options: Options, keep: bool
) -> tuple[CensusRow, tuple[int, int | None, bool | None, bool] | None]:
    """Certify the index of one item, which is a file's record or a Python object.

    Return its row, and the `facts()` of what was read (None after an error). The row holds the
    certificate only if `keep` is set.
    """
    line = item.line if isinstance(item, Record) else None
    try:
        if isinstance(item, Record):
            reading = parse_to_solve(item, options)
        else:
            limit = options.max_order
            reading = any_intake(item, options.order, options.weight, limit, limit)
        found = balance(reading, max_order=options.max_order, max_cells=options.max_cells)
    except InvalidInput as error:
        return CensusRow(number, line, error=printable(str(error))), None
    stated, kept = found.statement, found if keep else None
    row = CensusRow(number, line, stated.order, stated.index, stated.multiplicity, None, kept)
    return row, reading.facts()


def file_records(path: str | os.PathLike[str] | Typed, options: Options) -> Iterator[Record]:
    """The records of a file, for a census.

    An error before the first record is raised at once. A later error that stops the reading becomes
    the last record, so that the rows before it are kept.
    """
    source = records(path, options)
    first = next(source)

    def rest() -> Iterator[Record]:
        last = first
        try:
            for last in source:
                yield last
        except InvalidInput as error:
            line = last.lines[-1][0]
            yield Record(((line + 1, f"after line {line}, reading stops: {error}"),), "error")

    return chain([first], rest())


def batches(items: Iterable[Item], start: int = 1) -> Iterator[Batch[Item]]:
    """Number the items from `start`, and group them so that small ones share a batch."""
    batch: Batch[Item] = []
    cost = 0
    for number, item in enumerate(items, start):
        batch.append((number, item))
        cost += 16 + sum(len(t) for _, t in item.lines) if isinstance(item, Record) else 256
        if cost >= _BATCH_COST:
            yield batch
            batch, cost = [], 0
    if batch:
        yield batch


def _log(message: str) -> None:
    logging.getLogger("balindex").warning(message)


def _rows(options: Options, keep: bool, batch: Batch[object]) -> list[CensusRow]:
    return [certify(number, item, options, keep)[0] for number, item in batch]


def run_census(
    source: Iterable[object] | str | os.PathLike[str],
    *,
    executor: Executor | DaskClient | None = None,
    certificates: bool = False,
    order: int | None = None,
    weight: str | None = "weight",
    max_order: int = limits.CERTIFIED_ORDER,
    window: int = 32,
    kind: str | None = None,
    max_cells: int | None = None,
) -> Iterator[CensusRow]:
    """Find and check the index of many matrices, and yield a `CensusRow` for each, in order.

    A matrix that cannot be used gets a row with an `error`, and the census goes on. Only a bounded
    number of matrices are in memory at any time.

    Args:
        source: An iterable of anything that `balance` accepts, or the path of a file.
        executor: Where the work is done: any `concurrent.futures` executor, or a Dask `Client`.
            By default it is done in the calling thread.
        certificates: Whether each row keeps its certificate.
        order: As for `balance`.
        weight: As for `balance`.
        max_order: As for `balance`.
        window: How many batches of matrices may be with the workers at once. Make it a few times
            the number of workers.
        kind: What the file holds, as for `read`. An iterable may mix all kinds of object.
        max_cells: As for `balance`.

    Raises:
        InvalidInput: If a worker runs a different version of balindex.
        concurrent.futures.BrokenExecutor: If a worker dies, or the scheduler is lost.

    Examples:
        >>> import networkx as nx
        >>> from balindex import run_census
        >>> [row.index for row in run_census(nx.cycle_graph(n) for n in range(3, 9))]
        [1, 3, 2, 5, 3, 7]
    """
    options = Options(
        weight=weight, order=order, max_order=max_order, kind=kind, max_cells=max_cells
    )
    window = limits.whole_number(window, "window", 1)
    if not isinstance(source, Iterable | os.PathLike):
        raise InvalidInput(f"expected matrices or a path, not {type(source).__name__}")
    items = file_records(source, options) if isinstance(source, str | os.PathLike) else source
    work = partial(_rows, options, certificates)
    results = workers_of(executor, window, _log).in_order(work, batches(items))
    return (row for _, rows in results for row in rows)
