(* Finds the text of each certificate in a file, as src/balindex/certificate/files.py does. A file
   holds one JSON object, which may span many lines, or a collection with an object on each line. *)

open Refusal

let is_blank c = c = ' ' || c = '\t'

let trimmed text =
  let start = ref 0 and stop = ref (String.length text) in
  while !start < !stop && is_blank text.[!start] do incr start done;
  while !start < !stop && is_blank text.[!stop - 1] do decr stop done;
  String.sub text !start (!stop - !start)

let opens text prefix = String.starts_with ~prefix text

(* The first line ends an object, or else it is damaged and the second is a certificate by itself.
   Neither can happen at the start of a single certificate. *)
let is_collection ~is_certificate first second =
  (opens first "{" && String.ends_with ~suffix:"}" first
   && not (List.exists (opens second) [ ","; "]"; "}" ]))
  || (is_certificate second && not (opens first "<?xml"))

(* Call [f] on the line [found], and on all the later ones. *)
let rec each (later : Lines.t) f found =
  match found with None -> () | Some line -> f line; each later f (later ())

(* All the lines as one text. Blank lines are put back, so an error names the file's own line. *)
let joined max_bytes first second later =
  let whole = Buffer.create 4096 and last = ref 1 and size = ref 0 in
  let add (number, text) =
    size := !size + number - !last + Encoding.length text;
    Lines.check_size max_bytes !size;
    for _ = !last + 1 to number do Buffer.add_char whole '\n' done;
    Buffer.add_string whole text;
    last := number
  in
  add first;
  each later add second;
  Buffer.contents whole

(* Call [f] on each certificate's line number, size and text. The size is that of
   docs/reference/limits.md: compression cannot inflate it far. *)
let iter ~max_bytes ~is_certificate channel f =
  let read = ref 0 in
  let lines =
    Chunks.of_channel channel read |> Gunzip.if_packed |> Encoding.as_utf_8
    |> Lines.of_text max_bytes
  in
  let rec filled () =
    match lines () with Some (_, text) when String.for_all is_blank text -> filled () | line -> line
  in
  let size text = min (Encoding.length text) (8 * !read) in
  let pass (number, text) = f number (size text) text in
  match filled () with
  | None -> unreadable "not a certificate: the file is empty"
  | Some ((start, text) as first) ->
      let opening = trimmed text and second = filled () in
      let is_certificate text = is_certificate (size text) text in
      if is_collection ~is_certificate opening (trimmed (Option.fold ~none:"" ~some:snd second))
      then (pass first; each filled pass second)
      else if opens opening "{" then pass (start, joined max_bytes first second lines)
      else unreadable "not a certificate: line %d does not open a JSON object" start
