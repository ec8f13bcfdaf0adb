(* The members of M_A (docs/mathematics/module.md, Theorem 4). Copies clear the anchor, swaps clear
   the differences, and no measurement sees what is left. *)

From Balindex.lemmas Require Export null_matrices swaps.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Members.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Implicit Types (X : 'M[int]_n) (x y : 'I_n).
Local Notation "u ≡ v" := (congruent (relation A) u v) (at level 70).

Lemma copies_set_anchor v : local_lattice A v -> exists2 K, reaches A v.1 K & local A K p0 ≡ v.2.
Proof.
have nothing : local A 0 p0 ≡ 0.
  by have := localB p0 (fits_self A) (fits_self A); rewrite !subrr.
elim=> [|_ [[r ->]|[w related ->]]|a b _ [U rU lU] _ [W rW lW]].
- by exists 0; first exact: reaches0.
- exists (copy A (tperm p0 r)); first exact: reaches_copy.
  by have := local_copy A (tperm p0 r) p0; rewrite tpermL local_self.
- by exists 0; [apply: reaches0 | apply/(cong_trans nothing)/cong_sym/cong0/generator].
exists (U - W); first exact: reachesB.
exact: cong_trans (localB _ (reaches_fits rU) (reaches_fits rW)) (congB lU lW).
Qed.

(* Point 1 needs no swap: the sums settle it. *)
Lemma unseen X :
  meets A 0 X -> local A X p0 ≡ 0 -> (forall x, x != p1 -> delta A X x ≡ 0) -> reaches A 0 X.
Proof.
case=> [[boxes _] _ _]; rewrite !mul0r => trace sum /relatedE[/= even a0 out0 in0 e0] deltas.
have Pz : Phi A (z_pair X) by rewrite eE -[f_pair _ _]/(z_pair X) in e0; same_as (Phi_swap e0).
have most x : x != p1 -> [/\ X x x = 0, d_out X x = 0, d_in X x = 0 & Phi A (f_pair X x)].
  case/deltas/relatedE => /= _; rewrite a0 out0 in0 !subr0 => ? ? ? Pf; split=> //.
  by rewrite -(subrK (z_pair X) (f_pair X x)); apply: gen_add.
