"""Write a certificate as a Coq file: its matrix, a theorem about it, and a proof by computation.

The file needs the library that `make coq` builds. Only the certificate's numbers go into the file,
so no label can become code.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from textwrap import wrap

from ..certificate import Certificate, Document
from ..checker import Product, Table
from ..checker.design import DesignStatement
from ..checker.index import IndexStatement
from ..checker.no_design import NoDesignStatement
from ..checker.obstruction import Weights
from ..checker.statement import Statement
from ..errors import InvalidInput

# A longer list is written in pieces: Coq reads a list by recursion, and would run out of stack.
_PIECE = 500
# A larger number is written in hexadecimal, which Coq reads in linear time, not quadratic.
_LONG = 10**100

_FILE = """\
(* For the matrix A below: {sentence}.

   The definitions are those of balindex's proofs_checks/coq/specification.v. To check this file,
   run `make coq` in a checkout of balindex, and then

       coqc -Q CHECKOUT/build/coq Balindex FILE.v

   where FILE has only letters, digits and underscores, and begins with a letter. *)

Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect seq fintype ssralg ssrint matrix ssrZ.
From Balindex Require Import specification theorems checker.certificate.
Local Open Scope Z_scope.

Definition entries : seq (seq Z) := {entries}.

Definition A : 'M[int]_{n} := (\\matrix_(i, j) int_of_Z (nth Z0 (nth [::] entries i) j))%R.

Theorem {kind}_of_A :
  {theorem}.
Proof.
refine ({kind}_by_computation {n} entries {total} {multiplicity} {products}{weights} _).
vm_compute; reflexivity.
Qed.

Print Assumptions {kind}_of_A."""

# The statement of the theorem for each kind of claim. {0} is the total, and {1} is λ.
_THEOREMS = {
    "index": "has_index A (int_of_Z {0}) /\\ has_balancing A (int_of_Z {0}) (int_of_Z {1})",
    "design": "has_design A (int_of_Z {0}) (int_of_Z {1})",
}


def _literal(value: int) -> str:
    return str(value) if abs(value) < _LONG else hex(value)


def _number(value: int) -> str:
    """Write an integer as the argument of a Coq function, in brackets if it is negative."""
    return f"({_literal(value)})" if value < 0 else _literal(value)


def _list(values: Sequence[int], indent: str) -> str:
    """Write integers as a Coq sequence, over several lines if need be."""
    if len(values) > _PIECE:
        pieces = (values[k : k + _PIECE] for k in range(0, len(values), _PIECE))
        return f"(flatten {_lines((_list(piece, indent + '  ') for piece in pieces), indent)})"
    text = f"[:: {'; '.join(map(_literal, values))}]" if values else "[::]"
    return f"\n{indent}    ".join(wrap(text, 160, break_long_words=False, break_on_hyphens=False))


def _lines(items: Iterable[str], indent: str) -> str:
    """Write terms as a Coq sequence, one on each line."""
    text = ";".join(f"\n{indent}  {item}" for item in items)
    return f"[::{text}]"


def _table(table: Table) -> str:
    indent = " " * 6
    columns = _lines((f"Listed {_list(column, indent + '  ')}" for column in table.places), indent)
    points, coefficients = _list(table.points, indent), _list(table.coefficients, indent)
    return f"\n    (Table {points}\n{indent}{coefficients}\n{indent}{columns})"


def _products(products: Iterable[Product]) -> str:
    """Write the combination. The Coq library calls a product gadget·placements a `Block`."""
    return _lines((f"Block{_table(p.gadget)}{_table(p.placements)}" for p in products), "")


def _check_covered(statement: DesignStatement) -> None:
    """Refuse a design that `has_design` in specification.v cannot express."""
    if statement.kind != "matrix":
        what = f"a design of a {statement.kind}"
    elif statement.host and not statement.host.complete:
        what = "a design on a host other than the complete graph"
    else:
        return
    raise InvalidInput(
        f"{what} is outside the proof in Coq, which covers the designs of a graph or matrix on "
        "K_n; for a second check of this design, export it to GAP"
    )


def coq_lines(document: Document, statement: Statement) -> Iterator[str]:
    """Return the lines of the Coq file, for an index with no group or for a design on K_n."""
    match document, statement:
        case Certificate(obstruction=Weights() as phi), IndexStatement(
            index=total, multiplicity=int(multiplicity)
        ):
            six = (phi.diagonal, phi.row, phi.column, phi.forward, phi.backward, phi.triangles)
            weights = f"\n  (Weights {' '.join(map(_number, (phi.order, phi.modulus, *six)))})"
        case _, DesignStatement(size=total, multiplicity=multiplicity) as design:
            _check_covered(design)
            # The theorem does not name the weight of the loops, so its comment must not either.
            statement, weights = replace(design, host=None), ""
        case _, NoDesignStatement():
            raise InvalidInput(
                "a proof that no design exists is outside the proof in Coq; "
                "`balindex verify` checks it"
            )
        case _:
            raise InvalidInput(
                "this claim is outside the proof in Coq, which covers only a design, or the index "
                "of a graph or matrix with no group"
            )
    text = _FILE.format(
        sentence=statement.sentence(),
        kind=statement.claim,
        n=statement.order,
        entries=_lines((_list(row, "  ") for row in document.matrix), ""),
        theorem=_THEOREMS[statement.claim].format(_number(total), _number(multiplicity)),
        total=_number(total),
        multiplicity=_number(multiplicity),
        products=_products(document.combination()),
        weights=weights,
    )
    return iter(text.split("\n"))
