"""Polynomials with integer coefficients, which are read with --kind polynomial.

    x^2*y - 3*(y + z)**2
    f(a, b, c) = 2a*b + c²

The text is never evaluated as code. It is parsed by this grammar:

    polynomial = [name ["(" names ")"] "="] sum
    sum        = product {("+" | "-") product}
    product    = power {["*"] power}
    power      = {"+" | "-"} (integer | name | "(" sum ")") ["^" integer]
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ... import limits
from ...algebra.integers import from_decimal
from ...errors import InvalidInput, excerpt
from ...objects.polynomials import Polynomial
from ...objects.vertex_names import name_key, with_marks_masked
from ...system.source import Line
from ..comments import said_in
from ..delimited import join_continued
from ..edges import stated_order
from ..options import Options
from ..records import LineBuffer, Record, is_filled
from ..refusals import at, doubt, hint

# A variable: x, x1, x_{1}, x[1], or Magma's $.1.
_NAME = r"(?:[^\W\d_]|\$(?=\.))\w*?(?:_\{[0-9]+\}|\[[0-9]+\]|\.[0-9]+|(?!\w))"
_TOKEN = re.compile(rf"(?P<name>{_NAME})|(?P<number>[0-9]+(?:[.,][0-9]*|[eE][-+]?[0-9]+)?)|\*\*|\S")
# The `f =` or `f(x, y) =` before a polynomial.
_HEAD = re.compile(rf"\s*({_NAME})\s*(?:\(([^()]*)\))?\s*:?=")
_RAISED = re.compile("[⁰¹²³⁴-⁹]+")
_PLAIN = str.maketrans("−–·⋅×₀₁₂₃₄₅₆₇₈₉", "--***0123456789")
# A letter with its index. A name with several such pieces may be a product.
_PIECE = re.compile(r"[^\W\d_][0-9_]*")
# A product of variables that is written with a *.
_STARRED = re.compile(rf"(?<!\w){_NAME}\s*(?:\^\s*[0-9]+\s*)?\*\s*[^\W\d]")
_INDEXED = re.compile(r"(\D+)([0-9]+)(\D*)")
_CONSTANTS = ("I", "pi", "Pi", "π")
_WHOLE = hint("takes it as one variable", names="text")


# A monomial is a set of pairs (variable, exponent), and terms map monomials to coefficients.
_Monomial = frozenset[tuple[str, int]]
_Terms = dict[_Monomial, int]

_ONE: _Monomial = frozenset()


def _add(total: _Terms, other: _Terms) -> None:
    """Add `other` to `total` in place, dropping the terms that cancel."""
    for monomial, c in other.items():
        if value := total.pop(monomial, 0) + c:
            total[monomial] = value


def _cost(terms: _Terms) -> int:
    """The size of a polynomial, in units such that multiplying two costs the product of theirs."""
    return sum(1 + len(monomial) // 8 + c.bit_length() // 512 for monomial, c in terms.items())


class _Expansion:
    """Multiplies polynomials out within a bound on work, since a short text can expand hugely.

    The bound grows with the number of characters in the text.
    """

    def __init__(self, characters: int) -> None:
        self._left = limits.EXPANSION + 16 * characters

    def times(self, first: _Terms, second: _Terms) -> _Terms:
        self._left -= _cost(first) * _cost(second)
        if self._left < 0:
            raise InvalidInput("the polynomial is too large to multiply out")
        total: _Terms = {}
        for left, c in first.items():
            for right, d in second.items():
                powers = dict(left)
                for name, exponent in right:
                    powers[name] = powers.get(name, 0) + exponent
                _add(total, {frozenset(powers.items()): c * d})
        return total

    def power(self, base: _Terms, exponent: int) -> _Terms:
        total = {_ONE: 1}
        for bit in f"{exponent:b}":
            total = self.times(total, total)
            total = self.times(total, base) if bit == "1" else total
        return total


class _Token(NamedTuple):
    line: int
    kind: str | None
    text: str


def _text(line: Line) -> str:
    """The line without its comment, and with Unicode signs, subscripts and powers in ASCII."""
    text = unicodedata.normalize("NFC", line[1].partition("#")[0]).translate(_PLAIN).strip()
    return _RAISED.sub(lambda found: f"^{unicodedata.normalize('NFKC', found[0])} ", text)


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each polynomial.

    A polynomial ends with its line, unless a bracket is open or an operator stands at the break.
    """
    held, depth, waiting = LineBuffer(options), 0, False
    for line in join_continued(lines, options.max_bytes):
        if is_filled(line[1]) and (text := _text(line)):
            if held and not (depth > 0 or waiting or text.startswith(("+", "*", "- "))):
                depth = 0
                yield held.take()
            held.add(line)
            depth, waiting = depth + text.count("(") - text.count(")"), text[-1] in "+-*^="
        elif held and not line[1].strip():
            depth = 0
            yield held.take()
    if held:
        yield held.take()


