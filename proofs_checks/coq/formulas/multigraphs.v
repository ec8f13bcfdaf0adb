(* The index of a primitive multigraph (equation 3.9), and how λ_min follows from an index.

   When the index of primitivity is 1, the potentials put no condition on a balancing. So every
   total that the degrees allow is reached. *)

From Balindex Require existence.
From Balindex.lemmas Require Export plane_lattices special_lattices.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* If the degrees alone decide the totals, then equation 3.9 gives the index. *)
Lemma index_by_degrees n (A : 'M[int]_n.+2) : (forall C b, degrees_allow A C b -> is_total A C) ->
  has_index A (primitive_multigraph_index (degrees A)).
Proof.
move=> sufficient; have [positive totals] := allowed_totals A isT.
apply: index_of_totals => // C; rewrite -totals; split=> [|[b /sufficient] //].
by case/is_totalE=> a [b /degrees_necessary]; exists b.
Qed.

(* The graph lattice holds (0, 0, 1), so its third coordinate is free. *)
Lemma primitive_sufficient m (G : 'M[int]_m.+4) C b :
  is_multigraph G -> index_of_primitivity G = 1 -> degrees_allow G C b -> is_total G C.
Proof.
move=> graph primitive [sum /degree_latticeE allowed]; apply/(graph_total graph); exists b => //.
have free t : graph_lattice G (0, 0, t).
  have /(genMz t) : graph_lattice G (0, 0, 1) by apply: generator; right; rewrite primitive.
  by rewrite !pairMz mul0rz intz.
suff /(gen_add (free b)) : graph_lattice G (C, (m.+4%:Z - 1) * b, 0) by rewrite !pairD !add0r addr0.
apply: (@gen_map _ _ _ _ (fun v : int * int => (v, 0 : int))) allowed => // _ [i ->].
have whole : graph_lattice G (1, d_out G i, twice_f G i) by apply: generator; left; exists i.
by same_as (genB whole (free (twice_f G i))).
Qed.

(* Equation 3.9. *)
Lemma primitive_multigraphs : Equation_3_9.
Proof. by move=> m G graph one; apply: index_by_degrees => C b; apply: primitive_sufficient. Qed.

Section LambdaMin.
Variables (n : nat) (G : 'M[int]_n.+2).
Hypothesis graph : is_multigraph G.
Local Notation N := (Posz n.+2).

Lemma pairs_positive : 0 < N * (N - 1). Proof. by []. Qed.

(* λK_n is a combination of copies exactly when λn(n−1)/2e is a total. *)
Lemma decompositionE lambda : in_module G (lambda *: complete_graph n.+2) <->
  exists2 C, is_total G C & N * (N - 1) * lambda = C * off_sum G.
Proof.
have -> : lambda *: complete_graph n.+2 = level (- lambda) lambda.
  by apply/matrixP => i j; rewrite !mxE; case: ifP; lia.
rewrite in_moduleE; split=> [[C sum]|[C /is_totalE[a [b sum]] edges]]; exists C.
- by apply/is_totalE; exists (- lambda), lambda.
- by case: (degrees_necessary sum).
have trace : \tr G = 0 by apply: big1 => i _; case: graph.
have [] := reaches_sums sum; rewrite trace_level off_sum_level trace -edges => loopless.
move/(mulfI (lt0r_neq0 pairs_positive)) <-.
by suff <- : a = - b by []; move: loopless; clear; nia.
Qed.

Hypothesis edges : 0 < off_sum G.

(* The least total gives the least λ. *)
Lemma lambda_min_of_index C : has_index G C -> exists2 l,
  has_lambda_min G l & N * (N - 1) * l = C * off_sum G.
Proof.
move=> index; have [positive [total _]] := index.
have /is_totalE[a [l /degrees_necessary[sum _]]] := total; exists l => //.
split=> [|lambda]; first by rewrite -(pmulr_rgt0 _ pairs_positive) sum mulr_gt0.
rewrite decompositionE; split=> [[D /(index_divides_total index)/dvdzP[k ->]]|/dvdzP[k ->]].
  by rewrite -(mulrA k) -sum mulrCA => /(mulfI (lt0r_neq0 pairs_positive))->; apply/dvdz_mull/dvdzz.
by exists (k * C); [apply: is_total_multiple | rewrite mulrCA sum mulrA].
Qed.

(* So each of λ_min and the index determines the other. *)
Lemma lambda_min_by_index C : has_index G C -> has_lambda_min G (lambda_of_index (degrees G) C).
Proof.
by case/lambda_min_of_index=> l least E; rewrite /lambda_of_index size_degrees degree_sumE -E mulKz.
Qed.

Lemma index_by_lambda_min l :
  has_lambda_min G l -> has_index G (l * (N * (N - 1)) %/ off_sum G)%Z.
Proof.
case=> positive multiples; have [C [index _]] := existence.index_exists G.
have [l' [positive' multiples'] E] := lambda_min_of_index index.
suff -> : l = l' by rewrite mulrC E mulzK ?lt0r_neq0.
have /multiples'/multiples/dvdn_leq := dvdzz l'; have /multiples/multiples'/dvdn_leq := dvdzz l.
by move: positive positive'; clear; lia.
Qed.

End LambdaMin.

Section Ell.
Variables (n : nat) (G : 'M[int]_n.+2).
Local Notation N := (Posz n.+2).
Local Notation d := (degrees G).

(* The index of equation 3.9 corresponds to λ = ℓ(G). *)
Lemma index_times_edges : primitive_multigraph_index d * off_sum G = N * (N - 1) * ell d.
Proof.
have sum : (degree_gcd d %| degree_sum d)%Z by apply: dvdz_trans (dvdz_gcdr _ _) (dvdz_gcdr _ _).
by rewrite -degree_sumE mulz_divA // divz_mulAC ?dvdz_gcdl // size_degrees.
Qed.

Lemma lambda_of_primitive_index : lambda_of_index d (primitive_multigraph_index d) = ell d.
Proof. by rewrite /lambda_of_index degree_sumE size_degrees index_times_edges mulKz. Qed.

(* The degrees allow exactly the multiples of ℓ(G). *)
Lemma allowed_lambdas lambda : (exists C, degrees_allow G C lambda) <-> (ell d %| lambda)%Z.
Proof.
have [_ totals] := allowed_totals G isT.
have unique k b : degrees_allow G (k * primitive_multigraph_index d) b -> b = k * ell d.
  by case; rewrite -(mulrA k) index_times_edges (mulrCA k) => /mulfI->.
split=> [[C allowed]|/dvdzP[k ->]].
  have /totals/dvdzP[k E] : exists b, degrees_allow G C b by exists lambda.
  by apply/dvdzP; exists k; apply: unique; rewrite -E.
have /totals[b allowed] := dvdz_mull k (dvdzz (primitive_multigraph_index d)).
by rewrite -(unique _ _ allowed); eexists; apply: allowed.
Qed.

End Ell.
