"""YAML or JSON as a tree of text, each part with its place in the file.

It is built from the parser's events, because a loader would turn `010` into 8 and let a repeated key win.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from nusselt.errors import CaseError, Fault
from nusselt.files.text import MAX_CASE_BYTES
from nusselt.files.yaml_source import Source, without_curly_quotes
from nusselt.files.yaml_syntax import MAX_DEPTH, MISSING_SPACE, QUOTE_IT, TOO_DEEP, syntax_error

# Both count an alias as all that it stands for.
MAX_NODES = 75_000
MAX_CHARACTERS = MAX_CASE_BYTES

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TIGHT_KEY = re.compile(r"[a-z_]++:(?!//)\S")
_ENDS_IN_WHOLE_NUMBER = re.compile(r"(?:^|[ ±(/])[-+−]?\d++(?:[.,]\d{3})*+$")
_BARE_NUMBER = re.compile(r"[\d.]++(?:[eE][-+]?\d++)?")
_LONGEST_NUMBER = 40
# To YAML a bare `?` starts a key, but `flow: ?` asks for the flow.
_QUESTION = re.compile(r"(?<=: )\?(?= *+(?:[,}#]|\r?$))", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Node:
    """Lines and columns count from 1. A node that has no key has its own place as its key's."""

    value: "str | list[Node] | dict[str, Node] | None"
    line: int
    column: int
    key_line: int
    key_column: int


class _Anchored(NamedTuple):
    node: Node
    nodes: int
    characters: int
    height: int


def parse_tree(text: str, file: str) -> tuple[Node, list[Fault]]:
    """The tree, and a fault for each repeated key. Anything that stops the reading raises `CaseError`."""
    if len(text) > MAX_CASE_BYTES:
        raise CaseError(Fault(f"The case is larger than the limit of {MAX_CASE_BYTES / 1e6:g} MB.", file=file))
    source = Source(text, file)
    builder = _Builder(source)
    try:
        root = builder.document()
    except yaml.MarkedYAMLError as error:
        if (quoted := _QUESTION.sub('"?"', text)) != text:
            return parse_tree(quoted, file)
        raise syntax_error(error, source) from None
    lines = source.lines() if builder.repeats else []
    return root, [replace(fault, text=lines[(fault.line or 1) - 1]) for fault in builder.repeats]


