(* Gives the program as large a stack as the system permits.

   Some of the extracted functions recurse as deep as a list is long, and the usual stack of 8 MB
   holds only a few hundred thousand calls. OCaml cannot raise that limit, so the program has the
   shell raise it and start the program again, in the same process. The stack then counts towards
   the allowance of memory in budget.ml. *)

let mark = "BALINDEX_PROVED_HAS_ITS_STACK"

let script = {|ulimit -s "$(ulimit -H -s)" 2>/dev/null; exec "$0" "$@"|}

(* Without a shell, the program goes on with the stack that it has. *)
let enlarge () =
  if Sys.getenv_opt mark = None then
    let arguments = Array.sub Sys.argv 1 (Array.length Sys.argv - 1) in
    let command = Array.append [| "sh"; "-c"; script; Sys.executable_name |] arguments in
    try Unix.execve "/bin/sh" command (Array.append [| mark ^ "=1" |] (Unix.environment ()))
    with Unix.Unix_error _ -> ()
