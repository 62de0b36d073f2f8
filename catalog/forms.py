"""The admin's form for a part: one field for each column of its family, never raw JSON."""

from typing import Any

from django import forms

from catalog.columns import COLUMNS, Column, columns_of, value_label
from catalog.identifiers import part_id
from catalog.models import Part
from catalog.models.parts import real_columns
from catalog.shipped import plain_number
from catalog.validation import bearing_problems, number_problem, with_implied_columns

IDENTITY_COLUMNS = ("manufacturer", "designation", "family", "kind", "series", "source")


def editable_columns(family_or_kind: str, part: Part | None) -> list[Column]:
    """The family's columns, and any other that this part has a figure in."""
    names = {column.name for column in columns_of(family_or_kind)}
    if part:
        names |= set(part.attributes)
        names |= {name for name in real_columns(type(part)) if getattr(part, name)}
    return [c for c in COLUMNS.values() if c.name in names and c.name not in IDENTITY_COLUMNS]


def column_field(column: Column) -> forms.Field:
    label = " ".join(filter(None, (column.label, column.symbol)))
    common: dict[str, Any] = {
        "label": f"{label} [{column.unit}]" if column.unit else label,
        "help_text": column.meaning,
        "required": False,
    }
    if column.type == "number":
        return forms.FloatField(**common)
    if column.type == "flag":
        return forms.NullBooleanField(**common)
    if column.type == "enum":
        choices = [("", "not given"), *((value, value_label(value)) for value in column.values)]
        return forms.ChoiceField(choices=choices, **common)
    return forms.CharField(widget=forms.TextInput({"class": "vLargeTextField"}), **common)


class PartForm(forms.ModelForm):  # type: ignore[type-arg]
    """Subclasses add a field for each of `columns`."""

    columns: list[Column]
    family_or_kind: str

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial.update(self.instance.attributes)
        for name, value in self.initial.items():
            if isinstance(value, float):
                self.initial[name] = plain_number(value)

    def clean(self) -> dict[str, Any]:
        super().clean()
        data, part = self.cleaned_data, self.instance
        maker = data.get("manufacturer") or (part.manufacturer if part.id else None)
        designation = data.get("designation") or part.designation
        if maker and designation and not part.id:
            twin = type(part).objects.filter(id=part_id(maker.name, designation)).first()
            if twin:
                self.add_error("designation", f"{twin} exists already.")
        for name in ("series", "edition"):
            if maker and data.get(name) and data[name].manufacturer != maker:
                self.add_error(name, f"This belongs to {data[name].manufacturer}, not to {maker}.")

        row = {part.type_column: self.family_or_kind, "designation": designation}
        for column in self.columns:
            value: Any = data.get(column.name)
            if value not in (None, ""):
                row[column.name] = plain_number(value) if column.type == "number" else value
        for name, problem in self._problems(row).items():
            if name not in self.errors:
                self.add_error(name if name in self.fields else None, problem)
        if not self.errors:
            self._store(row)
        return data

    def _problems(self, row: dict[str, Any]) -> dict[str, str]:
        problems = {}
        if row.get("bore_mm", 0) >= row.get("outer_diameter_mm", float("inf")):
            problems["bore_mm"] = "Must be less than the outside diameter."
        if "family" in row:
            return problems | bearing_problems(row)
        numbers = (name for name in row if COLUMNS[name].type == "number")
        return problems | {n: problem for n in numbers if (problem := number_problem(n, row[n]))}

    def _store(self, row: dict[str, Any]) -> None:
        if "family" in row:
            row = with_implied_columns(row)
            # Selection goes by the largest diameter: it is at least D, and if it was D, it stays D.
            outside, largest = row.get("outer_diameter_mm"), row.get("envelope_diameter_mm")
            if outside and largest:
                old = self.instance
                if (
                    largest < outside
                    or largest == old.envelope_diameter_mm == old.outer_diameter_mm
                ):
                    row["envelope_diameter_mm"] = outside
        self.instance.set_columns(row)
        # The model's own fields are filled from the cleaned data afterwards.
        part: Part = self.instance
        own = real_columns(type(part))
        self.cleaned_data.update({n: getattr(self.instance, n) for n in own if n in self.fields})
