"""Of the meanings that a name's words allow, those that the rest of the case leaves."""

from nusselt.case.words.lacks import INSULATION, has_no_part
from nusselt.case.words.lexicon import Lexicon, Meaning, kind_of
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.transcript import Entry, Transcript, first_text
from nusselt.problems.declaration import FLOWS
from nusselt.quantities.givens import PROPERTIES, SETTING_NAMES
from nusselt.quantities.sides import SIDES, sided

# Each is of one place along a duct, so a temperature beside them is the fluid's there.
_OF_THE_FILM = {"heat_transfer_coefficient", "nusselt", "reynolds", "prandtl", "friction_factor", "velocity"}
_OUTSIDE_FILMS = ("outside_coefficient", "outside_velocity", "burial_depth", "overall_coefficient", "emissivity")


def narrowed(entry: Entry, transcript: Transcript, lexicon: Lexicon) -> list[Meaning]:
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
        keep(names() - {"volume_flow"} if entry.typed.strip() == "q" else set())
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
        keep(inlet_or_bulk(given, present | transcript.names("require", "expect")))
        if sought and sought <= _OF_THE_FILM:
            keep({"bulk_temperature"})
    if "outlet_temperature" in names() and not present & {*INSULATION, *_OUTSIDE_FILMS}:
        keep(names() - {"outside_temperature"})
    # Of a result and an input, a given is the input.
    if len({kind_of(name) for name in names()}) == 1 and "outside_temperature" not in names():
        keep(names() & {*form.inputs, *lexicon.parts, *form.fluid_inputs})
    return meanings


def inlet_or_bulk(given: set[str], present: set[str]) -> set[str]:
    """Along a wall that heats it, "the fluid's temperature" may be either, and the two answers are far apart."""
    if "outlet_temperature" in present:
        return {"inlet_temperature"}
    if "length" not in present or ("outside_temperature" in present and not present & {*FLOWS}):
        return {"bulk_temperature"}
    return set() if given & {"surface_temperature", "heat_flux", "surface_excess"} else {"inlet_temperature"}
