"""Laminar flow against finite volumes across the radius, marched along the tube. They use no correlation."""

from math import pi

import numpy as np
import pytest

from problems.cases import Spec
from problems.radial_oracle import CONDUCTIVITY, DENSITY, SPECIFIC_HEAT, marched


def syrup(T):
    return 0.09 * np.exp(-(T - 320) / 28)


@pytest.mark.parametrize(("inlet", "wall", "length"), [(370, 310, 1.5), (300, 365, 5), (345, 325, 12)])
def test_a_liquid_whose_viscosity_follows_its_temperature(inlet, wall, length):
    rows = [{"temperature": f"{T} K", "viscosity": f"{syrup(T)} Pa s"} for T in range(290, 391, 5)]
    fluid = {"table": rows, "density": DENSITY, "specific_heat": SPECIFIC_HEAT, "conductivity": CONDUCTIVITY}
    given = {"diameter": 0.016, "length": length, "mass_flow": 0.06, "inlet_temperature": inlet}
    found = Spec("duct", given | {"surface_temperature": wall}, fluid, method={"model": "detailed"}).solve()
    heat, drop = marched(0, 0.008, length, 0.06, inlet, wall, syrup)
    assert found["heat_rate"] == pytest.approx(heat, rel=0.09)
    assert found["pressure_drop"] == pytest.approx(drop, rel=0.10)


@pytest.mark.parametrize("heated", ["inner", "outer"])
@pytest.mark.parametrize(("ratio", "graetz"), [(0.25, 20), (0.25, 800), (0.5, 100), (0.8, 800)])
def test_the_entry_of_an_annulus(ratio, graetz, heated):
    inner, outer, flow = 0.04 * ratio, 0.04, 0.05
    length = 4 * flow * SPECIFIC_HEAT * (outer - inner) / (pi * (outer + inner) * CONDUCTIVITY * graetz)
    fluid = {"density": DENSITY, "specific_heat": SPECIFIC_HEAT, "conductivity": CONDUCTIVITY, "viscosity": 0.02}
    given = {"inner_diameter": inner, "outer_diameter": outer, "length": length, "mass_flow": flow}
    given |= {"inlet_temperature": 300, "surface_temperature": 350}
    found = Spec("duct", given, fluid, "annulus", {"model": "detailed", "heated": heated}).solve()
    heat, _ = marched(inner / 2, outer / 2, length, flow, 300, 350, lambda T: 0.02 + 0 * T, heated)
    # The manual's figures. Lévêque's layer is flat, and a thin core's is not.
    least = {0.25: 0.875, 0.5: 0.915}.get(ratio, 0.95) if heated == "inner" else 0.95
    assert least < found["heat_rate"] / heat < 1.05
