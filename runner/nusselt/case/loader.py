"""From a file, a text or a dict to a draft of a case, with all of its faults at once."""

import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from nusselt.case.axes import read_axes
from nusselt.case.balance import layer_inputs
from nusselt.case.checks import read_expectations, read_requirements
from nusselt.case.each_side import FLUID_PATHS, method_keys, read_fluids, read_sides
from nusselt.case.given import read_givens, read_words
from nusselt.case.method import read_choices
from nusselt.case.model import Case, Draft, Option, Written
from nusselt.case.picking import idle_settings, inline_options, option_faults, readings
from nusselt.case.plan import plan
from nusselt.case.presentation import read_style, with_typed_units
from nusselt.case.property_file import inline_table
from nusselt.case.source import Source
from nusselt.case.structure import checked_data
from nusselt.case.values import is_zero
from nusselt.case.wording import folded, listing, quoted, with_article
from nusselt.case.words.canonical import read_canonical
from nusselt.errors import CaseError
from nusselt.files.text import MAX_CASE_BYTES, decode, read_bytes
from nusselt.files.yaml_tree import Node, parse_tree
from nusselt.problems import PROBLEMS, SYNONYMS
from nusselt.problems.declaration import Form, Problem
from nusselt.problems.setup import Setup
from nusselt.sheet.fidelity import AUTO
from nusselt.units.foreign import as_text
from nusselt.version import FORMAT

Loadable = str | os.PathLike[str] | Mapping[str, Any]

# Until the problem is known, a value that any problem takes is no fault.
_LENIENT = Form((), (), (), (), (), may_be_zero=("velocity",))


def load_case(case: Loadable) -> Case:
    return plan(load_draft(case))


def load_draft(case: Loadable) -> Draft:
    """Faults that leave the rest readable stay on the draft's source, for `plan` to raise with its own."""
    if isinstance(case, Mapping):
        return read_draft(_dumped(case), folder=Path(), located=False)
    path = Path(case)
    return read_draft(decode(read_bytes(path, MAX_CASE_BYTES), str(path)), str(path), path.parent)


def read_draft(text: str, file: str = "", folder: Path | None = None, located: bool = True) -> Draft:
    """With no `folder`, the case can name no file."""
    root, faults = parse_tree(text, file)
    source = Source(file, text.split("\n") if located else [], faults=faults)
    _check_format(root, source)
    canonical = read_canonical(root, source)
    data = checked_data(canonical.root, source)
    inlined = [inline_table(source, data, folder, path) for path in FLUID_PATHS]
    if inline_options(source, data, folder) or any(inlined):
        text = _dumped(data)
    written = Written(text, data, source, canonical.lexicon)
    draft = draft_with(written, {})
    if not draft.source.faults:
        draft.source.faults += option_faults(draft, lambda picks: draft_with(written, picks))
    return draft


def draft_with(
    written: Written, picks: Mapping[str, Option], shapes: Sequence[str] = (), varied: Sequence[str] = ()
) -> Draft:
    """One design. `shapes` are all that are compared, and `varied` the inputs that a table or arrays supply."""
    drafts = []
    for source, data, idle in readings(written, picks, shapes):
        drafts.append(_read(written, source, data, varied, idle))
        if not source.faults:
            break
    draft = min(drafts, key=lambda draft: len(draft.source.faults))
    return replace(draft, idle=draft.idle | idle_settings(draft, picks))


def checked_options(name: str, entries: Sequence[Any], folder: Path | None) -> tuple[list[Any], dict[int, str]]:
    """Each as the schema spells it; and, by its place, why any does not fit."""
    source = Source("", [])
    root, _ = parse_tree(_dumped({"sweep": {name: entries}}), "")
    data = checked_data(root, source)
    inline_options(source, data, folder)
    places = ((fault.key.split(".")[2:], fault.message) for fault in source.faults)
    return data["sweep"][name], {int(place[0]) - 1: message for place, message in places if place}


