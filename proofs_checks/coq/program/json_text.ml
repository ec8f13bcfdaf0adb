(* Parses JSON, and accepts the same texts as [parse] in src/balindex/checker/json_text.py.
   Yojson's parser takes more than JSON, such as comments and keys without quotes. *)

open Refusal

type t =
  | Integer of Z.t
  | Text of string
  | List of t list
  | Object of (string * t) list
  | True
  | Other (* false, null or a floating-point number, which no certificate holds *)

(* The text is read up to [at]. *)
type parser = { text : string; mutable at : int }

(* The character at [at], or NUL at the end. *)
let peek p = if p.at < String.length p.text then p.text.[p.at] else '\x00'

let advance p = p.at <- p.at + 1

let expected p what =
  let add count c = count + Bool.to_int (c = '\n') in
  let line = String.fold_left add 1 (String.sub p.text 0 p.at) in
  unreadable "not a certificate: no valid JSON at line %d: expected %s" line what

let takes p c = peek p = c && (advance p; true)

let takes_word p word =
  let k = String.length word in
  p.at + k <= String.length p.text && String.sub p.text p.at k = word && (p.at <- p.at + k; true)

let rec skip_space p = match peek p with ' ' | '\t' | '\n' -> advance p; skip_space p | _ -> ()

let takes_sign p c = skip_space p; takes p c

let is_digit c = '0' <= c && c <= '9'

let skip_digits p =
  if not (is_digit (peek p)) then expected p "a digit";
  while is_digit (peek p) do advance p done

(* A number without its sign. *)
let number p =
  let start = p.at in
  if not (takes p '0') then skip_digits p;
  let count = p.at - start in
  if takes p '.' then skip_digits p;
  if takes p 'e' || takes p 'E' then (ignore (takes p '+' || takes p '-'); skip_digits p);
  if p.at > start + count then Other
  else if count <= 4300 then Integer (Z.of_substring_base 10 p.text ~pos:start ~len:count)
  else unreadable "malformed certificate: a very long integer must be a string of digits"

let four_hex_digits p =
  let add code _ =
    match String.index_opt "0123456789abcdef" (Char.lowercase_ascii (peek p)) with
    | Some digit -> advance p; (16 * code) + digit
    | None -> expected p "four hexadecimal digits"
  in
  List.fold_left add 0 [ 1; 2; 3; 4 ]

(* What follows \u. Half of a character can stand in a label, and is kept as bytes that no whole
   character has. *)
let add_code p found =
  let high = four_hex_digits p in
  let after = p.at in
  let low = if Encoding.is_high_half high && takes_word p "\\u" then four_hex_digits p else 0 in
  let code =
    if Encoding.is_low_half low then Encoding.of_halves high low else (p.at <- after; high)
  in
  if Uchar.is_valid code then Buffer.add_utf_8_uchar found (Uchar.of_int code)
  else (Buffer.add_char found Encoding.bad_byte; Buffer.add_uint16_be found code)

let add_escape p found =
  match String.index_opt "\"\\/bfnrt" (peek p) with
  | Some k -> advance p; Buffer.add_char found "\"\\/\b\012\n\r\t".[k]
  | None -> if takes p 'u' then add_code p found else expected p "an escape"

(* A string after its opening quote. *)
let string p =
  let found = Buffer.create 16 in
  while not (takes p '"') do
    if peek p < ' ' then expected p "the end of a string"
    else if takes p '\\' then add_escape p found
    else (Buffer.add_char found (peek p); advance p)
  done;
  Buffer.contents found

(* The items up to the bracket [closing], with commas between them. *)
let items p closing item =
  let rec more found =
    let found = item () :: found in
    if takes_sign p ',' then more found
    else if takes p closing then List.rev found
    else expected p (Printf.sprintf "',' or '%c'" closing)
  in
  if takes_sign p closing then [] else more []

let without_repeats pairs =
  let keys = List.sort_uniq String.compare (List.rev_map fst pairs) in
  if List.compare_lengths keys pairs = 0 then Object pairs
  else unreadable "malformed certificate: an object has one key twice"

(* Python's parser gives up at about this depth. *)
let deepest = 950

let rec value p depth =
  if depth > deepest then unreadable "malformed certificate: the JSON is nested too deeply";
  skip_space p;
  if is_digit (peek p) then number p
  else if takes p '[' then List (items p ']' (fun () -> value p (depth + 1)))
  else if takes p '{' then without_repeats (items p '}' (fun () -> member p (depth + 1)))
  else if takes p '"' then Text (string p)
  else if takes p '-' then
    if peek p = 'I' && takes_word p "Infinity" then Other
    else match number p with Integer z -> Integer (Z.neg z) | other -> other
  else if takes_word p "true" then True
  else if List.exists (takes_word p) [ "false"; "null"; "NaN"; "Infinity" ] then Other
  else expected p "a value"

and member p depth =
  let key = if takes_sign p '"' then string p else expected p "a key in quotes" in
  if takes_sign p ':' then (key, value p depth) else expected p "':'"

let parse text =
  if String.contains text Encoding.bad_byte then
    unreadable "not a certificate: it holds bytes that are not valid UTF-8";
  let p = { text; at = 0 } in
  let whole = value p 0 in
  skip_space p;
  if p.at < String.length text then expected p "nothing more" else whole
