(* A basis that shows the invariant factors of a lattice. No proofs: see soundness/smith_basis.v.

   Suppose that b_i = d_i·f_i, where each d_i divides the next and the f_i are part of a basis of
   all integer vectors. Then the d_i are the invariant factors of the lattice that the b_i span. The
   f_i are part of such a basis if they have a dual: integer vectors g_j with f_i·g_j = 1 for i = j,
   and 0 otherwise. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate vectors.
Local Open Scope Z_scope.

(* The number of entries in a vector, the lists of the d_i, the b_i and the f_i, and the columns of
   the matrix whose rows are the g_i. *)
Record smith := Smith {
  width_of : nat; factors_of : seq Z; basis_of : seq (seq Z); primitives_of : seq (seq Z);
  dual_columns_of : seq (seq Z) }.

(* d divides x. *)
Definition is_multiple_of (d x : Z) : bool := x mod d =? 0.

(* The factors are positive multiples of [previous], and each divides the next. *)
Fixpoint is_chain_from (previous : Z) (factors : seq Z) : bool :=
  if factors is d :: rest then [&& 0 <? d, is_multiple_of previous d & is_chain_from d rest]
  else true.

(* Entry i of x is 1, and the others are 0. *)
Fixpoint is_unit_vector (i : nat) (x : seq Z) : bool :=
  match i, x with
  | O, a :: rest => (a =? 1) && all (Z.eqb 0) rest
  | S i', a :: rest => (a =? 0) && is_unit_vector i' rest
  | _, [::] => false
  end.

(* The columns of the dual, whose rows have [width] entries. The products v·g_j are a combination of
   these columns, which is quick to find when most entries of v are 0. *)
Definition dual_columns (width : nat) (dual : seq (seq Z)) : seq (seq Z) :=
  foldr (fun row columns => [seq p.1 :: p.2 | p <- zip row columns]) (nseq width [::]) dual.

(* The product f_i·g_j is 1 for i = j, and 0 otherwise. *)
Definition is_dual (primitives columns : seq (seq Z)) : bool :=
  let rank := size primitives in
  all2 (fun i f => is_unit_vector i (linear_combination rank f columns)) (iota 0 rank) primitives.

(* Row i of the recipe gives b_i as a combination of the vectors, each of which has [width] entries.
   The caller has checked the shape of the recipe. *)
Definition smith_basis_of (width : nat) (factors : seq Z) (recipe vectors dual : seq (seq Z)) :
    flaw + smith :=
  if ~~ is_chain_from 1 factors then inl NotAChain else
  if ~~ has_shape width (size factors) dual then inl WrongShape else
  let basis := [seq linear_combination width row vectors | row <- recipe] in
  if ~~ all2 (fun d => all (is_multiple_of d)) factors basis then inl NotAMultiple else
  let primitives := [seq [seq x / p.1 | x <- p.2] | p <- zip factors basis] in
  let columns := dual_columns width dual in
  if ~~ is_dual primitives columns then inl NotDual else
  inr (Smith width factors basis primitives columns).

(* The vector v is a combination Σ x_i·f_i in which d_i divides x_i. If v is any combination of the
   f_i, then x_i = v·g_i, so those are the only coefficients to try. *)
Definition spans (s : smith) (v : seq Z) : bool :=
  let x := linear_combination (size (factors_of s)) v (dual_columns_of s) in
  all2 is_multiple_of (factors_of s) x &&
  same_vector (linear_combination (width_of s) x (primitives_of s)) v.
