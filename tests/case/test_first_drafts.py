"""Whole jobs as they are first typed, each against the canonical case or a figure worked by hand."""

import pytest

import nusselt
from drafts import read, solved, text_of
from nusselt import CaseError
from nusselt.case.loader import read_draft

TUBE = "problem: duct; fluid: water; diameter: 25 mm; length: 4 m; inlet_temperature: 20 C"
LINE = "problem: duct; fluid: water; length: 40 m; mass_flow: 1 kg/s; inlet_temperature: 80 C; outside_temperature: 5 C"
MAIN = "problem: duct; fluid: steam; diameter: 80 mm; length: 50 m; pressure: 8 barg; outside_temperature: 10 C; "
MAIN += "outside_velocity: 2 m/s"
PLATE = "problem: flat_plate; length: 1 m; surface_temperature: 60 C"
STREAMS = "fluid: {hot: water, cold: air}; hot_mass_flow: 1 kg/s; cold_mass_flow: 2 kg/s; conductance: 1 kW/K; "
STREAMS += "hot_inlet_temperature: 90 C; cold_inlet_temperature: 20 C"
UNIT = f"problem: exchanger; shape: counterflow; {STREAMS}"
CONDENSER = "problem: exchanger; fluid: {hot: steam, cold: water}; cold_mass_flow: 2 kg/s; conductance: 1 kW/K; "
CONDENSER += "cold_inlet_temperature: 20 C"


