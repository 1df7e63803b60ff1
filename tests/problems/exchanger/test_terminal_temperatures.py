"""Streams that are known only by their temperatures, with a duty or with none."""

import ht
import pytest
from pytest import approx

import nusselt
from nusselt.case.loader import load_case
from nusselt.report.view import view_of
from nusselt.solver.models import solve_case
from problems.exchanger.units import FIXED, WATER, case, solve

SIZELESS = ["log_mean_difference", "correction_factor", "effectiveness", "transfer_units", "capacity_ratio"]
NAMES = [f"{side}_{end}_temperature" for side in ("hot", "cold") for end in ("inlet", "outlet")]
ENDS = (423.0, 363.0, 293.0, 333.0)
DUTY = {"heat_rate": 1e5}


def ends(*temperatures):
    return dict(zip(NAMES, temperatures or ENDS, strict=True)) | {"hot_mass_flow": None, "cold_mass_flow": None}


@pytest.mark.parametrize("temperatures", [ENDS, (423.0, 398.0, 293.0, 353.0)])
@pytest.mark.parametrize(
    ("shape", "arrangement", "subtype"),
    [
        ("counterflow", {}, "counterflow"),
        ("parallel_flow", {}, "parallel"),
        ("shell_and_tube", {"tube_passes": 2}, "S&T"),
        ("shell_and_tube", {"tube_passes": 4, "shell_passes": 2}, "S&T"),
        ("crossflow", {"mixed": "none"}, "crossflow"),
        ("crossflow", {"mixed": "hot"}, "crossflow, mixed {}"),
    ],
)
def test_each_arrangement_agrees_with_ht(shape, arrangement, subtype, temperatures):
    hot_in, hot_out, cold_in, cold_out = temperatures
    smaller, larger = sorted((hot_in - hot_out, cold_out - cold_in))
    effectiveness, shells = larger / (hot_in - cold_in), arrangement.get("shell_passes", 1)
    subtype = subtype.format("Cmin" if larger == hot_in - hot_out else "Cmax")
    units = ht.NTU_from_effectiveness(effectiveness, smaller / larger, subtype, shells)
    log_mean = ht.LMTD(*temperatures, counterflow=shape != "parallel_flow")
    correction = ht.F_LMTD_Fakheri(*temperatures, shells) if subtype == "S&T" else larger / (units * log_mean)
    expected = approx([log_mean, correction, effectiveness, units, smaller / larger], rel=1e-6)

    alone = solve(shape, {}, ends(*temperatures), arrangement, find=SIZELESS)
    sized = solve(shape, {}, ends(*temperatures), arrangement, DUTY, overall_coefficient=500.0)
    assert [alone[name] for name in SIZELESS] == expected
    assert [sized[name] for name in SIZELESS] == expected
    assert sized["area"] == approx(1e5 / (500 * correction * log_mean))
    assert alone.keys() <= {*SIZELESS, *NAMES, *arrangement, "shell_passes", "warnings"}
    assert not [name for name in sized if name.endswith(("flow", "specific_heat"))]


def test_the_duty_finds_whichever_of_the_surface_is_left_out():
    conductance = 1e5 / ht.LMTD(*ENDS)
    assert solve("counterflow", {}, ends(), DUTY)["conductance"] == approx(conductance)
    assert solve("counterflow", {}, ends(), DUTY, area=3.0)["overall_coefficient"] == approx(conductance / 3)
    searched = solve("counterflow", {}, ends(), DUTY, area=3.0, hot_fouling_resistance=2e-4)
    assert searched["overall_coefficient"] == approx(1 / (3 / conductance - 2e-4))


@pytest.mark.parametrize(("side", "other", "duty"), [("hot", "cold", 120e3), ("cold", "hot", 160e3)])
def test_the_other_stream_sets_the_duty(side, other, duty):
    found = solve("counterflow", {side: FIXED[side]}, ends(), {f"{side}_mass_flow": 1.0})
    assert found["conductance"] == approx(duty / ht.LMTD(*ENDS))
    assert f"{other}_mass_flow" not in found


def test_a_side_at_one_temperature():
    given = ends(None, None, 293.0, 333.0) | {"hot_temperature": 393.0}
    expected = approx([ht.LMTD(393, 393, 293, 333), 1, 0.4, ht.NTU_from_effectiveness(0.4, 0, "boiler"), 0])
    for duty in ({}, DUTY):
        found = solve("shell_and_tube", {}, given, duty, tube_passes=2, find=SIZELESS)
        assert [found[name] for name in SIZELESS] == expected


