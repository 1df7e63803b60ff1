"""A draft in the engineer's own words is the canonical case that is written beside it, or is asked about."""

import re
from pathlib import Path

import numpy as np
import pint
import pytest
import yaml

import nusselt
from nusselt import CaseError
from nusselt.case.loader import read_draft
from nusselt.case.plan import plan
from nusselt.case.source import Source
from nusselt.case.words.canonical import read_canonical
from nusselt.files.yaml_tree import parse_tree
from nusselt.problems import PROBLEMS
from nusselt.quantities import BY_NAME
from nusselt.quantities.synonyms import SYNONYMS
from nusselt.tabular.rows import read_rows
from nusselt.web.case_text import CaseText
from nusselt.web.edits import Edit, Editor
from nusselt.web.outline import Outline
from nusselt.web.own_words import apply_as_typed, as_read

BASES = {
    "tube": "problem: duct\nfluid: water\ngiven:\n  diameter: 25 mm\n  length: 4 m\n  mass_flow: 0.3 kg/s\n"
    "  inlet_temperature: 20 degC\n  surface_temperature: 80 degC\n",
    "line": "problem: duct\nfluid: water\ngiven:\n  diameter: 50 mm\n  length: 40 m\n  volume_flow: 5 m3/h\n"
    "  inlet_temperature: 80 degC\n  outside_temperature: 5 degC\n  outside_velocity: 3 m/s\n",
    "rod": "problem: cylinder\nfluid: air\ngiven:\n  diameter: 10 mm\n  velocity: 5 m/s\n"
    "  fluid_temperature: 20 degC\n  surface_temperature: 90 degC\n",
    "cooler": "problem: exchanger\nshape: counterflow\nfluid: {hot: engine_oil, cold: water}\ngiven:\n"
    "  hot_mass_flow: 1 kg/s\n  cold_mass_flow: 2 kg/s\n  hot_inlet_temperature: 90 degC\n"
    "  cold_inlet_temperature: 20 degC\n  conductance: 2 kW/K\n",
}


def changed(base, without="", lines=""):
    kept = [line for line in BASES[base].splitlines() if line.split(":")[0].strip() not in without.split()]
    return "\n".join((*kept, *(line[1:] if line[:1] == "^" else f"  {line}" for line in lines.split("; ")))) + "\n"


def data_of(text):
    draft = read_draft(text)
    draft.source.raise_faults()
    return draft.written.data


def messages_of(text):
    with pytest.raises(CaseError) as raised:
        plan(read_draft(text))
    return " ".join(fault.message for fault in raised.value.faults)


@pytest.mark.parametrize(
    ("base", "name", "spellings"),
    [
        (
            "tube",
            "inlet_temperature",
            "T_in, Tin, inlet temp, temp_in, EnteringWaterTemp, T1, coolant_temp_in, chilled water in",
        ),
        ("tube", "surface_temperature", "wall_temperature, T_w, Ts, Twall, pipe wall temp, wall"),
        ("tube", "diameter", "ID, D, inner_diameter, bore, pipe I.D., inside dia, d_i, Ø"),
        ("tube", "mass_flow", "flow_rate, mdot, ṁ, massflowrate, water flow, m"),
        ("line", "volume_flow", "flow_rate, Q, V_dot, volumetric flow rate"),
        ("line", "outside_temperature", "ambient_temperature, T_amb, air temp, T_inf, ambient, T_o, room temp"),
        ("line", "outside_velocity", "wind_speed, wind, air velocity, v_wind"),
        ("rod", "fluid_temperature", "ambient_temperature, T∞, Tinf, air temp, free stream temperature, temperature"),
        ("rod", "velocity", "wind_speed, U_inf, V, air speed"),
        ("rod", "diameter", "OD, outer diameter, wire dia"),
        ("cooler", "hot_inlet_temperature", "T_hot_in, Th_in, Thi, oil inlet temp, hot side inlet"),
        ("cooler", "cold_mass_flow", "m_c, water flow rate, cold flow"),
        ("cooler", "conductance", "UA"),
    ],
)
def test_a_synonym_is_its_quantity_and_the_reading_is_shown(base, name, spellings):
    for typed in spellings.split(", "):
        text = BASES[base].replace(f" {name}:", f" {typed}:")
        assert data_of(text) == data_of(BASES[base]), typed
        assert f"`{typed}` as `{name}`" in read_draft(text).source.remarks[0]


WOOL = "wall_layers: [{thickness: 50 mm, material: mineral wool}]"


