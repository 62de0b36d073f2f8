"""A section as inline SVG. The stylesheet colours it by the shapes' roles."""

from collections.abc import Callable

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calculations.engine.bearings import Row
from calculations.presenter.units import Units
from frontend.drawings.section import Point, Section, section_of

_THUMBNAIL_PX = 30
_HEIGHT_PX, _WIDEST_PX, _TOP_PX, _LEFT_PX = 190, 150, 30, 46


def _polygons(section: Section, place: Callable[[float, float], Point]) -> SafeString:
    return format_html_join(
        "",
        '<polygon class="{}" points="{}"/>',
        (
            (shape.role, " ".join("{:.1f},{:.1f}".format(*place(*point)) for point in shape.points))
            for shape in section.shapes
        ),
    )


def thumbnail(section: Section) -> SafeString:
    """The upper half alone, as large as fits."""
    height_mm = (section.outside_mm - section.inside_mm) / 2
    scale = (_THUMBNAIL_PX - 2) / max(height_mm, section.width_mm)
    middle_mm = (section.outside_mm + section.inside_mm) / 4

    def place(x: float, y: float) -> Point:
        centre = _THUMBNAIL_PX / 2
        return centre + (x - section.width_mm / 2) * scale, centre - (y - middle_mm) * scale

    return format_html(
        '<svg class="section thumbnail" viewBox="0 0 {0} {0}" aria-hidden="true">{1}</svg>',
        _THUMBNAIL_PX,
        _polygons(section, place),
    )


def dimensioned(section: Section, units: Units) -> SafeString:
    scale = min(_HEIGHT_PX / section.outside_mm, _WIDEST_PX / section.width_mm)
    left, right = _LEFT_PX, _LEFT_PX + section.width_mm * scale
    outer, inner = section.outside_mm / 2 * scale, section.inside_mm / 2 * scale
    axis, top = _TOP_PX + outer, _TOP_PX
    inside, outside, width = (
        units.number(size, "mm")
        for size in (section.inside_mm, section.outside_mm, section.width_mm)
    )

    def diameter(x: float, edge: float, radius: float, label: str) -> SafeString:
        high, low = axis - radius, axis + radius
        path = (
            f"M{edge:.1f},{high:.1f}H{x:.1f}V{low:.1f}H{edge:.1f}"
            f"M{x - 2.5:.1f},{high + 7:.1f}l2.5,-7l2.5,7M{x - 2.5:.1f},{low - 7:.1f}l2.5,7l2.5,-7"
        )
        turn = f"translate({x - 5:.1f},{axis:.1f}) rotate(-90)"
        return format_html(
            '<path class="dimension" d="{}"/><text transform="{}">{}</text>', path, turn, label
        )

    return format_html(
        '<svg class="section" viewBox="0 0 {width} {height}" width="{width}" role="img" '
        'aria-label="Section: {inside} by {outside} by {breadth} {unit}">'
        '<path class="outline" d="{outline}"/>{upper}{lower}<path class="axis" d="{axis}"/>'
        '{bore}{outer}<path class="dimension" d="{span}"/>'
        '<text x="{middle}" y="13">B {breadth}</text></svg>',
        width=round(right + _LEFT_PX),
        height=round(axis + outer + 6),
        inside=inside,
        outside=outside,
        breadth=width,
        unit=units.of("mm").label,
        outline=f"M{left},{top}V{axis + outer:.1f}M{right:.1f},{top}V{axis + outer:.1f}",
        upper=_polygons(section, lambda x, y: (left + x * scale, axis - y * scale)),
        lower=_polygons(section, lambda x, y: (left + x * scale, axis + y * scale)),
        axis=f"M{left - 7},{axis:.1f}H{right + 7:.1f}",
        bore=diameter(left - 22, left - 2, inner, f"{section.inside_symbol} {inside}"),
        outer=diameter(right + 32, right + 2, outer, f"D {outside}"),
        span=f"M{left},{top - 2}V{top - 12}H{right:.1f}V{top - 2}",
        middle=f"{(left + right) / 2:.1f}",
    )


_LOOK = {
    'class="ring"': 'fill="#dfe5ec" stroke="#1c2733" stroke-width="0.7"',
    'class="element"': 'fill="#fff" stroke="#1c2733" stroke-width="0.7"',
    'class="seal"': 'fill="#1c2733"',
    'class="outline"': 'fill="none" stroke="#1c2733" stroke-width="0.7"',
    'class="axis"': 'fill="none" stroke="#55616e" stroke-width="0.5"',
    'class="dimension"': 'fill="none" stroke="#55616e" stroke-width="0.5"',
    'class="section"': 'xmlns="http://www.w3.org/2000/svg" font-size="11" text-anchor="middle"',
}


def standalone(row: Row, units: Units) -> str | None:
    """A file that needs no stylesheet. None where the row lacks a size."""
    if not (section := section_of(row)):
        return None
    text = str(dimensioned(section, units))
    for name, look in _LOOK.items():
        text = text.replace(name, look)
    return text
