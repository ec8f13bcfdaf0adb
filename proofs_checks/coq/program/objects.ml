(* The order and the kind of an object, as the checker has them and as a file has them. *)

(* The checker's [nat] is unary, so the caller must have seen that n points fit in memory. *)
let unary n : Checker.nat =
  let rec add k (sum : Checker.nat) = if k = 0 then sum else add (k - 1) (S sum) in
  add (Z.to_int n) O

let of_unary n =
  let rec add sum : Checker.nat -> int = function O -> sum | S k -> add (sum + 1) k in
  Z.of_int (add 0 n)

let order : Checker.object0 -> Z.t = function
  | SquareMatrix rows -> Z.of_int (List.length rows)
  | Object (_, n, _, _) -> of_unary n

let kinds : (string * Checker.kind) list =
  [ ("hypergraph", Hypergraph); ("tensor", Tensor); ("matrices", Matrices);
    ("polynomial", Polynomial) ]

let kind_name : Checker.object0 -> string = function
  | SquareMatrix _ -> "matrix"
  | Object (kind, _, _, _) -> fst (List.find (fun (_, known) -> known = kind) kinds)
