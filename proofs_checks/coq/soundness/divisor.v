(* If checks 7 to 11 pass, then the index divides the total of every balancing. *)

From Balindex.soundness Require Export constancy.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Section Order.
Variable n : nat.
Notation R := (range n).
Notation matrix := (Z -> Z -> Z).

Definition is_constant (X : matrix) (on off : Z) : Prop :=
  {in R &, forall i j, X i j = if i == j then on else off}.

Definition is_linear (F : matrix -> Z) : Prop :=
  forall c X Y W, {in R &, forall i j, W i j = c * X i j + Y i j} -> F W = c * F X + F Y.

Lemma linear_value F l A : is_linear F -> F (value l A) = sum l (fun x => x.1 * F (permuted A x.2)).
Proof.
move=> linear; elim: l => [|x l IH]; rewrite ?sum_nil ?sum_cons -?IH.
  by rewrite (linear (-1) (value [::] A) (value [::] A)) //; lia.
by apply: linear => i j _ _; rewrite /value sum_cons.
Qed.

Lemma linear_sum F : {in R, forall r, is_linear (F^~ r)} -> is_linear (fun X => sum R (F X)).
Proof.
by move=> linear c X Y W E; rewrite -sum_mull -sum_add; apply: eq_sum_in => r /linear; apply.
Qed.

Lemma out_degree_linear r : r \in R -> is_linear (fun X => out_degree R X r).
Proof.
move=> Rr c X Y W E; rewrite /out_degree E //.
by rewrite (@linear_sum (fun X => X r) _ c X Y W E) => [|j Rj ? ? ? ?]; [lia | apply].
Qed.

Lemma in_degree_linear r : r \in R -> is_linear (fun X => in_degree R X r).
Proof.
move=> Rr c X Y W E; pose flip (U : matrix) i j := U j i.
exact: (@out_degree_linear r Rr c (flip X) (flip Y) (flip W) (fun i j Ri Rj => E j i Rj Ri)).
Qed.

Lemma out_degree_constant X on off r : is_constant X on off -> r \in R ->
  out_degree R X r = (length R - 1) * off.
Proof.
move=> E Rr; rewrite /out_degree (eq_sum_in (g := fun j => off + only (j == r) (on - off))).
  by rewrite sum_add sum_const (sum_only _ (fun=> _)) ?range_uniq // Rr E // eqxx /=; lia.
by move=> j Rj; rewrite E // eq_sym; case: eqP => /=; lia.
Qed.

Section Balancing.
Variables (A : matrix) (l : signed) (on off : Z).
Hypotheses (l_permutes : all_permute R l) (balanced : is_constant (value l A) on off).

Lemma invariant_value F : is_linear F -> (forall f, permutes R f -> F (permuted A f) = F A) ->
  F (value l A) = net l * F A.
Proof.
move=> /linear_value-> same; rewrite -sum_mulr.
by apply: (eq_sum_all l_permutes) => x /same->.
Qed.

(* Copies keep the trace and S, so a balancing of total C is C·Ā. *)
Lemma balancing_diagonal : length R * on = net l * trace R A.
Proof.
rewrite -(invariant_value (F := trace R)) => [||f permutation].
- by rewrite -sum_const; apply: eq_sum_in => r Rr; rewrite balanced // eqxx.
- by apply: linear_sum => r Rr c X Y W; apply.
- exact: (sum_permuted permutation (fun r => A r r)).
Qed.

Lemma balancing_off_diagonal : length R * ((length R - 1) * off) = net l * off_sum R A.
Proof.
rewrite -(invariant_value (F := off_sum R)) => [||f permutation].
- by rewrite -sum_const; apply: eq_sum_in => r /(out_degree_constant balanced).
- exact: linear_sum out_degree_linear.
- by rewrite /off_sum -[RHS](sum_permuted permutation); apply/eq_sum/out_degree_permuted.
Qed.

End Balancing.

Variable phi : weights.
Hypotheses (fit : weights_fit R phi) (R0 : 0 \in R).

Lemma N_linear : is_linear (N n phi).
Proof.
move=> c X Y W E; rewrite /N (out_degree_linear R0 E) (in_degree_linear R0 E) E //.
have -> : triangle_part n phi W = c * triangle_part n phi X + triangle_part n phi Y.
  by apply: sum_pairs_linear => j k Rj Rk; rewrite /triangle !E //; lia.
suff -> : pair_part phi W = c * pair_part phi X + pair_part phi Y by lia.
rewrite /pair_part /P; case: (three_points fit) => [[_ R1 R2]|[-> -> _]]; last by lia.
by rewrite !E //; lia.
Qed.

