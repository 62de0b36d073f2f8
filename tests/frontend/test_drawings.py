import re
from xml.etree import ElementTree

import pytest

from calculations.presenter.units import Units
from frontend.drawings import svg
from frontend.drawings.section import section_of
from tests.shipped import bearings, row


def test_every_catalog_row_is_drawn_to_scale():
    for name, bearing in bearings().items():
        section = section_of(bearing)
        sizes = [bearing.get(size) for size in ("bore_mm", "outer_diameter_mm", "width_mm")]
        if section is None:
            assert not all(sizes), name
            continue
        xs, ys = zip(*(point for shape in section.shapes for point in shape.points), strict=True)
        inside = sizes[0] or bearing.get("stud_mm") or bearing["inner_raceway_mm"]
        outside = sizes[1] or bearing["outer_raceway_mm"]
        drawn = (2 * min(ys), 2 * max(ys), min(xs), max(xs))
        assert drawn == pytest.approx((inside, outside, 0, sizes[2])), name
        assert "nan" not in svg.thumbnail(section), name


def test_a_null_is_drawn_like_an_absent_figure():
    nulls = dict.fromkeys(["rows", "seal", "inner_raceway_mm", "stud_mm"])
    for bearing in {bearing["family"]: bearing for bearing in bearings().values()}.values():
        assert section_of(nulls | bearing) == section_of(bearing)


@pytest.mark.parametrize(
    ("system", "labels"),
    [("metric", {"d 25", "D 52", "B 15"}), ("inch", {"d 0.9843", "D 2.0472", "B 0.5906"})],
)
def test_the_picture_has_the_bearings_proportions_and_sizes(system, labels):
    picture = ElementTree.fromstring(svg.dimensioned(section_of(row("6205")), Units(system)))
    points = " ".join(polygon.get("points") for polygon in picture.iter("polygon"))
    figures = [float(figure) for figure in re.split("[ ,]", points)]
    width, height = (max(axis) - min(axis) for axis in (figures[::2], figures[1::2]))
    assert width / height == pytest.approx(15 / 52, rel=0.005)
    assert {text.text for text in picture.iter("text")} == labels
