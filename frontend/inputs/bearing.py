"""The form of the Bearing page, for a catalog bearing or for the user's own."""

from dataclasses import replace
from typing import Any

from django.http import QueryDict

from calculations.engine.bearings import Row
from calculations.engine.families import FAMILIES
from calculations.presenter.units import Units
from catalog.columns import COLUMNS, FAMILY_NAMES, value_label
from catalog.snapshot import Snapshot
from frontend.inputs import conditions
from frontend.inputs.conditions import ConditionsForm
from frontend.inputs.form import Field, Section

_MAIN = [
    conditions.RADIAL,
    conditions.AXIAL,
    conditions.SPEED,
    conditions.LIFE,
    conditions.APPLICATION,
]
_WITH_RING = Field(
    "with_ring", "With its listed inner ring", "with_inner_ring", kind="flag", wide=True
)
_RIB_CHART = [
    Field("rib_fa", "IKO's chart value fA", "rib_chart.capacity_factor_N", "N"),
    Field("rib_fv", "IKO's chart value fv", "rib_chart.speed_factor"),
]
_OWN_MAIN = ("bore_mm", "outer_diameter_mm", "width_mm", "speed_limit_rpm")
_OWN_RATINGS = ("dynamic_radial_N", "static_radial_N", "dynamic_axial_N", "static_axial_N")
_OWN_FACTORS = (
    *("fatigue_limit_N", "f0", "contact_angle_deg", "e", "X", "Y", "Y1", "Y2", "Y0"),
    *("axial_directions", "inner_raceway_mm", "element_count", "thrust_element"),
)


def _column_field(name: str) -> Field:
    column = COLUMNS[name]
    label = f"{column.label} {column.symbol}".strip()
    if column.type == "enum":
        choices = [(value, value_label(value).capitalize()) for value in column.values]
        return Field(f"own_{name}", label, f"bearing.{name}", kind="choice", choices=choices)
    return Field(f"own_{name}", label, f"bearing.{name}", column.unit)


def _own_fields() -> list[Field]:
    types = [(name.code, name.label) for name in FAMILY_NAMES.values() if name.code in FAMILIES]
    family = Field(
        "own_family",
        "Type",
        "bearing.family",
        kind="choice",
        choices=types,
        default="Choose",
        heading="The bearing",
        wide=True,
    )
    duty = [replace(_MAIN[0], heading="Its duty"), *_MAIN[1:]]
    return [family, *map(_column_field, (*_OWN_MAIN, *_OWN_RATINGS)), *duty]


class BearingForm(ConditionsForm):
    """`row` is None for the user's own bearing."""

    def __init__(self, query: QueryDict, units: Units, catalog: Snapshot, row: Row | None) -> None:
        self.row = row
        mounting = list(conditions.MOUNTING_FIELDS)
        if row and row.get("has_inner_ring") is False and row.get("has_outer_ring"):
            mounting.insert(0, _WITH_RING)
        if row and "axial_type_factor" in row:
            mounting += _RIB_CHART
        sections = [
            conditions.lubrication_section(catalog, units),
            conditions.SAFETY,
            conditions.MOTION,
            Section("Shaft and housing", "in line", mounting),
        ]
        if row is None:
            factors = [_column_field(name) for name in _OWN_FACTORS]
            sections.insert(0, Section("The bearing's factors", "as far as needed", factors))
        super().__init__(query, units, _MAIN if row else _own_fields(), sections)

    @property
    def missing(self) -> list[str]:
        needs_type = self.row is None and not self.has("own_family")
        return ["the bearing's type and its dynamic rating"] * needs_type + super().missing

    def payload(self) -> dict[str, Any]:
        return super().payload() | ({"bearing": {"id": self.row["id"]}} if self.row else {})
