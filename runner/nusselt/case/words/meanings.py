"""The one meaning of each name. Where the words allow several, the rest of the case may rule some out."""

import re
from dataclasses import replace

from nusselt.case.schema import case_schema
from nusselt.case.source import MAX_FAULTS
from nusselt.case.wording import folded
from nusselt.case.words.asking import POWER_UNITS, look_up_sought
from nusselt.case.words.hints import ambiguity, not_known
from nusselt.case.words.idle_words import pass_over_idle_words
from nusselt.case.words.lexicon import Lexicon, Meaning, kind_of, reads_as
from nusselt.case.words.look_alikes import (
    ask_pipe_or_annulus,
    ask_pressure_or_drop,
    doubt_height,
    tell_ends_apart,
    tell_surfaces_apart,
    tell_tubes_apart,
)
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.narrowing import narrowed
from nusselt.case.words.restated import restate
from nusselt.case.words.stand_ins import read_stand_ins
from nusselt.case.words.transcript import Entry, Transcript
from nusselt.files.headers import split_header
from nusselt.quantities import BY_NAME
from nusselt.quantities.sides import unsided
from nusselt.units.kinds import NUMBER, PRESSURE, TEMPERATURE

_LIMIT = re.compile(r"\b(?:(min|minimum)|max|maximum|allowable|allowed|permissible|available|limit)\b")
_ALWAYS_SHOWN = re.compile("(flow)?regime|flowtype|correlation")
# Past this many, a flood of unknown names is only counted.
_MOST_LOOKED_UP = 200


def choose_meanings(transcript: Transcript, lexicon: Lexicon) -> None:
    """Afterwards each entry has one meaning, but for one in `find`; or none, if it is left to the schema."""
    looked_up, compares_shapes = 0, transcript.compares_shapes
    for entry in list(transcript.entries):
        looked_up += not lexicon.canonical(entry.typed)
        if own := _own_name(entry, compares_shapes):
            entry.meanings = [Meaning(own)]
        elif entry.section == "find" and _ALWAYS_SHOWN.fullmatch(folded(entry.typed)):
            transcript.drop(entry)
            transcript.notes.append(f"{entry.label} is always shown, so `find` need not name it.")
        elif looked_up <= _MOST_LOOKED_UP or lexicon.canonical(entry.typed):
            _look_up(entry, lexicon)
    ask_pipe_or_annulus(transcript, lexicon)
    ask_pressure_or_drop(transcript, lexicon)
    tell_ends_apart(transcript)
    # What one name settles may settle another.
    for _ in range(2):
        for entry in [entry for entry in transcript.entries if len(entry.meanings) > 1]:
            entry.meanings = narrowed(entry, transcript, lexicon)
    restate(transcript, lexicon)
    read_stand_ins(transcript, lexicon)
    pass_over_idle_words(transcript, lexicon)
    for entry in [entry for entry in transcript.entries if len(entry.meanings) > 1]:
        if {meaning.name for meaning in entry.meanings} == {"inlet_temperature", "bulk_temperature"}:
            entry.meanings = narrowed(entry, transcript, lexicon)
    tell_surfaces_apart(transcript)
    tell_tubes_apart(transcript)
    doubt_height(transcript, lexicon)
    givens = transcript.names("given", "sweep")
    for entry in transcript.entries[:_MOST_LOOKED_UP]:
        names = [meaning.name for meaning in entry.meanings]
        # `find` may headline both a heat rate and a flux, or both faces of the insulation.
        distinct = len({(unsided(name)[0], kind_of(name)) for name in names}) == len(names)
        distinct |= "outer_surface_temperature" in names[:1]
        if names[1:] and not (entry.section == "find" and distinct and set(names) <= set(lexicon.form.results)):
            transcript.refuse(entry, ambiguity(entry.typed, names))
        elif names or not entry.typed or len(transcript.source.faults) > MAX_FAULTS:
            continue
        elif message := not_known(entry, lexicon, givens):
            transcript.refuse(entry, message)


def _own_name(entry: Entry, compares_shapes: bool) -> str:
    """A key of its section that is no quantity; or, where shapes are compared, a size of any of them."""
    if entry.section == "show" and folded(entry.typed) == "temperature":
        return "temperature"
    if entry.section not in ("expect", "sweep") and not (compares_shapes and entry.section == "given"):
        return ""
    keys = case_schema()["properties"][entry.section]["properties"]
    key = next((key for key in keys if folded(key) == folded(entry.typed)), "")
    return key if compares_shapes or key not in BY_NAME else ""


def _look_up(entry: Entry, lexicon: Lexicon) -> None:
    section, value = entry.section, entry.text
    value = None if section == "find" else f"1 {value}" if entry.section == "show" else value
    if (
        re.fullmatch("s?cfm|gpm|lpm", entry.typed.lower())
        and value == entry.node.value
        and reads_as(value or "", NUMBER)
    ):
        entry.node = replace(entry.node, value=(value := f"{value} {entry.typed.lower()}"))
    is_a_unit = section == "find" and entry.typed in POWER_UNITS
    entry.meanings = [] if is_a_unit else lexicon.meanings(entry.typed, value, section)
    if not entry.meanings and section == "find":
        entry.meanings = look_up_sought(entry, lexicon)
    if entry.meanings or not entry.typed or section == "show":
        return
    spaced = " ".join(tokens(entry.typed))
    if (limit := _LIMIT.search(spaced)) and section in ("given", "require"):
        entry.meanings = lexicon.meanings(_LIMIT.sub("", spaced), value, section)
        entry.bound = "min" if limit[1] else "max"
    elif limit and section == "find":
        # The least thickness or the most power is the one that meets the target; a highest temperature is another.
        meanings = lexicon.meanings(_LIMIT.sub("", spaced), value, section)
        entry.meanings = [each for each in meanings if kind_of(each.name) is not TEMPERATURE]
    elif re.search(r"\bgau?ge\b", spaced) and isinstance(text := entry.node.value, str) and section == "given":
        text = text if re.search(r"g\)?$|gau?ge", text.lower()) else f"{text} gauge"
        meanings = lexicon.meanings(re.sub(r"\bgau?ge\b", "", spaced), text)
        if reads_as(text, PRESSURE) and all(kind_of(meaning.name) is PRESSURE for meaning in meanings):
            entry.meanings, entry.node = meanings, replace(entry.node, value=text) if meanings else entry.node
    elif section == "find" or (isinstance(entry.node.value, str) and reads_as(entry.node.value, NUMBER)):
        _look_up_with_unit(entry, lexicon, section)


def _look_up_with_unit(entry: Entry, lexicon: Lexicon, section: str) -> None:
    """`diameter (mm): 25` and `flow_kg_s: 2` have their units in their names."""
    pieces = re.split(r"[_ ]+", entry.typed)
    splits = [split_header(entry.typed)] if entry.typed.endswith((")", "]")) else []
    splits += [(" ".join(pieces[:at]), "/".join(pieces[at:])) for at in range(len(pieces) - 1, 0, -1)][:4]
    for name, unit in splits:
        value = f"{1 if section == 'find' else entry.node.value} {unit.replace('/per/', '/')}"
        suited = [
            meaning
            for meaning in lexicon.meanings(name, value, section)
            if (kind := kind_of(meaning.name)) and reads_as(value, kind)
        ]
        if suited:
            entry.meanings, entry.node = suited, entry.node if section == "find" else replace(entry.node, value=value)
            return
