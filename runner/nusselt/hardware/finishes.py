"""The typical emissivity of a cladding or a finish."""

import re
from typing import NamedTuple


class Finish(NamedTuple):
    name: str
    emissivity: float
    source: str


_NIA = "the National Insulation Association"
_CAMERA_TABLES = "the emissivity tables of FLIR and wenglor"
# The first that fits holds, as paint hides the metal under it.
_FINISHES = {
    "(?<!un)paint": Finish("paint", 0.92, _CAMERA_TABLES),
    "pvc": Finish("PVC", 0.93, _CAMERA_TABLES),
    "asj|all.service": Finish("an all-service jacket", 0.9, _NIA),
    "galvani[sz]": Finish("galvanised steel", 0.28, _CAMERA_TABLES),
    "stainless": Finish("dull stainless steel", 0.28, _CAMERA_TABLES),
    r"alumini?um|\balu?\b": Finish("aluminium in service", 0.1, _NIA),
}
_TREATED = re.compile(r"polish|bright|shiny|anodi[sz]|coat|black|\bnew\b|\d")


def find_finish(words: str) -> Finish | None:
    """None for a metal whose treatment sets it apart from the typical."""
    found = next((finish for pattern, finish in _FINISHES.items() if re.search(pattern, words.lower())), None)
    return None if found and found.emissivity < 0.5 and _TREATED.search(words.lower()) else found
