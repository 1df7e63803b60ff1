"""A duct in segments: the state at its inlet, the march along it, and the totals."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from nusselt.fluids.lookup import Medium
from nusselt.fluids.shipped import AtmosphericFluid
from nusselt.fluids.substance import ATMOSPHERE
from nusselt.parts.film import MODEL_CHECKS
from nusselt.parts.layers import Construction, Layers
from nusselt.parts.passage import Passage
from nusselt.parts.pressure_drop import default_losses
from nusselt.parts.stream import check_constant_density
from nusselt.parts.sweating import check_sweating
from nusselt.problems.duct import totals
from nusselt.problems.duct.condensing import state_saturation
from nusselt.problems.duct.march import March, Segment
from nusselt.problems.duct.segment import Course
from nusselt.problems.duct.stages import THERMAL, describe, work_at_mean
from nusselt.problems.setup import Setup
from nusselt.sheet.quantity import Value
from nusselt.sheet.sheet import Sheet

_FROM_STATIONS = ("", "T_s_e", "q_e", "T_s_o_max", "T_s_o_min", "dT_dew")


def in_segments(inputs: Collection[str]) -> bool:
    inlet = "inlet_temperature" in inputs or "inlet_quality" in inputs
    return inlet and "length" in inputs and "measured_outlet_temperature" not in inputs


def work_duct(sheet: Sheet, setup: Setup[Construction]) -> None:
    describe(sheet, setup)
    if sheet.gives("X_i"):
        _enter_saturated(sheet, setup)
        setup = setup.with_side(phase="gas")
    if sheet.model.detailed and in_segments({sheet.name_of(key) for key in sheet.given & sheet.glossary.keys()}):
        film = Passage(sheet, setup.side, setup.shape, setup.options.heated, has_length=True)
        if _data_suffice(film):
            _work_line(sheet, setup, film)
            return
    work_at_mean(sheet, setup)


def _work_line(sheet: Sheet, setup: Setup[Construction], film: Passage) -> None:
    heated = sheet.gives(*THERMAL)
    if not heated:
        sheet.presume("No heat crosses the wall, as the case gives no thermal condition.")
    if not sheet.gives("X_i"):
        sheet.heading("At the inlet", major=True)
    course = _enter(sheet, setup, film)
    sheet.let("A = P_h * L")
    Layers(sheet, setup.shape, setup.options).show_curves()
    inlet = _inlet_state(sheet, course, film.medium)
    march, segments = _march(sheet, course, film, inlet)
    stations = march.stations(inlet, segments) if heated and sheet.model.only in _FROM_STATIONS else []
    sheet.profiles["segments"] = [one.worked.values for one in segments]
    sheet.profiles["stations"] = [one.values for one in stations]

    totals.show_segments(sheet, segments)
    totals.add_up(sheet, course, segments)
    totals.find_extremes(sheet, stations)
    sheet.heading(MODEL_CHECKS, major=True)
    totals.gather(sheet, segments, stations)
    check_sweating(sheet)
    if not course.expands and sheet.has("dp") and course.setup.side.phase == "gas":
        check_constant_density(sheet)


def _data_suffice(film: Passage) -> bool:
    """With less, the duct is worked at its mean, which gives whatever the data allow."""
    sheet = film.sheet
    known = film.medium.values_at(sheet["T_i"]).keys()
    flow = sheet.gives("m_dot", "V_dot_std") or (sheet.gives("V", "V_dot") and ("rho" in known or sheet.has("rho_i")))
    coefficient = sheet.gives("h", "U") or ("k" in known and (sheet.gives("Nu") or "mu" in known))
    return flow and "c_p" in known and (coefficient or not sheet.gives(*THERMAL))


def _enter_saturated(sheet: Sheet, setup: Setup[Construction]) -> None:
    fluid = setup.fluid
    sheet.default("p", ATMOSPHERE, "one standard atmosphere")
    pure = (
        fluid.substance and "i" in fluid.substance.provides and not (fluid.fixed or fluid.table or sheet.gives("T_ref"))
    )
    sheet.refuse(
        not pure, "it needs a named fluid, such as `steam`, with no properties of the case's own.", "inlet_quality"
    )
    assert fluid.substance
    sheet.refuse(
        "liquid" in (fluid.substance.phase, fluid.substance.usual_phase),
        "a saturated inlet is a vapour, and {fluid} names a liquid. For the vapour, write "
        + ("`steam`" if fluid.substance.name == "water" else "its formula")
        + "; for the liquid, give its `inlet_temperature`, at or below boiling.",
        "inlet_quality",
        fluid=fluid.substance.name,
    )
    boiling, dew = fluid.substance.boiling_point(sheet["p"]), fluid.substance.dew_point(sheet["p"])
    words = "{fluid} has no one saturation temperature at {p}. Check the `pressure`, or give `inlet_temperature`."
    sheet.refuse(np.logical_not(boiling == dew), words, "inlet_quality", fluid=fluid.substance.name)
    sheet.heading("At the inlet", major=True)
    with sheet.variant("i", "at the inlet"):
        state_saturation(sheet, fluid.substance, "p", "rho_g", "rho_l", "i_g", "i_l")
    sheet.alias("T_i", "T_sat_v__i")
    sheet.let("rho_i = 1 / (X_i / rho_g__i + (1 - X_i) / rho_l__i)")
    sheet.let("i_i = i_l__i + X_i * (i_g__i - i_l__i)")


def _enter(sheet: Sheet, setup: Setup[Construction], film: Passage) -> Course:
    medium, known = film.medium, film.medium.values_at(sheet["T_i"])
    if setup.side.flow_reference and sheet.has("V_dot_std"):
        medium.look_up_standard_density(*setup.side.flow_reference)
    if medium.varies("rho"):
        medium.look_up_elsewhere("rho_i", "rho", "T_i", optional=not sheet.gives("V", "V_dot"))
    elif sheet.has("rho") and not sheet.has("rho_i"):
        sheet.alias("rho_i", "rho")
    elif "rho" in known and not sheet.has("rho_i"):
        sheet.state("rho_i", known["rho"], "lookup", "Density, as it follows from the fixed properties")
    film.find_inlet_flow()

    with sheet.standing_for("rho", sheet.key("rho_i")):
        gas = medium.is_gas()
    has_drop = "rho" in known and ("mu" in known or sheet.gives("f"))
    if has_drop:
        default_losses(sheet)
    course = Course(setup.with_side(phase="gas" if gas else "liquid"), has_drop and (gas or sheet.gives("p")))
    if not (gas and has_drop and medium.varies("rho") and (sheet.has("X_i") or sheet.includes("expansion"))):
        return course
    named = medium.substance is not None and medium.sources == [medium.substance]
    # Air near 1 atm is an ideal gas, and its own table saves the start of CoolProp.
    ideal = (
        isinstance(medium.substance, AtmosphericFluid)
        and not sheet.has("X_i")
        and sheet.decide(sheet["p"] == ATMOSPHERE)
    )
    saturation = medium.saturation if named and not ideal else None
    vapour = saturation is not None and sheet.decide(saturation.boiling == saturation.dew)
    condenses = vapour and sheet.has("T_o") and not setup.fluid.fixed and not sheet.gives("T_ref")
    return replace(course, expands=True, follows_pressure=named and not ideal, vapour=vapour, condenses=condenses)


def _inlet_state(sheet: Sheet, course: Course, medium: Medium) -> dict[str, Value]:
    state = {"T_a": sheet["T_i"]} | ({"p_a": sheet["p"]} if course.has_pressure else {})
    if sheet.has("X_i"):
        return state | {"rho_a": sheet["rho_i"], "X_a": sheet["X_i"], "i_i": sheet["i_i"]}
    if course.has_pressure and medium.varies("rho"):
        state["rho_a"] = course.density(medium, sheet["T_i"], sheet["p"])
    return state


def _march(sheet: Sheet, course: Course, film: Passage, inlet: dict[str, Value]) -> tuple[March, list[Segment]]:
    """A mean flux over a wall at one temperature, or the reverse, holds only for the whole, so that is iterated."""
    flux = course.setup.side.wall == "uniform_flux"
    if sheet.gives("Q"):
        sheet.let("q = Q / A", "The heat load, spread evenly")
        march = March(sheet, course, film, {"q": sheet["q"], "Q": None})
        return march, march.segments(inlet)
    if not sheet.gives("T_s" if flux else "q"):
        march = March(sheet, course, film, {})
        return march, march.segments(inlet)
    capacity = sheet["m_dot"] * film.medium.value_at("c_p", sheet["T_i"]) / sheet["A"]
    sheet.assume("T_q" if flux else "T_s", sheet["T_i"])
    tried = capacity * (sheet["T_q"] - sheet["T_i"]) if flux else sheet["T_s"]
    march = March(sheet, course, film, {"q": tried, "T_s": None} if flux else {"T_s": tried, "q": None})
    segments = march.segments(inlet)
    coefficient = totals.mean(sheet, segments, "U")
    if flux:
        better = tried + (sheet["T_s"] - totals.mean(sheet, segments, "T_s")) / (1 / coefficient + 1 / (2 * capacity))
        sheet.put("T_q", sheet["T_i"] + better / capacity)
        sheet.state("q", tried, "root", "Uniform flux: the one for which the segments' surface has the given mean")
    else:
        missed = sheet["q"] - totals.total(segments, "Q") / sheet["A"]
        better = tried - missed / (capacity * np.expm1(-coefficient / capacity))
        sheet.state("T_s", better, "root", "Wall temperature: the one for which the segments pass the given mean flux")
    sheet.settle()
    return march, segments
