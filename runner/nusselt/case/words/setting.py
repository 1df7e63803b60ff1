"""The problem, its shape and its fluids: what the meaning of every other name depends on."""

import re
from dataclasses import replace

from nusselt.case.wording import folded, listing, nearest, quoted, suggestion
from nusselt.case.words.fluid_roles import Fluids, name_fluids, with_implied_fluid
from nusselt.case.words.lexicon import Lexicon
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.own_labels import with_own_labels
from nusselt.case.words.streams import TWO_STREAMS, find_streams
from nusselt.case.words.transcript import Entry, Transcript, children
from nusselt.case.words.which_problem import (
    better_described,
    described,
    loosely_described,
    problem_from_names,
    speaks_of_two_streams,
    suited_problems,
)
from nusselt.correlations import HEAT_TRANSFER
from nusselt.problems import PROBLEMS, SYNONYMS
from nusselt.quantities.synonyms import OTHER_DEVICES

_STILL = {"natural", "free", "still", "calm", "quiescent", "stagnant"}
_MODES = {*_STILL, "forced", "convection", "heat", "loss", "transfer"}
_ALL_SHAPES = {folded(shape) for problem in PROBLEMS.values() for shape in problem.shapes}
_STREAMS = r"(?:(?:fluid|stream|side)s? )?"
_WALL = re.compile(
    r"(?:\b(?:with|under|at) (?:an? )?)?\b(?:(?:uniform|constant)[ _](?:wall |surface )?"
    r"(?:(?P<flux>(?:heat[ _])?flux|heat input)|temperature)|(?P<electric>electrically[ -]heated(?= (?:pipe|tube)))"
    r"|isothermal(?= (?:flat )?(?:plate|wall|surface)))\b",
    re.IGNORECASE,
)
_COUNTED = r"(\d|one|two|four|six|eight|single)[ -]{}(?:[ -]pass(?:es)?)?"
_COUNTS = {"one": "1", "single": "1", "two": "2", "four": "4", "six": "6", "eight": "8"}
# Each with the givens that it holds, and what it describes where it is all of the text.
_DETAILS = (
    (rf"\b(both|hot|cold) {_STREAMS}mixed(?:,? (?:hot|cold|other) {_STREAMS}unmixed)?", {"mixed": r"\1"}, "crossflow"),
    (r"\b([a-z]+) (?:side )?mixed, (?!(?:hot|cold|other)\b)[a-z]+ (?:side )?unmixed", {"mixed": r"\1"}, "crossflow"),
    (
        rf"\b(?:both {_STREAMS}unmixed|unmixed[ /-]+unmixed|neither {_STREAMS}mixed|(?<=flow)[ ,(]+unmixed\)?$)",
        {"mixed": "none"},
        "crossflow",
    ),
    (
        rf"\b{_COUNTED.format('shell')}[ ,/]*(?:and )?{_COUNTED.format('tube')}\b",
        {"shell_passes": r"\1", "tube_passes": r"\2"},
        "shell and tube",
    ),
    (
        r"\b(\d)[-–](\d?[2468])\b(?! ?(?:in|/|\"))(?: pass\b)?",
        {"shell_passes": r"\1", "tube_passes": r"\2"},
        "shell and tube",
    ),
)


def read_setting(transcript: Transcript, descriptions: list[Entry]) -> Lexicon | None:
    """None where no problem can be told. One that is only likely is not written into the case."""
    for entry in descriptions:
        _take_details(transcript, entry)
    are_two = speaks_of_two_streams(transcript, descriptions)
    fluids = name_fluids(transcript, find_streams(transcript) if are_two else (), are_two)
    fluids += (("two_streams", ""),) * are_two
    problem, shape = _read_descriptions(transcript, descriptions, fluids)
    if not problem and not descriptions:
        problem = problem_from_names(transcript, fluids)
    if not problem:
        return None
    lexicon = Lexicon(problem, shape or next(iter(PROBLEMS[problem].forms)), fluids)
    if not shape and not transcript.get("shape") and not transcript.compares_shapes:
        lexicon = _with_implied_shape(transcript, lexicon)
    lexicon, notes = with_own_labels(transcript, lexicon)
    transcript.notes += notes
    _read_natural_convection(transcript, descriptions, lexicon)
    _read_correlation(transcript, lexicon)
    return with_implied_fluid(transcript, lexicon)


