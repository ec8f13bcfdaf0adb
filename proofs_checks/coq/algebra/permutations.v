(* Some permutation takes any distinct points to any others, and a copy of a copy is a copy. *)

From Balindex.algebra Require Export integers.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma exists_perm (T : finType) (from to : seq T) :
  uniq from -> uniq to -> size from = size to -> exists sigma : {perm T}, map sigma from = to.
Proof.
elim: from to => [|x from IH] [|y to] //=; first by exists 1%g.
move=> /andP[new_x ufrom] /andP[new_y uto] [/(IH _ ufrom uto)[sigma E]].
exists (sigma * tperm (sigma x) y)%g; rewrite permM tpermL -E; congr (_ :: _).
apply/eq_in_map => z old; rewrite permM tpermD //.
  by rewrite (inj_eq perm_inj); apply: contraNneq new_x => ->.
by apply: contraNneq new_y => ->; rewrite -E map_f.
Qed.

Lemma tperm_if (T : finType) (x y z : T) :
  tperm x y z = if z == x then y else if z == y then x else z.
Proof. by rewrite permE. Qed.

Section Copies.
Variable n : nat.
Implicit Types (X Y : 'M[int]_n) (sigma tau : 'S_n).

Lemma copy1 X : copy X 1%g = X.
Proof. by apply/matrixP => i j; rewrite mxE !perm1. Qed.

Lemma copyM X sigma tau : copy (copy X sigma) tau = copy X (tau * sigma)%g.
Proof. by apply/matrixP => i j; rewrite !mxE !permM. Qed.

Lemma copyB X Y sigma : copy (X - Y) sigma = copy X sigma - copy Y sigma.
Proof. by apply/matrixP => i j; rewrite !mxE. Qed.

Lemma actE X g i j : act X g i j = \sum_(t <- g) t.1 * X (t.2 i) (t.2 j).
Proof. by rewrite summxE; apply: eq_bigr => t _; rewrite !mxE. Qed.

End Copies.

(* A point is one of the four that have names, or a later one. In each case == computes. *)
Lemma pointP m (P : 'I_m.+4 -> Prop) : P p0 -> P p1 -> P p2 -> P p3 ->
  (forall k (below : (k.+4 < m.+4)%N), P (Ordinal below)) -> forall x, P x.
Proof.
by move=> P0 P1 P2 P3 later [[|[|[|[|k]]]] below] //; rewrite (bool_irrelevance below isT).
Qed.
