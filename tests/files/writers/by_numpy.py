"""What NumPy and SciPy write and print."""

import io
import tempfile
from functools import partial

import numpy as np
import scipy.io
import scipy.sparse

from tests.files.writers.forms import File, Meaning, each_sample
from tests.files.writers.samples import ANY_ENTRIES, SMALL_ENTRIES, UNWEIGHTED, WORD_ENTRIES

DELIMITERS = {"space": " ", "comma": ",", "tab": "\t", "semicolon": ";", "comma-space": ", "}
# Each type gets the entries that it holds, and prints, exactly.
TYPES = {
    "int64": WORD_ENTRIES,
    "int8": SMALL_ENTRIES,
    "float64": SMALL_ENTRIES,
    "bool": UNWEIGHTED,
    "object": ANY_ENTRIES,
}


def saved(save, *arguments, **settings):
    stream = io.BytesIO()
    save(stream, *arguments, **settings)
    return stream.getvalue()


def savetxt(array, **settings):
    return saved(np.savetxt, array, **settings).decode()


def with_header(delimiter, comments, sample):
    names = [f"x{k}" for k in range(len(sample.matrix))]
    settings = {"header": delimiter.join(names), "comments": comments, "delimiter": delimiter}
    text = savetxt(np.array(sample.matrix), fmt="%d", **settings)
    return File(text, [Meaning(sample.matrix, names)])


def tofile(array, sep):
    with tempfile.TemporaryFile() as file:
        array.tofile(file, sep=sep)
        file.seek(0)
        return file.read()


def mmwrite(array, layout, **settings):
    return saved(scipy.io.mmwrite, layout(array), **settings).decode()


def hb_write(array):
    if not array.any():
        return None  # SciPy cannot write it
    stream = io.StringIO()
    scipy.io.hb_write(stream, scipy.sparse.csc_array(array))
    return stream.getvalue()


def form(name, suffix, must_read, dtype, write):
    return each_sample(
        name, suffix, must_read, TYPES[dtype], lambda sample: write(np.array(sample.matrix, dtype))
    )


def numpy_forms():
    for dtype in TYPES:
        yield form(f"numpy str {dtype}", ".txt", True, dtype, "{!s}\n".format)
        yield form(f"numpy repr {dtype}", ".py", True, dtype, "{!r}\n".format)
    yield form("numpy tolist", ".py", True, "object", lambda a: f"{a.tolist()}\n")
    for mark, delimiter in DELIMITERS.items():
        suffix = {"space": ".dat", "tab": ".tsv"}.get(mark, ".csv")
        write = partial(savetxt, delimiter=delimiter)
        yield form(f"numpy savetxt {mark}", suffix, True, "float64", write)
        yield form(f"numpy savetxt {mark} %d", suffix, True, "object", partial(write, fmt="%d"))
        for name, comments in (("header", ""), ("commented-header", "# ")):
            write = partial(with_header, delimiter, comments)
            yield each_sample(f"numpy savetxt {mark} {name}", suffix, True, WORD_ENTRIES, write)
    for name, settings in {
        "%5d": {"fmt": "%5d"},
        "%+.1f": {"fmt": "%+.1f"},
        "title footer": {"fmt": "%g", "header": "A matrix\nof counts", "footer": "end"},
    }.items():
        yield form(f"numpy savetxt {name}", ".dat", True, "float64", partial(savetxt, **settings))
    digits = partial(savetxt, fmt="%d", delimiter="")
    yield form("numpy savetxt no-delimiter", ".dat", True, "bool", digits)
    for mark, sep in {"space": " ", "comma": ",", "newline": "\n", "binary": ""}.items():
        yield form(f"numpy tofile {mark}", ".dat", False, "int64", partial(tofile, sep=sep))
    yield form("numpy save", ".npy", False, "int64", partial(saved, np.save))
    yield form("numpy savez", ".npz", False, "int64", partial(saved, np.savez))


def scipy_forms():
    for name, layout in (("dense", np.asarray), ("sparse", scipy.sparse.coo_array)):
        for dtype in ("int64", "float64"):
            for symmetry in ("AUTO", "general"):
                write = partial(mmwrite, layout=layout, symmetry=symmetry, comment="an example")
                title = f"scipy mmwrite {name} {dtype} {symmetry.lower()}"
                yield form(title, ".mtx", True, dtype, write)
    pattern = partial(mmwrite, layout=scipy.sparse.coo_array, field="pattern")
    yield form("scipy mmwrite pattern", ".mtx", True, "bool", lambda a: pattern(a.astype(int)))
    yield form("scipy hb_write", ".hb", False, "float64", hb_write)
    for name in ("coo", "csr", "lil", "dok"):
        layout = getattr(scipy.sparse, f"{name}_array")
        yield form(f"scipy str {name}", ".txt", False, "int64", lambda a, to=layout: f"{to(a)}\n")
    yield form("scipy savemat", ".mat", False, "int64", lambda a: saved(scipy.io.savemat, {"A": a}))


def forms():
    return [*numpy_forms(), *scipy_forms()]
