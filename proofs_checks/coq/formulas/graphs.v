(* The index of every simple graph (Theorem 1.1 and section 3.5, as corrected), and of a graph with
   two isolated vertices (Proposition 2.3).

   The first half treats K_{a,b} and K_a ∪ K_b. The second half shows that every other simple graph
   with an edge is complete or primitive, so that equation 3.9 gives its index.

   For K_{a,b}, let n = a + b ≥ 3. C is a total exactly when n(n−1) divides abC and, unless a = b,
   n divides aC. The first condition makes λ even, as every triangle of K_{a,b} has an even number
   of edges. The second counts the copies that put a given point in the first part. *)

From Balindex.formulas Require Export multigraphs.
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

(** All simple graphs *)

Section Simple.
Variables (n : nat) (G : 'M[int]_n).
Hypothesis simple : is_simple_graph G.

Lemma simple_ge0 i j : 0 <= G i j. Proof. by case: (proj2 simple i j) => ->. Qed.

(* A vertex of degree 0 has no edge. *)
Lemma isolated_row i j : d_out G i = 0 -> G i j = 0.
Proof.
case: (eqVneq j i) => [-> _|apart /psumr_eq0P]; first by case: simple => -[].
by apply=> // k _; apply: simple_ge0.
Qed.

Lemma has_edge : G != 0 -> exists i j, i != j /\ G i j = 1.
Proof.
case/matrix0Pn=> i [j nonzero]; exists i, j; case: simple => -[_ loopless] /(_ i j)[zero|one].
  by rewrite zero in nonzero.
by split=> //; apply: contra_neq nonzero => ->.
Qed.

Lemma edges_positive : G != 0 -> 0 < off_sum G.
Proof.
have degree i : true -> 0 <= d_out G i by move=> _; apply: sumr_ge0 => j _; apply: simple_ge0.
case/has_edge=> i [j [_ edge]]; rewrite lt0r sumr_ge0 // andbT.
by apply/eqP => /(psumr_eq0P degree)/(_ i isT)/(isolated_row j); rewrite edge.
Qed.

Lemma order_of_edge : G != 0 -> (1 < n)%N.
Proof. by case/has_edge=> -[i ?] [[j ?] [+ _]]; rewrite -val_eqE /=; lia. Qed.

(* Modulo 2, each entry off the diagonal is f(i) + f(j) − z. *)
Definition splits_mod2 : Prop :=
  exists (f : 'I_n -> int) z, forall i j, i != j -> (2 %| G i j - (f i + f j - z))%Z.

(* The points where f is even form one part. The parity of z tells which of the two graphs G is. *)
Lemma split_graph : splits_mod2 -> exists S, G = complete_bipartite S \/ G = two_cliques S.
Proof.
case=> f [z parity]; exists [set i | 2 %| f i]%Z; have [[_ loopless] entries] := simple.
case: (boolP (2 %| z)%Z) => even; [left | right]; apply/matrixP => i j; rewrite mxE !inE.
all: case: (eqVneq i j) => [->|/parity]; rewrite ?eqxx //=; move: even.
all: by case: (entries i j) => ->; case: ifP; lia.
Qed.

End Simple.

(* Up to order 3, every multigraph splits. *)
Lemma small_splits n (G : 'M[int]_n.+1) : (n < 3)%N -> is_multigraph G -> splits_mod2 G.
Proof.
move=> small [symmetric _]; pose z := G (inord 1) ord0 + G (inord 2) ord0 - G (inord 1) (inord 2).
exists (fun i => if i == ord0 then z else G i ord0), z => i j.
case: (eqVneq i ord0) => [->|i0]; first by rewrite eq_sym symmetric => /negbTE->; arith.
case: (eqVneq j ord0) => [-> _|j0 apart]; first by arith.
have : (i = 1%N :> nat /\ j = 2%N :> nat) \/ (i = 2%N :> nat /\ j = 1%N :> nat).
  by move: (ltn_ord i) (ltn_ord j) i0 j0 apart; distinct.
have name (x : 'I_n.+1) k : x = k :> nat -> inord k = x by move<-; apply: inord_val.
by rewrite /z => -[] [/name-> /name->]; rewrite ?(symmetric j i); arith.
Qed.

(* A box of a simple graph lies between −2 and 2, so an odd box makes the graph primitive. *)
Lemma imprimitive_splits m (G : 'M[int]_m.+4) :
  is_simple_graph G -> index_of_primitivity G != 1 -> splits_mod2 G.
Proof.
case=> graph entries imprimitive; exists (f_plus G), (z_plus G) => i j apart.
apply: (@dvdz_trans (index_of_primitivity G)).
  apply: dvd_k => a b c d /(k_box G) /=; have := contra_neqN (@k_is_one _ G) imprimitive.
  case: (entries a c) => ->; case: (entries b c) => ->; case: (entries a d) => ->;
  by case: (entries b d) => -> //; rewrite !dvdzE => /negP.
case/(pair_potentials (@Phi_box _ G))/(Phi_graph graph): apart => _ /=.
by case: (f_graph graph j) => ->.
Qed.

(* The classification of section 3.5: a simple graph that is not exceptional is empty, complete or
   primitive. In the last two cases the degrees decide the totals. *)
Lemma ordinary_index n (G : 'M[int]_n.+2) : is_simple_graph G -> G != 0 ->
  (forall a, ~ is_exceptional G a) -> has_index G (primitive_multigraph_index (degrees G)).
Proof.
move=> simple nonzero ordinary.
have complete : splits_mod2 G -> has_index G (primitive_multigraph_index (degrees G)).
  case/(split_graph simple)=> S shape; apply: index_by_degrees => C _ _.
  have same i j : (i \in S) = (j \in S).
    suff one x y : x \in S -> y \in S by apply/idP/idP; apply: one.
    move=> xS; apply/idPn => yS; apply: (ordinary #|S|); split; last by exists S.
    have : (0 < #|S|)%N by apply/card_gt0P; exists x.
    have : (0 < #|~: S|)%N by apply/card_gt0P; exists y; rewrite inE.
    by have := parts S; move: #|S| #|~: S| => a b; lia.
  case: shape => E.
    by case/eqP: nonzero; apply/matrixP => i j; rewrite E !mxE (same i j) eqxx.
  rewrite -[C]mulr1; apply/is_total_multiple/is_totalE; exists (-1), 1.
  congr reaches: (reaches_copy G 1%g); apply/matrixP => i j.
  by rewrite copy1 E !mxE (same i j) eqxx; case: eqP.
case: n G simple complete {nonzero ordinary} => [|[|m]] G simple complete.
1-2: exact/complete/small_splits/(proj1 simple).
case: (eqVneq (index_of_primitivity G) 1) => [|/(imprimitive_splits simple) //].
exact/primitive_multigraphs/(proj1 simple).
Qed.

(* For K_{a,b}, the only condition beyond the degrees is that λ is even. *)
Lemma bipartite_lambda_min n (S : {set 'I_n.+3}) (G := complete_bipartite S) :
  0 < off_sum G -> has_lambda_min G (lcmz 2 (ell (degrees G))).
Proof.
move=> positive; have := parts S; have := bipartite_sum S; have := bipartite_degree S.
have totals proper C := @bipartite_totals _ S C isT proper.
rewrite /divisibility -/G in totals *; move: #|S| #|~: S| totals => a b totals degree sum sizes.
have /totals{}totals : (0 < a < n.+3)%N by move: positive sizes; rewrite sum; clear; nia.
set N := Posz n.+3 in totals sizes; split=> [|lambda].
  have [index _] := allowed_totals G isT; rewrite ltz_nat lcmn_gt0 !absz_gt0 /=.
  by apply: contraTneq (mulr_gt0 index positive) => zero; rewrite index_times_edges zero mulr0.
rewrite (decompositionE (bipartite_graph S)) -/G -/N dvdz_lcm.
split=> [[C total edges]|/andP[/dvdzP[half E] /allowed_lambdas[C [edges allowed]]]].
  have /totals[/dvdzP[half E] _] := total; apply/andP; split.
    apply/dvdzP; exists half; apply: (@mulfI _ (N * (N - 1))) => //.
    by move: edges E; rewrite sum; clear; lia.
  case/is_totalE: total => mu [l /degrees_necessary allowed]; apply/allowed_lambdas; exists C.
  by move: edges; rewrite -(proj1 allowed) => /mulfI->.
exists C => //; rewrite sum -/N in edges allowed; apply/totals; split=> [|unequal].
  by apply/dvdzP; exists half; move: edges; rewrite E; clear; lia.
have near i : (b%:Z - a%:Z %| d_out G i - a%:Z)%Z.
  by rewrite degree; case: ifP; rewrite ?subrr ?dvdz0 ?dvdzz.
have /dvdz_trans step : (b%:Z - a%:Z %| degree_step (degrees G))%Z.
  by apply: dvd_step => i j; apply: dvdz_as (rpredB (near i) (near j)) _; clear; lia.
have /dvdzP[x counted] : (b%:Z - a%:Z %| (N - 1) * lambda - C * a%:Z)%Z.
  have residue := dvdz_mull C (rpredB (near ord0) (step _ (step_residue G ord0))).
  by apply: dvdz_as (rpredD (step _ allowed) residue) _; clear; lia.
apply/dvdzP; exists x; apply: (@mulIf _ (b%:Z - a%:Z)); first by rewrite subr_eq0 eq_sym.
by rewrite (mulrAC x) -counted; move: edges; rewrite sizes; clear; lia.
Qed.

(* Theorem 1.1. *)
Lemma simple_graphs : Theorem_1_1.
Proof.
move=> n G simple nonzero; have := order_of_edge simple nonzero.
case: n G simple nonzero => [|[|n]] // G simple nonzero _.
have least := lambda_min_by_index (proj1 simple) (edges_positive simple nonzero).
split=> [/(ordinary_index simple nonzero) index|].
  by split=> //; rewrite -lambda_of_primitive_index; apply: least.
split=> [a [proper [S size shape]] C|S E].
  suff index : has_index G C by split=> //; apply: least.
  rewrite -size in proper; have [] := complete_bipartite_and_complement proper.
  by rewrite size; case: shape => ->.
have := edges_positive simple nonzero; rewrite E; clear.
by case: n S => // n S /bipartite_lambda_min.
Qed.

(** Two isolated vertices *)

(* An edge and two isolated vertices make a box equal to 1. The degree 0 makes r = 0 and q the gcd
   of the degrees. *)
Lemma two_isolates_lambda_min m (G : 'M[int]_m.+4) u v x y : is_simple_graph G -> G != 0 ->
  uniq [:: u; x; v; y] -> G u v = 1 -> d_out G x = 0 -> d_out G y = 0 ->
  has_lambda_min G (two_isolates_lambda (degrees G)).
Proof.
move=> simple nonzero apart edge lone lone'; have [graph _] := simple.
have primitive : index_of_primitivity G = 1.
  apply: k_is_one; have := k_box G apart.
  by rewrite /= edge (proj1 graph u y) !(isolated_row simple).
rewrite /two_isolates_lambda size_degrees degree_sumE; set g := foldr _ _ _; set N := Posz m.+4.
have divides i : (g %| d_out G i)%Z by apply/gcd_list_dvd/mem_degrees.
have residue := step_residue G x; rewrite lone sub0r rpredN in residue.
have local C t : (degree_step (degrees G) %| t - C * degree_residue (degrees G))%Z = (g %| t)%Z.
  rewrite rpredBr; last exact: dvdz_mull.
  apply/idP/idP; apply: dvdz_trans; first by apply: dvd_step => i j; rewrite rpredB.
  by rewrite dvd_gcd_list; apply/allP => _ /mapP[i _ ->]; rewrite -(rpredBr _ residue) step_residue.
have /(quotient_least (N - 1))[positive by_degrees] : 0 < g.
  rewrite lt0r gcd_list_ge0 andbT; apply: contraTneq (divides u) => ->.
  by rewrite dvd0z; apply/eqP => /(isolated_row simple v); rewrite edge.
have [positive' by_edges] := quotient_least (N * (N - 1)) (edges_positive simple nonzero).
rewrite gcdzC (gcdzC _ g); split=> [|lambda].
  by rewrite ltz_nat lcmn_gt0 !absz_gt0 !lt0r_neq0.
rewrite (decompositionE graph) dvdz_lcm by_degrees by_edges -/N.
split=> [[C /is_totalE[a [b /degrees_necessary[sum]]]]|/andP[/dvdzP[C sum] degree]].
  rewrite local -/N => degree edges; rewrite edges dvdz_mull //=.
  by move: edges; rewrite -sum => /mulfI->.
by exists C => //; apply: (@primitive_sufficient _ _ _ lambda) => //; split; rewrite ?local.
Qed.

(* Proposition 2.3. The edge and the isolated vertices are four points, so n ≥ 4. *)
Lemma two_isolates : Proposition_2_3.
Proof.
move=> n G simple nonzero d; rewrite count_map -size_filter.
have := filter_uniq (preim (d_out G) (pred1 0)) (enum_uniq 'I_n).
have := filter_all (preim (d_out G) (pred1 0)) (enum 'I_n).
case: filter => [|x [|y rest]] //= /and3P[/eqP lone /eqP lone' _] /andP[/norP[xy _] _] _.
have [u [v [uv edge]]] := has_edge simple nonzero; have [graph _] := simple.
have away w : d_out G w = 0 -> (u != w) && (v != w).
  move/(isolated_row simple) => zero; apply/andP; split; apply/eqP => E; move: edge.
    by rewrite E zero.
  by rewrite (proj1 graph) E zero.
have apart : uniq [:: u; x; v; y] by move: xy uv (away x lone) (away y lone'); clear; distinct.
have : (4 <= n)%N by rewrite -[n]card_ord -[4%N](card_uniqP apart) max_card.
rewrite {}/d; clear rest xy uv away.
case: n G u v x y simple nonzero graph edge lone lone' apart => [|[|[|[|m]]]] //.
move=> G u v x y simple nonzero graph edge lone lone' apart _.
have least := two_isolates_lambda_min simple nonzero apart edge lone lone'.
split=> //; rewrite /two_isolates_index size_degrees degree_sumE.
exact: (index_by_lambda_min graph (edges_positive simple nonzero)).
Qed.
