"""How the streams meet: effectiveness from transfer units to rate, and the corrected log mean to size."""

import numpy as np

from nusselt.problems.exchanger import relations
from nusselt.problems.exchanger.relations import Relation
from nusselt.problems.exchanger.streams import CHANGES
from nusselt.quantities.sides import SIDES, opposite
from nusselt.sheet.formula import parse
from nusselt.sheet.quantity import Value
from nusselt.sheet.sentence import Amount
from nusselt.sheet.sheet import Sheet
from nusselt.units.kinds import HEAT_RATE

# This near a ratio of 0 or 1 a formula loses more to round-off than its limit differs from it.
_AT_THE_LIMIT = 1e-6
# An end difference under this share of the temperature is round-off.
_PINCHED = 1e-9
LEAST_CORRECTION = 0.75
_SOURCE = "kays_london"
_NO_RATIO = "Ratio of the capacity rates, as one side keeps its temperature"
_NO_CHANGE = frozenset({"both sides keep their temperatures"})
_EXACT_LOG_MEAN = (relations.ONE_TEMPERATURE, relations.COUNTERFLOW, relations.BALANCED, relations.PARALLEL)


class Arrangement:
    def __init__(self, sheet: Sheet, shape: str, mixed: str) -> None:
        self.sheet, self.shape, self.mixed = sheet, shape, mixed
        self.relation, self.balanced = relations.ONE_TEMPERATURE, False
        self.several_shells = self.multipass = False
        self.flowing = [side for side in SIDES if not sheet.gives(f"T_sat__{side}")]
        if shape == "shell_and_tube":
            self._count_passes()

    def _count_passes(self) -> None:
        sheet = self.sheet
        sheet.default("n_sh", 1, "one shell")
        each = sheet["n_t"] / sheet["n_sh"]
        sheet.refuse(
            (each != 1) & (each % 2 != 0),
            "it counts the passes in all shells, and each shell takes one or an even number: {n_t} over "
            "`shell_passes` of {n_sh} is neither.",
            "tube_passes",
        )
        self.multipass = sheet.decide(each > 1)
        self.several_shells = sheet.decide(sheet["n_sh"] > 1)

    def compare_capacities(self) -> None:
        """A side that condenses or boils has no capacity rate, and with two such there is no effectiveness."""
        sheet, flowing = self.sheet, self.flowing
        if len(flowing) == 2:
            sheet.let("C_min = min(C__hot, C__cold)")
            sheet.let("C_r = C_min / max(C__hot, C__cold)")
        elif flowing:
            sheet.alias("C_min", f"C__{flowing[0]}")
            sheet.state("C_r", 0, "constant", _NO_RATIO)
        else:
            sheet.lacks("C_min", _NO_CHANGE)
            sheet.lacks("C_r", _NO_CHANGE)
        sheet.let("Q_max = C_min * (T_i__hot - T_i__cold)")
        self.choose_relation()

    def compare_changes(self) -> None:
        """With no duty. The streams share one, so their capacity rates are inversely as their changes."""
        sheet = self.sheet
        if not self.flowing:
            sheet.lacks("C_r", _NO_CHANGE)
            sheet.lacks("eps", _NO_CHANGE)
            return
        if self.flowing[1:]:
            larger, smaller = (CHANGES[side] for side in SIDES[:: 1 if self._is_lesser("hot") else -1])
            sheet.let(f"C_r = {smaller} / {larger}", "Ratio of the capacity rates: the smaller change over the larger")
        else:
            larger = CHANGES[self.flowing[0]]
            sheet.state("C_r", 0, "constant", _NO_RATIO)
        sheet.let(f"eps = {larger} / (T_i__hot - T_i__cold)")
        self.choose_relation()

    def _is_lesser(self, side: str) -> bool:
        """Whether its capacity rate is the smaller."""
        sheet = self.sheet
        if sheet.has("C_min"):
            return sheet.decide(sheet[f"C__{side}"] == sheet["C_min"])
        return sheet.decide(sheet.evaluate(CHANGES[side]) >= sheet.evaluate(CHANGES[opposite(side)]))

    def choose_relation(self) -> None:
        sheet = self.sheet
        if self.flowing[1:] and not sheet.decide((sheet["C_r"] < _AT_THE_LIMIT) & (self.shape == "crossflow")):
            self.relation = self._relation()

    def _relation(self) -> Relation:
        sheet = self.sheet
        if self.shape == "parallel_flow":
            return relations.PARALLEL
        self.balanced = sheet.decide(sheet["C_r"] > 1 - _AT_THE_LIMIT)
        if self.multipass:
            sheet.presume("In each shell the outer stream is mixed across the bundle, and the passes are alike.")
            sheet.let("S_r = sqrt(1 + C_r**2)")
            return relations.ONE_SHELL
        if self.shape != "crossflow":
            return self._counterflow
        if self.mixed not in SIDES:
            return relations.BOTH_MIXED if self.mixed == "both" else relations.UNMIXED
        return relations.LESSER_MIXED if self._is_lesser(self.mixed) else relations.GREATER_MIXED

    @property
    def _counterflow(self) -> Relation:
        return relations.BALANCED if self.balanced else relations.COUNTERFLOW

    @property
    def _in_series(self) -> bool:
        return self.several_shells and self.relation is relations.ONE_SHELL

    # To rate

    def find_heat_rate(self, in_segments: bool) -> None:
        sheet = self.sheet
        sheet.let("NTU = UA / C_min")
        if in_segments or (sheet.gives("T_sat__hot") and sheet.gives("T_sat__cold")):
            sheet.let("Q = UA * dT_m" if in_segments else "Q = UA * (T_i__hot - T_i__cold)")
            sheet.refuse(sheet["Q"] == 0, "the streams enter at one temperature, {T_i__hot}, so no heat flows.")
            sheet.let("eps = Q / Q_max")
            return
        self.find_effectiveness()
        sheet.let("Q = eps * Q_max")

    def find_effectiveness(self) -> None:
        sheet, relation = self.sheet, self.relation
        if relation is relations.UNMIXED:
            found = relations.effectiveness(relation, sheet["NTU"], sheet["C_r"])
            words = f"Effectiveness {relation.words}, from the exact series at {{NTU:=}} and {{C_r:=}}"
            sheet.state("eps", found, "integral", words, "mason_1954")
        elif self._in_series:
            self._rate_shells()
        else:
            sheet.let(f"eps = {relation.effectiveness}", f"Effectiveness {relation.words}", _SOURCE)

    def _rate_shells(self) -> None:
        sheet = self.sheet
        sheet.let("NTU_1 = NTU / n_sh")
        sheet.work("eps_1", parse(self.relation.effectiveness).renamed({"NTU": "NTU_1"}), source=_SOURCE)
        if self.balanced:
            sheet.let("eps = n_sh * eps_1 / (1 + (n_sh - 1) * eps_1)", "Effectiveness of the shells in series", _SOURCE)
        else:
            sheet.let("X_r = ((1 - eps_1) / (1 - C_r * eps_1))**n_sh")
            sheet.let("eps = (1 - X_r) / (1 - C_r * X_r)", "Effectiveness of the shells in series", _SOURCE)

    def find_log_mean_of_rating(self, in_segments: bool) -> None:
        sheet = self.sheet
        if self.relation in _EXACT_LOG_MEAN and not (in_segments and sheet.decide(self._ends_apart())):
            sheet.let(
                "dT_lm = Q / UA", "Log-mean temperature difference, which in this arrangement needs no correction"
            )
            sheet.put("F_T", np.float64(1), exact=True)
        elif not sheet.decide(self._ends_apart()):
            for symbol in ("dT_lm", "F_T"):
                sheet.lacks(symbol, frozenset({"the streams are at one temperature at one end"}))
        else:
            self._find_log_mean()
            sheet.let("F_T = Q / (UA * dT_lm)", "Correction factor, for the change of specific heat" * in_segments)

    def _ends_apart(self) -> Value:
        ends = (
            "T_e__hot - T_e__cold"
            if self.shape == "parallel_flow"
            else "min(T_i__hot - T_e__cold, T_e__hot - T_i__cold)"
        )
        return self.sheet.evaluate(ends) > _PINCHED * self.sheet["T_i__hot"]

    # To size

    def check_reach(self) -> None:
        sheet = self.sheet
        if not sheet.has("eps"):
            return
        most = relations.most_effectiveness(self.relation, sheet["C_r"])
        if self._in_series:
            most = self._of_counterflow(sheet["n_sh"] * self._counterflow_units(most))
        by_ends = not sheet.has("Q", *(f"c_p_m__{side}" for side in self.flowing))
        # Round temperatures can lie on the limit itself, where round-off would give a finite area.
        asked = sheet["eps"] * (1 + _PINCHED * by_ends)
        if not sheet.decide(asked >= most):
            return
        advice, shells = "", 0.0
        if sheet.decide(asked >= 1):
            advice = "No arrangement can do it, as a stream would pass the other's inlet temperature."
        elif self.multipass:
            one = relations.most_effectiveness(self.relation, sheet["C_r"])
            shells = np.floor(self._counterflow_units(asked) / self._counterflow_units(one)) + 1
            advice = "It takes at least {shells} shells in series, as `shell_passes`, or counterflow."
        else:
            advice = "Counterflow can do it."
        if by_ends:
            raise sheet.refusal(
                "these temperatures are out of this arrangement's reach with any area: at their ratio of capacity "
                f"rates its effectiveness stays under {{most}}. {advice}",
                most=Amount(most),
                shells=Amount(shells, exact=True),
            )
        raise sheet.refusal(
            "the duty, {Q}, is out of this arrangement's reach with any area: at these specific heats the most that it "
            f"can transfer is {{most}}. {advice}",
            most=Amount(most * sheet["Q_max"], HEAT_RATE),
            shells=Amount(shells, exact=True),
        )

    def _counterflow_units(self, effectiveness: Value) -> Value:
        return parse(self._counterflow.units)({"eps": effectiveness, "C_r": self.sheet["C_r"]})

    def _of_counterflow(self, units: Value) -> Value:
        return relations.effectiveness(self._counterflow, units, self.sheet["C_r"])

    def find_conductance(self) -> None:
        sheet = self.sheet
        self._find_corrected_log_mean()
        if self.relation in _EXACT_LOG_MEAN:
            sheet.let("UA = Q / dT_lm", "Conductance that the duty needs; this arrangement's log mean is exact")
            sheet.let("NTU = UA / C_min")
        else:
            sheet.let("UA = Q / (F_T * dT_lm)", "Conductance that the duty needs")

    def find_units_of_changes(self) -> None:
        """With no duty."""
        self._find_corrected_log_mean()
        if self.relation in _EXACT_LOG_MEAN:
            self.sheet.say("This arrangement's log mean is exact, so {F_T:=}.")
            self._find_units()

    def _find_corrected_log_mean(self) -> None:
        sheet = self.sheet
        self._find_log_mean()
        if self.relation in _EXACT_LOG_MEAN:
            sheet.put("F_T", np.float64(1), exact=True)
            return
        sheet.let(f"NTU_cf = {self._counterflow.units}", source=_SOURCE)
        self._find_units()
        sheet.let("F_T = NTU_cf / NTU")

    def _find_units(self) -> None:
        sheet, relation = self.sheet, self.relation
        if self._in_series:
            if self.balanced:
                sheet.let("eps_1 = eps / (n_sh - (n_sh - 1) * eps)", source=_SOURCE)
            else:
                sheet.let("X_r = ((1 - eps) / (1 - C_r * eps))**(1 / n_sh)", "Ratio of one shell's end differences")
                sheet.let("eps_1 = (1 - X_r) / (1 - C_r * X_r)", source=_SOURCE)
            sheet.work("NTU_1", parse(relation.units).renamed({"eps": "eps_1"}), source=_SOURCE)
            sheet.let("NTU = n_sh * NTU_1")
        elif relation.units:
            sheet.let(f"NTU = {relation.units}", f"Transfer units {relation.words}", _SOURCE)
        else:
            formula = f"{{{relation.effectiveness}:$}}" if relation.effectiveness else "the exact series"
            words = f"Transfer units {relation.words}: the fewest at which {formula} gives {{eps:=}}"
            found = relations.least_units(relation, sheet["eps"], sheet["C_r"])
            sheet.state("NTU", found, "root", words, _SOURCE if relation.effectiveness else "mason_1954")

    def _find_log_mean(self) -> None:
        sheet = self.sheet
        first, second = ("T_i", "T_e") if self.shape == "parallel_flow" else ("T_e", "T_i")
        sheet.let(f"dT_1 = T_i__hot - {first}__cold")
        sheet.let(f"dT_2 = T_e__hot - {second}__cold")
        words = "Log-mean temperature difference" + ", of counterflow" * (self.relation not in _EXACT_LOG_MEAN)
        if sheet.decide(np.abs(sheet["dT_1"] / sheet["dT_2"] - 1) < _AT_THE_LIMIT):
            sheet.let("dT_lm = (dT_1 + dT_2) / 2", f"{words}, with equal ends")
        else:
            sheet.let("dT_lm = (dT_1 - dT_2) / log(dT_1 / dT_2)", words)

    def check_correction(self) -> None:
        if self.relation not in _EXACT_LOG_MEAN:
            remedy = "add a shell in series" if self.multipass else "come nearer to counterflow"
            advice = f"The surface is poorly used, and a small change of temperature needs much more of it: {remedy}."
            self.sheet.check("A sound arrangement", "F_T", LEAST_CORRECTION, None, advice, "out_of_range")
