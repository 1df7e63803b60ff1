"""Down a duct, segment by segment, each from the outlet of the one before."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from nusselt.parts.laminarisation import above_laminar, has_layer_to_restart, turns_laminar
from nusselt.parts.passage import Passage
from nusselt.problems.duct.condensing import saturated, work_wet_segment, work_wet_station
from nusselt.problems.duct.segment import Course, work_segment, work_station
from nusselt.problems.duct.stages import THERMAL
from nusselt.quantities.givens import MAX_LAYERS
from nusselt.sheet.nested import Task, Worked, work_apart
from nusselt.sheet.quantity import Value
from nusselt.sheet.sheet import Sheet

SUMMED = ("Q", "dp", "dp_a", "dp_z", "H_L", "W_p")
AVERAGED = (
    *(
        "T_b",
        "rho",
        "c_p",
        "k",
        "mu",
        "nu",
        "alpha",
        "Pr",
        "mu_s",
        "Pr_s",
        "beta",
        "V_m",
        "Re",
        "f",
        "Nu",
        "h",
        "U",
        "h_o",
    ),
    *("T_s", "T_s_o", "C_f", "tau_w", "dp_L", "L_h", "L_t", "Gz", "u_c", "u", "tau_r", "r_hA", "r_dp"),
    *(f"k_w__{number}" for number in range(1, MAX_LAYERS + 1)),
)
_AT_THE_END = ("dL", "T_e", "p_e", "rho_e", "X_e", "X_b", "i_e", "T_r", "x_l", "T_l")
_CARRIED = ("T_s", "T_s_o", *AVERAGED[-MAX_LAYERS:])
_AT_A_STATION = ("x_s", "T_b", "h", "q", *_CARRIED)
# In diameters: nearer the inlet, a local coefficient rises without limit, and a real wall evens it out.
_NEAREST_STATION = 10
_STATION_WIDTH = 1e-5
_SLIVER = 1e-6
# No segment with a higher mean Reynolds number ends laminar, unless it is far too long.
_FAR_FROM_LAMINAR = 1e4


@dataclass(frozen=True)
class Segment:
    worked: Worked
    wet: bool


@dataclass(frozen=True)
class March:
    """`condition` replaces a thermal condition that holds only for the duct as a whole."""

    sheet: Sheet
    course: Course
    film: Passage
    condition: Mapping[str, Value | None]

    def segments(self, state: dict[str, Value]) -> list[Segment]:
        """`state` is that at the inlet. The segments are shortest at the ends, where an entry or a choke is steep."""
        sheet, count = self.sheet, self.sheet.model.segments
        sheet.includes("segments")
        edges = [sheet["L"] * round((1 - np.cos(np.pi * index / count)) / 2, 15) for index in range(count + 1)]
        found: list[Segment] = []
        wet, may_turn = sheet.has("X_i"), sheet.gives(*THERMAL) and has_layer_to_restart(self.film)
        for index, (start, end) in enumerate(pairwise(edges)):
            name = f"segment {index}"
            segment = self._segment(name, wet, start, end, state, found)
            if self.course.condenses and not wet and sheet.decide(self._superheat(_end_of(segment)) < 0):
                sheet.presume("The segment in which the vapour reaches saturation is cut in two there.")
                cut = self._cut(segment, state, found, self._superheat)
                segment = self._segment(f"{name} wet", True, cut, end, self._just_saturated(_end_of(found[-1])), found)
            elif may_turn and not wet and "x_l" not in state and sheet.decide(self._ends_laminar(segment)):
                sheet.presume("The segment in which the flow turns laminar is cut in two there.")
                cut = self._cut(segment, state, found, lambda at: above_laminar(self.film, at["T_a"]))
                state = _end_of(found[-1]) | {"x_l": cut, "T_l": found[-1].worked["T_e"]}
                segment = self._segment(f"{name} laminar", False, cut, end, state, found)
            found.append(segment)
            state, wet = _end_of(segment), segment.wet and sheet.decide(segment.worked["X_b"] <= 1)
        return found

    def stations(self, inlet: Mapping[str, Value], segments: list[Segment]) -> list[Worked]:
        """At the inlet, and at the end of each segment. Only the outlet is wanted of a wall at one temperature."""
        sheet = self.sheet
        nearest = np.minimum(_NEAREST_STATION * sheet["D_h"], sheet["L"])
        places = [(segments[0], np.float64(0), inlet), *((one, one.worked["x_b"], _end_of(one)) for one in segments)]
        isothermal = self.condition.get("T_s", sheet.values.get("T_s") if sheet.gives("T_s") else None) is not None
        found = []
        for index, (segment, position, state) in enumerate(places[-1:] if isothermal else places):
            origin = state.get("x_l", 0.0)
            run = np.maximum(position - origin, nearest)
            inputs = {"x_s": position, "x_a": origin + run * (1 - _STATION_WIDTH), "x_b": origin + run}
            inputs |= {"T_b": state["T_a"]} | ({"x_l": origin} if "x_l" in state else {})
            inputs |= {"p_m": state["p_a"]} if self.course.expands else {}
            work = partial(work_wet_station if segment.wet else work_station, self.course)
            task = Task(work, inputs, _AT_A_STATION, _starts(segment), self.condition)
            found.append(work_apart(sheet, f"station {index}", task))
        return found

    def _segment(
        self, name: str, wet: bool, start: Value, end: Value, state: dict[str, Value], before: list[Segment]
    ) -> Segment:
        work = partial(work_wet_segment if wet else work_segment, self.course)
        inputs = {symbol: value for symbol, value in state.items() if wet or symbol not in ("X_a", "i_i")}
        starts = _starts(before[-1]) if before else {}
        ends = {"x_a": start, "x_b": end}
        whole = self.sheet.model.segments == 1 and name == "segment 0"
        task = Task(
            work, inputs if whole else inputs | ends, (*SUMMED, *AVERAGED, *_AT_THE_END), starts, self.condition
        )
        worked = work_apart(self.sheet, name, task)
        worked.values |= ends
        return Segment(worked, wet)

    def _cut(
        self, whole: Segment, state: dict[str, Value], found: list[Segment], excess: Callable[[dict[str, Value]], Value]
    ) -> Value:
        """Where `excess` falls to zero. The part up to there is added to `found`.

        It is on a parabola through the two ends, and a trial where a straight line would put it.
        """
        start, length = whole.worked["x_a"], whole.worked["dL"]
        first, last = np.nan_to_num(excess(state)), excess(_end_of(whole))
        share = np.clip(first / (first - last), _SLIVER, 1 - _SLIVER)
        trial = self._segment(f"trial cut {len(found)}", False, start, start + length * share, state, found)
        missed = excess(_end_of(trial))
        slope = (missed - first) / share + (last - missed) / (1 - share) - (last - first)
        cut = start + length * np.clip(share - np.where(slope < 0, missed / slope, 0)[()], _SLIVER, 1 - _SLIVER)
        found.append(self._segment(f"cut {len(found)}", False, start, cut, state, found))
        return cut

    def _ends_laminar(self, segment: Segment) -> Value:
        near = np.less(segment.worked.values.get("Re", np.inf), _FAR_FROM_LAMINAR)
        return near & turns_laminar(self.film, segment.worked["T_e"]) if near.any() else False

    def _superheat(self, state: Mapping[str, Value]) -> Value:
        substance = self.course.setup.fluid.substance
        assert substance
        return state["T_a"] - substance.dew_point(state["p_a"])

    def _just_saturated(self, state: dict[str, Value]) -> dict[str, Value]:
        """The cut is only near the point of saturation, so what is left of the superheat goes on as enthalpy."""
        substance = self.course.setup.fluid.substance
        assert substance
        vapour = saturated(substance, state["p_a"], "gas", "i", "c_p")
        return state | {"X_a": np.float64(1), "i_i": vapour["i"] + vapour["c_p"] * self._superheat(state)}


def _end_of(segment: Segment) -> dict[str, Value]:
    """As the next segment starts."""
    names = {"T_e": "T_a", "p_e": "p_a", "rho_e": "rho_a", "X_e": "X_a", "i_e": "i_i", "x_l": "x_l", "T_l": "T_l"}
    return {start: segment.worked[end] for end, start in names.items() if end in segment.worked.values}


def _starts(segment: Segment) -> dict[str, Value]:
    return {symbol: segment.worked[symbol] for symbol in _CARRIED if symbol in segment.worked.values}
