(* Where h divides the triangles, the parity is linear and moves with the points.
   For A itself it counts the bad triples (section 4.2). *)

From Balindex.lemmas Require Export triangles.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma upper_mod2 n (f : 'I_n -> 'I_n -> int) :
  (upper f %% 2 = upper (fun j k => f j k %% 2) %% 2)%Z.
Proof.
have : (2 %| upper f - upper (fun j k => f j k %% 2))%Z.
  by rewrite -upperB; apply: dvd_upper => j k; lia.
lia.
Qed.

Section Parity.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Implicit Types (X Y : 'M[int]_n) (x : 'I_n).

Definition triangles_in X : Prop := forall i j k, (h A %| triangle X i j k)%Z.

Lemma parityE X x : parity A X x = ((upper (triangle X x) %/ h A) %% 2)%Z.
Proof. by []. Qed.

Lemma parity_flat X x : h A = 0 -> parity A X x = 0.
Proof. by rewrite parityE => ->; rewrite divz0. Qed.

Lemma parity_counts X x : triangles_in X ->
  parity A X x = (upper (fun j k => (triangle X x j k %/ h A) %% 2) %% 2)%Z.
Proof.
move=> all; rewrite parityE -upper_mod2; congr (_ %% _)%Z; case: (eqVneq (h A) 0) => [->|positive].
  by rewrite divz0 /upper big1 // => j _; rewrite big1 // => k _; rewrite divz0.
by rewrite -[RHS](mulzK _ positive) -upperM; congr (_ %/ _)%Z; apply: eq_upper => *; rewrite divzK.
Qed.

Lemma parityB X Y x : triangles_in X -> triangles_in Y ->
  (2 %| parity A (X - Y) x - (parity A X x - parity A Y x))%Z.
Proof.
case: (eqVneq (h A) 0) => [flat|positive hX hY]; first by rewrite !parity_flat.
rewrite !parityE (eq_upper (fun j k _ => triangleB X Y x j k)) upperB.
case/dvdzP: (dvd_upper (hX x)) => a ->; case/dvdzP: (dvd_upper (hY x)) => b ->.
by rewrite -mulrBl !mulzK //; lia.
Qed.

Lemma parity_copy X sigma x : triangles_in X -> parity A (copy X sigma) x = parity A X (sigma x).
Proof.
move=> all; rewrite !parity_counts // => [|i j k]; last by rewrite triangle_copy.
rewrite -[in RHS](upper_moved sigma) => [|j k].
  by congr (_ %% _)%Z; apply: eq_upper => j k _; rewrite triangle_copy.
have -> : triangle X (sigma x) k j = - triangle X (sigma x) j k by rewrite /triangle; arith.
case: (eqVneq (h A) 0) => [->|positive]; first by rewrite !divz0.
by case/dvdzP: (all (sigma x) j k) => q ->; rewrite -mulNr !mulzK //; lia.
Qed.

Lemma parity_level a b x : parity A (level a b) x = 0.
Proof.
by rewrite /parity big1 ?div0z // => j _; rewrite big1 // => k _; apply: triangle_level.
Qed.

(* The parity from the sums of any w that has the triangles of X and is a multiple of h. *)
Lemma parity_by_sums X (w : 'I_n -> 'I_n -> int) x :
  (forall j k, h A %| w j k)%Z -> (forall j k, triangle X x j k = w j k + w x j - w x k) ->
  (2 * h A %| parity A X x * h A - (upper w + (n%:Z - 1) * \sum_j w x j))%Z.
Proof.
move=> all triangles; rewrite parityE (eq_upper (fun j k _ => triangles j k)) upperB upperD.
have -> : (n%:Z - 1) * (\sum_j w x j) = upper (fun j _ => w x j) + upper (fun _ k => w x k).
  by rewrite upper_both mulr_sumr; apply: eq_bigr => j _; rewrite sum_but_const.
case/dvdzP: (dvd_upper all) => a ->; case/dvdzP: (dvd_upper (fun j _ => all x j)) => b ->.
case/dvdzP: (dvd_upper (fun _ k => all x k)) => c ->.
case: (eqVneq (h A) 0) => [->|positive]; first by rewrite !mulr0.
by rewrite -!(mulrDl _ _ (h A)) -!mulrBl mulzK // dvdz_mul2r //; lia.
Qed.

Lemma badE i j k : ((triangle A i j k %/ h A) %% 2)%Z = bad A i j k.
Proof.
rewrite /bad; case/dvdzP: (h_triangle A i j k) => q ->.
case: (eqVneq (h A) 0) => [->|positive]; first by rewrite mulr0.
case: (eqVneq q 0) => [->|nonzero]; first by rewrite mul0r div0z.
rewrite mulzK // mulf_neq0 // abszM lognM ?absz_gt0 // ltn_add2r ltnNge logn_gt0 mem_primes.
by rewrite absz_gt0 nonzero /=; case: (boolP (2 %| `|q|)%N) => /=; lia.
Qed.

Lemma s_parity i : s A i = parity A A i.
Proof.
rewrite parity_counts; last exact: h_triangle.
rewrite /s -modz_nat (big_morph Posz PoszD erefl); congr (_ %% _)%Z; apply: eq_bigr => j _.
rewrite (big_morph Posz PoszD erefl); apply: eq_bigr => k _; rewrite badE.
case: (boolP (bad A i j k)) => [/andP[nonzero _]|]; last by rewrite !andbF.
suff [-> ->] : j != i /\ k != i by [].
by split; apply: contra_neq nonzero => ->; rewrite /triangle; arith.
Qed.

End Parity.
