"""What a typed name can mean in one case: by its words, its unit, and the names that the problem declares."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from nusselt.case.wording import folded
from nusselt.case.words.name_phrases import Phrasebook, Words, expanded, tokens
from nusselt.problems import PROBLEMS
from nusselt.problems.declaration import Form, Names, Problem
from nusselt.quantities import BY_NAME, BY_SYMBOL
from nusselt.quantities.givens import FLUID_INPUTS
from nusselt.quantities.sides import SIDES, opposite, unsided
from nusselt.quantities.synonyms import ADJECTIVES, PARTS, PASSAGES, SENSES, SHOWN_BY, SYNONYMS
from nusselt.units import kinds
from nusselt.units.reader import Unreadable, read_quantity

_PART_KINDS = {
    "pipe_outer_diameter": kinds.LENGTH,
    "pipe_wall_thickness": kinds.LENGTH,
    "pipe_conductivity": kinds.CONDUCTIVITY,
    "insulation_thickness": kinds.LENGTH,
    "insulation_conductivity": kinds.CONDUCTIVITY,
}
# The word that a unit supplies, where the name says only whose it is: `ambient: 20 degC`, `wall: 3 mm`.
_UNSPOKEN = {kinds.TEMPERATURE: "temperature", kinds.LENGTH: "thickness", kinds.PRESSURE: "pressure"}
_GASES = frozenset(
    {"air", "steam", "gas", "vapour", "vapor", "nitrogen", "helium", "hydrogen", "argon", "methane"}
    | {"oxygen", "dioxide", "monoxide", "ethane", "propane", "butane", "neon", "krypton", "xenon", "biogas"}
)
_OF_THE_SOLID = re.compile("surface|solid|layer|pipe|tube|insulation|soil|outside|outer|emissivity|fin_")


class Meaning(NamedTuple):
    """`sense` is one of `SENSES`, or "shown" for what the name only answers."""

    name: str
    sense: str = ""


def kind_of(name: str) -> kinds.Kind | None:
    return BY_NAME[name].kind if name in BY_NAME else _PART_KINDS.get(name)


def reads_as(text: str, kind: kinds.Kind) -> bool:
    try:
        read_quantity(text, kind)
    except Unreadable:
        return False
    return True


def is_a_given(typed: str) -> bool:
    return folded(typed) in map(folded, BY_NAME.keys() - FLUID_INPUTS)


def is_known_anywhere(typed: str, section: str) -> bool:
    """Under another name than its own, to any problem."""
    lexicons = [Lexicon(name, next(iter(problem.forms)), (("", ""),)) for name, problem in PROBLEMS.items()]
    return not is_a_given(typed) and any(lexicon.meanings(typed, None, section) for lexicon in lexicons)


@dataclass(frozen=True)
class Lexicon:
    """`fluids` has each fluid's name as typed, by its side: "" for the only one, and "outside" for that of a duct.

    `aliases` are the case's own: each part that is a layer's input, with that input's name.
    """

    problem_name: str
    shape: str
    fluids: tuple[tuple[str, str], ...] = ()
    aliases: tuple[tuple[str, str], ...] = ()

    @property
    def problem(self) -> Problem:
        return PROBLEMS[self.problem_name]

    @property
    def form(self) -> Form:
        return self.problem.forms[self.shape]

    @cached_property
    def names(self) -> Names:
        """The canonical ones that a case of this problem may hold."""
        form = self.form
        layers = (name for name in BY_NAME if name.startswith("layer_") and "wall_layers" in form.inputs)
        fixed = (name for name in form.settings if name in BY_NAME)
        return tuple(dict.fromkeys((*form.inputs, *form.results, *layers, *fixed, *form.fluid_inputs)))

    @cached_property
    def parts(self) -> Names:
        inputs = self.form.inputs
        if (
            "wall_layers" not in inputs
            and "diameter" in inputs
            and "od," in self.problem.terms.names.get("diameter", "")
        ):
            # What a stream crosses may be a pipe, whose size gives its outer diameter.
            return ("nominal_size", "schedule") if "pipe" in self.problem.terms.nouns.split() else ()
        round_parts = "nominal_size" in inputs
        return tuple(part for part in PARTS if "wall_layers" in inputs and (round_parts or "diameter" not in part))

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {folded(name): name for name in self.names}

    @property
    def book(self) -> Phrasebook[Meaning]:
        return _phrasebook(self.problem_name, self.shape, self.fluids)

    def canonical(self, typed: str) -> str:
        """The name of this problem's that `typed` spells, if any."""
        return self._spellings.get(folded(typed), "")

    def in_this_case(self, name: str) -> str:
        """The quantity that a name or a part is, outside `given`. Empty for a part of no one layer."""
        name = "insulation_thickness" if name == "insulation" else name
        return dict(self.aliases).get(name, "" if name in PARTS else name)

    def meanings(self, typed: str, value: str | None = None, section: str = "given") -> list[Meaning]:
        """Every one that the words allow. Where the unit of `value` suits some, only those."""
        name = self.canonical(typed)
        # Among the givens, a `conductivity` may be the insulation's as well as the fluid's.
        if name and not (name in FLUID_INPUTS and section == "given"):
            return [Meaning(name)]
        section = "expect" if section == "show" else section
        allowed = self._allowed(section)
        if section != "given" and folded(typed) in ("t", "temp", "temperature") and typed != "t":
            own = self.form.inputs if section == "sweep" else self.form.results
            return [Meaning(name) for name in own if kind_of(name) is kinds.TEMPERATURE]

        def look_up(words: str, unit_must_suit: bool) -> list[Meaning]:
            def suits(meaning: Meaning, left_out: set[str]) -> bool:
                fits = meaning.name in allowed and (meaning.sense != "shown" or section == "find")
                # A flow area is no area of the wall.
                fits &= not (meaning.name == "area" and "flow" in left_out)
                fits &= not left_out & {*ADJECTIVES} or self._names_a_thing(typed, left_out)
                return fits and _can_do_without(meaning.name, left_out) and (not unit_must_suit or takes(meaning))

            return self.book.look_up(words, suits)

        def takes(meaning: Meaning) -> bool:
            kind = kind_of(meaning.name)
            if kind is kinds.NUMBER and _is_anothers_symbol(typed, meaning.name):
                return False
            if kind is None:  # A word is not typed as a flow is.
                return not (value and any(reads_as(value, flow) for flow in (kinds.MASS_FLOW, kinds.VOLUME_FLOW)))
            return value is not None and reads_as(value, kind)

        noun = next((word for kind, word in _UNSPOKEN.items() if value and reads_as(value, kind)), "")
        found = look_up(typed, True) if value else []
        if noun and not any(kind_of(meaning.name) for meaning in found) and self._says_only_whose(typed):
            found = look_up(f"{typed} {noun}", True) or found
        by_symbol = [Meaning(name) for name in self.names if name in BY_NAME and BY_NAME[name].symbol == typed]
        found = found or [*filter(takes, by_symbol)] or look_up(typed, False) or by_symbol
        if section == "given" and not (value and any(map(takes, found))):
            found = [one for one in found if not (one.name in BY_NAME and _is_anothers_symbol(typed, one.name))]
        return _by_letter_case(typed, found, section)

    def _says_only_whose(self, typed: str) -> bool:
        """`pipe: 50 mm` is a size and `side: 3 cm` a side: neither is a thickness."""
        idle = self.book.idle - {"fluid"}
        return not all(idle & {*self.book.senses(word)} for word in self.book.words(typed))

    def _names_a_thing(self, typed: str, left_out: set[str]) -> bool:
        """What an adjective can be of. Where there are two streams, `hot` and `cold` are never idle."""
        senses = {sense for word in self.book.words(typed) for sense in self.book.senses(word)}
        return bool(senses & {"fluid", "body", "air"}) and not left_out & {*self.form.sides}

    def _allowed(self, section: str) -> Collection[str]:
        if section == "given":
            return {*self.names, *self.parts}
        chosen = ("nominal_size", "insulation_material") if section == "sweep" else ()
        numbers = (*BY_NAME, "insulation", "insulation_thickness", "insulation_conductivity")
        return {*self.names, *self.parts} & {*numbers, *chosen}


