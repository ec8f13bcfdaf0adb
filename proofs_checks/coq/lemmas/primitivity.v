(* Φ holds every box and is closed under the swap, and copies place each of its members anywhere
   (section 4.1). *)

From Balindex.lemmas Require Export gadgets.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Primitivity.
Context {m : nat} (A : 'M[int]_m.+4).
Implicit Types (i j k l : 'I_m.+4) (u : int * int).

Lemma Phi_box i j k l : uniq [:: i; j; k; l] -> Phi A (box A i j k l).
Proof.
case/four_points=> sigma [<- <- <- <-].
by apply: generator; exists sigma; rewrite box_read box_copy.
Qed.

Lemma Phi_ind (P : int * int -> Prop) :
  (forall i j k l, uniq [:: i; j; k; l] -> P (box A i j k l)) ->
  (forall u v, P u -> P v -> P (u - v)) -> forall u, Phi A u -> P u.
Proof.
move=> boxes stable u; elim=> [|_ [sigma ->]|x y _ Px _ Py]; last exact: stable.
  by rewrite -(subrr (box A p0 p1 p2 p3)); apply: stable; apply: boxes.
by rewrite box_read box_copy; apply: boxes; distinct.
Qed.

Lemma Phi_swap u : Phi A u -> Phi A (swap u).
Proof.
move: u; apply: Phi_ind => [i j k l apart|u v]; last exact: genB.
by apply: gen_as (@Phi_box k l i j _) _; [move: apart; distinct | entrywise].
Qed.

Lemma reaches_placed i j k l u : uniq [:: i; j; k; l] -> Phi A u -> reaches A 0 (placed i j k l u).
Proof.
move=> apart; move: u; apply: Phi_ind => [a b c d|u v Pu /(reachesB Pu)]; last by rewrite placedB.
by case/four_points=> sigma [<- <- <- <-]; rewrite -box_copy; apply: reaches_box.
Qed.

End Primitivity.