class _Builder:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.events: Iterator[Any] = yaml.parse(source.text, Loader=LOADER)
        self.repeats: list[Fault] = []
        self.anchors: dict[str, _Anchored] = {}
        self.path: list[str] = []
        self.nodes = self.characters = self.deepest = 0

    def document(self) -> Node:
        root = Node(None, 1, 1, 1, 1)
        for event in self.events:
            if not isinstance(event, yaml.DocumentStartEvent):
                continue
            first = next(self.events)
            self._check_colon(first)
            node = self._node(first, 0)
            if node.value is not None and root.value is not None:
                raise self._error("A second case starts here. Give each case a file of its own.", event)
            root = root if node.value is None else node
        return root

    def _node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag:
            raise self._error(f"A value that starts with `!` is a YAML tag, which a case cannot use. {QUOTE_IT}", event)
        nodes, characters, deepest = self.nodes, self.characters, self.deepest
        self.deepest = depth
        value: str | list[Node] | dict[str, Node] | None
        if isinstance(event, yaml.ScalarEvent):
            self._count(event, 1, len(event.value), depth)
            value = self._text(event)
        else:
            self._count(event, 1, 0, depth)
            read = self._list if isinstance(event, yaml.SequenceStartEvent) else self._map
            value = read(event.flow_style, depth + 1)
        place = self.source.place(event.start_mark.line, event.start_mark.column)
        node = Node(value, *place, *place)
        if event.anchor:
            size = (self.nodes - nodes, self.characters - characters, self.deepest - depth)
            self.anchors[event.anchor] = _Anchored(node, *size)
        self.deepest = max(self.deepest, deepest)
        return node

    def _text(self, event: Any) -> str | None:
        text: str = event.value
        if event.style:
            return text
        return None if not text or (text == "null" and self.source.is_json) else without_curly_quotes(text)

    def _alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self.anchors:
            message = (
                "A value that starts with `*` repeats an earlier one marked `&` with that name, and there is none."
            )
            raise self._error(f"{message} If it is plain text, put it in quotes.", event)
        node, nodes, characters, height = self.anchors[event.anchor]
        self._count(event, nodes, characters, depth + height)
        self.deepest = max(self.deepest, depth + height)
        return node

    def _count(self, event: Any, nodes: int, characters: int, depth: int) -> None:
        self.nodes += nodes
        self.characters += characters
        if depth > MAX_DEPTH:
            raise self._error(TOO_DEEP, event)
        if self.nodes > MAX_NODES or self.characters > MAX_CHARACTERS:
            raise self._error(
                f"The case is too large: with each alias written out, the limit is {MAX_NODES:,} names and values, "
                f"or {MAX_CHARACTERS / 1e6:g} MB. Move long tables to CSV files.",
                event,
            )

    def _list(self, bracketed: bool, depth: int) -> list[Node]:
        items: list[Node] = []
        events: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            item = self._node(event, depth)
            if bracketed and events and _split_at_comma(events[-1], event) and not _BARE_NUMBER.fullmatch(event.value):
                while events and _split_at_comma(events[-1], event):
                    event, item = _joined(events.pop(), event), items.pop()
                item = replace(item, value=event.value)
            items.append(item)
            events.append(event)
        if bracketed and not self.source.is_json:
            self._check_commas(events)
        return items

    def _check_commas(self, items: list[Any]) -> None:
        """`[1,5]` and `[1, 5]` are two numbers, but `[1,5, 2,5]` may be two or four."""
        splits = [(left, right) for left, right in pairwise(items) if _split_at_comma(left, right)]
        spaced = splits and any(not _adjoins(left, right) for left, right in pairwise(items))
        for left, right in splits:
            if spaced or re.match(r"0\d", right.value):
                raise self._error(
                    f"`{left.value},{right.value}` is ambiguous in a list: it may be one number or two. "
                    "Write decimals with a point, and put a space after each comma between items.",
                    left,
                )

    def _map(self, bracketed: bool, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        last_name, last_value = "", None
        while not isinstance(key_event := next(self.events), yaml.MappingEndEvent):
            key = self._node(key_event, depth)
            if not isinstance(key.value, str):
                raise self._error("A name is missing before the colon, or brackets stand in its place.", key_event)
            event = next(self.events)
            self.path.append(key.value)
            if event.start_mark.line > key_event.start_mark.line:
                self._check_colon(event)
            node = self._node(event, depth)
            if bracketed and node.value is None and _split_at_comma(last_value, key_event):
                last_value = _joined(last_value, key_event)
                entries[last_name] = replace(entries[last_name], value=last_value.value)
            elif key.value == "<<" and not key_event.style:
                merged, last_value = self._merged(node, event) | merged, None
            else:
                if bracketed and node.value is None:
                    self._check_colon(key_event)
                last_name, last_value = key.value, event if self._add(entries, key.value, key, node) else None
            self.path.pop()
        return merged | entries

    def _add(self, entries: dict[str, Node], name: str, key: Node, node: Node) -> bool:
        if name in entries:
            lines = f"on line {entries[name].key_line} and on line {key.line}"
            message = f"`{name}` is given twice, {lines}. Keep one of them."
            self.repeats.append(Fault(message, ".".join(self.path), self.source.file, key.line, key.column))
            return False
        own = key if node.value is None and node.line != key.line else node
        entries[name] = Node(node.value, own.line, own.column, key.line, key.column)
        return True

    def _merged(self, node: Node, event: Any) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for part in node.value if isinstance(node.value, list) else [node]:
            if not isinstance(part.value, dict):
                raise self._error("`<<` takes an alias of a block of `name: value` lines, as in `<<: *base`.", event)
            entries.update({name: entry for name, entry in part.value.items() if name not in entries})
        return entries

    def _check_colon(self, event: Any) -> None:
        """To YAML, `diameter:25 mm` is one piece of text."""
        if _is_plain(event) and _TIGHT_KEY.match(event.value):
            mark = event.start_mark
            raise self.source.error(MISSING_SPACE, mark.line, mark.column + event.value.index(":"))

    def _error(self, message: str, event: Any) -> CaseError:
        return self.source.error(message, event.start_mark.line, event.start_mark.column)


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _adjoins(left: Any, right: Any) -> bool:
    return (left.end_mark.line, left.end_mark.column + 1) == (right.start_mark.line, right.start_mark.column)


def _split_at_comma(left: Any, right: Any) -> bool:
    """Whether the comma that YAML parted two values at may be a decimal comma, as in `{value: 2,5 mm}`."""
    return (
        _is_plain(left)
        and _is_plain(right)
        and _adjoins(left, right)
        and right.value[:1].isdigit()
        and len(left.value) <= _LONGEST_NUMBER
        and len(right.value) <= 5 * _LONGEST_NUMBER
        and _ENDS_IN_WHOLE_NUMBER.search(left.value) is not None
    )


def _joined(left: Any, right: Any) -> Any:
    return yaml.ScalarEvent(None, None, (True, False), f"{left.value},{right.value}", left.start_mark, right.end_mark)
