(* All that is proved. To read it you need specification.v, the names of the verdicts in
   checker/certificate.v, and paper.v for the last part; nothing about how [check] works.

   A certificate holds Coq's binary integers Z, and MathComp's [int_of_Z] turns one into an int. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint matrix ssrZ.
From Balindex Require Import specification paper.
From Balindex Require Export specifications.numbers accepted.index.
From Balindex Require existence formulas.graphs.
From Balindex.lemmas Require bound box_triangle completely_symmetric fz_features local_data.

(* The definition is not empty: every matrix has exactly one index. *)
Theorem every_matrix_has_one_index n (A : 'M[int]_n) : exists! C, has_index A C.
Proof. exact: existence.index_exists. Qed.

(* So λ is well defined too. At order 1 there is no pair, and any λ will do. *)
Theorem total_fixes_lambda n (A : 'M[int]_n) C b b' :
  2 <= n -> has_balancing A C b -> has_balancing A C b' -> b = b'.
Proof. exact: existence.lambda_unique. Qed.

(** The paper. paper.v spells out each statement. *)

Theorem primitive_decomposition_of_graphs : Lemma_3_2.
Proof. exact: graph_decomposition.graph_decomposition. Qed.

Theorem primitive_decomposition_of_matrices : Lemma_4_1.
Proof. exact: matrix_decomposition.matrix_decomposition. Qed.

Theorem fz_features : Lemma_4_4.
Proof. exact: fz_features.fz_features. Qed.

Theorem box_triangle_relation : Equation_4_6.
Proof. exact: box_triangle.box_triangle. Qed.

Theorem smallest_triangle : Lemma_4_2.
Proof. exact: smallest_triangle.smallest_triangle. Qed.

Theorem alpha_action : Section_3_4.
Proof. exact: alpha.alpha_action. Qed.

Theorem local_lattice_theorem : Theorem_4_5.
Proof. exact: local_lattice.least_total. Qed.

Theorem totals_are_test_multiples : Theorem_4_5_for_any_total.
Proof. exact: local_lattice.any_total. Qed.

Theorem symmetric_members_by_lattice : Corollary_4_8.
Proof. exact: completely_symmetric.by_lattice. Qed.

Theorem symmetric_members_by_index : Corollary_3_5_for_matrices.
Proof. exact: completely_symmetric.by_index. Qed.

Theorem index_divides_bound : Corollary_4_9.
Proof. exact: bound.bound. Qed.

Theorem multigraph_lattice_theorem : Theorem_3_4.
Proof. exact: special_lattices.least_graph_total. Qed.

Theorem graph_totals_are_test_multiples : Theorem_3_4_for_any_total.
Proof. exact: special_lattices.any_graph_total. Qed.

Theorem complete_bipartite_and_complement : Section_3_5.
Proof. exact: graphs.complete_bipartite_and_complement. Qed.

Theorem membership_theorem : Four_conditions.
Proof. exact: members.four_conditions. Qed.

(* By this the tests tie paper.v to the Python, one matrix at a time. *)
Theorem local_lattice_by_computation m rows vectors relations test denominator :
  local_data.confirms m.+4 (fun i j => int_of_Z (nth Z0 (nth [::] rows i) j))
    vectors relations test denominator = true ->
  is_local_lattice (matrix_of m.+4 rows) vectors relations test denominator.
Proof. exact/local_data.confirms_sound/mxE. Qed.