@pytest.mark.parametrize(
    ("base", "without", "typed", "canonical"),
    [
        ("tube", "length", "^length: 4 m; ^correlation: hausen", "length: 4 m; ^method: {correlation: hausen}"),
        ("tube", "mass_flow", "GPM: 20", "volume_flow: 20 gpm"),
        ("rod", "", "^correlation: Churchill and Bernstein", "^method: {correlation: churchill_bernstein}"),
        ("line", "inlet_temperature", "pipe temperature: 80 C", "inlet_temperature: 80 C"),
        ("tube", "length", "length_m: 4", "length: 4 m"),
        ("tube", "inlet_temperature", "^inlet: {temp: 20 C, p: 2 bar}", "inlet_temperature: 20 C; pressure: 2 bar"),
        ("tube", "", "gauge pressure: 2 bar", "pressure: 2 bar gauge"),
        ("tube", "", "coil diameter: 0.3 m", "helix_diameter: 0.3 m"),
        ("tube", "", "^find: h, Nu and dp", "^find: [heat_transfer_coefficient, nusselt, pressure_drop]"),
        ("tube", "diameter", "pipe: DN200 sch 80", "nominal_size: DN200; schedule: sch 80"),
        ("tube", "diameter", "pipe_size: 2 in", "nominal_size: 2 in; schedule: STD"),
        ("tube", "diameter", "DN: 20; sch: 40", "nominal_size: DN20; schedule: 40"),
        ("tube", "diameter", "width: 4 cm; height: 2 cm", "width: 4 cm; height: 2 cm; ^shape: rectangle"),
        ("tube", "diameter", "OD: 1 in; wall: 0.1 in", "diameter: 0.8 in"),
        ("tube", "", "max dp: 9 kPa", "^require: {pressure_drop: {max: 9 kPa}}"),
        ("tube", "length", "^find: L; ^require: {T_out: '>= 50 C'}", "outlet_temperature: 50 C; ^find: [length]"),
        ("tube", "length", "duty: 5 kW", "heat_rate: 5 kW"),
        ("line", "length", "duty: 5 kW", "heat_rate: -5 kW"),
        ("line", "length", "heat_loss: 500 ± 20 W", "heat_rate: -500 ± 20 W"),
        ("line", "", "^require: {heat_loss: {max: 500 W}}", "^require: {heat_rate: {min: -500 W}}"),
        ("line", "", "^expect: {heat loss per m: 9 W/m}", "^expect: {heat_rate_per_length: -9 W/m}"),
        ("rod", "surface_temperature", "heat_loss: 50 W", "heat_rate: 50 W"),
        ("rod", "surface_temperature", "heat_gain: 50 W", "heat_rate: -50 W"),
        ("rod", "diameter", "pipe: DN100", "diameter: 114.3 mm"),
        ("line", "", "insulation: 50 mm mineral wool", WOOL),
        ("line", "", "lagging: mineral wool, 50 mm thick", WOOL),
        ("line", "", "insulation_thickness: 50 mm; insulation type: mineral wool", WOOL),
        ("line", "", "wall_layers: [50 mm mineral wool]", WOOL),
        # A conductivity beside insulation is not the water's.
        ("line", "", "insulation: 5 cm; conductivity: 0.04 W/mK", "wall_layers: [{thickness: 5 cm, k: 0.04 W/mK}]"),
        (
            "line",
            "",
            "wall_layers: [{thickness: 50 mm, r_value: 1.25 m2 K/W}]",
            "wall_layers: [{thickness: 50 mm, conductivity: 0.04 W/(m K)}]",
        ),
        # 0.0508 m over 8 × 0.1761102 m² K/W.
        ("line", "", "insulation: 2 in R-8", "wall_layers: [{thickness: 2 in, conductivity: 0.036057 W/(m K)}]"),
        (
            "line",
            "diameter",
            "OD: 60 mm; ID: 50 mm; pipe_material: copper; insulation: PIR; ^sweep: {insulation: [1 cm, 2 cm]}",
            "diameter: 50 mm; wall_layers: [{thickness: 5 mm, material: copper}, {material: PIR}]; "
            "^sweep: {layer_2_thickness: [1 cm, 2 cm]}",
        ),
        (
            "line",
            "outside_temperature outside_velocity",
            "room temperature: 20 C",
            "outside_temperature: 20 C; outside_velocity: 0 m/s",
        ),
        ("line", "outside_velocity", "h: 9 W/m2K", "outside_coefficient: 9 W/m2K"),
        ("line", "outside_velocity", "U: 2 W/m2K", "^method: {overall_coefficient: 2 W/m2K}"),
        (
            "line",
            "outside_temperature outside_velocity",
            "^soil: {temperature: 8 C, k: 1.5 W/mK, depth: 1 m}",
            "outside_temperature: 8 C; soil_conductivity: 1.5 W/mK; burial_depth: 1 m",
        ),
    ],
)
def test_a_natural_form_is_the_canonical_case(base, without, typed, canonical):
    assert data_of(changed(base, without, typed)) == data_of(changed(base, without, canonical))
    plan(read_draft(changed(base, without, typed)))


