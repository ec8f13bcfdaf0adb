(* What is true when the checker accepts that a target is, or is not, an integer combination of
   copies of a matrix under all permutations.

   To read these theorems you need specification.v, specifications/numbers.v and the names in
   checker/certificate.v. You need not know how the checks work. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint matrix ssrZ.
From Balindex Require Import specification specifications.numbers.
From Balindex.checker Require Import certificate membership.
From Balindex Require soundness.membership.

(* If the checker accepts a combination, then the target is in M_A, where A has these n rows. *)
Theorem accepted_member_is_true n rows target bs : size rows = n ->
  check_member rows target bs = IsMember ->
  [/\ is_square n rows, is_square n target & in_module (matrix_of n rows) (matrix_of n target)].
Proof. exact: soundness.membership.check_member_sound. Qed.

(* If the checker accepts an obstruction, then the target is not in M_A. *)
Theorem accepted_non_member_is_true n rows target phi : size rows = n ->
  check_non_member rows target phi = IsNotMember ->
  [/\ is_square n rows, is_square n target & ~ in_module (matrix_of n rows) (matrix_of n target)].
Proof. exact: soundness.membership.check_non_member_sound. Qed.
