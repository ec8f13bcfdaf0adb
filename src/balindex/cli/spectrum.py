"""`balindex spectrum` prints the orders n at which signed copies of a graph cover λK_n.

With `--up-to` it adds a table with the least λ of each order, and with `--designs` it searches for
a real design at each order too. `real_spectrum.py` has the form with `--real`.
"""

import json
import os
import re
from argparse import Namespace
from collections.abc import Iterator, Sequence
from itertools import islice
from math import comb

from .. import limits
from ..algebra.integers import abridged, decimal
from ..api import balance, spectrum
from ..certificate import Certificate, Document, NoDesign, Spectrum
from ..design_api import search_arguments
from ..designs.question import check_pattern
from ..errors import InternalError, InvalidInput
from ..objects import Reading, Subject
from ..objects.conversion import matrix_or_uniform
from ..objects.hypergraphs import Hypergraph, edge_size
from ..reports.orders import OrderRow, Searched, csv_lines, latex_lines, text_lines
from .answers import Answer, answer_each, check_output, only_reading, source_of
from .design import searched
from .shared_options import options_of
from .terminal import Status, complain, show, stages

_DEFAULT_SECONDS = 10


def _spectrum(arguments: Namespace, subject: Subject) -> Spectrum:
    wanted = 1 if arguments.multiplicity is None else arguments.multiplicity
    return spectrum(subject, wanted, max_order=arguments.max_order, max_cells=arguments.max_cells)


