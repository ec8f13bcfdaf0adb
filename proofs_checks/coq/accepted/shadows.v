(* What is true when the checker accepts the index of a uniform hypergraph.

   To read this theorem you need specifications/actions.v, specifications/objects.v and the names in
   checker/certificate.v. You need not know how [check_shadow_index] works. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint rat ssrZ.
From Balindex.specifications Require Import actions objects.
From Balindex.checker Require Import certificate shadows.
From Balindex.soundness Require shadows.
Local Open Scope ring_scope.

(* If the checker accepts an index, it is the one claimed, and the hypergraph has that index under
   all permutations. The list [balanced] gives the index times the average copy on each cell. *)
Theorem accepted_shadow_index_is_true n cells rows index bs phi index' balanced :
  check_shadow_index n cells rows index bs phi = HasObjectIndex index' balanced ->
  let o := Object Hypergraph n cells rows in
  let average := average_under (move_of o) (values_of o) [set: 'S_n] in
  [/\ index' = index,
      is_action (move_of o) cells,
      fits o rows,
      has_index_towards (move_of o) cells (values_of o) [set: 'S_n] average (int_of_Z index) &
      forall x, x \in cells -> (int_of_Z index)%:Q * average x = (function_on o balanced x)%:Q].
Proof. exact: soundness.shadows.check_shadow_index_sound. Qed.
