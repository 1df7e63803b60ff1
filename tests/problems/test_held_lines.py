"""A line with no flow, against resistances in series that SciPy balances, with `ht` and CoolProp for the outside."""

import json
import math

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import HAPropsSI, PropsSI
from scipy.constants import g, sigma
from scipy.optimize import brentq

import nusselt

LINE = {
    "diameter": "100 mm",
    "velocity": "0 m/s",
    "bulk_temperature": "420 K",
    "outside_temperature": "280 K",
    "outside_velocity": "0 m/s",
    "emissivity": 0.9,
    "wall_layers": [{"thickness": "40 mm", "conductivity": "0.04 W/(m K)"}],
}
NO_OUTSIDE = dict.fromkeys(("outside_temperature", "outside_velocity", "emissivity", "wall_layers"))
NO_THICKNESS = {"wall_layers": [{"conductivity": "0.04 W/(m K)"}]}
CLOSE = 5e-4


def case(given=None, **sections):
    given = {name: value for name, value in (LINE | (given or {})).items() if value is not None}
    return {"problem": "duct", "given": given, **sections}


def si(results, name):
    return results[name].to_base_units().magnitude


def convection(skin, air, diameter, wind):
    film = (skin + air) / 2
    rho, mu, k, prandtl, beta = (
        PropsSI(name, "T", film, "P", 101325, "Air")
        for name in ("D", "V", "L", "Prandtl", "isobaric_expansion_coefficient")
    )
    still = ht.Nu_horizontal_cylinder_Churchill_Chu(prandtl, g * beta * abs(skin - air) * diameter**3 * (rho / mu) ** 2)
    forced = ht.Nu_cylinder_Churchill_Bernstein(rho * wind * diameter / mu, prandtl) if wind else 0
    return (still**3 + forced**3) ** (1 / 3) * k / diameter


def balance(inside=420, air=280, bore=0.1, layers=((0.04, 0.04),), wind=0, emissivity=0.9):
    """The loss of a metre, the skin's temperature and its convective coefficient."""
    diameter, resistance = bore, 0
    for thickness, conductivity in layers:
        resistance += math.log(1 + 2 * thickness / diameter) / (2 * math.pi * conductivity)
        diameter += 2 * thickness

    def loss(skin):
        flux = convection(skin, air, diameter, wind) * (skin - air) + emissivity * sigma * (skin**4 - air**4)
        return math.pi * diameter * flux

    skin = brentq(lambda skin: inside - skin - resistance * loss(skin), air, inside) if layers else inside
    return loss(skin), skin, convection(skin, air, diameter, wind)


@pytest.mark.parametrize("model", ["textbook", "detailed"])
@pytest.mark.parametrize(
    ("given", "same"),
    [
        ({}, {}),
        ({"wall_layers": None}, {"layers": ()}),
        ({"outside_velocity": "6 m/s", "emissivity": 0.1}, {"wind": 6, "emissivity": 0.1}),
        ({"bulk_temperature": "250 K", "outside_temperature": "300 K"}, {"inside": 250, "air": 300}),
        (
            {"diameter": None, "nominal_size": "4 in", "schedule": 40},
            {"bore": 0.10226, "layers": ((0.00602, 50), (0.04, 0.04))},
        ),
    ],
)
def test_the_loss_and_the_skin(given, same, model):
    result = nusselt.solve(case(given | {"length": "30 m"}, method={"model": model}))
    loss, skin, coefficient = balance(**same)
    inside, air, perimeter = same.get("inside", 420), same.get("air", 280), math.pi * same.get("bore", 0.1)
    expected = {
        "heat_rate": -30 * loss,
        "heat_rate_per_length": -loss,
        "heat_flux": -loss / perimeter,
        "outside_coefficient": coefficient,
        "overall_coefficient": loss / perimeter / (inside - air),
    }
    assert {name: si(result, name) for name in expected} == pytest.approx(expected, rel=CLOSE)
    assert si(result, "surface_temperature") == pytest.approx(inside)
    extremes = ("max_", "min_") if model == "detailed" else ()
    for which in ("", *extremes):
        assert si(result, f"{which}outer_surface_temperature") == pytest.approx(skin, abs=0.01)
    assert not {"reynolds", "heat_transfer_coefficient", "pressure_drop"} & set(result)


@pytest.mark.parametrize(
    ("outside", "resistance"),
    [
        ({"outside_coefficient": "12 W/(m^2 K)"}, 1 / (12 * math.pi * 0.18)),
        ({"burial_depth": "1 m", "soil_conductivity": "1.5 W/(m K)"}, math.acosh(2 / 0.18) / (2 * math.pi * 1.5)),
    ],
)
def test_a_known_outside(outside, resistance):
    result = nusselt.solve(case({"outside_velocity": None, "emissivity": None} | outside))
    assert si(result, "heat_rate") == pytest.approx(-140 / (math.log(1.8) / (2 * math.pi * 0.04) + resistance))


