(* Every matrix has exactly one index, and from order 2 on a total fixes its λ.

   The sum of all n! copies is a balancing. To find the least total without the excluded middle,
   being a total must be decidable; it is membership of a lattice, which MathComp decides by the
   Smith form. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint matrix.
From mathcomp Require Import rat vector intdiv.
From Balindex Require Import specification.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.TTheory.
Local Open Scope ring_scope.

Lemma span_decidable (T : finType) (V : vectType rat) (g : T -> V) v :
  decidable (exists c : T -> int, v = \sum_t g t *~ c t).
Proof.
have sumE (c : T -> int) :
    \sum_t g t *~ c t = \sum_(k < #|T|) [tuple g (enum_val k) | k < #|T|]`_k *~ c (enum_val k).
  by rewrite big_enum_val; apply: eq_bigr => k _; rewrite nth_mktuple.
case: (dec_Qint_span [tuple g (enum_val k) | k < #|T|] v) => [inside|outside]; [left | right].
  case: inside => c ->; exists (fun t => c (enum_rank t)).
  by rewrite sumE; apply: eq_bigr => k _; rewrite enum_valK.
case=> c E; apply: outside; exists [ffun k => c (enum_val k)].
by rewrite E sumE; apply: eq_bigr => k _; rewrite ffunE.
Qed.

Section Matrix.
Variables (n : nat) (A : 'M[int]_n).

Lemma balancingE c C b : is_balancing A c C b <-> \sum_s c s = C /\
  exists a, forall i j, \sum_s c s * A (s i) (s j) = a * (i == j)%:R + b.
Proof.
have entry i j : (\sum_s c s *: copy A s) i j = \sum_s c s * A (s i) (s j).
  by rewrite summxE; apply: eq_bigr => s _; rewrite !mxE.
split=> -[total [a E]]; split=> //; exists a; first by move=> i j; rewrite -entry E !mxE mulr1.
by apply/matrixP => i j; rewrite entry E !mxE mulr1.
Qed.

Lemma all_copies_balance : exists b, has_balancing A n`!%:R b.
Proof.
pose X (i j : 'I_n) := \sum_(s : 'S_n) 1 * A (s i) (s j).
have fixed (t : 'S_n) i j : X i j = X (t i) (t j).
  by rewrite /X (reindex_inj (mulgI t)); apply: eq_bigr => s _; rewrite !permM.
pose on := if [pick i : 'I_n] is Some i then X i i else 0.
pose off := if [pick p : 'I_n * 'I_n | p.1 != p.2] is Some p then X p.1 p.2 else 0.
exists off, (fun=> 1); apply/balancingE; split; first by rewrite sumr_const card_Sn.
exists (on - off) => i j; rewrite -/(X i j); case: (eqVneq i j) => [<-|apart].
  by rewrite mulr1 subrK /on; case: pickP => [k _|/(_ i) //]; rewrite (fixed (tperm i k)) tpermL.
rewrite mulr0 add0r /off; case: pickP => [[k l] /= kl|/(_ (i, j))]; last by rewrite /= apart.
rewrite (fixed (tperm i k)) tpermL (fixed (tperm (tperm i k j) l)) tpermL tpermD 1?eq_sym //.
by rewrite -{1}(tpermL i k) (inj_eq perm_inj).
Qed.

(* The vector (C, 0) must be a combination of the (1, A^σ), of (0, I) and of (0, J). *)
Lemma total_decidable C : decidable (exists b, has_balancing A C b).
Proof.
pose g (t : 'S_n + bool) : {ffun option ('I_n * 'I_n) -> rat^o} := [ffun cell =>
  (match t, cell with
   | inl s, Some (i, j) => A (s i) (s j) | inl _, None => 1
   | inr true, Some (i, j) => - (i == j)%:R | inr false, Some _ => -1 | inr _, None => 0
   end : int)%:~R].
pose target : {ffun option ('I_n * 'I_n) -> rat^o} :=
  [ffun cell => (if cell is None then C else 0)%:~R].
have gE c cell : (\sum_t g t *~ c t) cell =
    (if cell is Some (i, j)
     then \sum_s c (inl s) * A (s i) (s j) - (c (inr true) * (i == j)%:R + c (inr false))
     else \sum_s c (inl s))%:~R.
  rewrite sum_ffunE; under eq_bigr do rewrite ffunMzE ffunE -mulrzA mulrC.
  rewrite -rmorph_sum big_sumType big_bool /=; congr _%:~R.
  by case: cell => [[i j]|]; rewrite ?mulrN ?mulr1 ?opprD // !mulr0 !addr0 -mulr_suml mulr1.
case: (span_decidable g target) => [inside|outside]; [left | right].
  case: inside => c /ffunP E; exists (c (inr false)), (c \o inl); apply/balancingE; split.
    by have := E None; rewrite gE ffunE => /intr_inj.
  exists (c (inr true)) => i j; have := E (Some (i, j)).
  by rewrite gE ffunE => /intr_inj /esym /subr0_eq.
case=> b [c /balancingE[total [a E]]]; apply: outside.
exists (fun t => match t with inl s => c s | inr true => a | inr false => b end).
by apply/ffunP => -[[i j]|]; rewrite gE ffunE ?E ?subrr ?total.
Qed.

Lemma index_exists : exists! C, has_index A C.
Proof.
pose is_total (C : nat) := (0 < C)%N && total_decidable C.
have some : exists C, is_total C.
  by exists n`!; rewrite /is_total fact_gt0 -natz; apply/sumboolP/all_copies_balance.
case: (ex_minnP some) => C /andP[positive /sumboolP reached] least.
have index : has_index A C.
  split=> //; split=> // -[C' b' positive' balancing|//].
  by apply: least; apply/andP; split=> //; apply/sumboolP; exists b'.
exists C; split=> // C' [positive' [[b' balancing'] least']]; case: index => _ [[b balancing] le].
by apply/eqP; rewrite eq_le (le C' b') // (least' C b).
Qed.

(* Copies keep the sum of the entries off the diagonal. *)
Lemma lambda_formula C b : has_balancing A C b ->
  b *+ #|[pred p : 'I_n * 'I_n | p.1 != p.2]| = C * \sum_(p | p.1 != p.2) A p.1 p.2.
Proof.
case=> c /balancingE[<- [a E]]; rewrite -sumr_const mulr_suml.
transitivity (\sum_(p | p.1 != p.2) \sum_s c s * A (s p.1) (s p.2)).
  by apply: eq_bigr => p; rewrite E inE => /negbTE->; rewrite mulr0 add0r.
rewrite exchange_big; apply: eq_bigr => s _; rewrite -mulr_sumr; congr (_ * _).
have moved : injective (fun p : 'I_n * 'I_n => (s p.1, s p.2)).
  by move=> [i j] [k l] [/perm_inj-> /perm_inj->].
by rewrite [RHS](reindex_inj moved); apply: eq_bigl => p; rewrite /= (inj_eq perm_inj).
Qed.

Lemma lambda_unique C b b' : (1 < n)%N -> has_balancing A C b -> has_balancing A C b' -> b = b'.
Proof.
move=> two /lambda_formula E /lambda_formula; rewrite -E => /esym; apply: pmulrnI.
by apply/card_gt0P; exists (Ordinal (ltnW two), Ordinal two).
Qed.

End Matrix.
