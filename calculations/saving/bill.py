"""A project's bill of materials, from the parts that its calculations keep."""

from typing import Any

from calculations.models import Project
from calculations.saving.record import record_of
from catalog import company
from catalog.spreadsheets import workbook

PART_LABELS = {
    "bearing": "Bearing",
    "inner_ring": "Inner ring",
    "adapter_sleeve": "Adapter sleeve",
    "lock_nut": "Lock nut",
    "locking_device": "Lock washer or clip",
}
_HEADINGS = {
    "quantity": "Quantity",
    "label": "Part",
    "manufacturer": "Maker",
    "designation": "Designation",
    "part_number": "Part number",
    "mass_kg": "Mass of one [kg]",
    "used_in": "Calculations",
    "note": "Note",
}
# These mostly concern a bearing that another calculation has too. The strongest claim comes first.
_COUNTED_ONLY_IF_NEW = ("fit", "selection")


def bill_of_materials(project: Project, user: Any) -> list[dict[str, Any]]:
    """Lines in the shape of `BillLineSerializer`."""
    known = company.visible_to(user)
    lines: dict[tuple[Any, ...], dict[str, Any]] = {}
    calculations = project.calculations.all()
    order = {kind: place for place, kind in enumerate(_COUNTED_ONLY_IF_NEW, start=1)}
    for calculation in sorted(calculations, key=lambda each: order.get(each.kind, 0)):
        for part in record_of(calculation).parts:
            key = tuple(part[name] for name in ("kind", "id", "manufacturer", "designation"))
            if part["kind"] == "bearing" and not part["id"] and not part["manufacturer"]:
                key += (calculation.id,)  # two own bearings need not be the same
            is_repeat = key in lines and calculation.kind in order
            line = lines.setdefault(key, part | {"quantity": 0, "used_in": [], "note": []})
            line["quantity"] += 0 if is_repeat else part["quantity"]
            line["used_in"].append(calculation.name)
            repeat = f"Not counted again for “{calculation.name}”."
            line["note"].append(repeat if is_repeat else part["note"])
    for line in lines.values():
        line["label"] = PART_LABELS[line["kind"]]
        line["used_in"] = list(dict.fromkeys(line["used_in"]))
        line["note"] = " ".join(filter(None, dict.fromkeys(line["note"])))
        if known:
            line["part_number"] = known.rows.get(line["id"], {}).get("part_number")
    return list(lines.values())


def bill_as_xlsx(project: Project, user: Any) -> bytes:
    names = [name for name in _HEADINGS if name != "part_number" or company.visible_to(user)]
    lines = (x | {"used_in": "; ".join(x["used_in"])} for x in bill_of_materials(project, user))
    rows = ([line[name] for name in names] for line in lines)
    return workbook({"Bill of materials": ([_HEADINGS[name] for name in names], rows)})
