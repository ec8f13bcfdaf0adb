"""Reads a modular group from the phrases that papers on designs use.

    Z_31    Z5xZ5    GF(25)    mod 15    mod (7, −)    1-rotational
    x ↦ x + 5 (mod 65)    +5 mod 65    (x, y) ↦ (2x, y + 1) mod (7, 3)
    x ↦ x + 1 (mod 8) for x < 8, x ↦ (x − 8 + 1 (mod 4)) + 8 for x ≥ 8, ∞ ↦ ∞
    Z_7 with 13 fixed points and the multiplier 2    mod 37, multipliers 1, 10, 26

A text is a sequence of such phrases, which together describe one group. A modulus stands for all
its translations, unless a step or a map that adds something is given too.
"""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..algebra.fields import Field
from ..errors import InvalidInput, excerpt
from .modular import AffineMap, ModularGroup, Tail, is_extension_field, translations

_N = r"[0-9]{1,9}(?![0-9])"
_FACTOR = rf"Z_?(?:{_N}|\({_N}\))(?:\^[1-9](?![0-9]))?"
_STATIC = r"\{[^{}\n]*\}"
_MODULI = rf"(?:{_N}|\((?:\s*(?:{_N}|-)\s*,)*\s*(?:{_N}|-)\s*\))"
_VARIABLES = r"(?:[a-z]|\((?:\s*[a-z]\s*,)+\s*[a-z]\s*\))(?:_[a-z])?"
_TERM = rf"-?(?:{_N} *[*·]? *)?[a-z](?![a-z])(?: *[+-] *(?:{_N}j?|j\b))?"
_TERMS = rf"(?:{_TERM}|\((?:\s*{_TERM}\s*,)*\s*{_TERM}\s*\))(?:_[a-z])?"
_RANGE = rf"(?:{_N} *≤ *)?x(?: *[<≤≥=] *{_N})?"

PHRASE = re.compile(
    "|".join(
        (
            rf"(?P<product>{_FACTOR}(?: *[x×⊕*] *(?:{_FACTOR}|{_STATIC}))*)",
            rf"(?:GF|F_?)\(?(?P<field>{_N})\)?",
            rf"\( *mod(?:ulo)? *(?P<bracketed>{_MODULI}) *\)",
            rf"mod(?:ulo)? *(?P<moduli>{_MODULI})",
            rf"(?P<rotational>{_N})-rotational",
            rf"x *↦ *\( *\(? *x(?P<inner>(?: *[+-] *{_N})*) *\)? *\(? *mod +(?P<tail>{_N}) *\)? *\)"
            rf" *\+ *(?P<start>{_N})(?: *for +{_RANGE})?",
            rf"(?P<fixes>x *↦ *x +for +{_RANGE}|(?P<point>{_N}|∞\w*) *↦ *(?P=point)(?!\w))",
            rf"for +x *< *(?P<below>{_N})",
            rf"(?P<variables>{_VARIABLES}) *↦ *(?P<terms>{_TERMS})",
            rf"(?:\+ *|steps? +(?:of +)?)(?P<step>{_N})",
            rf"with +(?P<fixed>{_N}) +fixed +points?",
            rf"(?:multipliers|multiplied +by):? *\{{? *(?P<list>-?{_N}(?:(?:,| +and| ) *-?{_N})*)"
            r"(?: *\})?",
            rf"multiplier +(?P<multiplier>-?{_N})"
            r"(?: +cycling +(?P<cycle>[1-9][0-9]{0,8}) +orbits)?",
        )
    ),
    re.IGNORECASE,
)
# Words and marks that may stand between phrases, and say nothing that is needed.
FILLER = re.compile(
    r"[\s,;:.]|(?:for +)?0 *≤ *j *[<≤] *[0-9]+"
    r"|∪ *\{[^{}\n]*\}|(?:∞\w*[ ,]*)+(?:is |are )?fixed\b|fixing +(?:∞\w*[ ,]*)+"
    r"|(?:and|with|in|on|under|over|by|the|maps?|mappings?|action"
    r"|acting|addition|of|develop(?:ed)?)\b",
    re.IGNORECASE,
)


