(* Each verdict of the checker that is no rejection is true of the certificate's matrix. *)

From mathcomp Require Import all_ssreflect perm ssralg ssrnum ssrint matrix.
From Balindex Require Import specification.
From Balindex.soundness Require Import blocks matrices.
Set Implicit Arguments.
Unset Strict Implicit.

Definition true_of (n : nat) (A : 'M[int]_n) (claimed : claim) (v : verdict) : Prop :=
  match v with
  | HasIndex m index lambda =>
    [/\ m = n, exists phi, claimed = IndexClaim index phi, has_index A (int_of_Z index) &
        has_balancing A (int_of_Z index) (int_of_Z lambda)]
  | HasDesign m size lambda =>
    [/\ m = n, claimed = DesignClaim lambda & has_design A (int_of_Z size) (int_of_Z lambda)]
  | Rejected _ => True
  | _ => False
  end.

Section Claims.
Variables (n : nat) (A : 'M[int]_n) (G : grid) (bs : seq block).
Hypothesis n_positive : 0 < n.
Hypothesis entries : forall i j : 'I_n, A i j = int_of_Z (entry G (Z.of_nat i) (Z.of_nat j)).

Lemma check_sum_sound claimed continue : flaw_in (Z.of_nat n) (tables_of bs) = None ->
  (forall c lambda, (none_negative bs -> forall s, 0 <= c s)%R ->
     is_balancing A c (int_of_Z (total_of bs)) (int_of_Z lambda) ->
     true_of A claimed (continue lambda)) ->
  true_of A claimed (check_sum n G bs (total_of bs) continue).
Proof.
move=> well_formed later; rewrite /check_sum; move: (Z.div_eucl _ _) (Z.div_eucl _ _) => off on.
case: ifP => // _; case: ifP => // /allP balanced.
have [|c signs] :=
    balancing_of_list (on := on.1) (off := off.1) entries (blocks_permute well_formed).
  move=> i j Ri Rj; rewrite -(entry_evaluate _ Ri Rj well_formed).
  by have /allP /(_ j Rj) /Z.eqb_eq := balanced i Ri.
by rewrite -total_ofE; apply: later => /blocks_positive.
Qed.

Lemma check_index_sound index phi : true_of A (IndexClaim index phi) (check_index n G bs index phi).
Proof.
rewrite /check_index; case: ifP => // positive; case well_formed : flaw_in => //.
case: Z.eqb_spec => // total; rewrite -{2}total; apply: check_sum_sound => // c lambda _.
rewrite total => balancing; case obstructs : flaw_of_obstruction => //.
split=> //; [by exists phi | split; [by lia | split] | by exists c].
  by exists (int_of_Z lambda), c.
move=> C b C_positive /(list_of_balancing entries) [l [on [permutations totalE balanced]]].
have /Z.divide_pos_le := index_divides_total n_positive obstructs permutations balanced.
by lia.
Qed.

Lemma check_design_sound lambda : true_of A (DesignClaim lambda) (check_design n G bs lambda).
Proof.
rewrite /check_design; case well_formed : flaw_in => //; case: ifP => // /andP[signs positive].
apply: check_sum_sound => // c reached /(_ signs) ? balancing; case: Z.eqb_spec => // <-.
by split=> //; split; [lia | exists c].
Qed.

End Claims.

Lemma check_sound c (A : 'M[int]_(size (rows c))) :
  (forall i j, A i j = int_of_Z (nth Z0 (nth [::] (rows c) i) j)) ->
  true_of A (claimed c) (check c).
Proof.
rewrite /check /rows_are_square lengthE => entries.
case: ifP => // /andP[nonempty /(all_nthP [::]) square].
have n_positive : 0 < size (rows c) by lia.
have {}entries (i j : 'I_(size (rows c))) :
    A i j = int_of_Z (entry (grid_of (size (rows c)) (rows c)) (Z.of_nat i) (Z.of_nat j)).
  rewrite entries entry_grid_of //; have := square i (ltn_ord i); have := ltn_ord j.
  by rewrite lengthE; lia.
case: ifP => // _; case: (claimed c) => *; first exact: check_index_sound.
exact: check_design_sound.
Qed.

Lemma accepted_square c : (if check c is Rejected _ then false else true) ->
  0 < size (rows c) /\ all (fun row => size row == size (rows c)) (rows c).
Proof. by rewrite /check; case: ifP => // /rows_are_squareP. Qed.
