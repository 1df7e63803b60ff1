"""The calculation sheet: it computes each step and records it in the same act."""

import copy
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np

from nusselt.sheet.breaches import sentence_of
from nusselt.sheet.doubt import PROBE, SHIFT, Doubt
from nusselt.sheet.fidelity import Model
from nusselt.sheet.formula import Formula, parse, parse_equation
from nusselt.sheet.nested import Task, Worked
from nusselt.sheet.quantity import Quantity, Value, anywhere, greatest
from nusselt.sheet.sentence import Amount, Math, Part, Text
from nusselt.sheet.signals import Missing, Refusal, Restart, Split, Trial, Unsettled
from nusselt.sheet.steps import (
    Breach,
    Calculation,
    Caution,
    Decision,
    Default,
    Heading,
    Origin,
    RangeCheck,
    Statement,
    Step,
    Tabulation,
)
from nusselt.sheet.workspace import Workspace
from nusselt.units.kinds import NUMBER, TEMPERATURE

SETTLED = 1e-10
# Trial values stay in these spans, so that an impossible case settles and can be refused by name.
TRIAL_TEMPERATURES = (1.0, 1e5)
TRIAL_OTHERS = (1e-30, 1e30)
ROUND_OFF = 1e-9


class Sheet(Workspace):
    """One pass over one case, or over a batch of points with recording off."""

    def __init__(
        self,
        glossary: Mapping[str, Quantity],
        inputs: Mapping[str, Value],
        trial: Trial,
        recording: bool,
        model: Model | None = None,
    ) -> None:
        super().__init__(glossary, inputs)
        self.trial = trial
        self.recording = recording
        self.model = model or Model()
        self.included: set[str] = set()
        # The solver sets this. See `work_apart`.
        self.solve_nested: Callable[[Sheet, Task], Worked]
        self.nested_passes: tuple[Any, ...] = ()
        # Rows of values along the way, for plots. Unlike a table, they are kept with recording off.
        self.profiles: dict[str, Sequence[Mapping[str, Value]]] = {}
        self.doubts: dict[Doubt, None] = {}
        self.steps: list[Step] = []
        self.cautions: list[Caution] = []
        self.defaults: list[Default] = []
        self.assumptions: list[Text] = []
        self.labels: dict[str, str] = {}
        self.warned: dict[str, Value] = {}
        self.path: list[int] = []
        self.bands: dict[str, int] = {}
        self.guessed: dict[str, Value] = {}
        self._awaited: set[str] = set()
        self._deferred: list[Callable[[], None]] = []
        self.late_refusals: list[tuple[Value, Refusal]] = []
        self._quiet = False
        self._band_prefix = ""

    # Values

    def let(self, equation: str, meaning: str = "", source: str = "") -> None:
        """Work `symbol = formula`. Where its data are absent, the symbol is left out."""
        symbol, formula = parse_equation(equation)
        self.work(symbol, formula, meaning, source)

    def work(self, symbol: str, formula: Formula, meaning: str = "", source: str = "") -> None:
        try:
            inputs = self._inputs(formula)
        except Missing as missing:
            self.lacks(symbol, missing.causes)
            return
        value = formula(inputs) if inputs else np.float64(formula(inputs))
        if not self.recording:
            self.put(symbol, value, exact=not inputs)
            return
        keys, text = {name: self.key(name) for name in inputs}, self.text(meaning)
        numbers = {keys[name]: float(number) for name, number in inputs.items()}
        quantity = self.quantity(self.put(symbol, value, exact=not inputs))
        self.steps.append(Calculation(quantity, formula.renamed(keys), numbers, float(value), text, source))

    def let_implicit(self, equation: str, start: Value, meaning: str = "", source: str = "") -> None:
        """Solve an equation whose symbol stands on both sides; the step shows that the root satisfies it."""
        symbol, formula = parse_equation(equation)
        self.put(symbol, np.float64(1) * start)
        if self.has(*formula.symbols):
            self.put(symbol, formula.fixed_point(symbol, self._inputs(formula)))
        words = meaning or self.glossary[symbol].meaning
        self.work(symbol, formula, f"{words} (it stands on both sides: the root is substituted)", source)

    def state(
        self, symbol: str, value: Value, origin: Origin, meaning: str = "", source: str = "", /, **extras: Part
    ) -> None:
        key = self.put(symbol, np.float64(1) * value, exact=origin == "constant")
        if self.recording:
            self.steps.append(Statement(self.quantity(key), float(value), origin, self.text(meaning, **extras), source))

    def default(self, symbol: str, value: Value, reason: str) -> None:
        if not self.has(symbol):
            key = self.put(symbol, np.float64(1) * value, exact=True)
            if self.recording:
                self.defaults.append(Default(self.quantity(key), float(value), reason))

    def evaluate(self, expression: str) -> Value:
        formula = parse(expression)
        return formula(self._inputs(formula))

    def _inputs(self, formula: Formula) -> dict[str, Value]:
        inputs, keys = {}, []
        try:
            for symbol in formula.symbols:
                keys.append(key := self.key(symbol))
                inputs[symbol] = self.values[key]
        except KeyError:
            raise Missing(self.causes(*map(self.key, formula.symbols))) from None
        self.read.update(keys)
        return inputs

    # Words

    def heading(self, title: str, major: bool = False) -> None:
        if self.recording:
            self.steps.append(Heading(title, major))

    def say(self, template: str, **extras: Part) -> None:
        """Write out a decision."""
        if self.recording:
            self.steps.append(Decision(self.text(template, **extras)))

    def presume(self, template: str, **extras: Part) -> None:
        """Add to the model's assumptions."""
        if self.recording and not self._quiet and (text := self.text(template, **extras)) not in self.assumptions:
            self.assumptions.append(text)

    def label(self, name: str, value: str) -> str:
        """Name this part's `regime` or `correlation`."""
        self.labels[name + self._owner] = value
        return value

    def tabulate(self, caption: str, symbols: Sequence[str], rows: Sequence[Sequence[Value]]) -> None:
        if self.recording:
            columns = tuple(self.quantity(symbol) for symbol in symbols)
            self.steps.append(Tabulation(self.text(caption), columns, tuple(tuple(map(float, row)) for row in rows)))

    # Decisions

    def includes(self, effect: str) -> bool:
        """Whether the model allows for an effect that the hand method leaves out. Ask only where it would apply."""
        if self.model.detailed and effect not in self.model.omitted:
            self.included.add(effect)
        return effect in self.included

    def decide(self, condition: Value) -> bool:
        """The one answer that every point of the batch gives."""
        answer = anywhere(condition)
        if answer and isinstance(condition, np.ndarray) and not condition.all():
            raise Split(condition)
        self.path.append(answer)
        return answer

    def reached(self, value: Value, edges: Sequence[Value]) -> int:
        """How many of the rising `edges` the value has reached."""
        return next((index for index, edge in enumerate(edges) if self.decide(value < edge)), len(edges))

    def band(self, name: str, value: Value, edges: Sequence[Value]) -> int:
        """Like `reached`, where the formula jumps at each edge, so that the solver may have to hold one band."""
        index = self.reached(value, edges)
        name = self._band_prefix + name + self._suffixes[-1]
        self.bands[name] = index
        if name not in self.trial.held_bands:
            return index
        held = self.trial.held_bands[name]
        self.warn(
            "transitional",
            True,
            "The iteration straddles the edge at {edge} where a correlation jumps, and the first pass's form is held "
            "at {value}, so the result is uncertain by the size of the jump; move the design away from the edge.",
            edge=Amount(edges[min(held, index, len(edges) - 1)], exact=True),
            value=Amount(value),
        )
        return held

    # Checks

    def doubt(self, symbol: str, subject: str, below: Value | None, above: Value | None, basis: str) -> None:
        """`symbol`, just found, is known only so well. The solver moves it, unrecorded, for an answer's range."""
        if not self.has(symbol) or f"{SHIFT}__{self.key(symbol)}" in self.values:
            return
        ends = (None if end is None else greatest(end) for end in (below, above))
        self.doubts[Doubt(subject, next(ends), next(ends), basis)] = None
        if (shift := self.values.get(f"{SHIFT}__{subject}")) is not None:
            reach = PROBE if below is None else np.where(shift < 0, below, above)
            self.values[self.key(symbol)] = self[symbol] * (1 + shift * reach)

    def warn(
        self, code: str, condition: Value, template: str, subject: str = "", brief: str = "", /, **extras: Part
    ) -> None:
        """`subject` is the correlation or source that the warning is about; the template can name it."""
        if self._quiet:
            return
        self.warned[code] = self.warned.get(code, False) | condition
        if self.recording and condition:
            template = f"{self.whose.capitalize()}. {template}" if self._names else template
            caution = Caution(code, self.text(template, subject=subject, brief=brief, **extras), subject, brief)
            if caution not in self.cautions:
                self.cautions.append(caution)

    def check(
        self, subject: str, expression: str, low: Value | None, high: Value | None, advice: str, code: str
    ) -> None:
        """Record a range check, and warn where it fails. A value whose data are absent is not checked."""
        formula = parse(expression)
        if not self.has(*formula.symbols):
            return
        formula = formula.renamed({symbol: self.key(symbol) for symbol in formula.symbols})
        if self._awaited.intersection(formula.symbols) - self.read:
            # A mere check is no reason to iterate: it waits for the computed value.
            self._deferred.append(partial(self.check, subject, formula.text, low, high, advice, code))
            return
        value = formula(self._inputs(formula))
        below = np.False_ if low is None else value < low - abs(low) * ROUND_OFF
        above = np.False_ if high is None else value > high + abs(high) * ROUND_OFF
        if not self.recording:
            self.warn(code, below | above, "")
            return
        quantity = self.quantity(formula.text) if formula.symbols == (formula.text,) else None
        limits = [None if limit is None else float(limit) for limit in (low, high)]
        holds = not (below or above)
        self.steps.append(RangeCheck(subject, formula, quantity, float(value), limits[0], limits[1], holds, code))
        if not holds:
            kind, side = quantity.kind if quantity else NUMBER, "below the lower" if below else "above the upper"
            limit = Amount(limits[0 if below else 1] or 0.0, kind, exact=True)
            words = Text((Math(formula.text), " = ", Amount(value, kind), f" is {side} limit of ", limit))
            self.breach(code, Breach(subject, f"{formula.text} {side}", words, advice))

    def breach(self, code: str, breach: Breach, brief: str = "") -> None:
        """Warn, at every point, of a limit that is passed."""
        if self._quiet:
            return
        self.warned[code] = np.True_
        caution = Caution(code, sentence_of([breach]), breach.subject, brief, (breach,))
        if self.recording and caution not in self.cautions:
            self.cautions.append(caution)

    def refuse(self, condition: Value, template: str, key: str = "", /, **extras: Part) -> None:
        """Stop where `condition` holds: as bad input if `key` names the input at fault, else as having no solution."""
        if self.decide(condition):
            raise self.refusal(template, key, **extras)

    def refuse_at_end(self, condition: Value, template: str, key: str = "", /, **extras: Part) -> None:
        """Refuse only if the settled pass still does: a trial value may stray where the answer does not."""
        if anywhere(condition):
            self.late_refusals.append((condition, self.refusal(template, key, **extras)))

    def refusal(self, template: str, key: str = "", /, **extras: Part) -> Refusal:
        if self._names and not template.startswith("it "):
            template = f"on the {self.whose}, {template}"
        return Refusal(self.text(template, **extras), self._names.get(key, key))

    @contextmanager
    def quietly(self) -> Iterator[None]:
        """Record steps and checks for a side calculation, but raise no warning about the case."""
        was, self._quiet = self._quiet, True
        try:
            yield
        finally:
            self._quiet = was

    # Iteration, which the solver drives

    def assume(self, symbol: str, start: Value) -> None:
        """Take the solver's trial value of a positive quantity that a later step computes."""
        key = self.own_key(symbol)
        self.guessed[key] = self.trial.guesses.get(key, np.float64(1) * start)
        self.state(symbol, self.guessed[key], "trial")
        self.read.discard(key)
        self._awaited.add(key)

    def put(self, symbol: str, value: Value, exact: bool = False) -> str:
        if self._awaited:
            self._replace_trial(self.own_key(symbol))
        return super().put(symbol, value, exact)

    def lacks(self, symbol: str, causes: frozenset[str] = frozenset()) -> None:
        self._replace_trial(self.own_key(symbol))
        super().lacks(symbol, causes)

    def _replace_trial(self, key: str) -> None:
        """A trial value that nothing has read needs no iteration, and no line in the report."""
        if key in self._awaited:
            self._awaited.remove(key)
            if key not in self.read:
                del self.guessed[key]
                self.steps[:] = [
                    step for step in self.steps if not (isinstance(step, Statement) and step.quantity.symbol == key)
                ]

    def settle(self) -> None:
        """Go on only once every trial value that was used equals the value computed from it."""
        if causes := self.causes(*self.guessed):
            raise Missing(causes)
        revised, unsettled = {}, np.False_
        for key, guess in self.guessed.items():
            span = TRIAL_TEMPERATURES if self.quantity(key).kind is TEMPERATURE else TRIAL_OTHERS
            revised[key] = np.minimum(np.maximum(self.values[key], span[0]), span[1])
            unsettled = unsettled | (np.abs(revised[key] - guess) > SETTLED * guess)
        if anywhere(unsettled):
            raise Unsettled(revised, ~unsettled)
        while self._deferred:
            self._deferred.pop(0)()

    def restart(self, mode: str) -> None:
        raise Restart(mode)

    def scratch(self, name: str, **values: Value) -> "Sheet":
        """An unrecorded copy with some values changed, for one point of an integral. Its refusals count here."""
        sheet = copy.copy(self)
        sheet.values, sheet.lacking, sheet.aliases = self.values | values, dict(self.lacking), dict(self.aliases)
        sheet.exact, sheet.read, sheet._awaited, sheet.warned, sheet.labels = set(), set(), set(), {}, {}
        sheet.recording, sheet._band_prefix, sheet._deferred = False, name, []
        return sheet