class Phrases(NamedTuple):
    """A group, and a list of `multipliers` that make further base blocks from each one written."""

    group: ModularGroup
    multipliers: tuple[int, ...]


@dataclass
class _Parts:
    """What the phrases have said so far."""

    moduli: set[tuple[int, ...]] = field(default_factory=set)
    maps: list[AffineMap] = field(default_factory=list)
    multipliers: list[int] = field(default_factory=list)
    fixed: int | None = None
    multiplier: int = 1
    cycle: int = 1
    in_a_field: bool = False
    below: int | None = None  # From "for x < 8".
    tails: list[Tail] = field(default_factory=list)


def _numbers(text: str) -> list[int]:
    return list(map(int, re.findall(r"-?[0-9]+", text)))


def _product(text: str) -> tuple[int, ...]:
    """The moduli of a product such as Z_3^2 × {0, 1}. A set is a coordinate that does not move."""
    moduli: list[int] = []
    for part in re.findall(f"{_FACTOR}|{_STATIC}", text, re.IGNORECASE):
        modulus, power = (0, 1) if part[0] == "{" else [*_numbers(part), 1][:2]
        if not modulus and part[0] != "{":
            raise InvalidInput("a modulus must be positive")
        moduli += [modulus] * power
    return tuple(moduli)


def _affine_map(variables: str, terms: str) -> AffineMap:
    names, parts = re.findall("[a-z]", variables.split("_")[0]), terms.split("_")[0].split(",")
    # "x + 5j" stands for all the powers of x ↦ x + 5.
    steps = (
        re.sub(r"(?<=[+-])([0-9]*)j", lambda j: j[1] or "1", x.replace(" ", "")) for x in parts
    )
    found = [re.findall(r"(-?)([0-9]*)[*·]?([a-z])([-+0-9]*)", x) for x in steps]
    if [name for each in found for _, _, name, _ in each] != names:
        raise InvalidInput(
            f"cannot read the map {excerpt(f'{variables} ↦ {terms}')}; each coordinate x must go "
            "to ax + b, so give any other map as a permutation in cycles"
        )
    scales = tuple(int(sign + (digits or "1")) for ((sign, digits, _, _),) in found)
    return AffineMap(scales, tuple(int(shift or "0") for ((_, _, _, shift),) in found))


