"""The answers that users hold, as Python objects and as files.

- `answers`, `designs` and `spectra` have a class for each kind of answer, and `document` has what
  they share.
- `recipes` picks out the part of a recipe that one design needs, and `expansion` lists its blocks.
- `patterns` converts between matrices and the lists of cells in which a design is written.
- `obstructions` spells out an obstruction as a matrix of weights, with the help of
  `measurement_weights` and `shadow_weights`.
- `encoding` writes an answer as JSON, and `files` finds the certificates in a file.
- `checkpoint` is the file in which a long run saves a spectrum as it grows.
- `work` refuses a file whose check would cost too much for its size, and `filler` sees to it that
  balindex writes no such file. `steps` and the modules named `*_work` are parts of the estimate.
- `literal` is a second, slow checker of an index, which follows the definitions.
- `panels` makes the tables that a notebook shows, and `names` names the points in any output.

No module here decides that a claim is true, except `literal` when it is asked for. That is the job
of `checker/`. These modules are internal, and `balindex` exports the public classes.
"""

from .answers import (
    Certificate,
    Membership,
    ModuleStructure,
    NotBalanceable,
    Symmetric,
    Unbalanceable,
)
from .designs import Design, NoDesign
from .document import Document, checked, documents_in, loads
from .obstructions import (
    LatticeObstruction,
    LocalObstruction,
    MeasurementObstruction,
    ShadowObstruction,
)
from .spectra import DesignSpectrum, Spectrum

__all__ = [
    "Certificate",
    "Design",
    "DesignSpectrum",
    "Document",
    "LatticeObstruction",
    "LocalObstruction",
    "MeasurementObstruction",
    "Membership",
    "ModuleStructure",
    "NoDesign",
    "NotBalanceable",
    "ShadowObstruction",
    "Spectrum",
    "Symmetric",
    "Unbalanceable",
    "checked",
    "documents_in",
    "loads",
]
