"""A bank of tubes at one temperature, across a stream."""

from collections.abc import Collection, Iterator

from nusselt.correlations import bank
from nusselt.problems.declaration import (
    FILM_METHOD,
    STREAM_RESULTS,
    UNIFORM_TEMPERATURE_ONLY,
    Form,
    NoOptions,
    Problem,
    names_of,
)
from nusselt.problems.setup import Setup
from nusselt.problems.terms import Terms
from nusselt.problems.tube_bank.bundle import work_bank
from nusselt.quantities.results import STREAMS

_SIZES = ("diameter", "transverse_pitch", "longitudinal_pitch", "rows")
_NEED_TUBES = ("area", "mass_flow", "heat_rate", "heat_rate_per_length", "pumping_power")
_FORM = Form(
    required=(*((name,) for name in _SIZES), ("velocity", "mass_flow", "volume_flow"), ("inlet_temperature",)),
    needs=dict.fromkeys(("mass_flow", "volume_flow"), (("tubes_per_row",),)),
    optional=("tubes_per_row", "length"),
    thermal=("surface_temperature",),
    results=(*STREAM_RESULTS, "velocity", "volume_flow", *names_of(STREAMS)),
    method=(*FILM_METHOD, "friction_factor", "row_factor"),
)


def _conflicts(method: Collection[str], _: set[str], setup: Setup[NoOptions]) -> Iterator[tuple[str, str]]:
    if setup.side.wall == "uniform_flux":
        yield "wall", UNIFORM_TEMPERATURE_ONLY
    banked = setup.side.correlation in (None, bank.ZUKAUSKAS_BANK, bank.GRIMISON)
    if "row_factor" in method and (not banked or "nusselt" in method or "heat_transfer_coefficient" in method):
        yield "row_factor", "Only `zukauskas_bank` and `grimison` use a row factor. Remove this."


PROBLEM = Problem(
    name="tube_bank",
    terms=Terms(
        nouns="tube pipe bank bundle",
        called="(tube) bank/bundle (crossflow), tube bank/bundle cross flow, tubes crossflow, tubes cross flow",
        shapes={"inline": "aligned, in line, square (pitch)", "staggered": "triangular (pitch)"},
        names={
            "diameter": "od, outer diameter",
            "inlet_temperature": "(fluid) temperature, freestream/ambient/approach temperature",
        },
    ),
    work=work_bank,
    forms={"inline": _FORM, "staggered": _FORM},
    shape_advice="A bank's layout is never guessed. Add `shape: inline` or `shape: staggered`.",
    variables={name: name for name in ("D", "S_T", "S_L", "N_L")},
    closed_form=lambda target, unknown, _: (
        unknown == "surface_temperature" and target in ("outlet_temperature", "heat_rate")
    ),
    target_needs=lambda target, _, given: ("tubes_per_row",) * (target in _NEED_TUBES and "tubes_per_row" not in given),
    conflicts=_conflicts,
)
