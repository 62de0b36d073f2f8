"""The figures that a study keeps of each point."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calculations.engine import life
from calculations.engine.arrays import Array
from calculations.engine.bearings import Bearings
from calculations.engine.checks import Status
from calculations.engine.conditions import Conditions
from calculations.engine.rating import rate
from calculations.engine.results import Rating
from calculations.engine.study.variation import Variation

FIGURES = ("basic_h", "modified_h", "governing_h", "static_safety")
# This is how results are stored, so a change needs a migration.
POINT = np.dtype([*((name, "<f8") for name in FIGURES), ("verdict", "i1"), ("reasons", "<u4")])
# Points x steps that are rated at once.
_CELLS = 16_000
_LEAST_POINTS = 16
_MOST_CELLS = 2_000_000


@dataclass(frozen=True)
class Points:
    table: Array  # of POINT
    reasons: list[str]  # what each bit of a point's `reasons` stands for


def evaluate(
    bearing: Bearings, conditions: Conditions, variation: Variation, start: int, stop: int
) -> Points:
    steps = len(conditions.duty)
    size = max(_CELLS // steps, min(_LEAST_POINTS, _MOST_CELLS // steps), 1)
    table, bits = np.zeros(stop - start, POINT), dict[str, int]()
    copies = bearing.take(np.zeros(min(size, len(table)), int))
    for first in range(start, stop, size):
        block = table[first - start : first - start + size]
        if len(block) < len(copies):
            copies = bearing.take(np.zeros(len(block), int))
        rating = rate(copies, variation.applied(conditions, first, first + len(block)))
        for name in FIGURES[:3]:
            block[name] = getattr(rating.life, name)
        block["static_safety"], block["verdict"] = rating.static.safety, rating.verdict
        for reason, applies in _reasons(rating):
            if applies.any():
                block["reasons"] |= applies * np.uint32(1 << bits.setdefault(reason, len(bits)))
    return Points(table, list(bits))


def _reasons(rating: Rating) -> Iterator[tuple[str, Array]]:
    """The checks that warn or fail, and why a life is missing."""
    for check, status in zip(rating.checks, rating.statuses, strict=True):
        is_broken = status >= Status.WARN.value
        if check.code == "viscosity_ratio":
            is_outside = is_broken & (check.value < life.KAPPA_MIN)
            yield "kappa_below_method", is_outside
            is_broken &= ~is_outside
        yield check.code, is_broken
        is_unknown = status == Status.NOT_CHECKED.value
        if check.code == "modified_life":
            yield "no_data", is_unknown
        if check.code == "life" and is_unknown.any():
            for cause in ("at_rest", "no_load", "too_hot", "no_data"):
                yield cause, is_unknown & (check.cause == cause)
