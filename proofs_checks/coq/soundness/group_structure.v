(* The invariant factors that the checker accepts under a group are those of the lattice of the
   copies. The file translates between functions on the cells and MathComp's row vectors. *)

From Balindex.soundness Require Export smith_basis chains group_claims.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint matrix.
From Balindex.specifications Require Import objects.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Rows.
Variables (cell : eqType) (cells : seq cell).
Implicit Types (f h : cell -> int) (L : (cell -> int) -> Prop).

(* The values of f on the cells, as a row vector. *)
Definition row_on f : 'rV[int]_(size cells) := \row_k f (tnth (in_tuple cells) k).

Lemma same_row f h : row_on f = row_on h <-> {in cells, f =1 h}.
Proof.
split=> [/rowP same _ /(tnthP (in_tuple cells))[k ->]|same]; first by have := same k; rewrite !mxE.
by apply/rowP => k; rewrite !mxE same // (mem_tnth k (in_tuple cells)).
Qed.

(* The row vectors of the functions in L. *)
Definition rows_in L (v : 'rV[int]_(size cells)) : Prop := exists2 f, L f & v = row_on f.

Lemma rows_form_lattice L : is_cell_lattice cells L -> is_lattice (rows_in L).
Proof.
case=> zero add; split=> [|_ _ [f in_f ->] [h in_h ->]].
  by exists (fun=> 0) => //; apply/rowP => k; rewrite !mxE.
exists (fun x => f x - h x); last by apply/rowP => k; rewrite !mxE.
by apply: (add (-1) _ _ _ in_f in_h) => x _; rewrite mulN1r.
Qed.

Lemma row_form_cell_lattice (M : 'rV[int]_(size cells) -> Prop) :
  is_lattice M -> is_cell_lattice cells (fun f => M (row_on f)).
Proof.
move=> lattice; split=> [|k f f' h in_f /(lattice_scale k lattice) in_f' /same_row->].
  by congr M: lattice.1; apply/rowP => k; rewrite !mxE.
by congr M: (lattice_add lattice in_f in_f'); apply/rowP => i; rewrite !mxE.
Qed.

End Rows.

Section Object.
Variables (o : object) (g : subgroup).
Local Notation G := (generated_by (order_of o) (generators g)).
Local Notation cells := (cells_of o).
Local Notation move := (move_of o).
Local Notation A := (values_of o).

Lemma vector_is_row v : is_object o -> vector_of (size cells) v = row_on cells (function_on o v).
Proof.
by move/cells_uniq=> once; apply/rowP => k; rewrite !mxE /function_on (tnth_nth [::]) index_uniq.
Qed.

Lemma check_group_structure_sound factors recipe dual runs :
  check_group_structure o g factors recipe dual = HasFactors runs ->
  [/\ is_input o g, written_out runs = map int_of_Z factors &
      has_structure move cells A G (written_out runs)].
Proof.
case/with_layout_sound=> // o_ok /with_elements_sound[//|permutations [listed + in_group]].
case: ifP => // _; cbv zeta; case accepted : smith_basis_of => [//|smith].
case: andP => // -[holds_A /allP keeps] [<-]; rewrite written_out_runs_of; split=> //.
have action := object_action o_ok; have size_A := object_fits o_ok.
pose spanned := is_spanned cells (basis_of smith) (function_on o).
have spansE v : spans smith v -> spanned (function_on o v).
  move=> /(spans_sound accepted) in_span L lattice holds.
  have [b in_basis|f in_f] := basis_span_least (rows_form_lattice lattice) _ in_span.
    by exists (function_on o b); [apply: holds | apply: vector_is_row].
  by rewrite vector_is_row // => /same_row; apply: cell_lattice_ext.
apply: (@invariant_factors_ext _ (rows_in (is_member move cells A G))) => [v|].
  split=> [[f [c /same_row E] ->]|[c ->]]; first by exists c; rewrite -E.
  by exists (sum_of_copies move A G c) => //; exists c.
apply: (smith_basis_shows_factors accepted (rows_form_lattice (members_form_lattice _ _ _ _))).
  move=> _ /mapP[_ /mem_mask /in_group[s in_G <-] ->].
  exists (fun x => A (move s x)); first exact: copy_is_member.
  by rewrite vector_is_row //; apply/same_row => x; apply: function_on_moved.
move=> _ [f [c /same_row<-] ->].
have : spanned (sum_of_copies move A G c).
  apply: (members_spanned action _ c (spansE _ holds_A)) => s b.
  rewrite inE => /keeps; rewrite all_map => /allP kept in_basis.
  apply: (cell_lattice_ext (spanned_form_lattice _ _ _) (spansE _ (kept b in_basis))) => x listed_x.
  by rewrite function_on_moved // (smith_basis_size accepted).
move/(_ _ (row_form_cell_lattice (basis_span_is_lattice _ smith))); apply=> b.
by rewrite -vector_is_row //; apply: basis_span_member.
Qed.

End Object.
