(* The measurements of a matrix are linear, and a copy has the same ones at other points.
   They are sums over the points, or over j < k. *)

From Balindex.algebra Require Export group_ring.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition swap (u : int * int) : int * int := (u.2, u.1).

Section Sums.
Context {n : nat}.
Implicit Types (f g : 'I_n -> 'I_n -> int) (a b c : 'I_n).

Lemma sum_const (V : zmodType) (v : V) : \sum_(i < n) v = v *~ n.
Proof. by rewrite sumr_const card_ord. Qed.

Lemma sum_but (V : zmodType) (v : 'I_n -> V) a : \sum_(i | i != a) v i = \sum_i v i - v a.
Proof. by rewrite [in RHS](bigD1 a) //= addrC addKr. Qed.

Lemma sum_but_const (v : int) a : \sum_(i | i != a) v = (n%:Z - 1) * v.
Proof. by rewrite sum_but sum_const mulrzz; lia. Qed.

Lemma sum_moved (V : zmodType) (v : 'I_n -> V) (sigma : 'S_n) : \sum_i v (sigma i) = \sum_i v i.
Proof. by rewrite [RHS](reindex_inj (@perm_inj _ sigma)). Qed.

Definition upper f : int := \sum_(j < n) \sum_(k < n | (j < k)%N) f j k.

Lemma eq_upper f g : (forall j k : 'I_n, (j < k)%N -> f j k = g j k) -> upper f = upper g.
Proof. by move=> E; apply: eq_bigr => j _; apply: eq_bigr => k; apply: E. Qed.

Lemma upperD f g : upper (fun j k => f j k + g j k) = upper f + upper g.
Proof. by rewrite -big_split; apply: eq_bigr => j _; rewrite big_split. Qed.

Lemma upperB f g : upper (fun j k => f j k - g j k) = upper f - upper g.
Proof. by rewrite -sumrB; apply: eq_bigr => j _; rewrite sumrB. Qed.

Lemma upperM f x : upper (fun j k => f j k * x) = upper f * x.
Proof. by rewrite mulr_suml; apply: eq_bigr => j _; rewrite mulr_suml. Qed.

Lemma dvd_upper d f : (forall j k, d %| f j k)%Z -> (d %| upper f)%Z.
Proof. by move=> all; do 2!apply: rpred_sum => ? _. Qed.

Lemma upper_both f : upper f + upper (fun j k => f k j) = \sum_j \sum_(k | k != j) f j k.
Proof.
rewrite [X in _ + X](exchange_big_dep predT) //= -big_split; apply: eq_bigr => j _ /=.
rewrite [RHS](bigID (fun k : 'I_n => j < k)%N) /=.
by congr (_ + _); apply: eq_bigl => k; rewrite -val_eqE /=; lia.
Qed.

Lemma upper_moved f (sigma : 'S_n) :
  (forall j k, f j k = f k j) -> upper (fun j k => f (sigma j) (sigma k)) = upper f.
Proof.
move=> symmetric; apply: (@mulIf _ 2) => //; rewrite -[2]/(1 + 1) !mulrDr !mulr1.
rewrite [X in _ + X](@eq_upper _ (fun j k => f (sigma k) (sigma j))) // upper_both.
rewrite [X in _ = _ + X](@eq_upper _ (fun j k => f k j)) // upper_both -[RHS](sum_moved _ sigma).
by apply: eq_bigr => j _; rewrite !sum_but (sum_moved (f _)).
Qed.

Definition one_at a b : int := if a == b then 1 else 0.

Lemma sum_one_at (v : 'I_n -> int) (P : pred 'I_n) a :
  \sum_(i | P i) one_at i a * v i = if P a then v a else 0.
Proof.
rewrite big_mkcond (bigD1 a) //= /one_at eqxx mul1r big1 ?addr0 // => i /negbTE->.
by rewrite mul0r if_same.
Qed.

Lemma upper_one_at f a b :
  upper (fun j k => one_at j a * (one_at k b * f j k)) = if (a < b)%N then f a b else 0.
Proof. by rewrite /upper; under eq_bigr do rewrite -mulr_sumr sum_one_at; rewrite sum_one_at. Qed.

End Sums.

Section Readings.
Context {n : nat}.
Implicit Types (X Y : 'M[int]_n) (sigma : 'S_n) (i j k l : 'I_n).

Lemma pair_atB X Y i j : pair_at (X - Y) i j = pair_at X i j - pair_at Y i j.
Proof. by rewrite /pair_at !mxE. Qed.

Lemma boxB X Y i j k l : box (X - Y) i j k l = box X i j k l - box Y i j k l.
Proof. by rewrite /box !pair_atB; entrywise. Qed.

Lemma triangleB X Y i j k : triangle (X - Y) i j k = triangle X i j k - triangle Y i j k.
Proof. by rewrite /triangle !mxE; arith. Qed.

Lemma d_outB X Y i : d_out (X - Y) i = d_out X i - d_out Y i.
Proof. by rewrite -sumrB; apply: eq_bigr => j _; rewrite !mxE. Qed.

Lemma d_inB X Y i : d_in (X - Y) i = d_in X i - d_in Y i.
Proof. by rewrite -sumrB; apply: eq_bigr => j _; rewrite !mxE. Qed.

Lemma off_sumB X Y : off_sum (X - Y) = off_sum X - off_sum Y.
Proof. by rewrite -sumrB; apply: eq_bigr => j _; rewrite d_outB. Qed.

Lemma traceB X Y : \tr (X - Y) = \tr X - \tr Y.
Proof. exact: raddfB. Qed.

Lemma pair_at_copy X sigma i j : pair_at (copy X sigma) i j = pair_at X (sigma i) (sigma j).
Proof. by rewrite /pair_at !mxE. Qed.

Lemma box_copy X sigma i j k l :
  box (copy X sigma) i j k l = box X (sigma i) (sigma j) (sigma k) (sigma l).
Proof. by rewrite /box !pair_at_copy. Qed.

Lemma triangle_copy X sigma i j k :
  triangle (copy X sigma) i j k = triangle X (sigma i) (sigma j) (sigma k).
Proof. by rewrite /triangle !mxE. Qed.

Lemma d_out_copy X sigma i : d_out (copy X sigma) i = d_out X (sigma i).
Proof.
by rewrite /d_out; under eq_bigr do rewrite mxE; rewrite !sum_but (sum_moved (X _)).
Qed.

Lemma d_in_copy X sigma i : d_in (copy X sigma) i = d_in X (sigma i).
Proof.
by rewrite /d_in; under eq_bigr do rewrite mxE; rewrite !sum_but (sum_moved (X^~ _)).
Qed.

Lemma off_sum_copy X sigma : off_sum (copy X sigma) = off_sum X.
Proof. by rewrite -[RHS](sum_moved _ sigma); apply: eq_bigr => i _; rewrite d_out_copy. Qed.

Lemma trace_copy X sigma : \tr (copy X sigma) = \tr X.
Proof. by rewrite -[RHS](sum_moved _ sigma); apply: eq_bigr => i _; rewrite mxE. Qed.

Lemma sum_d_in X : \sum_i d_in X i = off_sum X.
Proof.
rewrite (exchange_big_dep predT) //=; apply: eq_bigr => i _.
by apply: eq_bigl => j; rewrite eq_sym.
Qed.

Lemma sum_pairs X i : \sum_(j | j != i) pair_at X i j = (d_out X i, d_in X i).
Proof. exact: pair_sum. Qed.

Lemma d_out_level a b i : d_out (level a b) i = (n%:Z - 1) * b.
Proof. by rewrite -(sum_but_const _ i); apply: eq_bigr => j; rewrite mxE eq_sym => /negbTE->. Qed.

Lemma d_in_level a b i : d_in (level a b) i = (n%:Z - 1) * b.
Proof. by rewrite -(sum_but_const _ i); apply: eq_bigr => j; rewrite mxE => /negbTE->. Qed.

Lemma off_sum_level a b : off_sum (level a b : 'M_n) = n%:Z * (n%:Z - 1) * b.
Proof.
by rewrite /off_sum; under eq_bigr do rewrite d_out_level; rewrite sum_const mulrzz; lia.
Qed.

Lemma trace_level a b : \tr (level a b : 'M_n) = n%:Z * (a + b).
Proof. by rewrite /mxtrace; under eq_bigr do rewrite mxE eqxx; rewrite sum_const mulrzz mulrC. Qed.

Lemma triangle_level a b i j k : triangle (level a b) i j k = 0.
Proof. by rewrite /triangle !mxE (eq_sym j i) (eq_sym k j) (eq_sym k i); do 3!case: ifP; lia. Qed.

End Readings.

Lemma reaches_sums n (A X : 'M[int]_n) C :
  reaches A C X -> \tr X = C * \tr A /\ off_sum X = C * off_sum A.
Proof.
move: C X; apply: reaches_ind => [sigma|C D X Y [tX sX] [tY sY]].
  by rewrite trace_copy off_sum_copy !mul1r.
by rewrite traceB off_sumB tX sX tY sY !mulrBl.
Qed.

(* Closes a goal that says which points differ, from such facts among its premises. *)
Ltac distinct := rewrite /= ?inE ?(inj_eq perm_inj) -?val_eqE /=; lia.
