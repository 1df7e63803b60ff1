"""One warning for each cause, however many segments raise it, and however many limits one value passes."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from nusselt.sheet.breaches import sentence_of
from nusselt.sheet.sentence import Amount, Text
from nusselt.sheet.steps import Caution


def one_for_each_cause(cautions: Iterable[Caution]) -> list[Caution]:
    groups: list[list[Caution]] = []
    for caution in cautions:
        if group := next((group for group in groups if any(_same_cause(one, caution) for one in group)), None):
            group.append(caution)
        else:
            groups.append([caution])
    return list(map(_as_one, groups))


def _same_cause(one: Caution, other: Caution) -> bool:
    """They are about one thing; or one value passes the limits of both; or one is the other at another place."""
    if one.code != other.code or bool(one.breaches) != bool(other.breaches):
        return False
    if other.subject and one.is_about(other.subject):
        return True
    return _complaint(one) == _complaint(other) and (bool(one.breaches) or other.place is not None)


def _complaint(caution: Caution) -> str:
    """What it says, without its values."""
    if caution.breaches:
        return caution.breaches[0].cause
    return "".join(part for part in caution.text.parts if isinstance(part, str))


def _as_one(group: Sequence[Caution]) -> Caution:
    """Every limit that is passed is told, with its worst value. Of other warnings, the first complaint is."""
    first = group[0]
    complaints = dict.fromkeys(map(_complaint, group if first.breaches else [first]))
    alike = [[one for one in group if _complaint(one) == complaint] for complaint in complaints]
    worst = [max(each, key=_severity) for each in alike]
    breaches = tuple(breach for one in (*worst, *group) for breach in one.breaches)
    text = sentence_of(breaches) if breaches else worst[0].text
    place = worst[0].place
    if place and _values(text) and all(one.place == place for one in worst):
        elsewhere = any(one.place not in (None, place) for each in alike for one in each)
        text = Text((*place.parts, ", and elsewhere: " if elsewhere else ": ", *text.parts))
    brief = next((one.brief for one in group if one.brief), "")
    return replace(first, text=text, brief=brief, breaches=breaches, place=None)


def _values(text: Text) -> list[float]:
    return [float(part.value) for part in text.parts if isinstance(part, Amount) and not part.exact]


def _severity(caution: Caution) -> float:
    """The first value in a warning is the one that is too high, or too low."""
    first = next(iter(_values(caution.text)), 0.0)
    return -first if any(isinstance(part, str) and " below" in part for part in caution.text.parts) else first
