(* The terms of a table, their permutations, and checks 1 and 3. No proofs: see
   soundness/permutations.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate arrays.
Local Open Scope Z_scope.

Definition among (s : seq Z) (x : Z) : bool := has (Z.eqb x) s.

Fixpoint distinct (s : seq Z) : bool :=
  if s is x :: rest then ~~ among rest x && distinct rest else true.

Definition height (c : column) : Z :=
  match c with Listed entries => length entries | Runs _ counts => sum counts id end.

Definition first (c : column) : Z := match c with Listed s | Runs s _ => head 0 s end.

Definition rest (c : column) : column :=
  match c with
  | Listed entries => Listed (behead entries)
  | Runs values counts =>
    let count := head 0 counts in
    if count =? 1 then Runs (behead values) (behead counts)
    else Runs values (count - 1 :: behead counts)
  end.

Fixpoint fold_columns {T} (f : T -> Z -> seq Z -> T) (x : T) (cs : seq Z) (columns : seq column) :=
  if cs is c :: later then fold_columns f (f x c (map first columns)) later (map rest columns)
  else x.

(* Give f each term in turn, as its coefficient and its places. *)
Definition fold_terms {T} (f : T -> Z -> seq Z -> T) (x : T) (t : table) : T :=
  fold_columns f x (coefficients t) (places t).

Definition spare (s others : seq Z) : seq Z := [seq x <- s | ~~ among others x].

(* The pairs (x, σ(x)) for the x among the places and the points. All else is fixed. *)
Definition moves (points places : seq Z) : seq (Z * Z) :=
  zip (places ++ spare points places) (points ++ spare places points).

Definition runs_fit (t : table) : bool :=
  let fit c := if c is Runs values counts then
    [&& length values =? length counts, all (Z.leb 1) counts & height c =? length (coefficients t)]
    else true in
  all fit (places t).

Definition columns_fit (t : table) : bool :=
  let count := length (coefficients t) in
  (length (places t) =? length (points t)) && all (fun c => height c =? count) (places t).

Definition distinct_points (n : Z) (s : seq Z) : bool :=
  all (fun x => (0 <=? x) && (x <? n)) s && distinct s.

(* The points come first: once they pass, there are at most n columns to walk. *)
Definition all_permutations (n : Z) (t : table) : bool :=
  distinct_points n (points t)
  && fold_terms (fun so_far _ s => so_far && distinct_points n s) true t.

Definition tables_of (bs : seq block) : seq table :=
  flatten [seq [:: gadget b; placements b] | b <- bs].

Fixpoint flaw_in (n : Z) (ts : seq table) : option flaw :=
  if ts is t :: ts' then
    if ~~ columns_fit t then Some ColumnsMisfit else
    if ~~ all_permutations n t then Some NotPermutations else flaw_in n ts'
  else None.
