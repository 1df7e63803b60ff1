"""Givens and named results that do not fit the problem, each reported with what to add or drop."""

from nusselt.case.balance import Rules
from nusselt.case.model import Draft, Given
from nusselt.case.source import Source
from nusselt.case.unknown import Inverse
from nusselt.case.wording import listing, with_article
from nusselt.case.words.hints import advice_for
from nusselt.case.words.lexicon import Lexicon
from nusselt.problems.declaration import Names
from nusselt.problems.setup import Setup
from nusselt.quantities.givens import SETTING_NAMES
from nusselt.quantities.sides import sided, unsided


def usable_givens(source: Source, setup: Setup, rules: Rules, givens: dict[str, Given]) -> Names:
    """The givens that are inputs or results of the problem. Any other is reported."""
    usable = []
    for name, given in givens.items():
        side, plain = unsided(name)
        if given.path[0] == "method" and name not in rules.inputs:
            continue
        if name in rules.form.fluid_inputs and (
            plain not in SETTING_NAMES or plain in setup.sides[side].fluid.settings
        ):
            continue
        if name in (*rules.inputs, *rules.form.results):
            usable.append(name)
        elif name in rules.form.settings:
            source.report(given.path, f"Give `{name}` a value under `method` too.", at_key=True)
        elif given.path[0] != "fluid":
            source.report(given.path, _no_use(name, setup, rules, givens), at_key=True)
    return rules.form.closed(usable)


def _no_use(name: str, setup: Setup, rules: Rules, givens: dict[str, Given]) -> str:
    if name in rules.form.declines:
        return rules.form.declines[name]
    if (setting := unsided(name)[1]) in SETTING_NAMES and name in rules.form.fluid_inputs:
        return f"The case's fluid has no `{setting}`. Give it one under `fluid`, beside its `name`, or remove this."
    what = with_article(setup.problem) + (f" of shape `{setup.shape}`" if setup.shape else "")
    twins = [twin for side in rules.form.sides if (twin := sided(name, side)) in (*rules.inputs, *rules.form.results)]
    lexicon = Lexicon(setup.problem, setup.shape, (("", ""),))
    advice = f"Did you mean {listing(twins)}?" if twins else advice_for(name, givens[name].typed or None, lexicon)
    return f"{what} has no use for `{name}`. {advice or 'Remove it.'}"


def report_imbalance(source: Source, inverse: Inverse, givens: dict[str, Given], sought: list[str]) -> None:
    rules, faults_before = inverse.rules, len(source.faults)
    for clash in rules.clashes(inverse.given):
        message = f"{listing(clash, 'and')} are alternatives. Keep one"
        if set(clash) & set(rules.form.results):
            message += ", or leave out another input and name that in `find`"
        source.report(givens[clash[1]].path if clash[1] in givens else ("given",), f"{message}.", at_key=True)
    gaps = list(rules.gaps(inverse.given))
    if not inverse.pure_results:
        suggested = " ".join(fault.message for fault in source.faults)
        for gap in gaps:
            if f"mean `{gap.names[0]}`" not in suggested:
                source.report(givens[gap.because].path if gap.because in givens else ("given",), str(gap), at_key=True)
        if len(source.faults) == faults_before and sought and not gaps:
            source.report(
                ("find",), f"`{sought[0]}` is an input. To find it, add a result such as `heat_rate` to `given`."
            )
        return
    target = inverse.pure_results[0]
    groups = [gap.names for gap in gaps] + inverse.still_needs(target, inverse.given)
    if "schedule" in inverse.given and "nominal_size" not in inverse.given:
        message = "To size a pipe, remove `schedule` and find `diameter`; then give the next `nominal_size` up."
    elif len(groups) > 1:
        missing = "; ".join(listing(group) for group in dict.fromkeys(groups))
        message = f"`{target}` can find one input, and these are missing: {missing}. Add all but one."
    elif gaps and gaps[0].because == "velocity":
        message = str(gaps[0])
    elif groups:
        message = f"The case needs {listing(groups[0])}, which cannot be found from `{target}`."
    else:
        message = (
            f"`{target}` is a result, and every input is given. Remove it, or leave out the input to find from it."
        )
        if target in rules.form.method:
            message += " To fix its value, put it under `method`."
    if len(source.faults) == faults_before:
        source.report(givens[target].path, message, at_key=True)


def check_named_results(source: Source, draft: Draft, rules: Rules) -> None:
    known = {*rules.inputs, *rules.form.results, *rules.form.settings, *rules.form.fluid_inputs}
    for name, path in draft.named_results.items():
        if name not in known and draft.setup.at_rest and name in rules.form.declines:
            source.report(path, rules.form.declines[name], at_key=True)
        elif name not in known:
            hint = advice_for(name, None, draft.lexicon, path[0] == "find")
            hint = hint or "`nusselt list quantities` shows what each problem has."
            source.report(path, f"{with_article(draft.setup.problem)} has no `{name}`. {hint}", at_key=True)
