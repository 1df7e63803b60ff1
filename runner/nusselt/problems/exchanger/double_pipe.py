"""A double pipe in segments, numbered from the hot inlet."""

import copy
from dataclasses import replace

import numpy as np

from nusselt.problems.exchanger.division import Division, from_zero
from nusselt.problems.exchanger.segment import OF_A_SIDE, Segment
from nusselt.problems.exchanger.streams import Flowing
from nusselt.problems.exchanger.surface import Surface
from nusselt.quantities.sides import SIDES, opposite
from nusselt.sheet.gathering import gather_findings, show_in_full
from nusselt.sheet.nested import Worked
from nusselt.sheet.quantity import Array, Value
from nusselt.sheet.steps import Heading


class DoublePipe:
    """Its arrays have a row for each segment, or for each end of one."""

    def __init__(self, surface: Surface, flowing: list[Flowing], parallel: bool) -> None:
        self.sheet, self.parts, self.surface = surface.sheet, surface.parts, surface
        self.flowing, self.segment = [side.name for side in flowing], Segment(surface, flowing)
        self.by_ends = [side.name for side in flowing if side.by_ends]
        self.division = Division(self.sheet, flowing, parallel)
        self.count, self.order = self.division.count, self.division.orders["cold"]
        self.tried: dict[str, Array] = {}
        self.heading = Heading("All segments", major=True)

    def find_conductance(self) -> None:
        """And the mean temperature difference."""
        sheet = self.sheet
        sheet.heading("The surface", major=True)
        self.surface.find_fixed_resistances()
        self.division.divide()
        self.tried = self._assume_temperatures()
        found = self.segment.work_all(sheet, self.tried | self.division.inputs(settled=False), settled=False)
        self.division.follow(lambda: self._find_ends(self._share_heat(found)[1]))
        shares, changes = self._share_heat(found)
        ends = self._find_ends(changes)
        self._revise_temperatures(ends, found)
        sheet.steps.append(self.heading)
        self._tabulate(found, shares)
        self._sum_up(found, shares, changes, ends)

    def conclude(self) -> None:
        """Once the temperatures have settled: each segment's checks, and the first in full."""
        self.division.conclude()
        sheet, inputs = self.sheet, self.tried | self.division.inputs(settled=True)
        found = self.segment.work_all(sheet, inputs, settled=True)
        for name in self.flowing:
            self._label(name, found)
        warned = {code: where.any(axis=0) for code, where in found.warned.items()}
        pieces = [(sheet.text(""), replace(found, warned=warned))]
        if sheet.recording:
            each = [self.segment.work_alone(sheet, _row(inputs, row)) for row in range(self.count)]
            pieces += [(sheet.text(f"In segment {number}"), one) for number, one in enumerate(each, 1)]
            at = sheet.steps.index(self.heading)
            later, sheet.steps[at:] = sheet.steps[at:], []
            sheet.heading(f"Stages 2 and 3: segment 1 of {self.count}, at the hot inlet", major=True)
            show_in_full(sheet, each[0], "1", "segment 1")
            sheet.steps += later
        gather_findings(sheet, pieces)

    def _keys(self, symbol: str, name: str) -> list[str]:
        return [f"{symbol}__{name}__{number}" for number in range(1, self.count + 1)]

    def _assume_temperatures(self) -> dict[str, Array]:
        unrecorded, tried = copy.copy(self.sheet), {}
        unrecorded.recording = False
        self.sheet.variant_words |= {str(number): f"segment {number}" for number in range(1, self.count + 1)}
        for name in self.flowing:
            for symbol in ("T_b", "T_s"):
                for key in (keys := self._keys(symbol, name)):
                    unrecorded.assume(key, self.parts[name]["T_i"])
                tried[f"{symbol}__{name}__in"] = np.array([self.division.spread(self.sheet[key]) for key in keys])
        return tried

    def _share_heat(self, found: Worked) -> tuple[Array, dict[str, Array]]:
        """For each kelvin between the inlets: each segment's heat rate, and each stream's change in it.

        In a segment the difference between the streams changes exponentially, so the whole is linear in it.
        """
        conductances = found["U"] * self.sheet["A"] / self.count * self.division.weights
        hot, cold = (1 / self._capacity_rate(name, found) if name in self.flowing else 0.0 for name in SIDES)
        decays = conductances * (hot + self.order * cold)
        logarithms = -from_zero(decays)
        differences = np.exp(logarithms - logarithms.max(axis=0))
        sizes = np.maximum(np.abs(decays), 1e-300)
        heats = conductances * np.maximum(differences[:-1], differences[1:]) * -np.expm1(-sizes) / sizes
        shares = heats / (differences[0] + (self.order < 0) * (heats * cold).sum(axis=0))
        return shares, {"hot": shares * hot, "cold": shares * cold}

    def _capacity_rate(self, name: str, found: Worked) -> Value:
        part = self.parts[name]
        return part["C"] if name in self.by_ends else part["m_dot"] * found[f"c_p__{name}"]

    def _find_ends(self, changes: dict[str, Array]) -> dict[str, Array]:
        """Each stream's temperatures at the segments' ends."""
        sheet = self.sheet
        span = sheet.evaluate("T_i__hot - T_i__cold")
        return {
            "hot": sheet["T_i__hot"] - span * from_zero(changes["hot"]),
            "cold": sheet["T_i__cold"] + span * from_zero(changes["cold"][:: self.order])[:: self.order],
        }

    def _revise_temperatures(self, ends: dict[str, Array], found: Worked) -> None:
        means = {name: (each[:-1] + each[1:]) / 2 for name, each in ends.items()}
        for name in SIDES:
            for symbol, values in (("T_b", means[name]), ("T_s", _surface(name, means, found))):
                for key, value in zip(self._keys(symbol, name), values, strict=True):
                    self.sheet.put(key, value)

    def _tabulate(self, found: Worked, shares: Array) -> None:
        sheet = self.sheet
        if not sheet.recording:
            return
        columns = self.division.columns()
        columns |= {f"T_b__{name}": self.tried[f"T_b__{name}__in"] for name in self.flowing}
        shown = (*(f"{symbol}__{name}" for symbol in ("Re", "h") for name in self.flowing), "U")
        columns |= {key: found[key] for key in shown if key in found.values}
        columns["Q"] = shares * sheet.evaluate("T_i__hot - T_i__cold")
        sheet.profiles["segments"] = [_row(columns, row) for row in range(self.count)]
        sheet.tabulate(
            "A segment's heat rate is its {U:$} times its area and its log-mean difference. The temperatures are those "
            "at which the balances of all segments close together.",
            list(columns),
            list(zip(*columns.values(), strict=True)),
        )

    def _sum_up(self, found: Worked, shares: Array, changes: dict[str, Array], ends: dict[str, Array]) -> None:
        sheet = self.sheet
        sheet.state("U", self.division.mean(found["U"]), "integral", "Overall coefficient: the segments' mean")
        sheet.let("UA = U * A")
        mean = shares.sum(axis=0) * sheet.evaluate("(T_i__hot - T_i__cold) / UA")
        sheet.state("dT_m", mean, "integral", "Mean temperature difference: the segments', each weighted by its {U:$}")
        for name, part in self.parts.items():
            for symbol in OF_A_SIDE[1:]:
                if (key := f"{symbol}__{name}") in found.lacking:
                    part.lacks(symbol, found.lacking[key])
                elif key in found.values and symbol == "dp":
                    words = f"Pressure drop of the {name} stream: the segments' sum"
                    part.state("dp", found[key].sum(axis=0), "integral", words)
                elif key in found.values and not part.gives(symbol):
                    part.put(symbol, self.division.mean(found[key]))
            if name in self.flowing:
                self._sum_up_stream(name, found, shares.sum(axis=0) / changes[name].sum(axis=0), ends)
        sheet.say("Each side's velocity, Reynolds number, coefficient and surface temperature is the segments' mean.")

    def _sum_up_stream(self, name: str, found: Worked, capacity_rate: Value, ends: dict[str, Array]) -> None:
        part = self.parts[name]
        if name not in self.by_ends:
            part.aliases.pop(f"c_p_m__{name}", None)
            words = f"Mean specific heat of the {name} stream, from the segments' balances"
            part.state("c_p_m", capacity_rate / part["m_dot"], "integral", words)
        surfaces = [_surface(name, _row(ends, rows), found) for rows in (slice(-1), slice(1, None))]
        extreme = (np.min if name == "hot" else np.max)(surfaces, axis=(0, 1))
        part.state("T_s_e", extreme, "integral", f"{'Coldest' if name == 'hot' else 'Hottest'} surface, {name} side")

    def _label(self, name: str, found: Worked) -> None:
        """A regime that changes on the way is `mixed`. The correlation is the middle segment's."""
        sheet, part, regimes = self.sheet, self.parts[name], []
        for (kind, label), where in sorted(found.labels.items()):
            if kind == f"regime__{name}" and sheet.decide(where.any(axis=0)):
                regimes.append(label)
            elif kind == f"correlation__{name}" and sheet.decide(self.division.at_middle(where)):
                part.label("correlation", label)
        if regimes:
            part.label("regime", "mixed" if regimes[1:] else regimes[0])


def _row(arrays: dict[str, Array], row: int | slice) -> dict[str, Value]:
    return {key: values[row] for key, values in arrays.items()}


def _surface(name: str, bulk: dict[str, Array], found: Worked) -> Value:
    other = bulk[opposite(name)]
    return bulk[name] + (other - bulk[name]) * found["U"] * found[f"R_film__{name}"]
