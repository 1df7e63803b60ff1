"""From the inside film of a passage to the fluid outside it: fouling, layers, convection and radiation in series."""

from dataclasses import dataclass

from nusselt.correlations import crossflow, natural
from nusselt.correlations.apply import apply
from nusselt.fluids.catalogue import find_substance
from nusselt.fluids.fluid import Fluid
from nusselt.parts import accuracy
from nusselt.parts.film import Side
from nusselt.parts.film_checks import check_mach, check_phase
from nusselt.parts.immersed import ImmersedFilm
from nusselt.parts.layers import Construction, Layers
from nusselt.sheet.sentence import Amount
from nusselt.sheet.sheet import Sheet
from nusselt.units.kinds import LENGTH

_GIVE_COEFFICIENT = "For the outside of this duct, give `outside_coefficient` in place of `outside_velocity`."


@dataclass(frozen=True)
class Wall:
    sheet: Sheet
    shape: str
    construction: Construction

    @property
    def layers(self) -> Layers:
        return Layers(self.sheet, self.shape, self.construction)

    def find_overall_coefficient(self, left_out: str = "") -> None:
        """`left_out` names an inside film that is given no resistance."""
        sheet = self.sheet
        sheet.heading("Resistances of unit length, from inside to outside")
        if sheet.gives("U"):
            sheet.doubt("U", "the overall coefficient", *accuracy.fixed("the overall coefficient"))
            sheet.let("R_tot = 1 / (U * P_h)")
        if left_out:
            sheet.let("R_i = 0", f"Resistance of the {left_out}: left out")
        else:
            sheet.let("R_i = min(1 / (h_eff * P_h), R_tot)" if sheet.gives("U") else "R_i = 1 / (h_eff * P_h)")
        if sheet.gives("U"):
            advice = "The heat rate is more than the inside film can pass: check the fixed coefficient."
            sheet.check("Fixed overall coefficient", "U / h", None, 1, advice, "out_of_range")
            return
        resistances = ["R_i"]
        if sheet.has("R_f"):
            sheet.let("R_foul = R_f / P_h")
            resistances.append("R_foul")
        resistances += self.layers.find_resistances()
        if self.layers.round:
            sheet.let("P_o = pi * D_o")
        elif sheet.has("V_o") or sheet.has("z_b"):
            sheet.let("D_o = P_o / pi", "Diameter of a cylinder with the same outer perimeter")
        if sheet.has("z_b"):
            self._find_soil_resistance()
        else:
            self._find_surface_resistance()
        sheet.let(f"R_tot = {' + '.join(resistances)} + R_o")
        sheet.let("U = 1 / (R_tot * P_h)")

    def find_temperatures(self) -> None:
        sheet = self.sheet
        sheet.let("T_s = T_o - q_L * (R_tot - R_i)", "Mean temperature of the inner surface")
        if not sheet.gives("U"):
            sheet.let("T_s_o = T_o - q_L * R_o")
            self.layers.find_conductivities()

    def _find_soil_resistance(self) -> None:
        sheet = self.sheet
        sheet.presume(
            "The soil is uniform and has settled to a steady state, with its surface at the outside temperature."
        )
        sheet.refuse(
            sheet["z_b"] <= sheet["D_o"] / 2,
            "it is to the pipe's axis, and must be more than the outer radius, {radius}. Add that to the depth of "
            "cover.",
            "burial_depth",
            radius=Amount(sheet["D_o"] / 2, LENGTH),
        )
        sheet.let(
            "R_o = log(2 * z_b / D_o + sqrt((2 * z_b / D_o)**2 - 1)) / (2 * pi * k_soil)", "Resistance of the soil"
        )
        sheet.doubt("R_o", "the soil's resistance", *accuracy.SOIL)

    def _find_surface_resistance(self) -> None:
        sheet = self.sheet
        sheet.assume("T_s_o", (sheet["T_o"] + sheet["T_stream"]) / 2)
        if sheet.has("V_o"):
            self._find_outside_coefficient()
        else:
            sheet.doubt("h_o", "the outside coefficient", *accuracy.GIVEN_OUTSIDE)
        if sheet.has("epsilon"):
            sheet.presume(
                "The outermost surface is grey, and radiates to large surroundings at the outside temperature."
            )
            sheet.let("h_r = epsilon * sigma * (T_s_o**2 + T_o**2) * (T_s_o + T_o)")
            sheet.let("R_o = 1 / ((h_o + h_r) * P_o)")
        else:
            if sheet.has("V_o"):
                sheet.presume("Radiation from the outside is left out, as no emissivity is given.")
            sheet.let("R_o = 1 / (h_o * P_o)")

    def _find_outside_coefficient(self) -> None:
        sheet, outside = self.sheet, self.sheet.part("o", "outside")
        fluid = self.construction.outside_fluid or Fluid(find_substance("air"))
        assert fluid.substance
        level = "taken, for its outside coefficient, as straight and " * sheet.gives("dz", "D_c")
        sheet.presume(f"The duct is {level}horizontal, in {fluid.substance.name} at 1 atm; any wind blows across it.")
        for symbol, stands_for in {"T_s": "T_s_o", "T_inf": "T_o", "L_c": "D_o", "V": "V_o"}.items():
            outside.alias(symbol, stands_for)
        side = Side(fluid, remedy=_GIVE_COEFFICIENT)
        film = ImmersedFilm(outside, side, "T_inf", shape="circle" if self.shape == "annulus" else self.shape)
        windy = sheet.decide(sheet["V_o"] > 0)
        film.find_film_temperature()
        film.look_up_properties("T_f")
        film.find_rayleigh()
        apply(natural.CHURCHILL_CHU, film)
        if windy:
            film.find_reynolds()
            apply(crossflow.CHURCHILL_BERNSTEIN, film)
            check_mach(film, "V", "T_inf")
            sheet.let("h_o = (Nu__o**3 + Nu_N__o**3)**(1/3) * k__o / D_o", "Outside coefficient, of wind and buoyancy")
        else:
            sheet.let("h_o = Nu_N__o * k__o / D_o", "Outside coefficient in still fluid")
        known = accuracy.stated(crossflow.CHURCHILL_BERNSTEIN) if windy else accuracy.STILL_FLUID
        sheet.doubt("h_o", "the outside coefficient", *known)
        check_phase(film, "T_s")
