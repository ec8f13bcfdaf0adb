(* JSON text as integers, lists and objects, strictly. Each refusal names its place. *)

open Source

let behead text = String.sub text 1 (String.length text - 1)

let is_digits text = text <> "" && String.for_all (fun c -> '0' <= c && c <= '9') text

let fail where problem =
  let place = if where = "" then "the top level" else behead where in
  unreadable "malformed certificate: %s %s" place problem

(* Where the UTF-8 character at [i], which is not ASCII, ends. *)
let after_character text i =
  let byte k = if i + k < String.length text then Char.code text.[i + k] else 0 in
  let width, least =
    if byte 0 < 0xE0 then (2, 0x80) else if byte 0 < 0xF0 then (3, 0x800) else (4, 0x10000)
  in
  let later = List.init (width - 1) (fun k -> byte (k + 1)) in
  let lead = byte 0 land (255 lsr width) in
  let code = List.fold_left (fun code b -> (64 * code) + (b land 63)) lead later in
  let shaped = byte 0 >= 0xC0 && List.for_all (fun b -> b lsr 6 = 2) later in
  if shaped && code >= least && Uchar.is_valid code then i + width
  else unreadable "not a certificate: it holds bytes that are not valid UTF-8"

(* Yojson also takes comments, tuples, variants, NaN and any byte in a string, and it recurses
   as deep as the text nests. A key without quotes that gets past this is an unknown key. *)
let refuse_extensions text =
  let stray i =
    let lines = String.split_on_char '\n' (String.sub text 0 (i + 1)) in
    let line = List.length lines - Bool.to_int (text.[i] = '\n') in
    unreadable "not a certificate: no valid JSON: line %d has a stray %C" line text.[i]
  in
  let rec outside i depth =
    if depth > 32 then fail ".the JSON" "is nested too deeply"
    else if i < String.length text then
      match text.[i] with
      | '0' .. '9' | ',' | ':' | '-' | '+' | '.' | ' ' | '\t' | '\n' -> outside (i + 1) depth
      | '[' | '{' -> outside (i + 1) (depth + 1)
      | ']' | '}' -> outside (i + 1) (depth - 1)
      | '"' -> inside (i + 1) depth
      | c -> if String.contains "truefalsnE" c then outside (i + 1) depth else stray i
  and inside i depth =
    if i < String.length text then
      match text.[i] with
      | '"' -> outside (i + 1) depth
      | '\\' -> inside (i + 2) depth
      | '\x00' .. '\x1f' -> stray i
      | '\x80' .. '\xff' -> inside (after_character text i) depth
      | _ -> inside (i + 1) depth
  in
  outside 0 0

let parse text : Yojson.Raw.t =
  refuse_extensions text;
  try Yojson.Raw.from_string text
  with Yojson.Json_error cause ->
    let cause = String.concat " " (String.split_on_char '\n' cause) in
    unreadable "not a certificate: no valid JSON: %s" (String.escaped cause)

(* A place is put into words only for a refusal. *)
type 'a reader = string Lazy.t -> Yojson.Raw.t -> 'a

let refuse where problem = fail (Lazy.force where) problem

(* A string that is not read, and so may hold any escape. *)
let any_string : unit reader = fun where -> function
  | `Stringlit _ -> ()
  | _ -> refuse where "is not a string"

let string : string reader = fun where -> function
  | `Stringlit literal -> (
      try Yojson.Safe.(Util.to_string (from_string literal))
      with Yojson.Json_error _ -> refuse where "holds half of a character")
  | _ -> refuse where "is not a string"

let integer : Z.t reader = fun where value ->
  let digits text = if String.starts_with ~prefix:"-" text then behead text else text in
  match value with
  | `Intlit text when String.length text < 10 -> Z.of_int (int_of_string text) (* below 2^30 *)
  | `Intlit text when String.length (digits text) <= 4300 -> Z.of_string_base 10 text
  | `Intlit _ -> refuse where "is a very long number; it must be a string of digits"
  | `Stringlit _ when is_digits (digits (string where value)) ->
      Z.of_string_base 10 (string where value)
  | _ -> refuse where "is not an integer"

let each (read : 'a reader) : 'a list reader = fun where -> function
  | `List items ->
      let at k = lazy (Printf.sprintf "%s[%d]" (Lazy.force where) k) in
      let step (k, found) item = (k + 1, read (at k) item :: found) in
      List.rev (snd (List.fold_left step (0, []) items))
  | _ -> refuse where "is not a list"

(* An object whose keys are taken one by one. *)
type keys = { where : string Lazy.t; mutable left : (string * Yojson.Raw.t) list }

let has_key keys key = List.mem_assoc key keys.left

let take keys key (read : 'a reader) : 'a =
  match List.partition (fun (name, _) -> name = key) keys.left with
  | [ (_, value) ], left -> keys.left <- left; read (lazy (Lazy.force keys.where ^ "." ^ key)) value
  | [], _ -> refuse keys.where (Printf.sprintf "lacks the key '%s'" key)
  | _ -> refuse keys.where (Printf.sprintf "has the key '%s' twice" key)

let optional keys key read = if has_key keys key then Some (take keys key read) else None

(* [read] must take every key. *)
let record (read : keys -> 'a) : 'a reader = fun where -> function
  | `Assoc left -> (
      let keys = { where; left } in
      let result = read keys in
      match keys.left with
      | [] -> result
      | (key, _) :: _ ->
          let shown = String.escaped (String.sub key 0 (min 40 (String.length key))) in
          refuse where (Printf.sprintf "has the unknown key '%s'" shown))
  | _ -> refuse where "is not an object"
