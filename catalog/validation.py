"""The rules for a bearing's figures, wherever they come from."""

from collections.abc import Mapping
from typing import Any

from calculations.engine.families import FAMILIES
from catalog.columns import COLUMNS, FAMILY_NAMES

SMALLEST_FIGURE = 1e-6
LARGEST_FIGURE = 1e10
_MAY_BE_ZERO = ("axial_directions", "contact_angle_deg", "oil_holes", "Y1", "clearance_min_um")
_WHOLE_NUMBERS = ("axial_directions", "element_count", "rows", "source_line")
_MAXIMA = {"axial_directions": 2, "contact_angle_deg": 90, "grease_speed_fraction": 1}
# (smaller, larger)
_ORDERED_PAIRS = (
    ("bore_mm", "outer_diameter_mm"),
    ("bore_mm", "inner_raceway_mm"),
    ("inner_raceway_mm", "outer_raceway_mm"),
    ("inner_raceway_mm", "outer_diameter_mm"),
    ("bore_mm", "pitch_diameter_mm"),
    ("pitch_diameter_mm", "outer_diameter_mm"),
    ("fatigue_limit_N", "static_radial_N"),
    ("temperature_min_C", "temperature_max_C"),
)


def number_problem(name: str, value: float) -> str | None:
    """What is wrong with one figure by itself, if anything."""
    largest = _MAXIMA.get(name, LARGEST_FIGURE)
    if not abs(value) <= largest:
        return f"Must be at most {largest:,.0f}."
    if name in _WHOLE_NUMBERS and value != int(value):
        return "Must be a whole number."
    if COLUMNS[name].unit == "°C" or "_deviation_" in name or "_dev_" in name:
        return None
    if name in _MAY_BE_ZERO:
        return "Must not be negative." if value < 0 else None
    return (
        "Must be above zero. Leave it out if it is not known." if value < SMALLEST_FIGURE else None
    )


def bearing_problems(row: Mapping[str, Any]) -> dict[str, str]:
    """Messages by column for a row whose cells have the right types; empty if it is sound."""
    problems = {
        name: problem
        for name, value in row.items()
        if value is not None and name in COLUMNS and COLUMNS[name].type == "number"
        if (problem := number_problem(name, value))
    }
    for smaller, larger in _ORDERED_PAIRS:
        low, high = row.get(smaller), row.get(larger)
        if low is not None and high is not None and low >= high and larger not in problems:
            label = COLUMNS[larger].label.lower()
            problems.setdefault(smaller, f"Must be less than the {label} ({high:g}).")
    family = FAMILIES.get(row["family"])
    if family and family.rating_columns and not any(map(row.get, family.rating_columns)):
        label = FAMILY_NAMES[family.code].label.lower()
        problems.setdefault(family.rating_columns[0], f"The family “{label}” needs this rating.")
    return problems


def with_implied_columns(row: Mapping[str, Any]) -> dict[str, Any]:
    """The row, completed with what follows from its family."""
    given = {name: value for name, value in row.items() if value is not None}
    family = FAMILIES.get(row["family"])
    return (family.implied_columns(given) if family else {}) | given
