"""The Catalog page: what is there?"""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, QueryDict
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.engine.selection import SIZE_TOLERANCE_MM
from catalog import snapshot
from catalog.api.serializers import BearingFilterSerializer
from catalog.columns import COLUMNS, family_choices, value_label
from catalog.filters import filtered
from catalog.models import Bearing
from catalog.snapshot import Snapshot
from frontend import navigation
from frontend.inputs.form import Field, InputForm
from frontend.inputs.selection import SelectionForm

ROWS_PER_PAGE = 50
# name to sort by, heading, unit
HEADINGS = (
    ("designation", "Designation", ""),
    ("manufacturer", "Maker", ""),
    ("family", "Type", ""),
    ("inside_diameter_mm", "d", "mm"),
    ("outside_diameter_mm", "D", "mm"),
    ("width_mm", "B", "mm"),
    ("dynamic_rating_N", "C", "N"),
    ("static_rating_N", "C0", "N"),
    ("mass_kg", "Mass", "kg"),
)
BY_SIZE = "inside_diameter_mm,outside_diameter_mm,width_mm"


def _fields(catalog: Snapshot) -> list[Field]:
    def choice(name: str, label: str, choices: list[tuple[str, str]], wide: bool = False) -> Field:
        return Field(
            f"find_{name}", label, name, kind="choice", choices=choices, default="All", wide=wide
        )

    def span(column: str, label: str, unit: str) -> list[Field]:
        return [
            Field(f"find_{column}_min", f"{label}, from", f"{column}_min", unit),
            Field(f"find_{column}_max", f"{label}, to", f"{column}_max", unit),
        ]

    return [
        Field(
            "q", "Designation or sizes", "q", kind="text", default="6205, or 25x52x15", wide=True
        ),
        choice("family", "Type", family_choices(), wide=True),
        choice("manufacturer", "Maker", [(maker, maker) for maker in catalog.manufacturers]),
        Field("find_series", "Series", "series", kind="text", default="like 62"),
        *span("inside_diameter_mm", "Bore d", "mm"),
        *span("outside_diameter_mm", "Outside D", "mm"),
        *span("width_mm", "Width B", "mm"),
        Field("find_rating_min", "Rating C, from", "dynamic_rating_N_min", "N"),
        Field("find_static_min", "Rating C0, from", "static_rating_N_min", "N"),
        choice(
            "seal", "Sealing", [(s, value_label(s).capitalize()) for s in COLUMNS["seal"].values]
        ),
    ]


@require_safe
def catalog_page(request: HttpRequest) -> HttpResponse:
    catalog, units = snapshot.current(), navigation.units_of(request)
    form = InputForm(request.GET, _fields(catalog), units)
    sort = request.GET.get("sort", "")
    if sort.removeprefix("-") not in (name for name, _, _ in HEADINGS):
        sort = ""
    criteria = form.payload()
    if units.system == "inch":  # 1.1811 in is to find 30 mm
        for name in criteria:
            if name.endswith(("_mm_min", "_mm_max")):
                criteria[name] += SIZE_TOLERANCE_MM * (1 if name.endswith("max") else -1)
    if sort or "q" not in criteria:
        criteria["ordering"] = sort or BY_SIZE
    context: dict[str, Any] = {"sort": sort}
    if asked := form.validated(BearingFilterSerializer, criteria, catalog):
        found = filtered(Bearing.objects.all(), asked.validated_data).values_list("id", flat=True)
        current = Paginator(found, ROWS_PER_PAGE).get_page(request.GET.get("page"))
        rows = [catalog.bearings[key] for key in current if key in catalog.bearings]
        context |= {
            "page": current,
            "no_such_page": request.GET.get("page", "") not in ("", str(current.number)),
            "rows": rows,
            "edition_notes": sorted({row["edition_note"] for row in rows if "edition_note" in row}),
            "headings": list(_headings(request, sort)),
            "export_url": navigation.link(reverse("api-bearings-csv"), QueryDict(), **criteria),
        }
    travelling = SelectionForm(request.GET, units, catalog)
    return navigation.page(request, "catalog/page.html", context, form, travelling=travelling)


def _headings(request: HttpRequest, sort: str) -> Any:
    for name, label, unit in HEADINGS:
        direction = {name: "ascending", f"-{name}": "descending"}.get(sort, "")
        url = navigation.link(
            request.path, request.GET, sort=f"-{name}" if sort == name else name, page=None
        )
        yield {"label": label, "unit": unit, "direction": direction, "url": url}
