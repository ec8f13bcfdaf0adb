(* [evaluate_hypergraph] gives the value of the products multiplied out, although each term visits
   only the edges through the points that it moves. *)

From Balindex.soundness Require Export blocks shadow_edges.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(* The hypergraph Σ c·H^σ. *)
Definition hypergraph_value (l : signed) (H : seq Z -> Z) (e : seq Z) : Z :=
  sum l (fun term => term.1 * H (moved_edge term.2 e)).

(* (H^γ)^τ = H^(γ∘τ). *)
Lemma hypergraph_value_product l1 l2 H e :
  hypergraph_value (product l1 l2) H e = hypergraph_value l2 (hypergraph_value l1 H) e.
Proof.
rewrite /hypergraph_value sum_product; apply: eq_sum => y; rewrite -sum_mull.
by apply: eq_sum => x /=; rewrite moved_edge_comp; lia.
Qed.

(* [foldl_adds], for a step that adds g x only if x is in the list. *)
Lemma foldl_adds_in (T : eqType) S (measure : S -> Z) step g (s : seq T) start :
  (forall y, {in s, forall x, measure (step y x) = measure y + g x}) ->
  measure (foldl step start s) = measure start + sum s g.
Proof.
elim: s start => [|x s IH] y adds /=; first by rewrite sum_nil; lia.
rewrite sum_cons IH ?adds ?mem_head ?Z.add_assoc // => z t listed.
by rewrite adds // inE listed orbT.
Qed.

(** Tries *)

Lemma weight_in_bare e : weight_in bare e = 0. Proof. by elim: e. Qed.

Lemma weight_in_zero n k e : weight_in (zero_trie n k) e = 0.
Proof.
elim: k e => [|k IH] [|x e] //=; rewrite ?get_tabulate ?weight_in_bare //.
by case: ifP; rewrite ?weight_in_bare.
Qed.

Lemma weight_in_add t d w e : weight_in (add_weight t d w) e = weight_in t e + only (d == e) w.
Proof.
elim: d t e => [|x d IH] [here branches] [|y e] /=; rewrite ?Z.add_0_r //.
by rewrite get_alter eqseq_cons; case: eqP; rewrite ?IH ?Z.add_0_r.
Qed.

Lemma weight_in_add_weights t edges ws e : uniq edges ->
  weight_in (add_weights t edges ws) e
  = weight_in t e + only (e \in edges) (nth 0 ws (index e edges)).
Proof.
elim: edges t ws => [|d edges IH] t ws; first by rewrite /= Z.add_0_r.
case: ws => [|w ws]; first by rewrite nth_nil; case: (e \in _); rewrite /= Z.add_0_r.
case/andP=> new once; rewrite /= IH // weight_in_add inE (eq_sym e).
by case: eqP => [<-|_]; rewrite ?(negbTE new) /=; lia.
Qed.

(* A trie that is filled from a list of edges and a list of weights. *)
Lemma weight_in_stored n k edges ws e : uniq edges -> e \in edges ->
  weight_in (add_weights (zero_trie n k) edges ws) e = nth 0 ws (index e edges).
Proof. by move=> once listed; rewrite weight_in_add_weights // weight_in_zero listed. Qed.

(** One term *)

Lemma sum_weighted_edges edges H F : sum (weighted_edges edges H) (fun p => F p.1 * p.2)
  = sum edges (fun e => F e * H e).
Proof.
apply: (foldl_adds (measure := fun s => sum s (fun p => F p.1 * p.2))) => found e /=.
by case: Z.eqb_spec => [->|_]; rewrite ?sum_cons /=; lia.
Qed.

(* The star of x holds an edge once for each time that x is in the edge. *)
Lemma sum_star n weighted x F : sum (get [::] (stars n weighted) x) F
  = sum weighted (fun p => sum p.1 (fun y => only (y == x) (F p))).
Proof.
pose measure a := sum (get [::] a x) F; rewrite -/(measure _).
rewrite (foldl_adds (g := fun p => sum p.1 (fun y => only (y == x) (F p)))) => [|a p].
  by rewrite /measure get_tabulate if_same.
by apply: foldl_adds => b y; rewrite /measure get_alter; case: eqP; rewrite ?sum_cons /=; lia.
Qed.

