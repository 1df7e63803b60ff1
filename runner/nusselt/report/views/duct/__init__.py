"""A duct of any section."""

from collections.abc import Iterator
from typing import Any

from nusselt.drawing.charts.chart import Chart
from nusselt.drawing.typeset.rich_text import Rich
from nusselt.hardware.materials import MATERIALS
from nusselt.report.plots.operating_point import Station
from nusselt.report.statement import phrases
from nusselt.report.view import HEAT_RATES, View
from nusselt.report.views.duct.duct_plots import along_duct, duct_station, laminar_profiles
from nusselt.report.views.duct.line_plots import along_line
from nusselt.report.views.duct.side_view import draw_duct

_SECTIONS = {
    "circle": "a round tube",
    "square": "a square duct",
    "rectangle": "a rectangular duct",
    "ellipse": "an elliptic duct",
    "triangle": "a triangular duct",
    "hexagon": "a hexagonal duct",
    "parallel_plates": "a channel between parallel plates",
    "annulus": "an annulus",
}


class DuctView(View):
    pictured = "a duct, from the side and in section"
    sizes = (
        "diameter",
        "helix_diameter",
        "inner_diameter",
        "outer_diameter",
        "side",
        "gap",
        "length",
        "width",
        "height",
    )
    fittings = {
        "tape_twist_ratio": "a twisted tape",
        "coil_pitch": "a wire coil",
        "fin_count": "internal fins",
        "roughness": "a roughness of {}",
        "emissivity": "an emissivity of {}",
        "rise": "a rise of {}",
    }
    conditions = {
        "surface_excess": "the wall temperature less the bulk temperature is {}",
        "outside_temperature": "the outside is at {}",
        "outside_velocity": "the outside velocity is {}",
        "outside_humidity": "the relative humidity there is {}",
        "burial_depth": "the axis is buried {} deep",
        "soil_conductivity": "the soil's conductivity is {}",
        "overall_coefficient": "the overall coefficient is fixed at {}",
        "measured_outlet_temperature": "the outlet is measured at {}",
    }
    local_places = {"radius": "{} from the axis"}
    itemised = ("wall_layers",)
    other_fluids = ("__o",)
    draw = staticmethod(draw_duct)

    @property
    def has_outside(self) -> bool:
        return "outside_temperature" in self.values

    @property
    def in_segments(self) -> bool:
        return "segments" in self.solution.sheet.included

    def title(self) -> str:
        return f"Heat through the wall of {self._duct()} with no flow" if self.setup.at_rest else super().title()

    def place(self) -> str:
        return self._duct() if self.setup.at_rest else f"through {self._duct()}"

    def _duct(self) -> str:
        pipe = self.setup.options.pipe
        made_of = pipe and ("steel" if pipe.material.endswith("steel") else MATERIALS[pipe.material].name)
        what = f"{'an' if made_of[0] in 'ae' else 'a'} {made_of} pipe" if made_of else _SECTIONS[self.setup.shape]
        return f"a coiled {what.partition(' ')[2]}" if "helix_diameter" in self.values else what

    def details(self) -> dict[str, Any]:
        return {
            "heated": self.setup.options.heated,
            "layers": [one.name if one and one.source else "" for one in self.setup.options.layers],
        }

    def charts(self) -> Iterator[Chart]:
        yield from laminar_profiles(self.solution)
        yield from (along_line if self.in_segments else along_duct)(self.solution)

    def station(self) -> Station | None:
        """In segments there is no one operating point, and at rest there is none."""
        return None if self.in_segments or self.setup.at_rest else duct_station(self.solution)

    def opening(self, body: Rich) -> Rich:
        if self.setup.at_rest:
            held = phrases(self.solution, {"bulk_temperature": "at {}"}) or [Rich("constant")]
            return Rich("With no flow, the temperature is held {} inside {}").format(held[0], body)
        quality = phrases(self.solution, {"inlet_quality": ", entering saturated with a quality of {}"})
        return super().opening(body) + Rich().join(quality)

    def size_phrases(self) -> list[Rich]:
        pipe = self.setup.options.pipe
        nominal = [Rich("nominal size {}, schedule {}").format(pipe.nominal_size, pipe.schedule)] if pipe else []
        return nominal + super().size_phrases()

    def fitting_phrases(self) -> list[Rich]:
        count = len(self.setup.options.layers)
        layers = [Rich("a wall layer" if count == 1 else f"{count} wall layers")] if count else []
        return super().fitting_phrases() + layers

    def meaning(self, name: str) -> str:
        inner = name == "surface_temperature" and self.has_outside
        return "Mean temperature of the inner surface" if inner else super().meaning(name)

    def heat_ends(self, name: str) -> tuple[str, str] | None:
        wall = "the outside" if self.has_outside else "the surface"
        return (wall, "the fluid") if name in (*HEAT_RATES, "outlet_heat_flux") else None

    def choices(self) -> list[tuple[str, str]]:
        layers, curves = enumerate(self.setup.options.layers, 1), self.solution.case.draft.curves
        return [
            (f"Conductivity of wall layer {n}", "the points in the calculation")
            if n in curves
            else (f"Material of wall layer {n}", one.name)
            for n, one in layers
            if one
        ]


VIEW = DuctView
