"""Coils, steam mains and sloping lines: what a checker reads must be true of them."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad
from scipy.optimize import brentq

import nusselt
from nusselt import CaseError
from nusselt.case.loader import load_case
from nusselt.report.summary import summary
from nusselt.solver.models import solve_case

OIL = {"density": "870 kg/m^3", "specific_heat": "2 kJ/(kg K)", "conductivity": "0.13 W/(m K)"}
OIL["table"] = [
    {"temperature": "280 K", "kinematic_viscosity": "200 cSt"},
    {"temperature": "380 K", "kinematic_viscosity": "5 cSt"},
]
MAIN = {"diameter": "150 mm", "length": "450 m", "mass_flow": "0.7 kg/s", "pressure": "3 barg"}
MAIN |= {"outside_temperature": "0 degC", "outside_coefficient": "1.8 W/(m^2 K)"}


def line(fluid, given, **rest):
    given = {name: value for name, value in given.items() if value is not None}
    return {"problem": "duct", "fluid": fluid, "given": given, **rest}


def printed(case):
    return summary(solve_case(load_case(case)))


def oil_viscosity(T):
    low, high = np.log(np.log(np.array([200, 5]) + 0.7))
    return np.exp(np.exp(low + (high - low) * np.log(T / 280) / np.log(380 / 280))) - 0.7


@pytest.mark.parametrize("wall", [300, 360])
@pytest.mark.parametrize("place", ["inlet_temperature", "bulk_temperature"])
def test_a_coil_s_friction_rises_when_it_is_cooled_and_falls_when_it_is_heated(place, wall):
    """The reference is a straight rise from the wall to a core that makes the profile mix to the bulk's temperature."""
    given = {"diameter": "20 mm", "helix_diameter": "0.4 m", "length": "12 m", "mass_flow": "0.3 kg/s"}
    found = nusselt.solve(line(OIL, given | {place: "330 K", "surface_temperature": f"{wall} K"}))
    bulk, slope, reynolds = (found[name].m for name in ("bulk_temperature", "nusselt", "reynolds"))

    def across(of, core):
        return quad(lambda r: of(r, min(slope / 2 * (1 - r), core)), 0, 1, points=[1 - 2 * core / slope])[0]

    core = brentq(lambda core: across(lambda r, share: 4 * r * (1 - r * r) * share, core) - 1, 1, 1.8)
    factor = (
        1 / oil_viscosity(bulk) / across(lambda r, share: 4 * r**3 / oil_viscosity(wall + (bulk - wall) * share), core)
    )
    unheated = 64 / reynolds * (1 + 0.14 * 0.05**0.97 * reynolds ** (1 - 0.644 * 0.05**0.312))
    assert (factor > 1) == (wall < 330)
    assert found["friction_factor"].m == pytest.approx(unheated * factor, rel=0.015)


def test_the_dry_part_of_a_steam_main_ends_at_saturation():
    record = nusselt.solve(line("steam", MAIN | {"inlet_temperature": "165 degC"})).record()
    table = next(step for step in record["steps"] if "segment_length" in step.get("columns", ()))
    rows = [dict(zip(table["columns"], row, strict=True)) for row in table["rows"]]
    last_dry = [row for row in rows if row["outlet_quality"] == 1][-1]
    assert last_dry is not rows[-1]
    saturation = PropsSI("T", "P", last_dry["outlet_pressure"], "Q", 1, "Water")
    assert last_dry["outlet_temperature"] == pytest.approx(saturation, abs=0.06)


@pytest.mark.parametrize(
    ("fluid", "given", "words"),
    [
        ("water", {"inlet_temperature": "saturated"}, "write `steam`"),
        ("heavy water", {"inlet_quality": 0.9}, "write its formula"),
        ("steam", {"inlet_temperature": "143.5 degC"}, "`inlet_temperature: saturated`"),
        (
            "steam",
            {"inlet_temperature": "saturated", "outside_temperature": None, "outside_coefficient": None},
            "A saturated inlet needs `outside_temperature`",
        ),
    ],
)
def test_a_doubtful_saturated_inlet_is_told_what_to_write(fluid, given, words):
    with pytest.raises(CaseError, match=words):
        nusselt.solve(line(fluid, MAIN | given))


