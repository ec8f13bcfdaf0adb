"""The two answers about real designs: a design, and a proof that there is none.

Both are about a pattern and a host. As in every other answer, `matrix` is the pattern with an
isolated vertex for each further point, although a file of format version 4 lists only its edges.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar

from .. import limits
from ..algebra.group_ring import HasProducts, block_length, counted_blocks, placed_products
from ..algebra.integers import abridged
from ..algebra.matrix import Matrix, averages, completely_symmetric
from ..algebra.permutations import Permutation, Term, cycle_notation
from ..checker import Product
from ..checker.base_blocks import BaseBlock, BaseBlockClaim
from ..checker.claims import Claim
from ..checker.design import DesignClaim, DesignStatement
from ..checker.errors import need
from ..checker.hosts import Host, HostClaim
from ..checker.kinds import Cell, Domain
from ..checker.matrices import Tuples
from ..checker.no_design import NoDesignClaim, NoDesignStatement
from ..checker.recipe import RecipeClaim
from ..display import Panel
from ..errors import InvalidInput
from .document import Document
from .expansion import built_blocks, developed_blocks
from .names import point_names
from .panels import block_heading, numbers_text
from .patterns import edge_text, matrix_of
from .recipes import recipe_panels

AnyHostClaim = TypeVar("AnyHostClaim", bound=HostClaim)


def _written_out(claim: HostClaim) -> tuple[Tuples, Domain | None]:
    """The claim's pattern, as the `matrix` and the `domain` of a document."""
    pattern = claim.pattern
    if pattern.kind == "hypergraph":
        return (pattern.weights,), Domain(pattern.kind, claim.order(), pattern.cells)
    weights = zip(pattern.cells, pattern.weights)
    return matrix_of(weights, claim.order(), pattern.kind == "digraph"), None


def target_of(claim: HostClaim) -> Matrix:
    """The matrix that the copies of a graph or digraph must add up to."""
    weights = ((cell, weight) for cell, weight in claim.demands().items() if weight)
    return matrix_of(weights, claim.order(), claim.pattern.kind == "digraph")


