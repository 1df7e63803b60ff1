"""One quantity of a case: read in its unit, and held to its physical bounds."""

from typing import Any

from nusselt.case.model import Given
from nusselt.case.source import Path, Source
from nusselt.case.wording import listing, quoted
from nusselt.problems.declaration import Form
from nusselt.quantities import BY_NAME
from nusselt.quantities.sides import sided, unsided
from nusselt.sheet.quantity import Quantity
from nusselt.units import kinds
from nusselt.units.reader import Reading, Unit, Unreadable, read_number, read_quantity

# Quantities that are easily typed under each other's names.
_SIBLINGS = (
    ("mass_flow", "volume_flow", "velocity"),
    ("viscosity", "kinematic_viscosity"),
    ("heat_flux", "heat_rate", "heat_rate_per_length"),
    ("pressure_drop", "head_loss", "pressure_gradient"),
    ("outside_coefficient", "outside_velocity"),
)


def explain(error: Unreadable, name: str) -> str:
    """The reader's message, with the name that would suit what was typed."""
    side, plain = unsided(name)
    siblings = (sided(other, side) for group in _SIBLINGS if plain in group for other in group)
    suited = [
        other for other in siblings if other in BY_NAME and error.found and BY_NAME[other].kind.si == error.found.si
    ]
    return f"{error} Or keep the value, and use {listing(suited)}." if suited else str(error)


def out_of_bounds(quantity: Quantity, typed: str) -> str:
    return f"`{quantity.name}` must be {quantity.bounds.words}, not {quoted(typed)}."


def read_plain(
    source: Source, path: Path, typed: str | None, kind: kinds.Kind, unit: Unit | None = None
) -> Reading | None:
    """A value that is neither uncertain nor at reference conditions."""
    reading = read(source, path, typed, kind, unit)
    if reading and (reading.uncertainty is not None or reading.unit.reference):
        what = "an uncertainty" if reading.uncertainty is not None else "a flow at reference conditions"
        source.report(path, f"This cannot be {what}: only a given can.")
        return None
    return reading


def read(source: Source, path: Path, typed: str | None, kind: kinds.Kind, unit: Unit | None = None) -> Reading | None:
    """None where there is a fault, which is then on the source's list."""
    if typed is None:
        return None
    try:
        return read_quantity(typed, kind, unit)
    except Unreadable as error:
        source.report(path, explain(error, next((str(part) for part in path[::-1] if part in BY_NAME), "")))
        return None


def read_given(source: Source, path: Path, entry: Any, name: str, form: Form | None = None) -> Given:
    """A given whose value is at fault still counts as given, so that it is not also reported as missing."""
    detailed = isinstance(entry, dict)
    typed, at = (entry.get("value"), (*path, "value")) if detailed else (entry, path)
    quantity = form.quantity(name) if form else BY_NAME[name]
    reading = read(source, at, typed, quantity.kind)
    if reading and not quantity.bounds.admit(reading.value):
        source.report(at, out_of_bounds(quantity, typed))
    elif reading and reading.uncertainty is not None and quantity.bounds.whole:
        source.report(at, f"`{name}` is a count, so it has no uncertainty.")
    elif reading:
        origin = (entry.get("source") or "") if detailed else ""
        return Given(name, path, typed, reading.value, reading.unit, reading.uncertainty, origin)
    return Given(name, path, typed or "")


def is_zero(entry: Any, name: str) -> bool:
    """Of a given that has yet to be read. `read_given` reports any fault."""
    typed = entry.get("value") if isinstance(entry, dict) else entry
    try:
        return typed is not None and read_quantity(typed, BY_NAME[name].kind).value == 0
    except Unreadable:
        return False


def read_whole_number(source: Source, path: Path, typed: str | None, least: int, most: int) -> int | None:
    if typed is None:
        return None
    try:
        number = read_number(typed)
    except Unreadable:
        number = least - 1
    if number != int(number) or not least <= number <= most:
        source.report(path, f"`{path[-1]}` must be a whole number from {least} to {most:,}, not {quoted(typed)}.")
        return None
    return int(number)
