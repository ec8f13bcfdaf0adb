(* What the look-ups of checker/dictionary.v find. No lemma needs the tree to be balanced, or even
   ordered: [look_up] and [put] follow the same path. *)

From Balindex.checker Require Export dictionary.
From Balindex.soundness Require Export arrays.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Lemma nth_range n x (i : nat) : (i < n)%nat -> nth x (range n) i = Z.of_nat i.
Proof. by move=> inside; rewrite range_iota (nth_map 0%nat) ?size_iota // nth_iota. Qed.

Lemma numberedE T (x : T) s : numbered s = [seq (Z.of_nat i, nth x s i) | i <- iota 0 (size s)].
Proof. by rewrite /numbered range_iota -zip_map -[map (nth x s) _]/(mkseq _ _) mkseq_nth. Qed.

Lemma entry_atE v (i : nat) : (i < size v)%nat -> entry_at v (Z.of_nat i) = nth 0 v i.
Proof. exact: (@get_fill _ 0 v _ 0). Qed.

Lemma get_constant V (d : V) n k : get d (tabulate n (fun _ => d)) k = d.
Proof. by rewrite get_tabulate if_same. Qed.

Lemma compare_keys_eq x y : (x == y) = if compare_keys x y is Eq then true else false.
Proof.
elim: x y => [|a x IH] [|b y] //=; rewrite eqseq_cons IH.
by case: Z.compare_spec; case: eqP => //; lia.
Qed.

Lemma look_up_put d x k y : look_up (put d x k) y = if y == x then Some k else look_up d y.
Proof.
elim: d => [|before IHb key position after IHa] /=.
  by rewrite compare_keys_eq; case: compare_keys.
have := compare_keys_eq x key; have := compare_keys_eq y key.
case Ex : (compare_keys x key) => /=; case Ey : (compare_keys y key) => //;
  by case: (y =P x) => //; do 2!case: eqP => //; congruence.
Qed.

Lemma look_up_blank depth keys x : look_up (blank_tree depth keys).1 x = None.
Proof.
elim: depth keys => //= depth IH keys; case: blank_tree (IH keys) => before [|key later] //= empty.
by case: blank_tree (IH later) => after left_over /=; case: compare_keys.
Qed.

(* The dictionary finds exactly the keys of the list, each at its first position. *)
Lemma look_upE keys x :
  look_up (dictionary_of keys) x = if x \in keys then Some (Z.of_nat (index x keys)) else None.
Proof.
rewrite /dictionary_of foldl_rev /numbered /range -[Z.of_nat _]Z.add_0_l.
move: (path.sort _ _) (S _) => in_order depth.
elim: keys 0 => [|y keys IH] k /=; first exact: look_up_blank.
rewrite look_up_put IH inE (eq_sym y); case: eqP => _; first by rewrite Z.add_0_r.
by rewrite orFb; case: ifP => // _; congr Some; lia.
Qed.

Lemma has_keyE keys x : has_key (dictionary_of keys) x = (x \in keys).
Proof. by rewrite /has_key look_upE; case: ifP. Qed.
