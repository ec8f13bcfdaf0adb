"""Compares the Python checker with the checker that is proved in Coq.

Both checkers get the same texts. They must agree on whether each text is true, false or unreadable.
For a false certificate they must give the same reason, and for a true one the same numbers.
"""

import json
import subprocess
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random

from balindex.checker.decode import decode
from balindex.checker.errors import InvalidCertificate, InvalidInput
from balindex.cli.proved import find_program

from .odd_certificates import certificates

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
OUTCOMES = ("true index", "true design", *REFUSALS, "unreadable")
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
    """The Python checker's verdict, less the weight of loops, which the proved one never states."""
    try:
        return {k: v for k, v in decode(text).check().values().items() if k != "loops"}
    except InvalidCertificate as error:
        return {"verified": False, "reason": error.reason}
    except InvalidInput:
        return {"verified": False}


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


def _outcome(verdict: Verdict) -> str:
    """The member of `OUTCOMES` that describes a verdict of the proved checker."""
    if verdict["verified"]:
        return f"true {verdict['claim']}"
    said = str(verdict["error"])
    return next((name for name, words in REFUSALS.items() if words in said), "unreadable")


def disagreements(count: int, seed: int, reached: Counter[str]) -> Iterator[Disagreement]:
    """Give `count` seeded texts to both checkers, and yield each disagreement.

    The kind and the outcome of every text are counted in `reached`.
    """
    cases = islice(certificates(Random(seed)), count)
    while batch := list(islice(cases, _BATCH)):
        for (kind, text), proved in zip(batch, proved_verdicts([text for _, text in batch])):
            reached.update([kind, _outcome(proved)])
            python = python_verdict(text)
            common = {k: v for k, v in proved.items() if k not in ("line", "error", "proved")}
            if python != common or (kind == "honest" and not python["verified"]):
                yield Disagreement(kind, text, python, proved)
