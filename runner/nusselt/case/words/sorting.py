"""The headings of a draft, and its names sorted under them, wherever and however deeply they were typed."""

import re
from dataclasses import replace

from nusselt.case.schema import DOCUMENT_FIELDS, case_schema
from nusselt.case.source import Path
from nusselt.case.wording import folded, is_slip
from nusselt.case.words.statements import find_statement, is_sought
from nusselt.case.words.transcript import Entry, Transcript, child, children, first_text
from nusselt.files.yaml_tree import Node
from nusselt.quantities.sides import SIDES
from nusselt.regimes import REGIMES

# What else each heading and setting is called. `problem` and `shape` are told apart by what they hold.
OTHER_KEYS = {
    "given": "givens, input, inputs, known, knowns, data, parameters, params, conditions, operating_conditions",
    "find": "solve, solve_for, unknown, unknowns, output, outputs, results, calculate, compute, want, wanted, answers",
    "require": "requirement, requirements, limit, limits, constraint, constraints, criteria",
    "expect": "expected",
    "sweep": "vary",
    "method": "methods, options, settings",
    "problem": "type, kind, case_type, problem_type, analysis, calculation, geometry, configuration, arrangement, "
    "layout, flow_type, flow_arrangement, flow_configuration, section, cross_section, duct_shape, config, "
    "exchanger, heat_exchanger, exchanger_type, hx_type, what, situation",
    "fluid": "fluids, working_fluid, process_fluid, fluid_name, fluid_type, inside_fluid, medium, coolant, liquid, gas",
    "title": "name, case, case_name, job",
    "description": "note, notes, comment, comments, purpose",
    "document.prepared_by": "author, engineer",
    "method.wall": "boundary_condition, wall_condition, thermal_boundary_condition, bc",
    "method.friction": "friction_law, friction_model, friction_correlation",
    "report.units": "unit_system, output_units, report_units",
}
OTHER_WORDS = {
    "report.units": {"si": "metric", "us": "imperial|english|ip|uscustomary"},
    "method.wall": {
        "uniform_temperature": "isothermal|(constant|uniform|fixed)(wall|surface)?temp(erature)?",
        "uniform_flux": "isoflux|(constant|uniform|fixed)(wall|surface)?(heat)?flux",
    },
}
NAMED_SECTIONS = ("expect", "require", "sweep")
_OTHER_KEYS = {folded(key): name for name, keys in OTHER_KEYS.items() for key in keys.split(",")}
_STAY_AT_THE_TOP = ("title", "description", "source", "format", "document", "report", "assumptions")
_FLUID_KEYS = {"type": "name", "fluid": "name", "composition": "mixture"}
_TAKE_ENTRIES = ("velocity_profile", "temperature_profile", "outside_fluid")
# These keys have other meanings too, so they describe the problem only where they hold one of these words.
_ARRANGEMENT = re.compile(
    "(flow|tube|bank|bundle|hx|exchanger)?(pattern|arrangement|layout|direction|mode|scheme|type)"
)
_ARRANGEMENTS = ("counter", "parallel", "cocurrent", "concurrent", "cross", "shell", "staggered", "inline", "aligned")
_ARRANGEMENTS_ALONE = ("staggered", "inline", "aligned", "counterflow", "countercurrent")
_NOT_THE_PROBLEM = re.compile("insul|lagging|cladding|jacket|soil|fluid|material")
_SECTION_SIZE = re.compile(r"[\d.]+ ?\w* ?[x×]")
_RANGE_KEYS = {"start": "from", "min": "from", "stop": "to", "end": "to", "max": "to"}
_RANGE_KEYS |= dict.fromkeys(("n", "num", "count", "npoints"), "points")
_LIMIT_KEYS = {"maximum": "max", "minimum": "min", "below": "max", "above": "min"}
_COMPARISON = re.compile(
    r"(?:(?P<max><=?|≤|max(?:imum)?\.?|at most|below|under|less than|up to)"
    r"|>=?|≥|min(?:imum)?\.?|at least|above|over|more than)\s*(?P<limit>[^a-z\s].*)",
    re.IGNORECASE,
)


