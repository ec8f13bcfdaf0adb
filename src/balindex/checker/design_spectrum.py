"""The claim that says, for every order n, whether a graph has a real design with a given λ.

The check accounts for every n from the graph's own order on. An order has no design if it is not
admissible (`divisibility.py`), or if the claim holds a proof of that. It has a design if the recipe
builds one (`recipe.py`), or a family does (`families.py`). The claim must list what is left over as
undecided: each such order, or its whole class if that class has no family.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import ClassVar, Literal, Self

from .claims import MatrixClaim
from .constructions import Type, check_counts, complete, decode_runs
from .divisibility import Admissible, classes_text, divisors_of
from .errors import InvalidCertificate, need
from .families import Family, check_families, decode_family
from .hosts import Host, Pattern
from .index import IndexClaim
from .json_text import Decoder, Json, JsonObject, each, integer, vector
from .matrices import Rows, Tuples, check_matrix, transposed
from .nested import check_nested, decode_nested
from .no_design import NoDesignClaim, check_no_design
from .recipe import Recipe, decode_recipe
from .refutations import refutation_from
from .signed_spectrum import check_padded, decode_indices
from .statement import Statement, digits

Status = Literal["exists", "impossible", "undecided"]


def pattern_of_matrix(matrix: Rows) -> Pattern:
    """The matrix as a pattern, which ends at the last vertex that has an edge."""
    directed = list(map(tuple, matrix)) != list(transposed(matrix))
    entries = ((x, y, weight) for x, row in enumerate(matrix) for y, weight in enumerate(row))
    arcs = [(x, y, weight) for x, y, weight in entries if weight and (directed or x <= y)]
    plain = bool(arcs) and all(x != y for x, y, _ in arcs)
    need(plain, "shape", "the graph has no edge, or has a loop")
    cells, weights = tuple([(x, y) for x, y, _ in arcs]), tuple([w for _, _, w in arcs])
    return Pattern("digraph" if directed else "graph", 1 + max(map(max, cells)), cells, weights)


def _orders_text(orders: tuple[int, ...]) -> str:
    return f"n = {', '.join(map(str, orders))}" if orders else ""


@dataclass(frozen=True)
class DesignSpectrumStatement(Statement):
    """Every admissible order from `order` on has a design, with these reservations.

    The `exceptions` have none. Nothing is said of the orders in `undecided`. Nor is anything said
    of the `open_classes` modulo `open_modulus`, except that the orders in `built` have a design.
    If the graph is `directed`, the host is K_n*, which has both arcs between any two points.
    """

    claim: ClassVar[str] = "design spectrum"

    admissible: Admissible
    exceptions: tuple[int, ...]
    undecided: tuple[int, ...]
    open_modulus: int
    open_classes: tuple[int, ...]
    built: tuple[int, ...]
    directed: bool

    def status(self, n: int) -> Status:
        if n < self.order or n not in self.admissible or n in self.exceptions:
            return "impossible"
        is_open = n % self.open_modulus in self.open_classes and n not in self.built
        return "undecided" if is_open or n in self.undecided else "exists"

    def settles_no_class(self) -> bool:
        """Whether there are admissible classes, and every one of them is open."""
        every = self.admissible.modulus(), self.admissible.residues
        return bool(self.open_classes) and (self.open_modulus, self.open_classes) == every

    def conclusion(self) -> str:
        """The words that follow "a decomposition of K_n into copies of the graph"."""
        if self.admissible.is_empty():
            return f"never exists, since {self.admissible.why_none()}"
        classes, exceptions = self.admissible.words(), _orders_text(self.exceptions)
        if self.settles_no_class():
            none = f", and not for {exceptions}" if exceptions else ""
            necessary = f"exists only if {classes}" if classes else "may exist"
            return f"{necessary}{none}; no class is settled for all large n"
        doubts = [_orders_text(self.undecided)] if self.undecided else []
        doubts += [classes_text(self.open_classes, self.open_modulus)] if self.open_classes else []
        but = [f"except for {exceptions}"] if exceptions else []
        but += [f"possibly except for {' and for '.join(doubts)}"] if doubts else []
        rule = f"exists if and only if {classes}" if classes else "exists"
        return f"{rule}, {', and '.join(but)}" if but else rule

    def _words(self) -> str:
        times = self.admissible.multiplicity
        host, noun = ("K_n*", "digraph") if self.directed else ("K_n", "graph")
        host = host if times == 1 else digits(times) + host
        subject = f"for n ≥ {self.order}, a decomposition of {host} into copies of the {noun}"
        return f"{subject} {self.conclusion()}"

    def _numbers(self) -> dict[str, object]:
        classes = {"modulus": self.open_modulus, "residues": self.open_classes, "built": self.built}
        return {
            **self.admissible.values(),
            "theorem": self._words(),
            "start": self.order,
            "exceptions": self.exceptions,
            "undecided": self.undecided,
            "open_classes": classes if self.open_classes else None,
        }


@dataclass(frozen=True)
class Effort:
    """The `work` that the search has spent in vain on a `host`. The check ignores it."""

    host: Type
    work: int


def _effort(value: Json, where: str) -> Effort:
    keys = JsonObject(value, where)
    return keys.close(Effort(keys.take("host", decode_runs), keys.take("work", integer)))


def _refutation(value: Json, where: str) -> NoDesignClaim:
    return decode_nested(refutation_from, value, where)


def _least_modulus(residues: tuple[int, ...], period: int, unit: int) -> int:
    """The least multiple of `unit` modulo which these classes modulo `period` can be written."""
    marked = bytearray(period)
    for r in residues:
        marked[r] = 1
    moduli = (d for d in range(unit, period + 1, unit) if period % d == 0)
    return next(d for d in moduli if marked[d:] == marked[: period - d])


def _check_listed(listed: tuple[int, ...], found: Sequence[int], what: str) -> None:
    """Check that the claim lists exactly the classes, or the orders, that have no proof."""
    if unlisted := set(found).difference(listed):
        raise InvalidCertificate("missing", f"nothing proves or refutes {what}", min(unlisted))
    message = "a list of what is undecided is out of order, or holds something that is decided"
    need(listed == tuple(found), "shape", message)


@dataclass(frozen=True)
class DesignSpectrumClaim(MatrixClaim):
    """The matrix has a design at every admissible order, but for those that are listed.

    `refutations` prove that certain orders have no design, and `indices` that certain orders have
    not even a signed one. `open_classes` are the admissible residues modulo `period` that have no
    family. `undecided` are the orders in the other classes for which the claim has no proof.
    """

    name: ClassVar[str] = DesignSpectrumStatement.claim

    multiplicity: int
    period: int
    open_classes: tuple[int, ...]
    undecided: tuple[int, ...]
    refutations: tuple[NoDesignClaim, ...]
    indices: tuple[IndexClaim, ...]
    recipe: Recipe
    families: tuple[Family, ...]
    efforts: tuple[Effort, ...] = ()

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("multiplicity", integer),
            keys.take("period", integer),
            keys.take("open_classes", vector),
            keys.take("undecided", vector),
            keys.take("refutations", partial(each, _refutation)),
            keys.take("indices", decode_indices),
            keys.take("recipe", decode_recipe),
            keys.take("families", partial(each, decode_family)),
            keys.optional("efforts", partial(each, _effort)) or (),
        )

    def _refuted(self, pattern: Pattern) -> set[int]:
        """Check the proofs that no design exists, and return their orders."""
        for claim in self.refutations:
            n = claim.order()
            name, wanted = f"the refutation of order {n}", (pattern, Host(n), self.multiplicity)
            need(isinstance(claim, NoDesignClaim), "shape", f"{name} is another kind of claim")
            same = (claim.pattern, claim.host, claim.multiplicity) == wanted
            need(same, "shape", f"{name} has another pattern, host or λ")
            check_nested(claim.check, name)
        for index in self.indices:
            proved = check_padded(index, self.matrix, index.order())
            rules_out = partial(check_no_design, proved, self.multiplicity)
            check_nested(rules_out, f"the index of order {index.order()}")
        return {claim.order() for claim in (*self.refutations, *self.indices)}

    def check(self) -> DesignSpectrumStatement:
        check_matrix(self.matrix)
        check_counts([self.period, *self.open_classes, *self.undecided])
        pattern, period, start = pattern_of_matrix(self.matrix), self.period, self.order()
        known = self.recipe.check(pattern, self.multiplicity)
        admissible = Admissible(divisors_of(self.matrix), self.multiplicity)
        fits = period > 0 and period % admissible.modulus() == 0
        need(fits, "shape", "the period is not a multiple of that of the admissible orders")
        refuted, bounds = self._refuted(pattern), check_families(self.families, period, known)
        open_classes = tuple([r for r, n in enumerate(bounds) if n is None and r in admissible])
        below = (n for bound in bounds if bound for n in range(bound - period, start - 1, -period))
        gaps = (n for n in below if n not in refuted and complete(n) not in known)
        # A family can start at an enormous order. One gap more than the claim lists will refute it.
        undecided = sorted(islice(gaps, len(self.undecided) + 1))
        _check_listed(self.open_classes, open_classes, f"the class {{}} modulo {period}")
        _check_listed(self.undecided, undecided, "the order {}")
        exceptions = sorted(n for n in refuted if n >= start and n in admissible)
        built = sorted(n for n in known.orders if n >= start and bounds[n % period] is None)
        modulus = _least_modulus(open_classes, period, admissible.modulus())
        return DesignSpectrumStatement(
            start,
            None,
            admissible,
            tuple(exceptions),
            tuple(undecided),
            modulus,
            tuple([r for r in open_classes if r < modulus]),
            tuple(built),
            pattern.kind == "digraph",
        )
