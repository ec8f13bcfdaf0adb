(* The parts that several kinds of certificate share: matrices, products of tables, the weights of
   an obstruction, domains and labels. *)

open Json

let square where value =
  let rows = vectors where value in
  let n = List.length rows in
  if n > 0 && List.for_all (fun row -> List.length row = n) rows then rows
  else refuse where "is not a square matrix with at least one row"

let listed where value = Checker.Listed (vector where value)

let runs = record @@ fun keys ->
  let values = take keys "values" vector in
  Checker.Runs (values, take keys "counts" vector)

let column where : Json_text.t -> Checker.column = function
  | Object _ as value -> runs where value
  | value -> listed where value

(* Only a few columns may be runs, so they cannot blow a file up. *)
let columns where : Json_text.t -> Checker.column list = function
  | List items as value when List.length items <= 4 -> each column where value
  | value -> each listed where value

let table = record @@ fun keys ->
  let points = take keys "points" vector in
  let coefficients = take keys "coefficients" vector in
  { Checker.points; coefficients; places = take keys "places" columns }

let block = record @@ fun keys ->
  let gadget = take keys "gadget" table in
  { Checker.gadget; placements = take keys "placements" table }

let blocks where value =
  let found = each block where value in
  if List.length found > 64 then refuse where "has more than 64 members" else found

(* The checker refuses runs that do not fit. Blocks that it is not given must pass that test too. *)
let check_runs (found : Checker.block list) =
  if not (List.for_all Checker.runs_fit (Checker.tables_of found)) then
    fail ".blocks" "has a column whose runs do not fit its table"

let weights = record @@ fun keys ->
  let number key = take keys key integer in
  { Checker.order = number "order"; modulus = number "modulus"; diagonal = number "diagonal";
    row_sum = number "row"; column_sum = number "column"; forward = number "forward";
    backward = number "backward"; triangles = number "triangles" }

(* The cells of an object other than a matrix, which has n points. *)
type domain = { kind : Checker.kind; n : Z.t; cells : Z.t list list }

let domain = record @@ fun keys ->
  let kind = match List.assoc_opt (take keys "kind" string) Objects.kinds with
    | Some kind -> kind
    | None -> fail ".domain.kind" "is none of: hypergraph, tensor, matrices, polynomial"
  in
  let n = take keys "order" integer in
  if Z.sign n <= 0 || Z.numbits n > 53 then
    fail ".domain.order" "is not a positive integer below 2^53";
  { kind; n; cells = take keys "cells" vectors }

(* Labels are not used, but there must be one for each point. *)
let labels keys order =
  match Option.map List.length (optional keys "labels" (each string)) with
  | Some count when not (Z.equal (Z.of_int count) order) ->
      fail (Lazy.force keys.where ^ ".labels")
        (Printf.sprintf "has the length %d, but the order is %s" count (Z.to_string order))
  | _ -> ()

(* The key "matrix", as [read] gives it, with its labels. *)
let matrix keys read =
  let rows = take keys "matrix" read in
  labels keys (Z.of_int (List.length rows));
  rows
