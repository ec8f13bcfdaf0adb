(* The elimination of docs/mathematics/method.md: a matrix with a zero diagonal and zero line sums
   is a sum of boxes and one triangle. Each box holds a pair of what was left of the matrix. *)

From Balindex.lemmas Require Export gadgets.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition hollow {n} (X : 'M[int]_n) : Prop :=
  forall i, [/\ X i i = 0, d_out X i = 0 & d_in X i = 0].

Section Elimination.
Context {m : nat}.
Local Notation n := m.+4.
Implicit Types (X : 'M[int]_n) (a b c d x y : 'I_n).

Definition step X a b c d := X - placed a b c d (pair_at X a c).

Lemma hollow_step X a b c d : uniq [:: a; b; c; d] -> hollow X -> hollow (step X a b c d).
Proof.
move=> apart empty i; rewrite d_outB d_inB 2!mxE placed_diagonal //.
by case: (empty i) (placed_lines (pair_at X a c) i apart) => -> -> -> [-> ->].
Qed.

Definition spares a b c d x y : bool :=
  [&& x != b, y != b, y != d & (y != a) || (x != c) && (x != d)].

Lemma step_clears X a b c d x y : spares a b c d x y ->
  pair_at (step X a b c d) x y = if (x == a) && (y == c) then 0 else pair_at X x y.
Proof.
case/and4P=> /negbTE xb /negbTE yb /negbTE yd other; rewrite pair_atB pair_at_placed.
have -> : (one_at x c - one_at x d) * (one_at y a - one_at y b) = 0.
  rewrite /one_at yb.
  by case/orP: other => [|/andP[/negbTE->]] /negbTE->; rewrite subrr ?mulr0 ?mul0r.
rewrite mulr0z addr0 /one_at xb yd !subr0.
by case: eqP => [->|_]; case: eqP => [->|_]; rewrite ?mul0r ?mul1r ?mulr1z ?subrr // mulr0z subr0.
Qed.

(* The pairs that stages 1 and 2 clear, and all that is then left. *)
Definition late x y : bool := [&& 0 < x, x < y & 2 < y]%N.

Lemma remainder X : hollow X -> (forall x y, late x y -> pair_at X x y = 0) ->
  X = oriented p0 p1 p2 (X p1 p2).
Proof.
move=> empty cleared; have zero x y : (0 < x)%N -> (0 < y)%N -> (2 < maxn x y)%N -> X x y = 0.
  case: (ltngtP x y) => [lt|lt|/val_inj->] ? ? ?; last by case: (empty y).
    by have /cleared[] : late x y by rewrite /late; lia.
  by have /cleared[] : late y x by rewrite /late; lia.
have lines x : (0 < x)%N ->
    X x p0 + X x p1 + X x p2 = 0 /\ X p0 x + X p1 x + X p2 x = 0.
  move=> positive; case: (empty x) => diagonal; rewrite /d_out /d_in !sum_but diagonal !subr0.
  have three (v : 'I_n -> int) :
      (forall y, (2 < y)%N -> v y = 0) -> \sum_y v y = v p0 + v p1 + v p2.
    move=> rest; rewrite (bigD1 p0) // (bigD1 p1) // (bigD1 p2) //= big1 ?addr0 ?addrA // => y far.
    by apply: rest; move: far; distinct.
  by rewrite (three (X x)) ?(three (X^~ x)) // => y far; apply: zero; lia.
have far x y : (2 < x)%N -> X x y = 0 /\ X y x = 0.
  move=> beyond; case: (eqVneq y p0) => [->|y0]; last by split; apply: zero; move: y0; distinct.
  case: (lines x); rewrite 1?(zero x p1) 1?(zero x p2) 1?(zero p1 x) 1?(zero p2 x) ?addr0 //=;
  by lia.
have [[d0 row0 _] [d1 _ _] [d2 _ _]] := And3 (empty p0) (empty p1) (empty p2).
move: row0; rewrite /d_out (bigD1 p1) // (bigD1 p2) //= big1 => [row0|y beyond]; last first.
  by apply: (proj2 (far _ _ _)); move: beyond; distinct.
apply/matrixP => i j; rewrite mxE /one_at; move: (lines p1 isT) (lines p2 isT) row0 d0 d1 d2.
elim/pointP: i => [||||k below]; last by rewrite (proj1 (far (Ordinal below) j isT)) /= !mul0r.
4: by rewrite (proj1 (far p3 j isT)) /= !mul0r.
all: elim/pointP: j => [||||k below]; rewrite ?(proj2 (far p3 _ isT)) /=.
all: by rewrite ?(proj2 (far (Ordinal below) _ isT)) /=; arith.
Qed.

(* [kept] passes forward over a step, and [goal] passes back. *)
Variables kept goal : 'M[int]_n -> Prop.
Hypothesis steps : forall X a b c d, uniq [:: a; b; c; d] -> kept X ->
  kept (step X a b c d) /\ (goal (step X a b c d) -> goal X).

Let once_cleared (Q : rel 'I_n) := forall X,
  hollow X -> kept X -> (forall x y, Q x y -> pair_at X x y = 0) -> goal X.

(* Boxes on the rows a, 0 and the columns c, d clear the pairs of P, and disturb no other of Q. *)
Lemma stage (P Q : rel 'I_n) d : (forall a c, P a c -> uniq [:: a; p0; c; d]) ->
  (forall a c x y, P a c -> Q x y -> spares a p0 c d x y) ->
  once_cleared Q -> once_cleared (fun x y => Q x y && ~~ P x y).
Proof.
move=> apart spared rest.
suff some (l : seq ('I_n * 'I_n)) : once_cleared (fun x y => Q x y && ~~ (P x y && ((x, y) \in l))).
  move=> X empty keep cleared; apply: (some (enum predT)) => // x y.
  by rewrite mem_enum andbT; apply: cleared.
elim: l => [|[a c] l IH] X empty keep cleared.
  by apply: rest => // x y Qxy; apply: cleared; rewrite Qxy andbF.
case: (boolP (P a c)) => Pac; last first.
  apply: IH => // x y old; apply: cleared; rewrite inE; case: eqP => // -[<- <-] in Pac *.
  by move: old; rewrite (negbTE Pac).
have [keep' back] := steps (apart a c Pac) keep.
apply/back/IH => // [|x y /andP[Qxy old]]; first exact/hollow_step/empty/apart.
rewrite step_clears ?spared //; case: ifP => // new.
by apply: cleared; rewrite Qxy inE xpair_eqE new.
Qed.

Lemma elimination : (forall t, kept (oriented p0 p1 p2 t) -> goal (oriented p0 p1 p2 t)) ->
  forall X, hollow X -> kept X -> goal X.
Proof.
move=> last; have third : once_cleared late.
  by move=> X empty + cleared; rewrite (remainder empty cleared); apply: last.
pose inner x y := (1 < x < y)%N.
have second : once_cleared inner.
  move=> X empty keep cleared; apply: (@stage (fun x y => (x == p1) && (2 < y)%N) late p2) => //.
  - by move=> a c; distinct.
  - by move=> a c x y; rewrite /late /spares; distinct.
  by move=> x y left; apply: cleared; move: left; rewrite /late /inner; distinct.
move=> X empty keep; apply: (@stage inner inner p1) => // [a c|a c x y|x y]; last by rewrite andbN.
  by rewrite /inner; distinct.
by rewrite /inner /spares; distinct.
Qed.

End Elimination.