def test_equal_changes():
    found = solve("counterflow", {}, ends(400.0, 360.0, 300.0, 340.0), find=SIZELESS)
    assert [found[name] for name in SIZELESS] == approx([60, 1, 0.4, 40 / 60, 1])


def test_in_segments_no_fluid_is_as_good_as_any_specific_heat():
    pipe = {"tube_side": "cold", "diameter": 0.025, "hot_heat_transfer_coefficient": 9000.0}
    given = ends(370.0, 350.0, 280.0, 360.0)
    bare, fixed = (
        solve("counterflow", {"cold": "water"} | hot, given, DUTY, pipe, method={"model": "detailed"})
        for hot in ({}, {"hot": FIXED["hot"]})
    )
    assert bare["length"] == approx(fixed["length"], rel=1e-6)
    assert bare["correction_factor"] == approx(fixed["correction_factor"], rel=1e-6) != 1


def test_a_flow_needs_a_specific_heat():
    with pytest.raises(nusselt.CaseError, match=r"the fluid's name, or its `specific_heat`, under `fluid\.hot`"):
        solve("counterflow", {}, ends(), DUTY, find=["hot_mass_flow"])


def test_a_named_fluid_is_not_looked_up_for_the_temperatures_alone():
    # At 1 atm this water would boil.
    assert solve("counterflow", WATER, ends(), find=SIZELESS) == solve("counterflow", {}, ends(), find=SIZELESS)


@pytest.mark.parametrize("find", [[], ["effectiveness", "area"], ["heat_rate"]])
def test_the_temperatures_alone_give_nothing_that_has_a_size(find):
    with pytest.raises(nusselt.CaseError, match="these are missing: `hot_mass_flow`"):
        solve("counterflow", WATER, ends(), find=find)


def test_the_temperatures_alone_still_need_the_arrangement():
    with pytest.raises(nusselt.CaseError, match="The case needs `mixed`"):
        solve("crossflow", {}, ends(), find=SIZELESS)


@pytest.mark.parametrize("duty", [{}, DUTY])
@pytest.mark.parametrize(
    ("shape", "temperatures", "words"),
    [
        ("parallel_flow", (423.0, 363.0, 293.0, 373.0), "Counterflow can do it"),
        ("shell_and_tube", (423.0, 363.0, 293.0, 408.0), "at least 2 shells"),
        ("counterflow", (423.0, 363.0, 293.0, 433.0), "No arrangement can do it"),
        ("counterflow", (423.0, 433.0, 293.0, 333.0), "must be below"),
        ("counterflow", (283.0, 273.0, 293.0, 333.0), "colder than"),
        # These lie on the limit itself.
        ("parallel_flow", (423.15, 353.15, 293.15, 353.15), "Counterflow can do it"),
        ("shell_and_tube", (413.15, 333.15, 293.15, 353.15), "at least 2 shells"),
        ("counterflow", (423.15, 293.15, 293.15, 333.15), "No arrangement can do it"),
    ],
)
def test_impossible_temperatures_are_refused(shape, temperatures, words, duty):
    passes = {"tube_passes": 2} if shape == "shell_and_tube" else {}
    with pytest.raises(nusselt.NusseltError, match=words):
        solve(shape, {}, ends(*temperatures), passes, duty, find=SIZELESS)


@pytest.mark.parametrize("duty", [{}, DUTY])
def test_a_sweep_passes_equal_changes_and_then_the_reach(duty):
    outlets = [313.0, 352.0, 373.0]
    swept = case("shell_and_tube", {}, ends(), duty, tube_passes=2, find=SIZELESS)
    table = nusselt.sweep(swept, cold_outlet_temperature=[*outlets, 413.0])
    expected = [ht.F_LMTD_Fakheri(*ENDS[:3], outlet) for outlet in outlets]
    assert table["correction_factor"].magnitude[:3] == approx(expected)
    assert "out of this arrangement's reach" in table["error"][3]


@pytest.mark.parametrize("duty", [{}, DUTY])
def test_the_report_has_its_data_sheet_and_both_plots(duty):
    view = view_of(solve_case(load_case(case("crossflow", {}, ends(), duty, mixed="cold", find=SIZELESS))))
    assert view.overview()
    assert len(list(view.charts())) == 2
