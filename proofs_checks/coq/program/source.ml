(* A file as the texts of the certificates in it: gzip, the encodings, lines and collections. *)

exception Unreadable of string

let unreadable format = Printf.ksprintf (fun message -> raise (Unreadable message)) format

(* Bytes that can be looked at before they are taken. [more] gives "" at the end. *)
type stream = { mutable data : string; mutable at : int; more : unit -> string }

let stream more = { data = ""; at = 0; more }

let rec has s count =
  let left = String.length s.data - s.at in
  left >= count
  || match s.more () with
     | "" -> false
     | chunk -> s.data <- String.sub s.data s.at left ^ chunk; s.at <- 0; has s count

let starts s prefix =
  let count = String.length prefix in
  has s count && String.sub s.data s.at count = prefix

let skips s prefix = starts s prefix && (s.at <- s.at + String.length prefix; true)

let byte s =
  if not (has s 1) then unreadable "the file is cut short";
  s.at <- s.at + 1;
  Char.code s.data.[s.at - 1]

let rec little_endian s width =
  if width = 0 then 0 else let low = byte s in low + (256 * little_endian s (width - 1))

let rec big_endian s width =
  if width = 0 then 0 else let high = big_endian s (width - 1) in (256 * high) + byte s

(* Counts the unpacked bytes for the limit on growth in docs/reference/limits.md. The result takes
   the next [made] bytes of [out], and gives their count, or [None] if a new certificate begins in
   them. *)
let growth out =
  let boundary = "}\n{\"format\":\"balindex-certificate\"" and matched = ref 0 in
  fun made ->
    let commas = ref 0 and digits = ref 0 and begins = ref false in
    for k = 0 to made - 1 do
      let c = Bytes.get out k in
      (match c with ',' -> incr commas | '-' | '0' .. '9' -> incr digits | _ -> ());
      matched := if c = boundary.[!matched] then !matched + 1 else Bool.to_int (c = '}');
      if !matched = String.length boundary then (begins := true; matched := 0)
    done;
    if !begins then None else Some (made - min !digits (10_000 * !commas))

