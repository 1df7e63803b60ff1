"""A duct from the side, with its section beside it."""

import math

from nusselt.drawing.canvas import CHAIN, DASHED, FAINT, FLOW, FLUID, HEAT, INK, LEADING, SOLID, Canvas
from nusselt.drawing.labels import Label, listed, words
from nusselt.report.labelling import Data
from nusselt.report.views.duct.duct_walls import Walls
from nusselt.report.views.duct.end_view import draw_section

LEFT, RIGHT, AXIS = 52, 378, 100
HALF, CORE = 26, 8
TOP, BOTTOM = AXIS - HALF, AXIS + HALF
MIDDLE = (LEFT + RIGHT) / 2
FLOWS = ("mass_flow", "volume_flow", "velocity")


def draw_duct(canvas: Canvas, data: Data) -> None:
    walls = Walls(data.shape or "circle", data.details.get("heated", ""), data.details.get("layers", ()), data)
    station = "bulk_temperature" in data and "inlet_temperature" not in data and "inlet_quality" not in data
    _draw_walls(canvas, walls)
    if walls.shape == "circle":
        _draw_inserts(canvas, data)
    _draw_heat(canvas, data, walls)
    _draw_outside(canvas, data, TOP - walls.depth)

    y = BOTTOM + walls.depth + 22
    if "length" in data or not station:
        canvas.across(LEFT, RIGHT, y - 18, y)
        canvas.write((MIDDLE, y - 5), [data.label("length")], "centre")
    _draw_course(canvas, data, y + 12)
    held = data.get("velocity", math.nan) == 0
    inlet, outlet = _stream_lines(data, station, held)
    for x in () if held else (8, RIGHT + 4):
        for offset in (-17, 17) if walls.shape == "annulus" else (-13, 0, 13):
            canvas.arrow((x, AXIS + offset), (x + 38, AXIS + offset))
    canvas.write((8, y + 20), inlet, colour=FLOW)
    canvas.write((RIGHT + 42, y + 20), outlet, "right", FLOW)
    if station and not held:
        canvas.line([(RIGHT - 40, TOP - 4), (RIGHT - 40, y + 6)], FLOW, 1.0, DASHED)
    canvas.write((8, y + 24 + LEADING * max(len(inlet), len(outlet))), walls.lines())
    draw_section(canvas, data, walls)


def _stream_lines(data: Data, station: bool, held: bool) -> tuple[list[Label], list[Label]]:
    if held:
        return [words("No flow, held at ") + data.label("bulk_temperature")], []
    flow = data.known(*FLOWS) or [data.label("velocity")]
    if station:
        return flow, data.noted("bulk_temperature", " at the station") + data.known("pressure_drop")
    outlet = data.known("outlet_temperature", "measured_outlet_temperature", "pressure_drop")
    outlet += data.known("outlet_quality") * (data.get("outlet_quality", 1) < 1)
    return data.known("inlet_temperature", "inlet_quality") + flow, outlet


def _draw_walls(canvas: Canvas, walls: Walls) -> None:
    for reach, shade in walls.bands():
        canvas.rectangle(
            (LEFT, TOP - reach), (RIGHT, BOTTOM + (0 if walls.floor_insulated else reach)), shade, INK, 0.5
        )
    canvas.rectangle((LEFT, TOP), (RIGHT, BOTTOM), FLUID)
    faces = [(TOP, not walls.core_heated, 6), (BOTTOM, not (walls.core_heated or walls.floor_insulated), -6)]
    if walls.shape == "annulus":
        canvas.rectangle((LEFT, AXIS - CORE), (RIGHT, AXIS + CORE), SOLID)
        faces += [(AXIS - CORE, walls.core_heated, -5), (AXIS + CORE, walls.core_heated, 5)]
    for y, heated, behind in faces:
        canvas.line([(LEFT, y), (RIGHT, y)], HEAT if heated else INK, 2.6 if heated else 1.0)
        if not heated:
            canvas.hatch(LEFT, RIGHT, y, behind)
    canvas.line([(LEFT, AXIS), (RIGHT, AXIS)], FAINT, 0.5, CHAIN)


