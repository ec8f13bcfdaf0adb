(* Permutations as lists of images: how they multiply, how they move the cells of each kind, and
   that (0 1) and (0 1 … n−1) generate them all. *)

From Balindex.checker Require Export certificate cells.
From Balindex.soundness Require Export dictionary.
From mathcomp Require Import all_ssreflect fingroup perm.
From Balindex.specifications Require Import objects.
Set Implicit Arguments.
Unset Strict Implicit.

Section Order.
Variable n : nat.
Implicit Types (s t : 'S_n) (i j : 'I_n).

Lemma size_images s : size (images_of s) = n. Proof. by rewrite size_map size_enum_ord. Qed.

Lemma nth_images s x i : nth x (images_of s) i = Z.of_nat (s i).
Proof. by rewrite (nth_map i) ?size_enum_ord // nth_ord_enum. Qed.

Lemma image_of_point s i : image_of s (Z.of_nat i) = Z.of_nat (s i).
Proof. by rewrite /image_of Nat2Z.id nth_images. Qed.

Lemma images_inj : injective (@images_of n).
Proof.
move=> s t same; apply/permP => i; apply/val_inj/Nat2Z.inj.
by rewrite /= -!(nth_images _ Z0) same.
Qed.

Lemma range_points : range n = [seq Z.of_nat i | i : 'I_n <- enum 'I_n].
Proof. by rewrite range_iota -val_enum_ord -map_comp. Qed.

Lemma entries_by_point x : size x = n -> x = [seq nth Z0 x i | i : 'I_n <- enum 'I_n].
Proof. by move=> size_x; rewrite (map_comp _ val) val_enum_ord -size_x -[LHS](mkseq_nth Z0). Qed.