have every (v : 'I_n -> int) x : \sum_i v i = 0 -> (forall i, i != p1 -> v i = 0) -> v x = 0.
  by move=> + rest; case: (eqVneq x p1) => [->|/rest //]; rewrite (bigD1 p1) //= big1 ?addr0.
have empty : hollow X.
  move=> x; split; [apply: (every (fun i => X i i)) | apply: every ..]; rewrite ?sum_d_in //.
  1-3: by move=> i /most[].
have away x y : x != p1 -> y != p1 -> x != y -> Phi A (pair_at X x y).
  move=> /most[_ _ _ Px] /most[_ _ _ /Phi_swap Py] /(pair_potentials boxes) Pxy.
  by same_as (genB (gen_add Pxy (gen_add Px Py)) Pz).
have to_1 x : x != p1 -> Phi A (pair_at X x p1).
  move=> x1; have := sum_pairs X x; case: (empty x) => _ -> ->.
  rewrite (bigD1 p1) 1?eq_sym //= addrC => /addr0_eq <-; apply/genN/gen_sum => y /andP[yx y1].
  by apply: away; rewrite // eq_sym.
apply: (@null_matrices _ A X p0) => // [x y|]; last by move: even; rewrite /parity; lia.
case: (eqVneq y p1) => [->|y1]; first exact: to_1.
by case: (eqVneq x p1) => [-> _|x1]; [apply: Phi_swap (to_1 y y1) | apply: away].
Qed.

Lemma anchored X : meets A 0 X -> local A X p0 ≡ 0 -> reaches A 0 X.
Proof.
suff some (l : seq 'I_n) : meets A 0 X -> local A X p0 ≡ 0 ->
    (forall x, x != p1 -> x \notin l -> delta A X x ≡ 0) -> reaches A 0 X.
  by move=> met anchor; apply: (some (enum 'I_n)) => // x _; rewrite mem_enum.
elim: l X => [|x l IH] X met anchor cleared; first by apply: unseen => // x /cleared; apply.
case: (boolP ((x == p0) || (x == p1))) => [fixed|/norP[x0 x1]].
  apply: IH => // y y1 old.
  case: (eqVneq y p0) => [->|y0]; first by rewrite delta0; apply: cong_refl.
  by apply: cleared; rewrite // inE negb_or old; move: fixed y0 y1; distinct.
have [fX /(_ x)/(swaps x0 x1)[W [rW lW dW]] _ _ _] := met; have fW := reaches_fits rW.
rewrite -(subrK W X); apply: (@reachesD _ A 0 0) (rW); apply: IH => [||y y1 old].
- exact: meetsB met (reaches_meets rW).
- exact: cong_trans (localB _ fX fW) (congB anchor lW).
apply: cong_trans (deltaB _ fX fW) _; apply/cong0/cong_sym/(cong_trans (dW y y1)).
case: (eqVneq y x) => [->|yx]; first exact: cong_refl.
by apply/cong_sym/cleared; rewrite // inE negb_or yx.
Qed.

Lemma meets_reaches C X : meets A C X -> reaches A C X.
Proof.
move=> met; have [fX _ /copies_set_anchor[K /= rK lK] _ _] := met.
rewrite -(subrK K X) -[C]add0r; apply: reachesD (rK); apply: anchored.
  by rewrite -(subrr C); apply: meetsB met (reaches_meets rK).
by apply: cong_trans (localB _ fX (reaches_fits rK)) _; apply/cong0/cong_sym.
Qed.

(* Λ is the image of Λ*. *)
Lemma anchor_latticeE v t S : anchor_lattice A (v, t, S) <->
  exists C, [/\ local_lattice A (C, v), t = C * \tr A & S = C * off_sum A].
Proof.
pose f (w : int * vector) := (w.2, w.1 * \tr A, w.1 * off_sum A).
have fB : {morph f : u w / u - w} by move=> u w; rewrite /f /= !mulrBl.
have f1 r : anchor A A r = f (1, local_vector A r) by rewrite /f /= !mul1r -local_self.
have f0 w : (w, 0, 0) = f (0, w) by rewrite /f /= !mul0r.
split=> [|[C [inside -> ->]]]; last first.
  apply: (gen_map fB) inside => _ [[r ->]|[w related ->]]; apply: generator.
    by left; exists r.
  by right; exists w.
have all u : anchor_lattice A u -> exists2 w, local_lattice A w & u = f w.
  elim=> [|_ [[r ->]|[w related ->]]|_ _ _ [a La ->] _ [b Lb ->]].
  - by exists 0; [apply: generated_zero | apply: f0].
  - by exists (1, local_vector A r) => //; apply: generator; left; exists r.
  - by exists (0, w) => //; apply: generator; right; exists w.
  by exists (a - b); [apply: genB | rewrite fB].
by case/all=> -[C w] inside [-> -> ->]; exists C.
Qed.

End Members.

Lemma four_conditions : Four_conditions.
Proof.
move=> m A B; rewrite in_moduleE; split=> [[C /reaches_meets[fB deltas *]]|[boxes all deltas]].
  split; [by case: fB | by case: fB | move=> x k k0 kx | by apply/anchor_latticeE; exists C].
  exact: difference_related (difference_delta fB k0 kx) (deltas x).
case/anchor_latticeE=> C [*]; exists C; apply: meets_reaches; split=> // x.
have [k /and3P[k0 kx _]] := fresh_point p0 x x.
exact: difference_related (cong_sym (difference_delta (conj boxes all) k0 kx)) (deltas x k k0 kx).
Qed.
