"""Insulation as people describe it, read into `wall_layers`: `50 mm mineral wool`, or an R-value and a thickness."""

import re
from dataclasses import dataclass, field, replace

from nusselt.case.wording import folded, listing
from nusselt.case.words.lexicon import Lexicon, reads_as
from nusselt.case.words.transcript import Entry, Transcript, child, children, first_text
from nusselt.files.yaml_tree import Node
from nusselt.hardware.materials import MATERIALS, find_material
from nusselt.units import kinds
from nusselt.units.reader import Unreadable, read_quantity

_KEYS = {"thickness": "t thk", "conductivity": "k lambda λ thermalconductivity kvalue", "material": "type"}
_KEYS["r_value"] = "r resistance"
_OTHER_KEYS = {folded(other): key for key, others in _KEYS.items() for other in (key, *others.split())}
_CONDUCTIVITY = re.compile(r"[\s,(]*(?:with |of )?(?:\b(?:k|lambda|conductivity)|λ) ?[=:]? ?(\d.*)", re.IGNORECASE)
_R_VALUE = re.compile(r"\bR ?[-=]? ?(\d[\d.]*)")
_FILLER = re.compile(r"^[\s,]*(?:thick\b)?[\s,]*(?:of\b)?\s*|[\s,]*(?:\b(?:insulation|lagging|thick))?[\s,]*$")
_NONE = ("none", "no", "bare", "false", "uninsulated")
_US_RESISTANCE = "h ft2 degF/Btu"
# The conductivities of insulants span less than the 5.68 between the two units of an R-value.
_INSULANTS = (0.015, 0.08)
# In m²·K/W. No duct wrap is rated higher, so a larger bare number may be a US one.
_MOST_SI_RATING = 3.4


@dataclass
class Layer:
    entry: Entry
    keys: dict[str, Node] = field(default_factory=dict)


def take_material(text: str) -> tuple[str, str]:
    """The text without the listed material that starts or ends it, and that material as typed."""
    words = text.split()[:20]
    for count in range(min(len(words), 4), 0, -1):
        for name, rest in ((words[-count:], words[:-count]), (words[:count], words[count:])):
            if find_material(" ".join(name).strip(",")):
                return " ".join(rest).strip(" ,"), " ".join(name).strip(",")
    return text, ""


def length_of(entry: Entry) -> float | None:
    """None unless it is one positive length that is known exactly."""
    try:
        reading = read_quantity(entry.text or "", kinds.LENGTH)
    except Unreadable:
        return None
    return reading.value if reading.value > 0 and reading.uncertainty is None else None


def in_unit(metres: float, like: Entry) -> str:
    unit = read_quantity(like.text or "", kinds.LENGTH).unit
    return f"{metres / unit.scale:.10g} {unit.label}"


def read_layers(transcript: Transcript, lexicon: Lexicon, wall: Layer | None) -> Lexicon:
    """The pipe's wall, then `wall_layers`, then the insulation. The lexicon that knows which layer that is."""
    listed = transcript.given("wall_layers")
    if listed and not isinstance(listed.node.value, list):
        return lexicon
    own = _listed(listed) if listed else []
    insulation = _insulation(transcript)
    layers = [*filter(None, [wall]), *own, *insulation]
    nodes = [_completed(layer, transcript) for layer in layers]
    if listed:
        listed.node = replace(listed.node, value=nodes)
    elif layers:
        transcript.add("wall_layers", nodes, layers[0].entry)
    first = len(layers) - len(insulation) + 1
    if insulation:
        numbers = " and ".join(str(first + index) for index in range(len(insulation)))
        transcript.notes.append(f"The insulation is wall layer {numbers}.")
    aliases: dict[str, str] = {}
    for key in ("thickness", "conductivity", "material"):
        aliases |= {f"layer_{n}_{key}": f"layer_{n + 1}_{key}" for n in range(1, len(own) + 1) if wall and n < 9}
        aliases |= {f"insulation_{key}": f"layer_{len(layers)}_{key}"} if len(insulation or own) == 1 else {}
    return replace(lexicon, aliases=tuple(aliases.items()))


def name_layers(transcript: Transcript, lexicon: Lexicon) -> None:
    """What `find`, `sweep` and the others say of the insulation, they say of its layer."""
    for entry in [entry for entry in transcript.entries if entry.section != "given" and entry.name]:
        if name := lexicon.in_this_case(entry.name):
            entry.meanings = [entry.meanings[0]._replace(name=name)]
        else:
            transcript.refuse(entry, which_layer(entry.label, entry.name))


def which_layer(label: str, part: str) -> str:
    key = part.partition("_")[2] or "thickness"
    return f"{label} is that of one layer. Give one `insulation`, or name the layer, as in `layer_1_{key}`."


def _listed(entry: Entry) -> list[Layer]:
    items = entry.node.value if isinstance(entry.node.value, list) else [entry.node]
    return [_layer(replace(entry, node=item)) for item in items]


def _layer(entry: Entry) -> Layer:
    node = entry.node
    if isinstance(node.value, str):
        return Layer(entry, {key: replace(node, value=text) for key, text in _in_words(node.value[:200]).items()})
    keys = {_OTHER_KEYS.get(folded(key), key): item for key, item in children(node).items()}
    if len(keys) < len(children(node)):
        return Layer(entry, dict(children(node)))
    # A layer's name is its material, where nothing else says what it conducts.
    if (name := keys.pop("name", None)) and not keys.keys() & {"material", "conductivity", "r_value"}:
        keys["material"] = name
    return Layer(entry, keys)


