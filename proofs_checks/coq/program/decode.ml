(* The text of one certificate as the checker's data, in the format of
   docs/reference/certificates.md. This file reads the keys that all certificates share, and passes
   the rest to the decode_*.ml of the claim. *)

open Json

(* A question is forced only after every key has been read, since forcing it can find the claim
   false, and an unreadable text has no verdict. *)
type contents = Question of Question.t Lazy.t | Base_blocks of Decode_design.design

let version_1 keys =
  match take keys "claim" string with
  | "index" when not (has_key keys "group") -> Decode_index.index keys
  | "design" -> Decode_index.design keys
  | name -> Decode_group.of_matrix name keys

let contents room = record @@ fun keys ->
  if not (has_key keys "format" && take keys "format" string = "balindex-certificate") then
    Refusal.unreadable {|not a certificate: it lacks "format": "balindex-certificate"|};
  match Z.to_string (take keys "version" integer) with
  | "1" -> Question (Lazy.from_val (version_1 keys))
  | "2" -> Question (Decode_module.question keys)
  | "3" -> Question (Lazy.from_val (Decode_group.of_object room keys))
  | "4" -> Base_blocks (Decode_design.design keys)
  | "5" -> Refusal.outside "a spectrum or a recipe, which is what format version 5 holds,"
  | "6" -> Question (Decode_shadows.question keys)
  | _ -> fail ".version" "is not one of 1 to 6; a later version needs a newer balindex"

let certificate room text = contents room (lazy "") (Json_text.parse text)

(* Whether a line is meant as a whole certificate, be it sound or not. *)
let names_format text =
  match Json_text.parse text with Object pairs -> List.mem_assoc "format" pairs | _ -> false
