(* Chains of invariant factors, stored as runs: pairs of a factor and its multiplicity. No proofs:
   see soundness/chains.v.

   A multiplicity can be about n²/2, so nothing here writes a run out. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
Local Open Scope Z_scope.

(* Put a run in front of others. An empty run is dropped, and runs of one value are joined. *)
Definition add_run (run : Z * Z) (runs : seq (Z * Z)) : seq (Z * Z) :=
  if run.2 <=? 0 then runs else
  if runs is (d, count) :: rest then
    if run.1 =? d then (d, run.2 + Z.max 0 count) :: rest else run :: runs
  else [:: run].

(* The same list of values, in as few runs as possible. *)
Definition tidy_runs (runs : seq (Z * Z)) : seq (Z * Z) := foldr add_run [::] runs.

(* Each value, with the number of times that it comes in a row. *)
Definition runs_of (factors : seq Z) : seq (Z * Z) := tidy_runs [seq (d, 1) | d <- factors].

(* The first k values. *)
Fixpoint take_runs (k : Z) (runs : seq (Z * Z)) : seq (Z * Z) :=
  if runs is (d, count) :: rest then
    if k <=? count then [:: (d, k)] else (d, count) :: take_runs (k - Z.max 0 count) rest
  else [::].

(* All but the first k values. *)
Fixpoint drop_runs (k : Z) (runs : seq (Z * Z)) : seq (Z * Z) :=
  if runs is (d, count) :: rest then
    if k <=? count then (d, count - Z.max 0 k) :: rest else drop_runs (k - Z.max 0 count) rest
  else [::].

(* The values f(a_i, b_i), where the a_i and the b_i are the values of two lists of runs. *)
Fixpoint zip_runs (f : Z -> Z -> Z) (first second : seq (Z * Z)) : seq (Z * Z) :=
  if first is (a, k) :: rest then
    [seq (f a run.1, run.2) | run <- take_runs k second] ++ zip_runs f rest (drop_runs k second)
  else [::].

(* The invariant factors of an abelian group, after [count] summands ℤ/d are added to it. If the
   factors were c_i, they become gcd(c_i, lcm(d, c_(i − count))), with c_i = 1 before the first and
   0 after the last. *)
Definition with_factor (runs : seq (Z * Z)) (d count : Z) : seq (Z * Z) :=
  tidy_runs (zip_runs (fun earlier c => Z.gcd c (Z.lcm d earlier))
                      ((1, count) :: runs) (runs ++ [:: (0, count)])).

(* The invariant factors after [copies] summands ℤ/d are added for each d among the factors. *)
Definition with_factors (runs : seq (Z * Z)) (factors : seq Z) (copies : Z) : seq (Z * Z) :=
  foldl (fun so_far d => with_factor so_far d copies) runs factors.

(* The invariant factors of M_A from those of Φ, D and Λ, for a matrix A of order n ≥ 5. This is
   Theorem 6 of docs/mathematics/module.md. *)
Definition joined_factors (n : Z) (box difference anchor : seq Z) : seq (Z * Z) :=
  with_factors (with_factors (runs_of anchor) difference (n - 2)) box ((n - 2) * (n - 3) / 2 - 2).
