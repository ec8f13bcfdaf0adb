"""The matrix of weights that the literal checker and the reports use."""

from balindex.certificate.literal import numerators
from balindex.checker.obstruction import Weights

from .definitions import numerator
from .symbolic import Square


def weights_spell_the_function(a: Square) -> bool:
    """Each of the six weights stands for the sum that the format says.

    post: _
    """
    for k in range(6):
        phi = Weights(len(a), 1, *(int(k == i) for i in range(6)))
        spelled = sum(w * x for rows in zip(numerators(phi), a) for w, x in zip(*rows))
        if spelled != numerator(a, phi):
            return False
    return True
