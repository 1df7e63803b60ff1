"""The profiles along a duct that was worked in segments."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from nusselt.drawing.canvas import FAINT, FLOW, HEAT, INK
from nusselt.drawing.charts.chart import BOUNDARY, MAIN, REFERENCE, SECOND, Chart, Rule
from nusselt.drawing.charts.plotter import Marker, Pen
from nusselt.drawing.charts.scales import Measure
from nusselt.drawing.labels import words
from nusselt.report.labelling import extent, measure, stated, temperature
from nusselt.sheet.quantity import Array
from nusselt.sheet.sheet import Sheet
from nusselt.solver.iteration import solve_batch
from nusselt.solver.solution import Solution

_FEWEST_DRAWN = 12
_ROW = Marker(colour=FLOW, radius=2.0)
_SKIN = Pen(INK, 1.3, (2, 2))
_UNCHANGED = 0.005  # K


def along_line(solution: Solution) -> Iterator[Chart]:
    values, reported, drawn = solution.values, solution.sheet, _finer(solution)
    axis = extent(solution, "position", "Distance from the inlet", values["length"])
    count = drawn.model.segments
    caption = (
        f"The curves are from {count} segments. The dots are the ends of the report's own."
        if drawn is not reported
        else "The dots are the ends of the segments."
    )
    if abs(values["outlet_temperature"] - reported["T_i"]) > _UNCHANGED or "heat_rate" in values:
        yield _temperatures(solution, drawn, axis, caption)
    if reported.has("p_e") and ("expansion" in reported.included or reported.gives("dz", "X_i")):
        chart = Chart("Pressure along the duct", caption, axis, measure(solution, "pressure"))
        positions, pressures = _profile(drawn, "segments", "x_b", "p_e")
        chart.add(np.append(0, positions), np.append(values["pressure"], pressures), MAIN)
        _mark_rows(chart, reported, "p_e")
        chart.point(values["length"], values["outlet_pressure"], stated(solution, "outlet_pressure"))
        yield chart
    elif "heat_transfer_coefficient" in values and not reported.gives("h"):
        starts, ends, means = _profile(reported, "segments", "x_a", "x_b", "h")
        vertical = replace(measure(solution, "heat_transfer_coefficient", "Inside coefficient"), logarithmic=False)
        caption = f"The curve joins the means of {count} segments. The steps are the report's own."
        chart = Chart("The coefficient along the duct", caption, axis, vertical, from_zero=True)
        first, last, finer = _profile(drawn, "segments", "x_a", "x_b", "h")
        chart.add((first + last) / 2, finer, MAIN)
        chart.add(np.column_stack([starts, ends]).ravel(), means.repeat(2), Pen(FAINT, 1))
        yield chart


def _temperatures(solution: Solution, drawn: Sheet, axis: Measure, caption: str) -> Chart:
    values, outside = solution.values, "outside_temperature" in solution.values
    chart = Chart("Temperatures along the duct", caption, axis, temperature(solution))
    positions, bulk = _profile(drawn, "segments", "x_b", "T_e")
    chart.add(np.append(0, positions), np.append(solution.sheet["T_i"], bulk), MAIN, words("Bulk"))
    _mark_rows(chart, solution.sheet, "T_e")
    chart.point(values["length"], values["outlet_temperature"], stated(solution, "outlet_temperature"))
    stations, wall, skin = _profile(drawn, "stations", "x_s", "T_s", "T_s_o")
    if len(stations) == 1:
        stations, wall = np.array([0, values["length"]]), wall.repeat(2)
    if len(stations):
        chart.add(stations, wall, SECOND, words("Inner wall" if outside else "Wall"))
    if "max_outer_surface_temperature" in values and np.max(np.abs(skin - wall)) > 0.01 * np.ptp(
        [*wall, values["outside_temperature"]]
    ):
        chart.add(stations, skin, _SKIN, words("Outer surface"))
        name, find = ("min", np.argmin) if values["heat_rate"] > 0 else ("max", np.argmax)
        name += "_outer_surface_temperature"
        chart.point(stations[find(skin)], values[name], stated(solution, name), Marker("diamond", HEAT, 3, HEAT))
    if outside:
        chart.rules.append(Rule(values["outside_temperature"], True, REFERENCE, words("Outside")))
    if "dew_point" in values:
        chart.rules.append(Rule(values["dew_point"], True, BOUNDARY, words("Dew point")))
    return chart


def _mark_rows(chart: Chart, sheet: Sheet, symbol: str) -> None:
    positions, values = _profile(sheet, "segments", "x_b", symbol)
    chart.add(positions, values, _ROW)


def _finer(solution: Solution) -> Sheet:
    case = solution.forward_case
    if case.setup.model.segments >= _FEWEST_DRAWN:
        return solution.sheet
    outcome = next(solve_batch(case.setup.with_model(segments=_FEWEST_DRAWN), case.inputs, 1))
    return solution.sheet if outcome.obstacle else outcome.sheet


def _profile(sheet: Sheet, kind: str, *symbols: str) -> list[Array]:
    return [np.array([row.get(symbol, np.nan) for row in sheet.profiles[kind]], np.float64) for symbol in symbols]
