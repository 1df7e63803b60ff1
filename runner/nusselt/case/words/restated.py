"""Givens that are typed as another quantity, from which the canonical one follows: a radius, or a temperature rise."""

import re
from contextlib import suppress
from dataclasses import replace

from nusselt.case.wording import folded
from nusselt.case.words.insulation import in_unit, length_of
from nusselt.case.words.lexicon import Lexicon, Meaning, reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.transcript import Entry, Transcript, first_text
from nusselt.hardware.materials import find_material
from nusselt.quantities import BY_NAME
from nusselt.quantities.sides import SIDES, opposite, unsided
from nusselt.units.kinds import TEMPERATURE, TEMPERATURE_DIFFERENCE
from nusselt.units.reader import Unreadable, read_quantity

_CHANGES = dict.fromkeys(("rise", "increase", "gain"), 1) | dict.fromkeys(("drop", "fall", "decrease"), -1)
_PITCHES = {"transverse_pitch", "longitudinal_pitch"}
_IN_PARALLEL = {
    "tubes": "(n|no|num|number)?(of)?(parallel)?(tube|pipe|channel|circuit)(s|count)(inparallel|perpass)?",
    "passes": "(n|no|num|number)?(of)?(tube)?passes",
}
_OF_ALL_TUBES = {"heat_rate", "heat_rate_per_length", "area", "pumping_power", "mass_flow", "volume_flow"}
_PASSES = re.compile(r"(\d)(?:[-–]| shell[ ,/]+)(\d?[2468])(?: tube)?")
_COUNTS = {"one": "1", "single": "1", "two": "2", "both": "2", "double": "2"}


def restate(transcript: Transcript, lexicon: Lexicon) -> None:
    """Each of these reads only a plain, exact value. Any other is left to be asked about."""
    for entry in transcript.entries[:100]:
        if entry.section == "find" and entry.meanings[1:]:
            _read_whole_fouling(entry, transcript, lexicon)
        if entry.section != "given" or not isinstance(entry.node.value, str):
            continue
        if entry.name == "sides" and (count := _COUNTS.get(re.sub("(sides?|faces?)$", "", folded(entry.node.value)))):
            entry.node = replace(entry.node, value=count)
        elif entry.name == "heat_rate" and folded(entry.typed) != folded(entry.name):
            _read_heat_by_its_unit(entry, lexicon)
        elif entry.name == "mixed" and re.fullmatch("(both)?(fluids|streams)?(unmixed)+", folded(entry.text or "")):
            _becomes(entry, "mixed", "none", transcript)
        elif entry.name == "mixed" and folded(entry.text or "") not in (*SIDES, "both", "none", "neither"):
            # By its fluid: `mixed: air`.
            if len(sides := {*SIDES} & {*lexicon.book.senses(folded(entry.text or "")[:30])}) == 1:
                _becomes(entry, "mixed", min(sides), transcript)
        elif entry.name == "tube_material" and (key := find_material(entry.text or "")):
            entry.node = replace(entry.node, value=key)
        elif entry.name == "tube_outer_diameter":
            _read_tube_alone(entry, transcript)
        elif entry.name == "tube_passes" and folded(entry.typed) == "passes":
            _read_passes(entry, transcript)
        elif entry.meanings[1:] and {each.name for each in entry.meanings} == _PITCHES:
            _read_one_pitch(entry, transcript)
        elif not entry.meanings:
            _read_radius(entry, transcript, lexicon)
            _read_change(entry, transcript, lexicon)
            _read_whole_fouling(entry, transcript, lexicon)
    _read_service_coefficient(transcript)
    _read_parallel_tubes(transcript, lexicon)


def _read_service_coefficient(transcript: Transcript) -> None:
    """Beside a given U and a fouling, the U that is asked for is the one in service."""
    is_fouled = any(name.endswith("_fouling_resistance") for name in transcript.names("given", "sweep", "find"))
    for entry in transcript.entries[:100] if is_fouled and transcript.given("overall_coefficient") else ():
        is_plain = folded(entry.typed) != folded(entry.name) and "clean" not in entry.typed.lower()
        if entry.section == "find" and entry.name == "overall_coefficient" and is_plain:
            entry.meanings = [Meaning("service_coefficient")]


def _meant(words: list[str], entry: Entry, lexicon: Lexicon) -> str:
    meanings = lexicon.meanings(" ".join(words), entry.text if entry.section == "given" else None)
    return meanings[0].name if len(meanings) == 1 else ""


def _becomes(entry: Entry, name: str, value: str, transcript: Transcript) -> None:
    transcript.notes.append(f"{entry.as_typed} is read as `{name}: {value}`.")
    transcript.source.as_typed["given", name] = f"{entry.typed}: {entry.text}"
    entry.typed, entry.meanings, entry.node = name, [Meaning(name)], replace(entry.node, value=value)


def _read_heat_by_its_unit(entry: Entry, lexicon: Lexicon) -> None:
    """A `heat loss` in W/m is per length."""
    for name in ("heat_rate_per_length", "heat_flux"):
        if name in lexicon.names and reads_as(entry.text or "", BY_NAME[name].kind):
            entry.meanings = [entry.meanings[0]._replace(name=name)]


def _read_passes(entry: Entry, transcript: Transcript) -> None:
    if (found := _PASSES.fullmatch(entry.text or "")) and not transcript.given("shell_passes"):
        transcript.add("shell_passes", found[1], entry)
        transcript.notes.append(f"{entry.as_typed} is {found[1]} of the shell's and {found[2]} of the tubes'.")
        entry.node = replace(entry.node, value=found[2])