def test_a_conductivity_that_follows_the_temperature():
    curve = [["250 K", "0.03 W/(m K)"], ["450 K", "0.06 W/(m K)"]]
    result = nusselt.solve(case({"wall_layers": [{"thickness": "40 mm", "conductivity": curve}]}))
    mean = 0.03 + 0.03 * ((420 + si(result, "outer_surface_temperature")) / 2 - 250) / 200
    assert si(result, "heat_rate") == pytest.approx(-balance(layers=((0.04, mean),))[0], rel=CLOSE)


@pytest.mark.parametrize("target", ["outer_surface_temperature", "heat_rate_per_length"])
@pytest.mark.parametrize(
    ("left_out", "unknown", "value"),
    [
        (NO_THICKNESS, "layer_1_thickness", 0.04),
        ({"wall_layers": [{"thickness": "40 mm"}]}, "layer_1_conductivity", 0.04),
        ({"bulk_temperature": None}, "bulk_temperature", 420),
    ],
)
def test_an_unknown(target, left_out, unknown, value):
    loss, skin, _ = balance()
    typed = f"{skin} K" if target == "outer_surface_temperature" else f"{-loss} W/m"
    assert si(nusselt.solve(case(left_out | {target: typed})), unknown) == pytest.approx(value, rel=CLOSE)


def test_the_thickness_that_stops_sweating():
    cold = {"bulk_temperature": "275 K", "outside_temperature": "303 K", "outside_humidity": "80 %"}
    result = nusselt.solve(case(cold | NO_THICKNESS | {"dew_point_margin": "0 K"}))
    dew = HAPropsSI("D", "T", 303, "P", 101325, "R", 0.8)
    assert si(result, "dew_point") == pytest.approx(dew, abs=0.01)
    assert balance(275, 303, layers=((si(result, "layer_1_thickness"), 0.04),))[1] == pytest.approx(dew, abs=0.01)


def test_sweeps_of_numbers_and_of_designs():
    table = nusselt.sweep(case(), outside_velocity=np.array([0.0, 4.0]))
    assert si(table, "heat_rate") == pytest.approx([-balance(wind=wind)[0] for wind in (0, 4)], rel=CLOSE)
    pipe, sizes = {"diameter": None, "schedule": 40}, ["2 in", "6 in"]
    alone = [si(nusselt.solve(case(pipe | {"nominal_size": size})), "heat_rate") for size in sizes]
    assert si(nusselt.sweep(case(pipe, sweep={"nominal_size": sizes})), "heat_rate") == pytest.approx(alone)


@pytest.mark.parametrize("fluid", ["water", "bitumen"])
def test_a_named_fluid_is_not_looked_up(fluid):
    hot = {"bulk_temperature": "250 degC"}
    assert nusselt.solve(case(hot, fluid=fluid))["heat_rate"] == nusselt.solve(case(hot))["heat_rate"]


@pytest.mark.parametrize(
    ("faulty", "words"),
    [
        (case({"bulk_temperature": None, "inlet_temperature": "420 K"}), "no inlet. Did you mean `bulk_temperature`"),
        (case(NO_OUTSIDE), "held at one temperature, and needs `outside_temperature`"),
        (case(NO_OUTSIDE | {"surface_temperature": "300 K"}), "and needs `outside_temperature`"),
        (case(find=["reynolds"]), "no flow and no inside film, so it has no `reynolds`"),
        (case(find=["heat_transfer_coefficient"]), "the inside film is left out"),
        (case(require={"pressure_drop": {"max": "1 bar"}}), "it has no `pressure_drop`"),
        (case(method={"nusselt": 4}), "it has no `nusselt`"),
        (case({"fin_count": 4}), "it has no `fin_count`"),
        (case({"mass_flow": "1 kg/s"}), "`mass_flow` needs a flow"),
        (case({"velocity": "0 ± 0.1 m/s"}), "no uncertainty"),
        (case(sweep={"velocity": ["0 m/s", "1 m/s"]}), "To sweep the velocity"),
    ],
)
def test_what_needs_a_flow_is_refused(faulty, words):
    with pytest.raises(nusselt.CaseError) as raised:
        nusselt.load(faulty)
    (fault,) = raised.value.faults
    assert words in fault.message


@pytest.mark.parametrize("model", ["textbook", "detailed"])
def test_no_sweep_or_search_of_a_flow_reaches_rest(model):
    flowing = {"fluid": "air", "method": {"model": model}}
    table = nusselt.sweep(case({"velocity": "1 m/s"}, **flowing), velocity=np.array([0.0, 1.0]))
    assert [bool(error) for error in table["error"]] == [True, False]
    at_rest = {"velocity": None, "heat_rate": f"{si(nusselt.solve(case()), 'heat_rate')} W"}
    with pytest.raises(nusselt.NoSolutionError):
        nusselt.solve(case(at_rest, find=["velocity"], **flowing))


def test_the_report_and_the_record(tmp_path):
    result = nusselt.solve(case())
    for name in ("line.html", "line.json"):
        nusselt.write_report(result, tmp_path / name)
    page = (tmp_path / "line.html").read_text(encoding="utf-8").replace("\xa0", " ")
    for words in ("With no flow, the temperature is held at", "No flow, held at", "more loss and a hotter skin"):
        assert words in page
    assert "heat_rate_per_length" in json.loads((tmp_path / "line.json").read_text(encoding="utf-8"))["results"]
