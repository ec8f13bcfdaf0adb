(* A term with distinct points and distinct places stands for a permutation σ of the points, which
   sends each place to its point. *)

From Balindex.checker Require Export certificate tables.
From Balindex.soundness Require Export arrays.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Definition permutes (R : seq Z) (f : Z -> Z) : bool := perm_eq (map f R) R.

Section Permutes.
Variables (R : seq Z) (f : Z -> Z).
Hypothesis f_permutes : permutes R f.

Lemma permutes_mem x : x \in R -> f x \in R.
Proof. by move=> /(map_f f); rewrite (perm_mem f_permutes). Qed.

Lemma permutes_inj : uniq R -> {in R &, injective f}.
Proof.
rewrite -(perm_uniq f_permutes) => /(uniqP 0) one_to_one x y Rx Ry E.
rewrite -(nth_index 0 Rx) -(nth_index 0 Ry); congr nth.
by apply: one_to_one; rewrite ?inE ?size_map ?(nth_map 0) ?index_mem ?nth_index.
Qed.

Lemma sum_permuted F : sum R (fun x => F (f x)) = sum R F.
Proof. by rewrite -sum_map; apply: sum_perm. Qed.

Lemma permutes_comp g : permutes R g -> permutes R (f \o g).
Proof. by move=> /(perm_map f) E; rewrite /permutes map_comp (perm_trans E). Qed.

End Permutes.

Lemma amongE s x : among s x = (x \in s). Proof. by elim: s => //= y s ->. Qed.

Lemma distinctE s : distinct s = uniq s. Proof. by elim: s => //= x s ->; rewrite amongE. Qed.

Lemma distinct_pointsP n s : distinct_points (Z.of_nat n) s -> uniq s /\ {subset s <= range n}.
Proof. by case/andP=> /allP inside; rewrite distinctE; split=> // x /inside; rewrite mem_range. Qed.

(* The function that follows a list of pairs, and fixes all else. *)
Fixpoint follow (pairs : seq (Z * Z)) (x : Z) : Z :=
  if pairs is p :: later then if p.1 == x then p.2 else follow later x else x.

Lemma get_overwritten n pairs x : x \in range n ->
  get 0 (overwritten (tabulate n id) pairs) x = follow pairs x.
Proof.
by move=> Rx; elim: pairs => [|p pairs IH] /=; rewrite ?get_tabulate ?Rx // get_alter IH.
Qed.

Lemma follow_outside s t x : x \notin s -> follow (zip s t) x = x.
Proof. by elim: s t => [|a s IH] [|b t] //=; rewrite inE eq_sym; case: eqP => // _ /IH. Qed.

Lemma map_follow s t : uniq s -> size s = size t -> map (follow (zip s t)) s = t.
Proof.
elim: s t => [|a s IH] [|b t] //= /andP[new s_uniq] [sizes]; rewrite eqxx -[in RHS](IH t) //.
by congr cons; apply/eq_in_map => x; case: eqP => // <-; rewrite (negbTE new).
Qed.

Lemma zip_graph S T (f : S -> T) s : zip s (map f s) = [seq (x, f x) | x <- s].
Proof. by elim: s => //= x s ->. Qed.

Definition sigma (points places : seq Z) : Z -> Z := follow (moves points places).

(* The places, and then the other points. *)
Definition touched (points places : seq Z) : seq Z := places ++ spare points places.

Lemma mem_touched s t x : (x \in touched s t) = (x \in t) || (x \in s).
Proof. by rewrite mem_cat mem_filter amongE; case: (x \in t). Qed.

Lemma touched_uniq s t : uniq s -> uniq t -> uniq (touched s t).
Proof.
move=> s_uniq t_uniq; rewrite cat_uniq t_uniq filter_uniq // andbT.
by apply/hasPn => x; rewrite mem_filter amongE => /andP[].
Qed.

Lemma sigma_fixes ps qs x : x \notin touched ps qs -> sigma ps qs x = x.
Proof. exact: follow_outside. Qed.

Record is_term (n : nat) (points places : seq Z) : Prop := IsTerm {
  points_uniq : uniq points;
  places_uniq : uniq places;
  points_inside : {subset points <= range n};
  places_inside : {subset places <= range n};
  one_place_each : size places = size points }.

Section Term.
Variables (n : nat) (ps qs : seq Z).
Hypothesis term : is_term n ps qs.

Lemma term_uniq : uniq (touched ps qs). Proof. by case: term => *; apply: touched_uniq. Qed.

Lemma touched_perm : perm_eq (touched qs ps) (touched ps qs).
Proof.
by case: term => *; apply: uniq_perm => [||x]; rewrite ?touched_uniq // !mem_touched orbC.
Qed.

Lemma map_sigma : map (sigma ps qs) (touched ps qs) = touched qs ps.
Proof. exact: map_follow term_uniq (esym (perm_size touched_perm)). Qed.

Lemma movesE : moves ps qs = [seq (x, sigma ps qs x) | x <- touched ps qs].
Proof. by rewrite -zip_graph map_sigma. Qed.

Lemma sigma_places : map (sigma ps qs) qs = ps.
Proof.
have /eqP := map_sigma; rewrite map_cat eqseq_cat => [/andP[/eqP] //|].
by rewrite size_map (one_place_each term).
Qed.

Lemma sigma_permutes : permutes (range n) (sigma ps qs).
Proof.
pose fixed := spare (range n) (touched ps qs).
have split_range : perm_eq (touched ps qs ++ fixed) (range n).
  apply: uniq_perm (touched_uniq (range_uniq n) term_uniq) (range_uniq n) _ => x.
  rewrite mem_touched; apply: orb_idl; rewrite mem_touched.
  by case/orP=> [/(places_inside term)|/(points_inside term)].
rewrite /permutes -(permPl (perm_map _ split_range)) -(permPr split_range) map_cat map_sigma.
rewrite map_id_in ?perm_cat2r ?touched_perm // => x.
by rewrite mem_filter amongE => /andP[/sigma_fixes].
Qed.

End Term.
