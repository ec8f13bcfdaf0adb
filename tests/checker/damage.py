"""The damaged copies of an answer that the checker still accepts."""

from random import Random

from balindex import InvalidCertificate, verify
from proofs_checks.corruption import corrupted


def accepted_claims(honest, random, tries):
    """Each damaged copy of a claim that passes its check, with the statement that it gets."""
    found = []
    for _ in range(tries):
        claim = corrupted(honest, random)
        try:
            found.append((claim, claim.check()))
        except InvalidCertificate:
            continue
    return found


def survivors(answer, tries=150, fewer_than=100):
    random, kept = Random(0), []
    for _ in range(tries):
        damaged = corrupted(answer, random)
        try:
            verify(damaged)
        except InvalidCertificate:
            continue
        kept.append(damaged)
    assert len(kept) < fewer_than
    return kept
