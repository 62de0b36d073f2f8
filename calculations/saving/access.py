"""Who reaches what. Every route starts from one of these, so others' work is simply not found."""

import re
from typing import Any

from django.db.models import Q, QuerySet, Value

from calculations.models import Calculation, Project


def own_projects(user: Any) -> QuerySet[Project]:
    return _projects(Q(owner=user.pk)) if user.is_authenticated else Project.objects.none()


def readable_projects(user: Any) -> QuerySet[Project]:
    if not user.is_authenticated:
        return Project.objects.none()
    return _projects(Q(owner=user.pk) | Q(id__in=user.shared_projects.values("id")))


def linked_projects(token: str | None) -> QuerySet[Project]:
    """One or none. A link ends with its owner's account."""
    if not re.fullmatch(r"[\w-]{1,64}", token or "", re.ASCII):
        return Project.objects.none()
    return _projects(Q(link_token=token, owner__is_active=True))


def own_calculations(user: Any) -> QuerySet[Calculation]:
    return _within(own_projects(user))


def readable_calculations(user: Any) -> QuerySet[Calculation]:
    return _within(readable_projects(user))


def linked_calculations(token: str | None) -> QuerySet[Calculation]:
    """Marked, so that `record_of` gives each as a visitor may see it."""
    return _within(linked_projects(token)).annotate(by_link=Value(True))


def _projects(condition: Q) -> QuerySet[Project]:
    return Project.objects.filter(condition).select_related("owner")


def _within(projects: QuerySet[Project]) -> QuerySet[Calculation]:
    found = Calculation.objects.filter(project__in=projects)
    return found.select_related("project__owner").defer("record")
