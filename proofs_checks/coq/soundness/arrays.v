(* What each operation on arrays and grids does to their entries. No lemma needs the tree to be
   balanced, or even ordered: [get] and [alter] follow the same path. *)

From Balindex.soundness Require Export sums.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Lemma range_iota n : range n = map Z.of_nat (iota 0 n).
Proof.
rewrite /range -[0]/(Z.of_nat 0); elim: n 0%nat => //= n IH k.
by rewrite -IH; congr (_ :: count_from _ _); lia.
Qed.

Lemma rows_are_squareP rows : rows_are_square rows ->
  (0 < size rows)%nat /\ all (fun row => size row == size rows) rows.
Proof.
rewrite /rows_are_square lengthE => /andP[nonempty square]; split; first by lia.
by apply: sub_all square => row; rewrite lengthE; lia.
Qed.

Lemma mem_range n k : (k \in range n) = (0 <=? k) && (k <? Z.of_nat n).
Proof.
rewrite range_iota; apply/mapP/idP => [[i + ->]|inside]; first by rewrite mem_iota; lia.
by exists (Z.to_nat k); rewrite ?mem_iota; lia.
Qed.

Lemma range_uniq n : uniq (range n).
Proof. by rewrite range_iota map_inj_uniq ?iota_uniq //; apply: Nat2Z.inj. Qed.

Lemma size_range n : size (range n) = n. Proof. by rewrite range_iota size_map size_iota. Qed.

Lemma length_range n : length (range n) = Z.of_nat n.
Proof. by rewrite lengthE size_range. Qed.

Section Arrays.
Variables (V : Type) (d : V).

Lemma get_alter a k f i : get d (alter d a k f) i = if k == i then f (get d a i) else get d a i.
Proof.
elim: a => [|below IHb key v above IHa] /=; first by case: Z.compare_spec; case: eqP => //; lia.
by case: (Z.compare_spec k key) => /=; case: (Z.compare_spec i key) => //; case: eqP => //; lia.
Qed.

Lemma get_grow f fuel low high k : high - low <= Z.of_nat fuel ->
  get d (grow f fuel low high) k = if (low <=? k) && (k <? high) then f k else d.
Proof.
elim: fuel low high => [|fuel IH] low high enough /=; first by case: ifP => //; lia.
case: Z.compare_spec => wide /=; try by case: ifP => //; lia.
have : low <= (low + high) / 2 < high by Z.div_mod_to_equations; lia.
move: ((low + high) / 2) => middle between.
by case: Z.compare_spec => [->|side|side]; rewrite ?IH; try lia; do ?case: ifP => //; lia.
Qed.

Lemma get_tabulate n f k : get d (tabulate n f) k = if k \in range n then f k else d.
Proof. by rewrite get_grow ?mem_range //; lia. Qed.

Lemma get_fill_below values a k i : i < k -> get d (fill d a k values) i = get d a i.
Proof.
elim: values a k => //= v values IH a k below.
by rewrite IH ?get_alter; [case: eqP => //|]; lia.
Qed.

Lemma get_fill values a k (i : nat) : (i < size values)%nat ->
  get d (fill d a k values) (k + Z.of_nat i) = nth d values i.
Proof.
elim: values a k i => // v values IH a k [_|i inside].
  by rewrite Z.add_0_r /= get_fill_below ?get_alter ?eqxx //; lia.
by rewrite [RHS]/= -(IH (alter d a k (fun _ => v)) (k + 1)) //; congr get; lia.
Qed.

End Arrays.

Lemma entryE X i j : entry X i j = get 0 (line X i) j. Proof. by []. Qed.

Lemma entry_zero_grid n i j : entry (zero_grid n) i j = 0.
Proof. by rewrite entryE /line get_tabulate; case: ifP; rewrite // get_tabulate; case: ifP. Qed.

Lemma entry_grid_of n rows (i j : nat) : (i < size rows)%nat -> (j < size (nth [::] rows i))%nat ->
  entry (grid_of n rows) (Z.of_nat i) (Z.of_nat j) = nth 0 (nth [::] rows i) j.
Proof.
move=> row_exists entry_exists; rewrite entryE /line -[Z.of_nat i]Z.add_0_l -[Z.of_nat j]Z.add_0_l.
by rewrite get_fill ?size_map // (nth_map [::]) // get_fill.
Qed.

Lemma is_zero_get a k : is_zero a -> get 0 a k = 0.
Proof.
by elim: a => //= below IHb key v above IHa /and3P[/Z.eqb_eq ? /IHb ? /IHa ?]; case: Z.compare.
Qed.

Lemma mem_support s a k : k \in s -> get 0 a k <> 0 -> (k, get 0 a k) \in support s a.
Proof.
rewrite /support => listed nonzero; case: ifP => [/(is_zero_get k) //|_].
by rewrite mem_filter (map_f (fun k => (k, get 0 a k))) //=; lia.
Qed.

Lemma sum_support s a F :
  sum (support s a) (fun p => p.2 * F p.1) = sum s (fun k => get 0 a k * F k).
Proof.
rewrite /support; case: ifP => [zero|_].
  by rewrite [RHS]sum_zero // => k; rewrite is_zero_get.
by rewrite sum_filter sum_map; apply: eq_sum => k /=; case: Z.eqb_spec => // ->.
Qed.

Lemma get_add_entries a s j :
  get 0 (add_entries a s) j = get 0 a j + sum s (fun p => only (p.1 == j) p.2).
Proof.
apply: (foldl_adds (measure := fun a => get 0 a j)) => b [k c] /=.
by case: Z.eqb_spec; rewrite ?get_alter; case: eqP => /=; lia.
Qed.

Lemma entry_add_rows T X (s : seq (Z * T)) f i j :
  entry (add_rows X s f) i j
  = entry X i j + sum s (fun p => only (p.1 == i) (sum (f p.1 p.2) (fun q => only (q.1 == j) q.2))).
Proof.
apply: (foldl_adds (measure := fun X => entry X i j)) => Y p.
by rewrite !entryE /line get_alter; case: eqP => _ /=; rewrite ?get_add_entries; lia.
Qed.

(* The usual case: a rectangle of distinct rows and distinct columns. *)
Lemma entry_add_rectangle T X (h : Z -> T) f s t amount i j : uniq s -> uniq t ->
  (forall x, f x (h x) = [seq (y, amount x y) | y <- t]) ->
  entry (add_rows X [seq (x, h x) | x <- s] f) i j
  = entry X i j + only ((i \in s) && (j \in t)) (amount i j).
Proof.
move=> s_uniq t_uniq E; rewrite entry_add_rows sum_map /= sum_only // E sum_map /= sum_only //.
by case: (i \in s).
Qed.
