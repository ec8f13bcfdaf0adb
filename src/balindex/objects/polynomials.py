"""Integer polynomials whose variables are permuted, from SymPy, FLINT or Sage or from a file."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from math import factorial, perm, prod
from typing import Any

from ..algebra.integers import abridged
from ..checker.kinds import Cell
from ..errors import InvalidInput, counted, excerpt, printable
from .cellular import Cellular, Family
from .numbers import exact_integer


def _spread(exponents: Family, free: Sequence[int]) -> Iterator[dict[int, int]]:
    """Each way to give these sorted exponents to some of the variables."""
    if not exponents:
        yield {}
        return
    times = exponents.count(exponents[0])
    for chosen in map(set, combinations(free, times)):
        left = [x for x in free if x not in chosen] if exponents[times:] else []
        for rest in _spread(exponents[times:], left):
            yield dict.fromkeys(chosen, exponents[0]) | rest


class Polynomial(Cellular):
    """A polynomial, given as terms ({variable: exponent}, coefficient) and the variables' names.

    A key of `entries` lists each variable of a monomial followed by its exponent, so x_0²·x_3 has
    the key (0, 2, 3, 1). That keeps a key short however many variables there are.
    """

    kind, added = "polynomial", ("unused variable", "unused variables")
    points = slice(None, None, 2)

    def __init__(
        self,
        terms: Iterable[tuple[Mapping[int, int], int]],
        names: Sequence[str],
        usual_first: int | None = None,
    ) -> None:
        if not names:
            raise InvalidInput("the polynomial has no variables")
        entries = {tuple(x for pair in sorted(m.items()) for x in pair): c for m, c in terms}
        super().__init__(len(names), entries, tuple(names))
        self.usual_first = usual_first

    def _exponents(self, powers: Iterable[tuple[int, int]]) -> Cell:
        """The cell of a monomial, which is the list of all n exponents."""
        cell = [0] * self.order
        for x, exponent in powers:
            cell[x] = exponent
        return tuple(cell)

    def placed(self, places: Sequence[int]) -> list[Cell]:
        return [self._exponents(zip([places[x] for x in m[::2]], m[1::2])) for m in self.entries]

    def cell_text(self, key: Cell, names: Sequence[str]) -> str:
        powers = zip(key[::2], key[1::2])
        return "*".join(names[x] + (f"^{abridged(e)}" if e > 1 else "") for x, e in powers) or "1"

    def families(self) -> set[Family]:
        return {tuple(sorted(m[1::2], reverse=True)) for m in self.entries} or {()}

    def size(self, family: Family) -> int:
        return perm(self.order, len(family)) // prod(map(factorial, Counter(family).values()))

    def members(self, family: Family) -> Iterable[Cell]:
        return (self._exponents(powers.items()) for powers in _spread(family, range(self.order)))

    def contents(self) -> str:
        names = [excerpt(name)[1:-1] for name in self.own_labels or ()]
        shown = ", ".join([*names[:8], "…"] if len(names) > 9 else names)
        degree = abridged(max(map(sum, self.families())))
        terms = counted(len(self.entries), "term")
        if self.entries:
            terms += f" of degree up to {degree}"
        return f"{counted(self.order, 'variable')} ({shown}), {terms}"


def _from_terms(terms: Iterable[tuple[Any, Any]], names: Iterable[object]) -> Polynomial:
    """The polynomial with these terms, each a list of exponents and a coefficient."""
    found = []
    for exponents, coefficient in terms:
        powers = {x: int(e) for x, e in enumerate(exponents) if e}
        if min(powers.values(), default=0) < 0:
            raise InvalidInput("the polynomial has a negative exponent")
        try:
            found.append((powers, exact_integer(coefficient)))
        except InvalidInput as error:
            raise InvalidInput(printable(f"a coefficient of the polynomial: {error}")) from None
    return Polynomial(found, list(map(str, names)))


def _residues() -> InvalidInput:
    return InvalidInput("the polynomial's coefficients are residues, not integers; lift them first")


def foreign_polynomial(value: Any) -> Polynomial | None:
    """Convert a polynomial of SymPy, FLINT or Sage. Any other value gives None.

    Its variables are all those of its ring, whether it uses them or not.
    """
    if getattr(value, "is_Poly", False) is True:  # SymPy
        if value.domain.is_FiniteField:
            raise _residues()
        for generator in value.gens:
            if not generator.is_symbol:
                raise InvalidInput(f"the generator {excerpt(str(generator))} is not a variable")
        return _from_terms(value.terms(), value.gens)
    if hasattr(value, "monoms") and hasattr(value, "context"):  # FLINT
        if hasattr(value.context(), "modulus"):
            raise _residues()
        return _from_terms(value.terms(), value.context().names())
    if all(hasattr(value, name) for name in ("parent", "exponents", "dict", "variables")):  # Sage
        terms = ((e if hasattr(e, "__len__") else [e], c) for e, c in value.dict().items())
        return _from_terms(terms, value.parent().variable_names())
    return None
