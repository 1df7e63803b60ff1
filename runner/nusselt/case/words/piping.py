"""A pipe as people describe one: `DN200 sch 80`, or an outer diameter with its bore or its wall."""

import re
from dataclasses import replace

from nusselt.case.wording import folded, listing
from nusselt.case.words.compounds import by_sides
from nusselt.case.words.insulation import Layer, in_unit, length_of, take_material
from nusselt.case.words.lexicon import Lexicon, Meaning
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.transcript import Entry, Transcript, first_text
from nusselt.hardware.materials import MATERIALS, find_material
from nusselt.hardware.pipes import UnknownPipe, find_pipe, standard_pipe
from nusselt.hardware.tubes import Tube, find_copper_tube, take_gauge

_SCHEDULE = re.compile(
    r"[\s,]*(?<![a-z])(sch(?:edule|ed)?(?![a-z]).*|(?:std|standard|xx?[sh]|(?:double )?extra strong)\b.*|s?dr[\s\d].*"
    r"|bs.*|\b(?:light|medium|heavy)\b.*|\b\d+s$)",
    re.IGNORECASE,
)
_NOMINAL = re.compile(r"(?<![a-z])(dn|nps|nb|sch|std)", re.IGNORECASE)
_SOLD_BY_NOMINAL_SIZE = re.compile("pip|line|main|nom|nps|dn|nb|^size$")
_SIZE_IN_NAME = {"dn": "DN{}", "nps": "{} in", "nb": "{} NB"}
_AS_WRITTEN = {"pipe_outer_diameter": "outer_diameter", "pipe_wall_thickness": "wall_thickness"}
_POLYETHYLENE = ("polyethylene", "polythene", "pe", "mdpe", "pe80")
_WALL = ("pipe_outer_diameter", "pipe_wall_thickness", "pipe_conductivity", "pipe_material")


def read_pipe(transcript: Transcript, lexicon: Lexicon) -> Layer | None:
    """The pipe's own wall, where it is to be the first layer."""
    if "wall_layers" not in lexicon.form.inputs:
        _read_outer_diameter(transcript)
        return None
    _read_hydraulic_diameter(transcript, lexicon)
    bore = transcript.given("diameter")
    plain = bore and not re.search(r"in|id|bore", folded(bore.typed)) and not transcript.given("nominal_size")
    if bore and plain and (_NOMINAL.search(bore.text or "") or (transcript.given("schedule") and bore.text)):
        bore.meanings, bore.typed = [Meaning("nominal_size")], f"nominal {bore.typed}"
    if (size := transcript.given("nominal_size")) and isinstance(size.node.value, str):
        _read_size(size, size.node.value, transcript)
    if "nominal_size" in transcript.names("given", "sweep"):
        _complete_nominal(transcript)
        return None
    return _read_wall(transcript)


def _read_hydraulic_diameter(transcript: Transcript, lexicon: Lexicon) -> None:
    """As the only size, it is the bore of the round tube that stands for the passage."""
    size, named = transcript.given("hydraulic_diameter"), transcript.names("given", "sweep", "find")
    if not size or "diameter" not in lexicon.names or named & {"diameter", "nominal_size", "fin_count", *_WALL}:
        return
    size.meanings = [Meaning("diameter")]
    if transcript.get("shape"):
        return
    if named & {"mass_flow", "volume_flow", "heat_rate", "heat_rate_per_length", "area", "pumping_power"}:
        transcript.source.warn(
            f"{size.label} does not give a flow area or a perimeter, so those of a round tube are used, and the flow "
            "and the heat rate rest on them. For another section, give its `shape` and its sizes."
        )
    else:
        transcript.notes.append(
            f"The passage is worked as a round tube of that {size.label}. That suits turbulent flow; laminar flow, "
            "the flow rate and the heat rate depend on the `shape`."
        )


def _read_outer_diameter(transcript: Transcript) -> None:
    size = transcript.given("nominal_size")
    if not (size and isinstance(text := size.node.value, str)):
        return
    transcript.entries = [entry for entry in transcript.entries if entry.name != "schedule"]
    rest = _with_its_system(size, _SCHEDULE.split(take_material(text)[0][:100], maxsplit=1)[0])
    try:
        pipe = find_pipe(rest, "STD")
    except UnknownPipe:
        transcript.refuse(size, f"{size.as_typed} is no nominal pipe size. Give the outer diameter, as `diameter`.")
        return
    outer = f"{1000 * (pipe.bore + 2 * pipe.wall):.6g} mm"
    transcript.drop(size)
    transcript.add("diameter", outer, size)
    transcript.source.as_typed["given", "diameter"] = text
    transcript.notes.append(
        f"{size.as_typed} is NPS {pipe.nominal_size}, whose outer diameter is {outer}: {pipe.source}."
    )


def _with_its_system(size: Entry, text: str) -> str:
    """`DN: 50` is DN50."""
    word = next((word for word in tokens(size.typed) if word in _SIZE_IN_NAME), "")
    return _SIZE_IN_NAME[word].format(text) if word and re.fullmatch(r"[\d./ -]+", text) else text


