(* Format version 6: the index of a uniform hypergraph, checked through its shadows. *)

open Json

(* An object of another kind makes the certificate false, and not unreadable. So the result is lazy:
   it is forced once the whole text has been read. *)
let question (room : Budget.room) keys : Question.t Lazy.t =
  (match take keys "claim" string with
  | "index" -> ()
  | "signed spectrum" -> Refusal.outside "a spectrum"
  | _ -> fail ".claim" "is neither 'index' nor 'signed spectrum'");
  let values = take keys "matrix" vectors in
  let index = take keys "index" integer in
  let blocks = take keys "blocks" Decode_parts.blocks in
  let phi = take keys "obstruction" Decode_parts.weights in
  let { Decode_parts.kind; n; cells } = take keys "domain" Decode_parts.domain in
  Decode_parts.labels keys n;
  if kind <> Hypergraph then Decode_parts.check_runs blocks;
  lazy begin
    Refusal.need (kind = Hypergraph) "shape" "the object is not a hypergraph";
    room.for_points n;
    Shadow_index { n = Objects.unary n; cells; values; index; blocks; phi }
  end
