"""Print the combination of a certificate, for `explain`.

The terms for a graph are printed as signed blocks, and those for any other matrix as permutations
in cycles.
"""

from collections.abc import Iterator, Sequence
from itertools import islice

from .. import limits
from ..algebra.group_ring import block_length, count_terms, counted_blocks, merged
from ..algebra.integers import abridged
from ..algebra.matrix import is_graph
from ..algebra.permutations import cycle_notation
from ..certificate import Certificate
from ..certificate.names import vertices_text
from ..errors import counted
from .blocks import block_text, in_rows

# The room for the terms on the screen, unless all are asked for.
_WIDTH, _LINES = 78, 7
# Equal terms are merged only if the number of terms times the order is at most this.
_MERGED = 500_000


def term_lines(certificate: Certificate, names: Sequence[str], full: bool) -> Iterator[str]:
    """Yield a heading and the terms: as many as fit in a few lines, or with `full` all of them.

    Even `full` stops at `limits.LISTED_IMAGES` / n terms. A last line says how many are left out.
    """
    a, count = certificate.square(), count_terms(certificate.products)
    graph, listed = is_graph(a) and any(a.out_sums), limits.LISTED_IMAGES // len(a)
    every = counted_blocks(certificate.products, a) if graph else certificate.terms()
    if count * len(a) <= _MERGED:
        terms = merged(every)
        count = len(terms)
    else:
        terms = list(islice(every, listed if full else 10 * _LINES))
    signs = [f"+{abridged(c)}" if graph and c > 0 else abridged(c) for c, _ in terms]
    width = max(map(len, signs))
    if graph:
        texts = [block_text(images, names) for _, images in terms]
        vertices = vertices_text(names[: block_length(a)])
        vertices = vertices if full else _cut(vertices, 2)
        size = f"the total {abridged(certificate.index)}, in {counted(count, 'term')}"
        yield f"Combination with {size}. Blocks list where {vertices} go:"
    else:
        texts = [cycle_notation(sigma, names) for _, sigma in terms]
        yield f"Combination Σ c·A^σ, where (A^σ)[i][j] = A[σ(i)][σ(j)]; {counted(count, 'term')}:"
    entries = [f"{sign.rjust(width)} {text}" for sign, text in zip(signs, texts)]
    if not full:
        entries = [_cut(entry, _LINES) for entry in entries]
        step = max(map(len, entries)) + 2
        # How many entries fit on a line, and how many lines the longest takes.
        across, high = max(1, (_WIDTH + 2) // step), -(-step // (_WIDTH + 2))
        entries = entries[: max(1, _LINES // high) * across]
    yield from (f"  {line}" for line in in_rows(entries, _WIDTH))
    if len(entries) < count:
        where = "`balindex export --to table`" if count > listed else "--full"
        yield f"  (and {count - len(entries):,} more: {where} lists all)"


def _cut(text: str, lines: int) -> str:
    """Shorten `text`, at a space, so that it fits in so many lines."""
    room = lines * _WIDTH - 2
    return text if len(text) <= room else f"{text[:room].rsplit(' ', 1)[0]} …"
