"""What networkx writes and prints."""

import io
import json
import re
from dataclasses import replace
from functools import partial

import networkx as nx
import numpy as np

from tests.files.writers.forms import File, Meaning, each_sample, edge_file, pairs_listed_once
from tests.files.writers.samples import UNWEIGHTED, WEIGHTED

MULTIPLE = ("multigraph", "multidigraph")
EVERY_KIND = (*UNWEIGHTED, *WEIGHTED, *MULTIPLE)
DELIMITERS = {"space": " ", "comma": ",", "tab": "\t", "semicolon": ";", "bar": "|"}


def graph_of(sample, weight=int):
    multiple = sample.kind in MULTIPLE
    graph = [[nx.Graph, nx.DiGraph], [nx.MultiGraph, nx.MultiDiGraph]][multiple][sample.directed]()
    graph.add_nodes_from(sample.names)
    for i, row in enumerate(sample.matrix):
        for j, entry in enumerate(row):
            if entry and (sample.directed or i <= j):
                data = {"weight": weight(entry)} if sample.kind in WEIGHTED else {}
                edge = (sample.names[i], sample.names[j], data)
                graph.add_edges_from([edge] * (entry if multiple else 1))
    return graph


def written(write, graph, **settings):
    stream = io.BytesIO()
    write(graph, stream, **settings)
    return stream.getvalue().decode()


def edge_list(write, delimiter, sample, weight=int):
    if delimiter == "|" and not sample.plain:
        return None  # `ann|bob y` is also a sound edge between two other vertices
    if weight is not int:
        sample = replace(sample, matrix=[[x % 1000 for x in row] for row in sample.matrix])
    text = written(write, graph_of(sample, weight), delimiter=delimiter)
    return edge_file(text, sample, "edgelist")


def printed_edges(show, sample):
    file = edge_file(f"{show(graph_of(sample))}\n", sample)
    if "EdgeView" in file.content:  # the name of the view tells the direction
        file = replace(file, meanings=[replace(file.meanings[0], literal=True)])
    return replace(file, twin=None, plain=file.plain and sample.kind not in MULTIPLE)


def adjacency_list(write, delimiter, sample):
    if any(delimiter in str(name) for name in sample.names):
        return None  # the file is then a sound list of other vertices
    if write is nx.write_multiline_adjlist and not any(map(any, sample.matrix)):
        return None  # each degree, 0, is then a neighbour in a sound list of the usual kind
    graph = graph_of(sample)
    if write is None and not graph.edges and any(" " in str(name) for name in sample.names):
        return None  # no delimiter is then written, and a space is the usual one
    if write is None:
        text = "".join(f"{line}\n" for line in nx.generate_adjlist(graph, delimiter))
    else:
        heading = "#script.py\n# GMT Mon Jan  1 12:00:00 2024\n"
        text = re.sub(r"(?s)\A.*?# GMT .*?\n", heading, written(write, graph, delimiter=delimiter))
    meaning = pairs_listed_once(sample.matrix, sample.names, sample.directed)
    needed = {"directed": sample.directed}
    if sample.kind in MULTIPLE:
        needed["repeats"] = "add"
    return File(text, [meaning], [needed], sample.plain, "square")


def whole(show, sample):
    """A form that holds every vertex by name, and the direction."""
    return File(show(graph_of(sample)), [Meaning(sample.matrix, sample.names)], [], sample.plain)


def code(write, header, sample):
    if len(sample.matrix) == 1 and sample.matrix[0][0]:
        return None  # networkx gives a vertex one bit at order 1, and nauty gives it none
    graph = nx.convert_node_labels_to_integers(graph_of(sample))
    return written(write, graph, header=header)


def as_json(convert, graph):
    return json.dumps(convert(graph)) + "\n"


def network_text(graph, **settings):
    return "".join(f"{line}\n" for line in nx.generate_network_text(graph, **settings))


