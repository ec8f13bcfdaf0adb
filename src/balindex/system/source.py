"""Turn a file or standard input into numbered lines of text, for all the readers.

`pieces_of` unpacks gzip, detects the encoding, accepts any line ending, and refuses binary files
and overlong lines. It reads in chunks, so a stream of any length takes bounded memory. It yields
many lines at a time, which is quick, and `lines_in` takes those apart.
"""

import codecs
import os
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from .. import limits
from ..errors import InvalidInput, printable

# A line's number, counted from 1, and its text without the line ending.
Line = tuple[int, str]
# One or more whole lines with "\n" between them, after the number of the first.
Piece = tuple[int, str]
Path = str | os.PathLike[str]
# From the growth of gzip data so far and its next unpacked bytes, the growth with those bytes.
Growth = Callable[[int, bytes], int]

_CHUNK = 2**16
# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The first bytes of some binary formats, and what to tell a user who passes such a file.
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a spreadsheet workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "a spreadsheet workbook; save the sheet as CSV",
    b"\x93NUMPY": "a NumPy file; pass numpy.load(path) to balance in Python",
    b"BZh91AY": "compressed with bzip2; pipe it through bzcat",
    b"\xfd7zXZ": "compressed with xz; pipe it through xzcat",
}


def too_long(what: str, max_bytes: int) -> InvalidInput:
    """The error to raise when `what`, such as "line 3", is longer than `max_bytes`."""
    return InvalidInput(
        f"{what} is past the limit of {max_bytes:,} bytes; raise the limit with --max-bytes "
        "(max_bytes= in Python)"
    )


class Meter:
    """A count of the bytes that `pieces_of` has read, before any unpacking."""

    total = 0

    def count(self, chunk: bytes) -> bytes:
        self.total += len(chunk)
        return chunk


