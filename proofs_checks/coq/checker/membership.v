(* The checks that a target is, or is not, an integer combination of copies of a matrix under all
   permutations. They come in the order of the Python checker. No proofs: see
   soundness/membership.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate checks arrays tables combination vectors.
From Balindex.checker Require Import measurements.
Local Open Scope Z_scope.

(* The grids X and Y have the same entries in the rows and columns 0..n−1. *)
Definition same_entries (n : nat) (X Y : grid) : bool :=
  let R := range n in
  all (fun i => let x := entry X i in let y := entry Y i in all (fun j => x j =? y j) R) R.

(* The evidence for a member is a combination of copies whose sum is the target. *)
Definition check_member (rows target : seq (seq Z)) (bs : seq block) : verdict :=
  require rows_are_square rows && rows_are_square target else NotSquare;
  require all runs_fit (tables_of bs) else BadRuns;
  let n := size rows in
  require has_size n target else WrongShape;
  unless flaw_in (Z.of_nat n) (tables_of bs);
  require same_entries n (evaluate n (grid_of n rows) bs) (grid_of n target) else NotTheTarget;
  IsMember.

(* The number u·v/modulus is an integer. *)
Definition is_whole (modulus : Z) (u v : seq Z) : bool := dot u v mod modulus =? 0.

(* Take the coefficients from the coordinate [start] on. Divided by the modulus, they give an
   integer on each spanning vector of this measurement. *)
Definition whole_on_spanning (A : measured_matrix) (phi : separator) (what : measurement)
    (start : nat) : bool :=
  let modulus := separator_modulus phi in
  let part := take (dimension what) (drop start (separator_coefficients phi)) in
  let reduced := [seq c mod modulus | c <- part] in
  all (Z.eqb 0) reduced || all_spanning A what (is_whole modulus reduced).

(* The evidence against a member is a function φ that is an integer on the lattice of one
   measurement, and is not an integer on that measurement of the target. *)
Definition check_non_member (rows target : seq (seq Z)) (phi : separator) : verdict :=
  require rows_are_square rows && rows_are_square target else NotSquare;
  let n := size rows in let what := condition phi in
  require has_size n target && has_size (dimension what) (separator_coefficients phi)
    else WrongShape;
  require 0 <? separator_modulus phi else BadModulus;
  require (separator_order phi =? Z.of_nat n) && (4 <=? Z.of_nat n) else WeightsMisfit;
  unless flaw_of_points (Z.of_nat n) what (measured_at phi);
  let A := with_sums n rows in
  require all (fun p => whole_on_spanning A phi p.1 p.2) ((what, 0%nat) :: relations_of what)
    else FractionalOnLattice;
  let measured := measure (with_sums n target) what (measured_at phi) in
  require ~~ is_whole (separator_modulus phi) (separator_coefficients phi) measured
    else WholeOnTarget;
  IsNotMember.
