"""Statements, stand-ins, tube tables and labelled streams, each against its canonical case or a figure by hand."""

import pytest

from drafts import read, solved, text_of
from nusselt import CaseError
from nusselt.case.loader import read_draft
from nusselt.case.words.statements import find_statement
from nusselt.quantities.statements import STATEMENTS

BORE = "problem: duct; fluid: water; diameter: 20 mm; bulk_temperature: 30 C"
TUBE = "problem: duct; fluid: water; length: 4 m; mass_flow: 1 kg/s; inlet_temperature: 20 C"
LINE = f"{TUBE}; outside_temperature: 5 C; outside_velocity: 2 m/s"
BURIED = f"{TUBE}; outside_temperature: 5 C; soil_conductivity: 1 W/mK; diameter: 100 mm"
HELD = "problem: duct; outside_temperature: 25 C; outside_velocity: 0 m/s"
FLUID = "fluid: air; velocity: 5 m/s; fluid_temperature: 20 C"
PLATE = f"problem: flat_plate; {FLUID}; length: 1 m; surface_temperature: 60 C"
ANNULUS = f"{TUBE}; shape: annulus; inner_diameter: 2 cm; outer_diameter: 3 cm; surface_temperature: 60 C"
BANK = "problem: tube_bank; fluid: air; diameter: 1 cm; rows: 6; velocity: 3 m/s; inlet_temperature: 20 C"
FLOWS = "hot_mass_flow: 1 kg/s; cold_mass_flow: 2 kg/s; hot_inlet_temperature: 90 C; cold_inlet_temperature: 20 C"
WATERS = "fluid: {hot: water, cold: water}"
STREAMS = f"{WATERS}; {FLOWS}; conductance: 1 kW/K"
UNIT = "problem: exchanger; shape: counterflow; conductance: 1 kW/K"
SIZED = f"problem: exchanger; shape: counterflow; {WATERS}; {FLOWS}; area: 2 m2"
HEATER = "problem: exchanger; fluid: {hot: steam, cold: water}; cold_mass_flow: 2 kg/s; cold_inlet_temperature: 20 C; "
HEATER += "conductance: 1 kW/K"


def wall(thickness, material, *more):
    return f"wall_layers: [{', '.join((f'{{thickness: {thickness}, material: {material}}}', *more))}]"


