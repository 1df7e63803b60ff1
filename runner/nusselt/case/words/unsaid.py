"""What a draft leaves unsaid, where it can mean only one thing. Each is noted."""

import re
from contextlib import suppress
from dataclasses import replace

from nusselt.case.wording import folded
from nusselt.case.words.insulation import in_unit, length_of
from nusselt.case.words.lacks import HEATS
from nusselt.case.words.lexicon import Lexicon, Meaning
from nusselt.case.words.transcript import Entry, Transcript, children
from nusselt.problems.declaration import FLOWS, WALLS
from nusselt.units.kinds import AREA
from nusselt.units.reader import Unreadable, read_quantity

_OUTDOORS = re.compile("out|ext|^to$")
_NOT_IN_AIR = re.compile("soil|ground|earth|sea|lake|river|pond|water|bath(?!room)|tank|oil(?!er)|brine")
_UNDER_WATER = re.compile("(sea)|lake|river|pond|water")
_INDOORS = re.compile("room|indoor|bath")
_ELECTRIC = re.compile("power|electric|heater|dissipat|^p$")
_FACING = re.compile("(?:horizontal)?(?:(?:hot|heated)(?:side|face|surface))?(?:facing|face)?(up|down)(?:wards?)?")
_NO_WIND = re.compile(r"0|none|no|nil|calm|still(air)?")
_NO_FILM = "1e7 W/(m2 K)"
_OF_A_FLOW = ("reynolds", "nusselt", "heat_transfer_coefficient", "pressure_drop", "outlet_temperature")
_AT_A_PLACE = ("local_", "boundary_layer", "thermal_layer")
_INSTEAD_OF_WIND = {"outside_velocity", "outside_coefficient", "overall_coefficient", "burial_depth", "outside_fluid"}


def read_stillness(transcript: Transcript, lexicon: Lexicon) -> None:
    """Air with no wind is still in a room; and outdoors under insulation, where the wind counts for little."""
    for entry in filter(None, map(transcript.given, ("velocity", "outside_velocity"))):
        text = entry.node.value if isinstance(entry.node.value, str) else ""
        if _NO_WIND.fullmatch(folded(text)) and (text != "0" or folded(entry.typed) != folded(entry.name)):
            entry.node = replace(entry.node, value="0 m/s")
            transcript.source.as_typed["given", entry.name] = text
    outside, named = transcript.given("outside_temperature"), transcript.names("given", "sweep", "find")
    _read_still_room(transcript, lexicon, named)
    water = _UNDER_WATER.search(folded(outside.typed)) if outside else None
    if outside and water and "outside_velocity" in named and "outside_fluid" not in named:
        fluid = transcript.add("outside_fluid", "seawater" if water[1] else "water", outside)
        transcript.notes.append(f"With {outside.label}, the `outside_fluid` is {fluid.text}.")
    if not outside or "outside_velocity" not in lexicon.names or _NOT_IN_AIR.search(folded(outside.typed)):
        return
    if named & _INSTEAD_OF_WIND or transcript.get("method", "overall_coefficient"):
        return
    if any(name.startswith("insulation") for name in named) or not _OUTDOORS.search(folded(outside.typed)):
        transcript.assume("outside_velocity", "0 m/s", outside)
        transcript.notes.append("Where no `outside_velocity` is given, the air outside is taken as still.")


def _read_still_room(transcript: Transcript, lexicon: Lexicon, named: set[str]) -> None:
    """A body with no velocity, where it stands in a room or the case says which way up it is."""
    fluid, given = transcript.given("fluid_temperature"), transcript.names("given", "sweep")
    if not fluid or "velocity" in named or "velocity" not in lexicon.form.may_be_zero:
        return
    has_target = given & (set(lexicon.form.results) - set(lexicon.form.inputs)) or len(given & set(WALLS)) > 1
    # A target that has another input to find is not there to find the velocity.
    has_target = has_target and not transcript.names("find") & set(lexicon.form.inputs) - given
    if (_INDOORS.search(folded(fluid.typed)) or "orientation" in given) and transcript.is_informal and not has_target:
        transcript.assume("velocity", "0 m/s", fluid)
        transcript.notes.append("Where no `velocity` is given, the fluid is taken as still.")


