"""`balindex verify` passes each certificate of some files to the checker, and prints the verdicts.

With --against it also confirms that each certificate is about the object in the user's own file.
"""

import json
import os
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from .. import limits
from ..certificate.files import Text, texts_in
from ..certificate.literal import check_literally
from ..certificate.work import check_work
from ..checker.decode import decode
from ..checker.errors import InvalidCertificate, InvalidInput
from ..errors import MISMATCH, counted, printable
from ..formats.catalogue import FORMATS
from ..formats.options import Options
from .shared_options import options_of
from .terminal import Status, complain, protect_inputs, stages

if TYPE_CHECKING:
    from .against import Against

_SUFFIXES = (".json", ".jsonl", ".ndjson")

# The exit status, the message, and the values for --json.
_Verdict = tuple[Status, str, dict[str, object]]


def _in_folder(folder: str) -> list[str]:
    """The files of certificates in a folder and its subfolders, in sorted order."""

    def refuse(error: OSError) -> None:
        raise InvalidInput(f"cannot read {error.filename}: {error.strerror}")

    every = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(".")]
        every += [os.path.join(parent, name) for name in names if not name.startswith(".")]
    found = sorted(x for x in every if x.lower().removesuffix(".gz").endswith(_SUFFIXES))
    protect_inputs(*found)
    wanted = f"a name that ends in {', '.join(_SUFFIXES)}, perhaps with .gz"
    if not found:
        raise InvalidInput(f"no file in the folder {folder} has {wanted}")
    if skipped := len(every) - len(found):
        complain(f"{folder}: passing over {counted(skipped, 'file')} without {wanted}")
    return found


def _against(arguments: Namespace) -> "Against | None":
    """The comparisons that were asked for, if any. Only they import the rest of the library."""
    if arguments.format and not arguments.kind:
        kinds = (each.kind for each in FORMATS if each.name == arguments.format)
        arguments.kind = next(kinds, None)
    options = options_of(arguments, limits.UNCERTIFIED_ORDER)
    if arguments.against is not None or arguments.graph or arguments.host is not None:
        from .against import Against

        return Against(arguments, options)
    usual = Options(max_order=options.max_order, max_bytes=options.max_bytes)
    if options != usual or arguments.against_target is not None:
        raise InvalidInput(
            "--against-target and input options such as --order need --against FILE, which names "
            "the graph or matrix to compare with the certificate"
        )
    return None


def _unusable(error: InvalidInput) -> _Verdict:
    return Status.UNUSABLE, str(error), {"verified": False, "error": str(error)}


def _verdict(found: Text, arguments: Namespace, against: "Against | None") -> _Verdict:
    """Check one certificate, and compare it with its object if there is one."""
    try:
        claim = decode(found.text)
        check_work(claim, found.size, arguments.work_factor)
        statement = check_literally(claim) if arguments.literal else claim.check()
        words, values = against.confirm(claim, statement) if against else ("", {})
    except InvalidCertificate as error:
        values = {"verified": False, "reason": error.reason, "error": str(error)}
        word = "MISMATCH" if error.reason == MISMATCH else f"FALSE ({error.reason})"
        return Status.FALSE, f"{word}: {error}", values
    except InvalidInput as error:
        return _unusable(error)
    return Status.SUCCESS, statement.verdict() + words, statement.values() | values


def _verdicts(
    path: str, arguments: Namespace, against: "Against | None"
) -> Iterator[tuple[int | None, _Verdict]]:
    """Each certificate's line and verdict. The line is None if the file itself cannot be read."""
    try:
        for found in texts_in(path, arguments.max_bytes):
            if against:
                against.advance()
            with stages():
                verdict = _verdict(found, arguments, against)
            yield found.line, verdict
    except InvalidInput as error:
        yield None, _unusable(error)


def run(arguments: Namespace) -> int:
    paths: list[str] = []
    for name in arguments.files:
        paths += _in_folder(name) if name != "-" and os.path.isdir(name) else [name]
    named = paths != arguments.files[:1]  # With several files, each verdict says which is meant.
    against = _against(arguments)
    if [*paths, arguments.against, arguments.against_target, arguments.host].count("-") > 1:
        raise InvalidInput("standard input can be read only once")
    if arguments.show and not arguments.proved:
        raise InvalidInput("--show works only with --proved; to confirm the object, use --against")
    if arguments.proved:
        from . import proved

        if against:
            raise InvalidInput(
                "the proved checker cannot compare a certificate with your file; run verify once "
                "with --proved, and once with --against"
            )
        return proved.run(arguments, paths, named)
    counts, mismatches = Counter[Status](), 0
    for path in paths:
        prefix = f"{printable(path)}: " if named else ""
        for line, (status, message, values) in _verdicts(path, arguments, against):
            counts[status] += 1
            mismatches += 1 if values.get("reason") == MISMATCH else 0
            if status:
                place = f"{prefix}line {line}: " if line else prefix
                complain(message if message.startswith("cannot read ") else place + message)
            if arguments.json and (line or named):
                print(json.dumps({**({"file": path} if named else {}), "line": line, **values}))
            elif not status:
                print(prefix + message)
    if counts.total() > 1 and not arguments.json:
        good, false, bad = (counts[s] for s in (Status.SUCCESS, Status.FALSE, Status.UNUSABLE))
        others = f"{mismatches:,} about another object, " if against else ""
        print(f"{good:,} verified, {false - mismatches:,} false, {others}{bad:,} unreadable")
    if against and not counts[Status.UNUSABLE] and (problem := against.left_over()):
        complain(f"MISMATCH: {problem}")
        if arguments.json:
            print(
                json.dumps({"line": None, "verified": False, "reason": MISMATCH, "error": problem})
            )
        return Status.FALSE
    # A false certificate decides the status, even beside an unreadable one.
    return Status.FALSE if counts[Status.FALSE] else max(counts)
