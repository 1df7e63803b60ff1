"""One stream of the two: its properties, its share of the energy balance, its film and its checks."""

from nusselt.errors import AMBIGUOUS
from nusselt.fluids.fluid import obtained, recipe
from nusselt.parts.film import Film, Side
from nusselt.parts.stream import DriftingStream, Stream
from nusselt.problems.exchanger.films import Channel, ShellSide, Unworked
from nusselt.quantities import BY_NAME
from nusselt.quantities.sides import unsided
from nusselt.sheet.sentence import Amount
from nusselt.sheet.sheet import Sheet
from nusselt.units.kinds import TEMPERATURE

IMBALANCE = 0.02
FLOWS = ("m_dot", "V_dot", "V_dot_std")
CHANGES = {"hot": "(T_i__hot - T_e__hot)", "cold": "(T_e__cold - T_i__cold)"}
_FIRST_CAPACITY_RATE = 4e3  # W/K
_METHOD = ("correlation", "friction", "friction_factor", "reference_temperature")
_PLACES = {
    "tubes": "in the tube",
    "bundle": "in the tubes",
    "annulus": "in the annulus",
    "shell": "in the shell",
    "": "",
}
_NAMES = {
    side: {
        **{plain: name for name in BY_NAME for its, plain in [unsided(name)] if its == side},
        **{f"method.{key}": f"method.{side}.{key}" for key in _METHOD},
        "fluid": f"fluid.{side}",
    }
    for side in ("hot", "cold")
}


def part_for(sheet: Sheet, name: str) -> Sheet:
    return sheet.part(name, f"{name} side", _NAMES[name])


def lacking(sheet: Sheet) -> list[str]:
    """Of a stream's flow, inlet and outlet, those that the case does not give."""
    groups = (FLOWS, ("T_i",), ("T_e",))
    return [group[0] for group in groups if not sheet.gives(*group)]


def check_direction(sheet: Sheet, name: str) -> None:
    if sheet.gives("T_i") and sheet.gives("T_e"):
        must = "below" if name == "hot" else "above"
        message = f"it must be {must} the {name} stream's inlet temperature, {{T_i}}."
        sheet.refuse(sheet.evaluate(CHANGES[name]) <= 0, message, "outlet_temperature")


def _has_specific_heat(side: Side) -> bool:
    fluid = side.fluid
    return "c_p" in fluid.fixed | obtained(recipe(fluid.fixed, fluid.table, fluid.substance))


class Flowing:
    """A stream in one phase. `sought` is the one of its flow, inlet and outlet that the heat rate gives, if any."""

    def __init__(self, sheet: Sheet, name: str, side: Side, way: str, rating: bool) -> None:
        """`way` is `tubes`, `annulus`, `bundle` or `shell`; or empty, where its film is not worked."""
        self.sheet, self.name, self.side, self.way, self.place = sheet, name, side, way, _PLACES[way]
        self.change = "(T_i - T_e)" if name == "hot" else "(T_e - T_i)"
        self.change_by_side, self._rating = CHANGES[name], rating
        check_direction(sheet, name)
        self.sought = next(iter(lacking(sheet)), "T_e" if rating else "")
        # In a rating, an outlet that is given besides the flow and the inlet can only be compared.
        self._stated_outlet = sheet["T_e"] if self.sought == "T_e" and sheet.gives("T_e") else None
        if self.sought:
            sheet.lacks(self.sought)
        if self.sought == "T_i" and (rating or side.fluid.substance or side.fluid.table):
            sheet.assume("T_i", sheet["T_e"])
        # With no specific heat, the heat rate gives the capacity rate and not the flow.
        self.by_ends = self.sought == "m_dot" and not _has_specific_heat(side)
        if self.by_ends:
            sheet.lacks("m_dot", frozenset({sheet.name_of("c_p")}))
        elif self.sought == "m_dot" and rating:
            sheet.assume("m_dot", 1.0)
        self.film = self.new_film(sheet)
        self.stream = Stream(self.film)
        self.stream.can_be_followed = way in ("tubes", "annulus")

    def find_properties(self, in_segments: bool) -> None:
        """Segments have their own. Those at the mean temperature are then only results, and need no steps."""
        recording = self.sheet.recording
        self.sheet.heading(f"The {self.name} stream")
        if self.by_ends and self._rating:
            self.sheet.assume("C", _FIRST_CAPACITY_RATE)
        self.sheet.recording = recording and not in_segments
        self.stream.find_bulk_properties(heated=True)
        self.sheet.recording = recording
        self.stream.find_inlet_density(needed=self.sheet.gives("V_dot"))
        if self.sheet.gives("V_dot_std"):
            self.sheet.let("m_dot = rho_std * V_dot_std")
        elif self.sheet.gives("V_dot"):
            self.sheet.let("m_dot = rho_i * V_dot")

    def find_capacity_rate(self) -> None:
        if not self.by_ends:
            self.sheet.let("C = m_dot * c_p_m")

    def close_balance(self) -> None:
        """From the heat rate."""
        sheet, (falls, rises) = self.sheet, "-+" if self.name == "hot" else "+-"
        if self.by_ends:
            sheet.let(f"C = Q / {self.change}")
        elif self.sought == "m_dot":
            sheet.let(f"m_dot = Q / (c_p_m * {self.change})")
        elif self.sought:
            sheet.let(f"T_e = T_i {falls} Q / C" if self.sought == "T_e" else f"T_i = T_e {rises} Q / C")

    def finish(self) -> None:
        sheet = self.sheet
        if not sheet.gives("V_dot"):
            sheet.let("V_dot = m_dot / rho_i", "Volume flow at the inlet")
        if self._stated_outlet is not None:
            sheet.warn(
                AMBIGUOUS,
                abs(self._stated_outlet - sheet["T_e"]) > IMBALANCE * abs(sheet.evaluate(self.change)),
                "The given `outlet_temperature`, {stated}, is not used: the other givens make it {T_e}.",
                stated=Amount(self._stated_outlet, TEMPERATURE, exact=True),
            )

    def check_model(self, in_segments: bool) -> None:
        if isinstance(self.film, Unworked):
            self.stream.check_ends()
        elif in_segments:
            self.stream.check_ends()
            self.stream.check_flow("V_m")
        else:
            self.stream.check_model("V_m")
            if isinstance(self.film, Channel):
                self.film.check_laminar_flow()

    def check_segment(self, film: Film) -> None:
        DriftingStream(film).check_specific_heat()
        if isinstance(film, Channel):
            film.check_laminar_flow()

    def new_film(self, sheet: Sheet) -> Film:
        if not self.way:
            return Unworked(sheet, self.side)
        if self.way == "shell":
            return ShellSide(sheet, self.side)
        shape = "annulus" if self.way == "annulus" else "circle"
        return Channel(sheet, self.side, shape, "cooling" if self.name == "hot" else "heating", self.way == "bundle")


def find_film(film: Film, heat_wanted: bool) -> None:
    """Stages 2 and 3."""
    assert isinstance(film, Channel | ShellSide)
    sheet = film.sheet
    if heat_wanted and not sheet.has("T_s"):
        sheet.assume("T_s", sheet["T_b" if sheet.has("T_b") else "T_i"])
    sheet.let("V_m = m_dot / (rho * A_c)")
    film.select_regime()
    if film.regime:
        sheet.label("regime", film.regime)
    if not sheet.gives("f"):
        film.find_friction_factor()
    if heat_wanted:
        film.find_coefficient()
    film.conclude_friction()
