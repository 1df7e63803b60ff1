"""Flow through a pipe or duct."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from nusselt.correlations import enhanced
from nusselt.correlations.curved_duct import SCHMIDT
from nusselt.parts.layers import Construction
from nusselt.problems.declaration import (
    FILM_METHOD,
    FLOWS,
    HEAT_RATE,
    PRESSURE_DROP,
    RADIATION,
    STREAM_RESULTS,
    TEMPERATURE_CHANGE,
    UNIFORM_TEMPERATURE_ONLY,
    WALLS,
    Choice,
    Form,
    Names,
    Problem,
    names_of,
)
from nusselt.problems.duct.held import held_form, work_held
from nusselt.problems.duct.line import in_segments, work_duct
from nusselt.problems.duct.stages import work_duct_groups
from nusselt.problems.duct.terms import TERMS
from nusselt.problems.setup import Setup
from nusselt.quantities import results
from nusselt.quantities.givens import ENHANCEMENT

_SECTIONS: dict[str, tuple[Names, ...]] = {
    "circle": (("diameter", "nominal_size"),),
    "square": (("side",),),
    "rectangle": (("width",), ("height",)),
    "ellipse": (("width",), ("height",)),
    "triangle": (("side",),),
    "hexagon": (("side",),),
    "parallel_plates": (("gap",),),
    "annulus": (("inner_diameter",), ("outer_diameter",)),
}
_HEATED = {"annulus": ("inner", "outer"), "parallel_plates": ("both", "one")}
_INSERTS = {
    "tape_twist_ratio": enhanced.MANGLIK_BERGLES,
    "coil_pitch": enhanced.RAVIGURURAJAN_BERGLES,
    "fin_count": enhanced.CARNAVOS,
}
_THERMAL = (*WALLS, "surface_excess", "outside_temperature")
_OUTSIDE_FILMS = ("outside_coefficient", "outside_velocity", "burial_depth")
_OUTSIDE = ("wall_layers", "fouling_resistance", "emissivity", *_OUTSIDE_FILMS, "outside_humidity")
_AT_THE_SKIN = ("max_outer_surface_temperature", "min_outer_surface_temperature")
_DETAILED_ONLY = (
    *(
        "rise",
        "burial_depth",
        "soil_conductivity",
        "outside_humidity",
        "helix_diameter",
        "inlet_quality",
        *_AT_THE_SKIN,
    ),
    *("outlet_pressure", "dew_point", "dew_point_margin", "outlet_quality", "condensate_flow"),
)
_NEED_LENGTH = ("outlet_pressure", "area", "graetz", "pressure_drop", "head_loss", "pumping_power")
_ALONG = ("outlet_temperature", "outlet_surface_temperature", "outlet_heat_flux", "log_mean_difference")
_ONLY_WITH = {
    "`outside_temperature`, with no fixed `overall_coefficient`": ("outer_surface_temperature",),
    "`outside_temperature`, with no fixed `overall_coefficient` and no measured outlet": _AT_THE_SKIN,
    "`outside_humidity`": ("dew_point", "dew_point_margin"),
    "`length` and, for a liquid, its `pressure` at the inlet": ("outlet_pressure",),
    "a named vapour, such as `steam`, with an `outside_temperature`": ("outlet_quality", "condensate_flow"),
    "`measured_outlet_temperature` with `surface_temperature`": ("measured_coefficient",),
    "laminar flow in a round tube or between plates": ("centerline_velocity",),
    "`radius`, in laminar flow": ("local_velocity", "local_shear_stress"),
    "`radius`, in laminar flow under a uniform flux": ("local_temperature",),
    "`roughness`, a tape, a coil or fins": ("heat_transfer_ratio", "pressure_drop_ratio"),
    "`length`": ("graetz",),
}


def _all_or_none(*names: str) -> dict[str, tuple[Names, ...]]:
    return {name: tuple((other,) for other in names if other != name) for name in names}


def _closes(given: Collection[str]) -> dict[str, str]:
    """Beside both temperatures, a heat load sets the flow. It is spread evenly over the wall, as a flux."""
    is_load = {"heat_rate", "inlet_temperature", "outlet_temperature", "length"} <= {*given}
    return {"heat_rate": "heat_flux"} if is_load and not {*FLOWS, *_THERMAL} & {*given} else {}


def _form(shape: str) -> Form:
    needs: dict[str, tuple[Names, ...]] = {
        **dict.fromkeys(_OUTSIDE, (("outside_temperature",),)),
        "outside_temperature": (_OUTSIDE_FILMS,),
        "burial_depth": (("outside_temperature",), ("soil_conductivity",)),
        "soil_conductivity": (("burial_depth",),),
        "inlet_quality": (("outside_temperature",), ("length",)),
        "rise": (("length",),),
        "outside_fluid": (("outside_velocity",),),
        "measured_outlet_temperature": (("inlet_temperature",),),
        "loss_coefficient": (("length",),),
        "pump_efficiency": (("length", "bulk_temperature"),),
    }
    optional: Names = ("length", "roughness", "loss_coefficient", "pump_efficiency", "measured_outlet_temperature")
    optional += (
        "rise",
        *_OUTSIDE,
        "outside_fluid",
        *{"triangle": ("apex_angle",), "parallel_plates": ("width",)}.get(shape, ()),
    )
    if shape == "circle":
        optional += ("pipe_material", "radius", "helix_diameter", "fin_helix_angle", "fin_conductivity")
        needs |= _all_or_none("nominal_size", "schedule") | _all_or_none("tape_twist_ratio", "tape_thickness")
        needs |= {"pipe_material": (("nominal_size",),)}
        needs |= _all_or_none("coil_pitch", "coil_wire_diameter")
        needs |= _all_or_none("fin_count", "fin_height", "fin_thickness")
        needs |= dict.fromkeys(("fin_helix_angle", "fin_conductivity"), (("fin_count",),))
    own = names_of(results.COMMON, results.STREAMS, results.DUCT)
    choices = {"heated": Choice("Which walls exchange heat.", _HEATED[shape])} if shape in _HEATED else {}
    form = Form(
        required=(*_SECTIONS[shape], FLOWS, ("inlet_temperature", "bulk_temperature", "inlet_quality")),
        optional=optional,
        thermal=_THERMAL,
        results=tuple(dict.fromkeys((*STREAM_RESULTS, *FLOWS, *(name for name in own if name != "max_velocity")))),
        method=(*FILM_METHOD, "friction_factor", "friction", "overall_coefficient", *choices),
        waivers={"outside_temperature": "overall_coefficient"},
        exclusive=(
            _OUTSIDE_FILMS,
            ("burial_depth", "emissivity"),
            ("burial_depth", "outside_humidity"),
            ("outside_fluid", "outside_humidity"),
            (*_INSERTS, "roughness"),
            (*_INSERTS, "helix_diameter"),
        ),
        needs=needs,
        choices=choices,
        closes=_closes,
    )
    return replace(form, at_rest=held_form(form, _SECTIONS[shape], _OUTSIDE))


def _closed_form(target: str, unknown: str, given: Collection[str]) -> bool:
    if "measured_outlet_temperature" in given or "inlet_quality" in given:
        return False
    if "inlet_temperature" not in given:
        return unknown in WALLS and target in ("heat_rate", "heat_rate_per_length")
    if unknown in FLOWS:
        return target == "outlet_temperature" and "heat_flux" in given and "length" in given
    return unknown in (*WALLS, "length") and target in ("outlet_temperature", "heat_rate")


def _target_needs(target: str, thermal: bool, given: Collection[str]) -> Names:
    along = "length" not in given and "bulk_temperature" not in given
    return ("length",) if along and (thermal or target in _NEED_LENGTH) else ()


def _conflicts(method: Collection[str], inputs: set[str], setup: Setup[Construction]) -> Iterator[tuple[str, str]]:
    flux = setup.side.wall == "uniform_flux"
    if flux and "outside_temperature" in inputs:
        yield "wall", UNIFORM_TEMPERATURE_ONLY
    if not flux and "surface_excess" in inputs:
        yield "wall", "A constant `surface_excess` means a uniform flux. Remove this."
    if "friction" in method and inputs & {*_INSERTS, "helix_diameter"}:
        yield "friction", "A tape, a coil and fins each have their own friction law. Remove this."
    if "overall_coefficient" in method and "outside_temperature" not in inputs:
        yield "overall_coefficient", "This needs `outside_temperature` under `given`. Add that, or remove this."
    elif "overall_coefficient" in method and (others := [name for name in _OUTSIDE if name in inputs]):
        yield (
            "overall_coefficient",
            f"This stands for the whole wall and the outside, so `{others[0]}` has no use. Keep one.",
        )
    for name, correlation in (_INSERTS | {"helix_diameter": SCHMIDT}).items():
        if setup.side.correlation is correlation and name not in inputs:
            yield "correlation", f"`{correlation.id}` is for a round tube with `{name}`. Give that, or choose another."
    if setup.options.heated == "inner" and inputs & {"wall_layers", "outside_velocity", "emissivity", "burial_depth"}:
        yield "heated", "The outside of an annulus is its outer wall, and the inner one is heated. Add `heated: outer`."


def _why_absent(name: str, given: Collection[str]) -> str:
    if name in _ALONG and "bulk_temperature" in given:
        return "a `bulk_temperature` describes one station, with no outlet. Give `inlet_temperature` instead."
    return next((f"it needs {needed}." for needed, names in _ONLY_WITH.items() if name in names), "")


def _reckoned_on(name: str, values: Mapping[str, float]) -> str:
    """Where the fall in pressure from end to end is not the pressure drop."""
    if name not in ("pressure_drop", "head_loss", "pumping_power"):
        return ""
    if rise := values.get("rise"):
        return f"for friction and fittings alone, without the {'rise' if rise > 0 else 'fall'}"
    if "outlet_pressure" not in values:
        return ""
    drop, fall = values["pressure_drop"], values["pressure"] - values["outlet_pressure"]
    return "for friction and fittings alone, without the change of speed" * (abs(fall - drop) > 0.02 * drop)


PROBLEM = Problem(
    name="duct",
    work=lambda sheet, setup: (work_held if setup.at_rest else work_duct)(sheet, setup),
    forms={shape: _form(shape) for shape in _SECTIONS},
    synonyms=("pipe", "tube"),
    terms=TERMS,
    work_groups=work_duct_groups,
    options=Construction,
    meanings={"overall_coefficient": "Overall coefficient on the inner surface"},
    variables={"D": "D_h", "L": "L", "Gz": "Gz", "f": "f"},
    closed_form=_closed_form,
    target_needs=_target_needs,
    in_proportion={"length": (*_NEED_LENGTH, "heat_rate")},
    conflicts=_conflicts,
    # A given outside coefficient may well include radiation.
    omissions=(replace(RADIATION, applies=lambda given: "outside_velocity" in given),),
    why_absent=_why_absent,
    reckoned_on=_reckoned_on,
    headlines=("condensate_flow",),
    only_with=dict.fromkeys(("heat_transfer_ratio", "pressure_drop_ratio"), names_of(ENHANCEMENT)),
    measures=(HEAT_RATE, PRESSURE_DROP, TEMPERATURE_CHANGE),
    detailed_only=_DETAILED_ONLY,
    detailed_method=("overall_coefficient",),
    in_segments=in_segments,
)
