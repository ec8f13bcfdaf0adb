"""GraphML, checked and rewritten for networkx to read."""

import re
from itertools import count
from xml.etree import ElementTree
from xml.parsers import expat

from ... import limits
from ...errors import InvalidInput, excerpt
from ...objects.reading import Reading
from ..text.options import Options
from ..text.record import Record
from ..text.record import whole as split
from ..text.refusals import at
from ..text.through_networkx import read_by_networkx

__all__ = ["parse", "split"]

_GRAPHML = "{http://graphml.graphdrawing.org/xmlns}"
_BOOLEANS = {"true": "true", "1": "true", "false": "false", "0": "false"}


def _scan_xml(text: str, options: Options) -> None:
    """Refuse entities, deep nesting and too many nodes before a tree is built."""
    parser, depth, nodes = expat.ParserCreate("utf-8"), 0, count(1)

    def start(tag: str, attributes: object) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.NESTING:
            raise at(parser.CurrentLineNumber, f"tags are nested more than {limits.NESTING} deep")
        if tag == "node":
            limits.check_order(next(nodes), options.max_order)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1

    def entity(*details: object) -> None:
        raise at(parser.CurrentLineNumber, "the XML declares entities, which are not read")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.EntityDeclHandler = entity
    parser.Parse(text, True)


def parse(record: Record, options: Options) -> Reading:
    text = record.lines[0][1]
    text = "\n" * (record.line - 1) + re.sub(r"\A\s*<\?xml[^>]*>", "", text)
    try:
        _scan_xml(text, options)
        root = ElementTree.fromstring(text)
    except (expat.ExpatError, ElementTree.ParseError, UnicodeError) as error:
        raise InvalidInput(f"the GraphML is not well-formed XML: {error}") from None
    for element in root.iter():
        element.tag = _GRAPHML + element.tag.rpartition("}")[2]
    graphs = list(root.iter(_GRAPHML + "graph"))
    if root.tag != _GRAPHML + "graphml" or len(graphs) != 1:
        raise InvalidInput("expected GraphML with exactly one graph, and no graph inside a node")
    graph, default = graphs[0], None
    if graph.get("edgedefault") not in ("directed", "undirected"):
        if options.directed is None:
            raise InvalidInput("the graph has no edgedefault; pass --directed or --no-directed")
        graph.set("edgedefault", "directed" if options.directed else "undirected")
    for key in root.iter(_GRAPHML + "key"):
        name = key.get("attr.name", key.get("id", ""))
        key.attrib.update({"attr.type": "string", "attr.name": "key_" if name == "key" else name})
        if name == options.weight and key.get("for", "all") in ("edge", "all"):
            default = key.findtext(_GRAPHML + "default", default)
    nodes = [node.get("id") for node in graph.iter(_GRAPHML + "node")]
    known = set(nodes)
    if len(known) != len(nodes) or None in known:
        raise InvalidInput("a GraphML node lacks an id, or two share one")
    for edge in graph.iter(_GRAPHML + "edge"):
        edge.attrib.pop("id", None)
        if (directed := edge.get("directed")) is not None:
            if directed.strip().lower() not in _BOOLEANS:
                raise InvalidInput(f"an edge has directed={excerpt(directed)}, not true or false")
            edge.set("directed", _BOOLEANS[directed.strip().lower()])
        for end in (edge.get("source"), edge.get("target")):
            if end not in known:
                raise InvalidInput(f"an edge ends at {excerpt(str(end))}, which is not a node")
    return read_by_networkx("GraphML", ElementTree.tostring(root, "unicode"), options, default)
