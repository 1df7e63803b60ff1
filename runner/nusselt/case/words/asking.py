"""What `find` says besides a name: the unit of the answer, or what it is to achieve."""

import re
from dataclasses import replace

from nusselt.case.words.lacks import HEATS
from nusselt.case.words.lexicon import Lexicon, Meaning, kind_of, reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.transcript import Entry, Transcript
from nusselt.files.headers import split_header
from nusselt.units.kinds import MASS_FLOW, VOLUME_FLOW

_DRY = re.compile(
    r"\s*\b(?:(?:needed |required )?to (?:prevent|avoid|stop)|(?:for|with) no|against) (?:surface )?"
    r"(?:condensation|sweating)$|^anti[ -]?(?:condensation|sweat) ",
    re.IGNORECASE,
)
_QUESTION = re.compile(r"(?:how (long|thick|fast|much|many)|what)\b(.{0,80}?)\??", re.IGNORECASE)
_VERBS = re.compile(r"\b(?:is|are|will|must|should|be|do|does|it|i|we|need)\b", re.IGNORECASE)
_PER_WIDTH = re.compile(r" per (?:unit |metre |meter |m )?(?:of )?(?:width|span)$", re.IGNORECASE)
_PER_HOUR = re.compile(r" per hour$|^hourly ", re.IGNORECASE)
# In `find` these ask for the heat rate, though `k_w` is a conductivity.
POWER_UNITS = ("kW", "MW")


def read_aims(transcript: Transcript, lexicon: Lexicon) -> None:
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    senses = {sense for entry in given for word in tokens(entry.typed) for sense in lexicon.book.senses(word)}
    has_width, is_transient = "width" in senses, "initial" in senses and "initial_temperature" in lexicon.names
    for entry in [entry for entry in transcript.entries[:100] if entry.section == "find"]:
        spaced = entry.typed.replace("_", " ")
        if question := _QUESTION.fullmatch(spaced):
            sought = {"long": "time" if is_transient else "length", "thick": "insulation thickness", "fast": "velocity"}
            entry.typed = spaced = sought.get((question[1] or "").lower()) or _VERBS.sub("", question[2]).strip()
        if _DRY.search(spaced) and "dew_point_margin" in lexicon.names:
            transcript.notes.append(f"For {entry.label}, the coldest outer surface is put just at the dew point.")
            transcript.add("dew_point_margin", "0 K", entry)
            entry.typed = _DRY.sub("", spaced)
        elif _PER_WIDTH.search(spaced) and "width" in lexicon.form.optional and not has_width:
            transcript.notes.append(f"{entry.label} is that of a width of 1 m.")
            entry.typed = _PER_WIDTH.sub("", spaced)


def look_up_sought(entry: Entry, lexicon: Lexicon) -> list[Meaning]:
    """By part of a name; or by a name and a unit, which is then the entry's."""
    if entry.typed not in POWER_UNITS and (found := _by_part_of_a_name(entry.typed, lexicon)):
        return found
    if _PER_HOUR.search(spaced := entry.typed.replace("_", " ")):
        flows = _meanings(_PER_HOUR.sub("", spaced), lexicon)
        return [each for each in flows if kind_of(each.name) in (MASS_FLOW, VOLUME_FLOW)]
    if len(entry.typed) < 2:
        return []
    is_bracketed = entry.typed.endswith((")", "]"))
    name, unit = split_header(entry.typed) if is_bracketed else entry.typed[:100].rpartition(" in ")[::2]
    meanings = _meanings(name.strip(" ,") or "heat", lexicon)
    # A heat rate's unit tells whether it is the whole, or per length or area.
    meanings += [each._replace(name=heat) for each in meanings if each.name == HEATS[0] for heat in HEATS[1:]]
    known = [each for each in dict.fromkeys(meanings) if each.name in lexicon.names or each.name in lexicon.parts]
    suited = [each for each in known if (kind := kind_of(each.name)) and reads_as(f"1 {unit}", kind)]
    entry.unit = unit if suited else ""
    return suited


def _meanings(typed: str, lexicon: Lexicon) -> list[Meaning]:
    return _by_part_of_a_name(typed, lexicon) or _by_part_of_a_name(f"heat {typed}", lexicon)


def _by_part_of_a_name(typed: str, lexicon: Lexicon) -> list[Meaning]:
    """`hot outlet` is its temperature, and `outlet temperatures` are those of both streams."""
    is_an_end = any({"inlet", "outlet"} & {*lexicon.book.senses(word)} for word in tokens(typed) if len(word) > 1)
    for name in (typed, f"{typed} temperature")[: 1 + is_an_end]:
        if found := lexicon.meanings(name, None, "find"):
            return found
        sides = filter(None, lexicon.form.sides)
        if both := [each for side in sides for each in lexicon.meanings(f"{side} {name}", None, "find")]:
            return both
    return []


def show_in_asked_units(transcript: Transcript) -> None:
    """Unless `report.show` has a unit for it. A rise in temperature is answered by the outlet's, in its own unit."""
    shown = transcript.names("show")
    for entry in [entry for entry in transcript.entries if entry.unit]:
        for name in [each.name for each in entry.meanings if each.sense != "shown" and each.name not in shown]:
            shown.add(name)
            node = replace(entry.node, value=entry.unit)
            transcript.entries.append(Entry(name, node, "show", entry.path, [Meaning(name)]))
