(* Each verdict on the index, on balancing or on membership under a group is true. *)

From Balindex.checker Require Export group_claims.
From Balindex.soundness Require Export group lattice orbits.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint rat intdiv.
From Balindex.specifications Require Import objects.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma int_of_gcd x y : int_of_Z (Z.gcd x y) = gcdz (int_of_Z x) (int_of_Z y). Proof. by lia. Qed.

Section Object.
Variables (o : object) (g : subgroup).
Local Notation n := (order_of o).
Local Notation G := (generated_by n (generators g)).
Local Notation cells := (cells_of o).
Local Notation move := (move_of o).
Local Notation A := (values_of o).

(* The object passed its checks, and the generators are permutations. *)
Definition is_input : Prop := is_object o /\ are_permutations n (generators g).

Lemma input_well_formed : is_input -> is_well_formed o (generators g).
Proof. by case=> -[]; case: (o). Qed.

Lemma check_group_index_sound index bs phi average index' balanced
    (target := average_under move A (if average then G else setT)) :
  check_group_index o g index bs phi average = HasObjectIndex index' balanced ->
  [/\ is_input, index' = index, has_index_towards move cells A G target (int_of_Z index),
      size balanced = size cells &
      forall x, x \in cells -> (int_of_Z index)%:Q * target x = (function_on o balanced x)%:Q].
Proof.
case/with_layout_sound=> // o_ok; case: ifP => // positive.
case/with_sum_sound=> // permutations [total [c [+ size_total coefficients sum]]].
case: Z.eqb_spec coefficients => // -> coefficients; rewrite /with_mean [point_list _]/=.
set used := if average then _ else _; case mean : mean_under => [[numerators d]|] //.
have [|nonzero size_numerators] := mean_under_sound o_ok _ mean.
  by rewrite /used; case: (average) => //; apply: symmetric_generators_permute.
rewrite (_ : average_under _ _ _ = target) => [numeratorsE|]; last first.
  by rewrite /used /target; case: (average); rewrite ?symmetric_generators_generate.
rewrite same_vectorE; case: eqP => // same; case unflawed : flaw_of_lattice => //.
case: Z.eqb_spec => // /(congr1 int_of_Z) lowest [<- <-].
have totalE x : x \in cells -> (int_of_Z index)%:Q * target x = (function_on o total x)%:Q.
  move=> listed; apply: (@mulfI _ (int_of_Z d)%:Q); first by rewrite intr_eq0; lia.
  rewrite mulrCA -numeratorsE // -!intrM; congr _%:Q.
  have := congr1 (fun v => value_at o v x) same; rewrite /function_on /value_at.
  by rewrite !(nth_map Z0) ?size_total ?size_numerators ?index_mem //; lia.
split=> //; apply: (index_by_obstruction (lattice_is_constant o_ok unflawed) _ _ _ totalE).
- exact: modulus_positive unflawed.
- by lia.
- by exists c; split=> // x listed; rewrite sum // totalE.
rewrite -[RHS]lowest int_of_gcd /values_of -!(numeratorE o_ok unflawed) [value_list _]/=.
by congr gcdz; lia.
Qed.

Lemma check_unbalanceable_sound kept : check_unbalanceable o g kept = IsUnbalanceable ->
  is_input /\ is_unbalanceable move cells A G.
Proof.
case/with_layout_sound=> // o_ok /with_elements_sound[//|permutations [_ + _]].
case: ifP => // _; cbv zeta; set indicator := map _ (cell_list _).
have size_indicator : size indicator = size cells by rewrite size_map.
case: ifP => // /(invariant_is_kept o_ok size_indicator) is_kept_set.
rewrite /with_mean; case mean : mean_under => [[numerators d]|] //.
have [_ _] := mean_under_sound o_ok (@symmetric_generators_permute n) mean.
rewrite symmetric_generators_generate => numeratorsE; case: Z.eqb_spec => // differ _; split=> //.
have action := object_action o_ok.
apply: (unbalanceable_by_weights action (G := <<_>>%G) (w := function_on o indicator)).
  by move=> s x in_group listed; rewrite !function_onE is_kept_set.
apply/eqP => same; apply/differ/(can_inj int_of_ZK)/(@intr_inj [numDomainType of rat]).
rewrite [int_of_Z (Z.mul _ _)]rmorphM intrM /= !(dot_pairing o_ok _ size_indicator) -same.
rewrite mulr_sumr [RHS]rmorph_sum; apply: eq_big_seq => x listed.
by rewrite mulrCA -numeratorsE // -intrM.
Qed.

Lemma check_group_member_sound target bs : check_group_member o g target bs = IsMember ->
  [/\ is_input, fits o target & is_member move cells A G (function_on o (flatten target))].
Proof.
case/with_layout_sound=> // o_ok /(with_sum_sound o_ok)[//|permutations [total [c [+ _ _ sum]]]].
case: ifP => // /(has_layout_fits o_ok) fitting; rewrite same_vectorE; case: eqP => // <- _.
by split=> //; exists c.
Qed.

Lemma check_group_non_member_sound target phi :
  check_group_non_member o g target phi = IsNotMember ->
  [/\ is_input, fits o target & ~ is_member move cells A G (function_on o (flatten target))].
Proof.
case/with_layout_sound=> // o_ok /with_elements_sound[//|permutations [_ + _]].
case: ifP => // /(has_layout_fits o_ok) fitting; case unflawed : flaw_of_lattice => //.
rewrite !(is_wholeE o_ok unflawed); case: ifP => // whole; case: ifP => // /negP apart _.
by split=> // /(whole_on_members (lattice_is_constant o_ok unflawed) whole).
Qed.

End Object.
