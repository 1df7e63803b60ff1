"""The record that defines a quantity."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from nusselt.units.kinds import Kind

# One number for a single case, or one for each point of a batch. Arithmetic is the same on both.
Value: TypeAlias = Any
Array: TypeAlias = NDArray[np.float64]
Key = TypeVar("Key")


@dataclass(frozen=True)
class Bounds:
    """The values that are physically possible, in SI, and how to say so."""

    words: str = "finite"
    low: float = -math.inf
    high: float = math.inf
    low_allowed: bool = False
    high_allowed: bool = False
    whole: bool = False

    def admit(self, value: Value) -> Value:
        above = value >= self.low if self.low_allowed else value > self.low
        below = value <= self.high if self.high_allowed else value < self.high
        return above & below & (value == np.round(value)) if self.whole else above & below


ANY = Bounds()
POSITIVE = Bounds("positive", low=0)
NOT_NEGATIVE = Bounds("zero or positive", low=0, low_allowed=True)
COUNT = Bounds("a whole number, 1 or above", low=1, low_allowed=True, whole=True)


@dataclass(frozen=True)
class Quantity:
    """`name` is the public one; `symbol` stands for it in formulas; `search` spans where it is sought as an unknown."""

    name: str
    symbol: str
    meaning: str
    kind: Kind
    bounds: Bounds = ANY
    search: tuple[float, float] | None = None


def part_of(values: Mapping[Key, Value], side: Value) -> dict[Key, Value]:
    """For some points of a batch. A value that all its points share stays as it is."""
    return {key: value[side] if np.ndim(value) else value for key, value in values.items()}


# NumPy's own reductions take several microseconds for one number, and a solve makes many thousands.


def anywhere(condition: Value) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def least(value: Value) -> float:
    return float(value.min() if isinstance(value, np.ndarray) else value)


def greatest(value: Value) -> float:
    return float(value.max() if isinstance(value, np.ndarray) else value)
