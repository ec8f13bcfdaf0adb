"""The mutants that no test can kill, in the part `checker` of `mutation.py`.

Each of them returns the same as the original on every argument.
"""

_SIGN_OF_TRIANGLES = (
    "The loop has confirmed that 2w·t(0,j,k) ≡ 0 for every triangle. So w times any sum of "
    "triangles is its own negative, and an even multiple of it is 0, modulo the modulus; and "
    "values are used only modulo the modulus."
)
_NO_POINT = "Any value that is no point will do, and a block is read only when it is complete."
_UNREDUCED = "The gcd is the same if the power is not reduced; only the time differs."
_UNSAID = "The name appears only in a message, which the estimate drops."
_ADJACENCY = "The check has rejected a claim in which the coefficient of A is 0."

# Each key is a piece of the mutated line. Its value says why the mutant is equivalent.
EQUIVALENT = {
    "at_zero -= sum(through[r + 1 :])": _SIGN_OF_TRIANGLES,
    "at_zero - (n - 3) * degree": _SIGN_OF_TRIANGLES,
    "at_zero + (n + 3) * degree": _SIGN_OF_TRIANGLES,
    "lines + pairs[r] - triangles[r]": _SIGN_OF_TRIANGLES,
    "sum(line[2] for line in self.lines)": "The column sums have the total of the row sums.",
    "islice(waiting, None)": "The same vectors are tested, all at once; only the memory differs.",
    "range(0, len(table.coefficients), )": (
        "In `check_table`, batches that overlap only test some terms again, in the same order."
    ),
    "set().union(*columns)) <= sum": "Every batch is then tested term by term, which is slower.",
    "cast(None, value)": "The first argument of `cast` is for mypy alone.",
    "symmetric_generators(n), True": "Under S_n, the group's own average is Ā.",
    "values(), default=2)": "The default is used only with no cells, and is then multiplied by 0.",
    "t - c * vector[k]": "A product applies this sum twice in a row, so the signs cancel.",
    "chain([1], *rows)": "0 and 1 both fit in one word.",
    "max(2, n * (n - 1))": "It differs only at n = 1, where the dividend is 0.",
    "0 <= base.length < SAFE": "No orbit has the length 0, and the next check says the same words.",
    "0 < base.length <= SAFE": "No orbit of length 2^53 can be listed; a shorter one is rejected.",
    "base.length + 2)": "An orbit that is too long is rejected, however much of it has been read.",
    "'little' if short >= 0": "Only a shortfall other than 0 is reported.",
    "pattern.cells), default=1)": "A pattern of rank 0 or 1 is refused.",
    "block[vertex] = None": _NO_POINT,
    "block[vertex] = -2": _NO_POINT,
    "names, n = [-2]": "Any negative name differs from those of the points and the parts.",
    "[c >= 0 for c in form": "The coefficients that are 0 are left out.",
    "self.adjacency >= 0": _ADJACENCY,
    '"positive" if q >= 0': _ADJACENCY,
    "'+' if p >= 0": "The function has returned already if p is 0.",
    "in wanted), default=1)": "With no totals, the table of scores is never read.",
    "if total >= 0 and": "`degree_counts` leaves out the total 0.",
    "min(self.pattern.weights) >= 0": "A pattern has no weight 0.",
    "min(pattern.weights) >= 0": "A pattern has no weight 0.",
    "for p in range(k - 1)": "Neither 0 nor 1 is a prime.",
    "+ [(0, 2)] *": "A type leaves out the parts of size 0, however many there are.",
    "(*self.last, (0, 1))": "Only the weight of each pair is read.",
    "marked[r] = 2": "Any mark other than 0 will do.",
    "range(unit, period + 2, unit)": "The period itself always fits, and so ends the search.",
    "range(unit, period + 1, )": (
        "The open classes are admissible, and a progression of admissible orders has a multiple of "
        "`unit` as its step. If there is no open class, `unit` itself fits."
    ),
    "range(0, len(vectors), )": "Batches that overlap only put some vectors in the lattice again.",
    "sum(line[2] for line in lines)": "The column sums have the total of the row sums.",
    "1 if total >= 0 else": "The function has returned already if the total is 0.",
    "copies.bit_length(), None)": _UNREDUCED,
    "copies.bit_length(), )": _UNREDUCED,
    "nested = claim.recipe.ingredients": "The list is still empty, and a tuple serves as well.",
    "others = max(2, n - 1)": (
        "It differs only at n ≤ 2, where u = v = 0, so `others` scales both sides of the fraction."
    ),
    "len(cells[0]) if cells else 1": "A domain with no cells is rejected, whatever k is.",
    "gcd(*differences) or 2": "The differences are then all 0, so any scale gives the divisor 1.",
    "lcm(*range(2, r + 1))": "The number 1 does not change an lcm.",
    "range(1, period + 2) if period": "The period is not divisible by the next number.",
    "nested = [index for index in claim.indices": "The list is still empty.",
    "check_table(gadget, n, None)": _UNSAID,
    'check_table(gadget, n, "XXXX")': _UNSAID,
    "moves(gadget.points, places))] -= c": "A gadget changes sign exactly when its negative does.",
    "if cells > _ENDLESS": "A binomial coefficient C(n, j) is 2^64 only if n is.",
}
