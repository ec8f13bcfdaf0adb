"""The exported Coq theorems about an answer under a group, or about an object that is no matrix.

Each file defines the object A as a function on its `cells`, the way in which a permutation moves a
cell, and the group G. The theorem then uses the terms of specifications/actions.v. It also states
that the data are well formed: the permutations do act on those cells, and each cell has one value.
"""

from ..checker.group import has_symmetric_generators
from ..checker.group_index import GroupIndexClaim
from ..checker.kinds import Domain
from ..checker.matrices import Rows, flat
from ..checker.membership import GroupMemberClaim, GroupNonMemberClaim
from ..checker.shadows import ShadowIndexClaim
from ..checker.statement import runs_of
from ..checker.structure import GroupStructureClaim
from ..checker.unbalanceable import UnbalanceableClaim
from . import coq_terms as terms
from .coq_file import Theorem, taking_apart
from .coq_terms import number, products, rows

_WithGroup = (
    GroupIndexClaim
    | UnbalanceableClaim
    | GroupMemberClaim
    | GroupNonMemberClaim
    | GroupStructureClaim
)

_OBJECTS = "specifications.numbers specifications.actions\n  specifications.objects"


def _object(values: Rows, domain: Domain | None) -> list[str]:
    """Define the object A, its `cells`, and how the permutations move them."""
    found = [f"Definition entries : seq (seq Z) := {rows(values)}."]
    if domain is None:
        n = len(values)
        found += [
            "Definition given : object := SquareMatrix entries.",
            "Definition cells : seq (seq Z) := cells_of given.",
        ]
    else:
        n = domain.order
        found += [
            f"Definition cells : seq (seq Z) := {rows(domain.cells)}.",
            f"Definition given : object := Object {domain.kind.capitalize()} {n} cells entries.",
        ]
    return [
        *found,
        "Definition A : seq Z -> int := values_of given.",
        f"Definition moved : 'S_{n} -> seq Z -> seq Z := move_of given.",
    ]


def _whole_group(n: int) -> str:
    return f"Definition G : {{set 'S_{n}}} := [set: 'S_{n}]."


def _balanced(total: int, target: Rows, n: int, own_average: bool) -> tuple[str, list[str], str]:
    """The words, the definitions and the statement for the index of an object."""
    index, whose = number(total), "under G alone" if own_average else "under all permutations"
    averaged_under = f"(generated_by {n} permutations)" if own_average else f"[set: 'S_{n}]"
    return (
        f"the index is {index}. That is the least positive C for which a combination of copies has "
        "the total C and equals C times [average]. Here [average] is the average of the copies "
        f"{whose}. The list [balanced] has the value λ of that combination on each cell",
        [
            f"Definition average : seq Z -> rat := average_under moved A {averaged_under}.",
            f"Definition balanced : seq Z := {terms.integers(flat(target), '')}.",
        ],
        f"has_index_towards moved cells A G average (int_of_Z {index}) /\\\n"
        "  forall x, x \\in cells ->\n"
        f"    ((int_of_Z {index})%:Q * average x = (function_on given balanced x)%:Q)%R",
    )


def shadow_index(claim: ShadowIndexClaim, target: Rows) -> Theorem:
    """The index of a uniform hypergraph, whose combination has the sum `target`."""
    n, index = claim.order(), number(claim.index)
    words, definitions, statement = _balanced(claim.index, target, n, own_average=False)
    evidence = f"{products(claim.products)}\n  {terms.weights(claim.obstruction)}"
    theorem = f"accepted_shadow_index_is_true {n} cells entries {index} {evidence} {index} balanced"
    return Theorem(
        f"For the hypergraph A below, with all permutations allowed, {words}.",
        f"{_OBJECTS} accepted.shadows",
        [*_object(claim.matrix, claim.domain), _whole_group(n), *definitions],
        f"is_action moved cells /\\ fits given entries /\\\n  {statement}",
        taking_apart(
            theorem, "And5 _ action fit least sum", "conj action (conj fit (conj least sum))"
        ),
    )


