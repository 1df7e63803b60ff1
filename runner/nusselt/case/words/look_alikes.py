"""Quantities that go by the same words: told apart where the case allows, and otherwise asked about."""

import re

from nusselt.case.wording import folded, listing
from nusselt.case.words.lacks import INSULATION
from nusselt.case.words.lexicon import Lexicon, Meaning, reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.narrowing import inlet_or_bulk
from nusselt.case.words.transcript import Transcript
from nusselt.problems.declaration import FLOWS
from nusselt.quantities.sides import SIDES, sided
from nusselt.units.kinds import TEMPERATURE
from nusselt.units.reader import read_quantity

_BARE_TARGET = {"target", "desired", "temperature", "temp", "t"}


def ask_pipe_or_annulus(transcript: Transcript, lexicon: Lexicon) -> None:
    inner, outer = transcript.given("diameter"), transcript.given("pipe_outer_diameter")
    if not (inner and outer) or transcript.get("shape") or folded(inner.typed) == "diameter":
        return
    # An annulus has two walls, so what speaks of the one wall, or of what is around it, speaks of a pipe.
    if transcript.names("given", "find") & {*INSULATION, "pipe_material", "pipe_conductivity", "outside_temperature"}:
        return
    senses = {
        sense
        for entry in (inner, outer)
        for word in lexicon.book.words(entry.typed)
        for sense in lexicon.book.senses(word)
    }
    if not senses & {"body", "id", "od", "bore"}:
        transcript.refuse(
            inner,
            f"{listing((inner.typed, outer.typed), 'and')} may be a pipe's or an annulus's. Add `shape: circle` "
            "for flow inside a pipe with this wall, or `shape: annulus` for flow between the two.",
        )
        transcript.unread.append((outer.path, outer.node))
        transcript.drop(outer)


def ask_pressure_or_drop(transcript: Transcript, lexicon: Lexicon) -> None:
    """The pressure that is available, or allowed, is as often what the flow may lose."""
    for entry in list(transcript.entries) if "pressure_drop" in lexicon.names else ():
        if entry.section == "given" and entry.bound and entry.name == "pressure":
            transcript.refuse(
                entry,
                f"{entry.label} may be what the flow can lose, or the pressure in the line. "
                f"Write `{entry.bound}_pressure_drop` for the first, or `pressure` for the second.",
            )


def doubt_height(transcript: Transcript, lexicon: Lexicon) -> None:
    """A flat body's height is its length only where it stands upright in a fluid that rises along it."""
    lengths = [other for other in transcript.entries if other.section == "given" and other.name == "length"]
    entry, stance = transcript.given("length"), transcript.given("orientation")
    if entry and "heated" in tokens(entry.typed) and transcript.given("unheated_length"):
        transcript.refuse(entry, "Give `length`, which is the heated length and the unheated one together.")
        return
    is_flat = "width" in lexicon.form.optional and "diameter" not in lexicon.names
    entry = next((one for one in lengths if "height" in lexicon.book.senses(lexicon.book.words(one.typed)[-1])), None)
    if not (entry and is_flat):
        return
    is_upright, wind = folded((stance and stance.text) or "") == "vertical", transcript.given("velocity")
    is_along = any(re.search("along|direction|streamwise", one.typed.lower()) for one in lengths)
    if lengths[1:] and (is_along or (not is_upright and wind and "wind" in folded(wind.typed))):
        # Wind is level, so it runs along the length.
        entry.meanings = [Meaning("width")]
    elif lengths[1:] or not is_upright:
        entry.meanings.append(Meaning("width"))


def tell_ends_apart(transcript: Transcript) -> None:
    """Of a stream's supply and its return, the hot stream enters at the warmer."""
    for side in SIDES:
        ends = [Meaning(sided(f"{end}_temperature", side)) for end in ("inlet", "outlet")]
        pair = [one for one in transcript.entries if one.section == "given" and {*one.meanings} == {*ends}]
        if len(pair) == 2 and all(reads_as(one.text or "", TEMPERATURE) for one in pair):
            pair.sort(key=lambda one: read_quantity(one.text or "", TEMPERATURE).value, reverse=side == "hot")
            for entry, end in zip(pair, ends, strict=True):
                entry.meanings = [end]


def tell_tubes_apart(transcript: Transcript) -> None:
    """Beside an `inner tube`, the `outer tube` is the pipe around it. That order of the words says so."""
    if any("innertube" in folded(entry.typed) for entry in transcript.entries if entry.name == "diameter"):
        for entry in transcript.entries:
            if "outertube" in folded(entry.typed) and Meaning("shell_diameter") in entry.meanings:
                entry.meanings = [Meaning("shell_diameter")]


def tell_surfaces_apart(transcript: Transcript) -> None:
    """Under insulation, "the surface" is as likely the outer one. Only that one can set its thickness."""
    present = transcript.names("given", "sweep", "find")
    is_informal = transcript.is_informal
    for entry in transcript.entries if "outside_temperature" in present else ():
        words = set(tokens(entry.typed))
        is_bare_target = entry.name == "outlet_temperature" and words <= _BARE_TARGET
        if is_bare_target and "insulation_thickness" in transcript.names("find"):
            entry.meanings.append(Meaning("outer_surface_temperature"))
        has_stream = present & {"inlet_temperature", "bulk_temperature", "inlet_quality"}
        is_held = (
            entry.section == "given" and not has_stream and not present & {*FLOWS} and words & {"pipe", "tube", "wall"}
        )
        is_inner = words & {"inner", "inside", "internal", "wall", "w", "metal"}
        if entry.name != "surface_temperature" or (is_inner and not is_held):
            continue
        if is_held or (entry.section == "given" and not has_stream and not words & {"surface", "s", "skin"}):
            # With an outside, the wall's temperature is a result, and "the pipe's" is that of what it carries.
            entry.meanings = [Meaning(name) for name in inlet_or_bulk(set(), present)]
        elif "skin" in words or (INSULATION & transcript.names("find") and entry.section != "expect"):
            entry.meanings = [Meaning("outer_surface_temperature")]
        elif entry.section == "find" and (present & INSULATION or ("wall_layers" in present and is_informal)):
            # Typed as the inner one's own name, it is that as well.
            entry.meanings = [Meaning("outer_surface_temperature"), *entry.meanings[: entry.typed == entry.name]]
        elif present & INSULATION and entry.section == "require":
            entry.meanings = [Meaning("outer_surface_temperature"), Meaning("inner_surface_temperature")]
