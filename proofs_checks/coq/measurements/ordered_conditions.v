(* The members of M_A, in the form with the ordered sum (docs/mathematics/module.md, Lemma 3 and
   Theorem 4). Copies clear the anchor, and swaps clear the differences. The boxes then show that
   every pair of the remaining matrix is in Φ, and so that matrix is a member by Lemma 2. *)

From Balindex.measurements Require Export measured_members.
From Balindex.lemmas Require Export null_matrices.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* For 2 ≤ x < y, this is the box of Lemma 5 that determines pair(0,y) if x = 2, and pair(x,y)
   otherwise. It is 0 for (x,y) = (2,3). *)
Definition free_box {m} (X : 'M[int]_m.+4) (x y : 'I_m.+4) : int * int :=
  if x == p2 then box X p0 p2 y p3 else box X x p0 y p2.
Definition free_box_row {m} (X : 'M[int]_m.+4) (x y : 'I_m.+4) : 'rV[int]_2 :=
  row_of 2 [:: (free_box X x y).1; (free_box X x y).2].

Lemma ordered_at_origin {m} (X : 'M[int]_m.+4) : ordered_at X p0 = ordered_sum X.
Proof. by rewrite /ordered_at /skew_at subrr mulr0 addr0. Qed.

Lemma third_point_late {m} (x : 'I_m.+4) : (2 < x)%N -> third_point x = p2.
Proof. by rewrite /third_point; case: eqP => // ->. Qed.

Section Conditions.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Implicit Types (X K W : 'M[int]_n) (r x y : 'I_n).
Local Notation same_difference := (congruent (difference_relation A)).
Local Notation same_anchor := (congruent (anchor_relation A)).

(** Members with a given anchor and given differences *)

(* Copies reach every vector of Λ as their anchor at 0, up to relations. *)
Lemma copies_reach_anchor g :
  anchor_rows A g -> exists2 K, in_module A K & same_anchor (anchor_row K p0) g.
Proof.
have related t u : (h A %| t)%Z -> Phi A u -> forall v, v = row_of 8 [:: t; 0; 0; 0; u.1; u.2] ->
    exists2 K, in_module A K & same_anchor (anchor_row K p0) v.
  move=> ht Pu _ ->; exists (A - A); first by rewrite subrr; apply: member0.
  by rewrite anchor_rowB subrr; apply/cong_sym/cong0/generator; exists t, u.
elim=> [|_ [[r ->]|[t [+ ->]]|[b [c [+ ->]]]]|u v _ [K MK gK] _ [W MW gW]].
- by apply: related (dvdz0 _) (generated_zero _) _ _; rewrite -row_of_nil; each_entry.
- exists (copy A (tperm p0 r)); first exact: member_copy.
  by have := anchor_row_copy A (tperm p0 r) p0; rewrite tpermL.
- by move/triangle_rowsE => ht; apply: related ht (generated_zero _) _ _; each_entry.
- by move/(box_rowsE A (b, c)) => Pu; apply: related (dvdz0 _) Pu _ _.
by exists (K - W); [apply: memberB | rewrite anchor_rowB; apply: congB].
Qed.

(* Some member has the difference d at x, up to relations. Its anchor at 0 is a relation, and so are
   its differences at the other points from 2 on. *)
Definition reaches_difference x (d : 'rV[int]_5) : Prop := exists W,
  [/\ in_module A W, same_anchor (anchor_row W p0) 0 &
      forall y, (1 < y)%N -> same_difference (difference_row W y) (if y == x then d else 0)].

Lemma reaches_relation x d : generated (difference_relation A) d -> reaches_difference x d.
Proof.
move=> related; exists (A - A); split=> [||y _]; first by rewrite subrr; apply: member0.
  by rewrite anchor_rowB subrr; apply: cong_refl.
by rewrite difference_rowB subrr; case: ifP => _; [apply/cong_sym/cong0 | apply: cong_refl].
Qed.

(* The member is A^σ − A^(σ∘(x 1)), where σ takes x to r and 1 to 0. *)
Lemma swap_reaches_difference x r : (1 < x)%N -> reaches_difference x (difference_row A r).
Proof.
move=> x2; case: (eqVneq r p0) => [->|r0].
  by rewrite difference_row_origin; apply/reaches_relation/generated_zero.
have [||//|sigma [at_x at_1]] := @exists_perm _ [:: x; p1] [:: r; p0].
1-2: by move: x2 r0; distinct.
pose tau := (tperm x p1 * sigma)%g.
have same y : y != x -> y != p1 -> tau y = sigma y by move=> ? ?; rewrite permM tpermD // eq_sym.
have at_0 : tau p0 = sigma p0 by apply: same; move: x2; distinct.
exists (copy A sigma - copy A tau); split=> [||y y2]; first by apply: memberB; apply: member_copy.
  have := congB (anchor_row_copy A sigma p0) (anchor_row_copy A tau p0).
  by rewrite anchor_rowB at_0 subrr.
rewrite difference_rowB.
apply: cong_trans (congB (difference_row_copy A sigma y) (difference_row_copy A tau y)) _.
rewrite at_0 opprB addrA subrK; case: (eqVneq y x) => [->|yx].
  by rewrite permM tpermL at_x at_1 difference_row_origin subr0; apply: cong_refl.
by rewrite same ?subrr //; [apply: cong_refl | move: y2; distinct].
Qed.

(* Lemma 3, for one point x. *)
Lemma swaps_reach_difference x d : (1 < x)%N -> difference_rows A d -> reaches_difference x d.
Proof.
move=> x2; elim=> [|_ [[r ->]|[b [c [+ ->]]]]|u v _ [K [MK gK dK]] _ [W [MW gW dW]]].
- exact/reaches_relation/generated_zero.
- exact: swap_reaches_difference.
- by move/(box_rowsE A (b, c)) => Pu; apply/reaches_relation/generator; exists (b, c).
exists (K - W); split=> [||y y2]; first exact: memberB.
  by have := congB gK gW; rewrite anchor_rowB subrr.
by have := congB (dK y y2) (dW y y2); rewrite difference_rowB; case: ifP; rewrite ?subrr.
Qed.

(* Some member has any given anchor and differences, up to relations. *)
Lemma members_reach_measurements g (d : 'I_n -> 'rV[int]_5) :
  anchor_rows A g -> (forall x, (1 < x)%N -> difference_rows A (d x)) -> exists K,
  [/\ in_module A K, same_anchor (anchor_row K p0) g &
      forall x, (1 < x)%N -> same_difference (difference_row K x) (d x)].
Proof.
move=> Lg Dd; suff [K [MK gK dK]] : exists K, [/\ in_module A K, same_anchor (anchor_row K p0) g &
    forall x, x \in enum 'I_n -> (1 < x)%N -> same_difference (difference_row K x) (d x)].
  by exists K; split=> // x; apply: dK; rewrite mem_enum.
elim: (enum _) => [|x l [K [MK gK dK]]]; first by case: (copies_reach_anchor Lg) => K; exists K.
case: (boolP (1 < x)%N) => [x2|low]; last first.
  by exists K; split=> // y /predU1P[->|/dK //]; rewrite (negbTE low).
have [_ _ /(_ x) DK _] := measurements_of_members MK.
have [W [MW gW dW]] := swaps_reach_difference x2 (genB DK (Dd x x2)).
exists (K - W); split=> [||y + y2]; first exact: memberB.
  by have := congB gK gW; rewrite anchor_rowB subr0.
rewrite difference_rowB inE; move: (dW y y2); case: (eqVneq y x) => [->|_] /= dWy.
  by have := congB (cong_refl _ (difference_row K x)) dWy; rewrite subKr.
by move/dK/(_ y2)/congB/(_ dWy); rewrite subr0.
Qed.

(** What is left when such a member is subtracted *)

(* The relations are closed under subtraction, so they generate nothing more. *)
Lemma difference_relationE v : generated (difference_relation A) v -> difference_relation A v.
Proof.
elim=> [|//|_ _ _ [u Pu ->] _ [w Pw ->]]; last by exists (u - w); [apply: genB | each_entry].
by exists 0; [apply: generated_zero | rewrite -row_of_nil; each_entry].
Qed.

Lemma anchor_relationE v : generated (anchor_relation A) v -> anchor_relation A v.
Proof.
elim=> [|//|_ _ _ [a [u [ha Pu ->]]] _ [b [w [hb Pw ->]]]].
  by exists 0, 0; split; [apply: dvdz0 | apply: generated_zero | rewrite -row_of_nil; each_entry].
by exists (a - b), (u - w); split; [apply: rpredB | apply: genB | each_entry].
Qed.

(* These facts hold if the anchor of X at 0 and its differences from 2 on are relations. *)
Definition cleared X : Prop :=
  [/\ hollow X, (h A %| ordered_sum X)%Z, Phi A (anchor_pair X p0) &
      forall x, (1 < x)%N -> Phi A (difference_pair X x)].

Lemma relations_cleared X : anchor_relation A (anchor_row X p0) ->
  (forall x, (1 < x)%N -> difference_relation A (difference_row X x)) -> cleared X.
Proof.
rewrite anchor_rowE ordered_at_origin; move E: (anchor_pair X p0) => e [t [u [ht Pu /row_ofP]]].
case=> Et entry0 out0 in0 e1 e2 trace sum differences.
have most x : (1 < x)%N ->
    [/\ X x x = 0, d_out X x = 0, d_in X x = 0 & Phi A (difference_pair X x)].
  case/differences=> w Pw; rewrite difference_rowE entry0 out0 in0 !subr0.
  by move: (difference_pair X x) => v /row_ofP[? ? ? v1 v2]; rewrite (pair_eq v1 v2).
have every (v : 'I_n -> int) x :
    \sum_i v i = 0 -> v p0 = 0 -> (forall y, (1 < y)%N -> v y = 0) -> v x = 0.
  move=> + first later; have rest y : y != p1 -> v y = 0.
    by case: (eqVneq y p0) => [-> //|y0 y1]; apply: later; move: y0 y1; distinct.
  by case: (eqVneq x p1) => [->|/rest //]; rewrite (bigD1 p1) //= big1 ?addr0.
split=> [x|||x /most[] //]; [|by rewrite Et | by rewrite E (pair_eq e1 e2)].
split; [apply: (every (fun i => X i i)) | apply: every ..]; rewrite ?sum_d_in //.
all: by move=> y /most[].
Qed.

(* If the anchor and the differences of X lie in their lattices, then some member clears them. *)
Lemma member_clears X : anchor_rows A (anchor_row X p0) ->
  (forall x, (1 < x)%N -> difference_rows A (difference_row X x)) ->
  exists2 K, in_module A K & cleared (K - X).
Proof.
move=> /members_reach_measurements/[apply] -[K [MK gK dK]]; exists K => //.
apply: relations_cleared => [|x /dK dKx]; first by rewrite anchor_rowB; apply: anchor_relationE.
by rewrite difference_rowB; apply: difference_relationE.
Qed.

(** The pairs of what is left *)

(* The table in the proof of Lemma 5: the measurements determine the pairs away from the point 1. *)
Lemma cleared_pair X x y : cleared X -> (forall z : 'I_n, (3 < z)%N -> Phi A (free_box X p2 z)) ->
  (x < y)%N -> x != p1 -> y != p1 -> ((2 < x)%N -> Phi A (free_box X x y)) ->
  Phi A (pair_at X x y).
Proof.
case=> _ _ Pe differences boxes; have P2 := differences p2 isT.
have P02 : Phi A (pair_at X p0 p2) by same_as (Phi_swap (gen_add Pe P2)).
have to_2 (z : 'I_n) : (2 < z)%N -> Phi A (pair_at X z p2).
  move=> z3; have := differences z (ltnW z3); rewrite /difference_pair third_point_late //.
  by move/gen_add/(_ P02); rewrite subrK.
have from_0 (z : 'I_n) : (2 < z)%N -> Phi A (pair_at X p0 z).
  move=> z3; have Pb : Phi A (box X p0 p2 z p3).
    by case: (eqVneq z p3) => [->|other]; [vanishes | apply: boxes; move: z3 other; distinct].
  by same_as (genB (gen_add Pb (Phi_swap (to_2 z z3))) P2).
move=> xy x1 y1; case: (eqVneq x p0) => [x0 _|x0].
  by rewrite x0; case: (eqVneq y p2) => [-> //|y2]; apply: from_0; move: xy y1 y2; distinct.
have y3 : (2 < y)%N by move: xy x0 x1; distinct.
rewrite /free_box; case: (eqVneq x p2) => [-> _|x2]; first exact: Phi_swap (to_2 y y3).
have x3 : (2 < x)%N by move: x0 x1 x2; distinct.
by move/(_ x3) => Pb; same_as (genB (gen_add (gen_add Pb (from_0 y y3)) (to_2 x x3)) P02).
Qed.

(* The pairs at a point x add up to 0. So if all but one of them are in Φ, then so is that one. *)
Lemma last_pair_at X x y : hollow X -> y != x ->
  (forall z, z != x -> z != y -> Phi A (pair_at X x z)) -> Phi A (pair_at X x y).
Proof.
move=> /(_ x)[_ out in_] yx others; have := sum_pairs X x; rewrite out in_ (bigD1 y) //= addrC.
by move/addr0_eq <-; apply/genN/gen_sum => z /andP[]; apply: others.
Qed.

(* If the pairs at 0 are in Φ, then the ordered sum is the sum above the diagonal, modulo h. *)
Lemma h_upper_ordered X : (forall y, y != p0 -> Phi A (pair_at X p0 y)) ->
  (h A %| ordered_sum X)%Z -> (h A %| upper X)%Z.
Proof.
move=> pairs; rewrite /ordered_sum rpredBr //; apply: rpred_sum => y _; apply: dvdz_mull.
by case: (eqVneq y p0) => [->|/pairs/h_Phi //]; rewrite /skew_at subrr.
Qed.

(* A cleared matrix whose pairs away from the point 1 are in Φ is a member, by Lemma 2. *)
Lemma cleared_member X : cleared X ->
  (forall x y, (x < y)%N -> x != p1 -> y != p1 -> Phi A (pair_at X x y)) -> in_module A X.
Proof.
case=> empty sum _ _ above; have away x y : x != y -> x != p1 -> y != p1 -> Phi A (pair_at X x y).
  rewrite neq_ltn => /orP[xy|yx] x1 y1; first exact: above.
  exact: Phi_swap (above y x yx y1 x1).
have to_1 x : x != p1 -> Phi A (pair_at X x p1).
  by move=> x1; apply: last_pair_at => // [|z zx z1]; last apply: away; rewrite // eq_sym.
have pairs : pairs_in A X.
  move=> x y; case: (eqVneq y p1) => [->|y1]; first exact: to_1.
  by case: (eqVneq x p1) => [-> _|x1 xy]; [apply: Phi_swap (to_1 y y1) | apply: away].
apply/in_moduleE; exists 0; apply: null_by_sum => //; apply: h_upper_ordered sum => y y0.
by apply: pairs; rewrite eq_sym.
Qed.

(* The boxes of Lemma 5 are linear, and they are taken at four different points. *)
Lemma free_boxB X K x y : free_box (X - K) x y = free_box X x y - free_box K x y.
Proof. by rewrite /free_box !boxB; case: ifP. Qed.

Lemma free_box_in X x y : boxes_in A X -> (1 < x < y)%N -> (3 < y)%N -> Phi A (free_box X x y).
Proof.
by move=> boxes xy y4; rewrite /free_box; case: ifP => x2; apply: boxes; move: x2; distinct.
Qed.

Lemma member_boxes K : in_module A K -> boxes_in A K.
Proof. by case/measurements_of_members=> boxes _ _ _ i j k l /boxes/box_rowsE. Qed.

End Conditions.

Theorem ordered_conditions : Members_by_measurements.
Proof.
move=> m A B; split=> [/measurements_of_members[] //|[boxes _ differences anchor]].
have [K MK rest] := member_clears anchor (fun x _ => differences x).
have free (x y : 'I_m.+4) : (1 < x < y)%N -> (3 < y)%N -> Phi A (free_box (K - B) x y).
  apply: free_box_in => i j k l apart; rewrite boxB; apply: genB; first exact: member_boxes.
  exact/box_rowsE/boxes.
rewrite -(subKr K B); apply: memberB => //; apply: cleared_member => // x y xy x1 y1.
by apply: cleared_pair => // [z z4|x3]; apply: free => /=; lia.
Qed.