def _in_words(text: str) -> dict[str, str]:
    keys = {}
    if found := _CONDUCTIVITY.search(text):
        bracketed = found[0].lstrip(" ,").startswith("(")
        text, keys["conductivity"] = text[: found.start()], found[1].removesuffix(")") if bracketed else found[1]
    if found := _R_VALUE.search(text):
        text, keys["r_value"] = text.replace(found[0], " "), found[1]
    words = _FILLER.sub("", text.replace(", ", " ")).split()
    spans = [(0, end) for end in range(len(words), 0, -1)] + [(start, len(words)) for start in range(len(words))]
    start, end = next((span for span in spans if reads_as(" ".join(words[slice(*span)]), kinds.LENGTH)), (0, 0))
    material = _FILLER.sub("", " ".join(words[:start] + words[end:]))
    return {
        key: value for key, value in {"thickness": " ".join(words[start:end]), "material": material}.items() if value
    } | keys


def _insulation(transcript: Transcript) -> list[Layer]:
    layers = []
    given = [entry for entry in transcript.entries if entry.section == "given" and entry.name.startswith("insulation")]
    for entry in sorted(given, key=lambda one: one.name != "insulation"):
        key = entry.name.partition("_")[2]
        if not key and folded(entry.text or "") in _NONE:
            transcript.renamed.append(f"{entry.as_typed} as a bare wall")
        elif not key:
            layers += _listed(entry)
        elif layers[1:] or (layers and key in layers[0].keys):
            transcript.refuse(entry, f"The insulation already has its {key}. Keep one; or list each layer in full.")
            continue
        else:
            layers = layers or [Layer(entry)]
            layers[0].keys[key] = entry.node
        transcript.drop(entry)
    if not layers and "insulation_material" in transcript.names("sweep"):
        layers.append(Layer(next(entry for entry in transcript.entries if entry.name == "insulation_material")))
    return layers


def _completed(layer: Layer, transcript: Transcript) -> Node:
    keys, entry = layer.keys, layer.entry
    if "r_value" in keys and not keys.keys() & {"thickness", "conductivity"}:
        _thickness_from_rating(layer, transcript)
    if rating := keys.pop("r_value", None):
        conductivity = _conductivity(first_text(keys.get("thickness")) or "", first_text(rating) or "")
        if "conductivity" in keys or not conductivity:
            message = (
                "An R-value stands in place of a `conductivity`, and needs the `thickness` that it is for. Give both "
                f"with their units: {listing(('1.4 m2 K/W', f'8 {_US_RESISTANCE}'))}."
            )
            transcript.report(entry.path, rating, message)
        else:
            keys["conductivity"] = replace(rating, value=conductivity[0])
            transcript.notes.append(
                f"An R-value of {conductivity[1]} is taken as that of a flat sheet {first_text(keys['thickness'])} "
                f"thick, so the layer's conductivity is {conductivity[0]}."
            )
    is_informal = entry.name != "wall_layers" or not child(entry.node, "conductivity")
    if "conductivity" in keys and "material" in keys and is_informal:
        transcript.notes.append(f"The given conductivity is used for the {first_text(keys.pop('material'))}.")
    return replace(entry.node, value=keys) if keys or isinstance(entry.node.value, str) else entry.node


def _thickness_from_rating(layer: Layer, transcript: Transcript) -> None:
    """Duct wrap is sold by its R-value alone, and is of glass fibre. `R-6` is in the units of the case's lengths."""
    rating, material = layer.keys["r_value"], first_text(layer.keys.get("material"))
    is_a_duct = "air" in (first_text(transcript.get("fluid")) or "").lower() and not transcript.given("nominal_size")
    key = find_material(material) if material else "glass_fibre" * is_a_duct
    text = re.sub(r"^R ?-? ?", "", first_text(rating) or "")
    units = {
        read_quantity(one.text or "", kinds.LENGTH).unit.label for one in transcript.entries[:100] if length_of(one)
    }
    if reads_as(text, kinds.NUMBER) and units and (units <= {"in", "ft"} or units <= {"mm", "cm", "m"}):
        is_us = units <= {"in", "ft"}
        text += (
            f" {_US_RESISTANCE}" if is_us else " m2 K/W" * (read_quantity(text, kinds.NUMBER).value < _MOST_SI_RATING)
        )
    if key and reads_as(text, kinds.AREA_RESISTANCE):
        thickness = read_quantity(text, kinds.AREA_RESISTANCE).value * MATERIALS[key].conductivity
        layer.keys |= {
            "thickness": replace(rating, value=f"{1000 * thickness:.3g} mm"),
            "r_value": replace(rating, value=text),
        }
        layer.keys.pop("material", None)
        transcript.notes.append(
            f"With no thickness given, the layer is as thick as {MATERIALS[key].name} of that R-value."
        )


def _conductivity(thickness: str, rating: str) -> tuple[str, str] | None:
    """With the R-value in its unit. A bare one is in the only unit that makes the layer an insulant."""
    rating = re.sub(r"^R ?-? ?", "", rating)
    bare = reads_as(rating, kinds.NUMBER)
    for text in (f"{rating} m2 K/W", f"{rating} {_US_RESISTANCE}") if bare else (rating,):
        try:
            readings = read_quantity(thickness, kinds.LENGTH), read_quantity(text, kinds.AREA_RESISTANCE)
            value = readings[0].value / readings[1].value
        except (Unreadable, ZeroDivisionError):
            return None
        if readings[1].uncertainty is None and (not bare or _INSULANTS[0] <= value <= _INSULANTS[1]):
            return f"{value:.6g} W/(m K)", text
    return None
