"""All that a problem needs to know of a case besides its numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Self

from typing_extensions import TypeVar

from nusselt.fluids.fluid import Fluid
from nusselt.parts.film import Side
from nusselt.sheet.fidelity import Model

Options = TypeVar("Options", default=Any)


@dataclass(frozen=True)
class Setup(Generic[Options]):
    """`options` are of the problem's own type. `sought` is the unknown, where a closed form is to give it."""

    problem: str
    shape: str
    sides: Mapping[str, Side]
    options: Options
    sought: str = ""
    model: Model = field(default_factory=Model)
    # Whether the case gives Re and Pr, or an exchanger's temperatures, in place of a fluid and a flow.
    groups_alone: bool = False
    # Whether the case has its form's `at_rest`.
    at_rest: bool = False

    @property
    def side(self) -> Side:
        """The first, which for most problems is the only one."""
        return next(iter(self.sides.values()))

    @property
    def fluid(self) -> Fluid:
        return self.side.fluid

    def with_model(self, **changes: Any) -> Self:
        return replace(self, model=replace(self.model, **changes))

    def with_side(self, **changes: Any) -> Self:
        return replace(self, sides={**self.sides, next(iter(self.sides)): replace(self.side, **changes)})