@dataclass(frozen=True, repr=False)
class HostDocument(Document):
    """What `Design` and `NoDesign` share. `evidence` is internal."""

    multiplicity: int
    evidence: Any

    @classmethod
    def from_claim(cls, claim: Claim) -> Self:
        if not isinstance(claim, HostClaim):
            return super().from_claim(claim)
        matrix, domain = _written_out(claim)
        return cls(matrix, claim.multiplicity, claim, labels=claim.labels, domain=domain)

    def _own(self, claim: AnyHostClaim) -> AnyHostClaim:
        """The evidence as a claim about this document's own matrix, λ and labels."""
        matrix, domain = _written_out(claim)
        # The rows of the isolated vertices are all one object, and so are compared only once.
        rows = {(id(own), id(row)): (own, row) for own, row in zip(self.matrix, matrix)}
        same = (len(self.matrix), self.domain) == (len(matrix), domain)
        same = same and all(tuple(own) == row for own, row in rows.values())
        need(same, "shape", "the evidence is about another pattern")
        return replace(claim, multiplicity=self.multiplicity, labels=self.labels)

    def host(self) -> Host:
        """The host, as the checker has it."""
        return self.evidence.host if isinstance(self.evidence, HostClaim) else Host(self.order)

    def _pattern_panels(self) -> list[Panel]:
        """The table of a hypergraph's edges, or of a graph's matrix if that is small enough."""
        if not self.domain:
            return self._small_matrices({})
        edges, names = self.by_cell(self.matrix), point_names(self.labels, self.order, 0)[0]
        rows = ([edge_text(edge, names), abridged(weight)] for edge, weight in edges.items())
        return [Panel("The hypergraph", ["edge", "weight"], rows, len(edges))]

    @property
    def directed(self) -> bool:
        """Whether the cells of the pattern and of the host are arcs."""
        if isinstance(self.evidence, HostClaim):
            return self.evidence.pattern.kind == "digraph"
        return not self.square().symmetric

    @property
    def parts(self) -> Tuples | None:
        """The parts of the host, each as a tuple of points, if the host is complete multipartite.

        Each point of K_n is a part by itself. The value is None for any other host.
        """
        host, parts = self.host(), dict[int, list[int]]()
        if host.cells:
            return None
        for x, name in enumerate(host.part_names()):
            parts.setdefault(name, []).append(x)
        return tuple(map(tuple, parts.values()))

    @property
    def point_labels(self) -> tuple[str, ...] | None:
        """The names that the host or the base blocks gave to the points 0 to n − 1, or None."""
        return self.host().labels

    def target(self) -> Tuples | dict[Cell, int]:
        """Return the matrix that the copies must add up to, which is λ times the host.

        For a hypergraph, return a dictionary from edges to weights, which `Hypergraph` accepts.
        """
        said = self.statement
        if self.domain:
            return {cell: x for cell, x in self._own(self.evidence).demands().items() if x}
        a = self.square()
        if isinstance(said, DesignStatement) and not said.host:
            return completely_symmetric(len(a), said.size * averages(a)[0] // 1, said.multiplicity)
        return target_of(self._own(self.evidence))


def vertices_in_block(document: HostDocument) -> int:
    """How many vertices a block lists: those up to the last that lies in an edge."""
    if isinstance(document.evidence, HostClaim):
        return document.evidence.pattern.order
    return block_length(document.square())


def rank_of(document: HostDocument) -> int:
    """The number of points in the largest edge, which is 2 for a graph or a matrix."""
    return max(map(len, document.domain.cells)) if document.domain else 2


def is_uniform(document: HostDocument) -> bool:
    """Whether the pattern is a hypergraph whose edges, and those of its host, have one size."""
    if not document.domain or document.host().loops:
        return False
    return len({*map(len, (*document.domain.cells, *document.host().cells))}) == 1


@dataclass(frozen=True, repr=False)
class Design(HostDocument, HasProducts):
    """A real design: copies of a graph or hypergraph that cover each edge of a host λ times.

    No copy is subtracted. `find_design(...).design`, `check_design` and `wilson_design` give a
    `Design`. The host is complete unless one was given. The checker has developed the base blocks
    under the group, so it has seen those and every other block.

    A large design may instead be given by a *recipe*, which builds it from smaller designs. The
    checker has then counted those, and checked the steps. Such a design has no group. Its blocks
    are made when you ask for them, and are counted again as they are made.

    Attributes:
        multiplicity: The number λ of times that each edge of the host is covered.
    """

    claim: ClassVar[str] = DesignClaim.name

    # Wilson's construction and the files of format version 1 list all copies, as products.
    evidence: BaseBlockClaim | RecipeClaim | tuple[Product, ...]

    if TYPE_CHECKING:

        @property
        def statement(self) -> DesignStatement: ...

    def __post_init__(self) -> None:
        evidence = self.evidence
        listed = isinstance(evidence, tuple | list) and all(type(x) is Product for x in evidence)
        if not (listed or isinstance(evidence, BaseBlockClaim | RecipeClaim)):
            raise InvalidInput(
                "a Design cannot be made directly from blocks; "
                "call check_design(graph, blocks, order=n, group=...), which returns one"
            )

    @classmethod
    def from_fields(cls, values: dict[str, Any]) -> Self:
        return cls(evidence=values.pop("products"), **values)

    def as_claim(self) -> DesignClaim | BaseBlockClaim | RecipeClaim:
        if isinstance(self.evidence, BaseBlockClaim | RecipeClaim):
            return self._own(self.evidence)
        return DesignClaim(self.square(), self.multiplicity, self.evidence, labels=self.labels)

    @property
    def generators(self) -> tuple[Permutation, ...]:
        """The generators of the group that develops the base blocks, each as a tuple of images."""
        return self.evidence.generators if isinstance(self.evidence, BaseBlockClaim) else ()

    @property
    def base_blocks(self) -> tuple[BaseBlock, ...]:
        """A `BaseBlock` for each orbit of blocks. With no generators, each block is an orbit."""
        if isinstance(self.evidence, BaseBlockClaim):
            return self.evidence.base_blocks
        return tuple(BaseBlock(images, 1, times) for times, images in self.counted_blocks())

    @property
    def size(self) -> int:
        """The number of copies, counted with their repeats."""
        if isinstance(self.evidence, BaseBlockClaim):
            return sum(base.length * base.times for base in self.base_blocks)
        if isinstance(self.evidence, RecipeClaim):
            return self.evidence.size()
        return sum(
            sum(p.gadget.coefficients) * sum(p.placements.coefficients) for p in self.evidence
        )

    def counted_blocks(self) -> Iterator[Term]:
        """Yield how often each block is used, and the block. Only checked orbits are developed."""
        claim = self.evidence
        if not isinstance(claim, HostClaim):
            return counted_blocks(claim, self.square())
        _ = self.statement
        return built_blocks(claim) if isinstance(claim, RecipeClaim) else developed_blocks(claim)

    def spelled_out(self) -> "Design":
        """The same design with its blocks listed, if it is given by a recipe."""
        claim = self.evidence
        if not isinstance(claim, RecipeClaim):
            return self
        if self.size > limits.DESIGN_COPIES:
            raise InvalidInput(
                f"this design has {self.size:,} copies, and only {limits.DESIGN_COPIES:,} can be "
                "written out in this form; export its proof as LaTeX, or list its blocks "
                "with `balindex design --blocks` (in Python, with copies())"
            )
        question = claim.pattern, claim.host, claim.multiplicity
        return replace(self, evidence=BaseBlockClaim(*question, (), self.base_blocks))

    def copies(self) -> Iterator[tuple[int, ...]]:
        """Yield every block, as often as the design uses it.

        A block is a tuple whose entry k is the point to which vertex k goes. The vertices are in
        the order of the matrix's rows, up to the last vertex that has an edge. Points count from 0.
        For a networkx graph G, `dict(zip(G, block))` maps each node to its point.
        For a hypergraph, `dict(zip(design.labels, block))` maps each vertex's name to its point.
        """
        for count, images in self.counted_blocks():
            yield from (images for _ in range(count))

    @cached_property
    def products(self) -> tuple[Product, ...]:  # type: ignore[override]
        """All the copies, as a combination."""
        if isinstance(self.evidence, HostClaim):
            vertices = range(self.evidence.pattern.order)
            return placed_products(vertices, list(self.counted_blocks()))
        return self.evidence

    def combination(self) -> tuple[Product, ...]:
        return self.products

    def panels(self) -> list[Panel]:
        """The tables of any base blocks and generators, and of all the blocks."""
        if isinstance(self.evidence, RecipeClaim):
            return recipe_panels(self.evidence.recipe)
        bases, names = self.base_blocks, point_names(None, self.order, 0)[0]
        heading = block_heading(len(bases[0].images), self.labels)
        every = ([numbers_text(block), abridged(times)] for times, block in self.counted_blocks())
        title, count = "The blocks, on points counted from 0", sum(base.length for base in bases)
        blocks = Panel(title, [heading, "times used"], every, count)
        if not self.generators:
            return [blocks]
        rows = ([numbers_text(x.images), abridged(x.length), abridged(x.times)] for x in bases)
        headings = [heading, "copies in its orbit", "times used"]
        cycles = ([cycle_notation(g, names)] for g in self.generators)
        return [
            Panel("The base blocks", headings, rows, len(bases)),
            Panel("The group", ["generator"], cycles, len(self.generators)),
            blocks,
        ]

    def _panels(self) -> list[Panel]:
        return [*self.panels(), *self._pattern_panels()]


@dataclass(frozen=True, repr=False)
class NoDesign(HostDocument):
    """The proof that a graph or hypergraph has no real design, as in `find_design(...).proof`.

    Attributes:
        multiplicity: The λ for which there is no design.
    """

    claim: ClassVar[str] = NoDesignClaim.name

    evidence: NoDesignClaim

    if TYPE_CHECKING:

        @property
        def statement(self) -> NoDesignStatement: ...

    def __post_init__(self) -> None:
        if not isinstance(self.evidence, NoDesignClaim):
            raise InvalidInput("a NoDesign cannot be made directly; find_design finds the proof")

    def as_claim(self) -> NoDesignClaim:
        return self._own(self.evidence)

    @property
    def argument(self) -> str:
        """The kind of proof: "edges", "degrees", "inertia" or "exhaustion"."""
        return self.evidence.argument

    @property
    def explanation(self) -> str:
        """The proof in one or two sentences, as the checker states it."""
        return self.statement.explanation

    def _panels(self) -> list[Panel]:
        return self._pattern_panels()
