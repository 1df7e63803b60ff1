"""From the segments and stations of a duct to its tables and its results."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from nusselt.parts.laminarisation import warn_of_turning
from nusselt.problems.duct.march import AVERAGED, SUMMED, Segment
from nusselt.problems.duct.segment import Course
from nusselt.sheet.gathering import gather_findings, show_as_own, show_in_full
from nusselt.sheet.nested import Worked
from nusselt.sheet.quantity import Value
from nusselt.sheet.sentence import Amount, Text
from nusselt.sheet.sheet import Sheet
from nusselt.units.kinds import LENGTH

_CONDENSES = frozenset({"the vapour condenses, and the coefficient of its film is left out"})
_SOMETIMES = frozenset({"it holds over only a part of the duct"})


def total(segments: Sequence[Segment], symbol: str) -> Value:
    return sum(segment.worked[symbol] for segment in segments)


def mean(sheet: Sheet, segments: Sequence[Segment], symbol: str) -> Value:
    return sum(segment.worked[symbol] * segment.worked["dL"] for segment in segments) / sheet["L"]


def show_segments(sheet: Sheet, segments: Sequence[Segment]) -> None:
    """The middle one in full, and a second where the vapour is wet in some and dry in others. Then a row for each."""
    count, shown = len(segments), segments[len(segments) // 2]
    if count == 1:
        sheet.heading("The duct as one segment", major=True)
        show_as_own(sheet, shown.worked)
        sheet.heading("The whole duct", major=True)
        return
    sheet.heading("One segment in full", major=True)
    where = "where the flow turns laminar" if "x_l" in segments[-1].worked.values else "at saturation"
    cut = f"counting both parts of one that is cut {where}, and " * (count > sheet.model.segments)
    sheet.say(
        f"The duct is worked in {count} segments, {cut}each by the same steps at its own mean state. Here is number "
        f"{count // 2 + 1}, which starts from the end of the row above it in the table of segments."
    )
    show_in_full(sheet, shown.worked, "j", "in the worked segment")
    if sheet.recording and (others := [one for one in segments if one.wet != shown.wet]):
        sheet.heading(f"A segment in which the vapour is {'dry' if shown.wet else 'wet'}", major=True)
        show_in_full(sheet, others[len(others) // 2].worked, "k", "in the second worked segment")
    sheet.heading("All the segments", major=True)
    if sheet.recording:
        rows = [
            {"X_e": 1.0} | one.worked.values if any(s.wet for s in segments) else one.worked.values for one in segments
        ]
        skin = "T_s_o" if sheet.has("T_o") else "" if sheet.gives("T_s") else "T_s"
        wanted = ("x_b", "dL", "T_e", "X_e", "p_e", "Re", "U" if sheet.has("T_o") else "h", skin, "dp", "Q")
        columns = [symbol for symbol in wanted if all(symbol in row for row in rows)]
        caption = "The segments, from the inlet. Position, outlet temperature and pressure are at each one's end."
        sheet.tabulate(caption, columns, [[row[symbol] for symbol in columns] for row in rows])


def add_up(sheet: Sheet, course: Course, segments: Sequence[Segment]) -> None:
    last, several = segments[-1].worked, len(segments) > 1
    for symbol in _held(sheet, segments, (*SUMMED, *AVERAGED)):
        meaning = sheet.quantity(symbol).meaning
        if symbol == "Q" and several:
            sheet.state(
                "Q_r",
                total(segments, "Q") - sheet["Q__j"],
                "integral",
                "Heat rate of the other segments: the sum of their rows",
            )
            sheet.let("Q = Q__j + Q_r")
        elif symbol in SUMMED:
            sheet.state(
                symbol,
                total(segments, symbol),
                "integral",
                f"{meaning}: the sum of the segments",
            )
        else:
            sheet.state(
                symbol,
                mean(sheet, segments, symbol),
                "integral",
                f"{meaning}: the segments' mean, weighted by length",
            )
    for symbol in _held(sheet, segments[-1:], ("T_e", "T_r")):
        sheet.state(
            symbol, last[symbol], "integral", f"{sheet.quantity(symbol).meaning}: at the end of the last segment"
        )
    if course.has_pressure and not sheet.has("p_e"):
        sheet.let(f"p_e = p - {' - '.join(filter(sheet.has, ('dp', 'dp_a', 'dp_z')))}")
    if course.condenses:
        if not sheet.has("X_e"):
            sheet.state(
                "X_e", last.values.get("X_e", 1.0), "integral", "Vapour fraction: at the end of the last segment"
            )
        sheet.let("m_dot_c = m_dot * (1 - X_e)")
    if sheet.has("Q"):
        _find_differences(sheet, course)
    for name in ("regime", "correlation"):
        _label(sheet, segments, name)


def find_extremes(sheet: Sheet, stations: Sequence[Worked]) -> None:
    if not stations:
        return
    sheet.heading("Along the wall" if len(stations) > 1 else "At the outlet", major=True)
    columns = [
        symbol for symbol in ("x_s", "T_b", "h", "T_s", "T_s_o", "q") if all(symbol in one.values for one in stations)
    ]
    sheet.tabulate(
        "The same steps with the bulk temperature at a station, and the local coefficient there, which is taken no "
        "nearer the inlet than ten diameters.",
        columns,
        [[one[symbol] for symbol in columns] for one in stations],
    )
    for symbol, local in (("T_s_e", "T_s"), ("q_e", "q")):
        if local in columns:
            sheet.state(
                symbol, stations[-1][local], "integral", f"{sheet.quantity(symbol).meaning}: the table's last row"
            )
    for symbol, extreme in (("T_s_o_max", np.maximum), ("T_s_o_min", np.minimum)) if "T_s_o" in columns else ():
        found = reduce(extreme, (one["T_s_o"] for one in stations))
        sheet.state(symbol, found, "integral", f"{sheet.quantity(symbol).meaning}, among the table's rows")


def gather(sheet: Sheet, segments: Sequence[Segment], stations: Sequence[Worked]) -> None:
    def near(position: Value) -> Text:
        return sheet.text("At {x} from the inlet" if np.any(position) else "At the inlet", x=Amount(position, LENGTH))

    middles = [
        (near(one.worked["x_b"] - one.worked["dL"] / 2) if segments[1:] else Text(), one.worked) for one in segments
    ]
    gather_findings(sheet, [*middles, *((near(one["x_s"]), one) for one in stations)])
    if "x_l" in segments[-1].worked.values:
        warn_of_turning(sheet, segments[-1].worked["x_l"])
    if any(one.wet for one in segments):
        # The wall is below saturation just before the vapour is, and from there on the condensing is modelled.
        sheet.warned.pop("phase_change", None)
        sheet.cautions[:] = [caution for caution in sheet.cautions if caution.code != "phase_change"]


def _held(sheet: Sheet, segments: Sequence[Segment], symbols: Sequence[str]) -> list[str]:
    """Those that every segment has, and the case does not give. Any other that a segment knows of is left out."""
    held = []
    for symbol in symbols:
        found = [one.worked[symbol] for one in segments if symbol in one.worked.values]
        causes = frozenset().union(*(one.worked.lacking.get(symbol, ()) for one in segments))
        if sheet.has(symbol) or not (found or causes):
            continue
        if len(found) == len(segments) and not sheet.decide(np.isnan(sum(found))):
            held.append(symbol)
        else:
            sheet.lacks(symbol, causes or (_CONDENSES if any(one.wet for one in segments) else _SOMETIMES))
    return held


def _find_differences(sheet: Sheet, course: Course) -> None:
    if not sheet.has("q_L"):
        sheet.let("q_L = Q / L")
    if not sheet.has("q"):
        sheet.let("q = Q / A", "Mean heat flux")
    sheet.alias("T_w", "T_o" if sheet.has("T_o") else "T_s")
    if course.setup.side.wall == "uniform_flux":
        sheet.let("dT_am = T_w - T_b")
        sheet.alias("dT_lm", "dT_am")
        return
    sheet.let("dT_am = T_w - (T_i + T_e) / 2")
    remaining = sheet.evaluate("(T_w - T_e) / (T_w - T_i)")
    if sheet.decide((remaining > 1e-6) & (remaining < 1e6) & (abs(remaining - 1) > 1e-6)):
        sheet.let("dT_lm = ((T_w - T_i) - (T_w - T_e)) / log((T_w - T_i) / (T_w - T_e))")
    else:
        sheet.let("dT_lm = Q / (U * A)", "Mean temperature difference, as the ends have no log mean")


def _label(sheet: Sheet, segments: Sequence[Segment], name: str) -> None:
    """The one that holds over the greatest length."""
    lengths: dict[str, Value] = {}
    for segment in segments:
        for (kind, label), where in segment.worked.labels.items():
            if kind == name:
                lengths[label] = lengths.get(label, 0) + segment.worked["dL"] * where
    longest = reduce(np.maximum, lengths.values(), 0.0)
    for label in sorted(lengths):
        if sheet.decide((lengths[label] == longest) & (longest > 0)):
            sheet.label(name, label)
            return
