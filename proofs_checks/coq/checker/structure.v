(* The checks that M_A has certain invariant factors, for a matrix A under all permutations. They
   come in the order of the Python checker. No proofs: see soundness/structure.v.

   The evidence is a Smith basis for each of the four small lattices Φ, hℤ, D and Λ. Theorem 6 of
   docs/mathematics/module.md gives the factors of M_A from the factors of those lattices. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate checks arrays vectors smith_basis chains.
From Balindex.checker Require Import measurements.
Local Open Scope Z_scope.

(* The vector with [width] entries that has v from the coordinate [start] on, and 0 elsewhere. *)
Definition placed (width start : nat) (v : seq Z) : seq Z :=
  take width (zero_vector start ++ v ++ zero_vector width).

(* The relations of one measurement, given a basis of Φ and a basis of hℤ. *)
Definition relation_vectors (what : measurement) (boxes triangles : seq (seq Z)) : seq (seq Z) :=
  flatten [seq map (placed (dimension what) p.2) (if p.1 is Box then boxes else triangles)
          | p <- relations_of what].

(* The flaw in the first list of points at which this measurement cannot be taken. *)
Fixpoint flaw_of_sources (n : Z) (what : measurement) (lists : seq (seq Z)) : option flaw :=
  if lists is s :: later then
    if flaw_of_points n what s is Some why then Some why else flaw_of_sources n what later
  else None.

(* Check the factors of one small lattice, whose relations are [related]. If they pass, go on with
   the basis of that lattice. *)
Definition check_small_lattice (n : Z) (A : measured_matrix) (what : measurement)
    (claimed : small_lattice) (related : seq (seq Z)) (continue : seq (seq Z) -> verdict) :=
  unless flaw_of_sources n what (sources claimed);
  let known := related ++ map (measure A what) (sources claimed) in
  let factors := small_factors claimed in let recipe := small_recipe claimed in
  require has_shape (size known) (size factors) recipe else WrongShape;
  match smith_basis_of (dimension what) factors recipe known (small_dual claimed) with
  | inl why => Rejected why
  | inr s =>
    require all (spans s) related && all_spanning A what (spans s) else NotSpanned;
    continue (basis_of s)
  end.

(* The two lists have the same factors, with the same multiplicities. *)
Definition same_runs (first second : seq (Z * Z)) : bool :=
  all2 (fun a b => (a.1 =? b.1) && (a.2 =? b.2)) first second.

(* Check the four small lattices, and that Theorem 6 gives the claimed factors from them. *)
Definition check_structure (rows : seq (seq Z)) (factors : seq (Z * Z))
    (lattices : small_lattices) : verdict :=
  require rows_are_square rows else NotSquare;
  let n := Z.of_nat (size rows) in
  require 5 <=? n else OrderTooSmall;
  let A := with_sums (size rows) rows in
  let: SmallLattices box triangle difference anchor := lattices in
  check_small_lattice n A Box box [::] (fun boxes =>
  check_small_lattice n A Triangle triangle [::] (fun triangles =>
  check_small_lattice n A Difference difference (relation_vectors Difference boxes triangles)
    (fun _ =>
  check_small_lattice n A Anchor anchor (relation_vectors Anchor boxes triangles) (fun _ =>
  let runs :=
    joined_factors n (small_factors box) (small_factors difference) (small_factors anchor) in
  require same_runs factors runs else WrongFactors;
  HasFactors factors)))).
