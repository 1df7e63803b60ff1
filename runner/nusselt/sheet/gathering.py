"""Brings what nested calculations recorded onto the outer sheet."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from nusselt.sheet.formula import parse
from nusselt.sheet.nested import Worked
from nusselt.sheet.quantity import Quantity
from nusselt.sheet.sentence import Math, Text
from nusselt.sheet.sheet import Sheet
from nusselt.sheet.steps import Calculation, Decision, Heading, RangeCheck, Statement, Step


def show_in_full(sheet: Sheet, worked: Worked, tag: str, words: str) -> None:
    """Its steps go on the outer sheet, with every symbol of its own under `tag`."""
    sheet.variant_words[tag] = words
    if (inner := worked.sheet) is None:
        sheet.values |= {f"{symbol}__{tag}": value for symbol, value in worked.values.items() if symbol == "Q"}
        return
    own = {step.quantity.symbol for step in inner.steps if isinstance(step, Calculation | Statement)}
    keys = {key: f"{key}__{tag}" for key in own}
    sheet.variant_words |= inner.variant_words
    sheet.values |= {keys[key]: inner.values[key] for key in own if key in inner.values}
    sheet.exact |= {keys[key] for key in own & inner.exact}
    sheet.read |= {keys.get(key, key) for key in inner.read}
    sheet.steps += [_renamed(step, keys) for step in inner.steps]
    sheet.nested_passes = sheet.nested_passes or tuple(
        replace(one, tried=_rekeyed(one.tried, keys), computed=_rekeyed(one.computed, keys)) for one in worked.passes
    )


def show_as_own(sheet: Sheet, worked: Worked) -> None:
    """Where the nested calculation is the whole of the outer one, its steps and values become the outer sheet's."""
    if (inner := worked.sheet) is None:
        return
    known = set(sheet.values)
    steps = [step for step in inner.steps if not (isinstance(step, Calculation) and step.quantity.symbol in known)]
    sheet.values |= {key: value for key, value in inner.values.items() if key not in known}
    sheet.aliases |= {symbol: inner.key(symbol) for symbol in worked.values if inner.key(symbol) != symbol}
    sheet.variant_words |= inner.variant_words
    sheet.exact |= inner.exact
    sheet.read |= inner.read
    sheet.steps += steps
    sheet.nested_passes = worked.passes


def gather_findings(sheet: Sheet, pieces: Sequence[tuple[Text, Worked]]) -> None:
    """Assumptions, doubts, each failed check where it is worst, and the warnings with their places."""
    failed: dict[object, tuple[float, RangeCheck]] = {}
    for where, worked in pieces:
        sheet.included |= worked.included
        sheet.doubts |= worked.doubts
        for code, raised in worked.warned.items():
            sheet.warned[code] = sheet.warned.get(code, False) | raised
        if (inner := worked.sheet) is None:
            continue
        sheet.assumptions += [text for text in inner.assumptions if text not in sheet.assumptions]
        sheet.cautions += [replace(caution, place=where) for caution in inner.cautions]
        for check in inner.steps:
            if isinstance(check, RangeCheck) and not check.holds and "__" not in check.formula.text:
                low = check.low is not None and check.value < check.low
                cause, severity = (check.subject, check.formula.text, low), -check.value if low else check.value
                if cause not in failed or severity > failed[cause][0]:
                    failed[cause] = severity, check
    shown = {(step.subject, step.value) for step in sheet.steps if isinstance(step, RangeCheck)}
    sheet.steps += [
        replace(check, subject=f"{check.subject}, where it is worst")
        for _, check in failed.values()
        if (check.subject, check.value) not in shown
    ]


def _rekeyed(values: Mapping[str, object], keys: Mapping[str, str]) -> dict[str, object]:
    return {keys.get(key, key): value for key, value in values.items()}


def _renamed(step: Step, keys: Mapping[str, str]) -> Step:
    def quantity(own: Quantity) -> Quantity:
        return replace(own, name=f"{own.name}_{keys[own.symbol].rpartition('__')[2]}", symbol=keys[own.symbol])

    def among(symbols: Iterable[str]) -> dict[str, str]:
        return {symbol: keys.get(symbol, symbol) for symbol in symbols}

    def text(words: Text) -> Text:
        formulas = (parse(part.formula) if isinstance(part, Math) else None for part in words.parts)
        pairs = zip(formulas, words.parts, strict=True)
        return Text(tuple(Math(one.renamed(among(one.symbols)).text) if one else part for one, part in pairs))

    match step:
        case Heading():
            return Heading(step.title)
        case Calculation():
            formula, inputs = (
                step.formula.renamed(among(step.formula.symbols)),
                {keys.get(key, key): value for key, value in step.inputs.items()},
            )
            return replace(
                step, quantity=quantity(step.quantity), formula=formula, inputs=inputs, meaning=text(step.meaning)
            )
        case Statement():
            return replace(step, quantity=quantity(step.quantity), meaning=text(step.meaning))
        case RangeCheck():
            return replace(step, formula=step.formula.renamed(among(step.formula.symbols)))
        case Decision():
            return Decision(text(step.text))
    return replace(step, caption=text(step.caption))
