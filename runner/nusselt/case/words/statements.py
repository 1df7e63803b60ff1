"""Entries that state a fact in words, such as `wall: thin` or `surroundings: still air`."""

import re
from dataclasses import replace

from nusselt.case.wording import folded
from nusselt.case.words.lexicon import Lexicon, Meaning
from nusselt.case.words.transcript import Entry, Transcript, child
from nusselt.quantities.statements import STATEMENTS, Statement

Stated = list[tuple[Entry, Statement]]

_LIES = {
    "horizontal": "is what this problem assumes.",
    "vertical": "is not used: the outside is worked as for a level run, and only `rise` adds a static head.",
}
_SOUGHT = re.compile(r"\?+|unknown|tbd|find|solve|to ?(be )?(find|found|determined?)", re.IGNORECASE)
_STATE_KEY = re.compile("(steam|inlet|fluid)?(state|condition|phase|quality|type)")
_STATE = re.compile("(dry)?(saturated|superheated)(steam|vapou?r)?|liquid|gas(eous)?|vapou?r")


def take_statements(transcript: Transcript, descriptions: list[Entry]) -> Stated:
    """They are set aside until the problem is known, as no name of theirs would fit it."""
    stated = []
    for entries in (transcript.entries, descriptions):
        for entry in [entry for entry in entries[:100] if entry.section in ("given", "problem", "method")]:
            text = entry.node.value if isinstance(entry.node.value, str) else ""
            if is_sought(text) and entry.section == "given":
                transcript.seek(entry)
            elif _name_the_state(entry, folded(text), transcript):
                entries.remove(entry)
            elif statement := find_statement(entry.typed, text) or find_statement(_own_key(entry), text):
                entries.remove(entry)
                stated.append((entry, statement))
    return stated


def is_sought(text: str) -> bool:
    return bool(_SOUGHT.fullmatch(text))


def _own_key(entry: Entry) -> str:
    """Without its group's words, unless those say which wall is meant."""
    return str(entry.path[-1]) if not re.match("in|out", folded(entry.typed)) else ""


def find_statement(key: str, text: str) -> Statement | None:
    plain = re.sub("[,;()]", "", folded(text[:100]))
    fitting = (one for one in STATEMENTS if re.fullmatch(one.keys, folded(key)) and re.fullmatch(one.words, plain))
    return next(fitting, None)


def _name_the_state(entry: Entry, text: str, transcript: Transcript) -> bool:
    """`state: saturated` and `condensing: yes` are words of the name of the fluid that they stand beside."""
    key = folded(str(entry.path[-1]))
    state = _STATE.fullmatch(text) if _STATE_KEY.fullmatch(key) else None
    word = (state[2] or ("liquid" if text == "liquid" else "gaseous")) if state else ""
    word = key if key in ("condensing", "boiling", "evaporating") and text in ("yes", "true") else word
    if not word:
        return False
    beside = (one for one in transcript.entries[:100] if one.path == (*entry.path[:-1], "fluid") and one.text)
    own = next(beside, None)
    fluid = own.node if own else child(transcript.get("fluid"), "name") or transcript.get("fluid")
    if not (fluid and isinstance(fluid.value, str)):
        return False
    name = fluid.value if word in fluid.value.lower() else f"{word} {fluid.value}"
    if own:
        own.node = replace(fluid, value=name)
    else:
        transcript.rename_fluid(name)
    transcript.renamed.append(f"{entry.as_typed} as a word of the fluid's name")
    return True


def apply_statements(transcript: Transcript, lexicon: Lexicon, stated: Stated) -> None:
    for entry in list(transcript.entries[:100]) if "rise" in lexicon.names else ():
        if (
            entry.section == "given"
            and folded(entry.typed) == "orientation"
            and (lie := _LIES.get(folded(entry.text or "")))
        ):
            transcript.drop(entry)
            transcript.notes.append(f"{entry.as_typed} {lie}")
    for entry, statement in stated:
        name = next((name for name in statement.names if name in (*lexicon.names, *lexicon.form.method)), "")
        if not name and statement.regime:
            transcript.put(("expect", "regime"), replace(entry.node, value=statement.regime))
            transcript.note_name(entry.typed, "regime")
        elif not name and statement.is_presumed:
            transcript.notes.append(f"{entry.as_typed} is only noted: the givens decide that.")
        elif not name or (name in lexicon.form.choices and statement.value not in lexicon.form.words(name)):
            transcript.report(entry.path, entry.node, f"{entry.as_typed} has no use in this problem. Remove it.")
        elif name in lexicon.form.method:
            if (old := transcript.get("method", name)) is None or old.value != statement.value:
                transcript.put(("method", name), replace(entry.node, value=statement.value))
            transcript.renamed.append(f"{entry.as_typed} as `{name}: {statement.value}`, under `method`")
        elif not any(_means(other, name, lexicon) for other in transcript.entries[:100]):
            transcript.add(name, statement.value, entry)
            transcript.source.as_typed["given", name] = f"{entry.typed}: {entry.text}"
            transcript.renamed.append(f"{entry.as_typed} as `{name}: {statement.value}`")
        else:
            transcript.notes.append(f"{entry.as_typed} is not used, as the case has its own `{name}`.")


def _means(entry: Entry, name: str, lexicon: Lexicon) -> bool:
    rivals = {"outside_velocity": ("outside_coefficient", "burial_depth")}.get(name, ())
    meanings = lexicon.meanings(entry.typed, None if entry.section == "find" else entry.text)
    return any(meanings == [Meaning(one)] for one in (name, *rivals))
