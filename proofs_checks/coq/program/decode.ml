(* The text of one certificate as the checker's data: the format of
   docs/reference/certificates.md. *)

open Json

let vector = each integer

let listed where value = Checker.Listed (vector where value)

let runs = record @@ fun keys ->
  let values = take keys "values" vector in
  Checker.Runs (values, take keys "counts" vector)

let column where = function `Assoc _ as value -> runs where value | value -> listed where value

(* Only a few columns may be runs, so they cannot blow a file up. *)
let columns where = function
  | `List items as value when List.length items <= 4 -> each column where value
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

let weights = record @@ fun keys ->
  let number key = take keys key integer in
  { Checker.order = number "order"; modulus = number "modulus"; diagonal = number "diagonal";
    row_sum = number "row"; column_sum = number "column"; forward = number "forward";
    backward = number "backward"; triangles = number "triangles" }

let outside what =
  Source.unreadable "%s is outside the proof, and was not checked; try plain `balindex verify`" what

let claim keys : Checker.claim =
  match take keys "claim" string with
  | "index" when has_key keys "group" -> outside "an index that was solved with --group"
  | "index" ->
      let index = take keys "index" integer in
      IndexClaim (index, take keys "obstruction" weights)
  | "design" -> DesignClaim (take keys "multiplicity" integer)
  | ("unbalanceable" | "membership" | "structure") as kind -> outside ("the claim '" ^ kind ^ "'")
  | _ -> fail ".claim" "is none of: index, unbalanceable, membership, structure, design"

let contents = record @@ fun keys ->
  if not (has_key keys "format" && take keys "format" string = "balindex-certificate") then
    Source.unreadable {|not a certificate: it lacks "format": "balindex-certificate"|};
  if not (Z.equal (take keys "version" integer) Z.one) then
    outside "a format version other than 1";
  let claimed = claim keys in
  let rows = take keys "matrix" (each vector) in
  if has_key keys "labels" && List.compare_lengths (take keys "labels" (each any_string)) rows <> 0
  then fail ".labels" "does not have one name for each point";
  { Checker.rows; blocks = take keys "blocks" blocks; claimed }

let certificate text = contents (lazy "") (parse text)

(* Whether a line is meant as a whole certificate, be it sound or not. *)
let names_format text =
  match parse text with `Assoc pairs -> List.mem_assoc "format" pairs | _ -> false
