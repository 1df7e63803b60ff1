"""Givens that stand in for another, which is worked out or looked up: an altitude, a cladding, a solid's material."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache

from nusselt.case.wording import folded, listing
from nusselt.case.words.insulation import in_unit, length_of, take_material
from nusselt.case.words.lexicon import Lexicon, Meaning, reads_as
from nusselt.case.words.name_phrases import Phrasebook, expanded
from nusselt.case.words.transcript import Entry, Transcript, child
from nusselt.hardware import soils
from nusselt.hardware.finishes import find_finish
from nusselt.hardware.materials import MATERIALS, SOLIDS, find_material
from nusselt.hardware.pipes import UnknownPipe, find_pipe
from nusselt.problems.declaration import FLOWS
from nusselt.quantities.synonyms import STAND_INS
from nusselt.units.kinds import NUMBER, Kind
from nusselt.units.reader import read_quantity

# The givens that follow, and why.
Found = tuple[dict[str, str], str] | None

_COVER = "cover"
_MASS_FLUX = Kind("mass flux", "kg/(m^2 s)", "kg/(m²·s)", "lb/(ft^2 h)", "lb/(ft²·h)")
_HIGHEST_SITE = 6000  # m
# A gas's specific gravity is against air, and no liquid here is lighter than this.
_LIGHTEST_LIQUID = 0.4
_SOLID = ("solid_density", "solid_specific_heat", "solid_conductivity")


@cache
def _book(nouns: str) -> Phrasebook[str]:
    phrases = ((words, name) for name, wordings in STAND_INS.items() for words in expanded(wordings))
    return Phrasebook(phrases, idle=(*nouns.split(), "fluid", "oil"))


def stands_in_for(entry: Entry, lexicon: Lexicon) -> str:
    names = _book(lexicon.problem.terms.nouns).look_up(entry.typed)
    return next((name for name in names if name in lexicon.names and isinstance(entry.node.value, str)), "")


def read_stand_ins(transcript: Transcript, lexicon: Lexicon) -> None:
    """One that cannot be worked out is left to be asked about."""
    for entry in [entry for entry in transcript.entries[:100] if entry.section == "given" and not entry.meanings]:
        name = stands_in_for(entry, lexicon)
        named = transcript.names("given", "sweep", "find")
        if name == "burial_depth" and length_of(entry) and name not in named:
            entry.meanings = [Meaning(name, _COVER)]
        elif name in _READERS and (found := _READERS[name](entry, transcript, lexicon)):
            givens = {name: value for name, value in found[0].items() if name not in named}
            transcript.drop(entry)
            for name, value in givens.items():
                transcript.add(name, value, entry)
                transcript.source.as_typed["given", name] = f"{entry.typed}: {entry.text}"
            read = listing((f"{name}: {value}" for name, value in givens.items()), "and") if givens else ""
            transcript.notes.append(
                f"{entry.as_typed} is read as {read}, {found[1]}."
                if givens
                else f"{entry.as_typed} is not used: nothing that the case lacks follows from it."
            )


def _emissivity(entry: Entry, transcript: Transcript, _: Lexicon) -> Found:
    named = transcript.names("given", "sweep", "find")
    if re.search(r"\d", entry.text or ""):
        return None
    if named & {"emissivity", "burial_depth", "outside_coefficient", "outside_fluid"}:
        return {}, ""
    finish = find_finish(entry.text or "")
    return finish and ({"emissivity": f"{finish.emissivity}"}, f"which is typical of {finish.name}: {finish.source}")


def _soil(entry: Entry, transcript: Transcript, _: Lexicon) -> Found:
    if "soil_conductivity" in transcript.names("given", "sweep", "find"):
        return None if re.search(r"\d", entry.text or "") else ({}, "")
    if not (conductivity := soils.soil_conductivity(entry.text or "")):
        return None
    transcript.source.warn(
        f"{entry.as_typed} has only a typical conductivity, and a site's may be far from it. Give `soil_conductivity`."
    )
    return {"soil_conductivity": f"{conductivity} W/(m K)"}, f"by {soils.SOURCE}"


def _pressure(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> Found:
    from fluids.atmosphere import ATMOSPHERE_1976

    height = length_of(entry)
    is_open_air = "air" in dict(lexicon.fluids).get("", "").lower() and not transcript.given("pressure")
    if not height or height > _HIGHEST_SITE or not is_open_air:
        return None
    return {"pressure": f"{ATMOSPHERE_1976(height).P / 1000:.2f} kPa"}, "by the 1976 standard atmosphere"


def _density(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> Found:
    is_gas = any(word in dict(lexicon.fluids).get("", "").lower() for word in ("gas", "air", "vapo", "methane"))
    if not reads_as(entry.text or "", NUMBER) or is_gas or transcript.given("density"):
        return None
    reading = read_quantity(entry.text or "", NUMBER)
    if reading.value < _LIGHTEST_LIQUID or reading.uncertainty is not None:
        return None
    return {"density": f"{1000 * reading.value:.6g} kg/m3"}, "against water at 1000 kg/m³"


def _roughness(entry: Entry, transcript: Transcript, _: Lexicon) -> Found:
    bore = transcript.given("diameter")
    if not (bore and (size := length_of(bore)) and reads_as(entry.text or "", NUMBER)) or transcript.given("roughness"):
        return None
    return {"roughness": in_unit(size * read_quantity(entry.text or "", NUMBER).value, bore)}, "with this bore"


def _mass_flow(entry: Entry, transcript: Transcript, _: Lexicon) -> Found:
    bore, shape = transcript.given("diameter"), transcript.get("shape")
    is_round = bore and (not shape or shape.value == "circle") and not transcript.given("fin_count")
    if not (bore and is_round and (size := length_of(bore)) and reads_as(entry.text or "", _MASS_FLUX)):
        return None
    flow = read_quantity(entry.text or "", _MASS_FLUX).value * math.pi * size**2 / 4
    return None if transcript.names("given") & {*FLOWS} else ({"mass_flow": f"{flow:.6g} kg/s"}, "through this bore")


def _solid(entry: Entry, transcript: Transcript, _: Lexicon) -> Found:
    """Only a solid that cools or warms has a use for its material."""
    named = transcript.names("given", "sweep", "find")
    if "initial_temperature" not in named or named >= {*_SOLID[:2]}:
        return None if reads_as(entry.text or "", NUMBER) else ({}, "")
    if (key := find_material(entry.text or "")) not in SOLIDS:
        return None
    values = (f"{SOLIDS[key][0]} kg/m3", f"{SOLIDS[key][1]} J/(kg K)", f"{MATERIALS[key].conductivity:g} W/(m K)")
    return dict(zip(_SOLID, values, strict=True)), f"near room temperature: {MATERIALS[key].source}"


def _sheet_metal(entry: Entry, *_: object) -> Found:
    """A duct that is not round has no wall of its own, and a metal one would add nothing to its resistance."""
    key = find_material(take_material(entry.text or "")[1]) or ("steel" if "metal" in folded(entry.text or "") else "")
    return ({}, "") if key and MATERIALS[key].is_metal else None


_READERS: dict[str, Callable[[Entry, Transcript, Lexicon], Found]] = {
    "emissivity": _emissivity,
    "soil_conductivity": _soil,
    "pressure": _pressure,
    "density": _density,
    "roughness": _roughness,
    "mass_flow": _mass_flow,
    "solid_density": _solid,
    "wall_layers": _sheet_metal,
}


def read_cover(transcript: Transcript) -> None:
    """The cover is to the top of the pipe, so its layers must be known first."""
    cover = transcript.given("burial_depth")
    if not (cover and cover.meanings[0].sense == _COVER):
        return
    if (outer := _outer_diameter(transcript)) is None:
        transcript.refuse(cover, "Give `burial_depth`, which is to the pipe's axis: the cover, and half the pipe.")
        return
    depth = in_unit((length_of(cover) or 0) + outer / 2, cover)
    transcript.source.as_typed["given", "burial_depth"] = f"{cover.typed}: {cover.text}"
    transcript.notes.append(f"{cover.as_typed} is to the top of the pipe, so its axis is {depth} deep.")
    cover.typed, cover.meanings, cover.node = cover.name, [Meaning(cover.name)], replace(cover.node, value=depth)


def _outer_diameter(transcript: Transcript) -> float | None:
    """None where a size is not one known length."""
    bore, size, schedule, layers = map(transcript.given, ("diameter", "nominal_size", "schedule", "wall_layers"))
    sizes = [length_of(bore)] if bore else []
    if size and schedule:
        try:
            pipe = find_pipe(size.text or "", schedule.text or "")
        except UnknownPipe:
            return None
        sizes = [pipe.bore + 2 * pipe.wall]
    if not sizes or any(
        "thickness" in name or "diameter" in name or "size" in name for name in transcript.names("sweep")
    ):
        return None
    for layer in layers.node.value if layers and isinstance(layers.node.value, list) else ():
        thickness = child(layer, "thickness")
        metres = length_of(Entry("thickness", thickness, "given", ())) if thickness else None
        sizes.append(metres and 2 * metres)
    return None if None in sizes else sum(filter(None, sizes))