(* RFC 1952. Camlzip's own reader would stop, in silence, after the first member. *)
let gunzip s =
  let out = Bytes.create 65536 and member = ref None and crc = ref 0l in
  let excess = ref 0 in (* the growth beyond 200 for each byte taken, since that was last 0 *)
  let counted = growth out in
  let damaged () = unreadable "the gzip data is damaged" in
  let skip count = for _ = 1 to count do ignore (byte s) done in
  let header () =
    if not (skips s "\x1f\x8b\x08") then damaged ();
    let flags = byte s in
    skip 6;
    if flags land 4 > 0 then skip (little_endian s 2);
    List.iter (fun text -> if flags land text > 0 then while byte s > 0 do () done) [ 8; 16 ];
    skip (flags land 2)
  in
  let rec more () =
    match !member with
    | None when skips s "\x00" -> more ()
    | None when not (has s 1) -> ""
    | None -> header (); member := Some (Zlib.inflate_init false); crc := 0l; more ()
    | Some z ->
        if not (has s 1) then unreadable "the gzip data is cut short";
        let left = String.length s.data - s.at in
        let ended, taken, made =
          try Zlib.inflate_string z s.data s.at left out 0 65536 Z_SYNC_FLUSH
          with Zlib.Error _ -> damaged ()
        in
        s.at <- s.at + taken;
        excess := Option.fold (counted made) ~none:0
          ~some:(fun count -> max 0 (!excess + count - (200 * taken)));
        if !excess > 1 lsl 25 then
          unreadable "the gzip data grows more than 200-fold; if it should, pipe it through zcat";
        crc := Zlib.update_crc !crc out 0 made;
        if ended then begin
          Zlib.inflate_end z;
          member := None;
          if Int32.of_int (little_endian s 4) <> !crc then damaged ();
          skip 4
        end;
        if made = 0 then more () else Bytes.sub_string out 0 made
  in
  stream more

(* UTF-16 or UTF-32, read with [next], as UTF-8. *)
let recode s next width =
  let invalid () = unreadable "the text is not valid UTF-%d" (8 * width) in
  let character () =
    let high = next s width in
    if width = 4 || high land 0xFC00 <> 0xD800 then high
    else
      let low = next s width in
      if low land 0xFC00 <> 0xDC00 then invalid ();
      0x10000 + ((high land 0x3FF) lsl 10) + (low land 0x3FF)
  in
  stream (fun () ->
      let text = Buffer.create 4096 in
      while Buffer.length text < 4096 && has s 1 do
        let code = character () in
        if Uchar.is_valid code then Buffer.add_utf_8_uchar text (Uchar.of_int code) else invalid ()
      done;
      Buffer.contents text)

let as_utf_8 s =
  let zeros = if has s 4 then List.init 4 (fun k -> s.data.[s.at + k] = '\x00') else [] in
  if skips s "\xff\xfe\x00\x00" then recode s little_endian 4
  else if skips s "\x00\x00\xfe\xff" then recode s big_endian 4
  else if skips s "\xff\xfe" || zeros = [ false; true; false; true ] then recode s little_endian 2
  else if skips s "\xfe\xff" || zeros = [ true; false; true; false ] then recode s big_endian 2
  else s

let within max_bytes text =
  if Buffer.length text > max_bytes then
    unreadable "a certificate is past the limit of %d bytes; see --max-bytes" max_bytes

(* The next line, without its end, a byte order mark, or the file's last Ctrl-Z. *)
let line max_bytes s =
  let text = Buffer.create 80 in
  let rec go () =
    if has s 1 then
      match Char.chr (byte s) with
      | '\n' -> ()
      | '\r' -> ignore (skips s "\n")
      | '\x00' -> unreadable "this is not a text file: it holds NUL bytes; only gzip is unpacked"
      | '\x1a' when not (has s 1) -> ()
      | c -> Buffer.add_char text c; within max_bytes text; go ()
  in
  ignore (skips s "\xef\xbb\xbf");
  go ();
  Buffer.contents text

(* Neither sign can be seen on the first two lines of a single certificate. *)
let is_collection ~is_certificate first second =
  let first = String.trim first and second = String.trim second in
  let opens text prefix = String.starts_with ~prefix text in
  (opens first "{" && String.ends_with ~suffix:"}" first
   && not (List.exists (opens second) [ ","; "]"; "}" ]))
  || is_certificate second

(* Call [f] on each certificate's line number, size and text. The size is that of
   docs/reference/limits.md: compression cannot inflate it far. *)
let iter ~max_bytes ~is_certificate channel f =
  let chunk = Bytes.create 65536 and read = ref 0 and number = ref 0 in
  let raw = stream (fun () ->
    let count = input channel chunk 0 65536 in
    read := !read + count;
    Bytes.sub_string chunk 0 count)
  in
  let s = as_utf_8 (if starts raw "\x1f\x8b" then gunzip raw else raw) in
  let rec filled () =
    if not (has s 1) then None
    else
      let text = line max_bytes s in
      incr number;
      if String.for_all (fun c -> c = ' ' || c = '\t') text then filled () else Some (!number, text)
  in
  let rec each act = function None -> () | Some found -> act found; each act (filled ()) in
  let size text = min (String.length text) (8 * !read) in
  let pass (number, text) = f number (size text) text in
  match filled () with
  | None -> unreadable "not a certificate: the file is empty"
  | Some (start, first) ->
      let second = filled () in
      let is_certificate text = is_certificate (size text) text in
      if is_collection ~is_certificate first (Option.fold ~none:"" ~some:snd second) then begin
        pass (start, first);
        each pass second
      end
      else if (String.trim first ^ " ").[0] <> '{' then
        unreadable "not a certificate: line %d does not open a JSON object" start
      else begin
        (* Blank lines are put back, so that an error names the file's own line. *)
        let whole = Buffer.create 4096 and last = ref 1 in
        let add (number, text) =
          Buffer.add_string whole (String.make (number - !last) '\n' ^ text);
          within max_bytes whole;
          last := number
        in
        add (start, first);
        each add second;
        pass (start, Buffer.contents whole)
      end
