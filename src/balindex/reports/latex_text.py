"""The small pieces of LaTeX that the proofs of spectra and recipes share: hosts, lists, formulas.

A function that returns "lines" returns a list of strings, each of which may span several lines of
the file. An empty string ends a paragraph.
"""

import re
from collections.abc import Iterable, Sequence
from textwrap import fill

from ..algebra.integers import decimal
from ..checker.constructions import Type, complete, points_of
from ..errors import InvalidInput

# A longer number than this cannot be set within a line of text.
_DIGITS = 30
# A formula in one of the checker's sentences: "n ≡ 0, 1 (mod 3)", "n = 9, 10", "n ≥ 4" or "λ".
# In place of n, there may be "n(n − 1)" or a binomial coefficient such as "C(n − 1, 2)".
_BINOMIAL = re.compile(r"C\((n(?: − \d+)?), (\d+)\)")
_FORMULA = re.compile(r"((?:C\([^()]+\)|n\(n − 1\)|n) [≡=≥] \d+(?:, \d+)*)(?: \(mod (\d+)\))?|λ")
_SYMBOLS = str.maketrans({"≡": r"\equiv", "≥": r"\ge", "−": "-"})


def too_large(what: str) -> InvalidInput:
    """The refusal of a proof. `what` completes the sentence "this one has …"."""
    return InvalidInput(
        f"LaTeX is for proofs that fit in a paper, and this one has {what}; "
        "give the referee the certificate, which `balindex verify` checks"
    )


def check_count(count: int, most: int, things: str) -> None:
    if count > most:
        raise too_large(f"{count:,} {things}, where the limit is {most:,}")


def check_short(numbers: Iterable[int]) -> None:
    if max(map(abs, numbers), default=0) >= 10**_DIGITS:
        raise too_large(f"a number of more than {_DIGITS} digits")


def paragraph(*sentences: str) -> list[str]:
    """The lines of a paragraph of our own text. The sentences that are empty are left out."""
    text = " ".join(" ".join(sentences).split())
    return [fill(text, 100, break_long_words=False, break_on_hyphens=False), ""]


def titled(title: str, *sentences: str) -> list[str]:
    return [rf"\paragraph{{{title}.}}", *paragraph(*sentences)]


def stated(title: str, *sentences: str) -> list[str]:
    """The lines of a theorem or a lemma. It has no number, which could clash with the paper's."""
    return titled(title, r"{\itshape", *sentences, r"\par}")


def section(title: str) -> list[str]:
    return [rf"\subsection*{{{title}}}"]


def fragment(lines: Iterable[str]) -> list[str]:
    """The whole export. TeX may stretch its lines, since many hold formulas that cannot break."""
    return [r"\begingroup\setlength{\emergencystretch}{8em}", *lines, r"\par\endgroup"]


def joined(entries: Sequence[str]) -> str:
    """Join one or more entries as in a sentence.

    >>> joined(["a", "b", "c"])
    'a, b and c'
    """
    *others, last = entries
    return f"{', '.join(others)} and {last}" if others else last


def numbers(values: Iterable[int]) -> str:
    return joined([f"${decimal(x)}$" for x in values])


def with_formulas(words: str) -> str:
    r"""One of the checker's sentences about orders, with its formulas in mathematics.

    >>> print(with_formulas("if n ≡ 1, 10 (mod 15), except for n = 10"))
    if $n \equiv 1$, $10 \pmod{15}$, except for $n = 10$
    """

    def formula(found: re.Match[str]) -> str:
        if not found[1]:
            return r"$\lambda$"
        modulus = rf" \pmod{{{found[2]}}}" if found[2] else ""
        text = _BINOMIAL.sub(r"{\1 \\choose \2}", found[1])
        return f"${text.translate(_SYMBOLS).replace(', ', '$, $')}{modulus}$"

    return _FORMULA.sub(formula, words)


def complete_graph(order: str, multiplicity: int, directed: bool) -> str:
    """The formula for λK_n, with a star if it is a digraph."""
    times = "" if multiplicity == 1 else decimal(multiplicity)
    return f"${times}K_{{{order}}}{'^*' * directed}$"


def powers(runs: Type) -> list[str]:
    return [f"{size}^{{{count}}}" for size, count in runs]


def host_formula(host: Type) -> str:
    r"""The host by its name if it is a complete graph, and otherwise by its type.

    >>> print(host_formula(complete(7)), host_formula(((5, 1), (1, 10))))
    K_{7} 1^{10}\,5^{1}
    """
    if host == complete(points_of(host)):
        return f"K_{{{points_of(host)}}}"
    return r"\,".join(powers(tuple(sorted(host, key=lambda run: run[0] > 1))))
