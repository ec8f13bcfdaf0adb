(* Turns text in UTF-8, UTF-16 or UTF-32 into UTF-8.

   A byte that is not valid UTF-8 spoils only its own certificate. It becomes [bad_byte], which no
   valid text holds. An invalid character in the other encodings spoils the file. *)

open Refusal

let bad_byte = '\xff'

(* What stands at some place in a chunk: a character with its code and its width in bytes, or the
   start of a character that the next chunk may complete, or neither. *)
type found = Character of int * int | Incomplete | Invalid

let character code width = if Uchar.is_valid code then Character (code, width) else Invalid

let utf_8 data i =
  let byte k = Char.code data.[i + k] in
  let rec gather width least k code =
    if k = width then if code >= least then character code width else Invalid
    else if i + k = String.length data then Incomplete
    else if byte k lsr 6 <> 2 then Invalid
    else gather width least (k + 1) ((64 * code) + (byte k land 63))
  in
  match byte 0 with
  | lead when lead < 0x80 -> Character (lead, 1)
  | lead when lead < 0xC0 -> Invalid
  | lead when lead < 0xE0 -> gather 2 0x80 1 (lead - 0xC0)
  | lead when lead < 0xF0 -> gather 3 0x800 1 (lead - 0xE0)
  | lead -> gather 4 0x10000 1 (lead - 0xF0)

let is_high_half code = code land 0xFC00 = 0xD800

let is_low_half code = code land 0xFC00 = 0xDC00

(* The character that UTF-16, or an escape in JSON, writes in two halves. *)
let of_halves high low = 0x10000 + ((high land 0x3FF) lsl 10) + (low land 0x3FF)

let utf_16 get data i =
  let left = String.length data - i in
  if left < 2 then Incomplete
  else if not (is_high_half (get data i)) then character (get data i) 2
  else if left < 4 then Incomplete
  else
    let low = get data (i + 2) in
    if is_low_half low then character (of_halves (get data i) low) 4 else Invalid

let utf_32 get data i =
  if String.length data - i < 4 then Incomplete else character (Int32.to_int (get data i)) 4

(* The first bytes of a zip archive, a spreadsheet, a NumPy file, and bzip2 and xz data. *)
let binary_marks = [ "PK\x03\x04"; "\xd0\xcf\x11\xe0"; "\x93NUMPY"; "BZh91AY"; "\xfd7zXZ" ]

(* From a file's first bytes: the number in its encoding's name, the function that reads a
   character, and the length of the byte order mark to pass over. *)
let detect head =
  let opens prefix = String.starts_with ~prefix head in
  let zeros = List.init (min 4 (String.length head)) (fun k -> head.[k] = '\x00') in
  if List.exists opens binary_marks then unreadable "this is not text; only gzip is unpacked"
  else if opens "\xff\xfe\x00\x00" then (32, utf_32 String.get_int32_le, 4)
  else if opens "\x00\x00\xfe\xff" then (32, utf_32 String.get_int32_be, 4)
  else if opens "\xff\xfe" then (16, utf_16 String.get_uint16_le, 2)
  else if opens "\xfe\xff" then (16, utf_16 String.get_uint16_be, 2)
  else if zeros = [ false; true; false; true ] then (16, utf_16 String.get_uint16_le, 0)
  else if zeros = [ true; false; true; false ] then (16, utf_16 String.get_uint16_be, 0)
  else (8, utf_8, 0)

let as_utf_8 chunks : Chunks.t =
  let head, next = Chunks.with_head chunks in
  let bits, read, mark = detect head in
  let start = ref mark and kept = ref "" and finished = ref false in
  let recode data =
    let text = Buffer.create (String.length data) in
    let rec from i =
      if i = String.length data then ""
      else match read data i with
        | Character (code, width) ->
            Buffer.add_utf_8_uchar text (Uchar.of_int code);
            from (i + width)
        | Incomplete when not !finished -> String.sub data i (String.length data - i)
        | _ when bits = 8 -> Buffer.add_char text bad_byte; from (i + 1)
        | _ -> unreadable "the text is not valid UTF-%d" bits
    in
    kept := from !start;
    start := 0;
    Buffer.contents text
  in
  let rec more () =
    if !finished then ""
    else
      let chunk = next () in
      finished := chunk = "";
      if bits = 8 && !kept = "" && String.for_all (fun c -> c < '\x80') chunk then chunk
      else match recode (!kept ^ chunk) with "" -> more () | text -> text
  in
  more

(* The number of characters in a text that [as_utf_8] gave. *)
let length text =
  String.fold_left (fun count c -> count + Bool.to_int (Char.code c lsr 6 <> 2)) 0 text
