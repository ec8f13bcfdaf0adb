(* What is true when the checker accepts a claim with a group: an index, that there is no balancing,
   that a target is or is not a member, or invariant factors. The object may be a matrix, a
   hypergraph, a tensor, a list of matrices or a polynomial.

   To read these theorems you need the files in specifications/ and the names in
   checker/certificate.v. You need not know how the checks work. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint rat ssrZ.
From Balindex.specifications Require Import numbers actions objects.
From Balindex.checker Require Import certificate group group_claims.
From Balindex Require soundness.group_structure.
Local Open Scope ring_scope.

Section Claims.
Variables (o : object) (g : subgroup).

Local Notation n := (order_of o).
Local Notation G := (generated_by n (generators g)).
Local Notation move := (move_of o).
Local Notation cells := (cells_of o).
Local Notation A := (values_of o).

(* S_n acts on the cells, the object has one value for each cell, a matrix is square, and the
   generators are permutations. *)
Definition is_well_formed : Prop :=
  [/\ is_action move cells, fits o (rows_of o),
      if o is Matrix rows then is_square n rows else True & are_permutations n (generators g)].

Let well_formed : soundness.group_claims.is_input o g -> is_well_formed.
Proof. by case=> -[]. Qed.

(* If the checker accepts an index, it is the one claimed, and the object has it under G. The target
   is Ā, or with [average] the average under G. The list [balanced] is the index times that. *)
Theorem accepted_group_index_is_true index bs phi average index' balanced :
  check_group_index o g index bs phi average = HasObjectIndex index' balanced ->
  let target := average_under move A (if average then G else [set: 'S_n]) in
  [/\ is_well_formed, index' = index,
      has_index_towards move cells A G target (int_of_Z index),
      size balanced = size cells &
      forall x, x \in cells -> (int_of_Z index)%:Q * target x = (function_on o balanced x)%:Q].
Proof. by case/soundness.group_claims.check_group_index_sound => /well_formed. Qed.

(* If the checker accepts that G cannot balance the object, then G cannot. *)
Theorem accepted_unbalanceable_is_true kept : check_unbalanceable o g kept = IsUnbalanceable ->
  is_well_formed /\ is_unbalanceable move cells A G.
Proof. by case/soundness.group_claims.check_unbalanceable_sound => /well_formed. Qed.

(* If the checker accepts a member, then the target is an integer combination of copies under G. *)
Theorem accepted_group_member_is_true target bs : check_group_member o g target bs = IsMember ->
  [/\ is_well_formed, fits o target & is_member move cells A G (function_on o (flatten target))].
Proof. by case/soundness.group_claims.check_group_member_sound => /well_formed. Qed.

(* If the checker accepts an obstruction, then the target is no such combination. *)
Theorem accepted_group_non_member_is_true target phi :
  check_group_non_member o g target phi = IsNotMember ->
  [/\ is_well_formed, fits o target & ~ is_member move cells A G (function_on o (flatten target))].
Proof. by case/soundness.group_claims.check_group_non_member_sound => /well_formed. Qed.

(* If the checker accepts invariant factors, then the lattice of the copies under G has them. *)
Theorem accepted_group_structure_is_true factors recipe dual runs :
  check_group_structure o g factors recipe dual = HasFactors runs ->
  is_well_formed /\ has_structure move cells A G (written_out runs).
Proof. by case/soundness.group_structure.check_group_structure_sound => /well_formed. Qed.

End Claims.

(* If the checker finds (0 1) and (0 1 … n−1) among the generators, then the group is all of S_n. *)
Theorem symmetric_generators_give_all n gens :
  has_symmetric_generators n gens -> generated_by n gens = [set: 'S_n].
Proof. exact: soundness.group.has_symmetric_generators_sound. Qed.
