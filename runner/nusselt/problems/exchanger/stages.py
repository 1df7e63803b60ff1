"""The worked solutions: to rate a known surface, to size one for a duty, and what the temperatures alone give."""

from nusselt.parts.film import ENERGY_BALANCE, GEOMETRY, MODEL_CHECKS, PROPERTY_LOOKUP
from nusselt.problems.exchanger import geometry
from nusselt.problems.exchanger.arrangement import Arrangement
from nusselt.problems.exchanger.double_pipe import DoublePipe
from nusselt.problems.exchanger.duty import close_balance
from nusselt.problems.exchanger.films import Channel, ShellSide
from nusselt.problems.exchanger.forms import STREAM_INPUTS, Unit
from nusselt.problems.exchanger.saturated import Saturated
from nusselt.problems.exchanger.streams import Flowing, check_direction, find_film, lacking, part_for
from nusselt.problems.exchanger.surface import Surface
from nusselt.problems.setup import Setup
from nusselt.quantities.sides import SIDES
from nusselt.sheet.sheet import Sheet
from nusselt.sheet.signals import LeftToSearch

_COLDER = "the hot stream enters at {T_i__hot}, which is colder than the cold one, at {T_i__cold}. Swap their names."


def work_exchanger(sheet: Sheet, setup: Setup[Unit]) -> None:
    exchanger = Exchanger(sheet, setup)
    sheet.presume("The flows are steady. No heat is lost to the surroundings or conducted along the surface.")
    if setup.groups_alone:
        exchanger.compare_temperatures()
        return
    if not setup.sought:
        exchanger.rate()
    elif exchanger.surface.has_closed_form and not exchanger.in_segments:
        exchanger.size()
    else:
        exchanger.check_duty()
        raise LeftToSearch
    exchanger.conclude()


