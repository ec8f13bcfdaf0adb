#!/bin/sh
# Run in the folder of compiled proofs, with the names of all their files. It fails unless each
# theorem of accepted/ and of theorems.v rests on no assumption, and coqchk accepts every file and
# finds no axiom and no unsafe flag in it or in any library that it loads.
set -eu

refuse() {
  echo "the gate fails: $1" >&2
  exit 1
}

statement='(Theorem|Lemma|Corollary|Proposition|Fact|Remark|Example)'
public=$(printf '%s\n' "$@" | grep -E '^(accepted/.*|theorems)\.v$' | sed 's/\.v$//')
theorems=
for file in $public; do
  names=$(tr '\n' ' ' <"$file.v" | grep -oE "\<$statement +[A-Za-z0-9_']+" | sed 's/.* //')
  [ -n "$names" ] || refuse "$file.v states no theorem"
  for name in $names; do theorems="$theorems $(echo "$file" | tr / .).$name"; done
done
[ -n "$theorems" ] || refuse "no file states a theorem"

rm -rf assumptions
mkdir assumptions
{
  echo "From Balindex Require" $(echo "$public" | tr / .).
  for name in $theorems; do
    echo "Redirect \"assumptions/$name\" Print Assumptions Balindex.$name."
  done
} >assumptions/print.v
coqc -q -w none -Q . Balindex assumptions/print.v

open=
for name in $theorems; do
  said=$(cat "assumptions/$name.out")
  echo "${name##*.}: $said"
  [ "$said" = "Closed under the global context" ] || open="$open ${name##*.}"
done
[ -z "$open" ] || refuse "not closed:$open"

modules=$(for file in "$@"; do echo "Balindex.${file%.v}" | tr / .; done)
coqchk -silent -o -Q . Balindex $modules >assumptions/coqchk.out 2>&1 ||
  refuse "coqchk rejects the proofs: $(cat assumptions/coqchk.out)"
for line in \
  "Theory: Set is predicative" \
  "Axioms: <none>" \
  "Constants/Inductives relying on type-in-type: <none>" \
  "Constants/Inductives relying on unsafe (co)fixpoints: <none>" \
  "Inductives whose positivity is assumed: <none>"; do
  grep -qxF "* $line" assumptions/coqchk.out ||
    refuse "coqchk does not say \"$line\": $(cat assumptions/coqchk.out)"
done

# Neither check above looks into a sealed module, a functor, or the file that extracts.
assumed='Admitted|Admit|Axioms?|Parameters?|Conjectures?|Declare|Module|Checking|bypass_check'
if find . -name '*.v' -exec grep -HnwE "$assumed" {} + | grep . >&2; then
  refuse "these lines could assume something"
fi
# A hypothesis of a section is no axiom, but it would be a premise that stands far from its theorem.
if grep -HnwE 'Section' $(printf '%s.v\n' $public) >&2; then
  refuse "a public theorem may not stand in a section"
fi
# A directive could replace proved code by any OCaml. The tests pin the one in program/extract.v.
if grep -HnE '\<Extr(act|action|Ocaml[A-Za-z0-9]*)\>' "$@" >&2; then
  refuse "only program/extract.v may speak of extraction"
fi
echo "coqchk: all $# files pass, with no axiom and no unsafe flag"
