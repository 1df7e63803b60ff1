"""A flat plate along the stream."""

from functools import partial

from nusselt.problems.bodies import BUOYANCY_VARIABLES, body_form, body_problem, work_body, work_body_groups
from nusselt.problems.bodies.terms import body_terms
from nusselt.problems.declaration import Worded, names_of
from nusselt.problems.flat_plate.boundary_layer import Plate
from nusselt.quantities.results import PLATE

_OPTIONAL = ("width", "sides", "critical_reynolds", "unheated_length", "position", "wall_distance")
_RESULTS = ("heat_rate_per_length", "friction_coefficient", "wall_shear_stress", "local_velocity", *names_of(PLATE))
_ORIENTATION = Worded("Orientation", ("vertical", "facing_up", "facing_down"))

PROBLEM = body_problem(
    name="flat_plate",
    terms=body_terms(
        "plate panel board sheet slab roof strip pcb chip window wall facade door floor deck lid",
        "(flat) body, flat surface/wall, body/wall/facade (in) wind, vertical wall, boundary layer, outer flow, "
        "(flat) body in parallel flow",
        length="chord, height",
        width="span, width across (wind)",
    ),
    work=partial(work_body, Plate),
    work_groups=partial(work_body_groups, Plate),
    forms={"": body_form(("length",), _OPTIONAL, _RESULTS, thin=True, ends=("sheet_speed",), orientation=_ORIENTATION)},
    variables={"L": "L", **BUOYANCY_VARIABLES},
)
