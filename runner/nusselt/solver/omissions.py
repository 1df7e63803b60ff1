"""An optional input that a case leaves out is tried at a typical value, to see whether the answers could do without."""

from collections.abc import Iterator, Mapping

import numpy as np

from nusselt.case.model import Case
from nusselt.problems.declaration import Omission
from nusselt.quantities import BY_NAME
from nusselt.sheet.quantity import Array, Value, part_of
from nusselt.sheet.sentence import Amount
from nusselt.solver.disagreement import TOO_FAR
from nusselt.solver.distance import apart
from nusselt.solver.named_results import headline_of
from nusselt.solver.points import PointResults, solve_points
from nusselt.solver.solution import Solution

CODE = "omitted_input"


def _left_out(case: Case) -> Iterator[Omission]:
    named = {*case.givens, case.unknown.name if case.unknown else ""}
    for omission in case.draft.problem.omissions:
        usable = omission.name in case.draft.form.inputs and omission.applies(named)
        if usable and omission.name not in named:
            yield omission


def _with_typical(case: Case, omission: Omission, columns: Mapping[str, Array], size: int) -> PointResults:
    return solve_points(case, {**columns, BY_NAME[omission.name].symbol: np.full(size, omission.typical)})


def _changes(case: Case, ours: Mapping[str, Value], theirs: Mapping[str, Value]) -> dict[str, Value]:
    """For the answers, what is required of the case, and the heat rate, which the rest follow from."""
    names = (*headline_of(case, ours), *(need.name for need in case.draft.requirements), "heat_rate")
    changes = {name: apart(name, ours, theirs) for name in names}
    if case.unknown:
        # A target that can then no longer be met is the greatest change of all.
        is_lost = np.isfinite(ours.get(case.unknown.name, np.nan)) & np.isnan(theirs.get(case.unknown.name, np.nan))
        changes[case.unknown.name] = np.where(is_lost, np.inf, apart(case.unknown.name, ours, theirs))[()]
    return changes


def check_omissions(solution: Solution) -> tuple[str, ...]:
    """Warns on the solution's sheet, and returns what needs only a remark."""
    case, remarks = solution.case, []
    for omission in _left_out(case):
        theirs = {name: value[0] for name, value in _with_typical(case, omission, {}, 1).values.items()}
        name = next((name for name, change in _changes(case, solution.values, theirs).items() if change > TOO_FAR), "")
        if not name:
            continue
        ours, other = (Amount(values.get(name, np.nan), BY_NAME[name].kind) for values in (solution.values, theirs))
        typical, key = Amount(omission.typical, BY_NAME[omission.name].kind, exact=True), omission.name
        outcome = "be {other} and not {ours}" if np.isfinite(theirs.get(name, np.nan)) else "have no solution"
        template = (
            f"{omission.effect} is left out, and with `{key}` at {{typical}}, {omission.typical_of}, `{name}` would "
            f"{outcome}: give `{key}`, or `{key}: 0` to leave it out."
        )
        if omission.warns(solution.values):
            solution.sheet.warn(CODE, True, template, typical=typical, other=other, ours=ours)
        else:
            text = solution.sheet.text(template, typical=typical, other=other, ours=ours)
            remarks.append(text.plain(text.readable(case.draft.style)))
    return tuple(remarks)


def check_swept_omissions(case: Case, columns: Mapping[str, Array], points: PointResults) -> None:
    for omission in _left_out(case) if points.values else ():
        tried = np.flatnonzero(np.broadcast_to(omission.warns(points.values), points.size))
        if len(tried):
            theirs = _with_typical(case, omission, part_of(columns, tried), len(tried)).values
            changes = _changes(case, part_of(points.values, tried), theirs).values()
            if (changed := sum((change > TOO_FAR for change in changes), np.zeros(len(tried))) > 0).any():
                points.warn(CODE, tried[changed])
