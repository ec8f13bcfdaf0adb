(* An object of any kind, seen as an integer function on the cells that permutations move. No
   proofs: see soundness/cells.v.

   A permutation is its list of images. A vector is a list with one integer for each cell. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq path.
From Balindex.checker Require Import certificate checks arrays tables vectors dictionary.
Local Open Scope Z_scope.

(* The usual generators of S_n, (0 1) and (0 1 … n−1), from the list of the points. *)
Definition symmetric_generators (points : seq Z) : seq (seq Z) :=
  [:: rev (take 2 points) ++ drop 2 points; rot 1 points].

(* An object, with all that the checks need to know of it. *)
Record layout := Layout {
  cell_kind : kind; point_list : seq Z; cell_list : seq (seq Z); positions : dictionary;
  value_rows : seq (seq Z); value_list : seq Z }.

Definition layout_of (o : object) : layout :=
  let lay_out k points cells rows :=
    Layout k points cells (dictionary_of cells) rows (flatten rows) in
  match o with
  | SquareMatrix rows =>
    let points := range (size rows) in
    lay_out Tensor points [seq [:: i; j] | i <- points, j <- points] rows
  | Object k n cells rows => lay_out k (range n) cells rows
  end.

Section Layout.
Variable a : layout.

(* The function from a cell to its image under g. *)
Definition image_under (g : seq Z) : seq Z -> seq Z :=
  let image := entry_at g in
  match cell_kind a with
  | Hypergraph => fun x => sort Z.leb (map image x)
  | Tensor => map image
  | Matrices => fun x => take 1 x ++ map image (drop 1 x)
  | Polynomial =>
    let zeros := tabulate (size g) (fun _ => 0) in
    fun x => map (get 0 (add_entries zeros (zip g x))) (point_list a)
  end.

Definition position_of (x : seq Z) : Z := if look_up (positions a) x is Some k then k else -1.

(* The position of the image of each cell. The copy X^g takes its values from there. *)
Definition sources_of (g : seq Z) : seq Z :=
  let image := image_under g in [seq position_of (image x) | x <- cell_list a].

(* The function from a vector X to its copy X^g. *)
Definition moved_by (g : seq Z) : seq Z -> seq Z :=
  let sources := sources_of g in fun v => map (entry_at v) sources.

(* A target or a linear function must be stored in the shape of the object's rows. *)
Definition has_layout (rows : seq (seq Z)) : bool :=
  all2 (fun row => has_size (size row)) (value_rows a) rows.

Definition each_cell_once : bool := all (fun p => position_of p.2 =? p.1) (numbered (cell_list a)).

Definition keeps_cells (g : seq Z) : bool :=
  let image := image_under g in all (fun x => has_key (positions a) (image x)) (cell_list a).

End Layout.

(* The list x is a cell of this kind and order. All cells of a tensor are as long as the first. *)
Definition is_cell (k : kind) (n : Z) (first_cell x : seq Z) : bool :=
  all (Z.leb 0) x &&
  match k with
  | Hypergraph => sorted Z.ltb (rcons x n)
  | Tensor => has_size (size first_cell) x && all (Z.ltb^~ n) x
  | Matrices => has_size 3 x && all (Z.ltb^~ n) (drop 1 x)
  | Polynomial => length x =? n
  end.

(* The checks of an object that need no layout. The runs of the tables are checked here too, because
   a file whose runs do not fit is unreadable. *)
Definition flaw_of_object (o : object) (bs : seq block) : option flaw :=
  let readable := all runs_fit (tables_of bs) in
  match o with
  | SquareMatrix rows =>
    if ~~ rows_are_square rows then Some NotSquare else
    if ~~ readable then Some BadRuns else None
  | Object k n cells rows =>
    let order := Z.of_nat n in
    if ~~ readable then Some BadRuns else
    if ~~ [&& 1 <=? order, 1 <=? length cells & all (is_cell k order (head [::] cells)) cells]
    then Some BadCells else
    if ~~ has_shape (size cells) 1 rows then Some WrongShape else None
  end.

(* Check that the object is well formed, and go on with its layout. The cells of a matrix always
   pass the last two checks. We run those checks on a matrix anyway, so that one proof serves every
   object. *)
Definition with_layout (o : object) (bs : seq block) (continue : layout -> verdict) : verdict :=
  unless flaw_of_object o bs;
  let a := layout_of o in
  require each_cell_once a else RepeatedCell;
  require all (keeps_cells a) (symmetric_generators (point_list a)) else CellsNotClosed;
  continue a.
