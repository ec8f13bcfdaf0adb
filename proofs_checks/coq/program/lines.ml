(* Splits UTF-8 text into numbered lines, with any style of line ending. *)

open Refusal

(* Each call gives the number and the text of the next line, or [None] at the end. *)
type t = unit -> (int * string) option

(* The limit counts characters, as that of the Python checker does. *)
let check_size max_bytes size =
  if size > max_bytes then
    unreadable "a certificate is past the limit of %d bytes; see --max-bytes" max_bytes

let without_prefix prefix text =
  let k = String.length prefix in
  if String.starts_with ~prefix text then String.sub text k (String.length text - k) else text

let without_suffix suffix text =
  let k = String.length suffix in
  if String.ends_with ~suffix text then String.sub text 0 (String.length text - k) else text

let rec end_of_line data i =
  if i = String.length data || data.[i] = '\n' || data.[i] = '\r' then i
  else end_of_line data (i + 1)

(* A line loses its ending and any byte order mark. The last line loses the Ctrl-Z of DOS. *)
let of_text max_bytes (next : Chunks.t) : t =
  let data = ref "" and at = ref 0 and number = ref 0 in
  let after_return = ref false and finished = ref false in
  let line text = incr number; Some (!number, without_prefix "\xef\xbb\xbf" text) in
  let joined parts = String.concat "" (List.rev parts) in
  let rec gather parts size =
    if !at = String.length !data then begin
      data := if !finished then "" else next ();
      at := 0;
      finished := !data = "";
      if String.contains !data '\x00' then
        unreadable "this is not a text file: it holds NUL bytes; only gzip is unpacked";
      if not !finished then gather parts size
      else match without_suffix "\x1a" (joined parts) with "" -> None | last -> line last
    end
    else if !after_return then begin
      after_return := false;
      if !data.[!at] = '\n' then incr at;
      gather parts size
    end
    else
      let stop = end_of_line !data !at in
      let part = String.sub !data !at (stop - !at) in
      let size = size + Encoding.length part in
      check_size max_bytes size;
      at := stop;
      if stop = String.length !data then gather (part :: parts) size
      else (after_return := !data.[stop] = '\r'; incr at; line (joined (part :: parts)))
  in
  fun () -> gather [] 0
