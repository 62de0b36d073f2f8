"""The form of the Select page."""

from typing import Any

from django.http import QueryDict

from calculations.engine.families import FAMILIES
from calculations.presenter.units import Units
from catalog.columns import COLUMNS, FAMILY_NAMES, value_label
from catalog.snapshot import Snapshot
from frontend.inputs import conditions
from frontend.inputs.conditions import ConditionsForm
from frontend.inputs.form import Field, Section

ORDERING = Field(
    "order",
    "Order",
    "ordering",
    kind="choice",
    choices=[("size", "Smallest"), ("mass", "Lightest"), ("life", "Longest life")],
    default="Recommended",
)
_MAIN = [
    Field("shaft", "Shaft diameter", "space.shaft_min_mm", "mm", default="any"),
    conditions.RADIAL,
    conditions.SPEED,
    conditions.LIFE,
    conditions.AXIAL,
    Field("shaft_max", "Larger shaft, up to", "space.shaft_max_mm", "mm", default="no"),
    Field("outer_max", "Outside diameter, max", "space.outer_diameter_max_mm", "mm", default="any"),
    Field("width_max", "Width, max", "space.width_max_mm", "mm", default="any"),
    conditions.APPLICATION,
]
_MOUNTING = Section(
    "Shaft and housing",
    "in line, not hardened",
    [
        Field(
            "shaft_raceway",
            "The shaft can be a hardened raceway",
            "shaft_is_raceway",
            kind="flag",
            wide=True,
        ),
        Field(
            "housing_raceway",
            "The housing can be a hardened raceway",
            "housing_is_raceway",
            kind="flag",
            wide=True,
        ),
        *conditions.MOUNTING_FIELDS,
    ],
)


def _filters(catalog: Snapshot) -> Section:
    def several(name: str, label: str, key: str, choices: list[tuple[str, str]]) -> Field:
        return Field(name, label, f"filters.{key}", kind="several", choices=choices, wide=True)

    seals = [(seal, value_label(seal).capitalize()) for seal in COLUMNS["seal"].values]
    types = [(name.code, name.label) for name in FAMILY_NAMES.values() if name.code in FAMILIES]
    fields = [
        several("makers", "Makers", "manufacturers", [(m, m) for m in catalog.manufacturers]),
        several("seals", "Sealing", "seals", seals),
        several("types", "Types", "families", types),
    ]
    return Section("Makers, seals and types", "all", fields)


class SelectionForm(ConditionsForm):
    def __init__(self, query: QueryDict, units: Units, catalog: Snapshot) -> None:
        sections = [
            conditions.lubrication_section(catalog, units),
            conditions.SAFETY,
            conditions.MOTION,
            _MOUNTING,
            _filters(catalog),
        ]
        super().__init__(query, units, [*_MAIN, ORDERING], sections)
        self.main.remove(self["order"])  # it stands above the results

    def payload(self) -> dict[str, Any]:
        request = super().payload()
        if self["shaft"].value is not None:
            if self["shaft"].value <= 0:
                self["shaft"].error = "Must be above 0. Leave it empty for any shaft."
            request["space"].setdefault("shaft_max_mm", self["shaft"].value)
        return request
