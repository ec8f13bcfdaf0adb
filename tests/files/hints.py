"""The options that a refusal names, as keywords of `read`."""

import re

SWITCHES = {
    "--header": {"header": True},
    "--no-header": {"header": False},
    "--labels": {"labels": True},
    "--no-labels": {"labels": False},
    "--directed": {"directed": True},
    "--no-directed": {"directed": False},
    "--bipartite": {"bipartite": True},
    "--no-bipartite": {"bipartite": False},
    "--comments": {"comments": True},
    "--no-comments": {"comments": False},
    "--unweighted": {"weight": None},
}
WITH_VALUE = {
    "--format": "format",
    "--repeats": "repeats",
    "--names": "names",
    "--weight": "weight",
}

_VALUE = r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*"
_OPTION = "|".join(
    [
        *(rf"{flag}(?![\w-])" for flag in SWITCHES),
        *(rf"{flag}[ =]{_VALUE}" for flag in WITH_VALUE),
    ]
)
_HINT = re.compile(rf"(?<![\w-])((?:{_OPTION})(?: (?:{_OPTION}))*)(?: or ({_VALUE})(?=[,;.]|$))?")


def hints(message):
    """Each way out that a message offers.

    Options side by side, as in `--format edgelist --no-header`, are one way out, and
    `--format edgelist or matrix` is two.
    """
    found = []
    for run, other in _HINT.findall(message):
        options = {}
        for option in re.findall(_OPTION, run):
            flag, _, value = option.replace("=", " ").partition(" ")
            options |= {WITH_VALUE[flag]: value} if value else SWITCHES[flag]
        found.append(options)
        if other and value:
            found.append(options | {WITH_VALUE[flag]: other})
    return [options for k, options in enumerate(found) if options not in found[:k]]
