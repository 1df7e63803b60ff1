"""An exchanger's two streams, under whatever labels a draft gives them, and which of them is the hot one."""

import re
from dataclasses import dataclass, field
from functools import cache

from nusselt.case.wording import listing
from nusselt.case.words.idle_words import is_near_miss
from nusselt.case.words.lexicon import Lexicon, Meaning, reads_as
from nusselt.case.words.name_phrases import Phrasebook, tokens
from nusselt.case.words.transcript import Entry, Transcript, child, first_text
from nusselt.problems import PROBLEMS
from nusselt.quantities.sides import SIDES, opposite
from nusselt.quantities.synonyms import FILLERS, PASSAGES
from nusselt.units.kinds import MASS_FLOW, PRESSURE, TEMPERATURE, VOLUME_FLOW
from nusselt.units.reader import read_quantity

TWO_STREAMS = next(name for name, one in PROBLEMS.items() for form in one.forms.values() if len(form.sides) > 1)

_CHANGES_PHASE = {"hot": re.compile("condens(ing|ation|es)"), "cold": re.compile("evap(orat(ing|ion|es))?|boil(ing|s)")}
_NO_END = {"rise", "drop", "fall", "difference", "change", "increase", "decrease", "approach", "surface", "lmtd", "log"}
_SAYS_WHAT = {"temperature", "inlet", "outlet", "mass", "volume", "flow", "dot", "pressure", "sat", "saturation"}
_SUBSCRIPTED = re.compile("[tmpv][hcio]{1,2}")
_NAMING = frozenset({*_SAYS_WHAT, *SIDES})
_EITHER_END = {"supply", "return"}
_SPELT_AS_ENDS = {"from": "inlet", "to": "outlet", "1": "inlet", "2": "outlet"}


@dataclass(eq=False)
class Stream:
    """`words` are all that it is called by, and `labels` those that the other stream is not."""

    words: set[str]
    # In kelvin, at the `inlet`, at the `outlet`, at either `end`, or `level` all along.
    temperatures: dict[str, list[float]] = field(default_factory=dict)
    side: str = ""
    labels: set[str] = field(default_factory=set)
    is_steam: bool = False

    @property
    def is_level(self) -> bool:
        return not self.temperatures.keys() & {"inlet", "outlet", "end"}


def passage_of(words: set[str]) -> str:
    """The outer pipe is no tube, so the shell's words come first."""
    return next((name for name in ("shell", "tube") if words & {*PASSAGES[name]}), "")


@cache
def stream_words() -> Phrasebook[Meaning]:
    return Lexicon(TWO_STREAMS, next(iter(PROBLEMS[TWO_STREAMS].forms))).book


def has_two_streams(transcript: Transcript) -> bool:
    """Two inlets, or a group of names for each side."""
    groups = {word for entry in transcript.entries[:100] for key in entry.path[:-1] for word in tokens(str(key))}
    streams = _told_apart(transcript)
    entering = [stream for stream in streams if "inlet" in stream.temperatures]
    is_heater = len(streams) == 2 and any(one.words for one in entering) and any(one.is_steam for one in streams)
    entering += [stream for stream in streams if len(stream.temperatures.get("end", ())) == 2 and stream.words]
    return groups >= {*SIDES} or len({*entering}) == 2 or (is_heater and not any(one.is_steam for one in entering))


def find_streams(transcript: Transcript) -> tuple[Stream, ...]:
    """The hot one and the cold one; or none, where the draft does not say which is which."""
    streams = _told_apart(transcript)
    if len(streams) != 2:
        return ()
    for stream, other in (streams, streams[::-1]):
        stream.labels = stream.words - other.words
    for stream in streams:
        stream.side = stream.side or _said_side(stream, transcript)
    is_said = {stream: bool(stream.side) for stream in streams}
    if not any(is_said.values()):
        _order_by_temperature(*streams)
    for stream, other in (streams, streams[::-1]):
        stream.side = stream.side or (other.side and opposite(other.side))
    if {stream.side for stream in streams} != {*SIDES}:
        return ()
    streams.sort(key=lambda stream: stream.side != "hot")
    for stream in streams:
        if not is_said[stream]:
            called = listing([" ".join(sorted(stream.labels))]) if stream.labels else "the one with no label"
            transcript.notes.append(f"By the temperatures, {called} is the {stream.side} stream.")
    return tuple(streams)


