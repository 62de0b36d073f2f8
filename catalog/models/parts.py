"""Bearings and accessories. What people filter on is a real column; the rest is in `attributes`."""

from collections.abc import Mapping
from functools import cache
from typing import Any, ClassVar

from django.db import models
from django.db.models import F, Q

from catalog.columns import COLUMNS, family_choices, kind_choices
from catalog.identifiers import lookup_key, part_id
from catalog.models.makers import Edition, Manufacturer, Series

_RELATED_COLUMNS = ("manufacturer", "series", "source")


def _figure() -> "models.FloatField[float | None, float | None]":
    return models.FloatField(null=True, blank=True)


def _above_zero(model: str, *names: str) -> list[models.BaseConstraint]:
    # PostgreSQL sorts NaN above infinity, so the upper bound keeps both out.
    return [
        models.CheckConstraint(
            condition=Q(**{f"{name}__gt": 0, f"{name}__lt": 1e12}), name=f"{model}_{name}_positive"
        )
        for name in names
    ]


def _part_constraints(model: str) -> list[models.BaseConstraint]:
    return [
        models.UniqueConstraint(fields=("manufacturer", "key"), name=f"{model}_once_per_maker"),
        models.CheckConstraint(condition=~Q(key=""), name=f"{model}_has_designation"),
        models.CheckConstraint(
            condition=Q(bore_mm__lt=F("outer_diameter_mm")), name=f"{model}_bore_below_outside"
        ),
        *_above_zero(model, "bore_mm", "outer_diameter_mm", "width_mm", "mass_kg"),
    ]


class Part(models.Model):
    type_column: ClassVar[str]  # the column that says which other columns apply

    id = models.CharField(primary_key=True, max_length=1000, editable=False)
    manufacturer = models.ForeignKey(Manufacturer, models.PROTECT)
    designation = models.CharField(max_length=60)
    key = models.CharField(max_length=120, editable=False, db_index=True)
    series = models.ForeignKey(Series, models.PROTECT, null=True, blank=True)
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, blank=True)
    bore_mm = _figure()
    outer_diameter_mm = _figure()
    width_mm = _figure()
    mass_kg = _figure()
    attributes = models.JSONField(default=dict, editable=False)
    # Of the row as it was shipped; empty for the user's own. It tells an upgrade what was edited.
    shipped_digest = models.CharField(max_length=32, blank=True, editable=False)
    modified = models.DateTimeField(auto_now=True, db_index=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.manufacturer} {self.designation}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.set_identity()
        super().save(*args, **kwargs)

    def set_identity(self) -> None:
        self.key = lookup_key(self.designation)
        self.id = self.id or part_id(self.manufacturer.name, self.designation)

    def set_columns(self, row: Mapping[str, Any]) -> None:
        """Take all figures from a flat row. Maker, series and edition are set apart."""
        own = real_columns(type(self))
        for name in own:
            setattr(self, name, row.get(name, None if COLUMNS[name].type != "enum" else ""))
        self.attributes = {
            name: value
            for name, value in row.items()
            if name in COLUMNS and name not in own and name not in _RELATED_COLUMNS
        }


@cache
def real_columns(model: type[Part]) -> tuple[str, ...]:
    """The catalog columns that are plain fields of the model."""
    names = (field.name for field in model._meta.fields)
    return tuple(name for name in names if name in COLUMNS and name not in _RELATED_COLUMNS)


class Bearing(Part):
    type_column = "family"

    family = models.CharField(max_length=40, choices=family_choices, db_index=True)
    inner_raceway_mm = _figure()
    stud_mm = _figure()
    envelope_diameter_mm = _figure()
    dynamic_radial_N = _figure()
    static_radial_N = _figure()
    dynamic_axial_N = _figure()
    static_axial_N = _figure()
    speed_limit_rpm = _figure()
    seal = models.CharField(max_length=20, blank=True)
    retired = models.BooleanField(default=False, help_text="It can be rated, but is not offered.")
    successor = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ("id",)
        indexes = (models.Index(fields=("bore_mm", "outer_diameter_mm", "width_mm")),)
        constraints = (
            *_part_constraints("bearing"),
            *_above_zero("bearing", "inner_raceway_mm", "stud_mm", "envelope_diameter_mm"),
            *_above_zero("bearing", "dynamic_radial_N", "static_radial_N", "speed_limit_rpm"),
            *_above_zero("bearing", "dynamic_axial_N", "static_axial_N"),
            models.CheckConstraint(condition=~Q(family=""), name="bearing_has_family"),
            models.CheckConstraint(
                condition=Q(seal__in=("", *COLUMNS["seal"].values)), name="bearing_seal_known"
            ),
        )


class Accessory(Part):
    type_column = "kind"

    kind = models.CharField(max_length=40, choices=kind_choices, db_index=True)

    class Meta:
        verbose_name_plural = "accessories"
        ordering = ("id",)
        constraints = (
            *_part_constraints("accessory"),
            models.CheckConstraint(condition=~Q(kind=""), name="accessory_has_kind"),
        )


class Lubricant(Accessory):
    """The accessories of the kind `grease`, for a list of their own in the admin."""

    class Meta:
        proxy = True
