"""Bearings x conditions -> figures, checks and a verdict."""

import numpy as np

from calculations.engine.bearings import Bearings, Row
from calculations.engine.checks import Status, verdict
from calculations.engine.conditions import Conditions
from calculations.engine.families import FAMILIES
from calculations.engine.results import Rating


def rate(bearings: Bearings, conditions: Conditions) -> Rating:
    """Rate bearings of one family. A single bearing and a whole catalog take this same path."""
    family = FAMILIES[bearings.family]
    # No load, no speed and unknown figures give infinity and NaN on purpose.
    with np.errstate(all="ignore"):
        load_checks = family.load_checks(bearings, conditions)
        carries_load = verdict(load_checks, len(bearings)) != Status.FAIL.value
        found = family.assess(bearings, conditions, carries_load)
    checks = [*load_checks, *found.checks]
    return Rating(
        **{**vars(found), "checks": checks},
        bearings=bearings,
        conditions=conditions,
        carries_load=carries_load,
        verdict=verdict(checks, len(bearings)),
    )


def rate_one(row: Row, conditions: Conditions) -> Rating:
    return rate(Bearings(row["family"], [row]), conditions)
