"""A limit that is passed, as one sentence."""

from collections.abc import Sequence

from nusselt.sheet.sentence import Part, Text
from nusselt.sheet.steps import Breach

_SEVERAL = "The results are extrapolations; allow a wider margin, or check them against data."


def as_a_clause(sentence: str) -> str:
    """To follow a comma or a colon in another sentence."""
    return sentence[:1].lower() + sentence[1:]


def sentence_of(breaches: Sequence[Breach]) -> Text:
    """Whose limits, which, and with what consequence."""
    subjects = list(dict.fromkeys(breach.subject for breach in breaches))
    consequences = {breach.consequence for breach in breaches}
    parts: list[Part] = [" and ".join(subjects), ": "]
    first: dict[str, Text] = {}
    for breach in breaches:
        first.setdefault(breach.cause, breach.words)
    for at, words in enumerate(first.values()):
        parts += [", and "] * bool(at) + list(words.parts)
    consequence = _SEVERAL if len(consequences) > 1 and len(subjects) > 1 else breaches[0].consequence
    return Text((*parts, ", so " + as_a_clause(consequence).replace(": ", "; ", 1)))
