"""Hertz contact of a steel ball or roller with a steel raceway."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calculations.engine.arrays import Array, Number

# E / (1 - ν²) with E = 207,000 and ν = 0.3.
PLANE_MODULUS_MPA = 207_000 / 0.91


def elliptic_integrals(axis_ratio: float) -> tuple[float, float]:
    """K and E for m = 1 - 1 / ratio², by the arithmetic-geometric mean.

    >>> [round(value, 6) for value in elliptic_integrals(2**0.5)]
    [1.854075, 1.350644]
    """
    a, b = 1.0, 1 / axis_ratio
    lost, weight = (1 - b * b) / 2, 1.0
    for _ in range(10):
        lost += weight * ((a - b) / 2) ** 2
        a, b, weight = (a + b) / 2, (a * b) ** 0.5, 2 * weight
    first = np.pi / (2 * a)
    return first, first * (1 - lost)


@dataclass(frozen=True)
class PointContact:
    curvature_per_mm: float  # the sum of all four
    axis_ratio: float
    first_kind: float
    second_kind: float

    @property
    def compliance(self) -> float:
        """T, of which the approach of the two bodies is a multiple."""
        shape = self.axis_ratio**2 * self.second_kind
        return float(self.first_kind * (self.curvature_per_mm / shape) ** (1 / 3))

    def half_length_mm(self, load_N: Number) -> Array:
        """a, across the groove."""
        shape = self.axis_ratio**2 * self.second_kind
        return np.cbrt(6 * shape * load_N / (np.pi * self.curvature_per_mm * PLANE_MODULUS_MPA))

    def pressure_MPa(self, load_N: Number) -> Array:
        area_at_1_N = np.pi * self.half_length_mm(1.0) ** 2 / self.axis_ratio
        return np.asarray(1.5 * np.cbrt(load_N) / area_at_1_N)


@lru_cache(maxsize=1024)
def point_contact(ball_mm: float, gamma: float, groove_ratio: float) -> PointContact:
    """`gamma` is Dw cos α / Dpw, negative for the outer ring; the groove's radius is over Dw.

    >>> round(float(point_contact(7.94, 7.94 / 39.04, 0.52).pressure_MPa(974.5)))
    2546
    """
    along, across = gamma / (1 - gamma), 1 / (2 * groove_ratio)
    difference = (along + across) / (2 + along - across)
    low, high = 1.000001, 1e4
    for _ in range(50):
        ratio = (low * high) ** 0.5
        first, second = elliptic_integrals(ratio)
        if 1 - 2 * (first / second - 1) / (ratio**2 - 1) < difference:
            low = ratio
        else:
            high = ratio
    return PointContact(2 / ball_mm * (2 + along - across), ratio, first, second)


def line_pressure_MPa(load_N_mm: Number, roller_mm: float, gamma: float) -> Array:
    """Under a load for each mm of length; `gamma` as above."""
    curvature_per_mm = 2 / (roller_mm * (1 - gamma))
    return np.sqrt(load_N_mm * curvature_per_mm * PLANE_MODULUS_MPA / (2 * np.pi))