def _read_descriptions(transcript: Transcript, descriptions: list[Entry], fluids: Fluids) -> tuple[str, str]:
    problem = shape = ""
    # `problem: natural convection` leaves it to another entry to say of what.
    telling = [one for one in descriptions if not (one.text and {*tokens(one.text)} <= _MODES)] or descriptions
    for entry in descriptions:
        if entry not in telling and not _STILL & {*tokens(entry.text or "")}:
            transcript.notes.append(f"{entry.as_typed} is not used: the rest of the case says that.")
    for entry in sorted(telling, key=lambda one: (folded(one.typed) != "problem", one.section == "shape")):
        text, key = entry.text or "", "shape" if problem else "problem"
        if device := re.search(rf"\b(?:{OTHER_DEVICES})", " ".join(tokens(text))):
            message = f"Nusselt has no model of a {device[0]}. A plain pipe with a flow may be `problem: duct`."
            transcript.report(entry.path, entry.node, message)
            continue
        names = PROBLEMS[problem].shapes if problem else (*PROBLEMS, *SYNONYMS)
        exact = next((name for name in names if folded(name) == folded(text)), "")
        found = [(problem, exact) if problem else (SYNONYMS.get(exact, exact), "")] if exact else []
        found = found or described(text, problem) or loosely_described(transcript, text, problem, fluids)
        if "two_streams" in dict(fluids) and not problem and all(name != TWO_STREAMS for name, _ in found) and found:
            found = [(TWO_STREAMS, "")]
        elif len(found) == 1 and not (exact or problem):
            found = better_described(transcript, text, found[0][0], fluids) or found
        if found[1:] and not problem:
            suited = suited_problems(transcript, fluids)
            found = [one for one in found if one[0] in suited] or found
        if len(found) == 1 and not (shape and found[0][1] not in ("", shape)):
            said = [] if problem else [("problem", exact or found[0][0])]
            said += [("shape", found[0][1])] if found[0][1] and not shape else []
            for heading, word in said:
                transcript.put((heading,), entry.node if exact else replace(entry.node, value=word))
            if said and not (exact and folded(entry.typed) == key):
                read = " with ".join(f"`{heading}: {word}`" for heading, word in said)
                transcript.renamed.append(f"{entry.as_typed} as {read}")
            problem, shape = found[0][0], shape or found[0][1]
            _read_posture(transcript, entry, problem, shape)
        elif found and not problem:
            names = tuple(dict.fromkeys(f"problem: {name}" for name, _ in found))
            transcript.report(entry.path, entry.node, f"{quoted(text)} may be {listing(names)}. Write the one meant.")
        elif problem and folded(entry.typed) != "shape" and _says_nothing(text, problem):
            transcript.notes.append(f"{entry.as_typed} is not used: `problem` has said that.")
        elif names and problem and text and not shape and folded(text) not in _ALL_SHAPES:
            transcript.report(entry.path, entry.node, f"{quoted(text)} is not known. {suggestion(text, names)}")
        elif folded(entry.typed) in ("problem", "shape") or not transcript.get(key):
            # The schema, or the loader, says what is wrong with it.
            transcript.put((entry.section if folded(entry.typed) == entry.section else key,), entry.node)
            problem = problem or next((SYNONYMS.get(name, name) for name in nearest(text, names)), "")
        else:
            transcript.report(entry.path, entry.node, f"{entry.as_typed} does not suit `{key}`. Remove it.")
    return problem, shape


