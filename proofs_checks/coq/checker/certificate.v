(* What the checker is given and what it answers: docs/reference/certificates.md as data. No
   proofs. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect seq.

Inductive column := Listed (entries : seq Z) | Runs (values counts : seq Z).

Record table := Table { points : seq Z; coefficients : seq Z; places : seq column }.

Record block := Block { gadget : table; placements : table }.

Record weights := Weights {
  order : Z; modulus : Z;
  diagonal : Z; row_sum : Z; column_sum : Z; forward : Z; backward : Z; triangles : Z }.

Inductive claim := IndexClaim (index : Z) (obstruction : weights) | DesignClaim (multiplicity : Z).

Record certificate := Certificate { rows : seq (seq Z); blocks : seq block; claimed : claim }.

(* The numbers are those of the checks in docs/mathematics/certificate.md. *)
Inductive flaw :=
  | NotSquare | BadRuns  (* the file is unreadable *)
  | ColumnsMisfit        (* 1 *)
  | IndexNotPositive     (* 2 *)
  | NotPermutations      (* 3 *)
  | WrongTotal           (* 4 *)
  | AverageNotIntegral   (* 5 *)
  | WrongSum             (* 6 *)
  | WeightsMisfit        (* 7 *)
  | BoxesVary            (* 8 *)
  | TrianglesVary        (* 9 *)
  | PointsVary           (* 10 *)
  | NotLeast             (* 11 *)
  | NotPositive | WrongMultiplicity.  (* of a design *)

Inductive verdict :=
  | HasIndex (n : nat) (index lambda : Z)
  | HasDesign (n : nat) (size lambda : Z)
  | Rejected (why : flaw).
