"""The one step from what was typed to the canonical case, which the schema then checks. That case passes unchanged."""

from dataclasses import dataclass, replace

from nusselt.case.source import Path, Source
from nusselt.case.wording import folded, listing
from nusselt.case.words.arrangement import settle_arrangement
from nusselt.case.words.asking import read_aims, show_in_asked_units
from nusselt.case.words.compounds import part_compound_values
from nusselt.case.words.fluid_roles import drop_fluid_labels
from nusselt.case.words.insulation import name_layers, read_layers
from nusselt.case.words.lexicon import Lexicon, is_a_given, is_known_anywhere
from nusselt.case.words.meanings import choose_meanings
from nusselt.case.words.piping import read_pipe
from nusselt.case.words.setting import read_setting
from nusselt.case.words.signs import read_signs
from nusselt.case.words.sorting import Sorter
from nusselt.case.words.stand_ins import read_cover
from nusselt.case.words.statements import apply_statements, take_statements
from nusselt.case.words.transcript import Entry, Transcript
from nusselt.case.words.unsaid import (
    ask_for_the_cooler_wall,
    has_unknown,
    meet_the_limit,
    read_body_limits,
    read_even_heating,
    read_facing,
    read_held_line,
    read_outer_surface,
    read_stillness,
    show_hottest_wall,
)
from nusselt.case.words.vapour import read_condensing, read_saturation
from nusselt.files.yaml_tree import Node
from nusselt.quantities.sides import unsided


@dataclass(frozen=True)
class Canonical:
    """`unread` are the entries that were reported and left out, each with the place where it was typed."""

    root: Node
    lexicon: Lexicon | None = None
    unread: tuple[tuple[Path, Node], ...] = ()


def read_canonical(typed: Node, source: Source) -> Canonical:
    """Its faults, and its remarks on how the draft was read, go to `source`."""
    if not isinstance(typed.value, dict):
        return Canonical(typed)
    transcript = Transcript(typed, source)
    sorter = Sorter(transcript)
    sorter.sort(typed)
    part_compound_values(transcript, sorter.descriptions)
    stated = take_statements(transcript, sorter.descriptions)
    if lexicon := read_setting(transcript, sorter.descriptions):
        apply_statements(transcript, lexicon, stated)
        read_aims(transcript, lexicon)
        choose_meanings(transcript, lexicon)
        drop_fluid_labels(transcript, lexicon)
        read_outer_surface(transcript, lexicon)
        read_stillness(transcript, lexicon)
        read_saturation(transcript, lexicon)
        read_held_line(transcript, lexicon)
        read_body_limits(transcript, lexicon)
        read_condensing(transcript, lexicon)
        read_facing(transcript, lexicon)
        read_even_heating(transcript, lexicon)
        show_hottest_wall(transcript, lexicon)
        ask_for_the_cooler_wall(transcript, lexicon, [*sorter.descriptions, *(entry for entry, _ in stated)])
        settle_arrangement(transcript, lexicon, sorter.descriptions)
        lexicon = read_layers(transcript, lexicon, read_pipe(transcript, lexicon))
        read_cover(transcript)
        name_layers(transcript, lexicon)
        show_in_asked_units(transcript)
        read_signs(transcript, lexicon)
        meet_the_limit(transcript, lexicon)
    _write(transcript, lexicon)
    if transcript.renamed:
        source.remark(f"Names were read as follows: {'; '.join(dict.fromkeys(transcript.renamed))}.")
    for note in transcript.notes:
        source.remark(note)
    return Canonical(transcript.root, lexicon, tuple(transcript.unread))


def _write(transcript: Transcript, lexicon: Lexicon | None) -> None:
    find = transcript.get("find")
    seeks = lexicon is not None and has_unknown(transcript, lexicon)
    for entry in transcript.entries:
        names = [meaning.name for meaning in entry.meanings]
        if not names and not lexicon and is_known_anywhere(entry.typed, entry.section):
            continue  # With no problem, nothing can be said of it.
        if entry.section == "find":
            if not (find and isinstance(find.value, list)):
                continue  # The schema refuses a `find` that is no list.
            new = [name for name in names if name not in [item.value for item in find.value] or name == entry.typed]
            find.value.extend([replace(entry.node, value=name) for name in new] if names else [entry.node])
            if names and [folded(entry.typed)] != [folded(name) for name in names]:
                transcript.renamed.append(f"{entry.label} as {listing(names, 'and')}")
        elif lexicon and entry.name:
            path = _place(entry, lexicon, seeks)
            limit = path[0] == "require" and isinstance(entry.node.value, str) and (entry.bound or _bound(entry.name))
            transcript.put(path, replace(entry.node, value={limit: entry.node}) if limit else entry.node)
            transcript.note_name(entry.typed, entry.name)
            if path[0] in ("method", "require") and path[0] != entry.section:
                transcript.notes.append(f"With no input left to find from it, {entry.label} is put under `{path[0]}`.")
        else:
            section: tuple[str, ...] = ("report", "show") if entry.section == "show" else (entry.section,)
            section = () if len(entry.path) == 1 and not lexicon and not is_a_given(entry.typed) else section
            transcript.put((*section, entry.typed), entry.node)


def _bound(name: str) -> str:
    return name[:3] if name.startswith(("min_", "max_")) else ""


def _place(entry: Entry, lexicon: Lexicon, seeks: bool) -> tuple[str, ...]:
    """A result among the givens is a target where the case `seeks` an input, and otherwise a limit or a fixed value."""
    name, form = entry.name, lexicon.form
    side, plain = unsided(name)
    if entry.section != "given":
        return ("report", "show", name) if entry.section == "show" else (entry.section, name)
    if name in form.fluid_inputs:
        return ("fluid", side, plain) if side else ("fluid", name)
    if entry.bound and not seeks and name in form.results:
        return "require", name
    is_spare = not seeks and (folded(entry.typed) != folded(name) or name in form.waivers.values())
    is_fixed = name in form.method and name not in form.inputs and (is_spare or name not in form.results)
    return "method" if is_fixed else "given", name
