(* Tuples of integers add coordinate by coordinate, and a tactic that compares them so.
   Every other file on the paper's statements gets its libraries from here. *)

From mathcomp Require Export all_ssreflect fingroup perm ssralg ssrnum ssrint matrix rat intdiv.
From mathcomp Require Export zify.
From Balindex Require Export specification paper.
Export GRing.Theory Num.Theory Order.TTheory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Pairs.
Variables U V : zmodType.
Implicit Types (a c : U) (b d : V).

Lemma pairD a b c d : (a, b) + (c, d) = (a + c, b + d). Proof. by []. Qed.
Lemma pairN a b : - (a, b) = (- a, - b). Proof. by []. Qed.

Lemma pairMz a b k : (a, b) *~ k = (a *~ k, b *~ k).
Proof.
have Mn j : (a, b) *+ j = (a *+ j, b *+ j) by elim: j => // j IH; rewrite !mulrS IH.
by case: k => j; rewrite /intmul Mn.
Qed.

Lemma pair_sum I r (P : pred I) (f : I -> U) (g : I -> V) :
  \sum_(i <- r | P i) (f i, g i) = (\sum_(i <- r | P i) f i, \sum_(i <- r | P i) g i).
Proof. by elim/big_rec3: _ => // i x y z _ ->. Qed.

Lemma pair_eq (u v : U * V) : u.1 = v.1 -> u.2 = v.2 -> u = v.
Proof. by case: u v => a b [c d] /= -> ->. Qed.

End Pairs.

(* lia tells atoms apart by their text, so equal entries of a matrix first get one name. *)
Ltac name_entries := repeat match goal with
  |- context [@fun_of_matrix ?R ?m ?n ?A ?i ?j] => move: (@fun_of_matrix R m n A i j : int) => ?
  end.
Ltac arith := name_entries; lia.

Ltac coordinates :=
  repeat match goal with |- @eq ?T _ _ =>
    lazymatch eval hnf in T with prod _ _ => apply: pair_eq end end;
  rewrite /=.

(* Closes an identity between tuples that is one of polynomials in each coordinate. *)
Ltac entrywise := coordinates; arith.

Lemma dvdz_as d a b : (d %| a)%Z -> a = b -> (d %| b)%Z. Proof. by move=> + <-. Qed.
