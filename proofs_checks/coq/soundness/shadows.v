(* If the checker accepts the index of a uniform hypergraph, then the hypergraph has that index.

   The other files named shadow_* speak of signed lists of permutations of Z, and of the edges of
   the smaller side. This file carries their results to MathComp's permutations and to the cells of
   the certificate. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint rat.
From Balindex.specifications Require Import objects.
From Balindex.soundness Require Import invariant_sums matrices shadow_divisor.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Order.
Variable n : nat.
Notation R := (range n).

Lemma image_agrees (s : 'S_n) : agree (image_of s) s.
Proof.
move=> i; rewrite /image_of Nat2Z.id (nth_map i) ?nth_ord_enum //.
by rewrite size_enum_ord.
Qed.

Lemma agree_image f (s : 'S_n) : agree f s -> {in R, f =1 image_of s}.
Proof. by move=> same _ /ordinal_of[i ->]; rewrite same image_agrees. Qed.

Lemma image_permutes (s : 'S_n) : permutes R (image_of s).
Proof.
have /eq_in_map same := agree_image (function_agrees s).
by rewrite /permutes -same; apply: function_permutes.
Qed.

Variable k : nat.
Notation edges := (choices k R).

Lemma moved_by_image f (s : 'S_n) e : agree f s -> e \in edges ->
  moved_edge f e = moved_edge (image_of s) e.
Proof.
by move=> /agree_image same /edge_inside inside; congr sort; apply/eq_in_map => x /inside /same.
Qed.

(* A signed list of permutations has one coefficient for each permutation. *)
Lemma hypergraph_coefficients l : all_permute R l -> exists2 c : 'S_n -> int,
  \sum_(s in setT) c s = int_of_Z (net l) &
  forall H e, e \in edges -> \sum_(s in setT) c s * int_of_Z (H (moved_edge (image_of s) e))
                             = int_of_Z (hypergraph_value l H e).
Proof.
elim: l => [_|[a f] l IH /andP[/perm_of_function[t /= same] /IH[c totalE valueE]]].
  by exists (fun=> 0) => [|H e _]; rewrite big1 // => s _; rewrite mul0r.
exists (fun s => (if s == t then int_of_Z a else 0) + c s) => [|H e edge].
  under eq_bigr do rewrite -[_ + _]mulr1.
  by rewrite sum_with_term ?in_setT // -mulr_suml totalE /net sum_cons /=; lia.
rewrite sum_with_term ?in_setT // valueE // /hypergraph_value sum_cons /=.
by rewrite (moved_by_image same edge); lia.
Qed.

(* The cells stand for the edges of k points: [cell_of] is the identity or takes complements. *)
Variables (cell_of : seq Z -> seq Z) (cells : seq (seq Z)).
Hypothesis cells_uniq : uniq cells.
Hypothesis mem_cells : cells =i map cell_of edges.
Hypothesis cell_moves : forall f e, permutes R f -> e \in edges ->
  moved_edge f (cell_of e) = cell_of (moved_edge f e).
Notation move := (@move_cell n Hypergraph).

Lemma cell_listed e : e \in edges -> cell_of e \in cells.
Proof. by rewrite mem_cells; apply: map_f. Qed.

Lemma edge_of_cell x : x \in cells -> exists2 e, e \in edges & x = cell_of e.
Proof. by rewrite mem_cells => /mapP. Qed.

Lemma image_is_edge (s : 'S_n) e : e \in edges -> moved_edge (image_of s) e \in edges.
Proof. exact/moved_is_edge/image_permutes. Qed.

Lemma move_cell_of s e : e \in edges -> move s (cell_of e) = cell_of (moved_edge (image_of s) e).
Proof. exact/cell_moves/image_permutes. Qed.

(* The permutations act on the cells, because they act on the edges. *)
Lemma uniform_action : is_action move cells.
Proof.
split=> // [s _ /edge_of_cell[e edge ->]|_ /edge_of_cell[e edge ->]|s t _ /edge_of_cell[e edge ->]].
- by rewrite move_cell_of // cell_listed ?image_is_edge.
- rewrite move_cell_of // -(@moved_by_image id) ?(moved_edge_fixed edge) // => i.
  by rewrite perm1.
rewrite !move_cell_of ?image_is_edge // moved_edge_comp.
rewrite (@moved_by_image (_ \o _) (s * t)%g) // => i.
by rewrite /= !image_agrees permM.
Qed.

(* A is the object on the cells, and H is the same object on the edges. *)
Variables (A : seq Z -> int) (H : seq Z -> Z).
Hypothesis weights_agree : {in edges, forall e, A (cell_of e) = int_of_Z (H e)}.
Notation average := (average_under move A [set: 'S_n]).

Lemma sum_of_copies_on_edge c e : e \in edges -> sum_of_copies move A setT c (cell_of e)
  = \sum_(s in setT) c s * int_of_Z (H (moved_edge (image_of s) e)).
Proof.
by move=> edge; apply: eq_bigr => s _; rewrite move_cell_of // weights_agree ?image_is_edge.
Qed.

(* A signed list that balances H reaches the average copy of A. *)
Lemma balancing_reaches l lambda : all_permute R l -> balances n l k H lambda ->
  reaches move cells A setT average (int_of_Z (net l)) /\
  {in cells, forall x, (int_of_Z (net l))%:Q * average x = (int_of_Z lambda)%:Q}.
Proof.
case/hypergraph_coefficients=> c <- valueE balanced.
have constant : {in cells, forall x, sum_of_copies move A setT c x = int_of_Z lambda}.
  by move=> _ /edge_of_cell[e edge ->]; rewrite sum_of_copies_on_edge // valueE // balanced.
have kept : is_kept move cells setT (sum_of_copies move A setT c).
  by move=> s x _ listed; rewrite !constant // (move_mem uniform_action).
have averages := kept_sum_is_average uniform_action (G := [set: 'S_n]%G) kept.
by split=> [|x listed]; [exists c; split=> // x /averages | rewrite averages // constant].
Qed.

(* Conversely, a combination that is constant on the cells is a signed list that balances H. *)
Lemma list_of_constant c lambda : {in cells, forall x, sum_of_copies move A setT c x = lambda} ->
  exists l, [/\ all_permute R l, net l = Z_of_int (\sum_(s in setT) c s) &
                balances n l k H (Z_of_int lambda)].
Proof.
move=> constant; exists [seq (Z_of_int (c s), image_of s) | s <- enum [set: 'S_n]]; split.
- by rewrite /all_permute all_map; apply/allP => s _; apply: image_permutes.
- by rewrite /net sum_map sum_of_int big_enum.
move=> e edge; rewrite -(constant _ (cell_listed edge)) sum_of_copies_on_edge // -big_enum.
by rewrite -sum_of_int /hypergraph_value sum_map; apply: eq_sum => s /=; lia.
Qed.

(* [check_hypergraph] either rejects, or goes on with the λ of a least balancing. *)
Lemma check_hypergraph_sound index bs phi continue (P : verdict -> Prop) :
  (0 < n)%N -> (k <= n)%N -> (forall why, P (Rejected why)) ->
  (forall lambda, has_index_towards move cells A setT average (int_of_Z index) ->
     {in cells, forall x, (int_of_Z index)%:Q * average x = (int_of_Z lambda)%:Q} ->
     P (continue lambda)) ->
  P (check_hypergraph n k H index bs phi continue).
Proof.
move=> n_positive /first_is_edge /cell_listed some_cell rejected accepted.
rewrite /check_hypergraph; case: ifP => // positive; case well_formed : flaw_in => //.
case: Z.eqb_spec => //; rewrite total_ofE => total; cbv zeta.
move: (weight_in _ (head _ _)) => lambda; case: ifP => // /allP constant.
case forced : divisor_from_shadows => [//|divisor]; case: Z.eqb_spec => // least.
have [|] := @balancing_reaches _ lambda (blocks_permute well_formed).
  by move=> e edge; rewrite -(weight_in_evaluate H well_formed edge); apply/Z.eqb_eq/constant.
rewrite total => reached averages; apply: accepted => //; split; first by lia.
split=> // C C_positive [c [totalE valueE]].
have [|l [permutations netE balanced]] :=
    @list_of_constant c (sum_of_copies move A setT c (cell_of (head [::] edges))).
  move=> x listed; apply: (@intr_inj rat_numDomainType); rewrite !valueE //; congr (_ * _).
  by apply: (@mulfI _ (int_of_Z index)%:Q); rewrite ?averages // intr_eq0; lia.
have /Z.divide_pos_le := divisor_from_shadows_divides permutations n_positive balanced forced.
by rewrite netE totalE; lia.
Qed.

End Order.

(* The edges in the order of their cells, and the cell of each, as [check_shadow_index] has them. *)
Lemma smaller_side n k (large : bool) :
  let R := range n in
  let edges := if large then rev (choices k R) else choices k R in
  let cell_of := if large then complement R else id in
  [/\ perm_eq edges (choices k R), {in choices k R &, injective cell_of} &
      forall f e, permutes R f -> e \in choices k R ->
        moved_edge f (cell_of e) = cell_of (moved_edge f e)].
Proof.
case: large; split=> //=; [by rewrite perm_rev | exact: can_in_inj (@complementK n k) |].
by move=> f e permutation; apply: moved_complement.
Qed.

(* The statement is that of accepted/shadows.v. *)
Lemma check_shadow_index_sound n cells rows claimed bs phi index' balanced :
  check_shadow_index n cells rows claimed bs phi = HasObjectIndex index' balanced ->
  let o := Object Hypergraph n cells rows in
  let average := average_under (move_of o) (values_of o) [set: 'S_n] in
  [/\ index' = claimed, is_action (move_of o) cells, fits o rows,
      has_index_towards (move_of o) cells (values_of o) [set: 'S_n] average (int_of_Z claimed) &
      forall x, x \in cells -> (int_of_Z claimed)%:Q * average x = (function_on o balanced x)%:Q].
Proof.
rewrite /check_shadow_index; case: ifP => // _; cbv zeta.
move: (length (head _ cells)) => width; move: (Z.ltb _ _) => large; set k := Z.to_nat _.
case: ifP => // /and4P[wide narrow _ _].
have n_positive : (0 < n)%N by lia.
have small : (k <= n)%N by rewrite /k; case: (large); lia.
have := smaller_side n k large; cbv zeta.
move: (if large then rev _ else _) (if large then complement _ else _) => edges cell_of.
case=> /[dup] /perm_mem mem_edges /perm_uniq; rewrite edges_uniq => once one_to_one cell_moves.
case: ifP => // /all2_same; rewrite map_ontoE cats0.
move=> /(_ (fun s t => all2_same (fun x y => (Z.eqb_eq x y).1))) cellsE.
case: ifP => // /andP[]; rewrite !lengthE => one_row.
have [values ->] : exists values, rows = [:: values].
  have : size rows = 1%N by lia.
  by case: (rows) => [|values []] //; exists values.
rewrite [head _ _]/= => sizes.
have {}one_to_one : {in edges &, injective cell_of}.
  by move=> d e; rewrite !mem_edges; apply: one_to_one.
have cells_uniq : uniq cells by rewrite cellsE map_inj_in_uniq.
have mem_cells : cells =i map cell_of (choices k (range n)) by rewrite cellsE; apply: eq_mem_map.
pose o := Object Hypergraph n cells [:: values].
pattern (check_hypergraph n k (weight_in (add_weights (zero_trie n k) edges values)) claimed bs phi
  (fun lambda => HasObjectIndex claimed (map_onto (fun=> lambda) cells [::]))).
apply: (check_hypergraph_sound cells_uniq mem_cells cell_moves (A := values_of o)) => //.
  move=> e; rewrite -mem_edges => edge.
  rewrite weight_in_stored // /values_of /function_on /= cats0.
  rewrite cellsE -{1}(nth_index [::] edge) -(nth_map [::] [::]) ?index_mem // index_uniq //.
    by rewrite size_map index_mem.
  by rewrite -cellsE.
move=> lambda has_index averages [<- <-]; split=> //.
- exact: uniform_action cells_uniq mem_cells cell_moves.
- by rewrite /fits /= cats0; lia.
by move=> x listed; rewrite averages // /function_on map_ontoE cats0 (nth_map [::]) ?index_mem.
Qed.
