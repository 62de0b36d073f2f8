"""The Fits section of the Bearing page."""

from typing import Any

from django import template
from django.template import Context
from django.urls import reverse

from calculations.engine.bearings import Row
from catalog import snapshot
from frontend import navigation
from frontend.inputs.fits import FitsForm
from frontend.views.fit_results import fit_results

register = template.Library()


@register.simple_tag(takes_context=True)
def fits_of(context: Context, row: Row) -> dict[str, Any]:
    """With whatever was chosen on the Fits page, so that both pages show the same."""
    carried = context["carried"]
    form = FitsForm(carried, context["units"], row)
    url = navigation.link(reverse("fits"), carried, bearing=row["id"])
    return fit_results(form, snapshot.current(), context.get("user")) | {"form": form, "url": url}