def _first_orders(found: Spectrum) -> list[int]:
    """The four smallest orders in the spectrum, or none if its residues are not listed."""
    # Past the certified orders, each run of `modulus` orders holds a member, so four runs suffice.
    periods = range(found.start // found.modulus, max(found.certified) // found.modulus + 5)
    candidates = (k * found.modulus + r for k in periods for r in found.residues or ())
    return list(islice((n for n in candidates if n in found), 4))


def _answer(found: Spectrum, rows: Sequence[int] = ()) -> Answer:
    """Describe the spectrum. If a table was made, it has certified the orders in `rows`."""
    certified = sorted({*found.certified, *rows})
    lines = [("λ", decimal(found.multiplicity)), ("orders", str(found))]
    if found.residues != ():
        meaning = "these are exactly the orders with a signed design, which may subtract copies"
        lines.append(("", meaning))
    if first := _first_orders(found):
        lines.append(("first", f"{', '.join(map(abridged, first))}, …"))
    if certified[-1] - certified[0] < len(certified):
        orders = f"n = {certified[0]} to {certified[-1]}; for larger n"
    else:
        own = f"n = {found.start} to {found.certified[-1]}"
        orders = f"{own}, and for the rows up to {certified[-1]}; for other n"
    lines.append(("checked", f"the least λ is certified for {orders}, it follows from a theorem"))
    return Answer(lines, {**found.statement.values(), "certified": certified}, found)


class _Table:
    """The rows for `--up-to`, computed one at a time.

    With `--save`, each certificate is saved as soon as it is made, so a table that is cut short
    loses none. `status` is the exit status so far, and `certified` has the orders that the table
    has certified.
    """

    def __init__(
        self, arguments: Namespace, reading: Reading | Hypergraph, found: Spectrum
    ) -> None:
        self._arguments, self._reading, self._spectrum = arguments, reading, found
        self.status, self.certified = Status.SUCCESS, list[int]()

    def _save(self, document: Document, name: str) -> None:
        if folder := self._arguments.save:
            document.save(os.path.join(folder, name))

    def _index(self, n: int) -> Certificate:
        return balance(self._reading, order=n, max_order=n, max_cells=self._arguments.max_cells)

    def _is_certified(self, n: int) -> bool:
        """Whether the row of order n gets a certificate even when no search has made one."""
        if self._arguments.save and n in self._spectrum.certified:
            return True
        cells = comb(n, edge_size(self._reading))  # This is 1 for a matrix.
        most = min(limits.TABLE_CELLS, self._arguments.max_cells or limits.TABLE_CELLS)
        return n <= limits.TABLE_CERTIFIED and cells <= most

    def _search(self, n: int) -> tuple[Searched, Certificate | None]:
        """Search for a design of order n. Return the outcome, and the certificate of the index.

        The options have been checked already, so a refusal concerns this order alone, and the table
        goes on.
        """
        try:
            result = searched(self._arguments, self._reading.padded(n, n))
        except InvalidInput as error:
            complain(f"order {n} is not searched: {error}")
            wanted = self._arguments.multiplicity or self._spectrum.least_multiplicity(n)
            certificate = (
                self._index(n) if self._is_certified(n) or not edge_size(self._reading) else None
            )
            return Searched(wanted, "refused", False, None, None), certificate
        if design := result.design:
            self._save(design, f"design-{n}.json")
        if isinstance(result.proof, NoDesign):
            self._save(result.proof, f"no-design-{n}.json")
        size, decided = design.size if design else None, result.statement is not None
        search = Searched(result.multiplicity, result.outcome, decided, size, result.group)
        return search, result.certificate

    def _row(self, n: int) -> OrderRow:
        """Return the row of order n. Its certificate, if any, must confirm the spectrum."""
        arguments, found, search, certificate = self._arguments, self._spectrum, None, None
        if arguments.designs:
            search, certificate = self._search(n)
            self.status = max(self.status, Status.SUCCESS if search.checked else Status.UNDECIDED)
        elif self._is_certified(n):
            certificate = self._index(n)
        if certificate:
            if found.least_multiplicity(n) != certificate.statement.multiplicity:
                raise InternalError(f"the spectrum disagrees with the certificate at order {n}")
            self.certified.append(n)
            self._save(certificate, f"index-{n}.json")
        certified = certificate is not None or n in found.certified
        return OrderRow(n, found.least_multiplicity(n), certified, n in found, search)

    def rows(self) -> Iterator[OrderRow]:
        for n in range(self._spectrum.start, self._arguments.up_to + 1):
            if self._arguments.admissible and n not in self._spectrum:
                continue
            if self._arguments.designs:
                with stages():
                    row = self._row(n)
            else:
                row = self._row(n)
            yield row


def _check_table(arguments: Namespace, reading: Reading | Hypergraph) -> None:
    """Refuse a table that cannot be made, before any row is printed, and prepare for `--save`."""
    last = arguments.up_to
    if last < reading.order:
        raise InvalidInput(
            f"--up-to {last} is less than the {reading.kind}'s order, {reading.order}"
        )
    if last > limits.TABLE_ORDER:
        raise InvalidInput(
            f"a table stops at order {limits.TABLE_ORDER:,}; leave out --up-to to get the "
            "congruences, which cover every order"
        )
    if arguments.designs:
        limits.check_order(last, arguments.max_order or limits.DESIGN_ORDER)
        check_pattern(reading, arguments.multiplicity)
        search_arguments(arguments.seed, arguments.jobs)
    if arguments.save is not None:
        _prepare_folder(arguments.save)


def _prepare_folder(folder: str) -> None:
    """Create the folder for `--save`, or refuse it if it holds another table's certificates.

    Those would be replaced, or be mistaken for the certificates of this table.
    """
    try:
        os.makedirs(folder, exist_ok=True)
        earlier = [
            x for x in os.listdir(folder) if re.fullmatch(r"(index|(no-)?design)-\d+\.json", x)
        ]
    except OSError as error:
        raise InvalidInput(f"--save needs a folder: {folder!r}: {error.strerror}") from None
    if earlier:
        raise InvalidInput(f"{folder} already holds {min(earlier)}; give --save another folder")


def run(arguments: Namespace) -> int:
    arguments.known = arguments.known or []
    if arguments.real:
        from . import real_spectrum

        return real_spectrum.run(arguments)
    if arguments.known:
        raise InvalidInput("--known goes with --real")
    arguments.time_limit = arguments.time_limit or _DEFAULT_SECONDS
    options = options_of(arguments, limits.CERTIFIED_ORDER)
    if arguments.up_to is None:
        for name in ("designs", "save", "csv", "latex", "admissible"):
            if getattr(arguments, name) not in (None, False):
                raise InvalidInput(f"--{name} goes with a table: give --up-to N")
        return answer_each(arguments, options, lambda x: _answer(_spectrum(arguments, x)))
    check_output(arguments)
    with stages():
        reading = matrix_or_uniform(only_reading(source_of(arguments), options))
        _check_table(arguments, reading)
        found = _spectrum(arguments, reading)
    if arguments.output:
        found.save(arguments.output)
    table = _Table(arguments, reading, found)
    if arguments.json:
        rows = [row.values() for row in table.rows()]
        values = {**_answer(found, table.certified).values, "table": rows}
        print(json.dumps({"n": found.start, **values, "read": reading.describe()}))
        return table.status
    lines = csv_lines if arguments.csv else latex_lines if arguments.latex else text_lines
    if lines is text_lines:  # the last line, on what was checked, has to wait for the table
        show([("read", reading.describe()), *_answer(found).lines[:-1]])
    for line in lines(table.rows(), found.multiplicity, arguments.designs):
        print(line)
    if lines is text_lines:
        show(_answer(found, table.certified).lines[-1:])
    return table.status
