"""The layout of an exported Coq file, which is the same for every kind of claim."""

from dataclasses import dataclass
from textwrap import fill

_FILE = """\
{comment}

   `balindex export CERT --to coq --project FOLDER` writes this file together with the library that
   it loads, and `make -C FOLDER` then checks it. The library defines the terms of the theorem in
   specification.v and in the folder specifications/. *)

Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrint matrix rat ssrZ.
From Balindex Require Import checker.certificate {loads}.
Local Open Scope Z_scope.

{definitions}

Theorem {name}_of_A :
  {statement}.
Proof.
{proof}
vm_compute; reflexivity.
Qed.

Print Assumptions {name}_of_A."""


@dataclass(frozen=True)
class Theorem:
    """The parts of one Coq file."""

    words: str  # the result in English, for the comment at the top
    loads: str  # the names of the library's files that the theorem needs
    definitions: list[str]  # the object, and whatever else the statement names
    statement: str
    proof: str  # tactics that leave one goal: that the checker accepts the evidence

    def text(self, name: str) -> str:
        """The whole file, in which the theorem is called `name`_of_A."""
        return _FILE.format(
            comment=fill(f"(* {self.words}", 100, subsequent_indent="   ", break_long_words=False),
            loads=self.loads,
            definitions="\n\n".join(self.definitions),
            name=name,
            statement=self.statement,
            proof=self.proof,
        )


def taking_apart(theorem: str, pattern: str, result: str) -> str:
    """A proof that applies the theorem, names its conclusions by `pattern`, and gives `result`."""
    return f"refine (let: {pattern} :=\n  {theorem} _\n  in {result})."
