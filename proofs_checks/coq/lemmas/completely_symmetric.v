(* The totals of balancings are the multiples of the index, and a total fixes μ and λ.
   That tells which μI + λJ lie in M_A (Corollaries 3.5 and 4.8). *)

From Balindex.lemmas Require Export local_lattice.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma by_lattice : Corollary_4_8.
Proof.
move=> m A mu lambda d; rewrite in_moduleE levelE.
by split=> [[C /reaches_level[*]]|[C [*]]]; exists C => //; apply/reaches_level.
Qed.

Lemma by_index : Corollary_3_5_for_matrices.
Proof.
move=> n A index mu lambda two indexed; rewrite in_moduleE levelE; split=> -[C].
  move=> sum; have := reaches_sums sum; rewrite trace_level off_sum_level => -[? ?].
  by exists C => //; apply: index_divides_total indexed _; apply/is_totalE; exists mu, lambda.
case=> trace sum /dvdzP[q E]; exists C.
have /is_totalE[a [b found]] : is_total A C.
  by rewrite E; apply: is_total_multiple; case: indexed => _ [].
have := reaches_sums found; rewrite trace_level off_sum_level -trace -sum => -[diagonal off].
have same : b = lambda by apply: mulfI off; rewrite mulf_neq0 //; move: two; clear; lia.
suff <- : a = mu by rewrite -same.
by apply: (@addIr _ b); rewrite {2}same; apply: mulfI diagonal; move: two; clear; lia.
Qed.
