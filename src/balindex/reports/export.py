"""A certificate for a paper, a spreadsheet, GAP or Coq."""

import csv
import io
from collections.abc import Iterable, Iterator
from typing import Literal

from ..algebra.group_ring import count_terms
from ..algebra.integers import decimal
from ..algebra.permutations import cycle_notation
from ..api import as_document
from ..certificate import Certificate, Document
from ..certificate.names import point_names
from ..checker.design import DesignStatement
from ..checker.index import IndexStatement
from ..checker.statement import Statement
from ..errors import InvalidInput
from .coq import coq_lines
from .gap import gap_lines
from .latex import latex_lines
from .latex_design import design_lines
from .sizes import multiplied_out, side_by_side

_FREE, _GROWTH, _STRING = 2**26, 64, 2**29


def csv_line(cells: Iterable[str]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(cells)
    return text.getvalue()[:-1]


def _table_size(document: Document) -> int:
    """At least its characters. One out of all proportion to a certificate's file is refused."""
    blocks, n = document.combination(), document.order
    if not blocks:
        raise InvalidInput(f"this {type(document).__name__} has no terms to list")
    images = n * (len(str(n)) + 1) + 8
    size = multiplied_out(blocks, point_names(document.labels, n, 0)[0], images)
    needed = -(-size // (_FREE + _GROWTH * side_by_side(blocks, images)))
    if document.bound and needed > document.bound[1]:
        raise InvalidInput(
            f"the blocks multiply out to {count_terms(blocks):,} terms and some {size:,} "
            f"characters, far more than they hold; for such a table, pass --work-factor {needed} "
            "(in Python, work_factor= when loading)"
        )
    return size


def _table_lines(document: Document) -> Iterator[str]:
    """Labels stand only inside the cycles' brackets, so no spreadsheet takes one for a formula."""
    names, _ = point_names(document.labels, document.order, 0)
    yield "coefficient,cycles,images"
    for c, sigma in document.terms():
        yield csv_line([decimal(c), cycle_notation(sigma, names), " ".join(map(str, sigma))])


def export_lines(document: Document, statement: Statement | None, to: str) -> Iterator[str]:
    """`statement` is the checker's. Only GAP, which checks for itself, can do without."""
    if to not in ("latex", "table", "gap", "coq"):
        raise InvalidInput("the export must be 'latex', 'table', 'gap' or 'coq'")
    if to == "coq" and statement:
        return coq_lines(document, statement)
    if to == "table":
        _table_size(document)
        return _table_lines(document)
    if to == "latex" and document.domain:
        raise InvalidInput("LaTeX is for matrices; export this one as a table or for GAP")
    if to == "latex" and isinstance(statement, DesignStatement):
        return design_lines(document, statement)
    if not isinstance(document, Certificate):
        raise InvalidInput(
            "only an index is exported to GAP, and only an index or a design to LaTeX"
        )
    if to == "latex" and isinstance(statement, IndexStatement):
        return latex_lines(document, statement)
    return gap_lines(document, statement)


def export(certificate: Document, to: Literal["latex", "table", "gap", "coq"]) -> str:
    """Check the certificate, and return it as LaTeX, a CSV table, a GAP script or a Coq file."""
    statement = as_document(certificate).verified()
    if to == "table" and _table_size(certificate) > _STRING:
        raise InvalidInput("this table is too large for one string; `balindex export` streams it")
    return "".join(line + "\n" for line in export_lines(certificate, statement, to))
