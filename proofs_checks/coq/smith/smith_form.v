(* Vectors that have a dual are part of a basis of all integer vectors, and so their multiples span
   a lattice whose diagonal form can be read off. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix mxalgebra rat.
From mathcomp Require Import intdiv.
From Balindex.specifications Require Import smith.
From Balindex.smith Require Import smith_span.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma diagonal_form_ext m (L L' : 'rV[int]_m -> Prop) d :
  (forall v, L v <-> L' v) -> has_diagonal_form L d -> has_diagonal_form L' d.
Proof.
move=> same [short [F unit spans]]; split=> //; exists F => // v.
exact: iff_trans (iff_sym (same v)) (spans v).
Qed.

(* The invariant factors depend only on which vectors are in the lattice. *)
Lemma invariant_factors_ext m (L L' : 'rV[int]_m -> Prop) d :
  (forall v, L v <-> L' v) -> has_invariant_factors L d -> has_invariant_factors L' d.
Proof. by move=> same [positive chain /(diagonal_form_ext same)]. Qed.

(* There are at most m vectors of length m that have a dual. *)
Lemma dual_is_short r m (P : 'M[int]_(r, m)) G : P *m G = 1%:M -> (r <= m)%N.
Proof.
move/(congr1 (map_mx (intr : int -> rat))); rewrite map_mxM map_mx1; exact: mulmx1_min.
Qed.

(* If the rows of P have a dual, then they are the first rows of a matrix with an integer inverse.
   The Smith form of P gives P = (U 0)·R, where U and R have integer inverses. *)
Lemma dual_completes r k (P : 'M[int]_(r, r + k)) G :
  P *m G = 1%:M -> exists2 F : 'M_(r + k), F \in unitmx & usubmx F = P.
Proof.
have [S _ [R unit_R [d _]]] := int_Smith_normal_form P; set D := \matrix_(i, j) _.
have -> : D = row_mx (lsubmx D) 0.
  rewrite -[LHS]hsubmxK; congr row_mx; apply/matrixP => i j.
  by rewrite !mxE ltn_eqF //= ltn_addr.
rewrite mul_mx_row mulmx0; move: (S *m _) => U -> dual.
have unit_U : U \in unitmx.
  by move: dual; rewrite -[R]vsubmxK mul_row_col mul0mx addr0 -mulmxA => /mulmx1_unit[].
exists (block_mx U 0 0 1%:M *m R); last by rewrite block_mxEv mul_col_mx col_mxKu.
by rewrite unitmx_mul unit_R unitmxE det_ublock det1 mulr1 -unitmxE unit_U.
Qed.

(* If the rows f_i of P have a dual, then the span of the d_i·f_i has the diagonal form d. *)
Lemma diagonal_form_of_dual m (d : seq int) (basis : seq 'rV[int]_m) (P : 'M_(size basis, m)) G :
  size d = size basis -> P *m G = 1%:M ->
  (forall i : 'I_(size basis), basis`_i = d`_i *: row i P) -> has_diagonal_form (in_span basis) d.
Proof.
rewrite /in_span; move: (size basis) P G (nth 0 basis) => r P G b {basis} size_d dual multiples.
have /subnKC := dual_is_short dual; move: (m - r)%N => k size_m.
rewrite -{m}size_m in P G b dual multiples *; split; first by rewrite size_d leq_addr.
have [F unit_F top] := dual_completes dual; exists F => // v.
have combination (x : 'rV_(r + k)) :
    x *m diag_mx (\row_i d`_i) *m F = \sum_(i < r) x 0 (lshift k i) *: b i.
  rewrite mul_mx_diag mulmx_sum_row big_split_ord /= [X in _ + X]big1 ?addr0 => [|i _].
    by apply: eq_bigr => i _; rewrite multiples scalerA -top row_usubmx !mxE.
  by rewrite !mxE nth_default ?mulr0 ?scale0r // size_d leq_addr.
split=> [[c ->]|[x ->]].
  by exists (\row_i c i); rewrite combination; apply: eq_bigr => i _; rewrite mxE.
exists (fun i => if insub i is Some j then x 0 (lshift k j) else 0).
by rewrite combination; apply: eq_bigr => i _; rewrite valK.
Qed.
