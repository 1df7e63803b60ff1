"""One segment of a double pipe: both films at its own temperatures. All segments are worked as one batch."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from nusselt.problems.exchanger.streams import Flowing, find_film, part_for
from nusselt.problems.exchanger.surface import Surface
from nusselt.quantities.sides import SIDES
from nusselt.sheet.nested import Task, Worked, work_apart
from nusselt.sheet.quantity import Value
from nusselt.sheet.sheet import Sheet
from nusselt.sheet.signals import Missing

OF_A_SIDE = ("c_p", "V_m", "Re", "Nu", "h", "f", "R_film", "T_s", "dp")
_KEPT = ("U", *(f"{symbol}__{side}" for side in SIDES for symbol in OF_A_SIDE))
_LARGEST_BATCH = 32768


@dataclass(frozen=True)
class Segment:
    """Its inputs are each flowing side's `x_a`, `T_b` and `T_s`, tagged `in`; and `dL` where it varies."""

    surface: Surface
    flowing: list[Flowing]

    def work(self, sheet: Sheet, settled: bool) -> None:
        surface = self.surface.on(sheet, {name: part_for(sheet, name) for name in SIDES})
        for side in self.flowing:
            part = surface.parts[side.name]
            film = side.new_film(part)
            part.heading(f"The {side.name} stream {side.place}")
            part.state("T_b", part[f"T_b__{side.name}__in"], "trial")
            film.look_up_properties("T_b")
            if side.way:
                part.state("x_a", part[f"x_a__{side.name}__in"], "constant", "Start, from this stream's inlet")
                part.let("x_b = x_a + dL", "End of the segment")
                part.state("T_s", part[f"T_s__{side.name}__in"], "trial")
                find_film(film, heat_wanted=True)
                part.let("dp = f * dL / D_h * rho * V_m**2 / 2", "Pressure drop")
                if settled:
                    side.check_segment(film)
        sheet.heading("Between the streams")
        for name in SIDES:
            surface.find_film_resistance(name)
        surface.find_coefficient()
        for name in SIDES:
            surface.find_temperature(name)
        if not settled:
            sheet.late_refusals.clear()

    def _task(self, inputs: Mapping[str, Value], settled: bool) -> Task:
        whole = dict.fromkeys(f"T_b__{side.name}" for side in self.flowing)
        return Task(partial(self.work, settled=settled), inputs, _KEPT, givens=whole)

    def work_alone(self, sheet: Sheet, inputs: Mapping[str, Value], settled: bool = True) -> Worked:
        sheet.trial.worked.pop("segment", None)
        return work_apart(sheet, "segment", self._task(inputs, settled))

    def work_all(self, sheet: Sheet, inputs: Mapping[str, Value], settled: bool) -> Worked:
        """`inputs`, and all that comes back, have a row for each segment."""
        count, *shape = np.shape(next(iter(inputs.values())))
        together, found = max(1, _LARGEST_BATCH // int(np.prod(shape))), Worked()
        for first in range(0, count, together):
            rows = range(first, min(first + together, count))
            stack = copy.copy(sheet)
            shared = {key: value for key, value in sheet.values.items() if not key.rpartition("__")[2].isdigit()}
            stack.values = {key: np.tile(each, len(rows)) if np.ndim(each) else each for key, each in shared.items()}
            stack.recording = False
            own = {key: values[rows.start : rows.stop].ravel() for key, values in inputs.items()}
            worked = sheet.solve_nested(stack, self._task(own, settled))
            if worked.obstacles:
                # On its own, the segment at fault tells which of the outer points it stops.
                for row in rows:
                    self.work_alone(sheet, {key: values[row] for key, values in inputs.items()}, settled)
                raise worked.obstacles[0]
            if "U" not in worked.values:
                raise Missing(worked.lacking["U"])
            for name, blank in (("values", np.nan), ("labels", False), ("warned", False)):
                for key, value in getattr(worked, name).items():
                    whole = getattr(found, name).setdefault(key, np.full((count, *shape), blank))
                    whole[rows.start : rows.stop] = np.reshape(value, (-1, *shape)) if np.ndim(value) else value
            found.lacking |= worked.lacking
            found.included |= worked.included
            found.doubts |= worked.doubts
        return found
