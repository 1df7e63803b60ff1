"""The two temperatures along the surface, and what more surface would gain."""

from collections.abc import Iterator

import numpy as np

from nusselt.drawing.canvas import FLOW, HEAT
from nusselt.drawing.charts.chart import MAIN, Chart
from nusselt.drawing.charts.plotter import Pen
from nusselt.drawing.charts.scales import Measure
from nusselt.drawing.labels import words
from nusselt.problems.exchanger.arrangement import Arrangement
from nusselt.quantities.sides import SIDES
from nusselt.report.labelling import extent, stated, temperature
from nusselt.sheet.quantity import Array
from nusselt.solver.solution import Solution
from nusselt.units.display import WorkingUnit

_PENS = {"hot": Pen(HEAT), "cold": Pen(FLOW, dashes=(7, 3))}
_STEPS = 100


def along_surface(solution: Solution) -> Iterator[Chart]:
    values, shape, sheet = solution.values, solution.case.setup.shape, solution.sheet
    if "log_mean_difference" not in values:
        return
    ends = {side: [values[f"{side}_{end}_temperature"] for end in ("inlet", "outlet")] for side in SIDES}
    if shape != "parallel_flow":
        ends["cold"].reverse()
    share = np.linspace(0, 1, _STEPS + 1)
    if sheet.has("dT_m"):
        caption = "By segments."
        share, lines = _by_segments(solution, ends)
    else:
        exact = values["correction_factor"] == 1
        caption = "With one overall coefficient, and each specific heat at its mean."
        caption += " The streams really cross; this is the counterflow with the same four temperatures." * (not exact)
        done = _share_of_duty(share, np.subtract(ends["hot"], ends["cold"]), values["log_mean_difference"])
        lines = {side: first + (last - first) * done for side, (first, last) in ends.items()}
    across = Measure((words("Share of the surface, from the hot inlet"),), WorkingUnit(""), limits=(0, 1))
    chart = Chart("Temperatures along the surface", caption, across, temperature(solution))
    for side, line in lines.items():
        chart.add(share, line, _PENS[side], words(side.capitalize()))
    yield chart


def _share_of_duty(share: Array, differences: Array, log_mean: float) -> Array:
    """The difference between the streams changes exponentially."""
    decay = (differences[0] - differences[1]) / log_mean if log_mean else 0.0
    if abs(decay) < 1e-9:
        return share
    done: Array = np.expm1(-abs(decay) * share) / np.expm1(-abs(decay))
    return done if decay > 0 else 1 - done[::-1]


def _by_segments(solution: Solution, ends: dict[str, list[float]]) -> tuple[Array, dict[str, Array]]:
    sheet = solution.sheet
    middles = [row["x_m"] / sheet["L"] for row in sheet.profiles["segments"]]
    numbers, share = range(1, len(middles) + 1), np.array([0, *middles, 1])
    return share, {
        side: np.array([first, *(sheet[f"T_b__{side}__{number}"] for number in numbers), last])
        for side, (first, last) in ends.items()
    }


def effectiveness_curve(solution: Solution) -> Iterator[Chart]:
    values, setup = solution.values, solution.case.setup
    if "transfer_units" not in values or solution.sheet.has("dT_m") or values.get("heat_rate") == 0:
        return
    units = np.linspace(0, max(2 * values["transfer_units"], 3), _STEPS + 1)[1:]
    units = np.union1d(units, values["transfer_units"])
    sheet = solution.sheet.scratch("", NTU=units)
    arrangement = Arrangement(sheet, setup.shape, setup.options.mixed)
    arrangement.choose_relation()
    arrangement.find_effectiveness()
    chart = Chart(
        "What more surface would gain",
        "The arrangement's effectiveness at this ratio of capacity rates. Transfer units grow with the area.",
        extent(solution, "transfer_units", "", units[-1]),
        extent(solution, "effectiveness", "", 1),
    )
    chart.add(np.append(0, units), np.append(0, sheet["eps"]), MAIN)
    chart.point(values["transfer_units"], values["effectiveness"], stated(solution, "effectiveness"))
    yield chart
