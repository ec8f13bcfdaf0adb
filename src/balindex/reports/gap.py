"""Write the certificate of an index as a GAP script that checks it, with no help from balindex.

The script is the certificate's data, as GAP variables, followed by the checker in check.g, whose
opening comment describes those variables.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib.resources import files

from ..algebra.integers import decimal
from ..certificate import Certificate, LatticeObstruction, Symmetric
from ..checker import Table
from ..checker.matrices import flat
from ..checker.statement import Statement
from ..errors import InvalidInput


def _list(items: Iterable[str], gap: str = ",") -> str:
    return f"[{gap.join(items)}]"


def _numbers(values: Iterable[int], shift: int = 0) -> str:
    """Write a GAP list of integers. A `shift` of 1 makes points count from 1, as in GAP."""
    return _list(decimal(value + shift) for value in values)


def _rows(rows: Iterable[Iterable[int]], shift: int = 0) -> str:
    return _list((_numbers(row, shift) for row in rows), ",\n  ")


def _table(table: Table) -> str:
    parts = (_numbers(table.points, 1), _numbers(table.coefficients), _rows(table.places, 1))
    return _list(parts, ",\n  ")


def _string(text: str) -> str:
    """Write a GAP string. All but the plainest bytes go in octal, so no label can end it."""
    data = text.encode("utf-8", "backslashreplace")
    plain = (chr(b) if b in b" (),=" or bytes([b]).isalnum() else f"\\{b:03o}" for b in data)
    return '"' + "".join(plain) + '"'


def gap_lines(certificate: Certificate, statement: Statement | None) -> Iterator[str]:
    """Yield the lines of the script. The script must arrive at `statement`, if one is given."""
    if isinstance(certificate.group, Symmetric):  # The script takes no group to mean S_n.
        certificate = replace(certificate, group=None, average=False)
    phi, group = certificate.obstruction, certificate.group
    needs_group = certificate.average or certificate.domain
    if isinstance(phi, LatticeObstruction) != bool(group) or (needs_group and not group):
        raise InvalidInput("the obstruction is of the wrong kind for the group")
    yield "# A certificate of a balancing index, with its own checker. Run: gap -q -b FILE"
    yield "# It prints VERIFIED with what holds and exits with 0, or REJECTED and exits with 1."
    yield "OnBreak := function() ForceQuitGap(2); end;;"
    yield f"statement := {_string(statement.sentence(1)) if statement else 'fail'};;"
    yield f"A := {_rows(certificate.matrix)};;"
    domain = certificate.domain
    yield f"kind := {_string(domain.kind if domain else 'matrix')};;"
    yield f"n := {certificate.order};;"
    yield f"cells := {_rows(domain.cells) if domain else 'fail'};;"
    yield f"labels := {_list(map(_string, certificate.labels or ()))};;"
    yield f"index := {decimal(certificate.index)};;"
    yield f"generators := {_rows(group.generators, 1) if group else 'fail'};;"
    yield f"average := {str(certificate.average).lower()};;"
    yield "products := [];;"
    for product in certificate.products:
        yield f"Add(products, [{_table(product.gadget)},\n  {_table(product.placements)}]);"
    yield f"modulus := {decimal(phi.modulus)};;"
    if isinstance(phi, LatticeObstruction):
        yield f"weights := {_numbers(flat(phi.function))};;"
        yield f"basis := {_rows(phi.basis)};;"
        yield "order := fail;;"
    else:
        six = (phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles)
        yield f"weights := {_numbers(six)};;"
        yield f"order := {decimal(phi.order)};;"
        yield "basis := [];;"
    yield "G := fail;;"
    yield files(__package__).joinpath("check.g").read_text("ascii").rstrip()