class _Parser:
    """Parses the module's grammar by recursive descent, and multiplies out as it goes."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._tokens = (
            _Token(line, token.lastgroup, text[token.start() : token.end()])
            for line, text in lines
            for token in _TOKEN.finditer(with_marks_masked(text))
        )
        self._end = self._next = _Token(lines[-1][0], None, "")
        self._expansion = _Expansion(sum(len(text) for _, text in lines))
        self.names: dict[str, int] = {}  # the key of each variable, with its first line
        self.spellings: dict[str, str] = {}  # the same keys, with their first spellings
        self._take()

    def _take(self) -> _Token:
        token, self._next = self._next, next(self._tokens, self._end)
        return token

    def _unexpected(self, wanted: str) -> InvalidInput:
        found = excerpt(self._next.text) if self._next.text else "the end"
        why = "; the coefficients must be integers" if self._next.text == "/" else ""
        return at(self._next.line, f"expected {wanted}, not {found}{why}")

    def _expect(self, text: str, wanted: str) -> None:
        if self._next.text != text:
            raise self._unexpected(wanted)
        self._take()

    def _integer(self, wanted: str) -> int:
        if self._next.kind != "number" or not self._next.text.isdigit():
            raise self._unexpected(wanted)
        return from_decimal(self._take().text)

    def _atom(self, depth: int) -> _Terms:
        if self._next.kind == "name":
            line, _, name = self._take()
            if self._next.text == "(":
                advice = "write the polynomial alone, with a * for a product"
                raise at(line, f"{excerpt(name + '(')} looks like a function; {advice}")
            key = name_key(name)
            self.names.setdefault(key, line)
            self.spellings.setdefault(key, name)
            return {frozenset([(key, 1)]): 1}
        if self._next.text != "(":
            value = self._integer("an integer, a variable or a bracket")
            return {_ONE: value} if value else {}
        if depth == limits.NESTING:
            raise at(self._next.line, f"brackets are nested more than {limits.NESTING} deep")
        self._take()
        inside = self._sum(depth + 1)
        self._expect(")", "a closing bracket")
        return inside

    def _exponent(self) -> int:
        closer = {"(": ")", "{": "}"}.get(self._next.text)
        if closer:
            self._take()
        if len(self._next.text) > 18:
            raise at(self._next.line, "an exponent has more than 18 digits")
        exponent = self._integer("a whole number as the exponent")
        if closer:
            self._expect(closer, "a closing bracket")
        return exponent

    def _power(self, depth: int) -> _Terms:
        sign = 1
        while self._next.text in ("+", "-"):
            sign *= -1 if self._take().text == "-" else 1
        base = self._atom(depth)
        if self._next.text in ("^", "**"):
            self._take()
            base = self._expansion.power(base, self._exponent())
        return {monomial: sign * c for monomial, c in base.items()}

    def _product(self, depth: int) -> _Terms:
        total = self._power(depth)
        while self._next.text in ("*", "(") or self._next.kind == "name":
            if self._next.text == "*":
                self._take()
            total = self._expansion.times(total, self._power(depth))
        return total

    def _sum(self, depth: int) -> _Terms:
        total = self._product(depth)
        while self._next.text in ("+", "-"):
            _add(total, self._product(depth))
        return total

    def whole(self) -> _Terms:
        """Parse all the text as one sum, which semicolons may follow."""
        terms = self._sum(0)
        while self._next.text == ";":
            self._take()
        self._expect("", "+, - or *")
        return terms


def _check_names(names: dict[str, int], text: str) -> None:
    """Raise a doubt for a name that may not be a single variable.

    The name xy may be a product, and x3 is a cube to Singular. The way in which the other terms are
    written may settle that.
    """
    starred = _STARRED.search(with_marks_masked(text).replace("**", "^")) is not None
    stems = {name.rstrip("0123456789") for name in names}
    terse = not re.search(r"[*^]", text) and (len(stems) > 1 or not stems.isdisjoint(names))
    terse = terse and not any(name.endswith(("0", "1")) for name in names)
    for name, line in names.items():
        pieces = _PIECE.findall(with_marks_masked(name))
        indexed = all(piece[-1].isdigit() for piece in pieces)
        if name in _CONSTANTS:
            raise doubt(
                line, f"{name} may be a constant, but the coefficients must be integers", _WHOLE
            )
        if len(pieces) > 1 and (indexed or not starred or not names.keys().isdisjoint(pieces)):
            raise doubt(line, f"{excerpt(name)} may be a product; write a * in it", _WHOLE)
        if terse and re.fullmatch(r"[^\W\d_][2-9]", name):
            raise doubt(line, f"{name} may be a power; write a ^ in it", _WHOLE)


def _by_index(name: str) -> tuple[str, int, str]:
    """A key that sorts x2 before x10."""
    found = _INDEXED.fullmatch(name)
    return (found[1], len(found[2]), name) if found else (name, 0, name)


def _declared(text: str, used: dict[str, int]) -> list[str]:
    """The variables listed in a head such as `f(x, y) =`, which must include all that are used."""
    names = [name.strip() for name in text.split(",")]
    declared = set(map(name_key, names))
    valid = all(re.fullmatch(_NAME, with_marks_masked(name)) for name in names)
    if len(declared) < len(names) or not valid:
        raise InvalidInput(f"{excerpt(text)} is not a list of distinct variables")
    for name, line in used.items():
        if name not in declared:
            raise at(line, f"{excerpt(name)} is not among the variables before the = sign")
    return names


def parse(record: Record, options: Options) -> Polynomial:
    lines = [(line[0], _text(line)) for line in record.lines]
    opening = lines[0][1]
    if head := _HEAD.match(with_marks_masked(opening)):
        lines[0] = lines[0][0], opening[head.end() :]
    parser = _Parser(lines)
    terms = parser.whole()
    notes = [f"lines {record.line} to {lines[-1][0]}"] if len(lines) > 1 else []
    stated = stated_order(said_in(record.comments, options), len(parser.names), options)
    order = stated.value if stated else options.order
    notes += [f"line {stated.line} gives the order"] if stated else []
    if head and name_key(own := opening[head.start(1) : head.end(1)]) in parser.names:
        raise InvalidInput(f"{excerpt(own)} is on both sides of the =; write one polynomial")
    listed = opening[head.start(2) : head.end(2)] if head and head[2] is not None else None
    if listed is not None:
        names = _declared(listed, parser.names)
    else:
        if options.names != "text":
            _check_names(parser.names, " ".join(text for _, text in lines))
        names = [parser.spellings[key] for key in sorted(parser.names, key=_by_index)]
        notes += [] if order else ["assumed to have no unused variables"]
    position = {name_key(name): k for k, name in enumerate(names)}
    placed = (({position[key]: e for key, e in m}, c) for m, c in terms.items())
    found = Polynomial(placed, names, usual_first=1 if listed is None else None)
    return found.noted(*notes).padded(order, options.max_order)
