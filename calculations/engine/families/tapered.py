"""Tapered roller bearings, single and as matched pairs."""

import numpy as np

from calculations.engine.arrays import Array, Number
from calculations.engine.bearings import Bearings
from calculations.engine.checks import Check
from calculations.engine.conditions import Conditions, Duty
from calculations.engine.families.angular_contact import needs_opposing_bearing
from calculations.engine.families.base import Preference
from calculations.engine.families.rolling import (
    RollingFamily,
    line_contact_tilt_deg,
    one_slope,
    two_slopes,
)
from calculations.engine.fatigue import PartTotals
from calculations.engine.loads import Loading


class Tapered(RollingFamily):
    def ring_temperature_limit_C(self, bearings: Bearings) -> Array:
        outside_mm = bearings["outer_diameter_mm"]
        return np.select([outside_mm > 120, outside_mm > 90], [200.0, 150.0], 120.0)


class TaperedRoller(Tapered):
    code = "tapered_roller"
    axial_directions = 1

    def loading(self, bearings: Bearings, conditions: Conditions, duty: Duty) -> Loading:
        return one_slope(bearings, duty, 0.4)

    def own_checks(
        self, bearings: Bearings, conditions: Conditions, totals: PartTotals
    ) -> list[Check]:
        return [needs_opposing_bearing(bearings)]

    def misalignment_limit_deg(
        self, bearings: Bearings, conditions: Conditions, totals: PartTotals
    ) -> Number:
        return line_contact_tilt_deg(totals)


class TaperedRollerPair(Tapered):
    """Ratings, factors and speed on the row are those of the pair already."""

    code = "tapered_roller_pair"
    usual_preference = Preference.LESS_USUAL

    def loading(self, bearings: Bearings, conditions: Conditions, duty: Duty) -> Loading:
        return two_slopes(bearings, duty, 0.67)
