"""One bearing under a duty that is scaled up and down."""

from dataclasses import replace

import numpy as np

from calculations.engine import heat
from calculations.engine.arrays import Array
from calculations.engine.rating import rate
from calculations.engine.results import Rating


def over_speed(rating: Rating, speeds_rpm: Array) -> Rating:
    """The first bearing again, once for each speed of the duty's fastest step."""
    conditions = rating.conditions
    duty = conditions.duty.scaled(speed_factor=speeds_rpm / conditions.duty.max_speed_rpm)
    copies = rating.bearings.take(np.zeros(len(speeds_rpm), dtype=int))
    return rate(copies, replace(conditions, duty=duty))


def thermal_speed_rpm(rating: Rating) -> float:
    """For a rating of one bearing: its fastest step's speed when the first step gets too hot."""
    duty, parts = rating.conditions.loaded, [totals.part for totals in rating.parts]
    balance = heat.balance_of(rating.bearings, parts, rating.conditions)
    if balance is None:
        return np.nan
    with np.errstate(all="ignore"):
        headroom = balance.speeds_rpm(duty) / duty.speed_rpm
    return float(headroom[duty.moves].min() * duty.max_speed_rpm.item())
