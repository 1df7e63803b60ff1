"""A calculation that is solved on a sheet of its own, such as one segment of a duct, and what comes back from it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from nusselt.sheet.doubt import Doubt
from nusselt.sheet.quantity import Value, greatest, part_of
from nusselt.sheet.signals import Missing, Refusal, Split

if TYPE_CHECKING:
    from nusselt.sheet.sheet import Sheet


@dataclass(frozen=True)
class Task:
    """`work` starts from the outer sheet's values and these `inputs`, and the symbols in `kept` come back.

    `givens` count as the case's own; one that is None is taken away. `starts` are the first trial values.
    """

    work: Callable[["Sheet"], None]
    inputs: Mapping[str, Value]
    kept: Sequence[str]
    starts: Mapping[str, Value] = field(default_factory=dict)
    givens: Mapping[str, Value | None] = field(default_factory=dict)


@dataclass
class Worked:
    """For every point of the outer batch, whichever way each went. A value is NaN at a point that lacks it.

    `labels` and `warned` hold where each applies. `blocked` is an index into `obstacles`, or -1.
    `sheet` and `passes` are those of a recorded case.
    """

    values: dict[str, Value] = field(default_factory=dict)
    labels: dict[tuple[str, str], Value] = field(default_factory=dict)
    warned: dict[str, Value] = field(default_factory=dict)
    blocked: Value = -1
    obstacles: list[Refusal | Missing] = field(default_factory=list)
    lacking: dict[str, frozenset[str]] = field(default_factory=dict)
    included: set[str] = field(default_factory=set)
    doubts: dict[Doubt, None] = field(default_factory=dict)
    sheet: "Sheet | None" = None
    passes: tuple[Any, ...] = ()

    def __getitem__(self, symbol: str) -> Value:
        return self.values[symbol]

    def part(self, side: Value) -> "Worked":
        values, labels, warned = part_of(self.values, side), part_of(self.labels, side), part_of(self.warned, side)
        blocked = self.blocked[side] if np.ndim(self.blocked) else self.blocked
        return replace(self, values=values, labels=labels, warned=warned, blocked=blocked)


def work_apart(sheet: "Sheet", name: str, task: Task) -> Worked:
    """The outer batch is split only by an obstacle. `name` is what saves solving again once it has been."""
    if name not in sheet.trial.worked:
        sheet.trial.worked[name] = sheet.solve_nested(sheet, task)
    worked: Worked = sheet.trial.worked[name]
    if (last := int(greatest(worked.blocked))) >= 0:
        if np.any(worked.blocked != last):
            raise Split(worked.blocked == last)
        raise worked.obstacles[last]
    return worked