def label_words(entry: Entry) -> set[str]:
    """Those of its name that say whose it is, and not what it is."""
    book = stream_words()
    words = [
        word
        for token in tokens(entry.typed)
        for word in (
            book.words(token) if (book.has(token) or _SUBSCRIPTED.fullmatch(token)) and token != "to" else [token]
        )
    ]
    has_end = any({"inlet", "outlet"} & {*book.senses(word)} for word in words)
    silent = {*_SAYS_WHAT, *FILLERS, *(() if has_end else (*_EITHER_END, *_SPELT_AS_ENDS))}
    labels = {word for word in words if not silent & {*book.senses(word)} or word in ("a", "b")}
    labels = {{"h": "hot", "c": "cold"}.get(word, word) for word in labels} - {"fluid", "stream"}
    return {word for word in labels if not any(verb.fullmatch(word) for verb in _CHANGES_PHASE.values())}


def _told_apart(transcript: Transcript) -> list[Stream]:
    """Inlets come first, as each stream has only one."""
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    placed = [(place, entry) for entry in given if (place := _place_of(entry))]
    streams: list[Stream] = []
    for place, entry in sorted(placed, key=lambda pair: ("inlet", "level", "outlet", "end", "flow").index(pair[0])):
        words, is_own = label_words(entry), place in ("inlet", "level")
        side = next(
            (side for side, verb in _CHANGES_PHASE.items() if any(map(verb.fullmatch, tokens(entry.typed)))), ""
        )
        stream = None if is_own else _most_like(words, streams)
        if is_own and words and any(words == other.words for other in streams):
            continue
        if not stream and (is_own or (words and len(streams) < 2)):
            streams.append(stream := Stream(words, side=side))
        if stream and place != "flow":
            stream.temperatures.setdefault(place, []).append(read_quantity(entry.text or "", TEMPERATURE).value)
    steams = [label_words(one) for one in given if (tokens(one.text or "") or [""])[-1] == "steam"]
    for stream in streams:
        stream.is_steam = "steam" in stream.words or any(words and words <= stream.words for words in steams)
    return streams


def _most_like(words: set[str], streams: list[Stream]) -> Stream | None:
    if {*SIDES} & words:
        streams = [stream for stream in streams if not {*SIDES} & stream.words - words]
    alike = [stream for stream in streams if words & stream.words or (not words and not stream.words)]
    return min(alike, key=lambda stream: (len(words ^ stream.words), stream.is_level), default=None)


def _place_of(entry: Entry) -> str:
    """Where along its stream a temperature is. A flow or a pressure is at no place, but shows a stream."""
    book, text = stream_words(), entry.text or ""
    senses = {sense for word in book.words(entry.typed) for sense in book.senses(word)}
    if any(not book.has(word) and is_near_miss(word, _NAMING) for word in tokens(entry.typed)):
        return ""
    if not reads_as(text, TEMPERATURE):
        is_flow = any(reads_as(text, kind) for kind in (MASS_FLOW, VOLUME_FLOW, PRESSURE))
        return "flow" if is_flow and not senses & {*_NO_END, "max"} else ""
    if senses & _NO_END:
        return ""
    ends = senses & {"inlet", "outlet"} or {
        _SPELT_AS_ENDS[word] for word in tokens(entry.typed) if word in _SPELT_AS_ENDS
    }
    return min(ends) if ends else "end" if senses & {*_EITHER_END, "flow"} else "level"


def _said_side(stream: Stream, transcript: Transcript) -> str:
    """By `hot` or `cold` in its names, or by its fluid's place under `fluid`."""
    fluids = {side: {*tokens(first_text(child(transcript.get("fluid"), side)) or "")} for side in SIDES}
    sides = stream.labels & {*SIDES} or {
        side for side, other in (SIDES, SIDES[::-1]) if stream.labels & fluids[side] - fluids[other]
    }
    return min(sides) if len(sides) == 1 else ""


def _order_by_temperature(first: Stream, second: Stream) -> None:
    """The hot one enters the warmer, cools, or condenses."""
    for places in (("inlet", "level"), ("end",)):
        own, other = (
            max((kelvin for place in places for kelvin in stream.temperatures.get(place, ())), default=None)
            for stream in (first, second)
        )
        if own is not None and other is not None:
            first.side = "" if own == other else SIDES[own < other]
            return
    for stream in (first, second):
        inlet, outlet = (stream.temperatures.get(place) for place in ("inlet", "outlet"))
        if inlet and outlet and inlet != outlet:
            stream.side = SIDES[inlet < outlet]
            return
        if stream.is_level and stream.is_steam:
            stream.side = "hot"
            return
