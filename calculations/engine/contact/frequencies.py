"""How often a flaw is rolled over."""

from dataclasses import dataclass

from calculations.engine.contact.geometry import Geometry


@dataclass(frozen=True)
class Frequencies:
    outer_race_Hz: float
    inner_race_Hz: float
    cage_Hz: float
    element_spin_Hz: float  # a flaw on an element strikes twice in each spin


def frequencies(geometry: Geometry, inner_Hz: float, outer_Hz: float) -> Frequencies:
    """For pure rolling, from the speeds of the two rings."""
    gamma, relative_Hz = geometry.gamma, abs(inner_Hz - outer_Hz)
    return Frequencies(
        outer_race_Hz=geometry.count * relative_Hz * (1 - gamma) / 2,
        inner_race_Hz=geometry.count * relative_Hz * (1 + gamma) / 2,
        cage_Hz=abs(inner_Hz * (1 - gamma) + outer_Hz * (1 + gamma)) / 2,
        element_spin_Hz=relative_Hz
        * geometry.pitch_mm
        * (1 - gamma**2)
        / (2 * geometry.diameter_mm),
    )
