(* □ leaves one box of a matrix and △ one triangle (equations 4.1 and 4.5). Their totals are 0. *)

From Balindex.algebra Require Export matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Gadgets.
Context {m : nat}.
Local Notation n := m.+4.
Implicit Types (X : 'M[int]_n) (a b c d : 'I_n).

Lemma act_box X : act X box_sum = placed p0 p1 p2 p3 (box X p0 p1 p2 p3).
Proof.
apply/matrixP => i j; rewrite actE !big_cons big_nil mxE /= !permM !perm1 !tperm_if /one_at.
by elim/pointP: i => *; elim/pointP: j => * /=; arith.
Qed.

Lemma act_triangle X : act X triangle_sum = oriented p0 p1 p2 (triangle X p0 p1 p2).
Proof.
apply/matrixP => i j; rewrite actE !big_cons big_nil mxE /= !permM !perm1 !tperm_if.
by rewrite /one_at /triangle; elim/pointP: i => *; elim/pointP: j => * /=; arith.
Qed.

Lemma box_read X : pair_at (act X box_sum) p0 p2 = box X p0 p1 p2 p3.
Proof. by rewrite act_box pair_at_placed /one_at /= mulr1z mulr0z addr0. Qed.

Lemma triangle_read X : act X triangle_sum p0 p1 = triangle X p0 p1 p2.
Proof. by rewrite act_triangle mxE /one_at /=; lia. Qed.

Lemma four_points a b c d : uniq [:: a; b; c; d] ->
  exists sigma : 'S_n, [/\ sigma p0 = a, sigma p1 = b, sigma p2 = c & sigma p3 = d].
Proof. by case/(@exists_perm _ [:: p0; p1; p2; p3] _ isT) => // sigma [*]; exists sigma. Qed.

Lemma fresh_point a b c : exists d, [&& d != a, d != b & d != c].
Proof.
have : has (fun d => [&& d != a, d != b & d != c]) [:: p0; p1; p2; p3] by rewrite /has; distinct.
by case/hasP=> d; exists d.
Qed.

Lemma reaches_box X sigma a b c d : uniq [:: a; b; c; d] ->
  reaches X 0 (placed a b c d (box (copy X sigma) p0 p1 p2 p3)).
Proof.
case/four_points=> tau [<- <- <- <-]; rewrite -(copy_placed tau^-1) !permK -act_box.
by apply: reaches_moved; have := reaches_act X sigma box_sum; rewrite !big_cons big_nil.
Qed.

Lemma reaches_triangle X sigma :
  reaches X 0 (oriented p0 p1 p2 (triangle (copy X sigma) p0 p1 p2)).
Proof.
by rewrite -act_triangle; have := reaches_act X sigma triangle_sum; rewrite !big_cons big_nil.
Qed.

End Gadgets.
