(* Two tests of the general definitions in specifications/actions.v and specifications/objects.v.

   For a matrix under all permutations, they define the same index and the same members as
   specification.v. Under any action and any subgroup, an object is either unbalanceable or has
   exactly one index. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint matrix rat.
From mathcomp Require Import vector.
From Balindex Require Import specification existence.
From Balindex.specifications Require Import numbers objects.
From Balindex.soundness Require Import invariant_sums images.
Import GRing.Theory Num.Theory Order.TTheory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** An object is unbalanceable, or has one index *)

Section Action.
Variables (gT : finGroupType) (cell : eqType) (move : gT -> cell -> cell) (cells : seq cell).
Variable A : cell -> int.
Notation average := (average_under move A [set: gT]).

(* To reach the total C is to write (C, C·target) as an integer combination of the (1, A^s). *)
Lemma reaches_decidable (G : {set gT}) target C : decidable (reaches move cells A G target C).
Proof.
pose at_ := tnth (in_tuple cells).
pose g s : {ffun option 'I_(size cells) -> rat^o} :=
  [ffun i => (if s \in G then if i is Some i then A (move s (at_ i)) else 1 else 0)%:~R].
pose v : {ffun option 'I_(size cells) -> rat^o} :=
  [ffun i => if i is Some i then C%:Q * target (at_ i) else C%:Q].
have gE c i : (\sum_s g s *~ c s) i
    = (if i is Some i then sum_of_copies move A G c (at_ i) else \sum_(s in G) c s)%:~R.
  rewrite sum_ffunE; under eq_bigr do rewrite ffunMzE ffunE -mulrzA mulrC.
  rewrite -rmorph_sum; congr _%:~R.
  case: i => [i|]; rewrite [RHS]big_mkcond; apply: eq_bigr => s _;
    by case: ifP; rewrite ?mulr0 ?mulr1.
case: (span_decidable g v) => [inside|outside]; [left | right].
  case: inside => c /ffunP E; exists c; split.
    by have := E None; rewrite gE ffunE => /intr_inj.
  by move=> _ /(tnthP (in_tuple cells))[i ->]; have := E (Some i); rewrite gE ffunE.
case=> c [total E]; apply: outside; exists c.
by apply/ffunP => -[i|]; rewrite gE ffunE ?total // E //; apply: (mem_tnth i (in_tuple cells)).
Qed.

(* If some positive total is reached, then exactly one is the least. *)
Lemma least_total_exists (G : {set gT}) target (C : nat) : (0 < C)%N ->
  reaches move cells A G target C -> exists! C, has_index_towards move cells A G target C.
Proof.
pose is_total (C : nat) := (0 < C)%N && reaches_decidable G target C.
move=> C_positive C_reached; have some : exists C, is_total C.
  by exists C; apply/andP; split=> //; apply/sumboolP.
case: (ex_minnP some) => m /andP[positive /sumboolP reached] least.
have minimal C' : 0 < C' -> reaches move cells A G target C' -> m%:Z <= C'.
  by case: C' => // C' ? ?; apply: least; apply/andP; split=> //; apply/sumboolP.
exists m; split=> // C' [positive' [reached' least']].
by apply/eqP; rewrite eq_le minimal // least'.
Qed.

(* If the copies under G have the average Ā, then their sum is a balancing. *)
Lemma index_of_equal_averages (G : {group gT}) : {in cells, average_under move A G =1 average} ->
  exists! C, has_index_towards move cells A G average C.
Proof.
move=> same; apply: (least_total_exists (cardG_gt0 G)); exists (fun=> 1).
split=> [|x /same<-]; first by rewrite sumr_const natz.
rewrite mulrC divfK; last by rewrite intr_eq0 -lt0n; apply: cardG_gt0.
by congr _%:~R; apply: eq_bigr => s _; apply: mul1r.
Qed.

(* Under the whole group, every object has exactly one index. *)
Theorem whole_group_has_one_index : exists! C, has_index_towards move cells A [set: gT] average C.
Proof. exact: (@index_of_equal_averages [set: gT]%G). Qed.

Hypothesis action : is_action move cells.

(* Conversely, G can balance A only if the copies under G have the average Ā. *)
Lemma equal_averages_of_balancing (G : {group gT}) C : C != 0 ->
  reaches move cells A G average C -> {in cells, average_under move A G =1 average}.
Proof.
move=> nonzero [c [total E]] x listed; apply: (@mulfI _ C%:Q); first by rewrite intr_eq0.
rewrite -E // -total (kept_sum_is_average action) // => s y _ y_listed.
apply: (@intr_inj [numDomainType of rat]).
by rewrite !E ?(move_mem action) // (average_is_kept action A (G := [set: gT]%G)) ?in_setT.
Qed.

(* Under any subgroup G, an object is unbalanceable or has exactly one index, and never both. *)
Theorem unbalanceable_or_one_index (G : {group gT}) :
  let unbalanceable := is_unbalanceable move cells A G in
  let is_index := has_index_towards move cells A G average in
  (unbalanceable \/ exists! C, is_index C) /\ ~ (unbalanceable /\ exists C, is_index C).
Proof.
split; last by case=> never [C [/lt0r_neq0 /never + []]].
case: (@allP _ (fun x => average_under move A G x == average x) cells) => [same|differ].
  by right; apply: index_of_equal_averages => x /same /eqP.
by left=> C /equal_averages_of_balancing /[apply] same; apply: differ => x /same->.
Qed.

End Action.

(** A matrix under all permutations *)

(* If all rows have n entries, then [flatten] puts the entry (i, j) at the place i·n + j. *)
Lemma nth_flatten_rows T (x : T) n (rows : seq (seq T)) i j :
  all (fun row => size row == n) rows -> (j < n)%N ->
  nth x (flatten rows) (i * n + j) = nth x (nth [::] rows i) j.
Proof.
move=> + inside; elim: rows i => [|row rows IH] i; first by rewrite !nth_nil.
case/andP=> /eqP length /IH later; rewrite /= nth_cat length.
by case: i => [|i]; rewrite ?inside // mulSn -addnA ltnNge leq_addr addKn later.
Qed.

Section Matrix.
Variable rows : seq (seq Z).
Notation n := (size rows).
Notation o := (SquareMatrix rows).
Notation cell i j := [:: Z.of_nat (@nat_of_ord n i); Z.of_nat (@nat_of_ord n j)].
Notation move := (@move_cell n Tensor).

Lemma matrix_cellsP x : reflect (exists i j, x = cell i j) (x \in cells_of o).
Proof.
apply: (iffP allpairsP) => [[[i j] []]|[i [j ->]]].
  rewrite !mem_iota => i_inside j_inside ->.
  by exists (@Ordinal n i i_inside), (@Ordinal n j j_inside).
by exists (val i, val j); rewrite !mem_iota /= !ltn_ord.
Qed.

Lemma matrix_cell_listed i j : cell i j \in cells_of o.
Proof. by apply/matrix_cellsP; exists i, j. Qed.

Lemma move_matrix_cell s i j : move s (cell i j) = cell (s i) (s j).
Proof. by rewrite /= !image_of_point. Qed.

Lemma matrix_action : is_action move (cells_of o).
Proof.
split=> [|s _ /matrix_cellsP[i [j ->]]|_ /matrix_cellsP[i [j ->]]|s t x _].
- apply: allpairs_uniq; rewrite ?iota_uniq // => -[i j] [k l] _ _ /=.
  by case=> /Nat2Z.inj-> /Nat2Z.inj->.
- by rewrite move_matrix_cell matrix_cell_listed.
- by rewrite move_matrix_cell !perm1.
- exact: move_cell_product.
Qed.

(* The cells are listed row by row, as [flatten] lists the entries. *)
Lemma function_on_matrix target i j : is_square n target ->
  function_on o (flatten target) (cell i j) = matrix_of n target i j.
Proof.
case=> _ _ square; rewrite mxE /function_on -(nth_flatten_rows _ _ square) //.
have <- : nth [::] (cells_of o) (i * n + j) = cell i j.
  rewrite nth_flatten_rows ?(nth_map 0%N) ?size_iota ?nth_iota //.
  by rewrite all_map; apply/allP => k _; rewrite /= size_map size_iota.
rewrite index_uniq //; last by case: matrix_action.
by rewrite size_allpairs size_iota; have := ltn_ord i; have := ltn_ord j; rewrite /=; nia.
Qed.

Hypothesis square : is_square n rows.
Notation A := (matrix_of n rows).
Notation combination := (sum_of_copies move (values_of o) [set: 'S_n]).
Notation average := (average_under move (values_of o) [set: 'S_n]).

Lemma sum_over_all (F : 'S_n -> int) : \sum_(s in [set: 'S_n]) F s = \sum_s F s.
Proof. by apply: eq_bigl => s; rewrite in_setT. Qed.

Lemma combination_entry c i j : combination c (cell i j) = \sum_s c s * A (s i) (s j).
Proof.
rewrite -sum_over_all; apply: eq_bigr => s _.
by rewrite move_matrix_cell /values_of function_on_matrix.
Qed.

Lemma members_agree target : is_square n target ->
  is_member move (cells_of o) (values_of o) setT (function_on o (flatten target))
  <-> in_module A (matrix_of n target).
Proof.
move=> target_square; have entry c i j : (\sum_s c s *: copy A s) i j = combination c (cell i j).
  by rewrite combination_entry summxE; apply: eq_bigr => s _; rewrite [LHS]mxE [copy _ _ _ _]mxE.
split=> -[c E]; exists c.
  by apply/matrixP => i j; rewrite entry E ?matrix_cell_listed ?function_on_matrix.
by move=> _ /matrix_cellsP[i [j ->]]; rewrite -entry E function_on_matrix.
Qed.

(* A matrix that all permutations keep has one value on its diagonal, and one value elsewhere. *)
Lemma kept_matrix_form (X : 'I_n -> 'I_n -> int) : (forall (t : 'S_n) i j, X i j = X (t i) (t j)) ->
  exists a b, forall i j, X i j = a * (i == j)%:R + b.
Proof.
move=> fixed; pose on := if [pick i : 'I_n] is Some i then X i i else 0.
pose off := if [pick p : 'I_n * 'I_n | p.1 != p.2] is Some p then X p.1 p.2 else 0.
exists (on - off), off => i j; case: (eqVneq i j) => [<-|apart].
  by rewrite mulr1 subrK /on; case: pickP => [k _|/(_ i) //]; rewrite (fixed (tperm i k)) tpermL.
rewrite mulr0 add0r /off; case: pickP => [[k l] /= kl|/(_ (i, j))]; last by rewrite /= apart.
rewrite (fixed (tperm i k)) tpermL (fixed (tperm (tperm i k j) l)) tpermL tpermD 1?eq_sym //.
by rewrite -{1}(tpermL i k) (inj_eq perm_inj).
Qed.

(* A combination is a multiple of Ā exactly when it has the form aI + bJ. *)
Lemma totals_agree C :
  reaches move (cells_of o) (values_of o) setT average C <-> exists b, has_balancing A C b.
Proof.
split=> [[c [total E]]|[b [c /balancingE[total [a E]]]]].
  have [t i j|a [b form]] := @kept_matrix_form (fun i j => combination c (cell i j)).
    apply: (@intr_inj [numDomainType of rat]); rewrite !E ?matrix_cell_listed // -move_matrix_cell.
    by rewrite (average_is_kept matrix_action _ (G := [set: 'S_n]%G)) ?in_setT ?matrix_cell_listed.
  exists b, c; apply/balancingE; rewrite -sum_over_all; split=> //.
  by exists a => i j; rewrite -combination_entry.
rewrite -total -sum_over_all; exists c; split=> // x listed.
apply/esym/(kept_sum_is_average matrix_action (G := [set: 'S_n]%G)) => //.
move=> s _ _ /matrix_cellsP[i [j ->]].
by rewrite move_matrix_cell !combination_entry !E (inj_eq perm_inj).
Qed.

Lemma indices_agree C :
  has_index_towards move (cells_of o) (values_of o) setT average C <-> has_index A C.
Proof.
split=> -[positive [/totals_agree reached least]]; do 2!split=> //.
  by move=> C' b ? balancing; apply: least => //; apply/totals_agree; exists b.
by move=> C' ? /totals_agree[b]; apply: least.
Qed.

End Matrix.

(* The index of a matrix towards Ā, under all permutations, is the index of the paper. *)
Theorem matrix_index_agrees n rows C : is_square n rows ->
  let o := SquareMatrix rows in let all_permutations := [set: 'S_(order_of o)] in
  has_index_towards (move_of o) (cells_of o) (values_of o) all_permutations
    (average_under (move_of o) (values_of o) all_permutations) C
  <-> has_index (matrix_of n rows) C.
Proof. by move=> /[dup] -[_ <- _] square; apply: indices_agree. Qed.

(* The members of a matrix under all permutations are the matrices of M_A. *)
Theorem matrix_members_agree n rows target : is_square n rows -> is_square n target ->
  let o := SquareMatrix rows in
  is_member (move_of o) (cells_of o) (values_of o) [set: 'S_(order_of o)]
    (function_on o (flatten target))
  <-> in_module (matrix_of n rows) (matrix_of n target).
Proof. by move=> /[dup] -[_ <- _] square target_square; apply: members_agree. Qed.
