(* balindex-proved: each certificate goes to the extracted checker, and its verdict is printed. *)

let usage = {|usage: balindex-proved [--json] [--max-bytes N] [--work-factor N] CERT

Check a certificate of an index or a design, or a collection of them, with the checker that is
proved sound in Coq. CERT may be - for standard input.

Exit status: 0 if all are proved, 1 if one is false, and otherwise 2: one is unreadable, or its
claim is outside the proof.
|}

let json = ref false and max_bytes = ref (1 lsl 29) and factor = ref Z.one and files = ref []

let positive set = Arg.String (fun text ->
  let value = if Json.is_digits text then Z.of_string_base 10 text else Z.zero in
  if Z.sign value > 0 then set value
  else raise (Arg.Bad (Printf.sprintf "expected a positive whole number, not %S" text)))

let add_file name = files := name :: !files

let options = Arg.align [
  ("--json", Arg.Set json, " print one JSON line for each certificate");
  ("--max-bytes", positive (fun z -> max_bytes := if Z.fits_int z then Z.to_int z else max_int),
   "N limit on the text of one certificate (default: 512 MiB)");
  ("--work-factor", positive (( := ) factor), "N allow N times the usual memory");
  ("--", Arg.Rest add_file, " what follows is the file");
  ("-", Arg.Unit (fun () -> add_file "-"), "") ]

(* A message that cannot be shown changes no status. *)
let complain message =
  let shown c =
    if c < ' ' || c = '\x7f' then Printf.sprintf "\\x%02x" (Char.code c) else String.make 1 c
  in
  let text = String.concat "" (List.map shown (List.of_seq (String.to_seq message))) in
  try prerr_endline ("balindex-proved: " ^ text) with Sys_error _ -> ()

let judge size text =
  let check make_room = match Decode.certificate text with
    | Written_out certificate -> Report.of_verdict (Checker.check certificate)
    | Base_blocks design ->
        make_room design.n;
        Report.of_design design (Checker.check (Decode.developed design))
  in
  try Budget.within ~factor:!factor size text check with
  | Source.Unreadable message -> Report.Unchecked message
  | Decode.False (reason, error) -> Report.False { reason; error }
  | Stack_overflow -> Report.Unchecked "the check ran out of stack; raise it with ulimit -s"

let is_certificate size text =
  try Budget.within ~factor:!factor size text (fun _ -> Decode.names_format text)
  with Source.Unreadable _ -> false

let run file =
  let channel = if file = "-" then stdin else open_in_bin file in
  let proved = ref 0 and wrong = ref 0 and unchecked = ref 0 in
  Source.iter ~max_bytes:!max_bytes ~is_certificate channel (fun line size text ->
      let report = judge size text in
      (match report with
      | Proved { words; _ } -> incr proved; if not !json then print_endline words
      | False { reason; error } ->
          incr wrong;
          complain (Printf.sprintf "line %d: FALSE (%s): %s" line reason error)
      | Unchecked error -> incr unchecked; complain (Printf.sprintf "line %d: %s" line error));
      if !json then print_endline (Report.json line report));
  if !proved + !wrong + !unchecked > 1 && not !json then
    print_endline (Printf.sprintf "%d proved, %d false, %d not checked" !proved !wrong !unchecked);
  if !wrong > 0 then 1 else if !unchecked > 0 then 2 else 0

let () =
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 21; space_overhead = 300 };
  Arg.parse options add_file usage;
  let give_up message = complain message; 2 in
  let status = match !files with
    | [ file ] -> (
        try run file with
        | Source.Unreadable message -> give_up message
        | Sys_error cause -> give_up ("input or output failed: " ^ cause)
        | Out_of_memory -> give_up "out of memory")
    | _ -> give_up "name one certificate file, or - for standard input; see --help"
  in
  (* OCaml flushes once more as it exits, and would change the status if that failed. *)
  List.iter close_out_noerr [ stdout; stderr ];
  exit status
