"""Hold the Python checker to the one that is proved in Coq.

Both get the same texts. They must agree on whether each is true, false or unreadable; on the reason
if it is false; and on every number of the statement if it is true.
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

Verdict = dict[str, object]

# Each way in which the proved checker says no, by some of its words. The numbers are the checks'.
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
}
OUTCOMES = ("true index", "true design", *REFUSALS, "unreadable")
_BATCH = 2000


@dataclass(frozen=True)
class Disagreement:
    kind: str
    text: str
    python: Verdict
    proved: Verdict


def python_verdict(text: str) -> Verdict:
    try:
        return decode(text).check().values()
    except InvalidCertificate as error:
        return {"verified": False, "reason": error.reason}
    except InvalidInput:
        return {"verified": False}


def proved_verdicts(texts: Sequence[str]) -> list[Verdict]:
    # Two empty objects go first, so that the rest is a collection however damaged it is.
    lines = "".join(f"{text}\n" for text in ("{}", "{}", *texts))
    command = [find_program(), "--json", "-"]
    done = subprocess.run(command, input=lines, capture_output=True, encoding="utf-8", check=False)
    verdicts: list[Verdict] = [json.loads(line) for line in done.stdout.splitlines()[2:]]
    if len(verdicts) != len(texts):
        raise RuntimeError(f"{len(verdicts)} verdicts on {len(texts)} texts: {done.stderr[-500:]}")
    return verdicts


def _outcome(verdict: Verdict) -> str:
    if verdict["verified"]:
        return f"true {verdict['claim']}"
    said = str(verdict["error"])
    return next((name for name, words in REFUSALS.items() if words in said), "unreadable")


def disagreements(count: int, seed: int, reached: Counter[str]) -> Iterator[Disagreement]:
    """`reached` counts the kinds of case, and the outcomes."""
    cases = islice(certificates(Random(seed)), count)
    while batch := list(islice(cases, _BATCH)):
        for (kind, text), proved in zip(batch, proved_verdicts([text for _, text in batch])):
            reached.update([kind, _outcome(proved)])
            python = python_verdict(text)
            common = {k: v for k, v in proved.items() if k not in ("line", "error", "proved")}
            if python != common or (kind == "honest" and not python["verified"]):
                yield Disagreement(kind, text, python, proved)
