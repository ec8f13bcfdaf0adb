(* balindex-proved: each certificate goes to the extracted checker, and its verdict is printed. *)

let usage = {|usage: balindex-proved [--json] [--show] [--max-bytes N] [--work-factor N] CERT

Check a certificate, or a collection of them, with the checker that is proved sound in Coq. The
proof covers indices, objects that a group cannot balance, membership, structure, and designs of
graphs on the complete graph. CERT may be - for standard input.

Exit status: 0 if all are proved, 1 if one is false, and otherwise 2: one is unreadable, or its
claim is outside the proof.
|}

let json = ref false and show = ref false and files = ref []

let max_bytes = ref (1 lsl 29) and factor = ref Z.one

let positive set = Arg.String (fun text ->
  let value = if Json.is_digits text then Z.of_string_base 10 text else Z.zero in
  if Z.sign value > 0 then set value
  else raise (Arg.Bad (Printf.sprintf "expected a positive whole number, not %S" text)))

let add_file name = files := name :: !files

let options = Arg.align [
  ("--json", Arg.Set json, " print one JSON line for each certificate");
  ("--show", Arg.Set show, " also print the object, target and generators that were checked");
  ("--max-bytes", positive (fun z -> max_bytes := if Z.fits_int z then Z.to_int z else max_int),
   "N limit on the text of one certificate (default: 512 MiB)");
  ("--work-factor", positive (( := ) factor), "N allow N times the usual memory and time");
  ("--", Arg.Rest add_file, " what follows is the file");
  ("-", Arg.Unit (fun () -> add_file "-"), "") ]

(* A message that cannot be shown changes no status. *)
let complain message =
  let shown c =
    if c < ' ' || c = '\x7f' then Printf.sprintf "\\x%02x" (Char.code c) else String.make 1 c
  in
  let text = String.concat "" (List.map shown (List.of_seq (String.to_seq message))) in
  try prerr_endline ("balindex-proved: " ^ text) with Sys_error _ -> ()

(* The question that a text puts to the checker, and the report on its verdict. *)
let answer (room : Budget.room) text =
  match Decode.certificate room text with
  | Question (lazy question) -> (question, Statement.of_verdict question (Question.ask question))
  | Base_blocks design ->
      room.for_matrix design.n;
      let question = Question.Index_or_design (Develop.developed design) in
      (question, Statement.of_design design question (Question.ask question))

(* The report on one certificate, the question if the checker answered one, and the line of JSON if
   that was asked for. The line is made within the allowance, since it spells out every factor. *)
let judge line size text =
  let with_json question report =
    let shown = match question with Some q when !show && !json -> Show.values q | _ -> [] in
    (report, question, if !json then Report.json line report shown else "")
  in
  let check room = let question, report = answer room text in with_json (Some question) report in
  try Budget.within ~factor:!factor size text check with
  | Refusal.Unreadable message -> with_json None (Unchecked message)
  | Refusal.False (reason, error) -> with_json None (False { reason; error })
  | Stack_overflow -> with_json None (Unchecked "the check ran out of stack; see ulimit -H -s")

let is_certificate size text =
  try Budget.within ~factor:!factor size text (fun _ -> Decode.names_format text)
  with Refusal.Unreadable _ -> false

let print_in_words line (report : Report.t) question =
  (match report, question with
  | Proved { words; _ }, _ -> print_endline words
  | _, Some _ when !show -> Printf.printf "the certificate in line %d was refused:\n" line
  | _ -> ());
  if !show then Option.iter Show.print question

let run file =
  let channel = if file = "-" then stdin else open_in_bin file in
  let proved = ref 0 and wrong = ref 0 and unchecked = ref 0 in
  let take line size text =
    let report, question, as_json = judge line size text in
    (match report with
    | Proved _ -> incr proved
    | False { reason; error } ->
        incr wrong;
        complain (Printf.sprintf "line %d: FALSE (%s): %s" line reason error)
    | Unchecked error -> incr unchecked; complain (Printf.sprintf "line %d: %s" line error));
    if !json then print_endline as_json else print_in_words line report question
  in
  (* The verdicts that were given before some damage to the file still count. *)
  (try Source.iter ~max_bytes:!max_bytes ~is_certificate channel take
   with Refusal.Unreadable message -> incr unchecked; complain message);
  if !proved + !wrong + !unchecked > 1 && not !json then
    print_endline (Printf.sprintf "%d proved, %d false, %d not checked" !proved !wrong !unchecked);
  if !wrong > 0 then 1 else if !unchecked > 0 then 2 else 0

let () =
  Call_stack.enlarge ();
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 21; space_overhead = 300 };
  Arg.parse options add_file usage;
  let give_up message = complain message; 2 in
  let status = match !files with
    | [ file ] -> (
        try run file with
        | Sys_error cause -> give_up ("input or output failed: " ^ cause)
        | Out_of_memory -> give_up "out of memory")
    | _ -> give_up "name one certificate file, or - for standard input; see --help"
  in
  (* OCaml flushes once more as it exits, and would change the status if that failed. *)
  List.iter close_out_noerr [ stdout; stderr ];
  exit status
