"""The main job: `balance`, `verify` and `uncertified_index`."""

from collections.abc import Iterator
from os import PathLike
from typing import Literal

from . import limits
from .certificate import Certificate, Document
from .errors import InvalidInput, own_answer
from .inputs import intake
from .lemmas import solver


def balance(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    target: Literal["complete", "average"] = "complete",
    short: bool = False,
    max_order: int | None = None,
) -> Certificate:
    """The balancing index of a square integer matrix or a graph, with a checked certificate.

    >>> balance([[0, 1, 1], [1, 0, 1], [1, 1, 0]], order=7).index
    7

    order: pad with isolated vertices up to this order.
    weight: the edge attribute of a networkx graph that holds weights; None for none.
    group: allow only the permutations of this group. May raise `NotBalanceable`.
    target: with a group, "average" aims at the average of its copies instead of aI + bJ.
    short: look for few terms with small coefficients.
    max_order: replaces the limit on order, which is 2,000; 24 with a group; 10 with `short`.
    """
    if target not in ("complete", "average"):
        raise InvalidInput("target must be 'complete' or 'average'")
    limit = limits.CERTIFIED_ORDER if group is None else limits.MODULE_ORDER
    limit = limits.SHORT_ORDER if short else limit
    reading = intake(matrix, order, weight, limit if max_order is None else max_order)
    a = reading.entries.dense()
    with own_answer():
        if group is None:
            certificate = solver.construct(a, reading.labels)
        else:
            from .groups.index import construct

            certificate = construct(a, reading.labels, group, target == "average")
        if short:
            from .groups.short import shortened

            certificate = shortened(certificate)
        certificate._check()
    return certificate


def verify(certificate: Document, *, literal: bool = False) -> None:
    """Return if the certificate proves its claim; else raise `InvalidCertificate`.

    With `literal`, the certificate of an index goes to a second checker instead, which multiplies
    out every term and tries the obstruction on all n! copies (n ≤ 8).
    """
    if not isinstance(certificate, Document):
        raise InvalidInput(
            f"expected a certificate, not {type(certificate).__name__}; "
            "for a file, use Certificate.load(path)"
        )
    if not literal:
        certificate._check()
    elif isinstance(certificate, Certificate):
        from .certificate.literal import check_literally

        check_literally(certificate)
    else:
        raise InvalidInput("the literal checker takes only the certificate of an index")


def uncertified_index(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    max_order: int | None = None,
) -> int:
    """bal(A) from the local lattice, with no certificate or check. Sparse input stays sparse."""
    limit = limits.UNCERTIFIED_ORDER if max_order is None else max_order
    return solver.index_alone(intake(matrix, order, weight, limit).entries)


def load_all(
    path: str | PathLike[str], *, max_bytes: int = limits.RECORD_BYTES
) -> Iterator[Document]:
    """Each certificate of a file, of whatever kind, one at a time and not yet checked."""
    from .certificate.codec import loads
    from .certificate.files import texts_in

    for number, text in texts_in(path, max_bytes):
        try:
            yield loads(text)
        except InvalidInput as error:
            raise InvalidInput(f"line {number}: {error}") from None
