(* [joined_factors] gives the invariant factors of M_A from those of the lattices Φ, D and Λ.

   By Theorem 6 of docs/mathematics/module.md, the integer matrices modulo M_A are a direct sum of
   copies of ℤ²/Φ, ℤ⁵/D and ℤ⁸/Λ. So the factors of the copies, taken together, are moduli of M_A.
   It remains to sort them into a chain. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint matrix intdiv ssrZ zify.
From Balindex Require Import specification.
From Balindex.specifications Require Import numbers smith.
From Balindex.smith Require Import smith_chains.
From Balindex.specifications Require Import measurements.
From Balindex.measurements Require free_measurements.
From Balindex.soundness Require Export chains.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The operations on runs, written out *)

Lemma written_out_take k runs :
  written_out (take_runs k runs) = take (Z.to_nat k) (written_out runs).
Proof.
elim: runs k => //= -[d j] runs IH k; case: Z.leb_spec => side; rewrite !written_out_cons.
  by rewrite cats0 takel_cat ?take_nseq ?size_nseq //; lia.
by rewrite IH take_cat size_nseq ifN; [congr (_ ++ take _ _)|]; lia.
Qed.

Lemma written_out_drop k runs :
  written_out (drop_runs k runs) = drop (Z.to_nat k) (written_out runs).
Proof.
elim: runs k => //= -[d j] runs IH k; case: Z.leb_spec => side; rewrite !written_out_cons.
  have -> : Z.to_nat j = (Z.to_nat k + Z.to_nat (Z.sub j (Z.max 0 k)))%nat by lia.
  by rewrite nseqD -catA drop_size_cat ?size_nseq.
by rewrite IH drop_cat size_nseq ifN; [congr drop|]; lia.
Qed.

Lemma written_out_zip f (g : int * int -> int) first second :
  (forall a b, int_of_Z (f a b) = g (int_of_Z a, int_of_Z b)) ->
  written_out (zip_runs f first second) = map g (zip (written_out first) (written_out second)).
Proof.
move=> agree; elim: first second => [|[a k] first IH] second; first by case: (written_out second).
have one_run runs : written_out [seq (f a run.1, run.2) | run <- runs] =
                    [seq g (int_of_Z a, b) | b <- written_out runs].
  by elim: runs => //= -[b j] runs IHruns; rewrite !written_out_cons map_cat map_nseq agree IHruns.
rewrite /= written_out_cat one_run IH written_out_take written_out_drop written_out_cons.
elim: (Z.to_nat k) (written_out second) => [|j IHj] s; first by rewrite take0 drop0.
by case: s => [|b s] /=; [case: (written_out first) | rewrite IHj].
Qed.

Lemma int_of_lcm a b : int_of_Z (Z.lcm a b) = lcmz (int_of_Z a) (int_of_Z b).
Proof.
have absE x : Z.abs x = Z.of_nat (absz (int_of_Z x)) by lia.
by rewrite /lcmz -Z.lcm_abs_l -Z.lcm_abs_r !absE; move: (absz _) (absz _); lia.
Qed.

Lemma written_out_with_factor runs d k :
  written_out (with_factor runs d k) = inserted (int_of_Z d) (Z.to_nat k) (written_out runs).
Proof.
rewrite written_out_tidy (@written_out_zip _ (fun p => gcdz p.2 (lcmz (int_of_Z d) p.1))).
  by rewrite written_out_cat !written_out_cons cats0.
by move=> a b; rewrite /= -int_of_lcm; move: (Z.lcm _ _); lia.
Qed.

(** Sorting moduli into a chain *)

Lemma count_repeated T (a : pred T) k s : count a (flatten (nseq k s)) = (k * count a s)%nat.
Proof. by elim: k => //= k IH; rewrite count_cat IH. Qed.

Lemma size_repeated T k (s : seq T) : size (flatten (nseq k s)) = (k * size s)%nat.
Proof. by rewrite -!count_predT count_repeated. Qed.

(* [with_factors] keeps a chain a chain, and adds k summands ℤ/d for each factor d. *)
Lemma with_factors_reduces runs factors k rest :
  (0 < k)%nat -> all (fun x => 0 < x) (map int_of_Z factors) -> is_chain (written_out runs) ->
  let result := written_out (with_factors runs factors (Z.of_nat k)) in
  is_chain result /\
  reduces_to (written_out runs ++ flatten (nseq k (map int_of_Z factors)) ++ rest) (result ++ rest).
Proof.
move=> k_positive; elim: factors runs => [|d factors IH] runs /=.
  by split=> //; apply/reduces_perm/permP => a; rewrite !count_cat count_repeated muln0.
case/andP=> d_positive /(IH (with_factor runs d (Z.of_nat k))) + chain.
rewrite written_out_with_factor Nat2Z.id => /(_ (inserted_is_chain _ d_positive chain))[-> others].
split=> //; apply: reduces_trans others.
apply: reduces_trans (inserted_reduces _ d_positive k_positive chain).
apply/reduces_perm/permP => a; rewrite !count_cat !count_repeated count_nseq /=.
by rewrite mulnDr (mulnC k) !addnA.
Qed.

