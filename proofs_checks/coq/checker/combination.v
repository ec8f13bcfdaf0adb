(* The sum of the copies that the products stand for, without multiplying them out. No proofs: see
   soundness/copies.v and soundness/blocks.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate arrays tables.
Local Open Scope Z_scope.

Definition weight (t : table) : Z := sum (coefficients t) id.

Definition total_of (bs : seq block) : Z :=
  sum bs (fun b => weight (gadget b) * weight (placements b)).

Section Order.
Variable n : nat.

(* Entry (x, y) is Σc over the terms that move x to y. *)
Definition shifts (t : table) : grid :=
  let add Y c s := add_rows Y (moves (points t) s) (fun _ y => [:: (y, c)]) in
  fold_terms add (zero_grid n) t.

(* Add w·X, and for each shift c of i to k, add c·(row k − row i) of X to row i. *)
Definition add_moved_rows (Y X shift : grid) (w : Z) : grid :=
  let R := range n in
  tabulate n (fun i =>
    let moved := support R (line shift i) in
    let staying := w - sum moved snd in
    let sources := if staying =? 0 then moved else (i, staying) :: moved in
    let parts := [seq (p.2, line X p.1) | p <- sources] in
    let old := line Y i in
    if parts is [::] then old
    else tabulate n (fun j => get 0 old j + sum parts (fun p => p.1 * get 0 p.2 j))).

(* For each shift c of j to k, add c·(column k − column j) of X to column j. *)
Definition add_moved_columns (Y X shift : grid) : grid :=
  let R := range n in
  let images := [seq (j, support R (line shift j)) | j <- R] in
  let moving := [seq p <- images | if p.2 is [::] then false else true] in
  add_rows Y [seq (i, entry X i) | i <- R] (fun _ x =>
    [seq (p.1, let old := x p.1 in sum p.2 (fun q => q.2 * (x q.1 - old))) | p <- moving]).

(* Correct each term where a row that it moves crosses a column that it moves. *)
Definition add_crossings (Y X : grid) (t : table) : grid :=
  fold_terms (fun Y c s =>
    let moved := moves (points t) s in
    add_rows Y moved (fun i k =>
      let old := entry X i in let new := entry X k in
      [seq (p.1, c * (new p.2 - new p.1 - old p.2 + old p.1)) | p <- moved])) Y t.

(* Y + Σ c·X^σ, as X itself, changed in its moved rows, its moved columns and their crossings. *)
Definition add_copies (Y X : grid) (t : table) : grid :=
  let shift := shifts t in
  add_crossings (add_moved_columns (add_moved_rows Y X shift (weight t)) X shift) X t.

(* X is zero outside the rows and columns of the points in s. *)
Definition lives_on (X : grid) (s : seq Z) : bool :=
  let R := range n in
  all (fun i => let inside := among s i in
       all (fun p => inside && among s p.1) (support R (line X i))) R.

(* Y + Σ c·X^σ, if X lives on the table's points. *)
Definition scatter (Y X : grid) (t : table) : grid :=
  let cells := [seq map (entry X i) (points t) | i <- points t] in
  fold_terms (fun Y c s => add_rows Y (zip s cells) (fun _ row => zip s (map (Z.mul c) row))) Y t.

Definition add_block (A Y : grid) (b : block) : grid :=
  let X := add_copies (zero_grid n) A (gadget b) in
  if lives_on X (points (placements b)) then scatter Y X (placements b)
  else add_copies Y X (placements b).

Definition evaluate (A : grid) (bs : seq block) : grid := foldl (add_block A) (zero_grid n) bs.

(* Y has [on] on its diagonal and [off] elsewhere. *)
Definition is_balanced (Y : grid) (on off : Z) : bool :=
  let R := range n in
  all (fun i => let y := entry Y i in all (fun j => y j =? if i =? j then on else off) R) R.

End Order.
