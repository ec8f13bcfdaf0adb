(* The row vector that a list of integers stands for, and what the operations of checker/vectors.v
   do to it. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint zmodp matrix ssrZ zify.
From Balindex.checker Require Export vectors.
From Balindex.smith Require Export smith_span.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* The row vector with the first k entries of v. Missing entries count as 0. *)
Definition vector_of (k : nat) (v : seq Z) : 'rV[int]_k := \row_i int_of_Z (nth Z0 v i).

Lemma has_sizeE T n (s : seq T) : has_size n s = (size s == n).
Proof. by elim: n s => [|n IH] [|x s] //=; rewrite IH. Qed.

Lemma has_widthE T k (rows : seq (seq T)) : has_width k rows = all (fun v => size v == k) rows.
Proof. by apply: eq_all => v; rewrite has_sizeE. Qed.

Lemma has_widthP k (rows : seq (seq Z)) :
  reflect (forall v, v \in rows -> size v = k) (has_width k rows).
Proof. by rewrite has_widthE; apply: (iffP allP) => sizes v /sizes/eqP. Qed.

Lemma has_shapeE T k count (rows : seq (seq T)) :
  has_shape k count rows = (size rows == count) && has_width k rows.
Proof. by rewrite /has_shape has_sizeE. Qed.

Lemma same_vectorE u v : same_vector u v = (u == v).
Proof. by elim: u v => [|x u IH] [|y v] //=; rewrite eqseq_cons -IH. Qed.

Lemma size_zero_vector k : size (zero_vector k) = k. Proof. exact: size_nseq. Qed.

Lemma vector_of_zero k : vector_of k (zero_vector k) = 0.
Proof. by apply/rowP => i; rewrite !mxE nth_nseq if_same. Qed.

(** Dot products *)

Lemma dotE k u v : (size u <= k)%nat ->
  int_of_Z (dot u v) = \sum_(i < k) int_of_Z (nth Z0 u i) * int_of_Z (nth Z0 v i).
Proof.
rewrite /dot -[X in _ -> _ = X]add0r -[0]/(int_of_Z Z0); move: {1 2}Z0.
elim: u v k => [|x u IH] [|y v] k so_far short /=;
  try by rewrite big1 ?addr0 // => i _; rewrite nth_nil ?mul0r ?mulr0.
by case: k short => // k short; rewrite big_ord_recl (IH _ k) //= addrA rmorphD rmorphM.
Qed.

(** Sums and multiples *)

Lemma size_add_multiple u c v : size (add_multiple u c v) = size u.
Proof.
rewrite /add_multiple; case: ifP => // _; rewrite -[RHS]/(@size Z [::] + size u)%nat.
elim: u v [::] => [|x u IH] [|y v] reversed /=; rewrite ?catrevE ?size_cat ?size_rev //.
by rewrite IH addnS.
Qed.

Lemma nth_add_multiple u c v i : (i < size u)%nat ->
  nth Z0 (add_multiple u c v) i = Z.add (nth Z0 u i) (Z.mul c (nth Z0 v i)).
Proof.
rewrite /add_multiple; case: Z.eqb_spec => [->|_]; first by rewrite Z.add_0_r.
have prefix r u' v' : add_multiple_from r u' c v' = rev r ++ add_multiple_from [::] u' c v'.
  elim: u' v' r => [|x u' IH] [|y v'] r /=; rewrite ?catrevE //.
  by rewrite IH [in RHS]IH catA -rev_cat.
elim: u v i => // x u IH [|y v] i; first by rewrite nth_nil Z.mul_0_r Z.add_0_r.
rewrite [add_multiple_from _ _ _ _]/= prefix; case: i => [_|i /IH rest] /=; last exact: rest.
by case: Z.eqb_spec => // ->; rewrite Z.mul_0_r Z.add_0_r.
Qed.

Lemma vector_of_add_multiple k u c v : size u = k ->
  vector_of k (add_multiple u c v) = vector_of k u + int_of_Z c *: vector_of k v.
Proof. by move=> <-; apply/rowP => i; rewrite !mxE nth_add_multiple // rmorphD rmorphM. Qed.

(** Linear combinations *)

Lemma size_add_combination u cs rows : size (add_combination u cs rows) = size u.
Proof. by elim: cs rows u => [|c cs IH] [|v rows] u //=; rewrite IH size_add_multiple. Qed.

Lemma vector_of_add_combination k u cs rows : size u = k ->
  vector_of k (add_combination u cs rows) =
  vector_of k u + \sum_(i < size rows) int_of_Z (nth Z0 cs i) *: vector_of k (nth [::] rows i).
Proof.
elim: cs rows u => [|c cs IH] rows u size_u.
  by rewrite big1 ?addr0 // => i _; rewrite nth_nil scale0r.
case: rows => [|v rows] /=; first by rewrite big_ord0 addr0.
by rewrite big_ord_recl IH ?size_add_multiple // vector_of_add_multiple // addrA.
Qed.

Lemma size_linear_combination k cs rows : size (linear_combination k cs rows) = k.
Proof. by rewrite size_add_combination size_zero_vector. Qed.

Lemma vector_of_linear_combination k cs rows :
  vector_of k (linear_combination k cs rows) =
  \sum_(i < size rows) int_of_Z (nth Z0 cs i) *: vector_of k (nth [::] rows i).
Proof. by rewrite vector_of_add_combination ?size_zero_vector // vector_of_zero add0r. Qed.

(* A lattice that holds the rows holds their combinations. *)
Lemma linear_combination_in_lattice k (L : 'rV[int]_k -> Prop) cs rows :
  is_lattice L -> (forall v, v \in rows -> L (vector_of k v)) ->
  L (vector_of k (linear_combination k cs rows)).
Proof.
move=> lattice holds; rewrite vector_of_linear_combination; apply: lattice_sum => // i _.
by apply: lattice_scale => //; apply/holds/mem_nth.
Qed.
