(* What the checker is given and what it answers: docs/reference/certificates.md as data. No
   proofs. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect seq.

Inductive column := Listed (entries : seq Z) | Runs (values counts : seq Z).

Record table := Table { points : seq Z; coefficients : seq Z; places : seq column }.

Record block := Block { gadget : table; placements : table }.

Record weights := Weights {
  order : Z; modulus : Z;
  diagonal : Z; row_sum : Z; column_sum : Z; forward : Z; backward : Z; triangles : Z }.

Inductive claim := IndexClaim (index : Z) (obstruction : weights) | DesignClaim (multiplicity : Z).

Record certificate := Certificate { rows : seq (seq Z); blocks : seq block; claimed : claim }.

(** Claims about a matrix under all permutations, other than its index *)

Inductive measurement := Box | Triangle | Difference | Anchor.

(* The obstruction that keeps a target out of M_A. *)
Record separator := Separator {
  separator_order : Z; condition : measurement; measured_at : seq Z;
  separator_modulus : Z; separator_coefficients : seq Z }.

Record small_lattice := SmallLattice {
  sources : seq (seq Z); small_factors : seq Z; small_recipe : seq (seq Z);
  small_dual : seq (seq Z) }.

Record small_lattices := SmallLattices {
  of_box : small_lattice; of_triangle : small_lattice; of_difference : small_lattice;
  of_anchor : small_lattice }.

(** Claims about any object, under any group *)

Inductive kind := Hypergraph | Tensor | Matrices | Polynomial.

(* The values of an object stand in [rows], as they do in a certificate file. A matrix has its n
   rows. Any other object has a single row, with one value for each of its cells. *)
Inductive object :=
  | SquareMatrix (rows : seq (seq Z))
  | Object (k : kind) (n : nat) (cells : seq (seq Z)) (rows : seq (seq Z)).

Record subgroup := Subgroup { generators : seq (seq Z); steps : seq (seq Z) }.

(* The obstruction under a group. Its function is stored in the shape of the object's rows. *)
Record invariant_lattice := InvariantLattice {
  lattice_modulus : Z; lattice_function : seq (seq Z); lattice_basis : seq (seq Z) }.

(** Verdicts *)

(* The numbers are those of the checks in docs/mathematics/certificate.md. *)
Inductive flaw :=
  | NotSquare | BadRuns  (* the file is unreadable *)
  | ColumnsMisfit        (* 1 *)
  | IndexNotPositive     (* 2 *)
  | NotPermutations      (* 3 *)
  | WrongTotal           (* 4 *)
  | AverageNotIntegral   (* 5 *)
  | WrongSum             (* 6 *)
  | WeightsMisfit        (* 7 *)
  | BoxesVary            (* 8 *)
  | TrianglesVary        (* 9 *)
  | PointsVary           (* 10 *)
  | NotLeast             (* 11 *)
  | NotPositive | WrongMultiplicity  (* of a design *)
  (* The rest are the checks of docs/mathematics/other-certificates.md and shadows.md. *)
  | WrongShape           (* a list has the wrong number of rows or of entries *)
  | BadCells | RepeatedCell | CellsNotClosed | NotUniform  (* the list of cells *)
  | BadGenerator | BadStep | NotInGroup                    (* the group *)
  | NotTheTarget                                           (* the sum of the combination *)
  | BadModulus | NotEchelon | LatticeNotClosed             (* an obstruction *)
  | FractionalOnLattice | FractionalOnObject | WholeOnTarget
  | UnknownCell | SetNotKept | SameSum                     (* the set of cells that a group keeps *)
  | OrderTooSmall | BadPoints                              (* a measurement *)
  | NotAChain | NotAMultiple | NotDual | NotSpanned | WrongFactors.  (* invariant factors *)

Inductive verdict :=
  | HasIndex (n : nat) (index lambda : Z)
  | HasDesign (n : nat) (size lambda : Z)
  | HasObjectIndex (index : Z) (balanced : seq Z)  (* the value of the balancing on each cell *)
  | IsUnbalanceable
  | IsMember
  | IsNotMember
  | HasFactors (runs : seq (Z * Z))                (* each factor, with its multiplicity *)
  | Rejected (why : flaw).
