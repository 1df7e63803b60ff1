"""Where a case has two streams, each has its own copy of a stream's quantities: `hot_mass_flow`, `m_dot__hot`."""

from collections.abc import Iterable
from dataclasses import replace

from nusselt.sheet.quantity import Quantity

SIDES = ("hot", "cold")


def sided(name: str, side: str) -> str:
    """The one stream of most problems is the side ""."""
    return f"{side}_{name}" if side else name


def unsided(name: str) -> tuple[str, str]:
    """The side, and the name without it."""
    side, _, rest = name.partition("_")
    return (side, rest) if side in SIDES and rest else ("", name)


def opposite(side: str) -> str:
    return "cold" if side == "hot" else "hot"


def tagged(symbol: str, side: str) -> str:
    return f"{symbol}__{side}" if side else symbol


def on_each_side(quantities: Iterable[Quantity]) -> tuple[Quantity, ...]:
    listed = tuple(quantities)
    return tuple(_on_side(quantity, side) for side in SIDES for quantity in listed)


def _on_side(quantity: Quantity, side: str) -> Quantity:
    named_after = quantity.meaning.startswith(("Reynolds", "Prandtl", "Nusselt"))
    meaning = quantity.meaning if named_after else quantity.meaning[:1].lower() + quantity.meaning[1:]
    return replace(
        quantity,
        name=sided(quantity.name, side),
        symbol=tagged(quantity.symbol, side),
        meaning=f"{side.capitalize()}-side {meaning}",
    )
