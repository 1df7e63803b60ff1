"""One case: both models are worked, and one gives the answer."""

from dataclasses import replace

from nusselt.case.model import Case
from nusselt.errors import CaseError
from nusselt.quantities import BY_NAME
from nusselt.sheet.breaches import as_a_clause
from nusselt.sheet.causes import one_for_each_cause
from nusselt.sheet.fidelity import AUTO, DETAILED, TEXTBOOK, Model
from nusselt.sheet.sentence import Amount, Part, Percent
from nusselt.solver.disagreement import (
    TOO_FAR,
    changed_verdicts,
    errors,
    lacking_in_textbook,
    lays_down_hand_method,
    without_detailed_results,
)
from nusselt.solver.extremes import check_extremes
from nusselt.solver.obstacles import Failure
from nusselt.solver.omissions import check_omissions
from nusselt.solver.single import work_case
from nusselt.solver.solution import OtherModel, Solution
from nusselt.solver.uncertainty import propagate
from nusselt.solver.verdicts import judge

Attempt = Solution | tuple[Failure, ...]

ASKED = "the case asks for it"


def solve_case(case: Case) -> Solution:
    """Raises CaseError or NoSolutionError."""
    solution = _chosen(case)
    case, sheet = solution.case, solution.sheet
    for notice in case.draft.source.warnings:
        sheet.warn(notice.code, True, "{words}", words=notice.message)
    remarks = (*case.draft.source.remarks, *check_omissions(solution))
    check_extremes(solution)
    sheet.cautions[:] = one_for_each_cause(sheet.cautions)
    warnings = tuple(dict.fromkeys(caution.code for caution in sheet.cautions))
    verdicts = judge(case.draft, solution.values, solution.regime, solution.model, warnings)
    return replace(
        solution, remarks=remarks, verdicts=verdicts, budget=propagate(case, solution.values, solution.regime)
    )


def check_model_serves(case: Case) -> None:
    if case.draft.model == TEXTBOOK and (lacking := lacking_in_textbook(case)):
        advice = "Remove it, or remove `model: textbook` so that the detailed model is used."
        raise CaseError(case.fault(lacking[1], f"The textbook model has no {lacking[0]}. {advice}"))


def _chosen(case: Case) -> Solution:
    check_model_serves(case)
    asked, in_detail = case.draft.model, case.under(Model(DETAILED))
    if lacking := lacking_in_textbook(case):
        reason = ASKED if asked == DETAILED else f"the textbook model has no {lacking[0]}"
        solution, by_hand = _solved(case, work_case(in_detail)), without_detailed_results(case)
        if lacking_in_textbook(by_hand):
            return replace(solution, reason=reason)
        return _beside(solution, by_hand, work_case(by_hand), reason)
    if not case.draft.problem.measures or case.setup.groups_alone:
        return _solved(case, work_case(in_detail if asked == DETAILED else case))
    textbook = work_case(case)
    if asked == DETAILED:
        return _beside(_solved(case, work_case(in_detail)), case, textbook, ASKED)
    if isinstance(textbook, Solution):
        return _weighed(case, textbook, in_detail)
    if asked == AUTO and not textbook[0].key:
        detailed = work_case(in_detail)
        if isinstance(detailed, Solution):
            return _beside(detailed, case, textbook, "the textbook model has no solution")
        if detailed[0].choked:
            textbook = detailed
    return _solved(case, textbook)


def _weighed(case: Case, textbook: Solution, in_detail: Case) -> Solution:
    """The textbook answer stands unless it is wrong."""
    unknown = textbook.case.unknown
    detailed = at_root = work_case(textbook.forward_case.under(Model(DETAILED)) if unknown else in_detail)
    if unknown:
        # Where the textbook's root is right, the other lies beside it, and the whole range need not be searched.
        near = isinstance(at_root, Solution) and not _fault(textbook, at_root, ())
        detailed = work_case(in_detail, textbook.values[unknown.name] if near else None)
    if case.draft.model == TEXTBOOK:
        return _beside(textbook, in_detail, detailed, ASKED)
    fault = _fault(textbook, at_root, detailed)
    failed = not isinstance(detailed, Solution) and not detailed[0].impossible
    if fault and not (failed or lays_down_hand_method(case)):
        if not isinstance(detailed, Solution):
            advice = "The textbook model leaves that out, and `model: textbook` gives its answer."
            raise replace(detailed[0], message=f"{detailed[0].message} {advice}").error(case)
        return _beside(detailed, case, textbook, fault)
    if not (fault or failed):
        return _beside(textbook, in_detail, detailed, "the detailed model agrees within 20 %")
    _warn(textbook, detailed, fault)
    reason = "the detailed one could not be worked" if failed else "the case lays down a hand method"
    return _beside(textbook, in_detail, detailed, reason)


def _fault(textbook: Solution, at_root: Attempt, detailed: Attempt) -> str:
    """What is wrong with the textbook answer, if anything."""
    if not isinstance(at_root, Solution):
        return "the textbook's answer is physically impossible" * at_root[0].impossible
    for measure, error in errors(textbook.case, textbook.values, at_root.values):
        if error > TOO_FAR:
            size = f"is {Percent(error)} from" if error < 3 else "is many times"
            return f"the textbook's {measure.words} {size} the detailed one"
    verdicts = (
        changed_verdicts(textbook.case, textbook.values, detailed.values) if isinstance(detailed, Solution) else ()
    )
    return next((f"the two models give different verdicts on `{name}`" for name, differs in verdicts if differs), "")


def _warn(textbook: Solution, detailed: Attempt, fault: str) -> None:
    if not isinstance(detailed, Solution):
        opening = (
            "The detailed model finds this case impossible"
            if fault
            else "The hand method could not be checked against the detailed model"
        )
        cause = detailed[0].message.removeprefix("No solution: ")
        textbook.sheet.warn("model", True, f"{opening}: {{cause}}", cause=as_a_clause(cause))
        return
    case, values = textbook.case, detailed.values
    wrong = [measure.result for measure, error in errors(case, textbook.values, values) if error > TOO_FAR]
    wrong += [name for name, differs in changed_verdicts(case, textbook.values, values) if differs]
    unknown = [case.unknown.name] if case.unknown else []
    names = [name for name in dict.fromkeys([*unknown, *wrong]) if name in values]
    amounts: dict[str, Part] = {f"its_{name}": Amount(values[name], BY_NAME[name].kind) for name in names}
    quoted = " and ".join(f"`{name}` {{its_{name}}}" for name in names)
    textbook.sheet.warn(
        "model",
        True,
        f"The case lays down a hand method, which is kept, but {fault}: `model: detailed` gives {quoted}.",
        **amounts,
    )


def _beside(solution: Solution, other_case: Case, other: Attempt, reason: str) -> Solution:
    if isinstance(other, Solution):
        return replace(solution, other=OtherModel(other.case, other.values), reason=reason)
    return replace(solution, other=OtherModel(other_case, {}, other[0].message), reason=reason)


def _solved(case: Case, attempt: Attempt) -> Solution:
    if isinstance(attempt, Solution):
        return attempt
    if not attempt[0].key:
        raise attempt[0].error(case)
    raise CaseError(*(case.fault(failure.key, failure.message) for failure in attempt))
