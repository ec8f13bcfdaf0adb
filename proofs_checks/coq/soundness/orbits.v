(* The mean that checker/orbits.v computes is the average of the copies under the group. *)

From Balindex.checker Require Export orbits.
From Balindex.soundness Require Export cells.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint rat.
From Balindex.specifications Require Import objects.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma foldl_keeps S (T : eqType) (P : S -> Prop) (step : S -> T -> S) s start :
  (forall y x, x \in s -> P y -> P (step y x)) -> P start -> P (foldl step start s).
Proof.
elim: s start => //= x s IH y keeps Py; apply: IH (keeps _ _ (mem_head _ _) Py) => y' x' listed.
by apply: keeps; rewrite inE listed orbT.
Qed.

(** Union–find joins only what it is asked to join *)

Section Forest.
Variables (T : Type) (F : Z -> T).
Local Open Scope Z_scope.

(* The function F has one value on each tree. *)
Definition is_constant_on_trees (forest : array Z) : Prop :=
  forall k, 0 <= get (-1) forest k -> F (get (-1) forest k) = F k.

Lemma value_at_root depth forest k :
  is_constant_on_trees forest -> F (root_of depth forest k) = F k.
Proof.
by move=> constant; elim: depth k => //= depth IH k; case: Z.ltb_spec => // /constant<-.
Qed.

Lemma join_trees_constant depth forest k l : F k = F l -> is_constant_on_trees forest ->
  is_constant_on_trees (join_trees depth forest k l).
Proof.
move=> + constant; rewrite -(value_at_root depth k constant) -(value_at_root depth l constant).
rewrite /join_trees => same; do 2!case: ifP => // _; move=> j; rewrite !get_alter;
  by case: eqP => [_|_]; [lia | case: eqP => [<-|_ /constant]].
Qed.

End Forest.

Lemma lcm_of_all s l : l <> Z0 -> Z0 \notin s ->
  foldl Z.lcm l s <> Z0 /\ forall x, x \in l :: s -> Z.divide x (foldl Z.lcm l s).
Proof.
elim: s l => [|y s IH] l nonzero /=.
  by split=> // x; rewrite inE => /eqP->; apply: Z.divide_refl.
rewrite inE => /norP[/eqP y_nonzero /(IH (Z.lcm l y))[/Z.lcm_eq_0[] //|? divides]]; first by lia.
have both := divides _ (mem_head _ _); split=> // x; rewrite !inE => /or3P[/eqP->|/eqP->|listed].
- exact: Z.divide_trans (Z.divide_lcm_l _ _) both.
- exact: Z.divide_trans (Z.divide_lcm_r _ _) both.
- by apply: divides; rewrite inE listed orbT.
Qed.

Lemma sums_by_nameE T (s : seq T) name f : sums_by_name (map name s) (map f s)
  = [seq sum s (fun y => only (name y == name x) (f y)) | x <- s].
Proof.
rewrite /sums_by_name -map_comp; apply: eq_map => x /=.
by rewrite get_add_entries get_constant zip_map sum_map.
Qed.

Section Object.
Variables (o : object) (generators : seq (seq Z)).
Local Notation n := (order_of o).
Local Notation cells := (cells_of o).
Local Notation move := (move_of o).
Local Notation a := (layout_for o).
Local Notation G := (generated_by n generators).
Hypotheses (o_ok : is_object o) (permutations : are_permutations n generators).
Let action := object_action o_ok.

Lemma invariant_is_kept v : size v = size cells -> is_invariant a generators v ->
  is_kept move cells G (value_at o v).
Proof.
move=> size_v /allP invariant; apply: (kept_by_group action) => s x; rewrite inE => /invariant.
by rewrite same_vectorE moved_byE // => /eqP {2}<- listed; rewrite value_at_map.
Qed.

Lemma size_orbit_names : size (orbit_names a generators) = size cells.
Proof. by rewrite size_map size_range. Qed.

(* Cells of one name lie in one orbit, so no function that the group keeps tells them apart. *)
Lemma same_name_same_value T (F : seq Z -> T) x y : is_kept move cells G F ->
  x \in cells -> y \in cells ->
  value_at o (orbit_names a generators) x = value_at o (orbit_names a generators) y -> F x = F y.
Proof.
move=> kept; pose F' k := F (nth [::] cells (Z.to_nat k)).
suff at_name z : z \in cells -> F' (value_at o (orbit_names a generators) z) = F z.
  by move=> /at_name<- /at_name<- ->.
move=> listed; rewrite /value_at /orbit_names (nth_map Z0) ?size_range ?index_mem //.
rewrite nth_range ?index_mem // (value_at_root (F := F')); first by rewrite /F' Nat2Z.id nth_index.
apply: (foldl_keeps (P := is_constant_on_trees F')) => [forest g generator|k];
  last by rewrite get_constant.
have [s sE] := permutations generator.
apply: (foldl_keeps (P := is_constant_on_trees F')) => {}forest p.
rewrite -sE sources_ofE // (numberedE Z0) size_map => /mapP[i]; rewrite mem_iota => /= inside ->.
apply: join_trees_constant; rewrite /F' /= (nth_map [::]) // !Nat2Z.id.
by rewrite nth_index ?(move_mem action) ?kept ?mem_nth // mem_gen // inE sE.
Qed.

Local Open Scope ring_scope.

(* The numerators, divided by the denominator, are the average of the copies under the group. *)
Lemma mean_under_sound numerators denominator :
  mean_under a generators = Some (numerators, denominator) ->
  [/\ denominator <> Z0, size numerators = size cells & forall x, x \in cells ->
      (function_on o numerators x)%:Q
      = (int_of_Z denominator)%:Q * average_under move (values_of o) G x].
Proof.
rewrite /mean_under; case: ifP => // /(invariant_is_kept size_orbit_names) kept.
have same := same_name_same_value (average_is_kept action (values_of o) (G := <<_>>%G)).
rewrite -(map_value_at o_ok size_orbit_names) [value_list _]/=.
rewrite -(map_value_at o_ok (object_fits o_ok)) -map_comp !sums_by_nameE zip_map -map_comp.
move: (value_at o (orbit_names _ _)) kept same => name kept same.
pose count x := sum cells (fun y => only (name y == name x) (Zpos 1)).
have count_nonzero x : x \in cells -> count x <> Z0.
  move=> listed; have : has (fun y => name y == name x) cells by apply/hasP; exists x.
  by rewrite /count -sum_filter -/(length _) lengthE size_filter has_count; lia.
have [//||] := @lcm_of_all (map count cells) (Zpos 1).
  by apply/mapP => -[x /count_nonzero + /esym].
move: (foldl _ _ _) => d nonzero divides [<- <-]; split; rewrite ?size_map // => x listed.
have [|q ->] := divides (count x); first by rewrite inE map_f ?orbT.
rewrite function_onE value_at_map //= -/(count x) Z.div_mul; last exact: count_nonzero.
rewrite ![int_of_Z (Z.mul _ _)]rmorphM !intrM -mulrA [LHS]mulrC /= /count; congr (_ * _).
rewrite -!sum_filter !int_of_sum !big_filter.
by rewrite (average_is_mean action (G := <<_>>%G) kept) // => y /same; apply.
Qed.

End Object.
