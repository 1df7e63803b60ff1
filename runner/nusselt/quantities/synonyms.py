"""What else each quantity is called. A name is its words, in any order; a problem adds its own in its `Terms`.

In a phrase, `a/b` is either word and `(a)` may be left out. `body` stands for the problem's noun, such as pipe or
plate, and `fluid` for the fluid's name. Either may be put before any name that it suits.
"""

# Each word, with its symbols, clippings and trade terms. One spelling may stand for several words.
SPELLINGS = {
    "temperature": "t temp tmp",
    "inlet": "i in entry entering entrance feed upstream incoming intake before on",
    "outlet": "o e out exit leaving discharge downstream outgoing delivery after off",
    "inner": "i in int inside internal interior",
    "outer": "o ext outside external exterior",
    "ambient": "a amb env environment environmental surrounding room indoor outdoor attic atmosphere atmospheric",
    "surroundings": "sur surr surround surrounding",
    "wind": "crosswind breeze",
    "freestream": "inf infty infinity free fs",
    "surface": "s w surf wall",
    "bulk": "b m",
    "mean": "avg ave av average",
    "initial": "i 0 init start starting",
    "final": "f end",
    "max": "maximum peak highest",
    "min": "minimum lowest",
    "hot": "h",
    "cold": "c",
    "fluid": "f liquid medium coolant process product stream",
    "soil": "ground earth",
    "insulation": "ins insul lagging insulant wrap",
    "cladding": "jacket jacketing casing",
    "diameter": "d dia diam ø",
    "length": "l len",
    "width": "w breadth",
    "height": "h ht",
    "thickness": "t thk thick",
    "roughness": "e eps epsilon rough",
    "pitch": "spacing",
    "count": "n no num number qty",
    "velocity": "v u w vel speed",
    "flow": "flowrate throughput",
    "mass": "m",
    "volume": "v vol volumetric",
    "pressure": "p press pres",
    "difference": "d delta diff",
    "coefficient": "h htc alpha coeff coef",
    "conductivity": "k lambda cond",
    "emissivity": "e eps epsilon emittance emiss",
    "density": "rho dens",
    "viscosity": "visc",
    "efficiency": "eta eff",
    "material": "mat",
    "nominal": "nom",
    "local": "x",
    "heat": "btu",
}
# Words that may be left out of any name.
FILLERS = """the of at for to on from a rate value mean total net design operating working required needed target
desired constant uniform nominal actual side flow thermal geometry dimension condition boundary property parameter
data input given known service normal rated specified effective undisturbed measured""".split()  # noqa: SIM905
# Words that may be left out from before a fluid or a body: `chilled_water_flow`.
ADJECTIVES = (
    "hot",
    "cold",
    "warm",
    "chilled",
    "cooling",
    "heating",
    "heated",
    "cooled",
    "bare",
    "insulated",
    "circulating",
    "jacket",
    "fresh",
)
# A word that no name has may be passed over, but for these: each makes a problem, or a name, another one.
OTHER_PHYSICS = """fin finned ribbed cone conical cube box disc disk hemisphere bed packed porous jet impingement
rotating spinning stirred agitated enclosure cavity corrugated spiral inclined tilted boiling condensation evaporation
freezing melting conduction radiation transient unsteady sink regenerator wheel tower oval trapezoidal
semicircular tapered twisted dimpled grooved rifled studded perforated wavy yawed angled sloping open half partly
partially phase slurry pulsating oscillating vibrating supersonic""".split()  # noqa: SIM905
NEVER_IDLE = """radius radial circumference perimeter girth half double relative equivalent gauge gage partial vapour
vapor differential dynamic stagnation burst test relief tolerance margin allowance error uncertainty increment step
change increase decrease fall range approach superheat subcooling wet bulb saturation flash
pour ignition reference standard limit allowable per each specific fraction percent factor cost price energy enthalpy
not non without other second extra additional previous old cover top bottom middle centre center core tip edge
rib flange valve fitting elbow bend orifice nozzle support coating paint scale deposit lining liner ice frost
sound sonic latent sensible gas oil glycol brine refrigerant face frontal footprint floor projected cross section
sectional back vacuum annual yearly seasonal monthly weekly daily hourly safe economic optimum optimal recommended
driving spare residual corrected interface saved
""".split()  # noqa: SIM905
# What an exchanger's stream may be called without saying what fluid it is.
STREAM_ROLES = ("primary", "secondary", "source", "load", "utility", "boiler", "district", "building", "tower", "loop")
# The two passages of an exchanger.
PASSAGES = {
    "tube": ("tube", "tubes", "tubeside", "inner", "inside", "internal"),
    "shell": ("shell", "shellside", "annulus", "annular", "outer", "outside", "external"),
}
# Each stands for several words.
ABBREVIATIONS = {
    "eat": "entering air temperature",
    "edb": "entering air temperature",
    "ewt": "entering water temperature",
    "lat": "leaving air temperature",
    "ldb": "leaving air temperature",
    "lwt": "leaving water temperature",
}
# One of each makes a ventilation unit, with air on both sides. Alone, an `exhaust` may be an engine's.
VENTILATION_ROLES = (("exhaust", "extract", "stale"), ("supply", "fresh"))
# Named like a pipe, but not a stream through one.
OTHER_DEVICES = "heat ?pipe|thermos[iy]phon|(?:vortex|pulse|shock) tube"

