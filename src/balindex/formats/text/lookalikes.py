"""Formats of other fields that have no mark of their own, and would pass for an edge list.

These only recognise them. `foreign.py` has those that a mark or a suffix gives away.
"""

import re
from itertools import islice

from .counts import numbers
from .edge_columns import Rows
from .foreign import by_suffix
from .record import Record
from .refusals import Conflict, choice


def _is_metis(record: Record, rows: Rows) -> bool:
    """Under `n m`, line i lists the neighbours of i, and each edge stands at both of its ends."""
    sizes = numbers(next(rows())[1])
    if len(sizes) not in (2, 3) or any(sizes[2:]) or sizes[1] < 2:
        return False
    n, m, *_ = sizes
    first, arcs = next(rows())[0], set[tuple[int, int]]()
    lines = (text for line, text in record.numbered() if line > first and text[:1] != "%")
    for i, text in enumerate(lines, 1):
        near = numbers(text.split())
        if text.strip() and not (near and all(0 < j <= n >= i != j for j in near)):
            return False
        if any(j < i and (j, i) not in arcs for j in near):
            return False
        arcs.update((i, j) for j in near)
    return len(arcs) == 2 * m and all((j, i) in arcs for i, j in arcs)


def _is_sif(record: Record, rows: Rows) -> bool:
    """The middle of three cells is a word but never a vertex, and the outer ones share names."""
    top = [cells for _, cells in islice(rows(), 200)]
    if len(top[0]) < 3 or any(len(cells) == 2 for cells in top):
        return False
    top = [cells for cells in top if len(cells) > 2]
    words = {cells[1] for cells in top}
    left, right = {cells[0] for cells in top}, {name for cells in top for name in cells[2:]}
    if words <= {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}:
        return True
    named = not any(numbers([name]) for name in (*words, *right))
    return named and words.isdisjoint(left | right) and not left.isdisjoint(right)


def _is_tgf(record: Record, rows: Rows) -> bool:
    """Vertices, each on its line, then a bare `#`, then edges between them."""
    above, *below = re.split(r"\n#[ \t]*(?:\n|$)", record.lines[0][1], maxsplit=2)
    if len(below) != 1:
        return False
    lines = [words for text in above.split("\n") if (words := text.split())]
    known = {words[0] for words in lines}
    edges = [words for text in below[0].split("\n") if (words := text.split())]
    labelled = not any(
        words[1] in known for words in lines if len(words) > 1 and words[1] != words[0]
    )
    return (
        len(known) == len(lines)
        and not any(name.startswith(("#", "%")) for name in known)
        and all(len(words) > 1 and known.issuperset(words[:2]) for words in edges)
        and labelled
        and bool(edges or len(lines[0]) == 1)
    )


def refuse_lookalikes(record: Record, rows: Rows) -> None:
    for suffix, test in ((".metis", _is_metis), (".sif", _is_sif), (".tgf", _is_tgf)):
        if test(record, rows):
            anyway = choice("reads it as an edge list, if that is what it is", format="edgelist")
            raise Conflict(record.line, f"this has the shape of {by_suffix(suffix)}", anyway)
