"""What every family of bearings tells the rest of the engine."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from enum import IntEnum
from typing import Any, ClassVar

import numpy as np

from calculations.engine.arrays import Array, Flag
from calculations.engine.bearings import Bearings, Row
from calculations.engine.checks import Check, Status, at_most, only_if_broken
from calculations.engine.conditions import BearingSet, Conditions, Duty
from calculations.engine.results import Assessment


class Preference(IntEnum):
    """How early an experienced engineer would try a type."""

    FIRST = 0
    ORDINARY = 1
    LESS_USUAL = 2
    SPECIAL = 3


class Family(ABC):
    code: ClassVar[str]
    use: ClassVar[str] = "shaft"
    usual_preference: ClassVar[Preference] = Preference.ORDINARY
    # The catalogs that cover the family. Other makers' bearings follow the first one's rules.
    makers: ClassVar[tuple[str, ...]] = ("FAG",)
    # A row needs at least one of these to be rated.
    rating_columns: ClassVar[tuple[str, ...]] = ("dynamic_radial_N",)
    is_offered_unasked: ClassVar[bool] = True
    is_adjustable: ClassVar[bool] = False  # commonly set against a second bearing
    # What follows from the family alone, for rows that do not say.
    defaults: ClassVar[Mapping[str, Any]] = {}

    def implied_columns(self, row: Row) -> dict[str, Any]:
        """Values for the columns that a user's own row may leave out."""
        return dict(self.defaults)

    def preference(self, bearings: Bearings) -> Array:
        return np.full(len(bearings), self.usual_preference)

    def follows(self, bearings: Bearings, maker: str) -> Array:
        """True where a bearing goes by this maker's rules."""
        if maker == self.makers[0]:
            return ~bearings.has("manufacturer", *self.makers[1:])
        return np.asarray(bearings.has("manufacturer", maker) & (maker in self.makers))

    def takes_set(self, group: BearingSet) -> bool:
        """Whether there is a rule for such a set of these bearings."""
        return False

    def prepare(self, bearings: Bearings, conditions: Conditions) -> tuple[Bearings, Conditions]:
        """Both in the form that the formulas take. Doing it twice must change nothing more."""
        return bearings, conditions

    def notes(self, bearings: Bearings, conditions: Conditions) -> dict[str, Flag]:
        """Codes of what the designer has to know or provide, and the bearings that each is for."""
        return {}

    @abstractmethod
    def load_checks(self, bearings: Bearings, conditions: Conditions) -> list[Check]:
        """Whether the bearing takes this kind of load at all. One that fails gets no life."""

    @abstractmethod
    def assess(self, bearings: Bearings, conditions: Conditions, carries_load: Array) -> Assessment:
        """Life, static safety, speed and all other checks."""


def unwanted_loads(
    duty: Duty,
    *,
    radial: Flag = False,
    axial: Flag = False,
    reversing: Flag = False,
    moment: Flag = False,
) -> list[Check]:
    """Each flag marks the bearings that cannot carry this kind of load."""
    kinds = (
        ("radial_load", duty.max_radial_N, radial),
        ("axial_load", duty.max_thrust_N, axial),
        ("axial_direction", duty.reverse_thrust_N, reversing),
        ("moment_load", duty.max_moment_Nm, moment),
    )
    return [
        only_if_broken(at_most(code, load, 0.0, Status.FAIL, where=where))
        for code, load, where in kinds
        if load.any()
    ]