def test_saturated_is_said_to_be_the_vapour():
    assert "is read as dry saturated vapour" in printed(line("ammonia", MAIN | {"inlet_temperature": "saturated"}))


def test_a_report_calls_no_gauge_pressure_absolute_and_gives_no_advice_on_a_solved_case(tmp_path):
    case = line("steam", MAIN | {"inlet_temperature": "165 degC"}, find=["outlet_pressure"])
    nusselt.write_report(nusselt.solve(case), tmp_path / "main.html")
    page = (tmp_path / "main.html").read_text(encoding="utf-8")
    assert "Find the pressure at the outlet" in page
    assert "Absolute pressure, " not in page
    assert "model has no answer" in page
    assert "cool it less" not in page
    assert page.count("Friction is that of developed flow") == 1
    assert "cut in two" in page


PIPE = {"diameter": "25 mm", "length": "30 m", "pressure": "8 bar", "inlet_temperature": "20 degC"}


@pytest.mark.parametrize(
    ("fluid", "given", "words"),
    [
        ("water", {"mass_flow": "1 kg/s", "rise": "20 m"}, "without the rise"),
        ("water", {"mass_flow": "1 kg/s", "rise": "-20 m"}, "without the fall"),
        ("nitrogen", {"mass_flow": "0.29 kg/s"}, "without the change of speed"),
        ("water", {"mass_flow": "1 kg/s"}, ""),
    ],
)
def test_a_drop_that_is_not_the_whole_fall_in_pressure_says_so(fluid, given, words):
    text = printed(line(fluid, PIPE | given, find=["pressure_drop", "outlet_pressure"]))
    assert (words in text, "friction and fittings alone" in text) == (True, bool(words))
    assert "heat transfer is less sure" not in text


def test_a_warning_that_holds_in_several_places_says_so():
    given = {"diameter": "20 mm", "length": "5 m", "velocity": "0.14 m/s", "inlet_temperature": "20 degC"}
    text = printed(line("water", given | {"surface_temperature": "30 degC"}, method={"model": "detailed"}))
    assert "from the inlet, and elsewhere: Re = " in text


@pytest.mark.parametrize(("flow", "turns"), [("0.25 kg/s", True), ("0.1 kg/s", False), ("2 kg/s", False)])
def test_a_flow_that_turns_laminar_is_told_where(flow, turns):
    """At 380 K the flows enter at Reynolds numbers of 3660, 1460 and 29,300."""
    given = {"diameter": "20 mm", "length": "60 m", "mass_flow": flow, "inlet_temperature": "380 K"}
    found = nusselt.solve(line(OIL, given | {"surface_temperature": "330 K"}, method={"model": "detailed"}))
    assert any("to turn laminar" in warning.message for warning in found.warnings) == turns


def test_each_result_of_one_segment_is_the_value_of_the_last_step_of_its_name():
    given = {"diameter": "0.2 m", "length": "5 m", "mass_flow": "0.3 kg/s", "inlet_temperature": "500 K"}
    given |= {"outside_temperature": "300 K", "outside_coefficient": "3 W/(m^2 K)"}
    record = nusselt.solve(line("air", given, method={"model": "detailed"})).record()
    last = {step["name"]: step["value"] for step in record["steps"] if "value" in step}
    assert {"uncorrected_friction_factor", "uncorrected_density"} <= last.keys()
    for name in last.keys() & record["results"].keys():
        assert last[name] == pytest.approx(record["results"][name]["value"], rel=1e-6), name


def test_answers_at_a_sweep_s_first_point_say_so():
    case = line("water", PIPE, sweep={"mass_flow": ["0.5 kg/s", "1 kg/s"]})
    assert "first point, at `mass_flow` 0.5 kg/s" in printed(case)
    assert "first point" not in printed(case | {"given": PIPE | {"mass_flow": "1 kg/s"}})
