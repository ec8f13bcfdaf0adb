"""GML and GraphML through networkx.

Its readers turn weights into floats, and refuse or overwrite repeated edges. So each file is first
rewritten to declare a multigraph and to hold its values as text, which we then read exactly.
"""

from dataclasses import replace
from typing import Any

from ...errors import InvalidInput, excerpt, extra
from ...objects.graphs import from_graph
from ...objects.reading import Reading
from .numerals import Numerals
from .options import Options


def read_by_networkx(name: str, text: str, options: Options, default: str | None = None) -> Reading:
    with extra("graphs", f"reading {name}"):
        import networkx
    try:
        graph: Any = (
            networkx.parse_gml(text.split("\n"), label="id")
            if name == "GML"
            else networkx.parse_graphml(text, force_multigraph=True)
        )
    except MemoryError:
        raise
    except Exception as error:  # its readers raise many kinds on a broken file
        raise InvalidInput(f"the {name} cannot be read: {str(error)[:200]}") from None
    numerals = Numerals()
    for u, v, data in graph.edges(data=True):
        value = data.get(options.weight, default)
        if value is not None:
            try:
                data[options.weight] = numerals.integer(str(value).strip())
            except InvalidInput as error:
                edge = f"{excerpt(str(u))} to {excerpt(str(v))}"
                raise InvalidInput(f"{options.weight} of the edge {edge}: {error}") from None
    labels = tuple(str(data.get("label") or node) for node, data in graph.nodes(data=True))
    reading = replace(from_graph(graph, options.weight, options.max_order), source=name)
    return replace(reading, labels=labels) if len(set(labels)) == len(labels) else reading
