"""Whatever a real program writes is read as the right matrix, or refused; never misread.

Where a form loses isolated vertices or direction, the reading says so. An option that a refusal
names is safe to follow. BALINDEX_FUZZ_EXAMPLES, 200 by default, scales the number of files.
"""

from collections import Counter

import pytest

from balindex import InvalidInput, read
from tests.files.hints import hints
from tests.files.writers import FORMS
from tests.files.writers.judge import fault
from tests.support import lists

NEUTRAL = ".txt"
HINTS_IN_A_ROW = 3


def outcome(path, options):
    """The readings, or the exception."""
    try:
        return list(read(path, **options))
    except Exception as error:
        return error


def followed(path, options, refusal, depth=HINTS_IN_A_ROW):
    """Where each chain of hints ends: its options, its outcome, and whether it left no choice."""
    offered = hints(str(refusal)) if depth else []
    for hint in offered:
        if (more := options | hint) != options:
            result = outcome(path, more)
            yield more, result, len(offered) == 1
            if isinstance(result, InvalidInput):
                for last, end, forced in followed(path, more, result, depth - 1):
                    yield last, end, forced and len(offered) == 1


def is_owed(form, file):
    """Whether a refusal with no way out is a failure. Dots stand for what was not printed."""
    large = all(len(meaning.matrix) >= 5 for meaning in file.meanings)
    return form.must_read and file.plain and large and "..." not in file.content


def shown(result):
    if isinstance(result, Exception):
        return repr(result)
    return "; ".join(f"{r.describe()!r} {r.labels or ''} {lists(r)}" for r in result)


def failure(form, file, path, options):
    """The kind of failure and what happened, or None."""
    result = outcome(path, options)
    if isinstance(result, list):
        kind = fault(result, file, path.name, options)
        return kind and (kind, shown(result))
    if not isinstance(result, InvalidInput):
        return "crash", shown(result)
    if not str(result).strip():
        return "refusal with no cause", shown(result)
    way_out = False
    for more, end, forced in followed(path, options, result):
        if isinstance(end, list):
            kind = fault(end, file, path.name, more)
            if kind and forced:
                return f"the only hint ends in: {kind}", f"{result}; with {more}: {shown(end)}"
            way_out = way_out or not kind
        elif not isinstance(end, InvalidInput):
            return "a hint ends in a crash", f"{result}; with {more}: {shown(end)}"
    if is_owed(form, file) and not way_out:
        return "refusal with no way out", str(result)
    return None


def failures(form, files, folder):
    for file in files:
        for suffix in dict.fromkeys((form.suffix, NEUTRAL)):
            path = folder / f"input{suffix}"
            content = file.content
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            for options in ({}, *file.options):
                if found := failure(form, file, path, options):
                    yield (*found, file, path.name, options)


def report(found):
    """How many there are of each kind of failure, with the smallest file."""
    counts = Counter(kind for kind, *_ in found)
    for kind, count in counts.items():
        _, result, file, name, options = min(
            (item for item in found if item[0] == kind), key=lambda item: len(item[2].content)
        )
        yield f"{kind} ({count} times), as in {name} with {options}"
        yield f"    content: {file.content!r:.1500}"
        yield f"    meant:   {[(m.names, m.matrix) for m in file.meanings]!s:.1500}"
        yield f"    result:  {result:.1500}"


@pytest.mark.sampled(16)
@pytest.mark.parametrize("form", FORMS, ids=lambda form: form.name.replace(" ", "_"))
def test_a_file_is_read_right_or_refused(form, tmp_path):
    files = list(form.files())
    assert files
    if found := list(failures(form, files, tmp_path)):
        pytest.fail("\n".join(report(found)), pytrace=False)
