r"""Turns mathematics as it is typeset, in LaTeX or in Unicode, into one plain spelling.

The readers of groups, hosts and base blocks then need to know only that spelling.

>>> plain(r"$(0, 3_{1}, \infty) \pmod{15}$")
'(0, 3_1, ∞) (mod 15)'
>>> plain("15³9¹, ℤ₅, x → x − 1")
'15^3 9^1 , Z_5, x ↦ x - 1'
"""

import re

_SUBSCRIPTS, _SUPERSCRIPTS = "₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹"
_CHARACTERS = str.maketrans(
    _SUBSCRIPTS + _SUPERSCRIPTS + "−–—ℤ→⟼~&\u00a0", "0123456789" * 2 + "---Z↦↦   ", "$"
)
_COMMANDS = {
    **dict.fromkeys(("mapsto", "longmapsto", "to", "rightarrow"), "↦"),
    **dict.fromkeys(("dots", "ldots", "cdots"), "…"),
    **dict.fromkeys(("allowbreak", "left", "right"), ""),
    **dict.fromkeys(("quad", "qquad"), " "),
    **dict.fromkeys(("mod", "bmod"), " mod "),
    **dict.fromkeys(("Z", "ZZ"), "Z"),
    **{"infty": "∞", "times": "×", "oplus": "⊕", "cup": "∪", "cdot": "·", "lambda": "λ"},
    **dict.fromkeys(("le", "leq"), "≤"),
    **dict.fromkeys(("ge", "geq"), "≥"),
    **{"langle": "⟨", "rangle": "⟩"},
}
# These are applied in order, after the characters and the commands above.
_REWRITES = (
    (r"\\(?:math[a-z]+|text[a-z]{0,2}|mbox|emph)(?:\{([^{}]*)\}| (\w))", r"\1\2"),
    (r"\\pmod *(?:\{([^{}]*)\}|([0-9]))", r"(mod \1\2)"),
    (r"_\{ *(\w+) *\}", r"_\1"),
    (r"\^\{ *([0-9]+) *\}", r"^\1 "),
    (r"\\\\|\\[,;:! ]", " "),
    (r"\\([{}])", r"\1"),
    (r"\|?->", "↦"),
    (r"\.\.\.", "…"),
    ("<=", "≤"),
    (">=", "≥"),
)


def plain(text: str) -> str:
    """The text in the plain spelling. It has as many lines as before."""
    text = re.sub(f"(?<![_{_SUBSCRIPTS}])(?=[{_SUBSCRIPTS}])", "_", text)
    text = re.sub(f"[{_SUPERSCRIPTS}]+", r"^\g<0> ", text).translate(_CHARACTERS)
    text = re.sub(r"(?<!\\)\\([A-Za-z]+)", lambda found: _COMMANDS.get(found[1], found[0]), text)
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text
