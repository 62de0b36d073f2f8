"""Which oil or grease gives one bearing the film that it needs."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calculations.engine import viscosity
from calculations.engine.arrays import Array
from calculations.engine.bearings import Row
from calculations.engine.conditions import Duty

ISO_GRADES = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
# FAG asks for EP additives above this P / C, and below kappa 1.
HEAVY_LOAD_RATIO = 0.1
# FAG's methods, each up to its n dm.
OIL_METHODS = (("bath", 300_000), ("circulation", 1_000_000), ("jet", np.inf))


class Film:
    """The moving steps of a duty, reduced to those that can be the worst for some oil."""

    def __init__(self, duty: Duty, pitch_mm: float) -> None:
        moves = (duty.tires if duty.tires.any() else duty.moves)[:, 0]
        needed_mm2s = viscosity.rated_viscosity_mm2s(duty.speed_rpm[moves, 0], pitch_mm)
        temperature_C = duty.temperature_C[moves, 0]
        # These two outdo most steps of a long duty, which then need no sorting.
        hottest, neediest = temperature_C.argmax(), needed_mm2s.argmax()
        rivals = (needed_mm2s > needed_mm2s[hottest]) & (temperature_C > temperature_C[neediest])
        rivals[[hottest, neediest]] = True
        needed_mm2s, temperature_C = needed_mm2s[rivals], temperature_C[rivals]
        hottest_first = np.argsort(-temperature_C, kind="stable")
        needed_mm2s = needed_mm2s[hottest_first]
        # A step matters only if it needs more than every hotter one.
        matters = np.diff(np.maximum.accumulate(needed_mm2s), prepend=0) > 0
        self.needed_mm2s: Array = needed_mm2s[matters]
        self.temperature_C: Array = temperature_C[hottest_first][matters]

    def _running_mm2s(self, at_40_mm2s: float) -> Array:
        at_100_mm2s = viscosity.mineral_oil_at_100_mm2s(at_40_mm2s)
        return viscosity.viscosity_at_mm2s(self.temperature_C, at_40_mm2s, at_100_mm2s)

    def kappa(self, at_40_mm2s: float) -> float:
        """Of a mineral oil, in the worst step."""
        return float((self._running_mm2s(at_40_mm2s) / self.needed_mm2s).min())

    def grade_for(self, kappa: float, least_mm2s: float = 0.0) -> int | None:
        """The thinnest ISO VG that gives this kappa; None if not even the thickest does."""

        def will_do(grade: int) -> bool:
            return self.kappa(grade) >= kappa and self._running_mm2s(grade).min() >= least_mm2s

        place = bisect_left(ISO_GRADES, True, key=will_do)
        return ISO_GRADES[place] if place < len(ISO_GRADES) else None


@dataclass(frozen=True)
class GreaseMatch:
    grease: Row
    kappa: float


def matching_greases(
    greases: Sequence[Row], film: Film, duty: Duty, target_kappa: float, is_heavy: bool
) -> list[GreaseMatch]:
    """Those for the duty's temperatures, with EP where it is needed; nearest the target first."""
    low, high = viscosity.ISO_VG_RANGE
    matches = []
    for grease in greases:
        at_40_mm2s = grease.get("base_oil_viscosity_40C_mm2_s", 0)
        if (
            low <= at_40_mm2s <= high
            and grease.get("temperature_min_C", np.inf) <= duty.min_temperature_C[0]
            and grease.get("temperature_max_C", -np.inf) >= duty.max_temperature_C[0]
        ):
            kappa = film.kappa(at_40_mm2s)
            if grease.get("ep_additives") or not (is_heavy or kappa < 1):
                matches.append(GreaseMatch(grease, kappa))
    return sorted(matches, key=lambda m: (m.kappa < 1, abs(np.log(m.kappa / target_kappa))))


def oil_method(speed_mm_rpm: float) -> str | None:
    return next((name for name, up_to in OIL_METHODS if speed_mm_rpm <= up_to), None)
