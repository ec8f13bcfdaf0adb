(* The checker: the checks of each claim, in the order of the Python checker. No proofs: see
   soundness/verdicts.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate checks arrays tables combination obstruction.
Local Open Scope Z_scope.

Section Claims.
Variables (n : nat) (A : grid) (bs : seq block).

(* Checks 5 and 6. If they pass, go on with λ. *)
Definition check_sum (total : Z) (continue : Z -> verdict) : verdict :=
  let R := range n in
  let on := Z.div_eucl (total * trace R (entry A)) (length R) in
  let off := Z.div_eucl (total * off_sum R (entry A)) (length R * others R) in
  require (on.2 =? 0) && (off.2 =? 0) else AverageNotIntegral;
  require is_balanced n (evaluate n A bs) on.1 off.1 else WrongSum;
  continue off.1.

Definition check_index (index : Z) (phi : weights) : verdict :=
  require 1 <=? index else IndexNotPositive;
  unless flaw_in (Z.of_nat n) (tables_of bs);
  require total_of bs =? index else WrongTotal;
  check_sum index (fun lambda =>
  unless flaw_of_obstruction (range n) (entry A) phi index;
  HasIndex n index lambda).

Definition none_negative : bool := all (fun t => all (Z.leb 0) (coefficients t)) (tables_of bs).

Definition check_design (multiplicity : Z) : verdict :=
  unless flaw_in (Z.of_nat n) (tables_of bs);
  let size := total_of bs in
  require none_negative && (1 <=? size) else NotPositive;
  check_sum size (fun lambda =>
  require lambda =? multiplicity else WrongMultiplicity;
  HasDesign n size multiplicity).

End Claims.

Definition check (c : certificate) : verdict :=
  require rows_are_square (rows c) else NotSquare;
  require all runs_fit (tables_of (blocks c)) else BadRuns;
  let n := size (rows c) in let A := grid_of n (rows c) in
  match claimed c with
  | IndexClaim index phi => check_index n A (blocks c) index phi
  | DesignClaim multiplicity => check_design n A (blocks c) multiplicity
  end.
