"""Formats that are refused by name, with a way to convert them."""

import re
from typing import NamedTuple


class Foreign(NamedTuple):
    name: str
    mark: str | None  # how its first line starts, in any case
    suffixes: tuple[str, ...]
    way: str

    def __str__(self) -> str:
        return f"{self.name}, which is not read: {self.way}"


def _by(loader: str) -> str:
    return f"load it with {loader}, and pass the graph to balance or save it as GraphML"


_AGAIN = "give balindex the graph6 file that it was made from, or what showg prints by default"
FOREIGN = (
    Foreign("Pajek", r"\*(?:vertices|network)\b", (".net", ".paj"), _by("networkx.read_pajek")),
    Foreign(
        "DOT",
        r"(?:strict\s+)?(?:di)?graph\b\s*(?:\"[^\"]*\"|\w+)?\s*\{",
        (".dot", ".gv"),
        "convert it with Graphviz's gv2gml, or " + _by("networkx.nx_pydot.read_dot"),
    ),
    Foreign(
        "UCINET's DL", r"dl[\s,]+n[rcm]?\s*[=\s]\s*[0-9]", (".dl",), _by("igraph.Graph.Read_DL")
    ),
    Foreign("GEXF", r"(?:<[?!][^>]*>\s*)*<gexf", (".gexf",), _by("networkx.read_gexf")),
    Foreign("LEDA", r"leda\.graph\b", (".gw", ".lgr"), _by("networkx.read_leda")),
    Foreign("LGL", None, (".lgl",), _by("igraph.Graph.Read_Lgl")),
    Foreign(
        "METIS", None, (".graph", ".metis"), "convert it with NetworKit's graphio.convertGraph"
    ),
    Foreign("SIF", None, (".sif",), "export it from Cytoscape as GraphML"),
    Foreign("TGF", None, (".tgf",), "save it from yEd as GraphML"),
    Foreign("input for dreadnaut", r"!graph [0-9]|;n[0-9]+[dg]|n=[0-9]+ \$=", (".dre",), _AGAIN),
    Foreign("a graph for Magma", r"\w+ := (?:di)?graph<", (), _AGAIN),
    Foreign("a graph for GRAPE", r"(?:\w+ := )?\[?\s*rec\(", (), _AGAIN),
    Foreign("TSPLIB's HCP", r"name : .*\n(?:.*\n)?type : ", (".hcp",), _AGAIN),
    Foreign("networkx's network text", r"(?:\+--|[╙╟]──) ", (), "save the graph as GraphML"),
    Foreign("an empty DataFrame", r"empty dataframe$", (), "it holds no vertex"),
    Foreign("a table in LaTeX", r"\\begin\{tabular", (), "write it as CSV, or as a pmatrix"),
    Foreign("a table in Markdown", r"\|.*\|\n\|[-:| ]+$", (), "write it as CSV"),
)
# These suffixes are also given to files of any kind.
LOOSE = (".net", ".graph")


def by_mark(text: str) -> Foreign | None:
    marks = "|".join(f"({each.mark or '(?!)'})" for each in FOREIGN)
    found = re.match(marks, text, re.IGNORECASE | re.MULTILINE)
    return FOREIGN[found.lastindex - 1] if found and found.lastindex else None


def by_suffix(suffix: str) -> Foreign | None:
    return next((each for each in FOREIGN if suffix in each.suffixes), None)
