(* Subgroups that are cut out by congruences on independent coordinates.

   A diagonal form of a lattice is such a description. Unlike a diagonal form, the description makes
   sense in any abelian group, so it passes easily to direct sums and along additive maps. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix intdiv zify.
From Balindex.specifications Require Import smith.
Import GRing.Theory Num.Theory.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* Some additive functions f_i can be given any values at once, and v is in L exactly when each d_i
   divides f_i(v). So V/L is the direct sum of the groups ℤ/d_i. *)
Definition has_moduli (V : zmodType) (L : V -> Prop) (d : seq int) : Prop :=
  exists f : nat -> V -> int,
  [/\ forall i, additive (f i),
      forall x : nat -> int, exists v, forall i, (i < size d)%N -> f i v = x i &
      forall v, L v <-> forall i, (i < size d)%N -> (d`_i %| f i v)%Z].

(** Additive maps and direct sums *)

Lemma moduli_preimage (W V : zmodType) (g : W -> V) (K : W -> Prop) L d :
  additive g -> (forall v, exists w, g w = v) -> (forall w, K w <-> L (g w)) ->
  has_moduli L d -> has_moduli K d.
Proof.
move=> gB onto preimage [f [fB free cut]]; exists (fun i w => f i (g w)); split.
- by move=> i u v; rewrite gB fB.
- by move=> x; have [v] := free x; have [w <-] := onto v; exists w.
- by move=> w; apply: iff_trans (preimage w) (cut _).
Qed.

Lemma moduli_pair (U V : zmodType) (K : U -> Prop) (L : V -> Prop) d e :
  has_moduli K d -> has_moduli L e -> has_moduli (fun p : U * V => K p.1 /\ L p.2) (d ++ e).
Proof.
move=> [f [fB f_free f_cut]] [g [gB g_free g_cut]].
exists (fun i (p : U * V) => if (i < size d)%N then f i p.1 else g (i - size d)%N p.2).
rewrite size_cat; split=> [i p q|x|p].
- by case: ifP => _; [apply: fB | apply: gB].
- have [u fu] := f_free x; have [v gv] := g_free (fun i => x (size d + i)%N).
  exists (u, v) => i inside; case: ltnP => side; first exact: fu.
  by rewrite gv ?subnKC // ltn_subLR.
split=> [[/f_cut first /g_cut second] i inside|both].
  by rewrite nth_cat; case: ltnP => side; [apply: first | apply: second; rewrite ltn_subLR].
split; [apply/f_cut | apply/g_cut] => i inside.
  by have := both i (ltn_addr _ inside); rewrite nth_cat inside.
by have := both (size d + i)%N; rewrite nth_cat ltn_add2l (ltnNge _ (size d)) leq_addr addKn; apply.
Qed.

Lemma moduli_power (V : zmodType) (L : V -> Prop) d k : has_moduli L d ->
  has_moduli (fun F : {ffun 'I_k -> V} => forall i, L (F i)) (flatten (nseq k d)).
Proof.
move=> moduli; elim: k => [|k /(moduli_pair moduli)].
  by exists (fun _ _ => 0); split=> // [x|F]; [exists 0 | split=> // _ []].
pose parts (F : {ffun 'I_k.+1 -> V}) := (F ord0, [ffun i => F (lift ord0 i)]).
apply: (@moduli_preimage _ _ parts) => [F G|[v F]|F].
- by congr (_, _); [|apply/ffunP => i]; rewrite !ffunE.
- exists [ffun i => if unlift ord0 i is Some j then F j else v].
  by congr (_, _); [|apply/ffunP => i]; rewrite !ffunE ?unlift_none ?liftK.
split=> [each|[first rest] i]; first by split=> [|i]; rewrite /= ?ffunE.
by case: (unliftP ord0 i) => [j|] -> //; have := rest j; rewrite /= ffunE.
Qed.

(** Changing the moduli *)

(* The moduli d can always be replaced by the moduli e, which are as many. *)
Definition reduces_to (d e : seq int) : Prop :=
  size e = size d /\ forall (V : zmodType) (L : V -> Prop), has_moduli L d -> has_moduli L e.

Lemma reduces_trans e d c : reduces_to d e -> reduces_to e c -> reduces_to d c.
Proof. by move=> [size_e first] [size_c second]; split=> [|V L /first/second]; rewrite ?size_c. Qed.

Lemma reduces_perm d e : perm_eq d e -> reduces_to d e.
Proof.
rewrite perm_sym => permuted; split=> [|V L [f [fB free cut]]]; first exact: perm_size.
have /(perm_iotaP 0)[places all_places ->] := permuted.
have member i : (i \in places) = (i < size d)%N by rewrite (perm_mem all_places) mem_iota.
exists (fun i => f (nth 0%N places i)); rewrite size_map; split=> // [x|v].
  have [v values] := free (fun j => x (index j places)); exists v => i inside.
  by rewrite values -?member ?mem_nth // index_uniq // (perm_uniq all_places) iota_uniq.
apply: iff_trans (cut v) _; split=> each i.
  by move=> inside; rewrite (nth_map 0%N) // each // -member mem_nth.
by rewrite -member => /(nthP 0%N)[j inside <-]; have := each j inside; rewrite (nth_map 0%N).
Qed.

(* ℤ/x ⊕ ℤ/y is ℤ/gcd(x, y) ⊕ ℤ/lcm(x, y). Write x = x'·g and y = y'·g with u·x' + w·y' = 1. Then
   the coordinates (a, b) give way to (u·a + w·b, x'·b − y'·a). *)
Lemma reduces_gcd_lcm x y rest :
  0 < x -> 0 < y -> reduces_to [:: x, y & rest] [:: gcdz x y, lcmz x y & rest].
Proof.
move=> x_positive y_positive; split=> // V L [f [fB free cut]].
have product : lcmz x y * gcdz x y = x * y.
  by rewrite -PoszM muln_lcm_gcd PoszM !gtz0_abs.
have nonzero : gcdz x y != 0 by rewrite gcdz_eq0 negb_and lt0r_neq0.
have [u [w bezout]] := Bezoutz x y; have /dvdzP[x' xE] := dvdz_gcdl x y.
have /dvdzP[y' yE] := dvdz_gcdr x y.
move: (gcdz x y) (lcmz x y) => g l in product nonzero bezout xE yE *.
have one : u * x' + w * y' = 1 by apply: (mulIf nonzero); rewrite mulrDl -!mulrA -xE -yE mul1r.
have -> : l = x' * y' * g by apply: (mulIf nonzero); rewrite product xE yE; lia.
rewrite {}xE {}yE in cut; clear product nonzero bezout x_positive y_positive.
have scaled a : a = a * (u * x' + w * y') by rewrite one mulr1.
exists (fun i v => match i with
  | 0%N => u * f 0%N v + w * f 1%N v | 1%N => x' * f 1%N v - y' * f 0%N v | _ => f i v end).
split=> [[|[|i]] p q|z|v]; rewrite ?fB //; try by clear; lia.
  have [v values] := free (fun i => match i with
    | 0%N => x' * z 0%N - w * z 1%N | 1%N => y' * z 0%N + u * z 1%N | _ => z i end).
  by exists v => -[|[|i]] inside; rewrite !values // [RHS]scaled; clear; lia.
apply: iff_trans (cut v) _; split=> each;
  have /dvdzP[a /= aE] := each 0%N isT; have /dvdzP[b /= bE] := each 1%N isT;
  case=> [_|[_|i /each //]]; apply/dvdzP => /=.
- by exists (u * a * x' + w * b * y'); rewrite aE bE; clear; lia.
- by exists (b - a); rewrite aE bE; clear; lia.
- exists (a - w * b * y'); have := congr2 (fun p q => x' * p - w * q) aE bE.
  by rewrite [X in _ -> X = _]scaled; clear; lia.
- exists (a + u * b * x'); have := congr2 (fun p q => y' * p + u * q) aE bE.
  by rewrite [X in _ -> X = _]scaled; clear; lia.
Qed.

(** Diagonal forms *)

Lemma diagonal_member m (F : 'M[int]_m) (d : seq int) (v : 'rV_m) : F \in unitmx ->
  (exists x : 'rV_m, v = x *m diag_mx (\row_i d`_i) *m F) <->
  forall i : 'I_m, (d`_i %| (v *m invmx F) ord0 i)%Z.
