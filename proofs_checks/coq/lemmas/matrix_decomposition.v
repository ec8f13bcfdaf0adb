(* If the boxes of X are in Φ, then so is each pair of X less its potentials (Lemma 4.1). *)

From Balindex.lemmas Require Export primitivity.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Decomposition.
Context {m : nat} (A X : 'M[int]_m.+4).
Implicit Types r i j k l x y : 'I_m.+4.
Local Notation "u ≡ v" := (Phi A (u - v)) (at level 70).

Definition boxes_in : Prop := forall i j k l, uniq [:: i; j; k; l] -> Phi A (box X i j k l).

Definition z_pair : int * int := (z_plus X, z_minus X).
Definition f_pair x : int * int := (f_plus X x, f_minus X x).
Definition potential r j k : int * int := pair_at X r j + pair_at X k r - pair_at X k j.

Lemma eE r : e X r = f_pair r + swap (f_pair r) - z_pair.
Proof. by entrywise. Qed.

Hypothesis boxes : boxes_in.

(* To move j or k changes a potential by a box, and a fourth point leaves room to move. *)
Lemma potential_any r j k j' k' :
  uniq [:: r; j; k] -> uniq [:: r; j'; k'] -> potential r j k ≡ potential r j' k'.
Proof.
have move_j a a' b : uniq [:: r; a; b] -> uniq [:: r; a'; b] -> potential r a b ≡ potential r a' b.
  case: (eqVneq a a') => [-> _ _|new one two]; first exact: cong_refl.
  by apply: gen_as (@boxes r b a a' _) _; [move: new one two; distinct | entrywise].
have move_k a b b' : uniq [:: r; a; b] -> uniq [:: r; a; b'] -> potential r a b ≡ potential r a b'.
  case: (eqVneq b b') => [-> _ _|new one two]; first exact: cong_refl.
  by apply: gen_as (@boxes b b' r a _) _; [move: new one two; distinct | entrywise].
case: (eqVneq j k') => [<-|new] one two; last first.
  by apply: cong_trans (move_k j k k' _ _) (move_j _ _ _ _ _); move: new one two; distinct.
have [l new] := fresh_point r j k.
apply: cong_trans (cong_trans (move_k j k l _ _) (move_j j k l _ _)) _.
5: apply: cong_trans (move_k k l j _ _) (move_j _ _ _ _ _).
all: by move: new one two; distinct.
Qed.

Lemma z_swap : z_pair ≡ swap z_pair.
Proof.
by rewrite /z_pair /z_plus /z_minus; same_as (@potential_any p0 p1 p2 p2 p1 isT isT).
Qed.

Lemma pair_potentials x y : x != y -> pair_at X x y ≡ f_pair x + swap (f_pair y) - z_pair.
Proof.
rewrite /f_pair /f_plus /f_minus; case: (eqVneq x p0) => [->|x0].
  by rewrite eq_sym => /negbTE->; rewrite /z_pair; vanishes.
case: (eqVneq y p0) => [-> _|y0 xy]; first by same_as z_swap.
have apart : uniq [:: p0; y; x] by move: x0 y0 xy; distinct.
by rewrite /z_pair /z_plus /z_minus; same_as (@potential_any p0 p1 p2 y x isT apart).
Qed.

Lemma pair_difference x y k :
  x != k -> y != k -> pair_at X x k - pair_at X y k ≡ f_pair x - f_pair y.
Proof. by move=> /pair_potentials xk /pair_potentials/(genB xk)/gen_as; apply; entrywise. Qed.

Lemma e_potential r j k : uniq [:: r; j; k] -> e X r ≡ potential r j k.
Proof.
move=> apart; have /and3P[] : [&& r != j, k != r & k != j] by move: apart; distinct.
move=> /pair_potentials rj /pair_potentials kr /pair_potentials kj.
by same_as (genB kj (gen_add rj kr)).
Qed.

End Decomposition.

Lemma matrix_decomposition : Lemma_4_1.
Proof.
move=> m A; have boxes : boxes_in A A := @Phi_box _ A; split; last exact: z_swap.
exists (A - Z_part A - F_part A) => [|i j]; first by rewrite !subrK.
rewrite !mxE => apart; case: (ltngtP i j) => [_|_|/val_inj/eqP]; last by rewrite (negbTE apart).
  by same_as (pair_potentials boxes apart).
by same_as (genB (pair_potentials boxes apart) (z_swap boxes)).
Qed.
