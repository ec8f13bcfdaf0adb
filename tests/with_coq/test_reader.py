"""The program and `balindex verify` find the same certificates in a damaged file."""

import json
import os
from collections import Counter
from itertools import islice
from random import Random

import pytest

from proofs_checks.odd_files import damaged_members, files, gzip_member

from .support import GOLDEN, PROGRAM, run

GOOD = (GOLDEN / "v1-index.json").read_text().strip()
FALSE = GOOD.replace('"index":3', '"index":6')
# Raise this for a long run.
FILES = int(os.environ.get("BALINDEX_DAMAGED_FILES", "300"))


def seen(result):
    rows = map(json.loads, result.out.splitlines())
    return result.status, [(row["line"], row["verified"], row.get("reason")) for row in rows]


@pytest.fixture
def agreed(cli, tmp_path):
    """The status and the verdicts of both checkers on these bytes.

    They go through a file, because the chunks of a pipe depend on timing.
    """

    def compare(data, *options):
        path = tmp_path / "c.json"
        path.write_bytes(data)
        found = seen(run(PROGRAM, "--json", *options, path))
        assert found == seen(cli("verify", "--json", *options, path))
        return found

    return compare


def test_each_byte_of_a_gzip_header_and_trailer(agreed):
    found = Counter(agreed(data)[0] for data in damaged_members(f"{GOOD}\n{FALSE}\n".encode()))
    # Without a checksum of the header, its time and two other bytes can change unnoticed.
    assert found[2] > 50 and found[1] > 6


def test_seeded_damage(agreed):
    random, reached = Random(0), Counter()
    for data in islice(files([GOOD, GOOD, GOOD, FALSE], random), FILES):
        limit = random.choice([len(GOOD) + random.randint(-1, 2), 3 * len(GOOD), *[2**29] * 8])
        status, verdicts = agreed(data, "--max-bytes", limit)
        reached[status, min(len(verdicts), 2)] += 1
    assert set(reached) == {(2, 0), *((status, count) for status in (0, 1, 2) for count in (1, 2))}


def test_a_false_certificate_decides_the_status_before_later_damage(agreed):
    data = gzip_member(f"{FALSE}\n{GOOD}\n".encode()) + gzip_member(GOOD.encode())[:-1] + b"\1"
    assert agreed(data) == (1, [(1, False, "total"), (2, True, None)])


def test_a_bad_character_of_utf_16_spoils_the_file(agreed):
    text = f"{GOOD}\n\ud8d8\n{GOOD}\n"
    assert agreed(text.encode("utf-16", "surrogatepass")) == (2, [])


def test_an_xml_file_is_no_collection(agreed):
    assert agreed(f'<?xml encoding="latin-1"?>\n{GOOD}\n'.encode()) == (2, [])


def test_the_limit_counts_characters(agreed):
    text = f'{GOOD[:-1]},"labels":["é","𝔞","∞",""]}}'
    statuses = [agreed(text.encode(), "--max-bytes", len(text) - k)[0] for k in (0, 1)]
    assert statuses == [0, 2]


@pytest.mark.parametrize("cut", [0, 8, 9, 40])
def test_text_that_is_held_back_for_its_growth(agreed, cut):
    member = gzip_member(f"{GOOD}\n{FALSE}\n{' ' * 3 * 2**20}\n{GOOD}".encode())
    assert agreed(member[: len(member) - cut])[0] == 1
    agreed(member[: len(member) - cut] + b"junk")
