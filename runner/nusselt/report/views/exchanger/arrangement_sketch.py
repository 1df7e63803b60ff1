"""How the streams meet, with the temperature at each of the four ends."""

from nusselt.drawing.canvas import FAINT, FLOW, FLUID, HEAT, INK, Canvas, Point
from nusselt.drawing.labels import Label, listed, words
from nusselt.quantities.sides import SIDES, opposite, sided
from nusselt.report.labelling import Data

LEFT, RIGHT, TOP, BOTTOM = 195, 445, 50, 114
MIDDLE = (TOP + BOTTOM) / 2
_REACH, _NOZZLE = 46, 30
_COLOURS, _FILLS = {"hot": HEAT, "cold": FLOW}, {"hot": "#fbeae3", "cold": FLUID}
_MOST_SHELLS = 3


def draw_arrangement(canvas: Canvas, data: Data) -> None:
    inner = data.details.get("tube_side") or ("cold" if data.shape == "shell_and_tube" else "hot")
    outer = opposite(inner)
    draw = {"crossflow": _crossflow, "shell_and_tube": _shells}.get(data.shape, _double_pipe)
    draw(canvas, data, inner, outer)


def _inlet(data: Data, side: str) -> list[Label]:
    if sided("temperature", side) in data:
        return [data.label(sided("temperature", side)), words("vapour" if side == "hot" else "liquid")]
    return [data.label(sided("inlet_temperature", side)), *data.known(sided("mass_flow", side))]


def _outlet(data: Data, side: str) -> list[Label]:
    if sided("temperature", side) in data:
        return [words("condensate" if side == "hot" else "vapour")]
    return [data.label(sided("outlet_temperature", side))]


def _level(canvas: Canvas, side: str, lines: list[Label], end: Point, inward: bool) -> None:
    """A stream through the left or the right end."""
    away = -1 if end[0] < (LEFT + RIGHT) / 2 else 1
    far = (end[0] + away * _REACH, end[1])
    canvas.arrow(*((far, end) if inward else (end, far)), _COLOURS[side], 1.8)
    at = (far[0] + 6 * away, end[1] + 4)
    canvas.write(at, lines, "left" if away > 0 else "right", _COLOURS[side])


def _upright(canvas: Canvas, side: str, lines: list[Label], end: Point, inward: bool) -> None:
    """A stream through the top or the bottom."""
    away = -1 if end[1] <= TOP else 1
    far = (end[0], end[1] + away * _NOZZLE)
    canvas.arrow(*((far, end) if inward else (end, far)), _COLOURS[side], 1.8)
    canvas.write((end[0] + 10, end[1] + away * 19 + 5), [listed(lines)], colour=_COLOURS[side])


def _double_pipe(canvas: Canvas, data: Data, inner: str, outer: str) -> None:
    canvas.rectangle((LEFT + 14, TOP), (RIGHT - 14, BOTTOM), _FILLS[outer], INK, 1.3)
    canvas.rectangle((LEFT, MIDDLE - 12), (RIGHT, MIDDLE + 12), _FILLS[inner], INK, 1.3)
    _level(canvas, inner, _inlet(data, inner), (LEFT, MIDDLE), inward=True)
    _level(canvas, inner, _outlet(data, inner), (RIGHT, MIDDLE), inward=False)
    first, last = (LEFT + 32, RIGHT - 32)[:: 1 if data.shape == "parallel_flow" else -1]
    _upright(canvas, outer, _inlet(data, outer), (first, TOP), inward=True)
    _upright(canvas, outer, _outlet(data, outer), (last, BOTTOM), inward=False)
    centre, way = (LEFT + RIGHT) / 2, 30 if last > first else -30
    canvas.arrow((centre - 30, MIDDLE), (centre + 30, MIDDLE), _COLOURS[inner])
    for y in (TOP + 10, BOTTOM - 10):
        canvas.arrow((centre - way, y), (centre + way, y), _COLOURS[outer])


def _shells(canvas: Canvas, data: Data, inner: str, outer: str) -> None:
    """Stacked: the shell's stream goes down through them, and the tubes' stream up."""
    count, passes = data.get("shell_passes", 1), data.get("tube_passes", 2)
    shells, turns = int(min(count, _MOST_SHELLS)), passes != count
    height = 64 if shells == 1 else 40
    tops = [TOP + index * (height + 10) for index in range(shells)]
    near, far = LEFT + 28, RIGHT - 36
    way: list[Point] = []
    for index, top in enumerate(tops):
        canvas.rectangle((LEFT, top), (RIGHT, top + height), _FILLS[outer], INK, 1.3)
        for number, x in enumerate(range(LEFT + 52, RIGHT - 40, 34)):
            gap = (0, -height / 4) if number % 2 == 0 else (height / 4, 0)
            canvas.line([(x, top + gap[0]), (x, top + height + gap[1])], FAINT, 1.2)
        if index:
            x = far if index % 2 else near
            canvas.arrow((x, top - 14), (x, top + 4), _COLOURS[outer], 1.4)
        upper, lower = top + 0.3 * height, top + 0.7 * height
        straight = [(LEFT - 10, top + height / 2), (RIGHT + 10, top + height / 2)][:: -1 if index % 2 else 1]
        way += [(LEFT - 10, upper), (RIGHT - 14, upper), (RIGHT - 14, lower), (LEFT - 10, lower)] if turns else straight
    canvas.line(way, _COLOURS[inner], 2.4)
    _level(canvas, inner, _outlet(data, inner), way[0], inward=False)
    _level(canvas, inner, _inlet(data, inner), way[-1], inward=True)
    bottom = tops[-1] + height
    _upright(canvas, outer, _inlet(data, outer), (near, TOP), inward=True)
    _upright(canvas, outer, _outlet(data, outer), (far if shells % 2 else near, bottom), inward=False)
    counts = data.noted("tube_passes", " tube passes" if passes > 1 else " tube pass")
    counts += data.noted("shell_passes", " shells") * (count > 1) + data.noted("tubes", " tubes")
    canvas.write((RIGHT + 24, TOP + 8 if turns else TOP - 24), counts)


def _crossflow(canvas: Canvas, data: Data, level: str, upright: str) -> None:
    """A stream that is not mixed is kept in its lanes."""
    left, right, bottom = LEFT + 55, RIGHT - 55, BOTTOM + 16
    canvas.rectangle((left, TOP), (right, bottom), "#f4f4f4", INK, 1.3)
    mixed = data.details.get("mixed")
    if mixed not in (level, "both"):
        for y in range(TOP + 16, bottom, 16):
            canvas.line([(left, y), (right, y)], _COLOURS[level], 0.9)
    if mixed not in (upright, "both"):
        for x in range(left + 14, right, 14):
            canvas.line([(x, TOP), (x, bottom)], _COLOURS[upright], 0.9)
    centre, middle = (left + right) / 2, (TOP + bottom) / 2
    _level(canvas, level, _inlet(data, level), (left, middle), inward=True)
    _level(canvas, level, _outlet(data, level), (right, middle), inward=False)
    _upright(canvas, upright, _inlet(data, upright), (centre, TOP), inward=True)
    _upright(canvas, upright, _outlet(data, upright), (centre, bottom), inward=False)
    if mixed:
        states = [words(f"{side.capitalize()}: {'mixed' if mixed in (side, 'both') else 'unmixed'}") for side in SIDES]
        canvas.write((left - 150, bottom + 8), states)
