"""Facts that a case may state in words. Keys and words are patterns, matched without case, spaces or dashes."""

from typing import NamedTuple


class Statement(NamedTuple):
    """It gives `value` to the first of `names` that the problem has. With none, it `is_presumed` or is an error."""

    example: str
    keys: str
    words: str
    names: tuple[str, ...] = ()
    value: str = ""
    is_presumed: bool = False
    # What is only expected, where the problem has none of the names.
    regime: str = ""


_YES, _NO = "yes|true", "no|none|false|ignored?|neglect(ed)?|negligible|off"
_STILL = "(indoors?)?(still|calm|quiescent|stagnant|nowind)(room)?(air)?(indoors?)?|indoors?(air)?"
_AROUND = "(outside|ambient|surrounding)?(air|conditions?)|airmovement|"
_AROUND += "outside|ambient|surroundings|location|environment|exposure"
_FLUX = "(constant|uniform|even)(wall|surface)?(heat)?flux|electric(al)?"
_WALL = "(thermal|wall|surface)?(boundary|condition|heating)"
_WINDS = ("outside_velocity", "velocity")

STATEMENTS = (
    Statement("surroundings: still air", _AROUND, _STILL, _WINDS, "0 m/s"),
    Statement("indoors: yes", "indoors?|stillair", _YES, _WINDS, "0 m/s"),
    Statement("location: outdoors", "location|environment|exposure", "outdoors?|outside|exposed", is_presumed=True),
    Statement("flow: none", "flow(rate)?", "no|none|noflow|zero|static|stagnant|standing", ("velocity",), "0 m/s"),
    Statement("both sides: yes", "both(sides|faces)(exposed|cooled|heated)?|(two|double)sided", _YES, ("sides",), "2"),
    Statement(
        "boundary layer: turbulent",
        "boundarylayer",
        "(fully)?(turbulent|tripped)((from|at)(the)?leadingedge|throughout)?",
        ("critical_reynolds",),
        "0",
    ),
    Statement(
        "tripped: yes", "(boundarylayer)?tripped|(fully)?turbulent(from|at).*", _YES, ("critical_reynolds",), "0"
    ),
    Statement(
        "flow: turbulent", "flow(type|regime)?", "(fully)?turbulent", ("critical_reynolds",), "0", regime="turbulent"
    ),
    Statement("outer wall: insulated", "outer(wall|surface|pipe|tube)", "insulated|adiabatic", ("heated",), "inner"),
    Statement("inner wall: insulated", "inner(wall|surface|pipe|tube)", "insulated|adiabatic", ("heated",), "outer"),
    Statement("heated wall: inner", "heated(wall|surface|side)", "inner(wall|tube|pipe)?", ("heated",), "inner"),
    Statement("heated wall: outer", "heated(wall|surface|side)", "outer(wall|tube|pipe)?", ("heated",), "outer"),
    Statement("heating: uniform flux", _WALL, _FLUX, ("wall",), "uniform_flux"),
    Statement(
        "boundary: isothermal",
        _WALL,
        "isothermal|(constant|uniform)(wall|surface)?temp(erature)?",
        ("wall",),
        "uniform_temperature",
    ),
    Statement(
        "surface: smooth", "(pipe|tube)?(surface|wall|roughness)|pipe|tube", "smooth", ("roughness",), "0 mm", True
    ),
    Statement("radiation: none", "(include)?radiation", _NO, ("emissivity",), "0", True),
    Statement("wall: thin", "(pipe|tube)?wall(thickness|resistance)?", f"thin(walled)?|{_NO}", is_presumed=True),
    Statement("thin wall: yes", "thinwall(ed)?(tube|pipe)?", _YES, is_presumed=True),
    Statement("outlet: condensate", "outlet(state)?", "(saturated)?(liquid|condensate)", is_presumed=True),
    Statement("heating: yes", "heating|cooling", _YES, is_presumed=True),
    Statement("fouling: none", "fouling", f"clean|{_NO}", is_presumed=True),
    Statement("process: heating", "process|mode|service", "(fluid)?(heating|cooling|heated|cooled)", is_presumed=True),
    Statement(
        "method: LMTD", "method", "lmtd|(effectiveness|e|eps(ilon)?|ε)?ntu|lumped(capacitance)?", is_presumed=True
    ),
)
