(* What the program hands to the proved checker. [ask] is the only place that calls a check. Both
   the verdict's words and --show are made from the same value of type [t]. *)

type integer = Z.t

type rows = integer list list

(* From here on, the name Z is that of Coq's library. *)
open Checker

(* A claim about an object under a group, with its evidence. *)
type group_claim =
  | Index of { index : integer; blocks : block list; phi : invariant_lattice; average : bool }
  | Unbalanceable of { kept : rows }
  | Member of { target : rows; blocks : block list }
  | Non_member of { target : rows; phi : invariant_lattice }
  | Structure of { factors : integer list; recipe : rows; dual : rows }

type t =
  | Index_or_design of certificate
  | Under_group of object0 * subgroup * group_claim
  | Matrix_member of { matrix : rows; target : rows; blocks : block list }
  | Matrix_non_member of { matrix : rows; target : rows; phi : separator }
  | Matrix_structure of
      { matrix : rows; factors : (integer * integer) list; lattices : small_lattices }
  | Shadow_index of
      { n : nat; cells : rows; values : rows; index : integer; blocks : block list; phi : weights }

let ask : t -> verdict = function
  | Index_or_design certificate -> check certificate
  | Under_group (o, g, Index c) -> check_group_index o g c.index c.blocks c.phi c.average
  | Under_group (o, g, Unbalanceable c) -> check_unbalanceable o g c.kept
  | Under_group (o, g, Member c) -> check_group_member o g c.target c.blocks
  | Under_group (o, g, Non_member c) -> check_group_non_member o g c.target c.phi
  | Under_group (o, g, Structure c) -> check_group_structure o g c.factors c.recipe c.dual
  | Matrix_member c -> check_member c.matrix c.target c.blocks
  | Matrix_non_member c -> check_non_member c.matrix c.target c.phi
  | Matrix_structure c -> check_structure c.matrix c.factors c.lattices
  | Shadow_index c -> check_shadow_index c.n c.cells c.values c.index c.blocks c.phi

(* The object that the question is about. *)
let subject : t -> object0 = function
  | Index_or_design { rows; _ } -> SquareMatrix rows
  | Under_group (o, _, _) -> o
  | Matrix_member { matrix; _ } | Matrix_non_member { matrix; _ }
  | Matrix_structure { matrix; _ } -> SquareMatrix matrix
  | Shadow_index { n; cells; values; _ } -> Object (Hypergraph, n, cells, values)

let target : t -> rows option = function
  | Under_group (_, _, (Member { target; _ } | Non_member { target; _ }))
  | Matrix_member { target; _ } | Matrix_non_member { target; _ } -> Some target
  | _ -> None

(* The generators of the group, or [None] if the claim allows all permutations. *)
let generators : t -> rows option = function
  | Under_group (_, g, _) -> Some g.generators
  | _ -> None
