(* Lattices of integer vectors, and the lattice that a list of vectors spans. *)

From mathcomp Require Import all_ssreflect ssralg ssrint matrix.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Lattices.
Variable m : nat.
Implicit Types (L : 'rV[int]_m -> Prop) (u v : 'rV[int]_m) (s : seq 'rV[int]_m).

(* L holds 0 and is closed under subtraction. *)
Definition is_lattice L : Prop := L 0 /\ forall u v, L u -> L v -> L (u - v).

Lemma lattice_opp L v : is_lattice L -> L v -> L (- v).
Proof. by case=> L0 LB /(LB _ _ L0); rewrite sub0r. Qed.

Lemma lattice_add L u v : is_lattice L -> L u -> L v -> L (u + v).
Proof. by move=> lattice Lu /(lattice_opp lattice)/(lattice.2 _ _ Lu); rewrite opprK. Qed.

Lemma lattice_sum L I r (P : pred I) f :
  is_lattice L -> (forall i, P i -> L (f i)) -> L (\sum_(i <- r | P i) f i).
Proof. by move=> lattice; apply: big_ind => [|u v]; [case: lattice | apply: lattice_add]. Qed.

Lemma lattice_scale L c v : is_lattice L -> L v -> L (c *: v).
Proof.
move=> lattice Lv; rewrite -[c]intz scaler_int.
have times k : L (v *+ k) by rewrite -[k]card_ord -sumr_const; apply: lattice_sum.
by case: c => k; last apply: lattice_opp => //; apply: times.
Qed.

(* v is an integer combination of the vectors in s. *)
Definition in_span s v : Prop := exists c : nat -> int, v = \sum_(i < size s) c i *: s`_i.

Lemma span_is_lattice s : is_lattice (in_span s).
Proof.
split=> [|_ _ [a ->] [b ->]]; first by exists (fun=> 0); rewrite big1 // => i _; rewrite scale0r.
by exists (fun i => a i - b i); rewrite -sumrB; apply: eq_bigr => i _; rewrite scalerBl.
Qed.

Lemma span_member s v : v \in s -> in_span s v.
Proof.
move=> member; have inside : (index v s < size s)%N by rewrite index_mem.
exists (fun i => (i == index v s)%:R); rewrite (bigD1 (Ordinal inside)) //= eqxx scale1r.
by rewrite nth_index // big1 ?addr0 // => i; rewrite -val_eqE => /negPf->; rewrite scale0r.
Qed.

(* The span of s is the least lattice that holds s. *)
Lemma span_least L s v : is_lattice L -> (forall u, u \in s -> L u) -> in_span s v -> L v.
Proof.
move=> lattice holds [c ->]; apply: lattice_sum => // i _.
by apply: lattice_scale => //; apply/holds/mem_nth.
Qed.

End Lattices.

(* The vectors that an additive map sends into a lattice form a lattice. *)
Lemma preimage_is_lattice k m (f : 'rV[int]_k -> 'rV[int]_m) L :
  {morph f : u v / u - v} -> is_lattice L -> is_lattice (fun v => L (f v)).
Proof.
move=> fB [L0 LB]; split=> [|u v Lu Lv]; last by rewrite fB; apply: LB.
by rewrite -(subrr 0) fB subrr.
Qed.
