(* Tuples of integers add coordinate by coordinate, a gcd is an integer combination, and the least
   positive member of a group of integers divides the rest.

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

Section Gcd.
Variables (T : finType) (f : T -> int).

Lemma gcd_of_dvd t : (gcd_of f %| f t)%Z. Proof. exact: (biggcdn_inf t). Qed.

Lemma dvd_gcd_of d : (forall t, d %| f t)%Z -> (d %| gcd_of f)%Z.
Proof. by move=> all; apply/dvdn_biggcdP => t _; apply: all. Qed.

(* Bézout: a property that integer combinations keep passes from the values to their gcd. *)
Lemma gcd_of_ind (P : int -> Prop) :
  P 0 -> (forall a b x y, P a -> P b -> P (x * a + y * b)) -> (forall t, P (f t)) -> P (gcd_of f).
Proof.
move=> P0 closed values; rewrite /gcd_of; elim/big_rec: _ => // t g _ Pg.
by rewrite -[Posz _]/(gcdz (f t) g); case: (Bezoutz (f t) g) => x [y <-]; apply: closed.
Qed.

End Gcd.

Lemma least_positive_iff (P Q : int -> Prop) C :
  (forall C, P C <-> Q C) -> least_positive P C <-> least_positive Q C.
Proof. by move=> E; split=> -[? [/E ? least]]; do 2!split=> //; move=> C' ? /E; apply: least. Qed.

Lemma least_positive_dvd (P : int -> Prop) C C' :
  (forall a b q, P a -> P b -> P (a - q * b)) -> least_positive P C -> P C' -> (C %| C')%Z.
Proof.
move=> closed [positive [PC least]] /closed/(_ PC)-/(_ (C' %/ C)%Z) rest; apply/dvdz_mod0P.
have := least (C' %% C)%Z ^~ rest; have := ltz_pmod C' positive.
by have := modz_ge0 C' (lt0r_neq0 positive); move: (_ %% _)%Z => r; lia.
Qed.
