(* What a copy shows (docs/mathematics/module.md, Lemma 1), in the form with the ordered sum. The
   four measurements are linear. Modulo the relations, a copy of A has the measurements of A, taken
   at other points. So each measurement of a member of M_A lies in its lattice. *)

From Balindex.lemmas Require Export matrix_decomposition triangles.
From Balindex.specifications Require Export measurements.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Row vectors that are given by their entries *)

Lemma row_ofB k s t : row_of k s - row_of k t = row_of k (mkseq (fun i => s`_i - t`_i) k).
Proof. by apply/rowP => i; rewrite !mxE nth_mkseq. Qed.

Lemma row_of_nil k : row_of k [::] = 0.
Proof. by apply/rowP => i; rewrite !mxE nth_nil. Qed.

Lemma row_ofP k s t : row_of k s = row_of k t <-> mkseq (nth 0 s) k = mkseq (nth 0 t) k.
Proof.
split=> [/rowP same|same].
  apply/eq_in_map => i; rewrite mem_iota => below.
  by have := same (@Ordinal k i below); rewrite !mxE.
by apply/rowP => i; rewrite !mxE; have := congr1 (nth 0^~ i) same; rewrite !nth_mkseq.
Qed.

(* Splits an equation between two rows into one goal for each entry that is not plainly equal. *)
Ltac each_entry := rewrite ?row_ofB; apply/row_ofP; rewrite /mkseq /=; do ![congr (_ :: _)].

(** Combinations of copies *)

