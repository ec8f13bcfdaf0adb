"""The inner loop of the local search, which Python runs as it stands and Numba can compile.

The *deficit* of an orbit of pairs is its demand less the weight that the base blocks put on it. An
orbit is *wrong* if its deficit is not 0, and *lacking* if its deficit is positive. The deficits add
up to 0, so the blocks are a design when no orbit is lacking. Each orbit also has an *urgency*, and
the *cost* is the sum of urgency × deficit over the lacking orbits.

A *move* takes an edge on an orbit that has too much weight, and tries one of two things with an end
of that edge. A *shift* takes the vertex to the best point that its block does not use. A *swap*
exchanges it with another vertex of its block. A move that raises the cost is seldom kept, but the
urgency of an orbit grows while it is lacking, until some move is worth making for its sake.

A shift does not look at all n points. If a neighbour of the vertex is at p, then only the points x
for which (p, x) lies in a wrong orbit can gain anything. Those points are known for one point h of
each orbit of points, its *hub*, and an element of the group carries them from h to p. A *spoke* is
a pair (h, x), or for a digraph also a pair (x, h), and a *fan* is the n spokes of either
kind at one hub. For example, if Z_n acts on the n points, then the only hub is 0, the spokes are
the pairs (0, x), and adding p carries them to p.

Only integers and flat arrays are used, so the compiled loop makes exactly the same moves.
"""

from collections.abc import MutableSequence
from typing import NamedTuple

Array = MutableSequence[int]

# The end of a linked list, and the `side` of an edge whose two ends move together.
NONE = -1
# The urgency of an orbit starts at USUAL, and never passes MOST_URGENT.
USUAL = 1 << 20
MOST_URGENT = 1 << 24
# Random numbers are below 2^BITS, and come from the Lehmer generator with this prime modulus.
BITS = 31
PRIME = 2**BITS - 1
_MULTIPLIER = 48271
# The length of the table of `tolerances`, which is a power of 2.
TOLERANCES = 1 << 12
# The positions in `State.counters`.
RANDOM, WRONG, MOVES = range(3)


class Pairs(NamedTuple):
    """The group's action on the n points. Spoke x of the fan f has the number f·n + x."""

    orbit_at: Array  # [x·n + y]: the orbit of the pair (x, y)
    carried: Array  # [p·n + x]: the image of x under an element that takes the hub of p to p
    fan_at: Array  # [side·n + p]: the fan of p's hub, which has the pairs (h, x) if side is 0
    spoke_orbit: Array  # [spoke]: its orbit of pairs
    first_spoke: Array  # [orbit]: the start of the linked list of its spokes
    next_spoke: Array  # [spoke]


class Blocks(NamedTuple):
    """The shape of the base blocks. With k vertices in a block, block b has b·k to b·k + k − 1.

    The vertices of an orbit under the block's stabiliser move together, and the first is their
    *leader*. A *link* is an edge as seen from a leader at one of its ends.
    """

    leader: Array  # [vertex]
    follower: Array  # [vertex]: the next vertex with the same leader
    image_row: Array  # [vertex]: it is at point_rows[image_row + x] when its leader is at x
    allowed_row: Array  # [leader]: it may be at x if point_rows[allowed_row + x] is 1
    point_rows: Array  # rows of n numbers each
    twin: Array  # [vertex of the pattern]: to swap two vertices with the same number does nothing
    first_link: Array  # [vertex]: its links are those from here to first_link[vertex + 1]
    link_edge: Array  # [link]
    link_other: Array  # [link]: the vertex at the other end
    link_side: Array  # [link]: 0 if that vertex is the tail, 1 if it is the head, or NONE
    tail: Array  # [edge]
    head: Array  # [edge]
    weight: Array  # [edge]: what the edge, in all images of its block, puts on an orbit of pairs


class State(NamedTuple):
    """All that a move changes.

    The list of wrong orbits and the fans' lists of wrong spokes may have stale entries, which are
    dropped when they are met.
    """

    counters: Array  # the last random number, the length of `wrong`, and the number of moves
    point: Array  # [vertex]
    orbit: Array  # [edge]: its orbit of pairs
    deficit: Array  # [orbit]
    urgency: Array  # [orbit]
    first_edge: Array  # [orbit]: the start of the linked list of its edges
    next_edge: Array  # [edge]
    filed_under: Array  # [edge]: the orbit whose list holds it, which lags during a trial
    wrong: Array  # the wrong orbits
    orbit_listed: Array  # [orbit]: 1 if it is in `wrong`
    wrong_spokes: Array  # [f·n + i]: the i-th wrong spoke of the fan f
    fan_length: Array  # [fan]: the length of that list
    spoke_listed: Array  # [spoke]: 1 if it is in that list
    gain: Array  # [point]: the fall in cost if the lifted vertex is put there; 0 between moves
    candidates: Array  # the points with a gain, and one random point


