(* The bound on work of docs/limits.md. It can refuse a certificate, never accept one.

   The Python checker estimates its cost beforehand. Here it is metered at the end of each cycle
   of the garbage collector, and the words allocated stand for time. *)

let words_in_a_step = 256

(* There is a minor collection for each minor heap's worth of words, wherever they are put. *)
let allocated () = Z.(of_int (Gc.quick_stat ()).minor_collections * of_int (Gc.get ()).minor_heap_size)

let heap_bytes () = Z.(of_int (Gc.quick_stat ()).heap_words * of_int Sys.word_size / of_int 8)

let within ~factor size work =
  let s = Z.of_int size in
  let most_words = Z.(allocated () + (factor * of_int words_in_a_step * ((one lsl 25) + (s * sqrt s)))) in
  let most_bytes = Z.(heap_bytes () + (factor * ((one lsl 28) + (of_int 512 * s)))) in
  let alarm = Gc.create_alarm (fun () ->
    if Z.gt (allocated ()) most_words || Z.gt (heap_bytes ()) most_bytes then
      Source.unreadable
        "checking this certificate takes more work or memory than its size of %d allows; if you \
         trust its source, pass a --work-factor above %s" size (Z.to_string factor))
  in
  match work () with
  | result -> Gc.delete_alarm alarm; result
  | exception error -> Gc.delete_alarm alarm; raise error
