"""A contract on the matrix of weights of φ, which the literal checker and the reports use."""

from balindex.certificate.literal import numerators
from balindex.checker.obstruction import Weights

from .definitions import numerator
from .symbolic import Square


def weights_spell_the_function(a: Square) -> bool:
    """In that matrix, each of the six weights stands for the sum that the format specifies.

    post: _
    """
    for k in range(6):
        phi = Weights(len(a), 1, *(int(k == i) for i in range(6)))
        spelled = sum(w * x for rows in zip(numerators(phi), a) for w, x in zip(*rows))
        if spelled != numerator(a, phi):
            return False
    return True
