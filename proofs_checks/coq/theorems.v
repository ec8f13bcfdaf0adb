(* All that is proved, apart from the theorems about accepted certificates, which are in accepted/.
   To read this file you need specification.v and the folder specifications/, and for the statements
   of the paper also paper.v and paper_formulas.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint matrix ssrZ.
From Balindex Require Import specification paper paper_formulas checker.certificate.
From Balindex.specifications Require Import smith actions objects measurements.
From Balindex Require specifications.numbers accepted.index.
From Balindex Require existence actions_agree smith.smith_unique measurements.free_measurements.
From Balindex.formulas Require graphs multigraphs permutation_matrices tournaments.
From Balindex.lemmas Require bound box_triangle completely_symmetric fz_features local_data.

(* Files that were written for balindex 1.1.0 look for these names here. *)
Notation matrix_of := numbers.matrix_of.
Notation is_square := numbers.is_square.
Notation accepted_index_is_true := index.accepted_index_is_true.
Notation accepted_design_is_true := index.accepted_design_is_true.
Notation index_by_computation := index.index_by_computation.
Notation design_by_computation := index.design_by_computation.

(** The definitions are not empty, and agree with one another. *)

(* Every matrix has exactly one index. *)
Theorem every_matrix_has_one_index n (A : 'M[int]_n) : exists! C, has_index A C.
Proof. exact: existence.index_exists. Qed.

(* So λ is well defined too. At order 1 there is no pair, and any λ will do. *)
Theorem total_fixes_lambda n (A : 'M[int]_n) C b b' :
  2 <= n -> has_balancing A C b -> has_balancing A C b' -> b = b'.
Proof. exact: existence.lambda_unique. Qed.

(* When the whole group is allowed, every object has exactly one index. *)
Theorem every_object_has_one_index (gT : finGroupType) (cell : eqType)
    (move : gT -> cell -> cell) cells A :
  exists! C, has_index_towards move cells A [set: gT] (average_under move A [set: gT]) C.
Proof. exact: actions_agree.whole_group_has_one_index. Qed.

(* Under a subgroup, an object has exactly one index or is unbalanceable, and never both. *)
Theorem unbalanceable_or_one_index (gT : finGroupType) (cell : eqType)
    (move : gT -> cell -> cell) cells A (G : {group gT}) :
  is_action move cells ->
  let is_index := has_index_towards move cells A G (average_under move A [set: gT]) in
  (is_unbalanceable move cells A G \/ exists! C, is_index C) /\
  ~ (is_unbalanceable move cells A G /\ exists C, is_index C).
Proof. by move=> action; apply: actions_agree.unbalanceable_or_one_index. Qed.

(* For a matrix under all permutations, the general definitions say what specification.v says. *)
Theorem matrix_index_agrees n rows C : is_square n rows ->
  let o := SquareMatrix rows in let G := [set: 'S_(order_of o)] in
  let average := average_under (move_of o) (values_of o) G in
  has_index_towards (move_of o) (cells_of o) (values_of o) G average C <->
  has_index (matrix_of n rows) C.
Proof. exact: actions_agree.matrix_index_agrees. Qed.

Theorem matrix_members_agree n rows target : is_square n rows -> is_square n target ->
  let o := SquareMatrix rows in let G := [set: 'S_(order_of o)] in
  is_member (move_of o) (cells_of o) (values_of o) G (function_on o (flatten target)) <->
  in_module (matrix_of n rows) (matrix_of n target).
Proof. exact: actions_agree.matrix_members_agree. Qed.

(* The lattice that the rows of a matrix span has invariant factors, and no lattice has two lists of
   them. *)
Theorem invariant_factors_exist k m (M : 'M[int]_(k, m)) :
  exists d, has_invariant_factors (fun v => exists x, v = mulmx x M) d.
Proof. exact: smith_unique.invariant_factors_exist. Qed.

Theorem invariant_factors_are_unique m (L : 'rV[int]_m -> Prop) d d' :
  has_invariant_factors L d -> has_invariant_factors L d' -> d = d'.
Proof. exact: smith_unique.invariant_factors_are_unique. Qed.

(** The paper. paper.v and paper_formulas.v spell out each statement. *)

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

Theorem simple_graph_theorem : Theorem_1_1.
Proof. exact: graphs.simple_graphs. Qed.

Theorem two_isolates_formula : Proposition_2_3.
Proof. exact: graphs.two_isolates. Qed.

Theorem primitive_multigraph_formula : Equation_3_9.
Proof. exact: multigraphs.primitive_multigraphs. Qed.

Theorem tournament_formula : Proposition_4_12.
Proof. exact: tournaments.tournaments. Qed.

Theorem permutation_matrix_formula : Proposition_4_13.
Proof. exact: permutation_matrices.permutation_matrices. Qed.

(* By this the tests tie paper.v to the Python, one matrix at a time. *)
Theorem local_lattice_by_computation m rows vectors relations test denominator :
  local_data.confirms m.+4 (fun i j => int_of_Z (nth Z0 (nth [::] rows i) j))
    vectors relations test denominator = true ->
  is_local_lattice (matrix_of m.+4 rows) vectors relations test denominator.
Proof. exact/local_data.confirms_sound/mxE. Qed.

(** The module of all copies. paper.v spells out the first statement, and
    specifications/measurements.v the others. *)

Theorem membership_theorem : Four_conditions.
Proof. exact: members.four_conditions. Qed.

Theorem measurements_of_members : Measurements_of_members.
Proof. exact: measured_members.measurements_of_members. Qed.

Theorem members_by_measurements : Members_by_measurements.
Proof. exact: ordered_conditions.ordered_conditions. Qed.

Theorem smith_form_theorem : Coordinates_of_members.
Proof. exact: free_measurements.coordinates_of_members. Qed.