def _read_size(size: Entry, text: str, transcript: Transcript) -> None:
    """The line is parted into the entries that it stands for."""
    rest, material = _take_pipe_material(re.sub(r"(?i)\s*\b(pipe|tube|tubing)$", "", text))
    rest = re.sub(r"\s*\b(pipe|tube)$", "", rest, flags=re.IGNORECASE)
    if material and not rest:
        size.meanings = [Meaning("pipe_material")]
        return
    rest, gauge = take_gauge(rest)
    said = transcript.given("pipe_material")
    is_copper = find_material(material or (said and said.text) or "") == "copper" or "type" in rest.lower()
    schedule = _SCHEDULE.search(rest, 1) if len(rest) < 100 else None
    rest = rest[: schedule.start()] if schedule else rest
    parts = {"nominal_size": rest} | ({"schedule": schedule[1].strip(" ,")} if schedule else {})
    if gauge:
        parts = {"pipe_outer_diameter": re.sub("(?i) ?od$", "", rest), "pipe_wall_thickness": gauge}
    elif is_copper and not schedule and (tube := find_copper_tube(rest)):
        parts, material = _of_tube(tube, transcript), material or "copper" * (not said)
    elif (size_alone := _with_its_system(size, rest)) != rest:
        parts["nominal_size"] = size_alone
    elif sdr := re.fullmatch(r"(\d+(?:\.\d+)?) ?mm s?dr ?([1-9]\d*(?:\.\d)?)", " ".join(parts.values()).lower()):
        # Metric plastic pipe is sold by its outer diameter, and the SDR is that over the wall.
        wall = f"{float(sdr[1]) / float(sdr[2]):.4g} mm"
        parts = {"pipe_outer_diameter": rest, "pipe_wall_thickness": wall}
    elif sides := by_sides(rest):
        parts = {"pipe_outer_diameter": sides[0], "pipe_wall_thickness": sides[1]}
    elif not (_SOLD_BY_NOMINAL_SIZE.search(folded(size.typed)) or _NOMINAL.search(text) or schedule):
        if "tub" in folded(size.typed):
            transcript.refuse(size, f"{size.label} may be the bore, `diameter`, or the `outer_diameter`. Write which.")
            return
        parts = {"diameter": rest}
    parts |= {"pipe_material": material} if material else {}
    if parts != {"nominal_size": text}:
        transcript.drop(size)
        for name, value in parts.items():
            transcript.add(name, value, size).typed = _AS_WRITTEN.get(name, name)
        shown = (f"{_AS_WRITTEN.get(name, name)}: {value}" for name, value in parts.items())
        transcript.renamed.append(f"{size.as_typed} as {listing(shown, 'and')}")


def _take_pipe_material(text: str) -> tuple[str, str]:
    """It may stand in the middle: `32 mm HDPE SDR 11`."""
    words = text.split()[:12]
    for end in range(len(words), 0, -1):
        rest, material = take_material(" ".join(words[:end]))
        if material:
            return " ".join((rest, *words[end:])).strip(), material
    return text, ""


def _of_tube(tube: Tube, transcript: Transcript) -> dict[str, str]:
    if transcript.given("pipe_wall_thickness"):
        return {"pipe_outer_diameter": tube.outer_diameter}
    transcript.notes.append(
        f"The copper tube is {tube.outer_diameter} outside, with a {tube.wall} wall: {tube.source}."
    )
    return {"pipe_outer_diameter": tube.outer_diameter, "pipe_wall_thickness": tube.wall}


def _complete_nominal(transcript: Transcript) -> None:
    size = next(entry for entry in transcript.entries if entry.name == "nominal_size" and entry.section != "find")
    schedule, material = "schedule" in transcript.names("given", "sweep"), transcript.given("pipe_material")
    key = find_material(material.text or "") if material else "steel"
    if not schedule and key == "copper":
        transcript.refuse(
            size, "No standard copper tube has this size. Give its `outer_diameter` and its `wall_thickness`."
        )
    elif not schedule and key == "stainless_steel" and transcript.is_informal:
        transcript.add("schedule", "40S", size)
        transcript.notes.append("With no `schedule`, the stainless pipe is 40S. A 10S pipe has a wider bore.")
    elif not schedule and key == "steel" and transcript.is_informal:
        transcript.add("schedule", "STD", size)
        transcript.notes.append("With no `schedule`, the pipe is standard weight steel: STD, which is 40 up to DN250.")
    for name in _WALL[:3]:
        if entry := transcript.given(name):
            transcript.refuse(
                entry,
                f"A nominal size has its own wall, so {entry.label} has no use. Remove it; or give the pipe by "
                "`outer_diameter` and `wall_thickness`, in place of its nominal size.",
            )


