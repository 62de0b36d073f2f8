"""ISO 286 limits of shafts and bores, and the makers' tolerances of the rings that sit on them.

A size on a range's border belongs to the range below. Outside a table there is no figure.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from calculations.engine import tables
from calculations.engine.bearings import Row

Seat: TypeAlias = Literal["shaft", "housing"]
Ring: TypeAlias = Literal["inner", "outer"]
# What lies on a seat: a ring or washer, the rolling elements, a sleeve, or a follower's stud.
Surface: TypeAlias = Literal["ring", "raceway", "sleeve", "stud"]

_CLASSES = tuple(dict.fromkeys(line["class"] for line in tables.rows("iso286_limits")))
SHAFT_CLASSES = tuple(name for name in _CLASSES if name.islower())
HOUSING_CLASSES = tuple(name for name in _CLASSES if name.isupper())
PRECISION_CLASSES = ("PN", "P6X", "P6", "P5", "P4", "P4S", "P2", "SP", "UP", "Q3")
MAKERS = ("FAG", "IKO", "NTN")

_IKO_FAMILIES = (
    "machined_needle",
    "separable_needle",
    "drawn_cup",
    "needle_cage",
    "needle_cage_conrod",
    "combined_needle",
    "thrust_needle",
    "crossed_roller",
    "cam_follower",
    "track_roller",
    "spherical_plain",
    "rod_end",
    "ball_joint",
)
_NTN_FAMILIES = ("adjustable_needle", "linear_ball", "one_way_clutch", "textile")
_WITHOUT_SEATS = ("ball_joint", "linear_flat_cage", "linear_roller")
# Their rings take their size from the housing, or the catalogs give them no tolerance.
_WITHOUT_RING_TABLE = ("drawn_cup", "linear_ball", "one_way_clutch", "textile", "rod_end")
_STANDARD_PRECISION = {
    "spindle_ball": "P4S",
    "thrust_angular_ball": "P4",
    "thrust_angular_ball_double": "SP",
    "adjustable_needle": "P4",
}


@dataclass(frozen=True)
class Limits:
    """Deviations from the nominal diameter."""

    upper_um: float
    lower_um: float


def seat_limits(size_mm: float, tolerance_class: str) -> Limits | None:
    """
    >>> seat_limits(40, "k5")
    Limits(upper_um=13.0, lower_um=2.0)
    """
    return _limits(_line_for(size_mm, _class_lines(tolerance_class)))


def size_range_mm(tolerance_class: str) -> tuple[float, float]:
    """The table holds sizes over the first figure, up to and with the second."""
    lines = _class_lines(tolerance_class)
    return float(lines[0]["over_mm"]), float(lines[-1]["up_to_mm"])


def it_grade_um(size_mm: float, grade: int) -> float | None:
    line = _line_for(size_mm, tables.rows("iso286_grades", grade=str(grade)))
    return float(line["tolerance_um"]) if line else None


def letters_and_grade(tolerance_class: str) -> tuple[str, int]:
    letters = tolerance_class.rstrip("0123456789")
    return letters, int(tolerance_class[len(letters) :])


def catalog_of(row: Row) -> str:
    """Whose tables apply: the bearing's own maker's, else those that cover its family."""
    if row.get("manufacturer") in MAKERS:
        return str(row["manufacturer"])
    family = row["family"]
    return "IKO" if family in _IKO_FAMILIES else "NTN" if family in _NTN_FAMILIES else "FAG"


def has_tapered_bore(row: Row) -> bool:
    return str(row.get("bore_form", "")).startswith("taper")


def surface_of(row: Row, seat: Seat) -> Surface:
    if row["family"] == "cam_follower":
        return "stud"
    if seat == "housing":
        return "raceway" if row.get("outer_raceway_mm") and _lacks(row, "outer") else "ring"
    if has_tapered_bore(row):
        return "sleeve"
    return "ring" if row.get("bore_mm") else "raceway"


def seat_diameter_mm(row: Row, seat: Seat) -> float | None:
    """The diameter to which a tolerance class applies; None where there is no such seat.

    A cam follower's only seat is the hole for its stud, which counts as the housing.
    """
    family, surface = row["family"], surface_of(row, seat)
    if family in _WITHOUT_SEATS or row.get("series") == "JPU":
        return None
    if surface == "stud":
        size = seat == "housing" and (row.get("collar_diameter_mm") or row.get("stud_mm"))
    elif surface == "sleeve":
        size = row.get("adapter_shaft_mm") or row.get("withdrawal_shaft_mm")
    elif seat == "shaft":
        size = row.get("bore_mm") or row.get("inner_raceway_mm")
    elif family in ("track_roller", "rod_end", "insert_ball"):  # on a track, or in a sphere
        size = None
    else:
        size = row.get("outer_raceway_mm" if surface == "raceway" else "outer_diameter_mm")
    return float(size) if size else None


def standard_precision(row: Row) -> str:
    if str(row.get("designation", "")).endswith(".SP"):
        return "SP"
    return _STANDARD_PRECISION.get(row["family"], "PN")


def precisions_of(row: Row) -> tuple[str, ...]:
    """The classes that the tables hold for this kind of bearing."""
    lines = tables.rows("ring_tolerances", maker=catalog_of(row))
    held = {line["precision"] for line in lines if line["group"] == _group(row, line["precision"])}
    return tuple(name for name in PRECISION_CLASSES if name in held | {standard_precision(row)})


def ring_limits(row: Row, ring: Ring, precision: str | None = None) -> Limits | None:
    """Deviation of the mean bore or outside diameter. Of a cam follower, "outer" is its stud."""
    precision = precision or standard_precision(row)
    seat: Seat = "shaft" if ring == "inner" else "housing"
    size_mm, surface = seat_diameter_mm(row, seat), surface_of(row, seat)
    if size_mm is None or surface in ("raceway", "sleeve") or _lacks(row, ring):
        return None
    series = row.get("series", "")
    if surface == "stud":
        return _stud_limits(row, size_mm)
    if row["family"] == "rod_end":
        return _rod_end_bore_limits(series, size_mm)
    if series == "PB":
        return seat_limits(size_mm, "H7" if ring == "inner" else "h6")
    if row["family"] == "self_aligning_ball" and series == "112" and ring == "inner":
        return seat_limits(size_mm, "J7")
    if row["family"] == "crossed_roller" and series in ("CRBS", "CRBT", "CRBTF"):
        return _slim_limits(row, ring) if precision == "PN" else None
    group = _group(row, precision)
    lines = tables.rows(
        "ring_tolerances", maker=catalog_of(row), group=group, precision=precision, ring=ring
    )
    # A ring table includes the size at which it starts.
    if lines and size_mm == float(lines[0]["over_mm"]) and group != "vibrating_screen":
        return _limits(lines[0])
    return _limits(_line_for(size_mm, lines))


def _group(row: Row, precision: str) -> str:
    family, series = row["family"], str(row.get("series", ""))
    inch = "_inch" if row.get("size_system") == "inch" else ""
    if family in _WITHOUT_RING_TABLE or family == "cam_follower":
        return ""
    if family.startswith("tapered"):
        return "tapered_inch" if inch else "tapered_metric"
    if family.startswith("thrust"):
        return str(family) if "angular" in family else "thrust"
    if family == "insert_ball" and row.get("locking") != "fit":
        return "insert"
    if family == "spindle_ball":
        return "spindle"
    if family == "cylindrical_roller_double" and precision in ("SP", "UP"):
        return str(family)
    if family == "crossed_roller":
        return "crossed_roller_flanged" if series.startswith("CRBF") else "crossed_roller"
    if family == "spherical_plain":
        return f"plain{inch}"
    if family == "track_roller" and catalog_of(row) == "IKO":
        return f"track_roller{inch}"
    if "T41A" in str(row.get("designation", "")):
        return "vibrating_screen"
    return "radial" if family == "insert_ball" else f"radial{inch}"


def _stud_limits(row: Row, size_mm: float) -> Limits | None:
    if row.get("collar_diameter_mm") or row.get("series") == "CF-SFU":
        return None
    if row.get("size_system") == "inch":
        return Limits(25, 0)
    return seat_limits(size_mm, "h6" if row.get("series") == "CFS" else "h7")


def _rod_end_bore_limits(series: str, size_mm: float) -> Limits | None:
    own = {"PHSB": Limits(38, -13), "POSB": Limits(38, -13), "PHSA": Limits(63, -12)}
    return own.get(series) or seat_limits(size_mm, "H7")


def _slim_limits(row: Row, ring: Ring) -> Limits | None:
    for line in tables.rows("ring_slim_crossed_roller", series=row["series"]):
        if float(line["bore_mm"]) == row["bore_mm"]:
            return Limits(0, float(line[f"{ring}_lower_um"]))
    return None


def _lacks(row: Row, ring: Ring) -> bool:
    is_cage = row["family"] in ("needle_cage", "needle_cage_conrod", "thrust_needle")
    return is_cage or row.get(f"has_{ring}_ring") is False


def _class_lines(tolerance_class: str) -> tuple[dict[str, str], ...]:
    if tolerance_class not in _CLASSES:
        return ()
    return tables.rows("iso286_limits", **{"class": tolerance_class})


def _line_for(size_mm: float, lines: Iterable[dict[str, str]]) -> dict[str, str] | None:
    fitting = (x for x in lines if float(x["over_mm"]) < size_mm <= float(x["up_to_mm"]))
    return next(fitting, None)


def _limits(line: dict[str, str] | None) -> Limits | None:
    return Limits(float(line["upper_um"]), float(line["lower_um"])) if line else None
