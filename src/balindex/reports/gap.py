"""Write the certificate of an index as a GAP script that checks it, with no help from balindex.

The script is the certificate's data, as GAP variables, followed by the checker in check.g, whose
opening comment describes those variables. `gap_design.py` does the same for a design, and shares
the functions here that write GAP's values.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib.resources import files

from ..algebra.integers import decimal
from ..certificate import Certificate, LatticeObstruction, ShadowObstruction, Symmetric
from ..checker import Product, Table
from ..checker.matrices import flat
from ..checker.statement import Statement
from ..errors import InvalidInput

# The comment that tells the reader of a script what to expect.
VERDICTS = "# It prints VERIFIED with what holds and exits with 0, or REJECTED and exits with 1."


def gap_list(items: Iterable[str], gap: str = ",") -> str:
    return f"[{gap.join(items)}]"


def gap_numbers(values: Iterable[int], shift: int = 0) -> str:
    """Write a GAP list of integers. A `shift` of 1 makes points count from 1, as in GAP."""
    return gap_list(decimal(value + shift) for value in values)


def gap_rows(rows: Iterable[Iterable[int]], shift: int = 0) -> str:
    return gap_list((gap_numbers(row, shift) for row in rows), ",\n  ")


def _table(table: Table) -> str:
    points, coefficients = gap_numbers(table.points, 1), gap_numbers(table.coefficients)
    return gap_list((points, coefficients, gap_rows(table.places, 1)), ",\n  ")


def product_lines(products: Iterable[Product]) -> Iterator[str]:
    """Yield the lines that make `products`, a list of pairs [gadget, placements] of tables."""
    yield "products := [];;"
    for product in products:
        yield f"Add(products, [{_table(product.gadget)},\n  {_table(product.placements)}]);"


def gap_string(text: str) -> str:
    """Write a GAP string. All but the plainest bytes go in octal, so no label can end it."""
    data = text.encode("utf-8", "backslashreplace")
    plain = (chr(b) if b in b" (),=" or bytes([b]).isalnum() else f"\\{b:03o}" for b in data)
    return '"' + "".join(plain) + '"'


def checker_text(name: str) -> str:
    """The GAP code in the file of this name, which lies beside this module."""
    return files(__package__).joinpath(name).read_text("ascii").rstrip()


def gap_lines(certificate: Certificate, statement: Statement | None) -> Iterator[str]:
    """Yield the lines of the script. The script must arrive at `statement`, if one is given."""
    if isinstance(certificate.group, Symmetric):  # The script takes no group to mean S_n.
        certificate = replace(certificate, group=None, average=False)
    own, group = certificate.obstruction, certificate.group
    by_shadows = isinstance(own, ShadowObstruction)
    phi = own.of_graph if isinstance(own, ShadowObstruction) else own
    needs_group = certificate.average or (certificate.domain and not by_shadows)
    if isinstance(phi, LatticeObstruction) != bool(group) or (needs_group and not group):
        raise InvalidInput("the obstruction is of the wrong kind for the group")
    yield "# A certificate of a balancing index, with its own checker. Run: gap -q -b FILE"
    yield VERDICTS
    yield "OnBreak := function() ForceQuitGap(2); end;;"
    yield f"statement := {gap_string(statement.sentence(1)) if statement else 'fail'};;"
    yield f"A := {gap_rows(certificate.matrix)};;"
    domain = certificate.domain
    yield f"kind := {gap_string(domain.kind if domain else 'matrix')};;"
    yield f"n := {certificate.order};;"
    yield f"cells := {gap_rows(domain.cells) if domain else 'fail'};;"
    yield f"labels := {gap_list(map(gap_string, certificate.labels or ()))};;"
    yield f"index := {decimal(certificate.index)};;"
    yield f"generators := {gap_rows(group.generators, 1) if group else 'fail'};;"
    yield f"average := {str(certificate.average).lower()};;"
    yield from product_lines(certificate.products)
    yield f"modulus := {decimal(phi.modulus)};;"
    if isinstance(phi, LatticeObstruction):
        yield f"weights := {gap_numbers(flat(phi.function))};;"
        yield f"basis := {gap_rows(phi.basis)};;"
        yield "order := fail;;"
    else:
        six = (phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles)
        yield f"weights := {gap_numbers(six)};;"
        yield f"order := {decimal(phi.order)};;"
        yield "basis := [];;"
    yield "G := fail;;"
    yield checker_text("check.g")