(* An edge has one first moved point, unless f moves none of its points. *)
Lemma sum_first_moved f s e w : uniq s -> {in e, forall x, f x != x -> x \in s} ->
  sum s (fun x => only (is_first_moved f x e) w) = only (has (fun x => f x != x) e) w.
Proof.
move=> once; elim: e => [_|y e IH listed] /=; first exact: sum_zero.
rewrite eqbE; case: (boolP (f y == y)) => [_|moved] /=.
  by apply: IH => x later; apply: listed; rewrite inE later orbT.
by rewrite (sum_only _ (fun=> w)) // listed ?mem_head.
Qed.

Lemma first_movedP f x e : is_first_moved f x e -> (x \in e) && (f x != x).
Proof.
elim: e => //= y e IH; rewrite inE !eqbE; case: ifP => [_ /IH /andP[-> ->]|moved /eqP->].
  by rewrite orbT.
by rewrite eqxx moved.
Qed.

(* Exchanging the points and the places of a term inverts its permutation. *)
Lemma sigma_inverse n ps qs x : is_term n ps qs -> sigma ps qs (sigma qs ps x) = x.
Proof.
move=> term; have back : is_term n qs ps by case: term.
case: (boolP (x \in touched qs ps)) => [|outside]; last first.
  by rewrite !sigma_fixes // -(perm_mem (touched_perm term)).
move: x; apply/(eq_in_map (sigma ps qs \o sigma qs ps) id).
by rewrite map_comp (map_sigma back) (map_sigma term) map_id.
Qed.

Section Hypergraph.
Variables (n k : nat) (e : seq Z).
Notation R := (range n).
Notation edges := (choices k R).
Hypothesis edge : e \in edges.

(* What the weight of e gains if a weight of 1 goes from the edge d to its image under f. *)
Let gain f d := only (moved_edge f d == e) 1 - only (d == e) 1.

Lemma weight_in_move_star f c x Y H :
  weight_in (move_star f c x Y (get [::] (stars n (weighted_edges edges H)) x)) e
  = weight_in Y e + sum edges (fun d => only (is_first_moved f x d) (c * gain f d * H d)).
Proof.
pose F d := only (is_first_moved f x d) (c * gain f d).
rewrite (foldl_adds (measure := weight_in^~ e) (g := fun p => F p.1 * p.2)) => [|X p]; last first.
  rewrite /F /gain; case: ifP => _; last by rewrite /= Z.add_0_r.
  by rewrite !weight_in_add; case: (p.1 == e); case: (_ == e) => /=; lia.
congr (_ + _); rewrite sum_star.
rewrite (eq_sum _ (g := fun p => sum p.1 (fun y => only (y == x) (F p.1)) * p.2)) => [|p].
  rewrite (sum_weighted_edges _ _ (fun d => sum d (fun y => only (y == x) (F d)))).
  apply: eq_sum_in => d /edge_uniq once; rewrite (sum_only _ (fun=> F d)) // /F.
  by case: (boolP (is_first_moved _ _ _)) => [/first_movedP /andP[->]|] //; case: (x \in d).
by rewrite -sum_mulr; apply: eq_sum => y; case: eqP.
Qed.

(* The stars of the moved points change c·H into c·H^σ. Here f is σ⁻¹ on the points. *)
Lemma weight_in_move_stars ps qs f c Y H : is_term n ps qs -> {in R, f =1 sigma qs ps} ->
  let star := stars n (weighted_edges edges H) in
  weight_in (foldl (fun Y p => if p.2 =? p.1 then Y else move_star f c p.1 Y (get [::] star p.1))
               Y (moves qs ps)) e
  = weight_in Y e + c * (H (moved_edge (sigma ps qs) e) - H e).
Proof.
move=> term inverse /=; have back : is_term n qs ps by case: term.
pose change d := c * gain f d * H d.
rewrite (foldl_adds_in (measure := weight_in^~ e)
  (g := fun p => sum edges (fun d => only (is_first_moved f p.1 d) (change d)))); last first.
  rewrite (movesE back) => X _ /mapP[x _ ->] /=.
  case: Z.eqb_spec => [fixed|_]; last exact: weight_in_move_star.
  rewrite (eq_sum_in (g := fun=> 0)) ?sum_zero ?Z.add_0_r // => d /edge_inside inside.
  case: (boolP (is_first_moved _ _ _)) => // /first_movedP /andP[/inside Rx].
  by rewrite inverse // fixed eqxx.
