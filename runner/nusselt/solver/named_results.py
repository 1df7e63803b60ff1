"""The named results on a finished sheet."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from nusselt.case.model import Case
from nusselt.problems import PROBLEMS
from nusselt.problems.setup import Setup
from nusselt.quantities import BY_NAME
from nusselt.quantities.givens import LAYERS
from nusselt.sheet.quantity import Quantity, Value
from nusselt.sheet.sheet import Sheet

HEADLINES = (
    "time",
    "final_temperature",
    "heat_rate",
    "outlet_temperature",
    "surface_temperature",
    "heat_transfer_coefficient",
    "pressure_drop",
    "outlet_pressure",
    "drag_force",
    "heat_transfer_ratio",
    "pressure_drop_ratio",
    "measured_coefficient",
)


@cache
def _quantities(problem: str, shape: str) -> tuple[Quantity, ...]:
    form = PROBLEMS[problem].forms[shape]
    names = {*form.inputs, *form.results, *form.fluid_inputs, *form.settings}
    return tuple(quantity for quantity in BY_NAME.values() if quantity.name in names or quantity in LAYERS)


def results_on(sheet: Sheet, setup: Setup) -> dict[str, Value]:
    keys = {quantity.name: sheet.key(quantity.symbol) for quantity in _quantities(setup.problem, setup.shape)}
    return {name: sheet.values[key] for name, key in keys.items() if key in sheet.values}


def headline_of(case: Case, available: Mapping[str, Value]) -> tuple[str, ...]:
    """What `find` names, with the unknown; or else the usual answers."""
    unknown = (case.unknown.name,) if case.unknown and case.unknown.name in available else ()
    usual = (*(name for name in case.draft.problem.headlines if np.any(available.get(name, 0))), *HEADLINES)
    usual = case.draft.form.headlines or usual
    idle = (*case.givens, *(["drag_force"] if case.inputs.get("V") == 0 else []))
    chosen = case.draft.find or tuple(name for name in usual if name in available and name not in idle)
    fallback = (name for name in ("reynolds", "nusselt", "friction_factor", "volume_flow") if name in available)
    fallback = (name for name in fallback if not (case.setup.groups_alone and name != "nusselt"))
    return tuple(dict.fromkeys((*unknown, *chosen))) or tuple(fallback)
