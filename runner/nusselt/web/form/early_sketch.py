"""The sketch above the form."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from nusselt.hardware.materials import MATERIALS
from nusselt.quantities import BY_NAME, givens
from nusselt.report.view import sketch
from nusselt.units.preferences import Preferences, Typed
from nusselt.units.reader import Unreadable, read_quantity
from nusselt.web.form.fields import Fields
from nusselt.web.outline import LAYERS, path_of, spelt


def early_sketch(fields: Fields) -> str:
    """Drawn from whichever givens can be read, so that it is there before the case solves."""
    outline, values = fields.outline, {}
    typed = []
    if not outline.problem:
        return ""
    for name in filter(BY_NAME.__contains__, outline.given):
        with suppress(Unreadable):
            reading = read_quantity(fields.typed(path_of(name)) or "", BY_NAME[name].kind)
            bounds = (outline.form.at_rest or outline.form).quantity(name).bounds
            if bounds.admit(reading.value) and not reading.unit.reference:
                values[name] = reading.value
                typed.append(Typed(BY_NAME[name].symbol, BY_NAME[name].kind, reading.unit, value=reading.value))
    walls = outline.form.words("heated") or ("",)
    heated = spelt(fields.case.get(("method", "heated")), walls) or walls[0]
    materials = (fields.case.get((*LAYERS, index, "material")) for index in range(outline.layer_count))
    layers = [MATERIALS[name].name if (name := spelt(typed, MATERIALS)) else "" for typed in materials]
    details: dict[str, Any] = {"heated": heated, "layers": layers[: givens.MAX_LAYERS]}
    for name, worded in outline.form.worded.items():
        details[name] = spelt(fields.case.get(path_of(name)), worded.words) or worded.default
    style = replace(fields.style, preferences=Preferences({}, tuple(typed), fields.case.has(("report", "units"))))
    return sketch(outline.problem, outline.shape, values, style, **details)
