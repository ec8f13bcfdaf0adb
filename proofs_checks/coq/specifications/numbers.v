(* What the lists of integers in a certificate stand for.

   A certificate holds Coq's binary integers Z, and MathComp's [int_of_Z] turns one into an int. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint matrix ssrZ.

(* The matrix with these rows. *)
Definition matrix_of (n : nat) (rows : seq (seq Z)) : 'M[int]_n :=
  \matrix_(i, j) int_of_Z (nth Z0 (nth [::] rows i) j).

(* There are n ≥ 1 rows of n entries, so [matrix_of] drops nothing and fills in nothing. *)
Definition is_square (n : nat) (rows : seq (seq Z)) : Prop :=
  [/\ 1 <= n, size rows = n & all (fun row => size row == n) rows].

(* A list in which each pair (d, k) stands for k entries equal to d. *)
Definition written_out (runs : seq (Z * Z)) : seq int :=
  flatten [seq nseq (Z.to_nat run.2) (int_of_Z run.1) | run <- runs].
