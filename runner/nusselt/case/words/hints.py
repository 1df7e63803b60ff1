"""What to say of a name that has no meaning here, or several. A hint is a name that this problem takes."""

import re
from collections.abc import Collection
from dataclasses import replace
from functools import cache
from itertools import combinations, product

from nusselt.case.schema import case_schema
from nusselt.case.wording import folded, is_slip, listing, quoted, with_article
from nusselt.case.words.lexicon import Lexicon, kind_of, reads_as
from nusselt.case.words.name_phrases import Phrasebook, expanded, tokens
from nusselt.case.words.transcript import Entry
from nusselt.problems import PROBLEMS
from nusselt.quantities import BY_NAME
from nusselt.quantities.sides import sided, unsided
from nusselt.quantities.synonyms import ADVICE, NOT_COMPUTED, SYNONYMS

_CATALOGUE = "`nusselt list quantities` shows the names."


def ambiguity(typed: str, names: list[str]) -> str:
    unit = ", with its unit" * (len({kind_of(name) for name in names}) > 1)
    return f"{quoted(typed)} may be {listing(names)}. Write the one that you mean{unit}."


def not_known(entry: Entry, lexicon: Lexicon, givens: Collection[str]) -> str:
    """Empty for a name of another problem's, which is reported with the givens as a set."""
    schema, key = case_schema()["properties"], str(entry.path[-1])
    section = schema["expect" if entry.section in ("find", "show") else entry.section]["properties"]
    if folded(entry.typed) in map(folded, section):
        return ""
    beside = schema if len(entry.path) == 1 else schema.get(str(entry.path[0]), {}).get("properties", {})
    close = [name for name in beside if kind_of(name) is None and is_slip(key, name) and entry.section != "find"]
    value = None if entry.section == "find" else entry.text
    advice = hint(entry.typed, value, lexicon, entry.section, givens)
    if close and not advice.startswith("Did"):
        advice = f"Did you mean {listing(close)}?"
    return (
        f"{quoted(entry.typed if entry.section == 'find' or len(entry.path) > 2 else key)} is not known here. {advice}"
    )


def hint(typed: str, value: str | None, lexicon: Lexicon, section: str = "given", givens: Collection[str] = ()) -> str:
    section = section if section in ("given", "find", "sweep", "require") else "expect"
    for pattern, advice in NOT_COMPUTED.items() if section == "find" else ():
        if re.search(pattern, typed.lower()):
            return f"Nusselt has no such result, so remove it. {advice}"
    if advice := advice_for(typed, value, lexicon, section == "find"):
        return advice
    if close := mistyped(typed, value, lexicon, section):
        return f"Did you mean {listing(close)}?"
    words = [word for word in tokens(typed) if lexicon.book.has(word) or word in _all_words()]
    rest = lexicon.meanings(" ".join(words), value, section) if 0 < len(words) == len(tokens(typed)) - 1 else []
    if rest := [each for each in rest if each.name not in givens and each.name in lexicon.form.inputs]:
        return f"If it is the case's {listing(each.name for each in rest[:3])}, write that."
    missing = [name for group in lexicon.form.required if not set(group) & set(givens) for name in group]
    if section == "given" and givens and value:
        alike = [name for name in missing if (kind := kind_of(name)) and reads_as(value, kind)]
        if alike:
            return (
                f"{with_article(lexicon.problem_name)} has no such input. It still needs {listing(alike)}. {_CATALOGUE}"
            )
    return _by_some_words(typed, value, lexicon, section, givens) or _CATALOGUE


def _by_some_words(typed: str, value: str | None, lexicon: Lexicon, section: str, givens: Collection[str]) -> str:
    """What most of its words name, for the user to confirm: the reader itself may not pass over the others."""
    words = tokens(typed)
    if section != "find" or len(words) > 5:
        return ""
    for count in range(len(words) - 1, max(len(words) - 3, 0), -1):
        parts = (" ".join(part) for part in combinations(words, count))
        names = [each.name for part in parts for each in lexicon.meanings(part, value, section)]
        if names := [name for name in dict.fromkeys(names) if name in lexicon.form.results and name not in givens]:
            return f"If it is {listing(names[:3])}, write that. {_CATALOGUE}"
    return ""


def advice_for(typed: str, value: str | None, lexicon: Lexicon, sought: bool = False) -> str:
    """For words that are spelt right, and that this problem or shape has no name for. It may be empty."""
    for name, advice in _advice(lexicon.problem.terms.nouns).look_up(typed):
        if name in lexicon.names and not sought:
            return advice
    for side in filter(None, lexicon.form.sides[:1]):
        if one_sided := [each.name for each in lexicon.meanings(f"{side} {typed}", value) if unsided(each.name)[0]]:
            twins = (sided(unsided(name)[1], each) for name in one_sided[:2] for each in lexicon.form.sides)
            return f"Say whose it is: {listing(twins)}."
    return _in_another_shape(typed, value, lexicon)


def _in_another_shape(typed: str, value: str | None, lexicon: Lexicon) -> str:
    shapes = [
        f"shape: {shape}"
        for shape in lexicon.problem.shapes
        if shape != lexicon.shape
        and (meanings := replace(lexicon, shape=shape).meanings(typed, value))
        and all(meaning.name not in (*lexicon.names, *lexicon.parts) for meaning in meanings)
    ]
    return f"That is for {listing(shapes)}." if shapes else ""


def mistyped(typed: str, value: str | None, lexicon: Lexicon, section: str) -> list[str]:
    """The names that it has once a slip of spelling is mended. A word that is spelt right is never changed."""
    book = lexicon.book
    words = tokens(typed)
    mended = [
        [word] if book.has(word) or word in _all_words() else [one for one in sorted(book.known) if is_slip(word, one)]
        for word in words
    ]
    wordings = [" ".join(each) for each in product(*(choices[:4] for choices in mended[:5]))] if not words[5:] else []
    if not all(word in book.known or word in _all_words() for word in words):
        wordings += [name for name in lexicon.names if is_slip(typed, name)]
    meanings = [meaning for wording in wordings[:40] for meaning in lexicon.meanings(wording, value, section)]
    suited = [each for each in meanings if not (value and (kind := kind_of(each.name)) and not reads_as(value, kind))]
    # `heat_loss` has a sign of its own, which `heat_rate` would lose.
    names = (each.name.replace("heat_rate", _HEAT_WORDS.get(each.sense, "heat_rate")) for each in suited or meanings)
    return list(dict.fromkeys(names))[:3]


_HEAT_WORDS = {"loss": "heat_loss", "gain": "heat_gain", "size": "duty"}


@cache
def _all_words() -> frozenset[str]:
    texts = (*BY_NAME, *SYNONYMS.values(), *ADVICE, *(problem.terms.nouns for problem in PROBLEMS.values()))
    return frozenset(re.findall("[a-z]+", " ".join(texts)))


@cache
def _advice(nouns: str) -> Phrasebook[tuple[str, str]]:
    phrases = ((words, advice) for phrases, advice in ADVICE.items() for words in expanded(phrases))
    return Phrasebook(phrases, idle=(*nouns.split(), "fluid", "max", "min"))
