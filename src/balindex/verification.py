"""`verify`, which checks a certificate and can confirm that it is about the user's own object.

It stands apart from `api.py` because it may read that object from a file, and the other public
functions do not depend on file formats.
"""

import os
from math import comb

from . import limits
from .api import as_document
from .certificate import Certificate, Document, Membership
from .certificate.designs import HostDocument, is_uniform, rank_of, vertices_in_block
from .certificate.literal import check_literally
from .checker.statement import Statement
from .errors import MISMATCH, InvalidCertificate, InvalidInput, printable
from .objects import any_intake
from .objects.comparison import Given, compare


def has_own_host(document: Document) -> bool:
    """Whether the document is about designs on a host other than the complete graph."""
    host = document.host() if isinstance(document, HostDocument) else None
    return bool(host and (host.parts or host.cells))


def confirm_host(document: Document, host: object, weight: str | None) -> str:
    """Raise `InvalidCertificate` unless a checked certificate is about the user's host.

    Returns the description of that host.
    """
    from .designs.host_graph import HostGraph
    from .designs.hosts import given_host, host_difference
    from .designs.hypergraph_hosts import hypergraph_host

    if isinstance(document, Certificate):
        raise InvalidInput(
            "this certificate of an index has no host to compare: it is about all the pairs, or "
            "all the possible edges, of its points; leave out the host, and give the order"
        )
    if not isinstance(document, HostDocument):
        raise InvalidInput(
            "this certificate has no host to compare; if it is about signed copies of a graph in "
            "another, compare that other graph as its target"
        )
    limit, k = max(document.order, limits.DESIGN_ORDER), vertices_in_block(document)
    own = HostGraph(document.host(), document.directed, rank_of(document))
    if not document.domain:
        given = given_host(host, not own.directed, k, weight, limit)
    elif not is_uniform(document):
        raise InvalidInput("a host can be compared only if all the edges have one size")
    else:
        cells = max(comb(own.n, own.rank), limits.SHADOW_CELLS)
        given = hypergraph_host(host, own.rank, k, weight, limit, cells)
    if problem := host_difference(own, document.multiplicity, given):
        raise InvalidCertificate(MISMATCH, problem)
    return given.description


def confirm(
    document: Document,
    statement: Statement,
    against: Given,
    target: Given | None,
    count_from: int,
    with_host: bool,
) -> None:
    """Raise `InvalidCertificate` unless the certificate is about the user's object and target.

    The certificate must have been checked already, and `statement` is what the checker returned.
    A host gives the order, so the user's object is padded if the certificate has one of its own, or
    if the user compares one `with_host`.
    """
    has_target = isinstance(document, Membership)
    if target and not has_target:
        raise InvalidInput(
            "this certificate has no target; only a certificate from decompose has one"
        )
    subject = against.subject
    if (with_host or has_own_host(document)) and subject.order < document.order:
        against = Given(subject.padded(document.order, document.order), against.source)
    grouped = statement.group is not None
    if statement.group and not has_target:
        from .groups.named import is_alternating

        # `balance` ignores the places of points under A_n; see `GivenGroup.counting_for_one`.
        grouped = not is_alternating(statement.group, statement.order)
    compare(document, statement.kind, count_from if grouped else None, against, target)


def _given(value: object, document: Document, order: int | None, weight: str | None) -> Given:
    """The object that a value or a file holds."""
    name, limit = "the object given", limits.UNCERTIFIED_ORDER
    if isinstance(value, str | os.PathLike):
        from .formats.files import records
        from .formats.options import Options
        from .formats.parsing import parse

        kind = document.domain.kind if document.domain else None
        options = Options(kind=kind, weight=weight, max_order=limit)
        name, found = printable(os.fspath(value)), records(value, options)
        value = parse(next(found), options)
        if next(found, None) is not None:
            raise InvalidInput(
                f"{name} holds more than one object; "
                "choose one from balindex.read(path), and pass that"
            )
    return Given(any_intake(value, order, weight, limit, limit), name)


def verify(
    certificate: Document,
    *,
    literal: bool = False,
    against: object = None,
    against_target: object = None,
    order: int | None = None,
    weight: str | None = "weight",
    count_from: int = 0,
    host: object = None,
) -> None:
    """Check a certificate of any kind. Return None if it proves its claim, and raise if not.

    A certificate proves a claim about the matrix and the group that it contains. If someone sent it
    to you, pass `against=` to confirm that the matrix is the one you mean. The group is not
    compared, so look at `certificate.group` yourself.

    Args:
        certificate: A `Certificate`, `Design`, `NoDesign`, `Membership`, `ModuleStructure` or
            `Unbalanceable`.
        literal: Check an index with a second, simpler checker instead. It multiplies out every term
            and tries the obstruction on all n! copies, so it stops at order 8.
        against: The object that the certificate should be about. This is anything that `balance`
            accepts, or the path of a file.
        against_target: The target that a `Membership` should be about, in the same forms.
        order: As for `balance`. It applies to `against` and `against_target`.
        weight: As for `balance`. It applies to `against` and `against_target`.
        count_from: Pass 1 if the certificate's group was written with its points counted from 1, as
            in GAP.
        host: The host that a `Design` or a `NoDesign` should be about, as for `find_design`.

    Raises:
        InvalidCertificate: If the evidence does not prove the claim, or if the certificate is about
            another object.

    Examples:
        >>> from balindex import balance, verify
        >>> path = [[0, 1, 0], [1, 0, 1], [0, 1, 0]]
        >>> verify(balance(path, order=5), against=path, order=5)
    """
    document = as_document(certificate)
    weighted = weight != "weight" and host is None
    if against is None and (against_target is not None or order is not None or weighted):
        raise InvalidInput(
            "against_target=, order= and weight= go with against=, "
            "the object that the certificate should be about"
        )
    if count_from not in (0, 1):
        raise InvalidInput("count_from must be 0 or 1")
    statement = check_literally(document.as_claim()) if literal else document.verified()
    if host is not None:
        confirm_host(document, host, weight)
    if against is not None:
        target = None if against_target is None else _given(against_target, document, order, weight)
        own = _given(against, document, order, weight)
        confirm(document, statement, own, target, count_from, host is not None)
