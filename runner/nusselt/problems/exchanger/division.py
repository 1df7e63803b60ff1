"""Where a double pipe's segments lie. They are equal; or, where a stream turns laminar, as many each side of there."""

from collections.abc import Callable

import numpy as np

from nusselt.parts.laminarisation import above_laminar, has_layer_to_restart, turns_laminar, warn_of_turning
from nusselt.problems.exchanger.films import Channel
from nusselt.problems.exchanger.streams import Flowing
from nusselt.sheet.quantity import Array, Value
from nusselt.sheet.sheet import Sheet

# In segments' lengths. Too little to change a digit, it keeps the first segment in one batch with the rest.
_JUST_PAST_THE_INLET = 1e-60
_FURTHEST = 1 - 1e-6
_STRETCHES = 4
_TURNS = "turns laminar"
_BOTH = (
    "This flow turns laminar on its way too, and the thermal layer that would start afresh there is left out, so "
    "beyond there the heat transfer is too low; allow a wide margin."
)


class Division:
    """Its arrays have a row for each segment, from the hot inlet. `weights` are their lengths over the mean one."""

    def __init__(self, sheet: Sheet, flowing: list[Flowing], parallel: bool) -> None:
        self.sheet, self.orders = sheet, {"hot": 1, "cold": 1 if parallel else -1}
        self.shape = np.broadcast_shapes(*map(np.shape, sheet.values.values()))
        self.films = {side.name: side.film for side in flowing if isinstance(side.film, Channel)}
        self.turning = next((name for name in self.films if f"{name} {_TURNS}" in sheet.trial.modes), "")
        self.each = sheet.model.segments
        self.count = self.each * (2 if self.turning else 1)
        self.weights: Array = np.ones((self.count, *self.shape))

    def divide(self) -> None:
        sheet = self.sheet
        if not self.turning:
            sheet.let(f"dL = L / {self.count}", f"Length of each of the {self.count} segments")
            return
        part, order = self.films[self.turning].sheet, self.orders[self.turning]
        sheet.presume(
            f"The pipe is worked in {self.count} segments, as two stretches that meet where the {self.turning} stream "
            "turns laminar. The number of segments below is that of each stretch."
        )
        part.assume("x_l", sheet["L"] / 2)
        part.assume("T_l", part["T_i"])
        first = f"x_l__{self.turning}" if order > 0 else f"(L - x_l__{self.turning})"
        sheet.let(f"dL = {first} / {self.each}", f"Length of each of the first {self.each} segments")
        self._turn_at(part["x_l"])

    def inputs(self, settled: bool) -> dict[str, Array]:
        """For `Segment`. Each stream's positions are from its own inlet."""
        mean, inputs = self.sheet["L"] / self.count, {}
        for name, order in self.orders.items():
            starts = np.maximum(from_zero(self.weights[::order])[:-1], 0 if settled else _JUST_PAST_THE_INLET) * mean
            inputs[f"x_a__{name}__in"] = starts[::order]
            if name == self.turning:
                part = self.films[name].sheet
                cores = np.repeat([self.spread(part["T_i"]), self.spread(part["T_l"])], self.each, axis=0)
                inputs |= {f"x_l__{name}": np.broadcast_to(starts[self.each], starts.shape), "dL": self.weights * mean}
                inputs[f"T_l__{name}"] = cores[::order]
        return inputs

    def follow(self, find_ends: Callable[[], dict[str, Array]]) -> None:
        """Stretch the segments before the turn until they end at it. `find_ends` holds their coefficients as they are.

        Those fall so steeply through transition that the passes would swing, if temperatures off the turn were tried.
        """
        if not self.turning:
            return
        film, order = self.films[self.turning], self.orders[self.turning]
        part, at_inlet = film.sheet, above_laminar(film, film.sheet["T_i"])
        for _ in range(_STRETCHES):
            reached = find_ends()[self.turning][::order][self.each]
            stretch = at_inlet / np.maximum(at_inlet - above_laminar(film, reached), 1e-12)
            part.put("x_l", self._turn_at(part["x_l"] * stretch))
        part.put("T_l", reached)

    def _turn_at(self, position: Value) -> Value:
        """Returns it, as it is kept short of the outlet."""
        share = self.spread(np.minimum(position / self.sheet["L"], _FURTHEST))
        self.weights = 2 * np.repeat([share, 1 - share], self.each, axis=0)[:: self.orders[self.turning]]
        return share[()] * self.sheet["L"]

    def conclude(self) -> None:
        """Once the temperatures have settled, it is known whether a stream turns."""
        for name, film in self.films.items():
            part = film.sheet
            if name == self.turning:
                warn_of_turning(part, part["x_l"])
            elif has_layer_to_restart(film) and part.decide(turns_laminar(film, part["T_e"])):
                if not self.turning:
                    part.restart(f"{name} {_TURNS}")
                part.warn("transitional", True, _BOTH)

    def columns(self) -> dict[str, Array]:
        """For the table of segments."""
        mean = self.sheet["L"] / self.count
        middles = {"x_m": (from_zero(self.weights)[:-1] + self.weights / 2) * mean}
        return middles | ({"dL": self.weights * mean} if self.turning else {})

    def mean(self, values: Array) -> Value:
        return (values * self.weights).mean(axis=0)

    def at_middle(self, where: Value) -> Value:
        """Whether `where` holds halfway along."""
        edges = from_zero(self.weights)
        return (where & (edges[:-1] <= self.count // 2) & (edges[1:] > self.count // 2)).any(axis=0)

    def spread(self, value: Value) -> Value:
        return value if np.shape(value) == self.shape else np.broadcast_to(value, self.shape)


def from_zero(steps: Array) -> Array:
    return np.concatenate([np.zeros_like(steps[:1]), np.cumsum(steps, axis=0)])
