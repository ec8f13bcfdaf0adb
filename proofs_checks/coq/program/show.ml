(* What --show prints: the object, the target and the generators that were handed to the checker.
   The reading of a file is not proved, so this lets a user see what a verdict is about. *)

type part = Word of string | Number of Z.t | Rows of Question.rows

let parts question =
  let subject = match Question.subject question with
    | SquareMatrix rows -> [ ("matrix", Rows rows) ]
    | Object (_, _, cells, values) as o ->
        [ ("kind", Word (Objects.kind_name o)); ("order", Number (Objects.order o));
          ("cells", Rows cells); ("values", Rows values) ]
  in
  let if_any name = Option.fold ~none:[] ~some:(fun rows -> [ (name, Rows rows) ]) in
  subject
  @ if_any "target" (Question.target question)
  @ if_any "generators" (Question.generators question)

let values question : Report.values =
  parts question |> List.map (function
    | name, Word word -> (name, `String word)
    | name, Number z -> (name, Report.number z)
    | name, Rows rows -> (name, Report.vectors rows))

(* Each part has a heading, and each row has a line of its own. *)
let print question =
  let print_row row = print_string (String.concat " " (Report.map Z.to_string row) ^ "\n") in
  parts question |> List.iter (function
    | name, Word word -> Printf.printf "%s: %s\n" name word
    | name, Number z -> Printf.printf "%s: %s\n" name (Z.to_string z)
    | name, Rows rows -> Printf.printf "%s:\n" name; List.iter print_row rows);
  flush stdout