def _read_tube_alone(entry: Entry, transcript: Transcript) -> None:
    """With a known overall coefficient, a tube's outer diameter only gives the area."""
    named = transcript.names("given", "sweep", "find")
    has_fouling = any(name.endswith("fouling_resistance") for name in named)
    is_of_the_flow = any(name.endswith(("velocity", "pressure_drop", "reynolds")) for name in named)
    if transcript.given("overall_coefficient") and "diameter" not in named and not (has_fouling or is_of_the_flow):
        entry.meanings = [Meaning("diameter")]
        transcript.notes.append(f"With no bore, the tube is worked as a thin one of that {entry.label}.")


def _read_one_pitch(entry: Entry, transcript: Transcript) -> None:
    """In line, one pitch is a square one. Staggered, it may be the diagonal's, unless the layout is triangular."""
    if _PITCHES & transcript.names("given", "sweep", "find"):
        return
    if folded(first_text(transcript.get("shape")) or "") == "inline":
        entry.meanings = [Meaning("transverse_pitch")]
        transcript.add("longitudinal_pitch", entry.text or "", entry)
        transcript.notes.append(f"With one {entry.label}, the tubes are as far apart along the flow as across it.")
    elif any("triangular" in words.lower() for words in transcript.renamed) and (pitch := length_of(entry)):
        entry.meanings = [Meaning("transverse_pitch")]
        rows = transcript.add("longitudinal_pitch", in_unit(round(pitch * 3**0.5 / 2, 6), entry), entry)
        transcript.notes.append(
            f"The triangles are equilateral with a side across the flow, so rows are {rows.text} apart."
        )


def _read_radius(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> None:
    words = tokens(entry.typed)
    if "radius" in words and "radius" not in lexicon.names and (radius := length_of(entry)):
        name = _meant(["diameter" if word == "radius" else word for word in words], entry, lexicon)
        if name == "diameter" and name not in transcript.names("given", "sweep", "find"):
            _becomes(entry, name, in_unit(2 * radius, entry), transcript)


def _read_change(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> None:
    words = tokens(entry.typed)
    sign = next((_CHANGES[word] for word in words if word in _CHANGES), 0)
    name = _meant(["outlet" if word in _CHANGES else word for word in words], entry, lexicon) if sign else ""
    inlet = transcript.given(name.replace("outlet", "inlet")) if unsided(name)[1] == "outlet_temperature" else None
    if not inlet or {name, inlet.name} & transcript.names("sweep") or transcript.given(name):
        return
    with suppress(Unreadable):
        start = read_quantity(inlet.text or "", TEMPERATURE)
        change = read_quantity(entry.text or "", TEMPERATURE_DIFFERENCE)
        if change.value > 0 and start.uncertainty is None and change.uncertainty is None:
            outlet = (start.value + sign * change.value - start.unit.offset) / start.unit.scale
            _becomes(entry, name, f"{round(outlet, 8):.10g} {start.unit.label}", transcript)


def _read_whole_fouling(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> None:
    """With no tube wall between, it counts the same on either side. With one, it is reckoned on the outer area."""
    given, in_tubes = transcript.names("given", "sweep", "find"), transcript.given("tube_side")
    side = "hot"
    if "tube_outer_diameter" in given:
        side = opposite(in_tubes.text) if in_tubes and in_tubes.text in SIDES else ""
    name = _meant([side, *(word for word in tokens(entry.typed) if word != "overall")], entry, lexicon) if side else ""
    if name == f"{side}_fouling_resistance" and not any(other.endswith("fouling_resistance") for other in given):
        entry.meanings = [Meaning(name)]
        transcript.notes.append(f"{entry.label} is that of both sides together, and is added to the clean resistance.")


def _read_parallel_tubes(transcript: Transcript, lexicon: Lexicon) -> None:
    """One of them is worked, so this is only for what each has alike."""
    counts = {
        kind: entry
        for entry in transcript.entries[:100]
        if entry.section == "given" and re.fullmatch(r"[1-9]\d{0,5}", str(entry.node.value))
        for kind, pattern in _IN_PARALLEL.items()
        if re.fullmatch(pattern, folded(entry.typed))
    }
    if "tubes" in counts and counts["tubes"].name == "nominal_size":
        counts["tubes"].meanings = []  # `tubes: 50` is no size.
    flow = transcript.given("mass_flow") or transcript.given("volume_flow")
    named = transcript.names("given", "find", "require", "expect") - {flow and flow.name}
    if "tubes" not in counts or not flow or "hydraulic_diameter" not in lexicon.names or not transcript.names("find"):
        return
    if "passes" in counts and "perpass" in folded(counts["tubes"].typed):
        return
    is_along = "passes" in counts and any(name.startswith(("outlet_", "pressure_drop", "head_")) for name in named)
    if named & _OF_ALL_TUBES or is_along or re.search("per|each", flow.typed.lower()) or transcript.names("sweep"):
        return
    with suppress(Unreadable):
        reading = read_quantity(flow.text or "", BY_NAME[flow.name].kind)
        share = int(counts["passes"].text or 1 if "passes" in counts else 1) / int(counts["tubes"].text or 1)
        if reading.uncertainty is None and (number := re.match(r"[\d.]+(?= )", flow.text or "")):
            for entry in counts.values():
                transcript.drop(entry)
            transcript.notes.append("The flow is shared evenly between the passages in parallel, and one is worked.")
            _becomes(flow, flow.name, f"{float(number[0]) * share:.6g}{(flow.text or '')[number.end() :]}", transcript)
