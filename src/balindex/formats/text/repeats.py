"""The meaning of an entry that is listed twice."""

from .options import Options
from .refusals import Choice, Doubt, at, choice

ADD = choice("sums repeats", repeats="add")
MERGE = choice("keeps one", repeats="merge")


def adds(before: int, value: int, options: Options, line: int, problem: str, *ways: Choice) -> bool:
    """Whether to add a value to a cell that was listed before."""
    if options.repeats is None:
        raise Doubt(line, problem, *ways)
    if options.repeats == "merge" and before != value:
        raise at(line, "this pair was listed before with another weight, so it cannot be merged")
    return options.repeats == "add"
