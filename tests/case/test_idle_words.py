"""Words that nobody has listed: passed over where one meaning remains, and an error everywhere else."""

import pytest

from nusselt import CaseError
from nusselt.case.fluid_line import entries_of
from nusselt.case.loader import read_draft
from nusselt.case.plan import plan

ROD = "problem: cylinder; fluid: air; diameter: 20 mm; velocity: 3 m/s; fluid_temperature: 20 C; "
ROD += "surface_temperature: 60 C; length: 2 m; find: [heat_rate]"
TUBE = "problem: duct; fluid: water; diameter: 25 mm; length: 4 m; mass_flow: 1 kg/s; inlet_temperature: 20 C; "
TUBE += "surface_temperature: 60 C; pressure: 3 bar; find: [outlet_temperature]"
UNIT = "problem: exchanger; shape: counterflow; fluid: {hot: water, cold: water}; conductance: 1 kW/K; "
UNIT += "hot_mass_flow: 1 kg/s; hot_inlet_temperature: 90 C; cold_mass_flow: 2 kg/s; cold_inlet_temperature: 20 C"
LINE = TUBE.replace("surface_", "insulation_thickness: 2 cm; insulation_conductivity: 0.04 W/mK; outside_")
LABELS = {"hot_mass": "{1}", "hot_inlet": "{1}_inlet", "cold_mass": "{0}", "cold_inlet": "{0}_inlet"}


def read(base, changes=()):
    for old, new in dict(changes).items():
        assert old in base
        base = base.replace(old, new)
    draft = read_draft(base.replace("; ", "\n") + "\n")
    plan(draft)
    return draft.written.data


def labelled(*labels):
    return {old: new.format(*labels) for old, new in LABELS.items()} | {"{hot: water, cold: water}": "water"}


@pytest.mark.parametrize(
    ("base", "changes"),
    [
        (ROD, {"length": "wetted_length", "velocity": "gust"}),
        (ROD, {"fluid_temperature": "cellar_temperature"}),
        (ROD, {"diameter": "sausage_diameter", "surface_temp": "sausage_temp", "fluid_temp": "smokehouse_temp"}),
        (ROD, {"heat_rate": "overnight_heat_rate"}),
        (ROD, {"cylinder": "handrail", "fluid_temperature": "ambient", "velocity": "wind"}),
        (TUBE, {"duct": "evaporator tube", "pressure": "header_pressure"}),
        (TUBE, {"inlet_temperature": "boiler_outlet_temperature", "surface_temp": "coil_wall_temp"}),
        (TUBE, {"duct": "pipe in wind", "inlet_temperature": "water_on", "[outlet": "[return"}),
        (ROD, {"surface_temperature": "rind_temperature"}),
        (LINE, {"insulation_": "blanket_"}),
        (UNIT, {"hot_inlet_temperature": "logged_hot_inlet"}),
        (UNIT, labelled("secondary", "primary")),
        (UNIT, labelled("primary", "secondary") | {"conductance": "assumed_UA"}),
    ],
)
def test_one_meaning_remains(base, changes):
    assert read(base, changes) == read(base)


def test_a_fluid_is_known_by_its_name_after_an_idle_adjective():
    assert entries_of("softened make-up water") == {"name": "water"}


@pytest.mark.parametrize(
    ("base", "changes", "words"),
    [
        (ROD, {"fluid_temp": "cellar_temp", "surface_temp": "rind_temp"}, "may be"),
        (ROD, {"surface_temp": "surfce_temp"}, "Did you mean"),
        (ROD, {"diameter": "girth"}, "not known"),
        (ROD, {"length": "flange_length"}, "not known"),
        (ROD, {"heat_rate": "heat_bill"}, "not known"),
        (ROD, {"cylinder": "finned tube"}, "not known"),
        (ROD, {"cylinder": "dumpling", "length: 2 m; ": ""}, "may be"),
        (TUBE, {"pressure": "vapour_pressure"}, "not known"),
        (TUBE, {"pressure: 3 bar": "sludge_density: 1200 kg/m3"}, "not known"),
        (TUBE, {"pressure: 3 bar": "header_diameter: 80 mm"}, "not known"),
        (TUBE, {"mass_flow": "ammonia_flow"}, "not known"),
        (TUBE, {"surface_temperature": "kiln_temperature"}, "may be"),
        (TUBE, {"surface_temperature: 60 C": "heat_shed: 2 kW"}, "which way"),
        (TUBE, {"inlet_temperature": "boiler_outlet_temperature", "[outlet_temperature]": "[duty]"}, "may be"),
        (TUBE, {"pressure: 3 bar": "boiler_efficiency: 0.9"}, "not known"),
        (TUBE, {"duct": "dimpled tube"}, "not known"),
        (UNIT, {"conductance: 1 kW/K": "U: 50 W/m2K; frontal_area: 2 m2"}, "not known"),
        (UNIT, {"conductance: 1 kW/K": "airside_coefficient: 50 W/m2K; area: 2 m2"}, "airside"),
        (TUBE, {"water": "sugar water"}, "sugar water"),
        (UNIT, labelled("milk", "primary"), "no data for milk"),
        (UNIT, labelled("supply", "exhaust"), "its own fluid"),
        (TUBE, {"duct": "heat pipe"}, "no model of a heat pipe"),
        (TUBE, {"duct": "Thermosyphon tube"}, "no model of a thermosyphon"),
        (TUBE, {"pressure": "available_pressure"}, "`max_pressure_drop` for the first"),
        (TUBE, {"pressure": "allowable_pressure"}, "`max_pressure_drop` for the first"),
        (TUBE, {"pressure": "driving_pressure"}, "not known"),
    ],
)
def test_nothing_is_guessed(base, changes, words):
    with pytest.raises(CaseError, match=words):
        read(base, changes)


@pytest.mark.parametrize(
    ("fluid", "changes"),
    [
        ("air", labelled("supply", "exhaust")),
        ("air", labelled("fresh", "extract")),
        ("water", {"conductance: 1 kW/K": "U: 900 W/m2K; area: 2 m2; fouling_factor: 0.0002 m2K/W"}),
    ],
)
def test_one_fluid_is_that_of_both_streams(fluid, changes):
    assert read(UNIT, changes | {"{hot: water, cold: water}": fluid})["fluid"] == {"hot": fluid, "cold": fluid}
