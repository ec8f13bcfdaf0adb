(* What a set generates is a group, and so congruence modulo it can be added and subtracted.
   A gcd is an integer combination. The least positive integer of a group divides the rest. *)

From Balindex.algebra Require Export pairs.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Generated.
Variables (V : zmodType) (G : V -> Prop).
Local Notation L := (generated G).

Lemma gen0 : L 0. Proof. exact: generated_zero. Qed.
Lemma genB u v : L u -> L v -> L (u - v). Proof. exact: generated_sub. Qed.
Lemma genN u : L u -> L (- u). Proof. by rewrite -sub0r; apply: genB gen0. Qed.
Lemma genD u v : L u -> L v -> L (u + v). Proof. by move=> Lu /genN/(genB Lu); rewrite opprK. Qed.
Lemma gen_as u v : L u -> u = v -> L v. Proof. by move=> + <-. Qed.

Lemma gen_sum I r (P : pred I) f : (forall i, P i -> L (f i)) -> L (\sum_(i <- r | P i) f i).
Proof. by apply: big_ind; [apply: gen0 | apply: genD]. Qed.

Lemma genMz u k : L u -> L (u *~ k).
Proof.
move=> Lu; have Mn j : L (u *+ j) by rewrite -[j]card_ord -sumr_const; apply: gen_sum.
by case: k => j; last apply: genN; apply: Mn.
Qed.

Lemma gen_map (W : zmodType) (H : W -> Prop) (f : V -> W) : {morph f : u v / u - v} ->
  (forall v, G v -> generated H (f v)) -> forall v, L v -> generated H (f v).
Proof.
move=> fB sub v; elim=> [|//|x y _ Hx _ Hy]; last by rewrite fB; apply: generated_sub.
by rewrite -(subrr 0) fB subrr; apply: generated_zero.
Qed.

Definition congruent u v := L (u - v).

Lemma cong_refl u : congruent u u. Proof. by rewrite /congruent subrr; apply: gen0. Qed.
Lemma cong_sym u v : congruent u v -> congruent v u. Proof. by move/genN; rewrite opprB. Qed.

Lemma cong_trans v u w : congruent u v -> congruent v w -> congruent u w.
Proof. by move=> uv /(genD uv); rewrite addrA subrK. Qed.

Lemma congB u v u' v' : congruent u u' -> congruent v v' -> congruent (u - v) (u' - v').
Proof. by move=> uu /(genB uu); rewrite /congruent !opprD addrACA. Qed.

Lemma cong0 u : congruent u 0 <-> L u. Proof. by rewrite /congruent subr0. Qed.

End Generated.
Arguments gen0 {V G}.

Lemma gen_sub (V : zmodType) (G H : V -> Prop) :
  (forall v, G v -> generated H v) -> forall v, generated G v -> generated H v.
Proof. exact: (@gen_map V G V H id). Qed.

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
