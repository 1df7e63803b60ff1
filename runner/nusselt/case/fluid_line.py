"""A fluid described in one line, such as `30 % propylene glycol by volume`, as the entries that it stands for."""

import re
import unicodedata
from typing import Any

from nusselt.fluids.catalogue import find_family, folded_name, is_named
from nusselt.fluids.family import UnknownFluid

_LONGEST = 300
_NUMBER = r"(?<![\w.,])\d+(?:[.,]\d+)?"
_BASIS = r"(?:by )?(?:volume|vol\b\.?|mass|weight|wt\b\.?|moles?|mol\b)|v/v|w/w|m/m|abv"
_SHARE = re.compile(
    rf"(?P<number>{_NUMBER}) ?(?:(?P<before>{_BASIS})[ -]?)?(?P<unit>%|per ?cent|g/kg|ppt|psu|‰)", re.IGNORECASE
)
_OF_WHAT = re.compile(rf"(?<![a-z])(?:{_BASIS})(?![a-z])", re.IGNORECASE)
_RATIO = re.compile(rf"({_NUMBER}) ?[/:] ?(\d+(?:\.\d+)?)(?: ?%)?")
_COOLPROP = re.compile(r"(?P<name>.+?)(?:\[(?P<fraction>0?\.\d+)\]|-(?P<percent>\d+(?:\.\d+)?)%)")
# Ready-mixed coolant is sold by volume, as `PG25`.
_GLYCOL_GRADE = re.compile(r"([pe])g-?([1-6]\d)", re.IGNORECASE)
_HUMIDITY = re.compile(r"\b(?:relative )?humidity\b|\br\.?h\b\.?", re.IGNORECASE)
_INDEX = re.compile(r"\b(?:VI|viscosity[ _]index)\b ?(?:of|=|:)? ?(\d+(?:\.\d+)?)", re.IGNORECASE)
_JOINING = re.compile(r"\b(?:at|of|with|an?|salinity|concentration|inhibited)\b|[,;()]", re.IGNORECASE)
_WATER_FIRST = re.compile(r"water\b", re.IGNORECASE)
# These say what the fluid is for, or hint at a state that only the givens set.
_ADJECTIVES = re.compile(
    r"\b(?:hot|cold|warm|cool|chilled|cooling|heating|heated|compressed|pressuri[sz]ed|superheated|saturated|dry|pure|"
    r"(?:high|medium|low)[ -]pressure|[hml]p|instrument|plant|supply|return|domestic|boiler|feed|refrigerant|"
    r"ambient|atmospheric|outdoor|outside|indoor|room|fresh|clean|filtered|treated|softened|raw|mains|city|town|well|"
    r"potable|drinking|process|service|utility|make-?up|circulating|flowing|moving|ventilation|conditioned|intake|"
    r"combustion(?= air)|extract|primary|secondary|district|tower|jacket|condenser|ordinary|plain|live|"
    r"(?:(?:swimming )?pool|ground|borehole|lake|rain|fire|sprinkler|iced?|wash|rinse|loop|radiator)(?= water)|"
    r"still|calm|quiescent|stagnant|condensing|boiling|evaporating)[ _-]",
    re.IGNORECASE,
)


def entries_of(line: str) -> dict[str, Any] | None:
    """None for a plain name. Raises UnknownFluid where the line has two meanings."""
    if len(line) > _LONGEST or ("%" not in line and is_named(line)):
        return None
    text = " ".join(unicodedata.normalize("NFKC", re.sub("[®™]", "", line)).split())
    if match := _COOLPROP.fullmatch(text):
        return {"name": match["name"], "concentration": match["fraction"] or f"{match['percent']} %"}
    if match := _GLYCOL_GRADE.fullmatch(text):
        name = "propylene glycol" if match[1].lower() == "p" else "ethylene glycol"
        return {"name": name, "concentration": f"{match[2]} % by volume"}
    if index := _INDEX.search(text):
        return {"name": _name(_INDEX.sub("", text)), "viscosity_index": index[1]}
    shares, of_what = list(_SHARE.finditer(text)), _OF_WHAT.search(text)
    basis = _basis(of_what[0]) if of_what else ""
    if ratio := _RATIO.search(text):
        return _from_ratio(_name(_OF_WHAT.sub("", text.replace(ratio[0], " "))), ratio, basis)
    if len(shares) > 1:
        return _from_parts(text, basis)
    if shares:
        name = _name(_OF_WHAT.sub("", _HUMIDITY.sub("", text.replace(shares[0][0], " "))))
        amount = f"{shares[0]['number']} {shares[0]['unit']}"
        if _HUMIDITY.search(text) or folded_name(name).endswith("air"):
            return {"name": name, "humidity": amount}
        if re.match(r" ?water\b(?! ?[/+-])", text[shares[0].end() :], re.IGNORECASE):
            raise UnknownFluid("Give the share of what is dissolved, not of the water: `30 % ethylene glycol`.")
        family = None if basis or shares[0]["unit"] != "%" else find_family(name, "concentration", optional=True)
        return {"name": name, "concentration": amount + (f" by {family.basis}" if family else basis)}
    name = _name(text)
    # A gas plant's is a hydrocarbon, so this is a reading to be shown, and no synonym.
    name = "water" if name.lower() == "condensate" else name
    return {"name": name} if name != text and is_named(name) else None


def implies_pressure(line: str) -> bool:
    return bool(re.search(r"compressed|pressur|saturated|instrument|\b[hml]p\b", line, re.IGNORECASE))


def _name(words: str) -> str:
    bare = " ".join(words.replace("()", " ").split()).strip(" ,;-")
    return bare if is_named(bare) else " ".join(_JOINING.sub(" ", _ADJECTIVES.sub("", bare)).split()).strip(" -")


def _basis(words: str) -> str:
    return " by moles" if "mol" in words.lower() else " by volume" if "v" in words.lower() else " by mass"


def _from_ratio(name: str, ratio: re.Match[str], basis: str) -> dict[str, Any] | None:
    """In the trade, such a ratio is of volumes."""
    first, second = (float(number.replace(",", ".")) for number in ratio.groups())
    if not first + second:
        return None
    find_family(name, "concentration")
    if first != second and "water" not in name.lower():
        raise UnknownFluid(
            f"Either number of `{ratio[0]}` could be the water's. Give the share, as in `{first:g} % {name} by volume`."
        )
    share = (second if _WATER_FIRST.match(name) else first) / (first + second)
    return {"name": name, "concentration": f"{100 * share:.6g} %{basis or ' by volume'}"}


def _from_parts(text: str, basis: str) -> dict[str, Any] | None:
    """`79 % nitrogen, 21 % oxygen`, with each share before its name or each after it."""
    parts = {}
    for part in re.split(r",(?!\d)|[;+/]| and ", _OF_WHAT.sub("", text)):
        shares = list(_SHARE.finditer(part))
        if len(shares) != 1 or (name := _name(part.replace(shares[0][0], " ").replace(":", " "))) in parts:
            return None
        parts[name] = f"{shares[0]['number']} {shares[0]['unit']}{basis}"
    solutes = [name for name in parts if folded_name(name) not in ("water", "h2o")]
    if len(parts) == 2 and len(solutes) == 1 and find_family(solutes[0], "concentration", optional=True):
        return {"name": solutes[0], "concentration": parts[solutes[0]]}
    return {"mixture": parts}
