"""Names as people type them, and as messages list them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    """A name without what does not count: letter case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_\-‐-―]", "", unicodedata.normalize("NFKC", name).casefold())


def is_slip(typed: str, name: str) -> bool:
    """Whether the two differ by one letter that is wrong, missing or moved; by two, in a long word."""
    typed, name = folded(typed[:80]), folded(name)
    allowed = 1 + (min(len(typed), len(name)) > 8)
    if typed == name or max(len(typed), len(name)) < 4 or abs(len(typed) - len(name)) > allowed:
        return False
    if typed[:1] != name[:1] or (len(typed) == len(name) < 6 and sorted(typed) != sorted(name)):
        return False  # `coil` is another word than `soil`, and `fill` than `film`.
    matched = sum(block.size for block in difflib.SequenceMatcher(None, typed, name).get_matching_blocks())
    return max(len(typed), len(name)) - matched <= allowed


def nearest(typed: str, names: Iterable[str]) -> list[str]:
    by_fold = {folded(name): name for name in names}
    key = folded(typed[:80])
    close = difflib.get_close_matches(key, by_fold, n=1, cutoff=0.7)
    inside = [other for other in by_fold if len(key) > 3 and len(other) > 3 and (other in key or key in other)]
    return [by_fold[match] for match in close or inside[:3]]


def listing(names: Iterable[str], conjunction: str = "or") -> str:
    *first, last = (f"`{name}`" for name in names)
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def suggestion(typed: str, names: Iterable[str], catalogue: str = "") -> str:
    """The nearest names; failing that, all of them if they are few, or where to find them."""
    names = list(names)
    if close := nearest(typed, names):
        return f"Did you mean {listing(close)}?"
    return f"`nusselt list {catalogue}` shows the names." if catalogue and len(names) > 16 else f"Use {listing(names)}."


def with_article(noun: str) -> str:
    """To open a sentence."""
    return f"{'An' if noun[0] in 'aeiou' else 'A'} {noun}"


def quoted(typed: str) -> str:
    return f"`{typed if len(typed) <= 60 else typed[:60] + '…'}`"
