(* The easy half of the shadow theorem in docs/mathematics/shadows.md. A combination that balances a
   hypergraph also balances its shadows, so each divisor that a shadow forces divides the total. *)

From Balindex.soundness Require Export divisor shadow_copies.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(* A running gcd divides each value that went into it. *)
Lemma gcd_of_list (T : eqType) (s : seq T) F start :
  let d := foldl (fun d x => Z.gcd d (F x)) start s in
  0 <= start -> 0 <= d /\ {in s, forall x, (d | F x)}.
Proof.
move=> /= positive; elim/last_ind: s => // s y [_ IH]; rewrite foldl_rcons.
split=> [|x]; first exact: Z.gcd_nonneg.
rewrite mem_rcons inE => /orP[/eqP->|/IH]; first exact: Z.gcd_divide_r.
exact/Z.divide_trans/Z.gcd_divide_l.
Qed.

(* One step of the descent, for edges of three or more points. *)
Lemma divisor_from_shadowsE n phi k H : divisor_from_shadows n phi k.+3 H =
  let faces := choices k.+2 (range n) in
  let below := add_weights (zero_trie n k.+2) faces (map_onto (shadow (range n) H) faces [::]) in
  match divisor_from_shadows n phi k.+2 (weight_in below) with
  | inl why => inl why
  | inr divisor => inr (Z.lcm (divisor_from_values (choices k.+3 (range n)) H) divisor)
  end.
Proof. by []. Qed.

Section Combination.
Variables (n : nat) (l : signed).
Notation R := (range n).
Notation edges k := (choices k R).
Hypothesis l_permutes : all_permute R l.

(* The combination l of copies of H has the weight λ on all edges of k points. *)
Definition balances (k : nat) (H : seq Z -> Z) (lambda : Z) : Prop :=
  {in edges k, forall e, hypergraph_value l H e = lambda}.

