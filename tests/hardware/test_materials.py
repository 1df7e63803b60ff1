import numpy as np
import pytest
from ht.insulation import ASHRAE, building_materials, k_material

from nusselt.hardware.materials import ALIASES, MATERIALS, SOLIDS

BTU_INCH = 1055.056 * 0.0254 / (3600 * 0.3048**2 * 5 / 9)


@pytest.mark.parametrize(
    "key", sorted(set(MATERIALS) - {"calcium_silicate", "elastomeric_foam", "moulded_perlite", "pex"})
)
def test_a_conductivity_is_that_of_the_entry_it_cites(key):
    material = MATERIALS[key]
    entry = material.source.split('"')[1]
    assert entry in (ASHRAE if material.source.startswith("ASHRAE") else building_materials)
    assert material.conductivity == pytest.approx(k_material(entry))
    assert not entry.startswith(("Sealant", "Concrete", "Floor", "Siding", "Loose fill"))


@pytest.mark.parametrize("key", SOLIDS)
def test_a_solid_has_the_density_and_specific_heat_of_its_entry(key):
    density, _, specific_heat = building_materials[MATERIALS[key].source.split('"')[1]]
    assert SOLIDS[key] == (density, specific_heat)


def test_a_service_limit_of_zero_fahrenheit_is_kept_exactly():
    assert MATERIALS["glass_fibre"].service[0] * 1.8 == pytest.approx(459.67, abs=1e-9)


def test_calcium_silicate_is_the_quoted_figure_in_si():
    assert MATERIALS["calcium_silicate"].conductivity == pytest.approx(0.41 * BTU_INCH, abs=5e-4)


def test_each_alias_leads_to_a_material_and_hides_none():
    assert set(ALIASES.values()) <= set(MATERIALS)
    assert not set(ALIASES) & set(MATERIALS)


def test_elastomeric_foam_is_pipe_foam_and_not_a_sealant():
    at_68_fahrenheit = np.interp(68, [50, 75], [0.235, 0.245]) * BTU_INCH
    assert MATERIALS["elastomeric_foam"].conductivity == pytest.approx(at_68_fahrenheit, abs=2e-4)


@pytest.mark.parametrize(
    ("key", "fahrenheit", "printed"),
    [
        ("glass_fibre", 500, 0.54),
        ("mineral_wool", 600, 0.56),
        ("calcium_silicate", 300, 0.437),
        ("cellular_glass", -200, 0.16),
        ("elastomeric_foam", 100, 0.257),
        ("moulded_perlite", 400, 0.611),
    ],
)
def test_a_curve_rises_through_its_data_sheets_figure(key, fahrenheit, printed):
    material = MATERIALS[key]
    temperatures, conductivities = np.transpose(material.curve)
    assert (np.diff(material.curve, axis=0) > 0).all()
    found = np.interp((fahrenheit + 459.67) / 1.8, temperatures, conductivities)
    assert found == pytest.approx(printed * BTU_INCH, abs=1e-4)
    assert material.service[0] <= temperatures[0] < temperatures[-1] <= material.service[1]
    assert "data sheet" in material.curve_source


@pytest.mark.parametrize(
    ("key", "fahrenheit", "printed"),
    [
        ("polystyrene", 25, 0.21),  # Northwest Foam Products, Type II
        ("extruded_polystyrene", 100, 0.214),  # FOAMULAR
        ("polyisocyanurate", 0, 0.19),  # Trymer 2000XP
        ("polyurethane", 122, 0.026 / BTU_INCH),
    ],
)
def test_a_foams_curve_agrees_with_a_printed_figure(key, fahrenheit, printed):
    temperatures, conductivities = np.transpose(MATERIALS[key].curve)
    assert (np.diff(temperatures) > 0).all()
    found = np.interp((fahrenheit + 459.67) / 1.8, temperatures, conductivities)
    assert found == pytest.approx(printed * BTU_INCH, rel=0.02)


@pytest.mark.parametrize(
    ("key", "celsius"),
    [
        ("cellular_glass", (-268, 427)),
        ("elastomeric_foam", (-183, 104)),
        ("polystyrene", (-53.9, 73.9)),
        ("polyisocyanurate", (-183, 149)),
        ("polyurethane", (-30, 107)),
        ("calcium_silicate", (-273.15, 649)),
    ],
)
def test_service_limits_are_the_celsius_figures_of_their_standard(key, celsius):
    assert np.array(MATERIALS[key].service) - 273.15 == pytest.approx(celsius, abs=0.5)
