(* Format version 4: a design on K_n, given by a pattern, generators and base blocks. *)

open Json

(* The [weight] from [tail] to [head]. The two ends of a loop are equal. *)
type edge = { tail : Z.t; head : Z.t; weight : Z.t }

type pattern = { directed : bool; vertices : Z.t; edges : edge list }

type base_block = { images : Z.t list; length : Z.t; times : Z.t }

type design = {
  pattern : pattern; n : Z.t; loops : Z.t; multiplicity : Z.t;
  generators : Z.t list list; base_blocks : base_block list }

let distinct items = List.compare_lengths (List.sort_uniq compare items) items = 0

let distinct_points n points =
  List.for_all (fun x -> Z.sign x >= 0 && Z.lt x n) points && distinct points

let pattern = record @@ fun keys ->
  let directed = match take keys "kind" string with
    | "graph" -> false
    | "digraph" -> true
    | "hypergraph" -> Refusal.outside "a design of a hypergraph"
    | _ -> fail ".pattern.kind" "is none of: graph, digraph, hypergraph"
  in
  let vertices = take keys "order" integer in
  let cells = take keys "cells" vectors in
  let weights = take keys "weights" vector in
  if not (distinct cells) || List.compare_lengths cells weights <> 0 || List.mem Z.zero weights then
    fail ".pattern" "does not list each cell once, with one weight other than 0";
  let edge cell weight = match cell, distinct_points vertices cell with
    | [ x ], true -> { tail = x; head = x; weight }
    | [ tail; head ], true when directed || Z.lt tail head -> { tail; head; weight }
    | _ -> fail ".pattern.cells" "holds a list that is no cell of this pattern"
  in
  let edges = List.rev_map2 edge cells weights in
  if List.for_all (fun e -> Z.equal e.tail e.head) edges then fail ".pattern" "has no edge";
  { directed; vertices; edges }

(* The order of a complete host, and its weight of loops. *)
let host = record @@ fun keys ->
  let n = take keys "order" integer in
  let has key read = Option.value (optional keys key (each read)) ~default:[] <> [] in
  if has "parts" vector || has "cells" vector then
    Refusal.outside "a design on a host other than the complete graph";
  if has "weights" integer then fail ".host" "has weights, but no cells";
  Decode_parts.labels keys n;
  (n, Option.value (optional keys "loops" integer) ~default:Z.zero)

let base_block = record @@ fun keys ->
  let images = take keys "images" vector in
  let length = take keys "length" integer in
  { images; length; times = take keys "times" integer }

let design keys =
  (match take keys "claim" string with
  | "design" -> ()
  | "no design" -> Refusal.outside "the claim 'no design'"
  | _ -> fail ".claim" "is neither 'design' nor 'no design'");
  let pattern = take keys "pattern" pattern in
  let n, loops = take keys "host" host in
  if Z.lt n pattern.vertices || Z.numbits n > 53 then
    fail ".host.order" "is less than the pattern's order, or is not below 2^53";
  let multiplicity = take keys "multiplicity" integer in
  let generators = take keys "generators" vectors in
  Decode_parts.labels keys n;
  let base_blocks = take keys "base_blocks" (each base_block) in
  { pattern; n; loops; multiplicity; generators; base_blocks }