congr (_ + _); rewrite (movesE back) sum_map sum_swap /=.
set image := moved_edge _ e.
rewrite (eq_sum_in (g := fun d => c * (only (d == image) (H d) - only (d == e) (H d)))).
  by rewrite sum_mull sum_sub !sum_only ?edges_uniq // edge (moved_is_edge (sigma_permutes term)).
move=> d d_edge; rewrite sum_first_moved ?(term_uniq back) // => [|x /(edge_inside d_edge) Rx].
  2: by rewrite inverse //; apply: contraR => /sigma_fixes->.
have -> : (d == image) = (moved_edge f d == e).
  have -> : moved_edge f d = moved_edge (sigma qs ps) d.
    by congr sort; apply/eq_in_map => x /(edge_inside d_edge) /inverse.
  apply/eqP/eqP => [->|E]; rewrite /image -?E moved_edge_comp.
    by apply: (moved_edge_fixed edge) => x _; apply: sigma_inverse back.
  by apply/esym/(moved_edge_fixed d_edge) => x _; apply: sigma_inverse term.
case: (boolP (has _ _)) => [_|/hasPn fixed] /=.
  by rewrite /change /gain; case: (d == e); case: (_ == e) => /=; lia.
by rewrite (moved_edge_fixed d_edge) => [|x /fixed /negPn /eqP //]; lia.
Qed.

(** Tables and products *)

(* [add_hypergraph_copies] adds exactly Σ c·H^σ, over the terms of the table. *)
Lemma weight_in_add_copies Y H t : is_table n t ->
  weight_in (add_hypergraph_copies n edges Y H t) e
  = weight_in Y e + hypergraph_value (of_table t) H e.
Proof.
move=> t_ok; rewrite /add_hypergraph_copies fold_termsE.
rewrite (foldl_adds_in (measure := weight_in^~ e)
  (g := fun x => x.1 * (H (moved_edge (sigma (points t) x.2) e) - H e))); last first.
  by move=> X x /t_ok term; apply: weight_in_move_stars => // y; apply: get_overwritten.
rewrite (foldl_adds (measure := weight_in^~ e) (g := fun p => only (p.1 == e) (weight t) * p.2)).
  2: by move=> X p; rewrite weight_in_add; case: eqP.
rewrite (sum_weighted_edges _ _ (fun d => only (d == e) (weight t))).
rewrite (eq_sum _ (g := fun d => only (d == e) (weight t * H d))) => [|d]; last by case: eqP.
rewrite sum_only ?edges_uniq // edge weightE /net /hypergraph_value !sum_map /=.
by rewrite -Z.add_assoc -sum_mulr -sum_add; congr (_ + _); apply: eq_sum => x; lia.
Qed.

End Hypergraph.

(* If all tables hold only permutations, then the checker's sum is right on every edge. *)
Lemma weight_in_evaluate n k H bs e :
  flaw_in (Z.of_nat n) (tables_of bs) = None -> e \in choices k (range n) ->
  weight_in (evaluate_hypergraph n k (choices k (range n)) H bs) e
  = hypergraph_value (of_blocks bs) H e.
Proof.
move=> + edge; rewrite -[hypergraph_value _ _ _]Z.add_0_l -(weight_in_zero n k e).
rewrite /evaluate_hypergraph; elim: bs {2 3}(zero_trie n k) => [|b bs IH] Y.
  by rewrite /hypergraph_value sum_nil /=; lia.
case/first_block=> gadget_ok placements_ok /IH later.
rewrite [foldl _ _ _]/= later weight_in_add_copies // -Z.add_assoc.
rewrite [in RHS]/hypergraph_value sum_cat.
congr (_ + (_ + _)); rewrite [RHS]hypergraph_value_product.
apply: (eq_sum_all (table_permutes placements_ok)) => x permutation.
by rewrite weight_in_add_copies ?weight_in_zero ?moved_is_edge.
Qed.
