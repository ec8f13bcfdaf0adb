(* If the checker accepts a combination, then the target is in M_A. If the checker accepts an
   obstruction, then the target is not in M_A. *)

From Balindex.soundness Require Import blocks spanning.
From Balindex.checker Require Import membership.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Members *)

(* The sum that the checker evaluates is a combination of copies, and equals the target. *)
Theorem check_member_sound n rows target bs : size rows = n ->
  check_member rows target bs = IsMember ->
  [/\ is_square n rows, is_square n target & in_module (matrix_of n rows) (matrix_of n target)].
Proof.
rewrite /check_member => height; case: ifP => // /andP[/checked_square + /checked_square].
case: ifP => // _; rewrite has_sizeE height; case: eqP => // -> square square_target.
case well_formed : flaw_in => //; case: ifP => // /allP same _; split=> //.
have [c [_ _ valueE]] := coefficients_of (matrix_of_entry square) (blocks_permute well_formed).
exists c; apply/matrixP => i j; rewrite copies_entry valueE matrix_of_entry //.
rewrite -(entry_evaluate _ (z_mem i) (z_mem j) well_formed).
by have /allP/(_ _ (z_mem j))/Z.eqb_eq-> := same _ (z_mem i).
Qed.

(** The vectors on which an obstruction is an integer *)

Lemma remainder_is_zero (x d : Z) : Z.lt Z0 d ->
  Z.eqb (Z.modulo x d) Z0 = (int_of_Z d %| int_of_Z x)%Z.
Proof.
move=> positive; apply/Z.eqb_spec/dvdzP; rewrite Z.mod_divide; try lia; case=> q multiple.
  by exists (int_of_Z q); lia.
by exists (Z_of_int q); lia.
Qed.

Section Obstruction.
Variable phi : separator.
Local Notation modulus := (separator_modulus phi).
Local Notation coefficients := (separator_coefficients phi).
Hypothesis modulus_positive : Z.lt Z0 modulus.

