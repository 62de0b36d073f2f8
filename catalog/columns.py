"""What each catalog column means, and which families use it."""

import csv
from dataclasses import dataclass
from functools import cache

import fixtures


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    symbol: str
    unit: str
    type: str  # number, text, enum or flag
    values: tuple[str, ...]
    meaning: str
    used_in: frozenset[str]


@dataclass(frozen=True)
class FamilyName:
    code: str
    label: str
    group: str
    summary: str


def read_fixture(name: str) -> list[dict[str, str]]:
    with (fixtures.FOLDER / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


COLUMNS = {
    row["name"]: Column(
        name=row["name"],
        label=row["label"],
        symbol=row["symbol"],
        unit=row["unit"],
        type="flag" if row["values"] == "true;false" else row["type"],
        values=tuple(filter(None, row["values"].split(";"))),
        meaning=row["meaning"],
        used_in=frozenset(row["used_in"].split(";")),
    )
    for row in read_fixture("columns.csv")
}
FAMILY_NAMES = {row["code"]: FamilyName(**row) for row in read_fixture("families.csv")}
ACCESSORY_KINDS = COLUMNS["kind"].values
BEARING_COLUMNS = {
    name: column for name, column in COLUMNS.items() if column.used_in & FAMILY_NAMES.keys()
}

_VALUE_LABELS = {
    "shield_one": "one shield",
    "shield_both": "two shields",
    "seal_one": "one seal",
    "seal_both": "two seals",
    "taper_12": "taper 1:12",
    "taper_30": "taper 1:30",
}


@cache
def columns_of(family_or_kind: str) -> tuple[Column, ...]:
    """In the order of columns.csv."""
    return tuple(column for column in COLUMNS.values() if family_or_kind in column.used_in)


def value_label(value: str) -> str:
    """A coded value in words."""
    return _VALUE_LABELS.get(value, value.replace("_", " "))


def family_choices() -> list[tuple[str, str]]:
    return [(family.code, family.label) for family in FAMILY_NAMES.values()]


def kind_choices() -> list[tuple[str, str]]:
    return [(kind, value_label(kind).capitalize()) for kind in ACCESSORY_KINDS]
