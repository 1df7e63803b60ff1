"""Bodies in a still fluid and in a draught, against `ht`, CoolProp and SciPy."""

from functools import partial
from math import pi

import ht
import numpy as np
import pytest
from pytest import approx
from scipy.constants import sigma
from scipy.integrate import quad, solve_ivp

import nusselt
from correlations import cases
from correlations.published import plate
from nusselt.case.loader import load_case
from nusselt.solver.models import solve_case
from problems.workings.bodies import in_still_fluid
from problems.workings.common import C, properties

DETAILED = {"model": "detailed"}
HOT = {"surface_temperature": "90 degC"}
ROUND = {"diameter": "80 mm"}
PLATE = {"length": "0.9 m", "width": "0.45 m"}
STEEL = {"solid_density": "7800 kg/m^3", "solid_specific_heat": "470 J/(kg K)", "initial_temperature": "400 degC"}
UP, DOWN = (partial(ht.Nu_horizontal_plate_McAdams, buoyancy=free) for free in (True, False))
BODIES = {
    "wall": ("flat_plate", PLATE | {"orientation": "vertical"}, ht.Nu_vertical_plate_Churchill, 0.9),
    "floor": ("flat_plate", PLATE | {"orientation": "facing_up"}, UP, 0.15),
    "ceiling": ("flat_plate", PLATE | {"orientation": "facing_down"}, DOWN, 0.15),
    "shelf": (
        "flat_plate",
        PLATE | {"orientation": "facing_up", "sides": 2},
        lambda Pr, Gr: (UP(Pr, Gr) + DOWN(Pr, Gr)) / 2,
        0.15,
    ),
    "wire": ("cylinder", {"diameter": "0.1 mm"}, ht.Nu_horizontal_cylinder_Churchill_Chu, 1e-4),
    "post": (
        "cylinder",
        ROUND | {"orientation": "vertical", "length": "1.5 m"},
        partial(ht.Nu_vertical_cylinder_Popiel_Churchill, L=1.5, D=0.08),
        1.5,
    ),
    "ball": ("sphere", ROUND, ht.Nu_sphere_Churchill, 0.08),
}


def case(problem, given, fluid="air", **keys):
    given = {"velocity": "0 m/s", "fluid_temperature": "20 degC"} | given
    return {"problem": problem, "fluid": fluid, "given": {k: v for k, v in given.items() if v is not None}, **keys}


def solve(*arguments, **keys):
    return solve_case(load_case(case(*arguments, **keys)))


def codes(solution):
    return {caution.code for caution in solution.sheet.cautions}


@pytest.mark.parametrize("name", BODIES)
def test_a_still_fluid_is_the_limit_of_a_draught(name):
    problem, sizes, nusselt_number, length = BODIES[name]
    speeds = {"velocity": ["0 m/s", "1e-9 m/s", "0.01 m/s", "0.3 m/s"]}
    table = nusselt.sweep(case(problem, sizes | HOT, method=DETAILED, sweep=speeds))
    h = table["heat_transfer_coefficient"].magnitude
    assert h[:2] == approx(in_still_fluid("Air", nusselt_number, length, C + 90), rel=2e-4)
    assert (np.diff(h) >= 0).all()
    assert table["drag_force"].magnitude[0] == 0


@pytest.mark.parametrize(("name", "acts_as"), [("floor", DOWN), ("ceiling", UP)])
def test_a_cold_face_acts_as_the_opposite_hot_one(name, acts_as):
    values = solve("flat_plate", BODIES[name][1] | {"surface_temperature": "-20 degC"}).values
    assert values["heat_rate"] == approx(-40 * 0.405 * in_still_fluid("Air", acts_as, 0.15, C - 20), rel=2e-4)


@pytest.mark.parametrize("flux", [400, -150])
@pytest.mark.parametrize("name", ["wall", "shelf", "post"])
def test_a_given_flux_leaves_by_convection_and_radiation(name, flux):
    problem, sizes, nusselt_number, length = BODIES[name]
    T_s = solve(problem, sizes | {"heat_flux": f"{flux} W/m^2", "emissivity": 0.6}).values["surface_temperature"]
    convected = in_still_fluid("Air", nusselt_number, length, T_s) * (T_s - C - 20)
    assert convected + 0.6 * sigma * (T_s**4 - (C + 20) ** 4) == approx(flux, rel=2e-4)


