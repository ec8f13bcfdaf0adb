(* The four measurements of docs/mathematics/module.md and their lattices, in the form that the
   certificates use: as row vectors, and with the ordered sum in place of the paper's parity.
   The file ends with the statements of that page, which theorems.v proves. *)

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

(* Theorem 4 of that page: the four conditions that decide whether B is in M_A. *)
Definition Members_by_measurements : Prop := forall m (A B : 'M[int]_m.+4),
  in_module A B <->
  [/\ forall i j k l, uniq [:: i; j; k; l] -> box_rows A (box_row B i j k l),
      forall i j k, triangle_rows A (triangle_row B i j k),
      forall x, difference_rows A (difference_row B x) &
      anchor_rows A (anchor_row B p0)].

(* The boxes of Lemma 5: one for each pair 2 ≤ x < y, other than (2, 3) and (3, 4). *)
Definition has_box (x y : nat) : bool := [&& 1 < x < y, 3 < y & (x != 3) || (y != 4)]%N.
Definition chosen_box {m} (X : 'M[int]_m.+4) (x y : 'I_m.+4) : 'rV[int]_2 :=
  if x == p2 then box_row X p0 p2 y p3 else box_row X x p0 y p2.

(* Theorem 6, for n ≥ 5. Let Ψ(X) list those boxes of X, its differences at the points 2..n−1, and
   its anchor at 0. Then Ψ is a bijection, and it takes M_A onto Φ^(C(n−2,2)−2) ⊕ D^(n−2) ⊕ Λ. *)
Definition Coordinates_of_members : Prop := forall m, let n := m.+4.+1 in
  [/\ #|[set p : 'I_n * 'I_n | has_box p.1 p.2]| = ('C(n - 2, 2) - 2)%N,
      forall b d g, exists! X : 'M[int]_n,
        [/\ forall x y : 'I_n, has_box x y -> chosen_box X x y = b x y,
            forall x : 'I_n, (2 <= x)%N -> difference_row X x = d x &
            anchor_row X p0 = g] &
      forall A X : 'M[int]_n, in_module A X <->
        [/\ forall x y : 'I_n, has_box x y -> box_rows A (chosen_box X x y),
            forall x : 'I_n, (2 <= x)%N -> difference_rows A (difference_row X x) &
            anchor_rows A (anchor_row X p0)]].
