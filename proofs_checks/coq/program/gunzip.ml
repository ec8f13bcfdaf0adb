(* Unpacks gzip data (RFC 1952), and refuses a decompression bomb. The data is a series of members,
   perhaps padded with zeros. Camlzip's own reader would stop, in silence, after the first. *)

open Refusal

let damaged what = unreadable "the gzip data is damaged: %s" what

(* What comes next in a member. [Byte k] waits for one byte of the header or the trailer, and gives
   it to [k]. So the reading can stop wherever a chunk ends. *)
type state = Byte of (int -> state) | Body of Zlib.stream | Ended

(* The CRC and the length of the bytes so far: first those of the header, then those of the text. *)
type summary = { mutable crc : int32; mutable length : int }

let restart seen = seen.crc <- 0l; seen.length <- 0

let note seen bytes count =
  seen.crc <- Zlib.update_crc seen.crc bytes 0 count;
  seen.length <- seen.length + count

(* Read a little-endian number of [width] bytes, and go on with [k]. *)
let rec number width k =
  if width = 0 then k 0
  else Byte (fun low -> number (width - 1) (fun high -> k (low + (256 * high))))

(* Read such a number, which must be the last [width] bytes of [wanted]. *)
let expect width wanted what k =
  number width (fun found ->
    if found = wanted land ((1 lsl (8 * width)) - 1) then k () else damaged what)

let rec skip count k = if count = 0 then k () else Byte (fun _ -> skip (count - 1) k)

let rec skip_text k = Byte (fun byte -> if byte = 0 then k () else skip_text k)

let header seen =
  restart seen;
  expect 2 0x8b1f "a member does not begin with the mark of gzip" @@ fun () ->
  number 2 @@ fun both ->
  let flags = both lsr 8 in
  if both land 255 <> 8 || flags land 0xe0 <> 0 then damaged "its method or a flag is unknown";
  let if_flag flag read k = if flags land flag = 0 then k () else read k in
  let check_header k = expect 2 (Int32.to_int seen.crc) "the header's checksum is wrong" k in
  skip 6 @@ fun () ->
  if_flag 4 (fun k -> number 2 (fun extra -> skip extra k)) @@ fun () ->
  if_flag 8 skip_text @@ fun () ->
  if_flag 16 skip_text @@ fun () ->
  if_flag 2 check_header @@ fun () ->
  restart seen;
  Body (Zlib.inflate_init false)

let trailer { crc; length } =
  expect 4 (Int32.to_int crc) "the checksum is wrong" @@ fun () ->
  expect 4 length "the length is wrong" @@ fun () -> Ended

(* The limit on growth in docs/reference/limits.md. The result takes the growth so far and the next
   unpacked bytes, and gives the growth with those bytes. It is 0 where a new certificate begins. *)
let growth () =
  let boundary = "}\n{\"format\":\"balindex-certificate\"" and matched = ref 0 in
  fun grown text ->
    let commas = ref 0 and digits = ref 0 and begins = ref false in
    text |> String.iter (fun c ->
      (match c with ',' -> incr commas | '-' | '0' .. '9' -> incr digits | _ -> ());
      matched := if c = boundary.[!matched] then !matched + 1 else Bool.to_int (c = '}');
      if !matched = String.length boundary then (begins := true; matched := 0));
    if !begins then 0 else grown + String.length text - min !digits (10_000 * !commas)

(* The packed chunk [data] is read up to [at]. *)
type reader = {
  mutable data : string; mutable at : int; mutable state : state; seen : summary; out : bytes }

let is_spent r = r.at = String.length r.data

(* Unpack until the member or the chunk ends, or [out] is full. *)
let rec advance r =
  match r.state with
  | Byte k when not (is_spent r) ->
      let byte = r.data.[r.at] in
      note r.seen (Bytes.make 1 byte) 1;
      r.at <- r.at + 1;
      r.state <- k (Char.code byte);
      advance r
  | Byte _ | Ended -> ""
  | Body z ->
      let left = String.length r.data - r.at in
      let ended, taken, made =
        try Zlib.inflate_string z r.data r.at left r.out 0 (Bytes.length r.out) Z_SYNC_FLUSH
        with Zlib.Error (_, cause) -> damaged cause
      in
      r.at <- r.at + taken;
      note r.seen r.out made;
      if ended then (Zlib.inflate_end z; r.state <- trailer r.seen; ignore (advance r));
      Bytes.sub_string r.out 0 made

(* Text is held back while it has grown more than 200-fold, so a bomb is never parsed. *)
let unpacked (next : Chunks.t) : Chunks.t =
  let seen = { crc = 0l; length = 0 } in
  let r = { data = ""; at = 0; state = Ended; seen; out = Bytes.create (1 lsl 20) } in
  let held = Queue.create () and ready = Queue.create () and finished = ref false in
  let grow = growth () and grown = ref 0 and taken = ref 0 in
  let unpack () =
    let start = r.at in
    let text = advance r in
    Queue.add text held;
    taken := !taken + r.at - start;
    grown := grow !grown text;
    if !grown <= 200 * !taken then (Queue.transfer held ready; grown := 0; taken := 0)
    else if !grown > 1 lsl 25 then
      unreadable "the gzip data grows more than 200-fold; if it should, pipe it through zcat"
  in
  let finish () =
    finished := true;
    Queue.transfer held ready;
    Queue.add (try advance r with Unreadable _ -> "") ready (* what zlib has still kept back *)
  in
  let rec more () =
    match Queue.take_opt ready, r.state with
    | Some "", _ -> more ()
    | Some text, _ -> text
    | None, Ended when !finished -> ""
    | None, _ when !finished -> unreadable "the gzip data is cut short"
    | None, _ when is_spent r ->
        r.data <- next ();
        r.at <- 0;
        if r.data = "" then finish ();
        more ()
    | None, Ended ->
        if r.data.[r.at] = '\x00' then r.at <- r.at + 1 else r.state <- header seen;
        more ()
    | None, _ -> unpack (); more ()
  in
  more

(* The chunks of a file, unpacked if they are gzipped. *)
let if_packed chunks =
  let head, chunks = Chunks.with_head chunks in
  if String.starts_with ~prefix:"\x1f\x8b" head then unpacked chunks else chunks
