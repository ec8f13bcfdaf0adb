(* The definition of invariant factors is not empty: a lattice has at most one list of them, and the
   span of the rows of any integer matrix has one. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix intdiv.
From Balindex.specifications Require Import smith.
From Balindex.smith Require Import smith_moduli.
Import GRing.Theory Num.Theory Order.TTheory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Local Notation positive := (all (fun x : int => 0 < x)).
Local Notation dividing := (sorted (fun x y : int => (x %| y)%Z)).

(** Uniqueness *)

(* Each entry of a chain divides all later entries, and the zeros past its end. *)
Lemma chain_divides (d : seq int) i j : dividing d -> (i <= j)%N -> (d`_i %| d`_j)%Z.
Proof.
move=> chain before; have [inside|/(nth_default 0)->] := ltnP j (size d); last exact: dvdz0.
by apply: (sorted_leq_nth dvdz_trans dvdzz) => //; apply: leq_ltn_trans inside.
Qed.

(* Any k linear equations in k + 1 unknowns have a solution whose entries have the gcd 1. *)
Lemma primitive_solution k (K : 'M[int]_(k.+1, k)) :
  exists (x : 'rV_k.+1) y, x *m K = 0 /\ x *m y = 1%:M.
Proof.
have [S unit_S [R _ [d _ ->]]] := int_Smith_normal_form K.
exists (delta_mx 0 ord_max *m invmx S), (S *m delta_mx ord_max 0).
rewrite !mulmxA !mulmxKV // mul_delta_mx -rowE; split; last by apply/rowP => j; rewrite ord1 !mxE.
by rewrite [row _ _](_ : _ = 0) ?mul0mx //; apply/rowP => j; rewrite !mxE gtn_eqF /=.
Qed.

(* Let L have the factors d in the basis f and the factors e in the basis g. Some primitive vector v
   is a combination of f_0, …, f_i and has no part along g_0, …, g_(i−1). Then d_i·v is in L, so it
   is a multiple of e_i. As v is primitive, e_i divides d_i. *)
Lemma factors_divide m (L : 'rV[int]_m -> Prop) d e i :
  has_invariant_factors L d -> has_invariant_factors L e -> (e`_i %| d`_i)%Z.
Proof.
case=> _ chain_d [short [F unit_F by_F]] [_ chain_e [_ [G unit_G by_G]]].
have [inside|past] := ltnP i m; last by rewrite (nth_default 0 (leq_trans short past)) dvdz0.
pose first : 'M[int]_(i.+1, m) := pid_mx i.+1.
have [x [y [solution primitive]]] :=
  primitive_solution (colsub (widen_ord (ltnW inside)) (first *m F *m invmx G)).
pose v := x *m first *m F.
have /by_G/(diagonal_member _ _ unit_G) whole : L (d`_i *: v).
  apply/by_F/(diagonal_member _ _ unit_F) => j; rewrite -scalemxAl mulmxK // mxE.
  have [before|after] := leqP j i; first by rewrite dvdz_mulr // chain_divides.
  rewrite mxE big1 ?mulr0 ?dvdz0 // => k _.
  by rewrite mxE ltn_eqF ?mulr0 // (leq_trans _ after).
have : v *m invmx G *m (G *m invmx F *m pid_mx i.+1 *m y) = 1%:M.
  by rewrite !mulmxA mulmxKV // mulmxK // -(mulmxA x) pid_mx_id // pid_mx_1 mulmx1.
move/rowP/(_ 0); rewrite [LHS]mxE [RHS]mxE mulr1n => one.
rewrite -[d`_i]mulr1 -one mulr_sumr; apply: rpred_sum => j _; rewrite mulrA dvdz_mulr //.
have [before|after] := ltnP j i; last first.
  by apply: dvdz_trans (chain_divides chain_e after) _; have := whole j; rewrite -scalemxAl mxE.
move/rowP/(_ (Ordinal before)): solution; rewrite mulmx_colsub !mulmxA [LHS]mxE [RHS]mxE.
by rewrite [widen_ord _ _](_ : _ = j) => [->|]; [rewrite mulr0 dvdz0 | apply: val_inj].
Qed.

(* A lattice has at most one list of invariant factors. *)
Theorem invariant_factors_are_unique m (L : 'rV[int]_m -> Prop) d e :
  has_invariant_factors L d -> has_invariant_factors L e -> d = e.
Proof.
move=> has_d has_e; have same i : absz d`_i = absz e`_i.
  by apply/eqP; rewrite eqn_dvd -!dvdzE (factors_divide i has_e) ?(factors_divide i has_d).
case: has_d has_e => + _ _ [+ _ _].
elim: d e same => [|x d IH] [|y e] same //=; have /= := same 0%N.
- by case: y {same} => -[].
- by case: x {same} => -[].
move=> xy /andP[/gtz0_abs<- positive_d] /andP[/gtz0_abs<- positive_e].
by rewrite xy (IH e) // => i; apply: same i.+1.
Qed.

(** Existence *)

(* A list in which each entry divides the next is a chain followed by zeros, up to signs. *)
Lemma chain_of_dividing (s : seq int) : dividing s ->
  exists d, [/\ positive d, dividing d, (size d <= size s)%N & forall i, d`_i = `|s`_i|].
Proof.
elim: s => [|x s IH] sorted_s; first by exists [::]; split=> // i; rewrite nth_nil.
have [zero|nonzero] := eqVneq x 0.
  exists [::]; split=> // i; have := chain_divides sorted_s (leq0n i).
  by rewrite nth_nil [_`_0]zero dvd0z => /eqP->.
have [d [positive_d chain short same]] := IH (path_sorted sorted_s).
exists (`|x| :: d); split=> //=; [by rewrite normr_gt0 nonzero | | by case].
have := same 0%N; case: d chain {positive_d short same} => //= y d -> ->.
by rewrite andbT; apply: (chain_divides sorted_s (leq0n 1)).
Qed.

(* The integer combinations of the rows of a matrix have invariant factors. *)
Theorem invariant_factors_exist k m (M : 'M[int]_(k, m)) :
  exists d, has_invariant_factors (fun v : 'rV_m => exists x, v = x *m M) d.
Proof.
have [S unit_S [R unit_R [s sorted_s ->]]] := int_Smith_normal_form M; set D := \matrix_(i, j) _.
have [|d [positive_d chain short same]] := @chain_of_dividing (take (minn k m) s).
  exact: (subseq_sorted dvdz_trans (take_subseq _ _)).
have cut : (size (take (minn k m) s) <= minn k m)%N by rewrite size_take; case: ltnP.
have entry (x : 'rV_k) (j : 'I_m) :
    (x *m D) 0 j = if insub (val j) is Some i then x 0 i * s`_j else 0.
  rewrite mxE; case: insubP => [i _ /= ij|past].
    rewrite (bigD1 i) //= mxE -ij eqxx big1 ?addr0 // => l.
    by rewrite mxE -ij -val_eqE => /negPf->; rewrite mulr0.
  by rewrite big1 // => i _; rewrite mxE ltn_eqF ?mulr0 // (leq_trans (ltn_ord i)) // leqNgt.
have factor (j : 'I_m) : d`_j = if (j < k)%N then `|s`_j| else 0.
  rewrite same; case: ltnP => side; first by rewrite nth_take // leq_min side ltn_ord.
  by rewrite nth_default // (leq_trans cut) // geq_min side.
exists d; split=> //; split; first exact: leq_trans short (leq_trans cut (geq_minr _ _)).
exists R => // v; apply: iff_trans _ (iff_sym (diagonal_member _ _ unit_R)); split.
  case=> x -> j; rewrite !mulmxA mulmxK // entry factor.
  by case: insubP => [i /= -> _|_]; rewrite ?dvdz0 // dvdz_mull //; apply: dvdnn.
rewrite -{2}(mulmxKV unit_R v); move: (v *m _) => y whole.
exists (\row_(i < k) (if insub (val i) is Some j then (y ord0 j %/ s`_j)%Z else 0) *m invmx S).
rewrite !mulmxA mulmxKV //; congr (_ *m _); apply/rowP => j; have := whole j; rewrite entry factor.
case: insubP => [i /= -> ij|/negPf->]; last by rewrite dvd0z => /eqP.
by rewrite mxE ij valK => multiple; rewrite divzK.
Qed.