@pytest.mark.parametrize(
    ("base", "typed", "canonical"),
    [
        # Statements
        (PLATE, "both sides: yes; boundary layer: tripped", "sides: 2; critical_reynolds: 0"),
        (PLATE, "radiation: none; surface: smooth", "emissivity: '0'; roughness: 0 mm"),
        (ANNULUS, "inner wall: insulated", "method: {heated: outer}"),
        (f"{TUBE}; ID: 2 cm; T_amb: 5 C", "surroundings: still air; wall: thin", "outside_velocity: 0 m/s"),
        (f"{TUBE}; ID: 2 cm; T_amb: 5 C; wind: 3 m/s", "indoors: yes", ""),
        (f"{UNIT}; {WATERS}; {FLOWS}", "method: effectiveness-NTU", ""),
        (f"{BORE}; h: 5000 W/m2K", "velocity: ?", "find: [velocity]"),
        ("problem: duct; D: 2 cm; V: 1 m/s; T_b: 77 K", "fluid: nitrogen; phase: liquid", "fluid: liquid nitrogen"),
        (PLATE, "flow: turbulent", "critical_reynolds: 0"),
        (f"{BORE}; velocity: 1 m/s", "flow: turbulent", "expect: {regime: turbulent}"),
        (BANK, "aligned: true; pitch: 2 cm", "shape: inline; transverse_pitch: 2 cm; longitudinal_pitch: 2 cm"),
        (
            f"{TUBE}; diameter: 2 cm; heat_flux: 9 kW/m2",
            "find: T_wall",
            "find: [surface_temperature, outlet_surface_temperature]",
        ),
        (f"{LINE}; diameter: 5 cm; insulation: 2 cm PUR", "find: surface temp", "find: [outer_surface_temperature]"),
        (BURIED.replace("soil_conductivity: 1 W/mK", "depth: 1 m"), "soil: dry sand", "soil_conductivity: 0.4 W/(m K)"),
        (TUBE, "OD: 0.75 in; BWG: 16", "diameter: 0.62 in"),
        (LINE, "pipe: PEX; OD: 16 mm; WT: 2 mm", f"diameter: 12 mm; {wall('2 mm', 'PEX')}"),
        (
            "problem: exchanger; shape: counterflow; find: LMTD",
            "T1: 90 C; T2: 60 C; t1: 20 C; t2: 30 C",
            "hot in: 90 C; hot out: 60 C; cold in: 20 C; cold out: 30 C",
        ),
        (
            f"fluid: {{hot: air, cold: water}}; {FLOWS}; UA: 1 kW/K",
            "problem: crossflow, air mixed, water unmixed",
            "problem: exchanger; shape: crossflow; mixed: hot",
        ),
        (PLATE, "find: [{heat loss: Btu/h}]", "find: [heat_rate]; report: {show: {heat_rate: Btu/h}}"),
        (PLATE, "find: {heat loss: Btu/h, h: ?}", "find: heat loss in Btu/h, h"),
        (f"{TUBE}; ID: 2 cm", "surroundings: still air at 60 F", "outside_temperature: 60 F; outside_velocity: 0 m/s"),
        # A power goes evenly into a wall where the words say so, or the hottest place is asked for.
        (
            f"{FLUID}; length: 1 m; heat_rate: 9 W",
            "problem: flat plate with uniform heat flux",
            "problem: flat_plate; method: {wall: uniform_flux}",
        ),
        (
            f"problem: flat_plate; {FLUID}; length: 1 m; find: [max_surface_temperature]",
            "power: 9 W",
            "heat_rate: 9 W; method: {wall: uniform_flux}",
        ),
        (
            f"{TUBE}; diameter: 2 cm; outlet_temperature: 30 C".replace("problem: duct", ""),
            "problem: electrically heated pipe",
            "problem: pipe; method: {wall: uniform_flux}",
        ),
        # Stand-ins. The standard atmosphere has 79.50 kPa at 2000 m.
        (PLATE, "altitude: 2000 m", "pressure: 79.50 kPa"),
        (f"{LINE}; diameter: 5 cm", "cladding: aluminium", "emissivity: '0.1'"),
        (f"{LINE}; diameter: 5 cm", "finish: painted aluminium", "emissivity: '0.92'"),
        (f"{LINE}; diameter: 5 cm; emissivity: 0.3", "cladding: aluminium", ""),
        (f"{BORE}; velocity: 1 m/s", "relative roughness: 0.002", "roughness: 0.04 mm"),
        (BORE, "mass flux: 1000 kg/m2s", "mass_flow: 0.314159 kg/s"),
        (f"{BURIED}; insulation: 25 mm PUR", "cover: 1 m", "burial_depth: 1.075 m"),
        (
            "problem: duct; D: 2 cm; V: 1 m/s; T_b: 30 C",
            "fluid: {name: crude oil, SG: 0.87, cp: 2 kJ/kgK, mu: 9 cP, k: 0.1 W/mK}",
            "fluid: {density: 870 kg/m3, specific_heat: 2 kJ/kgK, viscosity: 9 cP, conductivity: 0.1 W/mK}",
        ),
        (
            f"problem: sphere; {FLUID}; diameter: 1 cm; initial_temperature: 90 C; time: 9 s",
            "material: copper",
            "solid_density: 8900 kg/m3; solid_specific_heat: 380 J/(kg K); solid_conductivity: 380 W/(m K)",
        ),
        (f"{BORE}; find: h", "tubes: 50; passes: 2; total flow: 10 kg/s", "mass_flow: 0.4 kg/s"),
        (BORE, "flow: 1,200 gpm", "volume_flow: 1200 gpm"),
        # Tube: 1 in type L is 1.025 in inside, type K 0.995 in, and 3/4 in 16 BWG 0.620 in.
        (LINE, "pipe: 1 in copper", f"diameter: 1.025 in; {wall('0.05 in', 'copper')}"),
        (LINE, "pipe: 1 in type K copper", f"diameter: 0.995 in; {wall('0.065 in', 'copper')}"),
        (LINE, "pipe: 22 mm copper", f"diameter: 20.2 mm; {wall('0.9 mm', 'copper')}"),
        (LINE, "OD: 15 mm; material: copper", f"diameter: 13.6 mm; {wall('0.7 mm', 'copper')}"),
        (TUBE, "tube: 3/4 in 16 BWG", "diameter: 0.62 in"),
        (LINE, "OD: 60.3 mm", f"diameter: 52.48 mm; {wall('3.91 mm', 'steel')}"),
        (LINE, "pipe: 110 mm HDPE SDR 11", f"diameter: 90 mm; {wall('10 mm', 'HDPE')}"),
        # R-6 is 1.057 m²·K/W, which at 0.036 W/(m·K) is 38 mm.
        (
            f"{LINE}; diameter: 9 in".replace("water", "air").replace("4 m", "9 ft"),
            "insulation: R-6",
            "insulation: 38 mm R-6",
        ),
        # Lines with no flow
        (
            HELD,
            "OD: 50 mm; pipe temperature: 5 C; insulation k: 0.04 W/mK; RH: 80 %; "
            "find: insulation thickness to prevent condensation",
            "diameter: 50 mm; bulk_temperature: 5 C; velocity: 0 m/s; wall_layers: [{conductivity: 0.04 W/mK}]; "
            "outside_humidity: 80 %; dew_point_margin: 0 K; find: [layer_1_thickness]",
        ),
        (f"{HELD}; diameter: 5 cm; length: 9 m", "maintain temp: 60 C", "bulk_temperature: 60 C; velocity: 0 m/s"),
        (
            f"{HELD}; diameter: 5 cm; fluid: steam; pressure: 9 bar; mass_flow: 1 t/h",
            "find: heat loss in W/ft",
            "inlet_quality: 1; length: 1 m; find: [heat_rate_per_length]; report: {show: {heat_rate_per_length: W/ft}}",
        ),
        (
            f"{TUBE}; diameter: 2 cm",
            "outer wall temp: 9 C",
            "outside_temperature: 9 C; outside_coefficient: 1e7 W/(m2 K)",
        ),
        # Bodies and banks
        (PLATE, "find: heat loss in Btu/h", "find: [heat_rate]; report: {show: {heat_rate: Btu/h}}"),
        (f"problem: flat_plate; {FLUID}; T_s: 60 C; find: local h", "x: 8 cm", "position: 8 cm; length: 8 cm"),
        (f"problem: cylinder; {FLUID}; D: 2 cm; find: power", "max surface temp: 90 C", "surface_temperature: 90 C"),
        (PLATE.replace("problem: flat_plate", ""), "problem: plate in parallel flow", "problem: flat_plate"),
        (
            BANK,
            "layout: triangular; pitch: 20 mm",
            "shape: staggered; transverse_pitch: 20 mm; longitudinal_pitch: 17.321 mm",
        ),
        (f"problem: flat_plate; {FLUID}; T_s: 60 C", "size: 8 x 8 cm", "length: 8 cm; width: 8 cm"),
        (PLATE, "total area: 2.5 m2", "width: 2.5 m"),
        (
            f"{TUBE}; T_w: 60 C; ID: 2 cm; T_out: 30 C".replace("length: 4 m", ""),
            "find: how long it must be",
            "find: [length]",
        ),
        ("problem: duct; fluid: water", "given: [D = 2 cm, V = 1 m/s, T_b: 9 C]", "D: 2 cm; V: 1 m/s; T_b: 9 C"),
        ("problem: duct; D: 2 cm; V: 1 m/s", "fluid: air at 40 C and 2 bar", "fluid: air; T_b: 40 C; p: 2 bar"),
        (
            "problem: duct; ID: 5 cm; insulation: 2 cm PUR; h_o: 9 W/m2K",
            "pipe wall temp: 80 C; air temp: 20 C",
            "bulk_temperature: 80 C; outside_temperature: 20 C; velocity: 0 m/s",
        ),
        # Exchangers. Steam tables give 151.83 °C at 500 kPa.
        (
            "UA: 1 kW/K",
            "problem: steam coil; steam: 5 bar saturated; air flow: 2 kg/s; air on: 0 C; find: kW",
            "problem: exchanger; shape: counterflow; fluid: {hot: steam, cold: air}; hot_pressure: 5 bar; "
            "hot_temperature: 151.83 degC; cold_mass_flow: 2 kg/s; cold_inlet_temperature: 0 C; find: [heat_rate]; "
            "report: {show: {heat_rate: kW}}",
        ),
        # Ammonia boils at -33.3 °C at one atmosphere.
        (
            f"{UNIT}; hot: {{fluid: air, flow: 1 kg/s, in: 0 C}}",
            "cold: {fluid: ammonia, boiling: yes, pressure: 1 atm}",
            "cold fluid: boiling ammonia; cold_pressure: 1 atm; cold_temperature: -33.32 degC",
        ),
        (
            f"{UNIT}; fluid: {{hot: 30 % MEG, cold: water}}; {FLOWS}",
            "find: [water outlet, glycol outlet]",
            "find: [cold_outlet_temperature, hot_outlet_temperature]",
        ),
        (UNIT, "fluid: water; m_hot: 1 kg/s; m_cold: 2 kg/s; Th_in: 90 C; Tc_in: 20 C", f"{WATERS}; {FLOWS}"),
        (
            UNIT,
            "air: {flow: 2 kg/s, EAT: 20 C}; water: {flow: 1 kg/s, EWT: 90 C}",
            f"fluid: {{hot: water, cold: air}}; {FLOWS}",
        ),
        (
            UNIT,
            "streams: [{name: A, fluid: air, flow: 2 kg/s, in: 20 C}, {name: B, fluid: water, flow: 1 kg/s, in: 90 C}]",
            f"fluid: {{hot: water, cold: air}}; {FLOWS}",
        ),
        (
            f"{UNIT}; {WATERS}; cold_mass_flow: 9 kg/s; cold_inlet_temperature: 20 C",
            "hot: {return temp: 60 C, flow temp: 80 C}",
            "hot temperatures: 80 C -> 60 C",
        ),
        (
            STREAMS,
            "problem: hx; configuration: two shell passes, 4 tube passes",
            "problem: exchanger; shape: shell_and_tube; shell_passes: 2; tube_passes: 4",
        ),
        (STREAMS, "problem: crossflow unmixed", "problem: exchanger; shape: crossflow; mixed: none"),
        (
            HEATER,
            "hot: {condensing at: 120 C}; type: shell and tube",
            "hot_temperature: 120 C; type: shell and tube; passes: 1",
        ),
        (
            f"problem: exchanger; {WATERS}; {FLOWS}; effectiveness: 0.8",
            "find: duty",
            "shape: counterflow; find: [heat_rate]",
        ),
        (
            f"{SIZED}; hot_outlet_temperature: 80 C",
            "clean U: 900 W/m2K; find: [U, fouling factor]",
            "overall_coefficient: 900 W/m2K; find: [service_coefficient, hot_fouling_resistance]",
        ),
    ],
)
def test_a_draft_is_its_canonical_case(base, typed, canonical):
    assert read(base, typed) == read(base, canonical)


