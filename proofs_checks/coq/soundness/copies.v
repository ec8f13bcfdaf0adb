(* Both ways of adding a table's copies of X add exactly Σ c·X^σ. *)

From Balindex.checker Require Export combination.
From Balindex.soundness Require Export terms.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Lemma weightE t : weight t = net (of_table t).
Proof. by rewrite /weight coefficientsE sum_map. Qed.

Section Table.
Variables (n : nat) (t : table).
Hypothesis t_ok : is_table n t.
Notation R := (range n).
Notation s x := (sigma (points t) x.2).
Notation touches x i := (i \in touched (points t) x.2).

Lemma entry_fold_terms step amount Y i j :
  (forall Y x, is_term n (points t) x.2 -> entry (step Y x.1 x.2) i j = entry Y i j + amount x) ->
  entry (fold_terms step Y t) i j = entry Y i j + sum (terms t) amount.
Proof.
rewrite fold_termsE => adds; move: t_ok; rewrite /is_table.
elim: (terms t) Y => [|x l IH] Y ok /=; first by rewrite sum_nil; lia.
rewrite sum_cons IH => [|y listed]; last by apply: ok; rewrite inE listed orbT.
by rewrite adds; [lia | apply: ok; rewrite mem_head].
Qed.

Lemma entry_shifts i k :
  entry (shifts n t) i k = sum (terms t) (fun x => only (touches x i) (only (s x i == k) x.1)).
Proof.
rewrite -[RHS]Z.add_0_l -(entry_zero_grid n i k); apply: entry_fold_terms => Y x term.
by rewrite entry_add_rows (movesE term) sum_map /= sum_only ?(term_uniq term).
Qed.

(* The shifts of i give the change in any F under all terms at once. *)
Lemma sum_shifts i F : i \in R ->
  sum (support R (line (shifts n t) i)) (fun p => p.2 * (F p.1 - F i))
  = sum (terms t) (fun x => x.1 * (F (s x i) - F i)).
Proof.
move=> Ri; rewrite (sum_support _ _ (fun k => F k - F i)).
under eq_sum => k do rewrite -entryE entry_shifts -sum_mulr.
rewrite sum_swap; apply: eq_sum_in => x /t_ok term.
case: (boolP (touches x i)) => [_|/sigma_fixes->] /=; last by rewrite sum_zero //; lia.
rewrite (eq_sum _ (g := fun k => only (k == s x i) (x.1 * (F k - F i)))) => [|k].
  by rewrite sum_only ?range_uniq // (permutes_mem (sigma_permutes term)).
by rewrite eq_sym; case: eqP.
Qed.

Variables (X : grid) (i j : Z).
Hypotheses (Ri : i \in R) (Rj : j \in R).
Notation x_ := (entry X).

Lemma entry_moved_rows Y w :
  entry (add_moved_rows n Y X (shifts n t) w) i j
  = entry Y i j + w * x_ i j + sum (terms t) (fun x => x.1 * (x_ (s x i) j - x_ i j)).
Proof.
rewrite -(sum_shifts (x_^~ j)) // [LHS]entryE {1}/line get_tabulate Ri /=.
move: (support _ _) => moved; set parts := map _ _.
transitivity (entry Y i j + sum parts (fun p => p.1 * get 0 p.2 j)).
  by case: parts => [|p parts]; rewrite ?get_tabulate ?Rj // sum_nil Z.add_0_r.
under [in RHS]eq_sum => p do rewrite Z.mul_sub_distr_l.
rewrite sum_sub sum_mulr sum_map /= /entry.
by case: Z.eqb_spec; rewrite ?sum_cons /=; lia.
Qed.

Lemma entry_moved_columns Y :
  entry (add_moved_columns n Y X (shifts n t)) i j
  = entry Y i j + sum (terms t) (fun x => x.1 * (x_ i (s x j) - x_ i j)).
Proof.
rewrite -(sum_shifts (x_ i)) // entry_add_rows sum_map /= sum_only ?range_uniq // Ri /=.
rewrite sum_map sum_filter sum_map /=; congr (_ + _).
pose change k := sum (support R (line (shifts n t) k)) (fun p => p.2 * (x_ i p.1 - x_ i k)).
rewrite (eq_sum _ (g := fun k => only (k == j) (change k))) ?sum_only ?range_uniq ?Rj // => k.
by rewrite /change; case: support => //; case: eqP.
Qed.

Lemma entry_crossings Y :
  entry (add_crossings Y X t) i j
  = entry Y i j
    + sum (terms t) (fun x => x.1 * (x_ (s x i) (s x j) - x_ (s x i) j - x_ i (s x j) + x_ i j)).
Proof.
apply: entry_fold_terms => {}Y x term; rewrite (movesE term).
pose amount a b := x.1 * (x_ (s x a) (s x b) - x_ (s x a) b - x_ a (s x b) + x_ a b).
rewrite (entry_add_rectangle (amount := amount) _ _ _ (term_uniq term) (term_uniq term)) => [|a].
  case: (boolP (touches x i)) => [_|/sigma_fixes->] /=; last by lia.
  by case: (boolP (touches x j)) => [_|/sigma_fixes->] //=; lia.
by rewrite /= -map_comp.
Qed.

Lemma entry_add_copies Y : entry (add_copies n Y X t) i j = entry Y i j + value (of_table t) x_ i j.
Proof.
rewrite entry_crossings entry_moved_columns entry_moved_rows weightE /net /value !sum_map.
rewrite -!Z.add_assoc -sum_mulr -!sum_add; congr (_ + _).
by apply: eq_sum => x; rewrite /permuted /=; lia.
Qed.

Lemma lives_onP ps a b : lives_on n X ps -> a \in R -> b \in R ->
  x_ a b = only ((a \in ps) && (b \in ps)) (x_ a b).
Proof.
move=> /allP lives Ra Rb; case: (Z.eq_dec (x_ a b) 0) => [->|nonzero]; first by case: andb.
by have /allP /(_ _ (mem_support Rb nonzero)) := lives a Ra; rewrite !amongE /= => ->.
Qed.

Lemma entry_scatter Y : lives_on n X (points t) ->
  entry (scatter Y X t) i j = entry Y i j + value (of_table t) x_ i j.
Proof.
move=> lives; rewrite /value sum_map; apply: entry_fold_terms => {}Y [c qs] /= term.
have := sigma_places term; have := sigma_permutes term; move: (sigma _ _) => f f_permutes E.
have shown a : a \in R -> (f a \in points t) = (a \in qs).
  rewrite -E => Ra; apply/mapP/idP => [[b placed same]|]; last by exists a.
  by rewrite (permutes_inj f_permutes (range_uniq n) Ra (places_inside term placed) same).
rewrite /permuted (lives_onP lives (permutes_mem f_permutes Ri) (permutes_mem f_permutes Rj)).
rewrite !shown // -E -map_comp zip_graph.
have once := places_uniq term.
rewrite (entry_add_rectangle (amount := fun a b => c * x_ (f a) (f b)) _ _ _ once once) => [|a].
  by case: andb => /=; lia.
by rewrite /= -!map_comp zip_graph.
Qed.

End Table.