def _is_anothers_symbol(typed: str, name: str) -> bool:
    """With no unit to tell, `k` is not `K`, nor `nu` `Nu`."""
    symbol = BY_NAME[name].symbol
    return symbol != typed and symbol.lower() == typed and typed in BY_SYMBOL and BY_SYMBOL[typed].name in BY_NAME


def _can_do_without(name: str, left_out: set[str]) -> bool:
    """A pipe's density is not the fluid's, nor is the water's temperature the wall's."""
    if "body" in left_out and unsided(name)[1] in FLUID_INPUTS:
        return False
    return "fluid" not in left_out or not (_OF_THE_SOLID.match(name) or name in ("thickness", "initial_temperature"))


def _by_letter_case(typed: str, found: list[Meaning], section: str) -> list[Meaning]:
    """`Nu` is not `nu`. With no unit to tell, a symbol is the result that has it."""
    if len(found) < 2 or (section == "find" and typed.strip() == "q"):
        return found
    if section in ("find", "require"):
        found = [meaning for meaning in found if meaning.name not in FLUID_INPUTS] or found
    own = [each for each in found if each.name in BY_NAME and BY_NAME[each.name].symbol == typed.strip()]
    return own if own and "_" not in typed and section != "given" else found


def phrases_of(name: str, problem: Problem) -> Iterator[tuple[Words, Meaning]]:
    whose, base = unsided(name)
    side = (whose,) if whose else ()
    own = ", ".join(table.get(base, "") for table in (SYNONYMS, PARTS, problem.terms.names))
    wordings = [*((*side, *words) for words in (tuple(base.split("_")), *expanded(own)))]
    if side:
        wordings += expanded(SYNONYMS.get(name, ""))
    elif (parts := name.partition("_"))[0] in ("max", "min", "local") and parts[2] in BY_NAME:
        wordings += [(parts[0], *words) for words, meaning in phrases_of(parts[2], problem) if not meaning.sense]
    yield from ((words, Meaning(name)) for words in wordings)
    yield from ((words, Meaning(name, "shown")) for words in expanded(SHOWN_BY.get(name, "")))
    if name in ("heat_rate", "heat_rate_per_length", "heat_flux"):
        tails = {tuple(word for word in words if word not in ("heat", "rate")) for words in wordings if "heat" in words}
        for sense, phrases in SENSES.items():
            yield from (((*head, *tail), Meaning(name, sense)) for head in expanded(phrases) for tail in tails)