@pytest.mark.parametrize(
    ("base", "typed", "pattern"),
    [
        (f"{TUBE}; diameter: 2 cm", "both sides: yes", "no use in this problem"),
        (f"{LINE}; diameter: 5 cm", "cladding: polished aluminium", "Give the surface's `emissivity`"),
        (BURIED.replace("soil_conductivity: 1 W/mK", "depth: 1 m"), "soil: clay", "dry or wet"),
        (f"{LINE}; diameter: 5 cm; insulation: [2 cm PUR, 1 cm PIR]", "find: interface temperature", "no such result"),
        (f"{UNIT}; {WATERS}; {FLOWS}", "find: corrected LMTD", "not known"),
        (f"{BORE}; V: 1 m/s; correlation: Dittus-Boelter", "mode: cooling", "To be worked as cooled"),
        (f"problem: flat_plate; {FLUID}; T_s: 60 C", "size: 8 x 4 cm", "which way the stream runs"),
        (TUBE, "OD: 60.3 mm", "does not give the bore"),
        (LINE, "OD: 57 mm", "does not give the bore"),
        (LINE, "pipe: 25 mm copper", "No standard copper tube"),
        (f"{LINE}; diameter: 9 cm".replace("water", "air"), "insulation: R-6", "needs the `thickness`"),
        (f"{BURIED}; insulation: PUR; heat loss: 9 W", "cover: 1 m; find: insulation thickness", "to the pipe's axis"),
        (BORE, "no of tubes: 50; flow: 10 kg/s; T_w: 9 C; find: heat rate", "the flow through one"),
        (BORE, "flow: 1,200 kg/h", "ambiguous|may be"),
        (f"{BORE}; velocity: 1 m/s", "altitude: 2000 m", "Give the `pressure`"),
        (f"{TUBE}; diameter: 2 cm", "tank water temp: 60 C; insulation: 9 mm PUR", "outside_coefficient"),
        (f"{HELD}; diameter: 5 cm", "bulk_temperature: 60 C", "needs one of `mass_flow`"),
        (f"{HELD}; diameter: 5 cm; fluid: water; length: 9 m", "T_in: 60 C", "needs one of `mass_flow`"),
        (f"problem: exchanger; {WATERS}; {FLOWS}; effectiveness: 0.8", "find: NTU", "never guessed"),
        # At this NTU, counterflow passes a third more heat than parallel flow.
        (f"problem: exchanger; {WATERS}; {FLOWS}", "NTU: 3; find: duty", "never guessed"),
        (f"problem: exchanger; {WATERS}; {FLOWS}", "LMTD: 30 K; find: duty", "never guessed"),
        (f"problem: exchanger; {WATERS}; {FLOWS}; shape: crossflow", "NTU: 3; find: duty", "`mixed`"),
        (STREAMS, "problem: crossflow exchanger", "needs `mixed`"),
        (STREAMS.replace("water", "air"), "problem: plate heat exchanger", "never guessed"),
        (f"{UNIT}; {WATERS}", FLOWS.replace("hot_inlet_temperature", "hot_inlet_temperatuer"), "Did you mean"),
    ],
)
def test_what_matters_is_still_asked_for(base, typed, pattern):
    with pytest.raises(CaseError, match=pattern):
        read(base, typed)


