"""From a draft to a case: the givens are checked as a set, and the unknown is chosen."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from nusselt.case.balance import Rules
from nusselt.case.each_side import on_swept_basis
from nusselt.case.misfits import check_named_results, report_imbalance, usable_givens
from nusselt.case.model import Axis, Case, Draft, Given, Unknown
from nusselt.case.source import Source
from nusselt.case.unknown import COEFFICIENTS, Inverse
from nusselt.case.values import read_plain
from nusselt.case.wording import listing
from nusselt.fluids.fluid import obtained, recipe
from nusselt.problems.declaration import Names
from nusselt.problems.setup import Setup
from nusselt.quantities import BY_NAME
from nusselt.quantities.givens import PROPERTIES, TABULATED
from nusselt.quantities.sides import sided
from nusselt.sheet.quantity import Bounds
from nusselt.units.kinds import LENGTH

# Inputs that are computed where their alternative is given.
_FOLLOWS = {"outside_velocity": "outside_coefficient", "nominal_size": "diameter"}
_TELL_THE_DIRECTION = ("bulk_temperature", "fluid_temperature", "surface_temperature")
# Setting one of these under `method` shows that the coefficient is wanted.
_HEAT_METHODS = frozenset({"correlation", "nusselt", "heat_transfer_coefficient", "wall"})


def plan(draft: Draft, axes: Sequence[Axis] = ()) -> Case:
    """`axes` are the inputs that a table or arrays supply, in place of the case's own sweep. Raises CaseError."""
    source = replace(draft.source, faults=list(draft.source.faults))
    givens = dict(draft.givens)
    measured = [axis for axis in axes or draft.sweep if axis.name in BY_NAME and axis.name not in draft.idle]
    for axis in measured:
        givens[axis.name] = _swept(axis, givens.get(axis.name), source, draft.form.quantity(axis.name).bounds)
    if draft.setup.at_rest:
        _check_stays_at_rest(source, givens["velocity"], measured)
    form, setup = draft.form, _with_fluids_as_given(on_swept_basis(source, draft, measured), givens, ())
    rules = Rules(form, draft.layer_inputs, draft.method)

    given = usable_givens(source, setup, rules, givens)
    inverse = Inverse(
        draft.problem, rules, given, setup.side.wall == "uniform_flux" if "wall" in draft.method else None
    )
    if _gives_groups_alone(draft, setup, givens, given):
        check_named_results(source, draft, rules)
        source.raise_faults()
        return Case(draft, replace(setup, groups_alone=True), givens, None)
    if sizeless := _sizeless_rules(draft, rules, givens):
        setup = replace(setup, groups_alone=True)
        for gap in sizeless.gaps(tuple(givens)):
            source.report(("given",), str(gap), at_key=True)
    unknown = None if source.misnamed or sizeless else _find_unknown(source, draft, setup, inverse, givens)
    inputs = (*(inverse.without(unknown.target)), unknown.name) if unknown else given

    flux = "wall" not in draft.method and bool({"heat_flux", "surface_excess"} & set(inputs))
    asked = {*draft.named_results, unknown.target if unknown else ""} & COEFFICIENTS
    setup = replace(setup, sought=unknown.name if unknown and unknown.closed_form else "")
    setup = _with_fluids_as_given(setup, givens, inputs).with_side(
        wall="uniform_flux" if flux else setup.side.wall,
        heat_wanted=bool(not form.thermal or {*form.thermal} & {*inputs} or asked or draft.method & _HEAT_METHODS),
    )
    check_named_results(source, draft, rules)
    if not source.faults:
        for key, message in _conflicts(draft, setup, inputs, unknown):
            source.report(("method", *key.split(".")), message, at_key=True)
    source.raise_faults()
    return Case(draft, setup, givens, unknown)


def _check_stays_at_rest(source: Source, velocity: Given, axes: Sequence[Axis]) -> None:
    apart = "A `velocity` of zero is a model of its own, with no inside film, and not the limit of a slow flow"
    if any(axis.name == "velocity" for axis in axes):
        source.report(velocity.path, f"{apart}. To sweep the velocity, give one above zero here, or remove this.")
    elif velocity.uncertainty:
        source.report(velocity.path, f"{apart}, so it has no uncertainty. Write the value alone.")


def _gives_groups_alone(draft: Draft, setup: Setup, givens: dict[str, Given], given: Names) -> bool:
    """Re and Pr, with no fluid from which Re could give a flow."""
    has_fluid = setup.fluid.substance or setup.fluid.table or givens.keys() & {"viscosity", "kinematic_viscosity"}
    sizes = {name for name in given if name in BY_NAME and BY_NAME[name].kind is LENGTH}
    # One size is of no use without the others, and a section that is not the usual one needs them all.
    needed = {group[0] for group in draft.form.required if group[0] in BY_NAME and BY_NAME[group[0]].kind is LENGTH}
    sized = needed <= sizes or (not sizes and setup.shape == next(iter(draft.problem.forms)))
    alone = "reynolds" in given and set(given) <= {"reynolds", "critical_reynolds", *sizes, *_TELL_THE_DIRECTION}
    return bool(draft.problem.work_groups and alone and sized and "prandtl" in givens and not has_fluid)


