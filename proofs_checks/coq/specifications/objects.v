(* The action that a certificate speaks of: how the permutations of the points 0..n−1 move the cells
   of a matrix, a hypergraph, a tensor, a list of matrices or a polynomial.

   A cell is a list of integers, as it is in a certificate file. checker/certificate.v has the types
   [kind] and [object]. In MathComp, 'I_n is the points, and <<S>> is the group that S generates. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint ssrZ.
From Balindex.checker Require Import certificate.
From Balindex.specifications Require Import numbers actions.

Section Permutations.
Context {n : nat}.

(* The list s(0), …, s(n−1), and the image s(x) of one point. *)
Definition images_of (s : 'S_n) : seq Z := [seq Z.of_nat (s i) | i <- enum 'I_n].
Definition image_of (s : 'S_n) (x : Z) : Z := nth x (images_of s) (Z.to_nat x).

(* An edge of a hypergraph lists its points in increasing order. A cell of a tensor is any list of
   points. The cell (m, i, j) is the position (i, j) in matrix number m. A monomial lists its n
   exponents, and s gives the exponent of x_i to x_s(i). *)
Definition move_cell (k : kind) (s : 'S_n) (x : seq Z) : seq Z :=
  match k with
  | Hypergraph => sort Z.leb (map (image_of s) x)
  | Tensor => map (image_of s) x
  | Matrices => take 1 x ++ map (image_of s) (drop 1 x)
  | Polynomial => [seq nth Z0 x (s^-1 i)%g | i <- enum 'I_n]
  end.

End Permutations.

(* Each of these lists is the list of images of a permutation. *)
Definition are_permutations (n : nat) (lists : seq (seq Z)) : Prop :=
  forall g, g \in lists -> exists s : 'S_n, images_of s = g.

(* The group that those permutations generate. *)
Definition generated_by (n : nat) (lists : seq (seq Z)) : {set 'S_n} :=
  <<[set s : 'S_n | images_of s \in lists]>>%g.

(* A matrix is the tensor whose cells are all the pairs (i, j), row by row. *)
Definition order_of (o : object) : nat :=
  match o with SquareMatrix rows => size rows | Object _ n _ _ => n end.
Definition kind_of (o : object) : kind := if o is Object k _ _ _ then k else Tensor.
Definition cells_of (o : object) : seq (seq Z) :=
  if o is Object _ _ cells _ then cells
  else [seq [:: Z.of_nat i; Z.of_nat j] | i <- iota 0 (order_of o), j <- iota 0 (order_of o)].
Definition rows_of (o : object) : seq (seq Z) :=
  match o with SquareMatrix rows | Object _ _ _ rows => rows end.

Definition move_of (o : object) : 'S_(order_of o) -> seq Z -> seq Z := move_cell (kind_of o).

(* The function that has these values on the cells of o, in their order, and the object itself. *)
Definition function_on (o : object) (values : seq Z) (x : seq Z) : int :=
  int_of_Z (nth Z0 values (index x (cells_of o))).
Definition values_of (o : object) : seq Z -> int := function_on o (flatten (rows_of o)).

(* The rows hold exactly one value for each cell, so nothing is dropped and nothing is filled in. *)
Definition fits (o : object) (rows : seq (seq Z)) : Prop := size (flatten rows) = size (cells_of o).

(* S_n acts on the cells, the object has one value for each cell, a matrix is square, and the
   generators of the group are permutations. *)
Definition is_well_formed (o : object) (generators : seq (seq Z)) : Prop :=
  [/\ is_action (move_of o) (cells_of o), fits o (rows_of o),
      if o is SquareMatrix rows then is_square (size rows) rows else True &
      are_permutations (order_of o) generators].
