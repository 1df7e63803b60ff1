"""Tube that is not sold by schedule: copper water tube, and exchanger tube by its gauge."""

import re
from typing import NamedTuple

from nusselt.hardware.pipes import read_size

# Each nominal size in inches, with the walls of types K, L and M. The outer diameter is 1/8 in more than the size.
_ASTM_B88 = {
    0.375: (0.049, 0.035, 0.025),
    0.5: (0.049, 0.040, 0.028),
    0.75: (0.065, 0.045, 0.032),
    1: (0.065, 0.050, 0.035),
    1.25: (0.065, 0.055, 0.042),
    1.5: (0.072, 0.060, 0.049),
    2: (0.083, 0.070, 0.058),
    2.5: (0.095, 0.080, 0.065),
    3: (0.109, 0.090, 0.072),
    3.5: (0.120, 0.100, 0.083),
    4: (0.134, 0.110, 0.095),
    5: (0.160, 0.125, 0.109),
    6: (0.192, 0.140, 0.122),
    8: (0.271, 0.200, 0.170),
    10: (0.338, 0.250, 0.212),
    12: (0.405, 0.280, 0.254),
}
# Each outer diameter with its wall, in millimetres.
_EN_1057 = {12: 0.6, 15: 0.7, 22: 0.9, 28: 0.9, 35: 1.2, 42: 1.2, 54: 1.2, 66.7: 1.2, 76.1: 1.5, 108: 1.5}
_TYPE = re.compile(r"[\s,]*(?:\btype[ -]?|(?<=[\s,]))([klm])\b[\s,]*", re.IGNORECASE)
_GAUGE = re.compile(r"(?:(\d\d?) ?(bwg|swg)|(bwg|swg) ?(\d\d?))\b", re.IGNORECASE)


class Tube(NamedTuple):
    """Both sizes are text, in the standard's own unit."""

    outer_diameter: str
    wall: str
    source: str


def find_copper_tube(size: str) -> Tube | None:
    """`22 mm` is the outer diameter, and `3/4 in` a nominal size: of type L, unless it names another."""
    kind = _TYPE.search(size)
    size = _TYPE.sub(" ", size).strip()
    if metric := re.fullmatch(r"(\d{1,3}(?:\.\d)?) ?mm(?: od)?", size.lower()):
        wall = None if kind else _EN_1057.get(float(metric[1]))
        return Tube(f"{metric[1]} mm", f"{wall} mm", "EN 1057, table X") if wall else None
    inches, letter = read_size(size)[0], kind[1].upper() if kind else "L"
    if inches is None or inches not in _ASTM_B88:
        return None
    return Tube(f"{inches + 0.125:g} in", f"{_ASTM_B88[inches]['KLM'.index(letter)]:g} in", f"ASTM B88, type {letter}")


def take_gauge(text: str) -> tuple[str, str]:
    """The text without a wall's gauge, such as `16 BWG`, and that wall; which is empty where there is none."""
    found = _GAUGE.search(text)
    if not found or not 1 <= (number := int(found[1] or found[4])) <= 36:
        return text, ""
    from fluids.piping import t_from_gauge

    system = {"bwg": "BWG", "swg": "BSWG"}[(found[2] or found[3]).lower()]
    rest = re.sub(r"[\s,x×]+$", "", text[: found.start()]) + text[found.end() :]
    return rest.strip(" ,"), f"{t_from_gauge(number, SI=False, schedule=system):g} in"
