"""Which fluid a draft has on each side, so that `water_flow` or `shell inlet` can be told whose it is."""

import re
from dataclasses import replace

from nusselt.case.fluid_line import entries_of
from nusselt.case.wording import folded, quoted
from nusselt.case.words.lexicon import Lexicon, reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.streams import Stream, label_words, passage_of, stream_words
from nusselt.case.words.transcript import Entry, Transcript, child, children, first_text
from nusselt.files.yaml_tree import Node
from nusselt.fluids.catalogue import advice_on, find_family, find_substance, is_named
from nusselt.fluids.family import UnknownFluid
from nusselt.problems.declaration import FLOWS
from nusselt.quantities.givens import PROPERTIES
from nusselt.quantities.sides import SIDES, opposite, sided
from nusselt.quantities.synonyms import ADJECTIVES, FILLERS, PASSAGES, STREAM_ROLES, VENTILATION_ROLES
from nusselt.units.kinds import AREA, LENGTH, SPECIFIC_HEAT

Fluids = tuple[tuple[str, str], ...]

_SAYS_FLUID = {"fluid", "medium", "liquid", "gas", "coolant", "process", "product", "stream", "working", "name", "type"}
_IN_PASSAGE = {word for words in PASSAGES.values() for word in words}
_NO_FLUID = {*SIDES, *STREAM_ROLES, *ADJECTIVES, *_IN_PASSAGE, "pipe", "a", "b", "1", "2"}
_BOILS = re.compile(r"steam|r ?-?\d+.*|ammonia|nh3|propane|co2", re.IGNORECASE)


def name_fluids(transcript: Transcript, streams: tuple[Stream, ...], are_two: bool) -> Fluids:
    """`streams` are the hot one and the cold one, where they are known; a draft may have two without that."""
    named = _labels(transcript, streams) if are_two else {}
    for entry in [entry for entry in transcript.entries[:100] if entry.section == "given"]:
        if (
            re.fullmatch("(outside|outer|external|ambient|surrounding)(fluid|medium)", folded(entry.typed))
            and not streams
        ):
            named["outside"] = (entry.text or "").lower()
        elif _holds_a_fluid(entry) and (side := _whose_fluid(entry, named, are_two)) is not None:
            transcript.drop(entry)
            if _is_only_a_name(entry, transcript, side):
                own = {*tokens(entry.text or "")} - _SAYS_FLUID - {"water", "air", *SIDES}
                named[f"{side}_label"] = " ".join(sorted({*named.get(f"{side}_label", "").split(), *own}))
                continue
            transcript.put(("fluid", side) if side else ("fluid",), entry.node)
            transcript.note_name(entry.typed, f"fluid.{side}".strip("."))
    if are_two:
        _imply_fluids(transcript, streams or tuple(Stream({side}, {"inlet": []}, side) for side in SIDES))
    fluid = transcript.get("fluid")
    named |= {side: first_text(child(fluid, side) if side else fluid) or "" for side in ("", *SIDES)}
    return tuple((side, name[:100]) for side, name in named.items() if name or not side)


def _labels(transcript: Transcript, streams: tuple[Stream, ...]) -> dict[str, str]:
    """Each stream's own words; the one that has none; and the one in the tubes."""
    named = {f"{one.side}_label": " ".join(sorted(one.labels - {*SIDES})) for one in streams}
    for one in streams:
        if one.is_level or not one.labels:
            named["level_side" if one.is_level else "plain_side"] = one.side
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    said = [(one.side, passage) for one in streams if (passage := passage_of(one.labels))]
    for entry in given:
        words, value = label_words(entry), {*tokens(entry.text or "")} - {"side", "in", "the"}
        if folded(entry.typed) == "tubeside" and (entry.text or "").lower() in SIDES:
            return named | {"tube_side": (entry.text or "").lower()}
        if value and value <= {*_IN_PASSAGE, "pipe"} and not words & _IN_PASSAGE:
            # `hot: {side: tube}`
            side = _side_of(words - {"location", "passage", "flows", "through", "in"}, named)
            if side:
                said.append((side, passage_of(value)))
                transcript.drop(entry)
        elif words & _IN_PASSAGE and _holds_a_fluid(entry) and (side := _side_of(value, named, loosely=True)):
            # `tube fluid: oil`, beside `oil inlet`
            said.append((side, passage_of(words)))
    in_tubes = {side if passage == "tube" else opposite(side) for side, passage in said}
    if len(in_tubes) != 1:
        return named
    named["tube_side"] = side = min(in_tubes)
    transcript.notes.append(f"The {side} stream is the one in the tubes.")
    sizes = [entry for entry in given if reads_as(entry.text or "", LENGTH)]
    if sizes and not any(reads_as(entry.text or "", AREA) for entry in given):
        transcript.add("tube_side", side, sizes[0])
    return named


