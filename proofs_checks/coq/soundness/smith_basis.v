(* What it means when [smith_basis_of] accepts: the basis lies in every lattice that holds the given
   vectors, and it spans a lattice with the claimed invariant factors. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix intdiv ssrZ zify.
From Balindex.specifications Require Import smith.
From Balindex.checker Require Export smith_basis.
From Balindex.smith Require Export smith_form.
From Balindex.soundness Require Export vectors.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The single tests *)

Lemma all2_nth S T (test : S -> T -> bool) x y s t :
  all2 test s t -> size s = size t /\ forall i, (i < size t)%nat -> test (nth x s i) (nth y t i).
Proof. by elim: s t => [|a s IH] [|b t] //= /andP[first /IH[-> rest]]; split=> // -[]. Qed.

Lemma exact_quotient d x : is_multiple_of d x -> int_of_Z x = int_of_Z (Z.div x d) * int_of_Z d.
Proof.
move/Z.eqb_eq=> whole; rewrite -rmorphM; congr int_of_Z.
by rewrite [LHS](Z_div_mod_eq_full x d) whole Z.add_0_r Z.mul_comm.
Qed.

Lemma is_chain_from_sound previous factors : is_chain_from previous factors ->
  all (fun x => 0 < x) (map int_of_Z factors) /\
  path (fun x y => (x %| y)%Z) (int_of_Z previous) (map int_of_Z factors).
Proof.
elim: factors previous => //= d factors IH previous /and3P[positive multiple /IH[-> ->]].
by rewrite !andbT; split; [lia | rewrite (exact_quotient multiple) dvdz_mull].
Qed.

Lemma is_unit_vector_sound i x j : is_unit_vector i x -> int_of_Z (nth Z0 x j) = (i == j)%:R.
Proof.
elim: i x j => [|i IH] [|a x] [|j] //= /andP[/Z.eqb_eq first rest]; rewrite ?first ?IH //.
by elim: x j rest => [|[|b|b] x IH] [|j] //= /IH.
Qed.

Lemma dual_columnsE width dual : has_width width dual ->
  dual_columns width dual = mkseq (fun k => [seq nth Z0 row k | row <- dual]) width.
Proof.
rewrite has_widthE; elim: dual => [_|row dual IH /andP[/eqP size_row /IH columns]] /=.
  by rewrite /mkseq; elim: width 0%nat => //= width IH k; rewrite -IH.
by rewrite columns -{1}(mkseq_nth Z0 row) size_row zip_map -map_comp.
Qed.

(** The basis *)

(* v is an integer combination of the basis. *)
Definition in_basis_span (width : nat) (s : smith) : 'rV[int]_width -> Prop :=
  in_span (map (vector_of width) (basis_of s)).
Arguments in_basis_span : clear implicits.

Lemma basis_span_is_lattice width s : is_lattice (in_basis_span width s).
Proof. exact: span_is_lattice. Qed.

Lemma basis_span_member width s b : b \in basis_of s -> in_basis_span width s (vector_of width b).
Proof. by move=> member; apply/span_member/map_f. Qed.

Lemma basis_span_least width s L v : is_lattice L ->
  (forall b, b \in basis_of s -> L (vector_of width b)) -> in_basis_span width s v -> L v.
Proof. by move=> lattice holds; apply: span_least => // _ /mapP[b /holds + ->]. Qed.

Section Accepted.
Variables (width : nat) (factors : seq Z) (recipe vectors dual : seq (seq Z)) (s : smith).
Hypothesis accepted : smith_basis_of width factors recipe vectors dual = inr s.

Let basis := [seq linear_combination width row vectors | row <- recipe].
Let primitives := [seq [seq Z.div x p.1 | x <- p.2] | p <- zip factors basis].

Let passed :
  [/\ s = Smith width factors basis primitives (dual_columns width dual), is_chain_from 1 factors,
      has_width width dual /\ size dual = size factors,
      all2 (fun d => all (is_multiple_of d)) factors basis &
      is_dual primitives (dual_columns width dual)].
Proof.
move: accepted; rewrite /smith_basis_of -/basis -/primitives has_shapeE.
by case: is_chain_from => //; case: eqP => //; case: has_width => //; case: all2 => //;
  case: is_dual => // sizes [<-].
Qed.

Let basisE : basis_of s = basis. Proof. by case: passed => ->. Qed.

(* There is one basis vector for each factor. *)
Lemma smith_basis_count : size (basis_of s) = size factors.
Proof. by rewrite basisE; case: passed => _ _ _ /(all2_nth Z0 [::])[]. Qed.

(* Each basis vector has [width] entries. *)
Lemma smith_basis_size b : b \in basis_of s -> size b = width.
Proof. by rewrite basisE => /mapP[row _ ->]; apply: size_linear_combination. Qed.

