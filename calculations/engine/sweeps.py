"""One bearing under a duty that is scaled up and down."""

from dataclasses import replace

import numpy as np

from calculations.engine.arrays import Array
from calculations.engine.rating import rate
from calculations.engine.results import Rating


def over_speed(rating: Rating, speeds_rpm: Array) -> Rating:
    """The first bearing again, once for each speed of the duty's fastest step."""
    conditions = rating.conditions
    duty = conditions.duty.scaled(speed_factor=speeds_rpm / conditions.duty.max_speed_rpm)
    copies = rating.bearings.take(np.zeros(len(speeds_rpm), dtype=int))
    return rate(copies, replace(conditions, duty=duty))
