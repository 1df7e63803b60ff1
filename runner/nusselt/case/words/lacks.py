"""What a case still lacks, and what it has no place for."""

from collections.abc import Collection

from nusselt.case.words.lexicon import Lexicon
from nusselt.case.words.name_phrases import tokens

INSULATION = {"insulation", "insulation_thickness", "insulation_material", "insulation_conductivity"}
_OUTER_SURFACES = ("outer_surface_temperature", "max_outer_surface_temperature", "min_outer_surface_temperature")
HEATS = ("heat_rate", "heat_rate_per_length", "heat_flux")


def lacking_names(present: Collection[str], given: Collection[str], lexicon: Lexicon) -> set[str]:
    """The names of which the case cannot be solved without one."""
    form = lexicon.form
    needed = [*form.required, *form.requires(given), *(group for name in given for group in form.needs.get(name, ()))]
    if INSULATION & {*present}:
        needed.append(("outside_temperature",))
        if "insulation" not in given:
            needed += [("insulation_thickness",), ("insulation_conductivity", "insulation_material")]
    groups = [set(group) for group in needed if not {*present} & set(group)]
    if not {*present} & set(form.thermal) and not any(group & set(form.thermal) for group in groups):
        groups.append({*form.thermal, *({"outlet_temperature"} & set(form.results) - {*present})})
    if not {*given} & {*form.thermal, *HEATS}:
        # A heat rate stands in for what holds the surface's temperature.
        groups.append({*HEATS[:2]} - {*present})
    # A solid has an initial temperature only where it cools for a time.
    return set().union(*groups) - (set() if {"time", "final_temperature"} & {*present} else {"initial_temperature"})


def has_no_part(name: str, present: set[str], lexicon: Lexicon) -> bool:
    """Whether the case lacks what a meaning belongs to: a solid's density where no solid cools."""
    if name in INSULATION:
        return not present & (INSULATION | {"insulation_r_value"})
    if name in ("dew_point_margin", "condensate_flow"):
        return ("outside_humidity" in present) != (name == "dew_point_margin")
    if name == "service_coefficient":
        return "overall_coefficient" not in present
    if name == "humidity":
        return "air" not in tokens(dict(lexicon.fluids).get("", ""))
    if name == "pipe_conductivity":
        return not present & {"pipe_wall_thickness", "pipe_outer_diameter", "nominal_size"}
    if name in (*_OUTER_SURFACES, "outlet_surface_temperature"):
        return ("outside_temperature" in present) != (name in _OUTER_SURFACES)
    needs = () if name in lexicon.form.thermal else lexicon.form.needs.get(name, ())
    return any(not present & set(group) for group in needs)
