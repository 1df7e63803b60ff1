"""What a report says and shows of one kind of problem. Its view is `VIEW`, in `report.views.<problem>`."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from itertools import islice
from typing import Any

from nusselt.drawing.canvas import Canvas
from nusselt.drawing.charts.chart import Chart, Plot
from nusselt.drawing.charts.chart_layout import draw
from nusselt.drawing.typeset.rich_text import Rich, amount_text
from nusselt.quantities import BY_NAME
from nusselt.report.cells import joined
from nusselt.report.document import Section
from nusselt.report.labelling import Data
from nusselt.report.plots.operating_point import Station, at_one_station, operating_point
from nusselt.report.plots.variation import solved
from nusselt.report.statement import fluid_name, phrases, question
from nusselt.solver.solution import Solution
from nusselt.units.display import Style
from nusselt.units.kinds import LENGTH

_STREAM = dict.fromkeys(("fluid_temperature", "inlet_temperature", "bulk_temperature", "pressure"), "{}")
_FLOWS = dict.fromkeys(("velocity", "mass_flow", "volume_flow"), " at {}")
_CONDITIONS = {
    "surface_temperature": "the surface is at {}",
    "heat_flux": "the heat flux into the fluid is {}",
    "heat_rate": "the heat rate into the fluid is {}",
    "heat_rate_per_length": "the heat rate into the fluid is {}",
}
_MOST_OF_ITS_OWN = 2

HEAT_RATES = ("heat_rate", "heat_rate_per_length", "heat_flux")


class View(ABC):
    """A view needs only `pictured`, `draw` and `place`. The rest suits one stream past one surface until overridden."""

    # It follows "Sketch of".
    pictured: str
    # The sentence names each of these that is given. A wording has {} for the amount.
    sizes: Sequence[str] = ()
    fittings: Mapping[str, str] = {}
    conditions: Mapping[str, str] = {}
    local_places: Mapping[str, str] = {}
    # What has the regime, and the words for a regime or a warning whose code does not say enough.
    flow = "flow"
    flow_number = "reynolds"
    heat_convention = "Heat is positive from the surface into the fluid."
    regimes: Mapping[str, str] = {}
    warning_titles: Mapping[str, str] = {}
    # The report says why any of these is absent.
    usual_answers: Sequence[str] = ("heat_rate", "pressure_drop")
    # Givens whose parts each have a row of their own among the inputs.
    itemised: Sequence[str] = ()
    # The tags of fluids that are not at the case's pressure.
    other_fluids: tuple[str, ...] = ()

    def __init__(self, solution: Solution) -> None:
        self.solution, self.values, self.setup = solution, solution.values, solution.case.setup

    @staticmethod
    @abstractmethod
    def draw(canvas: Canvas, data: Data) -> None:
        """The sketch. The web page asks for it before a case solves, so `data` may lack anything."""

    @abstractmethod
    def place(self) -> str:
        """It follows "Air flows"."""

    def details(self) -> dict[str, Any]:
        """What the sketch needs besides numbers and the shape."""
        return {}

    def charts(self) -> Iterator[Chart]:
        """Its own, most telling first."""
        return iter(())

    def station(self) -> Station | None:
        """The case as it is drawn on the Nu-Re curve of its correlation; None where it has no such curve."""
        return Station(at_one_station(self.solution).changed(**solved(self.solution, "T_s")))

    def title(self) -> str:
        """For a case that has none."""
        return f"{fluid_name(self.solution)} flowing {self.place()}"

    def sentence(self) -> Rich:
        solution, body = self.solution, Rich(self.place())
        if sizes := self.size_phrases():
            body += Rich(" of {}").format(joined(sizes))
        if fittings := self.fitting_phrases():
            body += Rich(", with {}").format(joined(fittings))
        opening = self.opening(body)
        if conditions := phrases(solution, {**_CONDITIONS, **self.conditions}):
            opening += Rich("; {}").format(joined(conditions))
        return Rich(" ").join(filter(None, (opening + ".", question(solution), *self._scope())))

    def opening(self, body: Rich) -> Rich:
        state, flow = phrases(self.solution, _STREAM), Rich().join(phrases(self.solution, _FLOWS))
        stream = " at " + joined(state) if state else ""
        return Rich("{}{} flows{} {}").format(fluid_name(self.solution), stream, flow, body)

    def size_phrases(self) -> list[Rich]:
        return phrases(self.solution, {name: f"{name.replace('_', ' ')} {{}}" for name in self.sizes})

    def fitting_phrases(self) -> list[Rich]:
        return phrases(self.solution, self.fittings)

    def _scope(self) -> list[Rich]:
        """Where the local values are, and the extent that the totals are for where the case gives none."""
        style, places = self.solution.case.draft.style, phrases(self.solution, self.local_places)
        sentences = [Rich("Local values are for {}.").format(joined(places))] if places else []
        return sentences + [
            Rich("Totals are for a {} of {}.").format(one.quantity.name, amount_text(one.value, LENGTH, style, True))
            for one in self.solution.sheet.defaults
            if one.quantity.name in ("length", "width")
        ]

    def meaning(self, name: str) -> str:
        """Of an answer."""
        return self.solution.sheet.quantity(BY_NAME[name].symbol).meaning

    def heat_ends(self, name: str) -> tuple[str, str] | None:
        """Where a positive heat comes from, and where it goes if that can be named. None for any other result."""
        return ("the surface", "the fluid") if name in HEAT_RATES else None

    def overview(self) -> list[Section]:
        """Its own, which follow the answers and the warnings."""
        return []

    def also_reported(self) -> Sequence[str]:
        """The results that it shows beside the answers, so that their steps are printed too."""
        return (*filter(None, [self.flow_number]), "nusselt", "heat_transfer_coefficient")

    def remarks(self) -> list[Rich]:
        """Further sentences beneath the answers."""
        return []

    def sections(self) -> list[Section]:
        """Its own, which follow the calculation."""
        return []

    def choices(self) -> list[tuple[str, str]]:
        """Inputs that are no quantity: the meaning and the value of each."""
        return []

    def input_notes(self) -> list[str]:
        return []


def view_of(solution: Solution) -> View:
    setup = solution.case.setup
    if setup.groups_alone and len(setup.sides) == 1:
        from nusselt.report.views.groups_alone import of_groups_alone

        return of_groups_alone(_view(setup.problem))(solution)
    return _view(setup.problem)(solution)


def _view(problem: str) -> type[View]:
    view: type[View] = import_module(f"nusselt.report.views.{problem}").VIEW
    return view


def sketch(problem: str, shape: str, values: Mapping[str, float], style: Style, **details: Any) -> str:
    """As inline SVG. `values` maps public names to SI numbers, and may lack any."""
    view, canvas = _view(problem), Canvas()
    view.draw(canvas, Data(values, style, shape, details))
    return canvas.svg(f"Sketch of {view.pictured}")


def problem_charts(solution: Solution) -> list[Chart]:
    unknown, view = solution.case.unknown, view_of(solution)
    if unknown and unknown.name not in solution.values:
        return []
    station = view.station()
    return [*islice(view.charts(), _MOST_OF_ITS_OWN), *(operating_point(solution, station) if station else ())]


def problem_plots(solution: Solution) -> list[Plot]:
    """At most three. A plot that the case's data do not support is left out."""
    return [draw(chart) for chart in problem_charts(solution)]
