"""Two bearings set against each other, and the life of several bearings together."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from calculations.engine.arrays import NAN, Array, Number, finite_or_nan
from calculations.engine.bearings import Bearings
from calculations.engine.conditions import Conditions
from calculations.engine.families import FAMILIES
from calculations.engine.families.adjusted import AdjustedFamily
from calculations.engine.families.rolling import RollingFamily
from calculations.engine.rating import rate
from calculations.engine.results import Rating

# At 15 degrees Y depends on the axial load. Each round leaves under a tenth of the error.
_ROUNDS_FOR_TABLED_Y = 12


@dataclass(frozen=True)
class Opposed:
    """The loads are (steps, pairs), with the load factor in them."""

    a: Rating
    b: Rating
    induced_a_N: Array
    induced_b_N: Array
    axial_a_N: Array
    axial_b_N: Array


def axial_loads_N(
    induced_a_N: Number, induced_b_N: Number, external_N: Number
) -> tuple[Array, Array]:
    """The axial load on A and on B. The external force is positive where A takes it.

    One bearing carries just what it induces, which leaves its P at Fr, and the other holds the
    balance. This is FAG's table, without clearance or preload.

    >>> [float(load) for load in axial_loads_N(2000.0, 1000.0, 0.0)]
    [2000.0, 2000.0]
    """
    on_a_N = np.maximum(induced_a_N, induced_b_N + external_N)
    return np.asarray(on_a_N), np.asarray(np.maximum(on_a_N - external_N, induced_b_N))


def rate_opposed(
    a: Bearings, b: Bearings, radial_a_N: Array, radial_b_N: Array, conditions: Conditions
) -> Opposed:
    """The n-th of `a` against the n-th of `b`. The duty's axial load is the external force."""
    factor, duty = conditions.load_factor, conditions.duty
    sides = [(a, factor * radial_a_N), (b, factor * radial_b_N)]
    axial_N: Sequence[Array] = [np.zeros((1, 1))] * 2
    for _ in range(_ROUNDS_FOR_TABLED_Y):
        induced_N = [
            _adjusted(bearings).induced_axial_N(bearings, conditions, radial_N, thrust_N)
            for (bearings, radial_N), thrust_N in zip(sides, axial_N, strict=True)
        ]
        before, axial_N = axial_N, axial_loads_N(induced_N[0], induced_N[1], factor * duty.axial_N)
        if all(
            np.allclose(new, old, rtol=1e-12, atol=0)
            for new, old in zip(axial_N, before, strict=True)
        ):
            break
    rating_a, rating_b = (
        rate(
            bearings,
            replace(
                conditions,
                duty=replace(duty, radial_N=radial_N / factor, axial_N=thrust_N / factor),
                is_opposed=True,
            ),
        )
        for (bearings, radial_N), thrust_N in zip(sides, axial_N, strict=True)
    )
    return Opposed(rating_a, rating_b, induced_N[0], induced_N[1], axial_N[0], axial_N[1])


def weibull_slope(rating: Rating) -> float:
    """10/9 for balls, 9/8 for rollers."""
    family = FAMILIES[rating.bearings.family]
    return 10 / 9 if isinstance(family, RollingFamily) and family.is_ball else 9 / 8


def system_life_h(lives_h: Sequence[Number], slopes: Sequence[Number]) -> Array:
    """The life L up to the first failure among several bearings: sum of (L / Li) ** ei = 1.

    An infinite life drops out, and an unknown one makes the result unknown.

    >>> round(float(system_life_h([10_047.0, 14_311.0], [9 / 8, 9 / 8])))
    6363
    """
    with np.errstate(all="ignore"):
        life_h = np.minimum.reduce(np.broadcast_arrays(*lives_h)).astype(float)
        # Newton's method on the logarithm, which is nearly straight and starts close.
        for _ in range(5):
            terms = [(life_h / each_h) ** e for each_h, e in zip(lives_h, slopes, strict=True)]
            total = sum(terms)
            slope = sum(e * term for e, term in zip(slopes, terms, strict=True)) / total
            life_h = life_h * total ** (-1 / slope)
    return finite_or_nan(life_h)


def joint_life_h(ratings: Sequence[Rating], which: str = "governing_h") -> Array:
    """`system_life_h` of one of the ratings' lives. A bearing without load does not count."""
    lives_h = []
    for rating in ratings:
        duty = rating.conditions.loaded
        is_idle = ~duty.tires.any(axis=0) & ~np.isnan(duty.thrust_N).any(axis=0)
        life_h = np.where(is_idle, np.inf, getattr(rating.life, which))
        lives_h.append(np.where(rating.carries_load, life_h, NAN))
    return system_life_h(lives_h, [weibull_slope(rating) for rating in ratings])


def _adjusted(bearings: Bearings) -> AdjustedFamily:
    family = FAMILIES[bearings.family]
    if not isinstance(family, AdjustedFamily):
        raise ValueError(f"{bearings.family} is not set against another bearing")
    return family
