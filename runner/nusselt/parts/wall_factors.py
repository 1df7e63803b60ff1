"""What the fluid's different properties at the wall do to the heat transfer and the friction in a passage."""

from typing import TYPE_CHECKING

import numpy as np

from nusselt.correlations.laminar_duct import BLEND
from nusselt.parts import accuracy
from nusselt.parts.quadrature import gauss_points
from nusselt.sheet.quantity import Value

if TYPE_CHECKING:
    from nusselt.parts.passage import Passage

_LIQUID_METAL = 0.1
_HOTTEST_CORE, _DEVELOPED = 1.8, 3.66
_OWN = "This program's own approximation, not a published one"


def wall_differs(film: "Passage") -> bool:
    """Whether anything is known of the fluid at the wall. Writes the ratios that the factors use."""
    sheet, medium = film.sheet, film.medium
    if not (sheet.model.detailed and film.regime and sheet.has("T_s", "T_b")):
        return False
    if not (sheet.gives("T_s") or sheet.has("h") or (sheet.has("k", "Pr") and sheet.key("h") not in sheet.lacking)):
        return False  # The wall's temperature is only a trial, and the data will not give the real one.
    if medium.is_gas():
        differs = film.regime != "laminar" and sheet.includes("wall")
        if differs:
            film.supply("r_T")
        return differs
    if not (medium.sources or sheet.has("mu_s") or sheet.has("Pr_s")) or not sheet.includes("wall"):
        return False
    medium.look_up_at_wall({"mu_s": "mu"} | ({"Pr_s": "Pr"} if film.regime != "laminar" else {}), "T_s")
    return True


def find_heat_factor(film: "Passage", laminar: bool) -> str:
    """Returns the factor as it stands in a product; nothing where it is 1."""
    sheet = film.sheet
    if not film.wall_differs or not sheet.has("Pr"):
        return ""
    if film.medium.is_gas():
        if laminar:
            return ""
        sheet.let("phi_w = min(r_T, 1)**0.45", "Wall factor of a gas, which is 1 where it is cooled", "gnielinski_2013")
    elif sheet.decide(sheet["Pr"] < _LIQUID_METAL):
        return ""
    elif laminar and sheet.has("mu", "mu_s"):
        sheet.let("phi_w = (mu / mu_s)**0.14", source="sieder_tate_1936")
    elif not laminar and sheet.has("Pr_s"):
        sheet.let("phi_w = (Pr / Pr_s)**0.11", source="gnielinski_2013")
    else:
        return ""
    return " * phi_w"


def correct_friction(film: "Passage") -> None:
    """From here on, `f` stands for the friction factor with its wall factor."""
    sheet, surface = film.sheet, film.facts["surface"]
    if not (film.wall_differs or wall_differs(film)):
        return
    if film.regime == "transitional" and surface in ("smooth", "rough") and sheet.has("f__lam"):
        for end in film.ends():
            _find_friction_factor(end, end.regime == "laminar")
            sheet.let("f_w = f * phi_f")
        sheet.let(BLEND.format("f_w"), "Friction factor with the wall factor, between the two ends")
    else:
        if film.regime == "transitional" and surface == "tape":
            for end in film.ends():
                _find_friction_factor(end, end.regime == "laminar")
            sheet.let(BLEND.format("phi_f"))
        else:
            _find_friction_factor(film, film.acts_as_laminar)
        sheet.let("f_w = f * phi_f")
    sheet.alias("f", "f_w")


def _find_friction_factor(film: "Passage", laminar: bool) -> None:
    sheet = film.sheet
    if film.medium.is_gas() and not laminar:
        sheet.let("phi_f = r_T**0.1")
    elif film.medium.is_gas() or not sheet.has("mu", "mu_s", *["Nu"] * laminar):
        sheet.let("phi_f = 1")
    elif laminar:
        _find_effective_viscosity(film)
        sheet.let("phi_f = mu_eff / mu")
        sheet.doubt("phi_f", "the effective viscosity", *accuracy.of_effective_viscosity(sheet["phi_f"]))
    else:
        sheet.let("phi_f = (mu_s / mu)**0.25")
        advice = "The pressure drop rests on an extrapolation: allow a wider margin."
        sheet.check("Wall factor on friction", "mu_s / mu", 1 / 3, 3, advice, "out_of_range")


def _find_effective_viscosity(film: "Passage") -> None:
    """The temperature goes straight from the wall's to the core's, at the slope that the Nusselt number gives."""
    sheet = film.sheet
    wall, excess, slope = sheet["T_s"], sheet["T_b"] - sheet["T_s"], sheet["Nu"] / 2
    core = _core(film)
    edge = np.maximum(1 - core / slope, 0)
    rings = [
        (edge + (1 - edge) * at, 4 * (1 - edge) * weight * (edge + (1 - edge) * at) ** 3)
        for at, weight in gauss_points(4)
    ]
    rows = []
    for radius, weight in ((edge, edge**4), *rings):
        fraction = np.minimum(slope * (1 - radius), core)
        rows.append((radius, weight, wall + excess * fraction, _viscosity(film, wall + excess * fraction, fraction)))
    sheet.tabulate(
        "Viscosity across the thermal layer. From the wall, the temperature goes {Nu / 2:$} times {T_b - T_s:$} for "
        "each radius of depth, until it reaches the core's. The first row is the core; the rest are Gauss points.",
        ("xi_G", "w_G", "T_G", "mu_G"),
        rows,
    )
    words = f"Effective viscosity: 1 over the table's sum of {{w_G / mu_G:$}}. {_OWN}"
    sheet.state("mu_eff", 1 / sum(weight / viscosity for _, weight, _, viscosity in rows), "integral", words)
    sheet.presume("Laminar friction takes an effective viscosity, which is this program's own approximation.")


def _core(film: "Passage") -> Value:
    """The core's difference from the wall, over the bulk's."""
    sheet = film.sheet
    inlet = next(filter(sheet.has, ("T_l", "T_in", "T_i")), "")
    untouched = (
        np.nan_to_num((sheet[inlet] - sheet["T_s"]) / (sheet["T_b"] - sheet["T_s"]), nan=1.0) if inlet else np.inf
    )
    if inlet and film.facts["surface"] in ("smooth", "rough"):
        return np.clip(untouched, 1, _HOTTEST_CORE)
    # A stirred core forgets the inlet, and a station has none. The profile must still mix to the bulk's temperature,
    # and the share of the flow that is in its layer falls as 1/Nu².
    return np.clip(untouched, 1, 1 + (_HOTTEST_CORE - 1) * np.minimum(_DEVELOPED / sheet["Nu"], 1) ** 2)


def _viscosity(film: "Passage", temperature: Value, fraction: Value) -> Value:
    sheet = film.sheet
    if film.medium.varies("mu") and not sheet.gives("mu_s", "T_ref"):
        return film.medium.value_at("mu", temperature)
    return sheet["mu_s"] * (sheet["mu"] / sheet["mu_s"]) ** fraction
