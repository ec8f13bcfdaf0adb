(* Why a certificate with a group is a proof, for any action of a finite group on finitely many
   cells. The arguments are those of docs/mathematics/other-certificates.md. Nothing here mentions
   the checker. *)

From mathcomp Require Import all_ssreflect fingroup ssralg ssrnum ssrint rat intdiv.
From Balindex.specifications Require Export actions.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* A property of the identity that each generator passes on holds in the whole group. *)
Lemma generated_group_ind (gT : finGroupType) (S : {set gT}) (P : gT -> Prop) :
  P 1%g -> (forall g s, g \in S -> P s -> P (g * s)%g) -> forall s, s \in <<S>>%g -> P s.
Proof.
by move=> P1 step _ /gen_prodgP[k [g in_S ->]]; elim/big_rec: _ => // i s _; apply: step.
Qed.

Section Action.
Variables (gT : finGroupType) (cell : eqType) (move : gT -> cell -> cell) (cells : seq cell).
Hypothesis action : is_action move cells.
Implicit Types (s t : gT) (x y : cell) (f w : cell -> int) (c : gT -> int).

Lemma move_mem s x : x \in cells -> move s x \in cells.
Proof. by case: action => _ inside _ _; apply: inside. Qed.

Lemma move_one x : x \in cells -> move 1%g x = x.
Proof. by case: action => _ _ one _; apply: one. Qed.

Lemma move_product s t x : x \in cells -> move (s * t)%g x = move t (move s x).
Proof. by case: action => _ _ _; apply. Qed.

(* An element of the group only changes the order of a sum over all cells. *)
Lemma sum_moved (V : zmodType) s (F : cell -> V) :
  \sum_(x <- cells) F (move s x) = \sum_(x <- cells) F x.
Proof.
have undo t x : x \in cells -> move t^-1 (move t x) = x.
  by move=> listed; rewrite -move_product // mulgV move_one.
have [once _ _ _] := action; rewrite -(big_map _ xpredT); apply/perm_big/uniq_perm => // [|x].
  by rewrite (map_inj_in_uniq (can_in_inj (undo s))).
