(* Sums over the pairs of a list, such as T(A). Modulo M, the sum of a symmetric function does
   not depend on the order of the list. *)

From Balindex.soundness Require Export arrays.
From mathcomp Require Import path.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(* The sum of f x y over the pairs with x before y. *)
Fixpoint sum_pairs (s : seq Z) (f : Z -> Z -> Z) : Z :=
  if s is x :: later then sum later (f x) + sum_pairs later f else 0.

Lemma sum_pairs_map h s f : sum_pairs (map h s) f = sum_pairs s (fun x y => f (h x) (h y)).
Proof. by elim: s => //= x s ->; rewrite sum_map. Qed.

Lemma sum_pairs_linear s c f g h : {in s &, forall x y, h x y = c * f x y + g x y} ->
  sum_pairs s h = c * sum_pairs s f + sum_pairs s g.
Proof.
elim: s => [|x s IH] E /=; first by lia.
rewrite IH => [|y z sy sz]; last by rewrite E // inE ?sy ?sz orbT.
rewrite (eq_sum_in (g := fun y => c * f x y + g x y)) ?sum_add ?sum_mull => [|y sy]; first by arith.
by rewrite E // inE ?eqxx ?sy ?orbT.
Qed.

Lemma sum_pairs_zero s f : {in s &, forall x y, f x y = 0} -> sum_pairs s f = 0.
Proof.
by move=> E; rewrite (@sum_pairs_linear s (-1) f f f) => [|x y sx sy]; [lia | rewrite E].
Qed.

Lemma sum_pairs_range n f :
  sum_pairs (range n) f = sum (range n) (fun x => sum (range n) (fun y => only (x <? y) (f x y))).
Proof.
have : sorted Z.ltb (range n).
  by rewrite range_iota sorted_map; apply: sub_sorted (iota_ltn_sorted 0 n) => x y /=; lia.
rewrite sorted_pairwise => [|y x z]; last by lia.
elim: (range n) => //= x s IH /andP[least /IH->]; rewrite !sum_cons Z.ltb_irrefl Z.add_0_l.
congr (_ + _); apply: (eq_sum_all least) => y; first by move->.
by rewrite sum_cons; case: (Z.ltb_spec y x) => /=; lia.
Qed.

Section Modulo.
Variables (M : Z) (f : Z -> Z -> Z).

Definition symmetric_on (s : seq Z) := {in s &, forall x y, (M | f x y - f y x)}.

Lemma symmetric_behead x s : symmetric_on (x :: s) -> symmetric_on s.
Proof. by apply: sub_in2 => y; rewrite inE orbC => ->. Qed.

Lemma sum_pairs_to_front s x : symmetric_on s -> x \in s ->
  (M | sum_pairs s f - sum_pairs (x :: rem x s) f).
Proof.
elim: s => // y s IH sym listed; have [k Ek] := sym y x (mem_head _ _) listed.
move: listed; rewrite inE eq_sym /=; case: eqP => [-> _|_ /= listed]; first by exists 0; lia.
have [l /= El] := IH (symmetric_behead sym) listed.
by exists (k + l); rewrite sum_cons (sum_rem _ listed); arith.
Qed.

Lemma sum_pairs_perm s t : symmetric_on t -> perm_eq s t -> (M | sum_pairs s f - sum_pairs t f).
Proof.
elim: s t => [|x s IH] t sym same; first by move: same; rewrite perm_sym => /perm_nilP->; exists 0.
have listed : x \in t by rewrite -(perm_mem same) mem_head.
have rest : perm_eq s (rem x t) by rewrite -(perm_cons x) (perm_trans same) ?perm_to_rem.
have [k /= Ek] := sum_pairs_to_front sym listed.
have [l El] := IH _ (sub_in2 (@mem_rem _ x t) sym) rest.
by exists (l - k); rewrite (sum_perm _ rest); arith.
Qed.

(* Each of m points lies in m − 1 pairs, and here signs do not matter. *)
Lemma sum_pairs_ends a s : {in s, forall x, (M | 2 * a x)} ->
  (M | sum_pairs s (fun x y => a x - a y) - (length s - 1) * sum s a).
Proof.
elim: s => [|x s IH] doubles /=; first by exists 0; rewrite sum_nil; lia.
have {}doubles y : y \in s -> (M | 2 * a y) by move=> sy; apply: doubles; rewrite inE sy orbT.
have [k Ek] := IH doubles; have [l] := divides_sum (allss s) doubles.
rewrite sum_mull => El; exists (k - l).
by rewrite sum_sub sum_const [length (_ :: _)]/length !sum_cons -/(length s); arith.
Qed.

End Modulo.
