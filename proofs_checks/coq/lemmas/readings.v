(* What a copy shows (docs/mathematics/module.md, Lemma 1): modulo the relations, the measurements
   of a matrix that fits A are linear, and a copy has them at other points. *)

From Balindex.lemmas Require Export matrix_decomposition parity.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Readings.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Implicit Types (X Y : 'M[int]_n) (r x y k : 'I_n) (u v : vector) (sigma : 'S_n).
Local Notation "u ≡ v" := (congruent (relation A) u v) (at level 70).

Lemma relatedE u v : u ≡ v <-> [/\ (2 %| u.1.1.1.1 - v.1.1.1.1)%Z,
  u.1.1.1.2 = v.1.1.1.2, u.1.1.2 = v.1.1.2, u.1.2 = v.1.2 & Phi A (u.2 - v.2)].
Proof.
split=> [|[/dvdzP[q E] *]]; last first.
  have two : generated (relation A) (2, 0, 0, 0, (0, 0)) by apply: generator; left.
  have pair : generated (relation A) (0, 0, 0, 0, u.2 - v.2).
    by apply: generator; right; exists (u.2 - v.2).
  by refine (gen_as (gen_add (genMz q two) pair) _); rewrite !pairMz !mulrzz; entrywise.
have all (w : vector) : generated (relation A) w ->
    [/\ (2 %| w.1.1.1.1)%Z, w.1.1.1.2 = 0, w.1.1.2 = 0, w.1.2 = 0 & Phi A w.2].
  elim=> [|_ [->|[p ? ->]] //|a b _ [? a1 a2 a3 ?] _ [? b1 b2 b3 ?]].
  1-2: by split=> //; apply: generated_zero.
  by split; rewrite /= ?a1 ?a2 ?a3 ?b1 ?b2 ?b3 //; [apply: rpredB | apply: genB].
by case/all=> ? /subr0_eq ? /subr0_eq ? /subr0_eq ? ?.
Qed.

Definition fits X : Prop := boxes_in A X /\ triangles_in A X.

Lemma fits_self : fits A. Proof. by split; [apply: Phi_box | apply: h_triangle]. Qed.

Lemma fits_copy X sigma : fits X -> fits (copy X sigma).
Proof.
case=> boxes all; split=> [i j k l|i j k]; last by rewrite triangle_copy.
by rewrite box_copy -(map_inj_uniq (@perm_inj _ sigma)); apply: boxes.
Qed.

Lemma fitsB X Y : fits X -> fits Y -> fits (X - Y).
Proof.
case=> bX tX [bY tY]; split=> [i j k l apart|i j k]; last by rewrite triangleB rpredB.
by rewrite boxB; apply: genB; [apply: bX | apply: bY].
Qed.

(* The local vector of X at r, and δ_x(X) with the potentials f in place of a third point. *)
Definition local X r : vector := (parity A X r, X r r, d_out X r, d_in X r, e X r).
Definition point X x : vector := (parity A X x, X x x, d_out X x, d_in X x, f_pair X x).
Definition delta X x : vector := point X x - point X p0.

Lemma local_self r : local A r = local_vector A r.
Proof. by rewrite /local -s_parity. Qed.

Lemma f_pairB X Y x : f_pair (X - Y) x = f_pair X x - f_pair Y x.
Proof. by rewrite /f_pair /f_plus /f_minus /z_plus /z_minus !mxE; case: ifP => _; entrywise. Qed.

Lemma localB X Y r : fits X -> fits Y -> local (X - Y) r ≡ local X r - local Y r.
Proof.
case=> _ tX [_ tY]; apply/relatedE; split; rewrite /= ?d_outB ?d_inB ?mxE ?parityB //.
by rewrite !eE -![z_pair _]/(f_pair _ p0) !f_pairB; vanishes.
Qed.

Lemma deltaB X Y x : fits X -> fits Y -> delta (X - Y) x ≡ delta X x - delta Y x.
Proof.
case=> _ tX [_ tY]; apply/relatedE; split; rewrite /= ?d_outB ?d_inB ?f_pairB ?mxE; try arith.
  by have := parityB x tX tY; have := parityB p0 tX tY; lia.
by vanishes.
Qed.

Lemma local_copy sigma r : local (copy A sigma) r ≡ local A (sigma r).
Proof.
apply/relatedE; split; rewrite /= ?d_out_copy ?d_in_copy ?mxE //.
  by rewrite parity_copy ?subrr //; apply: h_triangle.
have [j new] := fresh_point r r r; have [k newer] := fresh_point r j j.
have apart : uniq [:: r; j; k] by move: new newer; distinct.
apply: cong_trans (e_potential (proj1 (fits_copy sigma fits_self)) apart) (cong_sym _).
rewrite /potential !pair_at_copy; apply: (e_potential (proj1 fits_self)).
by move: apart; distinct.
Qed.

Lemma delta_copy sigma x : delta (copy A sigma) x ≡ delta A (sigma x) - delta A (sigma p0).
Proof.
rewrite {2 3}/delta opprB addrA subrK.
apply/relatedE; split; rewrite /= ?d_out_copy ?d_in_copy ?mxE //.
  by rewrite !parity_copy ?subrr //; apply: h_triangle.
have [k /and3P[]] := fresh_point x p0 p0; rewrite !(eq_sym k) => xk k0 _.
apply: cong_trans (cong_sym (pair_difference (proj1 (fits_copy sigma fits_self)) xk k0)) _.
by rewrite !pair_at_copy; apply: (pair_difference (proj1 fits_self)); rewrite (inj_eq perm_inj).
Qed.

Lemma difference_delta X x k : fits X -> k != p0 -> k != x -> difference A X x k ≡ delta X x.
Proof.
case=> boxes _ k0 kx; apply/relatedE; split; rewrite //= ?subrr //.
by apply: (pair_difference boxes); rewrite eq_sym.
Qed.

Lemma delta0 X : delta X p0 = 0. Proof. exact: subrr. Qed.

(* D and Λ* hold the relations. *)
Lemma difference_related u v : u ≡ v -> difference_lattice A v -> difference_lattice A u.
Proof.
move=> uv Dv; rewrite -(subrK v u); apply: gen_add Dv; apply: gen_sub uv => w related.
by apply: generator; right.
Qed.

Lemma local_related C u v : u ≡ v -> local_lattice A (C, v) -> local_lattice A (C, u).
Proof.
move=> uv Lv; rewrite -(subrK v u) -[C]add0r -pairD; apply: gen_add Lv.
by apply: (@gen_map _ _ _ _ (pair 0)) uv => // w related; apply: generator; right; exists w.
Qed.

Lemma delta_self r : difference_lattice A (delta A r).
Proof.
have [k /and3P[k0 kr _]] := fresh_point p0 r r.
apply: difference_related (cong_sym (difference_delta fits_self k0 kr)) _.
by apply: generator; left; exists r, k.
Qed.

(* The four conditions, with the total C in the place of the trace and the sum. *)
Definition meets (C : int) X : Prop :=
  [/\ fits X, forall x, difference_lattice A (delta X x), local_lattice A (C, local X p0),
      \tr X = C * \tr A & off_sum X = C * off_sum A].

Lemma meetsB C D X Y : meets C X -> meets D Y -> meets (C - D) (X - Y).
Proof.
case=> fX dX lX tX sX [fY dY lY tY sY]; split; first exact: fitsB.
- by move=> x; apply: difference_related (deltaB x fX fY) (genB (dX x) (dY x)).
- exact: local_related (localB p0 fX fY) (genB lX lY).
- by rewrite traceB tX tY mulrBl.
by rewrite off_sumB sX sY mulrBl.
Qed.

Lemma reaches_meets C X : reaches A C X -> meets C X.
Proof.
move: C X; apply: reaches_ind meetsB => sigma.
split; rewrite ?trace_copy ?off_sum_copy ?mul1r //; first exact/fits_copy/fits_self.
  by move=> x; apply: difference_related (delta_copy _ _) (genB (delta_self _) (delta_self _)).
apply: local_related (local_copy _ _) _.
by apply: generator; left; exists (sigma p0); rewrite local_self.
Qed.

Lemma reaches_fits C X : reaches A C X -> fits X.
Proof. by case/reaches_meets. Qed.

End Readings.
