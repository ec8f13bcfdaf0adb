"""Rewrites the JSON of a certificate at random, whatever its claim.

`respelled` keeps the meaning, and `mangled` may leave the text unreadable.
"""

import json
from itertools import groupby
from random import Random
from typing import Any

# Pieces of text to put in place of a value. Some are valid JSON, and some only nearly so.
_JUNK = ["null", "true", "1.0", "1e0", '""', '"-"', '"+1"', '" 1"', '"1_0"', '"0x1"', '"\\u0031"']
_JUNK += ["[]", "[[]]", "{}", "-0", '"007"', "01", "NaN", "(0,1)", "0/**/", '<"a">', '"é"']
_JUNK += ['{"values":[],"counts":[]}', '{"values":[0],"counts":[0]}', "9" * 4300, "9" * 4301]


def respelled(value: Any, random: Random, key: str = "") -> Any:
    """The same data: keys in another order, integers as strings, and short columns in runs."""
    if isinstance(value, dict):
        return {k: respelled(value[k], random, k) for k in random.sample(list(value), len(value))}
    if isinstance(value, list):
        # The format allows runs in a table of four columns at most. Now and then, try five.
        if key == "places" and len(value) <= (4 if random.randrange(20) else 5):
            value = [_runs(c, random) if isinstance(c, list) else c for c in value]
        return [respelled(item, random) for item in value]
    return str(value) if type(value) is int and not random.randrange(9) else value


def _runs(column: list[Any], random: Random) -> Any:
    """The column as it is, or written as runs. Now and then, the first count is wrong."""
    runs = [(value, len(list(run))) for value, run in groupby(column)]
    if runs and not random.randrange(60):
        runs[0] = runs[0][0], random.choice([0, -1, runs[0][1] + 1])
    spelled = {"values": [value for value, _ in runs], "counts": [count for _, count in runs]}
    return spelled if random.randrange(2) else column


def _marked(value: Any, random: Random) -> Any:
    """The JSON value with one part, at a random depth, replaced by "@"."""
    if not (isinstance(value, dict | list) and value and random.randrange(8)):
        return "@"
    key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
    value[key] = _marked(value[key], random)
    return value


def mangled(text: str, random: Random) -> str:
    """The text with a character or a value replaced, or a key added. It stays on one line."""
    at = random.randrange(len(text))
    match random.randrange(4):
        case 0:
            return text[:at] + random.choice(["", *'01-.,:"\\[]{} \t\x01\x7f']) + text[at + 1 :]
        case 1:
            value = json.loads(text)
            stated = value.get("domain") or value.get("host")
            n = int(stated["order"]) if stated else len(value["matrix"])
            n += random.choice([0, 0, 0, 1])
            label = random.choice(['"a"', '"\\ud800"', '"\\u00e9é"', '"\\x"', '"\t"', "1", '"/*"'])
            more = [f'"labels":[{",".join([label] * n)}]', '"version":1', '"index":1', "e:1"]
            return f"{text[:-1]},{random.choices(more, [6, 1, 1, 1])[0]}}}"
        case _:
            marked = json.dumps(_marked(json.loads(text), random))
            return marked.replace('"@"', random.choice(_JUNK))
