"""The upper half of a bearing's section, in mm: x along the shaft from 0, y from the axis.

Bore, outside diameter and width are to scale. The inside is schematic.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calculations.engine.bearings import Row
from catalog.columns import FAMILY_NAMES

Point = tuple[float, float]


@dataclass(frozen=True)
class Shape:
    role: str  # ring, element or seal
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Section:
    inside_mm: float
    outside_mm: float
    width_mm: float
    inside_symbol: str
    shapes: list[Shape]


class _Canvas:
    """Takes shares of the width (u) and of the section's height (v), from the bore outwards."""

    def __init__(self, row: Row, inside_mm: float, outside_mm: float) -> None:
        self.row = row
        self.width, self.base = row["width_mm"], inside_mm / 2
        self.height = (outside_mm - inside_mm) / 2
        self.rows = 2 if row.get("rows", 1) > 1 else 1
        self.shapes: list[Shape] = []

    def polygon(self, role: str, *corners: Point) -> None:
        points = tuple((u * self.width, self.base + v * self.height) for u, v in corners)
        self.shapes.append(Shape(role, points))

    def box(self, role: str, u0: float, u1: float, v0: float, v1: float) -> None:
        self.polygon(role, (u0, v0), (u1, v0), (u1, v1), (u0, v1))

    def ball(self, u: float, radius_mm: float) -> None:
        angles = (math.tau * step / 32 for step in range(32))
        u_reach, v_reach = radius_mm / self.width, radius_mm / self.height
        self.polygon(
            "element", *((u + u_reach * math.cos(a), 0.5 + v_reach * math.sin(a)) for a in angles)
        )

    def centres(self) -> list[float]:
        return [0.5] if self.rows == 1 else [0.29, 0.71]

    def rings(self, wall: float) -> None:
        self.box("ring", 0, 1, 0, wall)
        self.box("ring", 0, 1, 1 - wall, 1)

    def seals(self, v0: float, v1: float) -> None:
        seal = self.row.get("seal", "open")
        if seal != "open":
            self.box("seal", 0.03, 0.08, v0, v1)
        if seal.endswith("both"):
            self.box("seal", 0.92, 0.97, v0, v1)


def _balls(canvas: _Canvas) -> None:
    radius_mm = min(0.29 * canvas.height, (0.36 if canvas.rows == 1 else 0.19) * canvas.width)
    wall = 0.5 - 0.62 * radius_mm / canvas.height
    canvas.box("ring", 0, 1, 0, wall)
    if canvas.row.get("axial_directions") == 1:
        low = 0.5 + radius_mm / canvas.height
        canvas.polygon(
            "ring", (0, 1), (0, 1 - wall), (0.5, 1 - wall), (0.5, low), (1, low + 0.04), (1, 1)
        )
    else:
        canvas.box("ring", 0, 1, 1 - wall, 1)
    for u in canvas.centres():
        canvas.ball(u, radius_mm)
    canvas.seals(wall, 1 - wall)


def _rollers(canvas: _Canvas) -> None:
    design, reach = canvas.row.get("design"), 0.32 if canvas.rows == 1 else 0.17
    ribless_inner, ribless_outer = design in ("NU", "NJ"), design in ("N", "NN")
    canvas.box("ring", 0, 1, 0, 0.25 if ribless_inner else 0.35)
    canvas.box("ring", 0, 1, 0.75 if ribless_outer else 0.65, 1)
    if design == "NJ":
        canvas.box("ring", 0, 0.5 - reach, 0.25, 0.35)
    for u in canvas.centres():
        canvas.box("element", u - reach, u + reach, 0.25, 0.75)
    canvas.seals(0.35, 0.65)


def _barrels(canvas: _Canvas) -> None:
    canvas.box("ring", 0, 1, 0, 0.3)
    arc = [(step / 12, 0.8 - 0.55 * (step / 12 - 0.5) ** 2) for step in range(13)]
    canvas.polygon("ring", (0, 1), *arc, (1, 1))
    reach = 0.3 if canvas.rows == 1 else 0.18
    for centre in canvas.centres():
        along = [centre + reach * (step / 4 - 1) for step in range(9)]
        top = [(u, 0.8 - 0.55 * (u - 0.5) ** 2) for u in along]
        bottom = [(u, v - 0.5 + 0.07 * ((u - centre) / reach) ** 2) for u, v in reversed(top)]
        canvas.polygon("element", *top, *bottom)


