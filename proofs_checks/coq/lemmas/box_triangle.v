(* Three boxes make two triangles (equation 4.6). *)

From Balindex.lemmas Require Export gadgets.
Local Open Scope ring_scope.

Lemma box_triangle : Equation_4_6.
Proof.
move=> m A; apply/matrixP => i j; rewrite !act_box act_triangle !box_copy !mxE /triangle /one_at.
by rewrite !permM !tperm_if; elim/pointP: i => *; elim/pointP: j => * /=; arith.
Qed.
