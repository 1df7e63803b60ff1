"""A line with no flow, held at one temperature: its wall and its outside alone."""

from dataclasses import replace

from nusselt.parts.cross_section import find_section
from nusselt.parts.film import GEOMETRY, MODEL_CHECKS
from nusselt.parts.layers import Construction
from nusselt.parts.sweating import check_sweating
from nusselt.parts.wall import Wall
from nusselt.problems.declaration import FLOWS, Form, Names
from nusselt.problems.setup import Setup
from nusselt.sheet.sheet import Sheet

_HEADLINES = ("heat_rate", "heat_rate_per_length", "outer_surface_temperature", "dew_point_margin")
_RESULTS = (
    *_HEADLINES,
    *("heat_flux", "area", "hydraulic_diameter", "overall_coefficient", "surface_temperature", "dew_point"),
    *("max_outer_surface_temperature", "min_outer_surface_temperature"),
)
_SIZES = ("length", "width", "apex_angle", "nominal_size", "schedule", "pipe_material")
_METHOD = ("search", "overall_coefficient", "heated")
_HELD = "With `velocity` at zero the line is held at one temperature"
_NO_INLET = f"{_HELD}, and has no inlet. Did you mean `bulk_temperature`? Give that, or a flow above zero."
_NO_FILM = (
    f"{_HELD}, and the inside film is left out, so there is no `heat_transfer_coefficient`. Remove this; or, to "
    "count the film, give a flow, or remove `velocity` and fix the coefficient under `method`."
)


def held_form(flowing: Form, section: tuple[Names, ...], outside: Names) -> Form:
    """What is left of a form with no flow. `outside` names the inputs of the wall and its surroundings."""
    kept = {*_SIZES, *outside, "outside_temperature", "outside_fluid", "burial_depth", "soil_conductivity"}
    needs = {name: groups for name, groups in flowing.needs.items() if name in kept}
    form = replace(
        flowing,
        required=(*section, ("velocity",)),
        optional=tuple(name for name in flowing.optional if name in kept),
        thermal=(),
        results=_RESULTS,
        method=tuple(key for key in flowing.method if key in _METHOD),
        needs=needs | {"velocity": (("bulk_temperature",), ("outside_temperature",))},
        may_be_zero=("velocity",),
        headlines=_HEADLINES,
    )
    lost = {*flowing.inputs, *flowing.results, *flowing.method} - {*form.inputs, *form.results, *form.method}
    declines = {
        name: f"{_HELD}, with no flow and no inside film, so it has no `{name}`. Remove this, or give a flow."
        for name in lost
    }
    declines |= {name: f"`{name}` needs a flow, and `velocity` is zero. Keep one." for name in lost & {*FLOWS}}
    declines |= {"inlet_temperature": _NO_INLET, "inlet_quality": _NO_INLET, "heat_transfer_coefficient": _NO_FILM}
    return replace(form, declines=declines)


def work_held(sheet: Sheet, setup: Setup[Construction]) -> None:
    sheet.presume("Nothing flows, and the line is held at its bulk temperature all along, in a steady state.")
    if not sheet.gives("U"):
        sheet.presume(
            "The bore's surface is at the bulk temperature, as the inside film's resistance is left out. That errs "
            "toward more loss and a hotter skin, or for a cold line toward more gain and a colder skin."
        )
    sheet.heading(GEOMETRY, major=True)
    find_section(sheet, setup.shape, setup.options.heated, setup.options.pipe)
    sheet.default("L", 1, "results are per unit length")
    sheet.let("A = P_h * L")

    sheet.heading("Heat through the wall", major=True)
    sheet.alias("T_stream", "T_b")
    wall = Wall(sheet, setup.shape, setup.options)
    wall.layers.show_curves()
    wall.find_overall_coefficient(left_out="inside film")
    sheet.heading("Heat and temperatures")
    sheet.let("q_L = (T_o - T_b) / R_tot")
    sheet.let("q = q_L / P_h")
    sheet.let("Q = q_L * L")
    wall.find_temperatures()
    sheet.settle()
    if sheet.model.detailed and sheet.has("T_s_o"):
        sheet.alias("T_s_o_max", "T_s_o")
        sheet.alias("T_s_o_min", "T_s_o")

    sheet.heading(MODEL_CHECKS, major=True)
    wall.layers.check_materials()
    check_sweating(sheet)
