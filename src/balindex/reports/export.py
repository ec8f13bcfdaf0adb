"""Export a certificate for a paper (LaTeX), a spreadsheet (CSV), GAP or Coq.

This module chooses the format, and writes the CSV table itself.
"""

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

# A table may have _FREE characters, plus _GROWTH times those of the terms that the certificate
# stores. For a certificate from a file, the work factor multiplies that allowance.
_FREE, _GROWTH = 2**26, 64
# The most characters of a table that `export` returns as one string.
_STRING = 2**29


def csv_line(fields: Iterable[str]) -> str:
    """Join fields into a line of CSV, quoted as needed, with no line ending."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(fields)
    return text.getvalue()[:-1]


def _table_size(document: Document) -> int:
    """Return an upper bound on the characters of the CSV table.

    A small file can hold products that multiply out to a huge table. If the certificate came from a
    file, a table out of all proportion to what it stores is refused.
    """
    products, n = document.combination(), document.order
    if not products:
        raise InvalidInput(f"this {type(document).__name__} has no terms to list in a table")
    images = n * (len(str(n)) + 1) + 8  # characters for the field `images`, and the punctuation
    size = multiplied_out(products, point_names(document.labels, n, 0)[0], images)
    needed = -(-size // (_FREE + _GROWTH * side_by_side(products, images)))
    if document.bound and needed > document.bound[1]:
        raise InvalidInput(
            f"the products multiply out to {count_terms(products):,} terms and some {size:,} "
            f"characters, far more than they hold; for such a table, pass --work-factor {needed} "
            "(in Python, work_factor= when loading)"
        )
    return size


def _table_lines(document: Document) -> Iterator[str]:
    """Yield the CSV table, with one term of the combination on each line.

    Labels stand only inside the brackets of cycles, so no spreadsheet takes one for a formula.
    """
    names, _ = point_names(document.labels, document.order, 0)
    yield "coefficient,cycles,images"
    for c, sigma in document.terms():
        yield csv_line([decimal(c), cycle_notation(sigma, names), " ".join(map(str, sigma))])


def export_lines(document: Document, statement: Statement | None, to: str) -> Iterator[str]:
    """Return the lines of the export to the format `to`, or refuse a format that does not fit.

    `statement` is what the checker proved of `document`. It may be None only for GAP, whose script
    does its own checking.
    """
    if to not in ("latex", "table", "gap", "coq"):
        raise InvalidInput("the export must be 'latex', 'table', 'gap' or 'coq'")
    if to == "coq" and statement:
        return coq_lines(document, statement)
    if to == "table":
        _table_size(document)
        return _table_lines(document)
    if to == "latex" and document.domain:
        raise InvalidInput(
            "the export to LaTeX is for matrices and graphs only; "
            "export this certificate as a table, or for GAP"
        )
    if to == "latex" and isinstance(statement, DesignStatement):
        return design_lines(document, statement)
    if not isinstance(document, Certificate):
        raise InvalidInput(
            "this certificate cannot be exported in that format: "
            "only an index is exported to GAP, and only an index or a design to LaTeX; "
            "the terms of any combination can be exported as a table"
        )
    if to == "latex" and isinstance(statement, IndexStatement):
        return latex_lines(document, statement)
    return gap_lines(document, statement)


def export(certificate: Document, to: Literal["latex", "table", "gap", "coq"]) -> str:
    """Check a certificate, and return it as text for a paper or for another program.

    Args:
        certificate: The certificate. For a design that `find_design` found, pass `found.design`.
        to: "latex" gives a fragment for a paper, from the index of a matrix or from a design.
            "table" gives the terms of any combination as CSV. "gap" gives a script that checks any
            index in GAP. "coq" gives a theorem that Coq checks, from a design or from the index of
            a matrix with no group.
    """
    statement = as_document(certificate).verified()
    if to == "table" and _table_size(certificate) > _STRING:
        raise InvalidInput("this table is too large for one string; `balindex export` streams it")
    return "".join(line + "\n" for line in export_lines(certificate, statement, to))
