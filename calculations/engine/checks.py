"""A check compares a value with a limit, for many bearings at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from calculations.engine.arrays import NAN, Array, Flag, Number


class Status(IntEnum):
    """In rising order of concern."""

    ABSENT = 0  # the check has nothing to say of this bearing
    PASS = 1
    NOT_CHECKED = 2
    WARN = 3
    FAIL = 4


# Figures that were converted from other units must not fail on their last binary digit.
_SLACK = 1e-9
_BY_SIDE = {
    broken: np.array([Status.NOT_CHECKED, Status.PASS, broken], dtype=np.int8) for broken in Status
}
_AS_VERDICT = np.array([Status.PASS, Status.PASS, Status.PASS, Status.WARN, Status.FAIL])
_AS_VERDICT_IF_REQUIRED = np.array(
    [Status.PASS, Status.PASS, Status.WARN, Status.WARN, Status.FAIL]
)


@dataclass(slots=True)
class Check:
    code: str
    status: Array
    value: Number = NAN
    limit: Number = NAN
    is_ceiling: bool = True
    cause: Array | str = ""  # which rule set the limit, or why there is none
    required: bool = False  # the user asked for it, so `not_checked` makes the verdict `warn`

    @property
    def utilisation(self) -> Array:
        """The share of the limit that is used; above 1 the check does not hold."""
        used, allowed = (self.value, self.limit) if self.is_ceiling else (self.limit, self.value)
        with np.errstate(all="ignore"):
            return np.asarray(np.divide(used, allowed))

    def only(self, where: Flag) -> Check:
        """The same check, absent for the other bearings."""
        status = self.status * where
        return Check(
            self.code, status, self.value, self.limit, self.is_ceiling, self.cause, self.required
        )


def at_most(
    code: str,
    value: Number,
    limit: Number,
    otherwise: Status,
    *,
    where: Flag = True,
    cause: Array | str = "",
    required: bool = False,
) -> Check:
    status = _status(limit - value, otherwise, where)
    return Check(code, status, value, limit, True, cause, required)


def at_least(
    code: str,
    value: Number,
    limit: Number,
    otherwise: Status,
    *,
    where: Flag = True,
    cause: Array | str = "",
    required: bool = False,
) -> Check:
    status = _status(value - limit, otherwise, where)
    return Check(code, status, value, limit, False, cause, required)


def finding(code: str, status: Status, *, where: Flag = True, cause: Array | str = "") -> Check:
    """A check without figures."""
    return Check(code, np.asarray(np.multiply(where, status.value)), cause=cause)


def only_if_broken(check: Check) -> Check:
    """Hide a check where it holds or cannot be made, because another one says that already."""
    return check.only(check.status >= Status.WARN.value)


def tightest_step(value: Number, limit: Number, counted: Flag = True) -> tuple[Array, Array]:
    """Value and limit in the step where the value is greatest against its limit."""
    values, limits, counts = np.broadcast_arrays(value, limit, counted)
    with np.errstate(all="ignore"):
        ratio = np.where(counts & (values > 0), values / limits, -1)
    step = ratio.argmax(axis=0), np.arange(ratio.shape[1])
    return values[step], limits[step]


def status_table(checks: Sequence[Check], count: int) -> Array:
    """The statuses as (checks, bearings)."""
    table = np.empty((len(checks), count), dtype=np.int8)
    for place, check in enumerate(checks):
        table[place] = check.status
    return table


def verdict(checks: Sequence[Check], table: Array) -> Array:
    """The worst status. `not_checked` counts only where the user required the check."""
    worst = _AS_VERDICT[table.max(axis=0, initial=0)]
    for check, status in zip(checks, table, strict=True):
        if check.required:
            np.maximum(worst, _AS_VERDICT_IF_REQUIRED[status], out=worst)
    return np.asarray(worst)


def _status(margin: Number, otherwise: Status, where: Flag) -> Array:
    # A look-up, as a search makes several hundred checks. NaN is neither above nor below.
    side = np.subtract(margin >= -_SLACK, margin < -_SLACK, dtype=np.int8)
    status = _BY_SIDE[otherwise][side]
    return np.asarray(status if where is True else status * where)
