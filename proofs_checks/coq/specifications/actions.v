(* The index, the members and the structure of the copies, for any action of a finite group on
   finitely many cells.

   An object A is an integer function on the cells. The element s of the group moves the cell x to
   [move s x], and the copy A^s has the value A (move s x) on x. For example, the cells of a matrix
   are the pairs (i, j), and a permutation s moves that cell to (s i, s j).

   In MathComp, s * t is s and then t, x%:Q is x as a rational, and #|H| is the size of H. *)

From mathcomp Require Import all_ssreflect fingroup ssralg ssrnum ssrint matrix rat.
From Balindex.specifications Require Import smith.
Local Open Scope ring_scope.

Section Definitions.
Context {gT : finGroupType} {cell : eqType} (move : gT -> cell -> cell) (cells : seq cell).

(* The group gT acts on the cells, and each cell is listed once. *)
Definition is_action : Prop :=
  [/\ uniq cells,
      forall s x, x \in cells -> move s x \in cells,
      forall x, x \in cells -> move 1%g x = x &
      forall s t x, x \in cells -> move (s * t)%g x = move t (move s x)].

Variable A : cell -> int.

(* The average of the copies under H. If H is the whole group, this is Ā. *)
Definition average_under (H : {set gT}) (x : cell) : rat :=
  (\sum_(s in H) A (move s x))%:Q / #|H|%:Q.

(* From here on, only the copies under G may be used. *)
Variable G : {set gT}.

(* The sum of c_s·A^s. *)
Definition sum_of_copies (c : gT -> int) (x : cell) : int := \sum_(s in G) c s * A (move s x).

(* Some combination of copies has the total C, and equals C times the target. *)
Definition reaches (target : cell -> rat) (C : int) : Prop := exists c,
  \sum_(s in G) c s = C /\ forall x, x \in cells -> (sum_of_copies c x)%:Q = C%:Q * target x.

(* C is the least positive such total. *)
Definition has_index_towards (target : cell -> rat) (C : int) : Prop :=
  0 < C /\ reaches target C /\ forall C', 0 < C' -> reaches target C' -> C <= C'.

(* No combination of a total C other than 0 equals C·Ā. *)
Definition is_unbalanceable : Prop := forall C, C != 0 -> ~ reaches (average_under [set: gT]) C.

(* B is an integer combination of copies. *)
Definition is_member (B : cell -> int) : Prop :=
  exists c, forall x, x \in cells -> sum_of_copies c x = B x.

(* The combinations of copies, as vectors with one entry for each cell, form a lattice with the
   invariant factors d. *)
Definition has_structure (d : seq int) : Prop :=
  has_invariant_factors
    (fun v => exists c, v = \row_(k < size cells) sum_of_copies c (tnth (in_tuple cells) k)) d.

End Definitions.