class Exchanger:
    def __init__(self, sheet: Sheet, setup: Setup[Unit]) -> None:
        self.sheet, self.setup, self.unit = sheet, setup, setup.options
        self.parts = {name: part_for(sheet, name) for name in SIDES}
        self.arrangement = Arrangement(sheet, setup.shape, self.unit.mixed)
        self.surface = Surface(sheet, self.parts, self.unit, setup.sought)
        self.in_bundle, self.parallel = setup.shape == "shell_and_tube", setup.shape == "parallel_flow"
        self.in_segments = (
            sheet.model.segments > 1
            and not self.in_bundle
            and bool(self.unit.tube_side)
            and self.surface.from_films
            and not all(part.gives("T_sat") for part in self.parts.values())
            and sheet.includes("segments")
        )
        self.saturated = [
            Saturated(part, name, setup.sides[name]) for name, part in self.parts.items() if part.gives("T_sat")
        ]
        self.flowing: list[Flowing] = []
        self._check_givens()

    def rate(self) -> None:
        sheet = self.sheet
        self._find_geometry()
        self._find_properties()
        self._check_ends()
        pipe = DoublePipe(self.surface, self.flowing, self.parallel) if self.in_segments else None
        if pipe:
            pipe.find_conductance()
            sheet.heading(ENERGY_BALANCE, major=True)
        else:
            self._find_films()
            self._find_resistances()
            self.surface.find_conductance()
            sheet.heading(f"{ENERGY_BALANCE}, by effectiveness", major=True)
        for side in self.flowing:
            side.find_capacity_rate()
        self.arrangement.compare_capacities()
        self.arrangement.find_heat_rate(self.in_segments)
        for side in self.flowing:
            side.close_balance()
            side.stream.find_bulk_temperature()
        self._settle()
        if pipe:
            pipe.conclude()
        self.arrangement.find_log_mean_of_rating(self.in_segments)

    def size(self) -> None:
        sheet = self.sheet
        self._find_geometry()
        self._find_properties()
        sheet.heading("Energy balance", major=True)
        self._close_balance()
        self.arrangement.find_conductance()
        if self.setup.sought == "length":
            sheet.assume("L", 100 * sheet["D"])
        self._find_films()
        self._find_resistances()
        self.surface.find_sought()
        self._settle()

    def compare_temperatures(self) -> None:
        sheet = self.sheet
        sheet.presume("The temperatures alone are used, and no fluid's properties. Each specific heat is constant.")
        for name, part in self.parts.items():
            check_direction(part, name)
        sheet.refuse(sheet["T_i__hot"] == sheet["T_i__cold"], "the streams enter at one temperature, {T_i__hot}.")
        sheet.heading("The terminal temperatures", major=True)
        self.arrangement.compare_changes()
        self.arrangement.check_reach()
        self.arrangement.find_units_of_changes()
        sheet.heading(MODEL_CHECKS, major=True)
        self.arrangement.check_correction()

    def check_duty(self) -> None:
        """Ahead of a search: that the duty is in reach, and that the givens agree on it, as far as they go."""
        if self.setup.sought not in STREAM_INPUTS:
            self._find_properties(worked=False)
            self._close_balance()
        elif self.sheet.gives("Q"):
            self._find_properties(worked=False, only_whole=True)
            close_balance(self.sheet, self.flowing, [])

    def _check_givens(self) -> None:
        sheet = self.sheet
        if sheet.gives("Q"):
            sheet.refuse(sheet["Q"] <= 0, "it goes from the hot stream to the cold, and is positive.", "heat_rate")
        if sheet.has("T_i__hot", "T_i__cold"):
            key = "hot_temperature" if sheet.gives("T_sat__hot") else "hot_inlet_temperature"
            sheet.refuse(sheet["T_i__hot"] < sheet["T_i__cold"], _COLDER, key)

    def _check_ends(self) -> None:
        """Where the temperatures are out of reach, a capacity rate would only be iterated towards zero."""
        if any(side.by_ends for side in self.flowing) and all(side.sought == "m_dot" for side in self.flowing):
            arrangement = Arrangement(self.sheet.scratch(""), self.setup.shape, self.unit.mixed)
            arrangement.compare_changes()
            arrangement.check_reach()

    def _way(self, name: str) -> str:
        """Where the stream flows, if the geometry tells."""
        if name == self.unit.tube_side:
            return "bundle" if self.in_bundle else "tubes"
        return ("shell" if self.in_bundle else "annulus") if self.sheet.has("D_sh") else ""

    def _find_geometry(self) -> None:
        sheet = self.sheet
        if not sheet.gives("D"):
            return
        sheet.heading(GEOMETRY, major=True)
        geometry.check_tubes(sheet, self.in_bundle)
        if self.in_bundle and sheet.has("D_sh"):
            geometry.check_bundle(sheet, self.unit.tube_layout)
        self.surface.find_area()
        for name, part in self.parts.items():
            way = self._way(name)
            if part.gives("T_sat"):
                continue
            if way == "shell":
                geometry.find_shell_section(part, self.unit.tube_layout)
            elif way == "annulus":
                geometry.find_annulus(part)
            elif way:
                geometry.find_tube_section(part)
            elif self.surface.from_films and not part.gives("h"):
                shell = ", with `tube_pitch`, `tube_layout` and `baffle_spacing`" * self.in_bundle
                advice = f"Give `shell_diameter`{shell}, or give `heat_transfer_coefficient`."
                part.refuse(True, f"the stream is outside the tubes, and its film is not known. {advice}", "tube_side")

    def _find_properties(self, worked: bool = True, only_whole: bool = False) -> None:
        self.sheet.heading(PROPERTY_LOOKUP, major=True)
        for name, part in self.parts.items():
            if not (part.gives("T_sat") or (only_whole and lacking(part))):
                side = Flowing(part, name, self.setup.sides[name], self._way(name) * worked, not self.setup.sought)
                side.find_properties(self.in_segments and worked)
                self.flowing.append(side)
        for changing in self.saturated:
            if changing.sheet.gives("m_dot"):
                changing.find_latent_heat()

    def _close_balance(self) -> None:
        close_balance(self.sheet, self.flowing, self.saturated)
        self.sheet.refuse(self.sheet["T_i__hot"] < self.sheet["T_i__cold"], _COLDER)
        self.arrangement.compare_capacities()
        self.sheet.let("eps = Q / Q_max")
        self.arrangement.check_reach()

    def _find_films(self) -> None:
        for side in self.flowing:
            if side.way:
                self.sheet.heading(f"Stages 2 and 3: the {side.name} stream {side.place}", major=True)
                find_film(side.film, self.surface.from_films)

    def _find_resistances(self) -> None:
        self.sheet.heading("The surface", major=True)
        self.surface.find_fixed_resistances()
        for name in SIDES if self.surface.from_films else ():
            self.surface.find_film_resistance(name)

    def _settle(self) -> None:
        sheet = self.sheet
        if self.in_segments:
            sheet.settle()
        else:
            for name in SIDES if self.surface.from_films else ():
                self.surface.find_temperature(name)
            for side in self.flowing:
                side.stream.settle()
        sheet.refuse(sheet["Q"] < 0, _COLDER)

    def conclude(self) -> None:
        sheet = self.sheet
        for changing in self.saturated:
            if not changing.sheet.gives("m_dot"):
                changing.find_latent_heat()
                changing.find_flow()
        for side in self.flowing:
            side.finish()
        sheet.heading("Pressure drops", major=True)
        for side in self.flowing:
            if isinstance(side.film, Channel | ShellSide):
                sheet.presume("Walls are smooth. Pressure drops leave out nozzles, bends, height and any deposit.")
                if not self.in_segments:
                    side.film.find_pressure_drop()
        sheet.heading(MODEL_CHECKS, major=True)
        geometry.check_baffles(sheet)
        self.arrangement.check_correction()
        for side in self.flowing:
            if self.surface.from_films and not self.in_segments:
                self.surface.find_extreme_temperature(side.name, self.parallel)
            side.check_model(self.in_segments)
        for name in ("regime", "correlation"):
            if label := sheet.labels.get(f"{name}__{self.unit.tube_side}"):
                sheet.label(name, label)