def _sizeless_rules(draft: Draft, rules: Rules, givens: dict[str, Given]) -> Rules | None:
    """Where the case gives and asks for nothing else, and lacks only what it would need in any event."""
    form = rules.form.sizeless
    if not (form and draft.find and set(draft.find) <= set(form.results)):
        return None
    own = replace(rules, form=form)
    given = tuple(name for name in givens if name in (*rules.inputs, *rules.form.results))
    fits = set(given) <= set(form.inputs) and not any(own.clashes(given))
    return own if fits and all(gap.names in rules.form.required for gap in own.gaps(given)) else None


def _swept(axis: Axis, own: Given | None, source: Source, bounds: Bounds) -> Given:
    """The value for a single solve: the case's own, or else the sweep's first possible one."""
    if own and own.unit and axis.unit and own.unit.reference != axis.unit.reference:
        source.report(own.path, "This and the swept flows are not at the same conditions. Use one kind of unit.")
    if own:
        return own
    possible = axis.values[bounds.admit(axis.values)]
    if len(axis.values) and not len(possible):
        source.report(("sweep", axis.name), f"`{axis.name}` must be {bounds.words}.")
    value = float(possible[0]) if len(possible) else None
    return Given(axis.name, ("sweep", axis.name), "", value, axis.unit, source="The first point of the sweep")


def _with_fluids_as_given(setup: Setup, givens: dict[str, Given], inputs: Names) -> Setup:
    """Each side learns which of its properties are fixed, and the conditions at which its flow is stated."""
    sides = {}
    for name, side in setup.sides.items():
        fixed = frozenset(one.symbol for one in PROPERTIES if sided(one.name, name) in (*givens, *inputs))
        flow = givens.get(sided("volume_flow", name))
        reference = flow.unit.reference if flow and flow.unit else None
        sides[name] = replace(side, fluid=replace(side.fluid, fixed=fixed), flow_reference=reference)
    return replace(setup, sides=sides)


def _fluid_unknowns(setup: Setup) -> Iterator[str]:
    for name, side in setup.sides.items():
        fluid = side.fluid
        available = fluid.fixed | obtained(recipe(fluid.fixed, fluid.table, fluid.substance))
        yield from (sided(quantity.name, name) for quantity in TABULATED if quantity.symbol not in available)
        yield from (sided(setting, name) for setting in fluid.settings)


def _conflicts(draft: Draft, setup: Setup, inputs: Names, unknown: Unknown | None) -> Iterator[tuple[str, str]]:
    """A `method` entry that the rest of the case leaves no use for is an error, never ignored."""
    if "search" in draft.method and not unknown:
        yield "search", "There is no unknown to search for. Remove this, or give a result in place of an input."
    for name, side in setup.sides.items():
        key = f"{name}.reference_temperature".lstrip(".")
        if key in draft.method and not (side.fluid.substance or side.fluid.table):
            yield key, "No properties are looked up, so this has no use. Remove it, or name the fluid."
    yield from draft.problem.conflicts(draft.method, set(inputs), setup)


def _find_unknown(
    source: Source, draft: Draft, setup: Setup, inverse: Inverse, givens: dict[str, Given]
) -> Unknown | None:
    rules, given = inverse.rules, inverse.given
    if len(inverse.pure_results) > 1:
        names = listing(inverse.pure_results, "and")
        is_load = "heat_rate" in inverse.pure_results and "heat_flux" in rules.inputs and not rules.is_heated(given)
        load = " A heat load finds the flow where the case gives `length` and both temperatures, and no flow." * is_load
        load += " In place of `hydraulic_diameter`, give the `shape` and its sizes." * ("hydraulic_diameter" in given)
        source.report(
            givens[inverse.pure_results[1]].path,
            f"{names} are all results, and one result finds one input. Keep one of them.{load}",
            at_key=True,
        )
        return None
    computed = (*rules.form.results, *(_FOLLOWS[name] for name in given if name in _FOLLOWS))
    sought = [name for name in draft.find if name in rules.inputs and name not in (*given, *computed)]
    if not inverse.pure_results and rules.accept(given) and not sought:
        return None
    pairs = inverse.choose(draft.find, tuple(_fluid_unknowns(setup)))
    if len(pairs) == 1:
        target, name = pairs[0]
        if (unit := givens[target].unit) and unit.reference:
            source.report(givens[target].path, "A flow at reference conditions cannot be the result to find from.")
        closed = draft.problem.closed_form(target, name, given) and not draft.search
        # Only the size of the expansion coefficient counts, so it would have a second, negative root.
        usual = BY_NAME[name].search if name == "expansion_coefficient" else None
        return Unknown(name, target, closed, _read_search(source, draft, name) or usual)
    if pairs:
        names = listing((name for _, name in pairs), "and")
        source.report(("find",), f"{names} are all unknown, and one result finds one input. Give all but one.")
    elif not source.faults or not inverse.pure_results:
        report_imbalance(source, inverse, givens, sought)
    return None


def _read_search(source: Source, draft: Draft, name: str) -> tuple[float, float] | None:
    if not draft.search:
        return None
    quantity, path = draft.form.quantity(name), ("method", "search")
    low, high = (
        read_plain(source, (*path, end), typed, quantity.kind)
        for end, typed in zip(("from", "to"), draft.search, strict=True)
    )
    if not (low and high):
        return None
    span = min(low.value, high.value), max(low.value, high.value)
    if span[0] == span[1] or span[1] <= quantity.bounds.low or span[0] >= quantity.bounds.high:
        source.report(path, f"This leaves no range to search: `{name}` must be {quantity.bounds.words}.")
    return span
