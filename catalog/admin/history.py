"""Who changed what, with the old value beside the new, and the way back."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import quote
from django.core.exceptions import PermissionDenied
from django.db.models import Func, IntegerField, OuterRef, QuerySet, Subquery
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.template.response import TemplateResponse
from django.urls import path, reverse
from django.utils.html import format_html

from catalog.columns import COLUMNS
from catalog.history import CannotRevert, Reversal, cell_text, column_label, revert
from catalog.models import Change, ChangeSet

_SHOWN = 50
_ORDER = {name: place for place, name in enumerate(COLUMNS)}
_MODELS = {"bearing": "bearing", "accessory": "accessory", "company": "companydata"}


def _changes_url(change_set_id: int) -> str:
    return f"{reverse('admin:catalog_change_changelist')}?change_set={change_set_id}"


def _old_and_new(change: Change) -> str:
    before = change.before or {}
    names = sorted(change.after, key=lambda name: _ORDER.get(name, len(_ORDER)))
    is_deleted = change.after.get("designation", "") is None
    context = {
        "summary": "Added" if change.before is None else "Deleted" if is_deleted else "",
        "cells": [
            (column_label(n), cell_text(n, before.get(n)), cell_text(n, change.after[n]))
            for n in names
        ],
    }
    return render_to_string("admin/catalog/old_and_new.html", context)


class HistoryAdmin(admin.ModelAdmin[Any]):
    """Nobody edits the history. A revert needs the right to change what it would change."""

    list_display_links = None
    list_per_page = _SHOWN

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def get_urls(self) -> list[Any]:
        view = self.admin_site.admin_view(self.revert_view)
        name = f"catalog_{self.opts.model_name}_revert"
        return [path("<int:id>/revert/", view, name=name), *super().get_urls()]

    def change_view(
        self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        return redirect("../revert/")

    def changes_of(self, id: int) -> QuerySet[Change]:
        raise NotImplementedError

    @admin.display(description="")
    def way_back(self, record: Any) -> str:
        url = reverse(f"admin:catalog_{self.opts.model_name}_revert", args=[record.id])
        return format_html('<a href="{}">Revert…</a>', url)

    def revert_view(self, request: HttpRequest, id: int) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        changes = list(self.changes_of(id))
        if not changes:
            raise Http404
        rights = {f"catalog.change_{_MODELS[change.subject]}" for change in changes}
        if not request.user.has_perms(rights):
            raise PermissionDenied
        origin = changes[0].change_set
        what = f"change set {origin.id}"
        if self.model is Change:
            what = f"{changes[0].part_id} in {what}"
        if request.method != "POST":
            reasons = Reversal(changes).reasons
        else:
            try:
                change_set = revert(request.user, changes, f"Revert of {what}")
            except CannotRevert as refusal:
                reasons = refusal.reasons
            else:
                self.message_user(request, f"Reverted {what}.")
                return redirect(_changes_url(change_set.id))
        context = {
            **self.admin_site.each_context(request),
            "title": f"Revert {what}",
            "origin": origin,
            "reasons": reasons[:_SHOWN],
            "more_reasons": len(reasons[_SHOWN:]),
            "changes": [(change, _old_and_new(change)) for change in changes[:_SHOWN]],
            "more_changes": len(changes[_SHOWN:]),
            "has_new_parts": any(change.before is None for change in changes),
            "back": _changes_url(origin.id),
        }
        status = 409 if request.method == "POST" else 200
        return TemplateResponse(request, "admin/catalog/revert.html", context, status=status)


@admin.register(ChangeSet)
class ChangeSetAdmin(HistoryAdmin):
    list_display = ("number", "when", "who", "source", "note", "size", "way_back")
    list_filter = ("source", "time", "user_name")
    search_fields = ("note", "user_name")
    search_help_text = "A user, or words of a note."

    def get_queryset(self, request: HttpRequest) -> QuerySet[ChangeSet]:
        changes = Change.objects.filter(change_set=OuterRef("id")).order_by()
        count = changes.values(count=Func("id", function="COUNT", output_field=IntegerField()))
        sets: QuerySet[ChangeSet] = super().get_queryset(request).annotate(count=Subquery(count))
        return sets

    def changes_of(self, id: int) -> QuerySet[Change]:
        return Change.objects.filter(change_set__id=id)

    @admin.display(description="Set", ordering="id")
    def number(self, change_set: ChangeSet) -> int:
        return change_set.id

    @admin.display(description="Time [UTC]", ordering="id")
    def when(self, change_set: ChangeSet) -> str:
        return f"{change_set.time:%Y-%m-%d %H:%M}"

    @admin.display(ordering="user_name")
    def who(self, change_set: ChangeSet) -> str:
        return change_set.user_name or "a command"

    @admin.display(description="Changes")
    def size(self, change_set: Any) -> str:
        text = f"{change_set.count:,} change{'s' * (change_set.count != 1)}"
        return format_html('<a href="{}">{}</a>', _changes_url(change_set.id), text)


@admin.register(Change)
class ChangeAdmin(HistoryAdmin):
    list_display = ("part", "old_and_new", "made", "way_back")
    list_filter = ("subject", "change_set__source", "change_set__user_name")
    list_select_related = ("change_set",)
    search_fields = ("part_id",)
    search_help_text = "Part of an id, like fag-6205."

    def changes_of(self, id: int) -> QuerySet[Change]:
        return Change.objects.filter(id=id)

    @admin.display(ordering="part_id")
    def part(self, change: Change) -> str:
        model = "accessory" if change.subject == Change.Subject.ACCESSORY else "bearing"
        url = reverse(f"admin:catalog_{model}_change", args=[quote(change.part_id)])
        subject = change.get_subject_display()
        return format_html('<a href="{}">{}</a><br>{}', url, change.part_id, subject)

    @admin.display(description="Old and new")
    def old_and_new(self, change: Change) -> str:
        return _old_and_new(change)

    @admin.display(description="Who and when [UTC]", ordering="id")
    def made(self, change: Change) -> str:
        origin = change.change_set
        return format_html(
            '{}, {}<br><a href="{}">Set {}</a> ({})',
            origin.user_name or "a command",
            f"{origin.time:%Y-%m-%d %H:%M}",
            _changes_url(origin.id),
            origin.id,
            origin.get_source_display(),
        )
