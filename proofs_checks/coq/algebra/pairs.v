(* A test, which Coq can run, that a pair is an integer combination of others. It reduces the pair
   by a Hermite form. Only its yes is proved: the fuel of Euclid's algorithm may run out. *)

From Balindex.algebra Require Export lattice.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Implicit Types (u v w : int * int) (key : int * int -> int).

Definition reduce key u v : int * int :=
  let q := (key u %/ key v)%Z in (u.1 - v.1 * q, u.2 - v.2 * q).

Fixpoint euclid key (fuel : nat) u v : (int * int) * (int * int) :=
  if fuel is less.+1 then if key v == 0 then (u, v) else euclid key less v (reduce key u v)
  else (u, v).

Definition join w (rows : (int * int) * (int * int)) :=
  let top := euclid fst 64 rows.1 w in
  let bottom := (euclid snd 64 rows.2 top.2).1 in (reduce snd top.1 bottom, bottom).

Definition spans (generators targets : seq (int * int)) : bool :=
  let rows := foldr join (0, 0) generators in
  all (fun w => reduce snd (reduce fst w rows.1) rows.2 == 0) targets.

Section Sound.
Variable G : int * int -> Prop.
Local Notation L := (generated G).

Lemma reduceE key u v : reduce key u v = u - v *~ (key u %/ key v)%Z.
Proof. by case: v => a b; rewrite pairMz !mulrzz. Qed.

Lemma gen_reduce key u v : L v -> L (reduce key u v) <-> L u.
Proof.
rewrite reduceE => /(genMz (key u %/ key v)%Z) Lv; split=> [/gen_add/(_ Lv)|Lu]; last exact: genB.
by rewrite subrK.
Qed.

Lemma gen_euclid key fuel u v :
  L u -> L v -> L (euclid key fuel u v).1 /\ L (euclid key fuel u v).2.
Proof.
by elim: fuel u v => //= fuel IH u v Lu Lv; case: ifP => // _; apply: IH => //; apply/gen_reduce.
Qed.

Lemma spans_sound generators targets :
  spans generators targets -> {in generators, forall v, L v} -> {in targets, forall v, L v}.
Proof.
move=> /allP spanned inside w /spanned/eqP zero.
suff [top bottom] : L (foldr join (0, 0) generators).1 /\ L (foldr join (0, 0) generators).2.
  by apply/(gen_reduce fst w top)/(gen_reduce snd _ bottom); rewrite zero; apply: generated_zero.
elim: generators inside {spanned zero} => [_|v rest IH inside].
  by split; apply: generated_zero.
case: IH => [u old|top bottom]; first by apply: inside; rewrite inE old orbT.
have [first second] := gen_euclid fst 64 top (inside v (mem_head _ _)).
have [third _] := gen_euclid snd 64 bottom second.
by split; [apply/(gen_reduce snd _ third) | apply: third].
Qed.

End Sound.
