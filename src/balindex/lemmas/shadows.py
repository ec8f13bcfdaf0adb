"""The index of a uniform hypergraph follows from that of its shadow (Theorem 8).

Let H be a k-uniform hypergraph with integer weights, where a missing edge has the weight 0. Its
*shadow* ∂H gives each set of k − 1 points the sum of H over the edges that contain that set. Let d
be the gcd of the differences between the weights, h₀ any one weight, and H̄ their mean. H is
*primitive* if the gcd of its inner products with all pods is d, or if all of them are 0. `pods`
defines a pod. If H is primitive and d ≠ 0, then

    bal(H) = lcm(bal(∂H), the denominator of (H̄ − h₀)/d).

A *descent* applies this to H, then to ∂H, and so on down to a graph, which the paper solves. This
statement is not in the paper, and docs/mathematics/shadows.md proves it. The proof constructs the
balancing: it applies the graph's balancing to H, and then repairs each size of edge with pods.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain, combinations
from math import comb, factorial, gcd, lcm

from ..algebra.matrix import Matrix, freeze
from ..certificate import LocalObstruction
from ..checker import InvalidCertificate, Product, Table
from ..checker.index import check_index
from ..checker.kinds import Domain
from ..checker.shadows import (
    Edges,
    ShadowIndexClaim,
    evaluate,
    graph_matrix,
    shadow,
    smaller_side,
)
from ..errors import CheckFailed, InvalidInput, require
from ..objects.placement import exact_hypergraph
from ..progress import report
from .construction import paper_evidence
from .pod_basis import PodRecipe, basic_pods, pod_recipe, pod_sum, pods_through_edges
from .pods import Pod, inner_product, pod_gadget
from .witness_types import require_points, well_formed

__all__ = ["ShadowDescent", "ShadowStep", "check_shadow_descent", "shadow_descent"]

_IMPRIMITIVE = (
    "the shadow theorem does not apply, since the hypergraph or a shadow is not primitive"
)


class Imprimitive(InvalidInput):
    """The hypergraph, or one of its shadows, does not meet the hypothesis of the theorem."""

    def __init__(self, message: str = _IMPRIMITIVE) -> None:
        super().__init__(message)


@dataclass(frozen=True)
class ShadowStep:
    """One use of the theorem, on a hypergraph whose edges have `size` points.

    `spacing` is d, and `denominator` is that of (H̄ − h₀)/d, or 1 if d = 0. The `recipe` lists pods
    with coefficients, whose inner products with H add up to d. It is empty if all of those are 0.
    """

    size: int
    spacing: int
    denominator: int
    recipe: PodRecipe


@dataclass(frozen=True)
class ShadowDescent:
    """bal(H) is `index`: the lcm of `graph_index` and the denominators of the `steps`.

    The steps go from the size k down to 3. The last shadow is the `graph`, whose index is proved by
    `graph_products` and `obstruction`. The `products` balance H with the total `index`.

    If k > (n + 1)/2, then the descent starts from the complements of the edges, at the size n − k.
    """

    steps: tuple[ShadowStep, ...]
    graph: Matrix
    graph_index: int
    graph_products: tuple[Product, ...]
    obstruction: LocalObstruction
    index: int
    products: tuple[Product, ...]


def step_of(h: Edges, n: int, size: int, basis: Iterable[Pod]) -> ShadowStep:
    """The step for a hypergraph with edges of this size, which is refused if it is imprimitive.

    H need not list its sets of weight 0. `basis` has the basic pods, and is read only if needed.
    """
    cells = comb(n, size)
    first = next(iter(h.values())) if len(h) == cells else 0
    spacing = gcd(*[x - first for x in h.values()])
    found, recipe = pod_recipe(h, chain(pods_through_edges(h, n, size), basis), spacing)
    if found not in (0, spacing):
        raise Imprimitive
    offset = Fraction(sum(h.values()) - cells * first, cells * spacing or 1)
    return ShadowStep(size, spacing, offset.denominator, recipe)


def _scaled(product: Product, factor: int) -> Product:
    coefficients = tuple(factor * c for c in product.gadget.coefficients)
    return replace(product, gadget=replace(product.gadget, coefficients=coefficients))


def _repair(total: Edges, step: ShadowStep) -> list[Product]:
    """The product of pods that makes `total` constant, if any is needed. Its shadow is constant."""
    mean = sum(total.values()) // len(total)
    terms = pod_sum({edge: mean - x for edge, x in total.items()})
    if not terms:
        return []
    amounts = tuple([amount // step.spacing for amount, _ in terms])
    placements = Table(step.recipe[0][1], amounts, tuple(zip(*[pod for _, pod in terms])))
    return [Product(pod_gadget(step.recipe), placements)]


def descend(h: Edges, n: int, k: int) -> ShadowDescent:
    """The descent of H, which lists every set of k points. Nothing has been checked yet."""
    report("shadows", 0, 3)
    h, k = smaller_side(h, n, k)
    steps, levels = [], [h]
    for size in range(k, 2, -1):
        steps.append(step_of(levels[-1], n, size, basic_pods(n, size)))
        levels.append(shadow(levels[-1]))
    graph = freeze(graph_matrix(levels.pop(), n))
    graph_index, graph_products, obstruction = paper_evidence(graph)
    index = lcm(graph_index, *[step.denominator for step in steps])
    products = [_scaled(product, index // graph_index) for product in graph_products]
    report("pods", 1, 3)
    for step in reversed(steps):
        # A combination commutes with taking shadows, so it can be applied to the shadow itself.
        products += _repair(evaluate(levels.pop(), n, products)[1], step)
    report("checking", 2, 3)
    evidence = graph_index, graph_products, obstruction
    return ShadowDescent(tuple(steps), graph, *evidence, index, tuple(products))


def shadow_descent(hypergraph: object) -> ShadowDescent:
    """The descent of a uniform hypergraph. The hypergraph and its shadows must be primitive.

    >>> from balindex import Hypergraph
    >>> found = shadow_descent(Hypergraph([(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)], order=8))
    >>> found.graph_index, [step.denominator for step in found.steps], found.index
    (14, [14], 14)
    """
    return descend(*exact_hypergraph(hypergraph))


def _degrees(h: Edges, n: int, k: int, size: int) -> Edges:
    """The shadow on the sets of this size, from the definition and not one size at a time."""
    found = dict.fromkeys(combinations(range(n), size), 0)
    for edge, weight in h.items():
        for part in combinations(edge, size):
            found[part] += weight * factorial(k - size)
    return found


def _check_step(h: Edges, n: int, step: ShadowStep) -> None:
    first, mean = next(iter(h.values())), Fraction(sum(h.values()), len(h))
    require(step.spacing == gcd(*[x - first for x in h.values()]), "d is another number")
    denominator = ((mean - first) / step.spacing).denominator if step.spacing else 1
    require(step.denominator == denominator, "(H̄ − h₀)/d has another denominator")
    pods = [pod for _, pod in step.recipe]
    require(all(len(pod) == 2 * step.size for pod in pods), "a pod has the wrong number of points")
    require_points(n, *pods)
    if step.recipe:
        reached = sum(c * inner_product(h, pod) for c, pod in step.recipe)
        require(reached == step.spacing, "the inner products of the recipe do not add up to d")
    else:
        unseen = not any(inner_product(h, pod) for pod in basic_pods(n, step.size))
        require(unseen, "the recipe is empty, but the inner product with some pod is not 0")


def check_shadow_descent(hypergraph: object, witness: ShadowDescent) -> None:
    """Check the hypothesis at each step, and have the trusted checker confirm both indices."""
    (h, n, k), witness = exact_hypergraph(hypergraph), well_formed(witness, ShadowDescent)
    smaller, size = smaller_side(h, n, k)
    sizes = [step.size for step in witness.steps]
    require(sizes == list(range(size, 2, -1)), "the steps do not go from the size k down to 3")
    for step in witness.steps:
        _check_step(_degrees(smaller, n, size, step.size), n, step)
    graph = freeze(graph_matrix(_degrees(smaller, n, size, min(size, 2)), n))
    require(witness.graph == graph, "the shadows end in another graph")
    formula = lcm(witness.graph_index, *[step.denominator for step in witness.steps])
    require(witness.index == formula, "the index is not the lcm that the theorem gives")
    evidence = witness.index, witness.products, witness.obstruction
    domain = Domain("hypergraph", n, tuple(h))
    try:
        check_index(graph, witness.graph_index, witness.graph_products, witness.obstruction)
        ShadowIndexClaim((tuple(h.values()),), *evidence, domain=domain).check()
    except InvalidCertificate as error:
        raise CheckFailed(str(error)) from error
