"""`balindex verify` passes each certificate of a file to the checker, and prints the verdicts."""

import json
from argparse import Namespace
from collections import Counter

from ..certificate.files import Text, texts_in
from ..certificate.literal import check_literally
from ..certificate.work import check_work
from ..checker.decode import decode
from ..checker.errors import InvalidCertificate, InvalidInput
from .terminal import Status, complain, stages


def _verdict(found: Text, arguments: Namespace) -> tuple[Status, str, dict[str, object]]:
    """Check one certificate. Return the exit status, the message, and the values for `--json`."""
    try:
        claim = decode(found.text)
        check_work(claim, found.size, arguments.work_factor)
        statement = check_literally(claim) if arguments.literal else claim.check()
    except InvalidCertificate as error:
        values = {"verified": False, "reason": error.reason, "error": str(error)}
        return Status.FALSE, f"FALSE ({error.reason}): {error}", dict(values)
    except InvalidInput as error:
        return Status.UNUSABLE, str(error), {"verified": False, "error": str(error)}
    return Status.SUCCESS, statement.verdict(), statement.values()


def run(arguments: Namespace) -> int:
    if arguments.proved:
        from . import proved

        return proved.run(arguments)
    counts = Counter[Status]()
    for found in texts_in(arguments.file, arguments.max_bytes):
        with stages():
            status, message, values = _verdict(found, arguments)
        counts[status] += 1
        if status:
            complain(f"line {found.line}: {message}")
        if arguments.json:
            print(json.dumps({"line": found.line, **values}))
        elif not status:
            print(message)
    if counts.total() > 1 and not arguments.json:
        good, false, bad = (counts[s] for s in (Status.SUCCESS, Status.FALSE, Status.UNUSABLE))
        print(f"{good:,} verified, {false:,} false, {bad:,} unreadable")
    # A false certificate decides the status, even beside an unreadable one.
    return Status.FALSE if counts[Status.FALSE] else max(counts)
