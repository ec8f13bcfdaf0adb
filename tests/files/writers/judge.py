"""Whether what was read from a file is what the file means."""

import re

from tests.files.writers.forms import mirrored
from tests.support import lists


def _spellings(name):
    """A name as it is; then as a tuple may be spaced; then as the number that it is."""
    tight = name.replace(", ", ",")
    return name, tight, tight.lstrip("0") or "0" if tight.isdigit() else tight


def _by_name(reading, names):
    """The matrix with its vertices in the order of `names`; None if it has other vertices."""
    a = lists(reading)
    if names is None or reading.labels is None:
        return a
    for wanted, found in zip(
        zip(*(_spellings(str(name)) for name in names)), zip(*map(_spellings, reading.labels))
    ):
        if len(set(wanted)) == len(wanted) and sorted(wanted) == sorted(found):
            places = [found.index(name) for name in wanted]
            return [[a[i][j] for j in places] for i in places]
    return None


def _shifted(a, by):
    points = [(k + by) % len(a) for k in range(len(a))]
    return [[a[i][j] for j in points] for i in points]


def _fault(reading, meaning, options):
    found, said = _by_name(reading, meaning.names), reading.describe()
    if found is None:
        return "wrong vertices"
    views = [_shifted(found, by) for by in ((0, 1, -1) if meaning.any_base else (0,))]
    others = () if "directed" in options else meaning.by_direction
    if not any(view in (meaning.matrix, *others) for view in views):
        return "wrong matrix"
    if others and not (meaning.literal and meaning.matrix in views) and "assumed" not in said:
        return "direction assumed in silence"
    if meaning.lost_isolated and "isolated" not in said:
        return "isolated vertices lost in silence"
    return None


def _bare_table(content):
    rows = [re.findall(r"[^\s,;\[\]]+", line) for line in re.split(r"\n|\],", content)]
    rows = [row for row in rows if row]
    if len(set(map(len, rows))) == 1 and all(re.fullmatch(r"-?\d+", x) for r in rows for x in r):
        return [list(map(int, row)) for row in rows]
    return None


def _as_edges(rows):
    names = sorted({name for row in rows for name in row[:2]})
    arcs = [[0] * len(names) for _ in names]
    for u, v, *weight in rows:
        arcs[names.index(u)][names.index(v)] += weight[0] if weight else 1
    return mirrored(arcs)


def _twin_fault(reading, file):
    """Some files are, byte for byte, a sound file of another form. Only a rule of precedence can
    decide, and where edges and a matrix compete the reading must say that it used one."""
    rows = _bare_table(file.content)
    if rows is None:
        return "wrong"
    narrow = len(rows[0]) in (2, 3)
    if lists(reading) != (rows if file.twin == "square" else narrow and _as_edges(rows)):
        return "wrong"
    stated = re.search("assumed|--format", reading.describe())
    return "rule of precedence applied in silence" if narrow and not stated else None


def fault(readings, file, name, options):
    """What is wrong with these readings, or None."""
    if len(readings) != len(file.meanings):
        found = "wrong number of matrices"
    else:
        faults = (_fault(*pair, options) for pair in zip(readings, file.meanings))
        found = next(filter(None, faults), None)
    told = "format" in options or name.endswith((".edgelist", ".adjlist"))
    if found and file.twin and not told and len(readings) == 1:
        other = _twin_fault(readings[0], file)
        return found if other == "wrong" else other
    return found
