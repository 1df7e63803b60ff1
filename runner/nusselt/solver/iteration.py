"""Runs a problem to convergence, for one case or for a batch, which it splits wherever its points disagree."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from nusselt.abandonment import checkpoint
from nusselt.problems import PROBLEMS
from nusselt.problems.setup import Setup
from nusselt.quantities.working import CONSTANTS
from nusselt.sheet.nested import Task, Worked
from nusselt.sheet.quantity import Value, part_of
from nusselt.sheet.sentence import Text
from nusselt.sheet.sheet import Sheet
from nusselt.sheet.signals import STRAGGLING, LeftToSearch, Missing, Refusal, Restart, Split, Trial, Unsettled
from nusselt.solver.merging import merged
from nusselt.solver.relaxation import Relaxation
from nusselt.units.kinds import TEMPERATURE

Points = NDArray[np.intp]

_STRADDLING = 60
_MOST_PASSES = 400

UNSETTLED = Refusal(
    Text(
        (
            "the temperatures do not settle: the properties change too steeply for one mean value to stand for them. "
            "Set `method.reference_temperature`, or work a shorter length.",
        )
    ),
    numerical=True,
)


@dataclass(frozen=True)
class Pass:
    """The trial values of one pass, and the values that they led to."""

    tried: Mapping[str, Value]
    computed: Mapping[str, Value]


@dataclass(frozen=True)
class Outcome:
    """How these `points` of the batch ended: on a finished sheet, or at an `obstacle`."""

    points: Points
    sheet: Sheet
    obstacle: Refusal | Missing | None = None
    passes: tuple[Pass, ...] = ()

    @property
    def reason(self) -> Refusal | Missing | None:
        """The obstacle, where it says something of the case."""
        return None if self.obstacle is UNSETTLED or isinstance(self.obstacle, LeftToSearch) else self.obstacle


@dataclass
class _Run:
    points: Points
    inputs: Mapping[str, Value]
    trial: Trial = field(default_factory=Trial)
    relaxation: Relaxation = field(default_factory=Relaxation)
    count: int = 0
    first_bands: dict[str, int] = field(default_factory=dict)
    late_bands: frozenset[tuple[str, int]] = frozenset()
    keeps_passes: bool = False
    passes: tuple[Pass, ...] = ()

    def part(self, side: Value) -> "_Run":
        return replace(
            self,
            points=self.points[side],
            inputs=part_of(self.inputs, side),
            trial=replace(
                self.trial,
                guesses=part_of(self.trial.guesses, side),
                worked={name: worked.part(side) for name, worked in self.trial.worked.items()},
            ),
            relaxation=self.relaxation.part(side),
        )

    def revise(self, sheet: Sheet, unsettled: Unsettled) -> None:
        self.count += 1
        self.first_bands = sheet.bands | self.first_bands
        if self.keeps_passes:
            self.passes += (Pass(dict(sheet.guessed), unsettled.revised),)
        guesses = self.relaxation.next_guesses(sheet.guessed, unsettled.revised, unsettled.settled)
        self.trial = replace(self.trial, guesses=guesses, passes=self.count, worked={})
        if self.count > _STRADDLING // 2:
            self.late_bands |= sheet.bands.items()
        if self.count % _STRADDLING == 0:
            self._hold_straddled_bands()

    def _hold_straddled_bands(self) -> None:
        straddled = {name: self.first_bands[name] for name, band in self.late_bands if band != self.first_bands[name]}
        visited = [name for name, _ in self.late_bands]
        held = {name: band for name, band in straddled.items() if visited.count(name) > 1}
        if held.keys() - self.trial.held_bands.keys():
            self.trial = replace(self.trial, held_bands=self.trial.held_bands | held)
            self.relaxation, self.late_bands = Relaxation(), frozenset()


def solve_one(setup: Setup, inputs: Mapping[str, float]) -> Outcome:
    """With every step recorded."""
    return next(_solve(setup, inputs, 1, recording=True))


def solve_batch(setup: Setup, inputs: Mapping[str, Value], size: int) -> Iterator[Outcome]:
    """Each input is one value for all points, or an array of `size`. Every point is in exactly one outcome."""
    return _solve(setup, inputs, size, recording=False)


def _solve(setup: Setup, inputs: Mapping[str, Value], size: int, recording: bool) -> Iterator[Outcome]:
    values = {symbol: np.asarray(value, np.float64)[()] for symbol, value in {**CONSTANTS, **inputs}.items()}
    problem = PROBLEMS[setup.problem]
    return _drive(
        lambda sheet: ((setup.groups_alone and problem.work_groups) or problem.work)(sheet, setup),
        lambda run: Sheet(problem.glossary, run.inputs, run.trial, recording, setup.model),
        _Run(np.arange(size), values, keeps_passes=recording),
    )


def _solve_nested(outer: Sheet, task: Task) -> Worked:
    changed = {**task.inputs, **task.givens}
    values = {key: value for key, value in (outer.values | changed).items() if value is not None}
    given = frozenset(key for key in (*outer.given, *task.givens) if key in values)
    size = max(map(np.size, (*values.values(), *task.starts.values())))

    def blank(run: _Run, recording: bool = False) -> Sheet:
        sheet = Sheet(outer.glossary, run.inputs, run.trial, recording, outer.model)
        sheet.given, sheet.exact = given, outer.exact - changed.keys()
        sheet.aliases, sheet.lacking = dict(outer.aliases), dict(outer.lacking)
        sheet.variant_words = dict(outer.variant_words)
        return sheet

    first = _Run(np.arange(size), values, Trial(dict(task.starts)), keeps_passes=outer.recording)
    outcomes = list(_drive(task.work, blank, first))
    worked = merged(outcomes, task.kept, size)
    if outer.recording and not worked.obstacles:
        # Only the settled pass is worth the cost of recording.
        again = _Run(first.points, values, outcomes[0].sheet.trial)
        worked.sheet = next(_drive(task.work, partial(blank, recording=True), again)).sheet
        worked.passes = outcomes[0].passes
    return worked


def _drive(work: Callable[[Sheet], None], blank: Callable[[_Run], Sheet], first: _Run) -> Iterator[Outcome]:
    runs = [first]
    while runs:
        checkpoint()
        run = runs.pop()
        sheet = blank(run)
        sheet.solve_nested = _solve_nested
        try:
            with np.errstate(all="ignore"):
                obstacle = _one_pass(work, run, sheet)
        except Split as split:
            runs += [run.part(split.side), run.part(~split.side)]
        except Restart as restart:
            trial = Trial(dict(sheet.guessed), run.trial.modes | {restart.mode})
            runs.append(_Run(run.points, run.inputs, trial, keeps_passes=run.keeps_passes))
        except Unsettled as unsettled:
            run.revise(sheet, unsettled)
            straggles = run.count >= STRAGGLING and np.any(unsettled.settled)
            runs += [run.part(unsettled.settled), run.part(~unsettled.settled)] if straggles else [run]
        else:
            last = Pass(sheet.guessed, {key: sheet.values.get(key) for key in sheet.guessed})
            yield Outcome(run.points, sheet, obstacle, (*run.passes, last) if run.passes else sheet.nested_passes)


def _one_pass(work: Callable[[Sheet], None], run: _Run, sheet: Sheet) -> Refusal | Missing | None:
    try:
        work(sheet)
        _check_physical(sheet)
    except (Refusal, Missing) as obstacle:
        # A nested obstacle is raised again after each split, and would keep every frame that it has passed through.
        return obstacle.with_traceback(None)
    except Unsettled:
        if run.count < _MOST_PASSES:
            raise
        return UNSETTLED
    return None


def _check_physical(sheet: Sheet) -> None:
    temperatures = [key for key in sheet.values if sheet.glossary[key.partition("__")[0]].kind is TEMPERATURE]
    for key in reversed(temperatures):
        if sheet.decide(sheet.values[key] <= 0):
            what = sheet.quantity(key).meaning.lower()
            raise Refusal(Text((f"the {what} would be below absolute zero: too much heat is taken out.",)))
    # What makes the case impossible comes before the data that an impossible case then outruns.
    for condition, refusal in sorted(sheet.late_refusals, key=lambda late: bool(late[1].key)):
        if sheet.decide(condition):
            raise refusal
    for key, value in sheet.values.items():
        if not (math.isfinite(value) if isinstance(value, float) else np.isfinite(value).all()):
            what = sheet.quantity(key).meaning.lower()
            if sheet.decide(~np.isfinite(value)):
                raise Refusal(
                    Text((f"the {what} has no finite value. Check the sizes of the givens.",)), numerical=True
                )
