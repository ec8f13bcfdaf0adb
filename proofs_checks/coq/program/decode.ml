(* The text of one certificate as the checker's data: the format of
   docs/reference/certificates.md. A design that is given by base blocks is developed here, since
   the checker takes a list of all the blocks. *)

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

let labels keys order =
  let fits names = Z.equal (Z.of_int (List.length names)) order in
  if not (Option.fold (optional keys "labels" (each any_string)) ~none:true ~some:fits) then
    fail (Lazy.force keys.where ^ ".labels") "does not have one name for each point"

let version_1 keys =
  let claimed = claim keys in
  let rows = take keys "matrix" (each vector) in
  labels keys (Z.of_int (List.length rows));
  { Checker.rows; blocks = take keys "blocks" blocks; claimed }

(* Format version 4: a design on K_n, given by a pattern, generators and base blocks. *)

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
    | "hypergraph" -> outside "a design of a hypergraph"
    | _ -> fail ".pattern.kind" "is none of: graph, digraph, hypergraph"
  in
  let vertices = take keys "order" integer in
  let cells = take keys "cells" (each vector) in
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
    outside "a design on a host other than the complete graph";
  if has "weights" integer then fail ".host" "has weights, but no cells";
  labels keys n;
  (n, Option.value (optional keys "loops" integer) ~default:Z.zero)

let base_block = record @@ fun keys ->
  let images = take keys "images" vector in
  let length = take keys "length" integer in
  { images; length; times = take keys "times" integer }

let version_4 keys =
  (match take keys "claim" string with
  | "design" -> ()
  | "no design" -> outside "the claim 'no design'"
  | _ -> fail ".claim" "is neither 'design' nor 'no design'");
  let pattern = take keys "pattern" pattern in
  let n, loops = take keys "host" host in
  if Z.lt n pattern.vertices || Z.numbits n > 53 then
    fail ".host.order" "is less than the pattern's order, or is not below 2^53";
  let multiplicity = take keys "multiplicity" integer in
  let generators = take keys "generators" (each vector) in
  labels keys n;
  let base_blocks = take keys "base_blocks" (each base_block) in
  { pattern; n; loops; multiplicity; generators; base_blocks }

(* A design of version 4 in the form of version 1, which lists every block. The caller has seen that
   a matrix of order n fits in memory, so a point, and a pair of points, fits in an [int]. *)

(* The reason and the message for a design that is found to be false before the checker runs. *)
exception False of string * string

let need condition reason format =
  if condition then Printf.ikfprintf ignore () format
  else Printf.ksprintf (fun message -> raise (False (reason, message))) format

(* The pattern, with an isolated vertex for each further point. Those share one row of zeros. *)
let padded_matrix n pattern =
  let rows = Array.make_matrix (Z.to_int pattern.vertices) n Z.zero in
  let set x y weight = rows.(Z.to_int x).(Z.to_int y) <- weight in
  pattern.edges |> List.iter (fun { tail; head; weight } ->
    set tail head weight;
    if not pattern.directed then set head tail weight);
  let zeros = List.init n (fun _ -> Z.zero) in
  List.init n (fun x -> if x < Array.length rows then Array.to_list rows.(x) else zeros)

(* The result gives the copy that a block stands for: its edges, sorted by weight and then by their
   ends. Blocks that differ by an automorphism give the same copy. *)
let copy_of n pattern =
  let edges = Array.of_list (List.sort (fun a b -> Z.compare a.weight b.weight) pattern.edges) in
  let layer = Array.make (Array.length edges) 0 in (* the first edge that has the same weight *)
  for k = 1 to Array.length edges - 1 do
    layer.(k) <- (if Z.equal edges.(k).weight edges.(k - 1).weight then layer.(k - 1) else k)
  done;
  fun block ->
    let placed = edges |> Array.mapi (fun k { tail; head; _ } ->
      let x = block.(Z.to_int tail) and y = block.(Z.to_int head) in
      (layer.(k), if pattern.directed || x < y then (x * n) + y else (y * n) + x))
    in
    Array.stable_sort compare placed;
    Array.map snd placed

module Copies = Set.Make (struct type t = int array let compare = compare end)

(* Give [f] a block for each copy in the orbit of [start], and return the number of those copies.
   The search stops soon after it has found more than [most]. *)
let orbit copy generators start most f =
  let seen = ref Copies.empty and count = ref Z.zero and waiting = Queue.create () in
  let visit block =
    let copy = copy block in
    if not (Copies.mem copy !seen) then begin
      seen := Copies.add copy !seen;
      count := Z.succ !count;
      Queue.add block waiting;
      f block
    end
  in
  visit start;
  while Z.leq !count most && not (Queue.is_empty waiting) do
    let block = Queue.pop waiting in
    List.iter (fun g -> visit (Array.map (Array.get g) block)) generators
  done;
  !count

(* The checks are those of checker/base_blocks.py, in the same order. *)
let developed design : Checker.certificate =
  let n = Z.to_int design.n and k = Z.to_int design.pattern.vertices in
  let fits count points = List.length points = count && distinct_points design.n points in
  let as_array points = Array.map Z.to_int (Array.of_list points) in
  need (Z.sign design.multiplicity > 0) "shape" "λ is not positive";
  design.generators |> List.iteri (fun i g ->
    need (fits n g) "permutation" "generator %d is not a permutation" i);
  let generators = List.rev_map as_array design.generators and copy = copy_of n design.pattern in
  let coefficients = ref [] and columns = Array.make k [] in
  design.base_blocks |> List.iteri (fun i { images; length; times } ->
    need (fits k images) "permutation" "base block %d does not give each vertex its own point" i;
    need (Z.sign times > 0) "negative" "base block %d is used less than once" i;
    let add block =
      coefficients := times :: !coefficients;
      Array.iteri (fun v x -> columns.(v) <- Z.of_int x :: columns.(v)) block
    in
    need (Z.equal (orbit copy generators (as_array images) length add) length)
      "total" "the orbit of base block %d does not have the length that is claimed" i);
  let gadget = { Checker.points = []; coefficients = [ Z.one ]; places = [] } in
  let places = List.init k (fun v -> Checker.Listed columns.(v)) in
  let placements = { Checker.points = List.init k Z.of_int; coefficients = !coefficients; places } in
  { rows = padded_matrix n design.pattern; blocks = [ { gadget; placements } ];
    claimed = DesignClaim design.multiplicity }

(* Whether [size] copies put the host's weight of loops on each point, given that the checker has
   found the same weight on all points. *)
let has_its_loops design size =
  let add sum e = if Z.equal e.tail e.head then Z.add sum e.weight else sum in
  let trace = List.fold_left add Z.zero design.pattern.edges in
  Z.equal (Z.mul size trace) (Z.mul design.n design.loops)

type contents = Written_out of Checker.certificate | Base_blocks of design

let contents = record @@ fun keys ->
  if not (has_key keys "format" && take keys "format" string = "balindex-certificate") then
    Source.unreadable {|not a certificate: it lacks "format": "balindex-certificate"|};
  let version = take keys "version" integer in
  if Z.equal version Z.one then Written_out (version_1 keys)
  else if Z.equal version (Z.of_int 4) then Base_blocks (version_4 keys)
  else outside "a format version other than 1 and 4"

let certificate text = contents (lazy "") (parse text)

(* Whether a line is meant as a whole certificate, be it sound or not. *)
let names_format text =
  match parse text with `Assoc pairs -> List.mem_assoc "format" pairs | _ -> false
