(* If the checker accepts a list of invariant factors, then they are the factors of M_A.

   Each small lattice holds the basis that the checker computes for it, since that basis is made of
   relations and of measurements of A. The basis spans the lattice, since it spans the relations and
   the spanning vectors. Theorem 6 of docs/mathematics/module.md then gives the factors of M_A. *)

From Balindex.specifications Require Import smith.
From Balindex.soundness Require Import smith_basis spanning.
From Balindex.checker Require Import chains structure.
From Balindex Require soundness.joined_factors.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* The list holds vectors of width k, and they span the lattice L. *)
Definition spans_exactly k (L : 'rV[int]_k -> Prop) (basis : seq (seq Z)) : Prop :=
  has_width k basis /\ forall v, L v <-> in_span (map (vector_of k) basis) v.

Lemma vector_of_placed k start j v : size v = j ->
  vector_of k (placed k start v) = shifted k start (vector_of j v).
Proof.
move=> width; rewrite [vector_of j v]vector_of_entries shifted_row_of ?size_map //.
rewrite -[0]/(int_of_Z Z0) -map_nseq -map_cat -vector_of_entries; apply/rowP => i.
rewrite !mxE nth_take // catA nth_cat nth_nseq if_same.
by case: ltnP => // past; rewrite nth_default.
Qed.

Lemma same_runsP first second : same_runs first second -> first = second.
Proof.
elim: first second => [|[d k] first IH] [|[e l] second] //=.
by case/andP=> /andP[/Z.eqb_eq-> /Z.eqb_eq->] /IH->.
Qed.

Lemma sources_are_suitable n what lists : flaw_of_sources n what lists = None ->
  forall points, points \in lists -> flaw_of_points n what points = None.
Proof.
elim: lists => //= first later IH; case passed : flaw_of_points => // /IH rest points.
by case/predU1P=> [->|/rest].
Qed.

Section SmallLattices.
Variables (m : nat) (rows : seq (seq Z)).
Local Notation n := m.+4.
Hypothesis square : is_square n rows.
Local Notation A := (matrix_of n rows).
Local Notation M := (with_sums n rows).

(* The listed vectors are relations of this measurement, and they span all its relations. *)
Definition lists_relations what (related : seq (seq Z)) : Prop :=
  (forall v, v \in related -> is_relation A what (vector_of _ v)) /\
  forall v, is_relation A what v -> in_span (map (vector_of _) related) v.

Lemma no_relations what : relations_of what = [::] -> lists_relations what [::].
Proof. by move=> none; split=> // _ [? ? ?]; rewrite none. Qed.

(* Bases of Φ and of hℤ, put in their coordinates, list the relations of each measurement. *)
Lemma relation_vectors_sound what boxes triangles :
  spans_exactly (box_rows A) boxes -> spans_exactly (triangle_rows A) triangles ->
  lists_relations what (relation_vectors what boxes triangles).
Proof.
move=> box_basis triangle_basis; pose basis earlier := if earlier is Box then boxes else triangles.
have bases earlier start : List.In (earlier, start) (relations_of what) ->
    spans_exactly (lattice_of A earlier) (basis earlier).
  by case: what => //= [[|//]|[|[|//]]] [<- _].
have listing v : v \in relation_vectors what boxes triangles <-> exists earlier start b,
    [/\ List.In (earlier, start) (relations_of what), b \in basis earlier &
        v = placed (dimension what) start b].
  rewrite /relation_vectors; elim: relations_of => [|[earlier start] later IH] /=.
    by split=> // -[? [? [? []]]].
  rewrite mem_cat.
  split=> [/orP[/mapP[b ? ?]|/IH[e [t [b [? ? ?]]]]]|[e [t [b [[[<- <-]|?] ? E]]]]].
  - by exists earlier, start, b; split=> //; left.
  - by exists e, t, b; split=> //; right.
  - by rewrite E map_f.
  - by apply/orP; right; apply/IH; exists e, t, b.
split=> [_ /listing[earlier [start [b [listed member ->]]]]|_ [earlier start u listed]].
  have [/has_widthP sizes spanned] := bases _ _ listed.
  rewrite (vector_of_placed _ _ (sizes b member)); apply: Relation listed _.
  by apply/spanned/span_member/map_f.
have [/has_widthP sizes spanned] := bases _ _ listed; move/spanned.
apply: (span_least (preimage_is_lattice (@shiftedB _ start _) (span_is_lattice _))).
move=> _ /mapP[b member ->]; rewrite -vector_of_placed; last exact: sizes.
by apply/span_member/map_f/listing; exists earlier, start, b.
Qed.

(* If the checks of one small lattice pass, then the lattice has the claimed factors, and the
   checker goes on with a basis of that lattice. *)
Lemma check_small_lattice_sound what claimed related continue runs :
  lists_relations what related ->
  check_small_lattice (Z.of_nat n) M what claimed related continue = HasFactors runs ->
  exists basis, [/\ spans_exactly (lattice_of A what) basis,
    has_invariant_factors (lattice_of A what) (map int_of_Z (small_factors claimed)) &
    continue basis = HasFactors runs].
Proof.
rewrite /check_small_lattice => -[relations relations_spanned].
case suitable : flaw_of_sources => //; case: ifP => // _; set known := related ++ _.
case accepted : smith_basis_of => [//|s]; case: ifP => // /andP[/allP spans_related spans_all] rest.
have lattice := lattice_of_is_lattice A what; have span := basis_span_is_lattice (dimension what) s.
have holds v : v \in known -> lattice_of A what (vector_of _ v).
  rewrite mem_cat => /orP[/relations/relation_in_lattice //|/mapP[points member ->]].
  apply: measure_in_lattice (sources_are_suitable suitable member) => //.
  have := measured_members.member_copy A 1; congr in_module.
  by apply/matrixP => i j; rewrite mxE !perm1.
have spanned : forall v, lattice_of A what v -> in_basis_span _ s v.
  apply: (lattice_spanned square span (spans_sound accepted) spans_all) => v /relations_spanned.
  by apply: span_least => // _ /mapP[u /spans_related/(spans_sound accepted) + ->].
exists (basis_of s); split=> //; last exact: (smith_basis_shows_factors accepted).
split=> [|v]; first exact: smith_basis_width accepted.
by split=> [/spanned //|]; apply: basis_span_least => //; apply: (smith_basis_in_lattice accepted).
Qed.

End SmallLattices.

(* The checker finds the factors of Φ, D and Λ, and joins them as Theorem 6 says. *)
Theorem check_structure_sound n rows factors lattices runs : size rows = n ->
  check_structure rows factors lattices = HasFactors runs ->
  [/\ is_square n rows, runs = factors &
      has_invariant_factors (fun v => in_module (matrix_of n rows) (vec_mx v)) (written_out runs)].
Proof.
rewrite /check_structure => height; case: ifP => // /checked_square; rewrite {}height => square.
case: Z.leb_spec => // large; have [m order] : exists m, n = m.+4.+1 by exists (n - 5)%N; lia.
rewrite {n large}order in square *; case: lattices => box triangle difference anchor.
have checked := check_small_lattice_sound square.
case/checked=> [|boxes [box_basis box_factors]]; first exact: no_relations.
case/checked=> [|triangles [triangle_basis _]]; first exact: no_relations.
case/checked=> [|_ [_ difference_factors]]; first exact: relation_vectors_sound.
case/checked=> [|_ [_ anchor_factors]]; first exact: relation_vectors_sound.
case: ifP => // /same_runsP joined [<-]; split=> //; rewrite joined.
exact: joined_factors.module_has_joined_factors.
Qed.
