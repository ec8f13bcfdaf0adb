(* □ leaves one box of a matrix and △ one triangle (equations 4.1 and 4.5). Their totals are 0. *)

From Balindex.algebra Require Export matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Placed.
Context {n : nat}.
Implicit Types (a b c d i j : 'I_n) (u v : int * int).

(* The pair u at (a,c) and (b,d), and −u at (b,c) and (a,d). *)
Definition placed a b c d u : 'M[int]_n := \matrix_(i, j)
  ((one_at i a - one_at i b) * (one_at j c - one_at j d) * u.1 +
   (one_at i c - one_at i d) * (one_at j a - one_at j b) * u.2).

(* t·Δ(a,b,c): the pair (t, −t) at (a,b), (b,c) and (c,a). *)
Definition oriented a b c (t : int) : 'M[int]_n := placed a c b c (t, - t).

Lemma placed0 a b c d : placed a b c d 0 = 0.
Proof. by apply/matrixP => i j; rewrite !mxE /= !mulr0. Qed.

Lemma placedB a b c d u v : placed a b c d (u - v) = placed a b c d u - placed a b c d v.
Proof. by apply/matrixP => i j; rewrite !mxE /= !(mulrBr (_ * _)) addrACA opprD. Qed.

Lemma copy_placed (sigma : 'S_n) a b c d u :
  copy (placed (sigma a) (sigma b) (sigma c) (sigma d) u) sigma = placed a b c d u.
Proof. by apply/matrixP => i j; rewrite !mxE /one_at !(inj_eq perm_inj). Qed.

Lemma pair_at_placed a b c d u i j : pair_at (placed a b c d u) i j =
  u *~ ((one_at i a - one_at i b) * (one_at j c - one_at j d)) +
  swap u *~ ((one_at i c - one_at i d) * (one_at j a - one_at j b)).
Proof. by case: u => x y; rewrite /pair_at /swap !mxE !pairMz !mulrzz; entrywise. Qed.

Lemma placed_diagonal a b c d u i : uniq [:: a; b; c; d] -> placed a b c d u i i = 0.
Proof.
rewrite mxE /one_at => apart; case: (boolP ((i == a) || (i == b))) => [near|/norP[]].
  have /andP[/negbTE-> /negbTE->] : (i != c) && (i != d) by move: apart near; distinct.
  by rewrite subrr mulr0 !mul0r.
by move=> /negbTE-> /negbTE->; rewrite subrr mulr0 !mul0r.
Qed.

Lemma placed_lines a b c d u i : uniq [:: a; b; c; d] ->
  d_out (placed a b c d u) i = 0 /\ d_in (placed a b c d u) i = 0.
Proof.
have one (x : 'I_n) : \sum_j one_at j x = 1 by rewrite -big_mkcond big_pred1_eq.
move=> apart; rewrite /d_out /d_in !sum_but placed_diagonal // !subr0.
split; under eq_bigr do rewrite mxE; rewrite big_split /= -!mulr_suml -?mulr_sumr !sumrB !one.
  by rewrite subrr !mulr0 !mul0r.
by rewrite subrr !mul0r.
Qed.

End Placed.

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