def _side_of(words: set[str], named: dict[str, str], loosely: bool = False) -> str:
    """The stream that all of the words are of; or `loosely`, any of them."""
    own = {side: {side, *named.get(f"{side}_label", "").split()} for side in SIDES}
    if in_tubes := named.get("tube_side"):
        own[in_tubes] |= {*PASSAGES["tube"]}
        own[opposite(in_tubes)] |= {*PASSAGES["shell"]}
    words = words - {"pipe"}
    sides = [side for side in SIDES if words & own[side] and (loosely or words <= own[side])]
    return sides[0] if len(sides) == 1 else ""


def _holds_a_fluid(entry: Entry) -> bool:
    text = entry.text or ""
    if child(entry.node, "mixture"):
        return True
    if not text or folded(text) in SIDES or re.match("(facing|face)?(up|down)", folded(text)):
        return False
    return not re.match(r"[-+−.\d]", text) or bool(re.search(r"^[\d. ]+(\w+ ?)?(%|[/:] ?\d+ ).*[a-z]{3}", text.lower()))


def _whose_fluid(entry: Entry, named: dict[str, str], are_two: bool) -> str | None:
    """Its side; empty for the only fluid; and None where the entry is something else."""
    words = {*tokens(entry.typed)} - {*FILLERS}
    if not are_two:
        is_fluid = words & _SAYS_FLUID - {"name", "type"} and words <= {*_SAYS_FLUID, *PASSAGES["tube"], "pipe"}
        return "" if is_fluid and entry.path[0] != "fluid" else None
    labels = {{"h": "hot", "c": "cold"}.get(word, word) for word in words}
    side = next(filter(None, (_side_of(labels - idle, named) for idle in (set(), {"fluid"}, _SAYS_FLUID))), "")
    if labels == {"refrigerant"}:
        side = side or named.get("level_side", "")
    # Last, as looking a name up may load CoolProp.
    is_placed = side or not labels - _SAYS_FLUID
    return side if is_placed and (labels & _SAYS_FLUID or _could_be_a_fluid(entry.text or "")) else None


def _is_only_a_name(entry: Entry, transcript: Transcript, side: str) -> bool:
    """`name: blowdown`, beside `fluid: water`."""
    beside = (other for other in transcript.entries if other.path[:-1] == entry.path[:-1] and other.path[1:])
    has_fluid = any(folded(str(other.path[-1])) in ("fluid", "medium") for other in beside)
    return folded(str(entry.path[-1])) == "name" and bool(has_fluid or (side and transcript.get("fluid", side)))


def _could_be_a_fluid(text: str) -> bool:
    return _is_known(text) or bool(advice_on(text))


def _is_known(line: str) -> bool:
    try:
        meant = entries_of(line) or {"name": line}
        return "mixture" in meant or bool(find_family(meant["name"]) or is_named(meant["name"]) or find_substance(line))
    except UnknownFluid:
        return False


