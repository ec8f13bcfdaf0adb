(* Finite sums over Z are linear, can be exchanged, and do not depend on the order of the list.
   Every other file of this folder gets its libraries from here. *)

From Coq Require Export ZArith.
From mathcomp Require Export ssreflect ssrfun ssrbool eqtype ssrnat seq ssrZ zify.
From Balindex.checker Require Export arrays.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(* lia, once Z as a type with equality is seen to be Z. *)
Ltac arith := cbn [Equality.sort ZInstances.Z_eqType] in *; lia.

(* x if b holds, and otherwise 0. *)
Definition only (b : bool) (x : Z) : Z := if b then x else 0.

Lemma eqbE x y : (x =? y) = (x == y). Proof. by []. Qed.

Section AnyList.
Variable T : Type.
Implicit Types (s : seq T) (f g : T -> Z).

(* A fold that adds g x to some measure at each x adds the sum of g to it. *)
Lemma foldl_adds S (measure : S -> Z) step g s start :
  (forall y x, measure (step y x) = measure y + g x) ->
  measure (foldl step start s) = measure start + sum s g.
Proof.
move=> adds; suff gen k : measure (foldl step start s) + k
                          = measure start + foldl (fun a x => a + g x) k s by rewrite -gen; lia.
by elim: s start k => //= x s IH y k; have := IH (step y x) (k + g x); rewrite adds; lia.
Qed.

Lemma sum_nil f : sum [::] f = 0. Proof. by []. Qed.

Lemma sum_cons x s f : sum (x :: s) f = f x + sum s f.
Proof. exact: (@foldl_adds Z id _ f s (f x) (fun _ _ => erefl)). Qed.

Lemma sum_cat s1 s2 f : sum (s1 ++ s2) f = sum s1 f + sum s2 f.
Proof. by elim: s1 => //= x s IH; rewrite !sum_cons IH; lia. Qed.

Lemma sum_filter (P : pred T) s f : sum (filter P s) f = sum s (fun x => only (P x) (f x)).
Proof. by elim: s => //= x s IH; rewrite sum_cons -IH; case: (P x); rewrite ?sum_cons. Qed.

Lemma eq_sum_all (P : pred T) s f g : all P s -> (forall x, P x -> f x = g x) -> sum s f = sum s g.
Proof. by move=> + E; elim: s => //= x s IH /andP[Px /IH]; rewrite !sum_cons E // => ->. Qed.

Lemma eq_sum s f g : f =1 g -> sum s f = sum s g.
Proof. by move=> E; apply: (eq_sum_all (all_predT s)). Qed.

Lemma sum_add s f g : sum s (fun x => f x + g x) = sum s f + sum s g.
Proof. by elim: s => // x s IH; rewrite !sum_cons IH; lia. Qed.

Lemma sum_sub s f g : sum s (fun x => f x - g x) = sum s f - sum s g.
Proof. by elim: s => // x s IH; rewrite !sum_cons IH; lia. Qed.

Lemma sum_mull s c f : sum s (fun x => c * f x) = c * sum s f.
Proof. by elim: s => [|x s IH]; rewrite ?sum_nil ?sum_cons ?IH; lia. Qed.

Lemma sum_mulr s c f : sum s (fun x => f x * c) = sum s f * c.
Proof. by elim: s => [|x s IH]; rewrite ?sum_nil ?sum_cons ?IH; lia. Qed.

Lemma sum_const s c : sum s (fun _ => c) = length s * c.
Proof. by rewrite -sum_mulr; apply: eq_sum => _; lia. Qed.

Lemma sum_zero s f : (forall x, f x = 0) -> sum s f = 0.
Proof. by move=> /eq_sum->; rewrite sum_const; lia. Qed.

Lemma lengthE s : length s = Z.of_nat (size s).
Proof. by rewrite /length; elim: s => // x s IH; rewrite sum_cons IH [size (_ :: _)]/=; lia. Qed.

Lemma divides_sum M (P : pred T) s f : all P s -> (forall x, P x -> (M | f x)) -> (M | sum s f).
Proof.
move=> + D; elim: s => [_|x s IH /andP[/D Dx /IH Ds]]; first exact: Z.divide_0_r.
by rewrite sum_cons; apply: Z.divide_add_r.
Qed.

End AnyList.

Arguments sum : simpl never.
Arguments length : simpl never.
Arguments Z.add : simpl never.
Arguments Z.sub : simpl never.
Arguments Z.mul : simpl never.

Lemma sum_map S T (h : S -> T) s f : sum (map h s) f = sum s (fun x => f (h x)).
Proof. by elim: s => //= x s IH; rewrite !sum_cons IH. Qed.

Lemma sum_flatten T (ss : seq (seq T)) f : sum (flatten ss) f = sum ss (fun s => sum s f).
Proof. by elim: ss => //= s ss IH; rewrite sum_cat sum_cons IH. Qed.

Lemma sum_swap S T (s : seq S) (t : seq T) f :
  sum s (fun x => sum t (f x)) = sum t (fun y => sum s (f^~ y)).
Proof.
elim: s => [|x s IH]; first by rewrite [RHS]sum_zero.
by rewrite sum_cons IH -sum_add; apply: eq_sum => y; rewrite sum_cons.
Qed.

Section ListsWithEquality.
Variable T : eqType.
Implicit Types (s : seq T) (f g : T -> Z).

Lemma eq_sum_in s f g : {in s, f =1 g} -> sum s f = sum s g.
Proof. exact: (eq_sum_all (allss s)). Qed.

Lemma sum_rem x s f : x \in s -> sum s f = f x + sum (rem x s) f.
Proof.
elim: s => //= y s IH; rewrite inE eq_sym; case: eqP => [-> _|_ /IH E]; rewrite !sum_cons //; lia.
Qed.

Lemma sum_perm s1 s2 f : perm_eq s1 s2 -> sum s1 f = sum s2 f.
Proof.
move=> same; apply/esym; apply: (catCA_perm_subst (F := fun s => sum s f)) => [a b c|].
  by rewrite !sum_cat; lia.
by rewrite perm_sym.
Qed.

Lemma sum_only s i f : uniq s -> sum s (fun x => only (x == i) (f x)) = only (i \in s) (f i).
Proof.
elim: s => //= x s IH /andP[new /IH E]; rewrite sum_cons E inE (eq_sym i).
by case: eqP => //= <-; rewrite (negbTE new) /=; lia.
Qed.

End ListsWithEquality.

(* To show M | b, give a multiple of M that equals b. *)
Lemma divides_as M a b : (M | a) -> a = b -> (M | b). Proof. by move=> + <-. Qed.
