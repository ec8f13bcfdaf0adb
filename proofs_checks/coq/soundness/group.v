(* The listed elements lie in the group, and the vector that checker/group.v adds up is a
   combination of copies under that group, with the total of its products. *)

From Balindex.checker Require Export group.
From Balindex.soundness Require Export blocks cells.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint.
From Balindex.specifications Require Import objects.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma has_symmetric_generators_sound n generators :
  has_symmetric_generators n generators -> generated_by n generators = setT.
Proof.
rewrite /has_symmetric_generators => /allP among; apply/eqP.
rewrite -subTset -(symmetric_generators_generate n) gen_subG; apply/subsetP => s.
rewrite inE => /among /hasP[g]; rewrite same_vectorE => + /eqP sE; rewrite -sE -images_one inE.
by case/orP=> [/eqP/images_inj->|listed]; rewrite ?group1 // mem_gen // inE.
Qed.

(** The listed elements *)

Section Elements.
Variables (n : nat) (G : {group 'S_n}).

(* The list g holds the images of an element of G. *)
Definition lists_element (g : seq Z) : Prop := exists2 s, s \in G & images_of s = g.

Let all_in_group (found : array (seq Z)) := forall k, lists_element (get (range n) found k).

Let alter_in_group found k g :
  all_in_group found -> lists_element g -> all_in_group (alter (range n) found k (fun=> g)).
Proof. by move=> old new i; rewrite get_alter; case: eqP. Qed.

Lemma fill_in_group generators found k : (forall g, g \in generators -> lists_element g) ->
  all_in_group found -> all_in_group (fill (range n) found k generators).
Proof.
elim: generators found k => //= g later IH found k new old.
apply: IH (alter_in_group _ old (new g (mem_head _ _))) => h listed.
by apply: new; rewrite inE listed orbT.
Qed.

Lemma take_steps_in_group steps found count result :
  take_steps (range n) found count steps = Some result -> all_in_group found -> all_in_group result.
Proof.
elim: steps found count => [? ? [<-] //|[|i [|j [|]]] // steps IH found count] /=.
case: ifP => // _ /IH later old; apply/later/alter_in_group => //.
have [[s in_s <-] [t in_t <-]] := (old i, old j); exists (t * s)%g; first exact: groupM.
by rewrite images_product entry_at_images //; apply: images_in_range.
Qed.

End Elements.

(** Functions as permutations *)

Section Functions.
Variable n : nat.
Local Notation R := (range n).

(* The permutation that agrees with f on the points. *)
Definition permutation_of (f : Z -> Z) : 'S_n := odflt 1%g [pick s | images_of s == map f R].

Lemma images_of_function f : permutes R f -> images_of (permutation_of f) = map f R.
Proof.
case/permutation_of_list=> s sE; rewrite /permutation_of.
by case: pickP => [t /eqP //|/(_ s)]; rewrite sE eqxx.
Qed.

Lemma image_of_function f : permutes R f -> {in R, image_of (permutation_of f) =1 f}.
Proof. by move/images_of_function; rewrite imagesE => /eq_in_map. Qed.

Lemma permutation_of_comp f g : permutes R f -> permutes R g ->
  permutation_of (f \o g) = (permutation_of g * permutation_of f)%g.
Proof.
move=> f_ok g_ok; apply: images_inj; rewrite images_product (images_of_function g_ok) -map_comp.
rewrite (images_of_function (permutes_comp f_ok g_ok)).
by apply/eq_in_map => x /(permutes_mem g_ok) /(image_of_function f_ok).
Qed.

End Functions.

Lemma add_multiple_map T (s : seq T) f c g :
  add_multiple (map f s) c (map g s) = [seq Z.add (f x) (Z.mul c (g x)) | x <- s].
Proof.
apply: (@eq_from_nth _ Z0) => [|i]; rewrite size_add_multiple ?size_map // => inside.
rewrite nth_add_multiple ?size_map //; case E : s (inside) => [//|x ?] _.
by rewrite -E !(nth_map x).
Qed.

(** Combinations *)

Section Object.
Variable o : object.
Local Notation n := (order_of o).
Local Notation R := (range n).
Local Notation cells := (cells_of o).
Local Notation move := (move_of o).
Local Notation a := (layout_for o).
Local Notation values := (flatten (rows_of o)).
Local Open Scope Z_scope.

(* The generators of an accepted claim are permutations, and its listed elements lie in their
   group. *)
Lemma with_elements_sound g continue verdict : is_accepted verdict ->
  with_elements a g continue = verdict -> are_permutations n (generators g) /\
  exists2 listed, continue listed = verdict &
    forall h, h \in listed -> exists2 s, s \in generated_by n (generators g) & images_of s = h.
Proof.
rewrite /with_elements [point_list _]/= => + E; rewrite -{}E; case: ifP => // /allP sorted_points.
have permutations : are_permutations n (generators g).
  move=> h /sorted_points; rewrite same_vectorE => /eqP E; apply: permutation_of_list.
  by rewrite -E perm_sym perm_sort.
case steps_ok : take_steps => [found|] // _; split=> //; eexists; first by reflexivity.
move=> _ /mapP[k _ ->]; apply: (take_steps_in_group (G := <<_>>%G) steps_ok).
apply: fill_in_group => [h listed|i]; last by rewrite get_constant; exists 1%g; rewrite ?images_one.
by have [s sE] := permutations h listed; exists s; rewrite // mem_gen // inE sE.
Qed.

Lemma term_imagesE t places : term_images a t places = map (sigma (points t) places) R.
Proof. by apply/eq_in_map => x /= inside; rewrite size_range get_overwritten. Qed.

(* The term is a multiple of an element of G. *)
Definition is_term_of (G : {set 'S_n}) (term : Z * (Z -> Z)) : bool :=
  permutes R term.2 && (permutation_of n term.2 \in G).

Lemma unflawed_in_group (G : {group 'S_n}) listed ts :
  (forall g, g \in listed -> lists_element G g) ->
  flaw_in_group a (dictionary_of listed) ts = None ->
  flaw_in (Z.of_nat n) ts = None /\ all (fun t => all (is_term_of G) (of_table t)) ts.
Proof.
move=> in_group; elim: ts => //= t ts IH; rewrite length_range.
case: ifP => // /negbFE fit; case: ifP => // /negbFE /(checked_table fit) t_ok.
case: ifP => // + /IH[-> ->]; rewrite fold_termsE andbT all_map => known; split=> //.
elim/last_ind: (terms t) (t_ok : forall x, _) known => // later x IHx terms_ok.
rewrite foldl_rcons all_rcons has_keyE term_imagesE => /andP[/IHx-> /=]; last first.
  by move=> y old; apply: terms_ok; rewrite mem_rcons inE old orbT.
have /terms_ok /sigma_permutes permutation : x \in rcons later x by rewrite mem_rcons mem_head.
rewrite /is_term_of -(images_of_function permutation) /= permutation andbT.
by case/in_group=> s + /images_inj<-.
Qed.

Lemma blocks_in_group (G : {group 'S_n}) bs :
  all (fun t => all (is_term_of G) (of_table t)) (tables_of bs) ->
  all (is_term_of G) (of_blocks bs).
Proof.
elim: bs => // b bs IH /and3P[in_gadget in_placements /IH later].
rewrite all_cat later andbT; apply: all_product => // x y /andP[x_ok ?] /andP[y_ok ?].
by rewrite /is_term_of /= permutes_comp // permutation_of_comp // groupM.
Qed.

(* The function Σ c·X^σ, over a signed list of permutations. *)
Definition acted (l : signed) (X : seq Z -> Z) (x : seq Z) : Z :=
  sum l (fun term => term.1 * X (move (permutation_of n term.2) x)).

Lemma acted_product l1 l2 X x : all_permute R l1 -> all_permute R l2 ->
  acted (product l1 l2) X x = acted l2 (acted l1 X) x.
Proof.
move=> l1_ok l2_ok; rewrite /acted sum_product; apply: (eq_sum_all l2_ok) => t2 t2_ok.
rewrite -sum_mull; apply: (eq_sum_all l1_ok) => t1 t1_ok /=.
by rewrite permutation_of_comp // /move_of move_cell_product; lia.
Qed.

Hypothesis o_ok : is_object o.

Lemma add_movedE U X t : is_table n t ->
  add_moved a (map U cells) (map X cells) t = [seq U x + acted (of_table t) X x | x <- cells].
Proof.
rewrite /is_table /add_moved fold_termsE /of_table.
elim: (terms t) U => [|term later IH] U t_ok.
  by apply: eq_map => x; rewrite /acted sum_nil Z.add_0_r.
have /sigma_permutes permutation := t_ok term (mem_head _ _).
rewrite [LHS]/= term_imagesE -images_of_function // -/(moved_by _ _ _) moved_byE ?size_map //.
rewrite add_multiple_map IH => [|y listed]; last by apply: t_ok; rewrite inE listed orbT.
apply/eq_in_map => x listed; rewrite value_at_map ?(move_mem (object_action o_ok)) //.
by rewrite /acted map_cons sum_cons Z.add_assoc.
Qed.

Lemma sum_of_productsE bs U : flaw_in (Z.of_nat n) (tables_of bs) = None ->
  foldl (fun u b =>
      add_moved a u (add_moved a (zero_vector (size cells)) values (gadget b)) (placements b))
    (map U cells) bs
  = [seq U x + acted (of_blocks bs) (value_at o values) x | x <- cells].
Proof.
have -> : zero_vector (size cells) = map (fun=> 0) cells by elim: cells => //= x s <-.
move: (value_at o values) (map_value_at o_ok (object_fits o_ok)) => X <-.
elim: bs U => [|b bs IH] U; first by move=> _; apply: eq_map => x; rewrite /acted sum_nil Z.add_0_r.
case/first_block=> gadget_ok placements_ok /IH later; rewrite [LHS]/= !add_movedE // later.
apply: eq_map => x; rewrite [in RHS]/acted sum_cat Z.add_assoc; congr (_ + _ + _).
by symmetry; apply: acted_product; apply: table_permutes.
Qed.

End Object.

(* For a matrix, the entries of its grid are its values on the cells. *)
Lemma entry_on_cell rows i j (n := size rows) :
  is_square n rows -> i \in range n -> j \in range n ->
  value_at (SquareMatrix rows) (flatten rows) [:: i; j] = entry (grid_of n rows) i j.
Proof.
rewrite range_iota; case=> _ _ /(all_nthP [::]) square /mapP[p p_inside ->] /mapP[q q_inside ->].
pose F x := entry (grid_of n rows) (nth Z0 x 0) (nth Z0 x 1).
suff -> : flatten rows = map F (cells_of (SquareMatrix rows)).
  by rewrite value_at_map //; apply/allpairsP; exists (p, q).
rewrite map_allpairs -{1}(mkseq_nth [::] rows); congr flatten; apply/eq_in_map => k.
rewrite mem_iota => /= k_inside; have /eqP size_row := square k k_inside.
rewrite -[LHS](mkseq_nth Z0) size_row; apply/eq_in_map => l; rewrite mem_iota => /= l_inside.
by rewrite /F /= entry_grid_of ?size_row.
Qed.

Lemma combinedE o bs : is_object o -> flaw_in (Z.of_nat (order_of o)) (tables_of bs) = None ->
  combined (layout_for o) o bs
  = map (acted o (of_blocks bs) (value_at o (flatten (rows_of o)))) (cells_of o).
Proof.
case: o => [rows|k n cells rows] o_ok bs_ok; last first.
  rewrite -(sum_of_productsE o_ok (fun=> Z0) bs_ok : _ = map (acted _ _ _) _); congr foldl.
  by rewrite /=; elim: (cells) => //= x s <-.
apply/eq_in_map => _ /allpairsP[[p q] [/= /(map_f Z.of_nat) Rp /(map_f Z.of_nat) Rq ->]] /=.
rewrite -range_iota in Rp Rq.
rewrite entry_evaluate //; apply: (eq_sum_all (blocks_permute bs_ok)) => term permutation /=.
have square := object_square o_ok; rewrite /move_of /= !(image_of_function permutation) //.
by rewrite entry_on_cell // (permutes_mem permutation).
Qed.

(* The sum with which a claim goes on is a combination of copies under the group. *)
Lemma with_sum_sound o g bs continue verdict (G := generated_by (order_of o) (generators g)) :
  is_object o -> is_accepted verdict -> with_sum (layout_for o) o g bs continue = verdict ->
  are_permutations (order_of o) (generators g) /\ exists total c,
  [/\ continue total = verdict, size total = size (cells_of o),
      (\sum_(s in G) c s)%R = int_of_Z (total_of bs) &
      {in cells_of o, sum_of_copies (move_of o) (values_of o) G c =1 function_on o total}].
Proof.
move=> o_ok accepted /(with_elements_sound accepted)[permutations [listed + in_group]].
case unflawed : flaw_in_group => [why|] E; first by rewrite -E in accepted.
have [bs_ok /blocks_in_group terms_ok] := unflawed_in_group (G := <<_>>%G) in_group unflawed.
have [|c sums] := @coefficients_of_terms _ G _ (of_blocks bs) (fun term => int_of_Z term.1)
    (fun term => permutation_of _ term.2); first by apply: sub_all terms_ok => term /andP[].
split=> //; exists (combined (layout_for o) o bs), c; split=> //; rewrite ?combinedE ?size_map //.
  under eq_bigr do rewrite -[c _]mulr1.
  by rewrite sums total_ofE int_of_sum; apply: eq_bigr => term _; rewrite mulr1.
move=> x listed_x; rewrite /sum_of_copies sums function_onE value_at_map // int_of_sum.
by apply: eq_bigr => term _; rewrite [RHS]rmorphM.
Qed.
