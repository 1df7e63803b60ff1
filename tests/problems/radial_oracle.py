"""Laminar flow by finite volumes across the radius, marched along the tube. It uses no correlation."""

from math import pi

import numpy as np
from scipy.linalg import solve_banded

DENSITY, SPECIFIC_HEAT, CONDUCTIVITY = 900, 2100, 0.14


def marched(inner, outer, length, flow, inlet, wall, viscosity, heated="outer", resistance=0, warming=0):
    """The heat rate and pressure drop. Each cell keeps its share of the flow's heat as the velocity profile shifts.

    With the `resistance` of a metre outside the tube, `wall` is a second stream, which gains `warming` kelvin a watt.
    """
    faces = inner + (outer - inner) * (1 - np.cos(np.linspace(0, pi, 91))) / 2
    centres, areas = (faces[1:] + faces[:-1]) / 2, pi * np.diff(faces**2)
    gaps = np.diff([inner, *centres, outer])

    def solve(conductances, own, source):
        bands = [np.append(0, -conductances[1:-1]), own + conductances[:-1] + conductances[1:]]
        return solve_banded((1, 1), [*bands, np.append(-conductances[1:-1], 0)], source)

    T, drop, before = np.full(len(centres), float(inlet)), 0.0, None
    conduction = 2 * pi * faces * CONDUCTIVITY / gaps
    conduction[0 if heated == "outer" else -1] = 0
    conduction[-1] /= 1 + conduction[-1] * resistance
    for step in np.diff(length * np.linspace(0, 1, 300) ** 3):
        last = wall if heated == "outer" and not resistance else T[-1]
        at_faces = viscosity(np.concatenate([[T[0]], (T[1:] + T[:-1]) / 2, [last]]))
        shares = solve(2 * pi * faces * at_faces / gaps, 0, areas) * areas * DENSITY
        drop += step * flow / shares.sum()
        flows = np.append(0, np.cumsum(shares)) * flow / shares.sum()
        if before is not None:
            T = np.diff(np.interp(flows, before, np.append(0, np.cumsum(T * np.diff(before))))) / np.diff(flows)
        before, capacity = flows, np.diff(flows) * SPECIFIC_HEAT / step
        source = capacity * T
        source[[0, -1]] += conduction[[0, -1]] * wall
        T = solve(conduction, capacity, source)
        wall += conduction[-1] * (T[-1] - wall) * step * warming
    return SPECIFIC_HEAT * np.sum(np.diff(before) * (T - inlet)), drop
