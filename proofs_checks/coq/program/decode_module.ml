(* Format version 2: membership and structure for a matrix under all permutations. *)

open Json

let measurements : (string * Checker.measurement) list =
  [ ("box", Box); ("triangle", Triangle); ("difference", Difference); ("anchor", Anchor) ]

(* An unknown condition makes the certificate false, and not unreadable. So the result is lazy: it
   is forced once the whole text has been read. *)
let separator = record @@ fun keys ->
  let separator_order = take keys "order" integer in
  let condition = List.assoc_opt (take keys "condition" string) measurements in
  let measured_at = take keys "points" vector in
  let separator_modulus = take keys "modulus" integer in
  let separator_coefficients = take keys "coefficients" vector in
  lazy begin
    Refusal.need (condition <> None) "shape"
      "the condition is none of: box, triangle, difference, anchor";
    { Checker.separator_order; condition = Option.get condition; measured_at; separator_modulus;
      separator_coefficients }
  end

let membership keys matrix : Question.t Lazy.t =
  let target = take keys "target" Decode_parts.square in
  let blocks = take keys "blocks" Decode_parts.blocks in
  match optional keys "obstruction" separator with
  | None -> lazy (Matrix_member { matrix; target; blocks })
  | Some phi ->
      Decode_parts.check_runs blocks;
      lazy (Matrix_non_member { matrix; target; phi = Lazy.force phi })

let small_lattice = record @@ fun keys ->
  let sources = take keys "sources" vectors in
  let small_factors = take keys "factors" vector in
  let small_recipe = take keys "recipe" vectors in
  { Checker.sources; small_factors; small_recipe; small_dual = take keys "dual" vectors }

let small_lattices = record @@ fun keys ->
  let lattice key = take keys key small_lattice in
  { Checker.of_box = lattice "box"; of_triangle = lattice "triangle";
    of_difference = lattice "difference"; of_anchor = lattice "anchor" }

let run where value =
  match vector where value with
  | [ factor; count ] when Z.sign count > 0 -> (factor, count)
  | _ -> refuse where "is not a factor with a positive multiplicity"

let rec increase = function
  | (d, _) :: ((e, _) :: _ as later) -> Z.lt d e && increase later
  | _ -> true

(* Pairs of a factor and its multiplicity, for a matrix of order n. *)
let factors n where value =
  let runs = each run where value in
  let rank = List.fold_left (fun sum (_, count) -> Z.add sum count) Z.zero runs in
  if Z.gt rank (Z.mul n n) then refuse where "has more than n² factors in all"
  else if increase runs then runs
  else refuse where "does not have its factors in increasing order, each once"

let structure keys matrix : Question.t Lazy.t =
  let factors = take keys "factors" (factors (Z.of_int (List.length matrix))) in
  let lattices = take keys "lattices" small_lattices in
  lazy (Matrix_structure { matrix; factors; lattices })

let question keys =
  let read = match take keys "claim" string with
    | "membership" -> membership
    | "structure" -> structure
    | _ -> fail ".claim" "is neither membership nor structure; the others have version 1"
  in
  read keys (Decode_parts.matrix keys Decode_parts.square)
