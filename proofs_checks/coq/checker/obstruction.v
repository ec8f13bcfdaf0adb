(* Checks 7 to 11, with the formulas of docs/mathematics/certificate.md. No proofs: see
   soundness/constancy.v and soundness/divisor.v. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Balindex.checker Require Import certificate arrays.
Local Open Scope Z_scope.

Section Matrix.
(* R lists the points. *)
Variables (R : seq Z) (A : Z -> Z -> Z).

Definition out_degree (r : Z) : Z := sum R (A r) - A r r.
Definition in_degree (r : Z) : Z := sum R (A^~ r) - A r r.
Definition trace : Z := sum R (fun r => A r r).
Definition off_sum : Z := sum R out_degree.

(* n − 1, but 1 where there is no pair to divide among. *)
Definition others : Z := Z.max 1 (length R - 1).

Variable phi : weights.

Definition vanishes (x : Z) : bool := x mod modulus phi =? 0.

Definition weights_fit : bool :=
  [&& order phi =? length R, 1 <=? modulus phi &
      (3 <=? length R) || [&& forward phi =? 0, backward phi =? 0 & triangles phi =? 0]].

Definition P (i j : Z) : Z := forward phi * A i j + backward phi * A j i.
Definition p (i : Z) : Z := if i =? 1 then P 1 2 - P 0 2 else P i 1 - P 0 1.
Definition q (j : Z) : Z := if j =? 0 then P 1 0 - p 1 else P 0 j.

Definition boxes_vanish : bool :=
  (vanishes (forward phi) && vanishes (backward phi))
  || let qs := [seq (j, q j) | j <- R] in
     all (fun i => let pi := p i in
          all (fun j => (i =? j.1) || vanishes (P i j.1 - pi - j.2)) qs) R.

(* What the checks need to know of w·t(0, r, k), for one r and all k. *)
Record fan := Fan { doubles_vanish : bool; whole : Z; past_r : Z }.

Definition fans : Z -> fan :=
  let w := triangles phi in
  let spokes := [seq (k, A k 0 - A 0 k) | k <- R] in
  fun r =>
    if w =? 0 then Fan true 0 0 else
    let row := A r in let base := A 0 r - A r 0 in
    let ts := [seq (s.1, w * (base + row s.1 - A s.1 r + s.2)) | s <- spokes] in
    Fan (all (fun t => vanishes (t.2 + t.2)) ts) (sum ts snd) (sum [seq t <- ts | r <? t.1] snd).

(* V_r, but for w·T(A), which is the same for all r. *)
Definition V (r : Z) (f : fan) : Z :=
  diagonal phi * A r r + row_sum phi * out_degree r + column_sum phi * in_degree r + p r + q r
  + (length R - 3) * whole f.

(* The denominator of value/M − φ(Ā). *)
Definition denominator (value : Z) : Z :=
  let S := off_sum in
  let average := others * (diagonal phi * trace + (row_sum phi + column_sum phi) * S)
                 + (forward phi + backward phi) * S in
  let scale := length R * others * modulus phi in
  scale / Z.gcd scale (length R * others * value - average).

(* Checks 7 to 10. If they pass, the result divides the total of every balancing. *)
Definition forced_divisor : flaw + Z :=
  if ~~ weights_fit then inl WeightsMisfit else
  if ~~ boxes_vanish then inl BoxesVary else
  let fan_at := fans in let fs := [seq (r, fan_at r) | r <- R] in
  if ~~ all (fun f => doubles_vanish f.2) fs then inl TrianglesVary else
  let V0 := V 0 (fan_at 0) in
  if ~~ all (fun f => vanishes (V f.1 f.2 - V0)) fs then inl PointsVary else
  inr (denominator (V0 + sum fs (fun f => past_r f.2))).

(* Checks 7 to 11. *)
Definition flaw_of_obstruction (index : Z) : option flaw :=
  match forced_divisor with
  | inl why => Some why
  | inr divisor => if divisor =? index then None else Some NotLeast
  end.

End Matrix.
