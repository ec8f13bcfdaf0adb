(* For n ≥ 5, a matrix is in M_A exactly when the measurements of docs/mathematics/module.md,
   Lemma 5, lie in their lattices. Since those measurements take any values at once, this proves
   Theorem 6 of that page. *)

From Balindex.measurements Require Export given_measurements.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Free.
Context {m : nat} (A : 'M[int]_m.+4.+1).
Local Notation n := m.+4.+1.
Implicit Types (X : 'M[int]_n) (x y : 'I_n).

(* No box of Lemma 5 reads the pair on {3, 4}, but the ordered sum settles that pair. Let U be the
   sum above the diagonal. The pairs with x < y add up to (U, −U), which is in Φ as h divides U. *)
Lemma last_pair X : cleared A X ->
  (forall x y, (x < y)%N -> is_free x y -> Phi A (pair_at X x y)) -> Phi A (pair_at X p3 p4).
Proof.
case=> empty sum _ _ free.
have from_0 y : y != p0 -> y != p1 -> Phi A (pair_at X p0 y).
  by move=> y0 y1; apply: free; move: y0 y1; rewrite /is_free; distinct.
have P01 : Phi A (pair_at X p0 p1) by apply: last_pair_at.
have {}from_0 y : y != p0 -> Phi A (pair_at X p0 y).
  by case: (eqVneq y p1) => [-> //|y1 y0]; apply: from_0.
pose later x := \sum_(y < n | (x < y)%N) pair_at X x y.
have total : Phi A (\sum_x later x).
  have both : upper X + upper (fun x y => X y x) = 0.
    by rewrite upper_both big1 // => x _; case: (empty x).
  rewrite (eq_bigr _ (fun x _ => pair_sum _ _ _ _)) pair_sum -!/(upper _) -(addr0_eq both).
  case/dvdzP: (h_upper_ordered from_0 sum) => q ->.
  by apply: gen_as (genMz q (Phi_h A)) _; rewrite pairMz !mulrzz mulNr mulrC.
have others x : x != p3 -> Phi A (later x).
  case: (eqVneq x p0) => [-> _|x0 x3]; first by apply: gen_sum => y y0; apply: from_0; distinct.
  case: (eqVneq x p1) => [->|x1]; last first.
    by apply: gen_sum => y xy; apply: free; move: x0 x1 x3; rewrite /is_free; distinct.
  have := sum_pairs X p1; case: (empty p1) => _ -> ->; rewrite (bigD1 p0) //= => /addr0_eq line.
  by apply: gen_as (genN (Phi_swap P01)) _; rewrite line; apply: eq_bigl => y; distinct.
have := genB total (gen_sum (index_enum _) others); rewrite (bigD1 p3) //= addrK.
rewrite /later (bigD1 p4) //= => with_rest; apply: gen_as (genB with_rest _) (addrK _ _).
by apply: gen_sum => y far; apply: free; move: far; rewrite /is_free; distinct.
Qed.

(* The measurements of Lemma 5 decide whether X is in M_A. *)
Theorem members_by_free_measurements X : in_module A X <->
  [/\ forall x y, (x, y) \in box_places -> box_rows A (free_box_row X x y),
      forall x, (1 < x)%N -> difference_rows A (difference_row X x) &
      anchor_rows A (anchor_row X p0)].
Proof.
have member_box K x y : in_module A K -> (x, y) \in box_places -> Phi A (free_box K x y).
  by rewrite box_placesE => /member_boxes boxes /and3P[xy y4 _]; apply: free_box_in.
split=> [member|[boxes differences anchor]].
  by case: (measurements_of_members member) => *; split=> // x y place; apply/box_rowsE/member_box.
have [K MK rest] := member_clears anchor differences.
have {}boxes x y : (x, y) \in box_places -> Phi A (free_box (K - X) x y).
  by move=> place; rewrite free_boxB; apply: genB; [apply: member_box | apply/box_rowsE/boxes].
have free x y : (x < y)%N -> is_free x y -> Phi A (pair_at (K - X) x y).
  move=> xy /and4P[x1 y1 _ other]; apply: cleared_pair => // [z z4|x3].
  1-2: by apply: boxes; rewrite box_placesE; distinct.
rewrite -(subKr K X); apply: memberB => //; apply: cleared_member => // x y xy x1 y1.
case: (boolP (is_free x y)) => [|unfree]; first exact: free.
have /andP[/eqP-> /eqP->] : (x == p3) && (y == p4).
  by move: x1 y1 unfree; rewrite /is_free; distinct.
exact: last_pair.
Qed.

End Free.

Lemma chosen_boxE m (X : 'M[int]_m.+4) x y : chosen_box X x y = free_box_row X x y.
Proof. by rewrite /chosen_box /free_box_row /free_box; case: ifP. Qed.

Lemma has_boxE m (x y : 'I_m.+4.+1) : has_box x y = ((x, y) \in box_places).
Proof. by rewrite box_placesE. Qed.

(* Two matrices with the same measurements differ by a combination of copies of the zero matrix. *)
Theorem coordinates_of_members : Coordinates_of_members.
Proof.
move=> m n; split=> [|b d g|A X].
- by rewrite -card_box_places; apply: eq_card => -[x y]; rewrite inE has_boxE.
- have [X [boxes differences anchor]] := given_measurements (fun p => b p.1 p.2) d g.
  exists X; split=> [|Y [boxes' differences' anchor']].
    by split=> // x y; rewrite has_boxE chosen_boxE => /boxes.
  have [c] : in_module 0 (X - Y).
    apply/members_by_free_measurements; split=> [x y place|x late|]; apply: gen_nil.
    + have -> : free_box_row (X - Y) x y = free_box_row X x y - free_box_row Y x y.
        by rewrite /free_box_row free_boxB row_ofB.
      by rewrite boxes // -chosen_boxE boxes' ?has_boxE // subrr.
    + by rewrite difference_rowB differences // differences' // subrr.
    + by rewrite anchor_rowB anchor anchor' subrr.
  rewrite big1 => [/esym/subr0_eq //|t _].
  by apply/matrixP => i j; rewrite !mxE mulr0.
rewrite members_by_free_measurements; split=> -[boxes ? ?]; split=> // x y.
  by rewrite has_boxE chosen_boxE; apply: boxes.
by rewrite -has_boxE -chosen_boxE; apply: boxes.
Qed.

(* The k members of a set can be numbered. Values that are given by number then extend to a function
   on the whole type. *)
Lemma numbering (T : finType) (S : {set T}) k : #|S| = k -> exists f : 'I_k -> T,
  [/\ forall i, f i \in S, forall t, t \in S -> exists i, t = f i &
      forall (V : zmodType) (v : 'I_k -> V), exists w, forall i, w (f i) = v i].
Proof.
move<-; exists enum_val; split=> [i|t inside|V v]; first exact: enum_valP.
  by exists (enum_rank_in inside t); rewrite enum_rankK_in.
exists (fun t => \sum_(i | enum_val i == t) v i) => i.
by apply: big_pred1 => j; apply: (inj_eq enum_val_inj).
Qed.

(* Theorem 6 in the form from which the invariant factors follow: the boxes and the differences are
   numbered, and only their linearity is kept. *)
Theorem free_measurements m (n := m.+4.+1) :
  exists (boxes : 'I_('C(n - 2, 2) - 2) -> 'M[int]_n -> 'rV[int]_2)
         (differences : 'I_(n - 2) -> 'M[int]_n -> 'rV[int]_5) (gamma : 'M[int]_n -> 'rV[int]_8),
  [/\ forall i, additive (boxes i), forall x, additive (differences x), additive gamma,
      forall b d g, exists X,
        [/\ forall i, boxes i X = b i, forall x, differences x X = d x & gamma X = g] &
      forall A X, in_module A X <->
        [/\ forall i, box_rows A (boxes i X), forall x, difference_rows A (differences x X) &
            anchor_rows A (gamma X)]].
Proof.
have [place [is_place every_place extend_boxes]] := numbering (@card_box_places m).
have [point [is_point every_point extend_differences]] := numbering (@card_late_points m).
have {}is_place i : ((place i).1, (place i).2) \in box_places by rewrite -surjective_pairing.
have {}is_point i : (1 < point i)%N by rewrite -late_pointsE.
exists (fun i X => free_box_row X (place i).1 (place i).2).
exists (fun i X => difference_row X (point i)), (fun X => anchor_row X p0).
split=> [i X Y|i||b d g|A X].
- by rewrite /free_box_row free_boxB row_ofB.
- exact: difference_rowB.
- exact: anchor_rowB.
- have [[b' Eb] [d' Ed]] := (extend_boxes _ b, extend_differences _ d).
  have [X [boxes differences anchor]] := given_measurements b' d' g.
  by exists X; split=> // i; rewrite ?differences // boxes // -surjective_pairing.
rewrite members_by_free_measurements; split=> -[boxes differences anchor]; split=> //.
- by move=> i; apply: boxes.
- by move=> i; apply: differences.
- by move=> x y /every_place[i E]; have := boxes i; rewrite -E.
by move=> x; rewrite -late_pointsE => /every_point[i ->].
Qed.
