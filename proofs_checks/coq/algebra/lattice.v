(* What a set generates is a group, and so congruences modulo it can be added and subtracted. *)

From Balindex.algebra Require Export integers.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Generated.
Variables (V : zmodType) (G : V -> Prop).
Local Notation L := (generated G).

Lemma genB u v : L u -> L v -> L (u - v). Proof. exact: generated_sub. Qed.
Lemma genN u : L u -> L (- u). Proof. by rewrite -sub0r; apply: genB (generated_zero G). Qed.
Lemma gen_add u v : L u -> L v -> L (u + v).
Proof. by move=> Lu /genN/(genB Lu); rewrite opprK. Qed.
Lemma gen_as u v : L u -> u = v -> L v. Proof. by move=> + <-. Qed.
Lemma gen_nil u : u = 0 -> L u. Proof. by move->; apply: generated_zero. Qed.

Lemma gen_sum I r (P : pred I) f : (forall i, P i -> L (f i)) -> L (\sum_(i <- r | P i) f i).
Proof. by apply: big_ind; [apply: generated_zero | apply: gen_add]. Qed.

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

Lemma cong_refl u : congruent u u. Proof. by rewrite /congruent subrr; apply: generated_zero. Qed.
Lemma cong_sym u v : congruent u v -> congruent v u. Proof. by move/genN; rewrite opprB. Qed.

Lemma cong_trans v u w : congruent u v -> congruent v w -> congruent u w.
Proof. by move=> uv /(gen_add uv); rewrite addrA subrK. Qed.

Lemma congB u v u' v' : congruent u u' -> congruent v v' -> congruent (u - v) (u' - v').
Proof. by move=> uu /(genB uu); rewrite /congruent !opprD addrACA. Qed.

Lemma cong0 u : congruent u 0 <-> L u. Proof. by rewrite /congruent subr0. Qed.

End Generated.

(* Shows that a tuple is in a lattice, as it is equal to the one of which H says so. *)
Tactic Notation "same_as" uconstr(H) := refine (gen_as H _); entrywise.
Ltac vanishes := refine (gen_nil _ _); entrywise.

Lemma gen_sub (V : zmodType) (G H : V -> Prop) :
  (forall v, G v -> generated H v) -> forall v, generated G v -> generated H v.
Proof. exact: (@gen_map V G V H id). Qed.
