"""The value of --graph: the usual name of a graph, or a code in graph6, sparse6 or digraph6.

    K5    K3,3    C7    2K3    K4-e    petersen    IheA@GUAo

`objects.graph_names` builds the graphs that have names. A valid code is always read as a code.
That matters for `Heawood` with a capital H, which is also the code of a graph on 9 vertices.
"""

from ...errors import InvalidInput, excerpt
from ...objects.graph_names import is_name, named_graph
from ...objects.reading import Reading, noted
from ..options import Options
from ..records import Record
from ..refusals import without_line
from . import graph6

_KNOWN = (
    "K5, K3,3, C7, P4, Q3 or W5, a word such as petersen or cube, a disjoint union such as 2K3 or "
    "K3+K2, or a complete graph less some edges such as K4-e"
)


def parse(record: Record, options: Options) -> Reading:
    text = record.lines[0][1]
    try:
        coded = graph6.parse(record, options)
    except InvalidInput as error:
        cause = without_line(str(error))
    else:
        if is_name(text):
            advice = f"for the graph of that name, write {text.lower()}"
            return noted(coded, f"{text} was read as a code ({advice})")
        return coded
    if (named := named_graph(text, options.max_order, options.max_bytes)) is not None:
        return named
    raise InvalidInput(
        f"{excerpt(text)} is not a name such as {_KNOWN}; give any other graph as a file "
        f"without --graph, or as a graph6 code (read as a code, {cause})"
    )
