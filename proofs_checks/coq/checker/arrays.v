(* Sums, arrays and matrices that compute. No proofs: see soundness/arrays.v.

   Coq's primitive arrays come with axioms, so an array is a search tree. It is grown balanced
   on the keys 0..n−1, and never needs balancing again. Whatever walks a list as long as a
   table is tail recursive. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
Local Open Scope Z_scope.

Definition sum {T} (s : seq T) (f : T -> Z) : Z := foldl (fun so_far x => so_far + f x) 0 s.

Definition length {T} (s : seq T) : Z := sum s (fun _ => 1).

(* The first [count] integers from k on. *)
Fixpoint count_from (k : Z) (count : nat) : seq Z :=
  if count is S fewer then k :: count_from (k + 1) fewer else [::].

(* The points 0..n−1. *)
Definition range (n : nat) : seq Z := count_from 0 n.

(* There is at least one row, and each row has as many entries as there are rows. *)
Definition rows_are_square (rows : seq (seq Z)) : bool :=
  let n := length rows in (1 <=? n) && all (fun row => length row =? n) rows.

Inductive array (V : Type) :=
  | Empty
  | Node (below : array V) (key : Z) (value : V) (above : array V).
Arguments Empty {V}.
Arguments Node {V}.

Section Arrays.
Context {V : Type} (default : V).

Fixpoint get (a : array V) (k : Z) : V :=
  if a is Node below key value above then
    match k ?= key with Lt => get below k | Eq => value | Gt => get above k end
  else default.

Fixpoint alter (a : array V) (k : Z) (f : V -> V) : array V :=
  if a is Node below key value above then
    match k ?= key with
    | Lt => Node (alter below k f) key value above
    | Eq => Node below key (f value) above
    | Gt => Node below key value (alter above k f)
    end
  else Node Empty k (f default) Empty.

Fixpoint grow (f : Z -> V) (fuel : nat) (low high : Z) : array V :=
  match fuel, low ?= high with
  | S fuel', Lt =>
    let middle := (low + high) / 2 in
    Node (grow f fuel' low middle) middle (f middle) (grow f fuel' (middle + 1) high)
  | _, _ => Empty
  end.

Definition tabulate (n : nat) (f : Z -> V) : array V := grow f n 0 (Z.of_nat n).

(* Write the values at k, k + 1, and so on. *)
Fixpoint fill (a : array V) (k : Z) (values : seq V) : array V :=
  if values is v :: rest then fill (alter a k (fun _ => v)) (k + 1) rest else a.

End Arrays.

Fixpoint is_zero (a : array Z) : bool :=
  if a is Node below _ value above then [&& value =? 0, is_zero below & is_zero above] else true.

(* The pairs (k, a[k]) with k in s and a[k] ≠ 0. *)
Definition support (s : seq Z) (a : array Z) : seq (Z * Z) :=
  if is_zero a then [::] else [seq p <- [seq (k, get 0 a k) | k <- s] | ~~ (p.2 =? 0)].

(* For each pair (k, c), add c to a[k]. *)
Definition add_entries (a : array Z) (s : seq (Z * Z)) : array Z :=
  foldl (fun b p => if p.2 =? 0 then b else alter 0 b p.1 (Z.add p.2)) a s.

(* For each pair (k, y), set a[k] to y. If several pairs have the same k, the first one counts. *)
Definition overwritten (a : array Z) (pairs : seq (Z * Z)) : array Z :=
  foldr (fun p b => alter 0 b p.1 (fun _ => p.2)) a pairs.

Definition grid := array (array Z).

Definition line (X : grid) (i : Z) : array Z := get Empty X i.

(* [entry X i] finds the row once, for all j. *)
Definition entry (X : grid) (i : Z) : Z -> Z := let row := line X i in fun j => get 0 row j.

Definition zero_grid (n : nat) : grid :=
  let zeros := tabulate n (fun _ => 0) in tabulate n (fun _ => zeros).

Definition grid_of (n : nat) (rows : seq (seq Z)) : grid :=
  let zeros := tabulate n (fun _ => 0) in
  fill Empty (tabulate n (fun _ => Empty)) 0 (map (fill 0 zeros 0) rows).

(* For each pair (i, x) in s, add the entries [f i x] to row i. *)
Definition add_rows {T} (X : grid) (s : seq (Z * T)) (f : Z -> T -> seq (Z * Z)) : grid :=
  foldl (fun Y p => alter Empty Y p.1 (add_entries^~ (f p.1 p.2))) X s.
