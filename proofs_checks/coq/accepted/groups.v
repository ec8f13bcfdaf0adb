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

(* If the checker accepts an index, then it is the claimed index, and the object has it under G. The
   target is Ā, unless [average] is true. In that case it is the average of the copies under G. The
   list [balanced] gives the index times the target on each cell. *)
Theorem accepted_group_index_is_true o g index bs phi average index' balanced :
  check_group_index o g index bs phi average = HasObjectIndex index' balanced ->
  let G := generated_by (order_of o) (generators g) in
  let target := average_under (move_of o) (values_of o) (if average then G else setT) in
  [/\ is_well_formed o (generators g), index' = index,
      has_index_towards (move_of o) (cells_of o) (values_of o) G target (int_of_Z index),
      size balanced = size (cells_of o) &
      forall x, x \in cells_of o -> (int_of_Z index)%:Q * target x = (function_on o balanced x)%:Q].
Proof.
by case/soundness.group_claims.check_group_index_sound
  => /soundness.group_claims.input_well_formed.
Qed.

(* If the checker accepts a set of cells that G keeps, then G cannot balance the object. *)
Theorem accepted_unbalanceable_is_true o g kept :
  check_unbalanceable o g kept = IsUnbalanceable ->
  let G := generated_by (order_of o) (generators g) in
  is_well_formed o (generators g) /\ is_unbalanceable (move_of o) (cells_of o) (values_of o) G.
Proof.
by case/soundness.group_claims.check_unbalanceable_sound
  => /soundness.group_claims.input_well_formed.
Qed.

(* If the checker accepts a member, then the target is an integer combination of copies under G. *)
Theorem accepted_group_member_is_true o g target bs :
  check_group_member o g target bs = IsMember ->
  let G := generated_by (order_of o) (generators g) in
  [/\ is_well_formed o (generators g), fits o target &
      is_member (move_of o) (cells_of o) (values_of o) G (function_on o (flatten target))].
Proof.
by case/soundness.group_claims.check_group_member_sound
  => /soundness.group_claims.input_well_formed.
Qed.

(* If the checker accepts an obstruction, then the target is no such combination. *)
Theorem accepted_group_non_member_is_true o g target phi :
  check_group_non_member o g target phi = IsNotMember ->
  let G := generated_by (order_of o) (generators g) in
  [/\ is_well_formed o (generators g), fits o target &
      ~ is_member (move_of o) (cells_of o) (values_of o) G (function_on o (flatten target))].
Proof.
by case/soundness.group_claims.check_group_non_member_sound
  => /soundness.group_claims.input_well_formed.
Qed.

(* If the checker accepts invariant factors, then they are the claimed factors, and the lattice of
   the copies under G has them. *)
Theorem accepted_group_structure_is_true o g factors recipe dual runs :
  check_group_structure o g factors recipe dual = HasFactors runs ->
  let G := generated_by (order_of o) (generators g) in
  [/\ is_well_formed o (generators g), written_out runs = map int_of_Z factors &
      has_structure (move_of o) (cells_of o) (values_of o) G (written_out runs)].
Proof.
by case/soundness.group_structure.check_group_structure_sound
  => /soundness.group_claims.input_well_formed.
Qed.

(* If the checker finds (0 1) and (0 1 … n−1) among the generators, then the group is all of S_n. *)
Theorem symmetric_generators_give_all n gens :
  has_symmetric_generators n gens -> generated_by n gens = [set: 'S_n].
Proof. exact: soundness.group.has_symmetric_generators_sound. Qed.
