"""Refuses METIS, SIF, TGF and hMETIS files, which have no mark and would pass for an edge list.

    METIS      SIF         TGF          hMETIS
    3 2        a pp b      1 one        2 6
    2          b pp c      2 two        1 2 3
    1 3                    #            4 5 6
    2                      1 2

The user can overrule each of these refusals with --format edgelist.
"""

import re
from collections.abc import Iterable
from itertools import islice

from ....system.source import Line
from ...delimited import Row
from ...edge_rows import Rows
from ...foreign import foreign_by_suffix
from ...numerals import numbers
from ...records import Record
from ...refusals import Hint, conflict, hint
from ..hmetis import is_sound, promised_lines, shaped_contents


def is_metis(counts: Row, lines: Iterable[Line]) -> bool:
    """Whether line i under the counts `n m` lists the neighbours of i, for a graph with m edges."""
    sizes = numbers(counts[1])
    if len(sizes) not in (2, 3) or any(sizes[2:]) or sizes[1] < 2:
        return False
    n, m, *_ = sizes
    arcs = set[tuple[int, int]]()
    below = (text for line, text in lines if line > counts[0] and text[:1] != "%")
    for i, text in enumerate(below, 1):
        near = numbers(text.split())
        if text.strip() and not (near and all(0 < j <= n >= i != j for j in near)):
            return False
        if any(j < i and (j, i) not in arcs for j in near):
            return False
        arcs.update((i, j) for j in near)
    return len(arcs) == 2 * m and all((j, i) in arcs for i, j in arcs)


def _is_metis(record: Record, rows: Rows) -> bool:
    return is_metis(next(rows()), record.numbered())


def _is_sif(record: Record, rows: Rows) -> bool:
    """Whether the second field names a kind of interaction between the vertices beside it.

    It does if it is one of SIF's usual codes, or if it is a word that is never a vertex while the
    columns beside it share names.
    """
    top = [fields for _, fields in islice(rows(), 200)]
    if len(top[0]) < 3 or any(len(fields) == 2 for fields in top):
        return False
    top = [fields for fields in top if len(fields) > 2]
    words = {fields[1] for fields in top}
    left, right = {fields[0] for fields in top}, {name for fields in top for name in fields[2:]}
    if words <= {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}:
        return True
    named = not any(numbers([name]) for name in (*words, *right))
    return named and words.isdisjoint(left | right) and not left.isdisjoint(right)


def _is_tgf(record: Record, rows: Rows) -> bool:
    """Whether the text has a vertex on each line, then a bare `#`, and then edges between them."""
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


def _is_hmetis(rows: Rows) -> bool:
    """Whether the rows are hMETIS, and mean something else than edges under their counts."""
    sizes = numbers(next(rows())[1])
    if len(sizes) < 2 or not rows.are_exactly(1 + promised_lines(*sizes[:3])):
        return False  # `shaped_contents` would find the same, but would first store the rows
    found = shaped_contents(rows())
    if found is None or not is_sound(found):
        return False
    return bool(found.code) or any(len(block.names) != 2 for block in found.blocks)


def refuse_lookalikes(record: Record, rows: Rows) -> None:
    anyway = hint("reads the file as an edge list anyway", format="edgelist")
    for suffix, test in ((".metis", _is_metis), (".sif", _is_sif), (".tgf", _is_tgf)):
        if test(record, rows):
            problem = f"this has the shape of {foreign_by_suffix(suffix)}"
            raise conflict(record.line, problem, anyway)
    if _is_hmetis(rows):
        way = Hint(
            {"kind": "hypergraph", "format": "hmetis"}, "reads the file as hMETIS", retry=False
        )
        problem = "this has the shape of a hypergraph in hMETIS, under its counts"
        raise conflict(record.line, problem, way, anyway)
