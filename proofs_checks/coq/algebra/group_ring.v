(* The combinations of copies of A, with their totals, form a group that permutations keep.
   So the totals of balancings are the multiples of the index. *)

From Balindex.algebra Require Export lattice permutations.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* aI + bJ. *)
Definition level {n} (a b : int) : 'M[int]_n := \matrix_(i, j) if i == j then a + b else b.

Lemma levelE n a b : a *: 1%:M + b *: \matrix_(i, j) 1 = level a b :> 'M_n.
Proof. by apply/matrixP => i j; rewrite !mxE; case: (i == j); rewrite ?mulr1 ?mulr0 ?add0r. Qed.

Section Combinations.
Variables (n : nat) (A : 'M[int]_n).
Implicit Types (X Y : 'M[int]_n) (sigma : 'S_n).

(* X is a combination of copies whose coefficients add up to C. *)
Definition reaches (C : int) X : Prop :=
  exists2 c : 'S_n -> int, \sum_sigma c sigma = C & \sum_sigma c sigma *: copy A sigma = X.

Lemma reaches0 : reaches 0 0.
Proof. by exists (fun=> 0); rewrite big1 // => sigma _; rewrite scale0r. Qed.

Lemma reaches_copy sigma : reaches 1 (copy A sigma).
Proof.
exists (fun tau => if tau == sigma then 1 else 0); first by rewrite -big_mkcond big_pred1_eq.
by rewrite (bigD1 sigma) //= eqxx scale1r big1 ?addr0 // => tau /negbTE->; rewrite scale0r.
Qed.

Lemma reachesD C D X Y : reaches C X -> reaches D Y -> reaches (C + D) (X + Y).
Proof.
case=> c <- <- [d <- <-]; exists (fun sigma => c sigma + d sigma); first exact: big_split.
by rewrite -big_split; apply: eq_bigr => sigma _; rewrite scalerDl.
Qed.

Lemma reachesZ k C X : reaches C X -> reaches (k * C) (k *: X).
Proof.
case=> c <- <-; exists (fun sigma => k * c sigma); first by rewrite mulr_sumr.
by rewrite scaler_sumr; apply: eq_bigr => sigma _; rewrite scalerA.
Qed.

Lemma reachesB C D X Y : reaches C X -> reaches D Y -> reaches (C - D) (X - Y).
Proof. by move=> CX /(reachesZ (-1)); rewrite mulN1r scaleN1r; apply: reachesD. Qed.

Lemma reaches_sum I r (P : pred I) C (X : I -> 'M_n) : (forall i, P i -> reaches (C i) (X i)) ->
  reaches (\sum_(i <- r | P i) C i) (\sum_(i <- r | P i) X i).
Proof. by apply: big_ind2 => *; [apply: reaches0 | apply: reachesD]. Qed.

Lemma reaches_ind (P : int -> 'M_n -> Prop) : (forall sigma, P 1 (copy A sigma)) ->
  (forall C D X Y, P C X -> P D Y -> P (C - D) (X - Y)) -> forall C X, reaches C X -> P C X.
Proof.
move=> copies closed _ _ [c <- <-]; pose G v := P v.1 v.2 : Prop.
have all (v : int * 'M_n) : generated G v -> G v.
  elim=> [|//|u w _ Gu _ Gw]; last exact: closed.
  by have := closed _ _ _ _ (copies 1%g) (copies 1%g); rewrite !subrr.
apply: (all (_, _)); rewrite -pair_sum; apply: gen_sum => sigma _.
rewrite -[c sigma]intz scaler_int -pairMz; apply/genMz/generator/copies.
Qed.

Lemma reaches_moved sigma C X : reaches C X -> reaches C (copy X sigma).
Proof.
move: C X; apply: reaches_ind => [tau|C D X Y]; last by rewrite copyB; apply: reachesB.
by rewrite copyM; apply: reaches_copy.
Qed.

Lemma reaches_act sigma g : reaches (\sum_(t <- g) t.1) (act (copy A sigma) g).
Proof.
by apply: reaches_sum => t _; rewrite copyM -[C in reaches C]mulr1; apply/reachesZ/reaches_copy.
Qed.

Lemma in_moduleE X : in_module A X <-> exists C, reaches C X.
Proof. by split=> [[c E]|[C [c _ E]]]; [exists (\sum_sigma c sigma), c | exists c]. Qed.

Lemma has_balancingE C b : has_balancing A C b <-> exists a, reaches C (level a b).
Proof.
split=> [[c [total [a value]]]|[a [c total value]]]; first by exists a, c; rewrite -?levelE.
by exists c; split=> //; exists a; rewrite levelE.
Qed.

(* C is the total of some balancing. *)
Definition is_total (C : int) : Prop := exists b, has_balancing A C b.

Lemma is_totalE C : is_total C <-> exists a b, reaches C (level a b).
Proof.
split=> [[b /has_balancingE[a]]|[a [b]]]; first by exists a, b.
by exists b; apply/has_balancingE; exists a.
Qed.

Lemma has_indexE C : has_index A C <-> least_positive is_total C.
Proof.
split=> -[positive [total least]]; do 2!split=> //; first by move=> C' ? [b]; apply: least.
by move=> C' b ? ?; apply: least => //; exists b.
Qed.

Lemma is_total_multiple k C : is_total C -> is_total (k * C).
Proof.
case/is_totalE=> a [b /(reachesZ k) sum]; apply/is_totalE; exists (k * a), (k * b).
by congr reaches: sum; apply/matrixP => i j; rewrite !mxE; case: ifP; rewrite ?mulrDr.
Qed.

Lemma index_divides_total C C' : has_index A C -> is_total C' -> (C %| C')%Z.
Proof.
move/has_indexE; apply: least_positive_dvd => D E q /is_totalE[a [b first]].
move=> /(is_total_multiple q)/is_totalE[a' [b' second]]; apply/is_totalE; exists (a - a'), (b - b').
by congr reaches: (reachesB first second); apply/matrixP => i j; rewrite !mxE; case: ifP; lia.
Qed.

Lemma index_of_totals (C : int) :
  0 < C -> (forall D, is_total D <-> (C %| D)%Z) -> has_index A C.
Proof.
move=> positive totals; apply/has_indexE; split=> //; split; first exact/totals/dvdzz.
by move=> D above /totals/dvdn_leq; lia.
Qed.

End Combinations.
