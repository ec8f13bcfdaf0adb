(* Φ, h and the local vectors in a form that Coq can compute, in O(n⁴) steps on unary integers.
   [confirms] compares them with what the Python function `local_lattice` returns. *)

From Balindex.algebra Require Export pairs.
From Balindex.lemmas Require Export readings.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Computed.
Variables (n : nat) (a : nat -> nat -> int).
Let points := iota 0 n.

Definition total (f : nat -> int) : int := foldr (fun i sum => f i + sum) 0 points.
Definition out_at i := total (a i) - a i i.
Definition in_at i := total (a^~ i) - a i i.

Definition triples := [seq (i, jk) | i <- points, jk <- [seq (j, k) | j <- points, k <- points]].
Definition triangle_at i j k := a i j + a j k + a k i - a j i - a k j - a i k.
Definition box_at i j k l := (a i k, a k i) - (a j k, a k j) - (a i l, a l i) + (a j l, a l j).

Definition all_boxes : seq (int * int) :=
  [seq box_at q.1 q.2.1 q.2.2.1 q.2.2.2 |
   q <- [seq (i, t) | i <- points, t <- triples] & uniq [:: q.1; q.2.1; q.2.2.1; q.2.2.2]].
Definition all_triangles : nat := foldr (fun t => gcdn `|triangle_at t.1 t.2.1 t.2.2|) 0%N triples.

Definition vector_at (h : int) i : vector :=
  let through := total (fun j => total (fun k => if (j < k)%N then triangle_at i j k else 0)) in
  let z := (a 0 1 + a 2 0 - a 2 1, a 1 0 + a 0 2 - a 1 2) in
  let f := if i == 0%N then z.1 + z.2 else a i 0 + a 0 i in
  (((through %/ h) %% 2)%Z, a i i, out_at i, in_at i, (f - z.1, f - z.2)).

Definition confirms (vectors relations : seq vector) (test : seq int) (denominator : int) : bool :=
  let basis := map snd (behead relations) in
  let defined := map (vector_at all_triangles) points in
  let T := (total (fun i => a i i))%:Q in let S := (total out_at)%:Q in let N := n%:Q in
  [&& relations == (2, 0, 0, 0, (0, 0)) :: [seq (0, 0, 0, 0, u) | u <- basis],
      spans basis all_boxes && spans all_boxes basis,
      map fst vectors == map fst defined,
      spans basis [seq (vectors`_i).2 - (defined`_i).2 | i <- points] &
      (denominator != 0) && ([seq x%:Q | x <- test] == [seq denominator%:Q * x |
        x <- [:: 1; 0; T / N; S / N; S / N; S / (N * (N - 1)); S / (N * (N - 1))]])].

End Computed.

Section Sound.
Variables (m : nat) (A : 'M[int]_m.+4) (a : nat -> nat -> int).
Local Notation n := m.+4.
Hypothesis entries : forall i j : 'I_n, A i j = a i j.

Lemma totalE f : total n f = \sum_(i < n) f i.
Proof. by rewrite -(big_mkord xpredT) unlock. Qed.

Lemma out_atE (i : 'I_n) : out_at n a i = d_out A i.
Proof. by rewrite /d_out sum_but /out_at totalE entries (eq_bigr _ (fun j _ => entries i j)). Qed.

Lemma in_atE (i : 'I_n) : in_at n a i = d_in A i.
Proof. by rewrite /d_in sum_but /in_at totalE entries (eq_bigr _ (fun j _ => entries j i)). Qed.

Lemma triangle_atE (i j k : 'I_n) : triangle_at a i j k = triangle A i j k.
Proof. by rewrite /triangle !entries. Qed.

Lemma box_atE (i j k l : 'I_n) : box_at a i j k l = box A i j k l.
Proof. by rewrite /box /pair_at !entries. Qed.

Lemma pointsP (i : nat) : reflect (exists x : 'I_n, i = x) (i \in iota 0 n).
Proof.
by rewrite mem_iota; apply: (iffP idP) => [below|[[x ?] ->]] //; exists (@Ordinal n i below).
Qed.

Lemma triplesP t : reflect (exists i j k : 'I_n, t = (val i, (val j, val k))) (t \in triples n).
Proof.
apply: (iffP idP) => [|[i [j [k ->]]]]; last by do 2?apply: allpairs_f; apply/pointsP; eexists.
case/allpairsP=> -[? ?] [/pointsP[i Ei] /allpairsP[[? ?] [/pointsP[j Ej] /pointsP[k Ek] E]] ->].
by exists i, j, k; rewrite E Ei Ej Ek.
Qed.

Lemma all_trianglesE : Posz (all_triangles n a) = h A.
Proof.
have divides d : (d %| all_triangles n a)%N =
    all (fun t => d %| `|triangle_at a t.1 t.2.1 t.2.2|)%N (triples n).
  by rewrite /all_triangles; elim: (triples n) => [|t l IH] /=; rewrite ?dvdn0 // dvdn_gcd IH.
congr Posz; apply/eqP; rewrite eqn_dvd; apply/andP; split; last first.
  rewrite divides; apply/allP => _ /triplesP[i [j [k ->]]].
  by rewrite triangle_atE; apply: h_triangle.
apply: (@dvd_gcd_of _ _ (Posz _)) => sigma; rewrite triangle_read triangle_copy -triangle_atE.
have := dvdnn (all_triangles n a); rewrite divides => /allP/(_ (_, (_, _))); apply.
by apply/triplesP; do 3!eexists.
Qed.