def _under_group(
    claim: _WithGroup, words: str, definitions: list[str], statement: str, proof: str
) -> Theorem:
    """Complete a theorem with its object and its group. A group that is plainly S_n is named so."""
    n, generators = claim.order(), claim.group.generators
    group = [f"Definition permutations : seq (seq Z) := {rows(generators)}."]
    if has_symmetric_generators(generators, n):
        allowed = "with all permutations allowed"
        group += [
            _whole_group(n),
            f"Lemma generators_of_G : G = generated_by {n} permutations.\n"
            "Proof. apply/esym/symmetric_generators_give_all; vm_compute; reflexivity. Qed.",
        ]
        proof = f"rewrite generators_of_G.\n{proof}"
    else:
        allowed = "under the group G that [permutations] generate"
        group += [f"Definition G : {{set 'S_{n}}} := generated_by {n} permutations."]
    kind = claim.domain.kind.replace("matrices", "list of matrices") if claim.domain else "matrix"
    return Theorem(
        f"For the {kind} A below, {allowed}, {words}.",
        f"{_OBJECTS} accepted.groups",
        [*_object(claim.matrix, claim.domain), *group, *definitions],
        f"is_well_formed given permutations /\\\n  {statement}",
        proof,
    )


def _applied(name: str, claim: _WithGroup, *evidence: str) -> str:
    """The theorem of accepted/groups.v with this name, applied to the claim."""
    return " ".join((f"accepted_{name}_is_true given", terms.subgroup(claim.group), *evidence))


def group_index(claim: GroupIndexClaim, target: Rows) -> Theorem:
    """An index under a group, whose combination has the sum `target`."""
    index, lattice = number(claim.index), terms.invariant_lattice(claim.obstruction)
    n, flag = claim.order(), "true" if claim.average else "false"
    evidence = index, products(claim.products), lattice, flag, index, "balanced"
    proof = taking_apart(
        _applied("group_index", claim, *evidence),
        "And5 formed _ least _ sum",
        "conj formed (conj least sum)",
    )
    return _under_group(claim, *_balanced(claim.index, target, n, claim.average), proof)


def unbalanceable(claim: UnbalanceableClaim) -> Theorem:
    theorem = _applied("unbalanceable", claim, rows(claim.cells))
    proof = f"refine ({theorem} _)."
    return _under_group(claim, "no balancing exists", [], "is_unbalanceable moved cells A G", proof)


def membership(claim: GroupMemberClaim | GroupNonMemberClaim) -> Theorem:
    if isinstance(claim, GroupMemberClaim):
        verb, sign, name, evidence = "is", "", "group_member", products(claim.products)
    else:
        verb, sign, name = "is not", "~ ", "group_non_member"
        evidence = terms.invariant_lattice(claim.obstruction)
    theorem = _applied(name, claim, "target", evidence)
    return _under_group(
        claim,
        f"the target B {verb} an integer combination of copies",
        [
            f"Definition target : seq (seq Z) := {rows(claim.target)}.",
            "Definition B : seq Z -> int := function_on given (flatten target).",
        ],
        f"fits given target /\\\n  {sign}is_member moved cells A G B",
        taking_apart(theorem, "And3 formed fit result", "conj formed (conj fit result)"),
    )


def structure(claim: GroupStructureClaim) -> Theorem:
    factors, runs = claim.invariant_factors, terms.runs(runs_of(claim.invariant_factors))
    evidence = terms.integers(factors, ""), rows(claim.recipe), rows(claim.dual), runs
    theorem = _applied("group_structure", claim, *evidence)
    return _under_group(
        claim,
        "the copies span a lattice with the invariant factors that the theorem lists. There, "
        "(d, k) stands for k factors equal to d",
        [],
        f"has_structure moved cells A G (written_out {runs})",
        taking_apart(theorem, "And3 formed _ result", "conj formed result"),
    )
