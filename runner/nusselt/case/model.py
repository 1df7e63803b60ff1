"""A checked case, in SI."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from nusselt.case.source import Path, Source
from nusselt.case.words.lexicon import Lexicon
from nusselt.errors import Fault
from nusselt.problems import PROBLEMS
from nusselt.problems.declaration import Form, Problem
from nusselt.problems.setup import Setup
from nusselt.quantities import BY_NAME
from nusselt.quantities.sides import tagged, unsided
from nusselt.sheet.fidelity import AUTO, Model
from nusselt.sheet.quantity import Array
from nusselt.units.display import Style
from nusselt.units.reader import Unit


@dataclass(frozen=True)
class Given:
    """An input as it was typed, and as it was read. One that is no number, such as a schedule, has no `value`."""

    name: str
    path: Path
    typed: str
    value: float | None = None
    unit: Unit | None = None
    uncertainty: float | None = None
    source: str = ""

    @property
    def symbol(self) -> str:
        return symbol_for(self.name, self.unit)


def symbol_for(name: str, unit: Unit | None) -> str:
    """A volume flow at reference conditions is another quantity than the actual one."""
    return tagged("V_dot_std", unsided(name)[0]) if unit and unit.reference else BY_NAME[name].symbol


@dataclass(frozen=True)
class Expectation:
    """`tolerance` is absolute. `printed` is the source's own figure, as typed; it is never tested."""

    name: str
    value: float
    tolerance: float
    printed: str = ""
    printed_value: float | None = None
    note: str = ""


@dataclass(frozen=True)
class Requirement:
    name: str
    bound: Literal["min", "max"]
    limit: float
    unit: Unit | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Option:
    """One of the values of a choice. `entry` is as a case would hold it, and `path` is where it stands, if in one."""

    label: str
    entry: Any
    path: Path = ()


@dataclass(frozen=True)
class Written:
    """A case that fits the schema, before its values are read: each design of a sweep is read from it afresh."""

    text: str
    data: Mapping[str, Any]
    source: Source
    # How its names were read, where it has a problem.
    lexicon: Lexicon | None = None


@dataclass(frozen=True, eq=False)
class Axis:
    """The values, in SI, that a sweep gives one quantity. `unit` is the one that they were typed in.

    Those of a choice are places among its `options`.
    """

    name: str
    values: Array
    unit: Unit | None = None
    logarithmic: bool = False
    options: tuple[Option, ...] = ()


@dataclass(frozen=True)
class Unknown:
    """The input to find, and the result that is given in its place."""

    name: str
    target: str
    closed_form: bool
    search: tuple[float, float] | None = None


@dataclass(frozen=True)
class Draft:
    """All that a file says, before it is known which inputs a table or an array will add."""

    source: Source
    # The case as a report embeds it: its own text, with any table that it refers to written in.
    text: str
    setup: Setup[Any]
    givens: Mapping[str, Given]
    written: Written
    # The inputs that the wall layers need.
    layer_inputs: tuple[str, ...] = ()
    # The layers whose conductivity is given as points.
    curves: tuple[int, ...] = ()
    method: frozenset[str] = frozenset()
    # The one that the case asks for. The setup has the one that is being worked.
    model: str = AUTO
    search: tuple[str, str] | None = None
    find: tuple[str, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    expectations: tuple[Expectation, ...] = ()
    expected_regime: str = ""
    expected_model: str = ""
    expected_warnings: tuple[str, ...] = ()
    sweep: tuple[Axis, ...] = ()
    # The inputs that only other designs of the sweep have a use for.
    idle: frozenset[str] = frozenset()
    title: str = ""
    description: str = ""
    citation: str = ""
    assumptions: tuple[str, ...] = ()
    document: Mapping[str, str] = field(default_factory=dict)
    style: Style = field(default_factory=Style)
    paper: str = "a4"
    detail: str = "standard"

    @property
    def problem(self) -> Problem:
        return PROBLEMS[self.setup.problem]

    @property
    def form(self) -> Form:
        form = self.problem.forms[self.setup.shape]
        return form.at_rest if form.at_rest and self.setup.at_rest else form

    @property
    def lexicon(self) -> Lexicon:
        """For the names in a table's header, or in a program's arguments."""
        return replace(self.written.lexicon or Lexicon("", ""), problem_name=self.setup.problem, shape=self.setup.shape)

    @property
    def named_results(self) -> dict[str, Path]:
        """The results that must exist, each with the place that names it."""
        return (
            {expectation.name: ("expect", expectation.name) for expectation in self.expectations}
            | {requirement.name: ("require", requirement.name) for requirement in self.requirements}
            | {name: ("find", name) for name in self.find}
        )


@dataclass(frozen=True)
class Case:
    """A case that is ready to solve. Make one with `nusselt.load`; only `replace` is public."""

    draft: Draft
    setup: Setup
    # The draft's givens, and the first point of each swept quantity that has no value of its own.
    givens: Mapping[str, Given]
    unknown: Unknown | None

    @property
    def file(self) -> str:
        return self.draft.source.file

    @property
    def inputs(self) -> dict[str, float]:
        """By symbol, the given result included."""
        return {given.symbol: given.value for given in self.givens.values() if given.value is not None}

    @property
    def in_segments(self) -> bool:
        inputs = {*self.givens, self.unknown.name} - {self.unknown.target} if self.unknown else {*self.givens}
        return self.setup.model.detailed and self.draft.problem.in_segments(inputs)

    def under(self, model: Model) -> "Case":
        """A case is planned under the textbook model, and keeps no closed form once it is in segments."""
        case = replace(self, setup=replace(self.setup, model=model))
        if case.unknown and case.in_segments and not self.draft.problem.closed_form_in_segments:
            return replace(case, setup=replace(case.setup, sought=""), unknown=replace(case.unknown, closed_form=False))
        return case

    def replace(self, /, **givens: Any) -> "Case":
        """A new case with these givens changed: each is text, a Pint quantity or a number in SI. `None` removes one."""
        from nusselt.case.revision import revised

        return revised(self.draft, givens)

    def fault(self, key: str, message: str) -> Fault:
        """A fault at a given, by its name, or at a dotted key."""
        path = self.givens[key].path if key in self.givens else tuple(key.split(".")) if key else ("given",)
        return self.draft.source.fault(path, message)

    def __repr__(self) -> str:
        return f"<Case {self.draft.title or self.file or self.setup.problem!r}>"
