(* A permutation group in a certificate, and combinations that use only its permutations. No proofs:
   see soundness/group.v.

   The checker never lists the whole group. The certificate builds each permutation that it uses
   from the generators, one multiplication at a time. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq path.
From Balindex.checker Require Import certificate checks arrays tables combination vectors.
From Balindex.checker Require Import dictionary cells.
Local Open Scope Z_scope.

(* The usual generators of S_n are among these, or are the identity. *)
Definition has_symmetric_generators (n : nat) (generators : seq (seq Z)) : bool :=
  let points := range n in
  all (fun g => has (same_vector g) (points :: generators)) (symmetric_generators points).

(* [found] holds [count] elements. Each step (i, j) adds element i composed with element j. *)
Fixpoint take_steps (identity : seq Z) (found : array (seq Z)) (count : Z) (steps : seq (seq Z)) :
    option (array (seq Z)) :=
  match steps with
  | [::] => Some found
  | [:: i; j] :: later =>
    if [&& 0 <=? i, i <? count, 0 <=? j & j <? count] then
      let product := map (entry_at (get identity found i)) (get identity found j) in
      take_steps identity (alter identity found count (fun _ => product)) (count + 1) later
    else None
  | _ => None
  end.

(* Check the generators and the steps, and go on with the listed elements: the identity, the
   generators, and one more for each step. *)
Definition with_elements (a : layout) (g : subgroup) (continue : seq (seq Z) -> verdict) :=
  let identity := point_list a in
  require all (fun s => same_vector (sort Z.leb s) identity) (generators g) else BadGenerator;
  let count := S (size (generators g ++ steps g)) in
  let start := fill identity (tabulate count (fun _ => identity)) 1 (generators g) in
  if take_steps identity start (1 + length (generators g)) (steps g) is Some found
  then continue (map (get identity found) (range count))
  else Rejected BadStep.

Section Combinations.
Variable a : layout.

(* The function from the places of a term of t to the images of its permutation. *)
Definition term_images (t : table) : seq Z -> seq Z :=
  let identity := tabulate (size (point_list a)) id in
  fun places => map (get 0 (overwritten identity (moves (points t) places))) (point_list a).

(* The first flaw of a table that is not well formed, or has a term that is not known. *)
Fixpoint flaw_in_group (known : dictionary) (ts : seq table) : option flaw :=
  if ts is t :: later then
    if flaw_in (length (point_list a)) [:: t] is Some why then Some why else
    let images := term_images t in
    if fold_terms (fun so_far _ places => so_far && has_key known (images places)) true t
    then flaw_in_group known later else Some NotInGroup
  else None.

(* The vector u + Σ c·X^σ, over the terms of the table. *)
Definition add_moved (u X : seq Z) (t : table) : seq Z :=
  let images := term_images t in let value := entry_at X in
  fold_terms (fun u c places => add_multiple u c (map value (sources_of a (images places)))) u t.

(* The vector Σ c·A^σ, over all terms of all products. For a matrix, [evaluate] gives the same sum,
   and touches only the rows and columns that a term moves. *)
Definition combined (o : object) (bs : seq block) : seq Z :=
  if o is SquareMatrix rows then
    let Y := evaluate (size rows) (grid_of (size rows) rows) bs in
    [seq entry Y (nth 0 x 0) (nth 0 x 1) | x <- cell_list a]
  else
    let zero := zero_vector (size (cell_list a)) in
    let add_product u b := add_moved u (add_moved zero (value_list a) (gadget b)) (placements b) in
    foldl add_product zero bs.

(* Check that each term is a listed element, and go on with the sum of the copies. *)
Definition with_sum (o : object) (g : subgroup) (bs : seq block) (continue : seq Z -> verdict) :=
  with_elements a g (fun listed =>
  unless flaw_in_group (dictionary_of listed) (tables_of bs);
  continue (combined o bs)).

End Combinations.
