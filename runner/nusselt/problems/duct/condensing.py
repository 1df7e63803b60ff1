"""A segment in which a vapour is saturated: a homogeneous mixture, which carries its condensate along."""

from nusselt.fluids.substance import Phase, Substance
from nusselt.parts.film import CORRELATION, ENERGY_BALANCE, MODEL_CHECKS, PROPERTY_LOOKUP, REGIME_SELECTION
from nusselt.parts.momentum import find_end_pressure, refuse_choking
from nusselt.parts.pressure_drop import find_pressure_drop
from nusselt.problems.duct.segment import Course, take_over
from nusselt.sheet.quantity import Value
from nusselt.sheet.sheet import Sheet

_TOO_WET = "The pressure drop may be far out, as so wet a mixture separates."
_FILM_MATTERS = "The heat rate is too high by about that share, as the film's resistance is left out."


def saturated(substance: Substance, pressure: Value, phase: Phase, *symbols: str) -> dict[str, Value]:
    return substance.look_up(symbols, substance.dew_point(pressure), pressure, phase)


def state_saturation(sheet: Sheet, substance: Substance, pressure: str, *wanted: str) -> None:
    """`T_sat_v`, and each of `wanted`, such as `rho_l`, whose last letter is the phase."""
    source = substance.citation_at(float(sheet[pressure])) if sheet.recording else ""
    values = {"T_sat_v": substance.dew_point(sheet[pressure])}
    phases: tuple[tuple[str, Phase], ...] = (("_g", "gas"), ("_l", "liquid"))
    for ending, phase in phases:
        symbols = [symbol.removesuffix(ending) for symbol in wanted if symbol.endswith(ending)]
        found = saturated(substance, sheet[pressure], phase, *symbols) if symbols else {}
        values |= {symbol + ending: value for symbol, value in found.items()}
    for symbol, value in values.items():
        meaning = f"{sheet.glossary[symbol].meaning}: {{fluid}} at {{{pressure}:=}}"
        sheet.state(symbol, value, "lookup", meaning, source, fluid=substance.name)


def work_wet_segment(course: Course, sheet: Sheet) -> None:
    substance = course.setup.fluid.substance
    assert substance
    sheet.presume(
        "Where it is wet, the vapour is homogeneous and saturated at the local pressure, with the vapour's viscosity. "
        "It carries its condensate along."
    )
    take_over(sheet, "p_a", "rho_a", "X_a", "i_i")

    sheet.heading(PROPERTY_LOOKUP)
    sheet.assume("p_e", sheet["p_a"])
    sheet.assume("X_b", sheet["X_a"])
    sheet.let("p_m = (p_a + p_e) / 2")
    sheet.let("X_e = min(X_b, 1)")
    sheet.let("X_m = (X_a + X_e) / 2")
    state_saturation(sheet, substance, "p_m", "rho_g", "rho_l")
    vapour = saturated(substance, sheet["p_m"], "gas", "mu", "a_s", "c_p")
    sheet.state("mu", vapour["mu"], "lookup", "Viscosity of the saturated vapour")
    sheet.let("rho = 1 / (X_m / rho_g + (1 - X_m) / rho_l)", "Density of the mixture")
    sheet.alias("T_b", "T_sat_v")
    sheet.alias("p", "p_m")
    film = course.film(sheet)

    sheet.heading(REGIME_SELECTION)
    sheet.let("V_m = m_dot / (rho * A_c)")
    film.select_regime(by_mass=True)
    sheet.label("regime", film.regime)
    sheet.heading(CORRELATION)
    if not sheet.gives("f"):
        film.find_friction_factor()
    film.conclude_friction()

    with sheet.standing_for("L", sheet.key("dL")):
        sheet.heading("Friction and pressure")
        find_pressure_drop(sheet)
    with sheet.variant("e", "at the outlet"):
        state_saturation(sheet, substance, "p_e", "rho_g", "rho_l", "i_g", "i_l")
    sheet.let("rho_e = 1 / (X_e / rho_g__e + (1 - X_e) / rho_l__e)")
    find_end_pressure(sheet, accelerates=True)
    refuse_choking(sheet, vapour["a_s"])

    wall = course.wall(sheet)
    wall.find_overall_coefficient(left_out="condensing film")
    sheet.heading(ENERGY_BALANCE)
    _find_loss(sheet)
    wall.find_temperatures()
    sheet.let("Q = q_L * dL")
    sheet.let("i_e = i_i + Q / m_dot - (V_e**2 - V_a**2) / 2" + " - g * dz" * sheet.has("dz"))
    sheet.let("X_b = (i_e - i_l__e) / (i_g__e - i_l__e)")
    sheet.refuse_at_end(
        sheet["X_b"] <= 0,
        "the vapour would all have condensed by {x_s} from the inlet, and only a line that stays mostly vapour is "
        "modelled. Give a higher flow, a shorter length or more insulation.",
    )
    sheet.settle()
    if sheet.decide(sheet["X_b"] > 1):
        sheet.state("c_p", vapour["c_p"], "lookup", "Specific heat of the saturated vapour")
        sheet.let(
            "T_e = T_sat_v__e + (i_e - i_g__e) / c_p", "Outlet temperature: the falling pressure dries the vapour"
        )
    else:
        sheet.alias("T_e", "T_sat_v__e")
    sheet.heading(MODEL_CHECKS)
    sheet.check("Homogeneous mixture", "X_e", 0.8, None, _TOO_WET, "out_of_range")
    _check_film(sheet, substance)


def work_wet_station(course: Course, sheet: Sheet) -> None:
    sheet.alias("T_stream", "T_b")
    wall = course.wall(sheet)
    wall.find_overall_coefficient(left_out="condensing film")
    _find_loss(sheet)
    wall.find_temperatures()
    sheet.settle()
    wall.layers.check_materials()


def _find_loss(sheet: Sheet) -> None:
    sheet.let("q_L = (T_o - T_b) / R_tot")
    sheet.let("q = q_L / P_h")


def _check_film(sheet: Sheet, substance: Substance) -> None:
    """Chato's coefficient for a slow vapour in a level tube; a fast one thins the film, and gives more."""
    if sheet.gives("U") or not sheet.decide(sheet["q"] < 0) or not substance.provides >= {"k", "mu"}:
        return
    liquid = saturated(substance, sheet["p_m"], "liquid", "k", "mu")
    with sheet.variant("l", "of the condensate"):
        for symbol, value in liquid.items():
            sheet.state(symbol, value, "lookup", f"{sheet.glossary[symbol].meaning} of the condensate")
    sheet.let(
        "h_c = 0.456 * k__l * (g * rho_l * (rho_l - rho_g) * (i_g__e - i_l__e) / (mu__l * abs(q) * D_h))**(1/3)",
        source="chato_1962",
    )
    sheet.check("Condensing film left out", "U / h_c", None, 0.05, _FILM_MATTERS, "out_of_range")
