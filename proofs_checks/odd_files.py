"""Makes damaged files of certificates, on which the readers of the two checkers are compared.

Damage is noticed a chunk at a time. So some of the files are longer than one chunk, and the damage
is often put where a chunk ends.
"""

import json
import struct
import zlib
from collections.abc import Iterator, Sequence
from random import Random

_CHUNK = 2**16
_ENCODINGS = ["utf-8"] * 6 + ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
_ENDINGS = ["\n"] * 5 + ["\r\n", "\r", "\n\n", "\n \t\n", "\n\r", "\n\ufeff"]
# Some are white space to JSON, and some only to other readers.
_SPACES = [*" \t\v\f\x1a\x1c\x85\xa0\u2028\ufeff\0", ",", "}", "]"]
_OPENINGS = ["{", "{}", "junk", "BZh91AY", "PK\x03\x04", '<?xml encoding="none"?>', '{"a":', "[]"]
# Values that Python's JSON parser takes, and others that it only nearly takes.
_VALUES = ["NaN", "-Infinity", "-NaN", "1e5", "1.", "01", "-", "null", "tru", "9" * 4301, "[1,]"]
_VALUES += [
    '"\\ud800"',
    '"\\ud800\\u"',
    '"\\x"',
    "{e:1}",
    '{"a":1,"\\u0061":2}',
    "[" * 40 + "]" * 40,
]
_VALUES += ['{"𝔞":1,"\\ud835\\udd1e":2}', '{"\\ud800":1,"\\ud801":2}', '1,"format":1', '"é"']
_BYTES = [b"\0", b"\x1a", b"\r", b"\n", b"\xff", b"\xc3", b"\xd8\x00", b"\xd8\xd8", b"\xdc\xdc"]


def gzip_member(data: bytes, flags: int = 0, level: int = 6) -> bytes:
    """One member of a gzip file, with the optional fields of the header that the flags call for."""
    header = b"\x1f\x8b\x08" + bytes([flags, 1, 2, 3, 4, 0, 3])
    for flag, field in ((4, b"\3\0a\0c"), (8, b"name\0"), (16, b"comment\0")):
        header += field if flags & flag else b""
    if flags & 2:
        header += struct.pack("<H", zlib.crc32(header) & 0xFFFF)
    return (
        header + zlib.compress(data, level, -15) + struct.pack("<II", zlib.crc32(data), len(data))
    )


def damaged_members(data: bytes) -> Iterator[bytes]:
    """The data in gzip, with each byte of the header and trailer changed, or cut short there."""
    for member in (gzip_member(data), gzip_member(data, 30)):
        ends = member.index(zlib.compress(data, 6, -15)) + 1
        for k in (*range(ends), *range(len(member) - 9, len(member))):
            yield member[:k]
            for bit in range(8) if k == 3 else [k % 8]:
                yield member[:k] + bytes([member[k] ^ 1 << bit]) + member[k + 1 :]


def _line(text: str, random: Random) -> str:
    """The certificate, perhaps damaged, or written over several lines."""
    match random.randrange(12):
        case 0:
            return random.choice([*_OPENINGS, text[: random.randrange(len(text))]])
        case 1:
            return random.choice(_SPACES) + text
        case 2:
            return text + random.choice(_SPACES)
        case 3:
            return f'{text[:-1]},"labels":{random.choice(_VALUES)}}}'
        case 4:
            return json.dumps(json.loads(text), indent=random.choice(["", " ", "\t"]))
        case 5:
            at = random.choice([k for k, c in enumerate(text) if c in "{}"]) + random.randrange(2)
            return f"{text[:at]}\n{text[at:]}"
    return text


def _text(certificates: Sequence[str], random: Random) -> str:
    lines = [_line(random.choice(certificates), random) for _ in range(random.choice([1, 2, 2, 4]))]
    if not random.randrange(5):  # The second line then decides whether this is a collection.
        lines[:1] = "{", f'{lines[0][:-1]},"labels":{random.choice(_VALUES)}}}'
    if not random.randrange(4):
        blanks = "".join(random.choices(" \t", k=random.choice([1, 1, 1, 20]) * _CHUNK // 8))
        lines += [f"{random.choice(certificates)}{blanks}" for _ in range(10)]
    text = random.choice(["", "", *_ENDINGS]) + "".join(x + random.choice(_ENDINGS) for x in lines)
    return random.choice([text, text, text.rstrip(), text + "\x1a"])


def _spoiled(data: bytes, random: Random) -> bytes:
    """The bytes with one change: anywhere, near their end, or where the first chunk ends."""
    near = random.choice([len(data), min(len(data), _CHUNK)]) - random.randint(-2, 10)
    at = max(0, min(len(data) - 1, random.choice([near, random.randint(0, len(data))])))
    flipped = bytes([x ^ 1 << random.randrange(8) for x in data[at : at + 1]])
    middle, later = random.choice([(b"", len(data)), (flipped, 1), (random.choice(_BYTES), 0)])
    return data[:at] + middle + data[at + later :]


def _packed(data: bytes, random: Random) -> bytes:
    """The data in up to three gzip members. The first may end near the end of a chunk."""
    cuts = sorted(random.choices(range(len(data) + 1), k=random.randrange(3)))
    if len(data) > _CHUNK and random.randrange(2):
        cut = _CHUNK - random.randint(10, 40)
        return gzip_member(data[:cut], level=0) + gzip_member(data[cut:], random.randrange(32))
    parts = [data[start:stop] for start, stop in zip([0, *cuts], [*cuts, len(data)])]
    members = (gzip_member(part, random.randrange(32), random.choice([0, 6])) for part in parts)
    padded = b"".join(member + bytes(random.choice([0, 0, 3])) for member in members)
    return padded + random.choice([b""] * 8 + [b"junk", b"\n", b"\x1f", b"\x1f\x8b\x08"])


def files(certificates: Sequence[str], random: Random) -> Iterator[bytes]:
    """An endless supply of files that hold some of these certificates. Most are damaged."""
    while True:
        data = _text(certificates, random).encode(random.choice(_ENCODINGS))
        if not random.randrange(3):
            data = _spoiled(data, random)
        if random.randrange(2):
            data = _packed(data, random)
            data = _spoiled(data, random) if random.randrange(2) else data
        yield data