(* The function φ is an integer on the vector v, placed from the coordinate [start] on. *)
Definition whole_from (start : nat) {k} (v : 'rV[int]_k) : Prop :=
  (int_of_Z modulus %| \sum_(i < k) int_of_Z (nth Z0 coefficients (start + i)) * v ord0 i)%Z.

Lemma whole_is_lattice start k : is_lattice (@whole_from start k).
Proof.
split=> [|u v whole_u whole_v]; first by apply: rpred_sum => i _; rewrite mxE mulr0 dvdz0.
apply: dvdz_as (rpredB whole_u whole_v) _; rewrite -sumrB.
by apply: eq_bigr => i _; rewrite !mxE mulrBr.
Qed.

Lemma whole_shifted k start j (u : 'rV[int]_j) : (start + j <= k)%N ->
  whole_from start u -> whole_from 0 (shifted k start u).
Proof.
move=> fits /dvdz_as; apply; under [RHS]eq_bigr do rewrite mxE mulr_sumr.
rewrite (exchange_big_dep predT) //=; apply: eq_bigr => t _.
have inside : (start + t < k)%N by have := ltn_ord t; lia.
by rewrite (big_pred1 (Ordinal inside)) // => i; rewrite eq_sym.
Qed.

Lemma is_whole_sound k v : size coefficients = k ->
  whole_from 0 (vector_of k v) -> is_whole modulus coefficients v.
Proof.
move=> /eq_leq/dotE dot_sum /dvdz_as whole; rewrite /is_whole remainder_is_zero // dot_sum.
by apply: whole; apply: eq_bigr => i _; rewrite mxE.
Qed.

(* The checker first reduces the coefficients by the modulus, which changes no answer. *)
Lemma reduced_test_sound k start :
  let reduced := [seq Z.modulo c modulus | c <- take k (drop start coefficients)] in
  is_test_for (@whole_from start k) (fun v => all (Z.eqb Z0) reduced || is_whole modulus reduced v).
Proof.
move=> reduced v passed.
have reducedE (i : 'I_k) : nth Z0 reduced i = Z.modulo (nth Z0 coefficients (start + i)) modulus.
  rewrite -nth_drop -[in RHS](nth_take _ (ltn_ord i)) /reduced.
  by elim: (take _ _) (nat_of_ord i) => [|c later IH] [|j] /=.
have whole :
    (int_of_Z modulus %| \sum_(i < k) int_of_Z (nth Z0 reduced i) * int_of_Z (nth Z0 v i))%Z.
  case/orP: passed => [/(all_nthP Z0) zero|].
    apply: rpred_sum => i _; apply: dvdz_mulr.
    by case: (ltnP i (size reduced)) => [/zero/Z.eqb_eq<-|/(nth_default _)->]; apply: dvdz0.
  by rewrite /is_whole remainder_is_zero // (@dotE k) // size_map size_take; case: ltnP => //.
rewrite /whole_from -(rpredBr _ whole) -sumrB; apply: rpred_sum => i _.
rewrite mxE -mulrBl reducedE; apply/dvdz_mulr/dvdzP; move: (nth _ _ _) => c.
by exists (int_of_Z (Z.div c modulus)); have := Z_div_mod_eq_full c modulus; lia.
Qed.

Variables (m : nat) (rows : seq (seq Z)).
Hypothesis square : is_square m.+4 rows.
Local Notation A := (matrix_of m.+4 rows).
Local Notation M := (with_sums m.+4 rows).

(* If φ is an integer on the spanning vectors and on the relations of a measurement, then φ is an
   integer on the lattice of that measurement. *)
Lemma whole_on_spanning_sound what start : whole_on_spanning M phi what start ->
  (forall v, is_relation A what v -> whole_from start v) ->
  forall v, lattice_of A what v -> whole_from start v.
Proof.
have sound := @reduced_test_sound (dimension what) start.
case/orP=> [zero _ v _|passed]; last first.
  apply: lattice_spanned (whole_is_lattice _ _) _ passed => // v whole.
  by apply: sound; rewrite whole orbT.
have [entries _ ->] := row_of_entries v.
by rewrite -(mapK Z_of_intK entries) -vector_of_entries; apply: sound; rewrite zero.
Qed.

(* If the checker's tests on A pass, then φ is an integer on the lattice of the measurement. *)
Lemma whole_on_lattice what :
  all (fun p => whole_on_spanning M phi p.1 p.2) ((what, 0%N) :: relations_of what) ->
  forall v, lattice_of A what v -> whole_from 0 v.
Proof.
case/andP=> /whole_on_spanning_sound own related; apply: own => _ [earlier start u listed inside].
have [fits unrelated] :
    (start + dimension earlier <= dimension what)%N /\ relations_of earlier = [::].
  by case: what {related} listed => //= [[|//]|[|[|//]]] [<- <-].
apply: whole_shifted fits (whole_on_spanning_sound _ _ inside); last first.
  by move=> _ [? ? ?]; rewrite unrelated.
by elim: relations_of listed related => // p later IH [-> /andP[]|/IH + /andP[]].
Qed.

End Obstruction.

(** Targets that are not members *)

(* The measurement of a member would lie in its lattice, on which φ is an integer. *)
Theorem check_non_member_sound n rows target phi : size rows = n ->
  check_non_member rows target phi = IsNotMember ->
  [/\ is_square n rows, is_square n target & ~ in_module (matrix_of n rows) (matrix_of n target)].
Proof.
rewrite /check_non_member => height; case: ifP => // /andP[/checked_square + /checked_square].
rewrite !has_sizeE height; case: ifP => // /andP[/eqP-> /eqP width] square square_target.
case: Z.ltb_spec => // positive; case: ifP => // /andP[_ large].
have [m order] : exists m, n = m.+4 by exists (n - 4)%N; lia.
rewrite {n height large}order in square square_target *.
case suitable : flaw_of_points => //; case: ifP => // /(whole_on_lattice positive square) whole.
case: ifP => // /negP apart _; split=> // member; apply/apart/(is_whole_sound positive width)/whole.
exact: measure_in_lattice.
Qed.
