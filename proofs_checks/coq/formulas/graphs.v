(* The index of K_{a,b} and of K_a ∪ K_b (section 3.5, as corrected).

   Let n = a + b ≥ 3. C is a total exactly when n(n−1) divides abC and, unless a = b, n divides aC.
   The first makes λ even, as every triangle of K_{a,b} has an even number of edges. The second
   counts the copies that put a given point in the first part. *)

From Balindex.lemmas Require Export special_lattices.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma complement_total n (G H : 'M[int]_n) C :
  H = level (-1) 1 - G -> is_total G C -> is_total H C.
Proof.
move=> -> /is_totalE[a [b sum]]; apply/is_totalE; exists (- C - a), (C - b).
have -> : level (- C - a) (C - b) = C *: level (-1) 1 - level a b :> 'M_n.
  by apply/matrixP => i j; rewrite !mxE; case: ifP; lia.
move: C (level a b) sum; apply: reaches_ind => [sigma|C D X Y rX /(reachesB rX)]; last first.
  by rewrite scalerBl !opprD !opprK addrACA.
congr reaches: (reaches_copy (level (-1) 1 - G) sigma); apply/matrixP => i j.
by rewrite !mxE (inj_eq perm_inj) mul1r.
Qed.

Section Bipartite.
Variables (n : nat) (S : {set 'I_n}).
Local Notation G := (complete_bipartite S).
Local Notation N := (Posz n).
Let a : int := #|S|.
Let b : int := #|~: S|.

Lemma parts : N = a + b.
Proof. by rewrite -PoszD cardsC card_ord. Qed.

Lemma sum_parts (x y : int) : \sum_i (if i \in S then x else y) = a * x + b * y.
Proof.
rewrite (bigID (mem S)) /= (eq_bigr (fun=> x)) => [|i -> //].
rewrite [X in _ + X](eq_big (mem (~: S)) (fun=> y)) => [|i|i /negbTE-> //]; last by rewrite !inE.
by rewrite !sumr_const -(mulr_natl x) -(mulr_natl y) !natz.
Qed.

Lemma bipartite_graph : is_multigraph G.
Proof. by split=> [i j|i]; rewrite !mxE ?eqxx // eq_sym. Qed.

Lemma bipartite_degree i : d_out G i = if i \in S then b else a.
Proof.
rewrite /d_out sum_but (proj2 bipartite_graph) subr0.
rewrite (eq_bigr (fun j => if j \in S then if i \in S then 0 else 1 else if i \in S then 1 else 0)).
  by rewrite sum_parts; case: ifP; lia.
by move=> j _; rewrite mxE; case: (i \in S); case: (j \in S).
Qed.

Lemma bipartite_sum : off_sum G = 2 * (a * b).
Proof. by rewrite /off_sum; under eq_bigr do rewrite bipartite_degree; rewrite sum_parts; lia. Qed.

Definition divisibility (C : int) : Prop :=
  (N * (N - 1) %| a * b * C)%Z /\ (a != b -> (N %| a * C)%Z).

Lemma bipartite_necessary C : (2 < n)%N -> is_total G C -> divisibility C.
Proof.
move=> three /is_totalE[mu [lambda sum]].
pose i := Ordinal (ltnW (ltnW three)); pose j := Ordinal (ltnW three); pose k := Ordinal three.
have [_] := reaches_sums sum; rewrite off_sum_level bipartite_sum => edges.
pose P C (X : 'M_n) :=
  (2 %| X i j + X j k + X k i)%Z /\ exists x, d_out X i = x * b + (C - x) * a.
have : P C (level mu lambda).
  move: C (level mu lambda) sum {edges}.
  apply: reaches_ind => [sigma|C D X Y [tX [x dX]] [tY [y dY]]].
    split; rewrite ?d_out_copy ?bipartite_degree.
      by rewrite !mxE; do 3!case: (_ \in S).
    by case: ifP; [exists 1 | exists 0]; lia.
  split; last by exists (x - y); rewrite d_outB dX dY; lia.
  by apply: dvdz_as (rpredB tX tY) _; rewrite !mxE; arith.
case; rewrite !mxE /= d_out_level => even [x degree].
have /dvdzP[q E] : (2 %| lambda)%Z by lia.
split=> [|unequal]; first by apply/dvdzP; exists q; move: edges; rewrite E; lia.
apply/dvdzP; exists x; apply: (@mulIf _ (b - a)); first by rewrite subr_eq0 eq_sym.
by move: edges; rewrite -mulrA degree parts; lia.
Qed.

(* A star: put its centre on each point once. *)
Lemma star_total c : (forall i j, G i j = if (i == c) != (j == c) then 1 else 0) -> is_total G N.
Proof.
move=> star; apply/is_totalE; exists (-2), 2.
have := @reaches_sum _ G _ (index_enum _) predT _ _ (fun r _ => reaches_copy G (tperm c r)).
rewrite sumr_const card_ord natz; congr reaches; apply/matrixP => i j; rewrite summxE mxE.
under eq_bigr do rewrite mxE star !(canF_eq (tpermK _ _)) tpermL.
case: (eqVneq i j) => [->|apart]; first by rewrite big1 // => r _; rewrite eqxx.
rewrite (bigD1 i) // (bigD1 j) 1?eq_sym //= big1 => [|r]; last first.
  by rewrite !(eq_sym r) => /andP[/negbTE-> /negbTE->].
by rewrite !eqxx (eq_sym j) (negbTE apart).
Qed.

Lemma star_sufficient C : (2 < n)%N -> (a == 1) || (b == 1) -> divisibility C -> is_total G C.
Proof.
move=> three one [_ counted]; have sizes := parts; have /counted/dvdzP[x E] : a != b by lia.
have [c star] : exists c, forall i j, G i j = if (i == c) != (j == c) then 1 else 0.
  case/orP: one => /cards1P[c centre]; exists c => i j; rewrite mxE -!in_set1 -centre // !inE.
  by case: (i \in S); case: (j \in S).
have [q ->] : exists q, C = q * N by case/orP: one => /eqP one; [exists x | exists (C - x)]; nia.
exact/is_total_multiple/star_total/star.
Qed.

End Bipartite.

(* With two points in each part, a box is 2; and 2f is always even. *)
Lemma bipartite_sufficient m (S : {set 'I_m.+4}) C : (1 < #|S|)%N -> (1 < #|~: S|)%N ->
  divisibility S C -> is_total (complete_bipartite S) C.
Proof.
case/card_gt1P=> i [k [iS kS ik]] /card_gt1P[j [l []]]; rewrite !inE => /negbTE jS /negbTE lS jl.
case; have := parts S; have := bipartite_sum S; have := bipartite_degree S.
set G := complete_bipartite S; set a := Posz #|S|; set b := Posz #|~: S|; set N := Posz m.+4.
move=> degree sum sizes /dvdzP[q edges] counted.
have apart : uniq [:: i; j; k; l].
  have across x y : x \in S -> y \in S = false -> x != y.
    by move=> + yS; apply: contraTneq => ->; rewrite yS.
  move: ik jl (across i j iS jS) (across i l iS lS) (across k j kS jS) (across k l kS lS).
  by clear; distinct.
have evens t : (2 %| t)%Z -> graph_lattice G (0, 0, t).
  have := k_box G apart; rewrite /= !mxE iS jS kS lS => /dvdz_trans/[apply]/dvdzP[p ->].
  have /(genMz p) : graph_lattice G (0, 0, index_of_primitivity G) by apply: generator; right.
  by rewrite !pairMz !mulrzz mul0r mulrC.
have vertex r : graph_lattice G (1, d_out G r, 0).
  have whole : graph_lattice G (1, d_out G r, twice_f G r) by apply: generator; left; exists r.
  suff /evens/(genB whole) : (2 %| twice_f G r)%Z by rewrite !pairN !pairD !subr0 subrr.
  rewrite /twice_f !mxE; case: (r == p0); case: (r \in S);
  by case: (p0 \in S); case: (p1 \in S); case: (p2 \in S).
apply/(graph_total (bipartite_graph S)); exists (q * 2); last first.
  by rewrite -/G -/N sum; move: edges; clear; lia.
have [x E] : exists x, (N - 1) * (q * 2) = x * b + (C - x) * a.
  case: (eqVneq a b) => [equal|/counted/dvdzP[x E]]; [exists 0 | exists x].
    by apply: (@mulfI _ N) => //; move: edges; rewrite sizes equal; clear; lia.
  apply: (@mulfI _ N) => //; have : x * N * (b - a) = a * C * (b - a) by rewrite E.
  by move: edges; rewrite sizes; clear; lia.
have points := gen_add (genMz x (vertex i)) (genMz (C - x) (vertex j)).
have := gen_add points (evens _ (dvdz_mull q (dvdzz 2))).
by rewrite -/N E !degree iS jS !pairMz !mulrzz => /gen_as; apply; clear; entrywise.
Qed.

Lemma bipartite_totals n (S : {set 'I_n}) C : (2 < n)%N -> (0 < #|S| < n)%N ->
  is_total (complete_bipartite S) C <-> divisibility S C.
Proof.
move=> three proper; split; first exact: bipartite_necessary.
have := parts S; case: (boolP ((Posz #|S| == 1) || (Posz #|~: S| == 1))) => [star _|large sizes].
  exact: star_sufficient.
have : (3 < n)%N by lia.
case: n S three proper large sizes => [|[|[|[|m]]]] // S _ proper large sizes _.
by apply: bipartite_sufficient; lia.
Qed.

Lemma quotient_divides M g C : (0 < M)%N -> (M %/ gcdn M g %| C)%N = (M %| g * C)%N.
Proof.
move=> positive; rewrite dvdn_divLR ?dvdn_gcdl ?gcdn_gt0 ?positive //.
by rewrite muln_gcdr dvdn_gcd dvdn_mull // mulnC.
Qed.

Lemma index_divisibility a b C (n := (a + b)%N) : (0 < a)%N -> (0 < b)%N -> (2 < n)%N ->
  (complete_bipartite_index a b %| C)%N =
  (n * (n - 1) %| a * b * C)%N && ((a == b) || (n %| a * C)%N).
Proof.
move=> a0 b0 three; rewrite /complete_bipartite_index -/n.
case: ifP => [/andP[/eqP equal even]|other].
  have [c E] : exists c, a = (2 * c)%N by exists a./2; lia.
  have -> : (a * b * C = n * (c * C))%N by rewrite /n -equal E; lia.
  rewrite equal eqxx andbT dvdn_pmul2l ?Gauss_dvdr //; last lia.
  have /(congr1 (coprime (n - 1))) : (4 * c = (n - 1).+1)%N by lia.
  by rewrite coprimenS coprimeMr => /andP[].
rewrite quotient_divides ?muln_gcdl ?dvdn_gcd; last by rewrite muln_gt0; lia.
rewrite (mulnAC a) dvdn_pmul2r 1?andbC; last lia.
case: (eqVneq a b) => //= equal; rewrite andbT.
apply: andb_idr => /(dvdn_trans (dvdn_mulr _ (dvdnn n))).
have -> : n = (a * 2)%N by lia.
by rewrite -equal -mulnA !dvdn_pmul2l // Gauss_dvdr // coprime2n; lia.
Qed.

Lemma bipartite_index n (S : {set 'I_n}) C : (0 < #|S| < n)%N ->
  is_total (complete_bipartite S) C <-> (complete_bipartite_index #|S| (n - #|S|) %| `|C|)%N.
Proof.
move=> proper; have sizes : (#|S| + #|~: S| = n)%N by rewrite cardsC card_ord.
have -> : (n - #|S| = #|~: S|)%N by move: #|S| #|~: S| sizes => ? ?; lia.
case: (ltnP 2 n) => [three|two].
  apply: iff_trans (bipartite_totals C three proper) _; rewrite /divisibility.
  move: #|S| #|~: S| proper sizes => a b proper sizes.
  have /andP[a0 b0] : (0 < a)%N && (0 < b)%N by lia.
  rewrite index_divisibility ?sizes //.
  have -> : n%:Z - 1 = (n - 1)%N by lia.
  by rewrite !dvdzE !abszM /= -implyNb; split=> [[-> /implyP]|/andP[? /implyP]].
have [one one'] : #|S| = 1%N /\ #|~: S| = 1%N by move: #|S| #|~: S| proper sizes => ? ?; lia.
rewrite one one' dvd1n; split=> // _; rewrite -[C]mulr1; apply/is_total_multiple/is_totalE.
exists (-1), 1; congr reaches: (reaches_copy (complete_bipartite S) 1%g).
move/eqP/cards1P: one => [c /setP inside]; move/eqP/cards1P: one' => [d /setP outside].
apply/matrixP => i j; rewrite copy1 !mxE.
move: (inside i) (inside j) (outside i) (outside j); rewrite !inE.
case: (eqVneq i j) => [->|]; first by rewrite eqxx.
by clear; case: (i \in S); case: (j \in S) => //=; rewrite -!val_eqE /=; move: (val i) (val j); lia.
Qed.

Lemma complete_bipartite_and_complement : Section_3_5.
Proof.
move=> n S proper /=; set C := complete_bipartite_index _ _.
have positive : 0 < C%:Z.
  have two : (1 < n)%N by case/andP: proper => /leq_ltn_trans; apply.
  have pairs : (0 < n * (n - 1))%N by rewrite muln_gt0; lia.
  rewrite /C /complete_bipartite_index subnKC; last by case/andP: proper => _ /ltnW.
  by case: ifP => _; [lia | rewrite ltz_nat divn_gt0 ?gcdn_gt0 ?pairs // dvdn_leq // dvdn_gcdl].
have [there back] : two_cliques S = level (-1) 1 - complete_bipartite S /\
                    complete_bipartite S = level (-1) 1 - two_cliques S.
  split; apply/matrixP => i j; rewrite !mxE;
  by case: (eqVneq i j) => [->|_]; case: (i \in S); case: (j \in S).
split; apply: index_of_totals => // D; rewrite dvdzE -bipartite_index //.
by split; apply: complement_total.
Qed.
