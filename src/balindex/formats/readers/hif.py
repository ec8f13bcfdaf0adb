"""Hypergraphs in HIF, the Hypergraph Interchange Format that XGI and HyperNetX write.

    {"incidences": [{"edge": "e", "node": 1}, {"edge": "e", "node": 2}],
     "edges": [{"edge": "e", "weight": 3}]}

This follows version 0.1.0 of HIF's schema. These files are read with --kind hypergraph.
"""

from collections.abc import Iterable
from typing import Any

from ... import limits
from ...errors import InvalidInput, excerpt
from ...objects.graphs import weight_notes
from ...objects.hypergraphs import Hypergraph
from ...objects.reading import added_note
from ...objects.vertex_names import in_order
from ..edges import numbering, skipped_numbers
from ..literals import Numeral, load_json, spelled
from ..numerals import Numerals
from ..options import Options
from ..records import Record

_KEYS = ("network-type", "metadata", "incidences", "nodes", "edges")

# A JSON object: the document, or one node, edge or incidence in it.
_Entry = dict[str, Any]


class _Names:
    """Collects the identifiers of nodes, or of edges, in order of appearance.

    `types` says of each whether it is a number or a string, since 1 and "1" must not both appear.
    """

    def __init__(self, key: str) -> None:
        self.types: dict[str, type] = {}
        self._key = key

    def of(self, entry: _Entry) -> str:
        value = entry.get(self._key)
        if not isinstance(value, str):
            raise InvalidInput(f'an entry has no string or integer for its "{self._key}"')
        name = str.__str__(value)
        if isinstance(value, Numeral):
            name = name.removesuffix(".0")
        if self.types.setdefault(name, type(value)) is not type(value):
            raise InvalidInput(f"the {self._key} {excerpt(name)} is both a number and a string")
        return name


def _entries(document: _Entry, key: str) -> list[_Entry]:
    found = document.get(key, [])
    if not isinstance(found, list) or not all(isinstance(entry, dict) for entry in found):
        raise InvalidInput(f'"{key}" is not a list of objects')
    return found


def _attributes(entry: _Entry) -> _Entry:
    """An entry's attributes. XGI keeps a weight under "attrs", and HyperNetX beside that key."""
    attributes = entry.get("attrs", {})
    if not isinstance(attributes, dict):
        raise InvalidInput('"attrs" is not an object')
    return {key: entry[key] for key in entry if key not in ("edge", "node", "attrs")} | attributes


def _weight(entry: _Entry, name: str | None, numerals: Numerals) -> int:
    """The entry's attribute of this name as an integer, or 1 if there is none."""
    if name is None or name not in _attributes(entry):
        return 1
    places = entry, entry.get("attrs", {})
    try:
        values = {numerals.integer(spelled(place[name])) for place in places if name in place}
    except InvalidInput as error:
        raise InvalidInput(f"a weight: {error}; --unweighted uses none") from None
    if len(values) > 1:
        raise InvalidInput(f"an entry has two values for {name!r}; --unweighted uses neither")
    return values.pop()


def _document(record: Record) -> _Entry:
    """Parse the record's JSON, and check that it is HIF for an undirected hypergraph."""
    document = load_json(*record.lines[0])
    if not isinstance(document, dict) or "incidences" not in document:
        raise InvalidInput('HIF is a JSON object with the key "incidences"')
    for key in document:
        if key not in _KEYS:
            raise InvalidInput(f"HIF has no key {excerpt(key)}")
    kind = document.get("network-type", "undirected")
    if kind == "directed" or any("direction" in x for x in _entries(document, "incidences")):
        raise InvalidInput("a directed hypergraph is not taken; write its arcs as a tensor")
    if kind not in ("undirected", "asc"):
        raise InvalidInput('"network-type" is none of: undirected, directed, asc')
    return document


def _check_faces(edges: Iterable[set[str]]) -> None:
    """Refuse a simplicial complex that lists only its facets: the other faces might count too."""
    listed = set(map(frozenset, edges))
    if any(edge - {x} not in listed for edge in listed if len(edge) > 2 for x in edge):
        raise InvalidInput(
            'this simplicial complex does not list all its faces; list them, or set "network-type" '
            'to "undirected" to count only those that are listed'
        )


def parse(record: Record, options: Options) -> Hypergraph:
    if options.header or options.labels or options.repeats == "merge":
        raise InvalidInput("--header, --labels and --repeats merge are for lists of blocks")
    document, numerals, notes = _document(record), Numerals(), list[str]()
    nodes, ids = _Names("node"), _Names("edge")
    edges, weights, attributes = dict[str, set[str]](), dict[str, int](), set[object]()
    for entry in _entries(document, "nodes"):
        nodes.of(entry)
        if spelled(_attributes(entry).get("weight", Numeral(1))) not in ("1", "1.0"):
            notes.append("the weights of nodes are not used")
    for entry in _entries(document, "edges"):
        name, weight = ids.of(entry), _weight(entry, options.weight, numerals)
        if weights.setdefault(name, weight) != weight:
            raise InvalidInput(f"the edge {excerpt(name)} is listed with two weights")
        edges[name] = set()
        attributes.update(_attributes(entry))
    for entry in _entries(document, "incidences"):
        edge, node = edges.setdefault(ids.of(entry), set()), nodes.of(entry)
        if node in edge:
            notes.append("an incidence that is listed twice counts once")
        edge.add(node)
        if options.weight == "weight" and _weight(entry, "weight", numerals) != 1:
            raise InvalidInput(
                f"the node {excerpt(node)} has a weight within an edge, which has no meaning here; "
                "--unweighted uses no weights"
            )
    order = max(options.order or 0, len(nodes.types))
    limits.check_order(order, options.max_order)
    if document.get("network-type") == "asc":
        _check_faces(edges.values())
    notes += weight_notes(attributes, options.weight, bool(edges))
    amounts = [weights.get(name, 1) for name in edges]
    names = numbering(list(nodes.types), order) or in_order(nodes.types)
    if order > len(nodes.types):
        notes.append(added_note(order - len(nodes.types)))
    notes += skipped_numbers(names)
    found = Hypergraph(edges.values(), order or None, weights=amounts, vertices=names)
    return found.noted(*dict.fromkeys(notes), source="hypergraph from HIF")
