"""Typical conductivities of soils, in W/(m·K)."""

import re

SOURCE = "EN 17522:2023, as transcribed in LargeTESmtk"
# Each kind with its values when dry, moist and wet. The source has no value for moist clay but that of wet.
_SOILS = {"clay|silt": (0.5, 1.8, 1.8), "sand": (0.4, 1.4, 2.4)}
_MOISTURES = ("dry", "moist|damp", "wet|saturated|waterlogged")


def soil_conductivity(words: str) -> float | None:
    """None unless the words say one kind and one moisture, which matters more than the kind."""
    kinds = [values for kind, values in _SOILS.items() if re.search(kind, words.lower())]
    moistures = [index for index, moisture in enumerate(_MOISTURES) if re.search(moisture, words.lower())]
    return kinds[0][moistures[0]] if len(kinds) == len(moistures) == 1 else None