Lemma N_constant X on off : is_constant X on off ->
  N n phi X = diagonal phi * on + (row_sum phi + column_sum phi) * ((length R - 1) * off)
              + (forward phi + backward phi) * off.
Proof.
move=> E; rewrite /N (out_degree_constant E R0) E //=.
have -> : in_degree R X 0 = (length R - 1) * off.
  by apply: (@out_degree_constant (fun i j => X j i) on) => // i j Ri Rj; rewrite E // eq_sym.
rewrite /triangle_part sum_pairs_zero => [|j k Rj Rk]; last first.
  by rewrite /triangle !E // (eq_sym j 0) (eq_sym k j) (eq_sym k 0); lia.
rewrite /pair_part /P; case: (three_points fit) => [[_ R1 R2]|[-> -> _]]; last by lia.
by rewrite !E //=; lia.
Qed.

End Order.

Lemma denominator_divides scale gap C :
  0 < scale -> (scale | C * gap) -> (scale / Z.gcd scale gap | C).
Proof.
move=> positive [k Ek]; have g0 : Z.gcd scale gap <> 0 by move/Z.gcd_eq_0_l; lia.
have [x [y Exy]] := Z.gcd_bezout scale gap _ erefl; have [d Ed] := Z.gcd_divide_l scale gap.
move: (Z.gcd _ _) g0 Exy Ed => g g0 Exy Ed; rewrite Ed Z.div_mul //; exists (C * x + k * y).
apply: (Z.mul_reg_r _ _ g g0); rewrite -Z.mul_assoc -Ed -Exy.
by have := congr1 (Z.mul y) Ek; lia.
Qed.

(* The divisor that an obstruction forces divides the total of every balancing. *)
Lemma forced_divisor_divides n A phi divisor l on off : (0 < n)%nat ->
  forced_divisor (range n) A phi = inr divisor ->
  all_permute (range n) l -> is_constant n (value l A) on off -> (divisor | net l).
Proof.
move=> n_positive + l_permutes balanced; have R0 : 0 \in range n by rewrite mem_range; lia.
rewrite /forced_divisor /= ![all _ (map _ (range n))]all_map sum_map /=.
case: ifP => // /negbFE fit; case: ifP => // /negbFE boxes; case: ifP => // /negbFE doubles.
case: ifP => // /negbFE /allP /= agree [<-].
rewrite -(triangle_partE fit); set V0 := _ + triangle_part _ _ _.
(* N is V_0 on each copy, and so C·V_0 on the balancing. *)
have [k] : (modulus phi | sum l (fun x => x.1 * N n phi (permuted A x.2) - x.1 * V0)).
  apply: (divides_sum l_permutes) => x permutation.
  have [a Ea] := N_permuted fit boxes doubles permutation R0.
  have [b Eb] := vanishesP fit (agree _ (permutes_mem permutation R0)).
  by exists (x.1 * (a + b)); rewrite -Z.mul_sub_distr_l -Z.mul_assoc /V0; congr (_ * _); lia.
rewrite sum_sub sum_mulr -(linear_value _ _ (N_linear fit R0)) (N_constant fit R0 balanced).
rewrite -/(net l) => Ek; have := modulus_positive fit.
have := balancing_diagonal l_permutes balanced; have := balancing_off_diagonal l_permutes balanced.
move=> off_diagonal on_diagonal M_positive; apply: denominator_divides.
  by rewrite /others length_range; nia.
have pairs : (forward phi + backward phi) * (length (range n) * others (range n) * off)
             = (forward phi + backward phi) * (net l * off_sum (range n) A).
  case: (three_points fit) => [[_ _]|[-> -> _]] //; rewrite mem_range -length_range => three.
  by rewrite -off_diagonal /others Z.max_r; lia.
exists (- k); move: V0 (others _) Ek pairs => V0 o Ek pairs.
have := congr1 (Z.mul (length (range n) * o)) Ek.
have := congr1 (Z.mul (o * diagonal phi)) on_diagonal.
by have := congr1 (Z.mul (o * (row_sum phi + column_sum phi))) off_diagonal; lia.
Qed.

Lemma index_divides_total n A phi index l on off : (0 < n)%nat ->
  flaw_of_obstruction (range n) A phi index = None ->
  all_permute (range n) l -> is_constant n (value l A) on off -> (index | net l).
Proof.
rewrite /flaw_of_obstruction => n_positive; case forced : forced_divisor => [//|divisor].
by case: Z.eqb_spec => // <- _; apply: forced_divisor_divides forced.
Qed.
