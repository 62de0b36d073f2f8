"""The shipped CSV files, read without any of the application's code."""

import csv
from functools import cache
from pathlib import Path

FIXTURES = Path(__file__).parents[2] / "fixtures"


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


NUMBERS = {row["name"] for row in read(FIXTURES / "columns.csv") if row["type"] == "number"}


@cache
def rows(folder="bearings"):
    """Without empty cells."""
    return [
        {
            name: float(cell) if name in NUMBERS else {"true": True, "false": False}.get(cell, cell)
            for name, cell in row.items()
            if cell
        }
        for path in sorted((FIXTURES / folder).glob("*/*.csv"))
        for row in read(path)
    ]


def names(found):
    return sorted((row["manufacturer"], row["designation"]) for row in found)
