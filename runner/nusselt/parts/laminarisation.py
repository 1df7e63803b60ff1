"""A flow that turns laminar on its way, as a cooled oil or a heated gas does when it thickens.

Until then eddies keep its core mixed, so its thermal layer starts afresh there: at `x_l`, from a uniform `T_l`.
"""

import numpy as np

from nusselt.parts.passage import Passage
from nusselt.regimes import LAMINAR_DUCT
from nusselt.sheet.quantity import Value
from nusselt.sheet.sentence import Amount
from nusselt.sheet.sheet import Sheet
from nusselt.units.kinds import LENGTH

# A flow that enters any nearer the limit turns at the inlet, where the layer starts anyway.
_AT_THE_LIMIT = 1e-4


def has_layer_to_restart(film: Passage) -> bool:
    """A coil or an insert keeps stirring the flow, and what the case lays down is taken as it stands."""
    laid_down = film.side.correlation or film.sheet.gives("h", "Nu", "U", "T_ref")
    return film.facts["surface"] in ("smooth", "rough") and not laid_down and film.medium.varies("mu")


def above_laminar(film: Passage, temperature: Value) -> Value:
    """The logarithm of the Reynolds number over its laminar limit, which is nearly straight in the temperature."""
    viscosity = film.medium.value_at("mu", temperature)
    return np.log(film.sheet.evaluate("m_dot * D_h / A_c") / (viscosity * LAMINAR_DUCT))


def turns_laminar(film: Passage, outlet: Value) -> Value:
    return (above_laminar(film, film.sheet["T_i"]) > _AT_THE_LIMIT) & (above_laminar(film, outlet) < 0)


def warn_of_turning(sheet: Sheet, position: Value) -> None:
    sheet.warn(
        "transitional",
        True,
        f"The flow is taken to turn laminar {{x}} from its inlet, at a Reynolds number of {LAMINAR_DUCT}, and its "
        "thermal layer to start afresh there. A real flow may turn sooner or later, so the heat rate and the "
        "pressure drop are rough; allow a wide margin.",
        x=Amount(position, LENGTH),
    )
