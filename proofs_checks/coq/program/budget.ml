(* The allowance of memory and of time in docs/reference/limits.md. It can refuse a certificate,
   never accept one.

   The Python checker estimates its needs beforehand. Here they are measured as the check runs. The
   memory is measured at the end of each cycle of the garbage collector, so it can grow some way
   past the allowance. *)

let used_bytes () =
  let now = Gc.quick_stat () in
  Z.(of_int Stdlib.(now.heap_words + now.stack_size) * of_int Sys.word_size / of_int 8)

(* Each number in a certificate earns a credit, however well its text was compressed. They count up
   to the 3n² numbers of the largest index that balindex writes by default. *)
let credited numbers = Z.(min numbers (of_int 3 lsl 22))

(* The allowances of a certificate of size s. *)
let allowed_bytes s numbers =
  Z.((one lsl 28) + (of_int 512 * s) + (of_int 256 * credited numbers))

(* Processor time: 0.25 µs for each step that the Python checker is allowed, and the credit. *)
let allowed_microseconds s numbers =
  Z.((((one lsl 25) + (s * sqrt s)) / of_int 4) + (of_int 20 * credited numbers))

(* What a certificate may ask for beforehand, if it only states an order n. *)
type room = {
  for_matrix : Z.t -> unit; (* the matrix of a design of format version 4 *)
  for_points : Z.t -> unit  (* a few permutations, for an object other than a matrix *) }

let ticks_in_second = 10

(* Run [work], and interrupt it with [tick] at regular steps of processor time. *)
let with_ticks tick work =
  let running = ref true in
  let every seconds =
    ignore (Unix.setitimer ITIMER_PROF { it_interval = seconds; it_value = seconds })
  in
  Sys.set_signal Sys.sigprof (Signal_handle (fun _ -> if !running then tick ()));
  every (1. /. float ticks_in_second);
  match work () with
  | result -> running := false; every 0.; result
  | exception error -> running := false; every 0.; raise error

(* Run [work], and interrupt it with [look] after each cycle of the garbage collector. *)
let with_alarm look work =
  let alarm = Gc.create_alarm look in
  match work () with
  | result -> Gc.delete_alarm alarm; result
  | exception error -> Gc.delete_alarm alarm; raise error

(* Run [work] within the allowance for this text. *)
let within ~factor size text work =
  let commas = Z.of_int (String.fold_left (fun count c -> count + Bool.to_int (c = ',')) 0 text) in
  let numbers = ref commas and before = used_bytes () and start = Sys.time () in
  let refused = ref false in (* a second refusal could interrupt the handling of the first *)
  let confirm what allowed used =
    if Z.gt used (Z.mul factor (allowed (Z.of_int size) !numbers)) && not !refused then begin
      refused := true;
      Refusal.unreadable
        "checking this certificate takes more %s than its size of %d allows; if you trust its \
         source, pass a --work-factor above %s" what size (Z.to_string factor)
    end
  in
  let confirm_bytes = confirm "memory" allowed_bytes in
  (* The entries earn what they would if the file listed them, up to the default limit on order. A
     true design names each point somewhere, so there is no credit for more points than commas. The
     checker takes at least 40 bytes for each entry. *)
  let for_matrix n =
    numbers := Z.(commas + pow (min (min n commas) (of_int 2000)) 2);
    confirm_bytes Z.(of_int 40 * n * n)
  in
  let for_points n = confirm_bytes Z.(of_int 256 * n) in
  let tick () = confirm "time" allowed_microseconds (Z.of_float (1e6 *. (Sys.time () -. start))) in
  with_alarm (fun () -> confirm_bytes (Z.sub (used_bytes ()) before)) @@ fun () ->
  with_ticks tick @@ fun () -> work { for_matrix; for_points }
