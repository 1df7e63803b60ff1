"""The `method` section: overrides of the automatic choices."""

import re
from typing import Any

from nusselt.case.formulas import read_formula
from nusselt.case.model import Given
from nusselt.case.schema import METHOD_VALUES
from nusselt.case.source import Path, Source
from nusselt.case.values import read_given, read_plain
from nusselt.case.wording import listing, suggestion, with_article
from nusselt.correlations import FRICTION_LAWS, HEAT_TRANSFER
from nusselt.correlations.correlation import OWN_CORRELATION, Correlation, Limit
from nusselt.parts.film import Side
from nusselt.problems.declaration import Form, Names, Problem
from nusselt.quantities import BY_SYMBOL
from nusselt.sheet.dimensions import check_dimensions
from nusselt.sheet.formula import Formula, FormulaError
from nusselt.units.kinds import NUMBER

_RIVALS = (("correlation", "nusselt", "heat_transfer_coefficient"), ("friction", "friction_factor"))
_ANYWHERE = {name: name for name in ("Re", "Pr", "Pe", "Pr_s", "mu", "mu_s")} | {"Prs": "Pr_s", "mus": "mu_s"}


def read_choices(source: Source, data: dict[str, Any], form: Form) -> dict[str, str]:
    """The word for each of the form's choices. A key that the form has no use for is reported."""
    for key in data.keys() - {*form.method, *form.sides, "model"}:
        places = listing(f"{side}: {{{key}: ...}}" for side in form.sides)
        advice = f"Say for which side: {places}." if key in form.side_method else form.declines.get(key)
        source.report(("method", key), advice or f"This problem has no use for `{key}`. Remove it.", at_key=True)
    choices = {key: data.get(key) or choice.words[0] for key, choice in form.choices.items()}
    for key, word in choices.items():
        if word not in form.words(key):
            source.report(("method", key), f"For this shape, use {listing(form.words(key))}.")
    return choices


def read_film_method(
    source: Source, path: Path, data: dict[str, Any], allowed: Names, problem: Problem
) -> tuple[dict[str, Given], Side]:
    """The values that it fixes, and what it asks of the film."""
    data = {key: value for key, value in data.items() if key in allowed and value is not None}
    for rivals in _RIVALS:
        if len(both := [key for key in data if key in rivals]) > 1:
            source.report((*path, both[1]), f"{listing(both, 'and')} set the same thing. Keep one.", at_key=True)
    givens = {name: read_given(source, (*path, name), data[name], name) for name in data if name in METHOD_VALUES}
    asked = data.get("correlation")
    side = Side(
        correlation=None if asked is None else _read_correlation(source, (*path, "correlation"), asked, problem),
        friction=FRICTION_LAWS.get(data.get("friction", "")),
        wall=data.get("wall", Side.wall),
    )
    return givens, side


def _read_correlation(source: Source, path: Path, entry: Any, problem: Problem) -> Correlation | None:
    if isinstance(entry, str):
        if HEAT_TRANSFER[entry].family not in problem.families:
            suited = [record.id for record in HEAT_TRANSFER.values() if record.family in problem.families]
            hint = suggestion(entry, suited, "correlations")
            its, ours = (with_article(name).lower() for name in (HEAT_TRANSFER[entry].family, problem.name))
            source.report(path, f"`{entry}` is for {its}, not {ours}. {hint}")
        return HEAT_TRANSFER[entry]
    typed = entry["formula"] and re.sub(r"^\s*Nu\s*=", "", entry["formula"])
    formula = _read_pure_number(source, (*path, "formula"), typed, problem)
    limits = [
        _read_limit(source, (*path, "valid", key), ends, problem) for key, ends in (entry.get("valid") or {}).items()
    ]
    if formula is None:
        return None
    return Correlation(
        id=OWN_CORRELATION,
        title="The case's own correlation",
        family=problem.name,
        source=entry.get("source") or "The case's own correlation, with no source given",
        steps=(f"Nu = {formula.text}", *filter(None, limits)),
        properties_at=problem.properties_at,
    )


def _read_pure_number(source: Source, path: Path, typed: str | None, problem: Problem) -> Formula | None:
    formula = read_formula(source, path, typed, _ANYWHERE | dict(problem.variables))
    if formula is None:
        return None
    try:
        check_dimensions(formula, {symbol: BY_SYMBOL[symbol].kind for symbol in formula.symbols}, NUMBER)
    except FormulaError as error:
        source.report(path, f"{error}. Use a length or a viscosity only in a ratio, such as `D / L`.")
        return None
    return formula


def _read_limit(source: Source, path: Path, ends: list[str | None] | None, problem: Problem) -> Limit | None:
    spellings = {name.casefold(): name for name in _ANYWHERE | dict(problem.variables)} | {
        "reynolds": "Re",
        "prandtl": "Pr",
    }
    formula = _read_pure_number(source, path, spellings.get(str(path[-1]).casefold(), str(path[-1])), problem)
    if formula is None or ends is None:
        return None
    readings = [read_plain(source, (*path, index), end, NUMBER) for index, end in enumerate(ends)]
    low, high = (reading.value if reading else None for reading in readings)
    if low is not None and high is not None and low > high:
        source.report(path, "The range runs backwards: write [least, most].")
    return Limit(formula.text, low, high)
