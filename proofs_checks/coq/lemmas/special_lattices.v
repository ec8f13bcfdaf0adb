(* For a multigraph, the local lattice has only three coordinates that matter (Theorem 3.4). *)

From Balindex.lemmas Require Export graph_decomposition local_lattice.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Multigraph.
Context {m : nat} (G : 'M[int]_m.+4).
Hypothesis graph : is_multigraph G.
Local Notation N := (Posz m.+4).

Lemma local_vector_graph r :
  local_vector G r = (0, 0, d_out G r, d_out G r, (twice_f G r, twice_f G r)).
Proof.
have [symmetric loopless] := graph; rewrite /local_vector s_graph // e_graph // loopless.
by congr (_, _, _); apply: eq_bigr.
Qed.

Lemma graph_latticeE C d b :
  graph_lattice G (C, d, b) <-> local_lattice G (C, (0, 0, d, d, (b, b))).
Proof.
set k := index_of_primitivity G; split.
  pose widen (v : int * int * int) : int * vector := (v.1.1, (0, 0, v.1.2, v.1.2, (v.2, v.2))).
  apply: (@gen_map _ _ _ _ widen) => //.
  move=> _ [[r ->]|->]; apply: generator; first by left; exists r; rewrite local_vector_graph.
  by right; eexists => //; right; exists (k, k) => //; apply/Phi_graph.
apply: (@gen_map _ _ _ _ (fun v : int * vector => (v.1, v.2.1.2, v.2.2.1))) => //.
move=> _ [[r ->]|[_ [->|[u /(Phi_graph graph)[_ /dvdzP[q E]] ->]] ->]]; last 2 first.
- exact: generated_zero.
- have /(genMz q) : graph_lattice G (0, 0, k) by apply: generator; right.
  by rewrite /= E !pairMz !mulrzz mul0r mulrC.
by apply: generator; left; exists r; rewrite local_vector_graph /=; congr (_, _, _).
Qed.

Lemma graph_total C : is_total G C <->
  exists2 b, graph_lattice G (C, (N - 1) * b, b) & N * (N - 1) * b = C * off_sum G.
Proof.
have trace : \tr G = 0 by apply: big1 => i _; case: graph.
rewrite total_balances /balances trace mulr0; split=> [[a [b [inside zero sum]]]|[b inside sum]].
  by exists b => //; apply/graph_latticeE; have a0 : a = 0 by [lia]; rewrite a0 in inside.
by exists 0, b; split; rewrite ?mulr0 //; apply/graph_latticeE.
Qed.

Lemma graph_test_multipleE C : is_total G C <-> graph_test_multiple G C.
Proof.
have N0 : N != 0 by []; have NN0 : N * (N - 1) != 0 by lia.
rewrite graph_total /graph_test_multiple /is_multiple /graph_test_vector order_fractions /= mulr1.
split=> [[b inside sum]|[v1 [d [b [E inside]]]]].
  exists C, ((N - 1) * b), b; split=> //.
  have /(fractionE _ _ _ N0) <- : N * ((N - 1) * b) = C * off_sum G by rewrite mulrA.
  by move/(fractionE _ _ _ NN0): sum => <-.
have nth k := congr1 (fun l => l`_k) E; move: (nth 0%N) (nth 1%N) (nth 2%N) => /=.
move=> /intr_inj total /(fractionE _ _ _ N0) + /(fractionE _ _ _ NN0) sum.
rewrite -{1}sum -mulrA => /(mulfI N0) degree.
by exists b; [move: inside; rewrite degree total | apply: sum].
Qed.

End Multigraph.

Lemma any_graph_total : Theorem_3_4_for_any_total.
Proof. by move=> m G C /graph_test_multipleE; apply. Qed.

Lemma least_graph_total : Theorem_3_4.
Proof.
by move=> m G C graph; rewrite has_indexE; apply: least_positive_iff; apply: graph_test_multipleE.
Qed.