def _imply_fluids(transcript: Transcript, streams: tuple[Stream, ...]) -> None:
    """A stream carries what it is called by; or else the one `fluid` that the draft names."""
    fluid = transcript.get("fluid")
    shared = child(fluid, "name") if children(fluid).keys() & {*SIDES} or child(fluid, "name") else fluid
    shared = shared if shared and isinstance(shared.value, str) else None
    if children(fluid).keys() - {*SIDES, "name"}:
        return
    own: dict[str, Node | None] = {stream.side: child(fluid, stream.side) for stream in streams}
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    called = {stream.side: "" if own[stream.side] else _fluid_called(stream, streams) for stream in streams}
    words = {*tokens(str(shared.value))} if shared else set()
    takers = [stream for stream in streams if not own[stream.side] and words & {*tokens(called[stream.side])}]
    others = [stream for stream in streams if not own[stream.side] and not called[stream.side] and stream not in takers]
    is_level = any(stream.is_level for stream in streams)
    if shared and is_level:
        takers = takers or [one for one in others if one.is_level == bool(_BOILS.fullmatch(str(shared.value)))]
    elif shared and not any(reads_as(entry.text or "", SPECIFIC_HEAT) for entry in given) and "steam" not in words:
        takers += [stream for stream in others if stream.labels <= _NO_FLUID]
    elif shared and not takers and len(others) == 1:
        takers = [stream for stream in others if stream.labels <= _NO_FLUID]
    if shared and not takers:
        return
    if shared:
        transcript.remove("fluid")
    for stream in streams:
        node = own[stream.side]
        if shared and stream in takers:
            transcript.notes.append(f"With one `fluid` named, the {stream.side} stream is {quoted(str(shared.value))}.")
            node = shared
        elif not node and called[stream.side] and given:
            transcript.notes.append(f"By its names, the {stream.side} stream is {quoted(called[stream.side])}.")
            beside = next((entry for entry in given if stream.labels & {*tokens(entry.typed)}), given[0])
            node = replace(beside.node, value=called[stream.side])
        elif not shared:
            continue
        if node:
            transcript.put(("fluid", stream.side), node)


def _fluid_called(stream: Stream, streams: tuple[Stream, ...]) -> str:
    """Whether Nusselt has it or not: `water` of `cooling water`, and `crude oil`."""
    if all(any(one.words & {*roles} for one in streams) for roles in VENTILATION_ROLES) and not stream.words - {
        "air",
        *(role for roles in VENTILATION_ROLES for role in roles),
    }:
        return "air"
    words = sorted(word for word in stream.words - _NO_FLUID if len(word) > 2 or word.isdigit())[:4]
    wordings = [" ".join(words), " ".join(words[::-1]), *(word for word in words if not stream_words().has(word))]
    wordings += [word for word in words if len(words) == 1 or word in ("water", "air", "steam")]
    found = next((one for one in wordings if one and (is_named(one) or advice_on(one))), "")
    return "" if stream.is_level and not is_named(found) else found


def drop_fluid_labels(transcript: Transcript, lexicon: Lexicon) -> None:
    """`crude oil`, beside its properties, only says what they are of. An exchanger may need only a specific heat."""
    fluid = transcript.get("fluid")
    for side in lexicon.form.sides:
        own = child(fluid, side) if side else fluid
        name = first_text(own) or ""
        given = {one.name for one in PROPERTIES if transcript.given(sided(one.name, side)) or child(own, one.name)}
        is_enough = "specific_heat" in given if side else len(given) > 2
        if not (own and name and is_enough) or child(own, "mixture") or _is_known(name):
            continue
        rest = {key: item for key, item in children(own).items() if folded(key) != "name"}
        transcript.rewrite(("fluid", side) if side else ("fluid",), rest)
        whose = f"{side} stream" if side else "fluid"
        transcript.notes.append(f"{quoted(name)} is only a label: the {whose} has the properties that are given.")


def with_implied_fluid(transcript: Transcript, lexicon: Lexicon) -> Lexicon:
    """A draft with `water_flow` or `wind_speed` has named its fluid."""
    if transcript.get("fluid") or len(lexicon.form.sides) > 1:
        return lexicon
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    strange = [entry for entry in given if not lexicon.canonical(entry.typed)]
    for fluid, words in (("steam", {"steam"}), ("water", {"water"}), ("air", {"air", "airflow", "wind"})):
        other = replace(lexicon, fluids=(*(pair for pair in lexicon.fluids if pair[0]), ("", fluid)))
        for entry in strange:
            names = [meaning.name for meaning in other.meanings(entry.typed, entry.text)]
            is_flow = names and {*names} <= {*FLOWS, *(("pressure",) if fluid == "steam" else ())}
            if is_flow and words & {*tokens(entry.typed)}:
                transcript.put(("fluid",), replace(entry.node, value=fluid))
                transcript.notes.append(f"The case names no `fluid`, and {entry.label} says that it is {fluid}.")
                return other
    return lexicon
