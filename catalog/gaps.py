"""Sizes that a maker offers but the shipped catalog lacks."""

from dataclasses import dataclass
from math import inf

from catalog.columns import read_fixture


@dataclass(frozen=True)
class Gap:
    manufacturer: str
    family: str
    from_mm: float
    to_mm: float
    missing: str


GAPS = [
    Gap(
        row["manufacturer"],
        row["family"],
        float(row["from_mm"]),
        float(row["to_mm"] or inf),
        row["missing"],
    )
    for row in read_fixture("gaps.csv")
]


def gaps_between(from_mm: float | None, to_mm: float | None) -> list[Gap]:
    return [gap for gap in GAPS if gap.from_mm <= (to_mm or inf) and gap.to_mm >= (from_mm or 0)]
