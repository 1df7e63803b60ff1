"""The canonical case as it is being written: each entry keeps the place in the file where it was typed."""

from dataclasses import dataclass, field, replace

from nusselt.case.source import Path, Source
from nusselt.case.wording import folded, quoted
from nusselt.case.words.lexicon import Meaning
from nusselt.files.yaml_tree import Node


@dataclass(eq=False)
class Entry:
    """A name in one of the sections. `typed` starts with the words of any group that it stands in."""

    typed: str
    node: Node
    section: str
    path: Path
    meanings: list[Meaning] = field(default_factory=list)
    # Where the name says that it is a limit: "min" or "max".
    bound: str = ""
    # In `find`: the unit that the answer is wanted in.
    unit: str = ""

    @property
    def name(self) -> str:
        return self.meanings[0].name if len(self.meanings) == 1 else ""

    @property
    def text(self) -> str | None:
        return first_text(self.node)

    @property
    def label(self) -> str:
        return quoted(self.typed)

    @property
    def as_typed(self) -> str:
        return quoted(f"{self.typed}: {self.node.value}") if isinstance(self.node.value, str) else self.label


def first_text(node: Node | None) -> str | None:
    """A value itself, or the first that a list, a range or a limit holds."""
    if node is None or not isinstance(node.value, list | dict):
        return node.value if node and isinstance(node.value, str) else None
    if isinstance(node.value, list):
        return first_text(node.value[0]) if node.value else None
    keys = ("value", "name", "from", "max", "min")
    return first_text(next((item for key, item in node.value.items() if folded(key) in keys), None))


def children(node: Node | None) -> dict[str, Node]:
    return node.value if node and isinstance(node.value, dict) else {}


def child(node: Node | None, name: str) -> Node | None:
    return next((item for key, item in children(node).items() if folded(key) == folded(name)), None)


class Transcript:
    """`entries` are the names that are still to be placed in `root`. `unread` are those that were reported."""

    def __init__(self, typed: Node, source: Source) -> None:
        self.root, self.source = replace(typed, value={}), source
        self.entries: list[Entry] = []
        self.unread: list[tuple[Path, Node]] = []
        self.renamed: list[str] = []
        self.notes: list[str] = []
        self._spellings: dict[Path, dict[str, str]] = {}

    @property
    def compares_shapes(self) -> bool:
        return any(entry.section == "sweep" and folded(entry.typed) == "shape" for entry in self.entries)

    @property
    def is_informal(self) -> bool:
        """Whether any name is the user's own. In a canonical case, an input that is left out may be the unknown."""
        return bool(self.renamed) or any(folded(entry.typed) != folded(entry.name) for entry in self.entries)

    def get(self, *path: str) -> Node | None:
        node: Node | None = self.root
        for part in path:
            node = child(node, part)
        return node

    def put(self, path: tuple[str, ...], node: Node) -> None:
        """A second entry of one name is reported. A fluid that has only a name becomes a map with that `name`."""
        parent = self.root
        for depth, part in enumerate(path):
            entries, spellings = children(parent), self._spellings.setdefault(path[:depth], {})
            if not spellings:
                spellings |= {folded(key): key for key in entries}
            key = spellings.setdefault(folded(part), part)
            old = entries.get(key)
            if depth < len(path) - 1:
                if old and old.value and not isinstance(old.value, dict) and path[0] != "fluid":
                    return  # The schema refuses a heading that holds no entries.
                if old is None or not isinstance(old.value, dict):
                    entries[key] = replace(old or node, value={"name": old} if old and old.value else {})
                parent = entries[key]
            elif old is None:
                entries[key] = replace(node, value=dict(node.value)) if isinstance(node.value, dict) else node
            else:
                self.report(path, node, f"`{part}` is already given on line {old.key_line}. Keep one.", misnamed=False)

    def rename_fluid(self, name: str) -> None:
        self.rewrite(("fluid", "name") if self.get("fluid", "name") else ("fluid",), name)

    def rewrite(self, path: tuple[str, ...], value: str | dict[str, Node]) -> None:
        """An entry that is there already keeps its spelling and its place."""
        entries = children(self.get(*path[:-1]))
        key = next(each for each in entries if folded(each) == path[-1])
        entries[key] = replace(entries[key], value=value)

    def remove(self, heading: str) -> None:
        children(self.root).pop(self._spellings[()].pop(folded(heading)))

    def report(self, path: Path, node: Node, message: str, misnamed: bool = True) -> None:
        self.source.faults.append(replace(self.source, places={path: node}).fault(path, message, at_key=True))
        self.source.misnamed |= misnamed
        self.unread.append((path, node))

    def refuse(self, entry: Entry, message: str) -> None:
        self.report(entry.path, entry.node, message, entry.section not in ("expect", "require", "show"))
        self.drop(entry)

    def drop(self, entry: Entry) -> None:
        self.entries.remove(entry)

    def given(self, name: str) -> Entry | None:
        return next((entry for entry in self.entries if entry.section == "given" and entry.name == name), None)

    def names(self, *sections: str) -> set[str]:
        return {entry.name for entry in self.entries if entry.section in sections} - {""}

    def add(self, name: str, value: str | list[Node], beside: Entry) -> Entry:
        """A given that follows from another, at whose place it is reported."""
        node = replace(beside.node, value=value)
        self.entries.append(Entry(name, node, "given", beside.path, [Meaning(name)]))
        return self.entries[-1]

    def assume(self, name: str, value: str, beside: Entry) -> None:
        """A given that the draft leaves unsaid, which the table of inputs shows as such."""
        self.add(name, value, beside)
        self.source.as_typed["given", name] = "not given"

    def seek(self, given: Entry) -> None:
        """Moves it to `find`."""
        self.drop(given)
        if not self.get("find"):
            self.put(("find",), replace(given.node, value=[]))
        self.entries.append(Entry(given.typed, replace(given.node, value=given.typed), "find", given.path))

    def note_name(self, typed: str, name: str) -> None:
        if folded(typed) != folded(name):
            self.renamed.append(f"{quoted(typed)} as `{name}`")
