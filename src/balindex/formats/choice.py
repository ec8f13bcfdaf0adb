"""Which reader a file is for.

The user's --format comes first, then a mark in the text, then the suffix. Among the readers that
these leave, a file is read if one accepts it, if all that accept it agree, or by a rule of
`precedence.py`. Otherwise it is refused.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InvalidInput
from .registry import READERS, SUFFIXES, Reader
from .sample import Sample
from .text import foreign
from .text.options import SYNONYMS, Options
from .text.record import Record
from .text.refusals import Doubt, at
from .trial import Trial


class Chosen(NamedTuple):
    reader: Reader
    sure: bool
    notes: tuple[str, ...] = ()
    parsed: tuple[Record, ...] = ()


class Unread(InvalidInput):
    """No reader takes the file."""


def _offer(trial: Trial) -> str:
    """The options that lead to this reader's matrix."""
    doubts = [error for error in trial.errors if isinstance(error, Doubt)]
    ways = doubts[0].choices if doubts else ()
    more = f" {ways[0].flags}" if len(ways) == 1 and "format" not in ways[0].options else ""
    return f"--format {trial.reader.format}{more} reads it as {trial.reader.title}"


def _closest(trials: list[Trial], first: int) -> str:
    """Why the readers that came furthest stopped."""
    tried = [trial for trial in trials if trial.reader.rank != "asked" or trial.sure] or trials
    furthest = [trial for trial in tried if trial.reach == max(each.reach for each in tried)]
    names = [trial.reader.name for trial in furthest]
    if names[0] != "table" or "edge_list" not in names or furthest[0].reach <= first:
        return str(furthest[0].errors[0])
    table, edges = (next(t for t in furthest if t.reader.name == x) for x in ("table", "edge_list"))
    return f"{table.errors[0]}; and as an edge list, {edges.errors[0]}"


def _contenders(
    trials: list[Trial], sample: Sample, options: Options
) -> tuple[list[Trial], list[str], bool]:
    """Those left in the running; notes on the rules used; and whether more lines could tell."""
    streams = [t for t in trials if t.reader.name == "table" and t.mostly_reads]
    left = [t for t in trials if t.fits or t in streams]
    contested, notes = len(left) > 1, list[str]()
    if contested:
        from .precedence import settle

        left, notes = settle(left, sample, options)
    sound = [t for t in left if t.stands or t in streams]
    left = sound or left[:1] or [t for t in trials if t.mostly_reads][:1]
    if all(left[0].agrees_with(other) for other in left[1:]):
        left = left[:1]
    unproven = any(not t.readings and (contested or t.reader.rank == "asked") for t in left)
    return left, notes, len(left) != 1 or unproven


def _among(readers: list[Reader], sample: Sample, options: Options, sure: bool) -> Chosen:
    """If the start of the file does not single out a reader, they all see more of it."""
    if len(readers) == 1 and (sure or readers[0].rank == "mark"):
        return Chosen(readers[0], sure or readers[0].name == "adjlist")
    while True:
        trials = [Trial(reader, sample, options, sure) for reader in readers]
        left, notes, undecided = _contenders(trials, sample, options)
        if not (undecided and sample.can_grow):
            break
        sample.grow()
    if len(left) > 1:
        offers = "; ".join(map(_offer, left))
        raise at(sample.first, f"this can be read in {len(left)} ways: {offers}")
    if left and (sure or left[0].reader.rank != "asked"):
        return Chosen(left[0].reader, sure, tuple(notes), tuple(left[0].records))
    causes = [str(t.errors[0]) for t in trials if t.fits and t.errors and t not in left]
    offers = "".join(
        f"; {_offer(trial)}" for trial in left if trial.stands and (sample.ended or trial.readings)
    )
    cause = causes[0] if causes else _closest([t for t in trials if not t.fits], sample.first)
    seen = f" (in the first {len(sample.lines):,} lines)" * (not sample.ended)
    raise Unread(cause + seen + offers)


def _shown(readers: Sequence[Reader], sample: Sample) -> list[Reader]:
    """Those whose mark the file has, or else those without a mark that it could be for."""
    marks = [] if sample.is_bare else [r for r in readers if r.rank == "mark"]
    marked = [r for r in marks if r.is_shown_in(sample.text)]
    return marked or [r for r in readers if r.rank != "mark" and r.is_shown_in(sample.text)]


def _of_format(name: str, sample: Sample, options: Options) -> Chosen:
    readers = [reader for reader in READERS if reader.format == name]
    shown = _shown(readers, sample) if len({reader.name for reader in readers}) > 1 else []
    likelier = [reader for reader in shown if reader.rank != "asked"]
    return _among(likelier or readers[-1:], sample, options, sure=True)


def _by_content(sample: Sample, options: Options) -> Chosen:
    return _among(_shown(READERS, sample), sample, options, sure=False)


def _against_suffix(cause: str, sample: Sample, options: Options) -> InvalidInput:
    """With the option that reads the file by its content, if that leaves no doubt."""
    try:
        trial = Trial(_by_content(sample, options).reader, sample, options, sure=True)
    except InvalidInput:
        return InvalidInput(cause)
    return InvalidInput(cause if trial.errors else f"{cause}; {_offer(trial)}")


def _by_suffix(name: str, sample: Sample, options: Options) -> Chosen:
    reader = _of_format(name, sample, options).reader
    trial = Trial(reader, sample, options, sure=True)
    if trial.fits or trial.mostly_reads:
        return Chosen(reader, True, (), tuple(trial.records))
    cause = f"{trial.errors[0]} (the suffix {sample.suffix} says {reader.title})"
    raise _against_suffix(cause, sample, options)


def choose(sample: Sample, options: Options) -> Chosen:
    if options.format is not None:
        return _of_format(SYNONYMS.get(options.format, options.format), sample, options)
    if not sample.is_bare and (known := foreign.by_mark("\n".join(sample.filled()))):
        raise InvalidInput(f"this is {known}")
    named, other = SUFFIXES.get(sample.suffix), foreign.by_suffix(sample.suffix)
    if not named and not other:
        return _by_content(sample, options)
    marked = {reader.format for reader in _shown(READERS, sample) if reader.rank == "mark"}
    if named and (named in marked or not marked):
        return _by_suffix(named, sample, options)
    says = f"the suffix {sample.suffix} says {named or other}"
    if not marked and sample.suffix not in foreign.LOOSE:
        raise _against_suffix(says, sample, options)
    try:
        chosen = _by_content(sample, options)
    except Unread as error:
        raise Unread(f"{error}; and {says}") from None
    note = f"the content goes before the suffix {sample.suffix}"
    return chosen._replace(notes=(*chosen.notes, note))
