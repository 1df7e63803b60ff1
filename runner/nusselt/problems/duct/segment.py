"""One segment of a duct, and one station along it: the same four stages as for the whole, at the local state."""

from dataclasses import dataclass

import numpy as np

from nusselt.fluids.lookup import Medium
from nusselt.fluids.phase import Saturation
from nusselt.parts.film import CORRELATION, ENERGY_BALANCE, MODEL_CHECKS, PROPERTY_LOOKUP, REGIME_SELECTION
from nusselt.parts.film_checks import check_mach, check_phase, find_expansion
from nusselt.parts.layers import Construction
from nusselt.parts.momentum import check_pressure_left, find_drift, find_end_pressure, refuse_choking
from nusselt.parts.passage import Passage
from nusselt.parts.pressure_drop import find_pressure_drop
from nusselt.parts.stream import DriftingStream
from nusselt.parts.wall import Wall
from nusselt.problems.duct.conditions import Balance
from nusselt.problems.duct.hydraulics import work_around_friction
from nusselt.problems.duct.stages import THERMAL, check_laminar_buoyancy
from nusselt.problems.setup import Setup
from nusselt.sheet.quantity import Value
from nusselt.sheet.sheet import Sheet

_OF_THE_WHOLE = {"T_a": "T_i", "p_a": "p", "rho_a": "rho_i", "X_a": "X_i"}
_FAST = "The heat transfer is less sure, as the gas at the wall is heated by being stopped, which is left out."
_FAST_UNHEATED = "The friction is less sure, as its law is for a slow flow, and the duct is not far from choking."


@dataclass(frozen=True)
class Course:
    """What holds all along one duct.

    A gas that `expands` takes its properties at the local pressure if it `follows_pressure`; otherwise its density is
    in proportion to that. A `vapour` has one saturation temperature, and `condenses` there if it has an outside.
    """

    setup: Setup[Construction]
    has_pressure: bool
    expands: bool = False
    follows_pressure: bool = False
    vapour: bool = False
    condenses: bool = False

    def film(self, sheet: Sheet) -> Passage:
        return Passage(sheet, self.setup.side, self.setup.shape, self.setup.options.heated, has_length=True)

    def wall(self, sheet: Sheet) -> Wall:
        return Wall(sheet, self.setup.shape, self.setup.options)

    def density(self, medium: Medium, temperature: Value, pressure: Value) -> Value:
        sheet = medium.sheet
        temperature = sheet["T_ref"] if sheet.gives("T_ref") else temperature
        if not self.expands:
            return medium.value_at("rho", temperature)
        if not self.follows_pressure:
            return medium.value_at("rho", temperature) * pressure / medium.pressure
        if self.vapour and medium.substance:
            temperature = np.fmax(temperature, medium.substance.dew_point(pressure))
        return medium.at_pressure(pressure).value_at("rho", temperature)


def take_over(sheet: Sheet, *symbols: str) -> None:
    """From the row above in the table of segments, or from the inlet where the one segment is the whole duct."""
    whole = not sheet.has("x_b")
    for symbol in filter(sheet.has, ("x_a", "x_b", *symbols)):
        own = _OF_THE_WHOLE.get(symbol, "")
        if whole and own and sheet.has(own) and np.all(sheet[own] == sheet[symbol]):
            sheet.alias(symbol, own)
        elif not (whole and symbol == "i_i"):
            sheet.state(symbol, sheet[symbol], "lookup")
    sheet.alias("x_s", "L" if whole else "x_b")
    if whole:
        sheet.alias("dL", "L")
        return
    sheet.let("dL = x_b - x_a")
    for symbol, equation in (("K", "K_s = K * dL / L"), ("dz", "dz_s = dz * dL / L")):
        if sheet.gives(symbol):
            sheet.let(equation)
            sheet.alias(symbol, f"{symbol}_s")


def work_segment(course: Course, sheet: Sheet) -> None:
    take_over(sheet, "x_l", "T_a", "p_a", "rho_a")
    sheet.alias("T_in", "T_i")
    sheet.alias("T_i", "T_a")
    heated = sheet.gives(*THERMAL)

    sheet.heading(PROPERTY_LOOKUP)
    sheet.assume("T_e", sheet["T_a"])
    if heated and not sheet.has("T_s"):
        sheet.assume("T_s", sheet["T_a"])
    if course.expands:
        sheet.assume("p_e", sheet["p_a"])
        sheet.let("p_m = (p_a + p_e) / 2")
    if course.follows_pressure:
        sheet.alias("p", "p_m")
    film = course.film(sheet)
    stream, wall = DriftingStream(film), course.wall(sheet)
    _find_properties(course, film)

    sheet.heading(REGIME_SELECTION)
    sheet.let("V_m = m_dot / (rho * A_c)")
    film.select_regime(by_mass=sheet.has("rho_p"))
    if film.regime:
        sheet.label("regime", film.regime)

    _correlate(film)
    film.conclude_friction()

    with sheet.standing_for("L", sheet.key("dL")):
        sheet.heading("Friction and pressure")
        find_pressure_drop(sheet)
        if course.expands:
            _find_end_pressure(course, film)
        _find_drift(course, film)
        sheet.heading(ENERGY_BALANCE)
        if heated:
            Balance(sheet, film, stream, wall).work()
        else:
            sheet.let("T_e = T_a + dT_0")
            stream.settle()
        if course.has_pressure and not course.expands:
            _find_end_pressure(course, film)
    if film.regime:
        work_around_friction(film)
    _check_segment(course, film, stream)


