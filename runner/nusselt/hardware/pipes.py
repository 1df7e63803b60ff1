"""Pipe by nominal size and schedule. Only exact sizes match: a nearest one would be a silent change of bore."""

import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from nusselt.hardware.schedules import BRITISH, STEEL, Schedule, find_schedule

SCHEDULES = (*STEEL, *BRITISH)
# From NPS 4 upward, DN is 25 times NPS.
_SMALL_DN = {0.125: 6, 0.25: 8, 0.375: 10, 0.5: 15, 0.75: 20, 1: 25, 1.25: 32, 1.5: 40, 2: 50, 2.5: 65, 3: 80, 3.5: 90}

_BORE = r"(?:n\.?b\.?|nominal bore)"
_METRIC = re.compile(rf"dn ?-?(\d{{1,4}})(?: ?mm)?|(?:{_BORE} ?)?(\d{{1,4}})(?:\.0+)? ?(?:mm(?: ?{_BORE})?|dn)")
# A whole number with no unit. "NB" is written after millimetres and inches alike.
_UNITLESS = re.compile(rf"(?P<before>{_BORE}[ -]?)?(?P<number>\d{{1,4}})(?:\.0+)?(?P<after>[ -]?{_BORE})?")
# A smaller number is far more often in inches: DN6 to DN10 are rare.
_SMALLEST_COMMON_DN = 15
_INCHES = re.compile(
    r"(?:nps ?)?(?:(?P<decimal>\d{0,4}\.?\d{1,20})|(?:(?P<whole>\d{1,4})[ -]+)?(?P<fraction>\d/[1-9]))"
    r"""[ -]?(?:in\.?|inch|inches|"|”|′′|'')?(?: ?(?:nps|nb))?"""
)


class UnknownPipe(ValueError):
    """`key` is the entry of the case that is at fault."""

    def __init__(self, message: str, key: Literal["nominal_size", "schedule"] = "nominal_size") -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class Pipe:
    """`nominal_size` is the NPS, as in "1 1/2". `bore` and `wall` are in metres.

    `doubt` is a warning, where the size as typed has a second likely reading.
    """

    nominal_size: str
    schedule: str
    bore: float
    wall: float
    source: str
    doubt: str = ""
    # A key of `MATERIALS`, and a remark where that stands in for another.
    material: str = "steel"
    remark: str = ""


def find_pipe(nominal_size: str, schedule: str, material: str = "") -> Pipe:
    """`material` is a key of `MATERIALS`, in place of the schedule's own. Raises UnknownPipe."""
    import fluids

    found = _read_schedule(schedule, material)
    schedule, (sizes, outside_diameters, walls) = found.name, _table(found)
    size, as_dn = read_size(nominal_size)
    if as_dn and as_dn in sizes and size not in sizes:
        raise UnknownPipe(
            f'"{nominal_size}" is read in inches, and schedule {schedule} has no such size. For millimetres, write '
            f"DN{_dn(as_dn)}. {_listed(schedule, sizes)}"
        )
    if size not in sizes:
        made_in = [other for other in STEEL if size in _table(_read_schedule(other))[0] and not found.plastic]
        raise _no_such_pipe(nominal_size, schedule, sizes, made_in)
    row = sizes.index(size)
    bore = outside_diameters[row] - 2 * walls[row]
    source = f"{found.standard} as tabulated in fluids {fluids.__version__}"
    inches = _in_fractions(sizes[row])
    doubt = (
        f"`nominal_size: {nominal_size}` is read as {inches} inches (DN{_dn(sizes[row])}), but may mean DN{inches} "
        f"({_in_fractions(as_dn)} in). Write `{inches} in` or `DN{inches}` to say which."
        if as_dn
        else ""
    )
    stands_in = found.plastic in ("CPVC", "ABS") and not material
    remark = f"No conductivity is listed for {found.plastic}, so the pipe's wall takes that of PVC." * stands_in
    bore, wall = round(bore / 1000, 6), round(walls[row] / 1000, 6)
    return Pipe(inches, schedule, bore, wall, source, doubt, material or found.material, remark)


