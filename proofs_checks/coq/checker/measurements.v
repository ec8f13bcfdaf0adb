(* The four measurements of docs/mathematics/module.md, and the O(n²) vectors that span their
   lattices. No proofs: see soundness/measurements.v and soundness/spanning.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate arrays tables obstruction.
Local Open Scope Z_scope.

(* The number of points at which a measurement is taken. *)
Definition points_needed (what : measurement) : Z :=
  match what with Box => 4 | Triangle => 3 | Difference | Anchor => 1 end.

(* The number of coordinates of a measurement. *)
Definition dimension (what : measurement) : nat :=
  match what with Box => 2 | Triangle => 1 | Difference => 5 | Anchor => 8 end.

(* The relations of a measurement. Each names an earlier measurement, and the coordinate at which
   the lattice of that earlier measurement begins. *)
Definition relations_of (what : measurement) : seq (measurement * nat) :=
  match what with
  | Box | Triangle => [::]
  | Difference => [:: (Box, 3%nat)]
  | Anchor => [:: (Triangle, 0%nat); (Box, 4%nat)]
  end.

(* Why this measurement cannot be taken at these points of a matrix of order n, if it cannot. *)
Definition flaw_of_points (n : Z) (what : measurement) (s : seq Z) : option flaw :=
  if ~~ (length s =? points_needed what) then Some WrongShape else
  if ~~ distinct_points n s then Some BadPoints else None.

(* A matrix with its sums worked out, so that each measurement takes O(log n) steps. *)
Record measured_matrix := MeasuredMatrix {
  all_points : seq Z;         (* the points 0..n−1 *)
  entry_at : Z -> Z -> Z;
  out_sums : array Z;         (* d⁺ *)
  in_sums : array Z;          (* d⁻ *)
  pair_count : Z;             (* n(n−1)/2 *)
  ordered_total : Z;          (* the ordered sum m *)
  diagonal_total : Z;         (* the trace *)
  off_diagonal_total : Z }.   (* S *)

Section Entries.
Variable X : Z -> Z -> Z.

(* The number a_r of docs/mathematics/module.md. *)
Definition skew_entry (r : Z) : Z := X 0 r - X r 0.

(* The sum around the cycle i, j, k, less the sum around that cycle the other way. *)
Definition cycle_sum (i j k : Z) : Z := X i j + X j k + X k i - X j i - X k j - X i k.

(* The alternating sum on the rows i, j and the columns k, l. *)
Definition alternating_sum (i j k l : Z) : Z := X i k - X j k - X i l + X j l.

(* Potentials p and q that try to solve p_i + q_j = X_ij for all i ≠ j. *)
Definition row_potential (i : Z) : Z := if i =? 1 then X 1 2 - X 0 2 else X i 1 - X 0 1.
Definition column_potential (j : Z) : Z := if j =? 0 then X 1 0 - row_potential 1 else X 0 j.

End Entries.

(* The matrix of order n with these rows, with its sums worked out in O(n² log n) steps. *)
Definition with_sums (n : nat) (rows : seq (seq Z)) : measured_matrix :=
  let R := range n in let X := entry (grid_of n rows) in
  let above_diagonal x := sum [seq y <- R | x <? y] (X x) in
  MeasuredMatrix R X (tabulate n (out_degree R X)) (tabulate n (in_degree R X)) (sum R id)
    (sum R above_diagonal - sum R (fun y => y * skew_entry X y)) (trace R X) (off_sum R X).

Section Measure.
Variable M : measured_matrix.
Local Notation R := (all_points M).
Local Notation X := (entry_at M).
Local Notation transposed := (fun i j => X j i).
Local Notation d_out r := (get 0 (out_sums M) r).
Local Notation d_in r := (get 0 (in_sums M) r).

Definition box_at (i j k l : Z) : seq Z :=
  [:: alternating_sum X i j k l; alternating_sum transposed i j k l].

Definition triangle_at (i j k : Z) : seq Z := [:: cycle_sum X i j k].

(* δ_r says how the point r differs from the point 0. *)
Definition difference_at (r : Z) : seq Z :=
  let k := if r =? 2 then 3 else 2 in
  [:: X r r - X 0 0; d_out r - d_out 0; d_in r - d_in 0; X r k - X 0 k; X k r - X k 0].

(* γ_r describes the point r itself, and has some sums over the whole matrix. *)
Definition anchor_at (r : Z) : seq Z :=
  let j := if (r =? 2) || (r =? 3) then 0 else 3 in
  let k := if (r =? 2) || (r =? 3) then 1 else 2 in
  [:: ordered_total M + pair_count M * skew_entry X r; X r r; d_out r; d_in r;
      X r j + X k r - X k j; X j r + X r k - X j k; diagonal_total M; off_diagonal_total M].

(* The measurement at the points s, which have passed [flaw_of_points]. *)
Definition measure (what : measurement) (s : seq Z) : seq Z :=
  let point := nth 0 s in
  match what with
  | Box => box_at (point 0%nat) (point 1%nat) (point 2%nat) (point 3%nat)
  | Triangle => triangle_at (point 0%nat) (point 1%nat) (point 2%nat)
  | Difference => difference_at (point 0%nat)
  | Anchor => anchor_at (point 0%nat)
  end.

(* The test holds for what the potentials leave of each pair (X_ij, X_ji) with i ≠ j. *)
Definition all_box_remainders (test : seq Z -> bool) : bool :=
  let columns := [seq (j, (column_potential X j, column_potential transposed j)) | j <- R] in
  all (fun i =>
    let row := X i in let p := row_potential X i in let p' := row_potential transposed i in
    all (fun '(j, (q, q')) => (i =? j) || test [:: row j - p - q; X j i - p' - q']) columns) R.

(* The test holds for each spanning vector of this measurement. Each box is a signed sum of four
   spanning vectors, and each triangle of three. The vectors are made one at a time. *)
Definition all_spanning (what : measurement) (test : seq Z -> bool) : bool :=
  match what with
  | Box => all_box_remainders test
  | Triangle => all (fun j => all (fun k => (j <=? k) || test (triangle_at 0 j k)) R) R
  | Difference => all (fun r => test (difference_at r)) R
  | Anchor => all (fun r => test (anchor_at r)) R
  end.

End Measure.
