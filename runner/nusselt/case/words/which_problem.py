"""Which problem a draft describes: by its words for it, and by the problems that its givens fit."""

from dataclasses import replace
from functools import cache
from itertools import combinations

from nusselt.case.wording import folded, quoted
from nusselt.case.words.fluid_roles import Fluids
from nusselt.case.words.idle_words import is_near_miss, loose_meanings
from nusselt.case.words.lexicon import Lexicon, Meaning, kind_of, reads_as
from nusselt.case.words.name_phrases import Phrasebook, expanded, tokens
from nusselt.case.words.own_labels import with_own_labels
from nusselt.case.words.stand_ins import stands_in_for
from nusselt.case.words.streams import TWO_STREAMS, has_two_streams
from nusselt.case.words.transcript import Entry, Transcript
from nusselt.problems import PROBLEMS, SYNONYMS
from nusselt.quantities.sides import SIDES
from nusselt.quantities.synonyms import OTHER_PHYSICS

# Words of a job's description that say nothing of which problem it is.
_IDLE = """heat loss gain transfer forced convection insulated uninsulated bare lagged buried underground heated cooled
heating cooling hot cold chilled water air steam oil straight smooth single an and with through over across around past
pressure drop laminar turbulent outer inner sizing rating cross section shaped type arrangement horizontal vertical
facing up down natural free still exposed outdoor indoor overhead above ground subsea submerged traced insulation
lagging preinsulated pre long""".split()  # noqa: SIM905
_NAMING = frozenset(
    word for name, one in PROBLEMS.items() for each in (name, *one.shapes, *SYNONYMS) for word in tokens(each)
)


@cache
def _descriptions(within: str) -> Phrasebook[tuple[str, str]]:
    """Each (problem, shape) that some words describe; the shape is empty where they leave it open."""
    phrases = []
    for name, problem in PROBLEMS.items():
        terms = problem.terms
        nouns = "/".join(terms.nouns.split()) or "body"
        called = expanded(", ".join((name.replace("_", " "), *problem.synonyms, terms.called.replace("body", nouns))))
        phrases += [(words, (name, "")) for words in called]
        for shape in problem.shapes:
            # Only a shape that has other names is distinct enough to stand for its problem.
            alone = [()] * (shape in terms.shapes or bool(problem.shape_advice) or name == within)
            for own in expanded(f"{shape.replace('_', ' ')}, {terms.shapes.get(shape, '')}"):
                phrases += [((*own, *words), (name, shape)) for words in (*alone, *called)]
    return Phrasebook(phrases, idle=_IDLE)


def speaks_of_two_streams(transcript: Transcript, descriptions: list[Entry]) -> bool:
    """By its `problem`, by its fluids, or by two inlets: a `heating coil` with those is no coiled duct."""
    for text in (entry.text or "" for entry in descriptions if folded(entry.typed) == "problem"):
        if name := next((name for name in (*PROBLEMS, *SYNONYMS) if folded(name) == folded(text)), ""):
            return SYNONYMS.get(name, name) == TWO_STREAMS
    texts = [entry.text or "" for entry in descriptions]
    found = [{name for name, _ in described(text)} for text in texts]
    found = [*filter(None, found)] or [
        {name for name, _ in described(text.split()[-1])} for text in texts if text.split()
    ]
    is_sided = any(transcript.get("fluid", side) for side in SIDES)
    return found[:1] == [{TWO_STREAMS}] or is_sided or has_two_streams(transcript)


def described(text: str, problem: str = "") -> list[tuple[str, str]]:
    found = _descriptions(problem).look_up(text, lambda meaning, _: problem in ("", meaning[0]))
    return [(name, shape) for name, shape in found if shape or not any(other == name and it for other, it in found)]