def _add(parts: _Parts, phrase: re.Match[str], n: int | None) -> None:
    if text := phrase["product"]:
        parts.moduli.add(_product(text))
    elif text := phrase["moduli"] or phrase["bracketed"]:
        words = re.findall(r"[0-9]+|-", text)
        if any(word != "-" and not int(word) for word in words):
            raise InvalidInput("a modulus must be positive")
        parts.moduli.add(tuple(0 if word == "-" else int(word) for word in words))
    elif text := phrase["field"]:
        if int(text) > 10**6:
            raise InvalidInput(f"a field with {int(text):,} elements is too large")
        found, parts.in_a_field = Field(int(text)), True
        parts.moduli.add((found.p,) * found.degree)
    elif text := phrase["rotational"]:
        if n is None:
            raise InvalidInput(
                "a rotational group needs the order; give --order (order= in Python)"
            )
        if not int(text) or n < 2 or (n - 1) % int(text):
            raise InvalidInput(f"a {text}-rotational group needs an order that is 1 modulo {text}")
        parts.moduli.add(((n - 1) // int(text),))
        parts.fixed = 1
    elif text := phrase["tail"]:
        shift = sum(_numbers(phrase["inner"].replace(" ", "")))
        parts.tails.append(Tail(int(phrase["start"]), max(1, int(text)), shift))
    elif text := phrase["below"]:
        parts.below = int(text)
    elif phrase["fixes"]:
        pass  # A point that no piece of a map moves is fixed in any case.
    elif phrase["variables"]:
        parts.maps.append(_affine_map(phrase["variables"].lower(), phrase["terms"].lower()))
    elif text := phrase["step"]:
        parts.maps.append(AffineMap((1,), (int(text),)))
    elif text := phrase["fixed"]:
        parts.fixed = int(text)
    elif text := phrase["list"]:
        parts.multipliers += _numbers(text)
    elif parts.multiplier != 1:
        raise InvalidInput("a group may name one multiplier; write others as maps, as in x ↦ 3x")
    else:
        parts.multiplier, parts.cycle = int(phrase["multiplier"]), int(phrase["cycle"] or 1)


def _phrases_in(text: str) -> list[re.Match[str]]:
    """The phrases that make up the text. The list is empty if the text is of another kind."""
    found, at = list[re.Match[str]](), 0
    while at < len(text):
        if part := PHRASE.match(text, at):
            found.append(part)
        elif not (part := FILLER.match(text, at)):
            if found:
                raise InvalidInput(f"cannot read {excerpt(text[at:])} in the group {excerpt(text)}")
            break
        at = part.end()
    return found


def modular_group(text: str, n: int | None) -> Phrases | None:
    """The group that a plain text describes, or None if it does not begin like a modular group.

    `n` is the number of points, if it is known.

    >>> modular_group("x ↦ x + 2 (mod 6)", 7).group.generators(7)
    ((2, 3, 4, 5, 0, 1, 6),)
    """
    parts, phrases = _Parts(), _phrases_in(text)
    if not phrases:
        return None
    for phrase in phrases:
        _add(parts, phrase, n)
    # "Z_7 × {0, 1}" and "mod 7" agree, since a missing coordinate does not move.
    moduli = max(parts.moduli, key=len, default=())
    if not any(moduli) or any(x + (0,) * (len(moduli) - len(x)) != moduli for x in parts.moduli):
        raise InvalidInput(f"the group {excerpt(text)} needs exactly one modulus, as in 'mod 15'")
    if any(any(moduli[len(m.scales) :]) or len(m.scales) > len(moduli) for m in parts.maps):
        raise InvalidInput(f"in {excerpt(text)}, a map and the modulus differ in their coordinates")
    maps = [padded(move, len(moduli)) for move in parts.maps]
    # "x ↦ 3x (mod 13)" is that map alone, whereas "mod 13, x ↦ 3x" has the translations too.
    named_first = not (phrases[0]["variables"] or phrases[0]["step"])
    if named_first and not any(any(move.shifts) for move in maps):
        maps = [*translations(moduli), *maps]

    def unit(u: int) -> int:
        """Reduce u modulo p if need be, so that it is not mistaken for an element of a field."""
        if parts.in_a_field and u >= ModularGroup.of(moduli).run_length:
            raise InvalidInput(f"the multiplier {u} is not the number of an element of the field")
        return u % moduli[-1] if is_extension_field(moduli) and not parts.in_a_field else u

    in_pieces = parts.below is not None or bool(parts.tails)
    if in_pieces and (len(maps) != 1 or moduli != (parts.below or moduli[0],)):
        raise InvalidInput(f"in {excerpt(text)}, a map in pieces must begin modulo m, for x < m")
    group = ModularGroup(
        moduli, tuple(maps), parts.fixed, tails=(*parts.tails,) if in_pieces else None
    )
    group = replace(group, multiplier=unit(parts.multiplier), cycle=parts.cycle)
    return Phrases(group, tuple(map(unit, parts.multipliers)))


def padded(move: AffineMap, length: int) -> AffineMap:
    """The map with further coordinates that do not move."""
    more = length - len(move.scales)
    return AffineMap(move.scales + (1,) * more, move.shifts + (0,) * more)
