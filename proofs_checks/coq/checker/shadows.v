(* The index of a uniform hypergraph, checked through its shadows as in docs/mathematics/shadows.md.
   No proofs: see soundness/shadows.v.

   An edge lists its points in increasing order. A hypergraph is a function that gives each edge
   its weight. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq path.
From Balindex.checker Require Import certificate checks arrays tables combination obstruction.
Local Open Scope Z_scope.

(** Edges *)

(* This is [map f s ++ later], but tail recursive. *)
Definition map_onto {S T} (f : S -> T) (s : seq S) (later : seq T) : seq T :=
  foldl (fun done x => f x :: done) later (rev s).

(* All ways to choose k of these points, in lexicographic order. *)
Fixpoint choices (k : nat) : seq Z -> seq (seq Z) :=
  if k is S k' then
    fix from points :=
      if points is x :: later then map_onto (cons x) (choices k' later) (from later) else [::]
  else fun _ => [:: [::]].

(* The points that are not in the edge. Both lists must be increasing. *)
Fixpoint complement (points edge : seq Z) : seq Z :=
  match points, edge with
  | x :: points', y :: edge' =>
    if x =? y then complement points' edge' else x :: complement points' edge
  | _, _ => points
  end.

(* The image of an edge under a permutation f of the points. *)
Definition moved_edge (f : Z -> Z) (edge : seq Z) : seq Z := sort Z.leb (map f edge).

(* The binomial coefficients C(n, i + 1), …, C(n, i + k) are at most the bound, if c is C(n, i).
   This test keeps a false certificate from making the checker list more edges than it holds. *)
Fixpoint binomials_within (bound n i c : Z) (k : nat) : bool :=
  if k is S k' then
    let next := c * (n - i) / (i + 1) in
    if next <=? bound then binomials_within bound n (i + 1) next k' else false
  else true.

(** Stored hypergraphs *)

(* The weight of an edge is found by following its points, one for each level of the trie. *)
Inductive trie := Trie (here : Z) (branches : array trie).

Definition bare : trie := Trie 0 Empty.

Fixpoint weight_in (t : trie) (edge : seq Z) {struct edge} : Z :=
  let: Trie here branches := t in
  if edge is x :: later then weight_in (get bare branches x) later else here.

Fixpoint add_weight (t : trie) (edge : seq Z) (w : Z) {struct edge} : trie :=
  let: Trie here branches := t in
  if edge is x :: later then Trie here (alter bare branches x (fun b => add_weight b later w))
  else Trie (here + w) branches.

(* The hypergraph 0, with balanced arrays for all edges of k points. Its branches are shared. *)
Fixpoint zero_trie (n k : nat) : trie :=
  if k is S k' then let branch := zero_trie n k' in Trie 0 (tabulate n (fun _ => branch)) else bare.

(* Add the first weight to the first edge, the second weight to the second edge, and so on. *)
Fixpoint add_weights (t : trie) (edges : seq (seq Z)) (ws : seq Z) : trie :=
  match edges, ws with
  | edge :: edges', w :: ws' => add_weights (add_weight t edge w) edges' ws'
  | _, _ => t
  end.

(** The sum of the copies *)

Section Combination.
(* [edges] lists all edges of k points. *)
Variables (n k : nat) (edges : seq (seq Z)).

(* The edges of H whose weight is not 0, each with its weight. *)
Definition weighted_edges (H : seq Z -> Z) : seq (seq Z * Z) :=
  foldl (fun found e => let w := H e in if w =? 0 then found else (e, w) :: found) [::] edges.

(* For each point, the weighted edges through that point. *)
Definition stars (weighted : seq (seq Z * Z)) : array (seq (seq Z * Z)) :=
  foldl (fun a p => foldl (fun b x => alter [::] b x (cons p)) a p.1)
    (tabulate n (fun _ => [::])) weighted.

(* x is the first point of the edge that f moves. *)
Fixpoint is_first_moved (f : Z -> Z) (x : Z) (edge : seq Z) : bool :=
  if edge is y :: later then if f y =? y then is_first_moved f x later else x =? y else false.

(* Take c times each edge of the star of x away from Y, and add it at its image under f. An edge
   lies in several stars, and only the star of its first moved point counts. *)
Definition move_star (f : Z -> Z) (c x : Z) (Y : trie) (star : seq (seq Z * Z)) : trie :=
  foldl (fun Y p =>
    if is_first_moved f x p.1
    then add_weight (add_weight Y p.1 (- (c * p.2))) (moved_edge f p.1) (c * p.2) else Y) Y star.

(* Y + Σ c·H^σ. The copy H^σ has the edge σ⁻¹(e) for each edge e of H. So it is H itself, except
   that the edges through a point which σ moves are put in their new places. *)
Definition add_hypergraph_copies (Y : trie) (H : seq Z -> Z) (t : table) : trie :=
  let weighted := weighted_edges H in let star := stars weighted in
  let identity := tabulate n id in let copies := weight t in
  fold_terms (fun Y c places =>
    let pairs := moves places (points t) in
    let inverse := get 0 (overwritten identity pairs) in
    foldl (fun Y p => if p.2 =? p.1 then Y else move_star inverse c p.1 Y (get [::] star p.1))
      Y pairs)
    (foldl (fun Y p => add_weight Y p.1 (copies * p.2)) Y weighted) t.

(* Σ c·H^σ over all products. A gadget is applied to H once, and its placements to that value. *)
Definition evaluate_hypergraph (H : seq Z -> Z) (bs : seq block) : trie :=
  let zero := zero_trie n k in
  foldl (fun Y b =>
    let X := add_hypergraph_copies zero H (gadget b) in
    add_hypergraph_copies Y (weight_in X) (placements b)) zero bs.

End Combination.

(** The divisors that the shadows force *)

(* The denominator of (mean weight − first weight)/d, where d is the gcd of the differences between
   the weights. *)
Definition divisor_from_values (edges : seq (seq Z)) (H : seq Z -> Z) : Z :=
  let h0 := H (head [::] edges) in
  let scale := length edges * foldl (fun d e => Z.gcd d (H e - h0)) 0 edges in
  if scale =? 0 then 1 else scale / Z.gcd scale (sum edges (fun e => H e - h0)).

(* The shadow gives each face the sum of H over the edges that have one point more. *)
Definition shadow (points : seq Z) (H : seq Z -> Z) (face : seq Z) : Z :=
  sum (complement points face) (fun x => H (sort Z.leb (x :: face))).

(* The adjacency matrix of H, if its edges have k ≤ 2 points. An edge of one point is a loop. *)
Definition graph_matrix (k : nat) (H : seq Z -> Z) (i j : Z) : Z :=
  match k with
  | 1%nat => if i =? j then H [:: i] else 0
  | 2%nat => if i =? j then 0 else H (sort Z.leb [:: i; j])
  | _ => 0
  end.

(* The lcm of the divisors that H and its shadows force, down to the graph and its obstruction. *)
Fixpoint divisor_from_shadows (n : nat) (phi : weights) (k : nat) (H : seq Z -> Z) : flaw + Z :=
  let R := range n in
  match k with
  | S (S (S _) as k') =>
    let faces := choices k' R in
    let below := add_weights (zero_trie n k') faces (map_onto (shadow R H) faces [::]) in
    match divisor_from_shadows n phi k' (weight_in below) with
    | inl why => inl why
    | inr divisor => inr (Z.lcm (divisor_from_values (choices k R) H) divisor)
    end
  | _ => forced_divisor R (graph_matrix k H) phi
  end.

(** The claim *)

(* The checks of a hypergraph H with edges of k points. If they pass, go on with λ. *)
Definition check_hypergraph (n k : nat) (H : seq Z -> Z) (index : Z) (bs : seq block)
    (phi : weights) (continue : Z -> verdict) : verdict :=
  require 1 <=? index else IndexNotPositive;
  unless flaw_in (Z.of_nat n) (tables_of bs);
  require total_of bs =? index else WrongTotal;
  let edges := choices k (range n) in
  let Y := evaluate_hypergraph n k edges H bs in
  let lambda := weight_in Y (head [::] edges) in
  require all (fun e => weight_in Y e =? lambda) edges else NotTheTarget;
  match divisor_from_shadows n phi k H with
  | inl why => Rejected why
  | inr divisor => require divisor =? index else NotLeast; continue lambda
  end.

(* The cells must be all sets of some size, in lexicographic order. If that size exceeds (n + 1)/2,
   then each cell is replaced by its complement, and the complements come in the reverse order. *)
Definition check_shadow_index (n : nat) (cells rows : seq (seq Z)) (index : Z) (bs : seq block)
    (phi : weights) : verdict :=
  require all runs_fit (tables_of bs) else BadRuns;
  let order := Z.of_nat n in let width := length (head [::] cells) in
  let large := order + 1 <? 2 * width in
  let k := Z.to_nat (if large then order - width else width) in
  require [&& 1 <=? width, width <=? order, all (fun cell => length cell =? width) cells &
              binomials_within (length cells) order 0 1 k] else NotUniform;
  let R := range n in
  let edges := if large then rev (choices k R) else choices k R in
  let cell_of := if large then complement R else id in
  require all2 (all2 Z.eqb) cells (map_onto cell_of edges [::]) else NotUniform;
  let values := head [::] rows in
  require (length rows =? 1) && (length values =? length cells) else WrongShape;
  check_hypergraph n k (weight_in (add_weights (zero_trie n k) edges values)) index bs phi
    (fun lambda => HasObjectIndex index (map_onto (fun _ => lambda) cells [::])).