def _draw_inserts(canvas: Canvas, data: Data) -> None:
    if "tape_twist_ratio" in data:
        pitch = 2 * HALF * min(max(data.get("tape_twist_ratio"), 1), 3)
        edge = [(x, (HALF - 2) * math.cos(math.pi * (x - LEFT) / pitch)) for x in range(LEFT, RIGHT + 1, 2)]
        canvas.polygon([(x, AXIS - y) for x, y in edge] + [(x, AXIS + y) for x, y in reversed(edge)], SOLID, INK, 0.8)
    if "coil_pitch" in data:
        pitch = 2 * HALF * data.ratio("coil_pitch", "diameter", 1, 0.4, 2.5)
        wire = [(x, AXIS + (HALF - 3) * math.cos(math.tau * (x - LEFT) / pitch)) for x in range(LEFT, RIGHT + 1)]
        canvas.line(wire, FAINT, 2.0)
    if "fin_count" in data:
        height = 2 * HALF * data.ratio("fin_height", "diameter", 0.1, 0.1, 0.3)
        for wall, inward in ((TOP, 1), (BOTTOM, -1)):
            canvas.rectangle((LEFT, wall + inward), (RIGHT, wall + inward * (1 + height)), SOLID, INK, 0.6)


def _draw_heat(canvas: Canvas, data: Data, walls: Walls) -> None:
    sign, clear = data.sign("heat_rate", "heat_flux", "heat_rate_per_length"), TOP - walls.depth - 20
    surface, fluid = (2, HALF - 2) if walls.core_heated else (HALF + walls.depth + 14, HALF - 16)
    for x in (MIDDLE - 45, MIDDLE, MIDDLE + 45):
        canvas.bold_arrow((x, AXIS - surface), (x, AXIS - fluid), sign)
    if walls.core_heated:
        canvas.bold_arrow((MIDDLE, AXIS + surface), (MIDDLE, AXIS + fluid), sign)
    rate = "heat_rate" if "heat_rate" in data else "heat_rate_per_length"
    canvas.write_above((MIDDLE - 62, clear), data.known(rate, "heat_flux"), colour=HEAT)
    varies = data.get("outlet_surface_temperature", data.get("surface_temperature")) != data.get("surface_temperature")
    if lines := data.known("surface_excess") + data.noted("surface_temperature", " mean" * varies):
        canvas.leader((LEFT + 30, AXIS - CORE if walls.core_heated else TOP), (LEFT + 16, clear + 7))
        canvas.write_above((8, clear), lines)


def _draw_outside(canvas: Canvas, data: Data, top: float) -> None:
    if "burial_depth" in data:
        _draw_soil(canvas, data, top)
        return
    lines = data.known("outside_temperature", "outside_coefficient") + data.noted("dew_point", ", the dew point")
    if "outside_temperature" in data and not ("outside_coefficient" in data or "outside_velocity" in data):
        lines += data.known("overall_coefficient")
    if "outside_velocity" in data:
        lines.append(data.label("outside_velocity") if data.get("outside_velocity") else words("Still surroundings"))
    if data.get("emissivity") > 0:
        lines.insert(0, listed(data.known("emissivity", "surroundings_temperature")))
        canvas.wavy_arrow((RIGHT - 70, top - 2), (RIGHT - 54, top - 30), _radiation_sign(data))
    canvas.write_above((RIGHT - 42, min(top - 20, 44)), lines)


def _draw_soil(canvas: Canvas, data: Data, top: float) -> None:
    ground, x = top - 62, RIGHT - 40
    canvas.line([(LEFT - 30, ground), (RIGHT + 40, ground)], INK, 1.2)
    canvas.hatch(LEFT - 30, RIGHT + 40, ground, -5)
    canvas.write((LEFT - 30, ground - 5), data.noted("outside_temperature", " at the ground's surface"))
    canvas.dimension((x, ground), (x, AXIS))
    canvas.write((x + 6, ground + 22), [data.label("burial_depth"), *data.known("soil_conductivity")])


def _draw_course(canvas: Canvas, data: Data, y: float) -> None:
    """The duct is drawn straight and level, so a rise or a helix gets a small figure of its own beneath it."""
    x = MIDDLE - 58
    if "helix_diameter" in data:
        turns = [step / 24 for step in range(4 * 24 + 1)]
        canvas.line(
            [(x + 4 + 8 * t - 4 * math.cos(math.tau * t), y + 8 - 8 * math.sin(math.tau * t)) for t in turns], INK, 1.2
        )
        canvas.write((x + 46, y + 12), data.noted("helix_diameter", ", helix"))
        y += 24
    if data.get("rise"):
        low, high = (y + 16, y) if data.get("rise") > 0 else (y, y + 16)
        canvas.line([(x, low), (x + 38, low), (x + 38, high)], FAINT, 0.7, DASHED)
        canvas.arrow((x, low), (x + 38, high))
        canvas.write((x + 46, y + 12), data.known("rise"))


def _radiation_sign(data: Data) -> int:
    surroundings = data.get("surroundings_temperature", data.get("outside_temperature", math.nan))
    excess = data.get("outer_surface_temperature", math.nan) - surroundings
    return (excess > 0) - (excess < 0)