def _read(written: Written, source: Source, data: dict[str, Any], varied: Sequence[str], idle: frozenset[str]) -> Draft:
    problem, shape = _read_problem(source, data)
    sections = {key: data.get(key) or {} for key in ("method", "expect", "require", "sweep", "document", "report")}
    find = _read_find(source, data.get("find") or [])
    form = problem.forms[shape] if problem else None
    fluid, at_rest = data.get("fluid"), False
    if form and form.at_rest and is_zero((data.get("given") or {}).get("velocity"), "velocity"):
        if fluid:
            source.remark("With `velocity` at zero, the `fluid` has no bearing, and is not looked up.")
        form, fluid, at_rest = form.at_rest, None, True
    varying = (*find, *(varied or sections["sweep"]))
    properties, fluids = read_fluids(source, fluid, problem, form, varying)
    givens, hardware = read_givens(source, data.get("given") or {}, form or _LENIENT)
    expectations = read_expectations(source, sections["expect"])
    requirements = read_requirements(source, sections["require"])
    axes = read_axes(source, sections["sweep"])
    style = read_style(source, sections["report"])
    if problem is None or data.get("given") is None:
        source.raise_faults()
    assert problem and form

    fixed, sides = read_sides(source, sections["method"], problem, form, fluids)
    choices = read_choices(source, sections["method"], form) | read_words(source, data["given"], form)
    options = {option.name: (hardware | choices).get(option.name, "") for option in fields(problem.options)}
    for name in fixed.keys() & givens.keys():
        source.report(givens[name].path, f"`{name}` is fixed under `method` too. Keep one.", at_key=True)
    search = sections["method"].get("search")
    return Draft(
        source=source,
        text=written.text,
        written=written,
        setup=Setup(problem.name, shape, sides, problem.options(**options), at_rest=at_rest),
        givens=givens | properties | fixed,
        layer_inputs=layer_inputs([bool(material) for material in hardware["layers"]]),
        method=method_keys(sections["method"]),
        curves=tuple(n for n, one in enumerate(hardware["layers"], 1) if one and math.isnan(one.conductivity)),
        model=sections["method"].get("model") or AUTO,
        search=(search["from"], search["to"]) if search else None,
        find=find,
        requirements=requirements,
        expectations=expectations,
        expected_regime=sections["expect"].get("regime") or "",
        expected_model=sections["expect"].get("model") or "",
        expected_warnings=tuple(filter(None, sections["expect"].get("warnings") or ())),
        sweep=axes,
        idle=idle,
        title=data.get("title") or "",
        description=data.get("description") or "",
        citation=data.get("source") or "",
        assumptions=tuple(filter(None, data.get("assumptions") or ())),
        document={key: value for key, value in sections["document"].items() if value},
        style=with_typed_units(style, givens | properties | fixed, axes, requirements),
        paper=sections["report"].get("paper") or "a4",
        detail=sections["report"].get("detail") or Draft.detail,
    )


def _check_format(root: Node, source: Source) -> None:
    """Before all else: a later format's keys would only give misleading errors."""
    entries = root.value if isinstance(root.value, dict) else {}
    for key, node in entries.items():
        if folded(key) == "format" and isinstance(node.value, str) and node.value not in (f"{FORMAT}", f"{FORMAT}.0"):
            source.places[("format",)] = node
            later = f"This case is in format {quoted(node.value)}, and this version of Nusselt reads format {FORMAT}."
            raise CaseError(source.fault(("format",), f"{later} For a later format, upgrade Nusselt."))


def _read_find(source: Source, names: list[str | None]) -> tuple[str, ...]:
    source.places |= {("find", name): source.places["find", index] for index, name in enumerate(names) if name}
    source.misnamed |= None in names
    return tuple(dict.fromkeys(filter(None, names)))


def _read_problem(source: Source, data: dict[str, Any]) -> tuple[Problem | None, str]:
    if not data.get("problem") or ("shape" in data and not data["shape"]):
        return None, ""
    problem, shape = PROBLEMS[SYNONYMS.get(data["problem"], data["problem"])], data.get("shape")
    if shape and shape not in problem.shapes:
        hint = f"Use {listing(problem.shapes)}." if problem.shapes else "Remove it."
        source.report(("shape",), f"{with_article(problem.name)} has no shape `{shape}`. {hint}")
    elif problem.shape_advice and not shape:
        source.report(("problem",), problem.shape_advice)
    else:
        return problem, shape or next(iter(problem.forms))
    return None, ""


def _dumped(data: Mapping[str, Any]) -> str:
    return yaml.safe_dump(_as_yaml_types(data, ()), sort_keys=False, allow_unicode=True, width=10**6)


def _as_yaml_types(value: Any, path: tuple[str, ...]) -> Any:
    if len(path) > 16:
        raise CaseError("The case is nested too deeply, or holds itself.")
    array = getattr(value, "magnitude", value)
    if isinstance(array, np.ndarray) and array.size == 1 and not (path[:1] == ("sweep",) and len(path) == 2):
        value = value.reshape(())  # As SciPy's optimisers pass one number.
    if hasattr(value, "units") and hasattr(value, "magnitude"):
        if np.ndim(value.magnitude):
            return [_as_yaml_types(item, (*path, "")) for item in value]
        return as_text(value)
    if isinstance(value, Mapping):
        return {str(key): _as_yaml_types(item, (*path, str(key))) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [_as_yaml_types(item, (*path, "")) for item in value]
    return "" if value is None else value if type(value) in (int, float) else str(value)
