"""What is known about designations, read from the CSV files beside this one."""

import csv
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from catalog.columns import FAMILY_NAMES


@dataclass(frozen=True)
class Series:
    name: str
    family: str
    size: str  # the way in which the size is written
    maker: str  # whose codes follow, unless a maker is named
    same_as: str
    sets: dict[str, str]
    meaning: str
    size_meaning: str


@dataclass(frozen=True)
class Code:
    pattern: re.Pattern[str]
    sets: dict[str, str]  # a star stands for the code itself
    meaning: str


def _read(name: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in text.split())


MAKERS = {
    name: row["maker"]
    for row in _read("makers.csv")
    for name in (row["maker"].upper(), *row["also_written"].split())
}
SERIES = {
    name: Series(
        name=name,
        family=row["family"],
        size=row["size"],
        maker=row["maker"],
        same_as=row["same_as"] or name,
        sets=_pairs(row["sets"]),
        meaning=row["meaning"],
        size_meaning=row["size_meaning"],
    )
    for row in _read("series.csv")
    for name in row["series"].split()
}
PROPERTIES = {row["name"]: row for row in _read("properties.csv")}
_CODES = _read("codes.csv")
ANY_PREFIX = re.compile(
    "({})[ .-]*".format(
        "|".join(
            sorted(
                (c for row in _CODES if row["place"] == "prefix" for c in row["codes"].split()),
                key=len,
                reverse=True,
            )
        )
    )
)


@cache
def codes_for(place: str, family: str, maker: str) -> list[Code]:
    """One code means different things on different bearings. Without a maker, all makers' count."""
    scopes = {family, FAMILY_NAMES[family].group.replace(" ", "_")}
    return [
        Code(re.compile(code), _pairs(row["sets"]), row["meaning"])
        for row in _CODES
        if row["place"] == place
        and (not row["used_in"] or scopes.intersection(row["used_in"].split()))
        and (not row["makers"] or not maker or maker in row["makers"].split())
        for code in row["codes"].split()
    ]
