(* Joining a list into runs loses nothing. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint ssrZ zify.
From Balindex.specifications Require Import numbers.
From Balindex.checker Require Export chains.

Lemma written_out_cons d k runs :
  written_out ((d, k) :: runs) = nseq (Z.to_nat k) (int_of_Z d) ++ written_out runs.
Proof. by []. Qed.

Lemma written_out_cat first second :
  written_out (first ++ second) = written_out first ++ written_out second.
Proof. by rewrite /written_out map_cat flatten_cat. Qed.

Lemma written_out_add_run run runs : written_out (add_run run runs) = written_out (run :: runs).
Proof.
case: run => d k; rewrite /add_run /=; case: Z.leb_spec => sign.
  by rewrite written_out_cons (_ : Z.to_nat k = 0) //; lia.
case: runs => // -[e j] runs; case: Z.eqb_spec => // ->.
by rewrite !written_out_cons catA -nseqD; congr (nseq _ _ ++ _); lia.
Qed.

Lemma written_out_tidy runs : written_out (tidy_runs runs) = written_out runs.
Proof.
by elim: runs => //= -[d k] runs IH; rewrite written_out_add_run !written_out_cons IH.
Qed.

(* The runs of a list stand for that list. *)
Theorem written_out_runs_of factors : written_out (runs_of factors) = map int_of_Z factors.
Proof. by rewrite written_out_tidy; elim: factors => //= d factors <-. Qed.
