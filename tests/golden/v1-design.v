(* For the matrix A below: a design of 7 copies with λ = 1.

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
  [:: 0; 1; 1; 0; 0; 0; 0];
  [:: 1; 0; 1; 0; 0; 0; 0];
  [:: 1; 1; 0; 0; 0; 0; 0];
  [:: 0; 0; 0; 0; 0; 0; 0];
  [:: 0; 0; 0; 0; 0; 0; 0];
  [:: 0; 0; 0; 0; 0; 0; 0];
  [:: 0; 0; 0; 0; 0; 0; 0]].

Definition A : 'M[int]_7 := (\matrix_(i, j) int_of_Z (nth Z0 (nth [::] entries i) j))%R.

Theorem design_of_A :
  has_design A (int_of_Z 7) (int_of_Z 1).
Proof.
refine (design_by_computation 7 entries 7 1 [::
  Block
    (Table [:: 0; 1; 2; 3; 4; 5; 6]
      [:: 1; 1; 1; 1; 1; 1; 1]
      [::
        Listed [:: 0; 5; 3; 2; 6; 5; 2];
        Listed [:: 1; 6; 4; 3; 1; 1; 4];
        Listed [:: 2; 0; 0; 6; 4; 3; 5];
        Listed [:: 3; 1; 5; 4; 2; 0; 6];
        Listed [:: 4; 2; 6; 5; 3; 2; 0];
        Listed [:: 5; 3; 1; 0; 5; 4; 1];
        Listed [:: 6; 4; 2; 1; 0; 6; 3]])
    (Table [::]
      [:: 1]
      [::])] _).
vm_compute; reflexivity.
Qed.

Print Assumptions design_of_A.
