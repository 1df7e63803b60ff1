"""How far a correlation can be trusted in real equipment, which is seldom how well it fits an ideal solution."""

from typing import NamedTuple

import numpy as np

from nusselt.correlations.correlation import OWN_CORRELATION, Correlation
from nusselt.sheet.quantity import Value, anywhere, greatest, least


class Accuracy(NamedTuple):
    """The truth is from `below` less to `above` more, as fractions of the computed value. None is not known."""

    below: Value | None
    above: Value | None
    basis: str


def within(fraction: float, basis: str) -> Accuracy:
    return Accuracy(fraction, fraction, basis)


_ALLOWANCE = "this program's allowance for"
INSULATION = within(0.10, f"{_ALLOWANCE} the product, its age and its fitting")
SOIL = within(0.30, f"{_ALLOWANCE} the soil's moisture and packing")
STILL_FLUID = within(0.20, f"{_ALLOWANCE} natural convection")
GIVEN_OUTSIDE = within(0.30, f"{_ALLOWANCE} a given value, which is seldom more than a rule of thumb")
PLATE_FRICTION = within(0.10, f"{_ALLOWANCE} a real plate")
_ANY_SURFACE = within(0.10, f"{_ALLOWANCE} a real surface, which is more than the formula's stated error")
_LAMINAR_DUCT = within(0.20, f"{_ALLOWANCE} laminar flow in a real duct")
_LAMINAR_FRICTION = within(0.10, "the spread of measured laminar friction")
_SMOOTH_FRICTION = within(0.05, "the spread of measured friction in smooth pipes")
_ROUGH_FRICTION = within(0.15, "the usual accuracy of the Moody chart")
_OTHER_SECTION = within(0.15, f"{_ALLOWANCE} the use of a hydraulic diameter")

# The envelope of the friction that Stanton and Pannell, Senecal, and McKeon et al. measured, about the computed value.
_TRANSITION_REYNOLDS = (1800, 2300, 2600, 3300, 4000, 4500)
_TRANSITION_BELOW = (0, 0.10, 0.15, 0.20, 0.08, 0)
_TRANSITION_ABOVE = (0, 0.50, 0.46, 0.25, 0.05, 0)


def fixed(subject: str) -> Accuracy:
    return Accuracy(None, None, f"no accuracy is known for {subject}, which the case fixes")


def stated(correlation: Correlation) -> Accuracy:
    if correlation.accuracy is None:
        whose = "the case's own correlation" if correlation.id == OWN_CORRELATION else f"“{correlation.title}”"
        return Accuracy(None, None, f"no accuracy is known for {whose}")
    return within(correlation.accuracy, f"stated for “{correlation.title}”")


def of_coefficient(correlation: Correlation) -> Accuracy:
    return _at_least(stated(correlation), _ANY_SURFACE) if correlation.accuracy else stated(correlation)


def of_duct_coefficient(correlation: Correlation, regime: str, reynolds: Value, round_bore: bool) -> Accuracy:
    """For a duct with no insert."""
    found = of_coefficient(correlation)
    if correlation.id == OWN_CORRELATION or (regime == "turbulent" and found.above is None):
        return found
    found = _at_least(found, _LAMINAR_DUCT if regime == "laminar" else _ANY_SURFACE if round_bore else _OTHER_SECTION)
    above = _in_transition(reynolds, _TRANSITION_ABOVE)
    basis = "the spread of measured friction near transition, for want of data on heat"
    return _at_least(found, Accuracy(above / (1 + above), above, basis))


def of_duct_friction(regime: str, reynolds: Value, rough: bool, round_bore: bool) -> Accuracy:
    """For a duct with no insert. The laws differ among themselves by less than they do from measurements."""
    turbulent = _ROUGH_FRICTION if rough else _SMOOTH_FRICTION if round_bore else _OTHER_SECTION
    below, above = (_in_transition(reynolds, side) for side in (_TRANSITION_BELOW, _TRANSITION_ABOVE))
    transition = Accuracy(below, above, "the spread of measured friction near transition")
    return _at_least(_LAMINAR_FRICTION if regime == "laminar" else turbulent, transition)


def of_effective_viscosity(factor: Value) -> Accuracy:
    """It was within 6 % in most tubes, and up to 52 % high in long, strongly cooled ones."""
    strength = np.log(factor)
    usual = 0.06 * np.minimum(np.abs(strength), 1)
    return Accuracy(np.clip(0.15 * strength, usual, 0.34), usual, "its spread about solutions across the radius")


def _in_transition(reynolds: Value, spread: tuple[float, ...]) -> Value:
    far = least(reynolds) > _TRANSITION_REYNOLDS[-1] or greatest(reynolds) < _TRANSITION_REYNOLDS[0]
    return 0.0 if far else np.interp(reynolds, _TRANSITION_REYNOLDS, spread)


def _at_least(found: Accuracy, floor: Accuracy) -> Accuracy:
    if found.below is None or found.above is None:
        return floor
    assert floor.below is not None
    assert floor.above is not None
    basis = floor.basis if anywhere(floor.above > found.above) else found.basis
    return Accuracy(np.maximum(found.below, floor.below), np.maximum(found.above, floor.above), basis)