def _complete_wall(transcript: Transcript) -> None:
    """A line with an outside is often known by its outer diameter alone."""
    outer, wall, material = map(transcript.given, ("pipe_outer_diameter", "pipe_wall_thickness", "pipe_material"))
    if wall and (thickness := take_gauge(f"{wall.text} {wall.typed[-3:]}")[1]):
        transcript.renamed.append(f"{wall.as_typed} as {thickness}")
        wall.node = replace(wall.node, value=thickness)
    if material and folded(material.text or "") in _POLYETHYLENE:
        transcript.renamed.append(f"{material.as_typed} as `hdpe`")
        material.node = replace(material.node, value="hdpe")
    named, size = transcript.names("given", "sweep", "find"), outer and length_of(outer)
    if not (outer and size) or wall or "diameter" in named or "outside_temperature" not in named:
        return
    key, flow = find_material(material.text or "") if material else "steel", transcript.given("velocity")
    if key == "copper" and (tube := find_copper_tube(outer.text or "")) and tube.outer_diameter == outer.text:
        transcript.add("pipe_wall_thickness", _of_tube(tube, transcript)["pipe_wall_thickness"], outer)
    elif key == "steel" and (pipe := standard_pipe(size)):
        wall = transcript.add("pipe_wall_thickness", in_unit(pipe.wall, outer), outer)
        transcript.notes.append(f"With no wall given, it is that of NPS {pipe.nominal_size} STD pipe: {wall.text}.")
    elif flow and flow.text == "0 m/s" and key and MATERIALS[key].is_metal:
        outer.meanings = [Meaning("diameter")]
        transcript.notes.append(f"With no wall given, the pipe is a thin metal one of that {outer.label}.")


def _read_wall(transcript: Transcript) -> Layer | None:
    _complete_wall(transcript)
    bore = transcript.given("diameter")
    outer, wall, conductivity, material = entries = [transcript.given(name) for name in _WALL]
    first = next(filter(None, entries), None)
    if first is None:
        return None
    thickness = wall.node if wall else None
    if outer:
        if not _work_out_bore(transcript, outer, bore, wall):
            return None
        if bore and not wall:
            half = ((length_of(outer) or 0) - (length_of(bore) or 0)) / 2
            thickness = replace(outer.node, value=in_unit(half, outer))
    for entry in filter(None, entries):
        transcript.drop(entry)
    if not (thickness and "outside_temperature" in transcript.names("given", "sweep", "find")):
        if unused := [entry.typed for entry in (None if outer else wall, conductivity, material) if entry]:
            why = "no `outside_temperature`" if thickness else "no `wall_thickness`"
            transcript.notes.append(
                f"With {why}, the pipe's wall has no part: no use is made of {listing(unused)}, nor is a `roughness` "
                "taken from that."
            )
        return None
    layer = Layer(first, {"thickness": thickness})
    if conductivity or material:
        own = conductivity or material
        assert own
        layer.keys["conductivity" if conductivity else "material"] = own.node
    else:
        layer.keys["material"] = replace(first.node, value="steel")
        transcript.notes.append("With no `pipe_material`, the pipe is steel.")
    transcript.notes.append(f"The pipe's wall, {first_text(thickness)} thick, is wall layer 1.")
    return layer


def _work_out_bore(transcript: Transcript, outer: Entry, bore: Entry | None, wall: Entry | None) -> bool:
    """False where that is at fault, and has been reported."""
    sizes = [length_of(entry) if entry else 0.0 for entry in (outer, bore, wall)]
    if "diameter" in transcript.names("sweep", "find") and not bore:
        fault = "With the bore varied, the outer diameter cannot be fixed. Give `wall_thickness` alone."
    elif not (bore or wall):
        fault = f"{outer.label} does not give the bore. Add `wall_thickness`, or `bore`."
    elif sizes[0] is None or sizes[1] is None or sizes[2] is None:
        fault = "The bore is worked from this, so each of the pipe's sizes must be one positive length, with its unit."
    elif max(sizes[1], 2 * sizes[2]) >= sizes[0]:
        fault = f"{outer.label} must be larger than the bore, and than twice the wall."
    elif bore and wall and abs(sizes[0] - 2 * sizes[2] - sizes[1]) > 0.005 * sizes[1]:
        fault = f"{outer.label} is not the bore plus twice the wall. Keep two of the three."
    else:
        if wall and not bore:
            inner = in_unit(sizes[0] - 2 * sizes[2], outer)
            transcript.add("diameter", inner, outer)
            transcript.source.as_typed["given", "diameter"] = f"{outer.text} − 2 × {wall.text}"
            transcript.notes.append(f"The bore, `diameter`, is {outer.label} less twice the wall: {inner}.")
        elif bore:
            transcript.notes.append(f"The fluid flows in the bore, {bore.label}; {outer.label} gives the wall.")
        return True
    transcript.refuse(outer, fault)
    for entry in filter(None, map(transcript.given, _WALL)):
        transcript.unread.append((entry.path, entry.node))
        transcript.drop(entry)
    return False