SYNONYMS = {
    "length": "(run) length, run, heated/straight/characteristic/streamwise/developed length, "
    "length (in) (flow/wind) direction, length along/parallel (wind)",
    "side": "side length",
    "gap": "plate pitch/gap, clearance",
    "sides": "count side/face, face, exposed/cooled/heated/wetted side/face",
    "roughness": "(absolute) (surface) roughness (height)",
    "unheated_length": "unheated initial length",
    "position": "x, distance (leading) (edge), location",
    "transverse_pitch": "st, s 1, (transverse) pitch, transversal/lateral pitch, pitch across/normal/perpendicular",
    "longitudinal_pitch": "sl, s 2, (longitudinal) pitch, row/streamwise pitch, pitch along/parallel",
    "rows": "nl, (count) row (deep)",
    "tubes_per_row": "nt, (count) (body) (in) per/each row, (count) column, (count) body across/wide/high/abreast",
    "helix_diameter": "coil/helical (helix) diameter",
    "rise": "elevation/height change/gain/difference, (static) lift, vertical rise, dz",
    "velocity": "(inlet) velocity, flow, "
    "approach/face/frontal/freestream/bulk/relative/crossflow/fall/terminal velocity, cross flow velocity",
    "mass_flow": "(inlet) (mass) flow, mass/w dot, mass/inlet/circulation/production rate, m",
    "volume_flow": "(inlet) (volume) flow, volume/q dot, volume/inlet/ventilation/circulation/pumping rate, "
    "q, cfm/gpm/lpm",
    "pressure": "(inlet) (absolute) pressure, system/supply/static/abs/saturation/sat pressure",
    "critical_reynolds": "re crit/cr/critical/c, critical/transition reynolds (count)",
    "loss_coefficient": "(sum) (minor) (fitting) k (factor), minor/fitting loss (coefficient)",
    "pump_efficiency": "(fan) efficiency, blower efficiency",
    "inlet_temperature": "temperature 1, (temperature) from, bulk inlet temperature",
    "inlet_quality": "(inlet) quality, (inlet) dryness (fraction)",
    "bulk_temperature": "(mean) bulk temperature, mean (fluid) temperature, "
    "maintain/maintained/maintenance/hold/holding temperature",
    "surface_temperature": "(inner) surface temperature, body/metal/skin/sheath temperature",
    "heat_flux": "(surface) (heat) flux, q (surface), q flux, watt/power density",
    "emissivity": "(outer) (surface) emissivity, (outer) cladding/insulation (surface) emissivity",
    "surroundings_temperature": "radiant/radiation/sky/enclosure temperature",
    "initial_temperature": "initial (solid) temperature",
    "final_temperature": "final (solid) temperature, target temperature",
    "time": "cooling/cool/heating/heat/cooldown/exposure time, duration, t",
    "sheet_speed": "sheet/strip/conveyor/line/belt velocity",
    "solid_density": "(body) density",
    "solid_specific_heat": "(body) cp, solid cp/c, (body) specific heat, body/solid heat capacity",
    "solid_conductivity": "(body) conductivity",
    "outside_temperature": "(outer) ambient/outer (air) temperature, surroundings/freestream/air temperature, oat, "
    "soil (surface) temperature, sea/seabed/lake/river/pond/bath temperature",
    "outside_coefficient": "(ambient) (outer) (air) (heat) (transfer) (film) (convection) coefficient, "
    "(ambient/outer) surface coefficient, ambient/outer convective coefficient, out/bath/tank coefficient",
    "outside_velocity": "(ambient) wind (velocity), outer wind (velocity), (outer) ambient/outer (air) velocity",
    "outside_humidity": "(ambient) (outer) (air) (relative) humidity, (ambient) (outer) rh",
    "fouling_resistance": "(inner) fouling (factor), rf",
    "soil_conductivity": "conductivity",
    "burial_depth": "(soil) (burial/buried/bury/laying/installation) depth (body) "
    "(centre/center/centreline/centerline/axis/cl), (burial) depth (body) centre/center line, z",
    "tape_twist_ratio": "twist ratio",
    "fin_count": "count fin",
    "specific_heat": "cp, (specific) heat capacity",
    "viscosity": "mu, dynamic/absolute viscosity",
    "kinematic_viscosity": "nu, (kin) viscosity",
    "expansion_coefficient": "beta",
    "prandtl": "pr, prandtl count",
    "concentration": "glycol (concentration), glycol fraction/percent/percentage, salinity, strength",
    "humidity": "relative humidity, rh",
    "viscosity_index": "vi",
    "reynolds": "re (d), re l, reynolds count",
    "nusselt": "nu (d), nu l, nusselt count",
    "rayleigh": "ra, rayleigh count",
    "graetz": "gz, graetz count",
    "biot": "bi, biot count",
    "heat_transfer_coefficient": "(inner) (heat) (transfer) (film) (convection) coefficient, "
    "(inner) (heat) (transfer) convective/conv coefficient, h bar",
    "overall_coefficient": "(clean) (overall) u, (clean) overall (heat) (transfer) coefficient, ohtc",
    "service_coefficient": "dirty/fouled (overall) u, dirty/fouled overall (heat) (transfer) coefficient",
    "area": "(heat) (transfer) (surface) area, a, heating/cooling/transfer surface, heat transfer surface, "
    "coil/plate (surface) area",
    "heat_rate": "q (dot), heat (transfer), heat input/load/added/supplied, (heater) power, electric/heating power, "
    "(heat) (power) dissipation/dissipated/dissipate, (heat) tracing, trace heating/power",
    "heat_rate_per_length": "heat/q/power (transfer) per (unit) length/metre/meter/m/foot/ft, linear heat",
    "convection_heat_rate": "q conv, convective/convection (heat) (loss)",
    "radiation_heat_rate": "q rad, radiative/radiation/radiant (heat) (loss)",
    "friction_coefficient": "cf, fanning (friction) (factor), skin friction (coefficient)",
    "friction_factor": "f, darcy/moody (friction) (factor)",
    "wall_shear_stress": "shear (stress), tau (surface)",
    "drag_coefficient": "cd",
    "drag_force": "drag, fd, wind load/force",
    "boundary_layer_thickness": "delta, bl thickness, velocity/hydrodynamic boundary layer thickness",
    "thermal_layer_thickness": "thermal boundary layer thickness, thermal bl thickness",
    "transition_length": "transition (location/point/position/distance), critical length/distance, x cr/crit",
    "max_surface_temperature": "trailing edge (surface) temperature, hot spot temperature",
    "outlet_temperature": "temperature 2, final/arrival temperature, (temperature) to, bulk outlet temperature",
    "outlet_quality": "outlet dryness (fraction)",
    "condensate_flow": "condensate (load), condensate formed/mass, condensation rate, condensed/condenses, "
    "running load",
    "log_mean_difference": "lmtd, log mean temperature difference",
    "pressure_drop": "pressure difference/loss, friction/draft/draught loss, friction/frictional pressure drop/loss",
    "pressure_gradient": "pressure drop/loss per (unit) length/metre/meter/m/foot/ft",
    "head_loss": "(friction) head (loss), hf",
    "pumping_power": "pump/fan/blower power",
    "hydraulic_diameter": "dh",
    "outer_surface_temperature": "(outer) cladding/insulation/touch (surface) temperature, outer body (surface) "
    "temperature, outer skin temperature",
    "outlet_surface_temperature": "max surface temperature",
    "max_outer_surface_temperature": "max surface/skin temperature",
    "min_outer_surface_temperature": "min surface/skin temperature",
    "dew_point": "dew (point) temperature, dewpoint",
    "effectiveness": "eps/epsilon",
    "transfer_units": "ntu, count transfer unit",
    "conductance": "ua",
    "capacity_ratio": "cr, (heat) capacity ratio",
    "correction_factor": "f/ft (factor), lmtd correction (factor)",
    "tubes": "count tube",
    "mixed": "mixing",
    "tube_passes": "(count) (tube) pass",
    "shell_passes": "count shell (pass), (count) shell (in) series, shell",
    "tube_outer_diameter": "(inner) (tube) od, (inner) tube outer diameter, outer diameter, inner body od",
    "shell_diameter": "shell/annulus id/bore/diameter, shell inner diameter, annulus outer diameter, "
    "outer body id/bore/diameter, outer body inner diameter",
    "tube_pitch": "pitch",
    "tube_layout": "(tube) pattern, (pitch) layout",
    "tube_material": "(inner) (surface) material",
    "tube_conductivity": "surface conductivity",
    "baffle_spacing": "baffle pitch",
    "hot_mass_flow": "(hot) condensate/condensation/condensing (flow), (hot) condensed, "
    "hot consumption/demand/usage/rate",
    "cold_outlet_temperature": "temperature co",
    "cold_mass_flow": "(cold) evaporation/boiloff, (cold) evaporated",
    "hot_temperature": "(hot) condensing/condenses/condensation/saturation/sat temperature",
    "cold_temperature": "(cold) boils/evaporates/boiling/evaporating/evaporation/saturation/sat temperature",
    "nominal_size": "(body) size, nominal (body) bore/diameter, nps/dn/nb, body",
    "schedule": "sch/sched, body class",
    "pipe_material": "(surface) material",
    "outside_fluid": "ambient/outer/surroundings fluid",
    "wall_layers": "(insulation) layer, surface layer",
    "orientation": "mounting, attitude, (surface) facing, (hot/heated/exposed) (surface) face/facing (direction), "
    "hot/heated/exposed side/surface",
}

