"""balindex solve."""

from argparse import Namespace
from functools import partial

from .. import limits
from ..algebra.group_ring import count_terms
from ..algebra.integers import decimal
from ..algebra.matrix import averages
from ..api import balance, uncertified_index
from ..certificate.codec import json_integer
from ..errors import InvalidInput
from ..groups.answers import NotBalanceable
from ..inputs import Reading
from .answers import Answer, answer_each, group_line, group_of, options_of
from .terminal import Status, complain


def _uncertified(limit: int, reading: Reading) -> Answer:
    index = uncertified_index(reading, max_order=limit)
    multiplicity = int(index * averages(reading.entries)[1])
    lines = [
        ("index", f"{index} (uncertified)"),
        ("λ", decimal(multiplicity)),
        ("checked", "nothing: --uncertified makes no certificate"),
    ]
    values = {"index": index, "lambda": json_integer(multiplicity), "verified": False}
    return Answer(lines, {**values, "uncertified": True}, None)


def _certified(arguments: Namespace, reading: Reading) -> Answer:
    group = group_of(arguments, len(reading.entries))
    lines = group_line(arguments, group)
    try:
        found = balance(
            reading,
            group=group,
            target=arguments.target,
            short=arguments.short,
            max_order=arguments.max_order,
        )
    except NotBalanceable as error:
        complain("the group cannot balance this matrix; --target average aims at its own average")
        lines += [("index", "none"), ("checked", str(error))]
        values = {"index": None, "lambda": None, "verified": True, "reason": str(error)}
        return Answer(lines, values, error.certificate, Status.UNUSABLE)
    multiplicity, index, count = (
        found._multiplicity(),
        decimal(found.index),
        count_terms(found.blocks),
    )
    target = f"{index} times the group's average" if found.average else f"{index}·Ā"
    lines += [
        ("index", index),
        ("λ", "differs between pairs" if multiplicity is None else decimal(multiplicity)),
        ("checked", f"a combination of {count:,} term{'s' * (count != 1)} equals {target}"),
        ("", "an obstruction rules out every smaller total"),
    ]
    shown = None if multiplicity is None else json_integer(multiplicity)
    return Answer(
        lines, {"index": json_integer(found.index), "lambda": shown, "verified": True}, found
    )


def run(arguments: Namespace) -> int:
    if arguments.target == "average" and arguments.group is None:
        raise InvalidInput("--target average needs --group")
    if not arguments.uncertified:
        options = options_of(arguments, limits.CERTIFIED_ORDER)
        return answer_each(arguments, options, partial(_certified, arguments))
    if arguments.output or arguments.short or arguments.group is not None:
        raise InvalidInput(
            "--uncertified makes no certificate, so it takes no -o, --short or --group"
        )
    options = options_of(arguments, limits.UNCERTIFIED_ORDER)
    return answer_each(arguments, options, partial(_uncertified, options.max_order))
