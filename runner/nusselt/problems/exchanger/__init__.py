"""Two streams that exchange heat through a wall."""

from collections.abc import Collection, Iterator

from nusselt.correlations import shell
from nusselt.correlations.correlation import OWN_CORRELATION
from nusselt.problems.declaration import HEAT_RATE, Measure, Problem
from nusselt.problems.exchanger.forms import (
    DUTIES,
    FORMS,
    FOULINGS,
    STREAM_INPUTS,
    SURFACE_INPUTS,
    Unit,
    both,
    in_segments,
)
from nusselt.problems.exchanger.stages import work_exchanger
from nusselt.problems.setup import Setup
from nusselt.problems.terms import Terms
from nusselt.quantities.sides import SIDES, sided, unsided

_OF_THE_FILM = ("correlation", "nusselt", "wall")
_OF_THE_FLOW = ("velocity", "reynolds", "nusselt", "friction_factor", "pressure_drop")


def _conflicts(method: Collection[str], inputs: set[str], setup: Setup[Unit]) -> Iterator[tuple[str, str]]:
    for name, side in setup.sides.items():
        in_tubes = setup.options.tube_side == name
        on_shell_side = setup.shape == "shell_and_tube" and not in_tubes
        flows = "tube_side" in inputs and (in_tubes or "shell_diameter" in inputs)
        flows &= sided("temperature", name) not in inputs
        known = sorted(inputs & {sided("heat_transfer_coefficient", name), "overall_coefficient"})
        for key in (*_OF_THE_FILM, "friction", "friction_factor"):
            if (place := f"{name}.{key}") not in method:
                continue
            if not flows:
                yield place, f"The {name} side's flow is not worked from a geometry, so this has no use. Remove it."
            elif known and key in _OF_THE_FILM:
                yield place, f"`{known[0]}` stands in for a correlation, so this has no use. Remove one of them."
            elif on_shell_side and key in ("wall", "friction"):
                yield place, "This is for a tube or an annulus, not for the shell side. Remove it."
            elif key == "correlation" and side.correlation and side.correlation.id != OWN_CORRELATION:
                if on_shell_side and side.correlation is not shell.KERN:
                    yield place, f"The {name} stream is on the shell side, which takes `kern` or your own formula."
                elif not on_shell_side and side.correlation is shell.KERN:
                    yield place, f"`kern` is for the shell side of a bundle, and the {name} stream is not there."


def _why_absent(name: str, given: Collection[str]) -> str:
    side, plain = unsided(name)
    if not any(key in given for key in (*SURFACE_INPUTS, "heat_rate", *both("mass_flow", "volume_flow"))):
        return "the temperatures alone do not give it. Add a `heat_rate`, or a stream's fluid and flow."
    if sided("temperature", side) in given:
        return f"the {side} side condenses or boils, and its flow is not modelled."
    if plain in _OF_THE_FLOW:
        return f"it needs the geometry of the {side} side, with `tube_side`."
    if side:
        return "it needs both films: their coefficients, or the geometry in place of an overall coefficient."
    if name == "service_coefficient":
        return "it needs a clean `overall_coefficient` and a fouling. Otherwise `overall_coefficient` is this."
    if name in ("area", "overall_coefficient"):
        return "a `conductance` alone does not give it. Give `area` or `overall_coefficient`."
    return ""


def _reckoned_on(name: str, results: Collection[str]) -> str:
    if name == "area":
        return "the tubes' outer surface" * ("diameter" in results)
    fouled = any(fouling in results for fouling in FOULINGS)
    clean = "clean, " * (fouled and "hot_heat_transfer_coefficient" not in results)
    area = "the tubes' outer surface" if "diameter" in results else "the case's `area`"
    return f"{clean}on {area}" * (name == "overall_coefficient")


PROBLEM = Problem(
    name="exchanger",
    terms=Terms(
        nouns="tube pipe exchanger core",
        called="(heat) exchanger, hx/hex, double pipe (exchanger), tube in tube (exchanger), "
        "condenser/evaporator/recuperator/economiser/economizer/calorifier/intercooler/aftercooler/cooler/preheater, "
        "reboiler/vaporiser/vaporizer/chiller/desuperheater/interchanger, "
        "(brazed/gasketed) plate (frame) exchanger/hx, phe/phx, concentric tube/pipe exchanger, hairpin (exchanger)",
        shapes={
            "counterflow": "counter (current), countercurrent",
            "parallel_flow": "parallel, co current, cocurrent/concurrent",
            "shell_and_tube": "shell tube",
            "crossflow": "cross flow",
        },
        names={
            "diameter": "(inner) (body) id/bore, (body) inner diameter, inner body inner diameter",
            "overall_coefficient": "u outer, dirty/fouled (overall) u, "
            "dirty/fouled overall (heat) (transfer) coefficient",
            # Which end each is depends on whose supply it is, so the other end must tell.
            "inlet_temperature": "supply/return/flow temperature",
            "outlet_temperature": "supply/return/flow temperature",
        },
        implied={"shell_and_tube": ("tube_passes",)},
    ),
    work=work_exchanger,
    forms=FORMS,
    shape_advice="How the streams meet is never guessed. Add a `shape`: `counterflow`, `parallel_flow`, "
    "`shell_and_tube` (with `tube_passes`) or `crossflow` (with `mixed`).",
    synonyms=("heat_exchanger",),
    options=Unit,
    family="duct",
    variables={"D": "D_h", "L": "L", "Gz": "Gz", "f": "f"},
    meanings={
        "overall_coefficient": "Overall coefficient on the outer area",
        "area": "Outer area of the tubes",
        "diameter": "Bore of a tube",
        "length": "Length of a tube",
    },
    reckoned_on=_reckoned_on,
    headlines=(
        *("heat_rate", "hot_outlet_temperature", "cold_outlet_temperature"),
        *("overall_coefficient", "hot_pressure_drop", "cold_pressure_drop"),
    ),
    # Where there is no formula the duty is still checked, before the unknown is left to the search.
    closed_form=lambda target, unknown, _: target in DUTIES and unknown in (*SURFACE_INPUTS, *STREAM_INPUTS),
    closed_form_in_segments=True,
    conflicts=_conflicts,
    measures=(
        HEAT_RATE,
        *(Measure(f"{side}-side pressure drop", f"{side}_pressure_drop", least=50) for side in SIDES),
        *(
            Measure(f"{side}-side temperature change", f"{side}_outlet_temperature", f"{side}_inlet_temperature", 1)
            for side in SIDES
        ),
    ),
    in_segments=in_segments,
    why_absent=_why_absent,
)