Section Combinations.
Context {n : nat} (A : 'M[int]_n).
Implicit Types X Y : 'M[int]_n.

Lemma member0 : in_module A 0.
Proof. by apply/in_moduleE; exists 0; apply: reaches0. Qed.

Lemma member_copy sigma : in_module A (copy A sigma).
Proof. by apply/in_moduleE; exists 1; apply: reaches_copy. Qed.

Lemma memberB X Y : in_module A X -> in_module A Y -> in_module A (X - Y).
Proof.
by move=> /in_moduleE[C CX] /in_moduleE[D DY]; apply/in_moduleE; exists (C - D); apply: reachesB.
Qed.

(* A linear measurement that takes every copy into a lattice takes all of M_A into it. *)
Lemma measure_member (V : zmodType) (G : V -> Prop) (f : 'M[int]_n -> V) X : additive f ->
  (forall sigma, generated G (f (copy A sigma))) -> in_module A X -> generated G (f X).
Proof.
move=> fB copies /in_moduleE[C]; move: C X; apply: reaches_ind => // _ _ X Y.
by rewrite fB; apply: genB.
Qed.

End Combinations.

(** The measurements are linear *)

Section Linear.
Context {m : nat}.
Local Notation n := m.+4.
Implicit Types (X Y : 'M[int]_n) (r x y i j k l : 'I_n).

(* The ordered sum m_r. *)
Definition ordered_at X r : int := ordered_sum X + 'C(n, 2)%:Z * skew_at X r.

(* The pair π_r of a difference, which is read at a third point. *)
Definition third_point r : 'I_n := if r == p2 then p3 else p2.
Definition difference_pair X r : int * int :=
  pair_at X r (third_point r) - pair_at X p0 (third_point r).

(* The pair e_r of an anchor. *)
Definition anchor_pair X r : int * int :=
  potential X r (if (r == p2) || (r == p3) then p0 else p3)
                (if (r == p2) || (r == p3) then p1 else p2).

Lemma difference_rowE X r : difference_row X r =
  row_of 5 [:: X r r - X p0 p0; d_out X r - d_out X p0; d_in X r - d_in X p0;
               (difference_pair X r).1; (difference_pair X r).2].
Proof. by []. Qed.

Lemma anchor_rowE X r : anchor_row X r =
  row_of 8 [:: ordered_at X r; X r r; d_out X r; d_in X r;
               (anchor_pair X r).1; (anchor_pair X r).2; \tr X; off_sum X].
Proof. by []. Qed.

Lemma difference_row_origin X : difference_row X p0 = 0.
Proof. by rewrite -row_of_nil; each_entry; rewrite subrr. Qed.

(* m_r is a single sum over x < y, since y points come before the point y. *)
Lemma ordered_atE X r : ordered_at X r = upper (fun x y => X x y - skew_at X y + skew_at X r).
Proof.
have weighted (v : 'I_n -> int) : upper (fun _ y => v y) = \sum_(y < n) y%:Z * v y.
  rewrite /upper (exchange_big_dep predT) //=; apply: eq_bigr => y _.
  by rewrite -(big_ord_widen n (fun=> v y)) 1?ltnW // sum_const mulrzz mulrC.
rewrite upperD upperB !weighted -mulr_suml; congr (_ + _ * _).
by rewrite -triangular_sum big_mkord (big_morph Posz PoszD erefl).
Qed.

Lemma ordered_atB X Y r : ordered_at (X - Y) r = ordered_at X r - ordered_at Y r.
Proof. by rewrite !ordered_atE -upperB; apply: eq_upper => x y _; rewrite /skew_at !mxE; arith. Qed.

Lemma box_rowB i j k l : additive (fun X => box_row X i j k l).
Proof. by move=> X Y; rewrite /box_row boxB row_ofB. Qed.

Lemma triangle_rowB i j k : additive (fun X => triangle_row X i j k).
Proof. by move=> X Y; rewrite /triangle_row triangleB row_ofB. Qed.

Lemma difference_rowB r : additive (fun X => difference_row X r).
Proof. by move=> X Y; each_entry; rewrite ?d_outB ?d_inB ?mxE; arith. Qed.

Lemma anchor_rowB r : additive (fun X => anchor_row X r).
Proof.
move=> X Y; rewrite !anchor_rowE ordered_atB d_outB d_inB traceB off_sumB.
by each_entry; rewrite !mxE; arith.
Qed.

(* Modulo any divisor d of the triangles, the ordered sum m_r moves with the points. The reason is
   that m_r is then the sum over x < y of a term that is symmetric in x and y. *)
Lemma ordered_at_copy d X sigma r : (forall i j k, d %| triangle X i j k)%Z ->
  (d %| ordered_at (copy X sigma) r - ordered_at X (sigma r))%Z.
Proof.
pose term Y r x y := ((Y x y + Y y r - Y r y) %% d)%Z.
have by_terms Y z : (forall i j k, d %| triangle Y i j k)%Z ->
    (d %| ordered_at Y z - upper (term Y z))%Z.
  move=> all; rewrite ordered_atE -upperB; apply: dvd_upper => x y.
  apply: dvdz_as (rpredD (all p0 z y) (dvdz_mull ((Y x y + Y y z - Y z y) %/ d)%Z (dvdzz d))) _.
  by rewrite /term /modz /triangle /skew_at; move: (_ * d) => ?; arith.
move=> all; have moved i j k : (d %| triangle (copy X sigma) i j k)%Z by rewrite triangle_copy.
apply: dvdz_as (rpredB (by_terms _ r moved) (by_terms _ (sigma r) all)) _.
suff -> : upper (term (copy X sigma) r) = upper (term X (sigma r)) by rewrite opprB addrA subrK.
rewrite -[RHS](upper_moved sigma) => [|x y]; first by apply: eq_upper => x y _; rewrite /term !mxE.
apply/eqP; rewrite eqz_mod_dvd; apply: dvdz_as (all x y (sigma r)) _.
by rewrite /triangle; arith.
Qed.

End Linear.

(** The lattices and their relations *)

Section Lattices.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Implicit Types (r x : 'I_n) (sigma : 'S_n) (u : int * int).

(* [box_rows] is Φ, with its pairs written as rows. *)
Lemma box_rowsE u : box_rows A (row_of 2 [:: u.1; u.2]) <-> Phi A u.
Proof.
split=> [inside|]; last first.
  move: u; apply: Phi_ind => [i j k l apart|u v Pu /(genB Pu)]; last by rewrite row_ofB.
  by apply: generator; exists i, j, k, l.
pose entries (v : 'rV[int]_2) := (v ord0 ord0, v ord0 ord_max).
have -> : u = entries (row_of 2 [:: u.1; u.2]) by rewrite /entries !mxE; case: (u).
apply: gen_map inside => [v w|_ [i [j [k [l [apart ->]]]]]]; rewrite /entries !mxE //.
exact: Phi_box.
Qed.

(* [triangle_rows] is hℤ. *)
Lemma triangle_rowsE t : triangle_rows A (row_of 1 [:: t]) <-> (h A %| t)%Z.
Proof.
split=> [inside|/dvdzP[q ->]].
  suff : (h A %| row_of 1 [:: t] ord0 ord0)%Z by rewrite mxE.
  elim: inside => [|_ [i [j [k ->]]]|v w _ hv _ hw]; rewrite !mxE ?dvdz0 ?h_triangle //.
  exact: rpredB.
have scaled a k : row_of 1 [:: k * a] = row_of 1 [:: a] *~ k.
  by apply/rowP => i; rewrite -scaler_int intz !mxE ord1.
rewrite scaled; apply: genMz.
apply: (@h_ind _ A (fun t => triangle_rows A (row_of 1 [:: t]))) => [|a b k l Pa Pb|sigma].
- by apply: gen_nil; rewrite -row_of_nil; each_entry.
- apply: gen_as (genB (genMz k Pa) (genMz (- l) Pb)) _.
  by rewrite -!scaled; each_entry; rewrite mulNr opprK.
by rewrite triangle_copy; apply: generator; exists (sigma p0), (sigma p1), (sigma p2).
Qed.

(* The relations of D and of Λ. *)
Definition difference_relation (v : 'rV[int]_5) : Prop :=
  exists2 u, Phi A u & v = row_of 5 [:: 0; 0; 0; u.1; u.2].
Definition anchor_relation (v : 'rV[int]_8) : Prop :=
  exists t u, [/\ (h A %| t)%Z, Phi A u & v = row_of 8 [:: t; 0; 0; 0; u.1; u.2]].

Lemma difference_rows_congruent v w :
  congruent difference_relation v w -> difference_rows A w -> difference_rows A v.
Proof.
move=> vw Dw; rewrite -(subrK w v); apply: gen_add Dw; apply: gen_sub vw => _ [u /box_rowsE Pu ->].
by apply: generator; right; exists u.1, u.2.
Qed.

Lemma anchor_rows_congruent v w :
  congruent anchor_relation v w -> anchor_rows A w -> anchor_rows A v.
Proof.
move=> vw Lw; rewrite -(subrK w v); apply: gen_add Lw.
apply: gen_sub vw => _ [t [u [/triangle_rowsE ht /genN/box_rowsE Pu ->]]].
have first : anchor_rows A (row_of 8 [:: t]) by apply/generator/Or32; exists t.
have second : anchor_rows A (row_of 8 [:: 0; 0; 0; 0; - u.1; - u.2]).
  by apply/generator/Or33; exists (- u.1), (- u.2).
by apply: gen_as (genB first second) _; each_entry; lia.
Qed.

(* The two congruences of Lemma 1. *)
Lemma difference_row_copy sigma x : congruent difference_relation
  (difference_row (copy A sigma) x) (difference_row A (sigma x) - difference_row A (sigma p0)).
Proof.
have third r : r != third_point r /\ p0 != third_point r.
  by rewrite /third_point; case: (eqVneq r p2) => [->|].
have by_potentials := pair_difference (@Phi_box _ A).
have own r : Phi A (difference_pair A r - (f_pair A r - f_pair A p0)).
  by case: (third r); apply: by_potentials.
have moved : Phi A (difference_pair (copy A sigma) x - (f_pair A (sigma x) - f_pair A (sigma p0))).
  rewrite /difference_pair !pair_at_copy.
  by case: (third x) => ? ?; apply: by_potentials; rewrite (inj_eq perm_inj).
apply: generator; eexists; first exact: genB moved (genB (own (sigma x)) (own (sigma p0))).
rewrite !difference_rowE !d_out_copy !d_in_copy !mxE.
move: (difference_pair _) (difference_pair _) (f_pair A) => ? ? ?.
by each_entry; arith.
Qed.

Lemma anchor_row_copy sigma r :
  congruent anchor_relation (anchor_row (copy A sigma) r) (anchor_row A (sigma r)).
Proof.
apply: generator; exists (ordered_at (copy A sigma) r - ordered_at A (sigma r)).
exists (anchor_pair (copy A sigma) r - anchor_pair A (sigma r)); split.
- exact/ordered_at_copy/h_triangle.
- rewrite {1}/anchor_pair /potential !pair_at_copy; apply: (potential_any (@Phi_box _ A)).
    by case: ifP; distinct.
  by case: ifP; move: (sigma r) => z; distinct.
rewrite !anchor_rowE d_out_copy d_in_copy trace_copy off_sum_copy mxE.
by each_entry; rewrite subrr.
Qed.

End Lattices.

Theorem measurements_of_members : Measurements_of_members.
Proof.
move=> m A B member; split=> [i j k l apart|i j k|r|r].
- apply: measure_member (box_rowB i j k l) _ member => sigma.
  by apply/box_rowsE; rewrite box_copy; apply: Phi_box; move: apart; distinct.
- apply: measure_member (triangle_rowB i j k) _ member => sigma.
  by apply/triangle_rowsE; rewrite triangle_copy h_triangle.
- apply: measure_member (difference_rowB r) _ member => sigma.
  apply: difference_rows_congruent (difference_row_copy A sigma r) _.
  by apply: genB; apply: generator; left; eexists.
apply: measure_member (anchor_rowB r) _ member => sigma.
by apply: anchor_rows_congruent (anchor_row_copy A sigma r) _; apply/generator/Or31; eexists.
Qed.
