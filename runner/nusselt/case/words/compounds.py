"""Values that say more than one thing: `400 x 250 mm`, `80 C -> 60 C`, `steam at 6 barg`, `10,000 cfm`."""

import re
from dataclasses import replace

from nusselt.case.source import Path
from nusselt.case.wording import folded, listing, quoted
from nusselt.case.words.lexicon import reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.statements import find_statement
from nusselt.case.words.transcript import Entry, Transcript
from nusselt.files.yaml_tree import Node
from nusselt.units.kinds import PRESSURE, TEMPERATURE

_BY = re.compile(r"([\d.,/ ]+?) ?([a-z\"]*) ?(?:[x×*]|by) ?([\d.,/ ]+?) ?([a-z\"]+)(.*)", re.IGNORECASE)
_SECTION = re.compile("(duct|channel|passage|plate|panel|board)?(size|dimensions?|(cross)?section)?")
_DEGREES = r"(?:°|deg ?)?[CFK]"
_FROM_TO = re.compile(rf"(-?[\d.]+) ?({_DEGREES})? ?(-+>|→|=>|to|/) ?(-?[\d.]+) ?({_DEGREES})")
_AT = re.compile(r"(.*[a-z]{2}.*?),? (?:at|@) (-?\d.*)")
_STATES = {"temperature": TEMPERATURE, "pressure": PRESSURE}
_SATURATED = re.compile(r",? \(?(?:dry )?sat(?:urated|\.)?\)?$")
# Nobody who writes decimal commas gives one of these to three decimals.
_US_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3} ?(?:[as]?cfm|gpm|lbm?s?/h|btu/?h).*", re.IGNORECASE)


def by_sides(text: str) -> tuple[str, str, str] | None:
    """`400 x 250 mm` as its two lengths, and any words after them."""
    found = _BY.fullmatch(text) if len(text) < 100 else None
    return found and (f"{found[1]} {found[2] or found[4]}", f"{found[3]} {found[4]}", found[5])


def part_compound_values(transcript: Transcript, descriptions: list[Entry]) -> None:
    fluid = transcript.get("fluid")
    if fluid and isinstance(fluid.value, str) and (name := _take_state(fluid, "", ("fluid",), transcript)):
        transcript.rename_fluid(name)
    _read_kerns_symbols(transcript)
    for entry in [entry for entry in transcript.entries if entry.section == "given"]:
        text = entry.node.value if isinstance(entry.node.value, str) else ""
        if (sides := by_sides(text)) and not sides[2] and _SECTION.fullmatch(folded(entry.typed)):
            transcript.drop(entry)
            is_plate = _is_a_plate(descriptions) and not any(
                "length" in one.typed.lower() for one in transcript.entries
            )
            if is_plate and sides[0] != sides[1]:
                message = (
                    f"{entry.as_typed} does not say which way the stream runs. Give `length`, along it, and `width`."
                )
                transcript.report(entry.path, entry.node, message)
                continue
            names = ("length", "width") if is_plate else ("width", "height")
            for name, value in zip(names, sides, strict=False):
                transcript.add(name, value, entry)
            transcript.renamed.append(f"{entry.as_typed} as {listing(names, 'and')}")
        elif ends := _FROM_TO.fullmatch(text):
            _part_ends(entry, ends, transcript)
        elif (around := _AT.fullmatch(text[:100])) and find_statement(entry.typed, around[1]):
            # `surroundings: still air at 60 F`
            entry.node = replace(entry.node, value=around[1])
            transcript.entries.append(
                Entry("ambient temperature", replace(entry.node, value=around[2]), "given", entry.path)
            )
        elif name := _take_state(entry.node, entry.typed, entry.path, transcript):
            entry.node = replace(entry.node, value=name)
        elif "steam" in tokens(entry.typed) and reads_as(pressure := _SATURATED.sub("", text), PRESSURE):
            entry.node = replace(entry.node, value=pressure)
            entry.typed += " pressure" * (folded(entry.typed) == "steam")
        elif _US_THOUSANDS.fullmatch(text):
            entry.node = replace(entry.node, value=text.replace(",", "", 1))
            transcript.notes.append(f"In {quoted(text)}, the comma marks thousands.")


def _read_kerns_symbols(transcript: Transcript) -> None:
    """`T1` is the hot inlet where `t1` is the cold one."""
    ends = {
        entry: found for entry in transcript.entries[:100] if (found := re.fullmatch("([Tt])_?([12])", entry.typed))
    }
    for entry, found in ends.items() if len({found[1] for found in ends.values()}) == 2 else ():
        name = f"{'hot' if found[1] == 'T' else 'cold'}_{'inlet' if found[2] == '1' else 'outlet'}_temperature"
        transcript.note_name(entry.typed, name)
        entry.typed = name


def _is_a_plate(descriptions: list[Entry]) -> bool:
    return any(
        re.search(r"\b(plate|panel|board)\b", (one.text or "").lower().replace("_", " ")) for one in descriptions
    )


def _take_state(node: Node, typed: str, path: Path, transcript: Transcript) -> str:
    """`steam at 6 barg` holds a given. The name that is left; or nothing, for any other value."""
    found = _AT.fullmatch(node.value) if isinstance(node.value, str) and len(node.value) < 100 else None
    states = re.split(r", ?| and ", found[2]) if found else []
    nouns = [next((noun for noun, kind in _STATES.items() if reads_as(state, kind)), "") for state in states]
    if not found or not all(nouns):
        return ""
    whose = [word for word in tokens(typed) if word != "fluid"] or ["fluid"]
    for noun, state in zip(nouns, states, strict=True):
        transcript.entries.append(Entry(" ".join((*whose, noun)), replace(node, value=state), "given", path))
    return found[1]


def _part_ends(entry: Entry, ends: re.Match[str], transcript: Transcript) -> None:
    """With no arrow and no plural, `60 to 80 C` may be a range."""
    words = tokens(entry.typed)
    if ends[3] in ("to", "/") and not {"temperatures", "temps"} & {*words}:
        return
    whose = [word for word in words if not word.startswith("temp") and word != "t"]
    transcript.drop(entry)
    for end, value in (("inlet", f"{ends[1]} {ends[2] or ends[5]}"), ("outlet", f"{ends[4]} {ends[5]}")):
        typed = " ".join((*whose, end, "temperature"))
        transcript.entries.append(Entry(typed, replace(entry.node, value=value), "given", entry.path))
    transcript.renamed.append(f"{entry.as_typed} as the inlet's and the outlet's")