# What a pipe and its insulation are described by. These are read into `diameter`, `wall_layers` and `shape`.
PARTS = {
    "pipe_outer_diameter": "od, outer/out diameter",
    "pipe_wall_thickness": "(surface) thickness, wt, (surface) bwg/swg",
    "pipe_conductivity": "body/surface conductivity, conductivity",
    "insulation": "insulation",
    "insulation_thickness": "(insulation) thickness",
    "insulation_conductivity": "insulation conductivity (factor), conductivity",
    "insulation_material": "insulation material/type",
    "insulation_r_value": "(insulation) r, insulation resistance",
}

# Words for a heat flow that carry a direction of their own, or none. Each takes the place of "heat" in a phrase.
SENSES = {
    "loss": "(heat) loss/lost (ambient), heat ambient/surroundings, q loss/lost, heat output/emission",
    "gain": "heat/q/power gain/gained/pickup/leak/ingress/absorbed, heat picked/pick up",
    "size": "(heat) duty, load, initial cooling rate, "
    "heating/cooling/refrigeration duty/load/capacity/output/effect, capacity, "
    "cooling power/rate, output, "
    "heat transferred/removed/rejected/rejection/removal/remove/reject/recovered/recovery/exchanged/extracted",
}

# Asked for in `find`, these are answered by another result. As a given or a limit they are refused.
SHOWN_BY = {
    "outlet_temperature": "temperature drop/rise/change/difference/loss/gain/increase",
    "diameter": "body size",
    "dew_point_margin": "(surface) condensation/sweating/sweat (risk/check/margin)",
    "condensate_flow": "condensation",
}

