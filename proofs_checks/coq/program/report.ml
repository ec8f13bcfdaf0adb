(* A verdict in words and as JSON. Every number in it is the checker's. *)

type t =
  | Proved of { words : string; values : (string * Yojson.Safe.t) list }
  | False of { reason : string; error : string }
  | Unchecked of string

let digits = Z.to_string

(* A number while a double holds it exactly, and a string of digits from there on. *)
let number z = if Z.numbits z <= 53 then `Intlit (digits z) else `String (digits z)

let rec count : Checker.nat -> Z.t = function O -> Z.zero | S n -> Z.succ (count n)

let proved n claim sentence values =
  let n = count n in
  let words = "proved, for the certificate's matrix of order " ^ digits n ^ ": " ^ sentence in
  Proved { words; values = ("n", number n) :: ("claim", `String claim) :: values }

let of_flaw (flaw : Checker.flaw) =
  let wrong reason error = False { reason; error } in
  let varies how = wrong "obstruction" ("the obstruction is not constant on the copies: " ^ how) in
  match flaw with
  | NotSquare -> Unchecked "malformed certificate: matrix is empty or not square"
  | BadRuns ->
      Unchecked "malformed certificate: a column has runs that do not give one place for each term"
  | ColumnsMisfit -> wrong "shape" "the columns of a table do not fit together"
  | IndexNotPositive -> wrong "index" "the index is not a positive integer"
  | NotPermutations ->
      wrong "permutation" "in a table, a point or a place repeats or is out of range"
  | WrongTotal -> wrong "total" "the coefficients do not sum to the index"
  | AverageNotIntegral ->
      wrong "average" "the total times the average of the copies is not an integer matrix"
  | WrongSum -> wrong "identity" "the combination is not its total times the average of the copies"
  | WeightsMisfit ->
      wrong "obstruction" "the modulus is not positive, or the weights do not fit this order"
  | BoxesVary -> varies "it changes on a box"
  | TrianglesVary -> varies "it changes on a triangle"
  | PointsVary -> varies "it changes with the first point"
  | NotLeast -> wrong "minimality" "the obstruction does not show the index to be least"
  | NotPositive -> wrong "negative" "a coefficient is negative, or there is no copy"
  | WrongMultiplicity -> wrong "identity" "the copies cover each pair another number of times"

let of_verdict : Checker.verdict -> t = function
  | HasIndex (n, index, lambda) ->
      proved n "index" (Printf.sprintf "bal = %s, λ = %s" (digits index) (digits lambda))
        [ ("index", number index); ("lambda", number lambda) ]
  | HasDesign (n, size, lambda) ->
      let copies = if Z.equal size Z.one then "copy" else "copies" in
      proved n "design"
        (Printf.sprintf "a design of %s %s with λ = %s" (digits size) copies (digits lambda))
        [ ("lambda", number lambda); ("size", number size) ]
  | Rejected flaw -> of_flaw flaw

(* The verdict on a design that was given by base blocks. The reader can turn the checker's verdict
   into a refusal, but never the reverse. The Python checker has one reason for any wrong sum. *)
let of_design (design : Decode.design) (verdict : Checker.verdict) =
  let wrong error = False { reason = "identity"; error } in
  match verdict with
  | HasDesign (_, size, _) when not (Decode.has_its_loops design size) ->
      wrong "the blocks put another weight of loops on each point than the host has"
  | Rejected _ -> wrong "the blocks do not add up to λ times the host"
  | _ -> of_verdict verdict

let json line report =
  let values = match report with
    | Proved { values; _ } -> values @ [ ("verified", `Bool true); ("proved", `Bool true) ]
    | False { reason; error } ->
        [ ("verified", `Bool false); ("reason", `String reason); ("error", `String error) ]
    | Unchecked error -> [ ("verified", `Bool false); ("error", `String error) ]
  in
  Yojson.Safe.to_string (`Assoc (("line", `Int line) :: values))
