"""The one meaning of each name. Where the words allow several, the rest of the case may rule some out."""

import re
from dataclasses import replace

from nusselt.case.schema import case_schema
from nusselt.case.source import MAX_FAULTS
from nusselt.case.wording import folded, listing
from nusselt.case.words.asking import POWER_UNITS, look_up_sought
from nusselt.case.words.hints import ambiguity, not_known
from nusselt.case.words.idle_words import pass_over_idle_words
from nusselt.case.words.lacks import INSULATION, has_no_part
from nusselt.case.words.lexicon import Lexicon, Meaning, kind_of, reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.restated import restate
from nusselt.case.words.stand_ins import read_stand_ins
from nusselt.case.words.transcript import Entry, Transcript, first_text
from nusselt.files.headers import split_header
from nusselt.problems.declaration import FLOWS
from nusselt.quantities import BY_NAME
from nusselt.quantities.givens import PROPERTIES, SETTING_NAMES
from nusselt.quantities.sides import SIDES, sided, unsided
from nusselt.units.kinds import NUMBER, PRESSURE, TEMPERATURE
from nusselt.units.reader import read_quantity

_LIMIT = re.compile(r"\b(?:(min|minimum)|max|maximum|allowable|allowed|permissible|available|limit)\b")
_ALWAYS_SHOWN = re.compile("(flow)?regime|flowtype|correlation|(layer)?interfacetemp(erature)?s?")
# Each is of one place along a duct, so a temperature beside them is the fluid's there.
_OF_THE_FILM = {"heat_transfer_coefficient", "nusselt", "reynolds", "prandtl", "friction_factor", "velocity"}
_OUTSIDE_FILMS = ("outside_coefficient", "outside_velocity", "burial_depth", "overall_coefficient", "emissivity")
# Past this many, a flood of unknown names is only counted.
_MOST_LOOKED_UP = 200


def choose_meanings(transcript: Transcript, lexicon: Lexicon) -> None:
    """Afterwards each entry has one meaning, but for one in `find`; or none, if it is left to the schema."""
    looked_up, compares_shapes = 0, transcript.compares_shapes
    for entry in list(transcript.entries):
        looked_up += not lexicon.canonical(entry.typed)
        if own := _own_name(entry, compares_shapes):
            entry.meanings = [Meaning(own)]
        elif entry.section == "find" and _ALWAYS_SHOWN.fullmatch(folded(entry.typed)):
            transcript.drop(entry)
            transcript.notes.append(f"{entry.label} is always in the report, so `find` need not name it.")
        elif looked_up <= _MOST_LOOKED_UP or lexicon.canonical(entry.typed):
            _look_up(entry, lexicon)
    _ask_pipe_or_annulus(transcript, lexicon)
    _ask_pressure_or_drop(transcript, lexicon)
    _tell_ends_apart(transcript)
    # What one name settles may settle another.
    for _ in range(2):
        for entry in [entry for entry in transcript.entries if len(entry.meanings) > 1]:
            entry.meanings = _narrowed(entry, transcript, lexicon)
    restate(transcript, lexicon)
    read_stand_ins(transcript, lexicon)
    pass_over_idle_words(transcript, lexicon)
    for entry in [entry for entry in transcript.entries if len(entry.meanings) > 1]:
        if {meaning.name for meaning in entry.meanings} == {"inlet_temperature", "bulk_temperature"}:
            entry.meanings = _narrowed(entry, transcript, lexicon)
    _tell_surfaces_apart(transcript)
    _tell_tubes_apart(transcript)
    _doubt_height(transcript, lexicon)
    givens = transcript.names("given", "sweep")
    for entry in transcript.entries[:_MOST_LOOKED_UP]:
        names = [meaning.name for meaning in entry.meanings]
        # `find` may headline both a heat rate and a flux, or both faces of the insulation.
        distinct = len({(unsided(name)[0], kind_of(name)) for name in names}) == len(names)
        distinct |= "outer_surface_temperature" in names[:1]
        if names[1:] and not (entry.section == "find" and distinct and set(names) <= set(lexicon.form.results)):
            transcript.refuse(entry, ambiguity(entry.typed, names))
        elif names or not entry.typed or len(transcript.source.faults) > MAX_FAULTS:
            continue
        elif message := not_known(entry, lexicon, givens):
            transcript.refuse(entry, message)


def _own_name(entry: Entry, compares_shapes: bool) -> str:
    """A key of its section that is no quantity; or, where shapes are compared, a size of any of them."""
    if entry.section == "show" and folded(entry.typed) == "temperature":
        return "temperature"
    if entry.section not in ("expect", "sweep") and not (compares_shapes and entry.section == "given"):
        return ""
    keys = case_schema()["properties"][entry.section]["properties"]
    key = next((key for key in keys if folded(key) == folded(entry.typed)), "")
    return key if compares_shapes or key not in BY_NAME else ""