Lemma images_one : images_of (1%g : 'S_n) = range n.
Proof. by rewrite range_points; apply: eq_map => i; rewrite perm1. Qed.

Lemma imagesE s : images_of s = map (image_of s) (range n).
Proof. by rewrite range_points -map_comp; apply: eq_map => i; rewrite /= image_of_point. Qed.

Lemma images_in_range s : {subset images_of s <= range n}.
Proof. by move=> _ /mapP[i _ ->]; rewrite range_points; apply: map_f; rewrite mem_enum. Qed.

(* A list that holds each point once is the list of images of a permutation. *)
Lemma permutation_of_list g : perm_eq g (range n) -> exists s, images_of s = g.
Proof.
rewrite range_points => /(@tuple_permP _ _ _ [tuple Z.of_nat i | i < n])[s ->].
by exists s; apply: eq_map => i; rewrite tnth_mktuple.
Qed.

Lemma image_of_product s t x : image_of (s * t)%g x = image_of t (image_of s x).
Proof.
rewrite {1 3}/image_of; case: (ltnP (Z.to_nat x) n) => [inside|outside].
  by rewrite !(nth_images _ _ (Ordinal inside)) image_of_point permM.
by rewrite /image_of !nth_default ?size_images.
Qed.

Lemma images_product s t : images_of (s * t)%g = map (image_of t) (images_of s).
Proof. by rewrite !imagesE -map_comp; apply/eq_map/image_of_product. Qed.

(* The checker finds the images of points in an array. *)
Lemma entry_at_images s x : {subset x <= range n} ->
  map (entry_at (images_of s)) x = map (image_of s) x.
Proof.
move=> inside; apply/eq_in_map => p /inside; rewrite range_points => /mapP[i _ ->].
by rewrite entry_atE ?size_images // nth_images image_of_point.
Qed.

(** Moving a cell *)

Lemma move_cell_product k s t x : move_cell k (s * t)%g x = move_cell k t (move_cell k s x).
Proof.
have product y : map (image_of (s * t)%g) y = map (image_of t) (map (image_of s) y).
  by rewrite -map_comp; apply/eq_map/image_of_product.
case: k => //=.
- apply/perm_sortP => [a b|a b c|a b|]; try by lia.
  by rewrite product perm_map // perm_sym perm_sort.
- by case: x => //= m x; rewrite !(take0, drop0) /= product.
- by apply: eq_map => i; rewrite (nth_map i) ?size_enum_ord // nth_ord_enum invMg permM.
Qed.

(* The list x has the form of a cell of this kind. *)
Definition has_form (k : kind) (x : seq Z) : Prop :=
  match k with
  | Hypergraph => {subset x <= range n} /\ sorted Z.leb x
  | Tensor => {subset x <= range n}
  | Matrices => {subset drop 1 x <= range n}
  | Polynomial => size x = n
  end.

Lemma move_cell_one k x : has_form k x -> move_cell k (1%g : 'S_n) x = x.
Proof.
have fixed y : {subset y <= range n} -> map (image_of (1%g : 'S_n)) y = y.
  move=> inside; apply: map_id_in => p /inside; rewrite range_points => /mapP[i _ ->].
  by rewrite image_of_point perm1.
case: k => /= [[/fixed-> increasing]|/fixed //|/fixed->|length].
- by apply: sorted_sort => // a b c; lia.
- exact: cat_take_drop.
by rewrite [RHS](entries_by_point length); apply: eq_map => i; rewrite invg1 perm1.
Qed.

Lemma is_cell_has_form k first_cell x : is_cell k (Z.of_nat n) first_cell x -> has_form k x.
Proof.
case/andP=> /allP signs.
have inside y : {subset y <= x} -> all (Z.ltb^~ (Z.of_nat n)) y -> {subset y <= range n}.
  by move=> part /allP below p listed; rewrite mem_range below // signs ?part.
case: k => /=; last by rewrite lengthE; lia.
- rewrite sorted_pairwise => [|a b c]; last by lia.
  rewrite pairwise_rcons => /andP[below /pairwise_sorted increasing]; split; first exact: inside.
  by apply: sub_sorted increasing => a b; lia.
- by case/andP=> _; apply: inside.
- by case/andP=> _; apply: inside => p /mem_drop.
Qed.

(** The usual generators of S_n *)

Lemma symmetric_generators_permute : are_permutations n (symmetric_generators (range n)).
Proof.
move=> g; rewrite !inE => /orP[] /eqP->; apply: permutation_of_list; last by rewrite perm_rot.
by rewrite -{3}(cat_take_drop 2 (range n)) perm_cat2r perm_rev.
Qed.

(* A group that holds the transposition of each two neighbours holds every permutation. *)
Lemma neighbours_generate (H : {group 'S_n}) :
  (forall i j, j = i.+1 :> nat -> tperm i j \in H) -> H :=: setT.
Proof.
move=> neighbours; have upwards d i j : j = i + d :> nat -> tperm i j \in H.
  elim: d j => [j|d IH j far]; first by rewrite addn0 => /val_inj->; rewrite tperm1.
  have [near|d_positive] := posnP d; first by apply: neighbours; lia.
  have inside : i + d < n by have := ltn_ord j; lia.
  rewrite addnS in far; pose k := Ordinal inside; have := groupJ (IH k erefl) (neighbours k j far).
  by rewrite tpermJ tpermL tpermD // -val_eqE /=; lia.
apply/setP => s; rewrite in_setT; have [ts -> _] := prod_tpermP s.
apply: group_prod => -[i j] _ /=.
by case: (leqP i j) => [|/ltnW] /subnKC/esym/upwards; rewrite // tpermC.
Qed.

End Order.

(* The cycle conjugates (0 1) to (1 2), that to (2 3), and so on. *)
Lemma symmetric_generators_generate n : generated_by n (symmetric_generators (range n)) = setT.
Proof.
rewrite /generated_by; set S := [set s | _]; apply: neighbours_generate.
case: n => [|[|m]] in S *; [by case | by move=> i [[]] |].
have [swap swapE] := symmetric_generators_permute (mem_head _ _ : _ \in _ (range m.+2)).
have [cycle cycleE] : exists s : 'S_m.+2, images_of s = rot 1 (range m.+2).
  by apply: symmetric_generators_permute; rewrite !inE eqxx orbT.
have next (i : 'I_m.+2) : i < m.+1 -> cycle i = i.+1 :> nat.
  move=> inside; apply: Nat2Z.inj; rewrite -(nth_images _ Z0) cycleE nth_cat size_drop size_range.
  by rewrite subn1 inside nth_drop nth_range.
have in_group s : images_of s \in symmetric_generators (range m.+2) -> s \in <<S>>%g.
  by move=> listed; rewrite mem_gen // inE.
case=> i; elim: i => [|i IH] i_inside j /= neighbour.
  rewrite (_ : tperm _ _ = swap) ?in_group ?swapE ?mem_head //.
  apply/permP => p; apply/val_inj/Nat2Z.inj; rewrite /= -(nth_images swap Z0) swapE permE /=.
  rewrite -!val_eqE /= neighbour take0 drop0; case: p => -[|[|p]] //= p_inside.
    by rewrite neighbour.
  by rewrite -[RHS]/(nth Z0 (range m.+2) p.+2) nth_range.
have in_cycle : cycle \in <<S>>%g by rewrite in_group // cycleE !inE eqxx orbT.
have := groupJ (IH (ltnW i_inside) (Ordinal i_inside) erefl) in_cycle; rewrite tpermJ.
set k := tperm _ _; set l := tperm _ _; suff -> : k = l by [].
by congr tperm; apply: val_inj; rewrite /= next //=; have := ltn_ord j; lia.
Qed.
