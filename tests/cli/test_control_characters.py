"""Control characters from a file, a name or an argument stay text wherever they come out."""

import json
import logging
import sys
import warnings
from pathlib import Path

import pytest

from balindex import InvalidInput, balance, read, run_census
from tests.support import TRIANGLE

# An escape sequence, a bell, a backspace, DEL, the one-byte CSI, and a reversal of direction.
RAW = "\x1b[2J\x07\x08\x7f\x9b\u202e"
XML = "&#x9b;2J&#13;&#10;&#9;&#x7f;&#x202e;"  # what XML allows
GRAPHML = """<graphml><key id="w§" for="edge" attr.name="weight§" attr.type="int§"/>
<graph edgedefault="undirected§"><node id="a§"><port name="p§"/></node><node id="b"/>
<edge source="a§" target="b§" directed="false§"><data key="w§">2§</data></edge></graph></graphml>"""
# Each § in turn is replaced by control characters, and the others by nothing.
TEMPLATES = {
    "graph6": "§Bw§\nB§w\n:Fa@x^§\n&§BP_\n",
    "table": "title§\n\nx§,a§,b\na§,0,1§\nb§,1,0\n",
    "brackets": "A§ = [[0§, 1]§, [1, 0]]§\n",
    "json": '{"matrix§": [[0, 1], [1, 0]], "labels": ["a§", "b"]}\n{"matrix": [["§"]]}',
    "mtx": "%%MatrixMarket matrix§ coordinate integer general§\n2 2 1§\n1§ 2 3§\n",
    "dimacs": "c §\np edge§ 2 1§\ne§ 1 2§\n",
    "edgelist": "source,target,weight,note§\na§,b,1§,x\nb,c§,2,y§\n",
    "gml": 'graph [ k§ 1 node [ id 0 label "a§" ] node [ id 1§ ] edge [ source 0 target 1§ '
    'weight 2§ x§ "y" ] ]',
    "graphml": GRAPHML,
}
MARKS = {"graphml": XML, "json": json.dumps(RAW + "\r\n")[1:-1]}
READERS = [
    ["solve", "-o", "saved"],
    ["solve", "--json"],
    ["explain"],
    ["census"],
    ["census", "--json"],
    ["structure"],
    ["design", "--wilson"],
]
EXPORTS = [["export", "--to", to] for to in ("latex", "table", "gap")]


def variants(template, mark):
    parts = template.split("§")
    yield from ("".join(parts[:k]) + mark + "".join(parts[k:]) for k in range(1, len(parts)))
    yield template.replace("§", mark)


@pytest.fixture
def shown(cli):
    def run(*arguments):
        result = cli(*arguments)
        text = result.out + result.err
        assert text.replace("\n", "").isprintable(), (arguments, text)
        assert result.status in (0, 1, 2), (arguments, text)
        return text

    return run


@pytest.mark.sampled(5)
@pytest.mark.filterwarnings("ignore:GraphML port tag")
@pytest.mark.parametrize("kind", TEMPLATES)
def test_in_any_place_of_any_format(shown, kind):
    seen = ""
    for text in variants(TEMPLATES[kind], MARKS.get(kind, RAW)):
        Path("input").write_text(text, "utf-8")
        for command in [*READERS, ["decompose", "input"]]:
            seen += shown(*command, "input")
        if Path("saved").exists():
            seen += "".join(shown(*command, "saved") for command in [["verify"], *EXPORTS])
            Path("saved").unlink()
        try:
            messages = [row.error or "" for row in run_census("input")]
            messages += map(repr, read("input"))
        except InvalidInput as error:
            messages = [str(error)]
        assert "".join(messages).isprintable()
    assert "\\x1b" in seen or "\\x9b" in seen


def test_in_any_string_of_a_certificate(shown):
    balance(TRIANGLE, group="C3").save("true")
    template = Path("true").read_text().replace('":', '§":').replace('",', '§",')
    for text in variants(template, MARKS["json"]):
        Path("input").write_text(text)
        for command in (["verify"], ["verify", "--json"], EXPORTS[1]):
            assert shown(*command, "input")


def test_in_names_and_arguments(shown):
    name = f"missing/{RAW}\nforged"
    Path("graph").write_text("a b\nb c\n")
    balance(TRIANGLE).save("true")
    for arguments in [
        *([*command, name] for command in [*READERS, *EXPORTS, ["verify"], []]),
        *(["solve", "graph", flag, name] for flag in ("-o", "--weight", "--encoding", "--group")),
        *(["census", "graph", flag, name] for flag in ("-o", "--certificates", "--format", "-j")),
        ["solve", "graph", name],
        ["explain", "graph", "--plot", name],
        [*EXPORTS[0], "true", "-o", name],
    ]:
        text = shown(*arguments)
        assert ("\\x1b" in text, "\nforged" in text) == (True, False), arguments
    for call in (read, run_census, balance(TRIANGLE).save):
        with pytest.raises(InvalidInput) as caught:
            list(call(name))
        assert str(caught.value).isprintable()


@pytest.mark.filterwarnings("always")
def test_from_a_library(shown, monkeypatch):
    def noisy(arguments):
        print(RAW)
        print(RAW, file=sys.stderr)
        warnings.warn(RAW, stacklevel=1)
        logging.lastResort.handle(logging.makeLogRecord({"msg": RAW, "levelno": logging.ERROR}))
        return 0

    monkeypatch.setattr("balindex.cli.solve.run", noisy)
    assert shown("solve", "-").count("\\x1b[2J") == 4
