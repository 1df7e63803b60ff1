"""Warnings about what a case leaves out, counts twice or checks only on average; and one warning for one cause."""

import numpy as np
import pytest

import drafts
import nusselt
from problems.cases import PLATE, TUBE, tube_at
from problems.exchanger import units

PIPE = TUBE.of("water").having(diameter=None, nominal_size="4 in", schedule="40", surface_temperature=None)
PIPE = PIPE.having(inlet_temperature=363.15, outside_temperature=293.15, outside_velocity=0).asking("heat_rate")
WOOL = {"material": "mineral_wool", "thickness": "50 mm"}


def test_a_bare_pipe_with_no_emissivity_is_told_its_loss_with_one():
    bare, painted = PIPE.solve(), PIPE.having(emissivity=0.9).solve()
    assert painted["heat_rate"] / bare["heat_rate"] == pytest.approx(2, abs=0.2)
    assert f"{-painted['heat_rate']:.0f} W" in bare.message("omitted_input")
    assert "omitted_input" not in painted.codes


@pytest.mark.parametrize(
    "settled", [{"emissivity": 0}, {"wall_layers": [WOOL]}, {"outside_velocity": None, "outside_coefficient": 14}]
)
def test_radiation_that_is_settled_or_small_is_not_warned_of(settled):
    assert "omitted_input" not in PIPE.having(**settled).solve().codes


def test_an_omission_is_judged_by_the_unknown_too():
    assert "`length`" in PIPE.finding("length", outlet_temperature=363).solve().message("omitted_input")


def test_a_sweep_warns_only_at_the_points_where_the_omission_matters():
    warnings = nusselt.sweep(PIPE.case(), outside_velocity=np.array([0, 25]))["warnings"]
    assert ["omitted_input" in codes for codes in warnings] == [True, False]


HEATER = PLATE.having(surface_temperature=None, heat_flux=300)


def test_a_limit_that_only_the_mean_surface_meets_is_warned_of():
    found = HEATER.solve()
    mean, peak = found["surface_temperature"], found["max_surface_temperature"]

    def warnings(**limits):
        case = HEATER.case() | {"require": {name: {"max": f"{limit} K"} for name, limit in limits.items()}}
        swept = nusselt.sweep(case, velocity=np.array([2, 30]))["warnings"]
        message = " ".join(one.message for one in nusselt.solve(case).warnings if one.code == "local_extreme")
        assert ["local_extreme" in codes for codes in swept] == [bool(message), False]
        return message

    assert "`max_surface_temperature`" in warnings(surface_temperature=(mean + peak) / 2)
    assert not warnings(surface_temperature=peak + 1)
    assert not warnings(surface_temperature=mean - 1)
    assert not warnings(surface_temperature=(mean + peak) / 2, max_surface_temperature=peak + 1)


def test_under_the_textbook_model_the_hottest_skin_is_taken_from_the_detailed_one():
    duct = PIPE.of("air").having(length=30, velocity=8, inlet_temperature=520, emissivity=0.9, wall_layers=[WOOL])
    mean = max(duct.using(model=model).solve()["outer_surface_temperature"] for model in ("textbook", "detailed"))
    case = duct.using(model="textbook").case() | {"require": {"outer_surface_temperature": {"max": f"{mean + 1} K"}}}
    (message,) = (one.message for one in nusselt.solve(case).warnings if one.code == "local_extreme")
    assert "by the detailed model" in message
    assert "`max_outer_surface_temperature`" in message


@pytest.mark.parametrize(
    ("layer", "warns"),
    [
        ({"material": "steel", "thickness": "6.02 mm"}, True),
        ({"material": "stainless_steel", "thickness": "0.25 in"}, True),
        ({"conductivity": "45 W/(m K)", "thickness": "6 mm"}, True),
        ({"material": "steel", "thickness": "1 mm"}, False),
        ({"material": "pvc", "thickness": "6 mm"}, False),
    ],
)
def test_a_layer_that_repeats_the_pipes_own_wall_is_warned_of(layer, warns):
    assert ("counts twice" in PIPE.having(wall_layers=[layer, WOOL]).solve().message("ambiguous_input")) is warns


def test_one_value_past_two_limits_is_one_warning_in_one_sentence():
    found = tube_at(8e6).solve()
    (message,) = (one["message"] for one in found.record["warnings"] if one["code"] == "out_of_range")
    assert "Gnielinski" in message
    assert "friction law" in message
    assert (message.count("Re ="), message.count(". "), message.count("%")) == (1, 0, 0)


def test_a_value_past_two_limits_along_a_duct_is_told_once_with_its_place():
    main = TUBE.of("water").having(diameter=2, length=300, velocity=4).using(model="detailed")
    message = main.solve().message("out_of_range")
    assert message.startswith("At 300.0 m from the inlet, and elsewhere: Petukhov's friction law and Gnielinski: Re =")
    assert message.count("Re =") == 1


def test_each_layer_that_is_too_hot_along_a_duct_is_told_once():
    foam = {"material": "elastomeric_foam", "thickness": "10 mm"}
    duct = PIPE.of("air").having(length=5, velocity=9, inlet_temperature=900, wall_layers=[foam, foam])
    message = duct.using(model="detailed").solve().message("material_range")
    assert [message.count(f"Wall layer {number}") for number in (1, 2)] == [1, 1]


def test_each_side_of_a_double_pipe_that_passes_a_limit_is_told():
    slow = {"hot_mass_flow": 0.01, "cold_mass_flow": 0.01, "length": 1}
    case = units.case("counterflow", units.WATER, units.DOUBLE_PIPE, slow, method={"model": "detailed"})
    (message,) = (one.message for one in nusselt.solve(case).warnings if one.code == "buoyancy")
    assert [message.count(f"Ri,{side} =") for side in ("hot", "cold")] == [1, 1]


def test_a_target_that_radiation_alone_would_pass_says_so():
    # At 0.9, radiation is 0.9 * 5.67e-8 * (573^4 - 293^4) * pi * 0.1 = 1610 W/m.
    rod = "problem: cylinder; fluid: air; diameter: 100 mm; surface_temperature: 300 C; fluid_temperature: 20 C"
    result = drafts.solved(rod, "heat_rate_per_length: 1200 W/m; find: [velocity]")
    assert any("`velocity` would have no solution" in note for note in result.record()["remarks"])
