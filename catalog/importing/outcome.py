"""What an import is told, and what it reports."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import orjson

from catalog.editing import Difference
from catalog.importing.mapping import Mapped

MOST_ERRORS = 200
EMPTY_CELLS = ("keep", "clear")


@dataclass(frozen=True)
class Options:
    manufacturer: str = ""  # for rows that name none
    family: str = ""  # likewise; or a kind of accessory
    columns: Mapping[str, str] = field(default_factory=dict)  # by letter or header
    empty_cells: str = "keep"
    decimal_mark: str = ""
    sheet: str = ""
    encoding: str = ""


@dataclass(frozen=True)
class Error:
    row: int | None  # in the file
    column: str | None  # its letter; None if the sheet lacks it
    attr: str | None  # the catalog's name for it
    detail: str
    code: str = "invalid"

    def __str__(self) -> str:
        where = [f"row {self.row}"] * bool(self.row) + [f"column {self.column}"] * bool(self.column)
        text = ", ".join(where) + f" ({self.attr})" * bool(self.attr)
        return f"{text[:1].upper()}{text[1:]}: {self.detail}".strip(": ")


@dataclass(frozen=True)
class RowChange:
    row: int
    name: str
    difference: Difference  # with its company data


@dataclass
class Outcome:
    columns: list[Mapped]
    notes: list[str]
    changes: list[RowChange] = field(default_factory=list)
    unchanged: int = 0
    errors: list[Error] = field(default_factory=list)  # the first `MOST_ERRORS`
    error_count: int = 0
    saved: bool = False

    @property
    def created(self) -> int:
        return sum(change.difference.before is None for change in self.changes)

    @property
    def updated(self) -> int:
        return len(self.changes) - self.created

    @property
    def digest(self) -> str:
        """Tells whether an import would still do what its dry run showed."""
        digest = hashlib.sha256()
        for change in self.changes:
            found = change.difference
            figures = [found.id, found.before, found.after]
            digest.update(orjson.dumps(figures, option=orjson.OPT_SORT_KEYS))
        return digest.hexdigest()

    def refuse(self, row: int | None, attr: str, detail: str, code: str = "invalid") -> None:
        letter = next((each.letter for each in self.columns if each.feeds(attr)), None)
        self.add(Error(row, letter, attr, detail, code))

    def add(self, error: Error) -> None:
        self.error_count += 1
        if len(self.errors) < MOST_ERRORS:
            self.errors.append(error)

    def first_changes(self, count: int) -> list[dict[str, Any]]:
        """Changes of stored parts come first: they are what can do harm."""
        changes = sorted(self.changes, key=lambda change: change.difference.before is None)
        return [{"row": c.row, "name": c.name, **vars(c.difference)} for c in changes[:count]]
