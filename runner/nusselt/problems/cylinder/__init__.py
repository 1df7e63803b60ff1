"""A cylinder of any section, across the stream."""

from functools import partial

from nusselt.correlations import crossflow, drag, natural
from nusselt.correlations.correlation import FACTS, Correlation
from nusselt.problems.bodies import BUOYANCY_VARIABLES, body_form, body_problem, work_body, work_body_groups
from nusselt.problems.bodies.bluff import BluffBody
from nusselt.problems.bodies.terms import body_terms
from nusselt.problems.declaration import Worded

# The perimeter and the area of each section, from its width across the flow.
_SECTIONS = {
    "square": ("P = 4 * W", "A_c = W**2"),
    "square_tilted": ("P = 2 * sqrt(2) * W", "A_c = W**2 / 2"),
    "hexagon": ("P = 2 * sqrt(3) * W", "A_c = sqrt(3) / 2 * W**2"),
    "hexagon_tilted": ("P = 3 * W", "A_c = 3 * sqrt(3) / 8 * W**2"),
    "vertical_plate": ("P = 2 * W", "A_c = W * d"),
    "ellipse": ("P = pi / 2 * (3 * (W + B) - sqrt((3 * W + B) * (W + 3 * B)))", "A_c = pi * W * B / 4"),
}
_WIDTHS = {
    "square_tilted": "The width is the square's diagonal.",
    "hexagon": "A corner of the hexagon faces the flow, and the width is across its flats.",
    "hexagon_tilted": "A flat of the hexagon faces the flow, and the width is across its corners.",
    "vertical_plate": "Both faces of the plate exchange heat.",
}
_SIZES = {"circle": ("diameter",), "ellipse": ("width", "depth")}
_ORIENTATION = Worded("Orientation", ("horizontal", "vertical"), "horizontal")


class Cylinder(BluffBody):
    orientation_advice = (
        "`shape: vertical_plate` is a strip set across a stream; for a plate under buoyancy, use "
        "`problem: flat_plate` with `orientation: vertical`."
    )

    def find_geometry(self) -> None:
        sheet, shape = self.sheet, self.facts["shape"]
        upright = self.orientation == "vertical"
        sheet.default("L", 1, "this height sets the buoyancy" if upright else "results are for this length")
        sheet.presume("The cylinder is long, and its ends exchange no heat.")
        if shape == "circle":
            sheet.alias("L_c", "D")
            sheet.let("A = pi * D * L")
            return
        sheet.alias("L_c", "W")
        if shape in _WIDTHS:
            sheet.say(_WIDTHS[shape])
        sheet.let(_SECTIONS[shape][0], "Perimeter, by Ramanujan's formula" if shape == "ellipse" else "Perimeter")
        sheet.let("A = P * L")

    def find_volume(self) -> None:
        shape = self.facts["shape"]
        self.sheet.let("A_c = pi * D**2 / 4" if shape == "circle" else _SECTIONS[shape][1])
        self.sheet.let("V_solid = A_c * L")

    def find_frontal_area(self) -> None:
        self.sheet.let("A_f = L_c * L")

    def automatic_correlation(self) -> Correlation:
        if self.facts["shape"] == "circle":
            return self.choose(crossflow.CHURCHILL_BERNSTEIN, "For a circular cylinder in any regime")
        return self.choose(crossflow.JAKOB, f"For {FACTS['shape'][self.facts['shape']]}")

    def find_natural_length(self) -> None:
        sheet = self.sheet
        if self.facts["shape"] == "circle":
            sheet.alias("D_N", "D")
        else:
            sheet.let("D_N = P / pi")
        sheet.alias("L_N", "L" if self.orientation == "vertical" else "D_N")

    def natural_correlations(self) -> tuple[Correlation, ...]:
        return (natural.POPIEL if self.orientation == "vertical" else natural.CHURCHILL_CHU,)

    def drag_curve(self) -> Correlation:
        sheet = self.sheet
        if self.facts["shape"] != "circle":
            return drag.WHITE
        if sheet.has("e") and sheet.decide((sheet["Re"] >= 1e5) & (sheet["e_r"] >= 1e-5 * (1 - 1e-9))):
            return drag.ROUGH_CYLINDER
        return drag.SHARPE


PROBLEM = body_problem(
    name="cylinder",
    terms=body_terms(
        "cylinder pipe tube wire rod cable conductor pin bar stack chimney element heater tank vessel shell drum",
        "cylinder/wire/rod/cable/conductor, body crossflow, body cross flow, body across/over/around/past, "
        "cylindrical (body), body (in) wind, body in still/room air, outer flow (body), crossflow, cross flow",
        {"circle": "round/circular", "hexagon": "hexagonal", "ellipse": "elliptical"},
        length="height, span",
        width="side (length)",
    ),
    work=partial(work_body, Cylinder),
    work_groups=partial(work_body_groups, Cylinder),
    forms={
        shape: body_form(
            _SIZES.get(shape, ("width",)),
            ("length",),
            ("heat_rate_per_length",),
            thin=shape == "vertical_plate",
            orientation=None if shape == "vertical_plate" else _ORIENTATION,
            declines={"orientation": Cylinder.orientation_advice},
        )
        for shape in ("circle", *_SECTIONS)
    },
    variables={"D": "L_c", "L": "L", **BUOYANCY_VARIABLES},
    isothermal=True,
)
