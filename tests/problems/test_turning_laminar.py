"""A flow that turns laminar on its way: an integration down to Re 2300, and finite volumes across the radius beyond."""

from math import log, pi

import ht
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from drawing.calculator import agrees, read_off
from nusselt.case.loader import load_case
from nusselt.report import composition
from nusselt.report.html import render_html
from nusselt.sheet.fidelity import DETAILED, Model
from nusselt.solver.iteration import solve_batch, solve_one
from nusselt.solver.single import work_case
from problems.cases import Spec
from problems.exchanger import units
from problems.radial_oracle import CONDUCTIVITY, DENSITY, SPECIFIC_HEAT, marched

BORE, AT_INLET, OUTSIDE = 0.02, 0.004, 2000
WATERY = {"specific_heat": "4000 J/(kg K)"}
IN_DETAIL = {"model": "detailed"}


def thickening(inlet, kelvin):
    """A viscosity that is e times greater for each `kelvin` below the inlet's temperature."""
    return lambda T: AT_INLET * np.exp((inlet - T) / kelvin)


def liquid(viscosity):
    rows = [{"temperature": f"{T} K", "viscosity": f"{viscosity(T)} Pa s"} for T in range(290, 385, 2)]
    fixed = {"density": DENSITY, "specific_heat": SPECIFIC_HEAT, "conductivity": CONDUCTIVITY}
    return Spec("duct", {}, fixed | {"table": rows}).case()["fluid"]


def flow_at(reynolds):
    return reynolds * pi * BORE * AT_INLET / 4


def before_the_turn(x, reynolds, inlet, bulk, wall, viscosity):
    """The local Nusselt number and friction factor, as the manual gives them."""
    prandtl, ratio = viscosity(bulk) * SPECIFIC_HEAT / CONDUCTIVITY, viscosity(bulk) / viscosity(wall)
    smooth = (0.79 * log(max(reynolds, 4000)) - 1.64) ** -2
    developed = ht.turbulent_Gnielinski(max(reynolds, 4000), prandtl, smooth)
    turbulent = np.array([developed * (1 + (BORE / x) ** (2 / 3) / 3) * ratio**0.11, smooth * ratio**-0.25])

    ends = x * np.array([0.999, 1.001])
    means = (3.66**3 + 0.7**3 + (1.615 * (2300 * prandtl * BORE / ends) ** (1 / 3) - 0.7) ** 3) ** (1 / 3)
    nusselt = np.diff(ends * means)[0] / (0.002 * x) * ratio**0.14
    radii = (np.arange(300) + 0.5) / 300
    profile = np.minimum(nusselt * (1 - radii) / 2, np.clip((inlet - wall) / (bulk - wall), 1, 1.8))
    fluidity = np.mean(4 * radii**3 * viscosity(bulk) / viscosity(wall + (bulk - wall) * profile))
    laminar = np.array([nusselt, 64 / 2300 / fluidity])
    return laminar + (turbulent - laminar) * min((reynolds - 2300) / 1700, 1)


def integrated(length, flow, inlet, other, viscosity, resistance=0, warming=0):
    """The heat gained, the pressure drop and the place of the turn. `other` is as `marched` takes its wall."""

    def above_laminar(_, state):
        return 4 * flow / (pi * BORE * viscosity(state[0])) - 2300

    def slopes(root, state):
        """Against the cube root of the distance, in which the entry is smooth."""
        bulk, beyond, _ = state
        x, wall = root**3, beyond
        for _ in range(5 if resistance else 1):
            nusselt, friction = before_the_turn(x, above_laminar(x, state) + 2300, inlet, bulk, wall, viscosity)
            lost = (bulk - beyond) / (1 / (pi * CONDUCTIVITY * nusselt) + resistance)
            wall = beyond + lost * resistance
        gradient = friction * 8 * flow**2 / (DENSITY * pi**2 * BORE**5)
        return 3 * root**2 * np.array([-lost / (flow * SPECIFIC_HEAT), lost * warming, gradient])

    above_laminar.terminal = True
    first = solve_ivp(slopes, (1e-4, length ** (1 / 3)), (inlet, other, 0), events=above_laminar, rtol=1e-7)
    turn, (bulk, other, drop) = first.t[-1] ** 3, first.y[:, -1]
    heat, more = marched(0, BORE / 2, length - turn, flow, bulk, other, viscosity, "outer", resistance, warming)
    return heat + flow * SPECIFIC_HEAT * (bulk - inlet), drop + more, turn


def duct(reynolds=3000, length=12, wall=310, kelvin=28):
    given = {"diameter": BORE, "length": length, "mass_flow": flow_at(reynolds), "inlet_temperature": 380}
    case = Spec("duct", given | {"surface_temperature": wall}, method=IN_DETAIL).case()
    return case | {"fluid": liquid(thickening(380, kelvin))}


def double_pipe(shape="counterflow", side="hot", reynolds=3000, length=12, find=(), **changes):
    """The stream in the tube thickens as it nears the other's temperature, as a gas does if it is the cold one."""
    other, inlet, kelvin = ("cold", 380, 28) if side == "hot" else ("hot", 310, -28)
    given = {"tube_side": side, "diameter": BORE, "length": length, f"{other}_heat_transfer_coefficient": OUTSIDE}
    given |= {"hot_inlet_temperature": 380, "cold_inlet_temperature": 310}
    given |= {f"{side}_mass_flow": flow_at(reynolds), f"{other}_mass_flow": 0.4}
    fluids = {side: liquid(thickening(inlet, kelvin)), other: WATERY}
    return units.case(shape, fluids, given, changes, find=find, method=IN_DETAIL)


def loaded(case):
    return load_case(case).under(Model(DETAILED))


