"""Reads back what balindex itself prints of a design.

JSON becomes base blocks at once. Every other form is rewritten as the text that `text.py` reads,
with the same number of lines, and what it says of the order, the host and λ is noted.
"""

import json
import re
from contextlib import suppress

from ... import limits
from ...errors import InvalidInput
from ...objects.typeset import plain
from .written import Family, Written, from_values

# These sections hold no base block and no group. In the text output a heading fills nine columns.
_REMARKS = ("read", "host", "parts", "edges", "notation", "points", "symmetry", "recipe", "outcome")
_LATEX_REMARKS = ("Graph", "Hypergraph", "Points", "Host", "Result")
_LATEX_LAYOUT = re.compile(r"\\(?:begin|end)\{\w+\*?\}(?:\{[lcr|]*\})?|\\raggedright|\\[\[\]()]")
_LATEX_TITLE = re.compile(r"\\(?:paragraph|(?:sub)?section\*?)\{")
_LENGTH_NOTE = re.compile(
    r"(?:[Ee]ach of these base blocks|[Tt]his base block) has an orbit of [0-9]+ cop(?:y|ies):"
)
# A base block as Python prints it, and as the script for GAP has it.
_RECORD = re.compile(
    r"\(?BaseBlock\(images=(.*?), length=\d+, times=(\d+)\),?\)?"
    r"|rec\(points := (.*?), length := \d+, times := (\d+)\)"
)


def _note_facts(written: Written, heading: str, line: str) -> None:
    """Take what a remark says of the points, of λ and of the host."""
    if heading in ("notation", "points") and (found := re.search(r"points ([01]) to (\d+)", line)):
        written.first, written.order = int(found[1]), int(found[2][:18]) + 1 - int(found[1])
    if heading in ("outcome", "result") and (found := re.search(r"λ = ([0-9]{1,4000})", line)):
        written.multiplicity = int(found[1])
    names_a_host = heading == "host" or (heading == "outcome" and " host" in line)
    if names_a_host and written.host is None:
        found = re.search(r"type +((?:[0-9]+\^[0-9]+ *)+)", line)
        written.host = found[1] if found else line


def _heading(line: str) -> tuple[str, str] | None:
    """The heading with which a line of the text output or of the LaTeX begins, and the rest."""
    if item := re.match(r"\\item\[([\w ]+)\]", line):
        heading, rest = item[1], line[item.end() :]
        return (heading.lower(), rest) if heading in _LATEX_REMARKS else ("", heading + rest)
    heading = line[:9].rstrip()
    fits = heading in (*_REMARKS, "orbits", "blocks") and line[8:9] == " " and line[9:10] != " "
    return (heading, line[9:]) if fits else None


def _without_remarks(text: str, written: Written) -> str:
    """The text output or the LaTeX without its remarks. Any other text keeps all its lines."""
    lines, heading, indent, seen = list[str](), "", "", set[str]()
    for number, line in enumerate(text.split("\n"), 1):
        if found := _heading(line):
            indent = "  " if line.startswith("\\") else " " * 9
            heading, line = found
            if heading in seen & {"outcome", "result"}:
                raise InvalidInput(f"line {number}: a second design ends here; give one at a time")
            seen.add(heading)
        elif not line.startswith(indent):  # A section goes on while its lines are indented.
            heading = ""
        if _LATEX_TITLE.match(line):
            title = re.search(r"K_\{([0-9]{1,18})\}", line)
            written.order, line = int(title[1]) if title else written.order, ""
        # With --blocks, balindex lists all the blocks after the base blocks.
        if heading not in ("", "orbits") and (heading != "blocks" or "orbits" in seen):
            _note_facts(written, heading, plain(line))
            line = ""
        elif found and heading:
            line = f"blocks {line}"
        lines.append(_LENGTH_NOTE.sub("", _LATEX_LAYOUT.sub("", line)))
    return "\n".join(lines)


def _from_gap_script(text: str, written: Written) -> str:
    """The generators and the base blocks of a script that `export --to gap` wrote."""
    values = dict(re.findall(r"^(\w+) := (.*?);;$", text[: text.find("\n];;") + 4], re.M | re.S))
    if values.get("parts") != "[]" or values.get("extraEdges") != "[]":
        written.host = "of the script"
    _note_facts(written, "notation", f"points 1 to {values.get('n')}")
    _note_facts(written, "outcome", f"λ = {values.get('lambda')}")
    return f"group Group({values.get('generators', '[]')})\nblocks {values.get('baseBlocks', '')}"


def as_plain_text(text: str, written: Written) -> str:
    """The text with balindex's own forms rewritten. Their facts are noted in `written`."""
    if text.startswith("# A design, with its own checker."):
        text = _from_gap_script(text, written)
    elif text.startswith("coefficient,cycles,images,block\n"):
        written.first = 0
        text = re.sub(
            r"^([0-9]+),.*,([0-9 ]+)$", r"(\2) \1 times", text[text.index("\n") :], flags=re.M
        )
    if _RECORD.search(text):
        written.first = int("rec(" in text)
        text = re.sub(r"\[\s*(?=rec\()|(?<=\),)\s*\](?:;;)?\s*\Z", "", text)
        text = _RECORD.sub(r"\1\3 \2\4 times ", text)
    return _without_remarks(text, written)


def from_json(text: str) -> Written | None:
    """The design in a line of `balindex design --json`, or the list that it has as base blocks."""
    value = None
    with suppress(ValueError, RecursionError):
        value = json.loads(text) if re.match(r'\s*\[?\s*\{\s*"', text) else None
    if not isinstance(value, dict):
        return from_values(value) if value else None
    if "format" in value:
        raise InvalidInput(
            "this is a certificate, and not base blocks; `balindex verify` checks it"
        )
    if not (blocks := value.get("base_blocks") or value.get("blocks")):
        raise InvalidInput('the JSON object has no block under "base_blocks" or "blocks"')
    items = from_values(blocks).families[0].items
    written = Written([Family(value.get("generators") or None, items)], first=0)
    written.order = limits.whole_number(value["n"], "n", 1) if "n" in value else None
    _note_facts(written, "outcome", f"λ = {value.get('lambda')}")
    if isinstance(host := value.get("host"), dict):
        written.host = str(host.get("type") or "a host that is listed edge by edge")
    return written
