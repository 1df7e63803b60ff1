"""Steam and other vapours as a draft speaks of them: by their pressure, and often with no flow."""

from contextlib import suppress

import numpy as np

from nusselt.case.fluid_line import entries_of
from nusselt.case.words.lexicon import Lexicon
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.transcript import Transcript
from nusselt.fluids.catalogue import find_substance
from nusselt.fluids.family import UnknownFluid
from nusselt.problems.declaration import FLOWS
from nusselt.quantities.sides import sided
from nusselt.units.kinds import PRESSURE
from nusselt.units.reader import Unreadable, read_quantity

_STATES = {"inlet_temperature", "bulk_temperature", "inlet_quality", "outlet_temperature"}
# What the wall and the outside set, whatever the flow of a vapour that condenses.
_OF_THE_WALL = (
    *("heat_rate", "heat_flux", "condensate_flow", "insulation", "layer_", "surface_temperature"),
    *("outer_surface_temperature", "max_outer_surface", "outside_coefficient"),
)
_CHANGES_PHASE = {
    "hot": ("condenses", {"steam", "saturated", "condensing"}),
    "cold": ("boils", {"saturated", "boiling", "evaporating"}),
}
# The low end of the usual range for a main, so that the pressure falls little.
_STEAM_VELOCITY = "15 m/s"


def read_saturation(transcript: Transcript, lexicon: Lexicon) -> None:
    """Steam in a line, known by its pressure alone, is saturated."""
    words, pressure = set(tokens(dict(lexicon.fluids).get("", ""))), transcript.given("pressure")
    named = transcript.names("given", "sweep", "find")
    is_steam = "steam" in words and "outside_temperature" in named and not words & {"superheated", "wet"}
    if not (pressure and is_steam and "inlet_quality" in lexicon.names):
        return
    if not transcript.names("given", "sweep") & _STATES and not _seeks_the_inlet(transcript, lexicon):
        transcript.assume("inlet_quality", "1", pressure)
        transcript.notes.append("With a `pressure` and no temperature, the steam enters dry and saturated.")
        asked = transcript.names("find", "require", "expect")
        if "length" not in named and "heat_rate" not in transcript.names("given"):
            transcript.assume("length", "1 m", pressure)
            transcript.notes.append("With no `length`, one metre of the line is worked.")
        if (
            not named & {*FLOWS}
            and all(name.startswith(_OF_THE_WALL) for name in asked)
            and _can_spare_flow(transcript, lexicon)
        ):
            transcript.assume("velocity", _STEAM_VELOCITY, pressure)
            transcript.notes.append(
                f"With no flow given, the steam enters at {_STEAM_VELOCITY}. The heat loss depends little on that, "
                "but the pressure drop and the dryness do: for those, give `mass_flow`."
            )


def _seeks_the_inlet(transcript: Transcript, lexicon: Lexicon) -> bool:
    """By name; or by a given result that has no other input named for it to find."""
    form, asked = lexicon.form, transcript.names("find")
    targets = {entry.name for entry in transcript.entries if entry.section == "given" and not entry.bound}
    has_target = targets & set(form.results) - {*form.inputs, *form.method}
    return bool(asked & {"inlet_temperature", "inlet_quality"} or (has_target and asked <= set(form.results)))


def _can_spare_flow(transcript: Transcript, lexicon: Lexicon) -> bool:
    """Not where a given result is there to find it."""
    results = transcript.names("given") & set(lexicon.form.results) - set(lexicon.form.inputs)
    return all(name.startswith(_OF_THE_WALL) for name in results)


def read_condensing(transcript: Transcript, lexicon: Lexicon) -> None:
    """A stream that condenses or boils, known by its pressure alone, is at its saturation temperature."""
    for side, (verb, says_so) in _CHANGES_PHASE.items():
        name, pressure = dict(lexicon.fluids).get(side, ""), transcript.given(sided("pressure", side))
        states = {sided(state, side) for state in ("temperature", "inlet_temperature", "outlet_temperature")}
        words = set(tokens(name))
        if (
            not pressure
            or not words & says_so
            or "superheated" in words
            or transcript.names("given", "sweep", "find") & states
        ):
            continue
        with suppress(Unreadable, UnknownFluid):
            reading = read_quantity(pressure.text or "", PRESSURE)
            plain = "steam" if words & {"steam", "water"} else (entries_of(name) or {"name": name}).get("name", "")
            kelvin = float(find_substance(plain).dew_point(np.float64(reading.value)))
            if np.isfinite(kelvin) and isinstance(pressure.node.value, str) and reading.uncertainty is None:
                level = transcript.add(sided("temperature", side), f"{kelvin - 273.15:.2f} degC", pressure)
                transcript.source.as_typed["given", level.name] = f"saturated at {pressure.text}"
                transcript.notes.append(
                    f"At {pressure.text} the {plain} {verb} at {level.text}: that is `{level.name}`."
                )
