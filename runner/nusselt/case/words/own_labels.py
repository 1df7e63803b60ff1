"""A draft's own labels for its body or its insulation, such as `egg` or `blanket`."""

from dataclasses import replace

from nusselt.case.words.idle_words import may_be_idle
from nusselt.case.words.lexicon import Lexicon, reads_as
from nusselt.case.words.name_phrases import tokens
from nusselt.case.words.transcript import Transcript
from nusselt.units.kinds import CONDUCTIVITY
from nusselt.units.reader import read_quantity

_NOTES = {
    "body": "As it has a size, `{}` is the `{}` itself.",
    "insulation": "By its conductivity, `{}` is the insulation.",
}
# In W/(m·K). The plastics that pipes are made of conduct better than this.
_MOST_FOR_INSULATION = 0.12


def with_own_labels(transcript: Transcript, lexicon: Lexicon) -> tuple[Lexicon, list[str]]:
    """With the notes that say how they were read."""
    readers = () if len(lexicon.form.sides) > 1 else (_of_the_body, _of_the_insulation)
    labels = {whose: words for reader in readers for whose, words in reader(transcript, lexicon).items()}
    notes = [_NOTES[whose].format(" ".join(words), lexicon.problem_name) for whose, words in labels.items()]
    named = ((f"{whose}_label", " ".join(words)) for whose, words in labels.items())
    return replace(lexicon, fluids=(*lexicon.fluids, *named)) if labels else lexicon, notes


def _of_the_body(transcript: Transcript, lexicon: Lexicon) -> dict[str, list[str]]:
    """What has both a size and a temperature."""
    names = [words for entry in transcript.entries[:100] if len(words := tokens(entry.typed)) == 2]
    sized, heated = (
        {whose for whose, what in names if nouns & {*lexicon.book.senses(what)}}
        for nouns in ({"diameter", "od", "length"}, {"temperature"})
    )
    labels = [word for word in sized & heated if not lexicon.book.has(word) and may_be_idle(word, lexicon)]
    return {"body": labels} if len(labels) == 1 else {}


def _of_the_insulation(transcript: Transcript, lexicon: Lexicon) -> dict[str, list[str]]:
    """What conducts as little as insulation does."""
    labels = [
        [word for word in tokens(entry.typed) if not lexicon.book.has(word) and may_be_idle(word, lexicon)]
        for entry in transcript.entries[:100]
        if reads_as(entry.text or "", CONDUCTIVITY)
        and read_quantity(entry.text or "", CONDUCTIVITY).value < _MOST_FOR_INSULATION
    ]
    thick = {word for one in transcript.entries[:100] if "thick" in one.typed.lower() for word in tokens(one.typed)}
    is_one = "insulation" in lexicon.parts and len(labels) == 1 and thick & {*labels[0]}
    return {"insulation": labels[0]} if is_one else {}