@pytest.mark.parametrize(
    ("typed", "words"),
    [("problem: plate heat exchanger", "in counterflow"), ("problem: radiator; type: crossflow", "neither stream")],
)
def test_an_arrangement_that_is_told_by_the_device_is_warned_of(typed, words):
    [warning] = read_draft(text_of(STREAMS, typed)).source.warnings
    assert words in warning.message


def test_the_coefficient_in_service_is_the_clean_one_with_its_fouling():
    result = solved(SIZED, "U: 1000 W/m2K; fouling: 0.001 m2K/W; find: [dirty U]")
    assert result["service_coefficient"].to("W/(m^2 K)").magnitude == pytest.approx(500)


def test_a_temperature_beside_a_coefficient_alone_is_the_bulk_one():
    given = read(BORE.replace("bulk_", ""), "velocity: 1 m/s; length: 2 m; T_w: 9 C; find: h")["given"]
    assert given["bulk_temperature"] == "30 C"


def test_each_statement_reads_its_own_example():
    assert [find_statement(*one.example.split(": ")) for one in STATEMENTS] == list(STATEMENTS)


def test_reading_an_exchanger_of_water_does_not_wait_for_coolprop(monkeypatch):
    monkeypatch.setattr("nusselt.fluids.catalogue.coolprop_names", lambda: pytest.fail("CoolProp was asked"))
    tubes = "diameter: 2 cm; tube_outer_diameter: 24 mm; shell_diameter: 4 cm; length: 5 m; tube_material: steel"
    case = read(f"problem: exchanger; shape: counterflow; {WATERS}; {FLOWS}; tube_side: hot", tubes)
    assert case["fluid"] == {"hot": "water", "cold": "water"}