class Sorter:
    """`descriptions` are the entries that say what the problem or its shape is."""

    def __init__(self, transcript: Transcript) -> None:
        self.transcript, self.headings = transcript, case_schema()["properties"]
        self.descriptions: list[Entry] = []
        self._settings: list[tuple[tuple[str, ...], Node]] = []
        self._places = {folded(name): name for name in self.headings}
        for section in ("method", "report"):
            own = self.headings[section]["properties"].items()
            self._places |= {folded(key): f"{section}.{key}" for key, schema in own if "$ref" not in schema}
        self._places |= {folded(key): f"document.{key}" for key in DOCUMENT_FIELDS}
        self._givens = {folded(name) for name in self.headings["given"]["properties"]}

    def sort(self, root: Node) -> None:
        for key, node in children(root).items():
            self._sort(key, node, (), "")
        for path, node in self._settings:
            self.transcript.put(path, node)

    def _sort(self, key: str, node: Node, within: Path, group: str) -> None:
        path, typed = (*within, key), f"{group} {key}".strip()
        place = self._places.get(folded(key)) or _OTHER_KEYS.get(folded(key), "")
        if folded(key) in ("flow", "flowtype", "regime", "flowregime", "flowdirection") and _is_in_words(node):
            place = "expect.regime" if folded(str(node.value)) in REGIMES else "problem"
            if find_statement(key, str(node.value)):
                place = ""
        if folded(key) in ("convection", "convectiontype", "convectionmode", "mode") and _is_in_words(node):
            place = "problem"
        if not place and _ARRANGEMENT.fullmatch(folded(key)) and folded(str(node.value)).startswith(_ARRANGEMENTS):
            place = "problem"
        if place == "problem" and (_NOT_THE_PROBLEM.search(folded(group)) or _SECTION_SIZE.match(str(node.value))):
            place = ""
        if place == "fluid" and folded(key) not in ("fluid", "fluids") and isinstance(node.value, str):
            place = ""  # `coolant` may be one stream of two.
        node = _as_map(node) if place == "given" else node
        exact, nested = folded(place) == folded(key), isinstance(node.value, dict)
        if place in ("problem", "shape") and ((exact and not within) or isinstance(node.value, str)):
            self.descriptions.append(Entry(key, node, place, path))
        elif place == "given" and not within and (exact or nested):
            self._open("given", key, node)
            for name, item in children(node).items():
                self._sort(name, item, ("given",), "")
        elif (
            "." in place and not (group and place.startswith(("document", "report"))) and self._is_setting(place, node)
        ):
            self._settings.append((tuple(place.split(".")), self._with_its_word(place, node)))
            self.transcript.note_name(key, place.partition(".")[2])
        elif (
            place in self.headings
            and place not in ("given", "problem", "shape")
            and not group
            and not _listed_streams(node)
        ):
            if within and place in _STAY_AT_THE_TOP:
                self.transcript.put(("given", key), node)
            else:
                self._sort_heading(place, key, node)
        elif folded(key) in ("streams", "sides", "fluids") and (streams := _listed_streams(node)):
            for index, (label, stream) in enumerate(streams):
                for name, item in stream.items():
                    self._sort(name, item, (*path, index), label)
        elif folded(key) in _ARRANGEMENTS_ALONE and folded(str(node.value)) in ("yes", "true"):
            self.descriptions.append(Entry("layout", replace(node, value=key), "problem", path))
        elif self._is_group(key, node):
            is_heading = folded(key) in ("streams", "sides")
            for name, item in children(node).items():
                self._sort(name, item, path, group if place in ("given", "problem") or is_heading else typed)
        else:
            self.transcript.entries.append(Entry(typed, _with_its_unit(node), "given", path))

    def _open(self, heading: str, key: str, node: Node) -> None:
        self.transcript.note_name(key, heading)
        if not (heading == "given" and children(node) and self.transcript.get(heading)):
            self.transcript.put((heading,), replace(node, value={}) if isinstance(node.value, dict) else node)

    def _is_setting(self, place: str, node: Node) -> bool:
        """`wall` is a setting where it holds one of its words, and otherwise a temperature or a thickness."""
        section, key = place.split(".")
        words = self.headings[section]["properties"][key].get("enum")
        value = self._with_its_word(place, node).value
        return key not in ("wall", "cooling") or (isinstance(value, str) and folded(value) in map(folded, words))

    def _with_its_word(self, place: str, node: Node) -> Node:
        for word, pattern in OTHER_WORDS.get(place, {}).items():
            if isinstance(node.value, str) and re.fullmatch(pattern, folded(node.value)):
                self.transcript.note_name(node.value, word)
                return node if folded(node.value) == folded(word) else replace(node, value=word)
        return node

    def _is_group(self, key: str, node: Node) -> bool:
        if child(node, "mixture") and folded(key) in ("fluid", "medium", "name", "hotfluid", "coldfluid"):
            return False
        if not children(node) or child(node, "value") or folded(key) in self._givens - {"tubeside", "tubes"}:
            return False
        mistyped = folded(key) not in _OTHER_KEYS and any(
            is_slip(key, name) for name in (*self.headings, *_TAKE_ENTRIES)
        )
        return not mistyped and not child(node, "min") and not child(node, "max")

    def _sort_heading(self, heading: str, key: str, node: Node) -> None:
        transcript = self.transcript
        if heading == "find" and node.value is not None:
            transcript.note_name(key, heading)
            self._sort_find(node)
        elif heading == "method" and isinstance(node.value, str) and find_statement(key, node.value):
            transcript.entries.append(Entry(key, node, "method", (key,)))
        elif heading == "method" and isinstance(node.value, str):
            setting = "model" if folded(node.value) in ("auto", "textbook", "detailed") else "correlation"
            self._settings.append((("method", setting), node))
        elif heading in ("fluid", "method", "report", *NAMED_SECTIONS) and children(node):
            self._open(heading, key, node)
            self._sort_section((heading,), node, self.headings[heading]["properties"])
        else:
            transcript.note_name(key, heading)
            transcript.put((heading,), node)

    def _sort_section(self, within: tuple[str, ...], node: Node, known: dict[str, object]) -> None:
        """What the schema has here, and is no quantity, stays."""
        transcript, section = self.transcript, within[0]
        spellings = {folded(name): name for name in known}
        for key, item in children(node).items():
            name, path = spellings.get(folded(key), ""), (*within, key)
            place = _OTHER_KEYS.get(folded(key), "")
            if (name in SIDES and section == "fluid" and children(item)) or (name == "show" and children(item)):
                transcript.put(path, replace(item, value={}))
                self._sort_section((*within, name), item, known if section == "fluid" else {})
            elif not name and section == "fluid" and folded(key) in _FLUID_KEYS:
                transcript.note_name(key, _FLUID_KEYS[folded(key)])
                transcript.put((*within, _FLUID_KEYS[folded(key)]), item)
            elif not name and place.startswith(f"{section}."):
                transcript.note_name(key, place.partition(".")[2])
                transcript.put(tuple(place.split(".")), self._with_its_word(place, item))
            elif name and section not in NAMED_SECTIONS:
                transcript.put((*within, name), self._with_its_word(f"{section}.{name}", item))
            elif section == "fluid":
                transcript.entries.append(Entry(f"{within[-1]} {key}", _with_its_unit(item), "given", path))
            elif within == ("report",):
                transcript.put(path, item)
            else:
                transcript.entries.append(Entry(key, _in_form(section, item), within[-1], path))

    def _sort_find(self, node: Node) -> None:
        self.transcript.put(("find",), replace(node, value=[]))
        items = node.value
        if isinstance(items, str):
            names = re.split(r",(?! *in )|;|\band\b", items)
            items = [replace(node, value=name.strip()) for name in names if name.strip()]
        elif isinstance(items, dict):
            items = [replace(item, value={name: item}) for name, item in items.items()]
        for index, item in enumerate(items or ()):
            if len(children(item)) == 1:
                item = _with_its_wanted_unit(item)
            typed = item.value if isinstance(item.value, str) else ""
            self.transcript.entries.append(Entry(typed, item, "find", ("find", index)))


