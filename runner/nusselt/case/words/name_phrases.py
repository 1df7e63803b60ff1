"""A typed name as words, and the phrases that those words make."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from itertools import product
from math import prod
from typing import Generic, TypeVar

from nusselt.quantities.synonyms import ABBREVIATIONS, FILLERS, SPELLINGS

Meaning = TypeVar("Meaning")
Words = tuple[str, ...]

_MOST_WORDS = 8
_MOST_READINGS = 5000
_SYMBOLS = frozenset("tdpvuhkmqn")
_GREEK = {"δ": "delta", "ρ": "rho", "μ": "mu", "ν": "nu", "ε": "epsilon", "λ": "lambda", "α": "alpha", "η": "eta"}
_SIGNS = {"β": "beta", "τ": "tau", "∆": "delta", "∞": "inf", "\u0307": "dot", "#": "count", "/": "per"}
_SPELT_OUT = {ord(sign): f" {word} " for sign, word in (_GREEK | _SIGNS).items()}
_PRIMES = (("′′", " flux"), ("''", " flux"), ('"', " flux"), ("'", " per length"), ("′", " per length"))


def tokens(typed: str) -> list[str]:
    text = unicodedata.normalize("NFKD", typed[:100]).casefold().translate(_SPELT_OUT)
    for prime, words in _PRIMES:
        text = text.replace(prime, words)
    return [word for token in re.findall(r"[^\W\d_]+|\d+", text) for word in ABBREVIATIONS.get(token, token).split()]


@cache
def expanded(phrases: str) -> tuple[Words, ...]:
    """Every wording of some phrases, which commas part."""
    return tuple(
        wording
        for phrase in phrases.split(",")
        for words in product(*(word.strip("()").split("/") + [""] * word.startswith("(") for word in phrase.split()))
        if (wording := tuple(filter(None, words)))
    )


@cache
def _families() -> dict[str, list[str]]:
    families = defaultdict(list)
    for word, spellings in SPELLINGS.items():
        for spelling in spellings.split():
            families[spelling].append(word)
    return dict(families)


class Phrasebook(Generic[Meaning]):
    """`roles` gives the further words that one stands for in this case, as `water` does for `fluid`.

    Those that are `idle` may be left out of a name, as fillers may.
    """

    def __init__(
        self,
        phrases: Iterable[tuple[Words, Meaning]],
        roles: Mapping[str, Words] | None = None,
        idle: Collection[str] = (),
    ) -> None:
        self.roles, self.idle = roles or {}, {*idle, *FILLERS}
        self._phrases: dict[frozenset[str], list[tuple[Words, Meaning]]] = defaultdict(list)
        for words, meaning in phrases:
            self._phrases[frozenset(words)].append((words, meaning))
        used = (word for words in self._phrases for word in words)
        self.known = frozenset((*used, *self.roles, *_families(), *SPELLINGS, *self.idle))

    def phrases(self) -> Iterator[tuple[Words, Meaning]]:
        return (phrase for alike in self._phrases.values() for phrase in alike)

    def words(self, typed: str) -> list[str]:
        """With plurals made singular, and words that were run together parted."""
        if typed.lower() == "to":
            return ["t", "o"]
        return [word for token in tokens(typed) for word in _parted(token, self.known) or (token,)]

    def has(self, token: str) -> bool:
        """Whether it is a known word, or long ones run together."""
        words = _parted(token, self.known)
        return len(words) == 1 or (bool(words) and all(len(word) > 2 for word in words[1:]))

    def senses(self, word: str) -> Words:
        singular = [form for form in _singulars(word) if form in self.known]
        forms = (word, *singular)
        return tuple(
            dict.fromkeys((*forms, *(s for f in forms for s in (*_families().get(f, ()), *self.roles.get(f, ())))))
        )

    def look_up(self, typed: str, suits: Callable[[Meaning, set[str]], bool] = lambda *_: True) -> list[Meaning]:
        """The meanings that leave out the fewest words. `suits` is told which were left out."""
        found: dict[int, list[Meaning]] = defaultdict(list)
        for words, left_out in self._readings(typed, self.idle):
            phrases = self._phrases.get(frozenset(words), [])
            # One tube is not a `tube in tube`.
            phrases = [each for each in phrases if each[0][0] != each[0][-1] or len(words) >= len(each[0])]
            # Order tells only between phrases of the same words: an inner tube's outer diameter, and the reverse.
            in_order = [meaning for phrase, meaning in phrases if phrase == words and len(words) > 3]
            meanings = in_order or [meaning for _, meaning in phrases]
            found[len(left_out)] += [meaning for meaning in meanings if suits(meaning, set(left_out))]
        return next((list(dict.fromkeys(found[count])) for count in sorted(found) if found[count]), [])

    def _readings(self, typed: str, idle: set[str]) -> Iterator[tuple[Words, Words]]:
        words = self.words(typed)
        choices = []
        for word in words:
            senses = self.senses(word)
            # A letter is never a filler for what it might stand for: `m` is not dropped as `mean`.
            droppable = [sense for sense in senses if sense in idle and (len(word) > 1 or word == sense)]
            choices.append([*((sense, True) for sense in senses), *((sense, False) for sense in droppable)])
        if len(words) <= _MOST_WORDS and prod(map(len, choices)) <= _MOST_READINGS:
            for chosen in product(*choices):
                kept = tuple(word for word, keep in chosen if keep)
                # `t_t` is no temperature, though `ambient room temperature` is one.
                if len(set(kept)) == len(kept) or all(len(word) > 1 for word in words):
                    yield kept, tuple(word for word, keep in chosen if not keep)


def _singulars(word: str) -> list[str]:
    if len(word) < 4 or not word.endswith("s"):
        return []
    return [word[:-1], word[:-2], word[:-3] + "y"][: 1 + word.endswith("sses") + 2 * word.endswith("ties")]


@lru_cache(maxsize=4096)
def _parted(token: str, known: frozenset[str]) -> Words:
    """Into the fewest known words, as `Tinf` and `massflowrate` are. Empty where there is no such way."""

    def is_word(text: str) -> bool:
        return text in known or any(form in known for form in _singulars(text))

    def ways(text: str, most: int) -> Iterator[Words]:
        if is_word(text):
            yield (text,)
        for end in range(1, len(text)) if most > 1 else ():
            if is_word(text[:end]):
                yield from ((text[:end], *rest) for rest in ways(text[end:], most - 1))

    return min(filter(_is_natural, ways(token, 5)), key=len, default=())


def _is_natural(words: Words) -> bool:
    """Whole words, or a symbol with its subscripts: `form` is not `f`, `or` and `m`."""
    if len(words) == 1:
        return True
    if any(word in FILLERS and word not in ("in", "flow", "rate", "side") for word in words):
        return False
    if words[0] in _SYMBOLS and len(words) <= 3:
        return len(words) == 2 or words[1] in ("h", "c", "hot", "cold", "dot", "s", "w")
    middle = words[:-1] if words[-1] in _SYMBOLS else words
    return all(len(word) > 2 or word in ("in", "id", "od") for word in middle)
