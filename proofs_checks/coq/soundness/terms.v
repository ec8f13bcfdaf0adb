(* What tables and products stand for: lists of terms c·σ, as in docs/reference/certificates.md. A
   table that passes checks 1 and 3 has only permutations in it. *)

From Balindex.soundness Require Export permutations.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

(* A signed list of permutations. *)
Definition signed := seq (Z * (Z -> Z)).

(* The total Σc. *)
Definition net (l : signed) : Z := sum l fst.

Definition permuted (X : Z -> Z -> Z) (f : Z -> Z) (i j : Z) : Z := X (f i) (f j).

(* The matrix Σ c·X^σ. *)
Definition value (l : signed) (X : Z -> Z -> Z) (i j : Z) : Z :=
  sum l (fun term => term.1 * permuted X term.2 i j).

Definition all_permute (R : seq Z) (l : signed) : bool := all (fun term => permutes R term.2) l.

Definition no_subtraction (l : signed) : bool := all (fun term => 0 <=? term.1) l.

Fixpoint transpose (cs : seq Z) (columns : seq column) : seq (Z * seq Z) :=
  if cs is c :: later then (c, map first columns) :: transpose later (map rest columns) else [::].

(* Each term of a table, as its coefficient and its places. *)
Definition terms (t : table) : seq (Z * seq Z) := transpose (coefficients t) (places t).

Definition of_table (t : table) : signed := [seq (x.1, sigma (points t) x.2) | x <- terms t].

Definition product (l1 l2 : signed) : signed := [seq (x.1 * y.1, x.2 \o y.2) | x <- l1, y <- l2].

Definition of_block (b : block) : signed := product (of_table (gadget b)) (of_table (placements b)).

Definition of_blocks (bs : seq block) : signed := flatten (map of_block bs).

Lemma fold_termsE T f (x : T) t : fold_terms f x t = foldl (fun x y => f x y.1 y.2) x (terms t).
Proof. by rewrite /fold_terms /terms; elim: (coefficients t) (places t) x => //= c cs IH *. Qed.

Lemma coefficientsE t : coefficients t = map fst (of_table t).
Proof.
by rewrite -map_comp /terms; elim: (coefficients t) (places t) => //= c cs IH columns; rewrite -IH.
Qed.

Lemma size_places t x : x \in terms t -> size x.2 = size (places t).
Proof.
rewrite /terms; elim: (coefficients t) (places t) => //= c cs IH columns.
by rewrite inE => /orP[/eqP->|/IH->]; rewrite size_map.
Qed.

Definition is_table (n : nat) (t : table) : Prop :=
  forall x, x \in terms t -> is_term n (points t) x.2.

Lemma checked_table n t : columns_fit t -> all_permutations (Z.of_nat n) t -> is_table n t.
Proof.
case/andP; rewrite !lengthE /all_permutations fold_termsE => sizes _.
have -> start : foldl (fun b x => b && distinct_points (Z.of_nat n) x.2) start (terms t)
                = start && all (fun x => distinct_points (Z.of_nat n) x.2) (terms t).
  by elim: (terms t) start => [|x l IH] b /=; rewrite ?andbT // IH andbA.
case/andP=> /distinct_pointsP[? ?] /allP each x listed.
have /distinct_pointsP[? ?] := each x listed.
by split; rewrite // (size_places listed); lia.
Qed.

Lemma table_permutes n t : is_table n t -> all_permute (range n) (of_table t).
Proof. by move=> ok; rewrite /all_permute all_map; apply/allP => x /ok /sigma_permutes. Qed.

Lemma sum_product l1 l2 F :
  sum (product l1 l2) F = sum l2 (fun y => sum l1 (fun x => F (x.1 * y.1, x.2 \o y.2))).
Proof. by rewrite sum_flatten sum_map sum_swap; apply: eq_sum => x; rewrite sum_map. Qed.

Lemma net_product l1 l2 : net (product l1 l2) = net l1 * net l2.
Proof. by rewrite /net sum_product -sum_mull; apply: eq_sum => y; rewrite -sum_mulr. Qed.

(* (X^γ)^τ = X^(γ∘τ). *)
Lemma value_product l1 l2 X i j : value (product l1 l2) X i j = value l2 (value l1 X) i j.
Proof.
rewrite /value sum_product; apply: eq_sum => y; rewrite /permuted -sum_mull.
by apply: eq_sum => x /=; lia.
Qed.

Lemma all_product (P : pred (Z * (Z -> Z))) l1 l2 :
  (forall x y, P x -> P y -> P (x.1 * y.1, x.2 \o y.2)) ->
  all P l1 -> all P l2 -> all P (product l1 l2).
Proof.
move=> closed + all2; elim: l1 => //= x l1 IH /andP[Px /IH all1].
by rewrite all_cat all1 andbT all_map; apply: sub_all all2 => y; apply: closed.
Qed.