apply/mapP/idP => [[y /(move_mem s) + ->] //|listed].
by exists (move s^-1 x); rewrite ?move_mem // -{1}[s]invgK undo.
Qed.

(* Each element of S leaves the function F on the cells as it is. *)
Definition is_kept T (S : {set gT}) (F : cell -> T) : Prop :=
  forall s x, s \in S -> x \in cells -> F (move s x) = F x.

Lemma kept_by_group T S (F : cell -> T) : is_kept S F -> is_kept <<S>>%g F.
Proof.
move=> kept s + in_group.
elim/generated_group_ind: s / in_group => [x /move_one-> //|g s in_S IH x].
by move=> listed; rewrite move_product // IH ?move_mem // kept.
Qed.

(** Lattices of functions on the cells *)

(* L holds 0. If L holds f and f', then it holds each function that is f + k·f' on the cells. *)
Definition is_cell_lattice (L : (cell -> int) -> Prop) : Prop :=
  L (fun=> 0) /\
  forall k f f' h, L f -> L f' -> (forall x, x \in cells -> h x = f x + k * f' x) -> L h.

Lemma cell_lattice_ext L f h : is_cell_lattice L -> L f -> {in cells, h =1 f} -> L h.
Proof.
by case=> _ add Lf same; apply: (add 0 f f) => // x /same->; rewrite mul0r addr0.
Qed.

Lemma cell_lattice_sum L (G : {set gT}) c (F : gT -> cell -> int) : is_cell_lattice L ->
  (forall s, s \in G -> L (F s)) -> L (fun x => \sum_(s in G) c s * F s x).
Proof.
move=> lattice holds; elim: (index_enum _) => [|s r IH].
  by apply: (cell_lattice_ext lattice lattice.1) => x _; rewrite big_nil.
case in_G : (s \in G); last by apply: (cell_lattice_ext lattice IH) => x _; rewrite big_cons in_G.
by apply: (lattice.2 (c s) _ _ _ IH (holds s in_G)) => x _; rewrite big_cons in_G addrC.
Qed.

(* The dot product of two functions on the cells. *)
Definition pairing w f : int := \sum_(x <- cells) w x * f x.

Lemma pairing_linear w k f f' h : (forall x, x \in cells -> h x = f x + k * f' x) ->
  pairing w h = pairing w f + k * pairing w f'.
Proof.
move=> E; rewrite mulr_sumr -big_split; apply: eq_big_seq => x /E->.
by rewrite mulrDr mulrCA.
Qed.

Lemma pairing_scaled w k k' f f' : (forall x, x \in cells -> k * f x = k' * f' x) ->
  k * pairing w f = k' * pairing w f'.
Proof.
move=> E; rewrite !mulr_sumr; apply: eq_big_seq => x listed.
by rewrite mulrCA E // mulrCA.
Qed.

Lemma multiples_form_lattice w m : is_cell_lattice (fun f => (m %| pairing w f)%Z).
Proof.
split=> [|k f f' h ? ? /pairing_linear->]; last by rewrite rpredD ?dvdz_mull.
by rewrite /pairing big1 // => x _; rewrite mulr0.
Qed.

Variable A : cell -> int.

(** Combinations of copies *)

Section Combinations.
Variable G : {set gT}.

(* Adding k copies A^t to a combination. *)
Lemma sum_with_term c k t (F : gT -> int) : t \in G ->
  \sum_(s in G) ((if s == t then k else 0) + c s) * F s = k * F t + \sum_(s in G) c s * F s.
Proof.
move=> in_G; under eq_bigr do rewrite mulrDl.
by rewrite big_split (bigD1 t) //= eqxx big1 ?addr0 // => s /andP[_ /negbTE->]; rewrite mul0r.
Qed.

(* A list of terms k·t with each t in G gives one coefficient to each element of G. *)
Lemma coefficients_of_terms T (terms : seq T) (k : T -> int) (t : T -> gT) :
  all (fun term => t term \in G) terms -> exists c, forall F : gT -> int,
    \sum_(s in G) c s * F s = \sum_(term <- terms) k term * F (t term).
Proof.
elim: terms => [_|term terms IH /andP[in_G /IH[c E]]].
  by exists (fun=> 0) => F; rewrite big_nil big1 // => s _; rewrite mul0r.
exists (fun s => (if s == t term then k term else 0) + c s) => F.
by rewrite sum_with_term // big_cons E.
Qed.

Lemma copy_is_member t : t \in G -> is_member move cells A G (fun x => A (move t x)).
Proof.
move=> in_G; have [|c E] := @coefficients_of_terms _ [:: t] (fun=> 1) id; first by rewrite /= in_G.
by exists c => x _; rewrite /sum_of_copies E big_seq1 mul1r.
Qed.

Lemma members_form_lattice : is_cell_lattice (is_member move cells A G).
Proof.
split=> [|k f f' h [c E] [c' E'] sum].
  by exists (fun=> 0) => x _; rewrite /sum_of_copies big1 // => s _; rewrite mul0r.
exists (fun s => c s + k * c' s) => x listed; rewrite sum // -E // -E' // mulr_sumr -big_split.
by apply: eq_bigr => s _; rewrite mulrDl mulrA.
Qed.

Lemma pairing_of_copies w c : pairing w (sum_of_copies move A G c)
  = \sum_(s in G) c s * pairing w (fun x => A (move s x)).
Proof.
rewrite /pairing; under eq_bigr do rewrite mulr_sumr.
rewrite exchange_big; apply: eq_bigr => s _.
by rewrite mulr_sumr; apply: eq_bigr => x _; apply: mulrCA.
Qed.

(** What an obstruction rules out *)

(* The function φ(X) = w·X/m has one value modulo 1 on all copies. *)
Definition is_constant_on_copies w (m : int) : Prop :=
  forall c, (m %| pairing w (sum_of_copies move A G c) - (\sum_(s in G) c s) * pairing w A)%Z.

(* If φ is an integer on A too, then it is an integer on every member. *)
Lemma whole_on_members w m B : is_constant_on_copies w m -> (m %| pairing w A)%Z ->
  is_member move cells A G B -> (m %| pairing w B)%Z.
Proof.
move=> constant whole [c E]; have := constant c; rewrite rpredBr ?dvdz_mull // => on_sum.
by apply: (cell_lattice_ext (multiples_form_lattice w m) on_sum) => x /E.
Qed.

(* Suppose that the total C is reached with the sum B, and that φ(A) − φ(B/C) has the denominator C
   in lowest terms. Then C divides every total that is reached, and so is the least. *)
Lemma index_by_obstruction w m target C B : is_constant_on_copies w m -> 0 < m -> 0 < C ->
  reaches move cells A G target C -> (forall x, x \in cells -> C%:Q * target x = (B x)%:Q) ->
  gcdz (m * C) (C * pairing w A - pairing w B) = m -> has_index_towards move cells A G target C.
Proof.
move=> constant m_positive C_positive reached sum lowest; do 2!split=> //.
move=> C' C'_positive [c [total sum']]; suff: (C %| C')%Z.
  by case: (C) (C') C_positive C'_positive => // ? [] // ? _; apply: dvdn_leq.
have scaled : C * pairing w (sum_of_copies move A G c) = C' * pairing w B.
  apply: pairing_scaled => x listed; apply: (@intr_inj [numDomainType of rat]).
  by rewrite !intrM sum' // -sum // mulrCA.
rewrite -(dvdz_mul2l (lt0r_neq0 m_positive)) -[m in m * C']lowest.
have [u [v <-]] := Bezoutz (m * C) (C * pairing w A - pairing w B).
rewrite mulrDl rpredD //; first exact/dvdz_mulr/dvdz_mull.
rewrite -mulrA dvdz_mull // mulrBl [_ B * C']mulrC -scaled -mulrA -mulrBr [m * C]mulrC dvdz_mul //.
by rewrite -opprB rpredN mulrC -total.
Qed.

End Combinations.

(** A lattice that the generators keep *)

Section KeptLattice.
Variables (I : eqType) (basis : seq I) (vector : I -> cell -> int) (S : {set gT}).

(* The function f lies in the least lattice that holds the basis. *)
Definition is_spanned f : Prop :=
  forall L, is_cell_lattice L -> (forall i, i \in basis -> L (vector i)) -> L f.

Lemma spanned_form_lattice : is_cell_lattice is_spanned.
Proof.
split=> [L [] //|k f f' h in_f in_f' sum L lattice holds].
by apply: lattice.2 sum; [apply: in_f | apply: in_f'].
Qed.

Hypothesis basis_kept :
  forall g i, g \in S -> i \in basis -> is_spanned (fun x => vector i (move g x)).

Lemma spanned_moved g f : g \in S -> is_spanned f -> is_spanned (fun x => f (move g x)).
Proof.
move=> in_S /(_ (fun f => is_spanned (fun x => f (move g x)))).
apply=> [|i]; last exact: basis_kept.
have [zero add] := spanned_form_lattice; split=> // k f1 f2 h in_f1 in_f2 sum.
by apply: (add k _ _ _ in_f1 in_f2) => x /(move_mem g)/sum.
Qed.

(* If the lattice holds A, then it holds every combination of copies. *)
Lemma members_spanned c : is_spanned A -> is_spanned (sum_of_copies move A <<S>>%g c).
Proof.
have lattice := spanned_form_lattice; move=> in_A; apply: cell_lattice_sum => //.
apply: generated_group_ind => [|g s in_S /(spanned_moved in_S) moved].
  by apply: (cell_lattice_ext lattice in_A) => x /move_one->.
by apply: (cell_lattice_ext lattice moved) => x /move_product->.
Qed.

(* A valid obstruction takes one value modulo 1 on all copies. *)
Lemma obstruction_is_constant w m :
  (forall g, g \in S -> is_spanned (fun x => A (move g x) - A x)) ->
  (forall i, i \in basis -> (m %| pairing w (vector i))%Z) -> is_constant_on_copies <<S>>%g w m.
Proof.
have lattice := spanned_form_lattice; move=> generators whole c.
have : is_spanned (fun x => \sum_(s in <<S>>%g) c s * (A (move s x) - A x)).
  apply: cell_lattice_sum => //; apply: generated_group_ind => [|g s in_S].
    by apply: (cell_lattice_ext lattice lattice.1) => x /move_one->; rewrite subrr.
  move/(spanned_moved in_S) => moved; apply: (lattice.2 1 _ _ _ moved (generators g in_S)).
  by move=> x /move_product->; rewrite mul1r addrA subrK.
move/(_ _ (multiples_form_lattice w m) whole); rewrite -mulNr; congr (_ %| _)%Z.
apply: pairing_linear => x _.
by rewrite mulNr mulr_suml -sumrB; apply: eq_bigr => s _; apply: mulrBr.
Qed.

End KeptLattice.

(** Averages *)

Section Averages.
Variable G : {group gT}.
Local Notation average := (average_under move A G).

Lemma average_is_kept : is_kept G average.
Proof.
move=> t x in_G listed; congr (_%:Q / _); rewrite [RHS](reindex_inj (mulgI t)) /=.
by apply: eq_big => s; rewrite ?groupMl // move_product.
Qed.

(* Weights that the group keeps give all copies the same sum, and so the average too. *)
Lemma pairing_with_copy w s : is_kept G w -> s \in G ->
  pairing w (fun x => A (move s x)) = pairing w A.
Proof.
move=> kept in_G; rewrite /pairing -[RHS](sum_moved s).
by apply: eq_big_seq => x /(kept s x in_G)->.
Qed.

Lemma pairing_with_average w : is_kept G w ->
  \sum_(x <- cells) (w x)%:Q * average x = (pairing w A)%:Q.
Proof.
move=> kept; rewrite /average_under; under eq_bigr do rewrite mulrA -intrM mulr_sumr.
rewrite -mulr_suml -rmorph_sum exchange_big (eq_bigr _ (fun s => pairing_with_copy kept)) /=.
by rewrite sumr_const rmorphMn -mulr_natr mulfK // pnatr_eq0 -lt0n cardG_gt0.
Qed.

(* If the cells are named by their orbits, then the average is the mean of A over each name. *)
Lemma average_is_mean (T : eqType) (name : cell -> T) x : is_kept G name ->
  (forall y, y \in cells -> name y = name x -> average y = average x) ->
  (\sum_(y <- cells | name y == name x) 1)%:Q * average x
  = (\sum_(y <- cells | name y == name x) A y)%:Q.
Proof.
move=> kept same; pose w y : int := if name y == name x then 1 else 0.
have -> : \sum_(y <- cells | name y == name x) A y = pairing w A.
  by rewrite big_mkcond; apply: eq_bigr => y _; rewrite /w; case: ifP; rewrite ?mul1r ?mul0r.
rewrite -pairing_with_average => [|s y in_G listed]; last by rewrite /w kept.
rewrite big_mkcond rmorph_sum mulr_suml; apply: eq_big_seq => y /same.
by rewrite /w; case: eqP => [_ -> //|_ _]; rewrite !mul0r.
Qed.

(* If weights that the group keeps tell A from Ā, then the group cannot balance A. *)
Lemma unbalanceable_by_weights w : is_kept G w ->
  \sum_(x <- cells) (w x)%:Q * average_under move A [set: gT] x != (pairing w A)%:Q ->
  is_unbalanceable move cells A G.
Proof.
move=> kept /eqP differ C nonzero [c [total sum]]; apply: differ.
apply: (@mulfI _ C%:Q); first by rewrite intr_eq0.
have : pairing w (sum_of_copies move A G c) = C * pairing w A.
  by rewrite pairing_of_copies -total mulr_suml; apply: eq_bigr => s /(pairing_with_copy kept)->.
rewrite -intrM => <-; rewrite rmorph_sum mulr_sumr; apply: eq_big_seq => x listed.
by rewrite mulrCA -sum // -intrM.
Qed.

End Averages.
End Action.
