"""The mean Nusselt number of a stretch of duct near enough to the inlet to feel it."""

from dataclasses import replace
from typing import TYPE_CHECKING

from nusselt.correlations import enhanced, friction, laminar_duct
from nusselt.correlations.apply import apply
from nusselt.correlations.correlation import Correlation
from nusselt.correlations.turbulent_duct import LONG
from nusselt.parts.wall_factors import find_heat_factor

if TYPE_CHECKING:
    from nusselt.parts.passage import Passage

DEVELOPED = ("Nu_fd", "Po", "Po_h", "f_0")
_SOURCE = "gnielinski_2013"
# From the exact velocity profile, whose peak is where r² is (a² − 1)/(2 ln a).
_SHEAR_IN_AN_ANNULUS = {
    "inner": "Po_h = Po * ((a_r**2 - 1) / (2 * log(a_r)) - a_r**2) / (a_r * (1 - a_r))",
    "outer": "Po_h = Po * (1 - (a_r**2 - 1) / (2 * log(a_r))) / (1 - a_r)",
}


def _find_laminar_mean(film: "Passage", correlation: Correlation) -> None:
    """`Nu_c`. A correlation gives the mean from the layer's start, so a segment takes the difference of two."""
    sheet = film.sheet
    if not sheet.has("x_b"):
        with sheet.standing_for("Nu", sheet.own_key("Nu_c")):
            apply(correlation, film)
        return
    if correlation is laminar_duct.LAMINAR_ENTRY:
        film.supply("Nu_fd")
        film.supply("Po_h")
    afresh = sheet.has("x_l") and sheet.decide(sheet["x_a"] >= sheet["x_l"])
    at_start = sheet.decide(sheet["x_a"] == (sheet["x_l"] if afresh else 0))
    origin = "where the flow turns laminar" if afresh else "the inlet"
    for end in "b" if at_start else "ab":
        with sheet.variant(end, f"from {origin} to the segment's {'start' if end == 'a' else 'end'}"):
            if afresh:
                sheet.let(f"L = x_{end} - x_l")
            else:
                sheet.alias("L", f"x_{end}")
            apply(correlation, film)
    mean = "({0}b * Nu__b - {0}a * Nu__a) / (x_b - x_a)".format("L__" if afresh else "x_")
    sheet.let(f"Nu_c = {'Nu__b' if at_start else mean}", "Mean of the segment")


def _find_turbulent_mean(film: "Passage", correlation: Correlation) -> str:
    """`Nu_c` for developed flow. Returns the factor for the entry, as it stands in a product."""
    sheet = film.sheet
    steps = tuple(node for node in correlation.steps if node not in LONG)
    entry = film.has_length and sheet.includes("entry")
    with sheet.standing_for("Nu", sheet.own_key("Nu_c")):
        apply(replace(correlation, steps=steps) if entry else correlation, film)
    if not entry:
        return ""
    if sheet.has("x_b"):
        meaning = "Factor for the entry: the segment's share of {1 + (D_h / L)**(2/3):$}"
        sheet.let("F_L = 1 + ((x_b / D_h)**(1/3) - (x_a / D_h)**(1/3)) * D_h / (x_b - x_a)", meaning, _SOURCE)
    else:
        sheet.let("F_L = 1 + (D_h / L)**(2/3)", source=_SOURCE)
    sheet.check(
        "Factor for the entry",
        "L / D_h",
        1,
        None,
        "The coefficient is an extrapolation: allow a wider margin.",
        "entry_region",
    )
    return " * F_L"


def apply_with_factors(film: "Passage", correlation: Correlation) -> None:
    """The detailed model adds the entry and the wall to an automatic choice that has neither of its own."""
    sheet = film.sheet
    complete = correlation is laminar_duct.TRANSITION_BLEND or correlation is enhanced.MANGLIK_BERGLES
    if complete or film.side.correlation or not sheet.model.detailed:
        apply(correlation, film)
        return
    factors, plain = "", film.facts["surface"] in ("smooth", "rough")
    if plain and film.regime == "turbulent":
        factors = _find_turbulent_mean(film, correlation)
    elif plain and correlation is not laminar_duct.FULLY_DEVELOPED:
        _find_laminar_mean(film, correlation)
    else:
        with sheet.standing_for("Nu", sheet.own_key("Nu_c")):
            apply(correlation, film)
    sheet.let(f"Nu = Nu_c{factors}{find_heat_factor(film, film.acts_as_laminar)}")


def find_developed_value(film: "Passage", symbol: str) -> None:
    """One of `DEVELOPED`: what the section has far from its inlet, for a correlation that builds on that."""
    sheet = film.sheet
    if symbol == "Po_h":
        film.supply("Po")
        if film.facts["shape"] == "annulus":
            sheet.let(_SHEAR_IN_AN_ANNULUS[film.facts["heated"]])
        else:
            sheet.alias("Po_h", "Po")
    elif symbol == "Nu_fd":
        with sheet.standing_for("Nu", sheet.own_key(symbol)):
            apply(laminar_duct.FULLY_DEVELOPED, film)
    else:
        with sheet.standing_for("f", sheet.own_key("f_0")):
            apply(laminar_duct.LAMINAR_FRICTION if symbol == "Po" else friction.COLEBROOK, film)
        if not sheet.has(symbol):
            sheet.let("Po = f_0 * Re")
