(* bal(A) divides n(n−1) (Corollary 4.9). From order 4 on, take the vector of each point n − 1
   times. Below that, n(n−1) is the number of all copies. *)

From Balindex Require existence.
From Balindex.lemmas Require Export local_lattice.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma sum_apart n (V : zmodType) (f g : 'I_n -> V) z :
  \sum_x \sum_(y | y != x) (f x + g y - z) = (\sum_r (f r + g r - z)) *~ (n%:Z - 1).
Proof.
under eq_bigr do rewrite sum_but; rewrite sumrB mulrzBr mulr1z; congr (_ - _).
under eq_bigr do rewrite sumrB big_split /= !sum_const.
by rewrite !sumrB !big_split /= !sum_const mulrzBl mulrzDr -mulrz_suml.
Qed.

Section Bound.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.
Local Notation N := (Posz n).

Lemma sum_of_parities : (2 %| (N - 1) * (\sum_r s A r))%Z.
Proof.
under eq_bigr do rewrite s_parity.
case: (eqVneq (h A) 0) => [flat|positive].
  by rewrite big1 ?mulr0 // => r _; apply: parity_flat.
pose w := triangle A p0.
have each r : (2 * h A %| parity A A r * h A - (upper w + (N - 1) * (\sum_j w r j)))%Z.
  by apply: parity_by_sums => j k; [apply: h_triangle | rewrite /w /triangle; arith].
have skew : \sum_r \sum_j w r j = 0.
  suff : \sum_r \sum_j w r j + \sum_r \sum_j w r j = 0 by lia.
  rewrite {1}exchange_big -big_split big1 // => r _; rewrite /= -big_split big1 // => j _.
  by rewrite /w /triangle /=; arith.
have := @rpred_sum _ _ _ (dvdz_keyed (2 * h A)) _ (index_enum _) predT _ (fun r _ => each r).
rewrite sumrB big_split /= -mulr_sumr skew mulr0 addr0 sum_const (mulrzz (upper w)) -mulr_suml.
case/dvdzP: (dvd_upper (h_triangle A p0)) => q ->; rewrite mulrAC -mulrBl dvdz_mul2r //.
move: (\sum_r _) => total /dvdzP[k /eqP]; rewrite subr_eq => /eqP->.
have /dvdzP[half E] : (2 %| (N - 1) * N)%Z.
  by have /orP[] : ((2 %| N - 1) || (2 %| N))%Z; [lia | apply: dvdz_mulr | apply: dvdz_mull].
by apply/dvdzP; exists ((N - 1) * k + q * half); nia.
Qed.

Lemma sum_of_potentials : Phi A ((off_sum A, off_sum A) - (\sum_r e A r) *~ (N - 1)).
Proof.
have : Phi A (\sum_x \sum_(y | y != x)
    (pair_at A x y - (f_pair A x + swap (f_pair A y) - z_pair A))).
  by do 2!apply: gen_sum => ? ?; apply: (pair_potentials (@Phi_box _ A)); rewrite eq_sym.
congr Phi; under eq_bigr do rewrite sumrB sum_pairs; rewrite sumrB pair_sum sum_d_in; congr (_ - _).
by rewrite sum_apart; congr (_ *~ _); apply: eq_bigr => r _; rewrite eE.
Qed.

Lemma bound_balances : balances A (N * (N - 1)) ((N - 1) * \tr A) (off_sum A).
Proof.
split; rewrite ?mulrA //.
have : local_lattice A ((\sum_r (1, local_vector A r)) *~ (N - 1)).
  by apply/genMz/gen_sum => r _; apply: generator; left; exists r.
rewrite /local_vector 5!pair_sum sum_d_in sum_const intz 5!pairMz !mulrzz; apply: local_related.
apply/relatedE; split; rewrite /= ?[_ * (N - 1)]mulrC //; last exact: sum_of_potentials.
by rewrite sub0r rpredN sum_of_parities.
Qed.

End Bound.

Lemma bound : Corollary_4_9.
Proof.
move=> n A C two /index_divides_total; apply.
case: n A two => [|[|[|[|m]]]] // A _; try exact: (existence.all_copies_balance A).
by apply/total_balances; do 2!eexists; apply: bound_balances.
Qed.