(* The copies of the three lists of factors, each with its zeros, reduce to the joined factors. *)
Lemma joined_factors_reduce n b d a (zeros_b zeros_d zeros_a : nat) : (5 <= n)%nat ->
  all (fun x => 0 < x) (map int_of_Z b) -> all (fun x => 0 < x) (map int_of_Z d) ->
  is_chain (map int_of_Z a) ->
  let result := written_out (joined_factors (Z.of_nat n) b d a) in
  is_chain result /\ exists zeros,
  reduces_to ((flatten (nseq ('C(n - 2, 2) - 2) (map int_of_Z b ++ nseq zeros_b 0)) ++
               flatten (nseq (n - 2) (map int_of_Z d ++ nseq zeros_d 0))) ++
              map int_of_Z a ++ nseq zeros_a 0) (result ++ nseq zeros 0).
Proof.
move=> large positive_b positive_d; rewrite -written_out_runs_of /joined_factors => chain_a.
have three : (3 <= 'C(n - 2, 2))%nat by apply: (@leq_bin2l 3 _ 2); lia.
have -> : Z.sub (Z.div (Z.mul (Z.sub (Z.of_nat n) 2) (Z.sub (Z.of_nat n) 3)) 2) 2 =
          Z.of_nat ('C(n - 2, 2) - 2).
  have := mul_bin_diag (n - 2) 1; rewrite bin1; move: 'C(_, _) three => c three double.
  by rewrite (_ : Z.mul _ _ = Z.mul (Z.of_nat c) 2) ?Z.div_mul; nia.
have -> : Z.sub (Z.of_nat n) 2 = Z.of_nat (n - 2) by lia.
have : (0 < 'C(n - 2, 2) - 2)%nat /\ (0 < n - 2)%nat by rewrite !subn_gt0 three (leq_trans _ large).
move: ('C(_, _) - 2)%nat => i; move: (n - 2)%nat => j [i_positive j_positive] {large three} /=.
pose zeros := (i * zeros_b + j * zeros_d + zeros_a)%nat.
have [chain_d add_d] := with_factors_reduces
  (flatten (nseq i (map int_of_Z b)) ++ nseq zeros 0) j_positive positive_d chain_a.
have [-> add_b] := with_factors_reduces (nseq zeros 0) i_positive positive_b chain_d.
split=> //; exists zeros; apply: reduces_trans (reduces_trans add_d add_b).
apply/reduces_perm/permP => p; rewrite !(count_cat, count_repeated, count_nseq) /zeros.
by rewrite /=; clear; lia.
Qed.

(** The Smith form of M_A *)

(* The measurements of Theorem 6 have n² entries in all. *)
Lemma measurements_count n : (5 <= n)%nat -> (('C(n - 2, 2) - 2) * 2 + (n - 2) * 5 + 8 = n * n)%nat.
Proof. by move=> large; have := mul_bin_diag (n - 2) 1; rewrite bin1; move: 'C(_, _); nia. Qed.

(* If Φ, D and Λ have the invariant factors b, d and a, then M_A has the joined factors. *)
Theorem module_has_joined_factors m (A : 'M[int]_m.+4.+1) b d a :
  has_invariant_factors (box_rows A) (map int_of_Z b) ->
  has_invariant_factors (difference_rows A) (map int_of_Z d) ->
  has_invariant_factors (anchor_rows A) (map int_of_Z a) ->
  has_invariant_factors (fun v => in_module A (vec_mx v))
                        (written_out (joined_factors (Z.of_nat m.+4.+1) b d a)).
Proof.
move=> [positive_b _ form_b] [positive_d _ form_d] [positive_a sorted_a form_a].
have [|/andP[positive chain] [zeros [sizes reduced]]] :=
  @joined_factors_reduce m.+4.+1 b d a (2 - size (map int_of_Z b)) (5 - size (map int_of_Z d))
    (8 - size (map int_of_Z a)) isT positive_b positive_d; first exact/andP.
split=> //; apply: (@diagonal_form_of_moduli _ _ _ zeros).
  move: sizes; rewrite !(size_cat, size_repeated, size_nseq).
  by rewrite (subnKC form_b.1) (subnKC form_d.1) (subnKC form_a.1) measurements_count.
apply: reduced; have := free_measurements.free_measurements m.
case=> boxes [differences [gamma [boxesB differencesB gammaB onto cut]]].
have all_boxes := moduli_power ('C(m.+4.+1 - 2, 2) - 2) (moduli_of_diagonal_form form_b).
have all_differences := moduli_power (m.+4.+1 - 2) (moduli_of_diagonal_form form_d).
have := moduli_pair (moduli_pair all_boxes all_differences) (moduli_of_diagonal_form form_a).
pose measured v :=
  ([ffun i => boxes i (vec_mx v)], [ffun x => differences x (vec_mx v)], gamma (vec_mx v)).
apply: (@moduli_preimage _ _ measured) => [u v|[[B D] g]|v].
- rewrite /measured linearB gammaB.
  by congr (_, _, _); apply/ffunP => i; rewrite !ffunE ?boxesB ?differencesB.
- have [X [BE DE gE]] := onto B D g; exists (mxvec X); rewrite /measured mxvecK gE.
  by congr (_, _, _); apply/ffunP => i; rewrite ffunE.
apply: iff_trans (cut A _) _; split=> [[in_b in_d in_a]|[[in_b in_d] in_a]].
  by do 2?split=> //; move=> i; rewrite ffunE.
by split=> // i; [have := in_b i | have := in_d i]; rewrite ffunE.
Qed.
