(* The bytes of a file, a chunk at a time.

   Damage to a file spoils the whole chunk in which it is noticed. The program makes the same chunks
   as src/balindex/system/source.py does, so both checkers give verdicts on the same certificates
   before they refuse a damaged file. *)

(* Each call gives the next chunk, or "" at the end. *)
type t = unit -> string

(* The chunks of a channel. Their bytes are counted in [total]. *)
let of_channel channel total : t =
  let buffer = Bytes.create 65536 in
  fun () ->
    let count = input channel buffer 0 (Bytes.length buffer) in
    total := !total + count;
    Bytes.sub_string buffer 0 count

(* The first 8 bytes or more, if there are so many, and all the chunks from the start. *)
let with_head (next : t) : string * t =
  let rec gather head =
    if String.length head >= 8 then (head, next)
    else match next () with "" -> (head, Fun.const "") | chunk -> gather (head ^ chunk)
  in
  let head, later = gather "" in
  let waiting = ref true in
  (head, fun () -> if !waiting then (waiting := false; head) else later ())
