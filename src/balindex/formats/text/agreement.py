"""Hold a finished reading to what its file says of itself."""

from collections.abc import Hashable, Iterable, Iterator, Sequence

from ...algebra.matrix import SparseMatrix, Stored, stored
from ...objects.reading import Reading, noted
from ...system.source import Line
from .options import Options
from .refusals import Conflict, choice
from .remarks import Remark, on, remarks_in

OVERRULE = choice("passes over what comments and titles say", comments=False)


def said_in(lines: Iterable[Line], options: Options) -> list[Remark]:
    if options.comments is False:
        return []
    return [r._replace(firm=True) if options.comments else r for r in remarks_in(lines)]


def conflict(remark: Remark, found: str) -> Conflict:
    return Conflict(remark.line, f"the file {remark}, but {found}", OVERRULE)


def _pairs(a: Stored) -> Iterator[tuple[int, int]]:
    if isinstance(a, SparseMatrix):
        return ((i, j) for i, j, value in a.cells() if value)
    return ((i, j) for i, row in enumerate(a.dense()) for j, value in enumerate(row) if value)


def is_bipartite(pairs: Iterable[tuple[Hashable, Hashable]]) -> bool:
    near: dict[Hashable, list[Hashable]] = {}
    for i, j in pairs:
        near.setdefault(i, []).append(j)
        near.setdefault(j, []).append(i)
    side: dict[Hashable, bool] = {}
    for root in near:
        reached = [] if root in side else [root]
        side.setdefault(root, True)
        for i in reached:
            for j in near[i]:
                if j not in side:
                    side[j] = not side[i]
                    reached.append(j)
                elif side[j] == side[i]:
                    return False
    return True


def _edge_counts(reading: Reading) -> set[int]:
    """Files count with and without loops and multiplicities, and each edge once or twice."""
    edges, loops, directed, _ = reading.facts()
    a = stored(reading.entries)
    total, trace = sum(a.out_sums) // (1 if directed else 2), sum(a.diagonal)
    return {k * m + x for k in (1, 2) for m in (edges, total) for x in (0, loops, trace)}


def _against(
    reading: Reading, said: Sequence[Remark], options: Options
) -> Iterator[tuple[Remark, str]]:
    n, a = len(reading.entries), stored(reading.entries)
    orders = on("order", said)
    wrong = [remark for remark in orders if remark.value not in (n, options.order)]
    if wrong and (wrong[0].firm or wrong == orders):
        yield wrong[0], f"the order read is {n:,}"
    for remark in on("edges", said):
        if remark.firm and remark.value not in _edge_counts(reading):
            yield remark, f"{reading.facts()[0]:,} were read"
    for remark in on("directed", said)[:1]:
        if remark.value and reading.directed is False:
            yield remark, "its format is undirected"
        if not remark.value and not a.symmetric:
            yield remark, "its matrix is not symmetric"
    for remark in on("bipartite", said)[:1]:
        if not is_bipartite(_pairs(a)):
            # The rows and the columns of a matrix may be the two sides.
            firm = remark.firm or (
                reading.directed is None and (not a.symmetric or any(a.diagonal))
            )
            yield remark._replace(firm=firm), "this is not the adjacency matrix of such a graph"


def agreed(reading: Reading, said: Sequence[Remark], options: Options) -> Reading:
    """A firm remark that the reading goes against is a refusal, and any other is a note."""
    for remark, found in _against(reading, said, options):
        if remark.firm:
            raise conflict(remark, found)
        reading = noted(reading, f"line {remark.line} {remark} in passing, but {found}")
    return reading


def titled(reading: Reading, titles: Sequence[Line], options: Options) -> Reading:
    """With lines of text that are no part of the matrix, and that it must not contradict."""
    if not titles:
        return reading
    numbers = ", ".join(str(line) for line, _ in titles[:3])
    more = f" and {len(titles) - 3:,} more" * (len(titles) > 3)
    note = (
        f"lines {numbers}{more} taken as titles"
        if titles[1:]
        else f"line {numbers} taken as a title"
    )
    return agreed(noted(reading, note), said_in(titles, options), options)