@pytest.mark.parametrize("name", BODIES)
def test_with_no_flux_the_surface_is_at_the_fluids_temperature(name):
    problem, sizes, *_ = BODIES[name]
    assert solve(problem, sizes | {"heat_flux": "0 W/m^2"}).values["surface_temperature"] == approx(C + 20)


def test_cooling_follows_the_coefficient_even_with_fixed_properties():
    fluid = {"conductivity": "0.03 W/(m K)", "kinematic_viscosity": "2e-5 m^2/s", "prandtl": 0.7}
    fluid["expansion_coefficient"] = "0.002 1/K"

    def slope(_, T):
        h = ht.Nu_sphere_Churchill(0.7, 9.80665 * 0.002 * (T - C - 20) * 0.08**3 / 4e-10) * 0.03 / 0.08
        return -6 * h * (T - C - 20) / (7800 * 470 * 0.08)

    expected = solve_ivp(slope, (0, 14400), [C + 400], rtol=1e-9).y[0, -1]
    assert solve("sphere", ROUND | STEEL | {"time": "4 h"}, fluid).values["final_temperature"] == approx(expected)


def test_a_sphere_in_a_draught_counts_its_conduction_once():
    air, wall, film = (properties("Air", C + celsius) for celsius in (20, 90, 55))
    Re = 0.05 * 0.08 / air.nu
    forced = (0.4 * Re**0.5 + 0.06 * Re ** (2 / 3)) * air.Pr**0.4 * (air.mu / wall.mu) ** 0.25 * air.k / 0.08
    conduction, natural = 2 * film.k / 0.08, in_still_fluid("Air", ht.Nu_sphere_Churchill, 0.08, C + 90)
    solution = solve("sphere", ROUND | HOT | {"velocity": "0.05 m/s"})
    expected = conduction + (forced**3 + (natural - conduction) ** 3) ** (1 / 3)
    assert solution.values["heat_transfer_coefficient"] == approx(expected, rel=2e-4)
    assert solution.model == "detailed"
    assert "buoyancy" not in codes(solution)


def test_a_flat_plate_called_vertical_has_that_orientation():
    assert solve("flat_plate", PLATE | HOT, shape="vertical_plate").correlation == "churchill_chu_plate"


def test_a_plate_in_a_draught_needs_its_orientation_for_buoyancy():
    solution = solve("flat_plate", PLATE | HOT | {"velocity": "0.1 m/s"}, method=DETAILED)
    [caution] = solution.sheet.cautions
    assert caution.code == "buoyancy"
    assert "`orientation`" in caution.text.plain(solution.case.draft.style)


def test_the_local_flux_on_a_wall_adds_up_to_its_heat_rate():
    given = BODIES["wall"][1] | HOT
    nodes, weights = np.polynomial.legendre.leggauss(12)
    roots = (nodes + 1) / 2
    table = nusselt.sweep(case("flat_plate", given, sweep={"position": [f"{0.9 * root**2} m" for root in roots]}))
    mean = np.sum(table["local_heat_flux"].magnitude * weights * roots)
    assert mean * 0.405 == approx(70 * 0.405 * in_still_fluid("Air", BODIES["wall"][2], 0.9, C + 90), rel=2e-4)


@pytest.mark.parametrize(
    ("unknown", "expected"),
    [("diameter", 0.08), ("length", 1.5), ("fluid_temperature", C + 20), ("surface_temperature", C + 90)],
)
def test_an_input_is_found_from_the_heat_rate(unknown, expected):
    _, sizes, nusselt_number, length = BODIES["post"]
    heat = in_still_fluid("Air", nusselt_number, length, C + 90) * pi * 0.08 * 1.5 * 70
    given = sizes | HOT | {unknown: None, "heat_rate": f"{heat} W", "emissivity": 0}
    assert solve("cylinder", given, find=[unknown]).values[unknown] == approx(expected, rel=5e-4)


