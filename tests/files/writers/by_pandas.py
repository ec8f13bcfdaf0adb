"""Adjacency frames, frames of edges and crosstabs, as pandas writes them."""

from dataclasses import replace
from functools import partial
from importlib.util import find_spec
from itertools import product
from operator import methodcaller

import networkx as nx
import pandas as pd

from tests.files.writers.by_networkx import EVERY_KIND, graph_of
from tests.files.writers.forms import File, Meaning, each_sample, edge_file, without_isolated
from tests.files.writers.samples import ANY_ENTRIES, UNWEIGHTED, WORD_ENTRIES

SEPARATORS = {"comma": ",", "tab": "\t", "semicolon": ";", "space": " "}


def adjacency(write, index, header, sample):
    if index and not header and len(sample.matrix) == 1:
        return None  # a name and a number are also a sound edge
    names = pd.Index(sample.names, tupleize_cols=False)
    frame = pd.DataFrame(sample.matrix, names, names, object if sample.kind == "huge" else None)
    meaning = Meaning(sample.matrix, sample.names if index or header else None)
    options = [{"header": header, "labels": index}] if write.is_table else []
    twin = "edges" if index != header else None
    return File(write(frame), [meaning], options, sample.plain, twin)


def edges(write, index, header, sample):
    frame = nx.to_pandas_edgelist(graph_of(sample))
    if index and not header and frame.shape[1] == 2 and all(map(numeric, frame["target"])):
        return None  # the file is then a sound list of other edges, with weights
    if index and not header and frame.shape == (3, 3):
        return None  # the file is then a sound matrix with labels
    if "json" in write.method and any(isinstance(name, tuple) for name in sample.names):
        return None  # a pair of pairs is then a sound matrix
    is_list = write.is_table and not index and not frame.empty
    return edge_file(write(frame), sample, "edgelist" if is_list else None)


def numeric(name):
    return str(name).isdigit()


def crosstab(write, sample):
    """A row for each vertex that an arc leaves, and a column for each that one enters."""
    sample = replace(sample, names=list(map(str, sample.names)))
    frame = nx.to_pandas_edgelist(graph_of(sample).to_directed())
    if not set(frame["source"]) & set(frame["target"]):
        return None  # the file is then a sound matrix whose columns have names of their own
    table = pd.crosstab(frame["source"], frame["target"])
    if 1 in table.shape:
        return None  # the file is then a sound list of other edges
    return File(write(table), [Meaning(*without_isolated(sample))], plain=sample.plain)


class Writer:
    def __init__(self, method, **settings):
        self.method, self.call = method, methodcaller(method, **settings)
        self.is_table = method in ("to_csv", "to_string")

    def __call__(self, frame):
        return self.call(frame).removesuffix("\n") + "\n"


def writers():
    """Each way of writing a frame, with its suffix and whether it keeps the index and header."""
    for index, header in product((True, False), repeat=2):
        parts = " no-index" * (not index) + " no-header" * (not header)
        for mark, sep in SEPARATORS.items():
            write = Writer("to_csv", sep=sep, index=index, header=header, lineterminator="\n")
            yield f"csv {mark}{parts}", ".tsv" if mark == "tab" else ".csv", write, index, header
        write = Writer("to_string", index=index, header=header)
        yield f"string{parts}", ".txt", write, index, header
    for orient in ("split", "records", "index", "columns", "values", "table"):
        write = Writer("to_json", orient=orient)
        yield f"json {orient}", ".json", write, *[orient != "values"] * 2
    yield "json lines", ".jsonl", Writer("to_json", orient="records", lines=True), True, True
    yield "print", ".txt", Writer("__str__"), True, True
    yield "html", ".html", Writer("to_html"), True, True
    if find_spec("jinja2"):
        yield "latex", ".tex", Writer("to_latex"), True, True
    if find_spec("tabulate"):
        yield "markdown", ".md", Writer("to_markdown"), True, True


def forms():
    for name, suffix, write, index, header in writers():
        table = write.is_table
        yield each_sample(
            f"pandas adjacency {name}",
            suffix,
            table or name == "json values",
            ANY_ENTRIES if table else WORD_ENTRIES,
            partial(adjacency, write, index, header),
        )
        yield each_sample(
            f"pandas edges {name}",
            suffix,
            table and (not index or (header and name.startswith("csv") and "space" not in name)),
            EVERY_KIND if table else UNWEIGHTED,
            partial(edges, write, index, header),
        )
        if index and header and (table or name in ("json split", "print")):
            kinds = ("digraph", "graph", "tournament", "multidigraph")
            write = partial(crosstab, write)
            yield each_sample(f"pandas crosstab {name}", suffix, False, kinds, write)