def read_outer_surface(transcript: Transcript, lexicon: Lexicon) -> None:
    """A pipe's outer surface at a known temperature is an outside with no resistance of its own."""
    outer, named = transcript.given("outer_surface_temperature"), transcript.names("given", "sweep", "find")
    if outer and not outer.bound and transcript.is_informal and not named & {*lexicon.form.thermal, *_INSTEAD_OF_WIND}:
        outer.meanings = [Meaning("outside_temperature")]
        transcript.assume("outside_coefficient", _NO_FILM, outer)
        transcript.notes.append(f"An `outside_coefficient` of {_NO_FILM} holds the surface at {outer.label}.")


def read_held_line(transcript: Transcript, lexicon: Lexicon) -> None:
    """A line that has a temperature and an outside, but no flow to give or to find, is held at that temperature."""
    held, named = transcript.given("bulk_temperature"), transcript.names("given", "sweep", "find", "require", "expect")
    if not held or "outside_temperature" not in named or named & {*FLOWS, *_OF_A_FLOW} or not transcript.is_informal:
        return
    has_target = transcript.names("given") & set(lexicon.form.results) - set(lexicon.form.inputs)
    if has_target and not _sought(transcript, lexicon):
        return  # That result is there to find the flow.
    transcript.assume("velocity", "0 m/s", held)
    transcript.notes.append("With no flow given, the line is taken as held at its temperature.")


def read_body_limits(transcript: Transcript, lexicon: Lexicon) -> None:
    """A body's hottest allowed surface sets the most heat that it can shed. A plate ends at the place asked about."""
    form, named = lexicon.form, transcript.names("given", "sweep", "find")
    limit, place = transcript.given("surface_temperature"), transcript.given("position")
    if limit and limit.bound and "fluid_temperature" in form.inputs and not transcript.names("given") & {*HEATS}:
        limit.bound = ""
        transcript.notes.append(f"The surface is taken to be at {limit.label}.")
    if place and "length" not in named and all(name.startswith(_AT_A_PLACE) for name in transcript.names("find")):
        transcript.add("length", place.text or "", place)
        transcript.notes.append(f"With no `length`, the plate ends at {place.label}.")
    area, length = transcript.given("area"), transcript.given("length")
    is_flat = "width" in form.optional and "fluid_temperature" in form.inputs and not named & {"width", "sides"}
    if area and length and is_flat and transcript.is_informal and (metres := length_of(length)):
        with suppress(Unreadable):
            width = in_unit(read_quantity(area.text or "", AREA).value / metres, length)
            transcript.drop(area)
            transcript.add("width", width, area)
            transcript.source.as_typed["given", "width"] = f"{area.text} / {length.text}"
            transcript.notes.append(f"With {area.as_typed}, the `width` is {width}.")


def read_facing(transcript: Transcript, lexicon: Lexicon) -> None:
    """`hot side: up` is `facing_up`."""
    entry, worded = transcript.given("orientation"), lexicon.form.worded.get("orientation")
    found = _FACING.fullmatch(folded(entry.text or "")) if entry else None
    if entry and worded and found and (word := f"facing_{found[1]}") in worded.words and folded(word) != found[0]:
        transcript.note_name(entry.text or "", word)
        entry.node = replace(entry.node, value=word)


def read_even_heating(transcript: Transcript, lexicon: Lexicon) -> None:
    """A heater's power goes evenly into a wall, which is then hottest downstream."""
    heat = transcript.given("heat_rate") or transcript.given("heat_rate_per_length")
    named = transcript.names("given", "sweep")
    hottest = {"outlet_surface_temperature", "max_surface_temperature"} & {*lexicon.names}
    if not heat or not hottest or transcript.get("method", "wall"):
        return
    is_even = bool(hottest & transcript.names("find", "require"))
    if "outlet_surface_temperature" in hottest:
        is_even |= heat.name != "heat_rate" or bool(_ELECTRIC.search(folded(heat.typed)))
    if is_even and folded(heat.typed) != folded(heat.name) and not named & set(lexicon.form.thermal):
        transcript.put(("method", "wall"), replace(heat.node, value="uniform_flux"))
        transcript.notes.append(f"{heat.label} is spread evenly over the wall: `wall: uniform_flux`.")


