(* The allowance of memory in docs/reference/limits.md. It can refuse a certificate, never accept
   one.

   The Python checker estimates its needs beforehand. Here the heap is measured at the end of each
   cycle of the garbage collector, so it can grow some way past the allowance. *)

let heap_bytes () = Z.(of_int (Gc.quick_stat ()).heap_words * of_int Sys.word_size / of_int 8)

(* The bytes that so many numbers earn, however well their text was compressed. They count up to the
   3n² numbers of the largest index that balindex writes by default. *)
let credit numbers = Z.(of_int 256 * min numbers (of_int 3 lsl 22))

(* Run [work] within the allowance for this text. A design of format version 4 only states the order
   of its matrix, so [work] is given a function to call with that order before it writes the matrix
   out. *)
let within ~factor size text work =
  let commas = Z.of_int (String.fold_left (fun count c -> count + Bool.to_int (c = ',')) 0 text) in
  let s = Z.of_int size and before = heap_bytes () and numbers = ref commas in
  let confirm used =
    if Z.(gt used (factor * ((one lsl 28) + (of_int 512 * s) + credit !numbers))) then
      Source.unreadable
        "checking this certificate takes more memory than its size of %d allows; if you trust its \
         source, pass a --work-factor above %s" size (Z.to_string factor)
  in
  (* The entries earn what they would if the file listed them, up to the default limit on order. A
     true design names each point somewhere, so there is no credit for more points than commas. The
     checker takes at least 40 bytes for each entry. *)
  let make_room n =
    numbers := Z.(commas + pow (min (min n commas) (of_int 2000)) 2);
    confirm Z.(of_int 40 * n * n)
  in
  let alarm = Gc.create_alarm (fun () -> confirm (Z.sub (heap_bytes ()) before)) in
  match work make_room with
  | result -> Gc.delete_alarm alarm; result
  | exception error -> Gc.delete_alarm alarm; raise error
