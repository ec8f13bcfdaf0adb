"""Write the parts of a certificate as Coq terms, of the types in checker/certificate.v.

Only numbers and fixed names are written, so no label of the user's can become code.
"""

from collections.abc import Iterable, Sequence
from textwrap import wrap

from ..checker import Product, Table
from ..checker.group import Subgroup
from ..checker.lattice import InvariantLattice
from ..checker.matrices import Rows
from ..checker.membership import Separator
from ..checker.obstruction import Weights
from ..checker.statement import Runs
from ..checker.structure import SmallLattices

# A longer list is written in pieces: Coq reads a list by recursion, and would run out of stack.
_PIECE = 500
# A larger number is written in hexadecimal, which Coq reads in linear time, not quadratic.
_LONG = 10**100


def _literal(value: int) -> str:
    return str(value) if abs(value) < _LONG else hex(value)


def number(value: int) -> str:
    """Write an integer as the argument of a Coq function, in brackets if it is negative."""
    return f"({_literal(value)})" if value < 0 else _literal(value)


def integers(values: Sequence[int], indent: str) -> str:
    """Write integers as a Coq sequence, over several lines if need be."""
    if len(values) > _PIECE:
        pieces = (values[k : k + _PIECE] for k in range(0, len(values), _PIECE))
        return f"(flatten {listed((integers(piece, indent + '  ') for piece in pieces), indent)})"
    text = f"[:: {'; '.join(map(_literal, values))}]" if values else "[::]"
    return f"\n{indent}    ".join(wrap(text, 160, break_long_words=False, break_on_hyphens=False))


def listed(items: Iterable[str], indent: str) -> str:
    """Write terms as a Coq sequence, one on each line."""
    text = ";".join(f"\n{indent}  {item}" for item in items)
    return f"[::{text}]"


def _table(table: Table) -> str:
    indent = " " * 6
    columns = listed(
        (f"Listed {integers(column, indent + '  ')}" for column in table.places), indent
    )
    points, coefficients = integers(table.points, indent), integers(table.coefficients, indent)
    return f"\n    (Table {points}\n{indent}{coefficients}\n{indent}{columns})"


def products(combination: Iterable[Product]) -> str:
    """Write the combination. The Coq library calls a product gadget·placements a `Block`."""
    return listed((f"Block{_table(p.gadget)}{_table(p.placements)}" for p in combination), "")


def rows(vectors: Rows) -> str:
    """Write a list of lists of integers, with each inner list on a new line."""
    if len(vectors) > _PIECE:
        pieces = (vectors[k : k + _PIECE] for k in range(0, len(vectors), _PIECE))
        return f"(flatten {listed(map(rows, pieces), '')})"
    return listed((integers(row, "  ") for row in vectors), "")


def runs(factors: Runs) -> str:
    """Write invariant factors as pairs of a factor and its multiplicity."""
    return f"[:: {'; '.join(f'({_literal(d)}, {k})' for d, k in factors)}]" if factors else "[::]"


def weights(phi: Weights) -> str:
    six = (phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles)
    return f"(Weights {' '.join(map(number, (phi.order, phi.modulus, *six)))})"


def subgroup(group: Subgroup) -> str:
    """Write a group. The file must have defined its generators as `permutations`."""
    return f"(Subgroup permutations {rows(group.steps)})"


def invariant_lattice(phi: InvariantLattice) -> str:
    return f"(InvariantLattice {number(phi.modulus)} {rows(phi.function)} {rows(phi.basis)})"


def separator(phi: Separator) -> str:
    place = f"{phi.order} {phi.condition.capitalize()} {integers(phi.points, '')}"
    return f"(Separator {place} {number(phi.modulus)} {integers(phi.coefficients, '')})"


def small_lattices(lattices: SmallLattices) -> str:
    parts = (
        f"\n  (SmallLattice {rows(x.sources)} {integers(x.factors, '')} {rows(x.recipe)} "
        f"{rows(x.dual)})"
        for x in lattices.by_kind().values()
    )
    return f"(SmallLattices{''.join(parts)})"