def ask_for_the_cooler_wall(transcript: Transcript, lexicon: Lexicon, sayings: list[Entry]) -> None:
    """With no thermal condition a fluid is taken as heated, which a correlation of the user's choice may tell by."""
    named = transcript.names("given", "sweep")
    has_heat = named & {*lexicon.form.thermal, *HEATS, "outlet_temperature", "measured_outlet_temperature"}
    if has_heat or "bulk_temperature" not in lexicon.form.inputs or not transcript.get("method", "correlation"):
        return
    for entry in sayings:
        if re.search(r"\bcool(ed|ing)\b(?! water)", f"{entry.typed} {entry.text}".lower()):
            message = f"To be worked as cooled, {entry.as_typed} needs the wall's `surface_temperature`. Add that."
            transcript.report(entry.path, entry.node, message)


def show_hottest_wall(transcript: Transcript, lexicon: Lexicon) -> None:
    """Under a flux, "the wall temperature" is as likely the outlet's as the mean, and that is the one that can harm."""
    given, wall = transcript.names("given", "sweep"), transcript.get("method", "wall")
    is_flux = "heat_flux" in (*given, *lexicon.form.closes(given).values()) or (wall and wall.value == "uniform_flux")
    is_along = "inlet_temperature" in given and "length" in given | transcript.names("find")
    if not (is_flux and is_along and "outlet_surface_temperature" in lexicon.names):
        return
    for entry in transcript.entries[:100]:
        is_plain = folded(entry.typed) != folded(entry.name) and not re.search("mean|av", entry.typed.lower())
        if entry.section == "find" and entry.name == "surface_temperature" and is_plain:
            entry.meanings.append(Meaning("outlet_surface_temperature"))


def has_unknown(transcript: Transcript, lexicon: Lexicon) -> bool:
    given = transcript.names("given", "sweep")
    return bool(_sought(transcript, lexicon)) or any(not given & set(group) for group in lexicon.form.required)


def meet_the_limit(transcript: Transcript, lexicon: Lexicon) -> None:
    """`find` a thickness, and `require` a skin temperature: the answer is the thickness that just meets it."""
    form, given = lexicon.form, transcript.names("given", "sweep")
    limits = [entry for entry in transcript.entries if entry.section == "require"]
    sought = _sought(transcript, lexicon) - set(form.fluid_inputs)
    if len(sought) != 1 or len(limits) != 1 or limits[0].name not in set(form.results) - given:
        return
    [limit] = limits
    has_target = given & (set(form.results) - set(form.inputs)) or len(given & set(form.thermal)) > 1
    values = list(children(limit.node).values()) or [limit.node]
    if not has_target and len(values) == 1 and isinstance(values[0].value, str):
        limit.section, limit.node = "given", replace(limit.node, value=values[0].value)
        transcript.notes.append(f"`{min(sought)}` is found so that `{limit.name}` just meets its limit.")
        transcript.remove("require")


def _sought(transcript: Transcript, lexicon: Lexicon) -> set[str]:
    given = transcript.names("given", "sweep")
    # These follow from another given.
    follows = {"outside_coefficient"} if "outside_velocity" in given else set()
    follows |= {"diameter"} if "nominal_size" in given else set()
    listed = transcript.given("wall_layers")
    for number, layer in enumerate(listed.node.value if listed and isinstance(listed.node.value, list) else (), 1):
        keys = {"conductivity" if folded(key) == "material" else folded(key) for key in children(layer)}
        follows |= {f"layer_{number}_{key}" for key in keys}
    return transcript.names("find") - given - follows - set(lexicon.form.results)
