(* If checks 7 to 9 pass, then N(A^σ) ≡ V_r modulo M for every permutation σ, where r = σ(0).
   This follows the proof in docs/mathematics/certificate.md. *)

From Balindex.checker Require Export obstruction.
From Balindex.soundness Require Export terms pairs.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Definition triangle (X : Z -> Z -> Z) (i j k : Z) : Z :=
  X i j + X j k + X k i - X j i - X k j - X i k.

Section Obstruction.
Variables (n : nat) (phi : weights).
Notation R := (range n).
Notation M := (modulus phi).
Notation w := (triangles phi).

Definition pair_part (X : Z -> Z -> Z) : Z := P X phi 0 1 + P X phi 2 0 - P X phi 2 1.

Definition triangle_part (X : Z -> Z -> Z) : Z := sum_pairs R (fun j k => w * triangle X 0 j k).

(* The numerator of φ. *)
Definition N (X : Z -> Z -> Z) : Z :=
  diagonal phi * X 0 0 + row_sum phi * out_degree R X 0 + column_sum phi * in_degree R X 0
  + pair_part X + triangle_part X.

Hypothesis fit : weights_fit R phi.

Lemma modulus_positive : 0 < M. Proof. by case/and3P: fit; lia. Qed.

Lemma vanishesP x : vanishes phi x -> (M | x).
Proof. by move/Z.eqb_eq/Z.mod_divide; apply; have := modulus_positive; lia. Qed.

Lemma three_points :
  [/\ 0 \in R, 1 \in R & 2 \in R] \/ [/\ forward phi = 0, backward phi = 0 & w = 0].
Proof.
by case/and3P: fit => _ _; rewrite length_range !mem_range => /orP[] ?; [left | right]; split; lia.
Qed.

Variable A : Z -> Z -> Z.

Lemma fansE r : let t k := w * triangle A 0 r k in
  [/\ doubles_vanish (fans R A phi r) -> {in R, forall k, (M | 2 * t k)},
      whole (fans R A phi r) = sum R t &
      past_r (fans R A phi r) = sum R (fun k => only (r <? k) (t k))].
Proof.
rewrite /fans /triangle /=; case: Z.eqb_spec => [->|_] /=.
  by split=> [_ k _||]; [exists 0 | rewrite sum_zero..] => // k; case: Z.ltb.
rewrite sum_filter 2!sum_map 2!sum_map 2!all_map.
split=> [/allP doubles k /doubles /vanishesP /=||].
- by move/divides_as; apply; lia.
- by apply: eq_sum => k /=; lia.
- by apply: eq_sum => k /=; congr only; lia.
Qed.

Lemma triangle_partE : triangle_part A = sum R (fun r => past_r (fans R A phi r)).
Proof. by rewrite /triangle_part sum_pairs_range; apply: eq_sum => r; case: (fansE r). Qed.

Hypothesis boxes : boxes_vanish R A phi.
Hypothesis doubles : all (fun r => doubles_vanish (fans R A phi r)) R.

Lemma potentials i j : i \in R -> j \in R -> i != j -> (M | P A phi i j - p A phi i - q A phi j).
Proof.
move=> Ri Rj apart; case/orP: boxes => [/andP[/vanishesP u /vanishesP v]|/allP /(_ i Ri)].
  have small x y : (M | P A phi x y) by apply: Z.divide_add_r; apply: Z.divide_mul_l.
  by rewrite /q /p /=; do 2!case: ifP => _; do !apply: Z.divide_sub_r; apply: small.
by rewrite /= all_map => /allP /(_ j Rj); rewrite /= eqbE (negbTE apart) => /vanishesP.
Qed.

Variable f : Z -> Z.
Hypothesis f_permutes : permutes R f.
Hypothesis R0 : 0 \in R.
Notation r := (f 0).

Lemma pair_part_permuted : (M | pair_part (permuted A f) - (p A phi r + q A phi r)).
Proof.
case: three_points => [[_ R1 R2]|[u0 v0 _]]; last first.
  by exists 0; rewrite /pair_part /q /p /P u0 v0; case: (r =? 1); case: (r =? 0); rewrite /=; lia.
have moved i j : i \in R -> j \in R -> i != j ->
    (M | P A phi (f i) (f j) - p A phi (f i) - q A phi (f j)).
  move=> Ri Rj apart; apply: potentials; try exact: permutes_mem.
  by rewrite (inj_in_eq (permutes_inj f_permutes (range_uniq n))).
have [a Ea] := moved 0 1 R0 R1 isT; have [b Eb] := moved 2 0 R2 R0 isT.
have [c Ec] := moved 2 1 R2 R1 isT; exists (a + b - c).
by move: Ea Eb Ec; rewrite /pair_part /P /permuted; lia.
Qed.

Lemma triangle_part_permuted :
  (M | triangle_part (permuted A f) - (triangle_part A + (length R - 3) * whole (fans R A phi r))).
Proof.
pose t x y := w * triangle A 0 x y; have Rr := permutes_mem f_permutes R0.
have twice : {in R &, forall x y, (M | 2 * t x y)}.
  by move=> x y /(allP doubles) passed; case: (fansE x) => /(_ passed) + _ _; apply.
(* t(r, y, z) = t(0, y, z) + t(0, r, y) − t(0, r, z). *)
have -> : triangle_part (permuted A f)
          = 1 * sum_pairs (map f R) t + sum_pairs (map f R) (fun y z => t r y - t r z).
  rewrite !sum_pairs_map; apply: sum_pairs_linear => y z _ _.
  by rewrite /t /triangle /permuted; lia.
have [a Ea] : (M | sum_pairs (map f R) t - triangle_part A).
  apply: sum_pairs_perm f_permutes => x y Rx Ry.
  by apply: divides_as (twice x y Rx Ry) _; rewrite /t /triangle; lia.
have [b] : (M | sum_pairs (map f R) (fun y z => t r y - t r z)
                - (length (map f R) - 1) * sum (map f R) (t r)).
  by apply: sum_pairs_ends => y /mapP[x /(permutes_mem f_permutes) Rx ->]; apply: twice.
rewrite /length !(sum_perm _ f_permutes) -/(length R) => Eb.
have [c] : (M | sum R (fun y => 2 * t r y)) by apply: (divides_sum (allss R)) => y; apply: twice.
have -> : whole (fans R A phi r) = sum R (t r) by case: (fansE r).
by rewrite sum_mull => Ec; exists (a + b + c); arith.
Qed.

Lemma out_degree_permuted i : out_degree R (permuted A f) i = out_degree R A (f i).
Proof. by rewrite /out_degree /permuted (sum_permuted f_permutes). Qed.

Lemma in_degree_permuted i : in_degree R (permuted A f) i = in_degree R A (f i).
Proof. by rewrite /in_degree /permuted (sum_permuted f_permutes (A^~ (f i))). Qed.

Lemma N_permuted : (M | N (permuted A f) - (V R A phi r (fans R A phi r) + triangle_part A)).
Proof.
have [a Ea] := pair_part_permuted; have [b Eb] := triangle_part_permuted; exists (a + b).
by rewrite /N /V out_degree_permuted in_degree_permuted [permuted A f 0 0]/permuted; lia.
Qed.

End Obstruction.
