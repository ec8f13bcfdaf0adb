(* What is true when the checker accepts the invariant factors of M_A, the lattice of all integer
   combinations of copies of a matrix A under all permutations.

   To read this theorem you need specification.v, specifications/numbers.v, specifications/smith.v
   and the names in checker/certificate.v. You need not know how the checks work. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint matrix ssrZ.
From Balindex Require Import specification specifications.numbers specifications.smith.
From Balindex.checker Require Import certificate structure.
From Balindex Require soundness.structure.

(* If the checker accepts some invariant factors, then they are the claimed factors, and M_A has
   them. MathComp's [vec_mx] cuts a row vector of n² entries into the n rows of a matrix. *)
Theorem accepted_structure_is_true n rows factors lattices runs : size rows = n ->
  check_structure rows factors lattices = HasFactors runs ->
  [/\ is_square n rows, runs = factors &
      has_invariant_factors (fun v => in_module (matrix_of n rows) (vec_mx v)) (written_out runs)].
Proof. exact: soundness.structure.check_structure_sound. Qed.