@pytest.mark.parametrize(
    ("base", "typed", "canonical"),
    [
        (
            f"{LINE}; wind: 2 m/s",
            "inside_diameter: 50 mm; outside_diameter: 60 mm",
            "diameter: 50 mm; wall_layers: [{thickness: 5 mm, material: steel}]",
        ),
        (MAIN, "mass_flow: 1 t/h", "mass_flow: 1 t/h; inlet_quality: 1"),
        (MAIN, "find: [heat loss]", "velocity: 15 m/s; inlet_quality: 1; find: [heat_rate]"),
        (TUBE, "m: 1 kg/s; power: 4 kW", "mass_flow: 1 kg/s; heat_rate: 4 kW; method: {wall: uniform_flux}"),
        (f"{PLATE}; fluid: air", "room temp: 20 C", "fluid_temperature: 20 C; velocity: 0 m/s"),
        (UNIT, "find: [hot outlet, cold out]", "find: [hot_outlet_temperature, cold_outlet_temperature]"),
        (UNIT, "find: [outlet temperatures]", "find: [hot_outlet_temperature, cold_outlet_temperature]"),
        (STREAMS, "problem: crossflow exchanger, both unmixed", "problem: exchanger; shape: crossflow; mixed: none"),
        (STREAMS, "problem: hx; type: crossflow (hot fluid mixed)", "problem: exchanger; shape: crossflow; mixed: hot"),
        (
            STREAMS,
            "problem: 1-2 shell and tube",
            "problem: exchanger; shape: shell_and_tube; shell_passes: 1; tube_passes: 2",
        ),
        (
            CONDENSER,
            "condensing temp: 45 C; find: [condensation rate]",
            "shape: counterflow; hot_temperature: 45 C; find: [hot_mass_flow]",
        ),
        (f"{TUBE}; mass_flow: 1 kg/s", "target temp: 40 C", "outlet_temperature: 40 C"),
        (f"{LINE}; diameter: 5 cm; soil k: 1 W/mK", "depth to pipe centre: 1 m", "burial_depth: 1 m"),
        (f"{LINE}; diameter: 5 cm; wind: 1 m/s".replace("length: 40 m", ""), "stack height: 9 m", "length: 9 m"),
        (
            f"{TUBE}; mass_flow: 1 kg/s",
            "heat input per metre: 250 W/m",
            "heat_rate_per_length: 250 W/m; method: {wall: uniform_flux}",
        ),
        (STREAMS, "problem: plate heat exchanger; flow pattern: counter", "problem: exchanger; shape: counterflow"),
        (UNIT.replace("fluid: {hot: water, cold: air}", ""), "fluid: water", "fluid: {hot: water, cold: water}"),
        (
            "fluid: air; surface_temperature: 60 C; fluid_temperature: 20 C",
            "problem: natural convection; geometry: vertical plate; length along flow: 1 m",
            "problem: flat_plate; orientation: vertical; velocity: 0 m/s; length: 1 m",
        ),
        (f"{PLATE}; fluid: air; T_inf: 20 C; width: 1 m", "hot side: up", "orientation: facing_up; velocity: 0 m/s"),
        (TUBE, "heat to remove: 5 kW; temperature rise: 18 degF", "heat_rate: 5 kW; outlet_temperature: 30 °C"),
        (TUBE, "circulation rate: 1 L/s; temp drop: 5 K", "volume_flow: 1 L/s; outlet_temperature: 15 °C"),
        (
            f"{LINE}; diameter: 5 cm; outside_velocity: 1 m/s".replace("outside_temperature: 5 C", ""),
            "sea temperature: 4 C",
            "outside_temperature: 4 C; outside_fluid: seawater",
        ),
        (f"{TUBE}; mass_flow: 1 kg/s".replace("problem: duct", ""), "problem: flow in a tube", "problem: duct"),
        (f"{PLATE}; fluid: air; velocity: 1 m/s", "bath temp: 9 C; sides: both", "fluid_temperature: 9 C; sides: 2"),
        ("problem: sphere; fluid: air; V: 1 m/s; T_inf: 20 C; T_s: 50 C", "radius: 3 in", "diameter: 6 in"),
        (
            UNIT.replace("conductance: 1 kW/K", "area: 2 m2"),
            "U_clean: 90 W/m2K; fouling: 2e-4 m2K/W; find: heat recovered",
            "overall_coefficient: 90 W/m2K; hot_fouling_resistance: 2e-4 m2K/W; find: [heat_rate]",
        ),
        (
            "problem: exchanger; hot_mass_flow: 1 kg/s; hot_inlet_temperature: 12 C; conductance: 1 kW/K",
            "hot fluid: water; refrigerant: R134a; evaporating temp: 2 C",
            "fluid: {hot: water, cold: R134a}; cold_temperature: 2 C; shape: counterflow",
        ),
        (
            UNIT.replace("fluid: {hot: water, cold: air}", ""),
            "hot: {name: oil, cp: 2 kJ/kgK}; cold fluid: air",
            "fluid: {hot: {specific_heat: 2 kJ/kgK}, cold: air}",
        ),
        (
            f"{LINE}; diameter: 5 cm; wind: 1 m/s; insulation: PIR".replace("duct", "exposed pipe with insulation"),
            "allowable heat loss: 9 W/m; find: insulation thickness",
            "heat_rate_per_length: -9 W/m; find: [layer_1_thickness]",
        ),
        (f"{TUBE}; m: 1 kg/s", "Tm_out: 30 C", "outlet_temperature: 30 C"),
        (f"{STREAMS}; problem: crossflow exchanger", "mixing: both unmixed", "mixed: none"),
        (f"{STREAMS}; problem: shell and tube", "passes: 2-4", "shell_passes: 2; tube_passes: 4"),
        (
            "fluid: air; T_inf: 0 C; T_s: 12 C",
            "problem: wall in wind; wall length: 9 m; wall height: 3 m; crosswind: 8 m/s",
            "problem: flat_plate; length: 9 m; width: 3 m; velocity: 8 m/s",
        ),
        (
            "fluid: air; D: 1 cm; rows: 6; V: 3 m/s; T_in: 20 C; T_s: 70 C; layout: aligned",
            "problem: crossflow over tubes; pitch: 2 cm",
            "problem: tube_bank; transverse_pitch: 2 cm; longitudinal_pitch: 2 cm",
        ),
        (
            "problem: exchanger; shape: counterflow; length: 5 m",
            "inner tube diameter: 25 mm; outer tube diameter: 45 mm; tube: {fluid: water, flow: 1 kg/s, inlet: 20 C}; "
            "annulus: {fluid: air, flow: 5 g/s, inlet: 90 C}",
            "diameter: 25 mm; shell_diameter: 45 mm; tube_side: cold; fluid: {hot: air, cold: water}; "
            "hot_mass_flow: 5 g/s; cold_mass_flow: 1 kg/s; hot_inlet_temperature: 90 C; cold_inlet_temperature: 20 C",
        ),
        (
            UNIT.replace("fluid: {hot: water, cold: air}", "cold fluid: air"),
            "hot side: {medium: {mixture: {nitrogen: 80 %, CO2: 20 %}}}",
            "hot fluid: {mixture: {nitrogen: 80 %, CO2: 20 %}}",
        ),
        # Steam tables give 151.83 °C at 500 kPa.
        (CONDENSER, "steam pressure: 5 bara", "shape: counterflow; hot_pressure: 5 bara; hot_temperature: 151.83 degC"),
        (
            "problem: duct; fluid: water; velocity: 2 m/s; bulk_temperature: 20 C",
            "hydraulic_diameter: 8 mm",
            "diameter: 8 mm",
        ),
    ],
)
def test_a_draft_is_its_canonical_case(base, typed, canonical):
    assert read(base, typed) == read(base, canonical)