def _take_details(transcript: Transcript, entry: Entry) -> None:
    """`crossflow, both unmixed` and `1-2 shell and tube` hold givens, which are taken out of the text."""
    text = entry.text or ""
    if len(text) < 100 and (found := _WALL.search(text)) and (rest := text.replace(found[0], " ").strip(" ,;()")):
        wall = "uniform_flux" if found["flux"] or found["electric"] else "uniform_temperature"
        entry.node = replace(entry.node, value=(text := rest))
        if not transcript.get("method", "wall"):
            transcript.put(("method", "wall"), replace(entry.node, value=wall))
            transcript.renamed.append(f"{quoted(found[0].strip(' ,('))} as `wall: {wall}`")
    for pattern, givens, shape in _DETAILS if len(text) < 100 else ():
        if found := re.search(pattern, text, re.IGNORECASE):
            text = text.replace(found[0], " ").strip(" ,;()")
            if not any(named for _, named in described(text)):
                text = f"{text} {shape}".strip()
            entry.node = replace(entry.node, value=text)
            for name, group in givens.items():
                word = found.expand(group).lower()
                added = transcript.add(name, _COUNTS.get(word, word), entry)
                transcript.renamed.append(f"{quoted(found[0].strip(' ,('))} as `{name}: {added.text}`")


def _says_nothing(text: str, problem: str) -> bool:
    """Such as `forced convection`; or `internal`, of a problem that is."""
    return bool(text) and (problem, "") in described(f"{text} {problem}", problem) and "natural" not in text.lower()


def _read_posture(transcript: Transcript, entry: Entry, problem: str, shape: str) -> None:
    """`vertical plate` has given its orientation. A duct is worked as level, which `vertical pipe` must be told."""
    words, forms = set(tokens(entry.text or "")) - set(tokens(shape)), PROBLEMS[problem].forms
    worded = forms[shape or next(iter(forms))].worded.get("orientation")
    posture = next((word for word in (worded.words if worded else ()) if set(tokens(word)) <= words), "")
    if posture and not any(folded(other.typed) == "orientation" for other in transcript.entries):
        transcript.add("orientation", posture, entry)
    elif "vertical" in words and not worded:
        transcript.notes.append("`vertical` is not used: this problem has no `orientation`.")


def _read_natural_convection(transcript: Transcript, descriptions: list[Entry], lexicon: Lexicon) -> None:
    fluid = transcript.get("fluid")
    sayings = (*descriptions, *([Entry("fluid", fluid, "fluid", ("fluid",))] if fluid else []))
    said = next((one for one in sayings if _STILL & {*tokens(re.sub("(?i)natural.gas", "", one.text or ""))}), None)
    if said and "velocity" in lexicon.form.may_be_zero:
        meanings = (lexicon.meanings(entry.typed, entry.text) for entry in transcript.entries[:100])
        if not any(meaning.name == "velocity" for each in meanings for meaning in each):
            transcript.assume("velocity", "0 m/s", said)
            transcript.notes.append(f"With {said.as_typed}, the fluid is still.")


def _read_correlation(transcript: Transcript, lexicon: Lexicon) -> None:
    """By its authors, where this problem has only one of theirs: `Churchill and Bernstein`."""
    method = children(transcript.get("method"))
    own = [key for key, record in HEAT_TRANSFER.items() if record.family in lexicon.problem.families]
    for key, node in method.items():
        if folded(key) == "correlation" and isinstance(node.value, str) and folded(node.value) not in map(folded, own):
            words = set(tokens(node.value)) - {"and", "the", "correlation", "equation"}
            if len(meant := [name for name in own if words and words <= set(tokens(name))]) == 1:
                method[key] = replace(node, value=meant[0])
                transcript.note_name(node.value, meant[0])


def _with_implied_shape(transcript: Transcript, lexicon: Lexicon) -> Lexicon:
    strange = [entry for entry in transcript.entries[:100] if not lexicon.canonical(entry.typed)]
    sized = any(lexicon.canonical(entry.typed) in lexicon.form.required[0] for entry in transcript.entries)
    for shape, sizes in lexicon.problem.terms.implied.items() if strange and not sized else ():
        other = replace(lexicon, shape=shape)
        found = {
            meanings[0].name: entry
            for entry in strange
            if len(meanings := other.meanings(entry.typed, entry.text if entry.section != "find" else None)) == 1
        }
        if found.keys() >= set(sizes):
            transcript.put(("shape",), replace(found[sizes[0]].node, value=shape))
            transcript.notes.append(f"With {listing(sizes, 'and')} and no `shape`, the shape is `{shape}`.")
            return other
    return lexicon