def _tapers(canvas: _Canvas) -> None:
    halves: list[Callable[[float], float]] = [lambda u: u]
    if canvas.rows == 2:
        halves = [lambda u: u / 2, lambda u: 1 - u / 2]
    for place in halves:
        for role, corners in (
            ("ring", ((0.08, 0), (1, 0), (1, 0.5), (0.86, 0.48), (0.88, 0.36), (0.08, 0.18))),
            ("ring", ((0, 1), (0, 0.6), (0.82, 0.86), (0.82, 1))),
            ("element", ((0.2, 0.207), (0.88, 0.36), (0.79, 0.85), (0.13, 0.641))),
        ):
            canvas.polygon(role, *((place(u), v) for u, v in corners))


def _crossed(canvas: _Canvas) -> None:
    canvas.rings(0.45)
    reach_mm = min(0.3 * canvas.height, 0.38 * canvas.width)
    u, v = reach_mm / canvas.width, reach_mm / canvas.height
    canvas.polygon("element", (0.5 - u, 0.5), (0.5, 0.5 + v), (0.5 + u, 0.5), (0.5, 0.5 - v))


def _needles(canvas: _Canvas) -> None:
    row = canvas.row
    floor = (row.get("inner_raceway_mm", 0) / 2 - canvas.base) / canvas.height
    floor = (floor if 0 < floor < 0.8 else 0.3) if row.get("has_inner_ring") else 0
    roof = 1 - (0.27 if row["family"] == "drawn_cup" else 0.45) * (1 - floor)
    if floor:
        canvas.box("ring", 0, 1, 0, floor)
    if row.get("has_outer_ring"):
        canvas.box("ring", 0, 1, floor + 0.35 * (roof - floor), 1)
    else:
        canvas.box("ring", 0, 1, floor + 0.3 * (1 - floor), floor + 0.7 * (1 - floor))  # the cage
    canvas.box("element", 0.12, 0.88, floor, roof if row.get("has_outer_ring") else 1)


def _washers(canvas: _Canvas) -> None:
    row = canvas.row
    is_ball = "ball" in row["family"]
    if not row.get("has_inner_ring"):
        canvas.box("ring", 0.25, 0.75, 0, 1)
        canvas.box("element", 0, 1, 0.2, 0.85)
        return
    double = row.get("axial_directions") == 2
    spans = [(0, 0.18), (0.4, 0.6), (0.82, 1)] if double else [(0, 0.3), (0.7, 1)]
    for number, (u0, u1) in enumerate(spans):
        on_shaft = number == (1 if double else 0)
        canvas.box("ring", u0, u1, 0 if on_shaft else 0.06, 0.96 if on_shaft else 1)
    for u in (0.29, 0.71) if double else (0.5,):
        if is_ball:
            canvas.ball(u, min(0.4 * canvas.height, (0.15 if double else 0.27) * canvas.width))
        else:
            canvas.box("element", 0.3, 0.7, 0.2, 0.8)


_BY_GROUP = {
    "Radial ball": _balls,
    "Radial roller": _rollers,
    "Thrust": _washers,
    "Needle": _needles,
}
_BY_FAMILY = {
    "barrel_roller": _barrels,
    "spherical_roller": _barrels,
    "tapered_roller": _tapers,
    "tapered_roller_pair": _tapers,
    "crossed_roller": _crossed,
    "track_roller": _needles,
}


def section_of(row: Row) -> Section | None:
    """None where the row lacks a size."""
    row = {name: value for name, value in row.items() if value is not None}  # as in an answer
    symbols = {"bore_mm": "d", "stud_mm": "d1", "inner_raceway_mm": "Fw"}
    inside = next((name for name in symbols if row.get(name)), None)
    outside_mm = row.get("outer_diameter_mm") or row.get("outer_raceway_mm")
    if not (inside and outside_mm and row.get("width_mm")) or row[inside] >= outside_mm:
        return None
    canvas = _Canvas(row, row[inside], outside_mm)
    draw = _BY_FAMILY.get(row["family"]) or _BY_GROUP.get(FAMILY_NAMES[row["family"]].group)
    if draw:
        draw(canvas)
    else:
        canvas.box("ring", 0, 1, 0, 1)
    return Section(row[inside], outside_mm, row["width_mm"], symbols[inside], canvas.shapes)
