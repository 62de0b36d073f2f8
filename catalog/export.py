"""The catalog as a CSV file."""

from collections.abc import Iterator, Sequence

from calculations.engine.bearings import Row
from catalog.columns import COLUMNS
from catalog.spreadsheets import csv_lines


def catalog_csv(rows: Sequence[Row]) -> Iterator[str]:
    """Lines with the columns that these rows use. The byte-order mark tells Excel it is UTF-8."""
    used = {name for row in rows for name in row} | {"manufacturer", "designation"}
    names = ["id", *(name for name in COLUMNS if name in used), "edition"]
    yield "\ufeff"
    yield from csv_lines([names])
    yield from csv_lines([row.get(name) for name in names] for row in rows)
