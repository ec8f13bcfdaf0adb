"""Reads the group that a user prescribes for a search, and fits it to the host."""

from collections.abc import Sequence

from ..algebra.permutations import Permutation, compose, inverse
from ..certificate.patterns import cell_noun
from ..errors import InvalidInput
from ..groups.generators import generators_of, given_group
from ..groups.modular import recognised, renumbered
from ..groups.notation import with_numbers
from .host_graph import HostGraph
from .search.arrangements import arrangements

Generators = tuple[Permutation, ...]


def placings(generators: Generators, host: HostGraph) -> list[Permutation]:
    """Some renumberings of the points after which a modular group keeps the host.

    For example, Z_15 keeps the type 5^3 once each residue class modulo 3 is made a part.
    """
    if not (found := recognised(generators, host.n)):
        return []
    fitting = (x for x in arrangements(host, found.group.moduli) if x.fixed == found.group.fixed)
    every = (compose(x.places(), inverse(found.places)) for x in fitting)
    return [places for places in every if not host.broken_cell(renumbered(generators, places))]


def prescribed(symmetry: object, host: HostGraph, names: Sequence[str] | None) -> Generators | None:
    """The generators of the group, or None if the search is to choose. `names` names the points.

    A group that is given by its name alone is renumbered if that makes it keep the host.
    """
    if symmetry is None or (isinstance(symmetry, list | tuple) and not symmetry):
        return None
    given = given_group(with_numbers(symmetry, host.host.labels), host.n)
    generators = generators_of(given, host.n, names)
    if not (broken := host.broken_cell(generators)):
        return generators
    is_named = given.counting and not given.counting.written and not given.of_sage
    if is_named and (found := placings(generators, host)):
        return renumbered(generators, found[0])
    (g, cell), first = broken, given.counting.first if given.counting else 0
    own, image = (tuple(x + first for x in each) for each in (cell, compose(g, cell)))
    raise InvalidInput(
        f"the group does not keep the host: it takes the {cell_noun(len(cell))} {own} to {image}, "
        f"which has another weight there; points count from {first}"
    )
