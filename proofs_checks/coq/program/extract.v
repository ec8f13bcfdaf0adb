(* The checker as OCaml. Z becomes Zarith's integers by the directives of Coq's own library,
   which has none for the gcd. nat stays unary, so no integer has a fixed width. *)

From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Balindex.checker Require claims group group_claims membership structure shadows.

Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".

Extraction "checker.ml"
  claims.check
  group_claims.check_group_index group_claims.check_unbalanceable
  group_claims.check_group_member group_claims.check_group_non_member
  group_claims.check_group_structure group.has_symmetric_generators
  membership.check_member membership.check_non_member structure.check_structure
  shadows.check_shadow_index.
