(* h divides b − c for each (b, c) in Φ, and Φ holds (h, −h) (Lemma 4.2). *)

From Balindex.lemmas Require Export primitivity triangles.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Smallest.
Context {m : nat} (A : 'M[int]_m.+4).

Lemma h_Phi u : Phi A u -> (h A %| u.1 - u.2)%Z.
Proof.
move: u; apply: Phi_ind => [i j k l _|u v hu hv]; last first.
  by apply: dvdz_as (rpredB hu hv) _ => /=; lia.
apply: dvdz_as (rpredB (h_triangle A i k j) (h_triangle A i l j)) _.
by rewrite /triangle /=; arith.
Qed.

Lemma Phi_h : Phi A (h A, - h A).
Proof.
apply: (@h_ind _ A (fun t => Phi A (t, - t))) => [|a b x y Pa Pb|sigma]; first by vanishes.
  by refine (gen_as (gen_add (genMz x Pa) (genMz y Pb)) _); rewrite !pairMz !mulrzz; entrywise.
have B i j k : uniq [:: i; j; k; p3] -> Phi A (box (copy A sigma) i j k p3).
  by rewrite box_copy -(map_inj_uniq (@perm_inj _ sigma)); apply: Phi_box.
rewrite /triangle.
by same_as (gen_add (gen_add (B p1 p0 p2 isT) (B p2 p1 p0 isT)) (B p0 p2 p1 isT)).
Qed.

End Smallest.

Lemma smallest_triangle : Lemma_4_2.
Proof. by move=> m A; split; [move=> b c /h_Phi | apply: Phi_h]. Qed.