@pytest.mark.parametrize(
    ("base", "typed", "pattern"),
    [
        (MAIN, "find: [pressure drop]", "needs one of `mass_flow`"),
        (MAIN.replace("steam", "superheated steam"), "mass_flow: 1 t/h", "needs one of `inlet_temperature`"),
        (f"{PLATE}; fluid: air", "air temp: 20 C", "needs `velocity`"),
        (STREAMS, "problem: condenser", "never guessed"),
        (TUBE, "m: 1 kg/s; flow area: 20 cm2", "`hydraulic_diameter`, which is"),
        (TUBE, "m: 1 kg/s; number of tubes: 40", "the flow through one"),
        (f"{PLATE}; fluid: air; T_inf: 20 C", "V: 2 m/s; height: 3 m", "may be `length` or `width`"),
        (TUBE, "m: 1 kg/s; temperature change: 5 K", "Give `outlet_temperature`"),
        (f"{TUBE}; m: 1 kg/s", "lake temperature: 5 C", "needs one of `outside_coefficient`"),
        (f"{LINE}; ID: 5 cm; insulation: PIR", "target temp: 40 C; find: insulation thickness", "may be `outlet_temp"),
        (UNIT.replace("{hot: water, cold: air}", "water"), "hot cp: 2 kJ/kgK", "Each stream has its own|no fluid"),
    ],
)
def test_what_matters_is_still_asked_for(base, typed, pattern):
    with pytest.raises(CaseError, match=pattern):
        read(base, typed)


def test_steam_is_not_taken_as_saturated_where_its_inlet_is_the_unknown():
    assert "inlet_quality" not in read(MAIN, "mass_flow: 1 t/h; heat_rate: -40 kW")["given"]


def test_still_air_is_air_with_no_velocity():
    assert read(PLATE, "fluid: still air; T_inf: 20 C; orientation: vertical")["given"]["velocity"] == "0 m/s"


@pytest.mark.parametrize("model", ["textbook", "detailed"])
@pytest.mark.parametrize(("load", "outlet"), [("5 kW", "30 C"), ("-5 kW", "10 C")])
def test_a_heat_load_and_both_temperatures_find_the_flow(model, load, outlet, tmp_path):
    result = solved(TUBE, f"heat_rate: {load}; outlet_temperature: {outlet}; method: {{model: {model}}}")
    # 5000 W / (4185 J/(kg K) * 10 K), and 5000 W / (pi * 0.025 m * 4 m).
    assert result["mass_flow"].to("kg/s").magnitude == pytest.approx(0.1195, rel=2e-3)
    assert abs(result["heat_flux"].to("W/m^2").magnitude) == pytest.approx(15915, rel=1e-4)
    nusselt.write_report(result, tmp_path / "report.html")


def test_a_hydraulic_diameter_with_a_flow_rate_warns_of_the_area():
    draft = read_draft(text_of("problem: duct; fluid: water; Dh: 8 mm; mass_flow: 1 kg/s; bulk_temperature: 20 C"))
    assert "does not give a flow area" in str(draft.source.notices)
