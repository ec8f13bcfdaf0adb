(* α_r makes F constant away from point 0, and keeps the pairs of Z modulo Φ (Lemma 4.4). *)

From Balindex.lemmas Require Export alpha matrix_decomposition.
Local Open Scope ring_scope.

Lemma fz_features : Lemma_4_4.
Proof.
move=> m A r x y apart; split=> [x0 y0|].
  rewrite actE; under eq_bigr do rewrite mxE mulrDr.
  rewrite big_split /= !alpha_isolates /isolated.
  by rewrite -[x == _]/(x == p0) -[y == _]/(y == p0) (negbTE x0) (negbTE y0).
have each i j : i != j -> Phi A (pair_at (Z_part A) i j + z_pair A).
  rewrite /pair_at !mxE -val_eqE /=; case: ltngtP => // _ _; first by vanishes.
  by same_as (z_swap (@Phi_box _ A)).
have : Phi A (\sum_(t <- alpha r) (pair_at (Z_part A) (t.2 x) (t.2 y) + z_pair A) *~ t.1).
  by apply: gen_sum => t _; apply/genMz/each; rewrite (inj_eq perm_inj).
under eq_bigr do rewrite mulrzDr pairMz !mulrzz ![_ * _.1]mulrC.
by rewrite big_split /= -mulrz_sumr alpha_total pair_sum -!actE.
Qed.
