(* The bridge to the specification: a signed list of permutations of the points 0..n−1 that
   balances a function on Z is the same as a balancing of MathComp's matrix. *)

From mathcomp Require Import all_ssreflect perm ssralg ssrnum ssrint matrix.
From Balindex Require Import specification.
From Balindex.soundness Require Export divisor.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Order.
Variable n : nat.
Notation R := (range n).
Notation z i := (Z.of_nat (nat_of_ord i)).

Lemma z_mem (i : 'I_n) : z i \in R. Proof. by rewrite mem_range; have := ltn_ord i; lia. Qed.

Lemma z_eq (i j : 'I_n) : (z i == z j) = (i == j).
Proof. by rewrite -val_eqE /=; apply/eqP/eqP; lia. Qed.

Lemma rangeE : R = [seq z i | i <- enum 'I_n].
Proof. by rewrite range_iota -val_enum_ord -map_comp. Qed.

Lemma ordinal_of x : x \in R -> exists i : 'I_n, x = z i.
Proof. by rewrite rangeE => /mapP[i _ ->]; exists i. Qed.

Definition agree (f : Z -> Z) (s : 'S_n) : Prop := forall i : 'I_n, f (z i) = z (s i).

Lemma perm_of_function f : permutes R f -> exists s, agree f s.
Proof.
move=> permutation; pose g (i : 'I_n) : 'I_n := insubd i (Z.to_nat (f (z i))).
have gE (i : 'I_n) : f (z i) = z (g i).
  rewrite val_insubd; have /ordinal_of[j ->] := permutes_mem permutation (z_mem i).
  by rewrite Nat2Z.id ltn_ord.
have g_inj : injective g.
  move=> i j same; apply/eqP; rewrite -z_eq; apply/eqP.
  by apply: (permutes_inj permutation (range_uniq n)); rewrite ?z_mem // !gE same.
by exists (perm g_inj) => i; rewrite permE.
Qed.

Definition function_of (s : 'S_n) (x : Z) : Z :=
  if insub (Z.to_nat x) is Some i then z (s i) else x.

Lemma function_agrees s : agree (function_of s) s.
Proof. by move=> i; rewrite /function_of Nat2Z.id valK. Qed.

Lemma function_permutes s : permutes R (function_of s).
Proof.
rewrite /permutes rangeE -map_comp (eq_map (function_agrees s)) (map_comp (fun i : 'I_n => z i) s).
apply/perm_map/uniq_perm; rewrite ?(map_inj_uniq (@perm_inj _ s)) ?enum_uniq // => i.
by rewrite -{1}(permKV s i) (mem_map (@perm_inj _ s)) !mem_enum.
Qed.

Variables (A : 'M[int]_n) (a : Z -> Z -> Z).
Hypothesis entries : forall i j, A i j = int_of_Z (a (z i) (z j)).

Lemma copies_entry (c : 'S_n -> int) i j :
  (\sum_s c s *: copy A s) i j = \sum_s c s * A (s i) (s j).
Proof. by rewrite summxE; apply: eq_bigr => s _; rewrite !mxE. Qed.

Lemma constant_entry (x y : int) (i j : 'I_n) :
  (x *: 1%:M + y *: \matrix_(_, _) 1) i j = if i == j then x + y else y.
Proof. by rewrite !mxE; case: eqP; rewrite ?mulr1 ?mulr0 ?add0r. Qed.

Lemma coefficients_of l : all_permute R l -> exists c : 'S_n -> int,
  [/\ no_subtraction l -> forall s, 0 <= c s, \sum_s c s = int_of_Z (net l) &
      forall i j, \sum_s c s * A (s i) (s j) = int_of_Z (value l a (z i) (z j))].
Proof.
elim: l => [_|[k f] l IH /andP[/perm_of_function[t /= same] /IH[c [signs totalE valueE]]]].
  by exists (fun=> 0); split=> // [|i j]; rewrite big1 // => s _; rewrite mul0r.
have add (F : 'S_n -> int) :
    \sum_s ((if s == t then int_of_Z k else 0) + c s) * F s = int_of_Z k * F t + \sum_s c s * F s.
  under eq_bigr do rewrite mulrDl.
  by rewrite big_split (bigD1 t) //= eqxx big1 ?addr0 // => s /negbTE->; rewrite mul0r.
exists (fun s => (if s == t then int_of_Z k else 0) + c s); split=> [||i j].
- by case/andP=> /= positive /signs + s => /(_ s); case: eqP => _; lia.
- under eq_bigr do rewrite -[_ + _]mulr1.
  by rewrite add -mulr_suml totalE /net sum_cons /=; lia.
- by rewrite add valueE entries /value sum_cons /permuted /= !same; lia.
Qed.

Lemma balancing_of_list l on off : all_permute R l -> is_constant n (value l a) on off ->
  exists2 c, no_subtraction l -> forall s, 0 <= c s &
             is_balancing A c (int_of_Z (net l)) (int_of_Z off).
Proof.
move=> /coefficients_of[c [signs totalE valueE]] balanced; exists c => //; split=> //.
exists (int_of_Z on - int_of_Z off); apply/matrixP => i j.
by rewrite copies_entry constant_entry valueE balanced ?z_mem // z_eq subrK; case: eqP.
Qed.

Lemma sum_of_int T (s : seq T) (F : T -> int) :
  sum s (fun x => Z_of_int (F x)) = Z_of_int (\sum_(x <- s) F x).
Proof. by elim: s => [|x s IH]; rewrite ?big_nil // sum_cons big_cons IH; lia. Qed.

Lemma list_of_balancing C b : has_balancing A C b -> exists l on,
  [/\ all_permute R l, net l = Z_of_int C & is_constant n (value l a) on (Z_of_int b)].
Proof.
case=> c [<- [x /matrixP sumE]].
exists [seq (Z_of_int (c s), function_of s) | s <- index_enum _], (Z_of_int (x + b)); split.
- by rewrite /all_permute all_map; apply/allP => s _; apply: function_permutes.
- by rewrite /net sum_map sum_of_int.
move=> _ _ /ordinal_of[i ->] /ordinal_of[j ->].
rewrite z_eq -fun_if -constant_entry -sumE copies_entry -sum_of_int /value sum_map.
by apply: eq_sum => s; rewrite /permuted /= !function_agrees entries; lia.
Qed.

End Order.
