(* h divides every triangle, and copies make any multiple of it (section 4.2). *)

From Balindex.lemmas Require Export gadgets.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Triangles.
Context {m : nat} (A : 'M[int]_m.+4).

Lemma h_triangle i j k : (h A %| triangle A i j k)%Z.
Proof.
case: (boolP [|| i == j, i == k | j == k]) => [/or3P[]/eqP->|apart].
1-3: by apply: dvdz_as (dvdz0 _) _; rewrite /triangle; arith.
have [l new] := fresh_point i j k.
have /four_points[sigma [<- <- <- _]] : uniq [:: i; j; k; l] by move: apart new; distinct.
by rewrite -triangle_copy -triangle_read; apply: (gcd_of_dvd _ sigma).
Qed.

Lemma h_ind (P : int -> Prop) : P 0 -> (forall a b x y, P a -> P b -> P (x * a + y * b)) ->
  (forall sigma, P (triangle (copy A sigma) p0 p1 p2)) -> P (h A).
Proof. by move=> P0 closed all; apply: gcd_of_ind => // sigma; rewrite triangle_read. Qed.

Lemma reaches_oriented t : (h A %| t)%Z -> reaches A 0 (oriented p0 p1 p2 t).
Proof.
pose P t := reaches A 0 (oriented p0 p1 p2 t).
have closed a b x y : P a -> P b -> P (x * a + y * b).
  move=> /(reachesZ x) Pa /(reachesZ y)/(reachesD Pa); rewrite !mulr0; congr reaches.
  by apply/matrixP => i j; rewrite !mxE /=; move: (_ * (_ - _)) (_ * (_ - _)) => ? ?; lia.
have P0 : P 0 by rewrite /P /oriented placed0; apply: reaches0.
case/dvdzP=> q ->; rewrite -[_ * _]addr0 -[X in _ + X](mulr0 0); apply: (closed _ _ _ _ _ P0).
by apply: h_ind => //; apply: reaches_triangle.
Qed.

End Triangles.
