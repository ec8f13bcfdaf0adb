(* Two notations with which a checker stops at the first check that fails. No proofs. *)

From mathcomp Require Import ssreflect.
From Balindex.checker Require Import certificate.

Notation "'require' test 'else' why ; rest" := (if test then rest else Rejected why)
  (at level 200, test at level 100, why at level 0, right associativity, only parsing).
Notation "'unless' found ; rest" := (if found is Some why then Rejected why else rest)
  (at level 200, found at level 100, right associativity, only parsing).
