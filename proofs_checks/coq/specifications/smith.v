(* The invariant factors of a lattice of integer vectors, which make up its Smith normal form.

   In MathComp, 'rV[int]_m is the row vectors of m integers, and *m is the product of matrices.
   [unitmx] is the integer matrices that have an integer inverse. d`_i is entry i of the list d, and
   is 0 past its end. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint matrix intdiv.
Local Open Scope ring_scope.

(* The rows f_0, f_1, … of F are a basis of all integer vectors, and L consists of the integer
   combinations of d_0·f_0, d_1·f_1, and so on. *)
Definition has_diagonal_form {m : nat} (L : 'rV[int]_m -> Prop) (d : seq int) : Prop :=
  (size d <= m)%N /\
  exists2 F : 'M[int]_m, F \in unitmx &
    forall v, L v <-> exists x : 'rV[int]_m, v = x *m diag_mx (\row_i d`_i) *m F.

(* Moreover, each d_i is positive and divides the next. So the length of d is the rank of L. *)
Definition has_invariant_factors {m : nat} (L : 'rV[int]_m -> Prop) (d : seq int) : Prop :=
  [/\ all (fun x => 0 < x) d, sorted (fun x y => (x %| y)%Z) d & has_diagonal_form L d].
