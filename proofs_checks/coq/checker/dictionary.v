(* Looking things up in logarithmic time: in a list by position, and in a dictionary whose keys are
   lists of integers. No proofs: see soundness/dictionary.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq path.
From Balindex.checker Require Import arrays.
Local Open Scope Z_scope.

(* Each entry of s, after its position. *)
Definition numbered {T} (s : seq T) : seq (Z * T) := zip (range (size s)) s.

(* The function from k to entry k of the list. [entry_at v] builds its array once, for all k. *)
Definition entry_at (v : seq Z) : Z -> Z :=
  let a := fill 0 (tabulate (size v) (fun _ => 0)) 0 v in fun k => get 0 a k.

(* The lexicographic order. *)
Fixpoint compare_keys (x y : seq Z) : comparison :=
  match x, y with
  | [::], [::] => Eq
  | [::], _ => Lt
  | _, [::] => Gt
  | a :: x', b :: y' => match a ?= b with Eq => compare_keys x' y' | order => order end
  end.

(* A search tree that gives some of its keys a position. *)
Inductive dictionary :=
  | Leaf
  | Branch (before : dictionary) (key : seq Z) (position : option Z) (after : dictionary).

Fixpoint look_up (d : dictionary) (x : seq Z) : option Z :=
  if d is Branch before key position after then
    match compare_keys x key with
    | Lt => look_up before x
    | Eq => position
    | Gt => look_up after x
    end
  else None.

Fixpoint put (d : dictionary) (x : seq Z) (k : Z) : dictionary :=
  if d is Branch before key position after then
    match compare_keys x key with
    | Lt => Branch (put before x k) key position after
    | Eq => Branch before key (Some k) after
    | Gt => Branch before key position (put after x k)
    end
  else Branch Leaf x (Some k) Leaf.

(* A tree of this depth or less on the first of the sorted keys, and the keys that are left over.
   No key has a position yet. *)
Fixpoint blank_tree (depth : nat) (keys : seq (seq Z)) : dictionary * seq (seq Z) :=
  if depth is S lower then
    match blank_tree lower keys with
    | (before, key :: later) =>
      let: (after, left_over) := blank_tree lower later in (Branch before key None after, left_over)
    | finished => finished
    end
  else (Leaf, keys).

(* The dictionary that gives each key its first position in the list. *)
Definition dictionary_of (keys : seq (seq Z)) : dictionary :=
  let in_order := sort (fun x y => if compare_keys x y is Gt then false else true) keys in
  let blank := (blank_tree (S (Z.to_nat (Z.log2 (length keys)))) in_order).1 in
  foldl (fun d p => put d p.2 p.1) blank (rev (numbered keys)).

Definition has_key (d : dictionary) (x : seq Z) : bool := isSome (look_up d x).
