"""Export a certificate for a paper (LaTeX), a spreadsheet (CSV), GAP or Coq.

This module chooses the format, and writes the CSV table itself.
"""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from ..algebra.group_ring import block_length
from ..algebra.integers import decimal
from ..algebra.permutations import cycle_notation, inverse
from ..api import as_document
from ..certificate import Certificate, Design, DesignSpectrum, Document, Spectrum
from ..certificate.designs import HostDocument, vertices_in_block
from ..certificate.names import point_names
from ..checker.index import IndexStatement
from ..checker.recipe import RecipeClaim
from ..checker.statement import Statement
from ..errors import InvalidInput
from .coq import coq_lines
from .gap import gap_lines
from .gap_design import design_script
from .latex import latex_lines
from .latex_design import appendix_lines
from .latex_recipe import recipe_lines
from .latex_signed import signed_lines
from .latex_spectrum import spectrum_lines
from .sizes import check_proportion, check_recipe_table, digits_of, multiplied_out

# The most characters of a table that `export` returns as one string.
_STRING = 2**29


def csv_line(fields: Iterable[str]) -> str:
    """Join fields into a line of CSV, quoted as needed, with no line ending."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(fields)
    return text.getvalue()[:-1]


def _table_size(document: Document) -> int:
    """Return an upper bound on the characters of the CSV table, or refuse a table far too long."""
    n, names = document.order, point_names(document.labels, document.order, 0)[0]
    images = 2 * n * (len(str(n)) + 1) + 8  # characters for `images`, `block` and the punctuation
    if isinstance(document, Design) and isinstance(claim := document.evidence, RecipeClaim):
        # The size is known without building the blocks. A block moves at most 2k of the points.
        cycles = 2 * claim.pattern.order * (max(map(len, names)) + 2)
        size = document.size * (digits_of([document.multiplicity]) + cycles + images)
        check_recipe_table(document, size)
        return size
    if not (products := document.combination()):
        raise InvalidInput(f"this {type(document).__name__} has no terms to list in a table")
    size = multiplied_out(products, names, images)
    check_proportion(document, size, images, "table")
    return size


def _table_lines(document: Document) -> Iterator[str]:
    """Yield the CSV table, with one term of the combination on each line.

    The field `images` lists the permutation σ of the copy A^σ. The field `block` says where that
    copy puts each vertex, which is the inverse of σ. Labels stand only inside the brackets of
    cycles, so no spreadsheet takes one for a formula.
    """
    names, _ = point_names(document.labels, document.order, 0)
    if isinstance(document, HostDocument):
        k = vertices_in_block(document)
    else:
        k = document.order if document.domain else block_length(document.square())
    yield "coefficient,cycles,images,block"
    for c, sigma in document.terms():
        lists = (" ".join(map(str, points)) for points in (sigma, inverse(sigma)[:k]))
        yield csv_line([decimal(c), cycle_notation(sigma, names), *lists])


def appendix_of(documents: Sequence[Document]) -> Iterator[str]:
    """Check designs and proofs that none exists, and return the lines of one appendix in LaTeX."""
    if any(isinstance(x, Spectrum | DesignSpectrum) for x in documents):
        raise InvalidInput("a spectrum cannot be part of an appendix; export it by itself")
    designs = [x for x in documents if isinstance(x, HostDocument)]
    if len(designs) < len(documents) or not designs:
        raise InvalidInput(
            "an appendix takes one or more designs of graphs, and proofs that no real design "
            "exists, but no certificate of an index or of membership; export an index by itself"
        )
    for design in designs:
        _ = design.statement
    match designs:
        case [Design(evidence=RecipeClaim() as recipe) as alone]:
            return iter(recipe_lines(alone, recipe))
    return iter(appendix_lines([x.spelled_out() if isinstance(x, Design) else x for x in designs]))


def _spectrum_lines(spectrum: Spectrum | DesignSpectrum, to: str) -> list[str]:
    """Return the LaTeX of a spectrum, or refuse another format and say what that format takes."""
    if to == "latex":
        return (
            signed_lines(spectrum) if isinstance(spectrum, Spectrum) else spectrum_lines(spectrum)
        )
    if isinstance(spectrum, Spectrum):
        single = "the index at one order, which `balindex solve --order N -o FILE` saves"
    else:
        single = (
            "a design of one order, which `balindex design --order N -o FILE` saves "
            "(in Python, the spectrum's `design(n)` returns it)"
        )
    name = {"table": "a table", "gap": "GAP", "coq": "Coq"}[to]
    raise InvalidInput(
        "a spectrum can be exported only as LaTeX, and `balindex verify` checks it; "
        f"{name} can take {single}"
    )


def export_lines(document: Document, statement: Statement | None, to: str) -> Iterator[str]:
    """Return the lines of the export to the format `to`, or refuse a format that does not fit.

    `statement` is what the checker proved of `document`. It may be None only for GAP, whose script
    does its own checking. A recipe is checked even then, before its blocks are built.
    """
    if to not in ("latex", "table", "gap", "coq"):
        raise InvalidInput("the export must be 'latex', 'table', 'gap' or 'coq'")
    if isinstance(document, Spectrum | DesignSpectrum):
        return iter(_spectrum_lines(document, to))
    if isinstance(document, Design) and to in ("gap", "coq"):
        document = document.spelled_out()
    if to == "coq" and statement:
        return coq_lines(document, statement)
    if to == "table":
        _table_size(document)
        return _table_lines(document)
    if to == "latex" and isinstance(document, HostDocument):
        return appendix_of([document])
    if to == "latex" and document.domain:
        raise InvalidInput(
            f"this certificate about the {document.domain.kind} cannot be exported to LaTeX; "
            "export its terms as a table, or an index for GAP"
        )
    if isinstance(document, Design):
        return design_script(document, document.statement if statement else None)
    if not isinstance(document, Certificate):
        raise InvalidInput(
            "this certificate cannot be exported in that format: "
            "GAP takes an index or a design, and LaTeX also a proof that no real design exists, "
            "but not a certificate about signed copies in a target; "
            "the terms of any combination can be exported as a table"
        )
    if to == "latex" and isinstance(statement, IndexStatement):
        return latex_lines(document, statement)
    return gap_lines(document, statement)


def export(
    certificate: Document | Sequence[Document], to: Literal["latex", "table", "gap", "coq"]
) -> str:
    """Check a certificate, and return it as text for a paper or for another program.

    Args:
        certificate: The certificate. For a design that `find_design` found, pass `found.design`.
            For LaTeX, a list of `Design`s and `NoDesign`s makes one appendix. There, a design that
            is given by a recipe has all its blocks listed.
        to: "latex" gives a fragment for a paper, from the index of a matrix, from a design, from a
            proof that no design exists, or from a spectrum. For a `DesignSpectrum`, and for a
            design that is given by a recipe, the fragment is a theorem with its proof and an
            appendix of base blocks. "table" gives the terms of any combination as CSV. "gap" gives
            a script that checks any index or design in GAP. "coq" gives a theorem that Coq checks,
            from any answer of `balance`, `decompose` or `module_structure`, or from a design on a
            complete graph. A spectrum can be exported only as LaTeX.
    """
    if isinstance(certificate, list | tuple):
        if to != "latex":
            raise InvalidInput("only the export to LaTeX takes a list; export these one at a time")
        return "".join(line + "\n" for line in appendix_of(list(map(as_document, certificate))))
    certificate = as_document(certificate)
    statement = certificate.verified()
    has_terms = not isinstance(certificate, Spectrum | DesignSpectrum)
    if to == "table" and has_terms and _table_size(certificate) > _STRING:
        raise InvalidInput("this table is too large for one string; `balindex export` streams it")
    return "".join(line + "\n" for line in export_lines(certificate, statement, to))
