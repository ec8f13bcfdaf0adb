(* The orbits of the cells under a group, and the mean of an object over each orbit. No proofs: see
   soundness/orbits.v.

   The orbits are found by union–find on the positions of the cells. In a forest, a position holds
   the position of its parent. A root holds a negative number: minus the size of its tree. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import arrays vectors dictionary cells.
Local Open Scope Z_scope.

Fixpoint root_of (depth : nat) (forest : array Z) (k : Z) : Z :=
  let parent := get (-1) forest k in
  if depth is S lower then if parent <? 0 then k else root_of lower forest parent else k.

(* Hang the smaller of two trees below the root of the other, so that no tree gets deep. *)
Definition join_trees (depth : nat) (forest : array Z) (k l : Z) : array Z :=
  let r := root_of depth forest k in let s := root_of depth forest l in
  let x := get (-1) forest r in let y := get (-1) forest s in
  let hang child root :=
    alter (-1) (alter (-1) forest child (fun _ => root)) root (fun _ => Z.min (-1) (x + y)) in
  if r =? s then forest else if x <? y then hang s r else hang r s.

(* For each cell, the name of its orbit. The name is the position of one cell of that orbit. *)
Definition orbit_names (a : layout) (generators : seq (seq Z)) : seq Z :=
  let count := size (cell_list a) in let depth := S (Z.to_nat (Z.log2 (Z.of_nat count))) in
  let join_by forest g :=
    foldl (fun forest p => join_trees depth forest p.1 p.2) forest (numbered (sources_of a g)) in
  let forest := foldl join_by (tabulate count (fun _ => -1)) generators in
  map (root_of depth forest) (range count).

(* For each cell, the sum of v over all cells of the same name. *)
Definition sums_by_name (names v : seq Z) : seq Z :=
  map (get 0 (add_entries (tabulate (size names) (fun _ => 0)) (zip names v))) names.

(* Each generator maps the vector to itself. *)
Definition is_invariant (a : layout) (generators : seq (seq Z)) (v : seq Z) : bool :=
  all (fun g => same_vector (moved_by a g v) v) generators.

(* The average of the copies under a group, as numerators and their common denominator. The last
   test always passes. It spares us the proof that union–find misses no join. *)
Definition mean_under (a : layout) (generators : seq (seq Z)) : option (seq Z * Z) :=
  let names := orbit_names a generators in
  let sums := sums_by_name names (value_list a) in
  let sizes := sums_by_name names (map (fun _ => 1) names) in
  let denominator := foldl Z.lcm 1 sizes in
  let numerators := [seq p.1 * (denominator / p.2) | p <- zip sums sizes] in
  if is_invariant a generators names then Some (numerators, denominator) else None.
