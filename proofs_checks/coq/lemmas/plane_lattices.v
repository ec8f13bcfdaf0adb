(* What the degrees of a matrix allow (Lemmas 3.6 and 3.7).

   Let q be the gcd of the differences of the degrees d_i, and r their residue modulo q. The vectors
   (1, d_i) span the vectors (C, x) in which q divides x − Cr. In a balancing of total C, the vector
   (C, (n−1)λ) is among these. *)

From Balindex Require Export paper_formulas.
From Balindex.algebra Require Export matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma dvd_gcd_list (l : seq int) k : (k %| foldr gcdz 0 l)%Z = all (fun x => k %| x)%Z l.
Proof. by elim: l => [|x l IH] /=; rewrite ?dvdz0 // dvdz_gcd IH. Qed.

Lemma gcd_list_dvd (l : seq int) x : x \in l -> (foldr gcdz 0 l %| x)%Z.
Proof. by apply/allP: x; rewrite -dvd_gcd_list. Qed.

Lemma gcd_list_ge0 (l : seq int) : 0 <= foldr gcdz 0 l.
Proof. by case: l. Qed.

Lemma quotient_divides M g C : (0 < M)%N -> (M %/ gcdn M g %| C)%N = (M %| g * C)%N.
Proof.
move=> positive; rewrite dvdn_divLR ?dvdn_gcdl ?gcdn_gt0 ?positive //.
by rewrite muln_gcdr dvdn_gcd dvdn_mull // mulnC.
Qed.

(* M/gcd(M, g) is the least positive C for which M divides gC. *)
Lemma quotient_least (M g : int) : 0 < M ->
  0 < (M %/ gcdz M g)%Z /\ forall C, (M %/ gcdz M g %| C)%Z = (M %| g * C)%Z.
