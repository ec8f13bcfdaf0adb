"""Compares the Python checker with the checker that is proved in Coq.

Both checkers get the same texts. They must agree on whether each text is true, false or unreadable.
For a false certificate they must give the same reason, and for a true one the same numbers.
"""

import json
import subprocess
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from balindex.checker.decode import decode
from balindex.checker.errors import InvalidCertificate, InvalidInput
from balindex.cli.proved import find_program

# A verdict is the object that `verify --json` prints, or as much of it as is compared.
Verdict = dict[str, object]

# Each way in which the proved checker refuses, with some words of its message. A name that begins
# with a number is the check with that number in docs/mathematics/certificate.md.
REFUSALS = {
    "not square": "empty or not square",
    "runs": "has runs that",
    "1 shape": "do not fit together",
    "2 index": "not a positive integer",
    "3 permutation": "repeats or is out of range",
    "4 total": "do not sum to",
    "5 average": "not an integer matrix",
    "6 identity": "the combination is not",
    "7 weights": "do not fit this order",
    "8 boxes": "on a box",
    "9 triangles": "on a triangle",
    "10 points": "with the first point",
    "11 minimality": "to be least",
    "negative": "is negative",
    "multiplicity": "another number of times",
    # These are for a design that is given by base blocks.
    "λ": "λ is not positive",
    "generator": "is not a permutation",
    "base block": "its own point",
    "times": "less than once",
    "orbit": "the length that is claimed",
    "host": "do not add up to",
    "loops": "weight of loops",
}
# The further refusals of the claims in `odd_claims.py`, by their names in checker/certificate.v.
FLAWS = {
    "WrongShape": "wrong number of rows",
    "BadCells": "not cells of that kind",
    "RepeatedCell": "listed twice",
    "CellsNotClosed": "not closed under all permutations",
    "NotUniform": "all the edges of one size",
    "BadGenerator": "does not permute the points",
    "BadStep": "two earlier elements",
    "NotInGroup": "shown to be in the group",
    "NotTheTarget": "the sum is not the target",
    "BadModulus": "no positive modulus",
    "NotEchelon": "echelon form",
    "LatticeNotClosed": "not closed under the group",
    "FractionalOnLattice": "not an integer on the lattice",
    "FractionalOnObject": "not an integer on the object",
    "WholeOnTarget": "on the target too",
    "UnknownCell": "one of the object's cells",
    "SetNotKept": "does not keep the set",
    "SameSum": "agree on the set",
    "OrderTooSmall": "need order 5",
    "BadPoints": "names a point twice",
    "NotAChain": "each dividing the next",
    "NotAMultiple": "not a multiple of its factor",
    "NotDual": "is not dual",
    "NotSpanned": "does not span",
    "WrongFactors": "that the small lattices give",
}
_OBJECTS = ("matrix", "hypergraph", "tensor", "matrices", "polynomial")
_GROUP_CLAIMS = ("GroupIndex", "Unbalanceable", "GroupMember", "GroupNonMember", "GroupStructure")

# What the texts of `odd_certificates.py` must reach. A true verdict is named for the class of its
# claim in the Python checker, and for its kind of object.
OUTCOMES = (
    *(f"true {name}Claim, matrix" for name in ("Index", "Design", "BaseBlock")),
    *REFUSALS,
    "unreadable",
)
# What the texts of `odd_claims.py` must reach.
FURTHER_OUTCOMES = (
    *(f"true {name}Claim, {kind}" for name in _GROUP_CLAIMS for kind in _OBJECTS),
    *(f"true {name}Claim, matrix" for name in ("Member", "NonMember", "Structure")),
    "true ShadowIndexClaim, hypergraph",
    *FLAWS,
    *("1 shape", "2 index", "3 permutation", "4 total", "7 weights", "11 minimality"),
    "unreadable",
)
# The keys of `verify --json` for which no theorem in Coq vouches: the weight of a host's loops, and
# the place at which a target fails to be a member.
_UNPROVED = ("loops", "fails", "points")
_BATCH = 2000


@dataclass(frozen=True)
class Disagreement:
    """A text with two different verdicts, or an honest text that was not accepted.

    `kind` says how the text was made, as in `odd_certificates.certificates`.
    """

    kind: str
    text: str
    python: Verdict
    proved: Verdict


def python_verdict(text: str) -> Verdict:
    """The Python checker's verdict, less the keys that the proved one never states."""
    try:
        values: Verdict = json.loads(json.dumps(decode(text).check().values()))
    except InvalidCertificate as error:
        return {"verified": False, "reason": error.reason}
    except InvalidInput:
        return {"verified": False}
    return {key: value for key, value in values.items() if key not in _UNPROVED}


def proved_verdicts(texts: Sequence[str]) -> list[Verdict]:
    """The proved checker's verdict on each text, from a single run of that program."""
    # Two empty objects go first, so that the input is read as one certificate to a line, however
    # damaged the texts are.
    lines = "".join(f"{text}\n" for text in ("{}", "{}", *texts))
    command = [find_program(), "--json", "-"]
    done = subprocess.run(command, input=lines, capture_output=True, encoding="utf-8", check=False)
    verdicts: list[Verdict] = [json.loads(line) for line in done.stdout.splitlines()[2:]]
    if len(verdicts) != len(texts):
        raise RuntimeError(f"{len(verdicts)} verdicts on {len(texts)} texts: {done.stderr[-500:]}")
    return verdicts


def compared_part(proved: Verdict) -> Verdict:
    """As much of the proved checker's verdict as must equal the Python checker's."""
    return {key: value for key, value in proved.items() if key not in ("line", "error", "proved")}


def _outcome(text: str, verdict: Verdict) -> str:
    """The name of a verdict on which both checkers agree, as in `OUTCOMES`."""
    if verdict["verified"]:
        return f"true {type(decode(text)).__name__}, {verdict.get('kind', 'matrix')}"
    said = str(verdict["error"])
    return next((name for name, words in (REFUSALS | FLAWS).items() if words in said), "unreadable")


def disagreements(
    texts: Iterable[tuple[str, str]], count: int, reached: Counter[str]
) -> Iterator[Disagreement]:
    """Give the first `count` texts to both checkers, and yield each disagreement.

    Each text comes after its kind. The kinds, and the outcomes on which the checkers agree, are
    counted in `reached`.
    """
    cases = islice(texts, count)
    while batch := list(islice(cases, _BATCH)):
        for (kind, text), proved in zip(batch, proved_verdicts([text for _, text in batch])):
            python = python_verdict(text)
            if python != compared_part(proved) or (kind == "honest" and not python["verified"]):
                yield Disagreement(kind, text, python, proved)
            else:
                reached.update([kind, _outcome(text, proved)])
