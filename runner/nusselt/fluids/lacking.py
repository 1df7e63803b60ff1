"""Names that give no fluid, and what to write instead. Nothing is ever substituted."""

from dataclasses import dataclass

OWN_DATA = (
    "Or give the figures from its data sheet as `fluid: {table: data.csv}`, with columns for temperature, density, "
    "specific heat, conductivity and viscosity."
)


@dataclass(frozen=True)
class Advice:
    """`names` is a pattern for the whole name, in lower case with no spaces or dashes. `words` may quote `{name}`."""

    names: str
    words: str


def _lacking(names: str, nearest: str, why: str = "") -> Advice:
    return Advice(names, f"Nusselt has no data for {{name}}. The nearest that it has is {nearest}{why}. {OWN_DATA}")


def _composition(names: str, typical: str) -> Advice:
    return Advice(
        names,
        "The properties of {name} follow its composition. Give that, by mole fractions. "
        f"A typical one is `{{mixture: {{{typical}}}}}`.",
    )


_ROUGH = ", as a rough stand-in"
_OIL = "an oil by its viscosity in cSt at 40 °C, such as `ISO VG {}`"

ADVICE = (
    Advice(
        "incomp::nak",
        "CoolProp's INCOMP::NaK is a molten nitrate salt, not the metal. For sodium-potassium, write nak; for the "
        "salt, write `solar salt`.",
    ),
    Advice(
        "(incomp::)?hfe",
        "CoolProp's HFE has over ten times the conductivity of its other fit for a hydrofluoroether. Write HFE2.",
    ),
    _composition(
        "(boiler|engine|diesel|turbine|furnace)?(flue|exhaust|stack|combustion)(gas|gases|products)?",
        "nitrogen: 73 %, CO2: 12 %, water: 11 %, oxygen: 4 %",
    ),
    _composition(
        "(natural|nat|fuel|pipeline|sales)gas|c?ng", "methane: 92 %, ethane: 4 %, propane: 1 %, nitrogen: 2 %, CO2: 1 %"
    ),
    _composition("(bio|digester|landfill)gas", "methane: 60 %, CO2: 38 %, nitrogen: 2 %"),
    _composition("syn(thesis)?gas", "hydrogen: 45 %, CO: 40 %, CO2: 12 %, methane: 3 %"),
    Advice(
        "(inhibited)?(glycol|antifreeze|coolant|enginecoolant)",
        "Which glycol is it? Write `ethylene glycol` or `propylene glycol`, with its share, as in "
        "`50 % ethylene glycol by volume`.",
    ),
    Advice(
        "brine|salt|saline",
        "Which salt is it? Write `seawater`, or the salt with its share, as in `20 % calcium chloride` or "
        "`15 % sodium chloride`.",
    ),
    Advice(
        "(hydraulic|turbine|gear|lube|lubricating|lubrication|compressor|mineral|machine|bearing)?oil|hydraulicfluid",
        "Which oil is it? Did you mean engine_oil? Otherwise give its grade, as in `ISO VG 46`, or its trade name, "
        f"as in `Therminol 66`. {OWN_DATA}",
    ),
    Advice(
        "(hot|thermal|thermic|heattransfer|diathermic)(oil|fluid)|htf",
        "Which heat-transfer fluid is it? Give its trade name, such as `Therminol 66`, `Dowtherm Q` or `Syltherm 800`, "
        f"or a mineral oil's grade, such as `ISO VG 32`. {OWN_DATA}",
    ),
    Advice("refrigerant|freon", "Which refrigerant is it? Give its number, such as `R134a` or `R410A`."),
    _lacking("dowtherma|diphyl", "`Therminol VP-1`", ", the same eutectic of biphenyl and diphenyl oxide"),
    _lacking("dowtherm(g|rp|t|mx|ht)|therminol(55|59|62|68|75|sp)|marlotherm(sh|n|lh)", "`Therminol 66`", _ROUGH),
    _lacking("therminolxp|duratherm.*|multitherm.*|calflo.*", "`Paratherm NF`", _ROUGH),
    _lacking("(mobiltherm|(shell)?thermia|shellheattransferoil).*", "`Texatherm 22`", ", also a mineral oil"),
    _lacking("(dowfrost|dowcal200|tyfocorl|dynalenepg).*", "`propylene glycol`", ", its base, with a concentration"),
    _lacking(
        "dowtherm(sr1|4000)|dowcal100|tyfocor|dynaleneeg|glysantin.*",
        "`ethylene glycol`",
        ", its base, likewise diluted",
    ),
    _lacking("sylthermhf|silicone?(oil|fluid)", "`Syltherm XLT` or `Syltherm 800`", ", both silicones"),
    _lacking("moltensalt|hitec.*|flibe|flinak", "`solar salt`", ", 60 % sodium nitrate and 40 % potassium nitrate"),
    _lacking("diesel(fuel|oil)?|gasoil|heatingoil|kerosene|kerosine|jet(fuel|a1?)|jp[458]", "`n-dodecane`", _ROUGH),
    _lacking("gasoline|petrol|naphtha", "`n-octane`", _ROUGH),
    _lacking("lpg", "`propane`", _ROUGH),
    _lacking("lng", "`methane`", _ROUGH),
    _lacking(r"(crude|(heavy|light)?fuel|bunker)oil|crude|[hi]fo\d{0,3}", _OIL.format(150), _ROUGH),
    _lacking("(transformer|insulating)oil|pao", _OIL.format(10), _ROUGH),
    _lacking("(vegetable|olive|palm|sunflower|rapeseed|canola|soybean|cooking)oil|atf", _OIL.format(32), _ROUGH),
    _lacking(r"(sae\d+w?\d*|\d+w\d+)((engine|motor)?oil)?", f"`engine_oil`, or {_OIL.format(100)}"),
    _lacking("(di|tri)ethyleneglycol|[dt]eg", "`ethylene glycol`", _ROUGH),
    _lacking("isopropanol|isopropylalcohol|ipa|propanol", "`ethanol`", _ROUGH),
    _lacking("caustic(soda)?|sodiumhydroxide|naoh", "`15 % sodium chloride`", _ROUGH),
    _lacking(
        "(whole|skim|raw)?milk|beer|wine|wort|juice|blood|wastewater|sewage|mea|monoethanolamine|amine",
        "`water`",
        _ROUGH,
    ),
    _lacking("(molten|liquid)?lead|gallium|galinstan|tin", "`lead_bismuth`", _ROUGH),
    _lacking("fc(40|43|72|77)|fluorinert.*|galden.*|novec7[0235]00", "`HFE-7100`", _ROUGH),
)
