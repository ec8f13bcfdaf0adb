(* How the invariant factors of an abelian group change when summands ℤ/d are added to it. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint intdiv zify.
From Balindex.smith Require Export smith_moduli.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Local Notation positive := (all (fun x : int => 0 < x)).
Local Notation dividing := (sorted (fun x y : int => (x %| y)%Z)).

(* The numbers are positive, and each divides the next. *)
Definition is_chain (c : seq int) : bool := positive c && dividing c.

(* The numbers gcd(c_i, lcm(d, e_i)). *)
Definition merged (d : int) (e c : seq int) : seq int :=
  [seq gcdz p.2 (lcmz d p.1) | p <- zip e c].

(* The chain c after k summands ℤ/d are added. It consists of the numbers gcd(c_i, lcm(d, c_(i−k))),
   with c_i = 1 before the first and 0 after the last. *)
Definition inserted (d : int) (k : nat) (c : seq int) : seq int :=
  merged d (nseq k 1 ++ c) (c ++ nseq k 0).

Lemma lcmz_positive x y : 0 < x -> 0 < y -> 0 < lcmz x y.
Proof. by case: x y => // x [] // y; rewrite !ltz_nat lcmn_gt0 => ->. Qed.

Lemma merged_positive d e c : 0 < d -> positive e -> positive (merged d e c).
Proof.
move=> d_positive; elim: e c => [|p e IH] [|x c] //= /andP[/(lcmz_positive d_positive) + /IH->].
by rewrite !ltz_nat gcdn_gt0 /= => ->; rewrite orbT.
Qed.

Lemma merged_dividing d e c : dividing e -> dividing c -> dividing (merged d e c).
Proof.
case: e c => [|p e] [|x c] //=.
elim: e c p x => [|q e IH] [|y c] p x //= /andP[pq /IH rest] /andP[xy /rest->].
rewrite andbT dvdz_gcd (dvdz_trans (dvdz_gcdl _ _) xy) (dvdz_trans (dvdz_gcdr _ _)) //.
by rewrite dvdz_lcm dvdz_lcml (dvdz_trans pq) ?dvdz_lcmr.
Qed.

Lemma ones_before_chain k c : is_chain c -> is_chain (nseq k 1 ++ c).
Proof.
move=> chain; elim: k => //= k; rewrite /is_chain /=.
by case: (_ ++ _) => //= x s; rewrite dvd1z.
Qed.

Lemma inserted_is_chain d k c : 0 < d -> is_chain c -> is_chain (inserted d k c).
Proof.
move=> d_positive /[dup]/andP[_ sorted_c] /(ones_before_chain k)/andP[positive_e sorted_e].
rewrite /is_chain merged_positive ?merged_dividing //.
have zeros x j : path (fun x y : int => (x %| y)%Z) x (nseq j 0).
  by elim: j x => //= j IH x; rewrite dvdz0 IH.
case: c sorted_c {positive_e sorted_e} => [_|x c] /=; last by rewrite cat_path zeros andbT.
exact: path_sorted (zeros 0 k).
Qed.

(* The numbers lcm(d, p), for p in a queue, are merged with the chain c that follows the queue. The
   first of them and the first x of c give way to their gcd, which is final, and to their lcm. That
   lcm is lcm(d, x), so x joins the queue. *)
Lemma queue_reduces d c queue rest : 0 < d -> (0 < size queue)%N -> is_chain (queue ++ c) ->
  reduces_to (map (lcmz d) queue ++ c ++ rest)
             (merged d (queue ++ c) (c ++ nseq (size queue) 0) ++ rest).
Proof.
move=> d_positive; elim: c queue rest => [|x c IH] queue rest.
  move=> _ _; rewrite cats0 /=; suff -> : merged d queue (nseq (size queue) 0) = map (lcmz d) queue.
    by [].
  by elim: queue => //= p queue <-; rewrite /merged /= gcd0z.
case: queue => // p queue _ /andP[/= /andP[p_positive others] divides].
have x_member : x \in queue ++ x :: c by rewrite mem_cat mem_head orbT.
have px : (p %| x)%Z by apply: allP x_member; apply: order_path_min divides; apply: dvdz_trans.
have lcmE : lcmz x (lcmz d p) = lcmz d x.
  by rewrite /lcmz /= lcmnCA (lcmn_idPl px).
apply: (@reduces_trans [:: x, lcmz d p & map (lcmz d) queue ++ c ++ rest]).
  by apply/reduces_perm; rewrite -cat_cons (perm_catCA _ [:: x]).
apply: reduces_trans (reduces_gcd_lcm _ (allP others _ x_member) (lcmz_positive _ _)) _ => //.
rewrite lcmE; set g := gcdz _ _; have := IH (rcons queue x) (g :: rest).
rewrite size_rcons cat_rcons /is_chain others (path_sorted divides) => /(_ isT isT) step.
apply: reduces_trans (reduces_trans step _); apply: reduces_perm.
  rewrite map_rcons; apply/permP => a.
  by rewrite -cats1 /= !count_cat /=; clear; lia.
by rewrite (perm_catCA _ [:: g]).
Qed.

(* The summands ℤ/c_i and k summands ℤ/d make the group whose moduli are [inserted d k c]. *)
Theorem inserted_reduces d k c rest : 0 < d -> (0 < k)%N -> is_chain c ->
  reduces_to (c ++ nseq k d ++ rest) (inserted d k c ++ rest).
Proof.
move=> d_positive k_positive /(ones_before_chain k)/(queue_reduces rest d_positive).
rewrite size_nseq map_nseq /lcmz lcmn1 gtz0_abs // => /(_ k_positive).
by apply/reduces_trans/reduces_perm; rewrite perm_catCA.
Qed.
