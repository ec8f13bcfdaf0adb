(* The allowance of memory in docs/reference/limits.md. It can refuse a certificate, never accept
   one.

   The Python checker estimates its needs beforehand. Here the heap is measured at the end of each
   cycle of the garbage collector, so it can grow some way past the allowance. *)

let heap_bytes () = Z.(of_int (Gc.quick_stat ()).heap_words * of_int Sys.word_size / of_int 8)

(* The bytes that a text earns for its numbers, however well it was compressed. They are counted by
   their commas, up to the 3n² numbers of the largest index that balindex writes by default. *)
let credit text =
  let commas = String.fold_left (fun count c -> count + Bool.to_int (c = ',')) 0 text in
  Z.mul (Z.of_int 256) (Z.of_int (min commas (3 lsl 22)))

let within ~factor size text work =
  let s = Z.of_int size in
  let allowed = Z.((one lsl 28) + (of_int 512 * s) + credit text) in
  let most = Z.(heap_bytes () + (factor * allowed)) in
  let alarm = Gc.create_alarm @@ fun () ->
    if Z.gt (heap_bytes ()) most then
      Source.unreadable
        "checking this certificate takes more memory than its size of %d allows; if you trust its \
         source, pass a --work-factor above %s" size (Z.to_string factor)
  in
  match work () with
  | result -> Gc.delete_alarm alarm; result
  | exception error -> Gc.delete_alarm alarm; raise error
