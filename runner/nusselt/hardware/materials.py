"""Pipe walls and insulation: a conductivity near room temperature and, for insulants, a curve and service limits."""

import csv
import re
from dataclasses import dataclass, replace
from importlib import resources

_LEAST_FOR_A_METAL = 10  # W/(m·K)


@dataclass(frozen=True)
class Material:
    """`curve` is (T, k) in rising T, or empty. `service` is the lowest and highest T that it can stand. All are SI.

    A lowest service temperature of 0 K means that the source sets none.
    """

    name: str
    conductivity: float
    source: str
    curve: tuple[tuple[float, float], ...] = ()
    curve_source: str = ""
    service: tuple[float, float] | None = None
    service_source: str = ""

    @property
    def is_metal(self) -> bool:
        return self.conductivity > _LEAST_FOR_A_METAL


def _din(name: str, conductivity: float, entry: str) -> Material:
    return Material(name, conductivity, f'DIN EN 12524 as tabulated in ht 1.2.0, "{entry}"')


def _ashrae(name: str, conductivity: float, entry: str) -> Material:
    return Material(name, conductivity, f'ASHRAE Handbook (2013) as tabulated in ht 1.2.0, "{entry}"')


def _data_sheet(product: str) -> str:
    return f"{product} data sheet, from a public transcription"


_AT_ROOM_TEMPERATURE = {
    "steel": _din("steel", 50.0, "Metals, steel"),
    "stainless_steel": _din("stainless steel", 17.0, "Metals, stainless steel"),
    "copper": _din("copper", 380.0, "Metals, copper"),
    "aluminium": _din("aluminium alloy", 160.0, "Metals, aluminium alloys"),
    "brass": _din("brass", 120.0, "Metals, brass"),
    "cast_iron": _din("cast iron", 50.0, "Metals, iron, cast"),
    "pvc": _din("PVC", 0.17, "Plastics, Polyvinylchloride (PVC)"),
    "ptfe": _din("PTFE", 0.25, "Plastics, polytetrafluoroethylene (PTFE)"),
    "hdpe": _din("high-density polyethylene", 0.5, "Plastics, polyethylene / polythene, high density"),
    "pex": Material("cross-linked polyethylene", 0.38, "AixLib's record of PE-X pipe to DIN 16893"),
    "polypropylene": _din("polypropylene", 0.22, "Plastics, polypropylene"),
    "glass": _din("soda-lime glass", 1.0, "Glass, soda lime"),
    "mineral_wool": _ashrae("mineral wool", 0.035, "Mineral wool, felted, 100 kg/m^3"),
    "glass_fibre": _ashrae("glass fibre", 0.036, "Glass fiber board"),
    "cellular_glass": _ashrae("cellular glass", 0.048, "Cellular glass"),
    "calcium_silicate": Material(
        "calcium silicate",
        0.059,
        "ASTM C533 Type I, at most 0.41 Btu·in/(h·ft²·°F) at 100 °F, as quoted by North Refractories",
    ),
    "elastomeric_foam": Material("elastomeric foam", 0.035, f"{_data_sheet('AP ArmaFlex')}, at 20 °C"),
    "polystyrene": _ashrae("expanded polystyrene", 0.0355, "Expanded polystyrene, molded beads"),
    "extruded_polystyrene": _ashrae("extruded polystyrene", 0.026, "Expanded polystyrene, extruded"),
    "polyisocyanurate": _ashrae("polyisocyanurate foam", 0.0235, "Polyisocyanurate, aged, unfaced"),
    "phenolic": _ashrae("phenolic foam", 0.019, "Phenolic foam board with facers, aged"),
    "polyurethane": _ashrae("polyurethane foam", 0.026, "Spray-applied Polyurethane foam, 40 kg/m^3"),
    "perlite": _ashrae("perlite board", 0.052, "Perlite board"),
    "moulded_perlite": Material("moulded perlite", 0.059, f"{_data_sheet('Johns Manville Sproule WR-1200')}, at 38 °C"),
}

# The lowest and highest temperatures in °F, as the sources give them.
_SERVICE: dict[str, tuple[float | None, float, str]] = {
    "mineral_wool": (None, 1200, _data_sheet("ROCKWOOL ProRox PS 960")),
    "glass_fibre": (0, 850, _data_sheet("Owens Corning SSL II")),
    "cellular_glass": (-450, 800, "ASTM C552-00, scope"),
    "calcium_silicate": (None, 1200, _data_sheet("Johns Manville Thermo-1200")),
    "elastomeric_foam": (-297, 220, "ASTM C534-08, scope, Grade 1"),
    "polystyrene": (-65, 165, "ASTM C578-16, scope"),
    "extruded_polystyrene": (-297, 165, "ASTM C578-16, scope, Type XIII"),
    "polyisocyanurate": (-297, 300, "ASTM C591-11, scope"),
    "moulded_perlite": (None, 1200, "ASTM C610-17, scope"),
    "phenolic": (-290, 250, _data_sheet("Resolco Insul-Phen")),
    "polyurethane": (-22, 225, "ASTM C1029, from a public transcription of the NIA design guide"),
}

