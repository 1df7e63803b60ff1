"""Why a case gave no result, or lacks one, in the user's words."""

import math
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

from nusselt.case.model import Case
from nusselt.case.source import Path
from nusselt.case.unknown import FLOW_RESULTS
from nusselt.case.wording import listing
from nusselt.errors import CaseError, NoSolutionError, NusseltError
from nusselt.quantities import BY_NAME
from nusselt.quantities.givens import FLUID_INPUTS, SETTING_NAMES
from nusselt.quantities.sides import unsided
from nusselt.sheet.sentence import Amount
from nusselt.sheet.sheet import Sheet
from nusselt.sheet.signals import Missing, Refusal

# A case that yields none of these has computed nothing worth the name.
_SUBSTANCE = ("Re", "h", "Nu", "Q", "dp", "dp_L", "F_D", "V_dot", "V_max", "UA", "F_T")


@dataclass(frozen=True)
class Failure:
    """One point's reason for having no result. `key` names the input at fault; with none, there is no solution."""

    message: str
    key: str = ""
    # Of a search that missed its target: the sentence that gives the range within reach.
    reach: str = ""
    numerical: bool = False
    choked: bool = False

    @property
    def impossible(self) -> bool:
        """Whether the physics itself rules the case out."""
        return not (self.key or self.numerical)

    @property
    def exit_status(self) -> int:
        return (CaseError if self.key else NoSolutionError).exit_status

    def error(self, case: Case) -> NusseltError:
        return (CaseError if self.key else NoSolutionError)(case.fault(self.key, self.message))


def failure_of(case: Case, obstacle: Refusal | Missing, point: int = 0) -> Failure:
    if isinstance(obstacle, Missing):
        return Failure(f"The case cannot be solved: {_because(obstacle.causes)}", _section_of(obstacle.causes))
    text = obstacle.text.at(point)
    if not all(math.isfinite(part.value) for part in text.parts if isinstance(part, Amount)):
        return Failure("No solution: the working has no finite value. Check the sizes of the givens.", numerical=True)
    message = text.plain(text.readable(case.draft.style))
    if message.startswith("it "):
        message = f"`{obstacle.key}`{message[2:]}"
    if not obstacle.key:
        return Failure(f"No solution: {message}", numerical=obstacle.numerical, choked=obstacle.choked)
    key = f"fluid.{obstacle.key}" if obstacle.key in SETTING_NAMES else obstacle.key
    return Failure(message[:1].upper() + message[1:], key)


def shortfalls(case: Case, sheet: Sheet) -> list[Failure]:
    """The unknown, and the results that the case names, where the sheet does not hold them."""
    named: dict[str, Path] = case.draft.named_results
    # A case that asks only for other results, such as the heat rate from a known outlet, can do without its unknown.
    if case.unknown and not case.draft.find:
        named = {case.unknown.name: ("given",), **named}
    absent = {name: path for name, path in named.items() if not sheet.has(BY_NAME[name].symbol)}
    failures = [
        Failure(absence(case, sheet, name), ".".join(map(str, path[:1] if path[0] == "find" else path)))
        for name, path in absent.items()
    ]
    if not failures and not any(symbol in sheet.values and symbol not in sheet.given for symbol in _SUBSTANCE):
        causes = frozenset().union(*(sheet.lacking.get(symbol, ()) for symbol in ("Re", "Q")))
        return [Failure(f"Nothing can be computed: {_because(causes)}", _section_of(causes))]
    return failures


def absence(case: Case, sheet: Sheet, name: str) -> str:
    key, thermal = sheet.key(BY_NAME[name].symbol), case.draft.form.thermal
    causes = sheet.lacking.get(key, frozenset()) - {name}
    if unsided(name)[1] in FLUID_INPUTS:
        reason = _because(causes or frozenset({name})) if key in sheet.lacking else "this case has no use for it."
    elif causes:
        reason = _because(causes)
    elif known := case.draft.problem.why_absent(name, case.givens):
        reason = known
    elif (
        thermal
        and name not in FLOW_RESULTS
        and not any(given in case.givens for given in thermal)
        and not sheet.has("T_s")
    ):
        reason = f"it needs a thermal condition. Give {listing(thermal)}."
    elif "Re" in sheet.lacking:
        reason = _because(sheet.lacking["Re"])
    else:
        reason = "it does not apply to this case."
    return f"`{name}` cannot be computed: {reason}"


def _because(causes: frozenset[str]) -> str:
    if reasons := sorted(cause for cause in causes if " " in cause):
        return f"{reasons[0]}."
    properties = sorted(unsided(cause) for cause in causes if unsided(cause)[1] in FLUID_INPUTS)
    givens = sorted(cause for cause in causes if unsided(cause) not in properties)
    parts = [f"{listing(givens, 'and')} under `given`"] if givens else []
    for side, lacking in groupby(properties, itemgetter(0)):
        names, place = listing((name for _, name in lacking), "and"), f"fluid.{side}".rstrip(".")
        parts.append(f"the fluid's name, or its {names}, under `{place}`")
    return f"add {', and '.join(parts) or 'more givens'}."


def _section_of(causes: frozenset[str]) -> str:
    return "fluid" if all(unsided(cause)[1] in FLUID_INPUTS for cause in causes) else "given"
