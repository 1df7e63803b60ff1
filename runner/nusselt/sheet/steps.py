"""What a sheet records, in the order it happened."""

from dataclasses import dataclass
from typing import Literal

from nusselt.sheet.formula import Formula
from nusselt.sheet.quantity import Quantity
from nusselt.sheet.sentence import Text

Origin = Literal["lookup", "trial", "root", "integral", "constant"]


@dataclass(frozen=True)
class Heading:
    title: str
    major: bool = False


@dataclass(frozen=True)
class Calculation:
    quantity: Quantity
    formula: Formula
    inputs: dict[str, float]
    value: float
    meaning: Text
    source: str = ""


@dataclass(frozen=True)
class Statement:
    """A value that no formula gives."""

    quantity: Quantity
    value: float
    origin: Origin
    meaning: Text
    source: str = ""


@dataclass(frozen=True)
class Decision:
    text: Text


@dataclass(frozen=True)
class RangeCheck:
    subject: str
    formula: Formula
    quantity: Quantity | None
    value: float
    low: float | None
    high: float | None
    holds: bool
    code: str


@dataclass(frozen=True)
class Tabulation:
    caption: Text
    columns: tuple[Quantity, ...]
    rows: tuple[tuple[float, ...], ...]


Step = Heading | Calculation | Statement | Decision | RangeCheck | Tabulation


@dataclass(frozen=True)
class Breach:
    """A limit of `subject` that is passed. Two have the same `cause` where one value passes both the same way."""

    subject: str
    cause: str
    words: Text
    consequence: str


@dataclass(frozen=True)
class Caution:
    """A warning: the result stands, but something that it rests on was exceeded."""

    code: str
    text: Text
    subject: str = ""
    # In a few words, where no range check stands behind the warning.
    brief: str = ""
    breaches: tuple[Breach, ...] = ()
    # Where a nested calculation raised it, as the opening of a sentence. It is empty for one that covers the whole.
    place: Text | None = None

    def is_about(self, subject: str) -> bool:
        return subject == self.subject or any(subject == breach.subject for breach in self.breaches)


@dataclass(frozen=True)
class Default:
    quantity: Quantity
    value: float
    reason: str