_EPS_FACTORS = "with the temperature factors of the EPS Industry Alliance's R-value booklet, table 6"
# The curves that are from no one data sheet.
_CURVE_SOURCES = {
    "polyurethane": "TIASA, Thermal Insulation Handbook (2001), section 4.5, from a public transcription",
    "polystyrene": f"ASTM C578 Type II at 75 °F, as tabulated by Northwest Foam Products, {_EPS_FACTORS}",
    "extruded_polystyrene": f"Owens Corning FOAMULAR pipe insulation at 75 °F, {_EPS_FACTORS}",
}


def _kelvin(fahrenheit: float | None) -> float:
    return 0.0 if fahrenheit is None else (fahrenheit + 459.67) / 1.8


def _with_curves_and_limits(materials: dict[str, Material]) -> dict[str, Material]:
    materials = dict(materials)
    text = resources.files("nusselt.hardware").joinpath("data", "insulation.csv").read_text(encoding="utf-8")
    for row in csv.DictReader(line for line in text.splitlines() if not line.startswith("#")):
        material = materials[row["material"]]
        curve = (*material.curve, (float(row["T_K"]), float(row["k_W_mK"])))
        source = _data_sheet(row["product"]) if row["product"] else _CURVE_SOURCES[row["material"]]
        materials[row["material"]] = replace(material, curve=curve, curve_source=source)
    for key, (lowest, highest, source) in _SERVICE.items():
        materials[key] = replace(materials[key], service=(_kelvin(lowest), _kelvin(highest)), service_source=source)
    return materials


MATERIALS: dict[str, Material] = _with_curves_and_limits(_AT_ROOM_TEMPERATURE)

# Density and specific heat in SI, from the same entries of DIN EN 12524 as the conductivities.
SOLIDS = {
    "steel": (7800, 450),
    "stainless_steel": (7900, 460),
    "copper": (8900, 380),
    "aluminium": (2800, 880),
    "brass": (8400, 380),
    "cast_iron": (7500, 450),
    "glass": (2500, 750),
    "pvc": (1390, 900),
    "ptfe": (2200, 1000),
    "hdpe": (980, 1800),
    "polypropylene": (910, 1800),
}

ALIASES: dict[str, str] = {
    "carbon_steel": "steel",
    "mild_steel": "steel",
    "stainless": "stainless_steel",
    "aluminum": "aluminium",
    "teflon": "ptfe",
    "rock_wool": "mineral_wool",
    "rockwool": "mineral_wool",
    "stone_wool": "mineral_wool",
    "fiberglass": "glass_fibre",
    "fibreglass": "glass_fibre",
    "glass_fiber": "glass_fibre",
    "glass_wool": "glass_fibre",
    "foam_glass": "cellular_glass",
    "expanded_polystyrene": "polystyrene",
    "eps": "polystyrene",
    "xps": "extruded_polystyrene",
    "molded_perlite": "moulded_perlite",
    "pir": "polyisocyanurate",
    "phenolic_foam": "phenolic",
    "polyurethane_foam": "polyurethane",
    "pur": "polyurethane",
    "pu": "polyurethane",
    "pu_foam": "polyurethane",
    "pur_foam": "polyurethane",
    "pir_foam": "polyisocyanurate",
    "polyiso": "polyisocyanurate",
    "mineral_fibre": "mineral_wool",
    "mineral_fiber": "mineral_wool",
    "cal_sil": "calcium_silicate",
    "foamglas": "cellular_glass",
    "armaflex": "elastomeric_foam",
    "elastomeric": "elastomeric_foam",
    "nitrile_rubber": "elastomeric_foam",
    "commercial_steel": "steel",
    "galvanised_steel": "steel",
    "galvanized_steel": "steel",
    "cs": "steel",
    "ss": "stainless_steel",
    "upvc": "pvc",
    "pvc_u": "pvc",
    "pe100": "hdpe",
    "pp": "polypropylene",
    "ppr": "polypropylene",
    "pe_xa": "pex",
    "black_steel": "steel",
    "galvanised": "steel",
    "galvanized": "steel",
    "ductile_iron": "cast_iron",
    "cu": "copper",
    "glass_fibre_wrap": "glass_fibre",
    "duct_wrap": "glass_fibre",
    "mineral_wool_blanket": "mineral_wool",
    "foamed_glass": "cellular_glass",
    "elastomeric_rubber": "elastomeric_foam",
    "nitrile_foam": "elastomeric_foam",
}
_KEYS = {name.replace("_", ""): ALIASES.get(name, name) for name in (*MATERIALS, *ALIASES)}


def find_material(typed: str) -> str:
    """Its key in `MATERIALS`, or nothing. The grades of austenitic stainless steel have one conductivity here."""
    word = re.sub(r"[\s_-]", "", typed.casefold())
    graded = re.fullmatch(r"(?:ss|stainless(?:steel)?)3(?:04|16|21)l?|3(?:04|16|21)l?(?:ss|stainless(?:steel)?)", word)
    return "stainless_steel" if graded else _KEYS.get(word, "")