Proof.
move=> unit_F; split=> [[x ->] i|whole]; first by rewrite mulmxK // mul_mx_diag !mxE dvdz_mull.
exists (\row_i ((v *m invmx F) ord0 i %/ d`_i)%Z); rewrite -[LHS](mulmxKV unit_F); congr (_ *m _).
by move: (v *m _) whole => y whole; apply/rowP => i; rewrite mul_mx_diag !mxE divzK.
Qed.

Lemma nth_padded (d : seq int) k i : (d ++ nseq k 0)`_i = d`_i.
Proof. by rewrite nth_cat nth_nseq if_same; case: ltnP => // past; rewrite nth_default. Qed.

(* The diagonal of a diagonal form, with its zeros, is a list of moduli. *)
Lemma moduli_of_diagonal_form m (L : 'rV[int]_m -> Prop) d :
  has_diagonal_form L d -> has_moduli L (d ++ nseq (m - size d) 0).
Proof.
case=> short [F unit_F spans].
exists (fun i (v : 'rV_m) => if insub i is Some j then (v *m invmx F) 0 j else 0).
rewrite size_cat size_nseq subnKC //; split=> [i u v|x|v].
- by case: insub => // j; rewrite mulmxBl !mxE.
- by exists (\row_i x i *m F) => i inside; rewrite insubT mulmxK // mxE.
apply: iff_trans (spans v) (iff_trans (diagonal_member _ _ unit_F) _); split=> whole i.
  by move=> inside; rewrite insubT nth_padded; apply: (whole (Ordinal inside)).
by have := whole i (ltn_ord i); rewrite valK nth_padded.
Qed.

(* Conversely, m independent coordinates of the vectors of length m are given by a matrix that has
   an integer inverse. So a list of m moduli is the diagonal of a diagonal form. *)
Lemma diagonal_form_of_moduli m (L : 'rV[int]_m -> Prop) d k :
  (size d + k)%N = m -> has_moduli L (d ++ nseq k 0) -> has_diagonal_form L d.
Proof.
move=> sizes [f]; rewrite size_cat size_nseq sizes => -[fB free cut].
split; first by rewrite -sizes leq_addr.
pose G : 'M[int]_m := \matrix_(i, j) f j (delta_mx 0 i).
have coordinate (v : 'rV_m) j : (v *m G) 0 j = f j v.
  rewrite -[f j]/(Additive (fB j) : _ -> _) [in RHS](row_sum_delta v) raddf_sum mxE.
  apply: eq_bigr => i _.
  by rewrite -[v 0 i]intz scaler_int raddfMz mulrzl mxE.
have /fin_all_exists[F inverse] (i : 'I_m) := free (fun j => (i == j :> nat)%:R).
have /mulmx1_unit[_ unit_G] : \matrix_i F i *m G = 1%:M.
  by apply/row_matrixP => i; apply/rowP => j; rewrite row_mul rowK coordinate inverse // !mxE.
have unit_F : invmx G \in unitmx by rewrite unitmx_inv.
exists (invmx G) => // v; apply: iff_trans (cut v) _.
apply: iff_trans _ (iff_sym (diagonal_member _ _ unit_F)); rewrite invmxK; split=> whole i.
  by rewrite coordinate -(nth_padded d k) whole.
by move=> inside; have := whole (Ordinal inside); rewrite coordinate nth_padded.
Qed.
