(* An object that passes the checks of checker/cells.v is a function on cells on which S_n acts, and
   the checker's copy of a vector is the copy in the specification. *)

From Balindex.specifications Require Export numbers.
From Balindex.soundness Require Export vectors actions images.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint.
From Balindex.specifications Require Import objects.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

(* The verdict is no rejection. *)
Definition is_accepted (v : verdict) : bool := if v is Rejected _ then false else true.

Lemma int_of_sum T (s : seq T) f : int_of_Z (sum s f) = (\sum_(x <- s) int_of_Z (f x))%R.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil // sum_cons big_cons -IH; lia. Qed.

Section Object.
Variable o : object.
Local Notation n := (order_of o).
Local Notation cells := (cells_of o).
Local Notation move := (move_of o).
Implicit Types (s : 'S_n) (x u v : seq Z).

(* The checker's layout, in the terms of the specification. *)
Definition layout_for : layout :=
  Layout (kind_of o) (range n) cells (dictionary_of cells) (rows_of o) (flatten (rows_of o)).
Local Notation a := layout_for.

Lemma layout_ofE : layout_of o = a.
Proof.
by rewrite /layout_for; case: o => * /=; rewrite // range_iota allpairs_mapl allpairs_mapr.
Qed.

(* What the checks of an object show. *)
Record is_object : Prop := IsObject {
  object_action : is_action move cells;
  object_fits : fits o (rows_of o);
  object_square : if o is SquareMatrix rows then is_square n rows else True;
  object_forms : forall x, x \in cells -> has_form n (kind_of o) x }.

Lemma unflawed_object bs : flaw_of_object o bs = None ->
  [/\ fits o (rows_of o), if o is SquareMatrix rows then is_square n rows else True &
      forall x, x \in cells -> has_form n (kind_of o) x].
Proof.
rewrite /fits; case: o => [rows|k m listed rows] /=.
  case: ifPn => // /negPn /rows_are_squareP[nonempty square] _; split.
  - rewrite size_allpairs size_iota; move: {1 3}(size rows) square => m {nonempty}.
    by elim: rows => //= row rows IH /andP[/eqP size_row /IH E]; rewrite size_cat size_row E.
  - by [].
  move=> _ /allpairsP[[i j] [/= i_inside j_inside ->]] p.
  by rewrite !inE range_iota => /orP[] /eqP->; apply: map_f.
case: ifP => // _; case: and3P => // -[_ _ /allP forms] /=.
case: rows => [|row [|]] //; rewrite has_shapeE /= has_sizeE cats0; case: eqP => // sizes _.
by split=> // x /forms /is_cell_has_form.
Qed.

Lemma position_ofE x : x \in cells -> position_of a x = Z.of_nat (index x cells).
Proof. by rewrite /position_of look_upE => ->. Qed.

Lemma each_cell_once_uniq : each_cell_once a -> uniq cells.
Proof.
rewrite /each_cell_once (numberedE [::]) all_map => /allP /= found.
have at_index i : i < size cells -> index (nth [::] cells i) cells = i.
  move=> inside; have := found i; rewrite mem_iota /= position_ofE ?mem_nth //.
  by move/(_ inside); lia.
by apply/(uniqP [::]) => i j /at_index {2}<- /at_index {2}<- ->.
Qed.

Lemma image_underE s x : has_form n (kind_of o) x -> image_under a (images_of s) x = move s x.
Proof.
rewrite /image_under /move_of /=; case: kind_of => /= [[inside _]|inside|inside|size_x];
  try by rewrite entry_at_images.
rewrite range_points -map_comp; apply: eq_map => i /=; rewrite get_add_entries get_constant.
rewrite {1}(entries_by_point size_x) zip_map sum_map /=.
rewrite (eq_sum _ (g := fun j : 'I_n => only (j == s^-1%g i) (nth Z0 x j))) => [|j].
  by rewrite sum_only ?enum_uniq // mem_enum.
by rewrite -(canF_eq (permK s)) (inj_eq Nat2Z.inj).
Qed.

(* A claim that is accepted is about a well-formed object. *)
Lemma with_layout_sound bs continue verdict : is_accepted verdict ->
  with_layout o bs continue = verdict -> is_object /\ continue a = verdict.
Proof.
rewrite /with_layout layout_ofE => + E; rewrite -{}E.
case unflawed : flaw_of_object => //; have [fitting square forms] := unflawed_object unflawed.
case: ifP => // /each_cell_once_uniq once; case: ifP => // /allP keeps _; do 2!split=> //.
split=> // [s|x /forms /move_cell_one //|s t x _]; last exact: move_cell_product.
have : s \in generated_by n (symmetric_generators (range n)).
  by rewrite symmetric_generators_generate inE.
move: s; apply: generated_group_ind => [x listed|g s].
  by rewrite /move_of move_cell_one //; apply: forms.
rewrite inE => /keeps /allP kept IH x listed; rewrite /move_of move_cell_product; apply: IH.
by have := kept x listed; rewrite has_keyE image_underE //; apply: forms.
Qed.

(** Vectors *)

(* The value of the vector v on the cell x. [function_on] is the same number as an int. *)
Definition value_at v x : Z := nth Z0 v (index x cells).

Lemma function_onE v x : function_on o v x = int_of_Z (value_at v x). Proof. by []. Qed.

Lemma value_at_map F x : x \in cells -> value_at (map F cells) x = F x.
Proof. by move=> listed; rewrite /value_at (nth_map [::]) ?index_mem ?nth_index. Qed.

Hypothesis o_ok : is_object.

Lemma cells_uniq : uniq cells. Proof. by case: (object_action o_ok). Qed.

Lemma map_value_at v : size v = size cells -> map (value_at v) cells = v.
Proof.
move=> size_v; apply: (@eq_from_nth _ Z0) => [|i]; rewrite size_map // => inside.
by rewrite (nth_map [::]) // /value_at index_uniq // cells_uniq.
Qed.

Lemma sources_ofE s :
  sources_of a (images_of s) = [seq Z.of_nat (index (move s x) cells) | x <- cells].
Proof.
apply/eq_in_map => x listed; rewrite image_underE; last exact: object_forms.
exact/position_ofE/(move_mem (object_action o_ok)).
Qed.

(* The checker's copy of v has on each cell the value of v on the image of that cell. *)
Lemma moved_byE s v : size v = size cells ->
  moved_by a (images_of s) v = [seq value_at v (move s x) | x <- cells].
Proof.
move=> size_v; rewrite /moved_by sources_ofE -map_comp; apply/eq_in_map => x listed /=.
by rewrite entry_atE // size_v index_mem (move_mem (object_action o_ok)).
Qed.

Lemma size_moved_by g v : size (moved_by a g v) = size cells. Proof. by rewrite !size_map. Qed.

Lemma function_on_moved s v x : size v = size cells -> x \in cells ->
  function_on o (moved_by a (images_of s) v) x = function_on o v (move s x).
Proof. by move=> size_v listed; rewrite function_onE moved_byE // value_at_map. Qed.

Lemma dot_pairing u v : size u = size cells ->
  int_of_Z (dot u v) = pairing cells (function_on o u) (function_on o v).
Proof.
move=> /eq_leq/dotE->; rewrite /pairing (big_nth [::]) big_mkord; apply: eq_bigr => i _.
by rewrite /function_on index_uniq // cells_uniq.
Qed.

Lemma has_layout_fits rows : has_layout a rows -> fits o rows.
Proof.
rewrite /fits -(object_fits o_ok) /has_layout /=.
elim: (rows_of o) rows => [|row later IH] [|row' rows] //= /andP[+ /IH E].
by rewrite has_sizeE !size_cat E => /eqP->.
Qed.

End Object.
