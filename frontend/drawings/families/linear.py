"""Linear bearings."""

from frontend.drawings.canvas import Canvas
from frontend.drawings.families.rollers import ribbed
from frontend.drawings.geometry import Note, centred, inset, rectangle

_MOST_ELEMENTS = 14


def _centres(start: float, end: float, radius: float) -> list[float]:
    count = max(min(int((end - start) / (2 * radius)), _MOST_ELEMENTS), 1)
    return [start + (end - start) * (number + 0.5) / count for number in range(count)]


def bushing(c: Canvas) -> None:
    radius, pocket = min(0.27 * c.height, 0.1 * c.width), inset(c.outer_span, 0.13)
    c.outer_ring(ribbed(c.outer_span, [pocket], c.bore + 2 * radius, c.bore + radius, "lr"))
    for x in _centres(*pocket, radius):
        c.ball((x, c.bore + radius), radius)
    c.seals(c.outer_span, c.bore, c.bore + radius)


def flat_cage(c: Canvas) -> None:
    """Across the track, one row."""
    width = c.size("row_width_mm", c.width)
    left, right = centred(c.size("roller_length_mm", 0.7 * width, 0, width), (0, width))
    c.add_once("cage", rectangle(0, width, -0.6 * c.top, 0.6 * c.top))
    c.add_once("element", rectangle(left, right, -c.top, c.top))
    c.length("row_width_mm" if "row_width_mm" in c.row else "width_mm", (0, width), c.top)
    c.length("roller_length_mm", (left, right), -c.top)
    c.diameter("roller_diameter_mm", right, c.top, "right")
    if c.rows == 2:
        c.section.notes.append(Note("one of two rows"))


def roller_block(c: Canvas) -> None:
    """Along the track: the rollers carry below and return above."""
    height, length = 2 * c.top, c.width
    radius = min(0.13 * height, 0.05 * length)
    start, end = inset((0, length), 0.14)
    c.add_once("ring", rectangle(0, length, radius, height))
    c.add_once("hole", rectangle(start - 2 * radius, end + 2 * radius, radius, 6 * radius))
    c.add_once("ring", rectangle(start + radius, end - radius, 2 * radius, 4 * radius))
    for x in _centres(start, end, radius):
        for y in (radius, 5 * radius):
            c.ball((x, y), radius, once=True)
    for x in (start - 0.5 * radius, end + 0.5 * radius):
        c.ball((x, 3 * radius), radius, once=True)
    c.length("length_mm", (0, length), height, "L")
    c.dimension("height_mm", (length, 0), (length, height), "right", "H")
