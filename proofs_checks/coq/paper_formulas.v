(* The closed formulas of del Valle and Dukes, as corrected in docs/mathematics/errata.md.
   theorems.v proves each statement. The notation is that of paper.v, which also defines [d_out],
   [index_of_primitivity] and the graphs K_{a,b} and K_a ∪ K_b.

   Coq can evaluate each formula, and the tests compare it with the function of the same name in
   balindex.formulas.

   gcdz, lcmz   the gcd and lcm, which are ≥ 0      d`_0         the first entry of the list d
   x %% q       the least residue; x if q = 0       perm_eq u v  u is v in some order
   sumn l       the sum of the list l               count_mem x  counts the entries equal to x *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint matrix intdiv.
From Balindex Require Import specification paper.
Local Open Scope ring_scope.

(** Formulas in the degrees *)

(* The degrees of a multigraph, or the scores of a tournament. *)
Definition degrees {n} (A : 'M[int]_n) : seq int := [seq d_out A i | i <- enum 'I_n].

Section Degrees.
Variable d : seq int.
Local Notation n := (size d)%:Z.

(* The numbers 2e, q, r and α of Theorem 1.1. Equal degrees give q = 0, and so α = 0. *)
Definition degree_sum : int := foldr +%R 0 d.
Definition degree_step : int := foldr gcdz 0 [seq x - y | x <- d, y <- d].
Definition degree_residue : int := (d`_0 %% degree_step)%Z.
Definition degree_alpha : int := ((degree_sum - degree_residue * n) %/ degree_step)%Z.

(* gcd(n(n−1), α(n−1), 2e). *)
Definition degree_gcd : int := gcdz (n * (n - 1)) (gcdz (degree_alpha * (n - 1)) degree_sum).

(* ℓ(G), of Theorem 1.1. *)
Definition ell : int := (degree_sum %/ degree_gcd)%Z.

(* The right side of equation 3.9. *)
Definition primitive_multigraph_index : int := (n * (n - 1) %/ degree_gcd)%Z.

(* The λ_min and the index of Proposition 2.3. *)
Definition two_isolates_lambda : int :=
  let g := foldr gcdz 0 d in
  lcmz (degree_sum %/ gcdz (n * (n - 1)) degree_sum)%Z (g %/ gcdz (n - 1) g)%Z.
Definition two_isolates_index : int := (two_isolates_lambda * (n * (n - 1)) %/ degree_sum)%Z.

(* The index of Proposition 4.12. *)
Definition tournament_index : int :=
  let q := degree_step in
  if q == 0 then 2 else (2 * q %/ gcdz q (n - 1 - 2 * degree_residue))%Z.

End Degrees.

(** Section 3.5: primitive multigraphs of order n ≥ 4 *)

Definition Equation_3_9 : Prop := forall m (G : 'M[int]_m.+4),
  is_multigraph G -> index_of_primitivity G = 1 ->
  has_index G (primitive_multigraph_index (degrees G)).

(** Simple graphs of any order. A graph G ≠ 0 has an edge, and so n ≥ 2. *)

Definition is_simple_graph {n} (G : 'M[int]_n) : Prop :=
  is_multigraph G /\ forall i j, G i j = 0 \/ G i j = 1.

(* K_n. *)
Definition complete_graph (n : nat) : 'M[int]_n := \matrix_(i, j) if i == j then 0 else 1.

(* λ_min = l: a signed G-decomposition of λK_n exists if and only if l divides λ. So l is the least
   positive λ that has a decomposition. *)
Definition has_lambda_min {n} (G : 'M[int]_n) (l : int) : Prop :=
  0 < l /\ forall lambda, in_module G (lambda *: complete_graph n) <-> (l %| lambda)%Z.

(* G is K_{a,n−a} or K_a ∪ K_{n−a}, with 0 < a < n. *)
Definition is_exceptional {n} (G : 'M[int]_n) (a : nat) : Prop :=
  (0 < a < n)%N /\
  exists2 S : {set 'I_n}, #|S| = a & G = complete_bipartite S \/ G = two_cliques S.

(* λ_min = 2e·C/n(n−1), for a graph with the degrees d and the index C. *)
Definition lambda_of_index (d : seq int) (C : int) : int :=
  let n := (size d)%:Z in (C * degree_sum d %/ (n * (n - 1)))%Z.

(* The printed theorem leaves a = n − a out of the exceptions, and its λ_min for two cliques is
   wrong. Its formula lcm(2, ℓ(G)) holds for K_{a,n−a}, unless n = 2. *)
Definition Theorem_1_1 : Prop := forall n (G : 'M[int]_n), is_simple_graph G -> G != 0 ->
  let d := degrees G in
  ((forall a, ~ is_exceptional G a) ->
     has_lambda_min G (ell d) /\ has_index G (primitive_multigraph_index d)) /\
  (forall a, is_exceptional G a -> let C := complete_bipartite_index a (n - a) in
     has_lambda_min G (lambda_of_index d C) /\ has_index G C) /\
  (forall S, G = complete_bipartite S -> (3 <= n)%N -> has_lambda_min G (lcmz 2 (ell d))).

(* Wilson's formula, for a graph with two isolated vertices. *)
Definition Proposition_2_3 : Prop := forall n (G : 'M[int]_n), is_simple_graph G -> G != 0 ->
  let d := degrees G in (2 <= count_mem 0%R d)%N ->
  has_lambda_min G (two_isolates_lambda d) /\ has_index G (two_isolates_index d).

(** Section 4.5: tournaments and permutation matrices *)

Definition is_tournament {n} (T : 'M[int]_n) : Prop :=
  (forall i, T i i = 0) /\ forall i j, i != j -> pair_at T i j = (1, 0) \/ pair_at T i j = (0, 1).

Definition Proposition_4_12 : Prop := forall n (T : 'M[int]_n), (2 <= n)%N -> is_tournament T ->
  has_index T (tournament_index (degrees T)).

Definition permutation_matrix {n} (pi : 'S_n) : 'M[int]_n :=
  \matrix_(i, j) if pi i == j then 1 else 0.

(* π in cycle notation, with its fixed points: the cycles hold every point once. [fcycle pi c] says
   that π takes each point of c to the next, and the last point to the first. *)
Definition has_cycles {n} (pi : 'S_n) (cycles : seq (seq 'I_n)) : Prop :=
  [/\ perm_eq (flatten cycles) (enum 'I_n), [::] \notin cycles & all (fcycle pi) cycles].

(* The index for cycles of these lengths. The printed formula reads 0/0 at n = 1. *)
Definition cycle_type_index (lengths : seq nat) : nat :=
  (let n := sumn lengths in let t := count_mem 1 lengths in
   let value := if n == 1 then 1 else n * (n - 1) %/ gcdn (n - t) ((n - 1) * t) in
   if lengths \in [:: [:: 4]; [:: 3; 3]] then 2 * value else value)%N.

(* Every permutation has cycles, and their lengths give its index. *)
Definition Proposition_4_13 : Prop := forall n (pi : 'S_n), (1 <= n)%N ->
  (exists cycles, has_cycles pi cycles) /\
  forall cycles, has_cycles pi cycles ->
    has_index (permutation_matrix pi) (cycle_type_index (map size cycles)).
