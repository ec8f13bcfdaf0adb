(* The index of a tournament (Proposition 4.12).

   A balancing has λ = C/2, so the degrees allow the total C = 2λ exactly when q divides
   λ(n − 1 − 2r). From order 4 on, h = 1 and Φ holds (1, −1), so the parities and the potentials ask
   for nothing more. A smaller tournament is a copy of its reverse, and the two add up to J − I. *)

From Balindex.formulas Require Export multigraphs.
From Balindex.lemmas Require Export smallest_triangle.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* In any matrix with h = 1, the parity of a point follows from its line sums. *)
Lemma parity_by_degrees m (A : 'M[int]_m.+4) x : (h A %| 1)%Z ->
  (2 %| s A x - (off_sum A + (m.+4%:Z - 1) * (d_out A x - d_in A x)))%Z.
Proof.
move=> unit; have one : h A = 1 by move: unit; rewrite /h /gcd_of dvdz1 /= => /eqP->.
have : (2 * h A %| parity A A x * h A -
    (upper (fun j k => A j k - A k j) + (m.+4%:Z - 1) * \sum_j (A x j - A j x)))%Z.
  by apply: parity_by_sums => j k; [rewrite one dvd1z | rewrite /triangle; arith].
have -> : \sum_j (A x j - A j x) = d_out A x - d_in A x.
  by rewrite -sumrB sum_but subrr subr0.
rewrite one -s_parity upperB -[off_sum A](upper_both A).
by move: (upper _) (upper _) (_ * (_ - _)) (s A x) => above below lines parity; lia.
Qed.

Section Tournament.
Variables (n : nat) (T : 'M[int]_n).
Hypothesis tournament : is_tournament T.

Lemma reverse_arc i j : i != j -> T j i = 1 - T i j.
Proof. by case/(proj2 tournament) => -[-> ->]. Qed.

Lemma arc_values i j : T i j = 0 \/ T i j = 1.
Proof.
case: tournament => loopless arcs; case: (eqVneq i j) => [->|/arcs[] [-> _]]; by [left | right].
Qed.

Lemma losses i : d_in T i = n%:Z - 1 - d_out T i.
Proof.
rewrite -[_ - 1]mulr1 -(sum_but_const 1 i) -sumrB.
by apply: eq_bigr => j; rewrite eq_sym; apply: reverse_arc.
Qed.

Lemma number_of_arcs : n%:Z * (n%:Z - 1) = 2 * off_sum T.
Proof.
have := sum_d_in T; under eq_bigr do rewrite losses.
by rewrite sumrB sum_const mulrzz -/(off_sum T); lia.
Qed.

End Tournament.

(* Among four points, some triangle is transitive. *)
Lemma tournament_h m (T : 'M[int]_m.+4) : is_tournament T -> (h T %| 1)%Z.
Proof.
move=> tournament; have divides i j k : uniq [:: i; j; k] ->
    (h T %| 2 * (T i j + T j k - T i k) - 1)%Z.
  move=> apart; apply: dvdz_as (h_triangle T i j k) _; rewrite /triangle.
  rewrite (@reverse_arc _ T _ i j) 1?(@reverse_arc _ T _ j k) 1?(@reverse_arc _ T _ i k) //;
  by try (move: apart; distinct); arith.
move: (divides p0 p1 p2 isT) (divides p0 p1 p3 isT) (divides p0 p2 p3 isT).
have values := arc_values tournament.
by do 6!match goal with |- context [@fun_of_matrix _ _ _ T ?i ?j] => case: (values i j) => -> end.
Qed.

(* Modulo the relations, the local vector of a point is a linear function f of (1, score). *)
Lemma large_tournament m (T : 'M[int]_m.+4) C b :
  is_tournament T -> C = 2 * b -> degrees_allow T C b -> is_total T C.
Proof.
move=> tournament half [sum /degree_latticeE allowed]; set N := Posz m.+4 in sum allowed *.
have unit := tournament_h tournament.
have turn t : Phi T (t, - t).
  have /dvdzP[k ->] := dvdz_trans unit (dvd1z t).
  by refine (gen_as (genMz k (Phi_h T)) _); rewrite pairMz !mulrzz; entrywise.
pose p := off_sum T + (N - 1) * (N - 1).
pose f (v : int * int) : int * vector := (v.1, (v.1 * p, 0, v.2, v.1 * (N - 1) - v.2, (v.1, 0))).
have inside : local_lattice T (f (C, (N - 1) * b)).
  apply: gen_map allowed => [u v|_ [i ->]]; first by rewrite /f; entrywise.
  apply: (@local_related _ _ _ _ (local_vector T i)); last by apply: generator; left; exists i.
  apply/relatedE; split; rewrite /= ?(proj1 tournament) ?(losses tournament) ?mul1r //.
    have := parity_by_degrees i unit; rewrite (losses tournament) /p -/N.
    by move: (s T i) (off_sum T) (d_out T i) (N - 1) => *; lia.
  have [j new] := fresh_point i i i; have [k newer] := fresh_point i j j.
  have apart : uniq [:: i; j; k] by move: new newer; distinct.
  have near := e_potential (@Phi_box _ T) apart.
  refine (gen_as (genB (turn (1 - (T i j + T k i - T k j))) near) _); coordinates; first by arith.
  rewrite (@reverse_arc _ T _ i j) 1?(@reverse_arc _ T _ k i) 1?(@reverse_arc _ T _ k j) //;
  by try (move: apart; distinct); arith.
apply/total_balances; exists 0, b; split=> //; last first.
  by rewrite /mxtrace big1 ?mulr0 // => i _; case: tournament.
apply: local_related inside; apply/relatedE; split; rewrite //= -/N half; [lia | lia |].
by same_as (turn (- b)).
Qed.

(* Up to order 3, swapping the ends a and b of a path through all points reverses every arc. *)
Lemma small_tournament n (T : 'M[int]_n.+2) : (n < 2)%N -> is_tournament T -> is_total T 2.
Proof.
move=> small tournament; have [loopless _] := tournament.
suff [a [b reverses]] : exists a b, forall i j, T (tperm a b i) (tperm a b j) = T j i.
  apply/is_totalE; exists (-1), 1.
  congr reaches: (reachesD (reaches_copy T 1%g) (reaches_copy T (tperm a b))).
  apply/matrixP => i j; rewrite copy1 !mxE reverses.
  by case: (eqVneq i j) => [->|/(reverse_arc tournament)->]; rewrite ?loopless //; arith.
have [a [b [ab path]]] : exists a b, a != b /\ forall c, c != a -> c != b -> T a c = T c b.
  case: n T tournament small {loopless} => [|[|//]] T tournament _.
    by exists ord0, ord_max; split=> // -[[|[|c]] ?].
  pose x : 'I_3 := ord0; pose y : 'I_3 := @Ordinal 3 1 isT; pose z : 'I_3 := ord_max.
  have third (a b c : 'I_3) : uniq [:: a; b; c] -> T a c = T c b ->
      exists a b, a != b /\ forall c, c != a -> c != b -> T a c = T c b.
    move=> apart path; exists a, b; split=> [|d da db]; first by move: apart; distinct.
    suff /eqP-> : d == c by [].
    by move: apart da db (ltn_ord a) (ltn_ord b) (ltn_ord c) (ltn_ord d); clear; distinct.
  have : T x y = T y z \/ T y z = T z x \/ T z x = T x y.
    have values := arc_values tournament.
    by move: (values x y) (values y z) (values z x); arith.
  by case=> [|[]]; apply: third.
have back c : c != a -> c != b -> T b c = T c a.
  by move=> ca cb; rewrite (reverse_arc tournament cb) -path // -reverse_arc // eq_sym.
exists a, b => i j; case: tpermP => [->|->|/eqP ia /eqP ib];
  case: tpermP => [->|->|/eqP ja /eqP jb]; rewrite ?loopless //.
1-4: by [rewrite back | rewrite path].
suff /eqP-> : i == j by [].
by move: small ab ia ib ja jb (ltn_ord a) (ltn_ord b) (ltn_ord i) (ltn_ord j); clear; distinct.
Qed.

(* Proposition 4.12. *)
Lemma tournaments : Proposition_4_12.
Proof.
move=> [|[|n]] // T _ tournament; rewrite /tournament_index size_degrees.
set q := degree_step _; set r := degree_residue _; set N := Posz n.+2.
have arcs := number_of_arcs tournament; rewrite -/N in arcs.
have halves C b : N * (N - 1) * b = C * off_sum T <-> C = 2 * b.
  have : 0 < off_sum T by have := pairs_positive n; rewrite -/N arcs; lia.
  by rewrite arcs; move: (off_sum T) => S; clear; split; nia.
have totals C : is_total T C <-> exists2 b, C = 2 * b & (q %| (N - 1 - 2 * r) * b)%Z.
  have degree b : (N - 1) * b - 2 * b * r = (N - 1 - 2 * r) * b by lia.
  split=> [/is_totalE[a [b /degrees_necessary[/halves->]]]|[b half]].
    by rewrite -/N -/r degree; exists b.
  rewrite -degree -half => allowed; have : degrees_allow T C b by split=> //; apply/halves.
  move: half; clear -tournament; case: n T tournament => [|[|m]] T tournament.
  1-2: by move=> -> _; rewrite mulrC; apply/is_total_multiple/small_tournament.
  exact: large_tournament.
suff [l positive [-> least]] : exists2 l, 0 < l &
    (if q == 0 then 2 else (2 * q %/ gcdz q (N - 1 - 2 * r))%Z) = 2 * l /\
    forall b, (l %| b)%Z = (q %| (N - 1 - 2 * r) * b)%Z.
  apply: index_of_totals => [|C]; first by rewrite mulr_gt0.
  rewrite totals; split=> [[b ->]|/dvdzP[k ->]]; first by rewrite dvdz_mul2l // least.
  by exists (k * l); [rewrite mulrCA | rewrite -least dvdz_mull].
case: (eqVneq q 0) => [regular|irregular].
  exists 1 => //; split=> // b; have := alpha_step T; rewrite -/q -/r -/N regular mulr0 => sum.
  suff -> : N - 1 - 2 * r = 0 by rewrite mul0r dvd1z.
  by apply: (@mulfI _ N) => //; move: arcs sum; clear; lia.
have /(quotient_least (N - 1 - 2 * r))[positive least] : 0 < q.
  by rewrite lt0r irregular gcd_list_ge0.
by exists (q %/ gcdz q (N - 1 - 2 * r))%Z; rewrite // mulz_divA ?dvdz_gcdl.
Qed.