def standard_pipe(outer_diameter: float) -> Pipe | None:
    """The standard-weight steel pipe that has this outer diameter, in metres, as people round it."""
    sizes, outside_diameters, _ = _table(_read_schedule("STD"))
    fitting = (
        size for size, mm in zip(sizes, outside_diameters, strict=True) if abs(mm - 1000 * outer_diameter) < 0.45
    )
    return next((find_pipe(f"{size} in", "STD") for size in fitting), None)


def nominal_sizes(schedule: str) -> dict[str, str]:
    """Each NPS that the schedule comes in, with its DN. Raises UnknownPipe."""
    return {_in_fractions(size): _dn(size) for size in _table(_read_schedule(schedule))[0]}


def _table(schedule: Schedule) -> tuple[list[float], list[float], list[float]]:
    """Each NPS, with its outer diameter and its wall in millimetres."""
    from fluids.piping import schedule_lookup

    sizes, _, outside_diameters, walls = schedule_lookup[schedule.table]
    return [_from_dn(int(size)) or 0 for size in sizes] if schedule.in_dn else sizes, outside_diameters, walls


def _read_schedule(text: str, material: str = "") -> Schedule:
    if schedule := find_schedule(text, material):
        return schedule
    plastics = "A plastic pipe's is written as in `40 PVC`, `SDR 21 PVC` or `SDR 11 HDPE`."
    raise UnknownPipe(
        f'There is no schedule "{text}". The schedules are {", ".join(SCHEDULES)}. {plastics}', "schedule"
    )


def read_size(text: str) -> tuple[float | None, float | None]:
    """The NPS, or None where the text is not a size; and the NPS that it would be as a DN, where that is likely."""
    # The space keeps 1½ from becoming 11/2.
    plain = unicodedata.normalize("NFKC", re.sub("([¼½¾⅛⅜])", r" \1", text)).replace("⁄", "/").replace("–", "-")
    plain = " ".join(plain.lower().split())
    if metric := _METRIC.fullmatch(plain):
        return _from_dn(int(metric[1] or metric[2])), None
    if unitless := _UNITLESS.fullmatch(plain):
        number, says_bore = int(unitless["number"]), unitless["before"] or unitless["after"]
        as_dn, common = _from_dn(number), number >= _SMALLEST_COMMON_DN
        if says_bore and common and as_dn:
            return as_dn, None
        return number, as_dn if says_bore or common else None
    if inches := _INCHES.fullmatch(plain):
        return float(inches["decimal"] or int(inches["whole"] or 0) + Fraction(inches["fraction"])), None
    return None, None


def _from_dn(dn: int) -> float | None:
    return next((size for size, small in _SMALL_DN.items() if small == dn), dn / 25 if dn >= 100 else None)


def _dn(size: float) -> str:
    return f"{_SMALL_DN.get(size, 25 * size):g}"


def _in_fractions(size: float) -> str:
    return " ".join(str(part) for part in divmod(Fraction(size), 1) if part)


def _listed(schedule: str, sizes: list[float]) -> str:
    inches, millimetres = (", ".join(map(written, sizes)) for written in (_in_fractions, _dn))
    return f"Schedule {schedule} comes in NPS {inches} (DN {millimetres})."


def _no_such_pipe(typed: str, schedule: str, sizes: list[float], made_in: list[str]) -> UnknownPipe:
    listed = _listed(schedule, sizes)
    if made_in:
        return UnknownPipe(
            f'Size "{typed}" is not listed in schedule {schedule}, only in {", ".join(made_in)}. {listed}', "schedule"
        )
    return UnknownPipe(f'"{typed}" is not a nominal pipe size, such as 1 1/2 in or DN40. {listed}')
