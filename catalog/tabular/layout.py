"""Finds the separator, the header and a row of units in the first rows of a text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from catalog.tabular.columns import split_unit
from catalog.tabular.limits import HEAD_ROWS, MAX_CATALOG_COLUMNS
from catalog.tabular.workbook_process import EXACT

IsKnown = Callable[[str], bool]

# Where two do equally well, the earlier wins: a comma may also be a decimal mark.
SEPARATORS = ("\t", ";", "|", ",", "  ", " ")
_SPACES = {"  ": re.compile(r"\s{2,}|\t"), " ": re.compile(r"\s+(?![\s\[(])")}
_FIGURE = re.compile(r"(?!1 ?/ ?[a-z])[-+−]?[.,]?\d", re.IGNORECASE)
_COMMON_UNIT = re.compile(
    r"[\[(].*[\])]|(da|k|m)?nm?|lb[fs]?|kgf?|mm|in|rpm"
    r"|[1ru] ?/ ?min|min(.?.?[1¹])?|m?s|h|%|.?[cf]|-+",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Layout:
    encoding: str
    separator: str
    headers: list[str]  # all empty if the table has none
    rows_above: int  # above the first row of data
    skipped: int  # rows with figures above the header
    known: int  # how many of the headers the caller knows
    evenness: float  # the share of the rows that have as many cells as the header

    @property
    def merit(self) -> tuple[int, bool, float]:
        return self.known, len(self.headers) > 1, round(self.evenness, 1)

    @property
    def is_spaced(self) -> bool:
        return self.separator in _SPACES


def lines_of(content: bytes, encoding: str) -> Iterator[str]:
    return io.TextIOWrapper(io.BytesIO(content), encoding)


def records(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    if spaces := _SPACES.get(separator):
        return (spaces.split(line.strip()) for line in lines)
    # Strict, or an open quotation mark would swallow the rest of the file.
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)


def find_layout(content: bytes, encoding: str, separator: str, is_known: IsKnown) -> Layout:
    head: list[list[str]] = []
    with suppress(csv.Error, UnicodeError):  # reported with its row when the rows are read
        for record in islice(records(lines_of(content, encoding), separator), HEAD_ROWS):
            head.append([_tidy(cell) for cell in record[: MAX_CATALOG_COLUMNS + 1]])
    filled = [(number, row) for number, row in enumerate(head, 1) if any(row)]
    if not filled:
        return Layout(encoding, separator, [""], 0, 0, 0, 0)

    def known(headers: list[str]) -> int:
        return sum(is_known(header) for header in headers if header)

    candidates = [
        _with_units(filled[place : place + 2])
        for place, (_, row) in enumerate(filled)
        if _is_wording(row)
    ]
    best = max(candidates, key=lambda found: (known(found[1]), -found[0]), default=(0, []))
    rows_above, headers = best if known(best[1]) > 1 else _by_shape(filled, candidates)
    widths = [len(row) for number, row in filled if number > rows_above]
    evenness = widths.count(len(headers)) / max(len(widths), 1)
    skipped = sum(number <= rows_above and any(map(_FIGURE.match, row)) for number, row in filled)
    return Layout(encoding, separator, headers, rows_above, skipped, known(headers), evenness)


def _tidy(cell: str) -> str:
    return " ".join(re.sub(f"[{EXACT}\ufeff\u200b]", "", cell[:200]).split())


def _is_wording(row: list[str]) -> bool:
    return 2 * sum(bool(_FIGURE.match(cell)) for cell in row) < sum(map(bool, row))


def _with_units(rows: list[tuple[int, list[str]]]) -> tuple[int, list[str]]:
    """The first row as the header, joined with the second if that holds units."""
    (number, headers), (next_number, below) = rows[0], rows[-1]
    are_units = any(map(_COMMON_UNIT.fullmatch, below)) and not any(map(_FIGURE.match, below))
    if next_number == number or not are_units:
        return number, headers
    joined = list(headers)
    for place, (header, cell) in enumerate(zip(headers, below, strict=False)):
        unit = cell.strip("[]() -–")
        if unit and unit not in (header, split_unit(header)[1]):
            joined[place] = f"{header} [{unit}]".strip()
    return next_number, joined


def _by_shape(
    filled: list[tuple[int, list[str]]], candidates: list[tuple[int, list[str]]]
) -> tuple[int, list[str]]:
    """Where no names tell: the fullest row of words above the figures, if it spans the table."""
    figures = [(number, row) for number, row in filled if not _is_wording(row)] or filled[-1:]
    width = Counter(len(row) for _, row in figures).most_common(1)[0][0]
    first, first_row = next((number, row) for number, row in figures if len(row) == width)
    above = [found for found in candidates if found[0] < first or len(filled) == 1]
    best = max(above, key=lambda found: sum(map(bool, found[1])), default=(0, []))
    if 2 * sum(map(bool, best[1])) > sum(map(bool, first_row)):
        return best
    return first - 1, [""] * width