class Settings(NamedTuple):
    """The sizes of the problem, and the numbers that tune the search."""

    n: int
    k: int
    heat: int  # A move may raise the cost by heat × a random entry of `tolerances`.
    swaps: int  # A move is a swap if a random number is below this.
    boost: int  # Each time that a lacking orbit is drawn, its urgency grows by so much.
    decay: int  # Then a random orbit loses a share 2^-decay of its urgency above USUAL.
    # If the orbit drawn has no edge to take away, a random vertex moves when a random number is
    # below this.
    wander: int


def advance(
    pairs: Pairs, blocks: Blocks, state: State, settings: Settings, tolerances: Array, limit: int
) -> int:
    """Make moves until no orbit is wrong, or until about `limit` operations are done.

    Returns the number of operations. The helpers are inner functions, which Numba writes in place,
    because handing so many arrays to a separate function would take longer than a move.
    """
    orbit_at, carried, fan_at, spoke_orbit, first_spoke, next_spoke = pairs
    leader, follower, image_row, allowed_row, point_rows, twin = blocks[:6]
    first_link, link_edge, link_other, link_side, tail, head, weight = blocks[6:]
    counters, point, orbit, deficit, urgency, first_edge, next_edge, filed_under = state[:8]
    wrong, orbit_listed, wrong_spokes, fan_length, spoke_listed, gain, candidates = state[8:]
    n, k, heat, swaps, boost, decay, wander = settings

    def list_spokes(o: int) -> None:
        """Put the spokes of a wrong orbit on the lists of their fans."""
        spoke = first_spoke[o]
        while spoke != NONE:
            if not spoke_listed[spoke]:
                fan = spoke // n
                spoke_listed[spoke] = 1
                wrong_spokes[fan * n + fan_length[fan]] = spoke
                fan_length[fan] += 1
            spoke = next_spoke[spoke]

    def random_edge_on(o: int, random: int) -> int:
        """One of the edges on the orbit, or NONE if it has none."""
        count, edge = 0, first_edge[o]
        while edge != NONE:
            count, edge = count + 1, next_edge[edge]
        edge = first_edge[o]
        for _ in range(random * count >> BITS):
            edge = next_edge[edge]
        return edge

    def lift(v: int) -> int:
        """Take the edges of the leader v out of the deficits, and return the rise in cost."""
        rise = 0
        for link in range(first_link[v], first_link[v + 1]):
            edge = link_edge[link]
            o = orbit[edge]
            before = deficit[o]
            deficit[o] = after = before + weight[edge]
            if after:
                rise += urgency[o] * (after if after > 0 else 0)
                list_spokes(o)
            if before > 0:
                rise -= urgency[o] * before
        return rise

    def add_gains(v: int) -> int:
        """Fill in `gain` and `candidates` for the lifted leader v.

        Returns the number of candidates. A gain is only an estimate: it leaves out the edges whose
        ends both move, and it is too high if two edges would fall on one orbit.
        """
        count = 0
        for link in range(first_link[v], first_link[v + 1]):
            if link_side[link] == NONE:
                continue
            p, w = point[link_other[link]], weight[link_edge[link]]
            fan = fan_at[link_side[link] * n + p]
            start = fan * n
            i, end, carry = start, start + fan_length[fan], p * n - start
            while i < end:
                spoke = wrong_spokes[i]
                o = spoke_orbit[spoke]
                d = deficit[o]
                if not d:
                    end -= 1
                    spoke_listed[spoke], wrong_spokes[i] = 0, wrong_spokes[end]
                    continue
                i += 1
                if d * w > 0:
                    x = carried[carry + spoke]
                    if not gain[x]:
                        candidates[count] = x
                        count += 1
                    gain[x] += urgency[o] * abs(w if d * d > w * w else d)
            fan_length[fan] = end - start
        return count

    def best_candidate(v: int, count: int, least_gain: int, is_swap: bool, random: int) -> int:
        """The point for the leader v with the greatest gain, if that is enough; or else NONE.

        Ties are broken from a random start. Only a swap may take a point that the block uses.
        """
        best, block, start = NONE, v - v % k, (random >> 10) % count
        for i in range(start - count, start):
            x = candidates[i + count if i < 0 else i]
            if gain[x] >= least_gain and x != point[v] and point_rows[allowed_row[v] + x]:
                member = block
                while member < block + k and point[member] != x:
                    member += 1
                if is_swap or member == block + k:
                    best, least_gain = x, gain[x] + 1
        return best

    def relocate(v: int, x: int, u: int, y: int) -> int:
        """Put the leader u at y and the leader v at x, and return the exact rise in cost.

        The two may be the same vertex. Only `point`, `orbit` and `deficit` are changed.
        """
        rise = 0
        for first, at in ((u, y), (v, x)):
            member = first
            while member != NONE:
                point[member] = point_rows[image_row[member] + at]
                member = follower[member]
        for first in (v, u):
            for link in range(first_link[first], first_link[first + 1]):
                edge = link_edge[link]
                old, new = orbit[edge], orbit_at[point[tail[edge]] * n + point[head[edge]]]
                if old != new:
                    orbit[edge], w, a, b = new, weight[edge], deficit[old], deficit[new]
                    deficit[old], deficit[new] = a + w, b - w
                    rise += urgency[old] * ((a + w if a > -w else 0) - (a if a > 0 else 0))
                    rise += urgency[new] * ((b - w if b > w else 0) - (b if b > 0 else 0))
            if u == v:
                break
        return rise

    def refile(v: int) -> None:
        """Bring the lists up to date with the orbits in which the edges of the leader v now lie."""
        for link in range(first_link[v], first_link[v + 1]):
            edge = link_edge[link]
            old, new = filed_under[edge], orbit[edge]
            if old == new:
                continue
            before = first_edge[old]
            if before == edge:
                first_edge[old] = next_edge[edge]
            else:
                while next_edge[before] != edge:
                    before = next_edge[before]
                next_edge[before] = next_edge[edge]
            filed_under[edge], next_edge[edge], first_edge[new] = new, first_edge[new], edge
            for o in (old, new):
                if deficit[o]:
                    list_spokes(o)
                    if not orbit_listed[o]:
                        orbit_listed[o], wrong[counters[WRONG]] = 1, o
                        counters[WRONG] += 1

    random, operations = counters[RANDOM], 0
    while counters[WRONG] and operations < limit:
        # Draw a wrong orbit, and from it the vertex v to be moved.
        operations += 2
        random = random * _MULTIPLIER % PRIME
        i = random * counters[WRONG] >> BITS
        o = wrong[i]
        if not deficit[o]:
            counters[WRONG] -= 1
            orbit_listed[o], wrong[i] = 0, wrong[counters[WRONG]]
            continue
        random = random * _MULTIPLIER % PRIME
        if deficit[o] > 0:
            urgency[o] = min(urgency[o] + boost, MOST_URGENT)
            fading = random * len(urgency) >> BITS
            urgency[fading] += (USUAL - urgency[fading]) >> decay
        edge = random_edge_on(o, random)
        if edge != NONE and weight[edge] * deficit[o] < 0:
            v = tail[edge] if random & 1 else head[edge]
        else:
            random = random * _MULTIPLIER % PRIME
            if random >= wander:
                continue
            v = random % len(point)
        v = leader[v]
        here, block, degree = point[v], v - v % k, first_link[v + 1] - first_link[v]
        counters[MOVES] += 1

        # List the points to be tried. For a swap there is one, which the block already uses.
        random = random * _MULTIPLIER % PRIME
        tolerance = heat * tolerances[random & (TOLERANCES - 1)]
        partner = block + (random >> 12) % k
        random = random * _MULTIPLIER % PRIME
        is_swap = random < swaps and twin[partner - block] != twin[v - block]
        if is_swap:
            u, count, least_gain = leader[partner], 1, 0
            candidates[0] = point[partner]
        else:
            u, least_gain = v, lift(v) - tolerance
            count = add_gains(v)
            for link in range(first_link[v], first_link[v + 1]):
                edge = link_edge[link]
                deficit[orbit[edge]] -= weight[edge]
                if link_side[link] == NONE or weight[edge] < 0:
                    least_gain = 0  # The gains say too little about such an edge.
            operations += 4 * degree + 2 * count
            candidates[count] = random % n
            count += 1

        # Try the points in the order of their gains, until one is good enough.
        there = point[u]
        while point_rows[allowed_row[u] + here]:
            x = best_candidate(v, count, least_gain, is_swap, random)
            operations += 2 + count // 2
            if x == NONE:
                break
            operations += 8 * degree if is_swap else 4 * degree
            if relocate(v, x, u, here) <= tolerance:
                for first in (v, u):
                    refile(first)
                break
            relocate(v, here, u, there)
            if least_gain <= 0:
                break
            gain[x] = 0
        for i in range(count):
            gain[candidates[i]] = 0
    counters[RANDOM] = random
    return operations
