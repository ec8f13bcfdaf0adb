(* What is true when the checker accepts the index of a matrix, or a design.

   To read these theorems you need specification.v, specifications/numbers.v and the names in
   checker/certificate.v. You need not know how [check] works. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint matrix ssrZ.
From Balindex Require Import specification specifications.numbers.
From Balindex.checker Require Import certificate claims.
From Balindex Require soundness.verdicts.

(* If the checker accepts an index, it is the one claimed, and the matrix has it, with that λ. *)
Theorem accepted_index_is_true c n index lambda : check c = HasIndex n index lambda ->
  [/\ is_square n (rows c),
      exists phi, claimed c = IndexClaim index phi,
      has_index (matrix_of n (rows c)) (int_of_Z index) &
      has_balancing (matrix_of n (rows c)) (int_of_Z index) (int_of_Z lambda)].
Proof.
move=> accepted; have := @verdicts.accepted_square c.
have := @verdicts.check_sound c (matrix_of _ (rows c)) (mxE _ _).
by rewrite accepted => -[-> ? ? ?] [].
Qed.

(* If the checker accepts a design, its λ is the one claimed, and so many copies make one. *)
Theorem accepted_design_is_true c n copies lambda : check c = HasDesign n copies lambda ->
  [/\ is_square n (rows c),
      claimed c = DesignClaim lambda &
      has_design (matrix_of n (rows c)) (int_of_Z copies) (int_of_Z lambda)].
Proof.
move=> accepted; have := @verdicts.accepted_square c.
have := @verdicts.check_sound c (matrix_of _ (rows c)) (mxE _ _).
by rewrite accepted => -[-> ? ?] [].
Qed.

(* The same, in the form that the files of `balindex export --to coq` apply. *)
Theorem index_by_computation n rows index lambda blocks phi :
  check (Certificate rows blocks (IndexClaim index phi)) = HasIndex n index lambda ->
  has_index (matrix_of n rows) (int_of_Z index) /\
  has_balancing (matrix_of n rows) (int_of_Z index) (int_of_Z lambda).
Proof. by case/accepted_index_is_true. Qed.

Theorem design_by_computation n rows copies lambda blocks :
  check (Certificate rows blocks (DesignClaim lambda)) = HasDesign n copies lambda ->
  has_design (matrix_of n rows) (int_of_Z copies) (int_of_Z lambda).
Proof. by case/accepted_design_is_true. Qed.
