"""Decides which format a file is in.

The user's --format counts first, then a mark in the text, then the suffix. If these leave several
formats, each is tried on the start of the file (trial.py). The file is read if just one format
accepts it, if all that accept it give the same matrices, or if a rule prefers one of them
(precedence.py). Otherwise it is refused, with the options that would settle the matter.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InvalidInput
from ..catalogue import ALIASES, FORMATS, MATRIX_FORMATS, SUFFIXES
from ..foreign import LOOSE_SUFFIXES, foreign_by_mark, foreign_by_suffix
from ..format import Format
from ..options import Options
from ..records import Record
from ..refusals import BLOCKS_ADVICE, NEEDS_OPTION, Fit, Refusal, at
from .trial import Sample, Trial


class Chosen(NamedTuple):
    """The format of a file. `declared` and `notes` are as in `Record`."""

    format: Format
    declared: bool
    notes: tuple[str, ...] = ()
    parsed: tuple[Record, ...] = ()  # the records of the sample, if a trial has parsed them


def choose(sample: Sample, options: Options) -> Chosen:
    """Choose the format of the file that starts with this sample, or raise `InvalidInput`."""
    if options.kind:
        return Chosen(_of_kind(sample, options), True)
    if options.format is not None:
        return _by_name(ALIASES.get(options.format, options.format), sample, options)
    if others := _marked([each for each in FORMATS if each.kind], sample):
        title, kind = others[0].title, others[0].kind
        raise InvalidInput(f"this file is {title}, not a matrix; pass --kind {kind}")
    _refuse_foreign_mark(sample)
    name, foreign = SUFFIXES.get(sample.suffix), foreign_by_suffix(sample.suffix)
    if not name and not foreign:
        return _by_content(sample, options)
    marked = {each.name for each in _marked(MATRIX_FORMATS, sample)}
    for each in FORMATS:
        if each.kind and each.name == name and not marked:
            says = f"the suffix {sample.suffix} says {each.title}"
            raise InvalidInput(
                f"{says}, which is not a format for matrices; pass --kind {each.kind}"
            )
    if name and (name in marked or not marked):
        return _by_suffix(name, sample, options)
    says = f"the suffix {sample.suffix} says {name or foreign}"
    if not marked and sample.suffix not in LOOSE_SUFFIXES:
        raise _against_suffix(says, sample, options)
    try:
        chosen = _by_content(sample, options)
    except Refusal as refusal:
        if refusal.fit is not Fit.NO_FORMAT:
            raise
        raise Refusal(Fit.NO_FORMAT, 0, f"{refusal}; and {says}") from None
    note = f"the content goes before the suffix {sample.suffix}"
    return chosen._replace(notes=(*chosen.notes, note))


def _refuse_foreign_mark(sample: Sample) -> None:
    if not sample.is_bare and (known := foreign_by_mark("\n".join(sample.filled()))):
        raise InvalidInput(f"this is {known}")


def _of_kind(sample: Sample, options: Options) -> Format:
    """Choose among the formats of an object other than a matrix."""
    formats = [each for each in FORMATS if each.kind == options.kind]
    if options.format is not None:
        return next(each for each in formats if each.name == options.format)
    text = "".join(sample.filled())
    chosen = next(
        f for f in formats if sample.suffix in f.suffixes or f.recognise(text, by_mark=False)
    )
    if len(formats) > 1 and not chosen.sign:
        # Only a suffix or a default chose this format, so the mark of another one outweighs it.
        _refuse_foreign_mark(sample)
        if marked := _marked([each for each in MATRIX_FORMATS if each.suffixes], sample):
            raise InvalidInput(
                f"this file is {marked[0].title}, which holds a graph or matrix; leave out --kind"
            )
        foreign = foreign_by_suffix(sample.suffix)
        if foreign and sample.suffix not in LOOSE_SUFFIXES:
            raise InvalidInput(f"the suffix {sample.suffix} says {foreign}")
    return chosen


def _marked(formats: Sequence[Format], sample: Sample) -> list[Format]:
    """The formats whose mark the sample has. A mark counts as a request for the format."""
    if sample.is_bare:
        return []
    found = (each for each in formats if each.recognise(sample.text, by_mark=True))
    return [each._replace(on_request=False) for each in found]


def _possible(formats: Sequence[Format], sample: Sample) -> list[Format]:
    """The formats whose sign the sample has."""
    return [f for f in formats if f.sign is not None and f.recognise(sample.text, by_mark=False)]


def _by_name(name: str, sample: Sample, options: Options) -> Chosen:
    """Choose among the formats that share this name."""
    formats = [each for each in MATRIX_FORMATS if each.name == name]
    if len(formats) > 1:
        recognised = _marked(formats, sample) or _possible(formats, sample)
        formats = [each for each in recognised if not each.on_request] or formats[-1:]
    if len(formats) == 1:
        return Chosen(formats[0], True)
    return _by_trial(formats, sample, options, declared=True)


def _by_content(sample: Sample, options: Options) -> Chosen:
    marked = _marked(MATRIX_FORMATS, sample)
    if len(marked) == 1:
        return Chosen(marked[0], marked[0].mark_declares)
    return _by_trial(marked or _possible(MATRIX_FORMATS, sample), sample, options, declared=False)


def _by_suffix(name: str, sample: Sample, options: Options) -> Chosen:
    """Choose as `_by_name` does, but refuse a file whose content does not bear its suffix out."""
    format = _by_name(name, sample, options).format
    trial = Trial(format, sample, options, declared=True)
    if trial.fits or trial.mostly_reads:
        return Chosen(format, True, (), tuple(trial.records))
    cause = f"{trial.errors[0]} (the suffix {sample.suffix} says {format.title})"
    raise _against_suffix(cause, sample, options)


def _against_suffix(cause: str, sample: Sample, options: Options) -> InvalidInput:
    """The error for a file that belies its suffix, with any --format that would read it."""
    try:
        trial = Trial(_by_content(sample, options).format, sample, options, declared=True)
    except InvalidInput:
        return InvalidInput(cause)
    return InvalidInput(cause if trial.errors else f"{cause}; {_offer(trial)}")


def _by_trial(formats: list[Format], sample: Sample, options: Options, declared: bool) -> Chosen:
    """Try each format on the sample, and enlarge the sample until a single format is left."""
    while True:
        trials = [Trial(each, sample, options, declared) for each in formats]
        left, notes, undecided = _candidates(trials, sample, options)
        if not (undecided and sample.can_grow):
            break
        sample.grow()
    if len(left) > 1:
        offers = "; ".join(map(_offer, left))
        if not options.kind and all(len(text.split()) > 2 for _, text in sample.lines if text):
            offers += BLOCKS_ADVICE
        raise at(sample.first, f"this file can be read in {len(left)} ways: {offers}")
    if left and not left[0].format.on_request:
        return Chosen(left[0].format, declared, tuple(notes), tuple(left[0].records))
    faults = [str(t.errors[0]) for t in trials if t.fits and t.errors and t not in left]
    cause = faults[0] if faults else _nearest_miss([t for t in trials if not t.fits], sample.first)
    if not sample.ended:
        cause += f" (in the first {len(sample.lines):,} lines)"
    offered = [_offer(t) for t in left if t.viable and (sample.ended or t.readings)]
    raise Refusal(Fit.NO_FORMAT, 0, "; ".join([cause, *offered]))


def _candidates(
    trials: list[Trial], sample: Sample, options: Options
) -> tuple[list[Trial], list[str], bool]:
    """Narrow the trials down.

    Return those that remain, notes on the rules of precedence that were used, and whether a larger
    sample could change the outcome.
    """
    streams = [t for t in trials if t.format.allows_bad_records and t.mostly_reads]
    left = [t for t in trials if t.fits or t in streams]
    contested, notes = len(left) > 1, list[str]()
    if contested:
        from .precedence import apply_rules

        left, notes = apply_rules(left, sample, options)
    viable = [t for t in left if t.viable or t in streams]
    left = viable or left[:1] or [t for t in trials if t.mostly_reads][:1]
    if all(left[0].agrees_with(other) for other in left[1:]):
        left = left[:1]
    unproven = any(not t.readings and (contested or t.format.on_request) for t in left)
    return left, notes, len(left) != 1 or unproven


def _offer(trial: Trial) -> str:
    """A phrase that names the options with which the file is read in this trial's format."""
    flags = f"--format {trial.format.name}"
    hints = next((error.hints for error in trial.errors if error.fit in NEEDS_OPTION), ())
    if len(hints) == 1 and "format" not in hints[0].options:
        flags += f" {hints[0].flags}"
    return f"{flags} reads it as {trial.format.title}"


def _nearest_miss(trials: list[Trial], first_line: int) -> str:
    """The error of the format that came furthest into the file before it failed."""
    tried = [trial for trial in trials if not trial.format.on_request] or trials
    line = max(trial.mismatch_line for trial in tried)
    best, *others = (trial for trial in tried if trial.mismatch_line == line)
    for other in others:
        if other.format.key == best.format.confused_with and line > first_line:
            return (
                f"{best.errors[0]}; if the file is meant as {other.format.title}, {other.errors[0]}"
            )
    return str(best.errors[0])
