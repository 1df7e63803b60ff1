"""Whether a set of givens is enough for its problem, and not too much."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from nusselt.case.wording import listing
from nusselt.problems.declaration import FLOWS, Form, Names

_TEMPERATURES = ("fluid_temperature", "inlet_temperature")


@dataclass(frozen=True)
class Gap:
    """One of `names` must be added. `because` is the given that needs it, where the problem itself does not."""

    names: Names
    because: str = ""
    # Those that the one name takes, where it is no number.
    words: Names = ()

    def __str__(self) -> str:
        add = listing(self.names) if len(self.names) == 1 else f"one of {listing(self.names)}"
        if self.words:
            needs = f"`{self.because}` needs" if self.because else "The case needs"
            return f"{needs} {add}. Add it under `given`, as {listing(self.words)}."
        if self.because == "wall_layers" and self.names[0].startswith("layer_"):
            _, number, key = self.names[0].split("_")
            alternative = ", or its `material`" if key == "conductivity" else ""
            return f"Layer {number} needs its `{key}`{alternative}. Or give a result to find `{self.names[0]}` from."
        if self.because == "inlet_quality":
            return (
                f"A saturated inlet needs {add}, as it is worked only along a line with an outside. Add that, or give "
                "an `inlet_temperature` above saturation."
            )
        if self.because == "velocity":
            return (
                f"With `velocity` at zero the line is held at one temperature, and needs {add}. Add that, or give a "
                "flow above zero."
            )
        if self.because:
            return f"`{self.because}` needs {add}. Add that, or remove `{self.because}`."
        return f"The case needs {add}. Add it under `given`, or give a result to find it from."


@dataclass(frozen=True)
class Rules:
    """`layers` holds the inputs that the wall layers need. With a fixed coefficient, a flow may not be needed."""

    form: Form
    layers: Names
    method: Collection[str]

    @property
    def inputs(self) -> Names:
        return (*self.form.inputs, *self.layers)

    def gaps(self, given: Names) -> Iterator[Gap]:
        for group in (*self.form.required, *self.form.requires(given)):
            if not set(group) & set(given) and self._is_needed(group, given):
                yield self._gap(group)
        yield from (Gap((name,), "wall_layers") for name in self.layers if name not in given)
        named: set[Names] = set()
        for name in given:
            for group in self.form.needs.get(name, ()) if self.form.waivers.get(name) not in self.method else ():
                if not set(group) & set(given) and group not in named:
                    named.add(group)
                    yield self._gap(group, name)

    def clashes(self, given: Names) -> Iterator[Names]:
        for group in (*self.form.required, self.form.thermal, *self.form.exclusive):
            if len(both := tuple(name for name in given if name in group)) > 1:
                yield both

    def accept(self, given: Names) -> bool:
        return not any(self.gaps(given)) and not any(self.clashes(given))

    def is_heated(self, given: Names) -> bool:
        return any(name in given for name in (*self.form.thermal, "measured_outlet_temperature"))

    def _gap(self, group: Names, because: str = "") -> Gap:
        worded = self.form.worded.get(group[0]) if len(group) == 1 else None
        return Gap(group, because, worded.words if worded else ())

    def _is_needed(self, group: Names, given: Names) -> bool:
        if group[0] in _TEMPERATURES:
            return self.is_heated(given)
        if group[0] in FLOWS:
            return not {"nusselt", "heat_transfer_coefficient"} & {*self.method} or any(
                name in given for name in ("inlet_temperature", "inlet_quality")
            )
        return True


def layer_inputs(has_material: Sequence[bool]) -> Names:
    """A layer of a named material needs no conductivity."""
    return tuple(
        f"layer_{number}_{key}"
        for number, named in enumerate(has_material, 1)
        for key in ("thickness", "conductivity")[: 1 if named else 2]
    )
