"""balindex verify."""

import json
from argparse import Namespace
from collections import Counter

from ..algebra.integers import decimal
from ..api import verify
from ..certificate import Certificate
from ..certificate.codec import json_integer, loads
from ..certificate.files import texts_in
from ..checker import InvalidCertificate
from ..errors import InvalidInput
from .terminal import Status, complain, stages


def _verdict(text: str, literal: bool) -> tuple[Status, str, dict[str, object]]:
    try:
        document = loads(text)
        verify(document, literal=literal)
    except InvalidCertificate as error:
        values = {"verified": False, "reason": error.reason, "error": str(error)}
        return Status.FALSE, f"FALSE ({error.reason}): {error}", dict(values)
    except InvalidInput as error:
        return Status.UNUSABLE, str(error), {"verified": False, "error": str(error)}
    n, statement = len(document.matrix), document._statement()
    found: dict[str, object] = {"n": n, "verified": True, "claim": document._claim}
    if isinstance(document, Certificate):
        multiplicity = document._multiplicity()
        found |= {"index": json_integer(document.index), "lambda": None}
        if multiplicity is not None:
            found["lambda"] = json_integer(multiplicity)
            statement += f", λ = {decimal(multiplicity)}"
    return (
        Status.SUCCESS,
        f"verified, for the certificate's matrix of order {n}: {statement}",
        found,
    )


def run(arguments: Namespace) -> int:
    counts = Counter[Status]()
    for line, text in texts_in(arguments.file, arguments.max_bytes):
        with stages():
            status, message, values = _verdict(text, arguments.literal)
        counts[status] += 1
        if status:
            complain(f"line {line}: {message}")
        if arguments.json:
            print(json.dumps({"line": line, **values}))
        elif not status:
            print(message)
    if counts.total() > 1 and not arguments.json:
        good, false, bad = (counts[s] for s in (Status.SUCCESS, Status.FALSE, Status.UNUSABLE))
        print(f"{good:,} verified, {false:,} false, {bad:,} unreadable")
    return Status.FALSE if counts[Status.FALSE] else max(counts)
