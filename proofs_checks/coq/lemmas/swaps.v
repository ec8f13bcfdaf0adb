(* Swaps with point 1 set the differences one at a time (docs/mathematics/module.md, Lemma 3). *)

From Balindex.lemmas Require Export readings.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Swaps.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation "u ≡ v" := (congruent (relation A) u v) (at level 70).

Variable x : 'I_m.+4.
Hypotheses (x0 : x != p0) (x1 : x != p1).

Definition sets_difference (v : vector) : Prop := exists W,
  [/\ reaches A 0 W, local A W p0 ≡ 0 &
      forall y, y != p1 -> delta A W y ≡ if y == x then v else 0].

Lemma sets_nothing : sets_difference 0.
Proof.
have fA := fits_self A; exists (A - A); split=> [||y _]; first by rewrite subrr; apply: reaches0.
  by have := localB p0 fA fA; rewrite (subrr (local _ _ _)).
by have := deltaB y fA fA; rewrite (subrr (delta _ _ _)) if_same.
Qed.

Lemma sets_related u v : u ≡ v -> sets_difference u -> sets_difference v.
Proof.
move=> uv [W [? ? each]]; exists W; split=> // y /each; case: ifP => // _ /cong_trans; exact.
Qed.

Lemma sets_delta r : sets_difference (delta A A r).
Proof.
case: (eqVneq r p0) => [->|r0]; first by rewrite delta0; apply: sets_nothing.
have [||//|sigma [at_x at_1]] := @exists_perm _ [:: x; p1] [:: r; p0]; rewrite /= ?inE ?andbT //.
pose tau := (tperm x p1 * sigma)%g; have fit rho := fits_copy rho (fits_self A).
have same y : y != x -> y != p1 -> tau y = sigma y by move=> ? ?; rewrite permM tpermD // eq_sym.
have at_0 : tau p0 = sigma p0 by apply: same; rewrite // eq_sym.
exists (copy A sigma - copy A tau); split=> [||y y1].
- exact: reachesB (reaches_copy A sigma) (reaches_copy A tau).
- apply: cong_trans (localB _ (fit _) (fit _)) _.
  by have := congB (local_copy A sigma p0) (local_copy A tau p0); rewrite at_0 subrr.
apply: cong_trans (deltaB _ (fit _) (fit _)) _.
apply: cong_trans (congB (delta_copy A sigma y) (delta_copy A tau y)) _.
rewrite at_0 opprB addrA subrK; case: (eqVneq y x) => [->|yx].
  by rewrite permM tpermL at_x at_1 delta0 subr0; apply: cong_refl.
by rewrite same // subrr; apply: cong_refl.
Qed.

Lemma swaps v : difference_lattice A v -> sets_difference v.
Proof.
elim=> [|{}v [[r [k [k0 kr ->]]]|related]|a b _ [U [rU lU dU]] _ [W [rW lW dW]]].
- exact: sets_nothing.
- exact: sets_related (cong_sym (difference_delta (fits_self A) k0 kr)) (sets_delta r).
- by apply: sets_related sets_nothing; apply/cong_sym/cong0/generator.
have [fU fW] := conj (reaches_fits rU) (reaches_fits rW).
exists (U - W); split=> [||y y1]; first exact: reachesB rU rW.
  exact: cong_trans (localB _ fU fW) (congB lU lW).
by apply: cong_trans (deltaB _ fU fW) _; have := congB (dU y y1) (dW y y1); case: ifP.
Qed.

End Swaps.
