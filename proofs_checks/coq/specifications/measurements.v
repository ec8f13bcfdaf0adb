(* The four measurements of docs/mathematics/module.md and their lattices, in the form that the
   certificates use: as row vectors, and with the ordered sum in place of the paper's parity.
   This file holds definitions only. *)

From mathcomp Require Import all_ssreflect ssralg ssrint matrix.
From Balindex Require Import specification paper.
Local Open Scope ring_scope.

(* The row vector with these entries. *)
Definition row_of (k : nat) (entries : seq int) : 'rV[int]_k := \row_i entries`_i.

Section Measurements.
Context {m : nat} (X : 'M[int]_m.+4).
Local Notation n := m.+4.

Definition box_row (i j k l : 'I_n) : 'rV[int]_2 :=
  row_of 2 [:: (box X i j k l).1; (box X i j k l).2].

Definition triangle_row (i j k : 'I_n) : 'rV[int]_1 := row_of 1 [:: triangle X i j k].

(* δ_r, which is 0 for r = 0. *)
Definition difference_row (r : 'I_n) : 'rV[int]_5 :=
  let k := if r == p2 then p3 else p2 in
  row_of 5 [:: X r r - X p0 p0; d_out X r - d_out X p0; d_in X r - d_in X p0;
               X r k - X p0 k; X k r - X k p0].

(* a_y, and the ordered sum m. *)
Definition skew_at (y : 'I_n) : int := X p0 y - X y p0.
Definition ordered_sum : int :=
  \sum_(x < n) \sum_(y < n | (x < y)%N) X x y - \sum_(y < n) y%:Z * skew_at y.

(* γ_r. *)
Definition anchor_row (r : 'I_n) : 'rV[int]_8 :=
  let j := if (r == p2) || (r == p3) then p0 else p3 in
  let k := if (r == p2) || (r == p3) then p1 else p2 in
  row_of 8 [:: ordered_sum + 'C(n, 2)%:Z * skew_at r; X r r; d_out X r; d_in X r;
               X r j + X k r - X k j; X j r + X r k - X j k; \tr X; off_sum X].

End Measurements.

Section Lattices.
Context {m : nat} (A : 'M[int]_m.+4).

(* Φ and hℤ. *)
Definition box_rows : 'rV[int]_2 -> Prop :=
  generated (fun v => exists i j k l, uniq [:: i; j; k; l] /\ v = box_row A i j k l).
Definition triangle_rows : 'rV[int]_1 -> Prop :=
  generated (fun v => exists i j k, v = triangle_row A i j k).

(* D and Λ. *)
Definition difference_rows : 'rV[int]_5 -> Prop := generated (fun v =>
  (exists r, v = difference_row A r) \/
  exists b c, box_rows (row_of 2 [:: b; c]) /\ v = row_of 5 [:: 0; 0; 0; b; c]).
Definition anchor_rows : 'rV[int]_8 -> Prop := generated (fun v =>
  [\/ exists r, v = anchor_row A r,
      exists t, triangle_rows (row_of 1 [:: t]) /\ v = row_of 8 [:: t] |
      exists b c, box_rows (row_of 2 [:: b; c]) /\ v = row_of 8 [:: 0; 0; 0; 0; b; c]]).

End Lattices.

(* Lemma 1 of docs/mathematics/module.md: each measurement of a member lies in its lattice. *)
Definition Measurements_of_members : Prop := forall m (A B : 'M[int]_m.+4),
  in_module A B ->
  [/\ forall i j k l, uniq [:: i; j; k; l] -> box_rows A (box_row B i j k l),
      forall i j k, triangle_rows A (triangle_row B i j k),
      forall r, difference_rows A (difference_row B r) &
      forall r, anchor_rows A (anchor_row B r)].

(* Theorem 6 of that page. Some of the measurements can be given any values at once, and a matrix is
   in M_A exactly when they lie in their lattices. They have n² entries in all, so they are
   coordinates for the integer matrices. *)
Definition Free_measurements : Prop := forall m, let n := m.+4.+1 in
  exists (boxes : 'I_('C(n - 2, 2) - 2) -> 'M[int]_n -> 'rV[int]_2)
         (differences : 'I_(n - 2) -> 'M[int]_n -> 'rV[int]_5) (gamma : 'M[int]_n -> 'rV[int]_8),
  [/\ forall i, additive (boxes i), forall x, additive (differences x), additive gamma,
      forall b d g, exists X,
        [/\ forall i, boxes i X = b i, forall x, differences x X = d x & gamma X = g] &
      forall A X, in_module A X <->
        [/\ forall i, box_rows A (boxes i X), forall x, difference_rows A (differences x X) &
            anchor_rows A (gamma X)]].

(* Theorem 4 of that page: the four conditions that decide whether B is in M_A. *)
Definition Members_by_measurements : Prop := forall m (A B : 'M[int]_m.+4),
  in_module A B <->
  [/\ forall i j k l, uniq [:: i; j; k; l] -> box_rows A (box_row B i j k l),
      forall i j k, triangle_rows A (triangle_row B i j k),
      forall x, difference_rows A (difference_row B x) &
      anchor_rows A (anchor_row B p0)].
