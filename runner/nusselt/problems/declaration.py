"""How a problem declares itself. The loader, the schema, the solver and the web form know it by this alone."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib.resources import files
from typing import Any, Literal

from nusselt.problems.setup import Setup
from nusselt.problems.terms import Terms
from nusselt.quantities import BY_NAME, BY_SYMBOL
from nusselt.quantities.givens import FLUID_INPUTS
from nusselt.quantities.sides import sided
from nusselt.sheet.quantity import NOT_NEGATIVE, Quantity, Value
from nusselt.sheet.sheet import Sheet

Names = tuple[str, ...]

FLOWS = ("mass_flow", "velocity", "volume_flow")
WALLS = ("surface_temperature", "heat_flux")
FILM_METHOD = ("correlation", "nusselt", "heat_transfer_coefficient", "wall", "search", "reference_temperature")
FILM_RESULTS = (
    "reynolds",
    "nusselt",
    "heat_transfer_coefficient",
    "area",
    "heat_rate",
    "heat_flux",
    "surface_temperature",
)
STREAM_RESULTS = (*FILM_RESULTS, "heat_rate_per_length", "mass_flow", "bulk_temperature")
UNIFORM_TEMPERATURE_ONLY = "This problem is worked for a uniform temperature only. Remove this."


def names_of(*groups: tuple[Quantity, ...]) -> Names:
    return tuple(quantity.name for group in groups for quantity in group)


@dataclass(frozen=True)
class Choice:
    """A `method` key that takes one of some words; the first is the default."""

    description: str
    words: Names


@dataclass(frozen=True)
class Worded:
    """A given that takes one of some words. With no `default`, a case that leaves it out has "" for it."""

    meaning: str
    words: Names
    default: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Form:
    """A case gives exactly one name of each `required` group, and at most one of `thermal` and of each `exclusive`.

    `needs` holds, for a given, the groups of which one name each must be given with it. A name in `worded` stands
    in these groups like any other, and is optional where it is in none.
    """

    required: tuple[Names, ...]
    optional: Names = ()
    thermal: Names = ()
    results: Names = ()
    method: Names = ()
    exclusive: tuple[Names, ...] = ()
    needs: Mapping[str, tuple[Names, ...]] = field(default_factory=dict)
    choices: Mapping[str, Choice] = field(default_factory=dict)
    # For a given, the `method` key that stands in for all that it needs.
    waivers: Mapping[str, str] = field(default_factory=dict)
    worded: Mapping[str, Worded] = field(default_factory=dict)
    # With two, each has its own fluid under `fluid`, and its own `side_method` keys under `method`.
    sides: Names = ("",)
    side_method: Names = ()
    # From the givens: further required groups, whose names are among the `optional` ones.
    requires: Callable[[Collection[str]], Iterable[Names]] = lambda _: ()
    # From the givens: the results that a balance uses up first, each with the input that it stands in for, if any.
    closes: Callable[[Collection[str]], Mapping[str, str]] = lambda _: {}
    # For names that another form takes: why this one does not.
    declines: Mapping[str, str] = field(default_factory=dict)
    # Inputs that other problems need to be positive.
    may_be_zero: Names = ()
    # The answers where `find` names none, in place of the usual ones.
    headlines: Names = ()
    # The form of a case that gives `velocity` as zero, where that is a model of its own, with no fluid. It is not
    # the limit of a slow flow, so no sweep or search reaches it.
    at_rest: "Form | None" = None
    # Fewer inputs, which give only results that have no size. It is for a case that asks for no others.
    sizeless: "Form | None" = None

    @property
    def inputs(self) -> Names:
        groups = (*self.required, self.thermal, self.optional, *(g for gs in self.needs.values() for g in gs))
        pressures = (sided("pressure", side) for side in self.sides)
        return tuple(dict.fromkeys([*(name for group in groups for name in group), *self.worded, *pressures]))

    @property
    def fluid_inputs(self) -> Names:
        return tuple(sided(name, side) for side in self.sides for name in FLUID_INPUTS)

    @property
    def settings(self) -> Names:
        """The keys under `method`, as quantities are named: `hot_nusselt`."""
        return (*self.method, *(sided(key, side) for side in self.sides for key in self.side_method))

    def closed(self, given: Collection[str]) -> Names:
        """The givens as they stand once the balance has closed."""
        stand_ins = self.closes(given)
        return tuple(filter(None, (stand_ins.get(name, name) for name in given)))

    def quantity(self, name: str) -> Quantity:
        """With the bounds that it has in this problem."""
        return replace(BY_NAME[name], bounds=NOT_NEGATIVE) if name in self.may_be_zero else BY_NAME[name]

    def words(self, key: str) -> Names:
        return self.choices[key].words if key in self.choices else ()


@dataclass(frozen=True)
class Measure:
    """What the two models are compared by: a result, less another. Values under `least` apart, in SI, agree."""

    words: str
    result: str
    less: str = ""
    least: float = 0.0
    # It is tested only in a case that lacks this result.
    for_want_of: str = ""


HEAT_RATE = Measure("heat rate", "heat_rate")
PRESSURE_DROP = Measure("pressure drop", "pressure_drop", least=50)
TEMPERATURE_CHANGE = Measure("temperature change", "outlet_temperature", "inlet_temperature", least=1)


@dataclass(frozen=True)
class Omission:
    """An optional input whose absence leaves an `effect` out, as a value of 0 would. The solver tries it at `typical`.

    `applies` takes the names of the inputs. `warns` takes the results by name: where it is false, a remark is enough.
    """

    name: str
    effect: str
    typical: float
    typical_of: str
    applies: Callable[[Collection[str]], bool] = lambda _: True
    warns: Callable[[Mapping[str, Value]], Value] = lambda _: True


RADIATION = Omission("emissivity", "Radiation", 0.9, "as for paint or weathered steel")


@dataclass(frozen=True)
class NoOptions:
    pass


@dataclass(frozen=True)
class Problem:
    name: str
    work: Callable[[Sheet, Setup[Any]], None]
    # For each shape, or for "" where there are none. The first is the default, unless there is a `shape_advice`.
    forms: Mapping[str, Form]
    shape_advice: str = ""
    synonyms: Names = ()
    terms: Terms = field(default_factory=Terms)
    # A dataclass. Each field takes the choice, or the given that is no number, of its name.
    options: type = NoOptions
    # What a user's formula may hold besides the film's own groups, with the symbol of each; and its properties' place.
    variables: Mapping[str, str] = field(default_factory=dict)
    properties_at: Literal["film", "stream", "bulk"] = "bulk"
    # The family of another problem's correlations, where those serve this one too.
    family: str = ""
    # What a quantity means here, where the glossary's words do not say enough.
    meanings: Mapping[str, str] = field(default_factory=dict)
    # From (result, all results): what it is reckoned on, where its name leaves that open.
    reckoned_on: Callable[[str, Mapping[str, float]], str] = lambda *_: ""
    # Answers to headline, before the usual ones.
    headlines: Names = ()
    # Usual answers that a reader wants only where one of these inputs is given. The record lists them regardless.
    only_with: Mapping[str, Names] = field(default_factory=dict)
    # From (target, unknown, givens): whether `work` finds that unknown itself. Any other is searched for.
    closed_form: Callable[[str, str, Collection[str]], bool] = lambda *_: False
    # Whether `work` is asked for the closed form in segments too. It can always leave the unknown to the search.
    closed_form_in_segments: bool = False
    # Whether such a closed form can be one root of several, once the properties follow the temperature.
    closed_form_has_rivals: bool = False
    # Whether a surface is at one temperature where the case gives both that and the flux.
    isothermal: bool = False
    # From (target, whether it is thermal, givens): the optional inputs without which it is not computed.
    target_needs: Callable[[str, bool, Collection[str]], Names] = lambda *_: ()
    # Results that are for a unit of the input where the case leaves that out, and so can find it.
    in_proportion: Mapping[str, Names] = field(default_factory=dict)
    # From (method keys, inputs, setup): each `method` key that the rest leaves no use for, and why.
    conflicts: Callable[[Collection[str], set[str], Setup[Any]], Iterable[tuple[str, str]]] = lambda *_: ()
    # In place of `work`, for a case that gives Re and Pr alone.
    work_groups: Callable[[Sheet, Setup[Any]], None] | None = None
    # With none, the two models are the same.
    measures: tuple[Measure, ...] = ()
    # The givens and results, and the `method` keys, that the textbook model lacks.
    detailed_only: Names = ()
    detailed_method: Names = ()
    # From the inputs: whether the detailed model works them in segments, where no closed form holds.
    in_segments: Callable[[Collection[str]], bool] = lambda _: False
    omissions: tuple[Omission, ...] = ()
    # From (result, givens): why it is absent, where the sheet cannot tell.
    why_absent: Callable[[str, Collection[str]], str] = lambda *_: ""

    @property
    def shapes(self) -> Names:
        return tuple(filter(None, self.forms))

    @property
    def families(self) -> Names:
        return tuple(filter(None, (self.name, self.family)))

    @cached_property
    def glossary(self) -> Mapping[str, Quantity]:
        own = (replace(BY_NAME[name], meaning=meaning) for name, meaning in self.meanings.items())
        return BY_SYMBOL | {quantity.symbol: quantity for quantity in own}

    @property
    def starter(self) -> str:
        return files(f"nusselt.problems.{self.name}").joinpath("starter.yaml").read_text(encoding="utf-8")
