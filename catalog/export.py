"""The catalog as a CSV file."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from calculations.engine.bearings import Row
from catalog.columns import COLUMNS

# A spreadsheet would run a cell that starts with one of these as a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


class _Line:
    """A file whose `write` hands back what it is given."""

    def write(self, text: str) -> str:
        return text


def catalog_csv(rows: Sequence[Row]) -> Iterator[str]:
    """Lines with the columns that these rows use. The byte-order mark tells Excel it is UTF-8."""
    used = {name for row in rows for name in row} | {"manufacturer", "designation"}
    names = ["id", *(name for name in COLUMNS if name in used), "edition"]
    yield "\ufeff"
    yield from csv_lines([names])
    yield from csv_lines([row.get(name) for name in names] for row in rows)


def csv_lines(rows: Iterable[Iterable[Any]]) -> Iterator[str]:
    writer = csv.writer(_Line())
    return (writer.writerow([_cell(value) for value in row]) for row in rows)


def _cell(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
    return f"{value:.15g}"
