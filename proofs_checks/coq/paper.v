(* Statements of C. del Valle and P. J. Dukes, "Balancing permuted copies of multigraphs and integer
   matrices", arXiv:2201.00897, with the definitions that they use. theorems.v proves each one.
   To read them you need only specification.v, for [copy], [in_module], [has_balancing] and
   [has_index].

   Points count from 0, so the paper's points 1, 2, 3, 4 are p0, p1, p2, p3. Its sections 3 and 4
   assume n ≥ 4, which is written n = m.+4 with any m.

   'I_n        the points 0..n−1             d %| x      d divides x; 0 divides only 0
   tperm i j   the transposition (i j)       x %/ d      the quotient, which is 0 if d = 0
   s * t       s, and then t                 x %% 2      the remainder, 0 or 1
   \tr A       the trace                     x%:Q        x as a rational
   uniq l      l has no repeat               logn 2 x    ν₂(x), for x > 0
   u.1, u.2    the entries of a pair         #|S|        the size of S

   A vector is a tuple of integers, and inner brackets only group its coordinates. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum ssrint matrix rat intdiv.
From Balindex Require Import specification.
Local Open Scope ring_scope.

(* Files that were written for balindex 1.1.0 look for this name here. *)
Notation in_module := specification.in_module.

(** Lattices *)

(* The integer combinations of the vectors that have the property G. *)
Inductive generated {V : zmodType} (G : V -> Prop) : V -> Prop :=
| generated_zero : generated G 0
| generator v : G v -> generated G v
| generated_sub u v : generated G u -> generated G v -> generated G (u - v).

(* The gcd of all values of f. It is 0 if they all are. *)
Definition gcd_of {T : finType} (f : T -> int) : int := \big[gcdn/0%N]_(t : T) `|f t|%N.

(* The integer vector v is C times the rational vector w. *)
Definition is_multiple (v : seq int) (C : int) (w : seq rat) : Prop :=
  [seq x%:Q | x <- v] = [seq C%:Q * x | x <- w].

Definition least_positive (P : int -> Prop) (C : int) : Prop :=
  0 < C /\ P C /\ forall C', 0 < C' -> P C' -> C <= C'.

(** Matrices of any order *)

Section AnyOrder.
Context {n : nat} (A : 'M[int]_n).

(* A^g, for an element g of the group ring: a list of coefficients with their permutations. *)
Definition act (g : seq (int * 'S_n)) : 'M[int]_n := \sum_(t <- g) t.1 *: copy A t.2.

(* d⁺, d⁻ and sum*, which leave out the diagonal. *)
Definition d_out (i : 'I_n) : int := \sum_(j | j != i) A i j.
Definition d_in (j : 'I_n) : int := \sum_(i | i != j) A i j.
Definition off_sum : int := \sum_i d_out i.

Definition pair_at (i j : 'I_n) : int * int := (A i j, A j i).
Definition box (i j k l : 'I_n) : int * int :=
  pair_at i k - pair_at j k - pair_at i l + pair_at j l.
Definition triangle (i j k : 'I_n) : int := A i j + A j k + A k i - A j i - A k j - A i k.

(* A signed multigraph. *)
Definition is_multigraph : Prop := (forall i j, A i j = A j i) /\ forall i, A i i = 0.

(* A = δf. *)
Definition is_coboundary (f : 'I_n -> rat) : Prop :=
  forall i j, (A i j)%:Q = if i == j then 0 else f i + f j.

End AnyOrder.

(* The cycle i → j → k → i. For j = i it is (i k), and for j = k the identity. *)
Definition cycle3 {n} (i j k : 'I_n) : 'S_n := (tperm i j * tperm i k)%g.

(** Section 3.4: α_r, for n ≥ 1 *)

Section Alpha.
Context {m : nat}.
Local Notation n := m.+1.

Definition alpha (r : 'I_n) : seq (int * 'S_n) :=
  (- (n%:Z - 1), tperm ord0 r) :: [seq (1, cycle3 ord0 s r) | s <- enum 'I_n].

(* The vector (sum(v) − (n−1)·v_r, v_r, …, v_r). *)
Definition isolated (v : 'I_n -> int) (r x : 'I_n) : int :=
  if x == ord0 then \sum_i v i - (n%:Z - 1) * v r else v r.

End Alpha.

(* The coefficients of α_r add up to 1. It isolates entry r of any vector, and so of the diagonal
   and the line sums of a matrix. *)
Definition Section_3_4 : Prop := forall m (r : 'I_m.+1),
  [/\ \sum_(t <- alpha r) t.1 = 1,
      forall v x, \sum_(t <- alpha r) t.1 * v (t.2 x) = isolated v r x &
      forall A x, let K := act A (alpha r) in
        [/\ K x x = isolated (fun i => A i i) r x,
            d_out K x = isolated (d_out A) r x &
            d_in K x = isolated (d_in A) r x]].

(** Section 4: matrices of order n ≥ 4 *)

Section Points.
Context {m : nat}.
Local Notation n := m.+4.

Definition p0 : 'I_n := @Ordinal n 0 isT.
Definition p1 : 'I_n := @Ordinal n 1 isT.
Definition p2 : 'I_n := @Ordinal n 2 isT.
Definition p3 : 'I_n := @Ordinal n 3 isT.

(* □ and △, of equations 4.1 and 4.5. *)
Definition box_sum : seq (int * 'S_n) :=
  [:: (1, 1%g); (-1, tperm p0 p1); (-1, tperm p2 p3); (1, (tperm p0 p1 * tperm p2 p3)%g)].
Definition triangle_sum : seq (int * 'S_n) :=
  [:: (1, 1%g); (1, cycle3 p0 p1 p2); (1, cycle3 p0 p2 p1);
      (-1, tperm p0 p1); (-1, tperm p0 p2); (-1, tperm p1 p2)].

End Points.

Section Matrices.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.

(* Section 4.1: the primitivity lattice. *)
Definition Phi : int * int -> Prop :=
  generated (fun u => exists pi : 'S_n, u = pair_at (act (copy A pi) box_sum) p0 p2).

(* Equation 4.2: the potentials, and with them F and Z. *)
Definition z_plus : int := A p0 p1 + A p2 p0 - A p2 p1.
Definition z_minus : int := A p1 p0 + A p0 p2 - A p1 p2.
Definition f_plus (i : 'I_n) : int := if i == p0 then z_plus else A i p0.
Definition f_minus (j : 'I_n) : int := if j == p0 then z_minus else A p0 j.
Definition F_part : 'M[int]_n := \matrix_(i, j) (f_plus i + f_minus j).
Definition Z_part : 'M[int]_n :=
  \matrix_(i, j) if (i < j)%N then - z_plus else if (j < i)%N then - z_minus else 0.

(* Section 4.2: h, the bad triples and the parity vector. As ν₂(0) = ∞, a triple whose triangle is 0
   is not bad. The triples that hold i are counted by their other points, j < k. *)
Definition h : int := gcd_of (fun pi : 'S_n => act (copy A pi) triangle_sum p0 p1).
Definition bad (i j k : 'I_n) : bool :=
  (triangle A i j k != 0) && (logn 2 `|triangle A i j k| < 1 + logn 2 `|h|)%N.
Definition s (i : 'I_n) : int :=
  ((\sum_(j < n) \sum_(k < n | j < k) [&& j != i, k != i & bad i j k]) %% 2)%N.

(* Section 4.3: (e⁺, e⁻), and the local lattice Λ* of equation 4.9. *)
Definition e (i : 'I_n) : int * int :=
  (f_plus i + f_minus i - z_plus, f_plus i + f_minus i - z_minus).

Definition vector : Type := int * int * int * int * (int * int).
Definition local_vector (i : 'I_n) : vector := (s i, A i i, d_out A i, d_in A i, e i).
Definition relation (w : vector) : Prop :=
  w = (2, 0, 0, 0, (0, 0)) \/ exists2 u, Phi u & w = (0, 0, 0, 0, u).

Definition local_lattice : int * vector -> Prop := generated (fun v =>
  (exists i, v = (1, local_vector i)) \/ exists2 w, relation w & v = (0, w)).

Definition test_vector : seq rat :=
  let T := (\tr A)%:Q in let S := (off_sum A)%:Q in let N := n%:Q in
  [:: 1; 0; T / N; S / N; S / N; S / (N * (N - 1)); S / (N * (N - 1))].

(* C times the test vector belongs to Λ*. *)
Definition test_multiple (C : int) : Prop := exists v1 v2 v3 v4 v5 v6 v7,
  is_multiple [:: v1; v2; v3; v4; v5; v6; v7] C test_vector /\
  local_lattice (v1, (v2, v3, v4, v5, (v6, v7))).

(* These are the fields of a Python `LocalLattice` for A, less the first coordinate of the vectors
   and relations. Python may change a point's last two coordinates by a member of Φ. *)
Definition is_local_lattice (vectors relations : seq vector) test (denominator : int) : Prop :=
  [/\ exists2 basis, relations = (2, 0, 0, 0, (0, 0)) :: [seq (0, 0, 0, 0, u) | u <- basis]
                   & forall u, Phi u <-> generated (fun v => v \in basis) u,
      size vectors = n,
      forall i : 'I_n, (vectors`_i).1 = (local_vector i).1 /\ Phi ((vectors`_i).2 - e i),
      forall v, local_lattice v <->
        generated (fun v => v \in map (pair 1) vectors ++ map (pair 0) relations) v &
      denominator != 0 /\ is_multiple test denominator test_vector].
End Matrices.

(* The primitive decomposition A = B + F + Z, with equation 4.4. *)
Definition Lemma_4_1 : Prop := forall m (A : 'M[int]_m.+4),
  (exists2 B, A = B + F_part A + Z_part A & forall i j, i != j -> Phi A (B i j, B j i)) /\
  Phi A ((z_plus A, z_minus A) - (z_minus A, z_plus A)).

(* The smallest triangle. *)
Definition Lemma_4_2 : Prop := forall m (A : 'M[int]_m.+4),
  (forall b c, Phi A (b, c) -> (h A %| b - c)%Z) /\ Phi A (h A, - h A).

(* The box-triangle relation. *)
Definition Equation_4_6 : Prop := forall m (A : 'M[int]_m.+4),
  act A box_sum + act (copy A (cycle3 p0 p1 p2)) box_sum + act (copy A (cycle3 p0 p2 p1)) box_sum =
  act A triangle_sum + copy (act A triangle_sum) (tperm p0 p1 * tperm p2 p3)%g.

(* The features of F and Z. *)
Definition Lemma_4_4 : Prop := forall m (A : 'M[int]_m.+4) r x y, x != y ->
  (x != p0 -> y != p0 -> act (F_part A) (alpha r) x y = f_plus A r + f_minus A r) /\
  Phi A (pair_at (act (Z_part A) (alpha r)) x y + (z_plus A, z_minus A)).

(* bal(A) is the least positive multiple of the test vector in Λ*. *)
Definition Theorem_4_5 : Prop := forall m (A : 'M[int]_m.+4) C,
  has_index A C <-> least_positive (test_multiple A) C.

(* Both directions, for every total. From left to right it gives Proposition 4.3. *)
Definition Theorem_4_5_for_any_total : Prop := forall m (A : 'M[int]_m.+4) C,
  (exists b, has_balancing A C b) <-> test_multiple A C.

(* μI + λJ is C times the average of the copies. *)
Definition is_mean_times {n} (A : 'M[int]_n) (C mu lambda : int) : Prop :=
  n%:Z * (mu + lambda) = C * \tr A /\ n%:Z * (n%:Z - 1) * lambda = C * off_sum A.

(* The printed corollary leaves C free. docs/mathematics/errata.md shows that it needs the first
   condition. *)
Definition Corollary_4_8 : Prop := forall m (A : 'M[int]_m.+4) mu lambda,
  let d := (m.+4%:Z - 1) * lambda in
  in_module A (mu *: 1%:M + lambda *: \matrix_(i, j) 1) <-> exists2 C,
    is_mean_times A C mu lambda & local_lattice A (C, (0, mu + lambda, d, d, (lambda, lambda))).

(* For a multigraph and μ = −λ, this says that (a) and (b) of Corollary 3.5 are equivalent. *)
Definition Corollary_3_5_for_matrices : Prop := forall n (A : 'M[int]_n) index mu lambda,
  (2 <= n)%N -> has_index A index ->
  in_module A (mu *: 1%:M + lambda *: \matrix_(i, j) 1) <-> exists2 C,
    is_mean_times A C mu lambda & (index %| C)%Z.

(* bal(A) divides n(n−1). *)
Definition Corollary_4_9 : Prop := forall n (A : 'M[int]_n) C,
  (2 <= n)%N -> has_index A C -> (C %| n%:Z * (n%:Z - 1))%Z.

(** Section 3: multigraphs of order n ≥ 4 *)

Section Multigraphs.
Context {m : nat} (G : 'M[int]_m.+4).
Local Notation n := m.+4.

(* Section 3.1: k. *)
Definition index_of_primitivity : int := gcd_of (fun pi : 'S_n => act (copy G pi) box_sum p0 p2).

(* 2f, for the potentials f in the proof of Lemma 3.2. *)
Definition twice_f (i : 'I_n) : int :=
  let a := G p0 p1 + G p0 p2 - G p1 p2 in if i == p0 then a else 2 * G p0 i - a.

(* Section 3.3: Λ*_G and its test vector. The degrees are d_out, and off_sum is 2e. *)
Definition graph_lattice : int * int * int -> Prop := generated (fun v =>
  (exists i, v = (1, d_out G i, twice_f i)) \/ v = (0, 0, index_of_primitivity)).

Definition graph_test_vector : seq rat :=
  let S := (off_sum G)%:Q in let N := n%:Q in [:: 1; S / N; S / (N * (N - 1))].

Definition graph_test_multiple (C : int) : Prop := exists v1 v2 v3,
  is_multiple [:: v1; v2; v3] C graph_test_vector /\ graph_lattice (v1, v2, v3).

End Multigraphs.

(* The primitive decomposition G = F + kH. *)
Definition Lemma_3_2 : Prop := forall m (G : 'M[int]_m.+4), is_multigraph G -> exists F H,
  [/\ is_coboundary F (fun i => (twice_f G i)%:Q / 2%:Q),
      is_multigraph H, index_of_primitivity H = 1 &
      G = F + index_of_primitivity G *: H].

(* bal(G) is the least positive multiple of the test vector in Λ*_G. *)
Definition Theorem_3_4 : Prop := forall m (G : 'M[int]_m.+4) C, is_multigraph G ->
  has_index G C <-> least_positive (graph_test_multiple G) C.

(* From left to right it gives the lattice condition of Proposition 3.3. *)
Definition Theorem_3_4_for_any_total : Prop := forall m (G : 'M[int]_m.+4) C, is_multigraph G ->
  (exists b, has_balancing G C b) <-> graph_test_multiple G C.

(** Section 3.5: K_{a,b} and K_a ∪ K_b, as corrected in docs/mathematics/errata.md *)

(* The two parts are S and the rest. *)
Definition complete_bipartite {n} (S : {set 'I_n}) : 'M[int]_n :=
  \matrix_(i, j) if (i \in S) != (j \in S) then 1 else 0.
Definition two_cliques {n} (S : {set 'I_n}) : 'M[int]_n :=
  \matrix_(i, j) if (i != j) && ((i \in S) == (j \in S)) then 1 else 0.

Definition complete_bipartite_index (a b : nat) : nat := let n := (a + b)%N in
  if (a == b) && (~~ odd a || (a == 1%N)) then (n - 1)%N
  else (n * (n - 1) %/ gcdn (n * (n - 1)) (gcdn (a * (n - 1)) (a * b)))%N.

Definition Section_3_5 : Prop := forall n (S : {set 'I_n}), (0 < #|S| < n)%N ->
  let C := complete_bipartite_index #|S| (n - #|S|) in
  has_index (complete_bipartite S) C /\ has_index (two_cliques S) C.

(** Beyond the paper: all members of M_A, for n ≥ 4 *)

Section Members.
Context {m : nat} (A : 'M[int]_m.+4).
Local Notation n := m.+4.

(* The sum of the triangles of X through x, divided by the h of A, modulo 2. A triangle with a
   repeated point is 0. For X = A this is s. *)
Definition parity (X : 'M[int]_n) (x : 'I_n) : int :=
  (((\sum_(j < n) \sum_(k < n | (j < k)%N) triangle X x j k) %/ h A) %% 2)%Z.

(* δ_x(X), read at a third point k, and γ_r(X). *)
Definition difference (X : 'M[int]_n) (x k : 'I_n) : vector :=
  (parity X x - parity X p0, X x x - X p0 p0, d_out X x - d_out X p0, d_in X x - d_in X p0,
   pair_at X x k - pair_at X p0 k).
Definition anchor (X : 'M[int]_n) (r : 'I_n) : vector * int * int :=
  ((parity X r, X r r, d_out X r, d_in X r, e X r), \tr X, off_sum X).

(* D and Λ. *)
Definition difference_lattice : vector -> Prop := generated (fun v =>
  (exists r k, [/\ k != p0, k != r & v = difference A r k]) \/ relation A v).
Definition anchor_lattice : vector * int * int -> Prop := generated (fun v =>
  (exists r, v = anchor A r) \/ exists2 w, relation A w & v = (w, 0, 0)).

End Members.

Definition Four_conditions : Prop := forall m (A B : 'M[int]_m.+4),
  in_module A B <->
  [/\ forall i j k l, uniq [:: i; j; k; l] -> Phi A (box B i j k l),
      forall i j k, (h A %| triangle B i j k)%Z,
      forall x k, k != p0 -> k != x -> difference_lattice A (difference A B x k) &
      anchor_lattice A (anchor A B p0)].
