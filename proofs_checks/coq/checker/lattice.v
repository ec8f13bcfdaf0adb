(* The obstruction under a group: a linear function φ that is constant modulo 1 on the copies. No
   proofs: see soundness/lattice.v.

   The evidence is a lattice that holds A^g − A for each generator g, that each generator maps into
   itself, and on whose basis φ is an integer. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq path.
From Balindex.checker Require Import certificate vectors dictionary cells.
Local Open Scope Z_scope.

(* Most entries of an echelon basis are 0. A sparse vector lists the others in order, each after its
   position. *)
Definition sparse := seq (Z * Z).

Definition sparse_of (v : seq Z) : sparse := [seq p <- numbered v | ~~ (p.2 =? 0)].

(* The vector u + c·v. *)
Fixpoint add_sparse (c : Z) (v : sparse) : sparse -> sparse :=
  if v is (k, y) :: v' then
    fix add_to u :=
      if u is (j, x) :: u' then
        match j ?= k with
        | Lt => (j, x) :: add_to u'
        | Eq => let z := x + c * y in
                if z =? 0 then add_sparse c v' u' else (j, z) :: add_sparse c v' u'
        | Gt => (k, c * y) :: add_sparse c v' u
        end
      else (k, c * y) :: add_sparse c v' u
  else id.

(* Clearing the first entry of v, pivot by pivot, leaves nothing. *)
Fixpoint reduces_to_zero (basis : seq sparse) (v : sparse) : bool :=
  match v, basis with
  | [::], _ => true
  | (j, x) :: _, ((k, pivot) :: _) as row :: later =>
    reduces_to_zero later (if j =? k then add_sparse (- (x / pivot)) row v else v)
  | _, _ => false
  end.

(* No row is 0, and the first entry of each row stands before that of the next. *)
Definition is_echelon (width : Z) (basis : seq sparse) : bool :=
  sorted Z.ltb (rcons [seq (head (width, 0) row).1 | row <- basis] width).

(* φ(v), times the modulus. *)
Definition numerator (phi : invariant_lattice) : seq Z -> Z := dot (flatten (lattice_function phi)).

Definition is_whole (phi : invariant_lattice) (v : seq Z) : bool :=
  numerator phi v mod lattice_modulus phi =? 0.

(* The lattice holds A^g − A, and the copy of each basis vector. *)
Definition is_closed_under (a : layout) (basis : seq (seq Z)) (rows : seq sparse) (g : seq Z) :=
  let moved := moved_by a g in let inside v := reduces_to_zero rows (sparse_of v) in
  inside (add_multiple (moved (value_list a)) (-1) (value_list a))
  && all (fun v => inside (moved v)) basis.

Definition flaw_of_lattice (a : layout) (generators : seq (seq Z)) (phi : invariant_lattice) :
    option flaw :=
  let basis := lattice_basis phi in
  if ~~ (has_layout a (lattice_function phi) && has_width (size (cell_list a)) basis)
  then Some WrongShape else
  if ~~ (0 <? lattice_modulus phi) then Some BadModulus else
  let rows := map sparse_of basis in
  if ~~ is_echelon (Z.of_nat (size (cell_list a))) rows then Some NotEchelon else
  if ~~ all (is_closed_under a basis rows) generators then Some LatticeNotClosed else
  if ~~ all (is_whole phi) basis then Some FractionalOnLattice else None.
