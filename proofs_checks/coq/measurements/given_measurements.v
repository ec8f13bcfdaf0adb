(* For n ≥ 5, the measurements of docs/mathematics/module.md, Lemma 5, can be given any values at
   once. The boxes and the pairs π_x and e_0 determine the free pairs of the matrix. The diagonal,
   the pairs at the point 1 and the pair on {3, 4} then give the sums their values. *)

From Balindex.measurements Require Export ordered_conditions.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma hollow_oriented n (a b c : 'I_n) t : hollow (oriented a b c t).
Proof.
have one (x : 'I_n) : \sum_j one_at j x = 1 by rewrite -big_mkcond big_pred1_eq.
move=> i; have diagonal : oriented a b c t i i = 0.
  by rewrite mxE /= (mulrC (_ - _)) mulrN subrr.
rewrite /d_out /d_in !sum_but diagonal !subr0; split=> //.
all: under eq_bigr do rewrite mxE; rewrite big_split /= -!mulr_suml -?mulr_sumr !sumrB !one.
  by rewrite subrr !mulr0 !mul0r.
by rewrite subrr !mul0r.
Qed.

Section Given.
Context {m : nat}.
Local Notation n := m.+4.+1.
Implicit Types (X Y : 'M[int]_n) (x y : 'I_n).

Definition p4 : 'I_n := @Ordinal n 4 isT.

(* The free pairs avoid the point 1, and are not the pair on {3, 4}. *)
Definition is_free x y : bool := [&& x != p1, y != p1, x != y & ~~ ((2 < x < 5) && (2 < y < 5))%N].

(* The places (x,y) of the boxes of Lemma 5, and the points of its differences. *)
Definition box_places : {set 'I_n * 'I_n} :=
  [set p : 'I_n * 'I_n | (1 < p.1 < p.2)%N] :\ (p2, p3) :\ (p3, p4).
Definition late_points : {set 'I_n} := [set: 'I_n] :\ p0 :\ p1.

Lemma box_placesE x y :
  ((x, y) \in box_places) = [&& 1 < x < y, 3 < y & (x != p3) || (y != p4)]%N.
Proof. by rewrite !inE !xpair_eqE; distinct. Qed.

Lemma late_pointsE x : (x \in late_points) = (1 < x)%N.
Proof. by distinct. Qed.

Lemma card_late_points : #|late_points| = (n - 2)%N.
Proof.
have : #|[set: 'I_n]| = n by rewrite cardsT card_ord.
by rewrite (cardsD1 p0) (cardsD1 p1) !inE -/late_points; move: #|_| => k /=; lia.
Qed.

Lemma card_box_places : #|box_places| = ('C(n - 2, 2) - 2)%N.
Proof.
suff : #|[set p : 'I_n * 'I_n | (1 < p.1 < p.2)%N]| = 'C(n - 2, 2).
  by rewrite (cardsD1 (p2, p3)) (cardsD1 (p3, p4)) !inE -/box_places => <-; rewrite addnA addKn.
have before (k : nat) : (\sum_(i < k | 1 < i) 1 = k - 2)%N.
  rewrite big_mkcond; elim: k => [|k IH]; first by rewrite big_ord0.
  by rewrite big_ord_recr IH /=; case: ifP; lia.
rewrite -sum1dep_card -(pair_big_dep xpredT (fun x y => 1 < x < y)%N (fun _ _ => 1%N)) /=.
rewrite (exchange_big_dep xpredT) //= (eq_bigr (fun y => y - 2)%N) => [|y _]; last first.
  by rewrite -before (big_ord_widen_cond n (fun i => 1 < i)%N (fun=> 1%N)) // ltnW.
rewrite 2!big_ord_recl -triangular_sum big_mkord /= !add0n.
by apply: eq_bigr => y _; rewrite /bump /= addnA addKn.
Qed.

(** The sums *)

(* The diagonal entries and line sums of X away from the point 1, and its trace and its sum. *)
Definition has_sums X (entry out in_ : 'I_n -> int) (trace sum : int) : Prop :=
  [/\ forall x, x != p1 -> [/\ X x x = entry x, d_out X x = out x & d_in X x = in_ x],
      \tr X = trace & off_sum X = sum].

(* A matrix whose free pairs are 0 can have any such sums. It needs only the entry at (3,4),
   the diagonal, and the row and the column of the point 1. *)
Lemma given_sums entry out in_ trace sum :
  exists2 X, has_sums X entry out in_ trace sum & forall x y, is_free x y -> X x y = 0.
Proof.
pose c := \sum_(x | x != p1) in_ x + \sum_(x | x != p1) out x - sum.
pose X : 'M[int]_n := \matrix_(x, y)
  if x == y then if x == p1 then trace - \sum_(z | z != p1) entry z else entry x else
  one_at y p1 * (out x - one_at x p3 * c) + one_at x p1 * (in_ y - one_at y p4 * c) +
  one_at y p4 * (one_at x p3 * c).
have rows x : d_out X x = if x == p1 then \sum_(y | y != p1) in_ y - c else out x.
  rewrite /d_out; under eq_bigr => y do rewrite mxE eq_sym => /negbTE->.
  rewrite !big_split /= -mulr_sumr sumrB !sum_one_at /one_at !(eq_sym _ x).
  case: (eqVneq x p1) => [->|_] /=; first by rewrite mul0r mul1r add0r addr0.
  by rewrite mul0r addr0; case: (eqVneq x p3) => [->|_]; rewrite ?mul0r ?if_same subrK.
have columns y : y != p1 -> d_in X y = in_ y.
  move=> y1; rewrite /d_in; under eq_bigr => x do rewrite mxE => /negbTE->.
  rewrite !big_split /= -!mulr_sumr !sum_one_at /one_at !(eq_sym _ y) (negbTE y1) mul0r add0r.
  by case: (eqVneq y p4) => [->|_]; rewrite ?mul0r subrK.
exists X => [|x y /and4P[/negbTE x1 /negbTE y1 /negbTE xy other]]; last first.
  rewrite mxE /one_at xy x1 y1 !mul0r !add0r.
  by case: eqP other => [->|_]; case: eqP => [->|_]; rewrite ?mul0r ?mulr0.
split=> [x x1||]; first by rewrite rows columns // mxE eqxx (negbTE x1).
  rewrite /mxtrace (bigD1 p1) //= mxE /= [S in _ + S](eq_bigr entry) ?subrK // => x /negbTE x1.
  by rewrite mxE eqxx x1.
rewrite /off_sum (bigD1 p1) //= rows /= [S in _ + S](eq_bigr out) => [|x /negbTE x1].
  by rewrite addrAC subKr.
by rewrite rows x1.
Qed.

(* Any free pairs can be completed to a matrix with any such sums and any ordered sum. A multiple of
   the oriented triangle on 1, 3, 4 sets the ordered sum, and changes none of the rest. *)
Lemma complete_free_pairs Y entry out in_ trace sum ordered : exists X,
  [/\ forall x y, is_free x y -> X x y = Y x y, has_sums X entry out in_ trace sum &
      ordered_sum X = ordered].
Proof.
have [C [at_points tC sC] unfree] := given_sums (fun x => Y x x - entry x)
  (fun x => d_out Y x - out x) (fun x => d_in Y x - in_ x) (\tr Y - trace) (off_sum Y - sum).
pose T t : 'M[int]_n := oriented p1 p3 p4 t.
have T_free t x y : is_free x y -> T t x y = 0.
  case/and4P=> /negbTE x1 /negbTE y1; rewrite mxE /one_at x1 y1.
  by case: (eqVneq x p4) => [->|_]; case: (eqVneq y p4) => [->|_] /=;
    do ?case: eqP => [->|_] //=; lia.
have T_ordered t : ordered_sum (T t) = t.
  rewrite /ordered_sum -/(upper _) upper_placed big1 /= => [|y _]; first lia.
  by rewrite /skew_at !mxE /one_at /=; lia.
have empty t : hollow (T t) by apply: hollow_oriented.
exists (Y - C - T (ordered_sum (Y - C) - ordered)); split.
- by move=> x y free; rewrite 4!mxE unfree // T_free // !subr0.
- move: (T _) (empty (ordered_sum (Y - C) - ordered)) => Z zero; split=> [x /at_points[]||].
  + by rewrite !d_outB !d_inB !mxE; case: (zero x) => -> -> -> -> -> ->; rewrite !subr0 !subKr.
  + by rewrite !traceB tC subKr /mxtrace big1 ?subr0 // => x _; case: (zero x).
  by rewrite !off_sumB sC subKr /off_sum big1 ?subr0 // => x _; case: (zero x).
by rewrite -[LHS]ordered_at_origin ordered_atB !ordered_at_origin T_ordered subKr.
Qed.

(** The free pairs *)

(* The table in the proof of Lemma 5, solved for the free pairs. *)
Lemma given_pairs (e : int * int) (pi : 'I_n -> int * int) (b : 'I_n * 'I_n -> int * int) :
  exists Y, forall X, (forall x y, is_free x y -> X x y = Y x y) ->
  [/\ anchor_pair X p0 = e, forall x, (1 < x)%N -> difference_pair X x = pi x &
      forall x y, (x, y) \in box_places -> free_box X x y = b (x, y)].
Proof.
pose pair_02 := swap (e + pi p2).
pose to_2 x := pi x + pair_02.
pose from_0 y := (if y == p3 then 0 else b (p2, y)) + swap (to_2 y) - pi p2.
pose P x y := if x == p0 then if y == p2 then pair_02 else from_0 y else
              if x == p2 then swap (to_2 y) else b (x, y) + from_0 y + pi x.
exists (\matrix_(x, y) if (x < y)%N then (P x y).1 else (P y x).2) => X agrees.
have pairs x y : (x < y)%N && is_free x y -> pair_at X x y = P x y.
  case/andP=> xy free; rewrite /pair_at !agrees //; last by move: free; rewrite /is_free; distinct.
  by rewrite !mxE xy ltnNge (ltnW xy); case: (P x y).
have E02 : pair_at X p0 p2 = pair_02 by rewrite pairs.
have E2 x : (2 < x)%N -> pair_at X p2 x = swap (to_2 x).
  by move=> x3; rewrite pairs // /is_free; distinct.
have E0 y : (2 < y)%N -> pair_at X p0 y = from_0 y.
  by move=> y3; rewrite pairs /P /is_free /= ?ifN //; distinct.
have turn x y : pair_at X x y = swap (pair_at X y x) by [].
split=> [|x x2|x y].
- by rewrite /anchor_pair /potential /= (turn p2 p0) E02 E0 // E2 //; entrywise.
- rewrite /difference_pair /third_point; case: (eqVneq x p2) => [->|other].
    by rewrite E2 // E0 //; entrywise.
  by rewrite E02 turn E2; [entrywise | move: x2 other; distinct].
rewrite box_placesE /free_box /box => place; have y3 : (2 < y)%N by lia.
case: (eqVneq x p2) => [->|other].
  by rewrite !E0 // !E2 // /from_0 ifN; [entrywise | move: place; distinct].
rewrite E02 (turn x p2) E2 1?E0 1?pairs 1?/P 1?ifN 1?(negbTE other) //; first by entrywise.
all: by move: place other; rewrite /is_free; distinct.
Qed.

(* The measurements of Lemma 5 take any values at once. *)
Theorem given_measurements (b : 'I_n * 'I_n -> 'rV[int]_2) (d : 'I_n -> 'rV[int]_5) g : exists X,
  [/\ forall x y, (x, y) \in box_places -> free_box_row X x y = b (x, y),
      forall x, (1 < x)%N -> difference_row X x = d x & anchor_row X p0 = g].
Proof.
pose at_ k (v : 'rV[int]_k.+1) (i : nat) := v ord0 (inord i).
have by_entries k (v : 'rV[int]_k.+1) : v = row_of k.+1 (mkseq (at_ k v) k.+1).
  by apply/rowP => i; rewrite mxE nth_mkseq // /at_ inord_val.
pose pair_of k v (i : nat) := (at_ k v i, at_ k v i.+1).
have [Y solves] :=
  given_pairs (pair_of _ g 4%N) (fun x => pair_of _ (d x) 3%N) (fun p => pair_of _ (b p) 0%N).
pose value (i : nat) x := (if x == p0 then 0 else at_ _ (d x) i) + at_ _ g i.+1.
have [X [/solves[anchor differences boxes] [at_points trace sum] ordered]] := complete_free_pairs
  Y (value 0%N) (value 1%N) (value 2%N) (at_ _ g 6%N) (at_ _ g 7%N) (at_ _ g 0%N).
have [entry0 out0 in0] := at_points p0 isT; rewrite /value /= !add0r in entry0 out0 in0.
exists X; split=> [x y place|x x2|]; rewrite [RHS]by_entries.
- by rewrite /free_box_row boxes.
- have /andP[/negbTE x0 /at_points[]] : (x != p0) && (x != p1) by move: x2; distinct.
  by rewrite difference_rowE differences // entry0 out0 in0 /value x0 => -> -> ->; rewrite !addrK.
by rewrite anchor_rowE ordered_at_origin ordered entry0 out0 in0 anchor trace sum.
Qed.

End Given.
