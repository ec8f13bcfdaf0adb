(* The checker as OCaml. Z becomes Zarith's integers by the directives of Coq's own library,
   which has none for the gcd. nat stays unary, so no integer has a fixed width. *)

From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Balindex.checker Require claims.

Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".

Extraction "checker.ml" claims.check.
