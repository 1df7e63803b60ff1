"""Rewrite the case schema, and the docs' reference tables, from the records. A test fails while either is stale."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from nusselt import correlations
from nusselt.case.schema import WARNINGS, case_schema
from nusselt.case.words.sorting import OTHER_KEYS
from nusselt.cli import listings
from nusselt.correlations import correlation as record
from nusselt.fluids.catalogue import BUILT_IN_NAMES
from nusselt.fluids.directory import describe
from nusselt.problems import PROBLEMS
from nusselt.quantities.statements import STATEMENTS
from nusselt.quantities.synonyms import ABBREVIATIONS, PARTS, SENSES, SHOWN_BY, SPELLINGS, STAND_INS, SYNONYMS
from nusselt.references import REFERENCES
from nusselt.regression.measurements import HEADINGS, measurements

ROOT = Path(__file__).resolve().parents[1]
_GENERATED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
_FAMILIES = {
    "flat_plate": "Flat plate",
    "cylinder": "Cylinder",
    "sphere": "Sphere",
    "natural": "Natural convection",
    "tube_bank": "Tube bank",
    "exchanger": "Shell side",
    "duct": "Duct",
    "friction": "Friction",
    "drag": "Drag",
}
_PROPERTIES_AT = {
    "film": "the film temperature",
    "stream": "the free stream's temperature",
    "bulk": "the bulk temperature",
}


def table(rows: Sequence[Sequence[str]]) -> str:
    header, *body = rows
    lines = [[cell[:1].upper() + cell[1:] for cell in header], ["---"] * len(header)]
    lines += [[f"`{name}`", *rest] for name, *rest in body]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _code(formula: object) -> str:
    return f"{formula:g}" if isinstance(formula, int | float) else str(formula).replace("**", "^")


def _numbers(values: Iterable[float]) -> str:
    return ", ".join(map(_code, values))


def _describe(steps: record.Steps, depth: int = 0) -> Iterator[str]:
    indent = "  " * depth
    for node in record.listed(steps):
        match node:
            case str() | record.Implicit():
                yield indent + _code(node if isinstance(node, str) else node.equation)
            case record.ByFact():
                for value, form in node.forms.items():
                    yield f"{indent}for {record.FACTS[node.fact][value]}:"
                    yield from _describe(form, depth + 1)
            case record.Bands():
                spans = [f"{'up to' if node.closed_above else 'below'} {_code(edge)}" for edge in node.edges]
                last = f"{'above' if node.closed_above else 'from'} {_code(node.edges[-1])}"
                for span, form in zip([*spans, last], node.forms, strict=True):
                    yield f"{indent}for {node.symbol} {span}:"
                    yield from _describe(form, depth + 1)
            case record.Interpolated():
                yield f"{indent}{node.symbol} = {_numbers(node.values)} at {node.argument} = {_numbers(node.points)}"
            case record.PitchTable():
                yield f"{indent}Nu_0 = C * Re^m, with b: (C, m)"
                for column, cells in node.cells.items():
                    yield f"{indent}  a = {column:g}: " + "; ".join(
                        f"{b:g}: ({_numbers(cell)})" for b, cell in cells.items()
                    )
            case record.Limit(code="out_of_range"):
                chain = (_code(part) for part in (node.low, node.expression, node.high) if part is not None)
                yield f"{indent}valid: {' ≤ '.join(chain)}"
            case record.Suits():
                yield f"{indent}made for {' or '.join(record.FACTS[node.fact][value] for value in node.values)}"


def _entry(correlation: record.Correlation) -> str:
    requestable = correlation in (*correlations.HEAT_TRANSFER.values(), *correlations.FRICTION_LAWS.values())
    reference = REFERENCES[correlation.source]
    facts = [
        correlation.remark,
        f"Properties at {_PROPERTIES_AT[correlation.properties_at]}."
        * (correlation.family not in ("friction", "drag")),
        f"Stated accuracy {100 * correlation.accuracy:g} %." if correlation.accuracy else "No stated accuracy.",
        f"Source: {reference.work}" + (f"; as given in {reference.seen_in}." if reference.seen_in else "."),
    ]
    lines = [
        *_describe(correlation.steps),
        *(["local:", *_describe(correlation.local, 1)] if correlation.local else []),
    ]
    heading = f"`{correlation.id}`: {correlation.title}" if requestable else correlation.title
    return f"### {heading}\n\n{' '.join(filter(None, facts))}\n\n```text\n" + "\n".join(lines) + "\n```\n\n"


def catalogue() -> str:
    return "".join(
        f"## {title}\n\n" + "".join(_entry(each) for each in correlations.ALL if each.family == family)
        for family, title in _FAMILIES.items()
    )


def measured() -> str:
    lines = [HEADINGS, ["---"] * len(HEADINGS), *(each.cells for each in measurements()[1])]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def fluids() -> str:
    # The installed version belongs in a report, not in the manual.
    entries = [
        (entry.name, entry.description, re.sub(r"CoolProp [\d.]*\d", "CoolProp", entry.source))
        for entry in map(describe, BUILT_IN_NAMES)
    ]
    return table([("name", "data", "source"), *entries])


def synonyms() -> str:
    """A problem's own phrases follow those that hold in all."""
    phrases = {name: [text] for name, text in (SYNONYMS | PARTS).items()}
    for name, text in SHOWN_BY.items():
        phrases.setdefault(name, []).append(f"*in `find`:* {text}")
    for name, text in STAND_INS.items():
        phrases.setdefault(name, []).append(f"*worked out from:* {text}")
    for one in STATEMENTS:
        for name in one.names or ("(noted only)",):
            phrases.setdefault(name, []).append(f"`{one.example}`")
    phrases["heat_rate"] += [f"*as a {sense}:* {text}" for sense, text in SENSES.items()]
    own: dict[tuple[str, str], list[str]] = {}
    for problem in PROBLEMS.values():
        for item in problem.terms.names.items():
            own.setdefault(item, []).append(problem.name)
    for (name, text), problems in own.items():
        phrases.setdefault(name, []).append(f"*{', '.join(problems)}:* {text}")
    rows = [(name, "; ".join(texts)) for name, texts in phrases.items()]
    rows += [(f"…{word}…", ", ".join(spellings.split())) for word, spellings in SPELLINGS.items()]
    rows += [(f"…{words}…", letters) for letters, words in ABBREVIATIONS.items()]
    rows += [(f"{key}:", others) for key, others in OTHER_KEYS.items()]
    for name, problem in PROBLEMS.items():
        rows.append((f"problem: {name}", f"{problem.terms.called}; *body:* {', '.join(problem.terms.nouns.split())}"))
        rows += [(f"shape: {shape}", text) for shape, text in problem.terms.shapes.items()]
    return table([("name, word or key", "also"), *dict.fromkeys(rows)])


_TABLES = {
    "synonyms": synonyms,
    "correlations": catalogue,
    "fluids": fluids,
    "materials": lambda: table(listings.materials()),
    "measurements": measured,
    "quantities": lambda: table(listings.quantities()),
    "warnings": lambda: table([("code", "meaning"), *WARNINGS.items()]),
}


def generated() -> dict[Path, str]:
    pages = {
        path: _GENERATED.sub(lambda block: block[1] + _TABLES[block[2]]() + block[3], path.read_text(encoding="utf-8"))
        for path in sorted((ROOT / "docs").glob("*.md"))
    }
    return pages | {ROOT / "schemas/case.schema.json": json.dumps(case_schema(), indent=1, ensure_ascii=False) + "\n"}


if __name__ == "__main__":
    for path, text in generated().items():
        if text != path.read_text(encoding="utf-8"):
            path.write_text(text, encoding="utf-8", newline="\n")
            print(f"wrote {path.relative_to(ROOT)}")