def loosely_described(transcript: Transcript, text: str, problem: str, fluids: Fluids) -> list[tuple[str, str]]:
    """By as many of its words as describe a problem that the givens fit. With none that do, by the givens alone."""
    book, words = _descriptions(problem), tokens(text)
    is_slip = any(not book.has(word) and is_near_miss(word, _NAMING) for word in words)
    known = [word for word in words if book.has(word)]
    if (
        not 0 < len(words) <= 14
        or known[7:]
        or is_slip
        or any(word in OTHER_PHYSICS or word.isdigit() for word in words)
    ):
        return []
    suited = [problem] if problem else suited_problems(transcript, fluids)
    parts = [
        [one for part in combinations(known, count) for one in described(" ".join(part), problem)]
        for count in range(len(known), 0, -1)
    ]
    fitting = ([one for one in part if one[0] in suited and (one[1] or not problem)] for part in parts)
    found = list(dict.fromkeys(next(filter(None, fitting), [])))
    found = [one for one in found if one[1] or not any(name == one[0] and shape for name, shape in found)]
    if not found and not problem and not any(described(word) for word in known[-1:] if word == words[-1]):
        found = [(name, "") for name in suited]
    # A shape that it names is never lost with the words that are passed over.
    shapes = {one for part in parts for one in part if one[1] and one[0] == found[0][0]} if found else set()
    if len(found) == 1 and shapes - {*found}:
        found = sorted(shapes)
    if len(found) == 1:
        transcript.notes.append(f"Not every word of {quoted(text)} is used: only `{found[0][1] or found[0][0]}` fits.")
    return found


def better_described(transcript: Transcript, text: str, problem: str, fluids: Fluids) -> list[tuple[str, str]]:
    """`pipe in wind` is a cylinder, unless its givens are those of what flows inside, and fit no cylinder."""
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    lexicons = (with_own_labels(transcript, Lexicon(problem, shape, fluids))[0] for shape in PROBLEMS[problem].forms)
    if not any(name != problem for word in tokens(text)[:7] for name, _ in described(word)):
        return []
    if any(all(_takes(lexicon, entry) for entry in given) for lexicon in lexicons):
        return []
    return loosely_described(transcript, text, "", fluids)


def problem_from_names(transcript: Transcript, fluids: Fluids) -> str:
    """The only one that knows every name, where the names themselves say what they are of."""
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    words = {word for entry in given for word in tokens(entry.typed)}
    suited = [
        name
        for name in suited_problems(transcript, fluids)
        if words & {*PROBLEMS[name].terms.nouns.split(), *next(iter(PROBLEMS[name].forms.values())).sides}
    ]
    if len(suited) != 1:
        return ""
    transcript.put(("problem",), replace(given[0].node, value=suited[0]))
    transcript.notes.append(f"The case names no `problem`, and its names suit only `{suited[0]}`.")
    return suited[0]


def suited_problems(transcript: Transcript, fluids: Fluids) -> list[str]:
    given = [entry for entry in transcript.entries[:100] if entry.section == "given"]
    lexicons = [Lexicon(name, shape, fluids) for name, one in PROBLEMS.items() for shape in one.forms]
    if "two_streams" in dict(fluids):
        lexicons = [lexicon for lexicon in lexicons if len(lexicon.form.sides) > 1]
    lexicons = [with_own_labels(transcript, lexicon)[0] for lexicon in lexicons]
    suited = [one for one in lexicons if _knows(one, given)] or [one for one in lexicons if _knows(one, given, True)]
    suited = [one for one in suited if all(_takes(one, entry) for entry in given)] or suited
    return list(dict.fromkeys(lexicon.problem_name for lexicon in suited))


def _meanings(lexicon: Lexicon, entry: Entry, loosely: bool) -> list[Meaning]:
    if (meanings := lexicon.meanings(entry.typed, entry.text)) or not loosely:
        return meanings
    if stands_in_for(entry, lexicon):
        return [Meaning("")]
    said, allowed, _ = loose_meanings(entry, lexicon)
    return said or allowed


def _takes(lexicon: Lexicon, entry: Entry) -> bool:
    kinds = [kind_of(meaning.name) for meaning in _meanings(lexicon, entry, True)]
    return any(kind is None or not entry.text or reads_as(entry.text, kind) for kind in kinds)


def _knows(lexicon: Lexicon, given: list[Entry], loosely: bool = False) -> bool:
    named = set()
    for entry in given:
        if not (meanings := _meanings(lexicon, entry, loosely)):
            return False
        named |= {meaning.name for meaning in meanings}
    lacking = [group for group in lexicon.form.required if not named & {*group}]
    # One number may be left to be found.
    return len(lacking) <= 1 and all(any(map(kind_of, group)) or group[0] in lexicon.form.worded for group in lacking)
