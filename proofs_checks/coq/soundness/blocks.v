(* [evaluate] and [total_of] give the value and the total of the products multiplied out. *)

From Balindex.checker Require Export claims.
From Balindex.soundness Require Export copies.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Lemma total_ofE bs : total_of bs = net (of_blocks bs).
Proof.
rewrite /net sum_flatten sum_map; apply: eq_sum => b.
by rewrite !weightE -net_product.
Qed.

Lemma blocks_positive bs : none_negative bs -> no_subtraction (of_blocks bs).
Proof.
elim: bs => // b bs IH /and3P[+ + /IH later]; rewrite !coefficientsE ![all _ (map fst _)]all_map.
move=> first_table second_table; rewrite /no_subtraction all_cat; apply/andP; split=> //.
by apply: all_product => // x y /=; lia.
Qed.

Section Order.
Variable n : nat.
Notation R := (range n).
Notation well_formed bs := (flaw_in (Z.of_nat n) (tables_of bs) = None).

Lemma first_block b bs : well_formed (b :: bs) ->
  [/\ is_table n (gadget b), is_table n (placements b) & well_formed bs].
Proof. by rewrite /=; do 4!case: ifP => // /negbFE ?; split=> //; apply: checked_table. Qed.

Lemma blocks_permute bs : well_formed bs -> all_permute R (of_blocks bs).
Proof.
elim: bs => // b bs IH /first_block[/table_permutes g /table_permutes p /IH later].
rewrite /all_permute all_cat; apply/andP; split=> //.
by apply: all_product => // x y /permutes_comp; apply.
Qed.

Variables (A : grid) (i j : Z).
Hypotheses (Ri : i \in R) (Rj : j \in R).

Lemma entry_add_block Y b : is_table n (gadget b) -> is_table n (placements b) ->
  entry (add_block n A Y b) i j = entry Y i j + value (of_block b) (entry A) i j.
Proof.
move=> g_ok p_ok; rewrite /add_block; set X := add_copies _ _ A _.
have <- : value (of_table (placements b)) (entry X) i j = value (of_block b) (entry A) i j.
  rewrite value_product; apply: (eq_sum_all (table_permutes p_ok)) => x permutation.
  by rewrite /permuted entry_add_copies ?entry_zero_grid ?permutes_mem.
by case: ifP => lives; [apply: (entry_scatter p_ok) | apply: entry_add_copies].
Qed.

Lemma entry_evaluate bs : well_formed bs ->
  entry (evaluate n A bs) i j = value (of_blocks bs) (entry A) i j.
Proof.
rewrite -[value _ _ _ _]Z.add_0_l -(entry_zero_grid n i j) /evaluate.
elim: bs (zero_grid n) => [|b bs IH] Y; first by rewrite /value sum_nil /=; lia.
case/first_block=> g_ok p_ok /IH later.
by rewrite [foldl _ _ _]/= later entry_add_block // /value sum_cat Z.add_assoc.
Qed.

End Order.