def worked(case):
    return work_case(loaded(case))


def warnings_of(solution):
    return " ".join(caution.text.plain(solution.case.draft.style) for caution in solution.sheet.cautions)


@pytest.mark.parametrize("case", [(2400, 10, 330, 28), (3000, 12, 310, 28), (4000, 30, 295, 20), (8000, 150, 300, 28)])
def test_a_duct(case):
    reynolds, length, wall, kelvin = case
    heat, drop, turn = integrated(length, flow_at(reynolds), 380, wall, thickening(380, kelvin))
    found = worked(duct(*case))
    assert found.values["heat_rate"] == approx(heat, rel=0.04)
    assert found.values["pressure_drop"] == approx(drop, rel=0.06)
    assert found.sheet.profiles["segments"][-1]["x_l"] == approx(turn, rel=0.03)


@pytest.mark.parametrize(
    ("shape", "side", "reynolds", "length"),
    [("counterflow", "hot", 3000, 40), ("parallel_flow", "hot", 5000, 60), ("counterflow", "cold", 3000, 20)],
)
def test_a_double_pipe(shape, side, reynolds, length):
    inlet, other, kelvin = (380, 310, 28) if side == "hot" else (310, 380, -28)
    warming, heat, parallel = 1 / (0.4 * 4000), 0, shape == "parallel_flow"
    for _ in range(1 if parallel else 4):
        stream = (length, flow_at(reynolds), inlet, other - heat * warming, thickening(inlet, kelvin))
        heat, drop, turn = integrated(*stream, 1 / (pi * BORE * OUTSIDE), warming if parallel else -warming)
    found = worked(double_pipe(shape, side, reynolds, length))
    assert found.values["heat_rate"] == approx(abs(heat), rel=0.04)
    assert found.values[f"{side}_pressure_drop"] == approx(drop, rel=0.06)
    assert found.sheet[f"x_l__{side}"] == approx(turn, rel=0.03)
    assert f"{side.capitalize()} side. The flow is taken to turn laminar" in warnings_of(found)


def in_an_annulus(cold, **changes):
    """Oil enters it at a Reynolds number of 9000."""
    given = {"tube_side": "cold", "shell_diameter": 0.035, "hot_mass_flow": flow_at(9000) * 0.055 / BORE}
    case = double_pipe(length=120, cold_heat_transfer_coefficient=None, **given | changes)
    return loaded(case | {"fluid": case["fluid"] | {"cold": cold}})


def test_a_turn_that_is_neared_slowly_settles_soon_at_the_laminar_limit():
    case = in_an_annulus("water", cold_mass_flow=1.7, cold_inlet_temperature=290)
    outcome = solve_one(case.setup.with_model(segments=8), case.inputs)
    assert outcome.sheet["T_l__hot"] == approx(380 - 28 * log(9000 / 2300), abs=0.05)
    assert len(outcome.passes) < 40


def test_where_both_streams_turn_the_second_is_told_what_is_left_out():
    flows = {"hot_mass_flow": flow_at(2500) * 0.055 / BORE, "cold_mass_flow": flow_at(2500)}
    case = in_an_annulus(liquid(thickening(310, -28)), **flows)
    cautions = solve_one(case.setup.with_model(segments=2), case.inputs).sheet.cautions
    words = " ".join(caution.text.plain(case.draft.style) for caution in cautions)
    assert "Hot side. The flow is taken to turn laminar" in words
    assert "Cold side. This flow turns laminar on its way too" in words


@pytest.mark.parametrize(("case", "suffix"), [(duct(), ""), (double_pipe(), "__hot")], ids=["duct", "double pipe"])
@pytest.mark.parametrize("end", ["inlet", "outlet"])
def test_no_answer_jumps_as_the_turn_passes_an_end(case, suffix, end):
    symbol, values = ("L", np.linspace(5, 9, 201))
    if end == "inlet":
        symbol, values = f"m_dot{suffix}", flow_at(np.linspace(2290, 2320, 201))
    case = loaded(case)
    setup, found, turned = case.setup.with_model(segments=2, only="Q"), np.zeros((2, 201)), set()
    for outcome in solve_batch(setup, {**case.inputs, symbol: values}, 201):
        sheet, last = outcome.sheet, outcome.points[-1]
        found[:, outcome.points] = abs(sheet["Q"]), sheet[f"dp{suffix}"]
        turned.add(bool(sheet.trial.modes or "x_l" in sheet.profiles.get("segments", [{}])[-1]))
        alone = next(solve_batch(setup, {**case.inputs, symbol: values[last]}, 1))
        assert abs(alone.sheet["Q"]) == approx(found[0, last], rel=1e-7)
    steps = np.diff(np.log(found))
    assert turned == {False, True}
    assert 0 < steps.min() < steps.max() < (0.002 if end == "inlet" else 0.015)


def test_a_length_is_found_again():
    heat = worked(double_pipe()).values["heat_rate"]
    found = work_case(loaded(double_pipe(length=None, heat_rate=heat, find=["length"])), near=12.5)
    assert found.values["length"] == approx(12, rel=1e-6)


@pytest.mark.parametrize("case", [duct(length=40), double_pipe(side="cold")], ids=["duct", "double pipe"])
def test_a_calculator_gives_the_steps_of_a_segment_beyond_the_turn(case, monkeypatch):
    monkeypatch.setattr(composition, "problem_plots", lambda solution: [])
    monkeypatch.setattr("nusselt.solver.ranges._sources", lambda *_: ())
    shown = render_html(worked(case))
    assert "from where the flow turns laminar to the segment" in shown
    assert [reading for reading in read_off(shown) if not agrees(*reading)] == []
