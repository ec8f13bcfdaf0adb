(* An obstruction that passes the checks of checker/lattice.v takes one value modulo 1 on all copies
   under the group. No lemma needs the echelon form, which only makes the reduction succeed. *)

From Balindex.checker Require Export lattice.
From Balindex.soundness Require Export cells.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint intdiv.
From Balindex.specifications Require Import objects.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

Section Sparse.
Local Open Scope Z_scope.

(* Entry k of a sparse vector. *)
Definition sparse_entry (v : sparse) (k : Z) : Z := sum v (fun p => only (p.1 == k) p.2).

Lemma sparse_entry_of v (i : nat) : sparse_entry (sparse_of v) (Z.of_nat i) = nth 0 v i.
Proof.
rewrite /sparse_entry sum_filter (numberedE 0) sum_map /=.
rewrite (eq_sum _ (g := fun j => only (j == i) (nth 0 v j))) => [|j].
  by rewrite sum_only ?iota_uniq // mem_iota /=; case: ltnP => // outside; rewrite nth_default.
by rewrite (inj_eq Nat2Z.inj); case: Z.eqb_spec => //= ->; case: eqP.
Qed.

Lemma sparse_entry_add c v u i :
  sparse_entry (add_sparse c v u) i = sparse_entry u i + c * sparse_entry v i.
Proof.
rewrite /sparse_entry; elim: v u => [|[k y] v IH] u; first by rewrite sum_nil /=; lia.
elim: u => [|[j x] u IHu] /=; first by rewrite !sum_cons IH /=; case: eqP => /=; lia.
case: Z.compare_spec => [->|_|_]; first case: Z.eqb_spec;
  by rewrite ?sum_cons ?IHu ?IH ?sum_cons /=; case: (k == i) => /=; lia.
Qed.

End Sparse.

Section Object.
Variable o : object.
Local Notation n := (order_of o).
Local Notation cells := (cells_of o).
Local Notation move := (move_of o).
Local Notation a := (layout_for o).
Local Open Scope ring_scope.

(* A vector that reduces to 0 is a combination of the basis. *)
Lemma reduces_to_zero_sound basis v : reduces_to_zero (map sparse_of basis) (sparse_of v) ->
  is_spanned cells basis (function_on o) (function_on o v).
Proof.
move=> reduces L lattice holds.
pose on_cells u x := int_of_Z (sparse_entry u (Z.of_nat (index x cells))).
suff: L (on_cells (sparse_of v)).
  by move/(cell_lattice_ext lattice); apply=> x _; rewrite /on_cells sparse_entry_of.
elim: basis (sparse_of v) reduces holds => [|b basis IH] [|[j x] u] //=; try by case: lattice.
case bE : (sparse_of b) => [|[k pivot] row] //; rewrite -bE => /IH reduced holds.
have {reduced} := reduced (fun i listed => holds i (@mem_behead _ (b :: basis) i listed)).
case: ifP => // _ reduced.
apply: (lattice.2 (int_of_Z (Z.div x pivot)) _ _ _ reduced (holds b (mem_head _ _))) => y _.
by rewrite /on_cells /function_on sparse_entry_add sparse_entry_of; lia.
Qed.

Hypothesis o_ok : is_object o.
Variables (generators : seq (seq Z)) (phi : invariant_lattice).
Hypothesis unflawed : flaw_of_lattice a generators phi = None.
Local Notation w := (function_on o (flatten (lattice_function phi))).
Local Notation m := (int_of_Z (lattice_modulus phi)).

Let passed :
  [/\ has_layout a (lattice_function phi), has_width (size cells) (lattice_basis phi),
      Z.ltb Z0 (lattice_modulus phi),
      all (is_closed_under a (lattice_basis phi) (map sparse_of (lattice_basis phi))) generators &
      all (is_whole phi) (lattice_basis phi)].
Proof.
move: unflawed; rewrite /flaw_of_lattice.
by case: ifP => // /negbFE /andP[? ?]; do 4!case: ifP => // /negbFE ?.
Qed.

Lemma modulus_positive : 0 < m. Proof. by case: passed => _ _ + _ _; lia. Qed.

Lemma numeratorE v : int_of_Z (numerator phi v) = pairing cells w (function_on o v).
Proof. by case: passed => /(has_layout_fits o_ok) fitting *; apply: dot_pairing. Qed.

Lemma is_wholeE v : is_whole phi v = dvdz m (pairing cells w (function_on o v)).
Proof.
have positive := modulus_positive; rewrite -numeratorE /is_whole; move: (numerator _ _) => x.
apply/idP/dvdzP => [/Z.eqb_eq /Z.mod_divide[|q ->]|[q E]]; [lia | exists (int_of_Z q); lia |].
by apply/Z.eqb_eq/Z.mod_divide; [lia | exists (Z_of_int q); lia].
Qed.

(* The obstruction is valid, so φ has one value modulo 1 on the copies. *)
Lemma lattice_is_constant :
  is_constant_on_copies move cells (values_of o) (generated_by n generators) w m.
Proof.
have [_ /has_widthP sizes _ /allP is_closed /allP whole] := passed.
have lattice := spanned_form_lattice cells (lattice_basis phi) (function_on o).
apply: (obstruction_is_constant (object_action o_ok) (basis := lattice_basis phi)
  (vector := function_on o)) => [g b|g|b /whole]; last by rewrite is_wholeE.
  rewrite inE => /is_closed /andP[_ /allP inside] in_basis.
  apply: (cell_lattice_ext lattice (reduces_to_zero_sound (inside b in_basis))) => x listed.
  by rewrite function_on_moved ?sizes.
rewrite inE => /is_closed /andP[/reduces_to_zero_sound inside _].
apply: (cell_lattice_ext lattice inside) => x listed.
rewrite /values_of -(function_on_moved o_ok) ?(object_fits o_ok) // /function_on.
by rewrite nth_add_multiple ?size_moved_by ?index_mem // [value_list _]/=; lia.
Qed.

End Object.
