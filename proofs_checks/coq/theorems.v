(* All that is proved. To read it you need specification.v, and the names of the verdicts in
   checker/certificate.v; nothing about how [check] works.

   A certificate holds Coq's binary integers Z, and MathComp's [int_of_Z] turns one into an int. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint matrix ssrZ.
From Balindex Require Import specification.
From Balindex.checker Require Import certificate claims.
From Balindex Require existence soundness.verdicts.

(* The definition is not empty: every matrix has exactly one index. *)
Theorem every_matrix_has_one_index n (A : 'M[int]_n) : exists! C, has_index A C.
Proof. exact: existence.index_exists. Qed.

(* So λ is well defined too. At order 1 there is no pair, and any λ will do. *)
Theorem total_fixes_lambda n (A : 'M[int]_n) C b b' :
  2 <= n -> has_balancing A C b -> has_balancing A C b' -> b = b'.
Proof. exact: existence.lambda_unique. Qed.

(* The matrix with these rows. *)
Definition matrix_of (n : nat) (rows : seq (seq Z)) : 'M[int]_n :=
  \matrix_(i, j) int_of_Z (nth Z0 (nth [::] rows i) j).

(* There are n ≥ 1 rows of n entries, so [matrix_of] drops nothing and fills in nothing. *)
Definition is_square (n : nat) (rows : seq (seq Z)) : Prop :=
  [/\ 1 <= n, size rows = n & all (fun row => size row == n) rows].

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