Lemma all_boxesP u :
  u \in all_boxes n a <-> exists i j k l, uniq [:: i; j; k; l] /\ u = box A i j k l.
Proof.
split=> [/mapP[q + ->]|[i [j [k [l [apart ->]]]]]].
  rewrite mem_filter => /andP[+ /allpairsP[[x t] [/pointsP[i Ei] /triplesP[j [k [l Et]]] E]]].
  by rewrite E Ei Et; exists i, j, k, l; rewrite -box_atE.
apply/mapP; exists (val i, (val j, (val k, val l))); last by rewrite -box_atE.
rewrite mem_filter; apply/andP; split=> //.
by apply: allpairs_f; [apply/pointsP; exists i | apply/triplesP; exists j, k, l].
Qed.

Lemma vector_atE (i : 'I_n) : vector_at n a (h A) i = local_vector A i.
Proof.
rewrite /vector_at /local_vector out_atE in_atE entries s_parity; congr (_, _, _, _, _).
  rewrite totalE; congr ((_ %/ _) %% _)%Z; apply: eq_bigr => j _.
  by rewrite totalE [RHS]big_mkcond; apply: eq_bigr => k _; rewrite triangle_atE.
by rewrite /e /f_plus /f_minus /z_plus /z_minus !entries -[i == p0]/(val i == 0%N); case: ifP.
Qed.

Lemma same_lattice (vectors : seq vector) basis :
  let relations : seq vector := (2, 0, 0, 0, (0, 0)) :: [seq (0, 0, 0, 0, u) | u <- basis] in
  (forall u, Phi A u <-> generated (fun v => v \in basis) u) -> size vectors = n ->
  (forall i : 'I_n, congruent (relation A) vectors`_i (local_vector A i)) ->
  forall v, local_lattice A v <->
    generated (fun v => v \in map (pair 1) vectors ++ map (pair 0) relations) v.
Proof.
move=> relations spanned count near; set L := generated _.
have listed w : w \in relations -> L (0, w).
  by move=> inside; apply: generator; rewrite mem_cat (map_f _ inside) orbT.
have related w : relation A w -> L (0, w).
  case=> [->|[u /spanned inside ->]]; first exact/listed/mem_head.
  apply: (@gen_map _ _ _ _ (fun u => (0, (0, 0, 0, 0, u)) : int * vector)) inside => // p member.
  by apply: listed; rewrite inE (map_f _ member) orbT.
move=> v; split; apply: gen_sub => {}v.
  case=> [[i ->]|[w /related + ->]] //.
  have point : L (1, vectors`_i) by apply: generator; rewrite mem_cat map_f // mem_nth // count.
  have gap := @gen_map _ _ _ _ (pair (0 : int)) (fun _ _ => erefl) related _ (near i).
  by refine (gen_as (genB point gap) _); rewrite pairN pairD opprB (addrC vectors`_i) subrK.
rewrite mem_cat => /orP[/mapP[_ /(nthP 0)[i + <-] ->]|/mapP[w inside ->]].
  rewrite count => below; apply: (local_related (near (Ordinal below))).
  by apply: generator; left; eexists.
apply: generator; right; exists w => //.
case/predU1P: inside => [|/mapP[u member]] ->; first by left.
by right; exists u => //; apply/spanned/generator.
Qed.

Lemma confirms_sound vectors relations test denominator :
  confirms n a vectors relations test denominator ->
  is_local_lattice A vectors relations test denominator.
Proof.
rewrite /confirms all_trianglesE; set basis := map snd _; set defined := map _ (iota 0 n).
case/and5P=> /eqP shape /andP[/spans_sound boxes /spans_sound members] /eqP plain.
move=> /spans_sound gaps /andP[nonzero /eqP multiple].
have inside : {in basis, forall u, Phi A u}.
  by apply: members => _ /all_boxesP[i [j [k [l [apart ->]]]]]; apply: Phi_box.
have size_vectors : size vectors = n by rewrite -(size_map fst) plain !size_map size_iota.
have spanned u : Phi A u <-> generated (fun v => v \in basis) u.
  split; last exact: gen_sub.
  move: u; apply: Phi_ind => [i j k l apart|]; last exact: genB.
  by apply: boxes; [apply: generator | apply/all_boxesP; exists i, j, k, l].
have near (i : 'I_n) : (vectors`_i).1 = (local_vector A i).1 /\ Phi A ((vectors`_i).2 - e A i).
  rewrite -[e A i]/(local_vector A i).2; have <- : defined`_i = local_vector A i.
    by rewrite (nth_map 0%N) ?size_iota // nth_iota // vector_atE.
  split; last by apply: (gaps _ inside); apply/mapP; exists (val i) => //; apply/pointsP; exists i.
  by rewrite -!(nth_map _ 0 fst) ?plain ?size_vectors ?size_map ?size_iota.
split=> //; first by exists basis.
  rewrite shape; apply: same_lattice => // i; case: (near i) => equal gap.
  by apply/relatedE; rewrite equal subrr.
split=> //; rewrite /is_multiple multiple !totalE /test_vector.
by rewrite (eq_bigr _ (fun i _ => out_atE i)) -(eq_bigr _ (fun i _ => entries i i)).
Qed.

End Sound.