def forms():
    def form(name, suffix, must_read, kinds, write, *arguments):
        write = partial(write, *arguments)
        return each_sample(f"networkx {name}", suffix, must_read, kinds, write)

    for mark, delimiter in DELIMITERS.items():
        for name, kinds, write, settings in (
            ("edgelist", EVERY_KIND, nx.write_edgelist, {}),
            ("edgelist no-data", (*UNWEIGHTED, *MULTIPLE), nx.write_edgelist, {"data": False}),
            ("edgelist weight", WEIGHTED, nx.write_edgelist, {"data": ["weight"]}),
            ("weighted-edgelist", (*WEIGHTED, "graph"), nx.write_weighted_edgelist, {}),
        ):
            write = partial(edge_list, partial(write, **settings), delimiter)
            yield form(f"{name} {mark}", ".edgelist", mark != "bar", kinds, write)
    for weight in (np.int64, np.float64, float):
        write = partial(edge_list, nx.write_edgelist, " ", weight=weight)
        yield form(f"edgelist {weight.__name__}", ".edgelist", True, WEIGHTED, write)
    for mark in ("space", "comma", "tab"):
        for name, must_read, kinds, write in (
            ("adjlist", mark == "space", (*UNWEIGHTED, "multigraph"), nx.write_adjlist),
            ("generate-adjlist", False, UNWEIGHTED, None),
            ("multiline-adjlist", False, EVERY_KIND, nx.write_multiline_adjlist),
        ):
            write = partial(adjacency_list, write, DELIMITERS[mark])
            yield form(f"{name} {mark}", ".adjlist", must_read, kinds, write)
    for name, must_read, kinds, show in (
        ("print-edges", True, (*UNWEIGHTED, "multigraph"), lambda g: g.edges),
        ("list-edges", True, UNWEIGHTED, lambda g: list(g.edges)),
        ("repr-edges", False, UNWEIGHTED, lambda g: repr(g.edges)),
        ("list-edges-data", False, EVERY_KIND, lambda g: list(g.edges(data=True))),
        ("list-edges-weight", False, WEIGHTED, lambda g: list(g.edges(data="weight"))),
    ):
        yield form(name, ".py", must_read, kinds, printed_edges, show)
    for header in (True, False):
        for name, suffix, kinds, write in (
            ("graph6", ".g6", ("graph",), nx.write_graph6),
            ("sparse6", ".s6", ("graph", "looped", "multigraph"), nx.write_sparse6),
        ):
            yield form(name + " header" * header, suffix, True, kinds, code, write, header)
    for name, suffix, must_read, kinds, show in (
        ("gml", ".gml", True, EVERY_KIND, partial(written, nx.write_gml, stringizer=str)),
        ("graphml", ".graphml", True, EVERY_KIND, partial(written, nx.write_graphml_xml)),
        ("gexf", ".gexf", False, EVERY_KIND, partial(written, nx.write_gexf)),
        ("pajek", ".net", False, EVERY_KIND, partial(written, nx.write_pajek)),
        ("node-link", ".json", False, EVERY_KIND, partial(as_json, nx.node_link_data)),
        ("adjacency-json", ".json", False, EVERY_KIND, partial(as_json, nx.adjacency_data)),
        ("cytoscape", ".cyjs", False, EVERY_KIND, partial(as_json, nx.cytoscape_data)),
        ("dict-of-lists", ".py", False, UNWEIGHTED, lambda g: f"{nx.to_dict_of_lists(g)}\n"),
        ("dict-of-dicts", ".py", False, EVERY_KIND, lambda g: f"{nx.to_dict_of_dicts(g)}\n"),
        ("latex", ".tex", False, UNWEIGHTED, nx.to_latex),
        ("network-text", ".txt", False, UNWEIGHTED, network_text),
        ("network-text ascii", ".txt", False, UNWEIGHTED, partial(network_text, ascii_only=True)),
        ("print", ".txt", False, UNWEIGHTED, lambda g: f"{g}\n"),
    ):
        yield form(name, suffix, must_read, kinds, whole, show)
