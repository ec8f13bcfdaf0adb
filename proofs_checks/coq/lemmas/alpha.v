(* α_r isolates entry r of a vector, and so of the diagonal and the line sums (section 3.4). *)

From Balindex.algebra Require Export matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Alpha.
Context {m : nat} (r : 'I_m.+1).

Lemma alpha_isolates v x : \sum_(t <- alpha r) t.1 * v (t.2 x) = isolated v r x.
Proof.
rewrite big_cons big_map big_enum /= /isolated; under eq_bigr do rewrite mul1r permM.
case: (eqVneq x ord0) => [->|x0].
  by under eq_bigr do rewrite tpermL; rewrite sum_moved tpermL mulNr addrC.
rewrite (bigD1 x) //= tpermR tpermL (eq_bigr (fun=> v (tperm ord0 r x))) => [|y yx].
  by rewrite sum_but_const mulNr addrCA addNr addr0.
by rewrite (@tpermD _ _ y) // eq_sym.
Qed.

Lemma alpha_total : \sum_(t <- alpha r) t.1 = 1.
Proof.
have := alpha_isolates (fun=> 1) ord0; rewrite -mulr_suml mulr1 => ->.
by rewrite /isolated eqxx sum_const mulrzz; lia.
Qed.

End Alpha.

Lemma alpha_action : Section_3_4.
Proof.
move=> m r; split=> [||A x]; [exact: alpha_total | exact: alpha_isolates |].
split; rewrite -alpha_isolates ?actE //.
  under [RHS]eq_bigr do rewrite -d_out_copy mulr_sumr.
  rewrite exchange_big; apply: eq_bigr => j _.
  by rewrite summxE; apply: eq_bigr => t _; rewrite mxE.
under [RHS]eq_bigr do rewrite -d_in_copy mulr_sumr.
by rewrite exchange_big; apply: eq_bigr => j _; rewrite summxE; apply: eq_bigr => t _; rewrite mxE.
Qed.
