(* A matrix that no measurement sees is a combination of copies of total 0
   (docs/mathematics/module.md, Lemma 2). *)

From Balindex.lemmas Require Export elimination parity smallest_triangle.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Null.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Implicit Types (X : 'M[int]_n) (a b c d x y : 'I_n).

Definition pairs_in X : Prop := forall x y, x != y -> Phi A (pair_at X x y).

Lemma upper_placed a b c d u : upper (placed a b c d u) =
  let at_ x y := (if (x < y)%N then u.1 else 0) + (if (y < x)%N then u.2 else 0) in
  at_ a c - at_ b c - at_ a d + at_ b d.
Proof.
pose cell x y (t : int) j k := one_at j x * (one_at k y * t).
pose both x y j k := cell x y u.1 j k + cell y x u.2 j k.
rewrite (@eq_upper _ _ (fun j k => both a c j k - both b c j k - both a d j k + both b d j k)).
  by rewrite upperD !upperB !upperD !upper_one_at.
by move=> j k _; rewrite mxE /both /cell; lia.
Qed.

Lemma h_upper_placed a b c d u :
  uniq [:: a; b; c; d] -> Phi A u -> (h A %| upper (placed a b c d u))%Z.
Proof.
move=> apart /h_Phi/dvdzP[q E]; rewrite upper_placed /=.
have each x y : x != y -> exists k,
    (if (x < y)%N then u.1 else 0) + (if (y < x)%N then u.2 else 0) = u.2 + k * h A.
  by rewrite -val_eqE /=; case: ltngtP => // _ _; [exists q | exists 0]; lia.
have /and4P[] : [&& a != c, b != c, a != d & b != d] by move: apart; distinct.
move=> /each[i ->] /each[j ->] /each[k ->] /each[l ->].
by apply/dvdzP; exists (i - j - k + l); lia.
Qed.

(* Boxes keep the sum above the diagonal, modulo h. For the t·Δ that is left, that sum is t. *)
Lemma null_by_sum X : hollow X -> pairs_in X -> (h A %| upper X)%Z -> reaches A 0 X.
Proof.
move=> empty pairs sum.
apply: (@elimination _ (fun X => pairs_in X /\ (h A %| upper X)%Z) (reaches A 0)) => //.
  move=> {empty pairs sum}X a b c d apart [pairs sum].
  have Pu : Phi A (pair_at X a c) by apply: pairs; move: apart; distinct.
  split; last by move/reachesD/(_ (reaches_placed apart Pu)); rewrite subrK.
  split=> [x y /pairs Pxy|].
    rewrite pair_atB pair_at_placed; apply: genB Pxy _.
    by apply: gen_add; apply: genMz => //; apply: Phi_swap.
  apply: dvdz_as (rpredB sum (h_upper_placed apart Pu)) _; rewrite -upperB.
  by apply: eq_upper => j k _; rewrite !mxE.
move=> t [_]; rewrite upper_placed /= => divides; apply: reaches_oriented.
by apply: dvdz_as divides _; lia.
Qed.

Lemma null_matrices X x : hollow X -> pairs_in X -> parity A X x = 0 -> reaches A 0 X.
Proof.
move=> empty pairs even; apply: null_by_sum => //; pose w j k := X j k - X k j.
have all j k : (h A %| w j k)%Z.
  by case: (eqVneq j k) => [->|/pairs/h_Phi //]; rewrite /w subrr.
have triangles j k : triangle X x j k = w j k + w x j - w x k by rewrite /triangle /w; arith.
have line : \sum_j w x j = 0.
  by case: (empty x) => diagonal; rewrite /d_out /d_in !sum_but diagonal !subr0 sumrB => -> ->.
have both : upper X + upper (fun j k => X k j) = 0.
  by rewrite upper_both big1 // => j _; case: (empty j).
have := parity_by_sums all triangles; rewrite even line mulr0 addr0 mul0r sub0r rpredN upperB.
by rewrite -(addr0_eq both) opprK -mulr2n -mulr_natl dvdz_mul2l.
Qed.

End Null.