def _look_up(entry: Entry, lexicon: Lexicon) -> None:
    section, value = entry.section, entry.text
    value = None if section == "find" else f"1 {value}" if entry.section == "show" else value
    if (
        re.fullmatch("s?cfm|gpm|lpm", entry.typed.lower())
        and value == entry.node.value
        and reads_as(value or "", NUMBER)
    ):
        entry.node = replace(entry.node, value=(value := f"{value} {entry.typed.lower()}"))
    is_a_unit = section == "find" and entry.typed in POWER_UNITS
    entry.meanings = [] if is_a_unit else lexicon.meanings(entry.typed, value, section)
    if not entry.meanings and section == "find":
        entry.meanings = look_up_sought(entry, lexicon)
    if entry.meanings or not entry.typed or section == "show":
        return
    spaced = " ".join(tokens(entry.typed))
    if (limit := _LIMIT.search(spaced)) and section in ("given", "require"):
        entry.meanings = lexicon.meanings(_LIMIT.sub("", spaced), value, section)
        entry.bound = "min" if limit[1] else "max"
    elif limit and section == "find":
        # The least thickness or the most power is the one that meets the target; a highest temperature is another.
        meanings = lexicon.meanings(_LIMIT.sub("", spaced), value, section)
        entry.meanings = [each for each in meanings if kind_of(each.name) is not TEMPERATURE]
    elif re.search(r"\bgau?ge\b", spaced) and isinstance(text := entry.node.value, str) and section == "given":
        text = text if re.search(r"g\)?$|gau?ge", text.lower()) else f"{text} gauge"
        meanings = lexicon.meanings(re.sub(r"\bgau?ge\b", "", spaced), text)
        if reads_as(text, PRESSURE) and all(kind_of(meaning.name) is PRESSURE for meaning in meanings):
            entry.meanings, entry.node = meanings, replace(entry.node, value=text) if meanings else entry.node
    elif section == "find" or (isinstance(entry.node.value, str) and reads_as(entry.node.value, NUMBER)):
        _look_up_with_unit(entry, lexicon, section)


def _look_up_with_unit(entry: Entry, lexicon: Lexicon, section: str) -> None:
    """`diameter (mm): 25` and `flow_kg_s: 2` have their units in their names."""
    pieces = re.split(r"[_ ]+", entry.typed)
    splits = [split_header(entry.typed)] if entry.typed.endswith((")", "]")) else []
    splits += [(" ".join(pieces[:at]), "/".join(pieces[at:])) for at in range(len(pieces) - 1, 0, -1)][:4]
    for name, unit in splits:
        value = f"{1 if section == 'find' else entry.node.value} {unit.replace('/per/', '/')}"
        suited = [
            meaning
            for meaning in lexicon.meanings(name, value, section)
            if (kind := kind_of(meaning.name)) and reads_as(value, kind)
        ]
        if suited:
            entry.meanings, entry.node = suited, entry.node if section == "find" else replace(entry.node, value=value)
            return


def _ask_pipe_or_annulus(transcript: Transcript, lexicon: Lexicon) -> None:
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


def _ask_pressure_or_drop(transcript: Transcript, lexicon: Lexicon) -> None:
    """The pressure that is available, or allowed, is as often what the flow may lose."""
    for entry in list(transcript.entries) if "pressure_drop" in lexicon.names else ():
        if entry.section == "given" and entry.bound and entry.name == "pressure":
            transcript.refuse(
                entry,
                f"{entry.label} may be what the flow can lose, or the pressure in the line. "
                f"Write `{entry.bound}_pressure_drop` for the first, or `pressure` for the second.",
            )


