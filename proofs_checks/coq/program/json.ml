(* Reads parsed JSON as integers, lists and objects, strictly. Each refusal names its place. *)

let fail where problem =
  let place = if where = "" then "the top level" else Lines.without_prefix "." where in
  Refusal.unreadable "malformed certificate: %s %s" place problem

(* A place is put into words only for a refusal. *)
type 'a reader = string Lazy.t -> Json_text.t -> 'a

let refuse where problem = fail (Lazy.force where) problem

let is_digits text = text <> "" && String.for_all Json_text.is_digit text

let string : string reader = fun where -> function
  | Text text -> text
  | _ -> refuse where "is not a string"

let integer : Z.t reader = fun where -> function
  | Integer z -> z
  | Text text when is_digits (Lines.without_prefix "-" text) -> Z.of_string_base 10 text
  | _ -> refuse where "is not an integer"

let each (read : 'a reader) : 'a list reader = fun where -> function
  | List items ->
      let at k = lazy (Printf.sprintf "%s[%d]" (Lazy.force where) k) in
      let step (k, found) item = (k + 1, read (at k) item :: found) in
      List.rev (snd (List.fold_left step (0, []) items))
  | _ -> refuse where "is not a list"

let vector = each integer

let vectors = each vector

(* An object whose keys are taken one by one. *)
type keys = { where : string Lazy.t; mutable left : (string * Json_text.t) list }

let has_key keys key = List.mem_assoc key keys.left

let take keys key (read : 'a reader) : 'a =
  match List.partition (fun (name, _) -> name = key) keys.left with
  | [ (_, value) ], left -> keys.left <- left; read (lazy (Lazy.force keys.where ^ "." ^ key)) value
  | _ -> refuse keys.where (Printf.sprintf "lacks the key '%s'" key)

let optional keys key read = if has_key keys key then Some (take keys key read) else None

(* [read] must take every key. *)
let record (read : keys -> 'a) : 'a reader = fun where -> function
  | Object left -> (
      let keys = { where; left } in
      let result = read keys in
      match keys.left with
      | [] -> result
      | (key, _) :: _ ->
          let shown = String.escaped (String.sub key 0 (min 40 (String.length key))) in
          refuse where (Printf.sprintf "has the unknown key '%s'" shown))
  | _ -> refuse where "is not an object"