Lemma eq_hypergraph_value k H H' : {in edges k, H =1 H'} ->
  {in edges k, hypergraph_value l H =1 hypergraph_value l H'}.
Proof.
move=> same e edge; apply: (eq_sum_all l_permutes) => x permutation.
by rewrite same // moved_is_edge.
Qed.

(* Copies keep the sum of all weights, so λ is the total times the mean weight. *)
Lemma balances_mean k H lambda : balances k H lambda ->
  length (edges k) * lambda = net l * sum (edges k) H.
Proof.
move=> balanced; rewrite -sum_const -(eq_sum_in balanced) sum_swap -sum_mulr.
by apply: (eq_sum_all l_permutes) => x permutation; rewrite sum_mull sum_moved_edges.
Qed.

(* λ is also the total times the first weight, modulo the gcd d of the weights' differences. *)
Lemma divisor_from_values_divides k H lambda : balances k H lambda ->
  (divisor_from_values (edges k) H | net l).
Proof.
move=> balanced; rewrite /divisor_from_values; set h0 := H _.
have [] := gcd_of_list (edges k) (fun e => H e - h0) (Z.le_refl 0).
move: (foldl _ _ _) => d d_positive differences.
case: Z.eqb_spec => [_|nonzero]; first exact: Z.divide_1_l.
apply: denominator_divides; first by move: nonzero; rewrite lengthE; nia.
have [e edge] : exists e, e \in edges k.
  by case: (edges k) nonzero => // e later; exists e; apply: mem_head.
have [q] : (d | sum l (fun x => x.1 * H (moved_edge x.2 e) - x.1 * h0)).
  apply: (divides_sum l_permutes) => x permutation; rewrite -Z.mul_sub_distr_l.
  exact/Z.divide_mul_r/differences/moved_is_edge.
rewrite !sum_sub sum_mulr sum_const -/(net l) [sum l _]balanced // => E; exists q.
by have := balances_mean balanced; have := congr1 (Z.mul (length (edges k))) E; lia.
Qed.

(* The shadow of a copy is the same copy of the shadow. *)
Lemma shadow_moved k H f face : permutes R f -> face \in edges k ->
  shadow R H (moved_edge f face) = shadow R (fun e => H (moved_edge f e)) face.
Proof.
move=> permutation edge; rewrite /shadow -(sum_perm _ (complement_moved permutation edge)) sum_map.
apply: eq_sum => x; rewrite moved_sorted; congr H; apply: sort_perm_eq.
by rewrite /= perm_cons perm_sort.
Qed.

(* Each face lies in n − k edges. *)
Lemma balances_shadow k H lambda : balances k.+1 H lambda ->
  balances k (shadow R H) (Z.of_nat (n - k) * lambda).
Proof.
move=> balanced face edge; transitivity (shadow R (hypergraph_value l H) face).
  rewrite [RHS]sum_swap; apply: (eq_sum_all l_permutes) => x permutation.
  by rewrite sum_mull (shadow_moved _ permutation edge).
rewrite -(edge_size (complement_is_edge edge)) -lengthE -sum_const; apply: eq_sum_in => x.
rewrite (complement_of_edge edge) mem_filter => /andP[new Rx]; apply: balanced.
rewrite -(edge_size edge); apply: (@sorted_is_edge n (x :: face)).
  by rewrite /= new (edge_uniq edge).
by move=> y; rewrite inE => /orP[/eqP->|/(edge_inside edge)].
Qed.

(* A balancing of a hypergraph with edges of one or two points balances its adjacency matrix. *)
Lemma balances_graph k H lambda : balances k H lambda ->
  is_constant n (value l (graph_matrix k H)) (only (k == 1)%nat lambda) (only (k == 2)%nat lambda).
Proof.
move=> balanced i j Ri Rj.
pose e := if i == j then [:: i] else [:: i; j].
transitivity (only (k == size e) (hypergraph_value l H (sort Z.leb e))).
  have entry f : permutes R f ->
      permuted (graph_matrix k H) f i j = only (k == size e) (H (moved_edge f (sort Z.leb e))).
    move=> /permutes_inj /(_ (range_uniq n)) f_inj; rewrite moved_sorted /permuted /graph_matrix.
    by rewrite eqbE (inj_in_eq f_inj) // /e; case: (i == j); case: (k) => [|[|[|?]]].
  case: (k == size e) entry => entry; first by apply: (eq_sum_all l_permutes) => x /entry->.
  by rewrite [LHS](eq_sum_all (g := fun=> 0) l_permutes) ?sum_zero // => x /entry-> /=; lia.
have : sort Z.leb e \in edges (size e).
  apply: sorted_is_edge; last by apply/allP; rewrite /e; case: ifP; rewrite /= Ri ?Rj.
  by rewrite /e; case: ifP => //= apart; rewrite inE apart.
have -> : (if i == j then only (k == 1)%nat lambda else only (k == 2)%nat lambda)
          = only (k == size e) lambda by rewrite /e; case: ifP.
by case: (k =P size e) => // <- /balanced.
Qed.

(* The divisor that the checker works out divides the total of every balancing of H. *)
Lemma divisor_from_shadows_divides phi k H lambda divisor : (0 < n)%nat -> balances k H lambda ->
  divisor_from_shadows n phi k H = inr divisor -> (divisor | net l).
Proof.
move=> n_positive; have graph k' H' lambda' d : balances k' H' lambda' ->
    forced_divisor R (graph_matrix k' H') phi = inr d -> (d | net l).
  by move=> /balances_graph constant forced; apply: forced_divisor_divides forced _ constant.
elim: k H lambda divisor => [|[|[|k]] IH] H lambda divisor balanced; try exact: graph balanced.
rewrite divisor_from_shadowsE; cbv zeta.
case forced : (divisor_from_shadows n phi k.+2 _) => [why|d] // [] <-.
apply: Z.lcm_least (divisor_from_values_divides balanced) _.
apply: (IH _ (Z.of_nat (n - k.+2) * lambda)) forced => face edge.
apply: etrans (balances_shadow balanced edge); apply: eq_hypergraph_value edge => e listed.
by rewrite weight_in_stored ?edges_uniq // map_ontoE cats0 (nth_map [::]) ?index_mem ?nth_index.
Qed.

End Combination.