@pytest.mark.parametrize(
    ("base", "without", "key", "value", "hints"),
    [
        ("tube", "inlet_temperature", "water temperature", "20 C", ["inlet_temperature", "bulk_temperature"]),
        ("tube", "length", "lenght", "4 m", ["length"]),
        ("tube", "inlet_temperature", "inlet tempreature", "20 C", ["inlet_temperature"]),
        ("tube", "mass_flow", "flow raet", "2 L/s", ["volume_flow"]),
        ("tube", "diameter", "tube size", "25 mm", ["diameter"]),
        ("tube", "", "elbows", "4", ["loss_coefficient"]),
        ("tube", "surface_temperature", "steam temperature", "90 C", ["surface_temperature"]),
        ("line", "length", "heat los", "2 kW", ["heat_loss"]),
        ("rod", "diameter", "r", "5 mm", ["diameter"]),
        ("rod", "fluid_temperature", "soil temperature", "8 C", ["fluid_temperature"]),
        ("cooler", "hot_mass_flow", "flow", "1 kg/s", ["hot_mass_flow"]),
    ],
)
def test_following_each_hint_gives_a_case_that_loads(base, without, key, value, hints):
    message = messages_of(changed(base, without, f"{key}: {value}"))
    offered = [name for name in re.findall(r"`(\w+)`", message) if name in (*BY_NAME, "heat_loss") and name != key]
    assert offered[: len(hints)] == hints, message
    for name in hints:
        plan(read_draft(changed(base, without, f"{name}: {value}")))


def test_a_slip_in_any_name_of_a_starter_is_sent_back_to_that_name():
    for problem in PROBLEMS.values():
        for name in yaml.safe_load(problem.starter)["given"]:
            slip = name[:-2] + name[-1] + name[-2]
            if slip != name:
                assert f"Did you mean `{name}`?" in messages_of(problem.starter.replace(f"  {name}:", f"  {slip}:"))


@pytest.mark.parametrize(
    ("base", "without", "typed", "pattern"),
    [
        ("tube", "diameter", "inner_diameter: 2 cm; outer_diameter: 3 cm", "`shape: circle`.*`shape: annulus`"),
        ("tube", "diameter", "outer diameter: 3 cm", "does not give the bore"),
        ("tube", "diameter", "OD: 30 mm; ID: 25 mm; wall: 1 mm", "two of the three"),
        ("tube", "diameter", "side: 3 cm", "`shape: square`"),
        ("tube", "mass_flow", "flow_rate: 3", "`mass_flow`.*`volume_flow`.*its unit"),
        ("tube", "", "T_in: 30 C", "already given on line 7"),
        ("tube", "inlet_temperature", "T_hot: 80 C", "not known"),
        ("tube", "", "pipe density: 7800 kg/m3", "not known"),
        ("line", "outside_temperature outside_velocity", "soil temperature: 8 C", "needs.*`burial_depth`"),
        ("line", "outside_temperature outside_velocity", "outdoor temperature: 8 C", "needs.*`outside_velocity`"),
        ("line", "", "insulation: 5 cm PIR; ^require: {surface temp: {max: 50 C}}", "`outer_surface_.*`inner_surface_"),
        ("line", "", "insulation: R-8", "needs the `thickness`"),
        ("cooler", "", "^require: {heat_loss: {max: 1 kW}}", "which way"),
    ],
)
def test_two_meanings_are_never_guessed_between(base, without, typed, pattern):
    assert re.search(pattern, messages_of(changed(base, without, typed)))


def test_a_fault_in_a_renamed_entry_points_at_what_was_typed():
    with pytest.raises(CaseError) as raised:
        plan(read_draft(changed("line", "", "^insulation: 50 mm unobtainium")))
    assert [(fault.line, fault.text) for fault in raised.value.faults] == [(10, "insulation: 50 mm unobtainium")]


def test_a_canonical_case_is_left_as_it_is():
    for path in (Path(__file__).parents[2] / "specs" / "examples").glob("*.yaml"):
        case, source = CaseText(path.read_text(encoding="utf-8")), Source("", [])
        assert case.showing(read_canonical(parse_tree(case.text, "")[0], source).root).data == case.data
        assert not source.faults + source.notices