Proof.
case: M => // M; rewrite ltz_nat /gcdz divz_nat /= => positive.
have common : (0 < gcdn M `|g|)%N by rewrite gcdn_gt0 positive.
split=> [|C]; first by rewrite ltz_nat divn_gt0 // dvdn_leq // dvdn_gcdl.
by rewrite !dvdzE abszM; apply: quotient_divides.
Qed.

Lemma dvdz_gcd_mul (M x y C : int) : (M %| gcdz x y * C)%Z = (M %| x * C)%Z && (M %| y * C)%Z.
Proof. by rewrite !dvdzE !abszM muln_gcdl dvdn_gcd. Qed.

Section Degrees.
Variables (n : nat) (A : 'M[int]_n.+1).
Local Notation N := (Posz n.+1).
Local Notation d := (degrees A).
Local Notation q := (degree_step d).
Local Notation r := (degree_residue d).

Lemma size_degrees : size d = n.+1. Proof. by rewrite size_map size_enum_ord. Qed.

Lemma mem_degrees i : d_out A i \in d. Proof. by rewrite map_f ?mem_enum. Qed.

Lemma degree_sumE : degree_sum d = off_sum A.
Proof. by rewrite /degree_sum foldrE big_map big_enum. Qed.

Lemma dvd_step k : (forall i j, k %| d_out A i - d_out A j)%Z -> (k %| q)%Z.
Proof.
move=> all; rewrite dvd_gcd_list; apply/all_allpairsP => x y.
by move=> /mapP[i _ ->] /mapP[j _ ->].
Qed.

(* Every degree is r modulo q. *)
Lemma step_residue i : (q %| d_out A i - r)%Z.
Proof.
have first : d`_0 \in d by rewrite mem_nth ?size_degrees.
rewrite /degree_residue /modz opprB addrCA; apply: rpredD; first exact/dvdz_mull/dvdzz.
by apply: gcd_list_dvd; apply: (allpairs_f (fun x y => x - y)) (mem_degrees i) first.
Qed.

(* The lattice of the vectors (1, d_i). *)
Definition degree_lattice : int * int -> Prop := generated (fun v => exists i, v = (1, d_out A i)).

(* Lemma 3.6: the lattice has the basis (1, r), (0, q). *)
Lemma degree_latticeE C x : degree_lattice (C, x) <-> (q %| x - C * r)%Z.
Proof.
have point i : degree_lattice (1, d_out A i) by apply: generator; exists i.
split=> [|divides].
  suff all v : degree_lattice v -> (q %| v.2 - v.1 * r)%Z by apply: (all (_, _)).
  elim=> [|_ [i ->]|u w _ qu _ qw] /=; first by rewrite mul0r dvdz0.
    by rewrite mul1r step_residue.
  by apply: dvdz_as (rpredB qu qw) _; lia.
pose g := gcd_of (fun p : 'I_n.+1 * 'I_n.+1 => d_out A p.1 - d_out A p.2).
have step : degree_lattice (0, g).
  apply: (@gcd_of_ind _ _ (fun t => degree_lattice (0, t))) => [|a b y z La Lb|p].
  - exact: generated_zero.
  - by refine (gen_as (gen_add (genMz y La) (genMz z Lb)) _); rewrite !pairMz !mulrzz; entrywise.
  exact: genB (point _) (point _).
have /dvdzP[k E] : (g %| x - C * d_out A ord0)%Z.
  apply: (@dvdz_trans q); first by apply: dvd_step => i j; apply: (gcd_of_dvd _ (i, j)).
  by apply: dvdz_as (rpredB divides (dvdz_mull C (step_residue ord0))) _; lia.
refine (gen_as (gen_add (genMz C (point ord0)) (genMz k step)) _).
by rewrite !pairMz !mulrzz; coordinates; move: E; lia.
Qed.

(* A balancing of total C and λ = b needs these conditions on the sum and on the degrees. *)
Definition degrees_allow (C b : int) : Prop :=
  N * (N - 1) * b = C * off_sum A /\ (q %| (N - 1) * b - C * r)%Z.

Lemma degrees_necessary C a b : reaches A C (level a b) -> degrees_allow C b.
Proof.
move=> sum; split; first by have [_] := reaches_sums sum; rewrite off_sum_level.
apply/degree_latticeE; rewrite -(@d_out_level n.+1 a b ord0); move: C (level a b) sum.
apply: reaches_ind => [sigma|C D X Y LX LY]; last by rewrite d_outB; apply: genB LX LY.
by rewrite d_out_copy; apply: generator; eexists.
Qed.

(* 2e − rn = αq, also when q = 0. *)
Lemma alpha_step : degree_alpha d * q = off_sum A - r * N.
Proof.
rewrite /degree_alpha degree_sumE size_degrees divzK // -mulrzz -sum_const -sumrB.
by apply: rpred_sum => i _; apply: step_residue.
Qed.

(* Lemma 3.7: the totals that the degrees allow are the multiples of n(n−1)/gcd(n(n−1), α(n−1), 2e).
   Indeed, n·((n−1)λ − Cr) = Cαq, so the condition on the degrees says that n divides Cα. *)
Lemma allowed_totals : (0 < n)%N -> 0 < primitive_multigraph_index d /\
  forall C, (exists b, degrees_allow C b) <-> (primitive_multigraph_index d %| C)%Z.
Proof.
move=> two; have pairs : 0 < N * (N - 1) by nia.
rewrite /primitive_multigraph_index /degree_gcd size_degrees degree_sumE.
have [positive multiples] := quotient_least (gcdz (degree_alpha d * (N - 1)) (off_sum A)) pairs.
split=> // C; rewrite multiples dvdz_gcd_mul.
rewrite (mulrAC _ (N - 1)) dvdz_mul2r; last lia.
have same b : N * (N - 1) * b = C * off_sum A ->
    (q %| (N - 1) * b - C * r)%Z = (N %| degree_alpha d * C)%Z.
  move=> sum; rewrite -[LHS](@dvdz_mul2l N) //.
  have -> : N * ((N - 1) * b - C * r) = degree_alpha d * C * q.
    by rewrite (mulrAC _ C) alpha_step; move: sum; clear; lia.
  case: (eqVneq q 0) => [regular|]; last exact: dvdz_mul2r.
  by rewrite /degree_alpha regular divz0 !mul0r !dvdz0.
split=> [[b [sum]]|/andP[counted /dvdzP[b E]]].
  by rewrite same // => ->; apply/dvdzP; exists b; rewrite mulrC -sum mulrC.
have sum : N * (N - 1) * b = C * off_sum A by rewrite mulrC -E mulrC.
by exists b; split; rewrite ?same.
Qed.

End Degrees.
