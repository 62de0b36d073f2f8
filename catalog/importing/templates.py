"""Empty sheets to fill in."""

from catalog.columns import FAMILY_NAMES, columns_of
from catalog.importing.targets import TARGETS
from catalog.models.company import COMPANY_FIELDS
from catalog.spreadsheets import csv_lines, workbook

_USUAL = (
    *("manufacturer", "designation", "family", "series"),
    *("bore_mm", "outer_diameter_mm", "width_mm"),
    *("dynamic_radial_N", "static_radial_N", "dynamic_axial_N", "static_axial_N"),
    *("fatigue_limit_N", "speed_limit_rpm", "speed_reference_rpm", "mass_kg", "seal"),
    *("contact_angle_deg", "design", "e", "X", "Y", "Y1", "Y2", "Y0", "f0"),
)


def template_columns(family_or_kind: str) -> list[str]:
    """Without a family, those that most bearings need."""
    names = [
        column.name
        for column in columns_of(family_or_kind)
        if not column.meaning.startswith("Derived")
        if not column.name.startswith(("dim_", "source")) and not column.name.endswith("_line")
    ] or list(_USUAL)
    return [*names, *COMPANY_FIELDS] if "family" in names else names


def template_csv(family_or_kind: str) -> bytes:
    return "".join(csv_lines([template_columns(family_or_kind)])).encode("utf-8-sig")


def template_xlsx(family_or_kind: str) -> bytes:
    names = template_columns(family_or_kind)
    # In sentences, so that the reader takes neither of these sheets for the table.
    guide = [
        [f"{c.name}: {c.label}. {c.meaning}".strip() + _values(c.name)]
        for c in map(TARGETS.__getitem__, names)
    ]
    families = [[f"{family.code}: {family.label}"] for family in FAMILY_NAMES.values()]
    return workbook(
        {
            "Parts": (names, []),
            "Columns": (["What the columns mean"], guide),
            "Families": (["Write the code or the label"], families),
        }
    )


def _values(name: str) -> str:
    values = () if name == "family" else TARGETS[name].values
    return f" ({', '.join(values)})" if values else ""
