(* The balancing index: Definition 2.1 of C. del Valle and P. J. Dukes, "Balancing permuted
   copies of multigraphs and integer matrices", arXiv:2201.00897.

   In MathComp, 'M[int]_n is the n×n integer matrices and 'S_n the permutations of 0..n−1.
   c *: X is a multiple of X, and 1%:M is the identity matrix. *)

From mathcomp Require Import all_ssreflect perm ssralg ssrnum ssrint matrix.
Local Open Scope ring_scope.

Section Definitions.
Context {n : nat} (A : 'M[int]_n).

Let I : 'M[int]_n := 1%:M.
Let J : 'M[int]_n := \matrix_(i, j) 1.

(* The copy A^σ. *)
Definition copy (s : 'S_n) : 'M[int]_n := \matrix_(i, j) A (s i) (s j).

(* B is in M_A: it is an integer combination of copies of A. *)
Definition in_module (B : 'M[int]_n) : Prop :=
  exists c : 'S_n -> int, \sum_(s : 'S_n) c s *: copy s = B.

(* The coefficients c add up to C, and the sum of c_σ·A^σ is aI + bJ for some a. *)
Definition is_balancing (c : 'S_n -> int) (C b : int) : Prop :=
  \sum_(s : 'S_n) c s = C /\
  exists a : int, \sum_(s : 'S_n) c s *: copy s = a *: I + b *: J.

(* Some balancing has the total C and λ = b. *)
Definition has_balancing (C b : int) : Prop := exists c, is_balancing c C b.

(* bal(A) = C: it is the least positive total of a balancing. *)
Definition has_index (C : int) : Prop :=
  0 < C /\
  (exists b, has_balancing C b) /\
  forall C' b', 0 < C' -> has_balancing C' b' -> C <= C'.

(* C copies, with repeats allowed and none subtracted, cover every pair b times. *)
Definition has_design (C b : int) : Prop :=
  0 < C /\ exists c, (forall s, 0 <= c s) /\ is_balancing c C b.

End Definitions.
