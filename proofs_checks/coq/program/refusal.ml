(* The two ways in which the program refuses a certificate without the checker's help. Neither can
   make a verdict untrue. *)

(* The file or the certificate cannot be read, is past a limit, or is outside the proof. *)
exception Unreadable of string

(* The reason and the message for a certificate that is found false before the checker runs. *)
exception False of string * string

let unreadable format = Printf.ksprintf (fun message -> raise (Unreadable message)) format

let outside what =
  unreadable "%s is outside the proof, and was not checked; try plain `balindex verify`" what

(* Refuse the certificate as false, unless the condition holds. *)
let need condition reason format =
  if condition then Printf.ikfprintf ignore () format
  else Printf.ksprintf (fun message -> raise (False (reason, message))) format