def _narrowed(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> list[Meaning]:
    form, meanings = lexicon.form, entry.meanings
    given, sought = transcript.names("given", "sweep"), transcript.names("find")
    present = given | sought

    def keep(names: set[str]) -> None:
        meanings[:] = [meaning for meaning in meanings if meaning.name in names] or meanings

    def names() -> set[str]:
        return {meaning.name for meaning in meanings}

    keep({name for name in names() if not has_no_part(name, present, lexicon)})
    if entry.section not in ("given", "sweep"):
        keep(names() - given if entry.section == "find" else names() & set(form.results))
        keep(names() & set(form.results))
        keep({name for name in names() if not name.endswith("velocity")} if "flow" in entry.typed.lower() else set())
        # What condenses or boils has no volume flow.
        keep(
            names() - {sided("volume_flow", side) for side in SIDES if sided("inlet_temperature", side) not in present}
        )
        return meanings
    rivals = (*form.required, form.thermal, *form.exclusive, ("insulation_conductivity", "insulation_material"))
    # A swept input may have a value under `given` too.
    free = names() - given - sought - {name for group in rivals if given & set(group) for name in group}
    if entry.section == "sweep" and names() & given:
        keep(names() & given | free & {name for group in form.required for name in group})
        return meanings
    if not transcript.get("fluid") and present & {*INSULATION, *_OUTSIDE_FILMS}:
        # With no fluid named, the air is the one around the line.
        keep({"outside_temperature"} if "air" in tokens(entry.typed) else set())
    keep(free)
    needed = [*form.required, *(group for name in given for group in form.needs.get(name, ()))]
    needed += [("insulation_thickness",), ("insulation_conductivity",)] if present & INSULATION else []
    keep({name for group in needed if not present & set(group) for name in group})
    if first_text(transcript.get("fluid")) and not given & set(form.fluid_inputs) - set(SETTING_NAMES):
        # A named fluid has its own properties, so one that is given beside it is the solid's.
        keep(names() - {quantity.name for quantity in PROPERTIES})
    if names() == {"inlet_temperature", "bulk_temperature"}:
        keep(_inlet_or_bulk(given, present | transcript.names("require", "expect")))
        if sought and sought <= _OF_THE_FILM:
            keep({"bulk_temperature"})
    if "outlet_temperature" in names() and not present & {*INSULATION, *_OUTSIDE_FILMS}:
        keep(names() - {"outside_temperature"})
    # Of a result and an input, a given is the input.
    if len({kind_of(name) for name in names()}) == 1 and "outside_temperature" not in names():
        keep(names() & {*form.inputs, *lexicon.parts, *form.fluid_inputs})
    return meanings


def _inlet_or_bulk(given: set[str], present: set[str]) -> set[str]:
    """Along a wall that heats it, "the fluid's temperature" may be either, and the two answers are far apart."""
    if "outlet_temperature" in present:
        return {"inlet_temperature"}
    if "length" not in present or ("outside_temperature" in present and not present & {*FLOWS}):
        return {"bulk_temperature"}
    return set() if given & {"surface_temperature", "heat_flux", "surface_excess"} else {"inlet_temperature"}


def _doubt_height(transcript: Transcript, lexicon: Lexicon) -> None:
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
    if lengths[1:] and not is_upright and wind and "wind" in folded(wind.typed):
        # Wind is level, so it runs along the length.
        entry.meanings = [Meaning("width")]
    elif lengths[1:] or not is_upright:
        entry.meanings.append(Meaning("width"))


def _tell_ends_apart(transcript: Transcript) -> None:
    """Of a stream's supply and its return, the hot stream enters at the warmer."""
    for side in SIDES:
        ends = [Meaning(sided(f"{end}_temperature", side)) for end in ("inlet", "outlet")]
        pair = [one for one in transcript.entries if one.section == "given" and {*one.meanings} == {*ends}]
        if len(pair) == 2 and all(reads_as(one.text or "", TEMPERATURE) for one in pair):
            pair.sort(key=lambda one: read_quantity(one.text or "", TEMPERATURE).value, reverse=side == "hot")
            for entry, end in zip(pair, ends, strict=True):
                entry.meanings = [end]


def _tell_tubes_apart(transcript: Transcript) -> None:
    """Beside an `inner tube`, the `outer tube` is the pipe around it. That order of the words says so."""
    if any("innertube" in folded(entry.typed) for entry in transcript.entries if entry.name == "diameter"):
        for entry in transcript.entries:
            if "outertube" in folded(entry.typed) and Meaning("shell_diameter") in entry.meanings:
                entry.meanings = [Meaning("shell_diameter")]


def _tell_surfaces_apart(transcript: Transcript) -> None:
    """Under insulation, "the surface" is as likely the outer one. Only that one can set its thickness."""
    present = transcript.names("given", "sweep", "find")
    is_informal = transcript.is_informal
    for entry in transcript.entries if "outside_temperature" in present else ():
        words = set(tokens(entry.typed))
        is_bare_target = entry.name == "outlet_temperature" and words <= {
            "target",
            "desired",
            "temperature",
            "temp",
            "t",
        }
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
            entry.meanings = [Meaning(name) for name in _inlet_or_bulk(set(), present)]
        elif "skin" in words or (INSULATION & transcript.names("find") and entry.section != "expect"):
            entry.meanings = [Meaning("outer_surface_temperature")]
        elif entry.section == "find" and (present & INSULATION or ("wall_layers" in present and is_informal)):
            entry.meanings.insert(0, Meaning("outer_surface_temperature"))
        elif present & INSULATION and entry.section == "require":
            entry.meanings = [Meaning("outer_surface_temperature"), Meaning("inner_surface_temperature")]
