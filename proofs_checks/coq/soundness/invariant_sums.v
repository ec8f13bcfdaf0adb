(* For any action of a finite group: a combination of copies that the group leaves unchanged is its
   total times the average copy. *)

From mathcomp Require Import all_ssreflect fingroup ssralg ssrnum ssrint rat.
From Balindex.soundness Require Export actions.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Action.
Variables (gT : finGroupType) (cell : eqType) (move : gT -> cell -> cell) (cells : seq cell).
Hypothesis action : is_action move cells.
Variables (A : cell -> int) (G : {group gT}) (c : gT -> int).
Notation combination := (sum_of_copies move A G c).

(* The proof adds up the combination's own copies. Each copy of A then occurs Σc times. *)
Lemma kept_sum_is_average : is_kept move cells G combination ->
  {in cells, forall x, (\sum_(s in G) c s)%:Q * average_under move A G x = (combination x)%:Q}.
Proof.
move=> kept x listed; rewrite /average_under mulrA -intrM.
apply: canLR (mulfK _) _; first by rewrite intr_eq0 -lt0n; apply: cardG_gt0.
rewrite -intrM; congr _%:~R; rewrite -natz mulr_natr -sumr_const.
rewrite -[RHS](eq_bigr _ (fun t in_G => kept t x in_G listed)) exchange_big mulr_suml.
apply: eq_bigr => s in_G; rewrite -mulr_sumr (reindex_inj (mulIg s)); congr (_ * _).
by apply: eq_big => t; rewrite ?groupMr // (move_product action).
Qed.

End Action.
