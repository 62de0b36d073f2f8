"""The form of the Bearing page, for a catalog bearing or for the user's own."""

from dataclasses import replace
from typing import Any

from django.http import QueryDict
from rest_framework.exceptions import ValidationError

from calculations.api.fit_design import FitDesignSerializer, check_design
from calculations.engine.bearings import Row
from calculations.engine.conditions import BearingSet
from calculations.engine.contact.estimation import GEOMETRY_COLUMNS
from calculations.engine.families import FAMILIES
from calculations.presenter.units import Units
from catalog.columns import COLUMNS, value_label
from catalog.snapshot import Snapshot
from frontend.inputs import conditions
from frontend.inputs.conditions import ConditionsForm
from frontend.inputs.fits import FitsForm
from frontend.inputs.form import Field, Section
from frontend.inputs.uses import SHAFT, USES, Use, use_in

_WITH_RING = Field(
    "with_ring", "With its listed inner ring", "with_inner_ring", kind="flag", wide=True
)
_RIB_CHART = [
    Field("rib_fa", "IKO's chart value fA", "rib_chart.capacity_factor_N", "N"),
    Field("rib_fv", "IKO's chart value fv", "rib_chart.speed_factor"),
]
_OWN_SIZES = ("bore_mm", "outer_diameter_mm", "width_mm")
_SET_SPEED = Field("set_speed", "Speed factor of the set", "set.speed_factor", default="by type")
_OWN_FACTORS = (
    *("fatigue_limit_N", "f0", "contact_angle_deg", "e", "X", "Y", "Y1", "Y2", "Y0"),
    *("axial_directions", "inner_raceway_mm", "thrust_element"),
)


def _column_field(name: str) -> Field:
    column = COLUMNS[name]
    label = f"{column.label} {column.symbol}".strip()
    if column.type == "enum":
        choices = [(value, value_label(value).capitalize()) for value in column.values]
        return Field(f"own_{name}", label, f"bearing.{name}", kind="choice", choices=choices)
    return Field(f"own_{name}", label, f"bearing.{name}", column.unit)


def _inside(row: Row | None) -> Section:
    columns = [n for n in GEOMETRY_COLUMNS if row is None or row["family"] in COLUMNS[n].used_in]
    # They describe this very bearing, so they do not travel to another one.
    geometry = [replace(_column_field(name), default="estimated") for name in columns]
    clearance = Field(
        "own_running_clearance",
        "Running clearance",
        "contact.radial_clearance_um",
        "µm",
        default="from the fit",
    )
    return Section("Inside the bearing", "estimated geometry", [clearance, *geometry])


def _own_fields(use: Use, main: list[Field]) -> list[Field]:
    family = Field(
        "own_family",
        "Type",
        "bearing.family",
        kind="choice",
        choices=use.types,
        default="Choose",
        heading="The bearing",
        wide=True,
    )
    duty = [replace(main[0], heading="Its duty"), *main[1:]]
    return [family, *map(_column_field, (*_OWN_SIZES, *use.own_columns)), *duty]


class BearingForm(ConditionsForm):
    """`row` is None for the user's own bearing."""

    def __init__(self, query: QueryDict, units: Units, catalog: Snapshot, row: Row | None) -> None:
        self.row = row
        self.use = use = USES[FAMILIES[row["family"]].use] if row else use_in(query)
        main = [*use.main, conditions.APPLICATION] if use is SHAFT else list(use.main)
        mounting = list(use.mounting)
        if FAMILIES[row["family"]].takes_set(BearingSet("o")) if row else use is SHAFT:
            mounting += [*conditions.SET_FIELDS, _SET_SPEED]
        if row and row.get("has_inner_ring") is False and row.get("has_outer_ring"):
            mounting.insert(0, _WITH_RING)
        if row and "axial_type_factor" in row:
            mounting += _RIB_CHART
        sections = [*use.sections(catalog, units), Section("Mounting", "in line", mounting)]
        if row is None and use is SHAFT:
            factors = [_column_field(name) for name in _OWN_FACTORS]
            sections.insert(0, Section("The bearing's factors", "as far as needed", factors))
        if use is SHAFT:
            sections.append(_inside(row))
        self.fits = FitsForm(query, units, row) if row else None
        main = main if row else _own_fields(use, main)
        super().__init__(query, units, main, sections, use.step_names, use.needs)

    @property
    def missing(self) -> list[str]:
        needs_type = self.row is None and not self.has("own_family")
        return ["the bearing's type and its dynamic rating"] * needs_type + super().missing

    def payload(self) -> dict[str, Any]:
        request = super().payload()
        if self.row:
            request.setdefault("bearing", {})["id"] = self.row["id"]
        if self.use is SHAFT:
            request.setdefault("contact", {}).update(self._fit())
        return request

    def _fit(self) -> dict[str, Any]:
        """What was chosen on the Fits page. The Fits section tells of a choice that is wrong."""
        if self.fits is None or self.row is None:
            return {}
        names = FitDesignSerializer().field_names()
        chosen = {name: value for name, value in self.fits.payload().items() if name in names}
        try:
            check_design(FitDesignSerializer().run_validation(chosen), self.row)
        except ValidationError:
            return {}
        return {"fit": chosen} if chosen else {}
