"""GML, rewritten for networkx to read."""

import re
from itertools import count

from ... import limits
from ...objects.reading import Reading
from ..text.options import Options
from ..text.record import Record
from ..text.record import whole as split
from ..text.refusals import at
from ..text.through_networkx import read_by_networkx

__all__ = ["parse", "split"]

_GML_TOKEN = re.compile(r'"[^"]*"|#[^\n]*|[\[\]]|[^\s\[\]"#]+|"')


def parse(record: Record, options: Options) -> Reading:
    text = "\n" * (record.line - 1) + record.lines[0][1]
    path: list[str] = []
    key, nodes = "", count(1)

    def rewrite(match: re.Match[str]) -> str:
        nonlocal key
        token, owner = match[0], key
        if token[0] == "#":
            return ""
        key = ""
        if token == "[":
            path.append(owner)
            if len(path) > limits.NESTING:
                line = text.count("\n", 0, match.start()) + 1
                raise at(line, f"brackets are nested more than {limits.NESTING} deep")
            if path == ["graph", "node"]:
                limits.check_order(next(nodes), options.max_order)
            return "[ multigraph 1 " if path == ["graph"] else token
        if token == "]":
            del path[-1:]
            return token
        if not owner:
            key = token
            return token + "_" if token in ("multigraph", "key") else token
        if owner == "directed" and token not in ("0", "1"):
            raise at(text.count("\n", 0, match.start()) + 1, "directed must be 0 or 1")
        if token[0] == '"':
            return token.replace("\n", " ") + "\n" * token.count("\n")
        plain = owner in ("id", "source", "target", "directed") and token.lstrip("+-").isdecimal()
        return token if plain else f'"{token}"'

    return read_by_networkx("GML", _GML_TOKEN.sub(rewrite, text), options)
