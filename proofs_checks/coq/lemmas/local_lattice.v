(* Theorem 4.5, from the four conditions: aI + bJ has no box, no triangle and no difference, and
   its anchor is a multiple of the test vector. *)

From Balindex.lemmas Require Export members.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma fractionE (x C T N : int) : N != 0 -> x%:Q = C%:Q * (T%:Q / N%:Q) <-> N * x = C * T.
Proof.
rewrite -(intr_eq0 [numDomainType of rat]) mulrA -intrM => nonzero.
split=> [E|<-]; last by rewrite intrM mulrAC divff ?mul1r.
by apply: (@intr_inj [numDomainType of rat]); rewrite [LHS]intrM E mulrC divfK.
Qed.

Section Local.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Local Notation N := (Posz n).

(* With the entries a on the diagonal and b off it, C times the test vector is in Λ*. *)
Definition balances (C a b : int) : Prop :=
  [/\ local_lattice A (C, (0, a, (N - 1) * b, (N - 1) * b, (b, b))),
      N * a = C * \tr A & N * (N - 1) * b = C * off_sum A].

Lemma f_pair_level a b (x : 'I_n) : f_pair (level a b) x = (b, b).
Proof.
rewrite /f_pair /f_plus /f_minus /z_plus /z_minus !mxE (eq_sym p0 x) /=.
by case: eqP; rewrite ?addrK.
Qed.

Lemma reaches_level C a b : reaches A C (level a b) <-> balances C (a + b) b.
Proof.
have anchor : local A (level a b) p0 = (0, a + b, (N - 1) * b, (N - 1) * b, (b, b)).
  rewrite /local eE -[z_pair _]/(f_pair _ p0) f_pair_level addrK.
  by rewrite parity_level d_out_level d_in_level mxE.
rewrite /balances -anchor -trace_level -(off_sum_level a).
split=> [/reaches_meets[] //|[*]]; apply: meets_reaches; split=> // [|x]; last first.
  rewrite /delta /point !parity_level !d_out_level !d_in_level !f_pair_level !mxE !eqxx subrr.
  exact: generated_zero.
split=> [i j k l apart|i j k]; last by rewrite triangle_level.
have off (x y : 'I_n) : x != y -> pair_at (level a b) x y = (b, b).
  by rewrite /pair_at !mxE (eq_sym y) => /negbTE->.
by rewrite /box !off; try (move: apart; distinct); vanishes.
Qed.

Lemma total_balances C : is_total A C <-> exists a b, balances C a b.
Proof.
rewrite is_totalE; split=> -[a [b]]; first by move/reaches_level; exists (a + b), b.
by exists (a - b), b; apply/reaches_level; rewrite subrK.
Qed.

Lemma order_fractions : n%:Q * (n%:Q - 1) = (N * (N - 1))%:Q.
Proof. by rewrite intrM rmorphB. Qed.

Lemma test_multipleE C : test_multiple A C <-> exists a b, balances C a b.
Proof.
have N0 : N != 0 by []; have NN0 : N * (N - 1) != 0 by lia.
rewrite /test_multiple /is_multiple /test_vector order_fractions /= mulr1 mulr0.
split=> [[v1 [v2 [a [v4 [v5 [b [v7 [+ inside]]]]]]]]|[a [b [inside trace sum]]]].
  move=> E; have nth k := congr1 (fun l => l`_k) E.
  move: (nth 0%N) (nth 1%N) (nth 2%N) (nth 3%N) (nth 4%N) (nth 5%N) (nth 6%N) => /=.
  move=> /intr_inj total /eqP; rewrite intr_eq0 => /eqP even.
  move=> /(fractionE _ _ _ N0) trace /(fractionE _ _ _ N0) out /(fractionE _ _ _ N0) in_.
  move=> /(fractionE _ _ _ NN0) sum /(fractionE _ _ _ NN0); rewrite -sum => /(mulfI NN0) same.
  move: out in_; rewrite -sum -mulrA => /(mulfI N0) out /(mulfI N0) in_.
  by exists a, b; split=> //; move: inside; rewrite total even out in_ same.
exists C, 0, a, ((N - 1) * b), ((N - 1) * b), b, b; split=> //.
have /(fractionE _ _ _ N0) <- : N * ((N - 1) * b) = C * off_sum A by rewrite mulrA.
by move/(fractionE _ _ _ N0): trace => <-; move/(fractionE _ _ _ NN0): sum => <-.
Qed.

End Local.

Lemma any_total : Theorem_4_5_for_any_total.
Proof. by move=> m A C; rewrite test_multipleE; apply: total_balances. Qed.

Lemma least_total : Theorem_4_5.
Proof. by move=> m A C; rewrite has_indexE; apply: least_positive_iff; apply: any_total. Qed.
