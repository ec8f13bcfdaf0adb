(* Format version 6: the index of a uniform hypergraph, checked through its shadows. *)

open Json

(* Two tests come before the checker's. The object must be a hypergraph. Its cells must name at
   least n points, as they do if it is uniform, so the unary n is no larger than the file. A failure
   makes the certificate false, and not unreadable. So the result is lazy: it is forced once the
   whole text has been read. *)
let question keys : Question.t Lazy.t =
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
  let named = List.fold_left (fun count cell -> count + List.length cell) 0 cells in
  let may_be_uniform = kind = Hypergraph && Z.leq n (Z.of_int named) in
  if not may_be_uniform then Decode_parts.check_runs blocks;
  lazy begin
    Refusal.need may_be_uniform "shape" "the cells are not the edges of a hypergraph of this order";
    Shadow_index { n = Objects.unary n; cells; values; index; blocks; phi }
  end
