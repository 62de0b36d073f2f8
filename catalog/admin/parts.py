from functools import partial
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.forms import modelform_factory
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.urls import reverse

from catalog.columns import COLUMNS, family_choices, kind_choices
from catalog.filters import filtered
from catalog.forms import PartForm, column_field, editable_columns
from catalog.models import Accessory, Bearing, Edition, Manufacturer, Part, Series
from catalog.shipped import plain_number

admin.site.site_header = admin.site.site_title = "Bearing Bench"
admin.site.index_title = "Catalog and users"
admin.site.enable_nav_sidebar = False  # the lists need the width


def _figure(name: str) -> Any:
    """A list column that is headed by its symbol and unit."""

    @admin.display(description=f"{COLUMNS[name].symbol} [{COLUMNS[name].unit}]", ordering=name)
    def cell(part: Part) -> float | None:
        value = getattr(part, name)
        return None if value is None else plain_number(value)

    cell.__name__ = name
    return cell


@admin.register(Manufacturer)
class ManufacturerAdmin(admin.ModelAdmin[Manufacturer]):
    search_fields = ("name",)

    def get_readonly_fields(self, request: HttpRequest, obj: Manufacturer | None = None) -> Any:
        """The ids of a maker's parts follow from its name."""
        return ("name",) if obj else ()


@admin.register(Edition)
class EditionAdmin(admin.ModelAdmin[Edition]):
    list_display = ("source", "manufacturer", "title", "year")

    def get_readonly_fields(self, request: HttpRequest, obj: Edition | None = None) -> Any:
        return ("source", "manufacturer") if obj else ()


@admin.register(Series)
class SeriesAdmin(admin.ModelAdmin[Series]):
    list_display = ("name", "manufacturer")
    list_filter = ("manufacturer",)
    search_fields = ("name", "manufacturer__name")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Series]:
        return super().get_queryset(request).select_related("manufacturer")

    def get_readonly_fields(self, request: HttpRequest, obj: Series | None = None) -> Any:
        return ("manufacturer",) if obj else ()


class PartAdmin(admin.ModelAdmin[Any]):
    """The form is built for the part's family or kind, which is chosen before a part is added."""

    type_choices: dict[str, str]
    list_select_related = ("manufacturer", "series__manufacturer", "edition__manufacturer")
    search_fields = ("key",)
    autocomplete_fields = ("series",)
    search_help_text = "Part of a designation, or sizes like 25x52x15."
    save_on_top = True

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Any], search_term: str
    ) -> tuple[QuerySet[Any], bool]:
        if not search_term.strip():
            return queryset, False
        return queryset.filter(id__in=filtered(queryset, {"q": search_term}).values("id")), False

    def add_view(
        self, request: HttpRequest, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        if self._type(request, None) in self.type_choices or not self.has_add_permission(request):
            return super().add_view(request, form_url, extra_context)
        context = {
            **self.admin_site.each_context(request),
            "title": f"Add {self.opts.verbose_name}: which {self.model.type_column}?",
            "parameter": self.model.type_column,
            "choices": self.type_choices,
        }
        return TemplateResponse(request, "admin/catalog/choose_type.html", context)

    def get_readonly_fields(self, request: HttpRequest, obj: Part | None = None) -> Any:
        """Other systems know a part by its id, which follows from maker and designation."""
        return ("manufacturer", "designation", self.model.type_column) if obj else ()

    def get_fieldsets(self, request: HttpRequest, obj: Part | None = None) -> Any:
        identity = ["manufacturer", "designation", "series", "edition"]
        if obj:
            identity.insert(2, self.model.type_column)
        family_or_kind = self._type(request, obj)
        figures = [column.name for column in editable_columns(family_or_kind, obj)]
        if not self.has_change_permission(request, obj) and obj:
            # Django reads what it shows as plain text from the object, not from the form.
            for name in figures:
                setattr(obj, name, getattr(obj, name, obj.attributes.get(name)))
        return [
            (None, {"fields": identity}),
            (self.type_choices[family_or_kind], {"fields": figures}),
        ]

    def get_form(
        self, request: HttpRequest, obj: Part | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        family_or_kind = self._type(request, obj)
        columns = editable_columns(family_or_kind, obj)
        members = {"columns": columns, "family_or_kind": family_or_kind}
        fields = {column.name: column_field(column) for column in columns}
        form = type("PartForm", (PartForm,), members | fields)
        own = [name for name in fields if hasattr(self.model, name)]
        identity = (
            ["series", "edition"] if obj else ["manufacturer", "designation", "series", "edition"]
        )
        with_widgets: Any = partial(self.formfield_for_dbfield, request=request)
        return modelform_factory(
            self.model,
            form=form,
            fields=[*identity, *own],
            formfield_callback=with_widgets,
            labels={name: str(field.label) for name, field in fields.items()},
        )

    def has_delete_permission(self, request: HttpRequest, obj: Part | None = None) -> bool:
        """A shipped row would come back with the next upgrade."""
        return super().has_delete_permission(request, obj) and not (obj and obj.shipped_digest)

    def _type(self, request: HttpRequest, part: Part | None) -> str:
        column = self.model.type_column
        return str(getattr(part, column) if part else request.GET.get(column, ""))


@admin.register(Bearing)
class BearingAdmin(PartAdmin):
    type_choices = dict(family_choices())
    list_display = (
        "designation",
        "manufacturer",
        "family",
        *map(_figure, ("bore_mm", "outer_diameter_mm", "width_mm")),
        *map(_figure, ("dynamic_radial_N", "dynamic_axial_N")),
        "edition",
    )
    list_filter = ("manufacturer", "family")

    def view_on_site(self, obj: Bearing) -> str:
        return reverse("bearing", args=[obj.id])


@admin.register(Accessory)
class AccessoryAdmin(PartAdmin):
    type_choices = dict(kind_choices())
    list_display = (
        "designation",
        "manufacturer",
        "kind",
        *map(_figure, ("bore_mm", "width_mm")),
        "edition",
    )
    list_filter = ("manufacturer", "kind")