def test_the_velocity_is_found_down_to_zero():
    air, still = properties("Air", C + 55), in_still_fluid("Air", ht.Nu_horizontal_cylinder_Churchill_Chu, 0.08, C + 90)
    forced = ht.Nu_cylinder_Churchill_Bernstein(0.05 * 0.08 / air.nu, air.Pr) * air.k / 0.08

    def velocity(h):
        given = ROUND | HOT | {"velocity": None, "heat_rate": f"{h * pi * 0.08 * 70} W"}
        return solve("cylinder", given, find=["velocity"], method=DETAILED).values["velocity"]

    assert velocity((still**3 + forced**3) ** (1 / 3)) == approx(0.05, rel=0.01)
    with pytest.raises(nusselt.NoSolutionError, match="from 0 m/s"):
        velocity(0.9 * still)


def test_the_expansion_coefficient_is_read_from_a_table_or_found(tmp_path):
    table = (
        "T (degC),k (W/m K),nu (cSt),Pr,Volume expansion coefficient (1/K)\n0,0.14,50,600,6e-4\n110,0.14,50,600,8e-4\n"
    )
    (tmp_path / "oil.csv").write_text(table)
    given = "{diameter: 80 mm, velocity: 0 m/s, fluid_temperature: 20 degC, surface_temperature: 90 degC}"
    (tmp_path / "case.yaml").write_text(f"problem: sphere\nfluid: {{table: oil.csv}}\ngiven: {given}\n")
    heat = ht.Nu_sphere_Churchill(600, 9.80665 * 7e-4 * 70 * 0.08**3 / 25e-10) * 0.14 * pi * 0.08 * 70
    assert nusselt.solve(tmp_path / "case.yaml")["heat_rate"].magnitude == approx(heat)
    oil = {"conductivity": "0.14 W/(m K)", "kinematic_viscosity": "50 cSt", "prandtl": 600}
    found = solve("sphere", ROUND | HOT | {"heat_rate": f"{heat} W"}, oil, find=["expansion_coefficient"])
    assert found.values["expansion_coefficient"] == approx(7e-4)


def test_an_own_formula_can_be_in_the_rayleigh_number():
    solution = solve("flat_plate", BODIES["floor"][1] | HOT, method={"correlation": {"formula": "0.5 * Ra^0.25"}})
    expected = in_still_fluid("Air", lambda Pr, Gr: 0.5 * (Pr * Gr) ** 0.25, 0.15, C + 90)
    assert solution.values["heat_transfer_coefficient"] == approx(expected, rel=2e-4)


@pytest.mark.parametrize(
    ("velocity", "far", "surface", "warns"),
    [(0, 1, 7, True), (0.001, 1, 7, True), (1, 1, 7, False), (0, 10, 30, False)],
)
def test_water_near_its_greatest_density_warns(velocity, far, surface, warns):
    given = {
        "velocity": f"{velocity} m/s",
        "fluid_temperature": f"{far} degC",
        "surface_temperature": f"{surface} degC",
    }
    assert ("property_range" in codes(solve("cylinder", ROUND | given, "water"))) == warns


def test_radiation_that_is_left_out_warns_in_a_still_fluid_and_is_remarked_in_a_stream():
    still, settled = (solve("cylinder", ROUND | HOT | more) for more in ({}, {"emissivity": 0}))
    convected = in_still_fluid("Air", ht.Nu_horizontal_cylinder_Churchill_Chu, 0.08, C + 90) * 70
    total = (convected + 0.9 * sigma * ((C + 90) ** 4 - (C + 20) ** 4)) * pi * 0.08
    [caution] = still.sheet.cautions
    assert caution.code == "omitted_input"
    assert f"{total:.1f} W" in caution.text.plain(still.case.draft.style)
    assert not (codes(settled) or settled.remarks)
    windy = solve("cylinder", ROUND | HOT | {"velocity": "3 m/s"})
    assert not codes(windy)
    assert "`emissivity` at 0.9" in windy.remarks[0]


