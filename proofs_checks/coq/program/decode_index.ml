(* Format version 1 without a group: the index of a matrix, or a design with all its blocks. *)

open Json

let question keys claimed =
  let rows = Decode_parts.matrix keys vectors in
  Question.Index_or_design { rows; blocks = take keys "blocks" Decode_parts.blocks; claimed }

let index keys =
  let index = take keys "index" integer in
  question keys (IndexClaim (index, take keys "obstruction" Decode_parts.weights))

let design keys = question keys (DesignClaim (take keys "multiplicity" integer))
