(* The index of a permutation matrix (Proposition 4.13).

   Let π fix t of its n points. The trace and the sum of a balancing of total C show that n divides
   Ct and that n(n−1) divides C(n − t). These conditions are enough when Φ is as large as it can be.
   A single box shows that it is, if π has three cycles, or a cycle of four or more points when
   n ≥ 5. That leaves the identity and eight cycle types, for which the file lists a balancing. *)

From Balindex.formulas Require Export tournaments.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Cycles *)

Section Cycles.
Variables (n : nat) (pi : 'S_n).

(* Take the orbit of one point from each cycle. *)
Lemma cycles_exist : exists cycles, has_cycles pi cycles.
Proof.
have symmetric := fconnect_sym (@perm_inj _ pi).
exists [seq fingraph.orbit pi x | x <- enum (froots pi)]; split.
- apply/allP => x _; rewrite /= (count_uniq_mem _ (enum_uniq _)) mem_enum count_flatten sumnE.
  rewrite !big_map big_enum (bigD1 (froot pi x)) /=; last exact: roots_root.
  rewrite big1 => [|y /andP[/eqP root other]];
    rewrite count_uniq_mem ?orbit_uniq // -fconnect_orbit.
    by rewrite symmetric connect_root.
  by rewrite -(root_connect symmetric) root (negbTE other).
- by apply/mapP => -[x _ empty]; have := in_orbit pi x; rewrite -empty.
by apply/allP => _ /mapP[x _ ->]; apply/cycle_orbit/perm_inj.
Qed.

Lemma cycle_images c : fcycle pi c -> map pi c = rot 1 c.
Proof.
case: c => // x c; rewrite rot1_cons /=.
by elim: c {1 3}x => [|y c IH] z /= /andP[/eqP-> //] /IH->.
Qed.

Lemma cycle_closed c x : fcycle pi c -> x \in c -> pi x \in c.
Proof. by move=> /cycle_images images /(map_f pi); rewrite images mem_rot. Qed.

Lemma cycle_fixed c x : fcycle pi c -> uniq c -> x \in c -> (pi x == x) = (size c == 1%N).
Proof.
move=> + + /rot_to[i rest E]; rewrite -(rot_cycle i) -(rot_uniq i) -(size_rot i) {}E.
by case: rest => [|y rest] /= /andP[/eqP->]; rewrite ?eqxx // eq_sym => _ /andP[/norP[/negbTE]].
Qed.

Variable cycles : seq (seq 'I_n).
Hypothesis decomposed : has_cycles pi cycles.

Lemma cycles_uniq : uniq (flatten cycles).
Proof. by case: decomposed => /perm_uniq->; rewrite enum_uniq. Qed.

Lemma cycles_size : sumn (map size cycles) = n.
Proof. by case: decomposed => /perm_size; rewrite size_flatten size_enum_ord. Qed.

Lemma cycle_of x : exists c, [/\ c \in cycles, x \in c & fcycle pi c].
Proof.
have [/perm_mem/(_ x) + _ /allP all] := decomposed; rewrite mem_enum => /flattenP[c *].
by exists c; split=> //; apply: all.
Qed.

(* The trace counts the cycles of length 1. *)
Lemma cycles_trace : \tr (permutation_matrix pi) = count_mem 1%N (map size cycles).
Proof.
have [points _] := decomposed; rewrite /mxtrace -big_enum -(perm_big _ points) /=.
elim: cycles cycles_uniq {points} => [|c rest IH] /=; first by rewrite big_nil.
rewrite cat_uniq big_cat PoszD => /and3P[apart _ /IH{}IH] /andP[cycle /IH->]; congr (_ + _).
rewrite (eq_big_seq (fun=> if size c == 1%N then 1 else 0)) => [|x inside].
  by case: c {apart cycle} => [|x [|y c]]; rewrite ?big_seq1 ?big1.
by rewrite mxE (cycle_fixed cycle).
Qed.

End Cycles.

(** The conditions on the trace and the sum *)

Section Sums.
Variables (n : nat) (pi : 'S_n).
Local Notation P := (permutation_matrix pi).

Lemma permutation_lines i : d_out P i = 1 - P i i /\ d_in P i = 1 - P i i.
Proof.
rewrite /d_out /d_in !sum_but; split; congr (_ - _); under eq_bigr do rewrite mxE.
  by rewrite -big_mkcond (big_pred1 (pi i)) // => j; apply: eq_sym.
by rewrite (sum_moved (fun j => if j == i then 1 else 0 : int)) -big_mkcond big_pred1_eq.
Qed.

Lemma permutation_sum : off_sum P = n%:Z - \tr P.
Proof.
rewrite /off_sum; under eq_bigr do rewrite (proj1 (permutation_lines _)).
by rewrite sumrB sum_const intz.
Qed.

End Sums.

(* The formula of Proposition 4.13, without its exceptions. *)
Definition usual_index (n t : nat) : nat :=
  if n == 1%N then 1%N else (n * (n - 1) %/ gcdn (n - t) ((n - 1) * t))%N.

(* C times the average copy has the integers a on its diagonal and b elsewhere. *)
Definition whole_average (n t : nat) (C a b : int) : Prop :=
  n%:Z * a = C * t%:Z /\ n%:Z * (n%:Z - 1) * b = C * (n%:Z - t%:Z).

(* The usual index is the least total for which that multiple of the average is whole. *)
Lemma usual_index_least n t : (0 < n)%N -> (t <= n)%N -> (n = 1 -> t = 1)%N ->
  (0 < usual_index n t)%N /\
  forall C, (exists a b, whole_average n t C a b) <-> ((usual_index n t)%:Z %| C)%Z.
Proof.
rewrite /usual_index /whole_average; case: eqP => [-> _ _ -> //|large positive below _].
  by split=> // C; rewrite dvd1z; split=> // _; exists C, 0; lia.
set g := gcdn _ _; have pairs : (0 < n * (n - 1))%N by rewrite muln_gt0; lia.
have divides : (g %| n * (n - 1))%N.
  have -> : (n * (n - 1) = (n - 1) * (n - t) + (n - 1) * t)%N by rewrite -mulnDr subnK // mulnC.
  by apply: dvdn_add (dvdn_mull _ (dvdn_gcdl _ _)) (dvdn_gcdr _ _).
split=> [|C]; first by rewrite divn_gt0 ?(dvdn_gt0 pairs divides) // dvdn_leq.
rewrite -[X in (_ %/ X)%N](gcdn_idPr divides) dvdzE /= quotient_divides // muln_gcdl dvdn_gcd.
rewrite -mulnA {2}(mulnC n) dvdn_pmul2l; last lia.
have [-> ->] : n%:Z - 1 = (n - 1)%N /\ n%:Z - t%:Z = (n - t)%N by lia.
have E (d x : nat) : (d %| x * `|C|)%N = (d%:Z %| C * x%:Z)%Z by rewrite dvdzE abszM mulnC.
rewrite !E PoszM; split=> [[a [b [<- <-]]]|/andP[/dvdzP[b ->] /dvdzP[a ->]]].
  by apply/andP; split; apply/dvdz_mulr/dvdzz.
by exists a, b; split; apply: mulrC.
Qed.

(** Permutations with a large Φ *)

Section Large.
Variables (m : nat) (pi : 'S_m.+4).
Local Notation P := (permutation_matrix pi).
Local Notation N := (Posz m.+4).

(* The box of an arc x → y with two points u and v, if it meets no other arc than y → x. *)
Lemma arc_box x u y v : uniq [:: x; u; y; v] -> pi x = y ->
  [&& pi y != u, pi u != v, pi v != u & pi v != x] -> Phi P (1, P y x).
Proof.
move=> apart arc /and4P[/negbTE yu /negbTE uv /negbTE vu /negbTE vx].
have [uy xv] : pi u == y = false /\ pi x == v = false.
  by rewrite -{1}arc (inj_eq perm_inj) arc; split; move: apart; clear; distinct.
apply: gen_as (Phi_box P apart) _.
by rewrite /box /pair_at !mxE yu uv vu vx uy xv arc eqxx; coordinates; rewrite ?subr0 ?addr0.
Qed.

(* Φ is all of ℤ², or P is symmetric and Φ holds (1, 1). *)
Definition large_Phi : Prop := Phi P (1, 0) \/ involutive pi /\ Phi P (1, 1).

(* Then the potentials are in Φ, and every point has the parity p, which is 0 or n − t. *)
Lemma large_Phi_points : large_Phi -> Phi P (1, 1) /\
  exists2 p, p = 0 \/ p = off_sum P & forall r, (2 %| s P r - p)%Z /\ Phi P (e P r).
Proof.
case=> [single|[involution double]].
  have all u : Phi P u.
    refine (gen_as (gen_add (genMz u.1 single) (genMz u.2 (Phi_swap single))) _).
    by rewrite /swap !pairMz !mulrzz; entrywise.
  split=> //; exists (off_sum P) => [|r]; [by right | split=> //].
  have := parity_by_degrees r (h_Phi single).
  by case: (permutation_lines pi r) => -> ->; rewrite subrr mulr0 addr0.
have symmetric i j : P i j = P j i by rewrite !mxE (inv_eq involution) eq_sym.
split=> //; exists 0 => [|r]; [by left | split].
  rewrite s_parity /parity big1 ?div0z // => j _; rewrite big1 // => k _.
  by rewrite /triangle (symmetric j r) (symmetric k j) (symmetric k r); arith.
have -> : e P r = ((e P r).1, (e P r).1).
  by rewrite /e /z_plus /z_minus (symmetric p2 p0) (symmetric p2 p1) (symmetric p1 p0).
by have := genMz (e P r).1 double; rewrite pairMz intz.
Qed.

(* Take the local vector of a fixed point a times, and that of a moved point C − a times. *)
Lemma large_Phi_total (t : nat) C a b :
  large_Phi -> \tr P = t -> whole_average m.+4 t C a b -> is_total P C.
Proof.
case/large_Phi_points=> double [p parity points] trace [on off].
rewrite -trace -permutation_sum -/N in on off.
have point r k : local_lattice P (k, (k * p, k * P r r, k * (1 - P r r), k * (1 - P r r), (0, 0))).
  suff /(genMz k) : local_lattice P (1, (p, P r r, 1 - P r r, 1 - P r r, (0, 0))).
    by move/gen_as; apply; rewrite !pairMz !mulrzz; entrywise.
  apply: (@local_related _ _ _ _ (local_vector P r)); last by apply: generator; left; exists r.
  have [[out in_] [? ?]] := conj (permutation_lines pi r) (points r).
  by apply/cong_sym/relatedE; split=> //; rewrite [_ - _]subr0.
have rest : C - a = (N - 1) * b.
  by apply: (@mulfI _ N) => //; rewrite mulrA off mulrBr on permutation_sum mulrBr mulrC.
have fixed : local_lattice P (a, (a * p, a, 0, 0, (0, 0))).
  case: (pickP (fun r => pi r == r)) => [r loop|none].
    by have := point r a; rewrite mxE loop mulr1 subrr mulr0.
  suff -> : a = 0 by vanishes.
  by apply: (@mulfI _ N); rewrite // on /mxtrace big1 ?mulr0 // => r _; rewrite mxE none.
have moved : local_lattice P (C - a, ((C - a) * p, 0, C - a, C - a, (0, 0))).
  case: (pickP (fun r => pi r != r)) => [r /negbTE arc|none].
    by have := point r (C - a); rewrite mxE arc mulr0 subr0 mulr1.
  suff -> : C - a = 0 by vanishes.
  apply: (@mulfI _ N); rewrite // rest mulrA off /off_sum big1 ?mulr0 // => r _.
  by rewrite (proj1 (permutation_lines _ _)) mxE (negbFE (none r)).
apply/total_balances; exists a, b; split=> //; rewrite -/N -rest.
apply: local_related (gen_as (gen_add moved fixed) _); last by rewrite pairD subrK.
apply/relatedE; split; rewrite /= ?addr0 ?add0r //.
  rewrite -mulrDl subrK rpredN; case: parity => ->; rewrite ?mulr0 // -off dvdz_mulr //.
  by have /orP[] : ((2 %| N) || (2 %| N - 1))%Z; [lia | apply: dvdz_mulr | apply: dvdz_mull].
by refine (gen_as (genMz b double) _); rewrite pairMz intz; entrywise.
Qed.

(* Take the last arc of a path a → b → c → d, with b and a fifth point. *)
Lemma long_cycle_Phi a b c d rest : (0 < m)%N ->
  uniq [:: a; b; c; d] -> fcycle pi [:: a, b, c, d & rest] -> large_Phi.
Proof.
move=> five apart /and4P[/eqP ab /eqP bc /eqP cd _].
have [v] : exists v, v \notin [:: a; b; c; d].
  have := cardC (mem [:: a; b; c; d]); rewrite (card_uniqP apart) card_ord => -[size].
  by apply/(@card_gt0P _ [predC [:: a; b; c; d]]); rewrite size.
rewrite !inE => /norP[/negbTE va /norP[/negbTE vb /norP[/negbTE vc /negbTE vd]]].
move: apart; rewrite /= !inE !negb_or => /and4P[/and3P[_ _ ad] /andP[b_c bd] c_d _].
have from x : (pi x == b) = (x == a) /\ (pi x == c) = (x == b).
  by rewrite -{1}ab -{1}bc !(inj_eq perm_inj).
have zero : P d c = 0 by rewrite mxE (proj2 (from d)) ifN // eq_sym.
left; rewrite -zero; apply: (@arc_box c b d v) => //.
  by rewrite /= !inE !negb_or !(eq_sym _ v) vb vc vd (eq_sym c) b_c c_d bd.
by rewrite !(proj1 (from _)) (proj2 (from _)) bc (eq_sym d) (eq_sym c) ad va vb vc.
Qed.

(* Take an arc of the first cycle, with one point from each of two others. *)
Lemma three_cycles_Phi x y first u second v third rest :
  has_cycles pi [:: [:: x, y & first], u :: second, v :: third & rest] -> Phi P (1, P y x).
Proof.
move=> decomposed; have [_ _] := decomposed; have := cycles_uniq decomposed.
set X := [:: x, y & first]; set U := u :: second; set V := v :: third.
rewrite -[flatten _]/(X ++ U ++ V ++ flatten rest) !catA cat_uniq => /andP[+ _] /and4P[cX cU cV _].
rewrite !cat_uniq => /and3P[/and3P[uX /hasPn XU _] /hasPn XUV _].
have xu i j : i \in X -> j \in U -> i != j by move=> iX /XU/memPn; apply.
have xv i j : i \in X -> j \in V -> i != j by move=> iX /XUV/memPn; apply; rewrite mem_cat iX.
have uv i j : i \in U -> j \in V -> i != j by move=> iU /XUV/memPn; apply; rewrite mem_cat iU orbT.
have /and4P[xX yX uU vV] : [&& x \in X, y \in X, u \in U & v \in V] by rewrite !inE !eqxx orbT.
apply: (@arc_box x u y v); last 2 first.
- by case/andP: cX => /eqP.
- have [[nextX nextU] nextV] := (cycle_closed cX yX, cycle_closed cU uU, cycle_closed cV vV).
  by rewrite (xu _ _ nextX uU) (uv _ _ nextU vV) !(eq_sym (pi v)) (uv _ _ uU nextV) xv.
case/andP: uX => /norP[+ _] _.
move: (xu x u xX uU) (xu y u yX uU) (xv x v xX vV) (xv y v yX vV) (uv u v uU vV).
by clear; distinct.
Qed.

End Large.

(** The eight small cycle types *)

(* Cut the list 0, 1, … into cycles of the given lengths. Is i → j an arc of that permutation? *)
Definition standard_arc (lengths : seq nat) (i j : nat) : bool :=
  nth 0%N (flatten (map (rot 1) (reshape lengths (iota 0 (sumn lengths))))) i == j.

(* The matrix of that permutation. *)
Definition standard_matrix n (lengths : seq nat) : 'M[int]_n :=
  \matrix_(i, j) if standard_arc lengths i j then 1 else 0.

Lemma perm_of_list n (l : seq nat) :
  perm_eq l (iota 0 n) -> exists sigma : 'S_n, forall i, sigma i = nth 0%N l i :> nat.
Proof.
move=> points; have size : size l = n by rewrite (perm_size points) size_iota.
have below (i : 'I_n) : (nth 0 l i < n)%N.
  by rewrite -[(_ < n)%N](mem_iota 0) -(perm_mem points) mem_nth ?size.
have distinct : injective (fun i => Ordinal (below i)).
  by move=> i j [/eqP]; rewrite nth_uniq ?size ?(perm_uniq points) ?iota_uniq // => /eqP/val_inj.
by exists (perm distinct) => i; rewrite permE.
Qed.

(* Number the points in the order of the cycles. *)
Lemma standard_copy n (pi : 'S_n.+1) cycles : has_cycles pi cycles ->
  exists sigma, copy (permutation_matrix pi) sigma = standard_matrix n.+1 (map size cycles).
Proof.
move=> decomposed; have [points _ /allP cyclic] := decomposed; set l := flatten cycles in points.
have size_l : size l = n.+1 by rewrite size_flatten (cycles_size decomposed).
have [|sigma order] := @perm_of_list n.+1 (map val l); first by rewrite -val_enum_ord perm_map.
have {}order i : sigma i = nth ord0 l i by apply: ord_inj; rewrite order (nth_map ord0) ?size_l.
exists sigma; apply/matrixP => i j; rewrite !mxE !order /standard_arc (cycles_size decomposed).
have unique : uniq l := cycles_uniq decomposed.
have -> : iota 0 n.+1 = map (index^~ l) l.
  rewrite -[X in map _ X](mkseq_nth ord0) -map_comp size_l map_id_in // => k.
  by rewrite mem_iota /= => below; rewrite index_uniq ?size_l.
rewrite -map_reshape flattenK -map_comp.
have -> : map (rot 1 \o map (index^~ l)) cycles = map (map (index^~ l \o pi)) cycles.
  by apply/eq_in_map => c /cyclic/cycle_images images; rewrite /= map_comp images map_rot.
rewrite -map_flatten -/l (nth_map ord0) ?size_l //=; congr (if _ then _ else _).
apply/eqP/eqP => [->|<-]; first by rewrite index_uniq ?size_l.
by rewrite nth_index // (perm_mem points) mem_enum.
Qed.

Lemma copy_reaches n (A X : 'M[int]_n) sigma C : reaches (copy A sigma) C X -> reaches A C X.
Proof.
by move: C X; apply: reaches_ind => [tau|]; [rewrite copyM; apply: reaches_copy | apply: reachesB].
Qed.

(* Each cycle type, with permutations of that type whose matrices add up to some aI + bJ. A
   permutation is in cycle notation without the brackets: for the type (3,1), the list 0, 1, 3, 2
   stands for (0 1 3)(2). *)
Definition small_balancings : seq (seq nat * seq (seq nat)) := [::
  ([:: 2], [:: [:: 0; 1]]);
  ([:: 2; 1], [:: [:: 0; 1; 2]; [:: 0; 2; 1]; [:: 1; 2; 0]]);
  ([:: 3], [:: [:: 0; 1; 2]; [:: 0; 2; 1]]);
  ([:: 2; 2], [:: [:: 0; 1; 2; 3]; [:: 0; 2; 1; 3]; [:: 0; 3; 1; 2]]);
  ([:: 3; 1], [:: [:: 0; 1; 3; 2]; [:: 0; 2; 1; 3]; [:: 0; 3; 2; 1]; [:: 1; 2; 3; 0]]);
  ([:: 4], [:: [:: 0; 1; 2; 3]; [:: 0; 1; 3; 2]; [:: 0; 2; 1; 3];
               [:: 0; 2; 3; 1]; [:: 0; 3; 1; 2]; [:: 0; 3; 2; 1]]);
  ([:: 3; 2], [:: [:: 1; 2; 3; 0; 4]; [:: 1; 3; 4; 0; 2]; [:: 1; 4; 2; 0; 3]; [:: 2; 4; 3; 0; 1]]);
  ([:: 3; 3], [:: [:: 0; 1; 3; 2; 4; 5]; [:: 0; 1; 4; 2; 5; 3]; [:: 0; 2; 1; 3; 5; 4];
                  [:: 0; 2; 4; 1; 5; 3]; [:: 0; 3; 2; 1; 5; 4]; [:: 0; 3; 5; 1; 4; 2];
                  [:: 0; 4; 3; 1; 2; 5]; [:: 0; 4; 5; 1; 2; 3]; [:: 0; 5; 1; 2; 3; 4];
                  [:: 0; 5; 2; 1; 3; 4]])]%N.

(* The copies are permutations, they cover all loops equally often, and so too all other arcs. *)
Definition is_even_cover (lengths : seq nat) (copies : seq (seq nat)) : bool :=
  let points := iota 0 (sumn lengths) in
  let cover i j := count (fun l => standard_arc lengths (index i l) (index j l)) copies in
  all (fun l => perm_eq (map (index^~ l) points) points) copies &&
  allrel (fun i j => cover i j == if i == j then cover 0%N 0%N else cover 0%N 1%N) points points.

Lemma even_cover_total lengths copies :
  is_even_cover lengths copies -> is_total (standard_matrix (sumn lengths) lengths) (size copies).
Proof.
rewrite /is_even_cover; set n := sumn lengths; set A := standard_matrix n lengths.
move: (count _ copies) (count _ copies) => b a /andP[permutations /allrelP even].
have : reaches A (size copies) (\matrix_(i, j)
    Posz (count (fun l => standard_arc lengths (index (val i) l) (index (val j) l)) copies)).
  elim: copies permutations {even} => [_|l rest IH /andP[/perm_of_list[sigma order] /IH sum]].
    by congr reaches: (reaches0 A); apply/matrixP => i j; rewrite !mxE.
  congr reaches: (reachesD (reaches_copy A sigma) sum); apply/matrixP => i j.
  by rewrite !mxE !order !(nth_map 0%N) ?size_iota // !nth_iota //= !add0n; case: ifP.
move=> sum; apply/is_totalE; exists (a%:Z - b%:Z), b; congr reaches: sum; apply/matrixP => i j.
by rewrite !mxE (eqP (even i j _ _)) ?mem_iota ?ltn_ord // subrK val_eqE; case: ifP.
Qed.

(* Each listed balancing has as many copies as the formula says. *)
Lemma small_total lengths : lengths \in map fst small_balancings ->
  is_total (standard_matrix (sumn lengths) lengths) (cycle_type_index lengths).
Proof.
have /allP checked : all (fun row =>
    is_even_cover row.1 row.2 && (size row.2 == cycle_type_index row.1)) small_balancings.
  by vm_compute.
by case/mapP=> row /checked/andP[/even_cover_total total /eqP size] ->; rewrite -size.
Qed.

(* A condition modulo 2 on all triangles i → j → k → i, whose reversed arcs have the weight w. *)
Lemma triangle_parity n lengths (w : nat) C a b :
  let arcs i j k :=
    (standard_arc lengths i j + standard_arc lengths j k + standard_arc lengths k i)%N in
  all (fun i => allrel (fun j k => uniq [:: i; j; k] ==> (2 %| arcs i j k + w * (arcs k j i + 1))%N)
    (iota 0 n.+3) (iota 0 n.+3)) (iota 0 n.+3) ->
  reaches (standard_matrix n.+3 lengths) C (level a b) -> (2 %| 3 * b + w%:Z * (3 * b + C))%Z.
Proof.
move=> arcs /allP even sum.
pose i : 'I_n.+3 := ord0; pose j := @Ordinal n.+3 1 isT; pose k := @Ordinal n.+3 2 isT.
pose Q C (X : 'M_n.+3) := (2 %| X i j + X j k + X k i + w%:Z * (X k j + X j i + X i k + C))%Z.
suff : Q C (level a b) by rewrite /Q !mxE /= => /dvdz_as; apply; lia.
move: C (level a b) sum; apply: reaches_ind => [sigma|C D X Y QX QY]; last first.
  by apply: dvdz_as (rpredB QX QY) _; rewrite !mxE; arith.
have inside (x : 'I_n.+3) : val x \in iota 0 n.+3 by rewrite mem_iota ltn_ord.
have /allrelP/(_ _ _ (inside (sigma j)) (inside (sigma k))) := even _ (inside (sigma i)).
rewrite /Q /arcs !mxE /= !inE !val_eqE !(inj_eq perm_inj) /=.
by do 6!case: standard_arc.
Qed.

(* In the 4-cycle, every directed triangle holds 0 or 2 arcs, so λ is even. In two 3-cycles, any
   three points span 1 or 3 arcs, so the total is even. *)
Lemma exceptional_totals lengths C a b (n := sumn lengths) : lengths \in [:: [:: 4]; [:: 3; 3]]%N ->
  reaches (standard_matrix n lengths) C (level a b) -> n%:Z * (n%:Z - 1) * b = C * n%:Z ->
  ((cycle_type_index lengths)%:Z %| C)%Z.
Proof.
rewrite {}/n !inE => /orP[]/eqP-> sum.
  by have := @triangle_parity 1 [:: 4%N] 0 _ _ _ isT sum; rewrite -[cycle_type_index _]/6%N /=; lia.
have := @triangle_parity 3 [:: 3; 3]%N 1 _ _ _ isT sum.
by rewrite -[cycle_type_index _]/10%N /=; lia.
Qed.

(** All cycle types *)

(* A cycle type that is not small is that of the identity, or has a long cycle and a fifth point, or
   has three cycles. The longest cycle comes first. *)
Lemma cycle_type_cases longest rest (lengths := longest :: rest) :
  0%N \notin lengths -> all (geq longest) rest -> lengths \notin map fst small_balancings ->
  [\/ longest = 1, 3 < longest /\ 4 < sumn lengths
    | 1 < longest /\ 1 < size rest /\ 3 < sumn lengths]%N.
Proof.
rewrite {}/lengths /= !inE !eqseq_cons => nonzero below large.
case: (eqVneq longest 1%N) => [|two]; first by constructor 1.
case: rest nonzero below large => [|second [|third rest]]; last first.
  by rewrite !inE /= => /norP[? /norP[? /norP[? _]]] _ _; constructor 3; lia.
all: case: longest two => [|[|[|[|[|k]]]]] // _; try by constructor 2.
all: by case: second => [|[|[|[|l]]]] //; constructor 2.
Qed.

Section ShortCycles.
Variables (n : nat) (pi : 'S_n.+1) (c : seq 'I_n.+1) (rest : seq (seq 'I_n.+1)).
Hypothesis decomposed : has_cycles pi (c :: rest).
Hypothesis longest : all (fun other => size other <= size c)%N rest.

(* If no cycle is longer than 2, then π is an involution. If none is longer than 1, it fixes all. *)
Lemma short_cycles x : (size c <= 2)%N -> pi (pi x) = x /\ (size c = 1%N -> pi x = x).
Proof.
have [d [inside + cycle]] := cycle_of decomposed x.
have : (size d <= size c)%N by case/predU1P: inside => [-> //|/(allP longest)].
case: d cycle {inside} => [|a [|b [|? ?]]] //=; rewrite ?inE; last first.
- by move=> _ long _ /(leq_trans long).
- case/and3P=> /eqP ab /eqP ba _ two inside _; split=> [|one]; last by rewrite one in two.
  by case/orP: inside => /eqP->; rewrite ?ab ?ba ?ab.
by case/andP=> /eqP loop _ _ /eqP->; rewrite !loop.
Qed.

End ShortCycles.

(* Outside the eight small types, the trace and the sum decide the totals. *)
Lemma usual_total n (pi : 'S_n.+1) c rest C a b (lengths := map size (c :: rest)) :
  has_cycles pi (c :: rest) -> all (fun other => size other <= size c)%N rest ->
  lengths \notin map fst small_balancings ->
  whole_average n.+1 (count_mem 1%N lengths) C a b -> is_total (permutation_matrix pi) C.
Proof.
move=> decomposed longest large; have [_ nonempty cyclic] := decomposed.
have short := short_cycles decomposed longest; have unique := cycles_uniq decomposed.
have nonzero : 0%N \notin lengths.
  by apply: contra nonempty => /mapP[d + /esym/size0nil empty]; rewrite empty.
have below : all (geq (size c)) (map size rest) by rewrite all_map.
have := cycle_type_cases nonzero below large; rewrite (cycles_size decomposed) size_map => cases.
case: (eqVneq (size c) 1%N) => [one _|two].
  rewrite -[C]mulr1; apply/is_total_multiple/is_totalE; exists 1, 0.
  congr reaches: (reaches_copy (permutation_matrix pi) 1%g); apply/matrixP => i j.
  by rewrite copy1 !mxE; case: (short i) => [|_ ->]; rewrite ?one.
have : (3 < n.+1)%N by case: cases two => [->|[_ /ltnW]|[_ []]].
have trace := cycles_trace decomposed; move: (count_mem _ _) trace => t.
clear -decomposed nonempty cyclic short unique cases two.
case: n pi c rest decomposed nonempty cyclic short unique cases two => [|[|[|m]]] //.
move=> pi c rest decomposed nonempty cyclic short unique cases two trace _.
apply: large_Phi_total trace; case: cases two => [-> //|[+ five] _|[+ [+ _]] _].
  case: c unique cyclic {decomposed nonempty short} => [|x [|y [|z [|w more]]]] //.
  rewrite -[flatten _]/([:: x; y; z; w] ++ _) cat_uniq => /andP[apart _] /andP[cycle _] _.
  exact: long_cycle_Phi apart cycle.
case: c rest decomposed nonempty cyclic short unique => [|x [|y first]] // [|U [|V rest]] //.
case: U V => [|u second] [|v third] // /three_cycles_Phi + _ /andP[/andP[_ next] _] short + _ _.
rewrite mxE; case: first next short => [|z more] /andP[/eqP-> _] short.
  by rewrite eqxx; right; split=> // i; case: (short i).
by move=> box /andP[/norP[_ /norP[/negbTE apart _]] _]; left; rewrite eq_sym apart in box.
Qed.

(* Proposition 4.13, when the longest cycle comes first. *)
Lemma longest_first_index n (pi : 'S_n.+1) c rest :
  has_cycles pi (c :: rest) -> all (fun other => size other <= size c)%N rest ->
  has_index (permutation_matrix pi) (cycle_type_index (map size (c :: rest))).
Proof.
move=> decomposed longest; have := usual_total decomposed longest.
have := standard_copy decomposed; have := cycles_trace decomposed; have := cycles_size decomposed.
move: (map size _) => lengths order trace [sigma standard] usual.
set P := permutation_matrix pi in trace standard usual *; set t := count_mem _ _ in trace usual.
have [|||positive least] := @usual_index_least n.+1 t => //.
- by rewrite -order /t; elim: (lengths) => //= k l; case: eqP; lia.
- by rewrite -order /t; elim: (lengths) => //= -[|[|k]] l //= _; elim: l => //= -[].
have average C a b : reaches P C (level a b) -> whole_average n.+1 t C (a + b) b.
  by case/reaches_sums; rewrite trace_level off_sum_level permutation_sum trace.
have value : cycle_type_index lengths =
    ((if lengths \in [:: [:: 4]; [:: 3; 3]] then 2 else 1) * usual_index n.+1 t)%N.
  by rewrite /cycle_type_index order; case: ifP; rewrite ?mul1n.
apply: index_of_totals => [|C]; first by rewrite value ltz_nat muln_gt0 positive; case: ifP.
split=> [/is_totalE[a [b sum]]|].
  case: ifP value => [exceptional _|_ ->].
    have [_] := average _ _ _ sum; have -> : t = 0%N.
      by case/predU1P: exceptional => [|/predU1P[]] // E; rewrite /t E.
    have : reaches (standard_matrix n.+1 lengths) C (level a b).
      by apply: (@copy_reaches _ _ _ sigma^-1%g); rewrite -standard copyM mulVg copy1.
    by rewrite subr0 -order; apply: exceptional_totals.
  by rewrite mul1n; apply/least; exists (a + b), b; apply: average.
case: (boolP (lengths \in map fst small_balancings)) => [/small_total + /dvdzP[k ->]|large].
  rewrite order -standard => /is_totalE[a [b /copy_reaches sum]].
  by apply/is_total_multiple/is_totalE; exists a, b.
rewrite value ifN ?mul1n => [/least[a [b]]|]; first exact: usual.
by apply: contra large; rewrite 2!inE => /orP[]/eqP->.
Qed.

Lemma cycle_type_index_perm u v : perm_eq u v -> cycle_type_index u = cycle_type_index v.
Proof.
move=> same; rewrite /cycle_type_index (perm_sumn same) (seq.permP same) !inE.
have constant k x : (u == nseq k x) = (v == nseq k x).
  have E (l : seq nat) : (l == nseq k x) = (size l == k) && all (pred1 x) l.
    apply/eqP/andP => [->|[/eqP<- /all_pred1P //]].
    by rewrite size_nseq all_pred1_nseq.
  by rewrite !E (perm_size same) (perm_all _ same).
by rewrite (constant 1 4)%N (constant 2 3)%N.
Qed.

(* Proposition 4.13. The formula does not depend on the order of the cycles, so sort them. *)
Lemma permutation_matrices : Proposition_4_13.
Proof.
move=> [|n] // pi _; split=> [|cycles [points nonempty cyclic]]; first exact: cycles_exist.
pose longer (c d : seq 'I_n.+1) := (size d <= size c)%N.
have same : perm_eq (sort longer cycles) cycles by rewrite perm_sort.
have : has_cycles pi (sort longer cycles).
  by split; rewrite ?(permPl (perm_flatten same)) ?mem_sort ?all_sort.
have : sorted longer (sort longer cycles) by apply: sort_sorted => c d; apply: leq_total.
rewrite -(cycle_type_index_perm (perm_map size same)).
case: (sort _ _) => [_ /cycles_size //|c rest ordered decomposed].
apply: longest_first_index decomposed (order_path_min _ ordered) => x y z xy yz.
exact: leq_trans yz xy.
Qed.