@pytest.mark.parametrize(
    ("bad", "key", "words"),
    [
        (case("flat_plate", PLATE | HOT), "given.velocity", "`orientation`: `vertical`, `facing_up` or `facing_down`"),
        (case("cylinder", {"width": "1 m"} | HOT, shape="vertical_plate"), "given.velocity", "`orientation: vertical`"),
        (case("cylinder", ROUND | HOT | {"orientation": "facing_up"}), "given.orientation", "`horizontal` or"),
        (case("sphere", ROUND | HOT | {"orientation": "vertical"}), "given.orientation", "no use"),
        (case("sphere", ROUND), "given.velocity", "thermal condition"),
        (case("sphere", ROUND | HOT | {"velocity": "-1 m/s"}), "given.velocity", "zero or positive"),
        (case("sphere", ROUND | HOT, method={"correlation": "whitaker"}), "method.correlation", "fluid is still"),
        (case("sphere", ROUND | HOT, cases.body("sphere", 1, 7)["fluid"]), "fluid", "`expansion_coefficient`"),
        (case("duct", ROUND | {"bulk_temperature": "9 degC", "fluid_temperature": None}), "given.velocity", "outside"),
    ],
)
def test_bad_input_is_placed_and_mended(bad, key, words):
    with pytest.raises(nusselt.CaseError) as raised:
        nusselt.solve(bad)
    [fault] = raised.value.faults
    assert fault.key == key
    assert words in fault.message


@pytest.mark.parametrize("wall", plate.WALLS)
@pytest.mark.parametrize(("critical", "start"), [(5e5, 0), (5e5, 0.1), (5e5, 0.6), (0, 0), (0, 0.3)])
def test_the_detailed_plate_is_the_integral_of_lienhards_form(wall, critical, start):
    thermal = cases.HOT_WALL if wall == "uniform_temperature" else cases.FLUX
    given = cases.plate(3e6, 7, thermal, critical_reynolds=critical, unheated_length=f"{start} m")
    values, local = cases.solve(given, **DETAILED).values, partial(plate.lienhard, Re_c=critical)
    assert values["nusselt"] == approx(plate.mean(local, 3e6, 7, wall, start, critical or 1e3), rel=5e-4)
    assert values["local_nusselt"] == approx(local(3e6, 7, wall, start))


def test_the_turbulent_layer_grows_from_the_momentum_of_the_laminar_one():
    """By the momentum integral, with the one-seventh profile and Blasius's law for the wall."""

    def growth(_, delta):
        return 72 / 7 * 0.0225 * (1e6 * delta) ** -0.25

    expected = solve_ivp(growth, (0.5, 1), [72 / 7 * 0.664 * 0.5 / 5e5**0.5], rtol=1e-8).y[0, -1]
    assert cases.solve(cases.plate(1e6, 7), **DETAILED).values["boundary_layer_thickness"] == approx(expected, rel=5e-3)


def test_a_plate_asked_only_for_its_coefficient_is_corrected_too():
    given = {"length": "2 m", "velocity": "2 m/s"}
    solution, water = solve("flat_plate", given, "water", find=["nusselt"]), properties("Water", C + 20)
    Re = 4 / water.nu
    turbulent = quad(lambda Re_x: plate.lienhard(Re_x, water.Pr, "uniform_temperature") / Re_x, 5e5, Re)[0]
    assert solution.values["nusselt"] == approx(0.664 * 5e5**0.5 * water.Pr ** (1 / 3) + turbulent, rel=2e-4)


@pytest.mark.parametrize(
    ("shape", "reynolds", "along", "warns"),
    [
        ("inline", 1500, 1.25, True),
        ("inline", 5000, 1.25, False),
        ("inline", 1500, 2, False),
        ("staggered", 1500, 1.25, False),
    ],
)
def test_a_close_in_line_bank_in_slow_flow_quotes_the_measurements(shape, reynolds, along, warns):
    solution = cases.solve(cases.bank(shape, reynolds, 7, 1.5, along, 20))
    texts = [caution.text.plain(solution.case.draft.style) for caution in solution.sheet.cautions]
    assert any("Kays and London" in text and "less heat" in text for text in texts) == warns


@pytest.mark.parametrize(
    ("shape", "reynolds", "along", "warns"),
    [
        ("inline", 1100, 1.25, True),
        ("inline", 2000, 1.25, False),
        ("inline", 1100, 2, False),
        ("staggered", 1100, 1.25, False),
    ],
)
def test_and_so_does_its_pressure_drop(shape, reynolds, along, warns):
    solution = cases.solve(cases.bank(shape, reynolds, 7, 1.5, along, 20))
    texts = [caution.text.plain(solution.case.draft.style) for caution in solution.sheet.cautions]
    assert any("less pressure" in text for text in texts) == warns
