(* The measurements that the checker computes are those that specifications/measurements.v defines
   on MathComp's matrices. *)

From Balindex.soundness Require Export matrices vectors.
From Balindex.checker Require Export measurements.
From Balindex Require Export algebra.lattice specifications.measurements specifications.numbers.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Local Notation z i := (Z.of_nat (nat_of_ord i)).

(** Square matrices *)

Lemma checked_square rows : rows_are_square rows -> is_square (size rows) rows.
Proof. by case/rows_are_squareP. Qed.

(* The checker's grid has the entries of the matrix that the rows stand for. *)
Lemma matrix_of_entry n rows : is_square n rows ->
  forall i j, matrix_of n rows i j = int_of_Z (entry (grid_of n rows) (z i) (z j)).
Proof.
case=> _ height /(all_nthP [::]) square i j.
by rewrite mxE entry_grid_of ?height // (eqP (square _ _)) ?height.
Qed.

(** Sums over the points *)

Lemma sum_over_points n (F : Z -> Z) :
  int_of_Z (sum (range n) F) = \sum_(i < n) int_of_Z (F (z i)).
Proof.
rewrite rangeE sum_map -[RHS]Z_of_intK -big_enum -sum_of_int.
by congr int_of_Z; apply: eq_sum => i; rewrite int_of_ZK.
Qed.

Lemma sum_of_points n : int_of_Z (sum (range n) id) = 'C(n, 2)%:Z.
Proof.
rewrite sum_over_points -triangular_sum big_mkord (big_morph Posz PoszD (erefl 0%:Z)).
by apply: eq_bigr => i _; lia.
Qed.

(** The measurements *)

Lemma vector_of_entries k v : vector_of k v = row_of k (map int_of_Z v).
Proof. by apply/rowP => i; rewrite !mxE; elim: v (nat_of_ord i) => [|x v IH] [|j] /=. Qed.

Section Measured.
Variables (m : nat) (rows : seq (seq Z)).
Local Notation n := m.+4.
Hypothesis square : is_square n rows.
Local Notation A := (matrix_of n rows).
Local Notation M := (with_sums n rows).
Local Notation X := (entry (grid_of n rows)).
Local Notation R := (range n).
Let entries := matrix_of_entry square.

Lemma d_out_computed r : d_out A r = int_of_Z (out_degree R X (z r)).
Proof.
rewrite /out_degree raddfB /= sum_over_points (bigD1 r) //= addrC addKr.
by apply: eq_bigr => j _.
Qed.

Lemma d_in_computed r : d_in A r = int_of_Z (in_degree R X (z r)).
Proof.
rewrite /in_degree raddfB /= sum_over_points (bigD1 r) //= addrC addKr.
by apply: eq_bigr => j _.
Qed.

Lemma trace_computed : \tr A = int_of_Z (diagonal_total M).
Proof. by rewrite sum_over_points; apply: eq_bigr. Qed.

Lemma off_sum_computed : off_sum A = int_of_Z (off_diagonal_total M).
Proof. by rewrite sum_over_points; apply: eq_bigr => r _; apply: d_out_computed. Qed.

Lemma skew_computed r : skew_at A r = int_of_Z (skew_entry X (z r)).
Proof. by rewrite /skew_at !entries raddfB. Qed.

Lemma ordered_sum_computed : ordered_sum A = int_of_Z (ordered_total M).
Proof.
rewrite [RHS]raddfB; congr (_ - _); rewrite [RHS]sum_over_points; apply: eq_bigr => x _; last first.
  by rewrite skew_computed; lia.
rewrite sum_filter sum_over_points big_mkcond; apply: eq_bigr => y _.
by rewrite entries; case: ifP; case: Z.ltb_spec => //; lia.
Qed.

Lemma box_computed i j k l : box_row A i j k l = vector_of 2 (box_at M (z i) (z j) (z k) (z l)).
Proof.
by rewrite vector_of_entries; congr (row_of 2 [:: _; _]); rewrite /= !entries !(raddfB, raddfD).
Qed.

Lemma triangle_computed i j k :
  triangle_row A i j k = vector_of 1 (triangle_at M (z i) (z j) (z k)).
Proof.
rewrite vector_of_entries; congr (row_of 1 [:: _]).
by rewrite /triangle !entries /cycle_sum /=; lia.
Qed.

Lemma difference_computed r : difference_row A r = vector_of 5 (difference_at M (z r)).
Proof.
rewrite /difference_row /difference_at -[Z0]/(z (@p0 m)) !get_tabulate !z_mem.
rewrite -[Z.eqb _ _]/(z r == z (@p2 m)) z_eq !d_out_computed !d_in_computed !entries.
by case: ifP => _; rewrite vector_of_entries /= !raddfB.
Qed.

Lemma anchor_computed r : anchor_row A r = vector_of 8 (anchor_at M (z r)).
Proof.
rewrite /anchor_row /anchor_at !get_tabulate z_mem.
rewrite -[Z.eqb _ 2]/(z r == z (@p2 m)) -[Z.eqb _ 3]/(z r == z (@p3 m)) !z_eq.
rewrite ordered_sum_computed -sum_of_points skew_computed d_out_computed d_in_computed.
rewrite trace_computed off_sum_computed !entries -rmorphM -!raddfD.
by case: ifP => _; rewrite vector_of_entries -!raddfB.
Qed.

End Measured.
