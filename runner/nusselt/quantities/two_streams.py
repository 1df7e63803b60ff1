"""The quantities of two streams that exchange heat through a wall."""

from dataclasses import replace

from nusselt.quantities import givens, results, working
from nusselt.quantities.givens import conductivity, size, temperature
from nusselt.quantities.sides import on_each_side
from nusselt.sheet.quantity import COUNT, POSITIVE, Bounds, Quantity
from nusselt.units import kinds

_SHARE = Bounds("above 0 and at most 1", 0, 1, high_allowed=True)
_SHARE_OR_NONE = Bounds("from 0 to 1", 0, 1, low_allowed=True, high_allowed=True)

SURFACE = (
    Quantity("conductance", "UA", "Overall conductance", kinds.CONDUCTANCE, POSITIVE, (1e-6, 1e11)),
    size("tube_outer_diameter", "d_o", "Outer diameter of a tube"),
    conductivity("tube_conductivity", "k_t", "Conductivity of the tube wall"),
    Quantity("tubes", "N_t", "Tubes in all passes", kinds.NUMBER, COUNT, (1, 1e6)),
    Quantity("tube_passes", "n_t", "Tube passes in all", kinds.NUMBER, COUNT),
    Quantity("shell_passes", "n_sh", "Shells in series", kinds.NUMBER, COUNT),
    size("shell_diameter", "D_sh", "Bore of the shell or outer pipe"),
    size("tube_pitch", "p_t", "Tube pitch"),
    size("baffle_spacing", "L_b", "Baffle spacing"),
)

PERFORMANCE = (
    Quantity("effectiveness", "eps", "Effectiveness", kinds.NUMBER, _SHARE),
    Quantity("transfer_units", "NTU", "Number of transfer units", kinds.NUMBER, POSITIVE),
    Quantity("capacity_ratio", "C_r", "Ratio of the capacity rates", kinds.NUMBER, _SHARE_OR_NONE),
    Quantity("correction_factor", "F_T", "Correction factor on the log mean", kinds.NUMBER, _SHARE),
    Quantity("service_coefficient", "U_f", "Overall coefficient with the fouling", kinds.COEFFICIENT, POSITIVE),
)

_SATURATION = temperature("temperature", "T_sat", "Saturation temperature")
_ONE_STREAM = {quantity.name: quantity for quantity in (*givens.GIVENS, *results.RESULTS)}
_ON_A_SIDE = (
    *("mass_flow", "volume_flow", "inlet_temperature", "outlet_temperature", "pressure", "fouling_resistance"),
    *("reynolds", "nusselt", "heat_transfer_coefficient", "surface_temperature", "friction_factor", "pressure_drop"),
)
_FLUID = (*givens.PROPERTIES, *givens.FLUID_SETTINGS)

SIDE_QUANTITIES = on_each_side(
    (
        _SATURATION,
        *(_ONE_STREAM[name] for name in _ON_A_SIDE),
        replace(_ONE_STREAM["mean_velocity"], name="velocity", meaning="Mean velocity"),
    )
)
SIDE_SETTINGS = on_each_side((*_FLUID, givens.REFERENCE_TEMPERATURE))
UNDER_GIVEN = (*SURFACE, *PERFORMANCE, *SIDE_QUANTITIES)

WORKING = (
    _SATURATION,
    *on_each_side(quantity for quantity in working.WORKING if quantity.symbol == "V_dot_std"),
    Quantity("latent_heat", "i_fg", "Latent heat", kinds.SPECIFIC_ENTHALPY),
    Quantity("capacity_rate", "C", "Capacity rate", kinds.CONDUCTANCE),
    Quantity("least_capacity_rate", "C_min", "The smaller capacity rate", kinds.CONDUCTANCE),
    Quantity("greatest_heat_rate", "Q_max", "Heat rate of an endless counterflow", kinds.HEAT_RATE),
    Quantity("mean_difference", "dT_m", "Mean temperature difference", kinds.TEMPERATURE_DIFFERENCE),
    Quantity("segment_middle", "x_m", "Distance from the hot inlet to the segment's middle", kinds.LENGTH),
    Quantity("first_end_difference", "dT_1", "Difference at the hot inlet's end", kinds.TEMPERATURE_DIFFERENCE),
    Quantity("second_end_difference", "dT_2", "Difference at the other end", kinds.TEMPERATURE_DIFFERENCE),
    Quantity("film_resistance", "R_film", "Resistance of the film", kinds.AREA_RESISTANCE),
    Quantity("tube_resistance", "R_wall", "Resistance of the tube wall", kinds.AREA_RESISTANCE),
    Quantity("deposit_resistance", "R_dep", "Resistance of the fouling", kinds.AREA_RESISTANCE),
    Quantity("shell_effectiveness", "eps_1", "Effectiveness of one shell", kinds.NUMBER),
    Quantity("shell_transfer_units", "NTU_1", "Transfer units of one shell", kinds.NUMBER),
    Quantity("counterflow_transfer_units", "NTU_cf", "Transfer units that counterflow would need", kinds.NUMBER),
    Quantity("capacity_root", "S_r", "Root in the formulas for a shell", kinds.NUMBER),
    Quantity("end_ratio", "X_r", "Ratio of the end differences", kinds.NUMBER),
)