@lru_cache(maxsize=64)
def _phrasebook(problem_name: str, shape: str, fluids: tuple[tuple[str, str], ...]) -> Phrasebook[Meaning]:
    lexicon = Lexicon(problem_name, shape, fluids)
    problem = lexicon.problem
    phrases = [phrase for name in (*lexicon.names, *lexicon.parts) for phrase in phrases_of(name, problem)]
    roles: dict[str, Words] = dict.fromkeys(problem.terms.nouns.split(), ("body",))
    named = dict(fluids)
    inside = _called(named.get("", "")) if "" in named else set()
    roles |= dict.fromkeys(inside, ("fluid",))
    if "outside_temperature" in lexicon.names:
        for word in _called(named.get("outside", "air")) - {"gas"}:
            roles[word] = ("fluid", "air") if word in inside else ("ambient", "air")
    for side, other in (SIDES, SIDES[::-1]):
        if side in named:
            roles |= dict.fromkeys(_called(named[side]) - _called(named.get(other, "")), (side, "fluid"))
            roles |= dict.fromkeys(_called(named[side]) & _called(named.get(other, "")), ("fluid",))
    waters = [side for side in SIDES if _is_plain_water(named.get(side, ""))]
    if len(waters) == 1 and (other := opposite(waters[0])) in named and "water" in _called(named[other]):
        # Beside plain water, a glycol or seawater is called by its own name.
        roles |= {"water": (waters[0], "fluid"), "brine": (other, "fluid")}
    for part in ("body", "insulation"):
        roles |= dict.fromkeys(named.get(f"{part}_label", "").split(), (part,))
    for side in SIDES:
        for word in named.get(f"{side}_label", "").split():
            roles[word] = (side, "body" if word in problem.terms.nouns.split() else "fluid")
    if named.get("tube_side") in SIDES:
        in_shell = opposite(named["tube_side"])
        roles |= dict.fromkeys(PASSAGES["tube"], (named["tube_side"], "fluid"))
        roles |= dict.fromkeys(PASSAGES["shell"], (in_shell, "fluid")) | {"tube": ("body", named["tube_side"])}
    elif len(lexicon.form.sides) == 1:
        # A duct's fluid is inside it, and a body's is outside.
        passage = PASSAGES["tube" if "outside_temperature" in lexicon.names else "shell"]
        roles |= {word: ("fluid",) for word in passage if word.startswith(("in", "out", "ext"))}
    if side := named.get("plain_side", ""):
        whose = [each for each in phrases if each[0][0] == side and unsided(each[1].name)[1] != "temperature"]
        phrases += [(words[1:], meaning) for words, meaning in whose]
    return Phrasebook(phrases, roles, ("body", "fluid", *ADJECTIVES))


def _called(fluid: str) -> set[str]:
    """The words of a fluid's name, and the everyday ones for its kind."""
    words = {word for word in tokens(fluid) if len(word) > 2}
    if words & _GASES or not words:
        return words | {"gas"} if words else {"air", "water", "oil", "gas"}
    if words & {"glycol", "meg", "mpg"}:
        return words | {"glycol", "water", "brine"}
    if any(word.endswith(("water", "brine", "chloride")) for word in words) or words & {"cacl", "nacl"}:
        return words | {"water", "brine", "feedwater"}
    return words | {"oil"}


def _is_plain_water(fluid: str) -> bool:
    return tokens(fluid)[-1:] == ["water"] and not {"glycol", "sea", "salt"} & {*tokens(fluid)} and "%" not in fluid