def work_station(course: Course, sheet: Sheet) -> None:
    """The coefficient is that of a very short segment."""
    sheet.alias("T_in", "T_i")
    if course.follows_pressure:
        sheet.alias("p", "p_m")
    if not sheet.has("T_s"):
        sheet.assume("T_s", sheet["T_b"])
    film, wall = course.film(sheet), course.wall(sheet)
    _look_up(course, film)
    sheet.let("V_m = m_dot / (rho * A_c)")
    film.select_regime(by_mass=sheet.has("rho_p"))
    _correlate(film)
    if film.side.correlation and film.side.correlation.local and sheet.has("h"):
        with sheet.variant("x", "at the station"):
            sheet.alias("L", "x_b")
            film.find_outlet_coefficient()
        sheet.alias("h_eff", "h_e__x")
    Balance(sheet, film, DriftingStream(film), wall).work()
    check_phase(film, "T_s")
    check_mach(film, "V_m", "T_b", *[_FAST] * course.expands)
    wall.layers.check_materials()


def _find_properties(course: Course, film: Passage) -> None:
    sheet, saturation = film.sheet, film.medium.saturation
    sheet.let("T_b = (T_a + T_e) / 2")
    if course.vapour and saturation:
        # Only a trial gets here: a segment that ends below saturation is cut short, or refused.
        sheet.put("T_b", np.fmax(sheet["T_b"], saturation.dew))
    sheet.alias("T_out", "T_e")
    _look_up(course, film)
    sheet.alias("c_p_m", "c_p")


def _look_up(course: Course, film: Passage) -> None:
    sheet = film.sheet
    film.look_up_properties("T_b")
    if course.expands and not course.follows_pressure:
        sheet.let("rho_p = rho * p_m / p")
        sheet.alias("rho", "rho_p")


def _correlate(film: Passage) -> None:
    film.sheet.heading(CORRELATION)
    if not film.sheet.gives("f"):
        film.find_friction_factor()
    if film.side.heat_wanted:
        film.find_coefficient()
    film.find_surface_efficiency()


def _find_end_pressure(course: Course, film: Passage) -> None:
    sheet, medium = film.sheet, film.medium
    if accelerates := medium.varies("rho"):
        pressure = sheet["p_e"] if course.expands else sheet["p"]
        words = "Density at the outlet, at {T_e:=}" + " and {p_e:=}" * course.expands
        source = medium.sources[0].citation_at(float(medium.pressure)) if sheet.recording else ""
        sheet.state("rho_e", course.density(medium, sheet["T_e"], pressure), "lookup", words, source)
    find_end_pressure(sheet, accelerates)
    if course.expands:
        refuse_choking(sheet, _speed_of_sound(medium, pressure))


def _speed_of_sound(medium: Medium, pressure: Value) -> Value:
    """At the outlet: its ratio to the isothermal one is taken from the segment's mean state."""
    sheet, source = medium.sheet, medium.substance
    isothermal = np.sqrt(pressure / sheet["rho_e"])
    if not source or "a_s" not in source.provides:
        return np.sqrt(1.4) * isothermal
    mean = source.look_up(["a_s"], sheet["T_b"], medium.pressure, medium.phase)["a_s"]
    return mean * isothermal / np.sqrt(sheet["p_m"] / sheet["rho"])


def _find_drift(course: Course, film: Passage) -> None:
    sheet = film.sheet
    if sheet.has("dp") and sheet.includes("work"):
        find_expansion(film, "T_b")
        find_drift(sheet, course.expands)
    else:
        sheet.let("dT_0 = 0", "Friction heat is left out")


def _check_segment(course: Course, film: Passage, stream: DriftingStream) -> None:
    sheet, medium = film.sheet, film.medium
    sheet.heading(MODEL_CHECKS)
    if medium.substance and medium.saturation and not course.condenses:
        saturation = Saturation(medium.substance, sheet["p_e"]) if course.follows_pressure else medium.saturation
        saturation.check_outlet(sheet, medium.phase, sheet["T_e"], "be at {T} by {x_s} from the inlet")
    medium.check_covers("T_a", "T_e")
    check_phase(film, "T_s")
    stream.check_specific_heat()
    check_mach(film, "V_m", "T_b", *[_FAST if sheet.gives(*THERMAL) else _FAST_UNHEATED] * course.expands)
    if course.has_pressure and not medium.is_gas():
        check_pressure_left(sheet, medium, "p_e", "T_e")
    check_laminar_buoyancy(film)
