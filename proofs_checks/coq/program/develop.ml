(* Develops the base blocks of a design, since the checker takes a list of all the blocks. The
   caller has seen that a matrix of order n fits in memory, so a pair of points fits in an [int]. *)

open Refusal
open Decode_design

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
  let points = List.init k Z.of_int in
  let placements = { Checker.points; coefficients = !coefficients; places } in
  { rows = padded_matrix n design.pattern; blocks = [ { gadget; placements } ];
    claimed = DesignClaim design.multiplicity }

(* Whether [size] copies put the host's weight of loops on each point, given that the checker has
   found the same weight on all points. *)
let has_its_loops design size =
  let add sum e = if Z.equal e.tail e.head then Z.add sum e.weight else sum in
  let trace = List.fold_left add Z.zero design.pattern.edges in
  Z.equal (Z.mul size trace) (Z.mul design.n design.loops)
