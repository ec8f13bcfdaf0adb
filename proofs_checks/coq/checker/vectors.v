(* Integer vectors as lists, and their linear combinations. No proofs: see soundness/vectors.v.

   A vector may be as long as the list of cells, so the arithmetic is tail recursive. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
Local Open Scope Z_scope.

(* The list s has exactly n entries. *)
Fixpoint has_size {T} (n : nat) (s : seq T) : bool :=
  match n, s with O, [::] => true | S n', _ :: s' => has_size n' s' | _, _ => false end.

(* Each of the rows has [width] entries. *)
Definition has_width {T} (width : nat) (rows : seq (seq T)) : bool := all (has_size width) rows.

(* There are [count] rows, and each has [width] entries. *)
Definition has_shape {T} (width count : nat) (rows : seq (seq T)) : bool :=
  has_size count rows && has_width width rows.

(* The lists u and v have the same entries, and the same length. *)
Definition same_vector (u v : seq Z) : bool := all2 Z.eqb u v.

Definition zero_vector (width : nat) : seq Z := nseq width 0.

Fixpoint dot_from (so_far : Z) (u v : seq Z) : Z :=
  match u, v with x :: u', y :: v' => dot_from (so_far + x * y) u' v' | _, _ => so_far end.

(* The dot product u·v. *)
Definition dot (u v : seq Z) : Z := dot_from 0 u v.

Fixpoint add_multiple_from (reversed : seq Z) (u : seq Z) (c : Z) (v : seq Z) : seq Z :=
  match u, v with
  | x :: u', y :: v' => add_multiple_from ((if y =? 0 then x else x + c * y) :: reversed) u' c v'
  | _, _ => catrev reversed u
  end.

(* The vector u + c·v, which is as long as u. *)
Definition add_multiple (u : seq Z) (c : Z) (v : seq Z) : seq Z :=
  if c =? 0 then u else add_multiple_from [::] u c v.

(* The vector u + Σ c_i·row_i. A coefficient that is 0 takes constant time. *)
Fixpoint add_combination (u : seq Z) (coefficients : seq Z) (rows : seq (seq Z)) : seq Z :=
  match coefficients, rows with
  | c :: coefficients', row :: rows' => add_combination (add_multiple u c row) coefficients' rows'
  | _, _ => u
  end.

(* The vector Σ c_i·row_i, with [width] entries. *)
Definition linear_combination (width : nat) (coefficients : seq Z) (rows : seq (seq Z)) : seq Z :=
  add_combination (zero_vector width) coefficients rows.
