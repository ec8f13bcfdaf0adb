(* Reads λ from the vector that the checker returns with an index, which has the value of the
   balancing on each cell. The results are those of src/balindex/checker/group_index.py. *)

(* λ: the only value other than 0. It is 0 if there is none, and [None] if there are several. The
   diagonal of a matrix does not count. *)
let multiplicity (o : Checker.object0) balanced =
  let counts = match o with
    | SquareMatrix rows -> let n = List.length rows in fun k -> k mod (n + 1) <> 0
    | Object _ -> Fun.const true
  in
  match List.filteri (fun k x -> counts k && Z.sign x <> 0) balanced with
  | [] -> Some Z.zero
  | x :: later -> if List.for_all (Z.equal x) later then Some x else None

module Points = Map.Make (Z)
module Names = Set.Make (String)

(* Equal points get the same letter, as in (i, j, i). *)
let letters cell =
  let letter (seen, count) x =
    match Points.find_opt x seen with
    | Some k -> ((seen, count), k)
    | None -> ((Points.add x count seen, count + 1), count)
  in
  let spelled k =
    let text = Buffer.create 1 in
    Buffer.add_utf_8_uchar text (Uchar.of_int (Char.code 'i' + k));
    Buffer.contents text
  in
  Report.map spelled (snd (List.fold_left_map letter (Points.empty, 0) cell))

(* Words for the orbit of a cell under all permutations. Different orbits get different words. *)
let orbit_name (kind : Checker.kind) cell =
  match kind with
  | Hypergraph -> Printf.sprintf "edges of size %d" (List.length cell)
  | Tensor -> Printf.sprintf "the cells (%s)" (String.concat ", " (letters cell))
  | Matrices ->
      let part = if Z.equal (List.nth cell 1) (List.nth cell 2) then "diagonal" else "pairs" in
      Printf.sprintf "the %s of matrix %s" part (Z.to_string (List.hd cell))
  | Polynomial -> (
      match List.sort Z.compare (List.filter (fun e -> Z.sign e <> 0) cell) with
      | [] -> "the constant term"
      | exponents ->
          let falling = List.rev_map Z.to_string exponents in
          Printf.sprintf "monomials of type (%s)" (String.concat ", " falling))

type orbit = { name : string; cell : Z.t list; value : Z.t }

(* The first cell of each orbit on which the balancing is not 0. The balancing must be a multiple of
   the average of all copies, which has one value on each orbit. *)
let orbits kind cells balanced =
  let add (seen, found) cell value =
    if Z.sign value = 0 then (seen, found)
    else
      let name = orbit_name kind cell in
      if Names.mem name seen then (seen, found)
      else (Names.add name seen, { name; cell; value } :: found)
  in
  List.rev (snd (List.fold_left2 add (Names.empty, []) cells balanced))
