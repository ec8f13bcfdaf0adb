"""Files that version 1.0.0 read correctly give the same matrices and labels today.

Each file was written from known matrices, and kept because that version gave exactly those. A form
that ends in `/small` has order at most 4, or at most 4 edges, where formats look most alike.
Labels are null, and not compared, where that version made them up, as from the words of a title.
"""

import base64
import json
from collections import defaultdict

import pytest

from balindex import InvalidInput
from tests.files.hints import hints
from tests.support import ROOT, lists

# Forms with truly ambiguous files. These may be refused, if the message names an option that gives
# the old reading.
AMBIGUOUS = {
    # The names on the first line appear nowhere else, so it may be a header.
    "edges/aligned",
    "edges/blank-lines/small",
    "edges/lone-first-edge-named/small",
    "edges/lone-first-edge-words",
    "edges/lone-first-edge-words/small",
    "edges/names-accents/small",
    "edges/names-colons/small",
    "edges/names-mixed/small",
}

CASES = defaultdict(list)
for line in (ROOT / "tests/golden/released-readings.jsonl").read_text("utf-8").splitlines():
    case = json.loads(line)
    CASES[case["form"]].append(case)


def content(case):
    return base64.b64decode(case["base64"]) if "base64" in case else case["text"]


def followed(read_text, case, message):
    """The matrices that each hint of a refusal leads to."""
    for hint in hints(message):
        try:
            readings = read_text(content(case), case["name"], **case["options"] | hint)
        except InvalidInput:
            continue
        yield list(map(lists, readings))


@pytest.mark.parametrize("form", CASES)
def test_a_file_is_read_as_the_release_read_it(form, read_text):
    for case in CASES[form]:
        file = f"{case['name']} holding {content(case)!r}, with {case['options']}"
        try:
            readings = read_text(content(case), case["name"], **case["options"])
        except InvalidInput as error:
            refusal = f"{file} is refused: {error}"
            assert case["matrices"] in followed(read_text, case, str(error)), refusal
            assert form in AMBIGUOUS, refusal
        else:
            assert list(map(lists, readings)) == case["matrices"], file
            labels = [reading.labels and list(reading.labels) for reading in readings]
            if form.startswith("edges/zero-padded"):  # 007 is shown as it is written, not as 7
                labels = [[str(int(name)) for name in names] for names in labels]
            assert case["labels"] in (labels, None), file


def test_only_forms_of_the_corpus_are_called_ambiguous():
    assert not AMBIGUOUS - set(CASES)


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("the matrix is ragged; see --max-order", []),
        ("say which with --header or --no-header", [{"header": True}, {"header": False}]),
        ("pass --format edgelist or matrix", [{"format": "edgelist"}, {"format": "matrix"}]),
        ("pass --format mtx or remove the line", [{"format": "mtx"}]),
        ("pass --format edgelist --no-header.", [{"format": "edgelist", "header": False}]),
        ("--directed reads arcs; --repeats add sums", [{"directed": True}, {"repeats": "add"}]),
    ],
)
def test_hints_are_found_in_a_message(message, expected):
    assert hints(message) == expected
