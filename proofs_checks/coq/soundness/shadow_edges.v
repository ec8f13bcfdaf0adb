(* The edges of k points: [choices] lists each of them once, a permutation of the points permutes
   them, and taking complements commutes with that. *)

From mathcomp Require Export path.
From Balindex.checker Require Export shadows.
From Balindex.soundness Require Export terms.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Lemma map_ontoE S T (f : S -> T) s later : map_onto f s later = map f s ++ later.
Proof. by rewrite /map_onto foldl_rev; elim: s => //= x s ->. Qed.

Lemma all2_same T (same : T -> T -> bool) s t :
  (forall x y, same x y -> x = y) -> all2 same s t -> s = t.
Proof. by move=> E; elim: s t => [|x s IH] [|y t] //= /andP[/E-> /IH->]. Qed.

Lemma choices_cons k x s : choices k.+1 (x :: s) = map (cons x) (choices k s) ++ choices k.+1 s.
Proof. exact: map_ontoE. Qed.

(* The choices are exactly the sublists of k entries. *)
Lemma mem_choices k s e : (e \in choices k s) = subseq e s && (size e == k).
Proof.
elim: s k e => [|x s IH] [|k] [|y e] //; rewrite ?choices_cons ?mem_cat ?IH ?andbF ?orbF //.
  by apply/mapP => -[].
rewrite /= eqSS; case: (eqVneq y x) => [->|other].
  rewrite mem_map ?IH -?andb_orl; last by move=> a b [].
  by congr andb; apply/orb_idr/subseq_trans/subseq_cons.
by apply: orb_idl => /mapP[a _ [/eqP]]; rewrite (negbTE other).
Qed.

Lemma choices_uniq k s : uniq s -> uniq (choices k s).
Proof.
elim: s k => [|x s IH] [|k] // /andP[new once].
rewrite choices_cons cat_uniq map_inj_uniq ?IH ?andbT //; last by move=> a b [].
apply/hasPn => e; rewrite mem_choices => /andP[/mem_subseq inside _].
by apply: contra new => /mapP[a _ E]; apply: inside; rewrite E mem_head.
Qed.

Lemma complementE s e : uniq s -> subseq e s -> complement s e = [seq x <- s | x \notin e].
Proof.
elim: s e => [|x s IH] [|y e] //; first by rewrite filter_predT.
case/andP=> new once /=; rewrite eqbE inE (eq_sym y); case: eqP => [<-|_] /= inside.
  by rewrite IH //; apply: eq_in_filter => z; rewrite inE; case: eqP new => // -> /negbTE->.
by rewrite IH // ifT //; apply: contra new => later; rewrite (mem_subseq inside) // inE later orbT.
Qed.

(* Sorting forgets the order of a list. *)
Lemma sort_perm_eq s t : perm_eq s t -> sort Z.leb s = sort Z.leb t.
Proof. by apply/perm_sortP => [x y|y x z|x y]; arith. Qed.

Lemma moved_sorted f s : moved_edge f (sort Z.leb s) = moved_edge f s.
Proof. by apply/sort_perm_eq/perm_map; rewrite perm_sort. Qed.

Lemma moved_edge_comp f g e : moved_edge f (moved_edge g e) = moved_edge (f \o g) e.
Proof. by rewrite moved_sorted /moved_edge -map_comp. Qed.

Section Order.
Variable n : nat.
Notation R := (range n).
Notation edges k := (choices k R).

Lemma edges_uniq k : uniq (edges k). Proof. exact/choices_uniq/range_uniq. Qed.

Section Edge.
Variables (k : nat) (e : seq Z).
Hypothesis edge : e \in edges k.

Lemma edge_subseq : subseq e R. Proof. by move: edge; rewrite mem_choices => /andP[]. Qed.
Lemma edge_size : size e = k. Proof. by move: edge; rewrite mem_choices => /andP[_ /eqP]. Qed.
Lemma edge_uniq : uniq e. Proof. exact: subseq_uniq edge_subseq (range_uniq n). Qed.
Lemma edge_inside : {subset e <= R}. Proof. exact: mem_subseq edge_subseq. Qed.

Lemma edge_sorted : sort Z.leb e = e.
Proof.
have transitive : transitive Z.leb by move=> y x z; lia.
apply/(sorted_sort transitive)/(subseq_sorted transitive edge_subseq).
by rewrite range_iota sorted_map; apply: sub_sorted (iota_sorted 0 n) => i j /=; lia.
Qed.

Lemma moved_edge_fixed f : {in e, f =1 id} -> moved_edge f e = e.
Proof. by move=> fixed; rewrite /moved_edge map_id_in // edge_sorted. Qed.

