"""What a case gives for each arrangement: two streams, and a surface that is known or has a geometry."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import partial

from nusselt.hardware.materials import ALIASES, MATERIALS
from nusselt.problems.declaration import Form, Names, Worded, names_of
from nusselt.quantities import two_streams
from nusselt.quantities.sides import SIDES, sided


@dataclass(frozen=True)
class Unit:
    """The givens that are words."""

    mixed: str
    tube_side: str
    tube_layout: str
    tube_material: str


def both(*names: str) -> Names:
    return tuple(sided(name, side) for side in SIDES for name in names)


_FILMS, FOULINGS = both("heat_transfer_coefficient"), both("fouling_resistance")
_KNOWN = ("overall_coefficient", "area", "conductance", *_FILMS, *FOULINGS)
_WALL = ("tube_conductivity", "tube_material")
_TUBES = ("tube_side", "diameter", "length", "tubes", "tube_outer_diameter", *_WALL)
_BUNDLE = ("shell_diameter", "tube_pitch", "tube_layout", "baffle_spacing")
_PASSES = ("tube_passes", "shell_passes")
_WORDS = {
    "mixed": Worded("Stream that is mixed", ("none", *SIDES, "both"), aliases={"neither": "none"}),
    "tube_side": Worded("Stream in the tubes", SIDES),
    "tube_layout": Worded("Layout of the tubes", ("triangular", "square")),
    "tube_material": Worded("Material of the tubes", tuple(MATERIALS), aliases=ALIASES),
}
_SIZELESS = (*names_of(two_streams.PERFORMANCE), "log_mean_difference")
_RESULTS = (
    *("heat_rate", *both("outlet_temperature"), "overall_coefficient", "area", "conductance"),
    *(*_SIZELESS, *both("mass_flow", "volume_flow", "velocity")),
    *both("reynolds", "nusselt", "heat_transfer_coefficient", "surface_temperature"),
    *both("friction_factor", "pressure_drop"),
)
_SIDE_METHOD = (
    *("correlation", "nusselt", "heat_transfer_coefficient", "wall", "reference_temperature"),
    *("friction_factor", "friction"),
)

SURFACE_INPUTS = (*_KNOWN, *_TUBES, *_BUNDLE)
STREAM_INPUTS = both("mass_flow", "volume_flow", "inlet_temperature", "temperature")
# Each of these sets the heat rate; a flow does so where it condenses or boils.
DUTIES = ("heat_rate", *both("mass_flow"), *both("outlet_temperature"))


def _requires(tubes: Names, shell: Names, given: Collection[str]) -> Iterator[Names]:
    for side in SIDES:
        if sided("temperature", side) not in given:
            yield sided("mass_flow", side), sided("volume_flow", side)
    if "conductance" in given:
        return
    if any(name in given for name in (*tubes, *shell)) and "area" not in given:
        yield from _geometry(shell, given)
    elif any(name in given for name in _FILMS) and "overall_coefficient" not in given:
        yield from ((name,) for name in (*_FILMS, "area"))
    elif any(name in given for name in _KNOWN):
        yield from (("overall_coefficient",), ("area",))
    else:
        yield ("conductance", "overall_coefficient", "diameter")[: 3 if tubes else 2]


def _geometry(shell: Names, given: Collection[str]) -> Iterator[Names]:
    yield from (("diameter",), ("length",))
    films, rated = [name for name in _FILMS if name in given], "overall_coefficient" in given
    thick, has_shell = "tube_outer_diameter" in given, any(name in given for name in shell)
    if has_shell or (thick and any(name in given for name in FOULINGS)) or (not rated and (thick or len(films) < 2)):
        yield ("tube_side",)
    if has_shell or not (rated or films or any(name in given for name in both("temperature"))):
        yield from ((name,) for name in shell)
    if not rated:
        yield from [_WALL] * thick
        yield from ((film,) for film, state in zip(_FILMS, both("temperature"), strict=True) if state in given)


def _closes(given: Collection[str]) -> dict[str, str]:
    """Of several duties one is left for the unknown. An outlet gives what its stream lacks, or else is a check."""
    lacks = {}
    for side in SIDES:
        outlet, inlet, flow = (sided(name, side) for name in ("outlet_temperature", "inlet_temperature", "mass_flow"))
        if outlet in given and sided("temperature", side) not in given:
            has_flow = flow in given or sided("volume_flow", side) in given
            lacks[outlet] = inlet if inlet not in given else "" if has_flow else flow
    condensed = any(sided("mass_flow", side) in given and sided("temperature", side) in given for side in SIDES)
    if lacks and "heat_rate" not in given and not condensed:
        del lacks[min(lacks, key=lambda outlet: bool(lacks[outlet]))]
    return lacks


def in_segments(inputs: Collection[str]) -> bool:
    """A double pipe with a film that is worked."""
    return "tube_side" in inputs and "tube_passes" not in inputs and "overall_coefficient" not in inputs


def _ends(name: str) -> Iterator[Names]:
    return ((sided(name, side), sided("temperature", side)) for side in SIDES)


def _form(arrangement: Names, required: Names, tubes: Names, shell: Names, advice: str) -> Form:
    own = (*arrangement, *tubes, *shell)
    geometry = (*tubes, *shell)
    always = (*_ends("inlet_temperature"), *((name,) for name in required))
    return Form(
        required=always,
        optional=(*both("mass_flow", "volume_flow"), *_KNOWN, *own),
        results=_RESULTS,
        method=("search",),
        exclusive=(
            *(tuple(sided(name, side) for name in ("mass_flow", "volume_flow", "temperature")) for side in SIDES),
            *_ends("outlet_temperature"),
            *(("conductance", name) for name in (*_KNOWN, *geometry) if name != "conductance"),
            *(("area", name) for name in geometry),
            *(("overall_coefficient", name) for name in _FILMS),
            _WALL,
        ),
        needs=dict.fromkeys(_WALL if tubes else (), (("tube_outer_diameter",),)),
        worded={name: worded for name, worded in _WORDS.items() if name in own},
        sides=SIDES,
        side_method=_SIDE_METHOD,
        requires=partial(_requires, tubes, shell),
        closes=_closes,
        declines={
            **{name: advice.format(f"`{name}`") for name in (*_TUBES, *_BUNDLE, *_PASSES) if name not in own},
            **({} if "mixed" in own else {"mixed": "`mixed` is for `shape: crossflow`. Remove it."}),
        },
        sizeless=Form((*always, *_ends("outlet_temperature")), arrangement, results=_SIZELESS, sides=SIDES),
    )


_DOUBLE_PIPE = _form(
    (),
    (),
    _TUBES,
    ("shell_diameter",),
    "{} is for `shape: shell_and_tube`, which with `tube_passes: 1` is in counterflow. Use that, or remove this.",
)
FORMS = {
    "counterflow": _DOUBLE_PIPE,
    "parallel_flow": _DOUBLE_PIPE,
    "shell_and_tube": _form(_PASSES, ("tube_passes",), _TUBES, _BUNDLE, ""),
    "crossflow": _form(
        ("mixed",),
        ("mixed",),
        (),
        (),
        "A crossflow unit takes known coefficients only, with `area`, and no geometry. Remove {}.",
    ),
}
