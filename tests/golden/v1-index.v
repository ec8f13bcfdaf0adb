(* For the matrix A below: bal = 3, λ = 5.

   The definitions are those of balindex's proofs_checks/coq/specification.v. To check this file,
   run `make coq` in a checkout of balindex, and then

       coqc -Q CHECKOUT/build/coq Balindex FILE.v

   where FILE has only letters, digits and underscores, and begins with a letter. *)

Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect seq fintype ssralg ssrint matrix ssrZ.
From Balindex Require Import specification theorems checker.certificate.
Local Open Scope Z_scope.

Definition entries : seq (seq Z) := [::
  [:: 0; 1; 4; 1];
  [:: 0; 0; 0; 1];
  [:: 0; 3; 0; 3];
  [:: 1; 5; 1; 0]].

Definition A : 'M[int]_4 := (\matrix_(i, j) int_of_Z (nth Z0 (nth [::] entries i) j))%R.

Theorem index_of_A :
  has_index A (int_of_Z 3) /\ has_balancing A (int_of_Z 3) (int_of_Z 5).
Proof.
refine (index_by_computation 4 entries 3 5 [::
  Block
    (Table [:: 0]
      [:: 6; -3]
      [::
        Listed [:: 2; 3]])
    (Table [:: 0]
      [:: -2; 1; 1; 1]
      [::
        Listed [:: 0; 1; 2; 3]]);
  Block
    (Table [:: 1; 0; 3; 2]
      [:: 1; -1; -1; 1]
      [::
        Listed [:: 1; 0; 1; 0];
        Listed [:: 0; 1; 0; 1];
        Listed [:: 3; 3; 2; 2];
        Listed [:: 2; 2; 3; 3]])
    (Table [:: 1; 0; 3; 2]
      [:: -5; -2; 1; 7]
      [::
        Listed [:: 2; 1; 3; 3];
        Listed [:: 0; 0; 1; 2];
        Listed [:: 3; 3; 2; 1];
        Listed [:: 1; 2; 0; 0]]);
  Block
    (Table [:: 0; 1; 3]
      [:: -1; -1; -1; 1; 1; 1]
      [::
        Listed [:: 0; 1; 3; 1; 0; 3];
        Listed [:: 1; 3; 0; 0; 3; 1];
        Listed [:: 3; 0; 1; 3; 1; 0]])
    (Table [:: 0; 1; 3]
      [:: 3]
      [::
        Listed [:: 0];
        Listed [:: 1];
        Listed [:: 2]])]
  (Weights 4 1 0 0 0 2 0 0) _).
vm_compute; reflexivity.
Qed.

Print Assumptions index_of_A.