def _listed_streams(node: Node) -> list[tuple[str, dict[str, Node]]]:
    """Two, each with its label: its `name`, or else its place in the list."""
    items = node.value if isinstance(node.value, list) and len(node.value) == 2 else []
    if not all(len(children(item)) > 1 for item in items):
        return []
    names = [child(item, "name") or child(item, "label") for item in items]
    return [
        (first_text(name) or f"stream {letter}", {key: one for key, one in children(item).items() if one is not name})
        for letter, name, item in zip("ab", names, items, strict=False)
    ]


def _with_its_wanted_unit(item: Node) -> Node:
    """In `find`, `heat_loss: Btu/h` is `heat_loss in Btu/h`. One that holds a number is left to be refused."""
    [(name, unit)] = children(item).items()
    if unit.value is None or (isinstance(unit.value, str) and is_sought(unit.value)):
        return replace(item, value=name)
    return replace(item, value=f"{name} in {unit.value}") if re.match(r"[^\d\[{+-]", str(unit.value)) else item


def _as_map(node: Node) -> Node:
    """Givens that are listed, as `- length: 2 m` or `- length = 2 m`."""
    pairs: list[tuple[str, Node]] = []
    for item in node.value if isinstance(node.value, list) else ():
        name, _, value = item.value.partition("=") if isinstance(item.value, str) else ("", "", "")
        if not (value.strip() or children(item)):
            return node
        pairs += children(item).items() or [(name.strip(), replace(item, value=value.strip()))]
    return replace(node, value=dict(pairs)) if pairs and len(dict(pairs)) == len(pairs) else node


def _is_in_words(node: Node) -> bool:
    return isinstance(node.value, str) and not re.search(r"\d", node.value) and not is_sought(node.value)


def _with_its_unit(node: Node) -> Node:
    """`{value: 25, unit: mm}` is `{value: 25 mm}`."""
    value, unit = child(node, "value"), child(node, "unit") or child(node, "units")
    if not (value and unit and isinstance(value.value, str) and isinstance(unit.value, str)):
        return node
    joined = replace(value, value=f"{value.value} {unit.value}")
    rest = {key: joined if item is value else item for key, item in children(node).items() if item is not unit}
    return replace(node, value=rest)


def _in_form(section: str, node: Node) -> Node:
    """A limit as `{max: ...}`, and a range as `{from, to, points}`."""
    if section == "require" and isinstance(node.value, str) and (found := _COMPARISON.fullmatch(node.value)):
        return replace(node, value={"max" if found["max"] else "min": replace(node, value=found["limit"])})
    keys = {"require": _LIMIT_KEYS, "sweep": _RANGE_KEYS}.get(section, {})
    renamed = {keys.get(folded(key), key): item for key, item in children(node).items()}
    return replace(node, value=renamed) if renamed and len(renamed) == len(children(node)) else node
