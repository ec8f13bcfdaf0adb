(* The checks of the five claims with a group, in the order of the Python checker. No proofs: see
   soundness/group_claims.v and soundness/group_structure.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate checks combination vectors smith_basis chains.
From Balindex.checker Require Import dictionary cells orbits group lattice.
Local Open Scope Z_scope.

(* Go on with the numerators and the denominator of the average, which is always found. *)
Definition with_mean (a : layout) (generators : seq (seq Z)) (continue : seq Z -> Z -> verdict) :=
  if mean_under a generators is Some (numerators, denominator) then continue numerators denominator
  else Rejected CellsNotClosed.

(* The products reach [index] times the target, and φ forces that divisor. The target is Ā, or with
   [average] the average under the group. *)
Definition check_group_index (o : object) (g : subgroup) (index : Z) (bs : seq block)
    (phi : invariant_lattice) (average : bool) : verdict :=
  with_layout o bs (fun a =>
  require 1 <=? index else IndexNotPositive;
  with_sum a o g bs (fun total =>
  require total_of bs =? index else WrongTotal;
  with_mean a (if average then generators g else symmetric_generators (point_list a))
    (fun target denominator =>
  require same_vector (map (Z.mul denominator) total) (map (Z.mul index) target) else NotTheTarget;
  unless flaw_of_lattice a (generators g) phi;
  (* φ(A) − φ(target) is gap/(modulus·index). In lowest terms, its denominator must be [index]. *)
  let gap := index * numerator phi (value_list a) - numerator phi total in
  require Z.gcd (lattice_modulus phi * index) gap =? lattice_modulus phi else NotLeast;
  HasObjectIndex index total))).

(* Each generator keeps the set of cells, and A and Ā have different sums over that set. *)
Definition check_unbalanceable (o : object) (g : subgroup) (kept : seq (seq Z)) : verdict :=
  with_layout o [::] (fun a =>
  with_elements a g (fun _ =>
  require all (has_key (positions a)) kept else UnknownCell;
  let chosen := dictionary_of kept in
  let indicator := [seq if has_key chosen x then 1 else 0 | x <- cell_list a] in
  require is_invariant a (generators g) indicator else SetNotKept;
  with_mean a (symmetric_generators (point_list a)) (fun target denominator =>
  require ~~ (denominator * dot indicator (value_list a) =? dot indicator target) else SameSum;
  IsUnbalanceable))).

(* The products use only permutations of the group, and their sum is the target. *)
Definition check_group_member (o : object) (g : subgroup) (target : seq (seq Z)) (bs : seq block) :
    verdict :=
  with_layout o bs (fun a =>
  with_sum a o g bs (fun total =>
  require has_layout a target else WrongShape;
  require same_vector total (flatten target) else NotTheTarget;
  IsMember)).

(* φ is an integer on every copy under the group, and not on the target. *)
Definition check_group_non_member (o : object) (g : subgroup) (target : seq (seq Z))
    (phi : invariant_lattice) : verdict :=
  with_layout o [::] (fun a =>
  with_elements a g (fun _ =>
  require has_layout a target else WrongShape;
  unless flaw_of_lattice a (generators g) phi;
  require is_whole phi (value_list a) else FractionalOnObject;
  require ~~ is_whole phi (flatten target) else WholeOnTarget;
  IsNotMember)).

(* For each of the listed elements, whether the recipe uses its copy. *)
Definition used_columns (count : nat) (recipe : seq (seq Z)) : seq bool :=
  foldl (fun used row => [seq p.1 || ~~ (p.2 =? 0) | p <- zip used row]) (nseq count false) recipe.

(* The recipe makes a basis out of copies, and that basis shows the factors. Its lattice holds A and
   is closed under the generators, so it holds every copy. *)
Definition check_group_structure (o : object) (g : subgroup) (factors : seq Z)
    (recipe dual : seq (seq Z)) : verdict :=
  with_layout o [::] (fun a =>
  with_elements a g (fun listed =>
  require has_shape (size listed) (size factors) recipe else WrongShape;
  let used := used_columns (size listed) recipe in
  let copies := [seq moved_by a s (value_list a) | s <- mask used listed] in
  match smith_basis_of (size (cell_list a)) factors (map (mask used) recipe) copies dual with
  | inl why => Rejected why
  | inr smith =>
    let keeps s := all (spans smith) (map (moved_by a s) (basis_of smith)) in
    require spans smith (value_list a) && all keeps (generators g) else NotSpanned;
    HasFactors (runs_of factors)
  end)).