# Each name, with what may be given in its place. `case/words/stand_ins.py` works the one out from the other.
STAND_INS = {
    "emissivity": "(insulation) (outer) cladding (material/type/finish), (outer) (surface) finish, (outer) surface",
    "pressure": "(site) altitude, site elevation",
    "density": "sg, specific gravity, relative density",
    "roughness": "relative roughness",
    "mass_flow": "mass flux/velocity, g",
    "solid_density": "(solid) material",
    "wall_layers": "(surface) material",
    "soil_conductivity": "soil (type)",
    "burial_depth": "(soil) cover (depth), depth top/crown",
}

# What has no name here, by the name to give in its place and how.
ADVICE = {
    "radius, r": ("diameter", "Give `diameter`, which is twice the radius."),
    "gauge/gage pressure": ("pressure", "Give `pressure`, with a gauge unit such as `barg` or `psig`."),
    SHOWN_BY["outlet_temperature"]: ("outlet_temperature", "Give `outlet_temperature`: the inlet's, with this change."),
    "(count) fitting/elbow/bend/valve": ("loss_coefficient", "Give the sum of the fittings' K as `loss_coefficient`."),
    "cladding (material), (surface) finish": ("emissivity", "Give the surface's `emissivity`."),
    "relative roughness": ("roughness", "Give `roughness`, which is this times the bore."),
    "(solid) material": ("solid_density", "For a solid that cools, give `solid_density` and `solid_specific_heat`."),
    "steam/condensing temperature": (
        "surface_temperature",
        "If it holds the wall there, give `surface_temperature`.",
    ),
    "mass flux/velocity, g": ("mass_flow", "Give `mass_flow`, which is this times the flow area."),
    "equivalent length": ("loss_coefficient", "Give the true `length`, and the fittings' K as `loss_coefficient`."),
    "height": ("rise", "An upright run has a `length` and a `rise`; a section's height is for `shape: rectangle`."),
    "(wetted) perimeter, flow/section area, cross section/sectional area": (
        "hydraulic_diameter",
        "Give the `shape` and its sizes; or `hydraulic_diameter`, which is 4 × flow area / wetted perimeter.",
    ),
    "count (parallel) tube/pipe/channel/circuit": (
        "hydraulic_diameter",
        "One passage is worked. Remove this, and give the flow through one: the whole flow over their number.",
    ),
    "outer fouling (factor/resistance)": (
        "outside_coefficient",
        "Put it into `outside_coefficient`, whose reciprocal is then the sum of the two resistances.",
    ),
    "soil (type)": (
        "soil_conductivity",
        "Give `soil_conductivity`; or say whether it is dry or wet, as in `wet clay`.",
    ),
    "(hot/cold) latent heat": (
        "hot_temperature",
        "Remove this, as a named fluid has its own; or give the duty as `heat_rate`, in place of that stream's flow.",
    ),
    "altitude": ("pressure", "Give the `pressure` at that altitude."),
    "(soil) cover (depth)": ("burial_depth", "Give `burial_depth`, which is to the pipe's axis."),
}

# Asked for in `find`, and no result of Nusselt's: by a word of the name, with what to do about it.
NOT_COMPUTED = {
    "interface": "Each layer of a listed insulant is checked against its service limits, with a warning past them.",
    "cost|price|payback|annual|yearly": "Multiply `heat_rate` by your own hours and price.",
    "saving|saved|^bare": "Run the case with and without its insulation, and compare.",
    "critical.(radius|thickness)": "Sweep `insulation_thickness`, and see where the loss is greatest.",
    "ttd|approach|pinch|terminal": "It is the difference of two of the end temperatures, which are shown.",
    "corrected": "It is `log_mean_difference` times `correction_factor`, which are shown.",
}