def _chunks(path: Path) -> Iterator[bytes]:
    """Yield the bytes of a file, or of standard input for "-", as soon as they arrive."""
    if not isinstance(path, str | os.PathLike):
        raise InvalidInput(f"expected the path of a file, not {type(path).__name__}")
    try:
        if path == "-":
            read = getattr(sys.stdin.buffer, "read1", sys.stdin.buffer.read)
            yield from iter(lambda: read(_CHUNK), b"")
        else:
            with open(path, "rb") as file:
                yield from iter(lambda: file.read1(_CHUNK), b"")
    except (OSError, ValueError, AttributeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InvalidInput(printable(f"cannot read {os.fspath(path)}: {cause}")) from error


def _with_head(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """Return the first 8 bytes or more, if there are so many, and all the chunks from the start."""
    head = b""
    while len(head) < 8 and (more := next(chunks, b"")):
        head += more
    return head, chain([head], chunks)


def _every_byte(grown: int, data: bytes) -> int:
    return grown + len(data)


def _gunzip(chunks: Iterator[bytes], growth: Growth) -> Iterator[bytes]:
    """Unpack gzip data, and refuse a decompression bomb.

    Output is held back while its `growth` is over `GZIP_RATIO` times the size of its input, and
    refused once that growth exceeds `GZIP_FREE_BYTES`. So no time is spent on parsing a bomb.
    """
    # A gzip file is a series of members, perhaps padded with zeros. 31 asks for a gzip header.
    member, taken, made = zlib.decompressobj(31), 0, 0
    held: list[bytes] = []
    try:
        for data in chunks:
            while data := data.lstrip(b"\0") if member.eof else data:
                if member.eof:
                    member = zlib.decompressobj(31)
                held.append(member.decompress(data, 16 * _CHUNK))
                rest = member.unused_data if member.eof else member.unconsumed_tail
                taken, made, data = taken + len(data) - len(rest), growth(made, held[-1]), rest
                if made <= limits.GZIP_RATIO * taken:
                    yield from held
                    held, taken, made = [], 0, 0
                elif made > limits.GZIP_FREE_BYTES:
                    raise InvalidInput(
                        f"the gzip data grows more than {limits.GZIP_RATIO}-fold over "
                        f"{limits.GZIP_FREE_BYTES:,} bytes; if that is meant, pipe it through zcat"
                    )
        yield from (*held, member.flush())
    except zlib.error as error:
        raise InvalidInput(f"the gzip data is damaged: {error}") from None
    if not member.eof:
        raise InvalidInput("the gzip data is cut short")


def _encoding(head: bytes) -> str:
    """Tell the encoding from a file's first bytes, or refuse a known binary format."""
    for mark, kind in _NOT_TEXT.items():
        if head.startswith(mark):
            raise InvalidInput(f"this is not text but {kind}")
    for mark, name in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return name
    # Without a mark, UTF-16 shows in the zero bytes of its first two characters.
    if head[1:4:2] == b"\0\0" and 0 not in head[0:4:2]:
        return "utf-16-le"
    if head[0:4:2] == b"\0\0" and 0 not in head[1:4:2]:
        return "utf-16-be"
    if head.startswith(b"<?xml") and b"encoding" in (declaration := head.split(b"?>")[0]):
        words = declaration.replace(b"'", b'"').partition(b"encoding")[2].split(b'"')
        if len(words) > 1 and not words[1].lower().startswith((b"utf", b"ucs")):
            return words[1].decode("latin-1")
    return "utf-8"


def _text(
    source: Iterator[bytes], encoding: str | None, growth: Growth, strict: bool
) -> Iterator[str]:
    """Unpack the bytes if they are gzipped, and decode them. With no `encoding`, it is detected."""
    head, chunks = _with_head(source)
    if head.startswith(b"\x1f\x8b"):
        head, chunks = _with_head(filter(None, _gunzip(chunks, growth)))
    name = encoding or _encoding(head)
    errors = "strict" if strict and name.startswith(("utf-16", "utf-32")) else "surrogateescape"
    try:
        "\n".encode(name)  # only text encodings pass
        decoder = codecs.getincrementaldecoder(name)(errors)
    except (LookupError, ValueError):
        raise InvalidInput(f"unknown text encoding {name!r}") from None
    try:
        yield from map(decoder.decode, chunks)
        yield decoder.decode(b"", True)
    except UnicodeError:
        advice = "; give the file's encoding with --encoding, such as --encoding latin-1"
        raise InvalidInput(f"the text is not valid {name}{'' if strict else advice}") from None


def pieces_of(
    path: Path,
    max_bytes: int,
    encoding: str | None = None,
    meter: Meter | None = None,
    growth: Growth = _every_byte,
    strict: bool = False,
) -> Iterator[Piece]:
    """Yield the lines of a file, or of standard input for "-", in pieces as they arrive.

    A line longer than `max_bytes` is refused. A byte that is not valid UTF-8 is kept as a lone
    surrogate, as by Python's "surrogateescape". `growth` says which unpacked bytes count against
    the limit on the growth of gzip data. With `strict`, any invalid character in UTF-16 or UTF-32
    is a reason to refuse the file, because the decoder may misread all that follows it.
    """
    number, size, after_return = 0, 0, False
    pending: list[str] = []
    source = _chunks(path) if meter is None else map(meter.count, _chunks(path))
    for text in filter(None, _text(source, encoding, growth, strict)):
        if after_return:  # a "\r\n" may be split between two chunks
            text = text.removeprefix("\n")
        after_return = text.endswith("\r")
        if "\0" in text:
            raise InvalidInput("this is not a text file: it holds NUL bytes")
        whole, ended, rest = text.replace("\r\n", "\n").replace("\r", "\n").rpartition("\n")
        if ended:
            whole = "".join([*pending, whole])
            if len(whole) <= max_bytes and "\ufeff" not in whole:
                yield number + 1, whole
            else:
                for at, line in lines_in([(number + 1, whole)]):
                    if len(line) > max_bytes:
                        raise too_long(f"line {at}", max_bytes)
                    yield at, line.removeprefix("\ufeff")
            pending, size, number = [], 0, number + whole.count("\n") + 1
        pending.append(rest)
        size += len(rest)
        if size > max_bytes:
            raise too_long(f"line {number + 1}", max_bytes)
    if last := "".join(pending).removesuffix("\x1a"):  # the end-of-file mark of DOS
        yield number + 1, last.removeprefix("\ufeff")


def lines_in(pieces: Iterable[Piece]) -> Iterator[Line]:
    """The single lines of these pieces.

    >>> list(lines_in([(1, "a\\nb"), (3, "")]))
    [(1, 'a'), (2, 'b'), (3, '')]
    """
    return chain.from_iterable(enumerate(text.split("\n"), first) for first, text in pieces)


def lines_of(
    path: Path,
    max_bytes: int,
    encoding: str | None = None,
    meter: Meter | None = None,
    growth: Growth = _every_byte,
    strict: bool = False,
) -> Iterator[Line]:
    """As `pieces_of`, but yield one line at a time."""
    return lines_in(pieces_of(path, max_bytes, encoding, meter, growth, strict))


def bounded(lines: Iterable[Line], max_bytes: int) -> Iterator[Line]:
    """Pass on the lines of one record, and raise once their total length exceeds `max_bytes`."""
    size = 0
    for line in lines:
        size += len(line[1]) + 1
        if size > max_bytes + 1:
            raise too_long(f"line {line[0]}: the record", max_bytes)
        yield line


def joined(lines: Iterable[Line], max_bytes: int) -> str:
    """Return the lines of one record as a single text, of length at most `max_bytes`."""
    return "\n".join(text for _, text in bounded(lines, max_bytes))
