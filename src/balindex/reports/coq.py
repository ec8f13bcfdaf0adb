"""Write a certificate as a Coq file: its object, a theorem about it, and a proof by computation.

Each proof applies a theorem of proofs_checks/coq/accepted/, which says that whatever the checker
accepts is true. Coq then runs the checker on the evidence. This module has the theorems about a
matrix with all permutations allowed, and `coq_objects.py` has the others.
"""

import re
import warnings
from collections.abc import Iterator
from dataclasses import replace

from ..certificate import Certificate, Document
from ..checker.design import DesignStatement
from ..checker.group_index import GroupIndexClaim
from ..checker.index import IndexClaim, IndexStatement
from ..checker.matrices import Rows
from ..checker.membership import GroupMemberClaim, GroupNonMemberClaim, MemberClaim, NonMemberClaim
from ..checker.shadows import ShadowIndexClaim
from ..checker.statement import Statement
from ..checker.structure import GroupStructureClaim, StructureClaim
from ..checker.unbalanceable import UnbalanceableClaim
from ..errors import InvalidInput
from . import coq_objects
from . import coq_terms as terms
from .coq_file import Theorem, taking_apart
from .coq_terms import number, products, rows

# Coq may need minutes for a longer file, or for a number of about 1,000 digits or more.
_LONG_FILE = 2_000_000
_LONG_NUMBER = re.compile(r"0x[0-9a-f]{830}")


def _matrix(name: str, entries: str, values: Rows) -> list[str]:
    """Define the list of rows `entries`, and the matrix `name` that has those rows."""
    entry = f"int_of_Z (nth Z0 (nth [::] {entries} i) j)"
    return [
        f"Definition {entries} : seq (seq Z) := {rows(values)}.",
        f"Definition {name} : 'M[int]_{len(values)} := (\\matrix_(i, j) {entry})%R.",
    ]


def _index(claim: IndexClaim, statement: IndexStatement) -> Theorem:
    total, each = number(statement.index), number(statement.multiplicity or 0)
    evidence = f"{products(claim.products)}\n  {terms.weights(claim.obstruction)}"
    return Theorem(
        f"For the matrix A below: {statement.sentence()}.",
        "specification accepted.index",
        _matrix("A", "entries", claim.matrix),
        f"has_index A (int_of_Z {total}) /\\ has_balancing A (int_of_Z {total}) (int_of_Z {each})",
        f"refine (index_by_computation {statement.order} entries {total} {each} {evidence} _).",
    )


def _design(document: Document, statement: DesignStatement) -> Theorem:
    _check_covered(statement)
    size, each = number(statement.size), number(statement.multiplicity)
    evidence = products(document.combination())
    return Theorem(
        # The theorem does not name the weight of the loops, so its comment must not either.
        f"For the matrix A below: {replace(statement, host=None).sentence()}.",
        "specification accepted.index",
        _matrix("A", "entries", document.matrix),
        f"has_design A (int_of_Z {size}) (int_of_Z {each})",
        f"refine (design_by_computation {statement.order} entries {size} {each} {evidence} _).",
    )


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


def _membership(claim: MemberClaim | NonMemberClaim) -> Theorem:
    if isinstance(claim, MemberClaim):
        verb, sign, name, evidence = "is", "", "member", products(claim.products)
    else:
        verb, sign, name = "is not", "~ ", "non_member"
        evidence = terms.separator(claim.obstruction)
    theorem = f"accepted_{name}_is_true {len(claim.matrix)} entries target {evidence} erefl"
    return Theorem(
        f"The matrix B below {verb} an integer combination of copies of the matrix A.",
        "specification accepted.membership",
        [*_matrix("A", "entries", claim.matrix), *_matrix("B", "target", claim.target)],
        f"{sign}in_module A B",
        taking_apart(theorem, "And3 _ _ result", "result"),
    )


def _structure(claim: StructureClaim, statement: Statement) -> Theorem:
    factors, lattices = terms.runs(claim.factors), terms.small_lattices(claim.lattices)
    theorem = f"accepted_structure_is_true {statement.order} entries {factors} {lattices}"
    return Theorem(
        f"For the matrix A below, {statement.sentence()}.",
        "specification specifications.numbers specifications.smith\n  accepted.structure",
        _matrix("A", "entries", claim.matrix),
        f"has_invariant_factors (fun v => in_module A (vec_mx v)) (written_out {factors})",
        taking_apart(f"{theorem} {factors} erefl", "And3 _ _ result", "result"),
    )


def _theorem(document: Document, statement: Statement) -> Theorem:
    """Choose the theorem by the kind of evidence."""
    if isinstance(statement, DesignStatement):
        return _design(document, statement)
    match claim := document.as_claim():
        case IndexClaim() if isinstance(statement, IndexStatement):
            return _index(claim, statement)
        case MemberClaim() | NonMemberClaim():
            return _membership(claim)
        case StructureClaim():
            return _structure(claim, statement)
        case ShadowIndexClaim() if isinstance(document, Certificate):
            return coq_objects.shadow_index(claim, document.target())
        case GroupIndexClaim() if isinstance(document, Certificate):
            return coq_objects.group_index(claim, document.target())
        case UnbalanceableClaim():
            return coq_objects.unbalanceable(claim)
        case GroupMemberClaim() | GroupNonMemberClaim():
            return coq_objects.membership(claim)
        case GroupStructureClaim():
            return coq_objects.structure(claim)
    raise InvalidInput(
        "a proof that no design exists is outside the proof in Coq; `balindex verify` checks it"
    )


def coq_lines(document: Document, statement: Statement) -> Iterator[str]:
    """Return the lines of the Coq file, or refuse a claim that the proof in Coq does not cover."""
    text = _theorem(document, statement).text(statement.claim)
    if len(text) > _LONG_FILE or _LONG_NUMBER.search(text):
        warnings.warn(
            "this theorem has so many numbers, or such long ones, that Coq may need minutes or "
            "hours for it; `balindex verify --proved` runs the same checker far faster",
            stacklevel=1,
        )
    return iter(text.split("\n"))
