"""An exchanger whose arrangement is left unsaid, where the device tells it or it makes no difference."""

import re
from dataclasses import replace

from nusselt.case.words.lexicon import Lexicon
from nusselt.case.words.transcript import Entry, Transcript
from nusselt.quantities.sides import SIDES, sided, unsided

_PLATES = re.compile(r"\b(plate|b?ph[ex])\b(?![ -]?fin)", re.IGNORECASE)
_GAS = re.compile(r"\b(air|gas|exhaust|nitrogen)\b", re.IGNORECASE)
_FINNED = re.compile(
    r"coil|radiator|dry ?cooler|air.to.air|plate|finned|fin.fan|heater (battery|core)|(inter|after)cooler|air.cooled",
    re.IGNORECASE,
)
_SURFACE = {"overall_coefficient", "conductance", "area"}
# Each says how much surface there is, and the arrangement then sets the duty.
_SIZES = {*_SURFACE, "transfer_units", "log_mean_difference", "correction_factor", "service_coefficient"}
_SIMPLEST = {"tube_passes": "1", "mixed": "none"}
# What the two energy balances give.
_BALANCED = ("heat_rate", "inlet_temperature", "outlet_temperature", "mass_flow", "volume_flow", "effectiveness")


def settle_arrangement(transcript: Transcript, lexicon: Lexicon, descriptions: list[Entry]) -> None:
    if len(lexicon.form.sides) > 1 and transcript.entries and not transcript.compares_shapes:
        _where_it_is_idle(transcript, lexicon)
        _by_the_device(transcript, lexicon, descriptions)


def _by_the_device(transcript: Transcript, lexicon: Lexicon, descriptions: list[Entry]) -> None:
    """Each is how that device is nearly always built, so it comes with a warning."""
    fluids = " ".join(name for side, name in lexicon.fluids if side in SIDES)
    for entry in descriptions:
        text = entry.text or ""
        if _PLATES.search(text) and not _GAS.search(f"{text} {fluids}") and not transcript.get("shape"):
            transcript.put(("shape",), replace(entry.node, value="counterflow"))
            transcript.notes = [note for note in transcript.notes if not note.startswith(entry.as_typed)]
            transcript.source.warn(
                f"{entry.as_typed} is worked in counterflow, as one with a single pass on each side is piped. "
                "If it is not, give its `shape`."
            )
        elif _FINNED.search(text) and ("mixed",) in lexicon.form.required and not transcript.given("mixed"):
            transcript.assume("mixed", "none", entry)
            transcript.source.warn(
                f"{entry.as_typed} is worked with neither stream mixed, as fins or plates keep each in its own "
                "passages. If one is free to mix, give `mixed`."
            )


def _where_it_is_idle(transcript: Transcript, lexicon: Lexicon) -> None:
    named, asked = transcript.names("given", "sweep", "find"), transcript.names("find", "require", "expect")
    is_level = any(sided("temperature", side) in named for side in SIDES)
    has_tubes = bool(named & {"diameter", "length", "tubes"})
    if is_level and ("overall_coefficient" in transcript.names("given") or (named & _SURFACE and not has_tubes)):
        why = "With one side at one temperature the arrangement makes no difference"
    elif asked and not (named & _SIZES or has_tubes) and all(unsided(name)[1] in _BALANCED for name in asked):
        why = "The arrangement makes no difference to what is asked, though it does to the conductance shown"
    else:
        return
    beside = transcript.entries[0]
    used = [] if transcript.get("shape") else [lexicon.shape]
    if used:
        transcript.put(("shape",), replace(beside.node, value=lexicon.shape))
    for name, value in _SIMPLEST.items():
        if (name,) in lexicon.form.required and name not in named and not has_tubes and "shell_passes" not in named:
            transcript.assume(name, value, beside)
            used.append(f"{name}: {value}")
    if used:
        transcript.notes.append(f"{why}, and `{used[0]}` is used.")
