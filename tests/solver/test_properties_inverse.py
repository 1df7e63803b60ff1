"""An inverse solve undoes a forward one, and a sweep is many single solves."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import nusselt
from fuzzing import fuzz
from nusselt.problems import PROBLEMS
from nusselt.quantities import BY_NAME
from nusselt.units.kinds import TEMPERATURE
from problems.cases import Solved, assert_clean
from problems.strategies import specs

pytestmark = pytest.mark.usefixtures("textbook_alone")

# Each example is a search, or a dozen solves.
fewer = settings(fuzz, max_examples=fuzz.max_examples // 5)
fewest = settings(fuzz, max_examples=fuzz.max_examples // 15)


def continuous_inputs(spec):
    numbers = (name for name, value in spec.given.items() if isinstance(value, int | float) and value)
    return [name for name in numbers if BY_NAME[name].search and not BY_NAME[name].bounds.whole]


def scaled(spec, name, factor):
    """A temperature is moved less, as its whole range is small."""
    return spec.given[name] * (factor**0.05 if BY_NAME[name].kind is TEMPERATURE else factor)


def inverse_of(spec, data):
    """The forward solution, and the case turned round: one input from a result that depends on it."""
    # With no difference to drive it, the film of still air is only round-off.
    assume(spec.given.get("outside_temperature", 0) != spec.given.get("inlet_temperature"))
    forward = spec.attempt()
    assume(isinstance(forward, Solved))
    unknown = data.draw(st.sampled_from(continuous_inputs(spec)), "unknown")
    nearby = spec.having(**{unknown: scaled(spec, unknown, 0.99)}).attempt()
    assume(isinstance(nearby, Solved))
    form = PROBLEMS[spec.problem].forms[spec.shape]
    results = [name for name in form.results if name in forward and name in nearby and name not in form.inputs]
    # With no heat, the bulk temperature is only the inlet's by another name.
    results = [name for name in results if name != "bulk_temperature" or "outlet_temperature" in forward]
    moved = [
        name
        for name in results
        if name not in spec.method and abs(nearby[name] - forward[name]) > 1e-5 * abs(forward[name]) + 1e-9
    ]
    assume(moved)
    target = data.draw(
        st.sampled_from([name for name in ("heat_rate", "outlet_temperature") * 4 if name in moved] + moved)
    )
    inverse = spec.finding(unknown, **{target: forward[target]})
    if "heat_flux" in spec.given:
        inverse = inverse.using(wall=spec.method.get("wall", "uniform_flux"))
    return forward, inverse, unknown, target


@fewer
@given(specs(), st.data())
def test_an_inverse_solve_meets_its_target_and_names_the_original_input(spec, data):
    forward, inverse, unknown, target = inverse_of(spec, data)
    found = inverse.solve()
    assert found.roots() == sorted(found.roots())
    assert ("several_solutions" in found.codes) == (len(found.roots()) > 1)
    assert any(root == pytest.approx(spec.given[unknown], rel=1e-4) for root in found.roots()), found.roots()
    again = spec.having(**{unknown: found[unknown]}).solve()
    assert again[target] == pytest.approx(forward[target], rel=1e-5, abs=1e-6 * (forward[target] == 0))
    assert dict(found) == pytest.approx(dict(again), rel=1e-4, abs=1e-5)
    # Whether an omitted input matters depends on what is held fixed, so on which way round the case is.
    own = {"several_solutions", "omitted_input"}
    assert (found.regime, found.codes - own) == (again.regime, again.codes - own)


@fewest
@given(specs(), st.data())
def test_any_target_is_met_or_cleanly_refused(spec, data):
    """Even one that is out of reach or has the wrong sign, with data of the fluid left out."""
    forward, inverse, unknown, target = inverse_of(spec, data)
    goal = forward[target] * data.draw(st.sampled_from([0.99, 1.1, 0.5, 3, 1e-3, 1e3, -1, 0]))
    if isinstance(spec.fluid, dict):
        absent = data.draw(st.sampled_from(["", *spec.fluid]))
        inverse = inverse.of({name: value for name, value in spec.fluid.items() if name != absent})
    found = inverse.having(**{target: goal}).attempt()
    if isinstance(found, Solved):
        assert found[target] == pytest.approx(goal, rel=1e-5, abs=1e-6 * (abs(forward[target]) or 1))
        assert BY_NAME[unknown].bounds.admit(found[unknown])
    else:
        assert_clean(" ".join(fault.message for fault in found.faults))


def assert_sweep_equals_single_solves(spec, name, values):
    table = nusselt.sweep(spec.case(), **{name: np.array(values)})
    for point, value in enumerate(values):
        single = spec.having(**{name: value}).attempt()
        if not isinstance(single, Solved):
            impossible = not BY_NAME[name].bounds.admit(value)
            assert table["error"][point] if impossible else table["error"][point] == single.faults[0].message
            assert np.isnan(table["reynolds"].magnitude[point]) or name == "reynolds"
            continue
        assert not table["error"][point]
        assert (table["regime"][point], table["correlation"][point]) == (single.regime or "", single.correlation or "")
        assert set(table["warnings"][point].split()) == single.codes
        row = {key: table[key].magnitude[point] for key in table if key in BY_NAME}
        row = {key: number for key, number in row.items() if not np.isnan(number)}
        assert row == pytest.approx(dict(single), rel=1e-5, abs=1e-6)


@fewer
@given(specs(), st.data())
def test_a_sweep_equals_single_solves(spec, data):
    flows = [name for name in ("velocity", "mass_flow", "volume_flow") if name in spec.given]
    name = data.draw(st.sampled_from(flows * 5 + continuous_inputs(spec)))
    factors = 1, 0.003, 0.03, 0.2, 0.5, 2, 5, 30, 300
    assert_sweep_equals_single_solves(spec, name, [scaled(spec, name, factor) for factor in factors])


@fewest
@given(specs(), st.data())
def test_a_sweep_with_an_unknown_equals_single_solves(spec, data):
    _, inverse, _, target = inverse_of(spec, data)
    name = data.draw(st.sampled_from([target, *continuous_inputs(inverse)]))
    assert_sweep_equals_single_solves(inverse, name, [scaled(inverse, name, factor) for factor in (1, 0.1, 0.7, 8)])
