"""What a duct and its parts are called."""

from nusselt.problems.terms import Terms

TERMS = Terms(
    nouns="pipe tube duct channel line pipeline main hose piping pipework tubing ductwork passage "
    "flue chimney stack riser conduit",
    called="body, inner flow/convection, annulus/annular, helical/coiled (coil), coil",
    shapes={
        "circle": "round/circular/cylindrical",
        "rectangle": "rectangular/rect",
        "ellipse": "elliptical/elliptic",
        "triangle": "triangular",
        "hexagon": "hexagonal",
        "parallel_plates": "parallel plate channel/duct/passage, slot",
        "annulus": "annular, concentric",
    },
    names={
        "diameter": "(inner) diameter, id, bore (diameter)",
        "inner_diameter": "id, (inner) body od, (inner) body outer diameter, inner body diameter, core diameter",
        "outer_diameter": "od, out diameter, (outer) body id/bore, (outer) body inner diameter, outer body diameter, "
        "shell id/bore/diameter",
        "inlet_temperature": "(fluid) temperature, supply/return/initial temperature",
        "outlet_temperature": "target/desired/return/tap temperature",
        "length": "distance (between) (trap), stack/chimney/flue/riser height, coil/loop/circuit/route length",
        "surface_temperature": "mould/mold/die/block temperature",
        "width": "a, gap",
        "height": "b",
        "bulk_temperature": "(fluid) temperature",
    },
    implied={"rectangle": ("width", "height"), "parallel_plates": ("gap",)},
    loses="fluid",
)