def test_each_synonym_is_of_a_name_that_some_problem_takes():
    forms = [form for problem in PROBLEMS.values() for form in problem.forms.values()]
    assert SYNONYMS.keys() <= {name for form in forms for name in (*form.inputs, *form.results, *form.fluid_inputs)}


@pytest.mark.parametrize(
    ("problem", "extra", "name", "expected"),
    [
        # By hand: 0.023 Re^0.8 Pr^0.4, that times k/D, and 0.664 Re^0.5 Pr^(1/3).
        ("pipe", {"correlation": "Dittus-Boelter"}, "nusselt", 236.75),
        ("pipe", {"correlation": "Dittus-Boelter", "D": "25 mm", "k": "0.6 W/mK"}, "heat_transfer_coefficient", 5682),
        ("flat plate", {}, "nusselt", 241.44),
    ],
)
def test_reynolds_and_prandtl_alone_give_nusselt(problem, extra, name, expected, tmp_path):
    result = nusselt.solve({"problem": problem, "given": {"Re": 5e4, "Pr": 4.3}, **extra})
    assert result[name].magnitude == pytest.approx(expected, rel=1e-4)
    nusselt.write_report(result, tmp_path / "report.html")
    assert "A fluid flows" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_tables_headers_take_synonyms_and_its_labels_stay(tmp_path):
    table = tmp_path / "points.csv"
    table.write_text("ID,T_in (C),Flow rate [kg/s],Heat loss [kW],N\n7,60,2,3,1\n8,70,3,4,2\n")
    rows = read_rows(table, read_draft(changed("line", "length volume_flow")))
    read = {axis.name: axis.values.tolist() for axis in rows.axes}
    assert read == {"inlet_temperature": [333.15, 343.15], "mass_flow": [2, 3], "heat_rate": [-3000, -4000]}
    assert [header for header, _ in rows.labels] == ["ID", "N"]
    table.write_text("ID [mm]\n20\n")
    assert read_rows(table, read_draft(BASES["line"])).axes[0].name == "diameter"
    table.write_text("Temperature [C]\n20\n")
    with pytest.raises(CaseError, match=r"`inlet_temperature`.*`outside_temperature`"):
        read_rows(table, read_draft(BASES["line"]))


def test_python_keywords_take_synonyms():
    case = nusselt.load(yaml.safe_load(BASES["rod"]))
    assert case.replace(wind_speed="2 m/s").inputs["V"] == 2
    assert case.replace(T_s=None, heat_gain="5 W").inputs["Q"] == -5
    assert nusselt.sweep(case, U_inf=np.array([1.0, 2.0]))["velocity"].magnitude.tolist() == [1, 2]
    tube = nusselt.load(yaml.safe_load(BASES["tube"]))
    assert tube.replace(flow_rate=pint.Quantity(2, "kg/s")).inputs["m_dot"] == 2
    with pytest.raises(CaseError, match=r"`mass_flow`.*`volume_flow`"):
        nusselt.sweep(tube, flow_rate=[1, 2])


DRAFT = """problem: insulated pipe
fluid: water
inputs:
  pipe: DN100 sch 40
  T_in: 90 C  # from the boiler
  flow: 2 kg/s
  colour: red
L: 100 m
insulation: 50 mm mineral wool
ambient: 5 C
find: heat loss
"""


def edited(*edit):
    editor = Editor(CaseText(DRAFT), {}, {})
    apply_as_typed(editor, Edit(*edit))
    return editor.case


def test_the_page_shows_a_draft_as_it_is_read():
    outline = Outline(as_read(CaseText(DRAFT)))
    assert (outline.problem, outline.find, outline.typed("layer_1_thickness")) == ("duct", ("heat_rate",), "50 mm")
    assert outline.case.line_of(("given", "colour")) == 7


def test_a_value_from_the_page_goes_under_the_typed_name():
    assert edited("set", ("given", "inlet_temperature"), "70 C").text == DRAFT.replace("90 C", "70 C")


def test_any_other_edit_writes_the_canonical_case_and_keeps_comments():
    case = edited("set", ("given", "wall_layers", 0, "thickness"), "80 mm")
    expected = as_read(CaseText(DRAFT.replace("50 mm", "80 mm"))).data
    assert case.data == expected
    assert "inlet_temperature: 90 C  # from the boiler" in case.text
    plan(read_draft(edited("discard", ("given", "colour")).text))