Lemma smith_basis_width : has_width width (basis_of s).
Proof. exact/has_widthP/smith_basis_size. Qed.

(* A lattice that holds the given vectors holds the basis. *)
Lemma smith_basis_in_lattice L : is_lattice L ->
  (forall v, v \in vectors -> L (vector_of width v)) ->
  forall b, b \in basis_of s -> L (vector_of width b).
Proof.
by move=> lattice holds b; rewrite basisE => /mapP[row _ ->]; apply: linear_combination_in_lattice.
Qed.

Let size_basis : size basis = size factors. Proof. by rewrite -basisE smith_basis_count. Qed.

Let size_primitives : size primitives = size factors.
Proof. by rewrite size_map size_zip size_basis minnn. Qed.

Let nth_primitives i : (i < size factors)%nat ->
  nth [::] primitives i = [seq Z.div x (nth Z0 factors i) | x <- nth [::] basis i].
Proof.
by move=> inside; rewrite (nth_map (Z0, [::])) ?nth_zip // size_zip size_basis minnn.
Qed.

Let size_nth_basis i : (i < size factors)%nat -> size (nth [::] basis i) = width.
Proof. by move=> inside; rewrite smith_basis_size // basisE mem_nth ?size_basis. Qed.

(* b_i = d_i·f_i. *)
Let basis_is_multiple i : (i < size factors)%nat ->
  vector_of width (nth [::] basis i) =
  int_of_Z (nth Z0 factors i) *: vector_of width (nth [::] primitives i).
Proof.
move=> inside; case: passed => _ _ _ /(all2_nth Z0 [::])[_ /(_ i)].
rewrite size_basis => /(_ inside)/(all_nthP Z0) whole _; apply/rowP => j.
have j_inside : (j < size (nth [::] basis i))%nat by rewrite size_nth_basis.
by rewrite !mxE nth_primitives // (nth_map Z0) // mulrC -exact_quotient // whole.
Qed.

(* A vector that passes [spans] is an integer combination of the basis. *)
Lemma spans_sound v : spans s v -> in_basis_span width s (vector_of width v).
Proof.
have lattice := basis_span_is_lattice width s.
case: passed => {1}-> _ _ _ _ /andP[/(all2_nth Z0 Z0)[/= sizes whole]].
rewrite same_vectorE => /eqP/= <-; rewrite vector_of_linear_combination size_primitives.
apply: lattice_sum => // i _; rewrite (exact_quotient (whole i _)) -?sizes // -scalerA.
rewrite -basis_is_multiple //; apply: lattice_scale => //; apply: basis_span_member.
by rewrite basisE mem_nth ?size_basis.
Qed.

(* The span of the basis has the claimed invariant factors. *)
Theorem basis_span_has_factors :
  has_invariant_factors (in_basis_span width s) (map int_of_Z factors).
Proof.
case: passed => _ /is_chain_from_sound[positive /path_sorted chain] [widths size_dual] _.
case/(all2_nth 0%nat [::]) => _; rewrite size_primitives => units; split=> //.
rewrite /in_basis_span basisE; set rows := map _ basis.
have size_rows : size rows = size factors by rewrite size_map.
have inside (i : 'I_(size rows)) : (i < size factors)%nat by rewrite -size_rows.
pose matrix_from vs := \matrix_(i < size rows) vector_of width (nth [::] vs i).
apply: (@diagonal_form_of_dual _ _ _ (matrix_from primitives) (matrix_from dual)^T).
- by rewrite size_map.
- apply/matrixP => i j; rewrite !mxE -val_eqE /=.
  have := units i (inside i); rewrite nth_iota // => /(is_unit_vector_sound j) <-.
  set products := linear_combination _ _ _.
  have -> : int_of_Z (nth Z0 products j) = vector_of (size factors) products 0 (Ordinal (inside j)).
    by rewrite mxE.
  rewrite vector_of_linear_combination summxE dual_columnsE // size_mkseq; apply: eq_bigr => k _.
  by rewrite !mxE nth_mkseq // (nth_map [::]) ?size_dual /=.
- by move=> i; rewrite rowK (nth_map [::]) ?size_basis // (nth_map Z0) // basis_is_multiple.
Qed.

(* So does a lattice that holds the given vectors and lies in the span of the basis. *)
Theorem smith_basis_shows_factors L : is_lattice L ->
  (forall v, v \in vectors -> L (vector_of width v)) ->
  (forall v, L v -> in_basis_span width s v) -> has_invariant_factors L (map int_of_Z factors).
Proof.
move=> lattice holds spanned; apply: invariant_factors_ext basis_span_has_factors => v.
by split=> [|/spanned //]; apply: basis_span_least => //; apply: smith_basis_in_lattice.
Qed.

End Accepted.
