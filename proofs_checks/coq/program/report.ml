(* A verdict as the program prints it, and the way in which it writes numbers in JSON. *)

type values = (string * Yojson.Safe.t) list

(* The values can be far longer than the words, and are worked out only for --json. *)
type t =
  | Proved of { words : string; values : values Lazy.t }
  | False of { reason : string; error : string }
  | Unchecked of string

(* [List.map], for a list of any length. *)
let map f items = List.rev (List.rev_map f items)

(* A number while a double holds it exactly, and a string of digits from there on. *)
let number z : Yojson.Safe.t =
  if Z.numbits z <= 53 then `Intlit (Z.to_string z) else `String (Z.to_string z)

let vector entries : Yojson.Safe.t = `List (map number entries)

let vectors rows : Yojson.Safe.t = `List (map vector rows)

(* The line for --json. It ends with those of the values [shown] that the verdict lacks. *)
let json line report (shown : values) =
  let values = match report with
    | Proved { values; _ } ->
        Lazy.force values @ [ ("verified", `Bool true); ("proved", `Bool true) ]
    | False { reason; error } ->
        [ ("verified", `Bool false); ("reason", `String reason); ("error", `String error) ]
    | Unchecked error -> [ ("verified", `Bool false); ("error", `String error) ]
  in
  let further = List.filter (fun (key, _) -> not (List.mem_assoc key values)) shown in
  Yojson.Safe.to_string (`Assoc ((("line", `Int line) :: values) @ further))