Lemma complement_of_edge : complement R e = [seq x <- R | x \notin e].
Proof. exact: complementE (range_uniq n) edge_subseq. Qed.

Lemma filter_edge : [seq x <- R | x \in e] = e.
Proof. exact/esym/(subseq_uniqP (range_uniq n))/edge_subseq. Qed.

Lemma complement_is_edge : complement R e \in edges (n - k).
Proof.
rewrite complement_of_edge mem_choices filter_subseq size_filter -edge_size -{2}filter_edge.
by rewrite size_filter -{2}(size_range n) -(count_predC (mem e)) addKn /=.
Qed.

End Edge.

Lemma complementK k : {in edges k, involutive (complement R)}.
Proof.
move=> e edge; rewrite (complement_of_edge (complement_is_edge edge)) (complement_of_edge edge).
by rewrite -[RHS](filter_edge edge); apply: eq_in_filter => x Rx; rewrite mem_filter Rx andbT negbK.
Qed.

(* Any k distinct points make an edge, once they are sorted. *)
Lemma sorted_is_edge s : uniq s -> {subset s <= R} -> sort Z.leb s \in edges (size s).
Proof.
move=> once inside; have same : perm_eq s [seq x <- R | x \in s].
  apply: uniq_perm; rewrite ?filter_uniq ?range_uniq // => x.
  by rewrite mem_filter; apply/esym/andb_idr/inside.
have edge : [seq x <- R | x \in s] \in edges (size s).
  by rewrite mem_choices filter_subseq (perm_size same) /=.
by rewrite (sort_perm_eq same) (edge_sorted edge).
Qed.

Section Permutation.
Variables (k : nat) (f : Z -> Z).
Hypothesis f_permutes : permutes R f.
Let f_inj := permutes_inj f_permutes (range_uniq n).

Lemma moved_is_edge e : e \in edges k -> moved_edge f e \in edges k.
Proof.
move=> edge; rewrite -(edge_size edge) -(size_map f); apply: sorted_is_edge.
  by rewrite map_inj_in_uniq ?(edge_uniq edge) //; apply: sub_in2 f_inj; apply: edge_inside edge.
by move=> _ /mapP[x /(edge_inside edge) Rx ->]; apply: permutes_mem.
Qed.

Lemma mem_moved_edge e x : e \in edges k -> x \in R -> (f x \in moved_edge f e) = (x \in e).
Proof.
move=> edge Rx; rewrite mem_sort; apply/mapP/idP => [[y inside same]|]; last by exists x.
by rewrite (f_inj Rx (edge_inside edge inside) same).
Qed.

Lemma moved_edge_inj : {in edges k &, injective (moved_edge f)}.
Proof.
move=> d e d_edge e_edge same; rewrite -(filter_edge d_edge) -(filter_edge e_edge).
by apply: eq_in_filter => x Rx; rewrite -mem_moved_edge // same mem_moved_edge.
Qed.

(* A sum over all edges is the same for a hypergraph and for its copy. *)
Lemma sum_moved_edges H : sum (edges k) (fun e => H (moved_edge f e)) = sum (edges k) H.
Proof.
have once : uniq (map (moved_edge f) (edges k)).
  by rewrite (map_inj_in_uniq moved_edge_inj) edges_uniq.
rewrite -sum_map; apply/sum_perm/(uniq_perm once (edges_uniq k)).
have inside : {subset map (moved_edge f) (edges k) <= edges k}.
  by move=> _ /mapP[e /moved_is_edge ? ->].
by case: (uniq_min_size once inside); rewrite ?size_map.
Qed.

(* The points outside the image of an edge are the images of the points outside the edge. *)
Lemma complement_moved e : e \in edges k ->
  perm_eq (map f (complement R e)) (complement R (moved_edge f e)).
Proof.
move=> edge; rewrite (complement_of_edge edge) (complement_of_edge (moved_is_edge edge)).
apply: perm_trans (perm_filter _ f_permutes); rewrite [filter _ (map f R)]filter_map.
rewrite [filter (preim _ _) _](eq_in_filter (a2 := fun x => x \notin e)) // => x Rx /=.
by rewrite mem_moved_edge.
Qed.

Lemma moved_complement e : e \in edges k ->
  moved_edge f (complement R e) = complement R (moved_edge f e).
Proof.
move=> edge; rewrite [LHS](sort_perm_eq (complement_moved edge)).
exact/edge_sorted/complement_is_edge/moved_is_edge.
Qed.

End Permutation.

Lemma first_is_edge k : (k <= n)%nat -> head [::] (edges k) \in edges k.
Proof.
move=> small; have : take k R \in edges k.
  by rewrite mem_choices take_subseq size_takel ?eqxx // size_range.
by case: (edges k) => // e later _; apply: mem_head.
Qed.

End Order.
