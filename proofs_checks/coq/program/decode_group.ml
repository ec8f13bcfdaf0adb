(* The claims with a group. Format version 1 has them for a matrix, and version 3 for any other
   object. *)

open Json

let group = record @@ fun keys ->
  let generators = take keys "generators" vectors in
  { Checker.generators; steps = Option.value (optional keys "steps" vectors) ~default:[] }

let lattice = record @@ fun keys ->
  let lattice_modulus = take keys "modulus" integer in
  let lattice_function = take keys "function" vectors in
  { Checker.lattice_modulus; lattice_function; lattice_basis = take keys "basis" vectors }

let only_true where : Json_text.t -> unit = function
  | True -> ()
  | _ -> refuse where "is not true; to aim at the average of all copies, leave it out"

(* The claim with this [name]. Any target is read with [rows]. *)
let claim name keys rows : Question.group_claim =
  match name with
  | "index" ->
      let index = take keys "index" integer in
      let blocks = take keys "blocks" Decode_parts.blocks in
      let phi = take keys "obstruction" lattice in
      Index { index; blocks; phi; average = optional keys "average" only_true <> None }
  | "unbalanceable" -> Unbalanceable { kept = take keys "cells" vectors }
  | "membership" -> (
      let target = take keys "target" rows in
      let blocks = take keys "blocks" Decode_parts.blocks in
      match optional keys "obstruction" lattice with
      | None -> Member { target; blocks }
      | Some phi -> Decode_parts.check_runs blocks; Non_member { target; phi })
  | "structure" ->
      let factors = take keys "invariant_factors" vector in
      let recipe = take keys "recipe" vectors in
      Structure { factors; recipe; dual = take keys "dual" vectors }
  | "design" -> fail ".claim" "is 'design', which has no version 3"
  | _ -> fail ".claim" "is none of: index, unbalanceable, membership, structure, design"

let of_matrix name keys =
  let claim = claim name keys Decode_parts.square in
  let rows = Decode_parts.matrix keys vectors in
  Question.Under_group (SquareMatrix rows, take keys "group" group, claim)

let of_object (room : Budget.room) keys =
  let claim = claim (take keys "claim" string) keys vectors in
  let { Decode_parts.kind; n; cells } = take keys "domain" Decode_parts.domain in
  let values = take keys "matrix" vectors in
  let group = take keys "group" group in
  Decode_parts.labels keys n;
  room.for_points n;
  Question.Under_group (Object (kind, Objects.unary n, cells, values), group, claim)
